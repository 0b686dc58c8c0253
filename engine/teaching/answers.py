"""A student's answer file. It holds what was typed, and no marks."""

import json
import unicodedata
from pathlib import Path
from typing import Any, Self

from pydantic import ConfigDict, model_validator

from ..core.errors import InputError
from ..core.files import read_bytes, write_bytes
from ..core.inputs import Inputs, Text
from ..core.language import tr
from ..data.decoding import decode, marked_encoding

FORMAT = 1
SUFFIX = ".answers"
MAX_BYTES = 2**20


class Answers(Inputs):
    model_config = ConfigDict(extra="ignore")

    student: Text
    answers: dict[str, dict[str, Any]]
    """By the lesson's key, and then by the exercise's number."""

    @model_validator(mode="after")
    def _has_student(self) -> Self:
        if not student_key(self.student):
            raise InputError("student", tr("Enter some text."))
        return self


def student_key(student: str) -> str:
    """Return a student's number without regard to case, spaces and the width of its characters."""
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
    text = json.dumps({"format": FORMAT, **dict(answers)}, ensure_ascii=False, indent=1)
    write_bytes(path, text.encode(errors="backslashreplace"))
