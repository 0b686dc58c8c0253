"""Linear systems that are known only by what they do to a vector.

This is Saad and Schultz's GMRES. scipy has one too, but importing it takes longer than most whole solves.
"""

import math
from collections.abc import Callable

import numpy as np

from .arrays import Floats

Operator = Callable[[Floats], Floats]
_BASIS_NUMBERS = 20_000_000
_MOST_STEPS = 600


def solve_linear(apply: Operator, target: Floats, tolerance: float) -> Floats:
    """The x whose `apply(x)` is nearest the target. A singular system gives one of its solutions."""
    steps = max(10, min(150, _BASIS_NUMBERS // len(target)))
    solution, residual, enough = np.zeros(len(target)), target, tolerance * float(np.linalg.norm(target))
    for _ in range(_MOST_STEPS // steps):
        if np.linalg.norm(residual) <= enough:
            break
        solution += _correction(apply, residual, min(steps, len(target)), enough)
        residual = target - apply(solution)
    return solution


def _correction(apply: Operator, residual: Floats, steps: int, enough: float) -> Floats:
    """Return the best x among the sums of r, apply(r), apply(apply(r)), and so on."""
    size = float(np.linalg.norm(residual))
    basis, images = np.empty((steps + 1, len(residual))), np.zeros((steps + 1, steps))
    basis[0] = residual / size
    # `normal` is at right angles to all images so far, so its first entry measures what they cannot reach.
    normal = np.ones(1)
    for count in range(1, steps + 1):
        known, image, column = basis[:count], apply(basis[count - 1]), images[:, count - 1]
        whole = np.linalg.norm(image)
        for _ in range(2):  # once is not enough in floating point
            shares = known @ image
            image = image - shares @ known
            column[:count] += shares
        column[count] = np.linalg.norm(image)
        if column[count] <= 1e-14 * whole:
            break
        basis[count] = image / column[count]
        normal = np.append(column[count] * normal, -normal @ column[:count])
        normal /= math.sqrt(normal @ normal)
        if size * abs(normal[0]) <= enough:
            break
    weights = np.linalg.lstsq(images[: count + 1, :count], size * np.eye(count + 1)[0], rcond=1e-15)[0]
    return np.asarray(weights @ basis[:count])
