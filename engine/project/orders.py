"""Purchase orders as files: a PDF and a workbook for each supplier."""

from collections.abc import Callable, Sequence
from pathlib import Path

from ..buying.order_papers import Letterhead, file_stem, order_document
from ..buying.purchase_orders import PurchaseOrder
from ..core.document import Cell, Document, Heading, Lead, Table
from ..core.errors import InputError
from ..core.files import write_bytes
from ..core.language import tr
from ..core.progress import Progress, silent
from .export import as_text, workbook


def write_orders(
    folder: Path, orders: Sequence[PurchaseOrder], head: Letterhead, write_pdf: Callable[[Path, Document], None],
    progress: Progress = silent,
) -> None:  # fmt: skip
    """Write two files for each order into a folder, which is made if it is missing."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            "output", tr("Cannot write {path}: {strerror}.", path=folder, strerror=error.strerror)
        ) from None
    for done, order in enumerate(orders):
        progress(done / len(orders))
        document, stem = order_document(order, head), file_stem(order)
        write_pdf(folder / f"{stem}.pdf", document)
        write_bytes(folder / f"{stem}.xlsx", workbook([(tr("Order"), [Lead(document.title), *document.parts])]))


def order_as_text(order: PurchaseOrder, head: Letterhead, mark: str) -> str:
    """Return an order for the clipboard, to be pasted into a message or a spreadsheet."""
    document = order_document(order, head)
    rows: list[Sequence[Cell]] = [[document.title]]
    for part in document.parts:
        if isinstance(part, Table):
            rows += [[], part.header, *part.rows]
        elif isinstance(part, str | Lead | Heading):
            rows.append([part if isinstance(part, str) else part.text])
    return as_text(rows, "\t", mark)
