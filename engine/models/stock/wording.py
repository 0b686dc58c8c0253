"""A policy in words."""

from collections.abc import Sequence
from functools import cache, partial
from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.text import capital, counted, decimals, joined, nth_period, number, percent, period_units
from ...core.units import Units
from .limits import NO_LIMITS
from .rules import Rule, is_reorder_rule

if TYPE_CHECKING:
    from .result import StockResult


def level_decimals(result: "StockResult", value: float) -> int:
    """Return how many decimals of a stock level the solver's accuracy gives a meaning."""
    return (
        0
        if result.inputs.whole and (result.step or not result.inputs.shelf_life)
        else decimals(result.step * 4 or abs(value) / 100, 1)
    )


def level(result: "StockResult", value: float) -> str:
    places = level_decimals(result, value)
    text = f"{round(value, places) + 0.0:,.{places}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def rule_in_words(result: "StockResult", rule: Rule, cap: float | None = None) -> str:
    """Return one period's rule as a clause, with the limits that shape its orders."""
    inputs, limits = result.inputs, result.inputs.limits
    if not rule:
        return tr("order nothing")
    if inputs.shelf_life == 1 and result.step and not result.ordering.by_age:
        return tr(
            "order {amount}",
            amount=level(result, float(limits.order(limits.most.index(max(limits.most)), rule[0][2], 0))),
        )
    parts = [_bands_in_words(result, rule)]
    if inputs.pack_size:
        parts.append(tr("rounded up to packs of {pack}", pack=number(inputs.pack_size)))
    if limits.least > limits.pack:
        parts.append(tr("at least {least}", least=number(limits.least)))
    if cap or limits.capped:
        parts.append(
            tr("but never more than {cap} at once", cap=level(result, cap) if cap else number(max(limits.most)))
        )
    if rule[-1].order_up_to + limits.smallest - inputs.whole > limits.ceiling:
        parts.append(tr("never taking the stock above {ceiling}", ceiling=number(limits.ceiling)))
    return tr(", ").join(parts)


def _bands_in_words(result: "StockResult", rule: Rule) -> str:
    if _tops_up(result, rule):
        return tr("order up to {level}", level=level(result, rule[0].order_up_to))
    clauses = []
    for band in rule[:3]:
        high, top = level(result, band.highest), level(result, band.order_up_to)
        if band.lowest > float("-inf"):
            clauses.append(
                tr(
                    "when stock is from {low} to {high}, order up to {top}",
                    low=level(result, band.lowest),
                    high=high,
                    top=top,
                )
            )
        else:
            clauses.append(tr("when stock is {high} or less, order up to {top}", high=high, top=top))
    if len(rule) > 3:
        clauses.append(tr("the table has the rest"))
    return tr("; ").join(clauses)


def rule_in_short(result: "StockResult", rule: Rule) -> str:
    if not rule:
        return tr("no order")
    top = level(result, rule[0].order_up_to)
    if _tops_up(result, rule):
        return tr("keep none") if top == "0" else tr("up to {top}", top=top)
    return tr("at {low}, up to {top}", low=level(result, rule[0].highest), top=top)


def sentence(result: "StockResult", period: int = 0, noun: str = "period", names: Sequence[str] = ()) -> str:
    """Return the rule of one period, or of all if they agree. `names` name the periods of a cycle."""
    in_words, count = cache(partial(rule_in_words, result)), len(result.policy)

    def words(at: int) -> str:
        return in_words(result.policy[at], result.cap(at))

    if _has_no_simple_form(result, period):
        return _by_table(result, period)
    ordering = [at for at, rule in enumerate(result.policy) if rule]
    if not all(result.inputs.can_order) and not result.inputs.periods and 0 < len(ordering) <= 3 and not period:
        titles = names if len(names) == count else [nth_period(at + 1, noun) for at in range(count)]
        return " ".join(tr("{clause}.", clause=f"{capital(titles[at])}: {words(at)}") for at in ordering)
    text, first, last = words(period), period, period + 1
    while first and words(first - 1) == text:
        first -= 1
    while last < count and words(last) == text:
        last += 1
    topped_up = all(rule and _tops_up(result, rule) for rule in set(result.policy))
    if last - first == count:
        text = tr("each {period}, {rule}", period=period_units(noun)["period"], rule=text) if topped_up else text
    elif len(names) == count and all(map(str.strip, names)):
        if len(names) <= 7 and topped_up and result.ordering.limits == NO_LIMITS:
            pairs = zip(names, result.policy, strict=True)
            parts = [tr("{level} on {day}", level=level(result, rule[0].order_up_to), day=day) for day, rule in pairs]
            text = tr("order up to {level}", level=joined(parts))
        else:
            text = f"{names[period]}: {text}"
    else:
        span = {"first": first + 1, "last": last, "rule": text, **period_units(noun)}
        text = tr(
            "in {periods} {first} to {last}, {rule}" if last > first + 1 else "in {period} {last}, {rule}", **span
        )
    return tr("{clause}.", clause=capital(text))


def _has_no_simple_form(result: "StockResult", period: int) -> bool:
    rule = result.policy[period]
    if not rule and not result.inputs.periods:
        rule = max(result.policy, key=len)
    return bool(rule) and (bool(result.ordering.by_age) or (result.inputs.limits != NO_LIMITS and len(rule) > 1))


def _by_table(result: "StockResult", period: int) -> str:
    if period:
        return ""
    now = {"order": level(result, result.first_order), "stock": level(result, result.inputs.initial_stock)}
    if result.ordering.by_age:
        return tr("With {stock} in stock, order {order} now. The best order depends on the age of the stock.", **now)
    return tr("With {stock} in stock, order {order} now. No reorder point is best: follow the order table.", **now)


def allowance_in_words(result: "StockResult", units: Units) -> list[str]:
    """Return how a tuned rule counts stock that is about to expire, if it does."""
    expiry = result.ordering.expiry
    if result.step or not expiry or not expiry.share:
        return []
    sales = expiry.sales[next((at for at, rule in enumerate(result.policy) if rule), 0)]
    words = {"share": percent(expiry.share), "time": counted(len(sales), units.time)}
    if not expiry.pace:
        return [tr("Count the stock less {share} of what expires within {time}.", **words)]
    pace = percent(expiry.pace)
    return [
        tr(
            "Count the stock less {share} of what would expire within {time} at {pace} of mean sales.",
            pace=pace,
            **words,
        )
    ]


def cost_basis(result: "StockResult", units: Units) -> str:
    """Return the time that `expected_cost` is the cost of."""
    inputs = result.inputs
    if inputs.periods:
        return tr("over {periods}", periods=counted(inputs.periods, units.time))
    return units.per_period if inputs.discount == 1 else tr("in all, discounted")


def _tops_up(result: "StockResult", rule: Rule) -> bool:
    return is_reorder_rule(rule) and rule[0].order_up_to - rule[0].highest <= result.inputs.whole
