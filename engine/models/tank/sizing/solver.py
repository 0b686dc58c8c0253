"""From readings and a rule to the capacity that it needs."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress, part, silent
from ....core.text import at_least, counted, number, percent
from ..flows import LITRES_A_SECOND
from ..readings import DAY, WEEK, Use
from .design import YEAR_WEEKS, Trial, range_design
from .energy import Energy, with_options, yearly_cost
from .forecaster import Forecaster
from .inputs import Recommend, TankSizingInputs
from .plan import Planner
from .recommend import Training, choose_rule
from .replay import Replay, checks_at, constant, day_means, hamaker, replay
from .result import TankSizingResult

SINGLE_CHECK, DOUBLE_CHECK = (8,), (0, 12)
LEAST_TRAINING, LEAST_DESIGN = 3 * DAY, 14 * DAY
"""The hours of readings that choosing a rule needs, and that sizing its tank in advance does."""
_STALE = 5 * DAY  # a turnover time beyond which the water's age deserves a look


def solve_tank_sizing(inputs: TankSizingInputs, progress: Progress = silent) -> TankSizingResult:
    progress(0)
    use, rule, design, energy = readings_to_meet(inputs), None, None, None
    prices = inputs.tariff.by_hour * (inputs.pump_energy or 0) if inputs.tariff else None
    if not inputs.recommend:
        run = given_rule(inputs, use, inputs.check_hours or (), _first_check(inputs, use))
        earlier, later = np.split(run.excess[1:], [(len(run.supply) // WEEK + 1) // 2 * WEEK])
        trial = Trial.of(range_design(earlier, use.values.mean()), later)
    else:
        start, forecaster = _replay_start(use, inputs.recommend), Forecaster(use)
        training = Training(use, start, inputs.pump)
        rule = choose_rule(training, inputs.recommend.checks_per_day, part(progress, 0, 0.8))
        if inputs.recommend.week_risk:
            planner = Planner(training, forecaster, start, inputs.recommend.week_risk)
            plan = planner.plan(training.fitted(rule))
            (rule, design, run), trial = plan, plan.trial
            if prices is not None:
                energy = with_options(plan, planner, prices, inputs.shift, part(progress, 0.8, 1))
        else:
            run = forecaster.run(rule, start, inputs.pump)
            trial = Trial.of(range_design(training.run(rule).excess, use.values.mean()), run.excess[1:])
    if prices is not None and not energy:
        energy = Energy(yearly_cost(run, prices))
    start = int(run.checks[0])
    rivals = hamaker(use, SINGLE_CHECK, start), hamaker(use, DOUBLE_CHECK, start), constant(use, start)
    result = TankSizingResult(inputs, run, rule, *rivals, (), design, trial, energy)
    return replace(result, notes=(*_risk_notes(result), *_pump_notes(result), *use.notes))


def readings_to_meet(inputs: TankSizingInputs) -> Use:
    """Return the use after growth. Raises `InputError` if the pump cannot meet it in the long run."""
    use = inputs.readings.filled()
    if inputs.pump.most <= (mean := float(use.values.mean())):
        step, mean = inputs.supply_step, mean / inputs.flow_scale
        least = step * (mean // step + 1) if step else mean * 1.001
        raise InputError(
            "pump_max",
            tr(
                "The pump cannot keep up with the mean use of {mean}, so no tank is large enough. Enter {least} "
                "or more.",
                mean=_with_flow_unit(number(mean), inputs),
                least=at_least(least),
            ),
        )
    return use


def _risk_notes(result: TankSizingResult) -> Iterator[str]:
    run, trial, risk = result.replay, result.trial, result.week_risk
    if not risk:
        if (hours := len(run.supply)) < 4 * WEEK:
            yield tr(
                "Only {hours} were replayed. A longer record will need a larger tank.", hours=counted(hours, "hour")
            )
        return
    if trial.interval[0] > risk:
        yield tr("More weeks breached than chance explains. Accept a smaller risk, or size on later readings.")
    if (weeks := int(run.checks[0]) // WEEK) < YEAR_WEEKS:
        yield tr(
            "The size rests on {weeks}, with an allowance for the seasons that they miss. A year is safer.",
            weeks=counted(weeks, "week"),
        )
    elif risk * weeks < 1:
        yield tr(
            "A risk of {risk} is too rare to show in {weeks}, so the size is extrapolated. Bursts are a matter for the "
            "reserves.",
            risk=percent(risk),
            weeks=counted(weeks, "week"),
        )


def _pump_notes(result: TankSizingResult) -> Iterator[str]:
    inputs, run, use = result.inputs, result.replay, result.replay.use
    if not result.rule and inputs.recovery_hours < np.diff(run.checks).max(initial=0) / 2:
        yield tr("The rule overshoots: it recovers in less than half the time between checks.")
    days = use.values[: len(use.values) // DAY * DAY].reshape(-1, DAY).mean(axis=1)
    if short := int(np.sum(days > inputs.pump.most)):
        yield tr(
            "On {days} the use is more than the pump can give, and the tank must make up for it. A maximum of {most} "
            "would meet every day.",
            days=counted(short, "day"),
            most=_with_flow_unit(at_least(days.max() / inputs.flow_scale), inputs),
        )
    if (result.turnover_hours or 0) > _STALE:
        yield tr("The turnover takes over {days} days. If this is drinking water, check its age.", days=_STALE // DAY)
    if (negative := int(np.sum(use.values < 0))) > 0:
        yield tr("The use is below 0 in {hours}. Check the meter's readings.", hours=counted(negative, "hour"))


def _with_flow_unit(flow: str, inputs: TankSizingInputs) -> str:
    return f"{flow} {tr(LITRES_A_SECOND)}" if inputs.flow_unit == "l/s" else tr("{mean} an hour", mean=flow)


def given_rule(inputs: TankSizingInputs, use: Use, hours: tuple[int, ...], start: int) -> Replay:
    checks, pump = checks_at(use, hours, start), inputs.pump
    forecasts = (
        np.full(len(checks), pump.nominal) if inputs.forecast == "nominal" else day_means(use, checks, _back(inputs))
    )
    return replay(use, checks, forecasts, inputs.recovery_hours, pump)


def _back(inputs: TankSizingInputs) -> int:
    return WEEK if inputs.forecast == "last_week" else DAY


def _first_check(inputs: TankSizingInputs, use: Use) -> int:
    back = _back(inputs)
    start = back + min((hour - use.start.hour) % DAY for hour in inputs.check_hours or ())
    if start >= len(use.values):
        raise InputError(
            "history",
            tr(
                "The history is too short: it has {hours}, and the first check with {back} behind it comes after "
                "{start}.",
                hours=counted(len(use.values), "hour"),
                back=back,
                start=start,
            ),
        )
    return start


def _replay_start(use: Use, recommend: Recommend) -> int:
    last, least = len(use.values) - 1, LEAST_DESIGN if recommend.week_risk else LEAST_TRAINING
    if LEAST_TRAINING <= last < least:
        raise InputError(
            "recommend.week_risk",
            tr(
                "Sizing for a risk needs over {days} days of readings. Leave this empty, or import more.",
                days=least // DAY,
            ),
        )
    if last < least:
        days = LEAST_TRAINING // DAY
        raise InputError(
            "history",
            tr("The history is too short: choosing a rule needs {days} days, and testing it more.", days=days),
        )
    start = use.hour_of(recommend.replay_from)
    if not least <= start <= last:
        low, high = (f"{use.time(hour):%Y-%m-%d %H:%M}" for hour in (least, last))
        raise InputError(
            "recommend.replay_from",
            tr("Enter a time from {low} to {high}, with readings both before and after it.", low=low, high=high),
        )
    return start
