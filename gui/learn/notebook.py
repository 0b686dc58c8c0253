"""One student's answers, and their file."""

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.teaching.answers import SUFFIX, Answers, Score, Work, read_answers, student_key, write_answers

from ..dialogs import Button, ask, choose_file, message, save_as


class Seat(NamedTuple):
    """What settles a student's figures."""

    student: str = ""
    class_code: str = ""


class Notebook(QObject):
    """The answers typed in this window, kept apart by student number and class code."""

    changed = Signal()
    """Another student's answers are now the current ones."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window, self.seat = window, Seat()
        self._works: dict[Seat, Work] = {}
        self._unsaved: set[Seat] = set()

    def answer(self, lesson: str, exercise: int) -> Any:
        return self._works.get(self.seat, Work()).answers.get(lesson, {}).get(str(exercise))

    def record(self, lesson: str, exercise: int, answer: float) -> None:
        if answer != self.answer(lesson, exercise):
            self._to_change().answers.setdefault(lesson, {})[str(exercise)] = answer

    def count_attempt(self, lesson: str, exercise: int) -> None:
        attempts = self._to_change().attempts.setdefault(lesson, {})
        attempts[str(exercise)] = attempts.get(str(exercise), 0) + 1

    def record_score(self, score: Score) -> None:
        self._to_change().games.append(score)

    def set_student(self, student: str) -> None:
        self._move_to(self.seat._replace(student=student_key(student)))

    def set_class_code(self, code: str) -> None:
        self._move_to(self.seat._replace(class_code=student_key(code)))

    def save(self) -> bool:
        if not self.seat.student:
            message(self._window, tr("Not saved"), tr("Type your student number beside an exercise first.")).open()
            return False
        return self._save(self.seat)

    def save_to(self, path: Path, student: str, class_code: str = "") -> None:
        seat = Seat(student, class_code)
        write_answers(path, Answers.parse(seat._asdict() | vars(self._works.get(seat, Work()))))
        self._unsaved.discard(seat)

    def choose(self) -> None:
        if path := choose_file(self._window, tr("Open my answers"), f"{tr('Answers')} (*{SUFFIX})"):
            try:
                self.open(path)
            except InputError as error:
                message(self._window, tr("Open my answers"), error.message).open()

    def open(self, path: Path) -> None:
        """Open a file of answers. What has been answered here and not yet saved stays."""
        read = read_answers(path)
        self.seat = Seat(student_key(read.student), student_key(read.class_code))
        self._works[self.seat] = Work.of(read, self._works[self.seat] if self.seat in self._unsaved else Work())
        self.changed.emit()

    def may_drop(self) -> bool:
        for seat in sorted(self._unsaved):
            question = tr("Save the answers of student {student}?", student=" · ".join(filter(None, seat)))
            answer = ask(self._window, tr("Unsaved changes"), question, Button.Save | Button.Discard | Button.Cancel)
            if not (self._save(seat) if answer == Button.Save else answer == Button.Discard):
                return False
        return True

    def _move_to(self, seat: Seat) -> None:
        if seat != self.seat:
            self.seat = seat
            self.changed.emit()

    def _to_change(self) -> Work:
        if self.seat.student:
            self._unsaved.add(self.seat)
        return self._works.setdefault(self.seat, Work())

    def _save(self, seat: Seat) -> bool:
        return save_as(self._window, {SUFFIX: tr("Answers")}, seat.student, partial(self.save_to, **seat._asdict()))
