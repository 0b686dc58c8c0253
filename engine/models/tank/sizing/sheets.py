"""The engineer's sheet, and the sheet of the cheap hours."""

from collections.abc import Iterator

import numpy as np

from ....core.chart import Chart, Mark, Role, Ticks, band, dotted_line, histogram, level_lines
from ....core.document import Cell, Money, Share, Table
from ....core.language import tr
from ....core.text import counted, money, number, percent, with_unit
from ....core.units import Units
from ....core.view import Choices, Sheet
from ..readings import DAY
from .energy import Energy, Option
from .replay import Replay
from .result import TankSizingResult
from .volumes import MassCurve
from .wording import Measures, times

CLOCK: Ticks = [(hour, str(hour)) for hour in range(0, 25, 6)]
_LAYERS: tuple[Role, ...] = ("text", "second", "fourth", "main", "third")


def engineers_sheet(result: TankSizingResult, measures: Measures) -> Choices:
    """Return the picture and the table, which a window shows in turn and a page holds together."""
    names = tr("Dead storage"), tr("Fire reserve"), tr("Emergency reserve"), tr("Balancing volume"), tr("Margin")
    parts = zip(names, result.volumes, _bases(result, measures), strict=True)
    rows: list[list[Cell]] = [[name, volume, basis] for name, volume, basis in reversed([*parts])]
    rows.append([tr("Total volume"), result.volumes.total, tr("The sum of the parts")])
    charts = [_tank_chart(result, names, measures)]
    if curve := result.mass_curve:
        charts.append(_mass_chart(curve, measures))
    table = Table(tr("The parts of the tank"), [tr("Part"), with_unit(tr("Volume"), measures.goods), tr("Basis")], rows)
    sheets = (
        Sheet(charts, text=" ".join(_findings(result, measures))),
        Sheet(tables=[table], text=result.risk_in_words(result.trial)),
    )
    return Choices([tr("As a picture"), tr("As a table")], sheets.__getitem__, printed=len(sheets))


def _bases(result: TankSizingResult, measures: Measures) -> Iterator[str]:
    """Yield what each part rests on, from the floor up."""
    inputs = result.inputs
    yield tr("Below the outlet")
    for flow, hours in (
        (inputs.fire_flow * inputs.flow_scale, inputs.fire_hours),
        (result.mean_use, inputs.emergency_hours),
    ):
        text = tr("{flow} for {hours}", flow=measures.flow(flow), hours=counted(number(hours), "hour"))
        yield text if hours else tr("None was asked for")
    if result.week_risk:
        yield tr("For a breach in {risk} of weeks", risk=percent(result.week_risk))
    else:
        yield tr("The level's range, with hindsight")
    yield tr("{margin} of the other parts", margin=percent(inputs.margin))


def _findings(result: TankSizingResult, measures: Measures) -> Iterator[str]:
    inputs, mean, highest = result.inputs, measures.flow(result.mean_use), measures.flow(result.replay.settings.max())
    if inputs.growth:
        yield tr("After a growth of {growth}, the mean use is {mean}.", growth=percent(inputs.growth), mean=mean)
    else:
        yield tr("The mean use is {mean}.", mean=mean)
    if result.replay.settings.max() >= inputs.pump.most:
        share = percent(float(np.mean(result.replay.supply >= inputs.pump.most)))
        yield tr(
            "The pump is at its maximum of {most} in {share} of the hours.",
            most=measures.flow(inputs.pump.most),
            share=share,
        )
    else:
        yield tr("The highest supply is {highest}.", highest=highest)
    if hours := result.turnover_hours:
        yield tr("The whole volume turns over in {hours}.", hours=counted(number(hours, 3), "hour"))
        if inputs.growth:
            yield tr("At today's use it takes {hours}.", hours=counted(number(hours * (1 + inputs.growth), 3), "hour"))
    if curve := result.mass_curve:
        yield tr(
            "The mass curve of the worst day, {day}, asks for {volume} to balance a constant supply, if that day's "
            "total is known beforehand.",
            day=curve.day,
            volume=measures.volume(curve.volume),
        )
        if curve.volume > result.tank.capacity and result.check_hours[1:]:
            yield tr("This rule needs less, since it changes the supply within the day.")


def _tank_chart(result: TankSizingResult, names: tuple[str, ...], measures: Measures) -> Chart:
    volumes = result.volumes
    layers = zip(names, volumes, np.cumsum(volumes).tolist(), _LAYERS, strict=True)
    marks = [
        band(f"{name} {number(volume)}", [0, 1], top - volume, top, role)
        for name, volume, top, role in layers
        if volume
    ][::-1]
    target = volumes.floor + result.tank.start
    marks.append(level_lines(f"{tr('Target level')} {number(target)}", (0, 1), [target], "main"))
    marks.append(Mark("line", "", [0, 0, 1, 1], np.array([1, 0, 0, 1]) * volumes.total, "quiet"))
    title = tr("The tank, {total}", total=measures.volume(volumes.total))
    return Chart(title, "", measures.goods, marks, x_ticks=[(0.5, " ")], x_span=(-0.4, 1.4))


