"""The editors of whole inputs classes, and the choice of an editor for each field."""

from collections.abc import Callable, Mapping
from datetime import date, datetime
from typing import Any

from engine.core.fields import RawInputs, Switch
from engine.core.inputs import Inputs, classes_in, kinds_of
from engine.core.language import tr
from engine.core.units import PERCENT
from engine.demand.families import DistributionInputs

from ..numbers import local
from ..widgets import Fold, hidden_label, stack
from .distribution import DistributionEditor
from .editor import Declaration, Editor, Faults, FormState, below, on_edit
from .fields import CheckField, ChoiceField, ImportedField, ListField, NumberField, PercentField, TextField, translated
from .lists import ColumnsEditor, EntriesField, RepeatingField

EditorMaker = Callable[[Declaration], Editor]


def editor_for(field: Declaration) -> Editor:
    """Return the editor that suits a field's type."""
    spec, classes = field.spec, list(classes_in(field.info.annotation))
    if spec.imported:
        return ImportedField(field)
    if spec.options:
        return ChoiceField(field.title, translated(spec.options), field.meaning)
    if spec.entries:
        return EntriesField(field)
    if len(classes) > 1:
        return (
            DistributionEditor(field.mentions(tuple))
            if issubclass(classes[0], DistributionInputs)
            else KindEditor(field)
        )
    if classes:
        parts = [Declaration(classes[0], name) for name in classes[0].model_fields]
        is_table = all(each.mentions(tuple) and each.info.is_required() and not each.spec.repeats for each in parts)
        return ColumnsEditor(field.title, classes[0]) if is_table else Group(classes[0])
    if field.mentions(tuple):
        return RepeatingField(field) if spec.repeats else ListField(field)
    if field.mentions(bool):
        return CheckField(field)
    if field.mentions(date) or field.mentions(datetime):
        return TextField(field.title, field.meaning, empty=tr(spec.empty) or tr("year-month-day"))
    if field.mentions(str):
        return TextField(field.title, field.meaning, empty=tr(spec.empty))
    return PercentField(field) if spec.unit == PERCENT else NumberField(field)


def _is_tag(inputs: type[Inputs], name: str) -> bool:
    """Return whether a field only tells the classes of a union apart, and so is chosen outside them."""
    return name == "kind" and not inputs.spec_of(name).options


class Group(Editor):
    """The fields of an inputs class, by section. One that is out of play keeps its text, and gives no value."""

    def __init__(self, inputs: type[Inputs], special: Mapping[str, EditorMaker] | None = None) -> None:
        """`special` gives the editors that a tab has of its own, by their keys."""
        super().__init__()
        self._fields = {
            key: Declaration(inputs, name) for key, name in inputs.file_keys().items() if not _is_tag(inputs, name)
        }
        self.editors = {key: (special or {}).get(key, editor_for)(field) for key, field in self._fields.items()}
        self.switches: dict[Switch, ChoiceField] = {}
        self.error = hidden_label("error")
        self._withheld: set[str] = set()  # by the conditions of their fields
        self._folds: dict[Fold, list[str]] = {}
        column = outer = stack(self)
        keys: list[str] = []
        for key, field in self._fields.items():
            if section := field.spec.section:
                outer.addWidget(fold := Fold(tr(section.title), folded=section.folded))
                column, keys = fold.column, self._folds.setdefault(fold, [])
            keys.append(key)
            if field.spec.option and (switch := field.spec.option.switch) not in self.switches:
                self.switches[switch] = ChoiceField(tr(switch.title), translated(switch.options), tr(switch.meaning))
                column.addWidget(self.switches[switch])
            column.addWidget(self.editors[key])
        outer.addWidget(self.error)
        on_edit(self.edited, *self.editors.values(), *self.switches.values())

    def value(self) -> RawInputs | None:
        values = {}
        for key in filter(self._in_play, self._fields):
            value, field = self.editors[key].value(), self._fields[key]
            if value is not None or (field.info.is_required() and field.mentions(type(None))):
                values[key] = value
        for switch, choice in self.switches.items():
            if switch.preset and self._offers(switch):
                values |= switch.preset(choice.value(), values)
        return values or None

    def set_value(self, value: Any) -> None:
        values = value if isinstance(value, dict) else {}
        for switch, choice in self.switches.items():
            choice.set_value(switch.implied(values) if switch.implied else self._implied(switch, values))
        for key, field in self._fields.items():
            unset = values.get(key) is None and not self._chosen(key)
            self.editors[key].set_value(field.spec.suggested if unset else values.get(key))

    def arrange(self, state: FormState) -> None:
        self._withheld = {
            key for key, field in self._fields.items() if field.spec.shown and not field.spec.shown(state.inputs)
        }
        for switch, choice in self.switches.items():
            choice.setHidden(not self._offers(switch))
        for key, editor in self.editors.items():
            editor.setHidden(not self._in_play(key))
            editor.arrange(state)
        for fold, keys in self._folds.items():
            fold.setHidden(self._withheld.issuperset(keys))

    def show_errors(self, faults: Faults) -> None:
        """Show each fault at its field. One of a field that is out of play goes to the switch that hides it."""
        for key, editor in self.editors.items():
            editor.show_errors(below(faults, key) if self._in_play(key) else {})
        for switch, choice in self.switches.items():
            hidden = (below(faults, key) for key in self._under(switch) if not self._chosen(key))
            choice.show_errors(next(filter(None, hidden), {}) if self._offers(switch) else {})
        self.error.show_text(local(faults.get("", "")))

    def _under(self, switch: Switch) -> dict[str, str]:
        """Return the fields that a switch governs, each with the option that brings it into play."""
        options = {key: field.spec.option for key, field in self._fields.items()}
        return {key: option.key for key, option in options.items() if option and option.switch is switch}

    def _implied(self, switch: Switch, values: RawInputs) -> str | None:
        given = (
            key for key in self._under(switch) if values.get(key) is not None and self._fields[key].info.default is None
        )
        return next(reversed([self._under(switch)[key] for key in given]), None)

    def _offers(self, switch: Switch) -> bool:
        return not self._withheld.issuperset(self._under(switch))

    def _chosen(self, key: str) -> bool:
        option = self._fields[key].spec.option
        return not option or self.switches[option.switch].value() == option.key

    def _in_play(self, key: str) -> bool:
        return key not in self._withheld and self._chosen(key)


class KindEditor(Editor):
    """A choice among the classes of a tagged union, with the fields of the chosen one."""

    def __init__(self, field: Declaration) -> None:
        super().__init__()
        classes = kinds_of(field.info.annotation, Inputs)
        titles = {kind: tr(getattr(each, "title", kind)) for kind, each in classes.items()}
        self.kind = ChoiceField(field.title, titles, field.meaning)
        self.groups = {kind: Group(each) for kind, each in classes.items()}
        stack(self, self.kind, *self.groups.values())
        on_edit(self.edited, self.kind, *self.groups.values())

    def value(self) -> RawInputs:
        return {"kind": self.kind.value(), **(self.groups[self.kind.value()].value() or {})}

    def set_value(self, value: Any) -> None:
        self.kind.set_value(value.get("kind") if isinstance(value, dict) else None)
        for group in self.groups.values():
            group.set_value(value)

    def arrange(self, state: FormState) -> None:
        for kind, group in self.groups.items():
            group.setHidden(kind != self.kind.value() or not group.editors)
            group.arrange(state)

    def show_errors(self, faults: Faults) -> None:
        self.kind.show_errors(below(faults, "kind"))
        for kind, group in self.groups.items():
            group.show_errors(faults if kind == self.kind.value() else {})
