"""What every result offers: its figures, declared once for the JSON, the window, the report and Compare."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from .document import Money, cell_text, like
from .inputs import Inputs
from .language import tr
from .text import listed, with_unit
from .units import Units

InputsT = TypeVar("InputsT", bound=Inputs)
PENDING = "…"
"""Stands for a figure that is still being worked out."""


class Figure(NamedTuple):
    """One number of an answer. Its type says how it is written: `Money`, `Share`, `Risk`, or plain with a `unit`."""

    key: str
    """Its key in the JSON. It also tells figures apart in any language."""
    label: str
    value: float | None
    unit: str = ""
    basis: str = ""
    """The time that it is for, as “per day” or “over 52 weeks”."""
    meaning: str = ""
    remark: str = ""
    """A few words to stand beside it, such as how it compares."""
    margin: float | None = None
    """Half the 95% interval of a simulated value."""
    absent: str = "–"
    """What stands for a value of None."""
    tile: bool = True
    """False where the headline or a table already shows it, so that it is only listed, compared and swept."""

    @property
    def title(self) -> str:
        return tr("{label} {basis}", label=self.label, basis=self.basis) if self.basis else self.label

    @property
    def heading(self) -> str:
        """The title with the unit, for a row or an axis of bare numbers. Figures with one heading are comparable."""
        return with_unit(self.title, self.value.currency if isinstance(self.value, Money) else self.unit)

    @property
    def text(self) -> str:
        return self.absent if self.value is None else f"{cell_text(self.value)} {self.unit}".strip()

    @property
    def aside(self) -> str:
        """The margin and the remark, to stand beside the value."""
        doubt = f"± {cell_text(like(self.value, float(f'{self.margin:.2g}')))}" if self.margin else ""
        return listed([*filter(None, (doubt, self.remark))])


class Result(ABC, Generic[InputsT]):
    """The base of every model's result, which is a frozen dataclass with these two fields."""

    inputs: InputsT
    notes: tuple[str, ...]
    usual_period: ClassVar[str] = "period"
    """What `summary` calls a period that is given no name."""

    @abstractmethod
    def headline(self, units: Units) -> str:
        """Return the sentence to act on."""

    @abstractmethod
    def figures(self, units: Units) -> Sequence[Figure]:
        """Return the figures, the most important first. The first is the objective, which `Model.evaluate` gives."""

    def details(self) -> dict[str, Any]:
        """Return what the JSON holds besides the figures and the notes, such as lists by period."""
        return {}

    @property
    def provisional(self) -> bool:
        """Whether `Model.refine` would improve on this result."""
        return False

    def summary(self, units: Mapping[str, str] | Units) -> str:
        return self.headline(Units.of(units, self.usual_period))

    def as_json(self) -> dict[str, Any]:
        values = {each.key: each.value for each in self.figures(Units())}
        plain = {key: float(value) if isinstance(value, float) else value for key, value in values.items()}
        return {**plain, **self.details(), "notes": list(self.notes)}
