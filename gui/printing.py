"""Printing a document. Every text in it is plain text, whatever it looks like."""

from html import escape

from PySide6.QtGui import QFont, QTextDocument
from PySide6.QtWidgets import QWidget

from engine.project.document import Document, TextTable

_COLUMNS = 10  # across a page, besides the rows' names


def print_document(parent: QWidget, document: Document) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    if QPrintDialog(printer, parent).exec():
        laid_out(document).print_(printer)


def laid_out(document: Document) -> QTextDocument:
    parts = (f"<p>{escape(part)}</p>" if isinstance(part, str) else _table(part) for part in document.parts)
    text = QTextDocument()
    text.setDefaultFont(QFont(QFont().family(), 9))
    text.setHtml(f"<h1>{escape(document.title)}</h1>{''.join(parts)}")
    return text


def _table(table: TextTable) -> str:
    html = f"<h3>{escape(table.title)}</h3>"
    for first in range(1, max(len(table.header), 2), _COLUMNS):
        lines = ([row[0], *row[first : first + _COLUMNS]] for row in (table.header, *table.rows))
        head, *body = ("".join(f'<td align="right">{escape(cell)}</td>' for cell in line) for line in lines)
        html += '<table border="1" cellpadding="3" style="border-collapse: collapse; margin-bottom: 8px">'
        html += f'<thead><tr bgcolor="#eeeeee">{head}</tr></thead><tr>{"</tr><tr>".join(body)}</tr></table>'
    return html
