"""The computed policy on readings that really happened: the observed risk, beside the promised one."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from ....core.arrays import Flags, Floats
from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress, silent
from ....core.text import counted, percent
from ..readings import DAY, WEEK
from .policy import Policy, Runs, Start

_MOST_FILLED = 0.1  # of a run's hours
_MOST_ALIKE = 0.6  # the correlation between one run's breach and the next one's that the interval allows for
_NEARLY_A_YEAR = 48 * WEEK


@dataclass(frozen=True)
class Replayed:
    """The runs that were replayed, less those with long gaps."""

    starts: list[datetime]
    levels: Floats
    breached: Flags
    model_risk: float
    dry: int
    """The runs whose first breach was of the lower limit."""
    skipped: int
    overdrawn: int
    """The runs whose mean use was above the highest supply."""
    settled_breaches: int | None = None
    """For a posted table that fares far worse from today's level: the breaches if each run goes on from the last."""

    @property
    def runs(self) -> int:
        return len(self.breached)

    @property
    def breaches(self) -> int:
        return int(self.breached.sum())

    @property
    def spilt(self) -> int:
        return self.breaches - self.dry

    @property
    def risk(self) -> float:
        return self.breaches / self.runs

    @property
    def promised(self) -> float:
        """The number of runs with a breach that the model expects."""
        return self.model_risk * self.runs

    @cached_property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's 95% interval. Breaches that come in spells count as fewer runs, which widens it."""
        off = self.breached - self.risk
        alike = min(max(float(off[1:] @ off[:-1] / (off @ off + 1e-300)), 0), _MOST_ALIKE)
        bad, good = np.array([self.breaches, self.runs - self.breaches]) * (1 - alike) / (1 + alike)
        low = special.betaincinv(bad, good + 1, 0.025) if bad else 0
        return float(low), float(special.betaincinv(bad + 1, good, 0.975) if good else 1)

    @property
    def interval_texts(self) -> tuple[str, str]:
        """The interval as percentages, rounded outwards."""
        low, high = self.interval
        return percent(math.floor(1_000 * low) / 1_000), percent(math.ceil(1_000 * high) / 1_000)

    @property
    def too_hopeful(self) -> bool:
        return self.model_risk < self.interval[0]

    def in_words(self) -> str:
        (low, high), risk = self.interval_texts, percent(self.risk)
        text = tr(
            "On the readings, the tank ran dry or spilt in {breaches:,} of {runs}: a risk of {risk} (95% interval "
            "{low} to {high}).",
            breaches=self.breaches, runs=self._counted(self.runs), risk=risk, low=low, high=high,
        )  # fmt: skip
        if self.settled_breaches is None:
            return text
        return f"{text} " + tr(
            "That is from today's level; once it has settled, in {count:,}.", count=self.settled_breaches
        )

    @property
    def notes(self) -> Iterator[str]:
        if self.overdrawn:
            yield tr("In {runs} the mean use was above the highest supply.", runs=self._counted(self.overdrawn))
        if self.too_hopeful:
            yield tr("The model is too hopeful: the real use strayed further than it expects. Go by the replay.")
        elif self.model_risk > self.interval[1]:
            yield tr("The model is too gloomy for these weeks: their errors were smaller than those it was fitted to.")
        if (self.starts[-1] - self.starts[0]).days * DAY + self._steps < _NEARLY_A_YEAR:
            yield tr("The replay covers less than a year. The seasons that it misses may be worse.")

    @property
    def period_in_words(self) -> str:
        """Say which readings were replayed."""
        text = tr(
            "The replay's runs start from {first:%Y-%m-%d} to {last:%Y-%m-%d}.",
            first=self.starts[0],
            last=self.starts[-1],
        )
        left_out = tr("{runs} with long gaps left out.", runs=self._counted(self.skipped)) if self.skipped else ""
        return f"{text} {left_out}".strip()

    def as_json(self) -> dict[str, Any]:
        keys = ("runs", "breaches", "promised", "too_hopeful", "risk", "dry", "spilt", "skipped", "settled_breaches")
        times = [start.isoformat(timespec="minutes") for start in self.starts]
        return {key: getattr(self, key) for key in keys} | {
            "interval": list(self.interval),
            "starts": times,
            "breached": self.breached.tolist(),
        }

    @property
    def _steps(self) -> int:
        return int(self.levels.shape[1]) - 1

    def _counted(self, runs: int) -> str:
        return counted(runs, {WEEK: "week", DAY: "day"}.get(self._steps, "run"))


def replay(policy: Policy, risk: float, progress: Progress) -> Replayed:
    """Replay a policy, whose risk by the model is `risk`, on real readings.

    Runs follow one another, each from the start of the repeating lists. Each starts at the initial level or, under a
    posted table, where the last one ended. If the initial level is far worse than that, its risk is the one to give.
    """
    inputs, lags = policy.tank.inputs, len(policy.solution.grid.demand.recall)
    assert inputs.readings
    calendar = WEEK if inputs.first_day and not inputs.steps % WEEK else DAY if inputs.check_hours else 1
    use, cycle = inputs.readings.filled(), math.lcm(inputs.cycle, calendar)
    first = cycle * math.ceil((lags + use.skipped) / cycle) - use.skipped
    starts = np.arange(first, len(use.values) - inputs.steps + 1, cycle * math.ceil(inputs.steps / cycle))
    hours = starts[:, None] + np.arange(-lags, inputs.steps)
    kept = use.gaps[hours].mean(axis=1) <= _MOST_FILLED
    if not kept.any():
        raise InputError(
            "readings", tr("The readings hold no whole run of {steps:,} steps. Plan for fewer.", steps=inputs.steps)
        )
    demands = use.values[hours]
    runs, settled = policy.follow(demands, progress), None
    if inputs.posted:
        carried = _in_turn(policy, demands, progress)
        afresh, count = (int(each.breached[kept, -1].sum()) for each in (runs, carried))
        runs, settled = (runs, count) if afresh > count + max(count / 2, 0.05 * kept.sum(), 1) else (carried, None)
    levels, breached = runs.levels[kept], runs.breached[kept]
    at_breach = np.take_along_axis(levels, 1 + breached.argmax(axis=1)[:, None], axis=1)[breached[:, -1], 0]
    return Replayed(
        [use.time(start) for start in starts[kept].tolist()], levels, breached[:, -1], risk,
        dry=int(np.sum(at_breach < (inputs.lower + inputs.upper) / 2)), skipped=int(np.sum(~kept)),
        overdrawn=int(np.sum(demands[kept, lags:].mean(axis=1) > inputs.pump.max)), settled_breaches=settled,
    )  # fmt: skip


def _in_turn(policy: Policy, demands: Floats, progress: Progress) -> Runs:
    """Follow a policy through runs of which each starts at the level that the one before left."""
    inputs, runs, level = policy.tank.inputs, list[Runs](), None
    for row in demands:
        progress(len(runs) / len(demands))
        runs.append(policy.follow(row[None], silent, start=Start(level)))
        level = runs[-1].levels[:, -1].clip(inputs.lower, inputs.upper)
    return Runs(*map(np.concatenate, zip(*runs, strict=True)))
