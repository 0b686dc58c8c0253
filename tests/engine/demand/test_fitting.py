from datetime import datetime

import numpy as np
import pytest
from support.logs import daily_table, till_log

from engine import InputError
from engine.data.reader import read_data
from engine.demand.fitting import fit_demand
from engine.demand.history import Calendar, History
from engine.demand.model import learn_demand


def learn(path, name, per=None):
    data = read_data(path)
    return learn_demand(Calendar(data, per), next(series for series in data.series if series.name == name))


@pytest.mark.parametrize(
    ("kind", "draw"),
    [
        ("poisson", lambda random: random.poisson(6, 600)),
        ("negative_binomial", lambda random: random.negative_binomial(2, 0.2, 600)),
        ("normal", lambda random: random.normal(500, 90, 600)),
        ("lognormal", lambda random: random.lognormal(3, 0.7, 600)),
        ("exponential", lambda random: random.exponential(30, 600)),
        ("table", lambda random: random.choice([0, 12, 24], 600)),
    ],
)
def test_the_criterion_finds_the_distribution_that_made_the_history(kind, draw):
    amounts = draw(np.random.default_rng(3)).astype(float)
    (demand,) = fit_demand(History(amounts, np.arange(600) % 7), "day").distributions
    assert demand.kind == kind
    assert demand.distribution().mean == pytest.approx(amounts.mean(), rel=1e-3)


def test_weekdays_differ_only_where_the_data_show_it(write):
    path = write(till_log())
    bun, soup = learn(path, "Bun"), learn(path, "Soup")
    assert bun.fit.names[-1] == "Saturday"
    assert [demand.mean for demand in bun.fit.distributions] == pytest.approx([30] * 5 + [60], rel=0.15)
    assert len(soup.fit.distributions) == 1


def test_a_closed_day_is_no_zero_but_an_open_day_without_the_item_is(write):
    amounts = learn(write(till_log()), "Jam").history.amounts
    assert (len(amounts), amounts.sum()) == (60, 6)


def test_the_pattern_is_learned_and_rare_items_take_the_shops(write):
    path = write(till_log())
    hours = np.array([7, 9, 11, 15]) / 24
    assert learn(path, "Bun").pattern.sold_by(hours) == pytest.approx([0, 0.5, 1, 1], abs=0.03)
    assert learn(path, "Soup").pattern.sold_by(hours) == pytest.approx([0, 0, 0, 1], abs=0.001)
    assert learn(path, "Jam").pattern.sold_by(hours) == pytest.approx([0, 0.41, 0.81, 1], abs=0.03)


@pytest.mark.parametrize(("per", "amounts"), [("week", [7] * 13), ("month", [29, 31])])
def test_cut_off_periods_are_left_out(write, per, amounts):
    path = write(daily_table(datetime(2024, 1, 4), tea=[1] * 97))
    assert learn(path, "tea", per).history.amounts.tolist() == amounts


def test_a_log_that_stops_in_mid_morning_loses_its_last_day(write):
    lines = [line for line in till_log(69).splitlines() if not "2024-03-09,08" < line < "Date"]
    assert len(learn(write("\n".join(lines)), "Bun").history.amounts) == 59


def test_a_short_history_and_a_shift_are_said():
    assert "Only 5 days" in fit_demand(History(np.array([3.0, 5, 4, 6, 2])), "day").warnings[0]
    shifted = np.random.default_rng(0).poisson([10] * 60 + [30] * 30).astype(float)
    assert any("shifted" in warning for warning in fit_demand(History(shifted), "day").warnings)


def test_monthly_values_cannot_be_split_into_days(write):
    with pytest.raises(InputError, match="one value a month"):
        learn(write("month,oil\n2024-01,5\n2024-02,6\n2024-03,7\n"), "oil", "day")


def test_a_level_that_has_moved_is_followed():
    random = np.random.default_rng(1)
    fit = fit_demand(History(np.concatenate([random.poisson(10, 200), random.poisson(30, 100)]).astype(float)), "day")
    assert fit.distributions[0].mean == pytest.approx(30, abs=1.5)
    assert "drifts" in fit.summary


def test_intermittent_demand_gets_a_distribution_with_two_humps():
    random = np.random.default_rng(2)
    amounts = (random.random(150) < 0.2) * random.gamma(25, 4, 150).round()
    fit = fit_demand(History(amounts), "week")
    demand = fit.distributions[0].distribution()
    assert fit.title == "Intermittent demand" and demand.mean == pytest.approx(fit.mean, rel=1e-3)
    assert demand.survival(np.array([0, 40, 200])) == pytest.approx([0.2, 0.2, 0], abs=0.05)
