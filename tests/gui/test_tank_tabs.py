from datetime import datetime, timedelta

import pytest
from PySide6.QtWidgets import QApplication
from support.tanks import made_up_use
from support.user import choose, drag, page_of, settle, switch, type_in

from engine import TankControlInputs, solve_tank_control
from engine.core.progress import silent
from engine.project.report import handout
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
    sized = size.result
    assert sized.replay.use.values.mean() == pytest.approx(1493, rel=0.02)
    assert "m³" in size.answer.headline.text() and size.answer.details.text().startswith("Check at")

    with qtbot.waitSignal(size.handed_over):
        size.next_button.click()
    settle(qtbot, control := window.tab)
    result = control.result
    assert result.inputs.upper == pytest.approx(sized.design.capacity, rel=0.01) and result.replayed.runs >= 1
    assert not result.provisional and result.inputs.check_hours == sized.check_hours
    assert control.answer.headline.text().startswith("On the readings")
    constants = control.form.editor("forecast.constant")
    assert constants.plot.isVisible() and constants.table.cells.row_name(0).startswith("Monday")
    assert page_of(qtbot, control, 1).sheet.tables[0].cells.columnCount() == 14
    choose(control.form.editor("flow_unit").choice, "hour")
    assert control.form.editor("supply.max").value() == pytest.approx(3.6 * result.inputs.supply.max)
    type_in(qtbot, control.form.units["goods"], "<i>m3")
    settle(qtbot, control)
    assert (
        handout(control.scenario, control.answer.view.pages[1], silent).parts[0].parts[2].header[0] == "Level (<i>m3)"
    )


def test_the_operators_table_is_saved_as_one_page(qtbot, window, tmp_path, monkeypatch):
    monkeypatch.setattr("gui.project.export.choose_target", lambda *_: tmp_path / "table.pdf")
    page = page_of(qtbot, opened(qtbot, window, "tank_control"), 1)
    with qtbot.waitSignal(window.exporter.worker.finished):
        page.pdf_button.click()
    assert (tmp_path / "table.pdf").read_bytes().count(b"/MediaBox") == 1


def test_my_own_sizing_rule(qtbot, window):
    tab = opened(qtbot, window, "tank_sizing")
    switch(tab, "The rule", "own")
    settle(qtbot, tab)
    assert tab.result.capacity == tab.result.hamaker_double.capacity
    type_in(qtbot, tab.form.editor("check_hours"), "8; 25")
    assert "23 or less" in tab.form.editor("check_hours").error.text()


def test_changing_the_unit_of_flow_converts_what_was_typed(qtbot, window):
    tab = opened(qtbot, window, "tank_sizing")
    for key, text in (("pump_max", "35"), ("fire_flow", "20"), ("fire_hours", "2")):
        type_in(qtbot, tab.form.editor(key), text)
    settle(qtbot, tab)
    before = tab.result.volumes
    assert tab.scenario.own()["flow_unit"] == "l/s"
    choose(tab.form.editor("flow_unit").choice, "hour")
    settle(qtbot, tab)
    assert (tab.result.inputs.pump_max, tab.result.inputs.fire_flow) == (126, 72)
    assert tab.result.volumes == pytest.approx(before) and before.fire_reserve == 144


def test_a_river_is_imported_with_its_gap_in_place(qtbot, window, write):
    tab = opened(qtbot, window, "reservoir")
    rows = [f"{2001 + at // 12}-{at % 12 + 1:02},{at % 12}\n" for at in range(36) if at != 17]
    window.open(write("Month,Flow\n" + "".join(rows)))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    settle(qtbot, tab)
    assert tab.result.inputs.inflow == tuple(range(12)) * 3 and "1 month had no value" in tab.answer.source.text()
    assert "from 2001-01 to 2001-03" in tab.answer.headline.text()


def test_dragging_a_limit_gives_its_probability(qtbot, window):
    tab = opened(qtbot, window, "tank_limits")
    plot = tab.answer.page(0).sheet.plots[0]
    handles, before = plot.handles, tab.result
    drag(qtbot, plot, handles.pixel(*handles.points[1]), handles.pixel(14, 480))
    settle(qtbot, tab)
    after = tab.result
    assert (after.lower, after.upper) == pytest.approx((before.lower, 480), abs=2)
    assert after.stay_probability < 0.85


@pytest.mark.parametrize(("kind", "field"), [("risk", None), ("weighted", "weight"), ("budget", "adjustments")])
def test_each_aim_can_be_reached(qtbot, window, kind, field):
    tab = opened(qtbot, window, "tank_control")
    choose(tab.form.editor("criterion").kind.choice, kind)
    if field:
        assert tab.form.editor(f"criterion.{field}").error.text()
        type_in(qtbot, tab.form.editor(f"criterion.{field}"), "2")
    settle(qtbot, tab)
    expected = solve_tank_control(TankControlInputs.parse(tab.form.values() | {"economics": None}))
    assert (tab.result.inputs.criterion.kind, tab.result.breach_probability) == (
        kind,
        expected.breach_probability,
    )


def test_the_slow_pages_work_when_they_are_seen(qtbot, window):
    tab = opened(qtbot, window, "tank_control")
    for index, words in ((2, "every 2 days"), (3, "The cheapest size is")):
        assert tab.answer.page(index).content is None
        assert words in page_of(qtbot, tab, index).sheet.text.text()


@pytest.mark.parametrize(("model", "path"), [("tank_sizing", "pump_max"), ("tank_control", "supply.max")])
def test_typing_a_flow_edits_the_scenario_and_makes_its_unit_the_users_own(qtbot, bare_window, model, path):
    tab = bare_window.show_model(model)
    for text in ("300", "310"):
        type_in(qtbot, tab.form.editor(path), text)
    assert bare_window.workspace.project.all == (tab.scenario,) and "flow_unit" not in tab.scenario.example_keys
