"""The contract of a model. From one `Model` come its form, tab, JSON, report, comparison, sweep and tests."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar

import numpy as np

from .arrays import Floats
from .errors import InputError
from .fields import RawInputs
from .progress import Progress
from .result import InputsT, Result
from .units import Units
from .view import Context, View

if TYPE_CHECKING:
    from ..data.series import Series
    from ..demand.history import Calendar

ResultT = TypeVar("ResultT", bound=Result[Any])


@dataclass(frozen=True)
class Fitted:
    """The inputs that a model makes of a history, and how it made them."""

    inputs: RawInputs
    per: str
    summary: str
    amounts: Floats = field(default_factory=lambda: np.empty(0))
    """The history by period, to be drawn."""
    warnings: Sequence[str] = ()
    period_names: tuple[str, ...] = ()
    samples: Sequence[Floats] = ()
    """The amounts behind each distribution of a list."""


@dataclass(frozen=True)
class Importer:
    """How a model takes its inputs from one series of a file."""

    fit: "Callable[[Calendar, Series, RawInputs], Fitted]"
    """Its last argument holds the inputs that the user has typed so far, and those of `needs`."""
    needs: tuple[str, ...] = ()
    """The inputs that no history can give. An example's values stand in for them, and stay marked."""
    demand: str = ""
    """The input that describes the history. If one is named, the history is stored, and is drawn beside it."""
    hourly: bool = False
    """Whether it reads hourly meter readings, rather than sales by day, week or month."""
    button: str = ""
    """The text of its button, if it reads a record by period that is not of sales."""


@dataclass(frozen=True)
class NextStep(Generic[ResultT]):
    """A button that carries a result on to another model."""

    title: str
    meaning: str
    model: str
    fit: Callable[[ResultT, Progress], Fitted]


@dataclass(frozen=True)
class Model(Generic[InputsT, ResultT]):
    inputs: type[InputsT]
    solve: Callable[[InputsT, Progress], ResultT]
    """Raises `InputError` on the field to mend, and calls `progress` at least once, so that it can be cancelled."""
    view: Callable[[ResultT, Context, Progress], View]
    evaluate: Callable[[ResultT, InputsT, Progress], float | None] | None
    """Gives the objective if a result's plan is kept under other inputs, or None if the plan then fails.

    Every model of the registry has one. The item list does not, and so has no tornado chart.
    """
    evaluation_note: str = ""
    """What to say of the figures that `evaluate` gives, if they are not exact."""
    period: str | Callable[[RawInputs], str] = "period"
    """The usual name of a period or, where the inputs settle it, a function of them."""
    unit_names: tuple[str, ...] = ("period", "goods", "money")
    """The units that the user can name."""
    draft: Callable[[InputsT, Progress], ResultT] | None = None
    """A quicker `solve` for the window, whose result may be provisional."""
    refine: Callable[[ResultT, Progress], ResultT] | None = None
    """Takes a provisional result one step towards that of `solve`."""
    importer: Importer | None = None
    next_step: NextStep[ResultT] | None = None
    refusal: Callable[[InputError, InputsT, Units], View | None] | None = None
    """Shows refused inputs as an answer, where a picture explains the refusal."""
    stored_input: str = ""
    """An input that is too large for the form and the file's `inputs`, and is the scenario's stored history."""

    def units(self, words: Mapping[str, str], inputs: RawInputs, period_names: tuple[str, ...] = ()) -> Units:
        """Return the units of a scenario that has these words for them."""
        if isinstance(self.period, str):
            return Units.of(words, self.period, period_names)
        return Units.of({**words, "period": self.period(inputs)}, names=period_names)


AnyModel: TypeAlias = Model[Any, Any]
