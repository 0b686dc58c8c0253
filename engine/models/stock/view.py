"""How a stock result is shown."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from statistics import fmean
from typing import NamedTuple

from ...core.document import Cell, Money, Share, Table
from ...core.inputs import in_turn
from ...core.language import phrase, tr
from ...core.processes import moved_if_long
from ...core.progress import Progress, part
from ...core.result import Figure
from ...core.text import capital, money, more_or_less, nth_period, percent, with_unit
from ...core.units import Units
from ...core.view import Choices, Context, Page, Sheet, View
from .charts import cost_chart, demand_chart, levels_chart, stock_chart
from .choice import CURVES_KEPT
from .derivation import derivation
from .limit_costs import limit_costs, limit_in_words, limit_table
from .limits import NO_LIMITS
from .measures import Measures
from .order_table import order_chart, order_table
from .problem import Problem
from .result import StockResult
from .rules import is_reorder_rule
from .study import demand_shapes, shortcuts, stock_paths
from .wording import allowance_in_words, cost_basis, level_decimals, rule_in_words, sentence

_COST_PARTS = (
    phrase("Orders"),
    phrase("Purchases"),
    phrase("Holding"),
    phrase("Shortage"),
    phrase("End costs"),
    phrase("Waste"),
)
_SHORTCUTS = {
    "textbook": (phrase("Textbook optimum"), phrase("The best rule if all sales came at the period's start.")),
    "safety_stock": (phrase("Safety stock + EOQ"), phrase("Normal safety stock, plus the economic order quantity.")),
}


class _Rival(NamedTuple):
    """Another rule, measured under the same model as the optimum."""

    key: str
    title: str
    meaning: str
    measures: Measures


def stock_view(solved: StockResult, context: Context, progress: Progress) -> View:
    result, units = solved.leading, context.units
    rivals = [] if result.stage == "coarse" else _rivals(solved, part(progress, 0, 0.4))
    limits = [] if result.provisional else moved_if_long(partial(limit_costs, result), part(progress, 0.4, 0.9))
    notes = list(result.notes)
    if result.target:
        cost = money(fmean(result.inputs.shortage_cost or (0,)), units.money)
        notes.insert(
            0, tr("The target is reached with a shortage cost of {cost}, which the costs here include.", cost=cost)
        )
    costs = [_cost_table(result, rivals, units), *([limit_table(result, limits, units)] if limits else [])]
    pages = [
        Page(tr("Plots"), _plots(result, context)),
        *([Page(tr("Order table"), partial(_order_tables, result, units))] if _is_shaped(result) else []),
        Page(tr("Policy table"), Sheet(tables=[_policy_table(result, units)])),
        Page(tr("Cost split"), Sheet(tables=costs)),
        Page(tr("Derivation"), partial(derivation, result, units), in_report=False, derivation=True),
    ]
    assumptions = [
        tr("Demand follows the given distribution, and is independent from one period to the next."),
        tr("Demand that finds no stock is lost.")
        if result.inputs.lost
        else tr("Demand that finds no stock waits for the next delivery."),
        tr("Goods are thrown away at the end of their shelf life, and the stock now is fresh.")
        if result.inputs.shelf_life
        else tr("Goods do not spoil."),
        tr("Deliveries come early or late, and never overtake each other.")
        if result.inputs.lead_time_sd
        else tr("The lead time is certain."),
        tr("The model is from M. Kodama, “Dynamic inventory models with various demand patterns”."),
    ]
    figures = [*result.figures(units), *(_comparison(rival, result, units) for rival in rivals)]
    details = [*allowance_in_words(result, units), *(limit_in_words(result, limit, units) for limit in limits)]
    return View(result.headline(units), figures, pages, notes, details, assumptions)


def _is_shaped(result: StockResult) -> bool:
    """Whether it takes more than two levels to say what to order."""
    return result.ordering.limits != NO_LIMITS or (result.inputs.shelf_life or 0) > 1


def _rivals(result: StockResult, progress: Progress) -> list[_Rival]:
    rivals = []
    if result.capped and not result.inputs.shelf_life:
        meaning = tr(
            "{meaning} It starts: {rule}.",
            meaning=tr("The best rule without a cap on each order."),
            rule=rule_in_words(result, result.policy[0]),
        )
        rivals.append(_Rival("uncapped", tr("No cap"), meaning, result.measures))
    for key, (policy, measures) in moved_if_long(partial(shortcuts, result), progress).items():
        title, meaning = map(tr, _SHORTCUTS[key])
        meaning = tr("{meaning} It starts: {rule}.", meaning=meaning, rule=rule_in_words(result, policy[0]))
        rivals.append(_Rival(key, title, meaning, measures))
    if result.own_rule:
        rivals.append(_Rival("own_rule", tr("My own rule"), tr("The rule typed in the form."), result.own_rule))
    return rivals


def _comparison(rival: _Rival, result: StockResult, units: Units) -> Figure:
    cost, best, margin = rival.measures.expected_cost, result.expected_cost, rival.measures.cost_margin
    doubt = margin or 1e-4 * abs(best) + 1e-9
    if abs(cost - best) <= doubt:
        verdict = tr("about the same") if margin else tr("the same cost")
    else:
        size = percent(abs(cost - best) / best) if best > doubt else money(abs(cost - best), units.money)
        verdict = more_or_less(size, cost > best)
    remark = tr("{verdict}, fill rate {fill_rate}", verdict=verdict, fill_rate=percent(rival.measures.fill_rate))
    return Figure(
        f"{rival.key}_cost", tr("{rule}: cost", rule=rival.title), Money(cost, units.money),
        basis=cost_basis(result, units), meaning=rival.meaning, remark=remark, margin=margin,
    )  # fmt: skip


def _period_names(result: StockResult, units: Units) -> Sequence[str]:
    return names if len(names := units.period_names) == len(result.policy) else ()


def _plots(result: StockResult, context: Context) -> Sheet | Choices:
    units, problem = context.units, Problem(result.inputs)
    names = _period_names(result, units)
    levels, stock = levels_chart(result, units), stock_chart(stock_paths(problem, result.ordering), units)

    def sheet(period: int) -> Sheet:
        demand = demand_chart(demand_shapes(problem, period, context.samples), units)
        rule = sentence(result, period, units.time, names)
        text = "" if rule == result.headline(units) else rule
        cost = cost_chart(result, period, units)
        if not _is_shaped(result):
            return Sheet([cost, levels, demand, stock], text=text)
        second = [cost] if cost.marks else [] if result.ordering.by_age else [levels]
        return Sheet([order_chart(result, period, units), *second, demand, stock], text=text)

    return _by_period(result, units, sheet)


def _order_tables(result: StockResult, units: Units, progress: Progress) -> Sheet | Choices:
    text = tr("This holds while nothing is on order.") if result.inputs.shelf_life and result.inputs.lead_time else ""
    return _by_period(result, units, lambda period: Sheet(tables=[order_table(result, period, units)], text=text))


def _by_period(result: StockResult, units: Units, sheet: Callable[[int], Sheet]) -> Sheet | Choices:
    """Return the sheets of the first periods in which an order may be placed."""
    names, days = _period_names(result, units), result.inputs.can_order
    periods = [period for period in range(min(len(result.policy), CURVES_KEPT)) if in_turn(days, period)] or [0]
    first = sheet(periods[0])
    titles = [names[period] if names else nth_period(period + 1, units.time) for period in periods]
    return Choices(titles, lambda at: sheet(periods[at]) if at else first) if len(result.policy) > 1 else first


def _policy_table(result: StockResult, units: Units) -> Table:
    """Return one row for each period, or for each of its bands where the rule is not (s, S)."""
    measures, banded = result.measures, not all(map(is_reorder_rule, result.policy))
    names = _period_names(result, units) or [str(period + 1) for period in range(len(result.policy))]
    if result.inputs.periods is None and len(names) == 1:
        names = [tr("Every {period}", period=units.period)]
    shares = measures.order_probability, measures.fill_rate_by_period, measures.stockout_probability
    places = level_decimals(result, max(filter(None, result.order_up_to), default=1))
    rows: list[list[Cell]] = []
    capped = any(map(result.cap, range(len(result.policy))))
    for period, rule in enumerate(result.policy):
        figures: list[Cell] = [*(Share(each[period]) for each in shares), float(f"{measures.mean_stock[period]:.3g}")]
        cap = result.cap(period)
        figures = [*([cap and round(cap, places)] * capped), *figures]
        bands: list[list[Cell]] = [
            [round(each, places) if math.isfinite(each) else tr("no limit") for each in band] for band in rule
        ]
        rows += [[names[period], *each[not banded :], *figures] for each in bands or [[None, tr("no order"), None]]]
    header = [
        capital(units.period),
        *([tr("Stock from"), tr("Stock to")] if banded else [tr("Reorder at")]),
        tr("Order up to"),
        *([tr("Cap")] * capped),
        tr("Chance of an order"),
        tr("Fill rate"),
        tr("Stock-out risk"),
        tr("Average stock"),
    ]
    return Table(with_unit(tr("Policy"), units.goods), header, rows)


def _cost_table(result: StockResult, rivals: Sequence[_Rival], units: Units) -> Table:
    rules = [result.measures, *(rival.measures for rival in rivals)]
    rows: list[list[Cell]] = [
        [tr(title), *(Money(each.cost_split[at], units.money) for each in rules)]
        for at, title in enumerate(_COST_PARTS if result.inputs.shelf_life else _COST_PARTS[:-1])
    ]
    rows += [
        [tr("Total"), *(Money(each.expected_cost, units.money) for each in rules)],
        [tr("Fill rate"), *(Share(each.fill_rate) for each in rules)],
        [tr("Stock-out risk"), *(Share(fmean(each.stockout_probability)) for each in rules)],
        [tr("Average stock"), *(float(f"{fmean(each.mean_stock):.3g}") for each in rules)],
    ]
    if result.inputs.shelf_life:
        rows.append([tr("Share thrown away"), *(Share(each.waste_share) for each in rules)])
    title = tr("{label} {basis}", label=tr("Costs"), basis=cost_basis(result, units))
    return Table(title, ["", tr("Best rule"), *(rival.title for rival in rivals)], rows)
