"""What the views of the tank models share."""

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.chart import Chart, Mark, Role, band, level_lines
from ...core.language import phrase, tr
from ...core.text import capital
from ...core.units import Units

SOURCE = phrase(
    "The model is from T. Odanaka, “On Hamaker's inventory problem”. Hamaker sized the water tank of the Philips works "
    "in Eindhoven."
)
BREACH = phrase("A breach is a level at or beyond a limit, at the end of a step.")
RUNS = 400
_POINTS = 250  # of each path


def paths_chart(title: str, paths: Floats, limits: tuple[float, float], drawn: int, units: Units) -> Chart:
    """Return paths of a level between two limits. The first `drawn` are lines, and any more make a band."""
    steps, (lower, upper) = paths.shape[1] - 1, limits
    time = np.unique(np.linspace(0, steps, _POINTS).round().astype(int))
    marks, some = [level_lines(tr("Limits"), (0, steps), limits, "second", dashed=False)], paths[:drawn]
    if len(paths) > drawn:
        low, high = np.quantile(paths[:, time], [0.05, 0.95], axis=0)
        marks.append(band(tr("Middle 90% of {runs} runs", runs=len(paths)), time, low, high))
    breached = np.asarray(((some[:, 1:] <= lower) | (some[:, 1:] >= upper)).any(axis=1))
    kinds: list[tuple[str, Role, Flags]] = [
        (tr("Stays inside"), "main", ~breached),
        (tr("Breaches"), "error", breached),
    ]
    for name, role, chosen in kinds:
        if chosen.any():
            levels = np.pad(some[chosen][:, time], ((0, 0), (0, 1)), constant_values=np.nan)
            marks.append(Mark("line", name, np.tile(np.append(time, 0), len(levels)), levels.ravel(), role, thin=True))
    return Chart(title, tr("{periods} from now", periods=capital(units.periods)), units.goods, marks)
