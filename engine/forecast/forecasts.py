"""The forecasts of all items of a history, which know nothing of costs.

A forecast from an origin uses only earlier periods. Seasons and the error model are fitted at that origin or, in a
replay, at a refit shortly before it. What has been worked out is remembered, so keep a `Forecasts` while costs change.
"""

import threading
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, part, silent
from ..demand.history import Calendar
from ..demand.timeline import DemandTable
from .adjustments import EVENTS, Adjustment, Likeness, Marks, borrowed_histories, with_new_items
from .distribution import gamma_quantiles
from .dormancy import dormant
from .errors import ErrorModel, learn_errors, training_spans
from .events import Effects, event_effects
from .features import Describer
from .smoothing import Singles, ratio
from .state import Shared, State

T = TypeVar("T")
BLOCK_CELLS = 300_000  # periods × items that are smoothed at once
KEPT_YEARS = 6
_BYTES_A_CELL = 260
_REMEMBERED_BYTES = 400 * 2**20


class Outlook(NamedTuple):
    """What an order needs to know. There is a row for each origin and item, the items of one origin together."""

    means: Singles
    """The forecast of each period from the origin on."""
    total: Floats
    """The quantiles `distribution.LEVELS` of the demand of the lead time and one period more."""
    dispersion: Singles
    """The variance of one period's error over its mean."""
    dormant: Flags
    """Whether the item has stopped selling, and is not expected back within the span."""


class Fitted(NamedTuple):
    """Some items as they were seen with one fit. Row 0 of the state is the period `first` of the history."""

    describe: Describer
    effects: Effects
    first: int


