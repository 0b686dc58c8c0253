"""The user's own words for the period, the goods and the money."""

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from .fields import TextField, Units, stack

_DEFAULTS = {"period": "period", "goods": "units", "money": ""}


class UnitsEditor(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.fields = {
            "period": TextField("One period is a", "Such as day, week or shift. This changes only the labels."),
            "goods": TextField("Goods are in", "Such as loaves or kg. This changes only the labels."),
            "money": TextField("Money is in", "Such as € or ¥. This changes only the labels."),
        }
        stack(self, *self.fields.values())
        for name, field in self.fields.items():
            field.line.setPlaceholderText(_DEFAULTS[name])
            field.line.setMaxLength(20)
            field.edited.connect(self.edited)

    def value(self) -> Units:
        units = {name: field.value() or _DEFAULTS[name] for name, field in self.fields.items()}
        period = units["period"]
        return units | {"periods": period + "s" * (period.isascii() and not period.endswith("s"))}

    def set_value(self, units: Mapping[str, str]) -> None:
        for name, field in self.fields.items():
            field.set_value(units.get(name, ""))
