import numpy as np
import pytest
from scipy import stats

from engine import InputError, TankLimitsInputs, solve_tank_limits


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
