"""The Items tab's answer: the totals, the table, and the backtest of the chosen item."""

from functools import partial

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QPushButton, QSplitter, QWidget

from engine.buying.backtest import Backtest, Run
from engine.buying.plan import ItemPlan, Plan, backtest_item
from engine.buying.table import PlanTable, reason
from engine.core.chart import Chart, Mark
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import capital, money, period_name
from engine.core.units import Units
from engine.models.stock.wording import sentence

from ...numbers import local
from ...plots.plot import Plot
from ...widgets import Label, fault_in_words, named, row, stack
from ...worker import Worker
from .table import ItemTable


class ItemsPage(QSplitter):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.search = named(QLineEdit(placeholderText=tr("Search the names and warnings")), tr("Search the items"))
        self.search.setClearButtonEnabled(True)
        self.tally = Label(role="quiet", wrap=False)
        self.open_button, self.export_button = QPushButton(tr("Open as one &item")), QPushButton(tr("E&xport…"))
        self.table, self.replay, self.verdict = ItemTable(), Plot(), Label()
        self.detail = Label()
        self.tester = Worker(self)
        self._lay_out()
        self.plan: Plan | None = None
        self._units, self._title = Units(), ""
        self.search.textChanged.connect(self.table.rows.search)
        self.table.rows.modelReset.connect(self._count)
        self.table.chosen.connect(self._test)
        self.open_button.clicked.connect(lambda: self.table.opened.emit(self.table.index))
        self.tester.finished.connect(self._show_test)
        self.tester.failed.connect(self._show_no_test)

    def fill(self, plan: Plan, table: PlanTable, units: Units) -> None:
        self.plan, self._units = plan, units
        self.table.fill(table)

    def _lay_out(self) -> None:
        upper, lower = QWidget(), QWidget()
        stack(
            upper, row(self.search, self.tally, self.open_button, self.export_button, wide=0), self.table, self.detail
        )
        stack(lower, self.replay, self.verdict).setStretch(0, 1)
        self.addWidget(upper)
        self.addWidget(lower)
        self.setSizes([600, 380])
        self.setContentsMargins(8, 6, 8, 4)

    def _count(self) -> None:
        self.tally.setText(local(tr("{count:,} shown", count=len(self.table.rows.shown))))
        self.open_button.setEnabled(bool(self.table.rows.shown))

    def _test(self, index: int) -> None:
        assert self.plan
        item = self.plan.items[index]
        self._title = tr("Backtest of {name}", name=item.name[:60])
        self.open_button.setEnabled(isinstance(item, ItemPlan))
        if isinstance(item, ItemPlan):
            rule = sentence(
                item.result, item.next_period, self._units.period, [*map(period_name, item.demand.fit.names)]
            )
            self.detail.setText(f"{item.name[:60]}: {local(' '.join([rule, *item.warnings]))}")
            self.tester.start(partial(backtest_item, self.plan, index))
        else:
            self.detail.setText(tr("{name} could not be planned.", name=item.name[:60]))
            self.tester.cancel()
            self._show_no_test(InputError("", reason(item)))

    def _show_test(self, test: Backtest) -> None:
        units, periods = self._units, np.arange(len(test.ours.closing)) + 1
        marks = [
            Mark("line", tr("The fitted rule"), periods, test.ours.closing, thin=len(periods) > 200),
            Mark("line", tr("Safety stock + EOQ"), periods, test.safety_stock.closing, "second", thin=True),
        ]
        x_label = tr("{periods} that the fit has not seen", periods=capital(units.periods))
        self.replay.show_chart(Chart(self._title, x_label, tr("Closing stock"), marks))

        def outcome(run: Run) -> str:
            return tr(
                "{cost} per {period} at a fill rate of {fill_rate:.1%}",
                cost=money(run.cost, units.money),
                period=units.period,
                fill_rate=run.fill_rate,
            )

        verdict = tr(
            "The fitted rule cost {ours}. Safety stock + EOQ cost {usual}.",
            ours=outcome(test.ours),
            usual=outcome(test.safety_stock),
        )
        self.verdict.setText(local(verdict))

    def _show_no_test(self, error: Exception) -> None:
        self.replay.show_chart(Chart(self._title, "", "", []))
        self.verdict.setText(fault_in_words(error))
