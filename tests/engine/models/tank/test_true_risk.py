"""The fit to readings, their replay, and the table that is posted."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from scipy import stats
from support.tanks import made_up_use, solve

from engine import InputError
from engine.core.document import Poster, Table
from engine.core.progress import silent
from engine.core.text import WEEKDAYS
from engine.models.tank.control.fitting import fit_readings
from engine.models.tank.control.replay import Replayed
from engine.models.tank.readings import Readings
from engine.project.file import Project
from engine.project.report import Report, handout
from engine.project.scenario import Scenario

TANK = {"lower": 0, "upper": 5200, "initial_level": 3000, "steps": 168, "posted": True}
TANK |= {"supply": {"min": 500, "max": 2700, "step": 20}}


def seasonal_use(weeks):
    """Summer has more use and rougher errors, and use grows from year to year."""
    hours = np.arange(168 * weeks)
    usual, summer = np.where((hours % 24 >= 8) & (hours % 24 < 17), 1765, 1330), np.sin(hours * np.pi / 8760) ** 2
    errors = np.array(made_up_use(7 * weeks)) - usual
    return (usual + 300 * summer + hours / 100 + errors * (0.5 + summer)).round(1).tolist()


def fitted(values, hours=(7, 22)):
    return fit_readings(Readings.parse({"start": "2023-12-30", "values": values}), hours)


@pytest.fixture(scope="module")
def two_years():
    return Scenario("North", "tank_control", TANK | fitted(seasonal_use(106)).inputs, {"goods": "m³"})


def test_a_year_is_replayed_and_the_promise_holds_through_seasons_and_growth(two_years):
    result = two_years.solve()
    seen, (low, high) = result.replayed, result.replayed.interval
    assert seen.runs == 52 and 0.02 < low < result.breach_probability < high
    assert {start.weekday() for start in seen.starts} == {0} and not result.notes
    headline = result.headline(two_years.unit_names)
    assert f"{seen.breaches} of 52 weeks" in headline and headline.index("95% interval") < headline.index("The model")
    assert result.figures(two_years.unit_names)[0].value == seen.breaches / 52


@pytest.mark.parametrize("scale", [1, 3.6])
def test_an_operator_who_has_only_the_poster_has_the_replayed_breaches(two_years, scale):
    pump = {key: flow / scale for key, flow in TANK["supply"].items()}
    changes = {"supply": pump, "flow_unit": "l/s" if scale > 1 else "hour"}
    result = (scenario := two_years.edited(inputs=two_years.values | changes)).solve()
    (poster,) = handout(scenario, scenario.view(result).pages[1], silent).parts
    (table,) = (part for part in poster.parts if isinstance(part, Table))
    words = " ".join(getattr(part, "text", part) for part in poster.parts if part is not table)
    assert poster.title.startswith("North: ") and ("L/s" in poster.title) == (scale > 1)
    assert all(each in words for each in ("5,200 m³", "target level", "of 52 weeks", f"{datetime.now():%Y-%m}"))
    divisor, (*rows, usual) = float(words.split("divide by ")[1].split(",")[0]), table.rows

    readings, level, weeks = scenario.values["readings"], TANK["initial_level"], np.zeros(52, dtype=bool)
    for hour in range(168, 53 * 168):
        time = datetime.fromisoformat(readings["start"]) + timedelta(hours=hour)
        if (name := f"{WEEKDAYS[time.weekday()]} {time:%H:%M}") in table.header:
            column, row = table.header.index(name), min(rows, key=lambda row: abs(row[0] - level))
            supply = row[column] + (sum(readings["values"][hour - 24 : hour]) - usual[column]) / divisor
            supply = np.clip(round(supply / pump["step"]) * pump["step"], pump["min"], pump["max"])
        level += scale * supply - readings["values"][hour]
        weeks[hour // 168 - 1] |= not 0 < level < 5200
        level = min(max(level, 0), 5200)
    assert np.sum(weeks != result.replayed.breached) <= 3  # the poster's usual use is rounded


def test_the_report_opens_with_the_replayed_risk_and_ends_with_the_poster(two_years):
    parts = Report(Project.of(two_years), "", silent).document.parts
    assert parts[2].text.startswith("On the readings") and isinstance(parts[-1], Poster)
    assert max(len(part.rows) for part in parts if isinstance(part, Table)) <= 24


def test_a_pump_that_the_later_use_outgrows_is_named(two_years):
    result = two_years.edited(inputs=two_years.values | {"supply": {"min": 500, "max": 1800, "step": 20}}).solve()
    assert result.replayed.dry > 15 and "above the highest supply" in result.notes[0]


def test_a_bad_level_today_is_not_hidden_by_the_weeks_that_follow(two_years):
    weak = {"upper": 9000, "initial_level": 900, "supply": {"min": 500, "max": 2060, "step": 20}}
    seen = two_years.edited(inputs=two_years.values | weak).solve().replayed
    assert seen.breaches > 5 + seen.settled_breaches and "from today's level" in seen.in_words()


@pytest.mark.parametrize("hour", [5, 9])
def test_a_posted_table_starts_at_a_check_when_its_hours_are_changed(two_years, hour):
    moved = two_years.edited(inputs=two_years.values | {"check_hours": [hour, 22]}).parse()
    usual = two_years.parse()
    assert (len(moved.checks), moved.readings.start.hour, moved.first_hour) == (14, hour, hour)
    assert moved.forecast.constant[12 - hour] == usual.forecast.constant[12 - 7]
    assert moved.readings.values[200 - hour] == usual.readings.values[200 - 7]


def test_a_clock_that_no_longer_matches_the_readings_is_named(two_years):
    assert (
        "Monday at 07:00"
        in two_years.edited(inputs=two_years.values | {"first_hour": 22, "posted": False}).solve().notes[0]
    )


@pytest.mark.parametrize(
    ("days", "runs", "words"), [(4, 0, "no whole week"), (16, 1, "flatter"), (70, 4, "not seen"), (366, 51, "flatter")]
)
def test_shorter_readings_say_what_their_replay_is_worth(days, runs, words):
    fit = fitted(made_up_use(days))
    result = solve(demand=None, **TANK, **fit.inputs)
    assert words in fit.summary and (result.replayed.runs if result.replayed else 0) == runs
    assert any("less than a year" in note for note in result.notes) == (0 < runs < 48)


def test_readings_that_never_vary_have_no_risk():
    result = solve(demand=None, **TANK, **fitted([1500] * 1000).inputs)
    assert (result.breach_probability, result.replayed.breaches) == (0, 0)


def test_the_interval_is_clopper_and_pearsons_and_wider_for_a_spell():
    def interval(weeks):
        return Replayed([], np.empty((52, 169)), np.isin(np.arange(52), weeks), 0, 0, 0, 0).interval

    for weeks in ([], [3, 20, 40], range(52)):
        assert interval(weeks) == pytest.approx(tuple(stats.binomtest(len(weeks), 52).proportion_ci()))
    assert interval([3, 4, 5])[1] > 1.3 * interval([3, 20, 40])[1]


def test_a_posted_table_fills_the_tank_for_the_round_that_follows():
    busy_then_calm = [{"kind": "normal", "mean": mean, "sd": 5} for mean in (110, 50, 50, 50)]
    tank = {"demand": busy_then_calm, "supply": {"min": 40, "max": 70, "step": 2}, "steps": 4, "initial_level": 70}
    once, again = (solve(**tank, posted=posted).supplies(np.array([55.0]))[-1, 0] for posted in (False, True))
    assert once < 50 and again > 60


@pytest.mark.parametrize(
    ("changes", "pages", "first"),
    [
        ({"first_hour": 22, "first_day": "Sunday", "review_every": 2}, 1, ["Sunday 22:00", "Monday 00:00"]),
        ({"check_hours": list(range(0, 24, 3)), "steps": 168, "upper": 200}, 1, ["Day 1 00:00", "Day 1 03:00"]),
        ({"demand": None, "forecast": {"constant": 30, "weights": [0.5], "recent": [60], "error_sd": 9}}, 1, None),
        ({"criterion": {"kind": "budget", "adjustments": 2}}, 3, ["Step 1", "Step 2"]),
    ],
)
def test_the_pages_and_columns_of_a_poster(changes, pages, first):
    result = solve(**changes)
    scenario = Scenario("", "tank_control", {})
    posters = scenario.view(result).pages[1].posters()
    table = next(part for part in posters[0].parts if isinstance(part, Table))
    assert len(posters) == pages
    assert table.header[1:3] == first if first else table.rows[-1][:2] == ["Factor", pytest.approx(0.75, abs=0.3)]


def test_readings_with_no_whole_run_are_refused():
    with pytest.raises(InputError, match="no whole run"):
        solve(readings={"start": "2024-01-01", "values": [60] * 5})
