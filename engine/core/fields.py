"""What an input declares about itself, beyond its type and range: enough to build a form, a report and a sweep."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

Json: TypeAlias = "str | float | bool | list[Json] | dict[str, Json] | None"
RawInputs = dict[str, Any]
"""Inputs as a form or a file holds them, before `Inputs.parse` has checked them."""


class Section(NamedTuple):
    """A heading of a form. Sections stand in the order of their first fields."""

    title: str
    folded: bool = False


@dataclass(frozen=True, eq=False)
class Switch:
    """A choice in a form between sets of fields. It is no input itself: the fields that have values imply it."""

    title: str
    options: Mapping[str, str]
    meaning: str = ""
    implied: Callable[[RawInputs], str] | None = None
    """Finds the option that stored inputs imply. By default it is the last one with a field that has a value."""
    preset: Callable[[str, RawInputs], RawInputs] | None = None
    """Gives the inputs that an option sets by itself."""

    def option(self, key: str) -> "Option":
        return Option(self, key)


class Option(NamedTuple):
    switch: Switch
    key: str


@dataclass(frozen=True, eq=False)
class FieldSpec:
    """The keywords of `described` that are ours, and not pydantic's. All text is translated when it is shown."""

    unit: str | Callable[[RawInputs], str] = ""
    """A template for `Units.fill`, or a function of the other inputs that gives one."""
    section: Section | None = None
    """By default, that of the field before."""
    empty: str = ""
    """What leaving the field empty means, where the default does not say it."""
    options: Mapping[Any, str] = field(default_factory=dict)
    """The titles of the values that can be chosen."""
    entries: tuple[str, ...] = ()
    """The titles of the entries of a list of fixed length."""
    option: Option | None = None
    """The field is in play only under this option of a switch."""
    shown: Callable[[RawInputs], bool] | None = None
    """The field is in play only while this holds for the whole form."""
    suggested: Json = None
    """What the form holds when a switch first brings the field into play."""
    repeats: bool = False
    """The value may be a list by period, which repeats."""
    column: bool = False
    """The value is a long list, which is typed or pasted as one column of a table."""
    imported: bool = False
    """The value comes from a file, and is carried by the form rather than typed."""
    decision: bool = False
    """The value is the user's choice, which cannot turn out wrong. The tornado chart leaves it out."""
    shape: bool = False
    """The numbers are positions or weights, which make no sense scaled. A sweep leaves them out."""

    def unit_for(self, inputs: RawInputs) -> str:
        return self.unit if isinstance(self.unit, str) else self.unit(inputs)
