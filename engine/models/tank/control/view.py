"""How a control result is shown."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.arrays import Floats
from ....core.chart import Chart, Mark, Role, band, dotted_line, integer_ticks
from ....core.language import phrase, tr
from ....core.progress import Progress
from ....core.text import chance, counted, in_unit, joined, money, number, with_unit
from ....core.units import GOODS_PER_PERIOD, Units
from ....core.view import Choices, Context, Page, Sheet, View
from ..charts import BREACH, RUNS, SOURCE, paths_chart
from .derivation import control_derivation
from .economics import Sizes
from .inputs import Economics, TankControlInputs
from .optimum import NEGLIGIBLE
from .result import TankControlResult
from .study import compare
from .table import MOST_CHECKS, operator_table


def control_view(result: TankControlResult, context: Context, progress: Progress) -> View:
    units, inputs = context.units, result.inputs
    pages = [
        Page(tr("Policy"), Sheet(_policy_charts(result, units, progress))),
        Page(tr("Operator's table"), partial(_operator_sheets, result, units), handout=True),
        Page(tr("Checks and adjustments"), partial(_checks_sheet, inputs, units), in_report=False),
        Page(tr("Economics"), _economics_sheet(result, units), in_report=bool(inputs.economics)),
        Page(tr("Derivation"), partial(control_derivation, result, units), in_report=False, derivation=True),
    ]
    if inputs.forecast:
        errors = tr("Errors of the forecast are independent from step to step.")
    else:
        errors = tr("Demand is independent from step to step.")
    assumptions = [errors, tr("A new supply takes effect at once."), tr(BREACH), tr(SOURCE)]
    return View(result.headline(units), result.figures(units), pages, result.notes, assumptions=assumptions)


def _policy_charts(result: TankControlResult, units: Units, progress: Progress) -> list[Chart]:
    inputs, first, target = result.inputs, result.optimum.solution.first, result.target_level
    level, supplies, limits = tr("Level ({goods})", goods=units.goods), first.supply[-1], (inputs.lower, inputs.upper)
    name = tr("Target, {target}", target=number(target))
    supply = [
        Mark("line", "", first.levels, supplies),
        Mark("points", name, [target], [np.interp(target, first.levels, supplies)], "third"),
        Mark("points", tr("Now"), [inputs.initial_level], [result.first_supply], "second"),
    ]
    if kept := result.keep_between:
        name = tr("Do nothing: {low} to {high}", low=number(kept[0]), high=number(kept[1]))
        tops = np.where(supplies == inputs.supply.nominal, supplies.max(), supplies.min())
        supply.append(band(name, first.levels, supplies.min(), tops, "third"))
    risk = [
        Mark("line", "", first.levels, first.risk[-1]),
        Mark("points", tr("Now"), [inputs.initial_level], [result.breach_probability], "second"),
    ]
    charts = [
        Chart(tr("Risk against the starting level"), level, tr("Risk"), risk, NEGLIGIBLE),
        Chart(tr("Supply at the first check"), level, units.fill(GOODS_PER_PERIOD), supply),
        paths_chart(tr("Simulated levels"), result.optimum.policy.draw(RUNS, progress)[0].levels, limits, 8, units),
    ]
    if result.replayed:
        charts.append(paths_chart(tr("On real readings"), result.replayed.levels[:60], limits, 60, units))
    return charts


def _operator_sheets(result: TankControlResult, units: Units, progress: Progress) -> Sheet | Choices:
    hint = tr(
        "At each check, find the nearest level, and set that supply, in {goods} per {period}.",
        goods=units.goods,
        period=units.period,
    )
    if len(result.optimum.solution.supplies) > MOST_CHECKS:
        hint += " " + tr("These are the first {most_checks} checks.", most_checks=MOST_CHECKS)
    sheets = [Sheet(tables=[table], text=hint) for table in operator_table(result, units)]
    return Choices([sheet.tables[0].title for sheet in sheets], sheets.__getitem__, 3) if sheets[1:] else sheets[0]


def _checks_sheet(inputs: TankControlInputs, units: Units, progress: Progress) -> Sheet:
    found, curves, risks = compare(inputs, progress), [], []
    roles: tuple[Role, Role] = ("second", "main")
    for (every, (levels, curve)), role in zip(found.checks.items(), roles, strict=True):
        name = (
            tr("every {span}", span=counted(every, units.time)) if every > 1 else units.fill(phrase("every {period}"))
        )
        curves.append(Mark("line", tr("A check {name}", name=name), levels, curve, role))
        risk = chance(float(np.interp(inputs.initial_level, levels, curve)))
        risks.append(tr("{risk} with a check {name}", risk=risk, name=name))
    most, name = (
        len(found.risk_by_adjustments) - 1,
        tr("Away from a supply of {nominal}", nominal=number(found.nominal)),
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
    elif economics.risk:
        yield tr("No size tried has the accepted risk.")
    if sizes.implied_breach_cost:
        yield tr(
            "That size is the cheapest if a failure costs about {cost}."
            if economics.risk
            else "Today's size is the cheapest if a failure costs about {cost}.",
            cost=money(float(f"{sizes.implied_breach_cost:.2g}"), units.money),
        )
