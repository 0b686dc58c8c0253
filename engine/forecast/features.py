"""A forecast of the total demand over a span, described in figures that do not depend on the item's size."""

from typing import NamedTuple

import numpy as np

from ..core.arrays import Integers
from .distribution import gamma_quantiles
from .smoothing import Singles, discounted_sums, ratio, running_totals
from .state import State

LAGS = 6
SPANS_BACK = 16
CORRELATION = 0.08  # of the errors of any two periods, until the error model knows better
_HALF_LIVES = np.array([[15], [150]], dtype=np.float32)
_MIX = np.array([0.3, 0.7], dtype=np.float32)


class Cases(NamedTuple):
    """A row for each pair of origin and item."""

    features: Singles
    first: Singles
    """The quantiles of a gamma distribution, which the error model corrects."""
    scale: Singles
    """About its sd."""
    mean: Singles
    dispersion: Singles
    """The variance of one period's error over its mean."""


class Describer:
    """Gives the cases of a state, at any origins."""

    def __init__(self, state: State) -> None:
        self.state = state
        amounts, known = state.sales.amounts, state.sales.known
        scored = known * (state.seen[:-1] > 0)
        errors, volume = (amounts - state.one_step) * scored, (amounts + state.one_step) / 2 * scored
        series = [state.exposure, amounts, amounts > 0, np.sqrt(amounts), errors**2, np.abs(errors), errors, volume]
        self._sums = discounted_sums(np.stack(series, axis=1)[:, :, None], _HALF_LIVES)
        self._errors = np.pad(errors, ((LAGS, 0), (0, 0)))
        self.filled = running_totals(np.where(known > 0, amounts, state.one_step))
        """The running total of demand, with the forecast in place of what is unknown."""

    def __call__(self, origins: Integers, items: Integers, span: int) -> Cases:
        state, ahead = self.state, np.arange(span)
        now, column = np.minimum(origins, state.count), items[:, None]
        weekday, yearly = state.indices(origins, items, ahead)
        mean, days = state.combined(origins, items, ahead, weekday, yearly).sum(axis=1), weekday.sum(axis=1)
        exposure = (weekday * yearly[:, :, min(1, yearly.shape[2] - 1)]).sum(axis=1)
        candidates = state.levels.candidates[now, :, items] * exposure[:, None]
        known, sold, selling, roots, squares, absolute, bias, volume = self._sums[now, :, :, items].transpose(1, 0, 2)
        seen, rate = state.seen[now, items].astype(np.float32), ratio(sold[:, 1], known[:, 1])
        size = ratio(sold[:, 1], selling[:, 1])
        dispersion = (ratio(squares, volume) * _MIX).sum(axis=1) + size / (seen**2 + 1)
        variance = dispersion * mean * (1 + CORRELATION * (span - 1)) * (1 + span / (seen + span))
        scale = np.sqrt(variance + 0.03 * dispersion * rate * days) + 1e-9
        one_sd, floor = np.sqrt(dispersion * rate)[:, None] + 1e-9, 0.3 * scale + 0.02 * mean
        back = (now[:, None] - span * np.arange(SPANS_BACK + 1)).clip(0)
        earlier = -np.diff(self.filled[back, column], axis=1).astype(np.float32)
        earlier = np.where(state.seen[back[:, 1:], column] > 0, earlier, mean[:, None])
        last_year = (origins[:, None] + ahead - round(state.year) + LAGS).clip(0, now[:, None] + LAGS - 1)
        # Other guesses at the total: by each half-life, with the season of all items, and from the spans before.
        guesses = [
            candidates,
            earlier[:, :3],
            np.sort(earlier, axis=1)[:, [3, 8, 13, 14, 15]],
            ratio(roots, known) ** 2 * days[:, None],
            self.filled[now, items].astype(np.float32) / np.maximum(seen, 1) * span,
        ]
        features = [
            np.arcsinh((np.column_stack(guesses) - mean[:, None]) / scale[:, None]),
            np.arcsinh(self._errors[now[:, None] + np.arange(LAGS), column] / one_sd),
            np.arcsinh(self._errors[last_year, column].sum(axis=1) / scale) * (state.year > 0),
            np.log(ratio(squares, known) / one_sd / one_sd + 0.05),
            ratio(absolute, known) / one_sd,
            ratio(bias, known) / one_sd,
            np.log(ratio(absolute[:, 1], known[:, 1]) * span**0.5 / scale + 0.05),
            state.shared.surprise[now],
            ratio(selling, known),
            np.log(np.column_stack([mean + floor, size + floor]) / scale[:, None]),
            np.log1p(np.column_stack([rate, state.silence[now, items], state.gap[now, items]])),
            1 / np.sqrt(seen + 1),
            days / span,
            np.full(len(now), 2 * np.log(span), dtype=np.float32),
        ]
        return Cases(np.column_stack(features), gamma_quantiles(mean, variance), scale, mean, dispersion)
