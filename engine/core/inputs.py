"""The base of every inputs class: each field declared once, and each fault put in plain words."""

import numbers
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from typing import Annotated, Any, Self, TypeVar, get_args

import numpy as np
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError
from pydantic_core import ErrorDetails

from .errors import InputError
from .fields import FieldSpec, RawInputs
from .language import phrase, tr
from .text import number, quoted, suggestion

LARGEST = 1e12
SMALLEST = 1e-9
MAX_LIST = 5_000

T = TypeVar("T")
_PLAIN = FieldSpec()


def real(value: Any) -> Any:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise ValueError(
            tr("Enter a number.")
            if value is None or value == ""
            else tr("Enter a number, not {value}.", value=_quoted(value))
        )
    if not value <= LARGEST or value < -LARGEST:
        raise ValueError(tr("Enter a finite number between −{largest} and {largest}.", largest=number(LARGEST)))
    return value


def _measurable(value: Any) -> Any:
    if 0 < real(value) < SMALLEST:
        raise ValueError(
            tr("Amounts below {smallest} are too small to work with. Use a smaller unit.", smallest=number(SMALLEST))
        )
    return value


def _as_list(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if not isinstance(value, list | tuple):
        return (value,)
    if not 1 <= len(value) <= MAX_LIST:
        raise ValueError(tr("Give from 1 to {max_list:,} entries, not {count:,}.", max_list=MAX_LIST, count=len(value)))
    return value


def _date(value: Any) -> date:
    try:
        return value if isinstance(value, date) else date.fromisoformat(value)
    except (TypeError, ValueError):
        raise ValueError(tr("Enter a date as year-month-day, such as 2027-04-01.")) from None


def _as_list_or_empty(value: Any) -> Any:
    return () if isinstance(value, list | tuple) and not value else _as_list(value)


def series_with_gaps(values: Any, most: int, least: float = -LARGEST) -> tuple[float | None, ...]:
    """Check a long list of numbers in which None is a gap. Pydantic's own check of each would be too slow."""
    values = values.tolist() if isinstance(values, np.ndarray) else values
    if not isinstance(values, list | tuple) or not 1 <= len(values) <= most:
        raise ValueError(tr("Give a list of 1 to {most:,} amounts, with null for one that is unknown.", most=most))
    for index, value in enumerate(values):
        if value is not None and (
            isinstance(value, bool) or not isinstance(value, int | float) or not least <= value <= LARGEST
        ):
            bounds = {"least": number(least), "largest": number(LARGEST)}
            raise InputError(
                str(index), tr("Enter a number from {least} to {largest}, or nothing if it is unknown.", **bounds)
            )
    if all(value is None for value in values):
        raise ValueError(tr("Every value is unknown. Give at least one."))
    return tuple(values)


Text = Annotated[str, Field(min_length=1, max_length=100)]
Date = Annotated[date, BeforeValidator(_date)]
Real = Annotated[float, BeforeValidator(real)]
Integer = Annotated[int, BeforeValidator(real)]
Amount = Annotated[float, Field(ge=0), BeforeValidator(_measurable)]
Positive = Annotated[float, Field(gt=0), BeforeValidator(_measurable)]
Listed = Annotated[tuple[T, ...], BeforeValidator(_as_list)]
"""One value or a list of them; always a tuple once validated."""
MaybeEmpty = Annotated[tuple[T, ...], BeforeValidator(_as_list_or_empty)]


def described(title: str, meaning: str, unit: str | Callable[[RawInputs], str] = "", **options: Any) -> Any:
    """Declare an input with its label, help and unit. The options are `FieldSpec`'s and pydantic's."""
    ours = {key: options.pop(key) for key in FieldSpec.__dataclass_fields__ if key in options}
    info = Field(title=title, description=meaning, **options)
    info.metadata.append(FieldSpec(unit, **ours))
    return info


class Inputs(BaseModel):
    """Validated, immutable inputs. A check across fields raises `InputError` with the field to mend."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @classmethod
    def parse(cls, raw: Any) -> Self:
        """Return inputs from JSON-like data, or raise an `InputError` that holds every fault."""
        try:
            return cls.model_validate(raw)
        except ValidationError as error:
            # A misspelt key explains the missing one, so it goes first.
            found = sorted(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
            faults = dict(_explain(cls, raw, fault) for fault in found)
            field = next(iter(faults))
            raise InputError(field, faults[field], faults) from None

    def replaced(self, **changes: Any) -> Self:
        return self.parse({**dict(self), **changes})

    @classmethod
    def title_of(cls, name: str) -> str:
        return tr(cls.model_fields[name].title or "")

    @classmethod
    def meaning_of(cls, name: str) -> str:
        return tr(cls.model_fields[name].description or "")

    @classmethod
    def unit_of(cls, name: str) -> str:
        return cls.spec_of(name).unit_for({})

    @classmethod
    def spec_of(cls, name: str) -> FieldSpec:
        return next((each for each in cls.model_fields[name].metadata if isinstance(each, FieldSpec)), _PLAIN)

    @classmethod
    def file_keys(cls) -> dict[str, str]:
        """Return the name of each field by its key in a file. They differ where the key is a word of Python's."""
        return {info.alias or name: name for name, info in cls.model_fields.items()}


def kinds_of(annotation: Any, base: type[T]) -> dict[str, type[T]]:
    """Return the classes of a tagged union, by their `kind`."""
    return {model.model_fields["kind"].default: model for model in classes_in(annotation) if issubclass(model, base)}


def in_turn(values: Sequence[T], period: int) -> T:
    """Return the entry of a repeating list for a period, counted from 0."""
    return values[period % len(values)]


def classes_in(annotation: Any) -> Iterator[type[Inputs]]:
    """Yield the inputs classes that a type annotation mentions, at any depth."""
    if isinstance(annotation, type) and issubclass(annotation, Inputs):
        yield annotation
    for argument in get_args(annotation):
        yield from classes_in(argument)


def _quoted(value: Any) -> str:
    if isinstance(value, list | tuple | dict):
        return tr("an object") if isinstance(value, dict) else tr("a list")
    return quoted(str(value)[:40])


def _locate(model: type[Inputs], raw: Any, location: Sequence[int | str]) -> tuple[list[str], list[str]]:
    """The path to a fault as the user wrote it, and the keys that are known at its end.

    Pydantic's own path also holds the tags of unions, and an index where one value stood for a list.
    """
    path: list[str] = []
    models = [model]
    known: list[str] = []
    for step in location:
        if isinstance(step, int):
            if isinstance(raw, list | tuple | np.ndarray):
                path.append(str(step))
                raw = raw[step]
        elif len(models) > 1:
            models = [each for each in models if each.model_fields["kind"].default == step]
        else:
            fields = {info.alias or name: info for name, info in models[0].model_fields.items()} if models else {}
            known = list(fields)
            path.append(step)
            raw = raw.get(step) if isinstance(raw, Mapping) else None
            models = list(classes_in(fields[step].annotation)) if step in fields else []
    return path, known


def _explain(model: type[Inputs], raw: Any, fault: ErrorDetails) -> tuple[str, str]:
    path, known = _locate(model, raw, fault["loc"])
    context = fault.get("ctx", {})
    kind = fault["type"]
    if isinstance(cause := context.get("error"), InputError):
        return ".".join([*path, cause.field]), cause.message
    if kind == "extra_forbidden":
        return ".".join(path), tr(
            "{path} is not a known key. {suggestion}", path=_quoted(path[-1]), suggestion=suggestion(path[-1], known)
        )
    if kind == "union_tag_invalid":
        tags = [tag.strip("' ") for tag in context["expected_tags"].split(",")]
        message = tr(
            "{tag} is not a known kind. {suggestion}",
            tag=_quoted(context["tag"]),
            suggestion=suggestion(context["tag"], tags),
        )
        return ".".join([*path, "kind"]), message
    bounds = {key: number(value) for key, value in context.items() if key in ("gt", "ge", "lt", "le")}
    wording = _WORDING.get(kind)
    return ".".join(path), tr(wording).format(**context | bounds) if wording else fault["msg"] + "."


_WORDING = {
    "value_error": "{error}",
    "missing": phrase("This is required."),
    "greater_than": phrase("Enter a number above {gt}."),
    "greater_than_equal": phrase("Enter {ge} or more."),
    "less_than": phrase("Enter a number below {lt}."),
    "less_than_equal": phrase("Enter {le} or less."),
    "int_from_float": phrase("Enter a whole number."),
    "string_type": phrase("Give text."),
    "string_too_short": phrase("Enter some text."),
    "string_too_long": phrase("Use at most {max_length} characters."),
    "literal_error": phrase("Use {expected}."),
    "union_tag_not_found": phrase("Say which “kind” this is."),
    "model_type": phrase("Give an object of named values."),
    "model_attributes_type": phrase("Give an object with a “kind”."),
}
