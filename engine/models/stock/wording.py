"""A policy in words."""

from collections.abc import Sequence
from functools import cache, partial
from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.text import capital, counted, decimals, joined, period_units
from ...core.units import Units
from .rules import Rule, is_reorder_rule

if TYPE_CHECKING:
    from .result import StockResult


def level_decimals(result: "StockResult", value: float) -> int:
    """Return how many decimals of a stock level the solver's accuracy gives a meaning."""
    return 0 if result.inputs.whole else decimals(result.step * 4 or abs(value) / 100, 1)


def level(result: "StockResult", value: float) -> str:
    places = level_decimals(result, value)
    text = f"{round(value, places) + 0.0:,.{places}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def rule_in_words(result: "StockResult", rule: Rule) -> str:
    """One period's rule, as a clause."""
    if not rule:
        return tr("order nothing")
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
    words, count = cache(partial(rule_in_words, result)), len(result.policy)
    text, first, last = words(result.policy[period]), period, period + 1
    while first and words(result.policy[first - 1]) == text:
        first -= 1
    while last < count and words(result.policy[last]) == text:
        last += 1
    topped_up = all(rule and _tops_up(result, rule) for rule in set(result.policy))
    if last - first == count:
        text = tr("each {period}, {rule}", period=period_units(noun)["period"], rule=text) if topped_up else text
    elif len(names) == count and all(map(str.strip, names)):
        if len(names) <= 7 and topped_up:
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


def cost_basis(result: "StockResult", units: Units) -> str:
    """Return the time that `expected_cost` is the cost of."""
    inputs = result.inputs
    if inputs.periods:
        return tr("over {periods}", periods=counted(inputs.periods, units.time))
    return units.per_period if inputs.discount == 1 else tr("in all, discounted")


def _tops_up(result: "StockResult", rule: Rule) -> bool:
    return is_reorder_rule(rule) and rule[0].order_up_to - rule[0].highest <= result.inputs.whole
