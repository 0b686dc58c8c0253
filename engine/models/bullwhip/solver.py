"""The variance of each stage's orders, after Chen, Drezner, Ryan and Simchi-Levi.

A stage orders up to L times a moving average of n periods, plus a fixed safety stock. Its order is then

    q(t) = d(t) + (L/n)·(d(t) − d(t − n)),

a weighted sum of past demands. For independent demand, the variance grows by the sum of the squared weights.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import number
from ...core.units import Units
from .inputs import BullwhipInputs


@dataclass(frozen=True)
class BullwhipResult(Result[BullwhipInputs]):
    inputs: BullwhipInputs
    weights: list[Floats]
    """For each stage, the weight in its order of the customers' demand 0, n, 2n, … periods ago."""
    notes: tuple[str, ...] = ()

    @property
    def ratios(self) -> list[float]:
        """The variance of each stage's orders, as a multiple of the variance of demand."""
        return [float(each @ each) for each in self.weights]

    def headline(self, units: Units) -> str:
        return tr(
            "At the far end of the chain, orders swing {factor} times as widely as the customers' demand.",
            factor=number(self.ratios[-1] ** 0.5, 3),
        )

    def figures(self, units: Units) -> list[Figure]:
        ratio, meaning = self.ratios[-1], tr("The variance of the last stage's orders, over that of demand.")
        return [
            Figure("variance_ratio", tr("Variance ratio"), ratio, meaning=meaning),
            Figure("order_sd", tr("Sd of the last stage's orders"), self.inputs.sd * ratio**0.5, units.goods),
        ]

    def details(self) -> dict[str, Any]:
        return {"variance_ratios": self.ratios}


def solve_bullwhip(inputs: BullwhipInputs, progress: Progress = silent) -> BullwhipResult:
    progress(0)
    weights, covered = [np.ones(1)], 0
    for time in inputs.lead_times:
        covered = covered + time if inputs.shared_demand else time
        step = covered / inputs.window
        weights.append(np.convolve(weights[0 if inputs.shared_demand else -1], [1 + step, -step]))
    note = tr("Orders swing so widely that some are negative. The model counts those as returns.")
    result = BullwhipResult(inputs, weights[1:])
    return BullwhipResult(inputs, weights[1:], (note,) * (2 * inputs.sd * result.ratios[-1] ** 0.5 > inputs.mean))


def ratio_of_plan(result: BullwhipResult, inputs: BullwhipInputs, progress: Progress) -> float:
    """Return the variance ratio under other inputs. The rule is the plan, and has nothing to choose."""
    return solve_bullwhip(inputs, progress).ratios[-1]
