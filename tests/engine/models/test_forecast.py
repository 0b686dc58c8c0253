"""The textbook methods, against tables that were worked out step by step."""

import numpy as np
import pytest

from engine import InputError
from engine.project.scenario import Scenario

VALUES = [10, 14, 12, 16, 20]


def solve(values, kind="automatic", horizon=2, marks=(), history=None, **parameters):
    inputs = {"history": {"values": values, **(history or {})}, "horizon": horizon, "marks": list(marks)}
    return Scenario("", "forecast", inputs | {"method": {"kind": kind, **parameters}}).solve().as_json()


@pytest.mark.parametrize(
    ("method", "one_step", "mean"),
    [
        ({"kind": "naive"}, [None, 10, 14, 12, 16], [20, 20]),
        ({"kind": "moving_average", "periods": 3}, [None, None, None, 12, 14], [16, 16]),
        ({"kind": "weighted_average", "weights": [3, 1]}, [None, None, 13, 12.5, 15], [19, 19]),
        ({"kind": "exponential", "alpha": 0.5}, [None, 10, 12, 12, 14], [17, 17]),
        ({"kind": "exponential", "alpha": 0.5, "initial": 18}, [18, 14, 14, 13, 14.5], [17.25, 17.25]),
        ({"kind": "holt", "alpha": 0.5, "beta": 0.5}, [None, 10, 13, 13.25, 16.0625], [20.453125, 22.875]),
        ({"kind": "linear_trend"}, [None, None, 18, 14, 17], [21, 23.2]),
        (
            {
                "kind": "holt_winters",
                "alpha": 0.5,
                "beta": 0,
                "gamma": 0.5,
                "season_length": 2,
                "seasonality": "additive",
            },
            [None, None, 10, 15, 12],
            [19.75, 18],
        ),
    ],
)
def test_worked_tables(method, one_step, mean):
    answer = solve(VALUES, **method)
    assert answer["table"]["forecast"] == pytest.approx(one_step)
    assert answer["mean"] == pytest.approx(mean)


def test_the_error_measures():
    answer = solve(VALUES, "naive")  # the errors are 4, −2, 4 and 4
    figures = [answer[key] for key in ("bias", "mad", "mse", "mape", "tracking_signal")]
    assert figures == pytest.approx([2.5, 3.5, 13, (4 / 14 + 2 / 12 + 4 / 16 + 4 / 20) / 4, 10 / 3.5])
    assert answer["high"] == pytest.approx([20 + 1.28155 * 13**0.5, 20 + 1.28155 * 26**0.5], rel=1e-5)


def test_croston_smooths_sizes_and_intervals():
    answer = solve([0, 4, 0, 0, 0, 8, 0], "croston", alpha=0.5)
    assert answer["table"]["forecast"] == [None, None, 2, 2, 2, 2, 2] and answer["mean"] == [2, 2]
    assert (answer["table"]["size_of_a_sale"][-1], answer["table"]["periods_between_sales"][-1]) == (6, 3)


def test_fitted_parameters_find_a_clean_season_and_a_steady_level():
    season = [30, 10, 20, 60] * 6
    assert solve([None, *season], "holt_winters", horizon=4)["mean"] == pytest.approx(season[:4])
    noise = np.random.default_rng(1).normal(100, 10, 300).tolist()
    assert solve(noise, "exponential")["method"]["alpha"] < 0.15
    assert solve((500 + np.cumsum(noise)).tolist(), "exponential")["method"]["alpha"] == 1


@pytest.mark.parametrize("kind", ["automatic", "exponential"])
def test_a_marked_period_is_as_good_as_unknown_and_an_override_stands(kind):
    steady, history = [9, 11, 10, 12, 8] * 6, {"start": "2027-01-04", "per": "week"}
    marks = [{"kind": "one_off", "when": "2027-08-04"}, {"kind": "override", "when": 33, "value": 77}]
    marked = solve([*steady, 900], kind, marks=marks, history=history)
    assert marked["mean"] == pytest.approx([solve([*steady, None], kind, history=history)["mean"][0], 77])
    assert marked["dates"] == ["2027-08-09", "2027-08-16"]


@pytest.mark.parametrize("kind", ["automatic", "naive", "moving_average", "holt", "linear_trend", "croston"])
@pytest.mark.parametrize("values", [[7], [0] * 12, [None, 7, None]])
def test_next_to_no_history_gives_no_wild_forecast(kind, values):
    assert all(0 <= mean <= 1.5 * max(filter(None, values), default=0) for mean in solve(values, kind)["mean"])


@pytest.mark.parametrize(
    ("values", "more", "field"),
    [
        ([None, None], {}, "history.values"),
        ([1, -2], {}, "history.values.1"),
        (VALUES, {"kind": "moving_average", "periods": 6}, "method.periods"),
        (VALUES, {"kind": "holt_winters", "season_length": 5}, "method.season_length"),
        (VALUES, {"marks": [{"kind": "holiday", "when": "2027-01-01"}]}, "marks"),
        (VALUES, {"marks": [{"kind": "override", "when": 6}]}, "marks.0.value"),
    ],
)
def test_refusals(values, more, field):
    with pytest.raises(InputError) as caught:
        solve(values, **more)
    assert caught.value.field == field
