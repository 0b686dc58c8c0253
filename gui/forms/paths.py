"""A form whose fields are known by the dotted paths of their inputs, as `supply.max`."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QWidget

from engine.core.language import tr

from .fields import ChoiceField, Field, TextField, Units, order_keys, stack
from .units import UnitsEditor

F = TypeVar("F", bound=TextField | ChoiceField)


class PathForm(QWidget):
    """A field that is hidden is out of play. It keeps what was typed, and gives no value."""

    edited = Signal()

    def __init__(self, units: UnitsEditor, hourly: bool = False) -> None:
        super().__init__()
        self.import_button = QPushButton(tr("&Import hourly readings…" if hourly else "&Import a sales history…"))
        self.fields: dict[str, TextField | ChoiceField] = {}
        self.units = units
        units.edited.connect(self.edit)

    def add(self, path: str, field: F) -> F:
        self.fields[path] = field
        field.edited.connect(self.edit)
        return field

    def lay_out(self, *parts: QWidget) -> None:
        layout = stack(self, self.import_button, *parts)
        layout.setContentsMargins(10, 10, 8, 10)
        layout.addStretch()
        order_keys(self)

    def play(self, paths: Iterable[str], in_play: bool) -> None:
        for path in paths:
            self.fields[path].setVisible(in_play)

    def values(self) -> dict[str, Any]:
        """The inputs as typed, in the project file's shape."""
        values: dict[str, Any] = {}
        for path, field in self.fields.items():
            if not field.isHidden():
                *outer, name = path.split(".")
                holder = values.setdefault(outer[0], {}) if outer else values
                if (value := field.value()) not in (None, ""):
                    holder[name] = value
        return values

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        for path, field in self.fields.items():
            value: Any = values
            for name in path.split("."):
                value = value.get(name) if isinstance(value, Mapping) else None
            field.set_value(value)
        self.units.set_value(units)
        self.arrange()

    def unit_names(self) -> Units:
        return self.units.value()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        for path, field in self.fields.items():
            own = (text for at, text in faults.items() if f"{at}.".startswith(f"{path}."))
            field.show_error("" if field.isHidden() else next(own, ""))

    def arrange(self) -> None:
        """Show the fields that are in play, with the user's units."""
        units = self.unit_names()
        for field in self.findChildren(Field):
            field.show_units(units)

    def edit(self) -> None:
        self.arrange()
        self.edited.emit()
