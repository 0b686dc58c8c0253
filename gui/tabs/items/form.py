"""The Items tab's fields: the terms for all items."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QCheckBox, QPushButton

from engine.buying.parameters import ItemStock, column_titles
from engine.core.language import tr
from engine.core.text import period_units
from engine.models.stock.inputs import StockInputs

from ...forms.fields import NumberField, PercentField, Section, Units
from ...forms.paths import PathForm
from ...forms.service import aim_field, unmet_field
from ...forms.units import UnitsEditor
from ...theme import Label


class ItemsForm(PathForm):
    def __init__(self) -> None:
        super().__init__(UnitsEditor(("goods", "money")))
        self.aim, self.unmet = aim_field(), self.add("unmet_demand", unmet_field())
        self.numbers = {
            "holding_cost": NumberField(StockInputs, "holding_cost"),
            "shortage_cost": NumberField(StockInputs, "shortage_cost"),
            "fill_rate": PercentField(StockInputs, "fill_rate"),
            "order_cost": NumberField(StockInputs, "order_cost", "0"),
            "lead_time": NumberField(StockInputs, "lead_time", "0"),
            "stock_on_hand": NumberField(ItemStock, "stock_on_hand", "0"),
        }
        for name, field in self.numbers.items():
            self.add(name, field)
        self.table_button = QPushButton(tr("Open a table of ite&ms…"))
        self.drop_button = QPushButton(tr("Stop using the table"))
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
        self.lay_out(
            Section(tr("For all items"), self.aim, *self.numbers.values(), self.unmet),
            Section(tr("By item"), hint, self.table_button, self.drop_button, self.table_error),
            Section(tr("Would it have worked?"), self.backtest),
            Section(tr("Names of units"), self.units, folded=True),
        )
        self.aim.edited.connect(self.edit)
        self.backtest.clicked.connect(self.edit)

    def values(self) -> dict[str, Any]:
        return dict.fromkeys(("holding_cost", self.aim.value()), "") | super().values()

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        self.aim.set_value("shortage_cost" if values.get("fill_rate") is None else "fill_rate")
        self.backtest.setChecked(bool(values.get("backtest")))
        super().set_values(values, units)

    def show_period(self, period: str) -> None:
        self._period = period
        self.arrange()

    def unit_names(self) -> Units:
        return {**self.units.value(), **period_units(self._period)}

    def arrange(self) -> None:
        for name in ("shortage_cost", "fill_rate"):
            self.numbers[name].setVisible(self.aim.value() == name)
        per_unit = "purchase_cost" if self.unmet.value() == "lost" else "holding_cost"
        self.numbers["shortage_cost"].unit = StockInputs.unit_of(per_unit)
        super().arrange()
