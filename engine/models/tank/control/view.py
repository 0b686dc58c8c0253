"""How a control result is shown."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.arrays import Flags, Floats
from ....core.chart import Chart, Mark, Role, band, dotted_line, integer_ticks, level_lines
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import chance, counted, in_unit, joined, money, number, percent, with_unit
from ....core.units import Units
from ....core.view import Choices, Context, Page, Sheet, View
from ..charts import BREACH, RUNS, SOURCE, paths_chart
from ..flows import FLOW_SCALES
from ..readings import DAY
from .clock import FlowText, checks_in_words, on_the_clock
from .derivation import control_derivation
from .economics import Sizes
from .forecast_sheet import forecast_sheet
from .inputs import Economics, TankControlInputs
from .optimum import NEGLIGIBLE
from .replay import Replayed
from .result import TankControlResult
from .study import compare
from .table import OperatorTable


def control_view(result: TankControlResult, context: Context, progress: Progress) -> View:
    units, inputs = on_the_clock(context.units, result.inputs), result.inputs
    table = OperatorTable(result, units)
    pages = [
        Page(tr("Policy"), Sheet(_policy_charts(result, units, progress))),
        Page(tr("Operator's table"), partial(_operator_sheets, table), handout=True, posters=table.posters),
        Page(tr("Checks and adjustments"), partial(_checks_sheet, inputs, units), in_report=False),
        Page(tr("Economics"), _economics_sheet(result, units), in_report=bool(inputs.economics)),
        Page(tr("Demand"), lambda progress: forecast_sheet(inputs, units), in_report=inputs.cycle > 1),
        Page(tr("Derivation"), partial(control_derivation, result, units), in_report=False, derivation=True),
    ]
    rule = [result.rule_in_words(units), *([result.action_in_words(units)] if result.replayed else [])]
    assumptions = list(_assumptions(result, units))
    flow = FlowText.of(inputs, units)
    figures = [
        each._replace(value=result.first_supply / flow.scale, unit=flow.unit) if each.key == "first_supply" else each
        for each in result.figures(units)
    ]
    return View(result.headline(units), figures, pages, result.notes, rule, assumptions)


def _assumptions(result: TankControlResult, units: Units) -> Iterator[str]:
    forecast = result.inputs.forecast
    if result.replayed:
        yield result.replayed.period_in_words
    if not forecast:
        yield tr("Demand is independent from step to step.")
    elif forecast.lasting_share:
        yield tr(
            "Of the mean departure from the usual use in the last {span}, {share} is expected to go on.",
            span=counted(forecast.lasting_steps, units.time),
            share=percent(forecast.lasting_share),
        )
    else:
        yield tr("Errors of the forecast are independent from step to step.")
    if forecast and forecast.seasons:
        yield tr("The model's risk is the mean over {count:,} seasons.", count=len(forecast.seasons.shift))
    if result.inputs.needs_simulation:
        yield tr("The model's risk comes from a seeded simulation of the operator's table.")
    yield from (tr("A new supply takes effect at once."), tr(BREACH), tr(SOURCE))


def _policy_charts(result: TankControlResult, units: Units, progress: Progress) -> list[Chart]:
    inputs, limits = result.inputs, (result.inputs.lower, result.inputs.upper)
    risk = [
        Mark("line", "", *result.optimum.risk_by_level(progress)),
        Mark("points", tr("Now"), [inputs.initial_level], [result.breach_probability], "second"),
    ]
    level = tr("Level ({goods})", goods=units.goods)
    charts = [
        Chart(tr("Risk against the starting level"), level, tr("Risk"), risk, NEGLIGIBLE),
        _supply_chart(result, level, FlowText.of(inputs, units)),
        paths_chart(tr("Simulated levels"), result.optimum.policy.draw(RUNS, progress)[0].levels, limits, 8, units),
    ]
    return [_replay_chart(result.replayed, limits, level), *charts] if result.replayed else charts


def _supply_chart(result: TankControlResult, level: str, flow: FlowText) -> Chart:
    inputs, first, target = result.inputs, result.optimum.solution.first, result.target_level
    supplies = result.optimum.policy.supply(0, first.levels) if inputs.posted else first.supply[-1]
    shown, name = supplies / flow.scale, tr("Target, {target}", target=number(target))
    marks = [
        Mark("line", "", first.levels, shown),
        Mark("points", name, [target], [np.interp(target, first.levels, shown)], "third"),
        Mark("points", tr("Now"), [inputs.initial_level], [result.first_supply / flow.scale], "second"),
    ]
    if kept := result.keep_between:
        name = tr("Do nothing: {low} to {high}", low=number(kept[0]), high=number(kept[1]))
        tops = np.where(supplies == inputs.pump.nominal, shown.max(), shown.min())
        marks.append(band(name, first.levels, shown.min(), tops, "third"))
    return Chart(tr("Supply at the first check"), level, flow.unit, marks)


def _replay_chart(seen: Replayed, limits: tuple[float, float], level: str) -> Chart:
    """Return each real run's lowest and highest level by date, which shows the seasons of the breaches."""
    days = np.array(seen.starts, dtype="datetime64[h]").astype(float) / DAY
    lows, highs = seen.levels.min(axis=1), seen.levels.max(axis=1)
    marks = [level_lines(tr("Limits"), (days[0] - 0.5, days[-1] + 0.5), limits, "second", dashed=False)]
    kinds: list[tuple[str, Role, Flags]] = [
        (tr("Stays inside"), "main", ~seen.breached),
        (tr("Breaches"), "error", seen.breached),
    ]
    for name, role, chosen in kinds:
        if chosen.any():
            ranges = np.column_stack([lows, highs, np.full(len(days), np.nan)])[chosen]
            marks.append(Mark("line", name, np.repeat(days[chosen], 3), ranges.ravel(), role))
    return Chart(tr("Range of the level in each replayed run"), "", level, marks, dated=True)


