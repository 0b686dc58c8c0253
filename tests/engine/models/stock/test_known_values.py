"""Closed forms and published values."""

import math
from statistics import NormalDist

import pytest
from scipy import optimize, special, stats
from support.stock import distribution, known, solve


@pytest.mark.parametrize(("purchase", "discount"), [(0, 1), (2, 0.9), (5, 0.6)])
def test_endless_level_of_the_closed_form(purchase, discount):
    ratio = (10 - purchase * (1 - discount)) / 11
    level = 100 * optimize.brentq(lambda t: 1 - math.exp(-t) + t * special.exp1(t) - ratio, 1e-9, 20)
    result = solve(
        demand=distribution("exponential", 100), pattern={"kind": "even"}, shortage_cost=10,
        purchase_cost=purchase, discount=discount,
    )  # fmt: skip
    assert result.order_up_to == result.reorder_point == [pytest.approx(level, abs=0.5)]


@pytest.mark.parametrize(
    ("mean", "low", "high", "cost"), [(10, 6, 40, 35.022), (25, 19, 56, 54.262), (70, 62, 81, 79.037)]
)
def test_zheng_and_federgruen_1991(mean, low, high, cost):
    result = solve(demand=distribution("poisson", mean), order_cost=64)
    assert (result.reorder_point, result.order_up_to) == ([low], [high])
    assert result.expected_cost == pytest.approx(cost, abs=6e-4)


@pytest.mark.parametrize(("lead_time", "shortage"), [(0, 4), (4, 4), (0, 1e9)])
def test_normal_newsvendor(lead_time, shortage):
    z, sd = stats.norm.isf(1 / (shortage + 1)), 20 * math.sqrt(lead_time + 1)
    result = solve(periods=1, demand=distribution("normal", 200, 20), shortage_cost=shortage, lead_time=lead_time)
    assert result.order_up_to[0] == pytest.approx(200 * (lead_time + 1) + z * sd, abs=0.1)
    assert result.expected_cost == pytest.approx((shortage + 1) * sd * stats.norm.pdf(z), rel=2e-4)


def test_known_demand_is_wagner_whitin():
    """Snyder and Shen, Fundamentals of Supply Chain Theory, example 3.9."""
    demand = [known(amount) for amount in (90, 120, 80, 70)]
    result = solve(periods=4, demand=demand, holding_cost=2, shortage_cost=1000, order_cost=500)
    assert result.expected_cost == pytest.approx(1380)
    assert result.measures.order_probability == pytest.approx((1, 0, 1, 0))


def test_own_rule_under_exponential_demand():
    """With s = S every period orders, and costs K + h·(S − μ) + (h + p)·μ·e^(−S/μ)."""
    result = solve(
        demand=distribution("exponential", 10), order_cost=64, own_rule={"reorder_point": 20, "order_up_to": 20}
    )
    assert result.own_rule.expected_cost == pytest.approx(74 + 100 * math.exp(-2), rel=2e-4)
    assert result.own_rule.fill_rate == pytest.approx(1 - math.exp(-2), abs=1e-4)
    assert result.own_rule.stockout_probability[0] == pytest.approx(math.exp(-2), abs=1e-3)


def test_a_rule_that_is_not_s_and_s_has_its_table():
    answer = solve(periods=2, demand=known(10), order_cost=[0, 8]).as_json()
    assert [(band["from"], band["to"]) for band in answer["ordering_table"][0]] == [(None, 9), (13, 19)]
    assert "not a single (s, S)" in answer["notes"][0]


def test_last_periods_do_not_order_when_buying_costs_more_than_owing():
    result = solve(periods=4, purchase_cost=10, shortage_cost=4)
    assert [level is None for level in result.order_up_to] == [False, False, True, True]


def test_reorder_point_far_below_zero():
    """One period: ordering up to 0 from x saves p·|x|, which must beat K."""
    result = solve(periods=1, demand=known(0), shortage_cost=0.001, order_cost=1000.0005)
    assert result.reorder_point == [-1_000_001]


def test_tied_rules_settle():
    result = solve(
        demand=distribution("normal", 37.5693, 0), pattern={"kind": "even"}, shortage_cost=[4, 4, 4], order_cost=60
    )
    assert result.expected_cost == pytest.approx(30 + 0.8 * 37.5693, rel=2e-4)  # an order every second period


@pytest.mark.parametrize("unit", [1e-3, 40_000])
def test_the_unit_of_goods_changes_nothing_else(unit):
    def scaled(unit):
        return solve(periods=6, demand=distribution("gamma", 100 * unit, 30 * unit), order_cost=150 * unit)

    base, other = scaled(1), scaled(unit)
    assert other.expected_cost == pytest.approx(base.expected_cost * unit, rel=1e-5)
    assert other.order_up_to == pytest.approx([level * unit for level in base.order_up_to], rel=1e-3)


def test_fill_rate_target_takes_the_least_shortage_cost():
    terms = {"demand": distribution("gamma", 50, 20), "order_cost": 30}
    result = solve(shortage_cost=None, fill_rate=0.97, **terms)
    assert result.fill_rate >= 0.97 > solve(shortage_cost=result.shortage_cost / 1.011, **terms).fill_rate


def test_lost_sales_with_a_lead_time_is_labelled_and_beats_its_neighbours():
    terms = {"demand": distribution("poisson", 5), "lead_time": 2, "unmet_demand": "lost"}
    result = solve(**terms)
    assert result.approximate
    assert "Approximate" in result.notes[0]
    for level in (result.order_up_to[0] - 2, result.order_up_to[0] + 2):
        own = solve(**terms, own_rule={"reorder_point": level - 1, "order_up_to": level}).own_rule
        assert own.expected_cost > result.expected_cost


@pytest.mark.parametrize("sd", [5, 57])
def test_a_long_tail_does_not_coarsen_the_levels(sd):
    """The newsvendor's cost is known in closed form."""
    sigma, z = math.sqrt(math.log1p(sd**2)), NormalDist().inv_cdf(0.9)
    result = solve(periods=1, demand=distribution("lognormal", 1, sd))
    assert result.expected_cost == pytest.approx(10 * NormalDist().cdf(sigma - z) - 1, rel=2e-4)
    assert result.order_up_to[0] == pytest.approx(math.exp(sigma * z - sigma**2 / 2), rel=0.02)
