"""The models' tabs of one window, the scenario that each shows, and imports into them."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.core.errors import InputError
from engine.core.progress import silent
from engine.data.reader import read_data
from engine.data.source import Source
from engine.project.importing import Periods, import_all, import_series
from engine.project.scenario import ITEMS, Scenario

from ..project.workspace import Workspace
from ..tabs import new_tab
from ..tabs.base import ModelTab

if TYPE_CHECKING:
    from ..importer.feeder import Feeder

_ONE_ITEM = "stock"  # takes one series of a file where the tab on show cannot


class Desk(QObject):
    """A tab is built when it is first asked for, so that the window opens quickly."""

    built = Signal(str, ModelTab)

    def __init__(self, workspace: Workspace, window: QWidget) -> None:
        super().__init__(window)
        self._workspace, self._window = workspace, window
        self._parked: dict[str, Scenario] = {}  # what tabs are to show once they are next seen
        self.tabs: dict[str, ModelTab] = {}
        self.model = _ONE_ITEM
        """The model whose tab was seen last."""

    def scenario_of(self, model: str) -> Scenario:
        """Return what a model's tab shows, or would show."""
        if model in self._parked:
            return self._parked[model]
        return self.tabs[model].scenario if model in self.tabs else self._workspace.first_of(model)

    def show(self, model: str, scenario: Scenario | None = None) -> ModelTab:
        scenario, self.model = scenario or self.scenario_of(model), model
        if model not in self.tabs:
            tab = self.tabs[model] = new_tab(model)
            tab.changed.connect(self._workspace.edit)
            tab.handed_over.connect(self.add)
            self.built.emit(model, tab)
        if self._parked.pop(model, None) or scenario is not self.tabs[model].scenario:
            self.tabs[model].present(scenario)
        return self.tabs[model]

    def add(self, scenario: Scenario) -> None:
        self._workspace.add(self.scenario_of(scenario.model), scenario)

    def show_project(self) -> None:
        """Give each tab the project's first scenario for it. None is solved before it is seen."""
        self._parked = {model: self._workspace.first_of(model) for model in self.tabs}
        for tab in self.tabs.values():
            tab.worker.cancel()

    def park(self) -> None:
        """Forget the tabs, and keep their scenarios. The example of an item list comes back in the new language."""
        shown = {model: tab.scenario for model, tab in self.tabs.items()} | self._parked
        self._parked = {
            model: each for model, each in shown.items() if not each.is_item_list or self._workspace.holds(each)
        }
        self.tabs = {}

    def feed_plan(self, sources: Sequence[Source], expected: str) -> "Feeder":
        """Add tables to the plan of orders or, if there is none yet, start one from them."""
        from ..importer.feeder import Feeder

        feeder = Feeder(self.scenario_of(ITEMS), self._importing(), self._window)
        feeder.added.connect(self.add)
        feeder.updated.connect(self._workspace.edit)
        feeder.start(sources, expected)
        return feeder

    def import_table(self, source: Source) -> None:
        from ..importer.dialog import ImportDialog

        dialog = ImportDialog(source, self._importing(), self._window)

        def take() -> None:
            if (imported := dialog.imported) and dialog.takes_all:
                self.add(import_all(imported, self.scenario_of(ITEMS)))
            elif imported and imported.scenario:
                self.add(imported.scenario)

        dialog.accepted.connect(take)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def import_first(self, path: Path) -> None:
        """Import the first series of a file with no questions. Raises `InputError`."""
        imported = import_series(read_data(path), 0, Periods(), self._importing(), None, silent)
        if isinstance(imported.fitted, InputError):
            raise imported.fitted
        assert imported.scenario
        self.add(imported.scenario)

    def _importing(self) -> Scenario:
        shown = self.scenario_of(self.model)
        return shown if shown.declared.importer else self.scenario_of(_ONE_ITEM)
