"""A student's answer file. It holds what was typed, and no marks."""

import json
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from pydantic import ConfigDict, Field, model_validator

from ..core.errors import InputError
from ..core.files import read_bytes, write_bytes
from ..core.inputs import Inputs, Integer, Text
from ..core.language import tr
from ..data.decoding import decode, marked_encoding

FORMAT = 1
SUFFIX = ".answers"
MAX_BYTES = 2**20
NO_CHECK = "-X"
"""Ends a class code that hides Check. The figures depend on the whole code, so leaving it off gains nothing."""


class Score(Inputs):
    """A finished game. A lower total is better."""

    model_config = ConfigDict(extra="ignore")

    scenario: str
    game_number: Integer
    stage: str = ""
    total: float
    benchmark: float
    """The total of optimal play or, in the beer game, of a base stock at the player's stage."""


class Answers(Inputs):
    model_config = ConfigDict(extra="ignore")

    student: Text
    answers: dict[str, dict[str, Any]]
    """By the lesson's key, and then by the exercise's number."""
    class_code: str = Field(default="", max_length=100)
    attempts: dict[str, dict[str, Integer]] = Field(default_factory=dict)
    """How often Check was used, by lesson and exercise."""
    games: list[Score] = Field(default_factory=list)

    @model_validator(mode="after")
    def _has_student(self) -> Self:
        if not student_key(self.student):
            raise InputError("student", tr("Enter some text."))
        return self


@dataclass
class Work:
    """What a student has done so far, as the file holds it."""

    answers: dict[str, dict[str, Any]] = field(default_factory=dict)
    attempts: dict[str, dict[str, int]] = field(default_factory=dict)
    games: list[Score] = field(default_factory=list)

    @classmethod
    def of(cls, saved: Answers, unsaved: "Work") -> "Work":
        """Return saved work, with what has been done since."""
        work = cls(games=[*saved.games, *(score for score in unsaved.games if score not in saved.games)])
        for key in saved.answers | unsaved.answers:
            work.answers[key] = saved.answers.get(key, {}) | unsaved.answers.get(key, {})
        for key in saved.attempts | unsaved.attempts:
            old, new = saved.attempts.get(key, {}), unsaved.attempts.get(key, {})
            work.attempts[key] = {exercise: max(old.get(exercise, 0), new.get(exercise, 0)) for exercise in old | new}
        return work


def allows_check(class_code: str) -> bool:
    return not student_key(class_code).endswith(NO_CHECK)


def student_key(student: str) -> str:
    """Return a student's number, or a class code, without regard to case, spaces and the width of its characters."""
    return "".join(unicodedata.normalize("NFKC", student).upper().split())


def read_answers(path: Path) -> Answers:
    content = read_bytes(path, MAX_BYTES)
    try:
        document = json.loads(decode(content, marked_encoding(content) or "utf-8"))
    except json.JSONDecodeError as error:
        if b'"answers"' in content:
            index = tr("line {line}: {cause}", line=error.lineno, cause=error.msg)
            raise InputError("file", tr("{name} is damaged, at {cause}", name=path.name, cause=index)) from None
        document = None
    except (ValueError, RecursionError):
        document = None
    if not isinstance(document, dict) or "answers" not in document:
        raise InputError("file", tr("{name} is not a file of answers.", name=path.name))
    if document.get("format") not in (FORMAT, str(FORMAT)):
        raise InputError("file", tr("{name} needs a later Stockwright.", name=path.name))
    try:
        return Answers.parse(document)
    except InputError as error:
        raise InputError("file", tr("{name} is damaged, at {cause}", name=path.name, cause=error)) from None


def write_answers(path: Path, answers: Answers) -> None:
    games = [dict(score) for score in answers.games]
    text = json.dumps({"format": FORMAT, **dict(answers), "games": games}, ensure_ascii=False, indent=1)
    write_bytes(path, text.encode(errors="backslashreplace"))
