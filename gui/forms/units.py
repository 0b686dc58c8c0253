"""The user's own words for the period, the goods and the money."""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.core.language import phrase, tr
from engine.core.text import default_units, period_units

from .fields import TextField, Units, stack

_FIELDS = {
    "period": (phrase("One period is a"), phrase("Such as day, week or shift. This changes only the labels.")),
    "goods": (phrase("Goods are in"), phrase("Such as loaves or kg. This changes only the labels.")),
    "money": (phrase("Money is in"), phrase("Such as € or ¥. This changes only the labels.")),
}


class UnitsEditor(QWidget):
    edited = Signal()

    def __init__(self, names: Iterable[str] = _FIELDS, period: str = "period") -> None:
        super().__init__()
        self._defaults = default_units(period)
        self.fields = {name: TextField(*map(tr, _FIELDS[name])) for name in names}
        stack(self, *self.fields.values())
        for name, field in self.fields.items():
            field.line.setPlaceholderText(self._defaults[name])
            field.line.setMaxLength(20)
            field.edited.connect(self.edited)

    def typed(self) -> dict[str, str]:
        return {name: field.value() for name, field in self.fields.items() if field.value()}

    def value(self) -> Units:
        units = self._defaults | self.typed()
        return units | period_units(units["period"])

    def set_value(self, units: Mapping[str, str]) -> None:
        for name, field in self.fields.items():
            field.set_value(units.get(name, ""))
