"""What the item list answers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..core.document import Money, Share
from ..core.language import tr
from ..core.result import PENDING, Figure, Result
from ..core.text import counted, money, percent
from ..core.units import Units
from .backtest import Totals
from .forecast_plan import ForecastPlan
from .forecast_table import forecast_table
from .inputs import ItemListInputs
from .overview import plan_values
from .plan import Plan
from .purchase_orders import PurchaseOrder
from .table import PlanTable, plan_table
from .wording import headline, service


@dataclass(frozen=True)
class ItemListResult(Result[ItemListInputs]):
    inputs: ItemListInputs
    plan: Plan | ForecastPlan
    unfinished: bool = False
    """Whether a replay is to follow, or what an edit changed for all items has yet to be worked in."""
    notes: tuple[str, ...] = ()
    _tables: dict[str, PlanTable] = field(default_factory=dict, repr=False, compare=False)

    def table(self, units: Units) -> PlanTable:
        """Return the grid of items. It is kept, so that a worker can put it in order for the window."""
        if units.money not in self._tables:
            plan, due = self.plan, self.replay_due
            made = plan_table(plan, due) if isinstance(plan, Plan) else forecast_table(plan, due, units.money)
            self._tables[units.money] = made
        return self._tables[units.money]

    @property
    def provisional(self) -> bool:
        return self.unfinished

    @property
    def may_move(self) -> bool:
        """Whether the quantities are a first answer, which is still being checked against the past."""
        return self.unfinished and isinstance(self.plan, ForecastPlan) and not self.plan.workings.settled

    @property
    def replay_due(self) -> bool:
        return self.unfinished and self.inputs.backtest

    @property
    def replayed(self) -> Totals | None:
        return (
            self.plan.backtest if isinstance(self.plan, Plan) else self.plan.replay.totals if self.plan.replay else None
        )

    def headline(self, units: Units) -> str:
        plan = self.plan
        if isinstance(plan, ForecastPlan):
            placed = any(order.was_made_on(plan.day) for order in self.inputs.catalogue.orders)
            return f"{headline(plan, units.money, placed)} {service(plan, only_if_missed=True)}".strip()
        advice = plan.totals.in_words(len(plan.items))
        if not (test := self.replayed):
            return advice
        target = self.inputs.fill_rate or 0
        served = tr(
            "In the replay these rules served {served} of demand, short of the target of {target}."
            if round(test.fill_rate, 3) < round(target, 3)
            else "In the replay these rules served {served} of demand.",
            served=percent(test.fill_rate),
            target=percent(target),
        )
        return f"{advice} {served}"

    def figures(self, units: Units) -> list[Figure]:
        if isinstance(self.plan, Plan):
            count = tr("of {items}", items=counted(self.plan.totals.planned, "item"))
            to_order = Figure("to_order", tr("Items to order now"), self.plan.totals.to_order, remark=count)
            return [to_order, *self._service(units, self.inputs.fill_rate)]
        buying = _buying_figures(self.plan, self.inputs.catalogue.orders, units)
        served, *costs = self._service(units, self.plan.replay.target if self.plan.replay else self.inputs.fill_rate)
        return [*buying[:3], served, *(each._replace(tile=False) for each in (*buying[3:], *costs))]

    def _service(self, units: Units, target: float | None) -> list[Figure]:
        """Return what the replay gave or, where there is to be none, what the plan expects."""
        totals, test, basis = self.plan.totals, self.replayed, units.per_period
        if not (test or self.replay_due):
            return [
                Figure(
                    "fill_rate", tr("Expected fill rate"), Share(totals.fill_rate), remark=tr("not checked by a replay")
                ),
                Figure("expected_cost", tr("Expected cost"), Money(totals.cost, units.money), basis=basis),
            ]
        asked = tr("for a target of {target}", target=percent(target)) if target else ""
        asked = tr("checking; quantities may still move") if self.may_move else asked
        costs = tr("holding, waste and orders only") if target and isinstance(self.plan, ForecastPlan) else ""
        usual = tr("at a fill rate of {rate}", rate=percent(test.safety_stock_fill_rate)) if test else ""
        served, cost = (Share(test.fill_rate), Money(test.cost, units.money)) if test else (None, None)
        shortcut = Money(test.safety_stock_cost, units.money) if test else None
        rule = tr("{rule}: cost", rule=tr("Safety stock + EOQ"))
        return [
            Figure("replay_fill_rate", tr("Service on past sales"), served, remark=asked, absent=PENDING),
            Figure("replay_cost", tr("Cost in the replay"), cost, basis=basis, remark=costs, absent=PENDING),
            Figure("safety_stock_cost", rule, shortcut, basis=basis, remark=usual, absent=PENDING),
        ]


def _buying_figures(plan: ForecastPlan, placed: Sequence[PurchaseOrder], units: Units) -> list[Figure]:
    """Return three counts of items and, where there are unit costs, the sums of money behind them."""
    items, values, value = plan.planned, plan_values(plan), sum(order.value for order in plan.orders)
    priced = any(each.parameters.unit_value for each in items)
    risk, ordered, idle = (
        money(round(amount, 2), units.money) for amount in (values.at_risk, value, values.excess + values.dead)
    )
    counts = [
        Figure(
            "short", tr("Will run out"), sum(each.short for each in items),
            meaning=tr("The items that are expected to run out before a delivery can come. The sales at "
                "risk also count those that run out only if they sell more than is forecast."),
            remark=tr("{value} of sales at risk", value=risk) * priced,
        ),
        Figure("to_order", tr("Items to order now"), plan.totals.to_order, remark=ordered * priced),
        Figure(
            "idle", tr("Overstocked or not selling"), sum(each.excess > 0 for each in items),
            remark=tr("{value} not needed", value=idle) * priced,
        ),
    ]  # fmt: skip
    sums = {
        "order_value": (tr("Today's orders"), value + sum(each.value for each in placed if each.was_made_on(plan.day))),
        "open_value": (tr("On order"), sum(each.value for each in placed if each.state == "open")),
        "stock_value": (tr("Stock value"), values.stock),
        "excess_value": (tr("Excess stock"), values.excess),
        "dead_value": (tr("Dead stock"), values.dead),
        "at_risk": (tr("Sales at risk"), values.at_risk),
    }
    return counts + [
        Figure(key, label, Money(round(each, 2), units.money)) for key, (label, each) in sums.items() if priced
    ]
