"""The Tank size tab: its form, and the way on to Control."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QPushButton

from engine.core.language import phrase, tr
from engine.core.text import period_units
from engine.demand.imported import Imported
from engine.models.tank.sizing.inputs import FORECASTS, Recommend, TankSizingInputs
from engine.models.tank.sizing.study import Study, control_inputs, learn_meter, study
from engine.project.scenario import Scenario

from ...forms.fields import ChoiceField, ListField, NumberField, Section, TextField, Units
from ...forms.paths import PathForm
from ...forms.units import UnitsEditor
from ...theme import Label, fault_in_words
from ...worker import Job, Worker
from ..base import ModelTab
from .size_answer import SizeAnswer

_OWN = ("check_hours", "forecast", "recovery_hours", "nominal", "dead_band")
_CHOSEN = ("recommend.checks_per_day", "recommend.replay_from")


class SizeForm(PathForm):
    def __init__(self) -> None:
        super().__init__(UnitsEditor(("goods",)), hourly=True)
        self.history: Any = None
        self.history_error = Label(role="error")
        self.mode = ChoiceField(tr("The rule"), {"recommend": tr("Recommend one"), "own": tr("Hamaker's, or my own")})
        self.mode.edited.connect(self.edit)
        self.add(_CHOSEN[0], NumberField(Recommend, "checks_per_day"))
        self.add(
            _CHOSEN[1], TextField(Recommend.title_of("replay_from"), Recommend.meaning_of("replay_from"))
        ).line.setPlaceholderText(tr("year-month-day"))
        self.add("check_hours", ListField(TankSizingInputs, "check_hours"))
        self.add("forecast", ChoiceField.declared(TankSizingInputs, "forecast", FORECASTS))
        for name, empty in (
            ("recovery_hours", "24"),
            ("supply_step", phrase("any")),
            ("nominal", ""),
            ("dead_band", phrase("none")),
        ):
            self.add(name, NumberField(TankSizingInputs, name, empty))
        self.control_button = QPushButton(tr("Take this tank to &Control"))
        self.control_button.setToolTip(
            tr("Fits a model of demand to these readings, for the risk and an operator's table.")
        )
        self.lay_out(
            self.history_error,
            Section(tr("Setting the supply"), self.mode, *self.fields.values()),
            Section(tr("What next"), self.control_button),
            Section(tr("Names of units"), self.units, folded=True),
        )

    def values(self) -> dict[str, Any]:
        return {"history": self.history} | super().values()

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        self.history = values.get("history")
        self.mode.set_value("own" if values.get("recommend") is None else "recommend")
        super().set_values({"check_hours": [0, 12], "recommend": {"checks_per_day": 2}, **values}, units)

    def unit_names(self) -> Units:
        return {**self.units.value(), **period_units("hour")}

    def show_errors(self, faults: Mapping[str, str]) -> None:
        super().show_errors(faults)
        self.history_error.show_text(next((text for at, text in faults.items() if at.startswith("history")), ""))

    def arrange(self) -> None:
        self.play(_OWN, self.mode.value() == "own")
        self.play(_CHOSEN, self.mode.value() == "recommend")
        super().arrange()


class SizeTab(ModelTab):
    learn = staticmethod(learn_meter)
    by_period = False

    def __init__(self) -> None:
        self.form, self.answer = SizeForm(), SizeAnswer()
        super().__init__(self.form, self.answer)
        self.fitter = Worker(self)
        self.form.control_button.clicked.connect(self._fit)
        self.fitter.finished.connect(self._hand_over)
        self.fitter.failed.connect(lambda error: self.form.history_error.show_text(fault_in_words(error)))

    def with_history(self, imported: Imported) -> Scenario:
        meter, inputs = imported.fitted, self.scenario.own()
        recommend = inputs.pop("recommend", None)
        if "check_hours" not in inputs and meter.replay_from:
            checks = recommend.get("checks_per_day", 2) if isinstance(recommend, dict) else 2
            inputs["recommend"] = {"checks_per_day": checks, "replay_from": f"{meter.replay_from:%Y-%m-%d}"}
        else:
            inputs.setdefault("check_hours", [0, 12])
        units = self.scenario.own_units | imported.goods
        note = tr("From {file_name}: {summary}", file_name=imported.file_name, summary=meter.summary)
        return Scenario(meter.name, "tank_sizing", inputs | {"history": meter.readings.as_json()}, units, note=note)

    def job(self) -> Job:
        return partial(study, TankSizingInputs.parse(self.form.values()))

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.form.show_errors(faults)
        self.form.control_button.setEnabled(False)

    def show_answer(self, answer: Study) -> None:
        self.answer.fill(answer, self.form.unit_names())
        self.form.control_button.setEnabled(True)

    def _fit(self) -> None:
        if self.answer.study:
            self.fitter.start(partial(control_inputs, self.answer.study.result))

    def _hand_over(self, fitted: tuple[dict[str, Any], str]) -> None:
        units = {key: self.form.unit_names()[key] for key in ("period", "goods")}
        source = (
            tr("From made-up readings.")
            if "history" in self.scenario.made_up
            else tr("From the readings of {name}.", name=self.scenario.name)
        )
        note = f"{source} {fitted[1]}"
        self.handed_over.emit(
            Scenario(tr("{name}, steered", name=self.scenario.name), "tank_control", fitted[0], units, note=note)
        )
