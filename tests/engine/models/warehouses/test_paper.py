"""The paper's closed forms for a constant rate, and its procedure."""

from itertools import combinations_with_replacement, pairwise

import numpy as np
import pytest
from support.chains import BASE, costs_of, draw_chain, solve

from engine import InputError

A, TAU, N, K, W = 12, 3.1, 13, [4, 8, 11], [900, 240, 60]
T = N * TAU + W[2] / A
GIVEN = {"deliveries": N, "interval": TAU, "refill_at": K}


def test_equations_11_to_13():
    last, gaps = K[-1], [(k, after - k) for k, after in pairwise(K)]
    first = W[0] * T - A * (last - 1) * TAU * T + A * TAU**2 * (last**2 - K[0] - sum(k * gap for k, gap in gaps))
    squares = N * (N + 1) - K[0] * (K[0] - 1) - sum(gap * (gap + 1) for _, gap in gaps) - (last - 1) * last
    second = W[1] * T + A / 2 * TAU**2 * squares - A * (N - last + 1) * TAU * T
    third = W[2] * T - A / 2 * N * (N + 1) * TAU**2 - A / 2 * T**2 + A * N * TAU * T
    split = solve(**GIVEN, holding_costs=[1, 1, 1]).plan.cost_split
    assert split[2:] == pytest.approx(np.array([first, second, third]) / T)


@pytest.mark.parametrize("shift", [-1, 1])
def test_equations_14_and_15(shift):
    moved = solve(**GIVEN | {"refill_at": [*K[:-1], K[-1] + shift]})
    saving = A * TAU / T * (0.2 - 0.1) * shift * ((2 * K[-1] - K[-2] + shift) * TAU - T)
    assert solve(**GIVEN).average_cost - moved.average_cost == pytest.approx(saving)


def test_each_step_saves_what_the_lemma_says_and_names_its_case():
    paper, cases = solve(**GIVEN).paper, set()
    for before, step in zip([paper.start, *(step.refill_at for step in paper.steps)], paper.steps, strict=False):
        marks = [1, *before, T / TAU]
        ahead, behind = marks[step.first] - marks[step.first - 1], marks[step.last + 1] - marks[step.last]
        assert step.saving == pytest.approx(A * TAU**2 * 0.1 / T * (1 + step.shift * (ahead - behind)))
        cases.add((step.first, step.last, step.shift, step.case))
    known = {(1, 1): "Lemma 1 (i|ii)", (2, 2): "Lemma 1 (iii|iv)", (3, 3): "Lemma 1 (v|vi)",
             (1, 2): "Corollary 1 (iii|iv)", (2, 3): "Corollary 1 (v|vi)",
             (1, 3): "Corollary 1 (vii|viii)"}  # fmt: skip
    assert len(cases) > 1
    for first, last, shift, case in cases:
        name, options = known[first, last].rstrip(")").split("(")
        assert case == f"{name}({options.split('|')[shift < 0]})"


def test_the_procedure_can_get_stuck():
    stuck = {"capacities": [235, 195, 50], "demand_rate": {"kind": "constant", "rate": 10}}
    paper = solve(**stuck, deliveries=8, interval=3.85, refill_at=[2, 3, 7]).paper
    assert (paper.steps, paper.best) == ((), (2, 3, 4))
    assert paper.best_cost < paper.average_cost


@pytest.mark.parametrize("seed", range(40))
def test_every_step_holds_and_no_shift_saves_at_the_end(seed):
    raw = draw_chain(seed, most=14)
    try:
        result = solve(**raw)
    except InputError:
        result = solve(**(raw := BASE | {"deliveries": 10 + seed, "interval": 2}))
    paper, count, interval = result.paper, result.deliveries, np.array([result.interval])
    path = [paper.start, *(step.refill_at for step in paper.steps)]
    costs = np.concatenate(list(costs_of(raw, count, interval, path, 1e-9)))
    assert costs == pytest.approx([paper.start_cost, *(step.average_cost for step in paper.steps)], rel=1e-7)
    shifted = [
        [k + shift * (first <= at <= last) for at, k in enumerate(path[-1])]
        for first, last in combinations_with_replacement(range(len(path[-1])), 2)
        for shift in (-1, 1)
    ]
    valid = [each for each in shifted if all(np.diff([1, *each, count + 1]) > 0)]
    assert all(cost >= costs[-1] * (1 - 1e-9) for cost in costs_of(raw, count, interval, valid))
    assert paper.best_cost <= paper.average_cost * (1 + 1e-9)
