"""The suppliers of a plan as a table, with what each one's order comes to today."""

from typing import Any, NamedTuple

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import counted, money, with_unit
from .catalogue import Catalogue
from .forecast_plan import ForecastPlan
from .parameters import DAYS
from .suppliers import SUPPLIER_COLUMNS
from .updating import named_suppliers
from .wording import supplier_advice


class SupplierRow(NamedTuple):
    name: str
    values: list[Any]
    """As they were given, in the order of `SUPPLIER_COLUMNS`. The lead time is in days, if periods have any."""
    today: str
    faulty: bool


def supplier_titles(per: str, currency: str) -> list[str]:
    units = {"lead_time": tr("days") if per in DAYS else tr("periods"), "order_cost": currency, "min_value": currency}
    return [with_unit(tr(title), units.get(key, "")) for key, title in SUPPLIER_COLUMNS.items()]


def supplier_rows(plan: ForecastPlan, catalogue: Catalogue, currency: str) -> list[SupplierRow]:
    """Return a row for each supplier that the table has or an item names."""
    find, advice = plan.workings.resolver.suppliers, supplier_advice(plan, currency)
    names = {*map(find.name_of, named_suppliers(catalogue)), *(catalogue.suppliers.rows if catalogue.suppliers else ())}
    orders, rows = {order.supplier: order for order in plan.orders}, []
    for name in sorted(names, key=str.casefold):
        given, supplier = find.row_of(name), find(name)
        if isinstance(lead := given.get("lead_time"), int | float):
            given["lead_time"] = round(lead * DAYS.get(plan.per, 1), 3)
        order, cycle = orders.get(name), plan.workings.cycles.get(name, 1)
        today = [
            tr("Order {items}, {value}.", items=counted(len(order.lines), "item"), value=money(order.value, currency))
            if order
            else "",
            advice.get(name, ""),
            tr("It pays to order about every {periods}.", periods=counted(cycle, plan.per)) if cycle > 1 else "",
        ]
        faulty = isinstance(supplier, InputError)
        text = supplier.message if isinstance(supplier, InputError) else " ".join(filter(None, today))
        rows.append(SupplierRow(name, [given.get(key) for key in SUPPLIER_COLUMNS], text, faulty))
    return rows
