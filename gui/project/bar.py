"""Choosing a scenario of the project, and duplicating, renaming and deleting it."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QInputDialog, QMenu, QToolButton, QWidget

from engine.core.language import tr
from engine.project.scenario import ITEMS, Scenario

from ..forms.fields import ChoiceBox
from ..tabs.registry import title_of
from .workspace import Workspace


class ScenarioBar(QWidget):
    chosen = Signal(Scenario)

    def __init__(self, workspace: Workspace, shown: Callable[[], Scenario]) -> None:
        super().__init__()
        self._workspace, self._shown = workspace, shown
        self.choice, self.menu = ChoiceBox(tr("Scenario"), {}), QMenu(tr("&Scenario"), self)
        self.choice.setMinimumContentsLength(28)
        self.duplicate = self.menu.addAction(tr("&Duplicate"), QKeySequence("Ctrl+D"), self._duplicate)
        self.renaming = self.menu.addAction(tr("&Rename…"), QKeySequence("Ctrl+R"), self._ask_name)
        self.delete = self.menu.addAction(tr("De&lete"), lambda: workspace.remove(self.choice.value(), shown()))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 6, 1)
        layout.addWidget(self.choice)
        button = QToolButton()
        button.setDefaultAction(self.duplicate)
        layout.addWidget(button)
        self.choice.activated.connect(lambda: self.chosen.emit(self.choice.value()))

    def show_scenario(self, current: Scenario) -> None:
        """One that no tab can show may be current too, so that it can be deleted."""
        kept = self._workspace.holds(current)
        options = {each: f"{each.name[:60]} · {title_of(each.model)}" for each in self._workspace.project.all}
        self.choice.offer(options if kept else options | {current: tr("{name} · an example", name=current.name)})
        self.choice.set_value(current)
        self.duplicate.setEnabled(current is self._shown() and current.model != ITEMS)
        self.renaming.setEnabled(current is self._shown())
        self.delete.setEnabled(kept)

    def rename(self, name: str) -> None:
        if name.strip():
            self._workspace.edit(self._shown(), self._shown().edited(name=name.strip()), tr("rename"))

    def _duplicate(self) -> None:
        self._workspace.undo.beginMacro(tr("duplicate"))
        self._workspace.adopt(self._shown())
        self._workspace.add(self._shown(), self._shown(), tr("duplicate"))
        self._workspace.undo.endMacro()

    def _ask_name(self) -> None:
        name, accepted = QInputDialog.getText(self, tr("Rename"), tr("The scenario's name:"), text=self._shown().name)
        if accepted:
            self.rename(name)
