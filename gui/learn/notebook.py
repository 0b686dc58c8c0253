"""One student's answers, and their file."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.teaching.answers import SUFFIX, Answers, read_answers, student_key, write_answers

from ..dialogs import Button, ask, choose_file, message, save_as


class Notebook(QObject):
    """The answers typed in this window, kept apart by student number."""

    changed = Signal()
    """Another student's answers are now the current ones."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window, self.student = window, ""
        self._answers: dict[str, dict[str, dict[str, Any]]] = {}
        self._unsaved: set[str] = set()

    def answer(self, lesson: str, exercise: int) -> Any:
        return self._answers.get(self.student, {}).get(lesson, {}).get(str(exercise))

    def record(self, lesson: str, exercise: int, answer: float) -> None:
        if answer != self.answer(lesson, exercise):
            self._answers.setdefault(self.student, {}).setdefault(lesson, {})[str(exercise)] = answer
            self._unsaved |= {self.student} - {""}

    def set_student(self, student: str) -> None:
        if student_key(student) != self.student:
            self.student = student_key(student)
            self.changed.emit()

    def save(self) -> bool:
        if not self.student:
            message(self._window, tr("Not saved"), tr("Type your student number beside an exercise first.")).open()
            return False
        return self._save(self.student)

    def save_to(self, path: Path, student: str) -> None:
        write_answers(path, Answers.parse({"student": student, "answers": self._answers.get(student, {})}))
        self._unsaved.discard(student)

    def choose(self) -> None:
        if path := choose_file(self._window, tr("Open my answers"), f"{tr('Answers')} (*{SUFFIX})"):
            try:
                self.open(path)
            except InputError as error:
                message(self._window, tr("Open my answers"), error.message).open()

    def open(self, path: Path) -> None:
        """What has been answered here and not yet saved stays."""
        read = read_answers(path)
        self.student = student_key(read.student)
        own = self._answers.get(self.student, {}) if self.student in self._unsaved else {}
        self._answers[self.student] = {key: read.answers.get(key, {}) | own.get(key, {}) for key in read.answers | own}
        self.changed.emit()

    def may_drop(self) -> bool:
        for student in sorted(self._unsaved):
            question = tr("Save the answers of student {student}?", student=student)
            answer = ask(self._window, tr("Unsaved changes"), question, Button.Save | Button.Discard | Button.Cancel)
            if not (self._save(student) if answer == Button.Save else answer == Button.Discard):
                return False
        return True

    def _save(self, student: str) -> bool:
        return save_as(self._window, {SUFFIX: tr("Answers")}, student, partial(self.save_to, student=student))
