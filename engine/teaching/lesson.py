"""The lesson file: TOML, and data only. docs/teaching.md describes it for teachers."""

import json
import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import reduce
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ..core.errors import InputError
from ..core.files import read_bytes
from ..core.inputs import SMALLEST, Inputs, Integer, Listed, MaybeEmpty, Real, Text
from ..core.language import tr
from ..core.progress import Progress
from ..core.resources import LESSONS
from ..core.text import listed, number
from ..data.decoding import decode, marked_encoding
from ..project.examples import texts_of
from ..project.scenario import Scenario
from .paths import changed, flattened, value_at

MAX_BYTES = 2**20
_BLANK = re.compile(r"\{\{([\w.]+)\}\}")


def _table(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(tr("Give an object of named values."))
    return flattened(value)


def _json_object(text: Any) -> dict[str, Any]:
    with suppress(ValueError, TypeError, RecursionError):
        if isinstance(inputs := json.loads(text), dict):
            return inputs
    raise ValueError(tr("Give the inputs as in a project file: one JSON object, between quotes."))


Passage = Annotated[str, Field(max_length=20_000)]
Changes = Annotated[dict[str, Any], BeforeValidator(_table)]


class Setup(Inputs):
    name: Text
    model: str
    note: Passage = ""
    units: dict[str, str] = Field(default_factory=dict)
    inputs: Annotated[dict[str, Any], BeforeValidator(_json_object)]


class Question(Inputs):
    text: Passage
    given: Changes = Field(default_factory=dict)
    """Changes to the lesson's scenario that the question starts from."""
    figure: Text
    """A path in what `solve --json` answers."""
    minus: Text | None = None
    percent: bool = False
    within: Real = Field(default=0.005, ge=0, le=1)
    """Two figures count as equal if they differ by no more than this share."""

    def measure(self, scenario: Scenario, progress: Progress) -> float:
        answer = scenario.solve(progress).as_json()
        figures = [value_at(answer, path) for path in (self.figure, self.minus) if path]
        if not all(isinstance(each, int | float) for each in figures):
            raise InputError("", tr("“{path}” is not a number in this answer.", path=self.figure))
        return float(figures[0] - sum(figures[1:])) * (100 if self.percent else 1)

    def equal(self, figure: float, right: float) -> bool:
        return abs(figure - right) <= self.within * abs(right) + 1e-9

    def written(self, figure: float) -> str:
        return f"{number(figure)}%" if self.percent else number(figure)


class Step(Question):
    """A step of a lesson, in which the student predicts the effect of a change and then tries it."""

    change: Changes
    why: Passage = ""
    page: Integer | None = Field(default=None, ge=1)


class Exercise(Question):
    vary: Annotated[dict[str, Listed[Real]], BeforeValidator(_table)] = Field(default_factory=dict)
    """For each input that differs by student: its lowest value, its highest, and the step between them."""
    find: Text | None = None
    """A varied input that is kept secret. The student is told the figure, and asked for the input."""
    hint: Passage = ""
    form: bool = False
    """Whether the student works in the tab, which then holds their figures. Otherwise the tab is put away."""
    start: Changes = Field(default_factory=dict)
    """How the form differs at first from the case that is asked about, so that the student has something to do."""

    @model_validator(mode="after")
    def _check_ranges(self) -> Self:
        for path, span in self.vary.items():
            if len(span) != 3 or span[1] < span[0] or span[2] < SMALLEST:
                raise InputError(f"vary.{path}", tr("Give the lowest value, the highest, and the step."))
        if self.find and self.find not in self.vary:
            raise InputError("find", tr("Name one of the inputs under “vary”."))
        return self


class Lesson(Inputs):
    key: str
    """The file's name, by which answers are kept."""
    title: Text
    question: Passage
    text: Passage
    position: Real = 1_000
    """Its place in the course. Lessons of one position stand in the order of their names."""
    page: Integer = Field(default=1, ge=1)
    """Of the tab's answer, to be shown beside the lesson."""
    steps: MaybeEmpty[Step] = ()
    exercises: MaybeEmpty[Exercise] = ()
    scenario: Setup

    def scenario_with(self, *changes: Mapping[str, Any]) -> Scenario:
        return self._scenario(*changes).as_example()

    def texts(self) -> Iterator[str]:
        """All that is translated."""
        yield from (self.title, self.question, self.text, *texts_of(self._scenario()))
        yield from (text for step in self.steps for text in (step.text, step.why))
        yield from (text for exercise in self.exercises for text in (exercise.text, exercise.hint))

    def _scenario(self, *changes: Mapping[str, Any]) -> Scenario:
        setup = self.scenario
        return Scenario(setup.name, setup.model, reduce(changed, changes, setup.inputs), setup.units, note=setup.note)

    @model_validator(mode="after")
    def _check_scenarios(self) -> Self:
        """A slip shows when the lesson is opened, and not in the middle of a class."""
        self._check("scenario", [], [self.text])
        for at, step in enumerate(self.steps, start=1):
            self._check(f"steps.{at}", [step.given], [])
            self._check(f"steps.{at}", [step.given, step.change], [step.text, step.why], before="", after="")
        for at, exercise in enumerate(self.exercises, start=1):
            lowest = {path: low for path, (low, _, _) in exercise.vary.items()}
            self._check(f"exercises.{at}", [exercise.given, lowest], [exercise.text, exercise.hint], target="")
            self._check(f"exercises.{at}", [exercise.given, lowest, exercise.start], [])
        return self

    def _check(self, path: str, changes: list[dict[str, Any]], texts: list[str], **figures: str) -> None:
        try:
            scenario = self._scenario(*changes)
            scenario.parse()
            for text in texts:
                filled(text, scenario, **figures)
        except InputError as error:
            raise InputError(path, str(error)) from None


def filled(text: str, scenario: Scenario, **figures: str) -> str:
    """Return a text translated, with each {{blank}} taken from the figures or from the scenario's inputs."""

    def written(value: Any) -> str:
        if isinstance(value, list):
            return listed(list(map(written, value)), 30)
        return number(value, 9) if isinstance(value, int | float) and abs(value) < 1e300 else str(value)

    return _BLANK.sub(lambda blank: written(value_at(scenario.values | figures, blank[1])), tr(text))


def read_lesson(path: Path) -> Lesson:
    content = read_bytes(path, MAX_BYTES)
    try:
        text = decode(content, marked_encoding(content) or "utf-8")
        return Lesson.parse(tomllib.loads(text) | {"key": unicodedata.normalize("NFC", path.stem)})
    except (ValueError, RecursionError) as error:
        raise InputError("file", tr("{name} is not a valid lesson. {cause}", name=path.name, cause=error)) from None


def read_lessons(*folders: Path) -> tuple[list[Lesson], list[InputError]]:
    """Return the lessons in order, and the faults of those that cannot be read. A later folder's lesson wins."""
    lessons, faults = {}, []
    for path in (path for folder in folders for path in sorted(folder.glob("*.toml"))):
        try:
            lesson = read_lesson(path)
            lessons[lesson.key] = lesson
        except InputError as error:
            faults.append(error)
    return _in_order(lessons.values()), faults


def shipped_lessons() -> list[Lesson]:
    return _in_order(map(read_lesson, sorted(LESSONS.glob("*.toml"))))


def _in_order(lessons: Iterable[Lesson]) -> list[Lesson]:
    return sorted(lessons, key=lambda lesson: lesson.position)
