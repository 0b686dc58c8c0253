import pytest

from engine import InputError
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.models.reservoir.fitting import fit_record
from engine.models.reservoir.inputs import ReservoirInputs
from engine.models.reservoir.solver import solve_reservoir

RIVER = {"inflow": [3, 4, 9, 8, 4, 10, 3, 2], "release": 5}


def solve(**changes):
    return solve_reservoir(ReservoirInputs.parse(RIVER | changes)).as_json()


def fit(text, per=None):
    data = read_data(Pasted(text))
    return fit_record(Calendar(data, per), data.series[0], {})


def test_a_dry_spell_across_the_end_counts():
    answer = solve()
    assert (answer["capacity"], answer["critical_period"]) == (8, [7, 2])
    assert answer["deficit"] == [7, 8, 4, 1, 2, 0, 2, 5]


def test_a_smaller_storage_serves_a_share():
    answer = solve(storage=6)
    assert answer["shortfall"] == [1, 1, 0, 0, 0, 0, 0, 0]
    assert (answer["period_reliability"], answer["volume_reliability"]) == (0.75, 0.95)
    assert answer["firm_yield"] == pytest.approx(4.5)
    assert solve(storage=8)["period_reliability"] == 1


def test_each_point_of_the_yield_curve_is_a_sequent_peak():
    curve = solve(release=[2, 6])["storage_yield"]
    for mean, storage in zip(curve["yield"], curve["storage"], strict=True):
        assert solve(release=[mean / 2, 1.5 * mean])["capacity"] == pytest.approx(storage)


def test_all_the_inflow_can_be_released_and_no_more():
    assert solve(inflow=[0.1, 0.2, 0.3], release=0.2)["capacity"] == pytest.approx(0.1)
    with pytest.raises(InputError, match=r"at most 5\.375") as caught:
        solve(release=[5, 6])
    assert caught.value.field == "release"


def test_years_are_imported_as_years():
    fitted = fit("Date,Flow\n" + "".join(f"{1990 + at}-10-01,{flow}\n" for at, flow in enumerate(RIVER["inflow"])))
    assert (fitted.per, fitted.inputs["inflow"], fitted.inputs["start_date"]) == ("year", RIVER["inflow"], "1990-10-01")


def test_a_dry_day_stays_dry_and_a_missing_one_does_not():
    rows = (f"2020-01-{day:02},{0 if day % 7 == 0 else 4}\n" for day in range(1, 30) if day != 3)
    assert fit("Date,Flow\n" + "".join(rows)).inputs["inflow"] == [0 if day % 7 == 0 else 4 for day in range(1, 30)]
