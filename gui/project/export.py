"""The report as a PDF, on a printer and as a workbook, made while the window goes on."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from engine.core.document import Document
from engine.core.errors import InputError
from engine.core.files import write_bytes
from engine.core.language import tr
from engine.core.processes import moved_if_long
from engine.core.progress import Progress, part
from engine.core.text import listed
from engine.project.export import check_suffix
from engine.project.file import Project
from engine.project.report import report_document, report_workbook

from ..dialogs import choose_target
from ..paper.pages import paint_document, write_pdf
from ..widgets import Label, fault_in_words
from ..worker import Job, Worker

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

_MOST_PAGES = 100_000  # for “from page 3 on”, some dialogs give the largest integer as the last page


class Exporter(QWidget):
    """Writes and prints reports. It shows its own progress, and takes no room while idle."""

    failed = Signal(str)

    def __init__(self, current: Callable[[], tuple[Project, str]]) -> None:
        """`current` gives the project and its title."""
        super().__init__()
        self._current, self.worker = current, Worker(self)
        self.status, self.button = Label(), QPushButton()
        self.progress = QProgressBar(maximum=100, textVisible=False)
        layout = QHBoxLayout(self)
        layout.addWidget(self.status, 1)
        layout.addWidget(self.progress, 1)
        layout.addWidget(self.button, 0, Qt.AlignmentFlag.AlignRight)
        self.hide()
        self.button.clicked.connect(self.worker.cancel)
        self.button.clicked.connect(self.hide)
        self.worker.progressed.connect(lambda share: self.progress.setValue(round(100 * share)))
        self.worker.finished.connect(self.say)
        self.worker.failed.connect(self.hide)
        self.worker.failed.connect(lambda error: self.failed.emit(fault_in_words(error)))

    def choose(self, suffix: str) -> None:
        kinds = {suffix: tr("PDF report") if suffix == ".pdf" else tr("Workbook")}
        if path := choose_target(self, tr("Export"), kinds, self._current()[1]):
            self.export(path)

    def export(self, path: Path) -> None:
        project, title = self._current()

        def job(progress: Progress) -> str:
            check_suffix(path, (".pdf", ".xlsx"))
            if path.suffix.lower() == ".pdf":
                document, refused = moved_if_long(partial(report_document, project, title), part(progress, 0, 0.7))
                write_pdf(path, document, part(progress, 0.7, 1))
            else:
                content, refused = moved_if_long(partial(report_workbook, project, title), progress)
                write_bytes(path, content)
            return tr("Wrote {path}. {refused}", path=path, refused=listed(refused, 2))

        self.start(job, tr("Writing {name}…", name=path.name))

    def save_document(self, make: Callable[[Progress], Document], name: str) -> None:
        """Ask for a file, and write a document to it as a PDF."""
        if not (path := choose_target(self, tr("Export"), {".pdf": "PDF"}, name)):
            return

        def job(progress: Progress) -> str:
            check_suffix(path, (".pdf",))
            write_pdf(path, make(part(progress, 0, 0.7)), part(progress, 0.7, 1))
            return tr("Wrote {path}. {refused}", path=path, refused="")

        self.start(job, tr("Writing {name}…", name=path.name))

    def print_report(self) -> None:
        project, title = self._current()
        self.print_document(lambda progress: moved_if_long(partial(report_document, project, title), progress)[0])

    def print_document(self, make: Callable[[Progress], Document]) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)

        if QPrintDialog(printer, self.window()).exec():
            self.start(partial(_print, printer, make), tr("Printing…"))

    def start(self, job: Job, text: str) -> None:
        """Run a job that returns what to say once it is done."""
        if self.worker.busy:
            self.failed.emit(tr("One export is still being written. Wait for it, or cancel it."))
            return
        self.progress.setValue(0)
        self._show(text, busy=True)
        self.worker.start(job)

    def say(self, text: str) -> None:
        """Say that something has been written, unless an export is still under way."""
        if not self.worker.busy:
            self._show(text, busy=False)

    def _show(self, text: str, busy: bool) -> None:
        self.status.setText(text)
        self.progress.setAccessibleName(text)
        self.progress.setVisible(busy)
        self.button.setText(tr("Cancel") if busy else tr("Dismiss"))
        self.show()


def _print(printer: "QPrinter", make: Callable[[Progress], Document], progress: Progress) -> str:
    """Print the pages that were chosen in the dialog. Qt leaves it to us to skip the others."""
    chosen = printer.pageRanges()
    pages = range(chosen.firstPage(), min(chosen.lastPage(), _MOST_PAGES) + 1)
    wanted = None if chosen.isEmpty() else set(filter(chosen.contains, pages))
    count = paint_document(printer, make(part(progress, 0, 0.7)), part(progress, 0.7, 1), wanted)
    if chosen.firstPage() > count:
        raise InputError(
            "output", tr("There is no page {page}: the last is page {count}.", page=chosen.firstPage(), count=count)
        )
    return tr("Sent to the printer.")
