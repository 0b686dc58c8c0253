"""The Items tab's answer: the totals, the table, and the backtest of the chosen item."""

from functools import partial

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPlainTextEdit, QPushButton, QSplitter, QWidget

from engine.buying.backtest import Backtest, Run
from engine.buying.plan import ItemPlan, Plan, backtest_item
from engine.buying.table import PlanTable, reason
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import capital, counted, in_unit, period_name
from engine.models.stock.wording import sentence

from ...forms.fields import Units, named, stack
from ...forms.numbers import local
from ...plots.plot import Plot
from ...theme import Label, fault_in_words
from ...worker import Worker
from ..answer import PENDING, AnswerPane
from .table import ItemTable


class ItemsAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__()
        self.search = named(
            QLineEdit(placeholderText=tr("Search the names, laws and warnings")), tr("Search the items")
        )
        self.search.setClearButtonEnabled(True)
        self.count = Label(role="quiet", wrap=False)
        self.open_button, self.export_button = QPushButton(tr("Open in the Stoc&k tab")), QPushButton(tr("E&xport…"))
        self.table, self.replay, self.verdict = ItemTable(), Plot(tr("Backtest")), Label()
        self.detail = Label()
        self.file_notes = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), tr("Notes on the files"))
        self.tester = Worker(self)
        self._lay_out()
        self.plan: Plan | None = None
        self._units: Units = {}
        self.search.textChanged.connect(self.table.rows.search)
        self.table.rows.modelReset.connect(self._count)
        self.table.chosen.connect(self._test)
        self.open_button.clicked.connect(lambda: self.table.opened.emit(self.table.index))
        self.tester.finished.connect(self._show_test)
        self.tester.failed.connect(self._show_no_test)

    def fill(self, plan: Plan, table: PlanTable, backtest_due: bool, units: Units, warnings: list[str]) -> None:
        self.plan, self._units, totals = plan, units, plan.totals
        self.sentence.setText(local(totals.in_words(len(plan.items))))
        figures = [
            (
                self._money(totals.cost),
                tr("expected cost per {period}", period=units["period"]),
                tr("Of all planned items together."),
            ),
            (
                f"{totals.fill_rate:.1%}",
                tr("expected fill rate"),
                tr("The share of all demand that is served from stock."),
            ),
        ]
        if test := plan.backtest:
            meaning = tr(
                "Fitted on the first two thirds, replayed on the rest, for {items}.", items=counted(test.items, "item")
            )
            figures += [
                (
                    self._money(test.cost),
                    tr("in the backtest, at a fill rate of {fill_rate:.1%}", fill_rate=test.fill_rate),
                    meaning,
                ),
                (
                    self._money(test.safety_stock_cost),
                    tr(
                        "for safety stock + EOQ, at {safety_stock_fill_rate:.1%}",
                        safety_stock_fill_rate=test.safety_stock_fill_rate,
                    ),
                    meaning,
                ),
            ]
        elif backtest_due:
            figures += [(PENDING, tr("Backtest"), ""), (PENDING, tr("Safety stock + EOQ"), "")]
        self.figures.fill(figures)
        self.notes.show_text("\n".join([*warnings, *plan.table_notes]))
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
        self.pages.addTab(page, tr("I&tems"))
        self.pages.addTab(self.file_notes, tr("&Notes on the files"))

    def _money(self, amount: float) -> str:
        return in_unit(amount, self._units["money"])

    def _count(self) -> None:
        self.count.setText(local(tr("{count:,} shown", count=len(self.table.rows.shown))))
        self.open_button.setEnabled(bool(self.table.rows.shown))

    def _test(self, index: int) -> None:
        assert self.plan
        item = self.plan.items[index]
        self.replay.title.setText(tr("Backtest of {name}", name=item.name[:60]))
        self.open_button.setEnabled(isinstance(item, ItemPlan))
        if isinstance(item, ItemPlan):
            rule = sentence(
                item.result, item.next_period, self._units["period"], [*map(period_name, item.demand.fit.names)]
            )
            self.detail.setText(f"{item.name[:60]}: {local(' '.join([rule, *item.warnings]))}")
            self.tester.start(partial(backtest_item, self.plan, index))
        else:
            self.detail.setText(tr("{name} could not be planned.", name=item.name[:60]))
            self.tester.cancel()
            self._show_no_test(InputError("", reason(item)))

    def _show_test(self, test: Backtest) -> None:
        units, periods = self._units, np.arange(len(test.ours.closing)) + 1
        self.replay.begin(
            tr("{periods} that the fit has not seen", periods=capital(units["periods"])), tr("Closing stock")
        )
        self.replay.line("", [1, len(periods)], [0, 0], "quiet", width=1)
        self.replay.line(tr("Safety stock + EOQ"), periods, test.safety_stock.closing, "second", width=1)
        self.replay.line(
            tr("The fitted rule"), periods, test.ours.closing, "main", width=2 if len(periods) < 200 else 1
        )
        self.replay.end()

        def outcome(run: Run) -> str:
            return tr(
                "{cost} per {period} at a fill rate of {fill_rate:.1%}",
                cost=self._money(run.cost),
                period=units["period"],
                fill_rate=run.fill_rate,
            )

        verdict = tr(
            "The fitted rule cost {ours}. Safety stock + EOQ cost {usual}.",
            ours=outcome(test.ours),
            usual=outcome(test.safety_stock),
        )
        self.verdict.setText(local(verdict))

    def _show_no_test(self, error: Exception) -> None:
        self.replay.begin("", "")
        self.replay.end()
        self.verdict.setText(fault_in_words(error))
