import numpy as np
import pytest
from scipy import stats
from support.tanks import draw_tank, made_up_use, simulate, solve

from engine import InputError
from engine.models.tank.control.fitting import fit_readings
from engine.models.tank.readings import Readings

FREE = {"min": -500, "max": 500}


def least_outside(distribution):
    starts = np.linspace(0, 60, 6001)
    return (distribution.cdf(starts) + distribution.sf(starts + 80)).min()


@pytest.mark.parametrize("sd", [6.5, 9, 14, 30])
def test_a_free_supply_leaves_1_less_q_to_the_n(sd):
    result = solve(demand={"kind": "normal", "mean": 300, "sd": sd}, supply=FREE)
    assert result.breach_probability == pytest.approx(-np.expm1(8 * np.log1p(-2 * stats.norm.sf(40 / sd))), rel=0.005)
    assert result.first_supply == pytest.approx(300 + 50 - 45, abs=0.1)


def test_the_best_interval_of_a_skewed_law_and_of_whole_units():
    escapes = least_outside(stats.gamma(4, scale=15))
    skewed = solve(demand={"kind": "gamma", "mean": 60, "sd": 30}, supply=FREE)
    assert skewed.breach_probability == pytest.approx(1 - (1 - escapes) ** 8, rel=0.005)
    held = np.convolve(stats.poisson.pmf(np.arange(99), 20), np.ones(20)).max()
    whole = solve(demand={"kind": "poisson", "mean": 20}, supply={"min": 0, "max": 60}, upper=30, initial_level=20)
    assert whole.breach_probability == pytest.approx(1 - held**8, rel=1e-9)


def test_a_forecast_that_the_supply_can_follow_is_exact():
    forecast = {"weights": [0.4, 0.2], "constant": 20, "recent": [50, 70], "error_sd": 7}
    result = solve(demand=None, forecast=forecast, supply=FREE)
    assert result.breach_probability == pytest.approx(16 * stats.norm.sf(40 / 7), rel=0.005)
    assert (result.first_supply, result.approximate) == (pytest.approx(59, abs=0.1), False)
    assert solve(demand=None, forecast=forecast).approximate


@pytest.mark.parametrize("seed", [*range(2, 28), 32, 35, 38, 41])
def test_each_criterion_agrees_with_a_simulation(seed):
    try:
        result = solve(**draw_tank(seed))
    except InputError as error:
        assert "The pump" in error.message
        return
    promised = result.breach_probability, result.expected_adjustments, result.expected_cost
    for seen, figure, share in zip(simulate(result, 60_000), promised, (0.012, 0.025, 0.003), strict=True):
        if figure is not None:
            assert seen.mean() == pytest.approx(figure, abs=share * figure + 4 * seen.std() / 245 + 2e-4)


@pytest.mark.parametrize("seed", range(12))
def test_the_dead_band_theorem(seed):
    """(3.6): nothing is done in one band, and outside it the level is brought to one target."""
    rng = np.random.default_rng(seed)
    result = solve(
        demand={"kind": str(rng.choice(["normal", "gamma"])), "mean": 200, "sd": rng.uniform(10, 18)},
        supply=FREE | {"nominal": 200},
        adjustment_cost=1,
        criterion={"kind": "weighted", "weight": rng.uniform(0.05, 0.4)},
        steps=int(rng.integers(1, 9)),
    )
    first, (low, high) = result.optimum.solution.first, result.keep_between
    inside = (first.levels >= low) & (first.levels <= high)
    assert (first.supply[0, inside] == 200).all()
    targets = (first.levels + first.supply[0] - 200)[~inside]
    assert np.ptp(targets) < 0.5 and low < targets.mean() < high


def test_more_adjustments_never_raise_the_risk():
    risks = [
        solve(criterion={"kind": "budget", "adjustments": most}).breach_probability for most in (0, 1, 3, 8, 10**9)
    ]
    assert risks == sorted(risks, reverse=True) and risks[-1] == pytest.approx(solve().breach_probability, rel=1e-3)


