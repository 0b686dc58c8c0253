"""A closed form that comes near the exact walk once it has many steps. It starts at 0, and a step's sd is 1.

The first step is taken exactly. The rest is Brownian motion, by the method of images, between limits that are moved out
by Siegmund's correction, since a walk that is only seen after each step can cross a limit and return unseen.
"""

import math

import numpy as np
from scipy import special

from ....core.arrays import Floats

_OVERSHOOT = 0.5826  # −ζ(1/2) / √(2π)
_REACH = 7.5  # of the first step
_MOST_IMAGES = 40
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(28)


def diffuse_between(low: float, high: float, drift: float, steps: int) -> tuple[float, float]:
    """Return about the chances of staying inside and of a breach."""
    least, most = max(low - drift, -_REACH), min(high - drift, _REACH)
    if most <= least:
        return 0.0, 1.0
    scores = least + (most - least) * (_NODES + 1) / 2
    masses, at_once = _WEIGHTS * np.exp(-(scores**2) / 2), special.ndtr(low - drift) + special.ndtr(drift - high)
    masses *= (1 - at_once) / masses.sum()
    stays = _stays(low - _OVERSHOOT - drift - scores, high - low + 2 * _OVERSHOOT, drift, steps - 1)
    return float(masses @ stays), float(at_once + masses @ (1 - stays))


def _stays(lows: Floats, width: float, drift: float, time: int) -> Floats:
    """Return the chance that Brownian motion from 0 stays between each low limit and one `width` above it."""
    spread = math.sqrt(time)
    count = min(math.ceil(4 * spread / width) + 1, _MOST_IMAGES)
    shifts = 2 * width * np.arange(-count, count + 1.0)[:, None]
    sources = np.array([shifts + 0 * lows, shifts + 2 * lows])
    middle = np.abs(lows + width / 2 - sources - drift * time) / spread
    near, far = (special.log_ndtr(side * width / 2 / spread - middle) for side in (1, -1))
    added, taken = (np.exp(np.minimum(drift * sources + near, 50)) * -np.expm1(far - near)).sum(axis=1)
    return np.asarray(np.clip(added - taken, 0, 1))
