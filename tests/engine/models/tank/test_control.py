import numpy as np
import pytest
from scipy import stats
from support.tanks import TANK, draw_hourly_tank, draw_tank, simulate, solve

from engine import InputError, TankControlInputs
from engine.core.progress import silent
from engine.models.tank.control import recursion
from engine.models.tank.control.demand import Demand
from engine.models.tank.control.grid import LevelGrid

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


def test_even_hours_of_the_day_are_an_even_interval():
    tank = {"steps": 30, "upper": 400, "initial_level": 200}
    by_clock = solve(**tank, check_hours=[8, 20]).breach_probability
    assert by_clock == solve(**tank, review_every=12).breach_probability


@pytest.mark.parametrize("seed", range(6))
def test_uneven_checks_seasons_and_a_posted_table_agree_with_a_simulation(seed):
    result = solve(**draw_hourly_tank(seed))
    assert 0.003 < result.breach_probability < 0.95
    assert simulate(result, 20_000)[0].mean() == pytest.approx(result.breach_probability, rel=0.05, abs=0.006)


@pytest.mark.parametrize(("cells", "sd"), [(40, 14), (57, 14), (400, 14), (431, 14), (640, 1.5)])
def test_the_steady_recursion_is_the_general_one(monkeypatch, cells, sd):
    changes = {"supply": {"min": 54, "max": 64, "step": 2}, "demand": {"kind": "normal", "mean": 60, "sd": sd}}
    inputs = TankControlInputs.parse(TANK | changes)
    grid = LevelGrid(inputs, Demand(inputs), cells, 0.1, 0)
    assert recursion.is_steady(grid)
    quick = recursion.solve_backward(grid, silent)
    monkeypatch.setattr(recursion, "is_steady", lambda grid: False)
    plain = recursion.solve_backward(grid, silent)
    assert quick.first.risk == pytest.approx(plain.first.risk, rel=1e-9, abs=1e-25)
    assert np.mean(np.array(quick.supplies) != np.array(plain.supplies)) < 0.002


@pytest.mark.parametrize("criterion", [{"kind": "budget", "adjustments": 3}, {"kind": "cost", "breach_cost": 90}])
@pytest.mark.parametrize("demand", [{"kind": "exponential", "mean": 20}, {"kind": "poisson", "mean": 200}])
def test_aiming_at_a_level_is_trying_every_supply(monkeypatch, demand, criterion):
    supply = {"min": demand["mean"] - 17, "max": demand["mean"] + 19, "nominal": demand["mean"]}
    tank = {"demand": demand, "supply": supply, "criterion": criterion, "adjustment_cost": 1}
    quick = solve(**tank).optimum
    monkeypatch.setattr(recursion, "_FEW", 10**9)
    assert quick.value == pytest.approx(solve(**tank).optimum.value, rel=1e-4)


def test_a_cost_of_adjusting_alone_is_solved_with_a_warning():
    result = solve(criterion={"kind": "cost"}, adjustment_cost=1)
    assert result.expected_adjustments == 0 and "Only adjustments" in result.notes[0]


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
        ({"criterion": {"kind": "cost"}}, "criterion.breach_cost", "every cost at 0"),
        ({"check_hours": [7, 22], "review_every": 12}, "check_hours", "not both"),
        ({"check_hours": [7, 7]}, "check_hours", "once"),
        ({"check_hours": [7, 24]}, "check_hours.1", "23 or less"),
        ({"check_hours": [7, 22], "posted": True}, "steps", "multiple of 24"),
        ({"flow_unit": "l/s"}, "flow_unit", "steps of an hour"),
        (
            {"demand": None, "forecast": {"weights": [0.5], "recent": [1], "error_sd": 1, "lasting_share": 1}},
            "forecast.weights",
            "do not go with",
        ),
        (
            {"demand": None, "forecast": {"error_sd": 1, "seasons": {"shift": [0, 1], "scale": [1]}}},
            "forecast.seasons.scale",
            "one scale",
        ),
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
