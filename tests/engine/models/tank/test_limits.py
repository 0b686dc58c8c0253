import numpy as np
import pytest
from scipy import stats

from engine import InputError, TankLimitsInputs, solve_tank_limits
from engine.core.progress import silent
from engine.models.tank.limits import solver
from engine.project.scenario import Scenario


def solve(drift=0, steps=30, **question):
    flows = {"supply": {"mean": 50 + drift, "sd": 6}, "demand": {"mean": 50, "sd": 8}}
    return solve_tank_limits(TankLimitsInputs.parse({"steps": steps, "initial_level": 0, **flows, **question}))


@pytest.mark.parametrize(("drift", "holds", "verdict"), [(0, 0.961, "cautious"), (2, 0.850, "hopeful")])
def test_what_the_papers_limits_really_hold(drift, holds, verdict):
    result = solve(drift, confidence=0.95)
    assert result.paper_limits == pytest.approx((drift - 122.77, drift + 122.77), abs=0.01)
    assert result.paper_limits_hold == pytest.approx(holds, abs=5e-4)
    assert verdict in result.notes[0]


def test_one_step_is_a_normal_interval():
    result = solve(7, steps=1, confidence=0.9)
    assert (result.lower, result.upper) == pytest.approx(stats.norm(7, 10).interval(0.9), abs=0.02)


@pytest.mark.parametrize(
    ("drift", "steps", "confidence"), [(2, 30, 0.95), (-40, 12, 0.8), (0.5, 200, 0.5), (3, 4, 0.05)]
)
def test_the_limits_hold_in_a_simulation_and_none_as_narrow_hold_better(drift, steps, confidence):
    result = solve(drift, steps, confidence=confidence)
    paths = np.random.default_rng(1).normal(drift, 10, (40_000, steps)).cumsum(axis=1)
    assert np.all((paths > result.lower) & (paths < result.upper), axis=1).mean() == pytest.approx(
        confidence, abs=0.008
    )
    for shift in (-0.5, 0.5):
        moved = solve(drift, steps, lower=result.lower + shift, upper=result.upper + shift)
        assert moved.stay_probability < result.stay_probability


@pytest.mark.parametrize(
    ("question", "field"),
    [({"lower": 9, "upper": 5}, "upper"), ({"lower": 5, "upper": 9}, "initial_level"), ({}, "lower")],
)
def test_refusals(question, field):
    with pytest.raises(InputError) as caught:
        solve(**question)
    assert caught.value.field == field


@pytest.mark.parametrize("drift", [0, -1, 8, 300])
def test_many_steps_are_placed_by_the_closed_form_as_the_exact_search_would(monkeypatch, drift):
    result = solve(drift, 200, confidence=0.9)
    draft = solver.draft_limits(result.inputs, silent)
    monkeypatch.setattr(solver, "_MANY_STEPS", 10**9)
    searched = solve(drift, 200, confidence=0.9)
    assert result.stay_probability == pytest.approx(0.9, abs=1e-6) and draft.provisional
    assert result.upper - result.lower == pytest.approx(searched.upper - searched.lower, abs=0.05)
    assert (draft.lower, draft.upper) == pytest.approx((result.lower, result.upper), abs=10)


@pytest.mark.parametrize(
    ("supply", "question", "expected"),
    [
        (52, {"confidence": 0.95}, (102, 120, 1)),
        (50, {"confidence": 0.95}, (100, 100, 1)),
        (52, {"lower": 0, "upper": 121}, (0, 121, 1)),
        (52, {"lower": 0, "upper": 120}, (0, 120, 0)),
    ],
)
def test_with_no_spread_the_level_is_known(supply, question, expected):
    flows = {"supply": {"mean": supply, "sd": 0}, "demand": {"mean": 50, "sd": 0}}
    scenario = Scenario("", "tank_limits", {"steps": 10, "initial_level": 100, **flows, **question})
    result = scenario.solve()
    assert (result.lower, result.upper, result.stay_probability) == pytest.approx(expected)
    assert all(page.resolved(silent) for page in scenario.view(result).pages) and "is known" in result.notes[0]
