"""Paths of a level between two limits."""

import numpy as np

from engine.core.arrays import Floats
from engine.core.language import tr

from ...plots.plot import Plot

_POINTS = 250  # of each path


def draw_fan(plot: Plot, paths: Floats, lower: float, upper: float, runs: int, band: bool = True) -> None:
    """Those of the first `runs` that breach are marked."""
    steps = paths.shape[1] - 1
    time = np.unique(np.linspace(0, steps, _POINTS).round().astype(int))
    if band:
        low, high = np.quantile(paths[:, time], [0.05, 0.95], axis=0)
        plot.band(tr("Middle 90% of {count} runs", count=len(paths)), time, low, high, "main")
    some = paths[:runs]
    breached = ((some[:, 1:] <= lower) | (some[:, 1:] >= upper)).any(axis=1)
    for name, role, chosen in ((tr("Stays inside"), "main", ~breached), (tr("Breaches"), "error", breached)):
        if chosen.any():
            levels = np.pad(some[chosen][:, time], ((0, 0), (0, 1)), constant_values=np.nan)
            plot.line(name, np.tile(np.append(time, 0), len(levels)), levels.ravel(), role, width=1)
    plot.line(tr("Limits"), [0, steps, 0, 0, steps], [lower, lower, np.nan, upper, upper], "second")
