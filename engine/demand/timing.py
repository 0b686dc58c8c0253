"""Learning the pattern from the times of sale."""

from functools import cached_property

import numpy as np

from ..core.arrays import Floats
from ..core.language import tr
from ..data.series import Series
from .history import Calendar
from .patterns import Pattern, Points, Start

ENOUGH_SALES = 50  # the share sold by any time is then known to about ±0.07


class PatternLearner:
    def __init__(self, calendar: Calendar) -> None:
        self._calendar = calendar
        self._parts = {"day": 24, "week": 28 if calendar.has_clock else 7}.get(calendar.per, 6)

    def learn(self, series: Series) -> tuple[Pattern, str]:
        """Return the item's own pattern, or the shop's if it sells too rarely, and a sentence that says which."""
        moments, sizes = self._calendar.timing(series)
        if len(moments) >= ENOUGH_SALES:
            return self._points(moments, sizes), tr(
                "The pattern comes from the times of its {count:,} sales.", count=len(moments)
            )
        if self._pooled:
            return (
                self._pooled,
                tr("Too few sales for a pattern of its own: it takes that of all items together."),
            )
        return Start(), tr("The file does not show when in a period sales come, so the textbook pattern is used.")

    @cached_property
    def _pooled(self) -> Points | None:
        moments, sizes = self._calendar.timing(None)
        return self._points(moments, sizes) if len(moments) else None

    def _points(self, moments: Floats, sizes: Floats) -> Points:
        sold = np.bincount((moments * self._parts + 1e-9).astype(int), sizes, self._parts)
        share = np.round(np.append(0, np.cumsum(sold)) / sold.sum(), 4)
        corners = np.concatenate([[True], share[2:] != share[:-2], [True]])
        time = np.round(np.linspace(0, 1, self._parts + 1), 6)
        return Points.parse({"time": time[corners], "share": share[corners]})
