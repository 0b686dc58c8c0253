"""The distribution of total demand over a span of periods, learnt from the errors of all items together.

A gamma distribution about the smoothed forecast gives first quantiles. A network then corrects them, from what was
known at the origin: how the candidates differ, the last sales, the silence since, and the size of past errors.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.progress import Progress, part
from .distribution import LEVELS
from .features import Cases, Describer
from .network import Network, train
from .smoothing import Singles

SPANS = (1, 2, 3, 4, 5, 7, 10, 15, 24, 40)
CASES = 15_000  # of each span
STEPS = 400
FOLDS = 3
STRETCHES = 6  # of time, dealt out to the folds in turn
SIZE_WEIGHT = 0.85  # costs grow with the size of an error, so large items count for more, by this power
HALF_TRUSTED = 300  # known periods of all items together
_TRUSTS = np.linspace(0, 0.85, 6)  # the future differs from the past more than one fold does from another


@dataclass(frozen=True)
class ErrorModel:
    networks: tuple[Network, ...]
    trust: float
    """How much of the networks' correction is applied."""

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
    return tuple(held[max(nearest - 1, 0) : nearest + 2])


def learn_errors(describe: Describer, spans: tuple[int, ...], progress: Progress) -> ErrorModel:
    """One network for each fold of the fitted periods, trained on the other folds.

    Their correction is trusted as far as it helps on the periods that each had not seen, and less on a thin history.
    """
    fitted, random, parts = describe.state.fitted, np.random.default_rng(0), []
    evidence = float(describe.state.seen[fitted].sum())
    for span in spans if evidence >= HALF_TRUSTED / 5 else ():
        progress(0)
        if examples := _examples(describe, span, random):
            parts.append(examples)
    if not parts:
        return ErrorModel((), 0)
    features, targets, weights, times = map(np.concatenate, zip(*parts, strict=True))
    weights, folds = np.minimum(weights, 30 * weights.mean()), (fitted - times) * STRETCHES // fitted % FOLDS
    if (folds == folds[0]).all():
        return ErrorModel((), 0)
    networks, corrections = [], np.zeros(targets.shape, dtype=np.float32)
    steps = int(min(STEPS, 20 + 0.03 * evidence))
    for fold in range(FOLDS):
        seen, stage = folds != fold, part(progress, fold / FOLDS, (fold + 1) / FOLDS)
        networks.append(train(features[seen], targets[seen], weights[seen], LEVELS, steps, fold, stage))
        corrections[~seen] = networks[-1](features[~seen])
    losses = [weights @ _pinball(targets - trust * corrections) for trust in _TRUSTS]
    return ErrorModel(tuple(networks), _TRUSTS[np.argmin(losses)] * evidence / (evidence + HALF_TRUSTED))


class _Examples(NamedTuple):
    features: Singles
    targets: Singles
    """By how many sd the total exceeded each first quantile."""
    weights: Singles
    times: Integers


def _examples(describe: Describer, span: int, random: np.random.Generator) -> _Examples | None:
    """Spans that lie wholly in the fitted periods and are mostly known, the recent ones more often."""
    state = describe.state
    fitted, before = state.fitted, state.seen[: state.fitted - span + 1]
    ends = slice(span, fitted + 1)
    origins, items = np.nonzero(
        (before >= 2) & (state.seen[ends] - before >= 0.7 * span) & (state.gap[ends] <= span / 2)
    )
    if not (count := min(len(origins), CASES)):
        return None
    odds = np.cumsum(0.5 ** ((fitted - origins) / max(fitted, 50)))
    picked = np.searchsorted(odds, (np.arange(count) + random.random(count)) / count * odds[-1])
    origins, items = origins[picked], items[picked]
    cases = describe(origins, items, span)
    totals = (describe.filled[origins + span, items] - describe.filled[origins, items]).astype(np.float32)
    weights = (cases.scale / np.float32(span**0.6)) ** np.float32(SIZE_WEIGHT)
    return _Examples(
        cases.features, (totals[:, None] - cases.first) / cases.scale[:, None], weights, origins + span // 2
    )


def _pinball(errors: Floats) -> Floats:
    return np.asarray((errors * (LEVELS - (errors < 0))) @ (LEVELS * (1 - LEVELS)) ** -0.5)
