"""The effect of holidays and promotions: what past ones sold, over what was forecast without them."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags
from .adjustments import Kind
from .smoothing import Singles, ratio, running_totals
from .state import State

MOST = 50.0


class Effects(NamedTuple):
    """The factor of each kind of event, as it was known when each period opened."""

    own: Mapping[Kind, Singles]
    common: Mapping[Kind, Singles]
    """That of all items together, as one column."""


def event_effects(
    state: State, values: Singles, closed: Flags, events: Mapping[Kind, Flags], shared: Effects | None
) -> Effects:
    """An item's own factor is shrunk towards the common one, the more so the less it has sold in such events."""
    own, common = {}, {}
    for kind, marked in events.items():
        seen = marked & (~np.isnan(values) | closed[:, None]) & (state.seen[:-1] > 0) & (state.one_step > 0)
        sold, usual = (
            running_totals(np.where(seen, each, 0)).astype(np.float32)
            for each in (np.nan_to_num(values), state.one_step)
        )
        pooled = ratio(sold.sum(axis=1, keepdims=True), usual.sum(axis=1, keepdims=True), otherwise=1)
        common[kind] = shared.common[kind] if shared else np.minimum(pooled, MOST)
        weight = 10 * state.noise + np.float32(1e-6)
        own[kind] = np.minimum(ratio(sold + weight * common[kind], usual + weight, otherwise=1), MOST)
    return Effects(own, common)
