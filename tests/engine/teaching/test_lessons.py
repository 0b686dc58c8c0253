"""What each lesson claims, and each exercise's answer worked out as its hint says, against the engine."""

import itertools
import math
import re
from statistics import NormalDist

import pytest

from engine.core.progress import silent
from engine.teaching.lesson import shipped_lessons
from engine.teaching.questions import Version, try_step

LESSONS = {lesson.key.partition("-")[0]: lesson for lesson in shipped_lessons()}
PREDICTIONS = {
    "1": "rises stays falls", "2": "falls falls rises", "3": "rises stays stays", "4": "rises falls falls",
    "5": "rises falls rises", "6": "rises falls stays", "7": "falls stays rises", "8": "rises stays falls",
    "9": "stays rises rises", "order": "falls stays rises", "lot": "falls stays falls",
    "forecasting": "falls rises falls", "safety": "rises rises falls", "packs": "rises stays rises",
    "risk": "rises falls falls", "bullwhip": "falls rises falls",
}  # fmt: skip
NORMAL = NormalDist()


def solved(key, **changes):
    return LESSONS[key].scenario_with(changes).solve()


def outcome(key, step):
    return try_step(LESSONS[key], LESSONS[key].steps[step - 1])


def wagner_whitin(demands, order_cost):
    def cost(orders):
        bought = itertools.accumulate((day * placed for day, placed in enumerate(orders)), max)
        return order_cost * sum(orders) + sum(
            d * (day - at) for day, (d, at) in enumerate(zip(demands, bought, strict=True))
        )

    return min(cost((1, *later)) for later in itertools.product((0, 1), repeat=len(demands) - 1))


def silver_meal(demands, order_cost):
    if not demands:
        return 0
    costs = list(itertools.accumulate((week * d for week, d in enumerate(demands)), initial=order_cost))[1:]
    length = next((n for n in range(1, len(costs)) if costs[n] / (n + 1) > costs[n - 1] / n), len(costs))
    return costs[length - 1] + silver_meal(demands[length:], order_cost)


def with_discount(demand, order_cost, least):
    return min(10 * demand + math.sqrt(4 * order_cost * demand), 9.8 * demand + order_cost * demand / least + least)


def poisson_level(mean, p):
    chances = itertools.accumulate(math.exp(-mean) * mean**count / math.factorial(count) for count in range(30))
    return next(level for level, chance in enumerate(chances) if chance >= p / (p + 2))


def whip(share):
    return 1 + 2 * share + 2 * share**2


def saving(tau, h2):
    horizon = 8 * tau + 5
    return 12 * tau**2 * (h2 - 0.1) / horizon * (1 + (horizon / tau - 5) - 2)


def by_form(key, read):
    """As a student would who types the figures into the lesson's form."""
    return lambda version: read(LESSONS[key].scenario_with(version.exercise.given, version.drawn).solve())


def by_hand(formula):
    return lambda version: formula(*version.drawn.values())


def told(version):
    return float(re.findall(r"[\d,]*\.?\d+", version._filled("{{target}}"))[0].replace(",", ""))


WORKED = {
    ("1", 1): by_hand(lambda mean, sd, p: mean + sd * NORMAL.inv_cdf(p / (p + 1))),
    ("1", 2): lambda v: told(v) / (v.drawn["demand.high"] - told(v)),
    ("2", 1): by_hand(lambda b, p: b * p / (p + 1)),
    ("2", 2): lambda v: math.log(told(v) / v.drawn["demand.mean"], 0.8),
    ("3", 1): by_hand(lambda mean, c: -mean * math.log(1 - (12 - c) / 13)),
    ("3", 2): by_hand(lambda mean, c: -mean * math.log(1 - (12 - 0.05 * c) / 13)),
    ("4", 1): by_hand(lambda *figures: wagner_whitin(figures[:4], figures[4])),
    ("4", 2): by_form("4", lambda r: r.order_up_to[0] - r.reorder_point[0]),
    ("5", 1): by_hand(lambda shop, rate, interval: 6 * interval + shop / rate),
    ("5", 2): by_hand(lambda rate, interval: 3 * rate * interval),
    ("6", 1): by_hand(saving),
    ("6", 2): lambda v: round(solved("6", **v.drawn, refill_at=[2, 3, 4]).average_cost, 2),
    ("7", 1): by_form("7", lambda r: round(r.capacity)),
    ("7", 2): by_form("7", lambda r: round(r.capacity) - round(r.daily_swing)),
    ("8", 1): by_hand(lambda sd, steps: 2 * 2.24 * math.hypot(6, sd) * math.sqrt(steps)),
    ("8", 2): lambda v: v.drawn["supply.mean"] + 0.02,
    ("9", 1): by_hand(lambda sd, steps: 100 * (1 - (2 * NORMAL.cdf(60 / sd) - 1) ** steps)),
    ("9", 2): by_form("9", lambda r: round(r.keep_between[1], 1) - round(r.keep_between[0], 1)),
    ("order", 1): by_hand(lambda demand, order_cost, h: math.sqrt(2 * order_cost * demand / h)),
    ("order", 2): by_hand(with_discount),
    ("lot", 1): by_hand(lambda *figures: silver_meal(figures[:4], figures[4])),
    ("lot", 2): by_hand(lambda a, b, c, e, order_cost: wagner_whitin((a, b, c, 70, e), order_cost)),
    ("forecasting", 1): by_hand(lambda _, *last: sum(last) / 3),
    ("forecasting", 2): by_hand(lambda b, c, d, a: a * d + (1 - a) * (a * c + (1 - a) * (a * b + (1 - a) * 100))),
    ("safety", 1): by_hand(lambda mean, sd, time: mean * time + 1.645 * sd * math.sqrt(time)),
    ("safety", 2): by_form("safety", lambda r: round(r.policy.reorder_point, 1)),
    ("packs", 1): by_hand(lambda pack, h: h * (pack - 1) / 2),
    ("packs", 2): by_form("packs", lambda r: round(r.expected_cost, 2)),
    ("risk", 1): by_hand(poisson_level),
    ("risk", 2): by_form("risk", lambda r: round(r.as_json()["pooling_saving"], 2)),
    ("bullwhip", 1): by_hand(lambda n, time: whip(time / n)),
    ("bullwhip", 2): by_hand(lambda n, first, third: whip((first + 2 + third) / n)),
}


