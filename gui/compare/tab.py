"""Which scenarios are compared."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QTabWidget, QWidget

from engine.core.language import tr
from engine.core.processes import moved_if_long
from engine.core.view import Sheet
from engine.project.compare import side_by_side, tornado
from engine.project.scenario import LISTINGS, Scenario

from ..project.workspace import Workspace
from ..views.page import PageView
from ..widgets import Label, named, stack
from .sweep import NO_SCENARIO, SweepPage


class CompareTab(QWidget):
    chosen = Signal(Scenario)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._listed: list[Scenario] = []
        self._build()

    def open_on(self, shown: Scenario, afresh: bool) -> None:
        """Open with that scenario chosen. `afresh` ticks all of its model, and otherwise the ticks stay."""
        kept = [each for each in self._workspace.project.all if each.model in LISTINGS]
        ticks = {} if afresh else self._ticks()
        self._listed = kept if shown in kept or shown.model not in LISTINGS else [*kept, shown]
        first = shown if shown in self._listed else next(iter(self._listed), None)
        self.names.blockSignals(True)
        self.names.clear()
        for scenario in self._listed:
            item = QListWidgetItem(scenario.title, self.names)
            ticked = ticks.get(scenario, first is not None and scenario.model == first.model)
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.names.setCurrentRow(self._listed.index(first) if first else -1)
        self.names.blockSignals(False)
        self._tick()
        self._choose()

    def _build(self) -> None:
        self.names, self.pages = named(QListWidget(), tr("Scenarios")), named(QTabWidget(), tr("Comparisons"))
        self.side_by_side, self.sweep, self.tornado = PageView(), SweepPage(), PageView()
        self.pages.addTab(self.side_by_side, tr("Side &by side"))
        self.pages.addTab(self.sweep, tr("S&weep an input"))
        self.pages.addTab(self.tornado, tr("What &matters most"))
        left, layout = QWidget(), QHBoxLayout(self)
        stack(left, Label(tr("Tick those to see side by side. Select one to sweep it."), "quiet"), self.names)
        layout.addWidget(left, 1)
        layout.addWidget(self.pages, 4)
        self.names.itemChanged.connect(self._tick)
        self.names.currentRowChanged.connect(self._select, Qt.ConnectionType.QueuedConnection)

    def _ticks(self) -> dict[Scenario, bool]:
        return {each: self.names.item(at).checkState() == Qt.CheckState.Checked for at, each in enumerate(self._listed)}

    def _tick(self) -> None:
        ticked = [each for each, ticked in self._ticks().items() if ticked]
        self.side_by_side.show_content(
            partial(moved_if_long, partial(side_by_side, ticked))
            if ticked
            else Sheet(text=tr("Tick the scenarios to compare."))
        )

    def _select(self) -> None:
        if self.names.currentRow() >= 0:
            self.chosen.emit(self._listed[self.names.currentRow()])

    def _choose(self) -> None:
        scenario = self._listed[self.names.currentRow()] if self._listed else None
        self.sweep.study(scenario)
        if scenario and not scenario.declared.evaluate:
            self.tornado.show_content(
                Sheet(text=tr("This is not offered for a plan of orders. Sweep an input instead."))
            )
        elif scenario:
            self.tornado.show_content(lambda progress: moved_if_long(partial(tornado, scenario), progress).sheet)
        else:
            self.tornado.show_content(Sheet(text=tr(NO_SCENARIO)))
