"""Every kind of advice, read from the message and followed as a user would."""

import re

import pytest
from support.chains import BASE, draw_chain, solve

from engine import WarehouseInputs
from engine.models.warehouses.impossible import Impossible

KEYS = {WarehouseInputs.title_of(key): key for key in WarehouseInputs.model_fields}
YEAR = {
    "capacities": [5000, 1200, 300],
    "holding_costs": [0.02, 0.05, 0.15],
    "transport_costs": [400, 120],
    "demand_rate": {"kind": "linear", "rate": 45, "slope": 0.1},
    "horizon_min": 365,
}


def read(text):
    return float(text.replace(",", ""))


def followed(raw):
    """Yield the changes that each piece of advice names, with the cost that it promises and the result."""
    with pytest.raises(Impossible) as caught:
        solve(**raw)
    for advice in caught.value.message.split("To mend it, ")[1].split(", or "):
        changes = {KEYS[title]: None for title in re.findall(r"clear “(.+?)”", advice)}
        for title, value in re.findall(r"set “(.+?)” to ([\d,.; ]*\d)", advice):
            changes[KEYS[title]] = [*map(read, value.split(";"))] if title == "Refill before" else read(value)
        if given := {name: read(size) for name, size in re.findall(r"(\w+) a capacity of ([\d,.]*\d)", advice)}:
            sizes = dict(zip(("Central", "Regional", "Shop"), (BASE | raw)["capacities"], strict=True))
            changes["capacities"] = [*(sizes | given).values()]
        yield changes, read(re.search(r"cost (\S+)", advice)[1]), solve(**raw | changes)


def test_every_kind_of_advice_works_at_the_cost_that_it_names():
    kinds, drawn = set(), [draw_chain(seed) for seed in range(24)]
    drawn += [raw | {"interval_step": 4} for raw in drawn[:12] if "interval" not in raw]
    drawn += [{"deliveries": 6, "interval": 5, "refill_at": [6]}, {"horizon_min": 60, "deliveries_max": 5}]
    drawn += [{"deliveries": 9, "interval": 5, "refills": 1}, {"interval_min": 6, "deliveries_max": 9}]
    drawn += [{"demand_rate": {"kind": "exponential", "rate": 10, "growth": -0.02}, "deliveries_max": 30}]
    for raw in drawn:
        try:
            solve(**raw)
        except Impossible:
            for changes, cost, result in followed(raw):
                assert result.average_cost == pytest.approx(cost, rel=1e-3)
                kinds |= changes.keys()
    schedule = {"deliveries", "interval", "refills", "refill_at"}
    assert kinds == schedule | {"capacities", "horizon_min", "interval_min", "interval_step", "deliveries_max"}


def test_advice_stops_short_of_the_dearest_plan():
    (shorter, cost, _), (larger, _, result) = followed(YEAR)
    assert (shorter, cost) == ({"horizon_min": 126}, 144.3)
    assert larger["capacities"][1:] == [1200, 300] and result.horizon >= 365
