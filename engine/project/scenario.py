"""A named set of inputs for one model."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from ..core.errors import InputError
from ..core.fields import Json, RawInputs
from ..core.inputs import Inputs
from ..core.language import language, retranslated, tr
from ..core.model import AnyModel
from ..core.progress import Progress, silent
from ..core.result import Result
from ..core.text import listed, noun, suggestion
from ..core.units import Units
from ..core.view import Context, View
from ..demand.stored import StoredHistory
from ..models import MODELS, Listing, model_named

if TYPE_CHECKING:
    from ..buying.catalogue import Catalogue

ITEMS = "items"
"""The model of a plan of orders. Its inputs hold for all items, and its history is a catalogue."""
LISTINGS = {
    ITEMS: Listing("Orders", "See what to order now, for every item of a sales history.", "", "buying"),
    **MODELS,
}
UNITS, TITLE = "units", "title"
"""Among `example_keys`, these stand for the names of units and for the scenario's name."""


def declared(model: str) -> AnyModel:
    """Return the declaration of a model of the registry, or of the item list."""
    if model != ITEMS:
        return model_named(model)
    from ..buying.model import MODEL

    return MODEL


@dataclass(frozen=True, eq=False)
class Scenario:
    """A scenario as it was written. Its faults show when it is solved, so that they stop no other."""

    name: str
    model: str
    inputs: object
    units: dict[str, str] = field(default_factory=dict)
    period_names: tuple[str, ...] = ()
    note: str = ""
    history: object = None
    example_keys: tuple[str, ...] = ()
    """The inputs that still hold an example's values."""
    translations: dict[str, dict[str, str]] = field(default_factory=dict)
    """By language, the `stored_texts` that an import wrote in another."""
    written: tuple[Json, ...] = ()
    """Its entry in the file, if it came from one. That is saved as it is until the scenario is edited."""
    others: dict[str, Json] = field(default_factory=dict)
    """Keys of that entry that we do not know."""

    @property
    def declared(self) -> AnyModel:
        if self.model not in LISTINGS:
            problem = (
                tr("“{model}” is not a known model.", model=self.model[:40])
                if self.model
                else tr("Say which model this is.")
            )
            raise InputError("model", f"{problem} {suggestion(self.model, list(MODELS))}")
        return declared(self.model)

    @property
    def is_item_list(self) -> bool:
        return self.model == ITEMS

    @property
    def own_catalogue(self) -> "Catalogue | None":
        """What a plan of orders holds, unless that is made up or damaged."""
        from ..buying.catalogue import Catalogue

        return self.history if isinstance(self.history, Catalogue) and "by_item" not in self.example_keys else None

    @property
    def is_example(self) -> bool:
        """Whether it is an example that nobody has edited."""
        return bool(self.note) and UNITS in self.example_keys and self.values.keys() <= set(self.example_keys)

    @property
    def values(self) -> RawInputs:
        """The inputs, for a form. Names that an example gave are in the current language."""
        return {
            key: list(map(retranslated, value)) if key in self.example_keys and _is_texts(value) else value
            for key, value in (self.inputs.items() if isinstance(self.inputs, dict) else ())
        }

    @property
    def title(self) -> str:
        return retranslated(self.name) if TITLE in self.example_keys else self.name

    @property
    def label(self) -> str:
        """Its name with its model's, for a list."""
        return f"{self.title[:60]} · {tr(LISTINGS[self.model].title if self.model in LISTINGS else 'an unknown model')}"

    @property
    def words(self) -> dict[str, str]:
        """The names of units, for a form. An example's, and our own nouns, are in the current language."""
        reword = retranslated if UNITS in self.example_keys else str
        return {key: noun(word) if key == "period" else reword(word) for key, word in self.units.items()}

    @property
    def unit_names(self) -> Units:
        return self.declared.units(self.words, self._complete, self.period_names)

    @cached_property
    def stored_history(self) -> StoredHistory | None:
        return StoredHistory.of(self.history)

    @property
    def stored_texts(self) -> list[str]:
        history = self.stored_history
        return [self.note, *((history.summary, *history.warnings) if history else ())]

    def edited(self, **changes: Any) -> Self:
        return replace(self, written=(), **changes)

    def renamed(self, name: str) -> Self:
        return self.edited(name=name, example_keys=tuple(key for key in self.example_keys if key != TITLE))

    def as_example(self) -> Self:
        return self.edited(example_keys=(*self.values, UNITS, TITLE))

    def own(self, *also: str) -> RawInputs:
        """Return the inputs that the user gave, and these."""
        return {key: value for key, value in self.values.items() if key in also or key not in self.example_keys}

    def parse(self) -> Inputs:
        inputs = self.declared.inputs
        if not isinstance(self.inputs, dict):
            raise InputError("inputs", tr("Give the inputs as an object of named values."))
        parsed: Inputs = inputs.parse(self._complete)
        return parsed

    def solve(self, progress: Progress = silent) -> Result[Any]:
        result: Result[Any] = self.declared.solve(self.parse(), progress)
        return result

    def view(self, result: Result[Any], progress: Progress = silent) -> View:
        """Return the model's view of a result, with the warnings that come from this scenario's past."""
        history = self.stored_history
        samples = [np.array(each) for each in history.samples or [history.amounts]] if history else []
        view = self.declared.view(result, Context(self.unit_names, samples), progress)
        warnings = map(self._said, history.warnings) if history and not self._refitted else ()
        return view._replace(notes=[*view.notes, *warnings])

    def provenance(self) -> str:
        """Return what is known of where the inputs came from."""
        note = retranslated(self.note) if self.is_example else self._said(self.note)
        if history := self.stored_history:
            fit = tr("The demand has been edited since the fit.") if self._refitted else self._said(history.summary)
            return f"{note} {fit}".strip()
        return note

    def example_warning(self) -> str:
        """Return which inputs are still made up, once the scenario no longer says that it is an example."""
        inputs = self.declared.inputs
        left = [inputs.title_of(key) for key in self.values if key in self.example_keys and key in inputs.model_fields]
        return tr("Still example values: {titles}.", titles=listed(left)) if left and not self.is_example else ""

    def explain(self, error: InputError) -> str:
        """Return a refusal as it reads for someone who has the form before them: by the input's label."""
        inputs, name = self.declared.inputs if self.model in LISTINGS else Inputs, error.field.split(".")[0]
        title = inputs.title_of(name) if name in inputs.model_fields else ""
        return tr("{title}: {message}", title=title, message=error.message) if title else str(error)

    @property
    def _complete(self) -> RawInputs:
        key = self.declared.stored_input
        return self.values | ({key: self.history} if key else {})

    @property
    def _refitted(self) -> bool:
        """Whether the user has changed the demand that was fitted to the stored history."""
        importer, history = self.declared.importer, self.stored_history
        return bool(importer and history and self.values.get(importer.demand) != history.fitted)

    def _said(self, text: str) -> str:
        return self.translations.get(language(), {}).get(text, text)


def _is_texts(value: object) -> bool:
    return (
        isinstance(value, list)
        and bool(value)
        and isinstance(value[0], str)
        and all(isinstance(each, str) for each in value)
    )
