"""A rule as steps that an operator can follow, and a trial as a sentence."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

from ....core.language import tr
from ....core.text import counted, in_unit, joined, number, percent
from ....core.units import Units
from ..flows import LITRES_A_SECOND
from ..readings import DAY
from .design import Trial
from .inputs import TankSizingInputs
from .replay import Pump, Replay
from .rule import DAYS, FITTED_WEEKS, HALF_DAY, LATEST, WEEKS, Rule


class Measures(NamedTuple):
    """How volumes and flows are written. A flow is given as an amount an hour."""

    goods: str
    flow_unit: str
    scale: float

    @classmethod
    def of(cls, inputs: TankSizingInputs, units: Units) -> Self:
        if inputs.flow_unit == "l/s":
            return cls(units.named_goods or "m³", tr(LITRES_A_SECOND), inputs.flow_scale)
        return cls(units.goods, tr("{goods} an hour", goods=units.goods), 1)

    def volume(self, amount: float) -> str:
        return in_unit(amount, self.goods)

    def flow(self, amount: float) -> str:
        return in_unit(amount / self.scale, self.flow_unit)


def clock(hour: int) -> str:
    return f"{hour:02}:00"


def times(hours: Sequence[int]) -> str:
    return joined([*map(clock, hours)])


def observed(trial: Trial) -> str:
    """Return the weeks that breached, as “2 of 52 weeks: 3.8% (95% interval 0.5% to 13.2%)”."""
    return tr(
        "{breaches:,} of {weeks}: {risk} ({interval})",
        breaches=trial.breaches,
        weeks=counted(trial.weeks, "week"),
        risk=percent(trial.risk or 0),
        interval=interval(trial),
    )


def interval(trial: Trial) -> str:
    low, high = map(percent, trial.interval)
    return tr("95% interval {low} to {high}", low=low, high=high)


def target_text(target: float, floor: float, measures: Measures) -> str:
    """Return a target, which is counted from the `floor` of the balancing volume."""
    if not floor:
        return tr("{target} above empty", target=measures.volume(target))
    return tr(
        "{target} above the reserves, or {contents} in the tank",
        target=measures.volume(target),
        contents=measures.volume(floor + target),
    )


def aim(hours: Sequence[int], target: str) -> str:
    return tr("Check at {times}. The target level is {target}.", times=times(hours), target=target)


def rule_steps(rule: Rule, run: Replay, start: float, floor: float, pump: Pump, measures: Measures) -> list[str]:
    """Return a recommended rule in words. `start` is the level at which the replay starts."""
    targets = (start + rule.targets(int(run.use.clock[run.checks[0]]))).tolist()
    if rule.shifts:
        steps = [tr("Check at {times}.", times=times(rule.hours))]
        steps += [
            tr(
                "At {time} the target level is {target}.",
                time=clock(hour),
                target=target_text(targets[hour], floor, measures),
            )
            for hour in rule.hours
        ]
    else:
        steps = [aim(rule.hours, target_text(start, floor, measures))]
    steps.append(
        tr(
            "Start from the mean usual use of the hours until the next check. An hour's usual use is its median over "
            "the last {days} days.",
            days=DAYS,
        )
    )
    steps += _fitted_steps(rule, measures) if rule.weights else _plain_steps(rule)
    if rule.shifts:
        moves = [("+" if shift >= 0 else "−") + measures.flow(abs(shift)) for shift in rule.shifts]
        steps.append(tr("To pump in the cheap hours, add {amounts}.", amounts=_by_check(rule.hours, moves)))
    divisors = [number(wait / rule.gain * measures.scale, 3) for wait in rule.waits]
    return [*steps, *_last_steps(_by_check(rule.hours, divisors), pump, measures)]


def own_steps(inputs: TankSizingInputs, target: str, measures: Measures) -> list[str]:
    """Return Hamaker's rule in words, as the user has set it."""
    pump = inputs.pump
    nominal = measures.flow(pump.nominal or 0)
    steps = [aim(sorted(inputs.check_hours or ()), target)]
    if inputs.dead_band is not None:
        text = tr(
            "If the level is within {band} of its target, set {nominal}, and skip the other steps.",
            band=measures.volume(inputs.dead_band),
            nominal=nominal,
        )
        steps.append(text)
    forecasts = {
        "last_day": tr("Start from the mean use of the last {hours} hours.", hours=DAY),
        "last_week": tr("Start from the mean use of the {hours} hours that began a week ago.", hours=DAY),
        "nominal": tr("Start from {nominal}.", nominal=nominal),
    }
    divisor = number(inputs.recovery_hours * measures.scale)
    return [*steps, forecasts[inputs.forecast], *_last_steps(divisor, pump, measures)]


def _plain_steps(rule: Rule) -> Iterator[str]:
    if rule.weekly:
        yield tr("Add the median by which that hour of the week differed in the last {weeks} weeks.", weeks=WEEKS)
    if rule.follow:
        yield tr(
            "Add {share:.0%} of the median by which the last {latest} hours were above their usual use.",
            share=rule.follow,
            latest=LATEST,
        )


def _fitted_steps(rule: Rule, measures: Measures) -> Iterator[str]:
    yield tr(
        "An hour's weekday difference is the median by which that hour of the week was above its usual use in the last "
        "{weeks} weeks. A is its mean over the hours until the next check.",
        weeks=FITTED_WEEKS,
    )
    yield tr(
        "An hour's surprise is its use, less its usual use and its weekday difference. B is the median surprise of the "
        "last {latest} hours, and C that of the last {half_day}. D is yesterday's mean surprise in the hours until the "
        "next check. Count each of the three as at most ±{cap}.",
        latest=LATEST,
        half_day=HALF_DAY,
        cap=measures.flow(rule.cap),
    )
    for hour, weights in zip(rule.hours, rule.weights, strict=True):
        terms = " + ".join(f"{weight:.2f} × {name}" for weight, name in zip(weights, "ABCD", strict=True))
        yield tr("At {time}, add {terms}.", time=clock(hour), terms=terms.replace("+ -", "− ").replace("-", "−"))


def _last_steps(divisor: str, pump: Pump, measures: Measures) -> Iterator[str]:
    yield tr(
        "Subtract the level above its target, divided by {divisor}. Below the target, that adds to the supply.",
        divisor=divisor,
    )
    if pump.step:
        yield tr("Round to the nearest multiple of {step}.", step=measures.flow(pump.step))
    if pump.most < float("inf"):
        yield tr("Set that supply, but no less than 0 and no more than {most}.", most=measures.flow(pump.most))
    else:
        yield tr("Set that supply, or 0 if it is less.")


def _by_check(hours: Sequence[int], values: Sequence[str]) -> str:
    timed = [tr("{value} at {time}", value=value, time=clock(hour)) for value, hour in zip(values, hours, strict=True)]
    return values[0] if len(set(values)) == 1 else joined(timed)
