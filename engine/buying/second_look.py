"""What a buyer should look at before sending an order: what the figures allow, and common sense may not."""

from ..core.language import tr
from ..core.text import counted, number
from .forecast_plan import ForecastPlan
from .item_plans import ForecastItemPlan
from .purchase_orders import whole_packs

_SLOW = 4  # times the demand that an order is meant to cover
_LONG_CYCLE = 10  # days, which few fresh goods survive


def doubts_on_line(item: ForecastItemPlan) -> list[str]:
    """Return what is odd about an item's quantity."""
    own, quantity = item.parameters, item.order_now
    if not quantity:
        return []
    if item.cause != "typed":
        return _too_large(item)
    notes = []
    if own.pack_size and whole_packs(quantity, own.pack_size) is None:
        notes.append(tr("It is not a whole number of packs of {size}.", size=number(own.pack_size)))
    if quantity < own.min_order:
        notes.append(tr("It is below the minimum order of {least}.", least=number(own.min_order)))
    if own.max_stock and item.position + quantity > own.max_stock:
        notes.append(tr("It takes the stock above its maximum of {most}.", most=number(own.max_stock)))
    return notes


def _too_large(item: ForecastItemPlan) -> list[str]:
    """A high service level on a rare or a new seller takes far more stock than it is expected to sell."""
    own, quantity = item.parameters, item.order_now
    if quantity <= max(own.pack_size or 0, own.min_order, 2, 2 * item.protected_demand):
        return []
    if quantity > item.sold:
        return [tr("That is more than the {sold} that it has sold in all.", sold=number(item.sold))]
    if not own.order_cost and quantity > _SLOW * item.protected_demand and quantity > item.half_year:
        return [tr("At its present pace, that would take more than half a year to sell.")]
    return []


def second_look(plan: ForecastPlan) -> list[str]:
    """Return a sentence for each doubt about today's orders: first the suppliers', then the lines by their value."""
    ordered, notes = [each for each in plan.planned if each.order_now], []
    dated = {each.item.text("supplier") for each in ordered if each.parameters.shelf_life}
    for order in plan.orders:
        cycle = plan.workings.cycles.get(order.supplier, 1)
        if cycle > 1 and cycle * (plan.forecasts.timeline.days or 0) >= _LONG_CYCLE and order.supplier not in dated:
            text = tr(
                "{name}: this order is meant to last {periods}. If some of its items do not keep so long, type their "
                "shelf life in the grid, under Costs and limits.",
                name=order.supplier, periods=counted(cycle, plan.per),
            )  # fmt: skip
            notes.append(text)
    ordered.sort(key=lambda each: (each.cause != "typed", -each.order_now * (each.parameters.unit_value or 0)))
    return notes + [
        tr("{title}: {message}", title=f"{number(each.order_now, 6)} × {each.name[:60]}", message=" ".join(doubts))
        for each in ordered
        if (doubts := doubts_on_line(each))
    ]
