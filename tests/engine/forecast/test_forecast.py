"""Forecasts of made-up series whose truth is known."""

from datetime import date, timedelta

import numpy as np
import pytest

from engine import InputError
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.demand.timeline import DemandTable, Timeline
from engine.forecast.adjustments import Adjustment, Likeness
from engine.forecast.distribution import LEVELS
from engine.forecast.forecasts import Forecasts, forecast_items, representatives
from engine.forecast.item import forecast_bands, forecast_item, forecast_series
from engine.forecast.network import train

MONDAY = date(2024, 1, 1)
WEEK = np.array([0.6, 0.8, 0.8, 0.9, 1.2, 1.7, 1.0])


def poisson(means, seed=0):
    return np.random.default_rng(seed).poisson(means).astype(float)


def forecasts_of(values, per="week", adjustments=()):
    names, closed = tuple(map(str, range(values.shape[1]))), np.zeros(len(values), dtype=bool)
    return Forecasts(DemandTable(names, values.astype(np.float32), closed, Timeline(per, MONDAY)), adjustments)


def calendar_of(text, *options):
    return Calendar(read_data(Pasted(text)), *options)


def test_weekdays_and_seasons_are_found_on_real_dates():
    days = np.arange(3 * 365 + 200)
    truth = 50 * WEEK[(days + 2) % 7] * (1 + 0.5 * np.cos(2 * np.pi * days / 365.25))
    forecast = forecast_series(poisson(truth[:-200]), 200, MONDAY + timedelta(2), "day")
    assert forecast.dates[0] == np.datetime64("2027-01-02")
    assert np.abs(forecast.mean / truth[-200:] - 1).mean() < 0.08
    assert forecast.weekday_shape == pytest.approx(WEEK, abs=0.08)
    assert forecast.yearly_shape[:30].mean() > 2 * forecast.yearly_shape[165:195].mean()
    assert forecast.method.title == "Smoothed level with a weekday pattern and a yearly season"


def test_a_trend_is_followed_and_damped():
    forecast = forecast_series(poisson(100 + 8 * np.arange(40.0)), 60)
    assert forecast.mean[0] == pytest.approx(420, rel=0.06) and forecast.method.trend
    assert forecast.mean[0] < forecast.mean[10] and forecast.mean[-1] < 600


def test_a_cycle_is_found_without_dates():
    assert forecast_series(poisson(40 * np.tile(WEEK, 20)), 7).mean == pytest.approx(40 * WEEK, rel=0.2)
    assert forecast_series(poisson(np.full(140, 40)), 7).weekday_shape is None


def test_the_band_holds_four_periods_in_five():
    random = np.random.default_rng(0)
    values = random.gamma(4, random.uniform(5, 50, 150), (90, 150))
    _, low, high = forecast_bands(forecasts_of(values[:80]), np.arange(150), 10)
    assert np.mean((low <= values[80:].T) & (high >= values[80:].T)) == pytest.approx(0.8, abs=0.04)


def test_errors_that_go_together_widen_the_total():
    random, levels = np.random.default_rng(0), np.zeros((150, 150))
    for period in range(1, 150):
        levels[period] = 0.8 * levels[period - 1] + random.normal(0, 0.2, 150)
    values = poisson(50 * np.exp(levels))
    total = forecasts_of(values).outlook(np.arange(150), range(120, 136), 4, 5, lambda _: None).total
    actual = np.array([values[origin : origin + 5].sum(axis=0) for origin in range(120, 136)]).reshape(-1, 1)
    assert (actual <= total).mean(axis=0)[[1, 8]] == pytest.approx([0.1, 0.9], abs=0.05)


def test_the_network_learns_quantiles_and_repeats_itself():
    random = np.random.default_rng(0)
    features = random.choice([-1, 1], (8_000, 1)).astype(np.float32)
    targets = np.repeat(features + random.normal(size=(8_000, 1)), len(LEVELS), axis=1).astype(np.float32)
    one, other = (train(features, targets, np.ones(8_000, np.float32), LEVELS, 300, 0, lambda _: None) for _ in "ab")
    probes = np.array([[-1], [1]], dtype=np.float32)
    assert one(probes)[:, 8] == pytest.approx([0.28, 2.28], abs=0.2)
    assert (one(probes) == other(probes)).all()