def test_every_lesson_is_checked_here():
    assert set(WORKED) == {(key, at + 1) for key, lesson in LESSONS.items() for at in range(len(lesson.exercises))}


@pytest.mark.parametrize("key", LESSONS)
def test_each_step_comes_out_as_its_explanation_says(key):
    outcomes = [try_step(LESSONS[key], step) for step in LESSONS[key].steps]
    assert " ".join(each.direction for each in outcomes) == PREDICTIONS[key]
    assert not any("{{" in each.why for each in outcomes)


@pytest.mark.parametrize(("key", "index"), WORKED)
def test_the_worked_answer_is_right_and_a_wrong_one_is_not(key, index):
    versions = [Version(LESSONS[key], index, student) for student in ("", "A1", "B22", "2027-0042")]
    assert len({(*version.drawn.values(),) for version in versions}) > 2
    for version in versions:
        answer = WORKED[key, index](version)
        assert version.accepts(answer), version.text
        assert not any(map(version.accepts, (1.2 * answer, 0.8 * answer, None, "x", math.nan, True)))


@pytest.mark.parametrize(("key", "index"), WORKED)
def test_the_ends_of_an_exercise_can_be_solved(key, index):
    lesson, exercise = LESSONS[key], LESSONS[key].exercises[index - 1]
    for end in (0, 1):
        scenario = lesson.scenario_with(exercise.given, {path: span[end] for path, span in exercise.vary.items()})
        assert exercise.measure(scenario, silent) > 0


def test_the_figures_in_the_stock_lessons():
    assert (round(NORMAL.inv_cdf(0.8), 2), round(solved("1").order_up_to[0])) == (0.84, 117)
    assert solved("1", shortage_cost=9).measures.stockout_probability[0] == pytest.approx(0.1, abs=1e-3)
    assert solved("1", holding_cost=2, shortage_cost=8).expected_cost == pytest.approx(2 * solved("1").expected_cost)
    assert outcome("2", 3)[1:3] == pytest.approx((80, 90))
    levels = solved("3").order_up_to
    assert levels == sorted(levels, reverse=True)
    gap = outcome("4", 1)
    assert (gap.before, gap.after) == pytest.approx((math.sqrt(2 * 100 * 10), math.sqrt(2 * 400 * 10)), rel=0.07)
    assert outcome("4", 3).after == pytest.approx(2 * 100 + 2 * 50)


def test_the_figures_in_the_warehouse_lessons():
    assert solved("5", interval=5).plan.binding == (2,)
    stuck = solved("6")
    assert (stuck.paper.steps, stuck.paper.best) == ((), (2, 3, 4))
    assert round(stuck.horizon / stuck.interval - 7, 1) == 2.3
    assert outcome("6", 2).after == pytest.approx(stuck.paper.best_cost)


def test_the_figures_in_the_tank_lessons():
    day = [1330] * 8 + [1765] * 9 + [1330] * 7
    assert round(sum(day) / 24, 1) == 1493.1
    assert round(solved("7", history={"start": "2027-03-01", "values": day * 7}).daily_swing) == 2447
    assert round((solved("8").paper_limits[1] - 400) / (10 * math.sqrt(30)), 2) == 2.24
    room, held = outcome("8", 1), outcome("8", 3)
    assert room.after / room.before == pytest.approx(2, abs=0.06)
    assert 3.7 < (100 - held.after) / (100 - held.before) < 4
    assert outcome("9", 1).after == 80
    assert solved("9", initial_level=40).first_supply == pytest.approx(100, abs=0.5)
