"""The Tank control tab's fields."""

from collections.abc import Mapping
from typing import Any

from engine.core.language import phrase, tr
from engine.models.tank.control.inputs import CRITERIA, Economics, Forecast, Supply, TankControlInputs

from ....forms.distribution import DistributionEditor
from ....forms.fields import ChoiceField, ListField, NumberField, PercentField, Section, below, on_edit, translated
from ....forms.paths import PathForm
from ....forms.units import UnitsEditor

_SOURCES = {
    "demand": phrase("Independent in each step"),
    "error_sd": phrase("A forecast, normal errors"),
    "error": phrase("A forecast, other errors"),
}
_LISTS = tuple(f"forecast.{name}" for name in ("constant", "weights", "recent"))
_PRICES = ("adjustment_cost", "adjustment_unit_cost")
_EMPTY_MEANS = {"review_every": "1", "step": phrase("any"), "first_hour": phrase("no clock"), "nominal": phrase("none")}


class ControlForm(PathForm):
    def __init__(self) -> None:
        super().__init__(UnitsEditor(period="step"), hourly=True)
        self.source, self.distribution = ChoiceField(tr("Demand is"), translated(_SOURCES)), DistributionEditor()
        self.readings: Any = None
        self.replay = ChoiceField(
            tr("Later readings"),
            {True: tr("Replay the policy on them"), False: tr("Leave them out")},
            tr("The fit has not seen these."),
        )
        on_edit(self.edit, self.source, self.distribution, self.replay)

        def numbers(model: Any, prefix: str, *names: str, empty: str = "") -> list[NumberField]:
            return [self.add(prefix + name, NumberField(model, name, _EMPTY_MEANS.get(name, empty))) for name in names]

        titles = {kind: criterion.title for kind, criterion in CRITERIA.items()}
        aims: list[Any] = [self.add("criterion.kind", ChoiceField.declared(TankControlInputs, "criterion", titles))]
        for kind, criterion in CRITERIA.items():
            aims += numbers(
                criterion, "criterion.", *list(criterion.model_fields)[1:], empty="0" if kind == "cost" else ""
            )
        forecast = [self.add(path, ListField(Forecast, path.partition(".")[2])) for path in _LISTS]
        self.economics = Section(
            tr("Economics of size"),
            *numbers(Economics, "economics.", "capacity_cost", "breach_cost"),
            self.add("economics.risk", PercentField(Economics, "risk")),
            folded=True,
        )
        self.lay_out(
            Section(
                tr("Tank"), *numbers(TankControlInputs, "", "lower", "upper", "initial_level", "steps", "review_every")
            ),
            Section(tr("Supply"), *numbers(Supply, "supply.", "min", "max", "step", "nominal")),
            Section(tr("Aim"), *aims, *numbers(TankControlInputs, "", *_PRICES, empty="0")),
            Section(
                tr("Demand"),
                self.source,
                *forecast,
                *numbers(Forecast, "forecast.", "error_sd"),
                self.distribution,
                self.replay,
            ),
            self.economics,
            Section(tr("Clock and units"), *numbers(TankControlInputs, "", "first_hour"), self.units, folded=True),
        )

    def values(self) -> dict[str, Any]:
        values = super().values()
        if self.source.value() == "demand":
            values["demand"] = self.distribution.value()
        elif self.source.value() == "error":
            values["forecast"]["error"] = self.distribution.value()
        if self.readings and self.replay.value():
            values["readings"] = self.readings
        return {key: value for key, value in values.items() if key != "economics" or value}

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        forecast = values.get("forecast")
        error = forecast.get("error") if isinstance(forecast, dict) else None
        self.source.set_value("demand" if forecast is None else "error" if error else "error_sd")
        self.distribution.set_value(error or values.get("demand"), ())
        self.readings = values.get("readings")
        self.replay.set_value(True)
        super().set_values(values, units)

    def show_errors(self, faults: Mapping[str, str]) -> None:
        super().show_errors(faults)
        self.distribution.show_errors(below(faults, "demand") | below(below(faults, "forecast"), "error"))
        self.replay.show_error(next(iter(below(faults, "readings").values()), ""))

    def arrange(self) -> None:
        kind, source = self.fields["criterion.kind"].value(), self.source.value()
        for path, field in self.fields.items():
            if path.startswith("criterion."):
                field.setVisible(path.partition(".")[2] in CRITERIA[kind].model_fields)
        self.play(_PRICES, kind in ("weighted", "cost"))
        self.play(["economics.breach_cost"], kind != "cost")
        self.play(_LISTS, source != "demand")
        self.play(["forecast.error_sd"], source == "error_sd")
        self.distribution.setVisible(source != "error_sd")
        self.distribution.allow_list(source == "demand")
        self.replay.setVisible(bool(self.readings))
        super().arrange()