def _mass_chart(curve: MassCurve, measures: Measures) -> Chart:
    hours, gap = np.arange(DAY + 1), curve.supplied - curve.used
    ends = [int(gap.argmax()), int(gap.argmin())]
    heights = np.column_stack([curve.used[ends], curve.supplied[ends], [np.nan] * 2]).ravel()
    name = tr("Surplus {surplus} + deficit {deficit}", surplus=number(gap.max()), deficit=number(-gap.min()))
    marks = [
        Mark("line", tr("Use since midnight"), hours, curve.used),
        Mark("dashes", tr("A constant supply"), hours, curve.supplied, "quiet"),
        Mark("line", name, np.repeat(ends, 3), heights, "second"),
    ]
    return Chart(tr("Mass curve of the worst day"), tr("Hour of the day"), measures.goods, marks, x_ticks=CLOCK)


def energy_sheet(result: TankSizingResult, energy: Energy, units: Units) -> Sheet:
    measures, text = Measures.of(result.inputs, units), " ".join(_energy_findings(result, energy, units))
    supply = _supply_chart(result, energy.chosen, measures)
    if not energy.chosen:
        return Sheet([supply], text=text)
    savings = [0, *(energy.cost - each.cost for each in energy.options)]
    extras = [0, *map(result.extra_volume, energy.options)]
    chosen = 1 + [each.shift for each in energy.options].index(energy.chosen.shift)
    marks = [
        *dotted_line("", extras, savings),
        Mark("points", tr("Cheap-hours rule"), [extras[chosen]], [savings[chosen]], "second"),
    ]
    extra, saving = with_unit(tr("Extra volume"), measures.goods), tr("Saving a year")
    chart = Chart(tr("Saving a year against extra volume"), extra, units.money or saving, marks)
    runs = [(0.0, result.replay, result.trial)]
    runs += [(each.shift, each.plan.replay, each.plan.trial) for each in energy.options]
    rows: list[list[Cell]] = [
        [
            Share(shift),
            Money(saved, units.money),
            more,
            Money(saved / more, units.money) if more > 0 else None,
            run.settings.max() / measures.scale,
            tr("{breaches:,} of {weeks:,}", breaches=trial.breaches, weeks=trial.weeks),
        ]
        for (shift, run, trial), saved, more in zip(runs, savings, extras, strict=True)
    ]
    header = [tr("Moved"), saving, extra, tr("Saving for 1 {goods}", goods=measures.goods)]
    header += [with_unit(tr("Highest supply"), measures.flow_unit), tr("Weeks that breached")]
    return Sheet([supply, chart], [Table(tr("Moving pumping to the cheap hours"), header, rows)], text)


def _energy_findings(result: TankSizingResult, energy: Energy, units: Units) -> Iterator[str]:
    yield tr("This rule's pumping costs {cost} a year.", cost=money(energy.cost, units.money))
    if not result.design:
        yield tr("For a rule that pumps in the cheap hours, ask for a recommended rule with an accepted risk.")
    elif not (option := energy.chosen):
        yield tr("With this tariff and this pump, there is nothing to gain from moving it.")
    else:
        saving, extra = energy.cost - option.cost, result.extra_volume(option)
        measures = Measures.of(result.inputs, units)
        yield tr(
            "Checked at {times} and sized for the same risk, the cheap-hours rule costs {cost}, a saving of {saving}, "
            "and needs {total} in all, against {before}.",
            times=times(option.plan.rule.hours),
            cost=money(option.cost, units.money),
            saving=money(saving, units.money),
            total=measures.volume(result.volumes.total + extra),
            before=measures.volume(result.volumes.total),
        )
        if not result.inputs.pump_max:
            yield tr("Give a pump maximum to see what a larger pump could move.")


def _supply_chart(result: TankSizingResult, option: Option | None, measures: Measures) -> Chart:
    def by_hour(name: str, run: Replay, role: Role) -> Mark:
        clock = run.use.clock[run.checks[0] :]
        means = np.bincount(clock, run.supply, DAY) / np.maximum(np.bincount(clock, minlength=DAY), 1)
        return Mark("line", name, np.repeat(np.arange(DAY + 1), 2)[1:-1], np.repeat(means / measures.scale, 2), role)

    marks = [by_hour(tr("This rule"), result.replay, "main")]
    if option:
        marks.append(by_hour(tr("Cheap-hours rule"), option.plan.replay, "second"))
    if result.inputs.tariff and np.ptp(prices := result.inputs.tariff.by_hour):
        top = 1.05 * max(np.max(mark.y) for mark in marks)
        marks.append(histogram(tr("Below the mean price"), np.arange(DAY + 1), top * (prices < prices.mean()), "quiet"))
    return Chart(tr("The mean supply"), tr("Hour of the day"), measures.flow_unit, marks, x_ticks=CLOCK)
