"""The open project, the scenario that each tab shows, and undo. Both are replaced, never changed."""

import time
from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.project.file import Project
from engine.project.scenario import Scenario

_PAUSE = 2.0  # seconds after which a further edit of the same input is a step of its own
_STEPS = 500


class _State(NamedTuple):
    project: Project
    shown: Scenario


class Workspace(QObject):
    """A tab may show an example that is not in the project. It joins the project with its first edit."""

    changed = Signal()
    shown_changed = Signal(Scenario)

    def __init__(self, example: Callable[[str], Scenario], parent: QObject) -> None:
        super().__init__(parent)
        self.example = example
        self.project = Project()
        self.undo = QUndoStack(self, undoLimit=_STEPS)

    def reset(self, project: Project) -> None:
        self.project = project
        self.undo.clear()
        self.changed.emit()

    def first_of(self, model: str, project: Project | None = None) -> Scenario:
        return next((each for each in (project or self.project).all if each.model == model), None) or self.example(
            model
        )

    def holds(self, scenario: Scenario) -> bool:
        return scenario in self.project.all

    def edit(self, old: Scenario, new: Scenario) -> None:
        changes = {key for key in old.values | new.values if old.values.get(key) != new.values.get(key)}
        typed = new.name == old.name and new.history is old.history
        self._push(self.project.replacing(old, new), old, new, changes if typed else None)

    def add(self, shown: Scenario, new: Scenario) -> None:
        """Add a scenario under a name of its own. `shown` is what the tab goes back to if this is undone."""
        taken = {each.title for each in self.project.all if each.model == new.model}
        name = next(each for at in count(1) if (each := f"{new.title} ({at})" if at > 1 else new.title) not in taken)
        new = new.edited() if name == new.title else new.renamed(name)
        self._push(self.project.replacing(None, new), shown, new)

    def adopt(self, scenario: Scenario) -> None:
        if not self.holds(scenario):
            self._push(self.project.replacing(None, scenario), scenario, scenario)

    def remove(self, scenario: Scenario, shown: Scenario) -> None:
        project = self.project.replacing(scenario, None)
        self._push(project, shown, self.first_of(shown.model, project) if shown is scenario else shown)

    def enter(self, state: _State) -> None:
        self.project = state.project
        self.shown_changed.emit(state.shown)
        self.changed.emit()

    def _push(self, project: Project, old: Scenario, new: Scenario, changes: set[str] | None = None) -> None:
        self.undo.push(_UndoStep(self, _State(self.project, old), _State(project, new), changes))


class _UndoStep(QUndoCommand):
    def __init__(self, workspace: Workspace, before: _State, after: _State, changes: set[str] | None) -> None:
        super().__init__()
        self._workspace, self.before, self.after, self.changes = workspace, before, after, changes
        self.time = time.monotonic()

    def id(self) -> int:
        return -1 if self.changes is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        """Merge the keys of one number, or the moves of one drag, into one step."""
        assert isinstance(other, _UndoStep) and other.changes is not None and self.changes is not None
        follows = other.before.shown is self.after.shown and other.time - self.time < _PAUSE
        if merged := follows and other.changes <= self.changes:
            self.after, self.time = other.after, other.time
            vars(other).clear()  # PySide never frees a step that was merged
        return merged

    def redo(self) -> None:
        self._workspace.enter(self.after)

    def undo(self) -> None:
        self._workspace.enter(self.before)
