"""The editors of one line: a label, something to type in or choose from, a unit, and a mistake beneath."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from engine.core.fields import FieldSpec
from engine.core.language import tr

from ..numbers import from_text, list_from_text, list_to_text, local
from ..theme import letters
from ..widgets import ChoiceBox, Label, hidden_label, named, stack, tooltip
from .editor import Declaration, Editor, Faults, FormState, first_message


class Field(Editor):
    def __init__(self, title: str, control: QWidget, meaning: str = "", spec: FieldSpec | None = None) -> None:
        """A field with a `spec` is a short one, with its unit beside it."""
        super().__init__()
        self.title, self.control, self._spec = title, named(control, title), spec
        self.unit, self.error, label = Label(role="quiet"), hidden_label("error"), Label(title)
        label.setFixedWidth(letters(19))
        self.setToolTip(tooltip(meaning))
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.grid.setVerticalSpacing(1)
        self.grid.addWidget(label, 0, 0)
        self.grid.addWidget(control, 0, 1, 1, 1 if spec else 3)
        if spec:
            control.setFixedWidth(letters(13))
            self.grid.addWidget(self.unit, 0, 2)
        self.grid.addWidget(self.error, 2, 0, 1, 4)
        self.grid.setColumnStretch(2, 1)

    def arrange(self, state: FormState) -> None:
        if self._spec:
            self.unit.setText(state.units.fill(self._spec.unit_for(state.inputs)))

    def show_errors(self, faults: Faults) -> None:
        self.show_error(first_message(faults))

    def show_error(self, message: str) -> None:
        if message != self.control.accessibleDescription():
            self.error.show_text(local(message))
            self.control.setAccessibleDescription(message)


class TextField(Field):
    def __init__(self, title: str, meaning: str = "", spec: FieldSpec | None = None, empty: str = "") -> None:
        """`empty` says what leaving the field empty means."""
        self.line = QLineEdit(placeholderText=empty, maxLength=1_000_000)
        super().__init__(title, self.line, meaning, spec)
        self.line.textEdited.connect(self.edited)

    def value(self) -> Any:
        return self.line.text().strip() or None

    def set_value(self, value: Any) -> None:
        self.line.setText(list_to_text(value))
        self.line.setCursorPosition(0)


class NumberField(TextField):
    def __init__(self, field: Declaration) -> None:
        default = field.info.default
        empty = tr(field.spec.empty) or (list_to_text(default) if isinstance(default, int | float | tuple) else "")
        super().__init__(field.title, field.meaning, field.spec, empty)

    def value(self) -> Any:
        return from_text(self.line.text())


class PercentField(NumberField):
    """A share, typed as a percentage."""

    def __init__(self, field: Declaration) -> None:
        super().__init__(field)
        if isinstance(default := field.info.default, float) and not field.spec.empty:
            self.line.setPlaceholderText(list_to_text(100 * default))
        self._bounded = any(getattr(bound, "le", None) or getattr(bound, "lt", None) for bound in field.info.metadata)

    def value(self) -> Any:
        value = from_text(self.line.text().replace("%", "").replace("％", ""))
        return float(f"{value / 100:.15g}") if isinstance(value, float) else value

    def set_value(self, value: Any) -> None:
        super().set_value(100.0 * value if isinstance(value, int | float) else value)

    def show_error(self, message: str) -> None:
        """The engine gives its bounds as shares, which would mislead here."""
        value = self.value()
        outside = message and self._bounded and isinstance(value, float) and not 0 < value < 1
        super().show_error(tr("Enter a percentage between 0 and 100.") if outside else message)


class ListField(TextField):
    """Numbers between semicolons. A row or a column pasted from a spreadsheet works too."""

    def __init__(self, field: Declaration) -> None:
        super().__init__(field.title, field.meaning, empty=tr(field.spec.empty))

    def value(self) -> Any:
        return list_from_text(self.line.text())


class ChoiceField(Field):
    def __init__(self, title: str, options: Mapping[Any, str], meaning: str = "") -> None:
        self.choice = ChoiceBox(title, options)
        super().__init__(title, self.choice, meaning)
        self.choice.activated.connect(self.edited)

    def value(self) -> Any:
        return self.choice.value()

    def set_value(self, value: Any) -> None:
        self.choice.set_value(value)


class CheckField(Editor):
    def __init__(self, field: Declaration) -> None:
        super().__init__()
        self.box, self.error = QCheckBox(field.title), hidden_label("error")
        self.setToolTip(tooltip(field.meaning))
        stack(self, self.box, self.error)
        self.box.clicked.connect(self.edited)

    def value(self) -> Any:
        return self.box.isChecked()

    def set_value(self, value: Any) -> None:
        self.box.setChecked(bool(value))

    def show_errors(self, faults: Faults) -> None:
        self.error.show_text(local(first_message(faults)))


class ImportedField(CheckField):
    """Carries a value that came from a file. One that is optional can be left out."""

    def __init__(self, field: Declaration) -> None:
        super().__init__(field)
        self._optional, self._value = not field.info.is_required(), None

    def value(self) -> Any:
        return self._value if self.box.isChecked() else None

    def set_value(self, value: Any) -> None:
        self._value = value
        self.box.setChecked(True)
        self.box.setVisible(self._optional and value is not None)


def translated(options: Mapping[Any, str]) -> dict[Any, str]:
    return {key: tr(title) for key, title in options.items()}
