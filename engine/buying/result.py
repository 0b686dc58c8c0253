"""What the item list answers."""

from dataclasses import dataclass

from ..core.document import Money, Share
from ..core.language import tr
from ..core.result import PENDING, Figure, Result
from ..core.text import counted, percent
from ..core.units import Units
from .backtest import Totals
from .forecast_plan import ForecastPlan
from .forecast_table import headline
from .inputs import ItemListInputs
from .plan import Plan
from .table import PlanTable


@dataclass(frozen=True)
class ItemListResult(Result[ItemListInputs]):
    inputs: ItemListInputs
    plan: Plan | ForecastPlan
    table: PlanTable
    replay_due: bool = False
    notes: tuple[str, ...] = ()

    @property
    def provisional(self) -> bool:
        return self.replay_due

    @property
    def replayed(self) -> Totals | None:
        return (
            self.plan.backtest if isinstance(self.plan, Plan) else self.plan.replay.totals if self.plan.replay else None
        )

    def headline(self, units: Units) -> str:
        if isinstance(self.plan, ForecastPlan):
            return headline(self.plan)
        advice = self.plan.totals.in_words(len(self.plan.items))
        if not (test := self.replayed):
            return advice
        target = self.inputs.fill_rate or 0
        service = tr(
            "In the replay these rules served {served} of demand, short of the target of {target}."
            if round(test.fill_rate, 3) < round(target, 3)
            else "In the replay these rules served {served} of demand.",
            served=percent(test.fill_rate),
            target=percent(target),
        )
        return f"{advice} {service}"

    def figures(self, units: Units) -> list[Figure]:
        """Return what the replay gave or, where there is to be none, what the plan expects."""
        totals, test, basis = self.plan.totals, self.replayed, units.per_period
        checked, count = bool(test) or self.replay_due, tr("of {items}", items=counted(totals.planned, "item"))
        figures = [
            Figure("to_order", tr("Items to order now"), totals.to_order, remark=count),
            Figure(
                "fill_rate",
                tr("Expected fill rate"),
                Share(totals.fill_rate),
                remark="" if checked else tr("not checked by a replay"),
                tile=not checked,
            ),
            Figure(
                "expected_cost", tr("Expected cost"), Money(totals.cost, units.money), basis=basis, tile=not checked
            ),
        ]
        if not checked:
            return figures
        target = self.inputs.fill_rate
        asked = tr("for a target of {target}", target=percent(target)) if target else ""
        costs = tr("holding and orders only") if target and isinstance(self.plan, ForecastPlan) else ""
        usual = tr("at a fill rate of {rate}", rate=percent(test.safety_stock_fill_rate)) if test else ""
        return [
            *figures,
            Figure(
                "replay_fill_rate",
                tr("Served in the replay"),
                Share(test.fill_rate) if test else None,
                remark=asked,
                absent=PENDING,
            ),
            Figure(
                "replay_cost",
                tr("Cost in the replay"),
                Money(test.cost, units.money) if test else None,
                basis=basis,
                remark=costs,
                absent=PENDING,
            ),
            Figure(
                "safety_stock_cost",
                tr("{rule}: cost", rule=tr("Safety stock + EOQ")),
                Money(test.safety_stock_cost, units.money) if test else None,
                basis=basis,
                remark=usual,
                absent=PENDING,
            ),
        ]
