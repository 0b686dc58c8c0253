"""What the combined forecast of an item amounts to, in a few words and in a sentence."""

import math
from typing import Literal, NamedTuple

import numpy as np

from ..core.arrays import Integers
from ..core.language import phrase, tr
from ..core.progress import Progress
from ..core.text import counted, joined, number
from .dormancy import dormant
from .forecasts import Forecasts

MethodKind = Literal["unsold", "dormant", "intermittent", "level"]
_TITLES: dict[MethodKind, str] = {
    "unsold": phrase("No sales"),
    "dormant": phrase("Stopped selling"),
    "intermittent": phrase("Intermittent demand"),
    "level": phrase("Smoothed level"),
}
_NOTICEABLE = 0.04  # the least sd of an index that is worth naming
_STEEP = 0.01  # and the least slope, as a share of the level


class Method(NamedTuple):
    kind: MethodKind
    per: str
    half_life: float
    """After how many periods a sale counts half as much in the level."""
    trend: bool
    weekly: bool
    """Whether weekdays differ or, with no dates, the periods of a cycle."""
    yearly: bool

    @property
    def title(self) -> str:
        features = joined(self._features()) if self._features() else ""
        return (
            tr("{method} with {features}", method=tr(_TITLES[self.kind]), features=features)
            if features
            else tr(_TITLES[self.kind])
        )

    @property
    def reason(self) -> str:
        """Why the item is forecast in this way."""
        if self.kind == "unsold":
            return tr("The history shows no sale, so none is forecast.")
        if self.kind == "dormant":
            return tr("It has gone without a sale for longer than its earlier pace explains, so none is forecast.")
        return tr(
            "{title}: smoothing methods are weighted by their recent errors on this item and on all items. In the "
            "mix that does best, a sale counts half as much after {periods}.",
            title=self.title,
            periods=counted(number(self.half_life, 1), self.per),
        )

    def _features(self) -> list[str]:
        if self.kind in ("unsold", "dormant"):
            return []
        cycle = tr("a weekday pattern") if self.per == "day" else tr("a repeating cycle")
        named = ((self.trend, tr("a damped trend")), (self.weekly, cycle), (self.yearly, tr("a yearly season")))
        return [name for present, name in named if present]


def methods(forecasts: Forecasts, items: Integers, origin: int, progress: Progress) -> list[Method]:
    """The method of each item of one block, as it stands at an origin."""
    key = ("methods", items.tobytes(), origin)
    return forecasts.remembered(key, lambda: _methods(forecasts, items, origin, progress), lambda made: 150 * len(made))


def _methods(forecasts: Forecasts, items: Integers, origin: int, progress: Progress) -> list[Method]:
    (describe, _, first), columns = forecasts.fitted(items, origin, progress)
    state = describe.state
    now, levels = state.fitted, state.levels
    stopped = dormant(state, np.full(len(items), origin - first), columns, 1)
    sales = state.selling[now, columns]
    kinds = np.select([sales == 0, stopped, sales < 0.7 * state.seen[now, columns]], [0, 1, 2], 3)
    trend = np.abs(levels.slope[now].sum(axis=0)) > _STEEP * levels.level[now].sum(axis=0)
    weekly = state.weekday[now : now + state.cycle, columns].std(axis=0) > _NOTICEABLE
    yearly = state.yearly_shapes(columns).std(axis=1) > _NOTICEABLE
    names = list(_TITLES)
    return [
        Method(names[kind], forecasts.timeline.per, math.log(0.5) / math.log1p(-pace), *flags)
        for kind, pace, *flags in zip(
            kinds.tolist(),
            levels.pace[columns].tolist(),
            trend[columns].tolist(),
            weekly.tolist(),
            yearly.tolist(),
            strict=True,
        )
    ]
