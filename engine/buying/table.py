"""A plan as a table, with one row for each item."""

from collections.abc import Sequence
from typing import NamedTuple

from ..core.document import Cell, Money, Share
from ..core.language import tr
from ..core.text import noun, period_name
from ..data.series import Series
from ..models.stock.wording import rule_in_short
from .parameters import COLUMNS
from .plan import ItemPlan, Plan, Refusal


class PlanTable(NamedTuple):
    header: list[str]
    rows: list[list[Cell]]
    words: list[str]
    """For each row, the text that a search looks through."""

    @classmethod
    def of(cls, header: list[str], rows: list[list[Cell]]) -> "PlanTable":
        return cls(header, rows, ["\n".join(cell for cell in row if isinstance(cell, str)).casefold() for row in rows])

    def described(self, series: Sequence[Series]) -> "PlanTable":
        """Return the table with each item's description beside its name, if the history has any."""
        if not any(each.description for each in series):
            return self
        rows = [[row[0], row[1] and each.description, *row[1:]] for row, each in zip(self.rows, series, strict=True)]
        return self.of([self.header[0], tr("Description"), *self.header[1:]], rows)


def plan_table(plan: Plan, backtest_due: bool = False) -> PlanTable:
    """Where weekdays differ, the two levels are those of the next day. A backtest that is due has empty columns."""
    per = plan.calendar.per
    tested = [tr("Backtest cost"), tr("Backtest fill rate"), tr("Safety-stock cost"), tr("Safety-stock fill rate")]
    if not (plan.backtest or backtest_due):
        tested = []
    header = [
        tr("Item"),
        tr("Class"),
        tr("Distribution"),
        tr("Rule"),
        tr("Reorder point"),
        tr("Order up to"),
        tr("Stock now"),
        tr("Order now"),
        tr("Fill rate"),
        tr("Cost per {period}", period=noun(per)),
        *tested,
        tr("Warnings"),
    ]
    rows: list[list[Cell]] = []
    for item in plan.items:
        if isinstance(item, Refusal):
            rows.append([item.name, None, None, tr("Not planned"), *[None] * (len(header) - 5), reason(item)])
            continue
        result, period = item.result.leading, item.next_period
        runs = (item.backtest.ours, item.backtest.safety_stock) if item.backtest else ()
        replayed: list[Cell] = [figure for run in runs for figure in (Money(run.cost), Share(run.fill_rate))]
        rows.append(
            [
                item.name, item.abc, item.demand.fit.title, short_rule(item),
                result.reorder_point[period], result.order_up_to[period], *(
                    (item.stock.position, item.order_now) if item.stock.counted else (None, None)
                ),
                Share(result.fill_rate), Money(result.expected_cost),
                *(replayed or [None] * len(tested)),
                " ".join(item.warnings),
            ]
        )  # fmt: skip
    return PlanTable.of(header, rows)


def short_rule(item: ItemPlan) -> str:
    """Where weekdays differ, the next one comes first."""
    days = zip(item.weekdays or [""], item.result.leading.policy, strict=True)
    parts = [f"{period_name(day)[:3]} {rule_in_short(item.result, rule)}".strip() for day, rule in days]
    return "; ".join(parts[item.next_period :] + parts[: item.next_period])


def reason(refusal: Refusal) -> str:
    field = refusal.error.field.partition(".")[0]
    return f"{tr(COLUMNS[field])}: {refusal.error.message}" if field in COLUMNS else refusal.error.message
