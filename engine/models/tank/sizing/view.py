"""How a sizing result is shown."""

from dataclasses import replace
from functools import partial

import numpy as np

from ....core.chart import Chart, Mark, bars, dotted_line, histogram, level_lines
from ....core.document import Lead, Poster, Table
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import number, with_unit
from ....core.units import Units
from ....core.view import Choices, Context, Page, Sheet, View
from ..charts import SOURCE
from ..readings import WEEK
from .design import Trial
from .energy import Option
from .forecaster import Forecaster
from .inputs import HAMAKER
from .recommend import Training
from .replay import evenly, hamaker
from .result import TankSizingResult
from .sheets import CLOCK, energy_sheet, engineers_sheet
from .solver import given_rule
from .wording import Measures, aim, target_text

_CHECK_COUNTS = (1, 2, 3, 4, 6, 8, 12, 24)
_BREACH_SHARES = np.array([0, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05])


def sizing_view(result: TankSizingResult, context: Context, progress: Progress) -> View:
    units, measures = context.units, Measures.of(result.inputs, context.units)
    rules, notes = _rule_posters(result, units), list(result.notes)
    steps = Choices([rule.title for rule in rules], lambda at: Sheet(text=_plain(rules[at])))
    pages = [
        Page(tr("The level"), Sheet(_level_charts(result, measures))),
        Page(tr("Engineer's sheet"), engineers_sheet(result, measures), handout=True, own_page=True),
        Page(tr("The rule"), steps if rules[1:] else steps.sheet(0), handout=True, posters=lambda: rules),
        Page(tr("Capacity"), partial(_capacity_sheet, result, measures.goods)),
        Page(tr("The checks"), partial(_checks_sheet, result, measures)),
    ]
    if result.energy:
        pages.append(Page(tr("Energy"), energy_sheet(result, result.energy, units), handout=True, own_page=True))
    if result.inputs.flow_unit == "l/s" and measures.goods.lower() not in ("m³", "m3", "kl"):
        notes.insert(
            0,
            tr(
                "Litres a second are right only if the readings are in m³, and these are in {goods}.",
                goods=measures.goods,
            ),
        )
    assumptions = [
        tr("The use to come is like the use in the readings, after any growth."),
        tr("A breach is a level at or beyond either end of the balancing volume. The reserves lie below that."),
        tr("After a breach the level runs on, as if the tank had been large enough."),
        tr("The interval takes the weeks to be independent. Breaches come in spells, so it is somewhat too narrow."),
        tr(SOURCE),
    ]
    details = [aim(result.check_hours, target_text(result.tank.start, result.volumes.floor, measures)), tr(HAMAKER)]
    return View(result.headline(units), result.figures(units), pages, notes, details, assumptions)


def _rule_posters(result: TankSizingResult, units: Units) -> list[Poster]:
    """Return the rule, and any rule for the cheap hours, each with the tank that it needs and its risk."""
    measures = Measures.of(result.inputs, units)
    rules: list[tuple[str, Option | None, Trial]] = [(tr("The rule"), None, result.trial)]
    if result.energy and (option := result.energy.chosen):
        rules.append((tr("Cheap-hours rule"), option, option.plan.trial))
    posters = []
    for title, option, trial in rules:
        size = tr(
            "For a tank of {total}, with levels in {goods} and flows in {unit}.",
            total=measures.volume(result.volumes.total + (result.extra_volume(option) if option else 0)),
            goods=measures.goods,
            unit=measures.flow_unit,
        )
        steps = (f"{at}. {step}" for at, step in enumerate(result.steps(units, option), start=1))
        posters.append(Poster(title, [Lead(f"{size} {result.risk_in_words(trial)}".strip()), *steps]))
    return posters


def _plain(poster: Poster) -> str:
    texts = (part.text if isinstance(part, Lead) else part for part in poster.parts)
    return "\n\n".join(text for text in texts if isinstance(text, str))


def _level_charts(result: TankSizingResult, measures: Measures) -> list[Chart]:
    run, (capacity, target) = result.replay, result.tank
    label = with_unit(tr("Above the reserves") if result.volumes.floor else tr("Level"), measures.goods)
    start = np.datetime64(run.use.time(int(run.checks[0])), "h").astype(np.int64)
    days, levels = (start + np.arange(len(run.excess))) / 24, target + run.excess
    level = [
        Mark("line", tr("This rule"), days, levels, thin=True),
        level_lines(tr("Balancing volume"), (days[0], days[-1]), (0, capacity)),
    ]
    if not result.design:
        level.append(
            Mark("line", tr("Hamaker's double check"), days, target + result.hamaker_double.excess, "second", thin=True)
        )
    elif result.trial.breaches:
        weeks = 1 + WEEK * np.flatnonzero(result.trial.breached)
        worst = [first + np.abs(levels[first : first + WEEK] - capacity / 2).argmax() for first in weeks]
        level.append(Mark("points", tr("A week's worst breach"), days[worst], levels[worst], "error"))
    counts, edges = np.histogram(levels, 40)
    day, hours = run.use.mean_day / measures.scale, list(result.check_hours)
    mean_day = [histogram(tr("Use"), np.arange(25), day), Mark("points", tr("Check"), hours, day[hours], "second")]
    return [
        Chart(tr("The level"), tr("Date"), label, level, dated=True),
        Chart(tr("Where the level lay"), label, tr("% of hours"), [histogram("", edges, 100 * counts / counts.sum())]),
        Chart(tr("The mean day"), tr("Hour of the day"), measures.flow_unit, mean_day, x_ticks=CLOCK),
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
    forecaster, pump, own, rival = Forecaster(use), result.inputs.pump, [], []
    training = Training(use, start, pump)
    for count in _CHECK_COUNTS:
        progress(count / _CHECK_COUNTS[-1])
        hours = result.check_hours if count == len(result.check_hours) else evenly(count, result.check_hours[0])
        if rule:
            moved = replace(rule, hours=hours)
            run = forecaster.run(training.fitted(moved) if rule.weights else moved, start, pump)
        else:
            run = given_rule(result.inputs, use, hours, start)
        own.append(run.capacity)
        rival.append(hamaker(use, evenly(count, 8 * (count == 1)), start).capacity)
    return own, rival


def _checks_sheet(result: TankSizingResult, measures: Measures, progress: Progress) -> Sheet:
    run = result.replay
    times = (f"{run.use.time(hour):%Y-%m-%d %H:%M}" for hour in run.checks.tolist())
    excess, settings = run.excess[run.checks - run.checks[0]], run.settings / measures.scale
    rows = list(zip(times, excess.tolist(), settings.tolist(), strict=True))
    header = [
        tr("Time"),
        with_unit(tr("Above the target"), measures.goods),
        with_unit(tr("Supply set"), measures.flow_unit),
    ]
    return Sheet(tables=[Table(tr("The checks"), header, rows, raw=True)])
