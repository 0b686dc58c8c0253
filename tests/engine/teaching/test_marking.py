"""Lesson files as a teacher writes them, and answer files as a class hands them in."""

import json
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from engine import InputError
from engine.cli.arguments import parse
from engine.cli.commands import run
from engine.teaching.lesson import read_lesson, shipped_lessons
from engine.teaching.marking import mark_folder
from engine.teaching.questions import Version, try_step

OWN = """
title = "Mine"
question = "Why?"
text = "Demand is {{demand.mean}}."
[[exercises]]
text = "And for {{demand.mean}}?"
vary.demand.mean = [5, 500, 1]
figure = "order_up_to.0"
[scenario]
name = "Shop"
model = "stock"
inputs = '{"periods": 1, "demand": {"kind": "normal", "mean": 9, "sd": 0}, "holding_cost": 1, "shortage_cost": 4}'
"""


def hand_in(folder, name, student, answers, **more):
    (folder / name).write_text(json.dumps({"format": 1, "student": student, "answers": answers, **more}))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('title = "Mine"', "title = Mine", "line 2"),
        ("question", "qestion", "Did you mean “question”"),
        ("is {{demand.mean}}", "is {{demand.men}}", "Did you mean “mean”"),
        ("is {{demand.mean}}", "is {{demand.__class__}}", "nothing at"),
        ("[5, 500, 1]", "[500, 5, 1]", "the lowest value"),
        ("[5, 500, 1]", "[5, 500]", "the lowest value"),
        ("[5, 500, 1]", "[-5, 500, 1]", "Enter 0 or more"),
        ('"stock"', '"stok"', "Did you mean “stock”"),
        ('"periods": 1,', "periods", "one JSON object"),
    ],
)
def test_a_slip_in_a_lesson_is_named(write, old, new, cause):
    with pytest.raises(InputError, match=f"mine.toml.*{cause}"):
        read_lesson(write(OWN.replace(old, new), "mine.toml"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_lesson_opens_as_any_editor_saves_it(write, encoding):
    assert read_lesson(write(OWN.replace("\n", "\r\n"), "mine.toml", encoding)).title == "Mine"


def test_a_student_keeps_their_version_for_good(write):
    lesson = read_lesson(write(OWN, "mine.toml"))
    assert {Version(lesson, 1, student).text for student in ("s123", " Ｓ１２３", "S 123")} == {"And for 239?"}


def test_marks_are_recomputed_and_nothing_is_trusted(tmp_path, write, capsys):
    lesson, folder = read_lesson(write(OWN, "mine.toml")), tmp_path / "class"
    (folder / "late").mkdir(parents=True)
    right = Version(lesson, 1, "7").right_answer
    hand_in(folder, "a.answers", "7", {"mine": {"1": right}})
    hand_in(folder, "late/again.json", "7", {"mine": {"1": "=1+1"}})
    hand_in(folder, "copied.answers", "=10", {"mine": {"1": right, "2": 5}}, total=100)
    (folder / "essay.docx").write_bytes(b"PK\x03\x04\xff")
    (folder / "mine.toml").write_text(OWN.replace("[5, 500, 1]", "[1, 1, 1]"))
    words = ["mark", str(folder), "--lessons", str(tmp_path), "--output", str(tmp_path / "marks.xlsx"), "--json"]
    assert run(parse(words), None) == 1
    answer = json.loads(capsys.readouterr().out)
    assert [(each["file"], each["total"]) for each in answer["students"]] == [
        ("a.answers", 1),
        ("late/again.json", 0),
        ("copied.answers", 0),
    ]
    assert [each["file"] for each in answer["refused"]] == ["essay.docx", "mine.toml"]
    book = CalamineWorkbook.from_path(tmp_path / "marks.xlsx")
    marks, details = (book.get_sheet_by_name(name).to_python() for name in ("Marks", "Answers"))
    assert marks[1][:3] == ["7", 1, 1]
    assert "same student number" in marks[1][-1]
    assert marks[3][0] == "=10"
    assert "mine 2" in marks[3][-1]
    assert details[2][3:] == ["=1+1", right, 0, 0, ""]


def test_the_lesson_in_the_manual_works(write):
    manual = (Path(__file__).parents[3] / "docs" / "teaching.md").read_text("utf-8")
    lesson = read_lesson(write(manual.split("```toml")[1].split("```")[0], "manual.toml"))
    assert try_step(lesson, lesson.steps[0]).direction == "rises"
    assert Version(lesson, 1, "1").right_answer > 150


def test_a_released_answer_file_keeps_its_marks():
    (script,) = mark_folder(Path(__file__).parents[2] / "answers", shipped_lessons()).scripts
    assert [each.right for each in script.marked] == [True, False]
