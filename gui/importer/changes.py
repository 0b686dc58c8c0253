"""What a file will change in a plan, shown before it does."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QWidget

from engine.buying.catalogue import Catalogue
from engine.buying.dates import long_day
from engine.buying.purchase_orders import is_before
from engine.buying.updating import Update, due_by, receive, redate_counts
from engine.core.language import tr
from engine.data.series import Doubt
from engine.demand.timeline import When

from ..numbers import local
from ..tables import TableView
from ..widgets import Label, hidden_label, stack
from .checklist import OrderChecklist


class Changes(QWidget):
    """The changes in words and value by value, with the questions that new counts raise about open orders."""

    def __init__(self, currency: str) -> None:
        super().__init__()
        self._currency = currency
        self._update: Update | None = None
        self._day: When = 1
        self.facts, self.doubts, self.table = hidden_label(), hidden_label("warning"), TableView(tr("What will change"))
        self.fresh, self.ask = QCheckBox(), hidden_label()
        self.arrived = OrderChecklist(tr("Orders that have arrived"))
        words, layout = QWidget(), QHBoxLayout(self)
        parts = Label(tr("What will change"), size=1.01), self.facts, self.doubts, self.fresh, self.ask, self.arrived
        stack(words, *parts).addStretch()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(words, 1)
        layout.addWidget(self.table, 1)
        self.fresh.toggled.connect(self._offer_arrivals)
        self.show_update(None, 1)

    @property
    def catalogue(self) -> Catalogue | None:
        """The catalogue after the changes, with the answers to the questions."""
        if not self._update:
            return None
        catalogue = self._update.catalogue
        if not self.fresh.isHidden() and self.fresh.isChecked():
            catalogue = redate_counts(catalogue, self._day)
        return receive(catalogue, orders, self._day) if (orders := self.arrived.ticked) else catalogue

    def show_update(self, update: Update | None, day: When, counted: bool = False, maybe: bool | None = None) -> None:
        """Show changes for a day of ordering. They bring counts, or else ask whether the present ones `maybe` hold."""
        self._update, self._day = update, day
        changes: Sequence[str] = update.changes if update else ()
        self.facts.show_text(local("\n".join(each for each in changes if not isinstance(each, Doubt))))
        self.doubts.show_text(local("\n".join(each for each in changes if isinstance(each, Doubt))))
        self.table.setVisible(bool(update and update.table and update.table.rows))
        if update and update.table:
            self.table.show_table(update.table)
        self.fresh.setText(tr("The plan's latest &counts are already those of {day}", day=long_day(day)))
        self.fresh.setVisible(maybe is not None)
        self.fresh.setChecked(counted or bool(maybe))
        self._offer_arrivals()

    def _offer_arrivals(self) -> None:
        due = due_by(self._update.catalogue, self._day) if self._update and self.fresh.isChecked() else []
        due = [order for order in due if not order.was_made_on(self._day)]
        self.ask.show_text(
            tr("These orders were due. Tick those that have arrived, and are in the counts:") if due else ""
        )
        self.arrived.offer(due, [is_before(order.due_date, self._day) for order in due], self._currency)
        self.arrived.setVisible(bool(due))