def test_the_cheapest_size_is_the_one_whose_breach_cost_is_implied():
    sizes = solve(economics={"capacity_cost": 2, "risk": 0.001}).economics
    size = sizes.size_for_risk
    assert solve(upper=10 + size, initial_level=10 + size * 35 / 80).breach_probability == pytest.approx(
        0.001, rel=0.03
    )
    priced = solve(economics={"capacity_cost": 2, "breach_cost": sizes.implied_breach_cost}).economics
    assert priced.best_size == pytest.approx(size, rel=0.02)


def test_a_fitted_model_keeps_its_promise_until_the_use_changes():
    values = made_up_use(420)
    tank = {"demand": None, "lower": 0, "upper": 6500, "initial_level": 3250, "steps": 24, "review_every": 12}
    tank["supply"] = {"min": 1000, "max": 2000, "step": 50}
    fit = fit_readings(Readings.parse({"start": "2024-01-01", "values": values}), 0).inputs
    assert (fit["forecast"]["weights"][0], fit["forecast"]["error_sd"]) == pytest.approx((0.9, 30), rel=0.1)
    assert not solve(**tank, **fit).replayed.too_hopeful
    values[-2000:] = [1.3 * value for value in values[-2000:]]
    later = fit_readings(Readings.parse({"start": "2024-01-01", "values": values}), 0).inputs
    assert later["forecast"] == fit["forecast"]
    assert "too hopeful" in solve(**tank, **later).notes[-1]


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"upper": 5}, "upper", "crossed"),
        ({"initial_level": 95}, "initial_level", "outside"),
        ({"supply": {"min": 0, "max": 20}}, "supply.max", "never keep up"),
        ({"supply": {"min": 100, "max": 200}}, "supply.min", "low enough"),
        ({"supply": FREE, "adjustment_cost": 1}, "supply.nominal", "usual supply"),
        ({"demand": {"kind": "poisson", "mean": 1e12}}, "upper", "units"),
        ({"steps": 10**6}, "steps", "5,000"),
        ({"steps": 5000, "criterion": {"kind": "budget", "adjustments": 4000}}, "criterion.adjustments", "limit"),
        (
            {"demand": None, "forecast": {"weights": [1, 2], "recent": [1], "error_sd": 1}},
            "forecast.recent",
            "2 demands",
        ),
        (
            {"demand": None, "steps": 99, "forecast": {"weights": [9], "recent": [1], "error_sd": 1}},
            "forecast.weights",
            "bound",
        ),
    ],
)
def test_a_refusal_names_its_cause(changes, field, words):
    with pytest.raises(InputError, match=words) as caught:
        solve(**changes)
    assert caught.value.field == field


@pytest.mark.parametrize(
    ("distribution", "escapes"),
    [
        ({"kind": "exponential", "mean": 5}, np.exp(-16)),
        ({"kind": "exponential", "mean": 17}, np.exp(-80 / 17)),
        ({"kind": "gamma", "mean": 200 / 9, "sd": 40 / 3}, least_outside(stats.gamma(25 / 9, scale=8))),
        ({"kind": "uniform", "low": 3.3, "high": 84.1}, 0.8 / 80.8),
        ({"kind": "uniform", "low": 3.3, "high": 83.2}, 0),
        ({"kind": "normal", "mean": 8, "sd": 16}, stats.norm.sf(4.5)),
    ],
)
def test_a_law_with_an_edge_puts_the_best_supply_on_a_corner(distribution, escapes):
    result = solve(demand=distribution, supply=FREE, initial_level=45.123)
    assert result.breach_probability == pytest.approx(1 - (1 - escapes) ** 8, rel=0.005, abs=1e-12)
    assert simulate(result)[0].mean() == pytest.approx(result.breach_probability, rel=0.03, abs=3e-5)
    assert not result.approximate


def test_a_policy_does_not_fill_the_tank_to_the_brim_when_demand_is_often_none():
    supply = {"min": 12, "max": 108, "step": 1, "nominal": 60}
    criterion, demand = {"kind": "weighted", "weight": 0.07}, {"kind": "normal", "mean": 5.23, "sd": 10.36}
    result = solve(steps=3, review_every=2, demand=demand, supply=supply, criterion=criterion, adjustment_unit_cost=0.1)
    assert simulate(result, 20_000)[0].mean() == pytest.approx(result.breach_probability, abs=5e-4)
