"""Takes the files that were dropped on a plan of orders one after another, the sales first."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QDialog, QWidget

from engine.buying.file_kinds import KINDS, kind_of_file
from engine.core.language import tr
from engine.core.progress import Progress
from engine.data.source import Source
from engine.project.importing import import_all
from engine.project.scenario import Scenario

from ..widgets import fault_in_words
from ..worker import Worker
from .dialog import ImportDialog
from .items import DIALOGS, SalesDialog


class Feeder(QObject):
    """All the files' changes reach the project together at the end, so that they are one step to undo."""

    updated = Signal(Scenario, Scenario)
    """The plan before and after."""
    added = Signal(Scenario)
    """A new plan, or one item's scenario."""
    failed = Signal(str)

    def __init__(self, plan: Scenario, one_item: Scenario, window: QWidget) -> None:
        """`one_item` is the scenario that lends its values if the user takes a single item of a new history."""
        super().__init__(window)
        self._window, self._one_item = window, one_item
        self._first, self._plan, self._is_new = plan, plan, False
        self._queue: list[tuple[str, Source]] = []
        self.sorter = Worker(self)
        self.sorter.finished.connect(self._begin)
        self.sorter.failed.connect(lambda error: self.failed.emit(fault_in_words(error)))

    def start(self, sources: Sequence[Source], expected: str = "") -> None:
        """Where a kind of table is `expected`, a single file is not taken for sales."""
        history = own.calendar.data if (own := self._plan.own_catalogue) else None

        def sort(progress: Progress) -> list[tuple[str, Source]]:
            kinds: list[str] = [kind_of_file(source, history, progress) for source in sources]
            if expected == "suppliers" or (expected and kinds == ["sales"]):
                kinds = [expected] * len(kinds)
            elif not history and "sales" not in kinds and len(kinds) > 1:
                kinds[0] = "sales"
            return sorted(zip(kinds, sources, strict=True), key=lambda each: list[str](KINDS).index(each[0]))

        self.sorter.start(sort)

    def _begin(self, queue: list[tuple[str, Source]]) -> None:
        self._queue = queue
        self._next()

    def _next(self) -> None:
        if not self._queue:
            self._finish()
        elif self._plan.own_catalogue:
            self._update(*self._queue.pop(0))
        else:
            kind, source = self._queue.pop(0)
            self._import(source, doubtful=kind != "sales")

    def _update(self, kind: str, source: Source) -> None:
        dialog = DIALOGS[kind](source, self._plan, self._window)

        def instead(kind: str) -> None:
            dialog.finished.disconnect(self._next)
            dialog.reject()
            self._update(kind, source) if kind else self._import(source)

        dialog.accepted.connect(lambda: setattr(self, "_plan", dialog.plan))
        dialog.kind_changed.connect(instead)
        if isinstance(dialog, SalesDialog):
            dialog.new_plan_wanted.connect(lambda: instead(""))
        self._open(dialog)

    def _import(self, source: Source, doubtful: bool = False) -> None:
        dialog = ImportDialog(source, self._one_item, self._window)
        dialog.prefer_all()
        if doubtful:
            dialog.caution(
                tr("This looks like a list of items or suppliers. Import the sales history first, and then add it.")
            )

        def take() -> None:
            if (imported := dialog.imported) and dialog.takes_all:
                self._commit()
                self._plan, self._is_new = import_all(imported, self._plan), True
            elif imported and imported.scenario:
                self._queue = []
                self.added.emit(imported.scenario)

        dialog.accepted.connect(take)
        dialog.rejected.connect(self._queue.clear)
        self._open(dialog)

    def _open(self, dialog: QDialog) -> None:
        dialog.finished.connect(self._next, Qt.ConnectionType.QueuedConnection)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _commit(self) -> None:
        if self._is_new:
            self.added.emit(self._plan)
        elif self._plan is not self._first:
            self.updated.emit(self._first, self._plan)

    def _finish(self) -> None:
        self._commit()
        self.deleteLater()
