"""The editor for demand: one distribution, or a table with one for each period."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QCheckBox

from engine.core.language import tr
from engine.demand.families import DISTRIBUTIONS

from ..numbers import from_text, list_from_text, list_to_text
from ..tables import ListTable
from ..widgets import stack
from .editor import Declaration, Editor, FormState
from .fields import ChoiceField, ListField, NumberField, TextField

_PARAMETERS = {
    kind: [name for name in distribution.model_fields if name != "kind"] for kind, distribution in DISTRIBUTIONS.items()
}
_LISTS = _PARAMETERS["table"]
_MIXED = "mixed"


def _kind_named(text: str) -> str:
    """Return a distribution's kind from its title, or from the first letters of it."""
    start = text.strip().lower()
    matches = [
        kind
        for kind, distribution in DISTRIBUTIONS.items()
        if any(each.lower().startswith(start) for each in (distribution.title, tr(distribution.title)))
    ]
    return matches[0] if len(matches) == 1 else text


class DistributionEditor(Editor):
    def __init__(self, repeats: bool) -> None:
        """With `repeats`, there can be a list of distributions by period."""
        super().__init__()
        titles = {kind: tr(distribution.title) for kind, distribution in DISTRIBUTIONS.items()} | {
            _MIXED: tr("Another in each period")
        }
        meaning = tr("The shape of one period's demand (B). Poisson and negative binomial count whole units.")
        self.kind = ChoiceField(tr("Distribution"), titles, meaning)
        self.fields: dict[str, TextField] = {
            name: (ListField if name in _LISTS else NumberField)(Declaration(distribution, name))
            for kind, distribution in DISTRIBUTIONS.items()
            for name in _PARAMETERS[kind]
        }
        self.by_period = QCheckBox(tr("Differs by period (the list repeats)"))
        self.table = ListTable(tr("Demand by period"))
        self._columns: list[str] = []
        self._rows: list[dict[str, str]] = []  # what was typed, in columns that are hidden too
        self._single_kind = "normal"
        stack(self, self.kind, *self.fields.values(), self.by_period, self.table)
        self.by_period.setVisible(repeats)
        self.kind.edited.connect(self._rearrange)
        self.by_period.clicked.connect(self._rearrange)
        self.table.edited.connect(self.edited)
        for field in self.fields.values():
            field.edited.connect(self.edited)

    def arrange(self, state: FormState) -> None:
        self.table.cells.name_rows(state.units.period_names)
        for field in self.fields.values():
            field.arrange(state)

    def value(self) -> Any:
        if not self.by_period.isChecked():
            return self._distribution({name: field.line.text() for name, field in self.fields.items()})
        return [
            self._distribution(dict(zip(self._columns, row, strict=True)))
            for row in self.table.filled_rows() or [[""] * len(self._columns)]
        ]

    def set_value(self, demand: Any) -> None:
        distributions = [
            distribution if isinstance(distribution, dict) else {}
            for distribution in (demand if isinstance(demand, list) and demand else [demand])
        ]
        kinds = [str(distribution.get("kind")) for distribution in distributions]
        self._single_kind = kinds[0] if kinds[0] in DISTRIBUTIONS else "normal"
        self.kind.set_value(kinds[0] if len(set(kinds)) == 1 else _MIXED)
        self.by_period.setChecked(len(distributions) > 1)
        for name, field in self.fields.items():
            field.set_value(distributions[0].get(name))
        self._rows = [
            {name: list_to_text(value) for name, value in distribution.items()}
            | {"kind": tr(DISTRIBUTIONS[kind].title) if kind in DISTRIBUTIONS else kind}
            for distribution, kind in zip(distributions, kinds, strict=True)
            if len(distributions) > 1
        ]
        self._show()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        """Show faults by their paths below the demand: `sd`, `2.sd`, `values.3`."""
        cells, messages = {}, {}
        for path, message in faults.items():
            steps = path.split(".")
            if self.by_period.isChecked() and steps[0].isdigit():
                name = steps[1] if len(steps) > 1 and steps[1] in self._columns else self._columns[0]
                cells[int(steps[0]), self._columns.index(name)] = message
            else:
                messages[steps[0] if steps[0] in self.fields else "kind"] = message
        for name, field in (self.fields | {"kind": self.kind}).items():
            field.show_error(messages.get(name, ""))
        self.table.show_errors(cells)

    def _distribution(self, texts: Mapping[str, str]) -> dict[str, Any]:
        kind = _kind_named(texts["kind"]) if self.kind.value() == _MIXED else self.kind.value()
        values = {
            name: (list_from_text if name in _LISTS else from_text)(texts[name]) for name in _PARAMETERS.get(kind, ())
        }
        return {"kind": kind, **values}

    def _rearrange(self) -> None:
        """Show the fields or the columns of the chosen distribution, and keep all that was typed in the others."""
        if self.kind.value() != _MIXED:
            self._single_kind = self.kind.value()
        elif self.sender() is self.by_period:
            self.kind.set_value(self._single_kind)
        else:
            self.by_period.setChecked(True)
        shown = [dict(zip(self._columns, row, strict=True)) for row in self.table.cells.rows]
        self._rows = [old | new for old, new in zip(self._rows + [{}] * len(shown), shown, strict=False)]
        if self.by_period.isChecked() and not self._rows:
            self._rows = [{name: field.line.text() for name, field in self.fields.items()} for _ in range(7)]
        self._show()
        self.edited.emit()

    def _show(self) -> None:
        kind, listed = self.kind.value(), self.by_period.isChecked()
        self._columns = ["kind", *self.fields] if kind == _MIXED else _PARAMETERS[kind]
        for name, field in self.fields.items():
            field.setVisible(not listed and name in self._columns)
        default = {"kind": tr(DISTRIBUTIONS[self._single_kind].title)}
        self.table.cells.fill(
            [tr("Distribution") if name == "kind" else self.fields[name].title for name in self._columns],
            [[(default | row).get(name, "") for name in self._columns] for row in self._rows],
        )
        self.table.setVisible(listed)
