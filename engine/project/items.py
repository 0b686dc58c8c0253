"""From one item of the item list to a scenario of its own."""

from ..buying.parameters import as_given
from ..buying.plan import Refusal
from ..buying.result import ItemListResult
from ..core.language import tr
from ..core.progress import Progress
from .importing import fitted_scenario, in_every_language, source_note
from .scenario import Scenario, declared


def open_item(items: Scenario, result: ItemListResult, index: int, model: str, progress: Progress) -> Scenario:
    """Return one item of the list as a scenario of another model, with those of its parameters that the model has."""
    calendar, item, target = result.inputs.catalogue.calendar, result.plan.items[index], declared(model)
    assert target.importer and not isinstance(item, Refusal)
    fit, known = target.importer.fit, target.inputs.model_fields
    own = {key: value for key, value in as_given(item.parameters).items() if key in known}
    marks = [mark for mark in items.values.get("marks") or () if mark.get("item") in (None, item.name)]

    def make() -> Scenario:
        progress(0)
        fitted = fit(calendar, calendar.data.series[index], own)
        if "marks" in known:
            fitted.inputs["marks"] = [{key: value for key, value in mark.items() if key != "item"} for mark in marks]
        source = tr("From a made-up example.") if "by_item" in items.example_keys else source_note(calendar.data)
        return fitted_scenario(item.name, model, fitted, source, items.words)

    return in_every_language(make)
