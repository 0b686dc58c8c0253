"""What every part of a form does, and what it is built from."""

from collections.abc import Mapping
from typing import Any, NamedTuple, get_args, get_origin

from pydantic.fields import FieldInfo
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.core.fields import FieldSpec, RawInputs
from engine.core.inputs import Inputs
from engine.core.units import Units

Faults = Mapping[str, str]
"""Messages by their dotted paths below one input. The path of the input itself is empty."""


class Declaration(NamedTuple):
    """One field of an inputs class."""

    owner: type[Inputs]
    name: str

    @property
    def info(self) -> FieldInfo:
        return self.owner.model_fields[self.name]

    @property
    def spec(self) -> FieldSpec:
        return self.owner.spec_of(self.name)

    @property
    def title(self) -> str:
        return self.owner.title_of(self.name)

    @property
    def meaning(self) -> str:
        return self.owner.meaning_of(self.name)

    def mentions(self, kind: type) -> bool:
        """Return whether the field's type is this one, or is made of it."""

        def inside(annotation: object) -> bool:
            return kind in (annotation, get_origin(annotation)) or any(map(inside, get_args(annotation)))

        return inside(self.info.annotation)


class FormState(NamedTuple):
    """What a part of a form may depend on."""

    units: Units
    inputs: RawInputs


class Editor(QWidget):
    """The editor of one input, in the shape that a project file gives it. None stands for no value."""

    edited = Signal()
    """Emitted for the user's edits only."""

    def value(self) -> Any:
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        """Show any value at all, since a file can hold anything."""
        raise NotImplementedError

    def show_errors(self, faults: Faults) -> None:
        raise NotImplementedError

    def arrange(self, state: FormState) -> None:
        """Show the user's units, and the parts that are in play."""


def below(faults: Faults, key: str) -> dict[str, str]:
    """Return the faults of one input, by their paths inside it."""
    return {path.partition(".")[2]: text for path, text in faults.items() if path.partition(".")[0] == key}


def first_message(faults: Faults) -> str:
    return next(iter(faults.values()), "")


def on_edit(slot: Any, *editors: Any) -> None:
    for editor in editors:
        editor.edited.connect(slot)
