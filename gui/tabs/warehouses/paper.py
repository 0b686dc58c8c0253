"""The page that steps through the paper's procedure."""

import numpy as np
from PySide6.QtWidgets import QAbstractItemView, QHBoxLayout, QPushButton, QWidget

from engine.core.language import tr
from engine.core.text import counted, listed, number
from engine.models.warehouses.inputs import REGIONAL
from engine.models.warehouses.paper import Improvement
from engine.models.warehouses.replay import ChainReplay
from engine.models.warehouses.result import WarehouseResult

from ...forms.fields import Units, stack
from ...forms.grid import EditableTable
from ...forms.numbers import local
from ...plots.plot import Plot
from ...theme import Label
from .plots import draw_stock


class PaperPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.verdict = Label()
        self.plot = Plot(tr("Stock at this step"))
        self.steps = EditableTable(tr("Steps of the procedure"))
        self.steps.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.steps.selectionModel().currentRowChanged.connect(self._draw)
        self.back_button, self.next_button = QPushButton(tr("Step &back")), QPushButton(tr("&Next step"))
        self.back_button.clicked.connect(lambda: self.steps.selectRow(self.steps.currentIndex().row() - 1))
        self.next_button.clicked.connect(lambda: self.steps.selectRow(self.steps.currentIndex().row() + 1))
        top = QHBoxLayout()
        top.addWidget(self.verdict, 1)
        top.addWidget(self.back_button)
        top.addWidget(self.next_button)
        layout = stack(self, self.plot, self.steps)
        layout.insertLayout(0, top)
        layout.setContentsMargins(8, 6, 8, 4)
        layout.setStretchFactor(self.plot, 3)
        layout.setStretchFactor(self.steps, 2)
        self._shown: tuple[WarehouseResult, Units] | None = None

    def fill(self, result: WarehouseResult, units: Units) -> None:
        self._shown, paper = (result, units), result.paper
        start = tr("evenly spaced refills") if result.inputs.refill_at is None else tr("your refills")
        steps, gap = counted(len(paper.steps), "step"), paper_gap(result)
        if paper.finished:
            verdict = tr(
                "From {start}, the paper's procedure takes {steps} and stops {gap}.", start=start, steps=steps, gap=gap
            )
        else:
            verdict = tr(
                "From {start}, the paper's procedure takes {steps} and was stopped {gap}.",
                start=start,
                steps=steps,
                gap=gap,
            )
        if result.inputs.demand_rate.kind != "constant":
            verdict += " " + tr("The paper covers a constant rate only. Here its shifts are priced for yours.")
        self.verdict.setText(local(verdict))
        rows = [
            ["", "", listed(paper.start), "", number(paper.start_cost, 6)],
            *(
                [step.case, _move(step), listed(step.refill_at), number(step.saving), number(step.average_cost, 6)]
                for step in paper.steps
            ),
        ]
        self.steps.cells.row_names = [tr("Start"), *(tr("Step {at}", at=at) for at in range(1, len(rows)))]
        self.steps.cells.fill(
            [tr("Case"), tr("Move"), tr("Refill before"), tr("Saves"), tr("Cost")],
            [list(map(local, row)) for row in rows],
        )
        self.steps.selectRow(0)

    def _draw(self) -> None:
        if not self._shown:
            return
        (result, units), row = self._shown, max(self.steps.currentIndex().row(), 0)
        paper, plan = result.paper, result.plan
        refill_at = paper.steps[row - 1].refill_at if row else paper.start
        self.back_button.setEnabled(row > 0)
        self.next_button.setEnabled(row < len(paper.steps))
        name = result.inputs.names[REGIONAL]
        self.plot.title.setText(
            tr("{name} after step {row}", name=name, row=row) if row else tr("{name} at the start", name=name)
        )
        draw_stock(self.plot, ChainReplay(plan.chain, plan.schedule._replace(refill_at=refill_at)), REGIONAL, units)
        top = np.full(len(refill_at), plan.chain.capacities[REGIONAL])
        self.plot.points(tr("Refill at this step"), plan.times[list(refill_at)], top, "second")
        self.plot.points(tr("Refill at the optimum"), plan.times[list(paper.best)], 1.07 * top, "third")
        self.plot.end()


def paper_gap(result: WarehouseResult) -> str:
    extra = result.paper.average_cost - result.paper.best_cost
    if extra <= 1e-9 * result.paper.average_cost:
        return tr("at the optimum for these trips and this interval")
    return tr(
        "{extra}% above the optimum for these trips and this interval",
        extra=number(100 * extra / result.paper.best_cost, 2),
    )


def _move(step: Improvement) -> str:
    which = (
        tr("refill {first}", first=step.first)
        if step.first == step.last
        else tr("refills {first} to {last}", first=step.first, last=step.last)
    )
    return tr("{which} later", which=which) if step.shift > 0 else tr("{which} earlier", which=which)
