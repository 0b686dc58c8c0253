"""The Items tab's answer: the totals, the table, and the backtest of the chosen item."""

from functools import partial

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPlainTextEdit, QPushButton, QSplitter, QWidget

from engine.errors import InputError
from engine.portfolio.backtest import Backtest, Run
from engine.portfolio.plan import ItemPlan, Plan, backtest_item
from engine.portfolio.table import PlanTable, reason
from engine.stock.wording import sentence
from engine.text import counted, number

from ...forms.fields import Units, named, stack
from ...forms.numbers import local
from ...plots.plot import Plot
from ...theme import Label, fault_in_words
from ...worker import Worker
from ..answer import AnswerPane
from .table import ItemTable


class ItemsAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__()
        self.search = named(QLineEdit(placeholderText="Search the names, laws and warnings"), "Search the items")
        self.search.setClearButtonEnabled(True)
        self.count = Label(role="quiet", wrap=False)
        self.open_button, self.export_button = QPushButton("Open in the &Stock tab"), QPushButton("E&xport…")
        self.table, self.replay, self.verdict = ItemTable(), Plot("Backtest"), Label()
        self.detail = Label()
        self.file_notes = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), "Notes on the files")
        self.tester = Worker(self)
        self._lay_out()
        self.plan: Plan | None = None
        self._units: Units = {}
        self.search.textChanged.connect(self.table.rows.search)
        self.table.rows.modelReset.connect(self._count)
        self.table.chosen.connect(self._test)
        self.open_button.clicked.connect(lambda: self.table.opened.emit(self.table.place))
        self.tester.finished.connect(self._show_test)
        self.tester.failed.connect(self._show_no_test)

    def fill(self, plan: Plan, table: PlanTable, units: Units, warnings: list[str]) -> None:
        self.plan, self._units, totals = plan, units, plan.totals
        self.sentence.setText(local(totals.in_words(len(plan.items))))
        figures = [
            (self._money(totals.cost), f"expected cost per {units['period']}", "Of all planned items together."),
            (f"{totals.fill_rate:.1%}", "expected fill rate", "The share of all demand that is served from stock."),
        ]
        if test := plan.backtest:
            meaning = f"Fitted on the first two thirds, replayed on the rest, for {counted(test.items, 'item')}."
            figures += [
                (self._money(test.cost), f"in the backtest, at a fill rate of {test.fill_rate:.1%}", meaning),
                (
                    self._money(test.safety_stock_cost),
                    f"for safety stock + EOQ, at {test.safety_stock_fill_rate:.1%}",
                    meaning,
                ),
            ]
        self.figures.fill(figures)
        self.notes.show_text("\n".join([*warnings, *plan.term_notes]))
        self.file_notes.setPlainText("\n".join(plan.notes))
        self.table.fill(table)

    def _lay_out(self) -> None:
        upper, lower, bar = QWidget(), QWidget(), QHBoxLayout()
        for widget in (self.search, self.count, self.open_button, self.export_button):
            bar.addWidget(widget)
        stack(upper, self.table, self.detail).insertLayout(0, bar)
        stack(lower, self.replay, self.verdict).setStretch(0, 1)
        page = QSplitter(Qt.Orientation.Vertical)
        page.addWidget(upper)
        page.addWidget(lower)
        page.setSizes([600, 380])
        page.setContentsMargins(8, 6, 8, 4)
        self.pages.addTab(page, "I&tems")
        self.pages.addTab(self.file_notes, "&Notes on the files")

    def _money(self, amount: float) -> str:
        return f"{number(amount)} {self._units['money']}".strip()

    def _count(self) -> None:
        self.count.setText(local(f"{len(self.table.rows.shown):,} shown"))
        self.open_button.setEnabled(bool(self.table.rows.shown))

    def _test(self, place: int) -> None:
        assert self.plan
        item = self.plan.items[place]
        self.replay.title.setText(f"Backtest of {item.name[:60]}")
        self.open_button.setEnabled(isinstance(item, ItemPlan))
        if isinstance(item, ItemPlan):
            rule = sentence(item.result, item.next_period, self._units["period"], item.demand.fit.names)
            self.detail.setText(f"{item.name[:60]}: {local(' '.join([rule, *item.warnings]))}")
            self.tester.start(partial(backtest_item, self.plan, place))
        else:
            self.detail.setText(f"{item.name[:60]} could not be planned.")
            self.tester.cancel()
            self._show_no_test(InputError("", reason(item)))

    def _show_test(self, test: Backtest) -> None:
        units, periods = self._units, np.arange(len(test.ours.closing)) + 1
        self.replay.begin(f"{units['periods'].capitalize()} that the fit has not seen", "Closing stock")
        self.replay.line("", [1, len(periods)], [0, 0], "quiet", width=1)
        self.replay.line("Safety stock + EOQ", periods, test.safety_stock.closing, "second", width=1)
        self.replay.line("The fitted rule", periods, test.ours.closing, "main", width=2 if len(periods) < 200 else 1)
        self.replay.end()

        def outcome(run: Run) -> str:
            return f"{self._money(run.cost)} per {units['period']} at a fill rate of {run.fill_rate:.1%}"

        verdict = f"The fitted rule cost {outcome(test.ours)}. Safety stock + EOQ cost {outcome(test.safety_stock)}."
        self.verdict.setText(local(verdict))

    def _show_no_test(self, error: Exception) -> None:
        self.replay.begin("", "")
        self.replay.end()
        self.verdict.setText(fault_in_words(error))