class Forecasts:
    """Build this with `forecast_items`. Items are indexed as in `table.names`."""

    def __init__(
        self, table: DemandTable, adjustments: Sequence[Adjustment | Likeness] = (), calendar: Calendar | None = None
    ) -> None:
        if not table.values.size:
            raise InputError("history", tr("The history has no period to forecast from."))
        likenesses = [each for each in adjustments if isinstance(each, Likeness)]
        self.table = with_new_items(table, likenesses)
        self.timeline, self.count = table.timeline, len(table.values)
        self.marks = Marks(self.table, [each for each in adjustments if isinstance(each, Adjustment)])
        self.calendar = calendar
        self.notes = (*self.marks.notes(self.count), *((*calendar.data.notes, *calendar.notes) if calendar else ()))
        self._borrowed = borrowed_histories(self.table, likenesses)
        self.whole: Flags = np.asarray(~(self.table.values % 1 > 0).any(axis=0))
        self._kept = round(KEPT_YEARS * self.timeline.year) if self.timeline.per == "day" else 600
        self._memory: dict[tuple[Hashable, ...], tuple[Any, int]] = {}
        self._lock = threading.Lock()

    def blocks(self, items: Integers, periods: int = 0) -> list[Integers]:
        """The items in runs that are small enough to work on at once, for so many periods or the whole history."""
        size = max(BLOCK_CELLS // max(min(self.count, 2 * self._kept), periods), 1)
        return [items[start : start + size] for start in range(0, len(items), size)]

    def refits(self, origins: range) -> Iterator[range]:
        """The origins in runs that share a fit, which is made at the first of each run."""
        start = origins.start
        while start < origins.stop:
            end = min(start + max(min(start, self._kept) // 7, 3), origins.stop)
            yield range(start, end)
            start = end

    def outlook(self, items: Integers, origins: range, lead_time: int, horizon: int, progress: Progress) -> Outlook:
        """The outlook of one block of items over one run of origins, with `horizon` periods of means."""
        key = ("outlook", items.tobytes(), origins, lead_time, horizon)
        return self.remembered(
            key,
            lambda: self._outlook(items, origins, lead_time, horizon, progress),
            lambda made: sum(each.nbytes for each in made),
        )

    def error_model(self, origin: int, span: int, progress: Progress) -> ErrorModel:
        fitted = min(origin, self.count)
        spans = training_spans(span, min(fitted, self._kept))

        def learn() -> ErrorModel:
            sample = self._fit(self._sample(fitted), fitted, part(progress, 0, 0.2))
            return learn_errors(sample.describe, spans, part(progress, 0.2, 1))

        return self.remembered(("errors", fitted, spans), learn)

    def fitted(self, items: Integers, origin: int, progress: Progress) -> tuple[Fitted, Integers]:
        """A fit at `origin` that holds these items, and their columns in it."""
        fitted, everything = min(origin, self.count), np.arange(len(self.whole))
        if len(self.blocks(everything)) == 1:
            return self._fit(everything, fitted, progress), items
        return self._fit(items, fitted, progress), np.arange(len(items))

    def means(self, items: Integers, origins: range, horizon: int, progress: Progress) -> tuple[Singles, Singles]:
        """The forecasts by period, in the rows of an outlook: as smoothed, and after events and overrides."""
        (describe, effects, first), columns = self.fitted(items, origins.start, progress)
        when, which = np.repeat(np.array(origins), len(items)), np.tile(np.arange(len(items)), len(origins))
        plain = describe.state.means(when - first, columns[which], np.arange(horizon))
        means, periods = plain, range(origins.start, origins.stop + horizon)
        cells = (when - origins.start)[:, None] + np.arange(horizon), which[:, None]
        for kind, effect in effects.own.items():
            factor = effect[np.minimum(when, self.count) - first, columns[which]][:, None]
            means = np.where(self.marks.marked(kind, items, periods)[cells], means * factor, means)
        if self.marks.has("override") and origins.start >= self.count:
            typed = self.marks.values("override", items, periods)[cells]
            means = np.where(np.isnan(typed), means, typed)
        return plain, means

    def _outlook(self, items: Integers, origins: range, lead_time: int, horizon: int, progress: Progress) -> Outlook:
        model, span = self.error_model(origins.start, lead_time + 1, part(progress, 0, 0.6)), lead_time + 1
        (describe, _, first), columns = self.fitted(items, origins.start, part(progress, 0.6, 0.8))
        plain, means = self.means(items, origins, horizon, silent)
        progress(0.85)
        when, which = np.repeat(np.array(origins), len(items)) - first, np.tile(columns, len(origins))
        cases = describe(when, which, span)
        progress(0.9)
        total, wanted = model.quantiles(cases), means[:, :span].sum(axis=1)
        # What events and overrides take away scales the distribution. What they add comes with a spread of its own.
        added = np.maximum(wanted - plain[:, :span].sum(axis=1), 0)
        spread = np.minimum(ratio(cases.scale, cases.mean, otherwise=1), np.float32(0.4)) * added
        total = total * ratio(wanted - added, cases.mean, otherwise=1)[:, None] + gamma_quantiles(added, spread**2)
        stopped = dormant(describe.state, when, which, span) & (added == 0)
        # With nothing forecast, as on a closed day, nothing is needed.
        total[stopped | (wanted <= 0)] = 0
        means = np.where(stopped[:, None] & (means <= plain), np.float32(0), means)
        return Outlook(means, total, cases.dispersion, stopped)

    def _fit(self, items: Integers, fitted: int, progress: Progress) -> Fitted:
        def fit() -> Fitted:
            sample, first = self._sample(fitted), max(fitted - self._kept, 0)
            shared, common = (
                (None, None) if np.array_equal(items, sample) else self.shared(fitted, part(progress, 0, 0))
            )
            periods = range(first, min(self.count, fitted + self._kept))
            values, closed = self.table.values[first : periods.stop, items], self.table.closed[first : periods.stop]
            for place in np.flatnonzero(np.isin(items, list(self._borrowed))):
                values[:, place] = self._borrowed[items[place]][first : periods.stop]
            ordinary = np.where(self.marks.hidden(items, periods), np.float32(np.nan), values)
            day = self.timeline.label(first)
            timeline = replace(self.timeline, start=None if isinstance(day, int) else day)
            state = State(ordinary, closed, timeline, fitted - first, shared, progress)
            events = {kind: self.marks.marked(kind, items, periods) for kind in EVENTS if self.marks.has(kind)}
            for kind in ("stock_out", "one_off") if events else ():
                values[self.marks.marked(kind, items, periods)] = np.nan
            return Fitted(Describer(state), event_effects(state, values, closed, events, common), first)

        key = ("fit", items.tobytes(), fitted)
        return self.remembered(key, fit, lambda made: _BYTES_A_CELL * made.describe.state.one_step.size)

    def shared(self, fitted: int, progress: Progress) -> tuple[Shared, Effects]:
        """What all items have in common, as the first `fitted` periods show it."""

        def share() -> tuple[Shared, Effects]:
            describe, effects, _ = self._fit(self._sample(fitted), fitted, progress)
            return describe.state.shared, Effects({}, effects.common)

        return self.remembered(("shared", fitted), share)

    def _sample(self, fitted: int) -> Integers:
        """The items that stand for all: every one if they fit in a block, or else large ones more often."""

        def pick() -> Integers:
            everything = np.arange(len(self.whole))
            if len(self.blocks(everything)) == 1:
                return everything
            volumes = np.sqrt(self.volumes(fitted))
            return representatives(volumes, BLOCK_CELLS // max(min(fitted, self._kept), self.count // 4, 1))[0]

        return self.remembered(("sample", fitted), pick)

    def volumes(self, origin: int) -> Floats:
        """Each item's demand in the year, or the 52 periods, before an origin."""
        end = min(origin, self.count)
        recent = self.table.values[max(end - round(self.timeline.year or 52), 0) : end]
        return np.asarray(np.add.reduce(recent, axis=0, dtype=float, where=~np.isnan(recent)))

    def remembered(self, key: tuple[Hashable, ...], make: Callable[[], T], size: Callable[[T], int] = lambda _: 0) -> T:
        """What `make` gave for this key. Past a limit on bytes, the oldest fits are forgotten, and then the rest."""
        with self._lock:
            entry = self._memory.pop(key, None)
        if entry is None:
            made = make()
            entry = made, size(made)
        with self._lock:
            self._memory[key] = entry
            excess = sum(held for _, held in self._memory.values()) - _REMEMBERED_BYTES
            newest = next((each for each in reversed(self._memory) if each[0] == "fit"), key)
            for old in sorted(self._memory, key=lambda each: each[0] != "fit") if excess > 0 else ():
                if excess > 0 and self._memory[old][1] and old not in (key, newest):
                    excess -= self._memory.pop(old)[1]
        found: T = entry[0]
        return found


def forecast_items(
    calendar: Calendar, adjustments: Sequence[Adjustment | Likeness] = (), progress: Progress = silent
) -> Forecasts:
    """Fit all items of a history, for forecasts from its end."""
    forecasts = Forecasts(calendar.table(part(progress, 0, 0.1)), adjustments, calendar)
    forecasts.shared(forecasts.count, part(progress, 0.1, 1))
    return forecasts


def representatives(sizes: Floats, count: int) -> tuple[Integers, Floats]:
    """About `count` indices, picked in proportion to size, and how many each stands for. No chance is involved."""
    if not sizes.any():
        return np.arange(min(count, len(sizes))), np.ones(min(count, len(sizes)))
    chances = (sizes > 0).astype(float)
    if chances.sum() > count:
        chances = sizes / sizes.sum() * count
        for _ in range(20):
            chances = np.minimum(chances * count / chances.sum(), 1)
    ranked = np.argsort(-sizes, kind="stable")
    picked = np.sort(ranked[np.diff(np.floor(np.cumsum(chances[ranked]) + 0.5), prepend=0) > 0])
    return picked, 1 / chances[picked]
