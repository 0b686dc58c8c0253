"""The Tank control tab: joins its form to its answer."""

from collections.abc import Sequence
from functools import partial

from engine.core.language import tr
from engine.core.text import chance, in_unit, noun, number
from engine.demand.imported import Imported
from engine.models.tank.control.inputs import TankControlInputs
from engine.models.tank.control.study import Study, study
from engine.models.tank.derivation import control_derivation
from engine.models.tank.sizing.study import learn_tank
from engine.project.scenario import Scenario

from ....forms.fields import Units
from ....forms.numbers import local
from ....worker import Job
from ...answer import AnswerPane
from ...base import ModelTab
from ...derivation import DerivationPage
from .form import ControlForm
from .operator import OperatorPage
from .pages import ChecksPage, EconomicsPage, PolicyPage


class ControlAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__(sentence_size=1.3)
        self.policy, self.operator = PolicyPage(), OperatorPage()
        self.checks, self.economics = ChecksPage(), EconomicsPage()
        self.pages.addTab(self.policy, tr("&Policy"))
        self.pages.addTab(self.operator, tr("Operator's &table"))
        self.pages.addTab(self.checks, tr("&Checks and adjustments"))
        self.pages.addTab(self.economics, tr("Ec&onomics"))
        self.derivation = DerivationPage()
        self.pages.addTab(self.derivation, tr("&Working"))
        self.study: Study | None = None

    def fill(self, study: Study, units: Units, notes: Sequence[str]) -> None:
        self.study, result = study, study.result
        self.sentence.setText(local(result.summary(units)))
        figures = [
            (chance(result.breach_probability), tr("risk of a breach"), tr("Of reaching a limit at least once."))
        ]
        if result.expected_cost is not None:
            cost = in_unit(result.expected_cost, units["money"])
            figures.append((cost, tr("expected cost"), tr("Of breaches and adjustments.")))
        if result.inputs.supply.nominal is not None:
            figures.append(
                (number(result.expected_adjustments, 3), tr("adjustments expected"), tr("Away from the usual supply."))
            )
        if seen := result.replayed:
            promised = number(seen.promised, 2) if seen.promised >= 0.01 else tr("none")
            caption = tr("real runs breached; {promised} promised", promised=promised)
            figures.append(
                (
                    tr("{breaches:,} of {runs:,}", breaches=seen.breaches, runs=seen.runs),
                    caption,
                    tr("On readings that the fit has not seen."),
                )
            )
        figures.append(
            (number(study.target, 3), tr("target level now"), tr("Here the supply just replaces the expected use."))
        )
        self.figures.fill(figures)
        self.notes.show_text(local("\n".join(notes)))
        self.policy.draw(study, units)
        self.operator.fill(study, units)
        self.derivation.want(partial(control_derivation, result, units))


class ControlTab(ModelTab):
    learn = staticmethod(learn_tank)
    by_period = False

    def __init__(self) -> None:
        self.form, self.answer = ControlForm(), ControlAnswer()
        super().__init__(self.form, self.answer)
        self.answer.operator.print_wanted.connect(self.print_wanted)
        self.answer.pages.currentChanged.connect(self._unfold_economics)

    def with_history(self, imported: Imported) -> Scenario:
        """The user's own tank stays. An example gives way to a tank that is sized for these readings."""
        fitted, old = imported.fitted, self.scenario
        own = {} if old.made_up else old.values
        tank = {key: value for key, value in own.items() if key not in ("demand", "forecast", "readings", "first_hour")}
        units = old.own_units | imported.goods | {"period": noun("hour")}
        note = tr("From {file_name}. {summary}", file_name=imported.file_name, summary=fitted.summary)
        return Scenario(fitted.name, "tank_control", fitted.inputs | tank, units, note=note)

    def job(self) -> Job:
        inputs = TankControlInputs.parse(self.form.values())
        for page in (self.answer.checks, self.answer.economics):
            page.worker.cancel()
        return partial(study, inputs, True)

    def sequel(self, answer: Study) -> Job | None:
        return partial(study, answer.inputs, False) if answer.provisional else None

    def show_answer(self, answer: Study) -> None:
        units, notes = self.form.unit_names(), answer.result.notes
        self.answer.fill(
            answer, units, [tr("A first answer, from a coarse grid."), *notes[1:]] if answer.provisional else notes
        )
        for page in () if answer.provisional else (self.answer.checks, self.answer.economics):
            page.study(answer.inputs, units)

    def _unfold_economics(self) -> None:
        if self.answer.pages.currentWidget() is self.answer.economics:
            self.bring_into_view(self.form.fields["economics.risk"])
