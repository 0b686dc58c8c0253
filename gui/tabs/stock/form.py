"""The Stock tab's fields."""

from collections.abc import Mapping, Sequence
from typing import Any

from engine.core.language import phrase, tr
from engine.models.stock.inputs import OwnRule, StockInputs, keeping_value

from ...forms.distribution import DistributionEditor
from ...forms.fields import (
    ChoiceField,
    ListField,
    NumberField,
    PercentField,
    Section,
    below,
    on_edit,
    translated,
)
from ...forms.paths import PathForm
from ...forms.pattern import PatternEditor
from ...forms.repeating import RepeatingFields
from ...forms.service import aim_field, unmet_field
from ...forms.units import UnitsEditor

COSTS = ("holding_cost", "shortage_cost", "order_cost", "purchase_cost")
_END_COSTS = ("end_stock_cost", "end_backlog_cost")
_EMPTY_MEANS = {
    "order_cost": "0", "purchase_cost": "0", "lead_time": "0", "initial_stock": "0", "discount": "1",
    "end_stock_cost": "0", "end_backlog_cost": "0", "periods": phrase("for ever"),
}  # fmt: skip
_ENDINGS = {
    "keep": phrase("Leftovers keep their value"),
    "paper": phrase("Leftovers are worthless"),
    "own": phrase("My own end costs"),
}


class StockForm(PathForm):
    def __init__(self) -> None:
        super().__init__(UnitsEditor())
        self.demand, self.pattern = DistributionEditor(), PatternEditor()
        self.numbers = {
            name: NumberField(StockInputs, name, _EMPTY_MEANS.get(name, "")) for name in (*COSTS, *_EMPTY_MEANS)
        }
        self.numbers["fill_rate"] = PercentField(StockInputs, "fill_rate")
        self.costs = RepeatingFields(
            tr("Costs differ by period (each list repeats)"),
            {n: self.numbers[n] for n in COSTS},
            (tr("Holding"), tr("Shortage"), tr("Per order"), tr("Purchase")),
        )
        self.aim, self.unmet = aim_field(), unmet_field()
        self.ending = ChoiceField(
            tr("At the end"),
            translated(_ENDINGS),
            tr(
                "Keeping their value, leftovers are credited and a backlog is charged at the lowest purchase cost. "
                "If they are worthless and a backlog is free, as in Kodama's paper, the last levels fall away."
            ),
        )
        self.own_rule = {name: ListField(OwnRule, name) for name in OwnRule.model_fields}

        def fields(*names: str) -> list[NumberField]:
            return [self.numbers[name] for name in names]

        costs = self.aim, *fields("holding_cost", "shortage_cost", "fill_rate", "order_cost", "purchase_cost")
        self.lay_out(
            Section(tr("Costs"), *costs, self.costs),
            Section(tr("Lead time and shortages"), *fields("lead_time"), self.unmet),
            Section(tr("Demand"), self.demand, self.pattern),
            Section(
                tr("Horizon and stock now"),
                *fields("periods"), self.ending, *fields(*_END_COSTS, "initial_stock", "discount"),
                folded=True,
            ),
            Section(tr("Try my own rule"), *self.own_rule.values(), folded=True),
            Section(tr("Names of units"), self.units, folded=True),
        )  # fmt: skip
        on_edit(self.edit, self.demand, self.pattern, self.costs, self.aim, self.unmet, self.ending)
        on_edit(self.edit, *self.numbers.values(), *self.own_rule.values())

    def values(self) -> dict[str, Any]:
        """The inputs as typed, in the project file's shape. Fields that are out of play are left out."""
        values = {name: field.value() for name, field in self.numbers.items()} | self.costs.values()
        values |= {
            "demand": self.demand.value(),
            "pattern": self.pattern.value(),
            "unmet_demand": self.unmet.value(),
        }
        aim = self.aim.value()
        values |= {"shortage_cost": None, "fill_rate": None, aim: "" if values[aim] is None else values[aim]}
        if values["periods"] is None or self.ending.value() == "paper":
            values |= dict.fromkeys(_END_COSTS)
        elif self.ending.value() == "keep":
            values |= _keeping_value(values["purchase_cost"])
        rule = {name: field.value() for name, field in self.own_rule.items()}
        values["own_rule"] = rule if any(rule.values()) else None
        return {name: value for name, value in values.items() if value is not None or name in ("periods", COSTS[0])}

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str], names: Sequence[str] = ()) -> None:
        for name, field in self.numbers.items():
            field.set_value(values.get(name))
        self.costs.set_values(values)
        self.aim.set_value("shortage_cost" if values.get("fill_rate") is None else "fill_rate")
        self.unmet.set_value(values.get("unmet_demand"))
        ends = {name: values.get(name, 0) for name in _END_COSTS}
        keeping = values.get("periods") is None or ends == _keeping_value(values.get("purchase_cost"))
        self.ending.set_value("keep" if keeping else "own" if any(ends.values()) else "paper")
        rule = values.get("own_rule")
        for name, level in self.own_rule.items():
            level.set_value(rule.get(name) if isinstance(rule, dict) else None)
        self.demand.set_value(values.get("demand"), names)
        self.pattern.set_value(values.get("pattern"))
        self.units.set_value(units)
        self.arrange()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        for name, field in self.numbers.items():
            field.show_error(faults.get(name, "") if not field.isHidden() else "")
        ending = [faults[name] for name in _END_COSTS if name in faults and self.numbers[name].isHidden()]
        self.ending.show_error(ending[0] if ending and not below(faults, "purchase_cost") else "")
        self.costs.show_errors(faults)
        self.demand.show_errors(below(faults, "demand"))
        self.pattern.show_errors(below(faults, "pattern"))
        rule = {path.partition(".")[0] or "order_up_to": text for path, text in below(faults, "own_rule").items()}
        for name, level in self.own_rule.items():
            level.show_error(rule.get(name, ""))

    def arrange(self) -> None:
        """Show the fields that are in play, with the user's units."""
        finite = self.numbers["periods"].value() is not None
        shown = dict.fromkeys(COSTS, not self.costs.in_use) | dict.fromkeys(
            _END_COSTS, finite and self.ending.value() == "own"
        )
        shown["shortage_cost"] &= self.aim.value() == "shortage_cost"
        shown["fill_rate"] = self.aim.value() == "fill_rate"
        for name, visible in shown.items():
            self.numbers[name].setVisible(visible)
        self.ending.setVisible(finite)
        per_unit = "purchase_cost" if self.unmet.value() == "lost" else "holding_cost"
        self.numbers["shortage_cost"].unit = StockInputs.unit_of(per_unit)
        super().arrange()
        self.pattern.show_units(self.unit_names())


def _keeping_value(purchase_cost: Any) -> dict[str, float]:
    return keeping_value(purchase_cost if isinstance(purchase_cost, list) else [purchase_cost])
