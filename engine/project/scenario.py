"""A named set of inputs for one model."""

from dataclasses import dataclass, field, replace
from typing import Any, Self

from ..core.errors import InputError
from ..core.inputs import Inputs
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.text import default_units, noun, period_name, period_units, suggestion
from ..demand.model import ItemDemand
from ..demand.stored import stored
from .models import MODELS, model_named

ITEMS = "items"
"""The model of a project's item list, whose inputs are the terms for all and whose history is a `Catalogue`."""


@dataclass(frozen=True, eq=False)
class Scenario:
    """A scenario as it was written. Its faults show when it is solved, so that they stop no other."""

    name: str
    model: Any
    inputs: Any
    units: dict[str, str] = field(default_factory=dict)
    period_names: tuple[str, ...] = ()
    note: str = ""
    history: Any = None
    made_up: tuple[str, ...] = ()
    """The inputs that are still an example's. `units` stands for the names of units."""
    written: tuple[Any, ...] = ()
    """Its entry in the file, if it came from one. That is saved as it is until the scenario is edited."""
    others: dict[str, Any] = field(default_factory=dict)
    """Keys of that entry that we do not know."""

    @property
    def values(self) -> dict[str, Any]:
        """The inputs, for a form."""
        return self.inputs if isinstance(self.inputs, dict) else {}

    @property
    def names(self) -> list[str]:
        """Of the periods, to be shown."""
        return list(map(period_name, self.period_names))

    @property
    def caption(self) -> str:
        return tr("{name}. {note}", name=self.name, note=self.note).strip()

    @property
    def unit_names(self) -> dict[str, str]:
        """With the defaults for those that were not given."""
        period = str(self.values.get("time_unit") or self.units.get("period") or model_named(self.model).period)
        return default_units(period) | self.units | period_units(period)

    def edited(self, **changes: Any) -> Self:
        return replace(self, written=(), **changes)

    def as_example(self) -> Self:
        return self.edited(made_up=(*self.values, "units"))

    def own(self, *also: str) -> dict[str, Any]:
        """The inputs that the user gave, and these."""
        return {key: value for key, value in self.values.items() if key in also or key not in self.made_up}

    @property
    def own_units(self) -> dict[str, str]:
        return {} if "units" in self.made_up else self.units

    def parse(self) -> Inputs:
        if self.model not in MODELS:
            problem = (
                tr("Say which model this is.")
                if self.model is None
                else tr("“{model}” is not a known model.", model=str(self.model)[:40])
            )
            raise InputError("model", f"{problem} {suggestion(str(self.model), MODELS)}")
        if not isinstance(self.inputs, dict):
            raise InputError("inputs", tr("Give the inputs as an object of named values."))
        return model_named(self.model).inputs.parse(self.inputs)

    def explain(self, error: InputError) -> str:
        """A refusal for someone who has the form before them, and not the file: by the input's label."""
        inputs, name = model_named(self.model).inputs if self.model in MODELS else Inputs, error.field.split(".")[0]
        title = inputs.title_of(name) if name in inputs.model_fields else ""
        return tr("{title}: {message}", title=title, message=error.message) if title else str(error)

    def summary(self, result: Any) -> str:
        names = (self.names,) if self.model == "stock" else ()
        return model_named(self.model).summary(result, self.unit_names | {"goods": self.units.get("goods", "")}, *names)

    def solve(self, progress: Progress = silent) -> Any:
        inputs = self.parse()
        return model_named(self.model).solve(inputs, progress)


def stock_scenario(item: ItemDemand, file_name: str, parameters: dict[str, Any], units: dict[str, str]) -> Scenario:
    inputs = {
        key: value for key, value in parameters.items() if key in model_named("stock").inputs.model_fields
    } | item.as_inputs()
    history = stored(item, inputs["demand"], item.fit.samples)
    return Scenario(
        item.name,
        "stock",
        inputs,
        units | {"period": noun(item.per)},
        item.fit.names,
        tr("From {file_name}.", file_name=file_name),
        history,
    )