def test_one_step_forecasts_never_see_their_period():
    values = poisson(30 + 10 * np.sin(np.arange(150) * 2 * np.pi / 52))
    changed = np.concatenate([values[:130], 5 * values[130:]])
    one, other = (forecast_series(each, 1, MONDAY, "week") for each in (values, changed))
    assert np.isnan(one.one_step[:98]).all() and one.one_step[98:131].tolist() == other.one_step[98:131].tolist()
    assert np.abs(one.errors[98:]).mean() < 7


@pytest.mark.parametrize(
    ("values", "low", "high"),
    [
        ([7], 7, 7),
        ([0] * 30, 0, 0),
        ([np.nan] * 5, 0, 0),
        ([0] * 40 + [20] * 6, 18.5, 20.1),
        ([20] * 30 + [np.nan] * 20 + [20], 19.9, 20.1),
        ([10] * 30 + [5_000] + [10] * 3, 10, 18),
        ([9] * 20 + [0] * 30, 0, 0),
        ([0] * 10 + [40] + [0] * 30, 0, 0),
    ],
    ids=["one period", "zeros", "unknown", "launch", "gap", "huge order", "stopped", "one-off"],
)
def test_awkward_histories_give_sensible_forecasts(values, low, high):
    forecast = forecast_series(values, 3, MONDAY, "week")
    assert low - 1e-4 <= forecast.mean.min() <= forecast.mean.max() <= high + 1e-4
    assert (forecast.low <= forecast.mean).all() and (forecast.mean <= forecast.high).all()


@pytest.mark.parametrize(("years", "week"), [(1, 45), (2, 30), (2, 43), (3, 30)])
def test_a_seasonal_item_sleeps_and_comes_back(years, week):
    weeks = np.arange(52 * years + week)
    values = poisson(np.where((weeks % 52 >= 44) & (weeks % 52 < 50), 100, 0))
    forecast = forecast_series(values, 56 - week, MONDAY, "week")
    assert forecast.mean[: 39 - min(week, 39)].sum() < 5
    assert 200 < forecast.mean.sum() < 900 and 44 <= week + forecast.mean.argmax() <= 50


@pytest.mark.parametrize(
    ("values", "horizon", "field"), [([], 1, "history"), ([np.inf], 1, "history"), ([1], 0, "horizon")]
)
def test_what_cannot_be_forecast_is_refused(values, horizon, field):
    with pytest.raises(InputError) as refusal:
        forecast_series(values, horizon)
    assert refusal.value.field == field


def test_a_first_sale_among_rare_ones_is_not_taken_for_the_daily_rate():
    values = 5.0 * (np.random.default_rng(0).random((100, 60)) < 0.03)
    values[:, 0] = [0] * 99 + [300]
    assert forecast_item(forecasts_of(values, "day"), 0, 1).mean < 20


def test_marked_periods_do_not_move_the_level():
    marks = [Adjustment("stock_out", 27, until=29), Adjustment("one_off", 30)]
    assert forecast_series([20] * 26 + [0, 0, 0, 55], 1, adjustments=marks).mean == pytest.approx([20])


def test_a_promotion_takes_the_effect_of_past_ones_and_an_override_wins():
    values = poisson(np.full((60, 2), 100))
    values[[9, 24, 49], 0] *= 3
    marks = [Adjustment("promotion", MONDAY + timedelta(weeks=week, days=3), "0") for week in (9, 24, 49, 61)]
    forecasts = forecasts_of(values, adjustments=[*marks, Adjustment("override", 63, value=7)])
    assert forecast_item(forecasts, 0, 3).mean == pytest.approx([100, 300, 7], rel=0.12)
    assert forecast_item(forecasts, 1, 3).mean == pytest.approx([100, 100, 7], rel=0.12)


