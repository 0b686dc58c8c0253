import numpy as np
import pytest

from engine.core.linear import solve_linear


@pytest.mark.parametrize("size", [1, 3, 40, 400])
def test_it_agrees_with_elimination(size):
    rng = np.random.default_rng(size)
    matrix, target = np.eye(size) + 0.9 * rng.normal(size=(size, size)) / size**0.5, rng.normal(size=size)
    assert solve_linear(matrix.__matmul__, target, 1e-13) == pytest.approx(np.linalg.solve(matrix, target), abs=1e-9)


def test_a_singular_system_gives_a_solution():
    matrix = np.eye(30) - np.roll(np.eye(30), 1, axis=0)
    target = matrix @ np.arange(30.0) ** 2
    assert matrix @ solve_linear(matrix.__matmul__, target, 1e-12) == pytest.approx(target)
    assert not solve_linear(matrix.__matmul__, 0 * target, 1e-12).any()
