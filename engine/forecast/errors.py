"""The distribution of total demand over a span of periods, learnt from the errors of all items together.

A gamma distribution about the smoothed forecast gives first quantiles. A network then corrects them, from what was
known at the origin: how the candidates differ, the last sales, the silence since, and the size of past errors.
"""

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress, part
from .distribution import LEVELS
from .features import Cases, Describer
from .network import Network, train

SPANS = (1, 2, 3, 4, 5, 7, 10, 15, 24, 40)
ROWS = 15_000
SIDE = 1
STEPS = 300
NETS = 3
BLOCKS = 12
SHOW = 0
POWER = 0.7
RECENCY = 1.0
EPOCHS = 12
TRUST = 300


@dataclass(frozen=True)
class ErrorModel:
    networks: tuple[Network, ...]
    trust: float
    """How much of the networks' correction is applied. It nears 1 as the history grows."""

    def quantiles(self, cases: Cases) -> Floats:
        """The quantiles `LEVELS` of each case's total demand."""
        quantiles = cases.first.astype(float)
        for network in self.networks:
            quantiles += network(cases.features) * (cases.scale[:, None] * (self.trust / len(self.networks)))
        return np.asarray(np.maximum(np.sort(quantiles, axis=1), 0))


def training_spans(span: int, periods: int) -> tuple[int, ...]:
    """The spans to learn from: the nearest that so many periods hold often enough, and those on either side."""
    held = [each for each in SPANS if each <= periods / 4]
    nearest = min(range(len(held)), key=lambda index: abs(np.log(held[index] / span)), default=0)
    return tuple(held[max(nearest - SIDE, 0) : nearest + SIDE + 1])


def learn_errors(describe: Describer, spans: tuple[int, ...], progress: Progress) -> ErrorModel:
    """Train on spans that lie wholly in the fitted periods, recent ones more often."""
    state, random = describe.state, np.random.default_rng(0)
    fitted, parts = state.fitted, []
    for span in spans:
        progress(0)
        starts = slice(0, fitted - span + 1)
        missing = state.gap[span : fitted + 1] > span / 2
        known = state.seen[span : fitted + 1] - state.seen[starts]
        origins, items = np.nonzero((state.seen[starts] >= 2) & (known >= 0.7 * span) & ~missing)
        if not len(origins):
            continue
        odds = np.cumsum(0.5 ** ((fitted - origins) / (RECENCY * max(fitted, 50))))
        count = min(len(origins), ROWS)
        picked = np.searchsorted(odds, (np.arange(count) + random.random(count)) / count * odds[-1])
        origins, items = origins[picked], items[picked]
        cases = describe(origins, items, span)
        totals = (describe.filled[origins + span, items] - describe.filled[origins, items]).astype(np.float32)
        weights = (cases.scale / np.float32(span**0.6)) ** np.float32(POWER)
        parts.append(
            (cases.features, (totals[:, None] - cases.first) / cases.scale[:, None], weights, origins + span // 2)
        )
    evidence = float(state.seen[fitted].sum())
    if not parts or evidence < 60:
        return ErrorModel((), 0)
    features, targets, weights, times = map(np.concatenate, zip(*parts, strict=True))
    weights = np.minimum(weights, 30 * weights.mean())
    steps = int(min(STEPS, 20 + EPOCHS * evidence / 400))
    folds = (fitted - times) * BLOCKS // fitted % NETS
    networks, corrections = [], np.zeros(targets.shape)
    for fold in range(NETS):
        seen = folds != fold
        if not seen.any():
            return ErrorModel((), 0)
        stage = part(progress, fold / NETS, (fold + 1) / NETS)
        networks.append(train(features[seen], targets[seen], weights[seen], LEVELS, steps, fold, stage))
        corrections[~seen] = networks[-1](features[~seen])
    trusts = np.linspace(0, 1, 6)
    losses = [weights @ _pinball(targets - trust * corrections) for trust in trusts]
    if SHOW:
        print(np.round(np.array(losses) / losses[0], 3))
    return ErrorModel(tuple(networks), trusts[np.argmin(losses)] * evidence / (evidence + TRUST))


def _pinball(errors: Floats) -> Floats:
    return np.asarray((errors * (LEVELS - (errors < 0))) @ (LEVELS * (1 - LEVELS)) ** -0.5)
