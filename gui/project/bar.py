"""Choosing a scenario of the project, and duplicating, renaming and deleting it."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QInputDialog, QMenu, QSizePolicy, QToolButton, QWidget

from engine.core.language import tr
from engine.project.scenario import Scenario

from ..theme import icon
from ..widgets import ChoiceBox, Label, row, stack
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
        self.duplicate.setIcon(icon("duplicate"))
        button = QToolButton()
        button.setDefaultAction(self.duplicate)
        self._controls = row(Label(tr("Scenario"), "quiet", wrap=False), self.choice, button, wide=1)
        stack(self, self._controls).setAlignment(self._controls, Qt.AlignmentFlag.AlignRight)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.choice.activated.connect(lambda: self.chosen.emit(self.choice.value()))

    def show_scenario(self, current: Scenario) -> None:
        """List the scenarios. One that no tab can show may be current too, so that it can be deleted."""
        kept = self._workspace.holds(current)
        options = {each: each.label for each in self._workspace.project.all}
        self.choice.offer(options if kept else options | {current: tr("{name} · an example", name=current.title)})
        self.choice.set_value(current)
        self.duplicate.setEnabled(current is self._shown())
        self.renaming.setEnabled(current is self._shown())
        self.delete.setEnabled(kept)

    def set_shown(self, shown: bool) -> None:
        self._controls.setVisible(shown)

    def rename(self, name: str) -> None:
        if name.strip():
            self._workspace.edit(self._shown(), self._shown().renamed(name.strip()))

    def _duplicate(self) -> None:
        self._workspace.undo.beginMacro("")
        self._workspace.adopt(self._shown())
        self._workspace.add(self._shown(), self._shown())
        self._workspace.undo.endMacro()

    def _ask_name(self) -> None:
        name, accepted = QInputDialog.getText(self, tr("Rename"), tr("The scenario's name:"), text=self._shown().title)
        if accepted:
            self.rename(name)
