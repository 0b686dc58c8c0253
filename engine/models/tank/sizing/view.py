"""How a sizing result is shown."""

from functools import partial

import numpy as np

from ....core.chart import Chart, Mark, bars, dotted_line, histogram, level_lines
from ....core.document import Table
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import number, with_unit
from ....core.view import Context, Page, Sheet, View
from ..charts import SOURCE
from .recommend import Forecaster, Rule
from .replay import Pump, evenly, hamaker
from .solver import TankSizingResult, given_rule

_CHECK_COUNTS = (1, 2, 3, 4, 6, 8, 12, 24)
_BREACH_SHARES = np.array([0, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05])


def sizing_view(result: TankSizingResult, context: Context, progress: Progress) -> View:
    goods = context.units.goods
    pages = [
        Page(tr("The level"), Sheet(_level_charts(result, goods))),
        Page(tr("Capacity"), partial(_capacity_sheet, result, goods)),
        Page(tr("The checks"), partial(_checks_sheet, result, goods)),
    ]
    assumptions = [
        tr("The use to come is like the use in the readings. No margin is added."),
        tr("The pump can give any supply."),
        tr(SOURCE),
    ]
    rule = [result.rule.in_words()] if result.rule else []
    return View(result.headline(context.units), result.figures(context.units), pages, result.notes, rule, assumptions)


def _level_charts(result: TankSizingResult, goods: str) -> list[Chart]:
    run, excess = result.replay, tr("Excess ({goods})", goods=goods)
    start = np.datetime64(run.use.time(int(run.checks[0])), "h").astype(np.int64)
    days, day, hours = (start + np.arange(len(run.excess))) / 24, run.use.mean_day, list(result.check_hours)
    counts, edges = np.histogram(run.excess, 40)
    level = [
        Mark("line", tr("This rule"), days, run.excess, thin=True),
        Mark("line", tr("Hamaker's double check"), days, result.hamaker_double.excess, "second", thin=True),
        level_lines(tr("Its capacity"), (days[0], days[-1]), (run.excess.min(), run.excess.max())),
    ]
    mean_day = [histogram(tr("Use"), np.arange(25), day), Mark("points", tr("Check"), hours, day[hours], "second")]
    clock = [(hour, str(hour)) for hour in range(0, 25, 6)]
    return [
        Chart(tr("The level"), tr("Date"), excess, level, dated=True),
        Chart(tr("Where the level lay"), excess, tr("% of hours"), [histogram("", edges, 100 * counts / counts.sum())]),
        Chart(tr("The mean day"), tr("Hour of the day"), tr("{goods} an hour", goods=goods), mean_day, x_ticks=clock),
    ]


def _capacity_sheet(result: TankSizingResult, goods: str, progress: Progress) -> Sheet:
    runs = result.replay, result.hamaker_double, result.hamaker_single
    capacities, names = [run.capacity for run in runs], [tr("This rule"), tr("Double check"), tr("Single check")]
    swing, swing_name = (
        np.minimum(capacities, result.daily_swing),
        tr("The daily swing under a level supply, {daily_swing}", daily_swing=number(result.daily_swing)),
    )
    split = [
        bars(swing_name, range(3), swing),
        bars(tr("The rest: errors of the forecast"), range(3), capacities, "second", base=swing),
        Mark("points", tr("Range at the checks alone"), range(3), [run.check_range for run in runs], "third"),
    ]
    own, rival = _by_checks(result, progress)
    by_checks = [
        Mark("line", tr("Hamaker's rule"), _CHECK_COUNTS, rival, "second", thin=True),
        *dotted_line(tr("This rule"), _CHECK_COUNTS, own),
    ]
    levels = np.sort(result.replay.excess)
    outside = (_BREACH_SHARES * len(levels)).astype(int).tolist()
    sizes = [(levels[len(levels) - out - 1 :] - levels[: out + 1]).min() for out in outside]
    by_breaches = dotted_line("", 100 * _BREACH_SHARES, sizes)
    return Sheet(
        [
            Chart(tr("What the capacity is for"), "", goods, split, x_ticks=list(enumerate(names))),
            Chart(tr("Capacity against checks a day"), tr("Checks a day"), goods, by_checks),
            Chart(
                tr("Capacity against hours in breach"), tr("% of hours allowed outside the tank"), goods, by_breaches
            ),
        ]
    )


def _by_checks(result: TankSizingResult, progress: Progress) -> tuple[list[float], list[float]]:
    """Return the capacity for each number of checks a day: for this rule at even hours, and for Hamaker's."""
    use, start, rule = result.replay.use, int(result.replay.checks[0]), result.rule
    forecaster, pump, own, rival = Forecaster(use), Pump(result.inputs.supply_step), [], []
    for count in _CHECK_COUNTS:
        progress(count / _CHECK_COUNTS[-1])
        hours = result.check_hours if count == len(result.check_hours) else evenly(count, result.check_hours[0])
        if rule:
            run = forecaster.run(Rule(hours, rule.weekly, rule.follow, rule.gain), start, pump)
        else:
            run = given_rule(result.inputs, use, hours, start)
        own.append(run.capacity)
        rival.append(hamaker(use, evenly(count, 8 * (count == 1)), start).capacity)
    return own, rival


def _checks_sheet(result: TankSizingResult, goods: str, progress: Progress) -> Sheet:
    run = result.replay
    times = (f"{run.use.time(hour):%Y-%m-%d %H:%M}" for hour in run.checks.tolist())
    rows = list(zip(times, run.excess[run.checks - run.checks[0]].tolist(), run.settings.tolist(), strict=True))
    header = [
        tr("Time"),
        tr("Excess ({goods})", goods=goods),
        with_unit(tr("Supply set"), tr("{goods} an hour", goods=goods)),
    ]
    return Sheet(tables=[Table(tr("The checks"), header, rows, raw=True)])
