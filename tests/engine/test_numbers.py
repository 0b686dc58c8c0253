"""The one way in which numbers are written."""

import pytest

from engine.core.axes import spans, x_ticks, y_ticks
from engine.core.chart import Chart
from engine.core.document import Money, Risk, Share, cell_text
from engine.core.language import set_language
from engine.core.text import money, number
from engine.core.units import Units
from engine.project.scenario import Scenario


@pytest.mark.parametrize(
    ("amount", "currency", "text"),
    [
        (9.727, "€", "€9.73"), (1284.5, "€", "€1,284.50"), (-3, "$", "−$3.00"), (1199.6, "¥", "¥1,200"),
        (1200, "円", "1,200円"), (9.7, "CHF", "9.70 CHF"), (0.00423, "€", "€0.0042"), (0.05, "£", "£0.05"),
        (0, "", "0.00"), (-1e-9, "€", "€0.00"), (0.0999, "€", "€0.10"),
    ],
)  # fmt: skip
def test_money(amount, currency, text):
    assert money(amount, currency) == cell_text(Money(amount, currency)) == text


def test_no_number_has_an_exponent():
    assert [number(each) for each in (8.08e-9, 2e16, 1e-300, -0.0)] == [
        "0.00000000808",
        "20,000,000,000,000,000",
        "0",
        "0",
    ]


def test_shares_near_their_ends_are_put_in_words():
    shares = Share(0.999966), Share(1), Share(0.9512), Share(1e-5), Share(0), Risk(3.4e-5)
    assert list(map(cell_text, shares)) == ["over 99.9%", "100%", "95.1%", "under 0.1%", "0%", "1 in 29,000"]


def test_an_axis_of_risk_ends_at_certainty_and_one_of_dates_has_dates():
    chart = Chart("", "", "", [], least=1e-12, x_span=(20_000, 20_700), y_span=(-9, 0), dated=True)
    x_span, y_span = spans(chart, [])
    labels = [label for at, label in y_ticks(chart, y_span, 12) if at >= y_span[0]]
    assert labels[0] in ("100%", "10%") and labels[-1].startswith("1 in")
    assert "Jan 2025" in [label for _, label in x_ticks(chart, x_span, 90)]


def test_the_chance_of_a_tiny_demand_stays_below_100_percent():
    inputs = {"periods": 1, "demand": {"kind": "gamma", "mean": 0.3, "sd": 0.1}, "holding_cost": 1, "shortage_cost": 9}
    scenario = Scenario("", "stock", inputs)
    chart = scenario.view(scenario.solve()).pages[0].content.charts[2]
    assert sum(chart.marks[0].y) == pytest.approx(100, abs=1)


def test_a_period_named_in_one_language_is_shown_in_the_other():
    assert Units.of({"period": "日"}).per_period == "per day"
    set_language("ja")
    assert "day" not in Units.of({"period": "day"}).per_period
