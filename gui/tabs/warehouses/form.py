"""The Warehouses tab's fields."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLineEdit, QPushButton, QWidget

from engine.core.language import phrase, tr
from engine.core.text import period_units, plural, unit_in
from engine.models.warehouses.inputs import SCHEDULE_KEYS, WarehouseInputs, default_names

from ...forms.fields import (
    ChoiceField,
    ListField,
    NumberField,
    Section,
    TextField,
    Units,
    below,
    named,
    on_edit,
)
from ...forms.numbers import from_text, local, to_text
from ...forms.paths import PathForm
from ...forms.units import UnitsEditor
from ...theme import Label, tooltip
from .rate import RateEditor

_EMPTY_MEANS = {
    "deliveries": phrase("the best"),
    "interval": phrase("the best"),
    "refills": phrase("the best"),
    "horizon_min": "0",
    "interval_min": "0",
    "deliveries_max": str(WarehouseInputs.model_fields["deliveries_max"].default),
}


class ChainTable(QWidget):
    """A row for each warehouse."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, list[QLineEdit]] = {"names": [], "capacities": [], "holding_costs": []}
        self._units = {key: Label(role="quiet") for key in self.lines}
        self.error = Label(role="error")
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(3)
        for column, (key, lines) in enumerate(self.lines.items()):
            title = WarehouseInputs.title_of(key)
            layout.addWidget(Label(title), 0, column)
            layout.addWidget(self._units[key], 1, column)
            layout.setColumnStretch(column, 1)
            lines += [named(QLineEdit(), f"{title}, {name}") for name in default_names()]
            for line in lines:
                line.setToolTip(tooltip(WarehouseInputs.meaning_of(key)))
        for row, lines_across in enumerate(zip(*self.lines.values(), strict=True)):
            lines_across[0].setPlaceholderText(default_names()[row])
            for column, line in enumerate(lines_across):
                layout.addWidget(line, 2 + row, column)
                line.textEdited.connect(self.edited)
        layout.addWidget(self.error, 5, 0, 1, 3)

    def values(self) -> dict[str, Any]:
        names = [line.text().strip() or line.placeholderText() for line in self.lines["names"]]
        return {key: [from_text(line.text()) for line in lines] for key, lines in self.lines.items()} | {"names": names}

    def set_values(self, values: Mapping[str, Any]) -> None:
        for key, lines in self.lines.items():
            for line, value in zip(lines, _entries(values.get(key), 3), strict=True):
                line.setText(to_text(value))

    def show_units(self, units: Units) -> None:
        for key, label in self._units.items():
            label.setText(unit_in(WarehouseInputs.unit_of(key), units))

    def show_errors(self, faults: Mapping[str, str]) -> None:
        messages = [
            f"{self.lines[key][int(row or 0)].accessibleName()}: {message}"
            for key in self.lines
            for row, message in below(faults, key).items()
        ]
        self.error.show_text(local("\n".join(messages)))


class WarehouseForm(PathForm):
    def __init__(self) -> None:
        super().__init__(UnitsEditor(("goods", "money")))
        self.chain, self.rate = ChainTable(), RateEditor()
        meaning, unit = WarehouseInputs.meaning_of("transport_costs"), WarehouseInputs.unit_of("transport_costs")
        self.trips = [TextField(title, meaning, unit) for title in (tr("Cost per refill"), tr("Cost per delivery"))]
        self.numbers = {name: NumberField(WarehouseInputs, name, empty) for name, empty in _EMPTY_MEANS.items()}
        self.refill_at = ListField(WarehouseInputs, "refill_at")
        self.refill_at.line.setPlaceholderText(tr("the best deliveries"))
        self.free_button = QPushButton(tr("F&ree the schedule again"))
        periods = {unit: plural(unit) for unit in ("day", "hour", "week", "month", "period")}
        self.time_unit = ChoiceField.declared(WarehouseInputs, "time_unit", periods)
        self.start_date = TextField(WarehouseInputs.title_of("start_date"), WarehouseInputs.meaning_of("start_date"))
        self.start_date.line.setPlaceholderText(tr("year-month-day"))
        others: dict[str, TextField | ChoiceField] = {
            "refill_at": self.refill_at,
            "time_unit": self.time_unit,
            "start_date": self.start_date,
        }
        for name, field in (self.numbers | others).items():
            self.add(name, field)
        limits = (self.numbers[name] for name in ("horizon_min", "interval_min", "deliveries_max"))
        self.fixed = Section(
            tr("Fix part of the schedule"), *(self.fields[key] for key in SCHEDULE_KEYS), self.free_button, folded=True
        )
        self.lay_out(
            Section(tr("Warehouses, from the first to the shop"), self.chain, *self.trips),
            self.fixed,
            Section(tr("Demand"), self.rate),
            Section(tr("Constraints"), *limits),
            Section(tr("Dates and units"), self.time_unit, self.start_date, self.units, folded=True),
        )
        on_edit(self.edit, self.chain, self.rate, *self.trips)
        self.free_button.clicked.connect(lambda: self.fix({}))

    def values(self) -> dict[str, Any]:
        trips = [from_text(field.value()) for field in self.trips]
        return super().values() | self.chain.values() | {"transport_costs": trips, "demand_rate": self.rate.value()}

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        for field, cost in zip(self.trips, _entries(values.get("transport_costs"), 2), strict=True):
            field.set_value(cost)
        self.chain.set_values(values)
        self.rate.set_value(values.get("demand_rate"))
        super().set_values({**values, "refills": 0} if values.get("refill_at") == [] else values, units)
        self.fixed.unfold(self.free_button.isEnabled())

    def fix(self, schedule: Mapping[str, Any]) -> None:
        """Fix these parts of the schedule, and free the others."""
        for key in SCHEDULE_KEYS:
            self.fields[key].set_value(schedule.get(key))
        if schedule.get("refill_at") == []:
            self.numbers["refills"].set_value(0)
        self.fixed.unfold()
        self.edit()

    def unit_names(self) -> Units:
        return {**self.units.value(), **period_units(self.time_unit.value())}

    def show_errors(self, faults: Mapping[str, str]) -> None:
        super().show_errors(faults)
        for index, field in enumerate(self.trips):
            field.show_error(faults.get(f"transport_costs.{index}", ""))
        self.chain.show_errors(faults)
        self.rate.show_errors(below(faults, "demand_rate"))

    def arrange(self) -> None:
        self.free_button.setEnabled(any(self.fields[key].value() is not None for key in SCHEDULE_KEYS))
        units = self.unit_names()
        super().arrange()
        self.chain.show_units(units)
        self.rate.show_units(units)


def _entries(value: Any, count: int) -> list[Any]:
    return [*(value if isinstance(value, list) else [value]), *[None] * count][:count]