def _operator_sheets(table: OperatorTable, progress: Progress) -> Sheet | Choices:
    def sheet(index: int) -> Sheet:
        return Sheet(tables=[table.table(table.cases[index])], text=" ".join(table.instructions()))

    return Choices(list(map(table.title, table.cases)), sheet) if table.cases[1:] else sheet(0)


def _checks_sheet(inputs: TankControlInputs, units: Units, progress: Progress) -> Sheet:
    found, curves, risks = compare(inputs, progress), [], []
    roles: tuple[Role, Role] = ("second", "main")
    for (other, today, levels, curve), role in zip(found.checks, roles, strict=True):
        name = checks_in_words(other, units)
        curves.append(Mark("line", tr("A check {name}", name=name), levels, curve, role))
        risks.append(tr("{risk} with a check {name}", risk=chance(today), name=name))
    most, name = (
        len(found.risk_by_adjustments) - 1,
        tr("Away from a supply of {nominal}", nominal=number(found.nominal / FLOW_SCALES[inputs.flow_unit])),
    )
    budgets = dotted_line(name, range(most + 1), found.risk_by_adjustments)
    start, title = tr("Starting level ({goods})", goods=units.goods), tr("Risk against the adjustments allowed")
    charts = [
        Chart(tr("Single against double check"), start, tr("Risk"), curves, NEGLIGIBLE),
        Chart(title, tr("Adjustments at most"), tr("Risk"), budgets, NEGLIGIBLE, integer_ticks(most, 0)),
    ]
    text = tr(
        "From today's level the risk is about {risks}. These plots come from coarser solves.", risks=joined(risks)
    )
    return Sheet(charts, text=text)


def _economics_sheet(result: TankControlResult, units: Units) -> Sheet:
    inputs, sizes = result.inputs, result.economics
    if not inputs.economics:
        return Sheet(text=tr("Type a capacity cost under “Economics of size” in the form."))
    if not sizes:
        return Sheet(text=tr("Working…"))
    marked: list[tuple[str, float | None, Role]] = [
        (tr("Today"), inputs.upper - inputs.lower, "second"),
        (tr("Cheapest"), sizes.best_size, "third"),
        (tr("Accepted risk"), sizes.size_for_risk, "quiet"),
    ]

    def chart(title: str, y_label: str, curve: Floats, least: float | None = None) -> Chart:
        points = (
            Mark("points", name, [at], [np.interp(at, sizes.sizes, curve)], role) for name, at, role in marked if at
        )
        marks = [Mark("line", "", sizes.sizes, curve), *points]
        return Chart(title, tr("Size ({goods})", goods=units.goods), y_label, marks, least)

    charts = [chart(tr("Risk against the size"), tr("Risk"), sizes.risks, NEGLIGIBLE)]
    if breached := [point for point in sizes.replayed_risks if point[1]]:  # the scale has no place for a risk of 0
        tried, risks = np.transpose(breached)
        seen = Mark("points", tr("On the readings"), tried, risks, "error")
        charts = [charts[0]._replace(marks=[*charts[0].marks, seen])]
    if sizes.total_costs is not None:
        charts.insert(
            0, chart(tr("Total cost against the size"), with_unit(tr("Cost"), units.money), sizes.total_costs)
        )
    return Sheet(charts, text=" ".join(_economics_in_words(inputs.economics, sizes, units)))


def _economics_in_words(economics: Economics, sizes: Sizes, units: Units) -> Iterator[str]:
    if not sizes.best_size:
        yield tr("Give the cost of a failure to see the cheapest size.")
    elif sizes.best_size in sizes.sizes[[0, -1]]:
        yield tr("The cheapest size of those tried is {best}.", best=in_unit(sizes.best_size, units.goods, 3))
    else:
        yield tr("The cheapest size is {best}.", best=in_unit(sizes.best_size, units.goods, 3))
    if economics.risk and sizes.size_for_risk:
        size = number(sizes.size_for_risk, 3)
        yield tr(
            "A risk of {chance} needs {size} {goods}.", chance=chance(economics.risk), size=size, goods=units.goods
        )
        if seen := sizes.replay_for_risk:
            yield seen.in_words()
    elif economics.risk:
        yield tr("No size tried has the accepted risk.")
    if sizes.implied_breach_cost:
        yield tr(
            "That size is the cheapest if a failure costs about {cost}."
            if economics.risk
            else "Today's size is the cheapest if a failure costs about {cost}.",
            cost=money(float(f"{sizes.implied_breach_cost:.2g}"), units.money),
        )
