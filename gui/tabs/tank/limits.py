"""The Tank limits tab."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from engine.core.language import tr
from engine.core.progress import Progress
from engine.core.text import capital, noun, number, percent
from engine.demand.imported import Imported
from engine.demand.model import learn_demand
from engine.models.tank.derivation import limits_derivation
from engine.models.tank.limits import RandomFlow, TankLimitsInputs, TankLimitsResult, sample_paths, solve_tank_limits
from engine.project.scenario import Scenario

from ...forms.fields import ChoiceField, NumberField, PercentField, Section, Units
from ...forms.numbers import local
from ...forms.paths import PathForm
from ...forms.units import UnitsEditor
from ...plots.handles import Handles
from ...plots.plot import Plot, plot_page
from ...worker import Job
from ..answer import AnswerPane
from ..base import ModelTab
from ..derivation import DerivationPage
from .fan import draw_fan

_RUNS = 400
_LIMITS = ("lower", "upper")


class LimitsForm(PathForm):
    def __init__(self) -> None:
        super().__init__(UnitsEditor(period="step"))
        self.import_button.setText(tr("&Import a history…"))
        self.given = ChoiceField(
            tr("Find"), {"confidence": tr("Limits, for a confidence"), "limits": tr("The chance, for limits")}
        )
        self.given.edited.connect(self.edit)
        self.add("confidence", PercentField(TankLimitsInputs, "confidence"))
        for name in (*_LIMITS, "initial_level", "steps"):
            self.add(name, NumberField(TankLimitsInputs, name))
        question = Section(tr("The question"), self.given, *self.fields.values())
        flows = (
            Section(
                TankLimitsInputs.title_of(side),
                *(self.add(f"{side}.{name}", NumberField(RandomFlow, name)) for name in ("mean", "sd")),
            )
            for side in ("supply", "demand")
        )
        self.lay_out(question, *flows, Section(tr("Names of units"), self.units, folded=True))

    def set_values(self, values: Mapping[str, Any], units: Mapping[str, str]) -> None:
        self.given.set_value("limits" if values.get("confidence") is None else "confidence")
        super().set_values(values, units)

    def values(self) -> dict[str, Any]:
        return ({"confidence": ""} if self.given.value() == "confidence" else {}) | super().values()

    def arrange(self) -> None:
        self.play(["confidence"], self.given.value() == "confidence")
        self.play(_LIMITS, self.given.value() == "limits")
        super().arrange()


class LimitsAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot(tr("Sample paths between the limits"))
        self.handles = Handles(self.plot)
        self.pages.addTab(plot_page(self.plot), tr("&Paths"))
        self.derivation = DerivationPage()
        self.pages.addTab(self.derivation, tr("&Working"))
        self.result: TankLimitsResult | None = None

    def fill(self, result: TankLimitsResult, paths: Any, units: Units) -> None:
        self.result, steps = result, result.inputs.steps
        self.sentence.setText(local(result.summary(units)))
        figures = [
            (
                percent(result.stay_probability),
                tr("chance of no breach, exact"),
                tr("The level is checked after every step."),
            ),
            (
                number(result.upper - result.lower),
                tr("{goods} between the limits", goods=units["goods"]),
                tr("The capacity needed."),
            ),
        ]
        if result.paper_limits and result.paper_limits_hold is not None:
            limits = tr(" to ").join(number(limit, result.digits) for limit in result.paper_limits)
            figures += [(limits, tr("the paper's limits"), tr("Odanaka's section 2.1."))]
            figures += [
                (percent(result.paper_limits_hold), tr("is what those really hold"), tr("By the exact method."))
            ]
        else:
            figures += [
                (percent(result.paper_stay_probability), tr("by the paper's formula"), tr("Odanaka's section 2.1."))
            ]
        self.figures.fill(figures)
        self.derivation.want(partial(limits_derivation, result, units))
        self.notes.show_text(local("\n".join(result.notes)))

        self.plot.begin(tr("{periods} from now", periods=capital(units["periods"])), units["goods"])
        draw_fan(self.plot, paths, result.lower, result.upper, runs=25)
        for at, limit in enumerate(result.paper_limits or ()):
            self.plot.line(
                tr("The paper's limits") if at else "", [0, steps], [limit] * 2, "third", dashed=True, width=1
            )
        self.handles.points = [(steps / 2, result.lower), (steps / 2, result.upper)]
        self.plot.points(tr("Drag a limit"), [steps / 2] * 2, [result.lower, result.upper], "second")
        if not self.handles.holding:  # axes that followed a drag would run away under it
            self.plot.item.setYRange(min(result.lower, paths.min()), max(result.upper, paths.max()), padding=0.1)
        self.plot.end()


class LimitsTab(ModelTab):
    learn = staticmethod(learn_demand)

    def __init__(self) -> None:
        self.form, self.answer = LimitsForm(), LimitsAnswer()
        super().__init__(self.form, self.answer)
        self.answer.steady_under(self.answer.handles)
        self.answer.handles.dragged.connect(self._drag)
        self.answer.handles.released.connect(self.refresh)

    def with_history(self, imported: Imported) -> Scenario:
        item = imported.fitted
        mean, sd = (float(f"{figure:.5g}") for figure in (item.amounts.mean(), item.amounts.std()))
        inputs = self.form.values() | {"demand": {"mean": mean, "sd": sd}, "supply": {"mean": mean, "sd": 0}}
        note = tr("From {file_name}, with a steady supply of its mean.", file_name=imported.file_name)
        return Scenario(item.name, "tank_limits", inputs, {"period": noun(item.per), **imported.goods}, note=note)

    def job(self) -> Job:
        inputs = TankLimitsInputs.parse(self.form.values())

        def solve(progress: Progress) -> Any:
            return solve_tank_limits(inputs, progress), sample_paths(inputs, _RUNS)

        return solve

    def show_answer(self, answer: tuple[TankLimitsResult, Any]) -> None:
        self.answer.fill(*answer, self.form.unit_names())

    def _drag(self, index: int, time: float, level: float) -> None:
        if result := self.answer.result:
            limits = [result.lower, result.upper]
            limits[index] = level
            for name, limit in zip(_LIMITS, limits, strict=True):
                self.form.fields[name].set_value(float(f"{limit:.{result.digits}g}"))
            self.form.given.set_value("limits")
            self.form.edit()
