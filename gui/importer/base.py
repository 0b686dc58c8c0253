"""What the dialogs for a history and for a table of items share: the options, the preview and the doubts."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLayout,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from engine.core.language import tr
from engine.core.progress import Progress
from engine.data.inspection import Inspection
from engine.data.series import Doubt, ReadOptions
from engine.data.source import Source

from ..widgets import fault_in_words, hidden_label, named
from ..worker import Worker
from .memory import Memory
from .options import ReadChoices
from .preview import Preview
from .statuses import StatusList


class TableDialog(QDialog):
    """A dialog that shows how a file was read, and reads it again after each choice."""

    purpose = ""
    """Dialogs that share one remember their choices together."""

    def __init__(self, source: Source, roles: Mapping[str, str], parent: QWidget | None) -> None:
        """`roles` are the titles of the roles that a column can have."""
        super().__init__(parent)
        self.setWindowTitle(tr("Import {name}", name=source.name))
        self.source, self.reader = source, Worker(self)
        self.found: Inspection | None = None
        self._settings = parent.window().findChild(QSettings) if parent else None
        self._memory: Memory | None = None
        self._rivals: list[tuple[str, ...]] = []
        self.options, self.preview, self.statuses = (
            ReadChoices("time" in roles or "due" in roles),
            Preview(roles),
            StatusList(),
        )
        self.doubts, self.error = hidden_label("warning"), hidden_label("error")
        self.recalled = hidden_label("quiet")
        self.forget_button = QPushButton(tr("&Forget them"), autoDefault=False)
        self.rival_buttons = [QPushButton(autoDefault=False) for _ in range(2)]
        self.notes = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), tr("Notes on the file"))
        self.notes.setMaximumHeight(self.fontMetrics().height() * 6)
        self.progress = named(QProgressBar(maximum=100, textVisible=False), tr("Progress of reading"))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        for widget in (self.forget_button, *self.rival_buttons, self.progress):
            widget.hide()

        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.accepted.connect(self._remember)
        self.finished.connect(self.reader.cancel)
        self.options.edited.connect(self.read)
        self.preview.roles_chosen.connect(self.options.set_roles)
        self.statuses.ticked.connect(self.options.tick)
        self.forget_button.clicked.connect(self._forget)
        for index, button in enumerate(self.rival_buttons):
            button.clicked.connect(partial(self._take_rival, index))
        self.reader.finished.connect(self._show_file)
        self.reader.progressed.connect(self._show_progress)
        self.reader.stopped.connect(self.progress.hide)
        self.reader.failed.connect(self.show_failure)

    def reading(self) -> Callable[[Progress], Inspection]:
        """Clear the last answer, and return the job that reads the file with the present options."""
        raise NotImplementedError

    def show_found(self, found: Inspection) -> None:
        """Show what is special to this kind of table."""
        raise NotImplementedError

    def own_choices(self) -> dict[str, Any]:
        """Return the choices to remember besides the options of reading."""
        raise NotImplementedError

    def set_own_choices(self, chosen: Mapping[str, Any]) -> None:
        raise NotImplementedError

    def lay_out(self, lower: QLayout, *above: QWidget) -> None:
        """Arrange the shared parts over a dialog's own."""
        offers, middle, foot, layout = QHBoxLayout(), QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        self.recalled.setWordWrap(False)
        for widget in (*self.rival_buttons, self.recalled, self.forget_button):
            offers.addWidget(widget)
        offers.addStretch()
        middle.addWidget(self.preview, 1)
        middle.addWidget(self.statuses)
        foot.addWidget(self.progress, 1)
        foot.addWidget(self.buttons, 2)
        for part in (*above, self.options, self.error, self.doubts):
            layout.addWidget(part)
        for row, stretch in ((offers, 0), (middle, 3), (lower, 3), (foot, 0)):
            layout.addLayout(row, stretch)
        self.preview.setMinimumHeight(self.fontMetrics().height() * 9)
        self.resize(1120, 680)

    def read(self) -> None:
        self.reader.start(self.reading())

    def show_notes(self, notes: Sequence[str]) -> None:
        """Show the doubts above the preview, and the other notes under it."""
        self.doubts.show_text("\n".join(note for note in notes if isinstance(note, Doubt)))
        self.notes.setPlaceholderText(tr("Nothing was left out.") if self.found and not self.found.error else "")
        self.notes.setPlainText("\n".join(note for note in notes if not isinstance(note, Doubt)))

    def show_failure(self, error: Exception) -> None:
        self.error.show_text(fault_in_words(error))

    def _show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))
        self.progress.show()

    def _show_file(self, found: Inspection) -> None:
        self.found = found
        self.options.show_found(found)
        if found.table and not self._memory:
            self._memory = Memory(self._settings, self.purpose or type(self).__name__, found.table)
            if found.options == ReadOptions() and (earlier := self._memory.recall()):
                self._recall(*earlier)
                return
        self.preview.show_table(found.table, found.roles)
        if found.data:
            self.statuses.show_statuses(found.data.statuses)
        self._rivals = list(found.rivals.values())
        for button, offer in zip(self.rival_buttons, [*found.rivals, "", ""], strict=False):
            button.setText(offer.replace("&", "&&"))
            button.setVisible(bool(offer))
        self.show_found(found)
        if found.error:
            self.show_failure(found.error)

    def _take_rival(self, index: int) -> None:
        self.options.set_roles(self._rivals[index])

    def _recall(self, options: ReadOptions, others: Mapping[str, Any]) -> None:
        chosen = options != ReadOptions() or bool(others)
        self.recalled.show_text(tr("Your choices for the last file with these headers were used.") if chosen else "")
        self.forget_button.setVisible(chosen)
        self.set_own_choices(others)
        self.options.set_value(options)

    def _forget(self) -> None:
        self._recall(ReadOptions(), {})
        self._remember()

    def _remember(self) -> None:
        if self._memory:
            self._memory.keep(self.options.value(), self.own_choices())
