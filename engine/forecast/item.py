"""One item's forecast as people read it: by period, with its band, its seasons, its method and its errors."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.arrays import Floats, Integers
from ..core.errors import InputError
from ..core.inputs import LARGEST
from ..core.language import tr
from ..core.progress import Progress, part, silent
from ..demand.timeline import DAYS_IN, DemandTable, Timeline
from .adjustments import Adjustment
from .distribution import at_scores, gamma_quantiles, normal_scores
from .dormancy import dormant
from .forecasts import Forecasts
from .method import Method, methods
from .smoothing import ratio

MAX_HORIZON = 5_000
_BAND = normal_scores(np.array([0.1, 0.9]))


class Bands(NamedTuple):
    """A row for each item and a column for each period. Demand lies from `low` to `high` four times in five."""

    mean: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True, eq=False)
class ItemForecast:
    name: str
    timeline: Timeline
    history: Floats
    """NaN where demand is unknown. Period 0 is the first, and the forecast follows the last."""
    mean: Floats
    low: Floats
    high: Floats
    one_step: Floats
    """For each period of the history, its forecast from the periods before it alone; NaN where none was made."""
    weekday_shape: Floats | None
    """The index of each weekday from Monday or, with no dates, of each period of the cycle from the history's first."""
    yearly_shape: Floats | None
    """The index of each period of the year that follows the history."""
    method: Method

    @property
    def dates(self) -> NDArray[np.datetime64] | None:
        """The first day of each forecast period."""
        return self.timeline.dates(len(self.history) + np.arange(len(self.mean)))

    @property
    def errors(self) -> Floats:
        """Demand less its one-step forecast, with NaN where either is unknown."""
        return self.history - self.one_step


def forecast_bands(forecasts: Forecasts, items: Integers, horizon: int, progress: Progress = silent) -> Bands:
    """The forecast of one block of items for the periods after the history.

    The first period's band is the error model's. Later ones widen as the level may drift.
    """
    if not 1 <= horizon <= MAX_HORIZON:
        raise InputError("horizon", tr("Forecast from 1 to {most:,} periods.", most=MAX_HORIZON))
    end, ahead = forecasts.count, np.arange(horizon, dtype=np.float32)
    model = forecasts.error_model(end, 1, part(progress, 0, 0.7))
    (describe, _, first), columns = forecasts.fitted(items, end, part(progress, 0.7, 1))
    state, now = describe.state, np.full(len(items), end - first)
    plain, mean = forecasts.means(items, range(end, end + 1), horizon, silent)
    # A dormant item is forecast to sell nothing until the season in which it came back before.
    asleep = np.repeat(dormant(state, now, columns, 1)[:, None], horizon, axis=1)
    if len(rows := np.flatnonzero(asleep[:, 0])):
        later = (now[rows, None] + np.arange(horizon)).ravel()
        stopped = dormant(state, later, np.repeat(columns[rows], horizon), 1).reshape(len(rows), horizon)
        asleep[rows] = np.logical_and.accumulate(stopped, axis=1)
    mean = np.where(asleep & (mean <= plain), np.float32(0), mean)
    cases = describe(now, columns, 1)
    drift = np.minimum(1 + ahead * state.levels.pace[columns, None] ** 2, 2.5)
    variance = cases.dispersion[:, None] * mean * drift
    learnt = at_scores(model.quantiles(cases), _BAND) - at_scores(cases.first.astype(float), _BAND)
    carried = np.minimum(ratio(np.sqrt(variance), cases.scale[:, None]), 2) * (0.5 + 0.5 / (1 + ahead / 3))
    band = np.maximum(gamma_quantiles(mean, variance, _BAND) + learnt[:, None] * carried[..., None], 0)
    band = np.where(forecasts.whole[items, None, None], np.round(band), band)
    return Bands(mean.astype(float), np.minimum(band[..., 0], mean), np.maximum(band[..., 1], mean))


def forecast_item(forecasts: Forecasts, item: int, horizon: int, progress: Progress = silent) -> ItemForecast:
    """All that there is to show of one item of a history."""
    items, end, timeline = np.array([item]), forecasts.count, forecasts.timeline
    bands = forecast_bands(forecasts, items, horizon, part(progress, 0, 0.5))
    (describe, _, first), (column,) = forecasts.fitted(items, end, silent)
    state, weekdays = describe.state, None
    if state.cycle > 1 and state.selling[-1, column]:
        monday = timeline.start.weekday() if timeline.start and timeline.per == "day" else 0
        weekdays = np.roll(state.weekday[-state.cycle :, column].astype(float), end + monday)
        weekdays /= weekdays.mean() or 1
    one_step = np.full(end, np.nan)
    runs = list(forecasts.refits(recent_periods(forecasts, end)))
    for index, run in enumerate(runs):
        stage = part(progress, 0.5 + index / len(runs) / 2, 0.5 + (index + 1) / len(runs) / 2)
        one_step[run.start : run.stop] = forecasts.means(items, run, 1, stage)[1][:, 0]
    one_step[: first + 1 + int(np.argmax(state.seen[1:, column] > 0))] = np.nan
    return ItemForecast(
        forecasts.table.names[item], timeline, forecasts.table.values[:, item].astype(float),
        bands.mean[0], bands.low[0], bands.high[0], one_step, weekdays,
        state.yearly_shapes(np.array([column]))[0] if state.yearly.shape[1] > 1 else None,
        methods(forecasts, items, end, silent)[0],
    )  # fmt: skip


def forecast_series(
    values: ArrayLike, horizon: int, start: date | None = None, per: str | None = None,
    adjustments: Sequence[Adjustment] = (), progress: Progress = silent,
) -> ItemForecast:  # fmt: skip
    """The forecast of a bare series, with NaN for unknown. `per` is day, week, month or None; dates need one."""
    amounts = np.asarray(values, dtype=float).reshape(-1, 1)
    if np.any(np.abs(amounts) > LARGEST):
        raise InputError("history", tr("A value of the history is too large to be demand."))
    timeline = Timeline(per, start) if per in DAYS_IN else Timeline()
    known = np.maximum(amounts, 0).astype(np.float32).tobytes()
    return forecast_item(_forecasts_of(known, timeline, tuple(adjustments)), 0, horizon, progress)


@lru_cache(maxsize=1)
def _forecasts_of(amounts: bytes, timeline: Timeline, adjustments: tuple[Adjustment, ...]) -> Forecasts:
    """The latest series keeps its fits, so that another horizon does not fit it again."""
    values = np.frombuffer(amounts, np.float32).reshape(-1, 1).copy()
    return Forecasts(DemandTable(("",), values, np.zeros(len(values), dtype=bool), timeline), adjustments)


def recent_periods(forecasts: Forecasts, origin: int) -> range:
    """The periods on which forecasts are judged: the year before an origin, but no more than the later half."""
    end = min(origin, forecasts.count)
    return range(end - min(max(round(forecasts.timeline.year or 52), 24), end // 2), end)
