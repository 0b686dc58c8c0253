from datetime import datetime, timedelta

import pytest
from PySide6.QtWidgets import QApplication
from support.tanks import made_up_use
from support.user import choose, drag, settle, type_in

from engine import TankControlInputs, solve_tank_control
from gui.importer.dialog import ImportDialog


def opened(qtbot, window, model):
    tab = window.show_model(model)
    settle(qtbot, tab)
    QApplication.processEvents()
    return tab


def test_from_readings_to_an_operators_table(qtbot, window, write):
    size = opened(qtbot, window, "tank_sizing")
    rows = (f"{datetime(2024, 1, 1) + timedelta(hours=at)},{use / 3.6:.2f}\n" for at, use in enumerate(made_up_use(50)))
    window.open(write("Time,<b>North</b> (L/s)\n" + "".join(rows)))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    assert dialog.flow.value() == "l/s"
    dialog.use_button.click()
    settle(qtbot, size)
    sized = size.answer.study.result
    assert sized.replay.use.values.mean() == pytest.approx(1493, rel=0.02)
    assert "m³" in size.answer.sentence.text() and size.answer.rule.text().startswith("Check at")

    with qtbot.waitSignal(size.handed_over):
        size.form.control_button.click()
    settle(qtbot, control := window.tab)
    result = control.answer.study.result
    assert result.inputs.upper == pytest.approx(sized.capacity, rel=0.01) and result.replayed.runs >= 1
    assert not control.answer.study.provisional
    assert control.answer.operator.grid.cells.columnCount() == 14
    type_in(qtbot, control.form.units.fields["goods"], "<i>m3")
    settle(qtbot, control)
    assert control.answer.operator.document().parts[1].header[0] == "Level (<i>m3)"


def test_my_own_sizing_rule(qtbot, window):
    tab = opened(qtbot, window, "tank_sizing")
    choose(tab.form.mode.choice, "own")
    settle(qtbot, tab)
    assert tab.answer.study.result.capacity == tab.answer.study.result.hamaker_double.capacity
    type_in(qtbot, tab.form.fields["check_hours"], "8; 25")
    assert "23 or less" in tab.form.fields["check_hours"].error.text()


def test_dragging_a_limit_gives_its_probability(qtbot, window):
    tab = opened(qtbot, window, "tank_limits")
    handles, before = tab.answer.handles, tab.answer.result
    drag(qtbot, tab.answer.plot, handles.pixel(*handles.points[1]), handles.pixel(14, 480))
    settle(qtbot, tab)
    after = tab.answer.result
    assert (after.lower, after.upper) == pytest.approx((before.lower, 480), abs=2)
    assert after.stay_probability < 0.85


@pytest.mark.parametrize(("kind", "field"), [("risk", None), ("weighted", "weight"), ("budget", "adjustments")])
def test_each_aim_can_be_reached(qtbot, window, kind, field):
    tab = opened(qtbot, window, "tank_control")
    choose(tab.form.fields["criterion.kind"].choice, kind)
    if field:
        assert tab.form.fields[f"criterion.{field}"].error.text()
        type_in(qtbot, tab.form.fields[f"criterion.{field}"], "2")
    settle(qtbot, tab)
    expected = solve_tank_control(TankControlInputs.parse(tab.form.values() | {"economics": None}))
    assert (tab.answer.study.inputs.criterion.kind, tab.answer.study.result.breach_probability) == (
        kind,
        expected.breach_probability,
    )


def test_the_slow_pages_work_when_they_are_seen(qtbot, window):
    answer = opened(qtbot, window, "tank_control").answer
    for page, words in ((answer.checks, "every 2 days"), (answer.economics, "The cheapest size is")):
        assert not page.verdict.text()
        answer.pages.setCurrentWidget(page)
        qtbot.waitUntil(lambda page=page: not page.worker.busy, timeout=30_000)
        assert words in page.verdict.text()
