"""The computed policy on readings that really happened: promised beside observed breaches."""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import counted, number
from .policy import Policy


class Replayed(NamedTuple):
    runs: int
    breaches: int
    promised: float
    """The number of runs with a breach that the model expects."""
    skipped: int
    levels: Floats

    @property
    def too_hopeful(self) -> bool:
        """Whether so many breaches would come by chance less than one time in forty."""
        return bool(self.breaches and special.bdtrc(self.breaches - 1, self.runs, self.promised / self.runs) < 0.025)

    def in_words(self) -> str:
        promised = number(self.promised, 2) if self.promised >= 0.01 else tr("next to none")
        runs = counted(self.runs, "run")
        parts = [
            tr(
                "On real readings, {breaches:,} of {runs} had a breach, where the model promised {promised}.",
                breaches=self.breaches,
                runs=runs,
                promised=promised,
            )
        ]
        if self.too_hopeful:
            parts.append(
                tr(
                    "The model is too hopeful: real errors last longer, or are larger. Leave more room than it asks "
                    "for."
                )
            )
        elif special.bdtr(self.breaches, self.runs, self.promised / self.runs) < 0.025:
            parts.append(
                tr("The model is too gloomy for these weeks: their errors were smaller than those it was fitted to.")
            )
        if self.skipped:
            parts.append(tr("{runs} with long gaps left out.", runs=counted(self.skipped, "run")))
        return " ".join(parts)


def replay(policy: Policy, risk: float, progress: Progress) -> Replayed:
    """Replay a policy on real readings.

    Runs follow one another. Each starts afresh at the initial level, at the start of the repeating lists.
    """
    inputs, lags = policy.solution.grid.inputs, len(policy.solution.grid.demand.weights)
    assert inputs.readings
    use = inputs.readings.filled()
    cycle = len(inputs.forecast.constant if inputs.forecast else inputs.demand or ())
    first = cycle * math.ceil((lags + use.skipped) / cycle) - use.skipped
    starts = np.arange(first, len(use.values) - inputs.steps + 1, cycle * math.ceil(inputs.steps / cycle))
    hours = starts[:, None] + np.arange(-lags, inputs.steps)
    kept = use.gaps[hours].mean(axis=1) <= 0.1
    if not kept.any():
        raise InputError(
            "readings", tr("The readings hold no whole run of {steps:,} steps. Plan for fewer.", steps=inputs.steps)
        )
    runs = policy.follow(use.values[hours[kept]], progress)
    count = len(runs.levels)
    return Replayed(count, int(runs.breached[:, -1].sum()), risk * count, len(starts) - count, runs.levels)
