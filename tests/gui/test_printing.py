import re

import pytest
from PySide6.QtGui import QPageRanges
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from support.user import rest

from engine.core.document import Document, Heading
from gui.project.export import Exporter

FIVE_PAGES = Document("Plan", ["Text", *(Heading(f"Part {at}", new_page=True) for at in range(4))])


@pytest.mark.parametrize(("chosen", "sheets"), [("", 5), ("2-3", 2), ("1,4-99", 3), ("7-8", 0)])
def test_only_the_chosen_pages_are_printed(qtbot, tmp_path, monkeypatch, chosen, sheets):
    def choose(dialog):
        dialog.printer().setOutputFormat(QPrinter.OutputFormat.PdfFormat)
        dialog.printer().setOutputFileName(str(tmp_path / "paper.pdf"))
        dialog.printer().setPageRanges(QPageRanges.fromString(chosen))
        return True

    monkeypatch.setattr(QPrintDialog, "exec", choose)
    qtbot.addWidget(exporter := Exporter(lambda: None))
    exporter.failed.connect((complaints := []).append)
    exporter.print_document(lambda progress: FIVE_PAGES)
    rest(qtbot, exporter)
    assert complaints == ([] if sheets else ["There is no page 7: the last is page 5."])
    assert not sheets or len(re.findall(rb"/Type /Page\b", (tmp_path / "paper.pdf").read_bytes())) == sheets
