"""A folder of answer files, marked by solving every student's version again."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..core.document import Cell, Table
from ..core.errors import InputError
from ..core.files import write_bytes
from ..core.inputs import LARGEST
from ..core.language import tr
from ..core.processes import mapped
from ..core.progress import Progress, part, silent
from ..core.text import listed
from ..project.export import check_suffix, workbook, write_table
from .answers import Answers, read_answers, student_key
from .lesson import Lesson
from .questions import Version

MAX_FILES = 5_000


class Marked(NamedTuple):
    lesson: Lesson
    exercise: int
    answer: Cell
    right_answer: float
    right: bool


class Script(NamedTuple):
    """One student's file."""

    file: str
    student: str
    marked: list[Marked]
    notes: list[str]

    def mark(self, lesson: Lesson | None = None) -> int:
        return sum(each.right for each in self.marked if not lesson or each.lesson.key == lesson.key)


@dataclass(frozen=True)
class Marks:
    lessons: Sequence[Lesson]
    """Those that anyone answered."""
    scripts: list[Script]
    refused: list[tuple[str, str]]

    @property
    def table(self) -> Table:
        titles = [f"{tr(lesson.title)} (/{len(lesson.exercises)})" for lesson in self.lessons]
        total = f"{tr('Total')} (/{sum(len(lesson.exercises) for lesson in self.lessons)})"
        rows: list[list[Cell]] = [
            [each.student, each.mark(), *map(each.mark, self.lessons), each.file, " ".join(each.notes)]
            for each in self.scripts
        ]
        return Table("", [tr("Student"), total, *titles, tr("File"), tr("Warnings")], rows)

    @property
    def sheets(self) -> list[tuple[str, list[Table]]]:
        header = [tr("Student"), tr("Lesson"), tr("Exercise"), tr("Answer"), tr("Right answer"), tr("Mark")]
        rows: list[list[Cell]] = [
            [script.student, tr(each.lesson.title), each.exercise, each.answer, each.right_answer, int(each.right)]
            for script in self.scripts
            for each in script.marked
        ]
        unmarked = Table("", [tr("File"), tr("Cause")], self.refused)
        return [(tr("Marks"), [self.table]), (tr("Answers"), [Table("", header, rows)]), (tr("Not marked"), [unmarked])]

    def as_json(self) -> dict[str, Any]:
        students = [
            {
                "student": each.student,
                "file": each.file,
                "total": each.mark(),
                "marks": {lesson.key: each.mark(lesson) for lesson in self.lessons},
                "notes": each.notes,
            }
            for each in self.scripts
        ]
        return {"students": students, "refused": [{"file": file, "message": why} for file, why in self.refused]}

    def write(self, path: Path, progress: Progress = silent) -> None:
        check_suffix(path)
        if path.suffix.lower() == ".xlsx":
            write_bytes(path, workbook(self.sheets, frozen=True, progress=progress))
        else:
            write_table(path, [self.table.header, *self.table.rows], progress)


def mark_folder(folder: Path, lessons: Sequence[Lesson], progress: Progress = silent) -> Marks:
    """Mark every file in the folder and below it, whatever its name."""
    read, refused = [], []
    for path in _files(folder):
        progress(0)
        try:
            read.append((path.relative_to(folder).as_posix(), read_answers(path)))
        except InputError as error:
            refused.append((path.relative_to(folder).as_posix(), error.message))
    if not read:
        raise InputError("file", tr("{name} holds no file of answers.", name=folder.name or folder))
    counts = Counter(student_key(answers.student) for _, answers in read)
    scripts = mapped(partial(_script, read, lessons), len(read), progress)
    for script in scripts:
        if counts[script.student] > 1:
            script.notes.append(tr("Another file has the same student number."))
    answered = {each.lesson.key for script in scripts for each in script.marked}
    scripts.sort(key=lambda script: script.student.zfill(100))
    return Marks([lesson for lesson in lessons if lesson.key in answered], scripts, refused)


def _files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError("file", tr("{name} is not a folder.", name=folder))
    found = (path for path in folder.rglob("*") if path.is_file() and not path.name.startswith("."))
    files = sorted(itertools.islice(found, MAX_FILES + 1))
    if len(files) > MAX_FILES:
        raise InputError("file", tr("The folder has more than the limit of {most:,} files.", most=MAX_FILES))
    return files


def _script(read: list[tuple[str, Answers]], lessons: Sequence[Lesson], index: int, progress: Progress) -> Script:
    file, answers = read[index]
    marked, notes = [], []
    unknown = {(key, exercise) for key, given in answers.answers.items() for exercise in given}
    for lesson in lessons:
        for exercise in range(1, len(lesson.exercises) + 1):
            unknown.discard((lesson.key, str(exercise)))
            if (answer := answers.answers.get(lesson.key, {}).get(str(exercise))) is None:
                continue
            try:
                version = Version(lesson, exercise, answers.student, part(progress, 0, 0))
            except InputError as error:
                notes.append(tr("{name} could not be marked: {cause}", name=f"{lesson.key} {exercise}", cause=error))
                continue
            cell = answer if isinstance(answer, int | float) and abs(answer) <= LARGEST else str(answer)[:40]
            right = version.accepts(answer, part(progress, 0, 0))
            marked.append(Marked(lesson, exercise, cell, version.right_answer, right))
    if unknown:
        names = listed([f"{key[:40]} {exercise[:9]}" for key, exercise in sorted(unknown)])
        notes.append(tr("No such exercise is known here: {names}.", names=names))
    return Script(file, student_key(answers.student), marked, notes)
