"""From readings and a rule to the capacity that it needs."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress, silent
from ....core.result import Figure, Result
from ....core.text import counted, in_unit, joined, more_or_less
from ....core.units import Units
from ..readings import DAY, WEEK, Use
from .inputs import Recommend, TankSizingInputs
from .recommend import Forecaster, Rule, choose_rule
from .replay import Pump, Replay, checks_at, constant, day_means, hamaker, replay

SINGLE_CHECK, DOUBLE_CHECK = (8,), (0, 12)
LEAST_TRAINING = 3 * DAY


@dataclass(frozen=True)
class TankSizingResult(Result[TankSizingInputs]):
    """What the sizing model answers. The three rivals run over the same hours as the replay."""

    inputs: TankSizingInputs
    replay: Replay
    rule: Rule | None
    hamaker_single: Replay
    hamaker_double: Replay
    constant: Replay
    notes: tuple[str, ...]

    @property
    def capacity(self) -> float:
        return self.replay.capacity

    @property
    def check_hours(self) -> tuple[int, ...]:
        return self.rule.hours if self.rule else tuple(sorted(self.inputs.check_hours or ()))

    @property
    def daily_swing(self) -> float:
        day = self.replay.use.mean_day
        return float(np.ptp(np.append(0, np.cumsum(day - day.mean()))))

    def headline(self, units: Units) -> str:
        size, count = in_unit(self.capacity, units.named_goods), len(self.check_hours)
        checks = (
            joined([f"{hour:02}:00" for hour in self.check_hours])
            if count < 3
            else tr("{count} set hours a day", count=count)
        )
        if not (self.rule and (rival := self.hamaker_double.capacity)):
            return tr("Checked at {checks}, the tank must hold {size}.", checks=checks, size=size)
        return tr(
            "Checked at {checks}, the tank must hold {size}, {change} than with Hamaker's double check.",
            checks=checks,
            size=size,
            change=more_or_less(f"{abs(self.capacity / rival - 1):.0%}", self.capacity > rival),
        )

    def figures(self, units: Units) -> list[Figure]:
        same, run = tr("Over the same hours, with his forecast and no rounding."), self.replay
        rivals = (
            (
                "hamaker_capacity",
                tr("Hamaker's double check"),
                self.hamaker_double,
                tr("At 00:00 and 12:00. {same}", same=same),
            ),
            (
                "hamaker_single_capacity",
                tr("Hamaker's single check"),
                self.hamaker_single,
                tr("At 08:00. {same}", same=same),
            ),
            (
                "constant_capacity",
                tr("A constant supply"),
                self.constant,
                tr("The mean use, known with hindsight, and never changed."),
            ),
        )
        return [
            Figure("capacity", tr("Capacity"), self.capacity, units.goods),
            *(
                Figure(key, label, rival.capacity, units.goods, meaning=meaning)
                for key, label, rival, meaning in rivals
            ),
            Figure("check_range", tr("Range at the checks alone"), run.check_range, units.goods, tile=False),
            Figure("daily_swing", tr("Daily swing"), self.daily_swing, units.goods, tile=False),
            Figure("supply_changes", tr("Changes of supply"), run.supply_changes, tile=False),
        ]

    def details(self) -> dict[str, Any]:
        run, use = self.replay, self.replay.use
        return {
            "check_hours": list(self.check_hours),
            **({"rule": self.rule.in_words()} if self.rule else {}),
            "start": use.time(int(run.checks[0])).isoformat(timespec="minutes"),
            "level": run.excess.tolist(),
            "supply": run.supply.tolist(),
            "filled": int(use.gaps.sum()),
            "long_gaps": [{"start": at.isoformat(timespec="minutes"), "hours": hours} for at, hours in use.long_gaps],
        }


def solve_tank_sizing(inputs: TankSizingInputs, progress: Progress = silent) -> TankSizingResult:
    progress(0)
    use, rule = inputs.history.filled(), None
    if inputs.recommend:
        start, pump = _replay_start(use, inputs.recommend), Pump(inputs.supply_step)
        rule = choose_rule(use, start, inputs.recommend.checks_per_day, pump, progress)
        run = Forecaster(use).run(rule, start, pump)
    else:
        assert inputs.check_hours
        run = given_rule(inputs, use, inputs.check_hours, _first_check(inputs, use))
    start, notes = int(run.checks[0]), use.notes
    if (hours := len(run.supply)) < 4 * WEEK:
        notes.append(
            tr("Only {hours} were replayed. A longer record will need a larger tank.", hours=counted(hours, "hour"))
        )
    if not rule and inputs.recovery_hours < np.diff(run.checks).max(initial=0) / 2:
        notes.append(tr("The rule overshoots: it recovers in less than half the time between checks."))
    if (negative := int(np.sum(use.values < 0))) > 0:
        notes.append(tr("The use is below 0 in {hours}. Check the meter's readings.", hours=counted(negative, "hour")))
    rivals = hamaker(use, SINGLE_CHECK, start), hamaker(use, DOUBLE_CHECK, start), constant(use, start)
    return TankSizingResult(inputs, run, rule, *rivals, tuple(notes))


def given_rule(inputs: TankSizingInputs, use: Use, hours: tuple[int, ...], start: int) -> Replay:
    checks = checks_at(use, hours, start)
    forecasts = (
        np.full(len(checks), inputs.nominal) if inputs.forecast == "nominal" else day_means(use, checks, _back(inputs))
    )
    pump = Pump(inputs.supply_step, inputs.nominal, inputs.dead_band)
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
    last = len(use.values) - 1
    if last < LEAST_TRAINING:
        days = LEAST_TRAINING // DAY
        raise InputError(
            "history",
            tr("The history is too short: choosing a rule needs {days} days, and testing it more.", days=days),
        )
    start = use.hour_of(recommend.replay_from)
    if not LEAST_TRAINING <= start <= last:
        low, high = (f"{use.time(hour):%Y-%m-%d %H:%M}" for hour in (LEAST_TRAINING, last))
        raise InputError(
            "recommend.replay_from",
            tr("Enter a time from {low} to {high}, with readings both before and after it.", low=low, high=high),
        )
    return start
