"""How the item list is shown."""

from collections.abc import Sequence
from functools import partial

from ..core.document import Cell, Money, Table
from ..core.language import tr
from ..core.progress import Progress
from ..core.units import Units
from ..core.view import Context, Page, Sheet, View
from .dates import full_date
from .forecast_plan import ForecastPlan
from .overview import overview
from .plan import Plan
from .result import ItemListResult
from .table import PlanTable
from .wording import budget_note, comparison, left_waiting, supplier_advice

ORDERS_PAGE, SUPPLIERS_PAGE, OVERVIEW_PAGE = 1, 2, 3
_BESIDE = 3  # notes that stand beside the answer


def item_list_view(result: ItemListResult, context: Context, progress: Progress) -> View:
    """The tab draws the first three pages itself, so what they hold here is for the report."""
    plan, units, notes = result.plan, context.units, list(result.notes)
    ahead = plan if isinstance(plan, ForecastPlan) else None
    all_notes = "\n".join(dict.fromkeys([*notes, *plan.notes])) or tr("Nothing was left out.")
    pages = [
        Page(tr("Items"), partial(_all_items, result.table(units))),
        Page(tr("Purchase orders"), partial(_orders, ahead, units) if ahead else Sheet()),
        Page(tr("Suppliers"), Sheet(), in_report=False),
        Page(tr("Overview"), partial(overview, ahead, units.money) if ahead else Sheet()),
        Page(tr("Notes on the files"), Sheet(text=all_notes), in_report=False),
    ]
    if len(notes) > _BESIDE:
        more = tr("{count:,} more are under Notes on the files.", count=len(notes) - _BESIDE)
        notes = [*notes[: _BESIDE - 1], f"{notes[_BESIDE - 1]} {more}"]
    return View(
        result.headline(units),
        result.figures(units),
        pages,
        notes,
        [*left_waiting(ahead), *budget_note(ahead, units.money)] if ahead else (),
        _assumptions(plan, units),
    )


def _assumptions(plan: Plan | ForecastPlan, units: Units) -> Sequence[str]:
    if isinstance(plan, Plan):
        return [tr("Each item is planned on its own, with demand that is independent from one period to the next.")]
    method = tr("Each item is ordered against its forecast, with the errors that such forecasts made in the past.")
    return [*filter(None, [method, comparison(plan, units.money)])]


def _all_items(table: PlanTable, progress: Progress) -> Sheet:
    header, *rows = table.rows(table.order)
    return Sheet(tables=[Table(tr("The items"), list(map(str, header)), rows, raw=True)])


def _orders(plan: ForecastPlan, units: Units, progress: Progress) -> Sheet:
    rows: list[list[Cell]] = [
        [
            order.supplier or tr("No supplier"),
            len(order.lines),
            Money(order.value, units.money),
            full_date(order.due_date),
        ]
        for order in plan.orders
    ]
    table = Table(tr("Today's orders"), [tr("Supplier"), tr("Items"), tr("Value"), tr("Due")], rows)
    return Sheet(tables=[table] if rows else [], text=" ".join(supplier_advice(plan, units.money).values()))
