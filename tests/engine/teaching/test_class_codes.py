"""Class codes, attempts and scores, from the answer file to the marks."""

from engine.teaching.answers import Answers, Work, read_answers, write_answers
from engine.teaching.lesson import shipped_lessons
from engine.teaching.marking import mark_folder
from engine.teaching.questions import Version

LESSONS = shipped_lessons()
SCORE = {"scenario": "Beer", "game_number": 3, "stage": "Factory", "total": 410.5, "benchmark": 300.0}


def hand_in(folder, student, code):
    right = Version(LESSONS[0], 1, student, class_code=code).right_answer
    work = {"answers": {LESSONS[0].key: {"1": right}}, "attempts": {LESSONS[0].key: {"1": 4}}, "games": [SCORE]}
    write_answers(folder / student, Answers.parse({"student": student, "class_code": code, **work}))


def test_a_file_with_another_code_is_pointed_out_and_marked_by_the_lecturers(tmp_path):
    for student, code in (("A1", "or27-x"), ("A2", "OR27-X"), ("A3", "OR27")):
        hand_in(tmp_path, student, code)
    for code, totals in (("", [1, 1, 1]), ("OR27-X", [1, 1, 0])):
        students = mark_folder(tmp_path, LESSONS, class_code=code).as_json()["students"]
        assert [each["total"] for each in students] == totals
        assert [len(each["notes"]) for each in students] == [0, 0, 1]
    assert (students[0]["attempts"], students[0]["games"]) == (4, [SCORE])
    assert mark_folder(tmp_path, LESSONS).sheets[-1][1][0].rows[0] == ["A1", *SCORE.values()]


def test_opening_a_file_keeps_what_was_done_since(tmp_path):
    hand_in(tmp_path, "A1", "")
    saved, key = read_answers(tmp_path / "A1"), LESSONS[0].key
    work = Work.of(saved, Work({key: {"2": 7}}, {key: {"1": 1, "2": 2}}, list(saved.games)))
    assert (list(work.answers[key]), work.attempts[key], len(work.games)) == (["1", "2"], {"1": 4, "2": 2}, 1)
