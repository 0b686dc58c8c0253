"""How the item list is shown."""

from collections.abc import Sequence
from functools import partial

from ..core.document import Cell, Money, Table
from ..core.language import tr
from ..core.progress import Progress
from ..core.units import Units
from ..core.view import Context, Page, Sheet, View
from .catalogue import Catalogue
from .dates import full_date
from .forecast_plan import ForecastPlan
from .overview import overview
from .plan import Plan
from .result import ItemListResult
from .supplier_table import supplier_rows, supplier_titles
from .table import PlanTable
from .wording import budget_note, comparison, left_waiting, supplier_advice

ORDERS_PAGE, SUPPLIERS_PAGE, OVERVIEW_PAGE = 1, 2, 3
_BESIDE = 3  # notes that stand beside the answer


def item_list_view(result: ItemListResult, context: Context, progress: Progress) -> View:
    """The tab draws the first three pages itself, so what they hold here is for the report."""
    plan, units, notes = result.plan, context.units, list(result.notes)
    ahead, catalogue = plan if isinstance(plan, ForecastPlan) else None, result.inputs.catalogue
    all_notes = "\n".join(dict.fromkeys([*notes, *plan.notes])) or tr("Nothing was left out.")
    pages = [
        Page(tr("Items"), partial(_all_items, result.table(units))),
        Page(tr("Purchase orders"), partial(_orders, ahead, catalogue, units) if ahead else Sheet()),
        Page(tr("Suppliers"), partial(_suppliers, ahead, catalogue, units) if ahead else Sheet()),
        Page(tr("Overview"), partial(overview, ahead, units.money) if ahead else Sheet()),
        Page(tr("Notes on the files"), Sheet(text=all_notes), in_report=False),
    ]
    if len(notes) > _BESIDE:
        more = tr("See Notes on the files for {count:,} more.", count=len(notes) - _BESIDE)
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


def _orders(plan: ForecastPlan, catalogue: Catalogue, units: Units, progress: Progress) -> Sheet:
    rows: list[list[Cell]] = [
        [
            order.supplier or tr("No supplier"),
            order.state_on(plan.day),
            len(order.lines),
            Money(order.value, units.money),
            full_date(order.due_date),
        ]
        for order in (*plan.orders, *(each for each in catalogue.orders if each.state == "open"))
    ]
    table = Table(tr("Purchase orders"), [tr("Supplier"), tr("State"), tr("Items"), tr("Value"), tr("Due")], rows)
    return Sheet(tables=[table] if rows else [], text=" ".join(supplier_advice(plan, units.money).values()))


def _suppliers(plan: ForecastPlan, catalogue: Catalogue, units: Units, progress: Progress) -> Sheet:
    header, suppliers = supplier_titles(plan.per, units.money), supplier_rows(plan, catalogue, units.money)
    rows: list[list[Cell]] = [[each.name, *each.values] for each in suppliers]
    return Sheet(tables=[Table(tr("Suppliers"), [tr("Supplier"), *header], rows)] if rows else [])