def test_an_event_with_no_precedent_is_pointed_out():
    assert "“Holiday”" in forecasts_of(np.ones((9, 1)), adjustments=[Adjustment("holiday", 12)]).notes[0]


def test_a_fixed_date_is_kept_across_a_leap_day():
    days = np.arange("2021-01-01", "2024-12-20", dtype="datetime64[D]")
    values = poisson(np.where(np.char.endswith(days.astype(str), "12-25"), 0, 200))
    forecast = forecast_series(values, 10, date(2021, 1, 1), "day")
    assert forecast.dates[forecast.mean.argmin()] == np.datetime64("2024-12-25") and forecast.mean.min() < 140


def test_a_new_item_borrows_a_history():
    forecasts = forecasts_of(np.full((30, 2), [40.0, 80.0]), adjustments=[Likeness("New", ("0", "1"), 0.5)])
    assert forecast_item(forecasts, forecasts.table.names.index("New"), 1).mean == pytest.approx([30])


@pytest.mark.parametrize(
    "mark",
    [
        Adjustment("override", 9),
        Adjustment("holiday", 3, "Nothing"),
        Adjustment("holiday", 3, until=1),
        Adjustment("holiday", MONDAY),
    ],
)
def test_a_bad_adjustment_is_refused(mark):
    with pytest.raises(InputError) as refusal:
        forecast_series([1, 2, 3], 1, adjustments=[mark])
    assert refusal.value.field == "events"


def test_a_closed_weekday_is_forecast_as_nothing_and_a_long_break_is_not():
    days = [day for day in range(115) if day % 7 != 6 and not 80 <= day < 112]
    rows = (f"{MONDAY + timedelta(day)},10,20" for day in days)
    forecast = forecast_item(forecast_items(calendar_of("\n".join(["Date,A,B", *rows]))), 0, 7)
    assert forecast.mean == pytest.approx([10, 10, 10, 0, 10, 10, 10], abs=0.01)


@pytest.mark.parametrize(
    ("dates", "values", "following"),
    [
        (["2024-01-31", "2024-02-29", "2024-03-31", "2024-05-31"], [1, 2, 3, np.nan, 4], date(2024, 6, 1)),
        (["2024-01-04", "2024-01-11", "2024-01-25", "2024-02-01"], [1, 2, np.nan, 3, 4], date(2024, 2, 8)),
        (["2024-01-01", "2024-01-15", "2024-01-29", "2024-02-12"], [1, 2, 3, 4], date(2024, 2, 26)),
    ],
    ids=["months", "weeks", "fortnights"],
)
def test_periods_keep_their_dates(dates, values, following):
    table = calendar_of("\n".join(["Date,Sales", *(f"{day},{at}" for at, day in enumerate(dates, 1))])).table()
    np.testing.assert_equal(table.values[:, 0], values)
    assert table.timeline.label(len(values)) == following
    periods = [table.timeline.period_of(following + timedelta(shift), "") for shift in (-1, 0, 6)]
    assert periods == [len(values) - 1, len(values), len(values)]


def test_a_large_catalogue_is_forecast_in_blocks_that_share_a_season(monkeypatch):
    monkeypatch.setattr("engine.forecast.forecasts.BLOCK_CELLS", 4_000)
    season = 1 + 0.6 * np.cos(np.arange(48) * np.pi / 6)
    values = poisson(np.outer(season[:36], np.full(300, 50)))
    values[:33, -1] = np.nan
    forecasts = forecasts_of(values, "month")
    assert len(forecasts.blocks(np.arange(300))) == 3
    assert forecast_item(forecasts, 299, 12).mean == pytest.approx(50 * season[36:], rel=0.3)


def test_representatives_stand_for_the_total():
    sizes = np.random.default_rng(0).pareto(1.2, 5_000)
    picked, weights = representatives(sizes, 300)
    assert len(picked) == pytest.approx(300, abs=2) and sizes.argmax() in picked
    assert sizes[picked] @ weights == pytest.approx(sizes.sum(), rel=0.01)
