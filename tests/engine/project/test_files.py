import json
from dataclasses import replace
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from engine import InputError
from engine.buying.updating import edit_suppliers
from engine.core.document import Poster
from engine.core.progress import silent
from engine.project.compare import solved
from engine.project.export import workbook
from engine.project.file import Project, read_project, write_project
from engine.project.report import Report
from engine.project.scenario import Scenario

ROOT = Path(__file__).parents[3]
FORMAT_1 = ROOT / "tests" / "projects" / "format-1.stockwright"
FORMAT_2 = FORMAT_1.with_name("format-2.stockwright")


def test_a_project_of_format_1_opens_whole():
    project = read_project(FORMAT_1)
    figures = [solved(each, silent).view.figures[0].value for each in project.scenarios]
    assert figures == pytest.approx([4.24099, 59.9268, 29.9868, 36.0379, 7082, 0.05, 69.4818], rel=2e-3)
    assert len({each.model for each in project.scenarios}) == 5
    assert len(project.scenarios[0].history["amounts"]) == 60 and project.scenarios[2].units["goods"] == "bottles"
    catalogue = project.plans[0].history
    assert [each.name for each in catalogue.calendar.data.series] == ["Bun", "Soup", "Jam"]
    assert catalogue.by_item.rows == {"Soup": {"stock_on_hand": 4, "lead_time": 1}}


def test_what_is_read_is_written_again(tmp_path):
    project = read_project(FORMAT_1)
    write_project(
        tmp_path / "copy", Project(tuple(each.edited() for each in project.scenarios), (project.plans[0].edited(),))
    )
    first, second = (json.loads(path.read_bytes()) for path in (FORMAT_1, tmp_path / "copy"))
    for document in (first, second):  # another zlib may pack the same numbers differently
        del document["items"]["history"]["values"], document["items"]["history"]["seconds"]
    assert first == second
    old, new = (each.plans[0].history.calendar.data.series[1] for each in (project, read_project(tmp_path / "copy")))
    assert (old.values.tolist(), old.times.tolist()) == (new.values.tolist(), new.times.tolist())


def test_format_2_opens_whole_and_is_written_again(tmp_path):
    project = read_project(FORMAT_2)
    first, second = (plan.history for plan in project.plans)
    assert first.calendar is second.calendar and first.suppliers.rows["Mill"] == {"lead_time": 2, "order_days": "Tue"}
    assert ([order.state for order in first.orders], second.typed) == (["received", "open"], {"Flour": 36})
    assert [line.quantity for order in project.plans[1].solve().plan.orders for line in order.lines] == [36]
    write_project(tmp_path / "copy", replace(project, plans=tuple(plan.edited() for plan in project.plans)))
    assert [plan.history.own_json for plan in read_project(tmp_path / "copy").plans] == [
        first.own_json,
        second.own_json,
    ]
    write_project(tmp_path / "alone", replace(project, plans=project.plans[1:]))
    assert len(read_project(tmp_path / "alone").plans[0].history.calendar.data.series[0].values) == 42


def test_a_plan_of_format_1_moves_to_format_2_when_it_gains_a_supplier(tmp_path):
    (old,) = read_project(FORMAT_1).plans
    write_project(
        tmp_path / "new", Project.of(old.edited(history=edit_suppliers(old.history, {"Mill": {"lead_time": 2.0}})))
    )
    (new,) = read_project(tmp_path / "new").plans
    assert json.loads((tmp_path / "new").read_bytes())["format"] == 2
    assert (new.inputs, new.history.by_item, new.note) == (old.inputs, old.history.by_item, old.note)
    assert new.solve().plan.as_json() == old.solve().plan.as_json()


def test_what_we_do_not_understand_survives_a_save(write):
    odd = {
        "format": 1,
        "scenarios": [7, {"model": ["x"], "name": "\ud800", "mine": 1}],
        "items": {"history": 3},
        "more": [1],
    }
    path = write(json.dumps(odd))
    write_project(path, project := read_project(path))
    assert json.loads(path.read_bytes()) == odd
    assert len(Report(project, "Odd", silent).refused) == 3


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"format": 1,\n "scenarios": [}', "line 2, column 16"),
        ('{"format": 3, "scenarios": []}', "later Stockwright"),
        ('{"format": 1, "scenarios": [' + "[" * 200 + "]" * 200 + "]}", "nested"),
        ("[" * 10**6, "nested"),
        ('{"format": 1, "scenarios": [' + "0," * 10_000 + "0]}", "10,000"),
    ],
    ids=range(5),
)
def test_a_damaged_file_names_the_cause(write, content, words):
    with pytest.raises(InputError, match=words):
        read_project(write(content))


def test_the_workbook_has_real_numbers_and_names_stay_text(tmp_path):
    scenario = read_project(FORMAT_1).scenarios[3]
    names = ["=SUM(A1)", "<b>x</b>", "食パン", "食パン", "a/b:" * 20, "History", "<r>x</r>"]
    report = Report(Project(tuple(scenario.edited(name=name) for name in names)), "Plan", silent)
    (tmp_path / "plan.xlsx").write_bytes(workbook(report.sections))
    book = CalamineWorkbook.from_path(tmp_path / "plan.xlsx")
    assert book.sheet_names[:5] == ["Summary", "=SUM(A1)", "<b>x< b>", "食パン", "食パン 2"]
    assert [row[0].strip() for row in book.get_sheet_by_index(0).to_python()[2:]] == names
    cells = {row[0]: row[1] for row in book.get_sheet_by_index(3).to_python()}
    assert (cells["Average cost per day (€)"], cells["Capacity, regional"]) == (pytest.approx(36.0379, rel=1e-5), 500)
    assert "Shipments" in cells and any(isinstance(part, Poster) for part in report.document.parts)


def test_half_a_character_is_refused_at_its_field():
    with pytest.raises(InputError, match=r"holding_cost: Enter a number, not “.”"):
        Scenario("", "stock", {"holding_cost": "\ud800"}).parse()


def test_long_texts_and_lists_are_written_in_pieces_that_join_up(tmp_path):
    others = {"text": 'é"\\\n茶' * 3_001, "deep": {"list": [0.1, None, "a", {}] * 2_501, "none": {}}}
    write_project(tmp_path / "plan", Project(others=others))
    assert read_project(tmp_path / "plan").others == others


def test_the_limit_on_nesting_is_exact(write):
    def nested(depth):
        return write(f'{{"format": 1, "scenarios": [], "text": "{"[" * 99}", "x": {"[" * depth}{"]" * depth}}}')

    assert read_project(nested(49)).others
    with pytest.raises(InputError, match="nested too deeply"):
        read_project(nested(50))
