import numpy as np
import pytest
from support.chains import solve

from engine import InputError
from engine.demand.history import History
from engine.models.warehouses.fitting import fit_rate


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"deliveries": 6, "interval": 5, "refill_at": [6]}, "refill_at", "Regional runs dry after 25 days, 60 short"),
        ({"deliveries": 6, "interval": 5, "refill_at": [6]}, "refill_at", "Regional a capacity of 300"),
        ({"interval": 6, "names": ["a", "b", "Kiosk"]}, "interval", "Kiosk runs dry after 5 days, 12 short"),
        ({"interval_min": 6}, "interval_min", "set “Interval at least” to 5 "),
        ({"deliveries": 20, "interval": 5}, "deliveries", "Central runs dry after 85 days, 60 short"),
        ({"deliveries": 9, "interval": 5, "refills": 1}, "refills", "clear “Refills”"),
        ({"horizon_min": 101, "deliveries_max": 30}, "horizon_min", "after 100 days at the latest, at least 12 short"),
        ({"horizon_min": 60, "deliveries_max": 5}, "horizon_min", "set “Deliveries at most” to 20"),
        ({"horizon_min": 60, "deliveries": 2, "interval": 5}, "horizon_min", "Shop runs dry after 15 days, 540 short"),
        ({"demand_rate": {"kind": "linear", "rate": 10, "slope": -1}}, "demand_rate", "only 50 will ever be sold"),
        (
            {"demand_rate": {"kind": "exponential", "rate": 10, "growth": -0.02}, "deliveries_max": 40},
            "demand_rate",
            "for ever",
        ),
        ({"demand_rate": {"kind": "points", "time": [0, 4, 2], "rate": [1, 1, 1]}}, "demand_rate.time.2", "4 or more"),
        ({"demand_rate": {"kind": "points", "time": [0, 4], "rate": [0, 0]}}, "demand_rate.rate.0", "Nothing"),
        ({"interval_step": 7}, "interval_step", "Shop runs dry after 5 days, 24 short"),
        ({"interval_step": 2, "interval": 3}, "interval", "whole multiple of 2"),
        ({"deliveries_max": 10**9}, "deliveries_max", "2,000 or less"),
        ({"refill_at": [3, 3]}, "refill_at.1", "rising order"),
        ({"refill_at": [9], "deliveries": 8}, "refill_at.0", "no delivery 9"),
        ({"refill_at": [3], "refills": 2}, "refills", "1 refill"),
        ({"refills": 4, "deliveries": 4}, "refills", "3 or less"),
        ({"capacities": [1, 2]}, "capacities", "3 entries"),
        ({"holding_costs": [1, float("nan"), 2]}, "holding_costs.1", "finite"),
        ({"start_date": "soon"}, "start_date", "year-month-day"),
    ],
)
def test_a_refusal_names_its_cause(changes, field, words):
    with pytest.raises(InputError) as caught:
        solve(**changes)
    assert (caught.value.field, words in caught.value.message) == (field, True), caught.value


@pytest.mark.parametrize(
    ("total", "rate"),
    [
        (lambda t: 7 * t, {"rate": 7}),
        (lambda t: 90 * t + t**2, {"rate": 90, "slope": 2}),
        (lambda t: 50 * np.exp(0.08 * t) / 0.08, {"rate": 50, "growth": 0.08}),
    ],
)
def test_a_fit_recovers_the_rate_at_the_end_of_the_history(total, rate):
    fit = fit_rate("day", History(np.diff(total(np.arange(-30.0, 1)))))
    assert fit.rates[fit.kind] == pytest.approx(rate, rel=1e-4)
