"""The form of any model."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from engine.core.fields import RawInputs
from engine.core.language import phrase, tr
from engine.core.model import AnyModel
from engine.core.text import stored_noun
from engine.project.scenario import Scenario

from ..theme import icon
from ..widgets import Fold, stack
from .editor import FormState, on_edit
from .fields import TextField
from .group import EditorMaker, Group, KindEditor

_UNITS = {
    "period": (phrase("One period is a"), phrase("Such as day, week or shift. This changes only the labels.")),
    "goods": (phrase("Goods are in"), phrase("Such as loaves or kg. This changes only the labels.")),
    "money": (phrase("Money is in"), phrase("Such as € or ¥. This changes only the labels.")),
}


class Form(QWidget):
    edited = Signal()

    def __init__(self, model: AnyModel, special: Mapping[str, EditorMaker]) -> None:
        super().__init__()
        self._model, self._scenario = model, Scenario("", "", {})
        hourly, usual = model.importer and model.importer.hourly, model.units({}, {})
        self.import_button = QPushButton(
            icon("import"), tr("&Import hourly readings…" if hourly else "&Import a sales history…")
        )
        if model.importer and model.importer.button:
            self.import_button.setText(tr(model.importer.button))
        self.inputs = Group(model.inputs, special)
        self.units = {
            name: TextField(tr(_UNITS[name][0]), tr(_UNITS[name][1]), empty=getattr(usual, name))
            for name in model.unit_names
        }
        for field in self.units.values():
            field.line.setMaxLength(20)
        self._column = stack(
            self, self.import_button, self.inputs, Fold(tr("Names of units"), *self.units.values(), folded=True)
        )
        self._column.setContentsMargins(12, 10, 8, 10)
        self._column.addStretch()
        on_edit(self.edit, self.inputs, *self.units.values())

    def prepend(self, part: QWidget) -> None:
        """Add a widget above the inputs."""
        self._column.insertWidget(1, part)

    def append(self, *parts: QWidget) -> None:
        """Add widgets below the inputs."""
        for part in parts:
            self._column.insertWidget(self._column.count() - 2, part)

    def editor(self, path: str) -> Any:
        """Return the editor of an input, by its dotted path."""
        editor: Any = self.inputs
        for key in path.split("."):
            group = editor.groups[editor.kind.value()] if isinstance(editor, KindEditor) else editor
            editor = group.editors[key]
        return editor

    def values(self) -> RawInputs:
        """Return the inputs as typed, in the project file's shape."""
        return self.inputs.value() or {}

    def words(self) -> dict[str, str]:
        """Return the names of units as typed. Those that this model has no field for stay as they were."""
        typed = self._scenario.words | {name: field.value() for name, field in self.units.items()}
        return {name: stored_noun(word) if name == "period" else word for name, word in typed.items() if word}

    def load(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self.inputs.set_value(scenario.values)
        for name, field in self.units.items():
            field.set_value(scenario.words.get(name))
        self._arrange()

    def enter(self, changes: RawInputs) -> None:
        """Change some inputs, as if the user had typed them."""
        self.inputs.set_value(self.values() | changes)
        self.edit()

    def edit(self) -> None:
        self._arrange()
        self.edited.emit()

    def mark_examples(self, keys: Sequence[str]) -> None:
        """Tint the fields that still hold an example's values."""
        for key, editor in self.inputs.editors.items():
            if bool(editor.property("example")) != (marked := key in keys):
                editor.setProperty("example", marked)
                for line in editor.findChildren(QLineEdit):
                    line.setProperty("example", marked)
                    line.style().polish(line)

    def _arrange(self) -> None:
        values = self.values()
        units = self._scenario.edited(inputs=values, units=self.words()).unit_names
        self.inputs.arrange(FormState(units, values))
