"""Any model's inputs as one flat list: to print, to compare, and to vary."""

from collections.abc import Iterator, Mapping
from statistics import fmean
from typing import Any, NamedTuple

from ..core.document import Cell
from ..core.fields import RawInputs
from ..core.inputs import Inputs
from ..core.language import tr
from ..core.text import listed, number
from ..core.units import PERCENT, Units

Path = tuple[str | int, ...]


class Setting(NamedTuple):
    """One input. In a repeating list it has several values, and is varied by scaling them all."""

    key: str
    label: str
    unit: str
    paths: tuple[Path, ...]
    values: tuple[Any, ...]
    decision: bool
    shape: bool
    """Whether it, or an input that it is part of, is declared so. See `FieldSpec`."""

    @property
    def numbers(self) -> list[float]:
        return [value for value in self.values if isinstance(value, int | float)]

    @property
    def can_vary(self) -> bool:
        return bool(self.numbers) and not self.shape

    @property
    def level(self) -> float:
        return fmean(self.numbers)

    @property
    def is_integer(self) -> bool:
        return len(self.values) == 1 and isinstance(self.values[0], int)

    @property
    def cell(self) -> Cell:
        if len(self.numbers) > 30:
            return tr("{count:,} values, with a mean of {level}", count=len(self.values), level=number(self.level))
        if len(self.values) == len(self.numbers) == 1:
            return f"{number(100 * self.level, 9)}%" if self.unit == PERCENT else self.numbers[0]
        texts = [number(value, 5) if isinstance(value, int | float) else str(value) for value in self.values]
        return texts[0] if len(set(texts)) == 1 else listed(texts, 30, "; ")

    def applied(self, inputs: Inputs, level: float) -> Inputs:
        """Return the inputs with this one at another level. Raises `InputError` if they then make no sense."""
        level = round(level) if self.is_integer else level
        scale = level / self.level if self.level else None
        values = [
            None if each is None else level if scale is None or self.is_integer else each * scale
            for each in self.values
        ]
        return inputs.parse(_replaced(inputs, (), dict(zip(self.paths, values, strict=True)), self.paths[0]))


def settings_of(inputs: Inputs, units: Units) -> list[Setting]:
    groups: dict[str, list[Setting]] = {}
    for leaf in _leaves(inputs, Setting("", "", "", ((),), (), decision=False, shape=False), dict(inputs), units):
        groups.setdefault(leaf.key, []).append(leaf)
    return [
        alike[0]._replace(paths=tuple(each.paths[0] for each in alike), values=tuple(each.values[0] for each in alike))
        for alike in groups.values()
    ]


def _leaves(inputs: Inputs, owner: Setting, root: RawInputs, units: Units) -> Iterator[Setting]:
    """Yield a setting for each single value of the inputs, which are themselves the value of `owner`."""
    for name, value in sorted(inputs, key=lambda field: field[0] != "kind"):
        spec, title = inputs.spec_of(name), inputs.title_of(name)
        if value is None or (spec.imported and not isinstance(value, Inputs)):
            continue
        label = f"{owner.label}: {title[:1].lower()}{title[1:]}" if owner.label and title else owner.label or title
        whole = Setting(
            f"{owner.key}.{name}".lstrip("."), label, units.fill(spec.unit_for(root)), ((*owner.paths[0], name),), (),
            owner.decision or spec.decision, owner.shape or spec.shape,
        )  # fmt: skip
        for index, each in enumerate(value) if isinstance(value, tuple) else [(None, value)]:
            leaf = whole if index is None else whole._replace(paths=((*whole.paths[0], index),))
            if in_words := getattr(each, "in_words", None):  # one entry of a list of unlike things
                yield leaf._replace(values=(in_words(),))
            elif isinstance(each, Inputs):
                yield from _leaves(each, leaf, root, units)
            elif spec.entries and index is not None:
                entry = tr("{label}, {entry}", label=label, entry=tr(spec.entries[index]).lower())
                yield leaf._replace(key=f"{leaf.key}.{index}", label=entry, values=(each,))
            elif isinstance(each, bool):
                yield leaf._replace(values=(tr("yes") if each else tr("no"),))
            else:
                word = getattr(inputs, "title", None) if name == "kind" else spec.options.get(each)
                yield leaf._replace(values=(tr(word) if word else each,))


def _replaced(value: Any, path: Path, changes: Mapping[Path, Any], sample: Path) -> Any:
    if path in changes:
        return changes[path]
    if isinstance(value, Inputs) and (not path or path[0] == sample[0]):
        return {name: _replaced(each, (*path, name), changes, sample) for name, each in value}
    if isinstance(value, tuple) and path[0] == sample[0]:
        return [_replaced(each, (*path, index), changes, sample) for index, each in enumerate(value)]
    return value
