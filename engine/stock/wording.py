"""A policy in words."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from ..text import decimals, number
from .result import StockResult
from .rules import Rule, is_reorder_rule


def level(result: StockResult, value: float) -> str:
    """A stock level, to the digits that the solver's accuracy gives a meaning."""
    places = 0 if result.inputs.whole else decimals(result.step * 4 or abs(value) / 100, 1)
    text = f"{round(value, places) + 0.0:,.{places}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def rule_in_words(result: StockResult, rule: Rule) -> str:
    """One period's rule, as a clause."""
    if not rule:
        return "order nothing"
    if is_reorder_rule(rule) and _tops_up(result, rule):
        return f"order up to {level(result, rule[0].order_up_to)}"
    clauses = []
    for lowest, highest, order_up_to in rule[:3]:
        stock = f"{level(result, highest)} or less"
        if lowest > float("-inf"):
            stock = f"from {level(result, lowest)} to {level(result, highest)}"
        clauses.append(f"when stock is {stock}, order up to {level(result, order_up_to)}")
    return "; ".join(clauses) + ("; the table has the rest" if len(rule) > 3 else "")


def rule_in_short(result: StockResult, rule: Rule) -> str:
    if not rule:
        return "no order"
    top = level(result, rule[0].order_up_to)
    if _tops_up(result, rule):
        return "keep none" if top == "0" else f"up to {top}"
    return f"at {level(result, rule[0].highest)}, up to {top}"


def sentence(result: StockResult, period: int = 0, noun: str = "period", names: Sequence[str] = ()) -> str:
    """The rule of one period, or of all if they agree. `names` name the periods of a cycle."""
    clauses = [rule_in_words(result, rule) for rule in result.policy]
    text = clauses[period]
    if len(set(clauses)) == 1:
        text = f"each {noun}, {text}" if text.startswith("order up to") else text
    elif len(names) == len(clauses) and all(map(str.strip, names)):
        if len(names) <= 7 and all(clause.startswith("order up to") for clause in clauses):
            pairs = zip(names, result.policy, strict=True)
            parts = [f"{level(result, rule[0].order_up_to)} on {name}" for name, rule in pairs]
            text = f"order up to {', '.join(parts[:-1])} and {parts[-1]}"
        else:
            text = f"{names[period]}: {text}"
    else:
        first = 0
        for _, same in groupby(clauses):
            last = first + len(list(same))
            if last > period:
                break
            first = last
        span = f"{noun}s {first + 1} to {last}" if last > first + 1 else f"{noun} {last}"
        text = f"in {span}, {text}"
    return f"{text[0].upper()}{text[1:]}."


def summary(result: StockResult, units: Mapping[str, str], names: Sequence[str] = ()) -> str:
    noun = units.get("period", "period")
    cost = f"{number(result.expected_cost, 5)} {units.get('money', '')}".strip()
    figures = f"It costs {cost} {cost_basis(result, noun)}, at a fill rate of {result.fill_rate:.1%}."
    return f"{sentence(result, noun=noun, names=names)} {figures}"


def cost_basis(result: StockResult, noun: str = "period") -> str:
    """What `expected_cost` is the cost of."""
    inputs = result.inputs
    if inputs.periods:
        return f"over {number(inputs.periods)} {noun}{'s' * (inputs.periods > 1)}"
    return f"per {noun}" if inputs.discount == 1 else "in all, discounted"


def _tops_up(result: StockResult, rule: Rule) -> bool:
    return rule[0].order_up_to - rule[0].highest <= result.inputs.whole
