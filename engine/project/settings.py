"""Any model's inputs as one flat list: to print, to compare, and to vary."""

from collections.abc import Iterator, Mapping
from statistics import fmean
from typing import Any, NamedTuple

from ..core.document import Cell, Share
from ..core.inputs import Inputs
from ..core.language import phrase, tr
from ..core.text import listed, noun, number, unit_in
from ..models.stock.inputs import UNMET_DEMAND
from ..models.tank.sizing.inputs import FORECASTS

_WAREHOUSES = (phrase("central"), phrase("regional"), phrase("shop"))
_NAMED = {
    "capacities": _WAREHOUSES,
    "holding_costs": _WAREHOUSES,
    "transport_costs": (phrase("refill"), phrase("delivery")),
}
# Numbers that are places or shapes, and so cannot be made larger or smaller.
_NOT_AMOUNTS = ("time", "share", "probabilities", "refill_at", "check_hours", "first_hour")
_OWNERS = {
    "demand": phrase("Demand"),
    "pattern": phrase("Pattern"),
    "demand_rate": phrase("Demand rate"),
    "criterion": phrase("Criterion"),
}
_WORDS = UNMET_DEMAND | FORECASTS

Path = tuple[str | int, ...]


class Setting(NamedTuple):
    """One input. In a repeating list it has several values, and is varied by scaling them all."""

    key: str
    label: str
    unit: str
    paths: tuple[Path, ...]
    values: tuple[Any, ...]

    @property
    def numbers(self) -> list[float]:
        return [value for value in self.values if isinstance(value, int | float)]

    @property
    def can_vary(self) -> bool:
        return bool(self.numbers) and not set(self.paths[0]) & set(_NOT_AMOUNTS)

    @property
    def level(self) -> float:
        return fmean(self.numbers)

    @property
    def whole(self) -> bool:
        return len(self.values) == 1 and isinstance(self.values[0], int)

    @property
    def cell(self) -> Cell:
        if len(self.numbers) > 30:
            return tr("{count:,} values, with a mean of {level}", count=len(self.values), level=number(self.level))
        if len(self.values) == len(self.numbers) == 1:
            return Share(self.level) if self.unit == "%" else self.numbers[0]
        texts = [number(value, 5) if isinstance(value, int | float) else str(value) for value in self.values]
        return texts[0] if len(set(texts)) == 1 else listed(texts, 30, "; ")

    def applied(self, inputs: Inputs, level: float) -> Inputs:
        """The inputs with this one at another level. Raises `InputError` if they then make no sense."""
        level = round(level) if self.whole else level
        scale = level / self.level if self.level else None
        values = [
            None if each is None else level if scale is None or self.whole else each * scale for each in self.values
        ]
        return inputs.parse(_replaced(inputs, (), dict(zip(self.paths, values, strict=True)), self.paths[0]))


def settings_of(inputs: Inputs, units: Mapping[str, str]) -> list[Setting]:
    groups: dict[str, tuple[str, str, list[Path], list[Any]]] = {}
    for path, key, label, unit, value in _leaves(inputs, (), "", ""):
        group = groups.setdefault(key, (label, unit_in(unit, units), [], []))
        group[2].append(path)
        group[3].append(value)
    return [
        Setting(key, label, unit, tuple(paths), tuple(values)) for key, (label, unit, paths, values) in groups.items()
    ]


def _leaves(inputs: Inputs, path: Path, prefix: str, owner: str) -> Iterator[tuple[Path, str, str, str, Any]]:
    for name, value in sorted(inputs, key=lambda field: field[0] != "kind"):
        key, title = prefix + name, inputs.title_of(name)
        label = f"{owner}: {title[:1].lower()}{title[1:]}" if owner and title else owner or title
        unit = inputs.unit_of(name)
        if value is None:
            continue
        for index, each in enumerate(value) if isinstance(value, tuple) else [(None, value)]:
            at = (*path, name) if index is None else (*path, name, index)
            if isinstance(each, Inputs):
                yield from _leaves(each, at, f"{key}.", tr(_OWNERS[name]) if name in _OWNERS else title)
            elif name in _NAMED and index is not None:
                yield at, f"{key}.{index}", f"{label}, {tr(_NAMED[name][index])}", unit, each
            else:
                word = getattr(inputs, "title", None) if name == "kind" else _WORDS.get(each)
                yield at, key, label, unit, tr(word) if word else noun(each) if name == "time_unit" else each


def _replaced(value: Any, path: Path, changes: Mapping[Path, Any], sample: Path) -> Any:
    if path in changes:
        return changes[path]
    if isinstance(value, Inputs) and (not path or path[0] == sample[0]):
        return {name: _replaced(each, (*path, name), changes, sample) for name, each in value}
    if isinstance(value, tuple) and path[0] == sample[0]:
        return [_replaced(each, (*path, index), changes, sample) for index, each in enumerate(value)]
    return value
