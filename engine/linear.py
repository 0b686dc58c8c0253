"""Linear systems that are known only by what they do to a vector."""

from collections.abc import Callable

import numpy as np
from scipy.sparse.linalg import LinearOperator, gmres

from .arrays import Floats

_BASIS_NUMBERS = 20_000_000


def solve_linear(apply: Callable[[Floats], Floats], target: Floats, tolerance: float) -> Floats:
    """The x whose `apply(x)` is nearest the target, by GMRES. A singular system gives one of its solutions."""
    size = len(target)
    basis = max(10, min(150, _BASIS_NUMBERS // size))
    operator = LinearOperator((size, size), matvec=apply, dtype=float)
    return np.asarray(gmres(operator, target, rtol=tolerance, restart=basis, maxiter=600 // basis)[0])
