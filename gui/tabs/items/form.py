"""The Items tab's fields: the terms for all items."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

from engine.language import tr
from engine.portfolio.terms import Holding, column_titles
from engine.stock.inputs import StockInputs
from engine.text import period_units

from ...forms.fields import Field, NumberField, PercentField, Section, Units, on_edit, stack
from ...forms.service import aim_field, unmet_field
from ...forms.units import UnitsEditor
from ...theme import Label


class ItemsForm(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.import_button = QPushButton(tr("&Import a sales history…"))
        self.aim, self.unmet, self.units = aim_field(), unmet_field(), UnitsEditor(("goods", "money"))
        self.numbers = {
            "holding_cost": NumberField(StockInputs, "holding_cost"),
            "shortage_cost": NumberField(StockInputs, "shortage_cost"),
            "fill_rate": PercentField(StockInputs, "fill_rate"),
            "order_cost": NumberField(StockInputs, "order_cost", "0"),
            "lead_time": NumberField(StockInputs, "lead_time", "0"),
            "stock_on_hand": NumberField(Holding, "stock_on_hand", "0"),
        }
        self.table_button, self.drop_button = (
            QPushButton(tr("Open a table of ite&ms…")),
            QPushButton(tr("Stop using the table")),
        )
        self.drop_button.hide()
        hint = Label(
            tr(
                "A column of items, and any of: {column_titles}. An empty cell takes the value above.",
                column_titles=column_titles(),
            ),
            "quiet",
        )
        self.table_error = Label(role="error")
        self.table_error.hide()
        self.backtest = QCheckBox(tr("&Backtest every item"))
        self.backtest.setToolTip(tr("Fit on the first two thirds of the history, and replay the rest."))
        self._period = "period"
        layout = stack(
            self,
            self.import_button,
            Section(tr("For all items"), self.aim, *self.numbers.values(), self.unmet),
            Section(tr("By item"), hint, self.table_button, self.drop_button, self.table_error),
            Section(tr("Would it have worked?"), self.backtest),
            Section(tr("Names of units"), self.units, folded=True),
        )
        layout.setContentsMargins(10, 10, 8, 10)
        layout.addStretch()
        on_edit(self._edit, self.aim, self.unmet, self.units, *self.numbers.values())
        self.backtest.clicked.connect(self._edit)

    def values(self) -> dict[str, Any]:
        values = {name: field.value() for name, field in self.numbers.items() if not field.isHidden()}
        needed = dict.fromkeys(("holding_cost", self.aim.value()), "")
        return needed | {k: v for k, v in values.items() if v is not None} | {"unmet_demand": self.unmet.value()}

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        for name, field in self.numbers.items():
            field.set_value(values.get(name))
        self.aim.set_value("shortage_cost" if values.get("fill_rate") is None else "fill_rate")
        self.unmet.set_value(values.get("unmet_demand"))
        self.backtest.setChecked(bool(values.get("backtest")))
        self.units.set_value(units)

    def show_period(self, period: str) -> None:
        self._period = period
        self._arrange()

    def unit_names(self) -> Units:
        return {**self.units.value(), **period_units(self._period)}

    def show_errors(self, faults: Mapping[str, str]) -> None:
        for name, field in self.numbers.items():
            field.show_error(faults.get(name, ""))

    def _edit(self) -> None:
        self._arrange()
        self.edited.emit()

    def _arrange(self) -> None:
        for name in ("shortage_cost", "fill_rate"):
            self.numbers[name].setVisible(self.aim.value() == name)
        per_unit = "purchase_cost" if self.unmet.value() == "lost" else "holding_cost"
        self.numbers["shortage_cost"].unit = StockInputs.unit_of(per_unit)
        for field in self.findChildren(Field):
            field.show_units(self.unit_names())
