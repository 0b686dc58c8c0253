"""A forecast of the total demand over a span, described in figures that do not depend on the item's size."""

from typing import NamedTuple

import numpy as np

from ..core.arrays import Integers
from .distribution import gamma_quantiles
from .smoothing import Singles, discounted_sums, ratio, running_totals
from .state import State

LAGS = 6
CORR = 0.08
DROP=(11,16)
FAST=.3
LIVES=[[15],[150]]


class Cases(NamedTuple):
    """A row for each pair of origin and item."""

    features: Singles
    first: Singles
    """The quantiles before the correction."""
    scale: Singles
    mean: Singles
    dispersion: Singles


class Describer:
    """Describes a forecast, for the network, in figures that do not depend on the item's size."""

    def __init__(self, state: State) -> None:
        self.state = state
        amounts, known = state.sales.amounts, state.sales.known
        scored = known * (state.seen[:-1] > 0)
        errors = (amounts - state.one_step) * scored
        lives = np.array(LIVES, dtype=np.float32)
        selling = (amounts > 0).astype(np.float32)
        stacked = np.stack([known, amounts, selling, np.sqrt(amounts), errors**2, np.abs(errors), errors,
                            (amounts + state.one_step) / 2 * scored], axis=1)  # fmt: skip
        self._sums = discounted_sums(stacked[:, :, None], lives)
        self._errors = np.vstack([np.zeros((LAGS, amounts.shape[1]), dtype=np.float32), errors])
        self.filled = running_totals(np.where(known > 0, amounts, state.one_step))
        self._amounts = np.vstack([np.zeros((3, amounts.shape[1]), dtype=np.float32), amounts])

    def __call__(self, origins: Integers, items: Integers, span: int, lead: int = 0) -> Cases:
        state, ahead = self.state, np.arange(lead, lead + span)
        now = np.minimum(origins, state.count)
        weekday, yearly = state.indices(origins, items, ahead)
        mean = state.combined(origins, items, ahead, weekday, yearly).sum(axis=1)
        exposure = np.einsum("rk,rkf->rf", weekday, yearly)
        candidates = state.levels.candidates[now, :, :, items] * exposure[:, :, None]
        known, sold, selling, roots, squares, absolute, bias, volume = self._sums[now, :, :, items].transpose(1, 0, 2)
        seen, rate = state.seen[now, items].astype(np.float32), ratio(sold, known)
        size = ratio(sold[:, 1], selling[:, 1])
        doubt = 1 / (seen**2 + 1)
        dispersion = (ratio(squares, volume) * np.array([FAST, 1-FAST], dtype=np.float32)).sum(axis=1) + doubt * size
        variance = dispersion * mean * np.float32(1 + CORR * (span - 1)) * (1 + span / (seen + span))
        scale = np.sqrt(variance + np.float32(0.03) * dispersion * candidates[:, 0, -1]) + np.float32(1e-9)
        floor = (np.float32(0.3) * scale + np.float32(0.02) * mean)[:, None]

        def beside(totals: Singles) -> Singles:
            return np.asarray(np.arcsinh((totals - mean[:, None]) / scale[:, None]))

        one_sd = np.sqrt(dispersion * rate[:, 1])[:, None] + np.float32(1e-9)
        days = weekday.sum(axis=1)
        back = now[:, None] - span * np.arange(17)
        blocks = -np.diff(self.filled[back.clip(0), items[:, None]], axis=1).astype(np.float32)
        blocks = np.where(state.seen[back[:, 1:].clip(0), items[:, None]] > 0, blocks, mean[:, None])
        silence = state.silence[now, items]
        columns = [
            beside(candidates[:, min(1, candidates.shape[1] - 1)]),
            beside(candidates[:, :, 2]),
            beside(candidates[:, :, 4]),
            beside(blocks[:, :3]),
            beside(ratio(roots, known) ** 2 * days[:, None]),
            np.arcsinh(self._errors[now[:, None] + np.arange(LAGS), items[:, None]] / one_sd),
            ratio(selling, known),
            np.log(ratio(squares, known) / one_sd**2 + np.float32(0.05)),
            ratio(absolute, known) / one_sd,
            ratio(bias, known) / one_sd,
            state.shared.surprise[now],
            np.log(state.shared.dates[state.in_table(origins[:, None] + ahead), 0].mean(axis=1) + np.float32(0.1)),
            np.log((mean + floor[:, 0]) / scale),
            np.log((size + floor[:, 0]) / scale),
            np.log1p(rate[:, 1]),
            np.log1p(silence),
            np.log1p(silence * ratio(selling[:, 1], known[:, 1])),
            np.log1p(state.gap[now, items]),
            1 / np.sqrt(seen + 1),
            days / span,
            np.full((len(now), 2), [np.log(span), 1 / span], dtype=np.float32),
            beside(np.sort(blocks, axis=1)[:, [3, 8, 13, 14, 15]]),
            np.log(ratio(absolute, known)[:, 1] * np.float32(np.sqrt(span)) / scale + np.float32(0.05)),
            beside(self._amounts[now[:, None] + np.arange(3), items[:, None]] * span),
        ]
        return Cases(np.column_stack([c for i,c in enumerate(columns) if i not in DROP]), gamma_quantiles(mean, variance), scale, mean, dispersion)


