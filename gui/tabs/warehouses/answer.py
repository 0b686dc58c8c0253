"""The Warehouses tab's answer: which sentence, which figures, which tables."""

from collections.abc import Sequence

from engine.core.language import tr
from engine.core.text import a_period, counted, in_unit
from engine.models.warehouses.impossible import Impossible
from engine.models.warehouses.inputs import WarehouseInputs
from engine.models.warehouses.replay import ChainReplay
from engine.models.warehouses.study import Study
from engine.models.warehouses.view import shipment_table
from engine.models.warehouses.wording import duration

from ...forms.fields import Units
from ...forms.grid import EditableTable
from ...forms.numbers import local
from ..answer import PENDING, AnswerPane
from .paper import PaperPage
from .plots import CostPlots, StockCurves


class WarehouseAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__(sentence_size=1.3)
        self.curves, self.costs, self.paper = StockCurves(), CostPlots(), PaperPage()
        self.shipments = EditableTable(tr("Shipments"))
        for page, title in (
            (self.curves, tr("Stoc&k")), (self.costs, tr("&Costs")), (self.shipments, tr("Shipment &table")),
            (self.paper, tr("The &paper's procedure")),
        ):  # fmt: skip
            self.pages.addTab(page, title)
        self.study: Study | None = None

    def fill(self, study: Study, units: Units, warnings: Sequence[str]) -> None:
        drawn = self.study is not None and self.study.result.plan is study.result.plan and self.study is not study
        self.study, result = study, study.result
        self.sentence.setText(local(result.summary(units)))
        self.notes.show_text(local("\n".join([*result.notes, *warnings])))
        self._fill_figures(study, units)
        if not drawn:  # or else only the savings are new
            self._fill_plan(result.inputs, result.plan, units)
            self.costs.draw(study, units)
            self.paper.fill(result, units)

    def fill_attempt(self, inputs: WarehouseInputs, error: Impossible, units: Units) -> None:
        """The figures keep their room, so that the plots stay put under a drag."""
        self.sentence.setText(local(error.cause))
        self._fill_plan(inputs, error.attempt, units)
        self.pages.setCurrentWidget(self.curves)
        self._offer_costs(False)
        for label in self.figures.values:
            label.setText("–")

    def _offer_costs(self, known: bool) -> None:
        for page in (self.costs, self.paper):
            self.pages.setTabEnabled(self.pages.indexOf(page), known)

    def _fill_figures(self, study: Study, units: Units) -> None:
        self._offer_costs(True)
        result, inputs = study.result, study.result.inputs

        def money(amount: float, digits: int = 4) -> str:
            return in_unit(amount, units["money"], digits)

        caption = tr("{per_period}, the least possible", per_period=a_period(inputs.time_unit))
        meaning = tr("Transport and holding, over the whole plan.")
        if study.free and (extra := result.average_cost - study.free.average_cost) > 1e-7 * result.average_cost:
            count, interval, _ = study.free.schedule
            caption = tr(
                "{per_period}, {extra} over the best", per_period=a_period(inputs.time_unit), extra=money(extra, 3)
            )
            meaning = tr(
                "With nothing fixed, the best has {deliveries}, one every {duration}.",
                deliveries=counted(count, "delivery"),
                duration=duration(inputs, interval),
            )
        elif not study.free and inputs.fixes_schedule:
            caption = a_period(inputs.time_unit)
        figures = [(money(result.average_cost, 5), caption, meaning)]
        for at, name in enumerate(inputs.names):
            if not result.capacity_savings:
                value = PENDING
            elif (saving := result.capacity_savings[at]) is None:
                value = tr("no plan")
            else:
                value = tr("saves {amount}" if saving >= 0 else "costs {amount}", amount=money(abs(saving), 2))
            meaning = tr(
                "The change in cost {per_period}. More room starts full, so it also has to be held.",
                per_period=a_period(inputs.time_unit),
            )
            state = (
                tr("Before the last delivery it gets quite empty.")
                if at in result.plan.binding
                else tr("Before the last delivery it never gets empty.")
            )
            figures.append((value, tr("one more unit at {name}", name=name[:20]), f"{meaning} {state}"))
        self.figures.fill(figures)

    def _fill_plan(self, inputs: WarehouseInputs, plan: ChainReplay, units: Units) -> None:
        self.curves.draw(plan, inputs.names, units)
        self.shipments.show_table(shipment_table(inputs, plan, units))
