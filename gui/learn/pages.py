"""The three kinds of page in a lesson."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QRadioButton, QWidget

from engine.core.fields import FieldSpec
from engine.core.language import phrase, tr
from engine.core.text import number
from engine.project.scenario import Scenario
from engine.teaching.answers import allows_check, student_key
from engine.teaching.lesson import Lesson, Step, filled
from engine.teaching.questions import Outcome, Version, try_step

from ..forms.fields import TextField
from ..numbers import from_text, local
from ..widgets import Label, fault_in_words, stack
from ..worker import Worker
from .notebook import Notebook
from .prose import Prose

_DIRECTIONS = {"rises": phrase("It rises"), "falls": phrase("It falls"), "stays": phrase("It stays the same")}


class LessonPage(QWidget):
    show_wanted = Signal(Scenario)

    def __init__(self, lesson: Lesson, heading: str) -> None:
        super().__init__()
        self.lesson, self.worker = lesson, Worker(self)
        self.verdict, self.error = Label(size=1.01), Label(role="error")
        self._layout = stack(self, Label(heading, size=1.15))
        self._layout.setContentsMargins(8, 4, 10, 8)
        self._layout.setSpacing(8)
        self.worker.failed.connect(lambda error: self.error.show_text(fault_in_words(error)))

    def lay_out(self, *parts: QWidget) -> None:
        for each in (*parts, self.error):
            self._layout.addWidget(each)
        self._layout.addStretch()
        self.verdict.hide()
        self.error.hide()

    def load_button(self, title: str, *changes: Mapping[str, Any]) -> QPushButton:
        button = QPushButton(title)
        button.clicked.connect(lambda: self.show_wanted.emit(self.lesson.scenario_with(*changes)))
        return button


class ReadingPage(LessonPage):
    def __init__(self, lesson: Lesson) -> None:
        super().__init__(lesson, tr(lesson.question))
        self.button = self.load_button(tr("Load the lesson's scenario"))
        self.prose = Prose(filled(lesson.text, lesson.scenario_with()))
        self.lay_out(self.button, self.prose)


class StepPage(LessonPage):
    def __init__(self, lesson: Lesson, step: Step) -> None:
        super().__init__(lesson, tr("Predict, then try"))
        self.step, self.why = step, Prose()
        self.guesses = {direction: QRadioButton(tr(title)) for direction, title in _DIRECTIONS.items()}
        self.button = self.load_button(tr("Try it"), step.given, step.change)
        self.undo_button = self.load_button(tr("Show it as it was"), step.given)
        question = Prose(filled(step.text, lesson.scenario_with(step.given, step.change)))
        self.lay_out(question, *self.guesses.values(), self.button, self.verdict, self.why, self.undo_button)
        self.button.setEnabled(False)
        self.undo_button.hide()
        for guess in self.guesses.values():
            guess.toggled.connect(lambda: self.button.setEnabled(True))
        self.button.clicked.connect(lambda: self.worker.start(partial(try_step, lesson, step)))
        self.worker.finished.connect(self._show)

    def _show(self, outcome: Outcome) -> None:
        verdict = tr("As you predicted." if self.guesses[outcome.direction].isChecked() else "Not as you predicted.")
        before, after = map(self.step.written, (outcome.before, outcome.after))
        change = tr(
            "{direction}: {before} before, {after} now.",
            direction=tr(_DIRECTIONS[outcome.direction]),
            before=before,
            after=after,
        )
        self.verdict.show_text(local(f"{verdict} {change}"))
        self.why.show_text(outcome.why)
        self.undo_button.show()


class ExercisePage(LessonPage):
    def __init__(self, lesson: Lesson, index: int, notebook: Notebook) -> None:
        super().__init__(lesson, tr("Exercise {index}", index=index))
        self._number, self._notebook = index, notebook
        self.exercise = lesson.exercises[index - 1]
        self.version: Version | None = None
        self.student = TextField(tr("Student number"), tr("It gives you your own version of each exercise."))
        self.student.line.setMaxLength(40)
        self.student.line.setPlaceholderText(tr("none, for practice"))
        self.class_code = TextField(tr("Class code"), tr("Your lecturer may have given one. It changes your figures."))
        self.class_code.line.setMaxLength(40)
        self.class_code.line.setPlaceholderText(tr("none"))
        self.answer = TextField(tr("Your answer"), spec=FieldSpec())
        self.answer.unit.setText("%" if self.exercise.percent and not self.exercise.find else "")
        within = tr("An answer within {share} counts as right.", share=f"{number(100 * self.exercise.within)}%")
        tolerance = Label("" if self.exercise.find else local(within), "quiet")
        self.prose, self.hint, self.marker = Prose(), Prose(), Worker(self)
        self.button, self.save_button = QPushButton(tr("Check my answer")), QPushButton(tr("Save my answers…"))
        self.lay_out(
            self.student,
            self.class_code,
            self.prose,
            self.answer,
            tolerance,
            self.button,
            self.verdict,
            self.hint,
            self.save_button,
        )
        self.student.edited.connect(lambda: notebook.set_student(self.student.line.text()))
        self.class_code.edited.connect(lambda: notebook.set_class_code(self.class_code.line.text()))
        self.answer.edited.connect(self._record)
        self.answer.line.returnPressed.connect(self.button.click)
        self.button.clicked.connect(self._check)
        self.save_button.clicked.connect(notebook.save)
        self.worker.finished.connect(self._show_version)
        self.marker.finished.connect(self._show_mark)
        notebook.changed.connect(self._prepare)
        self._prepare()

    def _prepare(self) -> None:
        student, code = self._notebook.seat
        for field, value in ((self.student, student), (self.class_code, code)):
            if student_key(field.line.text()) != value:
                field.set_value(value)
        self.answer.set_value(self._notebook.answer(self.lesson.key, self._number))
        self.button.setVisible(allows_check(code))
        self._clear()
        self.button.setEnabled(False)
        self.worker.start(partial(Version, self.lesson, self._number, student, class_code=code))

    def _show_version(self, version: Version) -> None:
        self.version = version
        self.prose.show_text(version.text)
        self.button.setEnabled(allows_check(self._notebook.seat.class_code))
        if self.exercise.form:
            self.show_wanted.emit(version.for_the_form)

    def _clear(self) -> None:
        self.marker.cancel()
        for part in (self.verdict, self.error, self.hint):
            part.show_text("")
        self.answer.show_error("")

    def _typed(self) -> float | str | None:
        return from_text(self.answer.line.text().strip().rstrip("%％"))

    def _record(self) -> None:
        self._clear()
        if isinstance(answer := self._typed(), float):
            self._notebook.record(self.lesson.key, self._number, answer)

    def _check(self) -> None:
        if not isinstance(answer := self._typed(), float):
            self.answer.show_error(tr("Enter a number."))
        elif self.version:
            self._notebook.count_attempt(self.lesson.key, self._number)
            self.marker.start(partial(self.version.accepts, answer))

    def _show_mark(self, right: bool) -> None:
        self.verdict.show_text(tr("Right." if right else "Not yet."))
        self.hint.show_text("" if right or not self.version else self.version.hint)
