"""A lesson's questions, put to the engine: no answer is written in a lesson."""

import hashlib
from typing import Any, Literal, NamedTuple

from ..core.errors import InputError
from ..core.inputs import LARGEST
from ..core.progress import Progress, part, silent
from .answers import student_key
from .lesson import Exercise, Lesson, Step, filled

Direction = Literal["rises", "falls", "stays"]


class Outcome(NamedTuple):
    direction: Direction
    before: float
    after: float
    why: str


def try_step(lesson: Lesson, step: Step, progress: Progress = silent) -> Outcome:
    scenario = lesson.scenario_with(step.given, step.change)
    before = step.measure(lesson.scenario_with(step.given), part(progress, 0, 0.5))
    after = step.measure(scenario, part(progress, 0.5, 1))
    direction: Direction = "stays" if step.equal(after, before) else "rises" if after > before else "falls"
    why = filled(step.why, scenario, before=step.written(before), after=step.written(after))
    return Outcome(direction, before, after, why)


class Version:
    """One student's own version of an exercise. Exercises count from 1."""

    def __init__(self, lesson: Lesson, index: int, student: str, progress: Progress = silent) -> None:
        self._lesson, self.exercise = lesson, lesson.exercises[index - 1]
        seed = f"{student_key(student)}/{lesson.key}/{index}"
        self.drawn = _drawn(self.exercise, seed)
        self.scenario = lesson.scenario_with(self.exercise.given, self.drawn)
        self._figure = self.exercise.measure(self.scenario, progress)

    @property
    def text(self) -> str:
        return self._filled(self.exercise.text)

    @property
    def hint(self) -> str:
        return self._filled(self.exercise.hint)

    @property
    def right_answer(self) -> float:
        return self.drawn[self.exercise.find] if self.exercise.find else self._figure

    def accepts(self, answer: Any, progress: Progress = silent) -> bool:
        """Where an input is asked for, any that gives the figure is right."""
        if isinstance(answer, bool) or not isinstance(answer, int | float) or not abs(answer) <= LARGEST:
            return False
        if find := self.exercise.find:
            try:
                trial = self._lesson.scenario_with(self.exercise.given, self.drawn, {find: answer})
                answer = self.exercise.measure(trial, progress)
            except InputError:
                return False
        return self.exercise.equal(answer, self._figure)

    def _filled(self, text: str) -> str:
        return filled(text, self.scenario, target=self.exercise.written(self._figure))


def _drawn(exercise: Exercise, seed: str) -> dict[str, float]:
    """Draw a student's figures by a hash, which no library can change between the class and the marking."""
    values = {}
    for path, (low, high, step) in exercise.vary.items():
        draw = int.from_bytes(hashlib.sha256(f"{seed}/{path}".encode(errors="replace")).digest())
        values[path] = round(low + step * (draw % (1 + int((high - low) / step + 1e-9))), 9)
    return values
