"""A plan as a table, with one row for each item."""

from ..project.export import Cell
from ..stock.wording import level
from .plan import ItemPlan, Plan, Refusal
from .terms import COLUMNS


def plan_table(plan: Plan) -> list[list[Cell]]:
    """The header, and the rows. Where weekdays differ, the two levels are those of the next day."""
    per, tested = plan.calendar.per, plan.backtest is not None
    header: list[Cell] = [
        "Item", "Class", "Law", "Rule", "Reorder point", "Order up to", "Stock now", "Order now", "Fill rate",
        f"Cost per {per}",
        *["Backtest cost", "Backtest fill rate", "Safety-stock cost", "Safety-stock fill rate"] * tested,
        "Warnings",
    ]  # fmt: skip
    rows = [header]
    for item in plan.items:
        if isinstance(item, Refusal):
            rows.append([item.name, None, None, "Not planned", *[None] * (len(header) - 5), reason(item)])
            continue
        result, period = item.result, item.next_period
        runs = (item.backtest.ours, item.backtest.safety_stock) if item.backtest else ()
        replayed: list[Cell] = [figure for run in runs for figure in (run.cost, run.fill_rate)]
        rows.append(
            [
                item.name, item.abc, item.demand.fit.title, short_rule(item),
                result.reorder_point[period], result.order_up_to[period], item.holding.stock_on_hand, item.order_now,
                result.fill_rate, result.expected_cost,
                *(replayed or [None] * 4 * tested),
                " ".join(item.warnings),
            ]
        )  # fmt: skip
    return rows


def short_rule(item: ItemPlan) -> str:
    """At this stock or less → order up to this."""
    levels = (
        " → ".join(level(item.result, each) for each in rule[0][1:]) if rule else "" for rule in item.result.policy
    )
    days = zip(item.demand.fit.names or [""], levels, strict=True)
    return ", ".join(f"{day[:3]} {text or 'no order'}".strip() for day, text in days)


def reason(refusal: Refusal) -> str:
    field = refusal.error.field.partition(".")[0]
    return f"{COLUMNS[field][0]}: {refusal.error.message}" if field in COLUMNS else refusal.error.message
