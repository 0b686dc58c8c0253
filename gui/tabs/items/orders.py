"""The page of purchase orders: today's, those that are open, and those that were received."""

from collections.abc import Callable, Sequence
from datetime import date

from PySide6.QtCore import QDate, QSignalBlocker, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QDateEdit,
    QHeaderView,
    QMenu,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from engine.buying.dates import short_day
from engine.buying.order_papers import Letterhead, lines_table
from engine.buying.purchase_orders import PurchaseOrder
from engine.core.document import Table
from engine.core.language import tr
from engine.core.text import money
from engine.demand.timeline import When
from engine.project.orders import order_as_text

from ...numbers import decimal_mark, local
from ...tables import TableView
from ...theme import colour
from ...widgets import Label, hidden_label, named, row, stack, styled

_MOST_RECEIVED = 50  # that are listed, the latest first
Orders = Sequence[PurchaseOrder]


class OrdersPage(QWidget):
    """Its signals carry orders."""

    place_wanted = Signal(object)
    mark_wanted = Signal(object)
    save_wanted = Signal(object)
    cancel_wanted = Signal(object)
    receive_wanted = Signal(object, bool)
    """With whether the goods are to be added to the counts."""
    postpone_wanted = Signal(object, object)
    """One order, and its new due date."""

    def __init__(self) -> None:
        super().__init__()
        self.orders: list[PurchaseOrder] = []
        self._head, self._ready = Letterhead(), False
        self._day: When = 1
        self.list = named(QTreeWidget(), tr("Purchase orders"))
        self.list.setHeaderLabels([tr("State"), tr("Supplier"), tr("Number"), tr("Items"), tr("Value"), tr("Due")])
        self.list.setRootIsDecorated(False)
        self.list.setStyleSheet("QTreeView::item { padding: 2px 8px 2px 2px }")
        self.list.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.lines, self.advice = TableView(tr("The order's lines")), hidden_label("quiet")
        self.place_button = styled(QPushButton(tr("&Place orders…")), "action")
        self.place_button.clicked.connect(lambda: self.place_wanted.emit(self._in_state("proposed", self.orders)))
        self.save_button = self._button(tr("Save as PDF and &workbook…"), self.save_wanted.emit)
        self.copy_button = self._button(tr("&Copy"), self._copy)
        self.mark_button = self._button(tr("&Mark as placed"), self.mark_wanted.emit)
        self.cancel_button = self._button(tr("Ca&ncel the order"), self.cancel_wanted.emit)
        self.receive_button, menu = QPushButton(tr("&Received")), QMenu(self)
        menu.addAction(tr("Add the goods to the counts"), lambda: self.receive_wanted.emit(self.chosen, True))
        menu.addAction(tr("The counts already include them"), lambda: self.receive_wanted.emit(self.chosen, False))
        self.receive_button.setMenu(menu)
        self.due = named(QDateEdit(), tr("Due"))
        self.due.setCalendarPopup(True)
        self.due.setDisplayFormat("yyyy-MM-dd")
        self.due.setKeyboardTracking(False)
        self._due_row = row(Label(tr("Due"), wrap=False), self.due, wide=1)
        self._lay_out()
        self._show_chosen()
        self.list.itemSelectionChanged.connect(self._show_chosen)
        self.due.dateChanged.connect(lambda day: self.postpone_wanted.emit(self.chosen[0], day.toPython()))

    @property
    def chosen(self) -> list[PurchaseOrder]:
        return [
            order for at, order in enumerate(self.orders) if (item := self.list.topLevelItem(at)) and item.isSelected()
        ]

    def fill(self, proposed: Orders, placed: Orders, day: When, head: Letterhead, advice: str) -> None:
        kept = {(order.number, order.supplier) for order in self.chosen}
        self._day, self._head = day, head
        self.orders = [
            *proposed,
            *self._in_state("open", placed),
            *self._in_state("received", placed)[::-1][:_MOST_RECEIVED],
        ]
        self.advice.show_text(
            local(advice) or ("" if self.orders else tr("There is no order to place, and none is open."))
        )
        with QSignalBlocker(self.list):
            self.list.clear()
            for order in self.orders:
                self.list.addTopLevelItem(item := self._item(order))
                item.setSelected(
                    (order.number, order.supplier) in kept and not (proposed and order.state == "received")
                )
            if (first := self.list.topLevelItem(0)) and not self.list.selectedItems():
                self.list.setCurrentItem(first)
        self._show_chosen()

    def set_ready(self, ready: bool) -> None:
        """Nothing can be done with the orders while they are out of date."""
        self._ready = ready
        states = {order.state for order in self.chosen}
        self.place_button.setEnabled(ready and bool(self._in_state("proposed", self.orders)))
        for button in (self.save_button, self.copy_button):
            button.setEnabled(ready and bool(states))
        self.mark_button.setVisible(states == {"proposed"})
        for button in (self.receive_button, self.cancel_button):
            button.setVisible(states == {"open"})
        for part in (self.mark_button, self.receive_button, self.cancel_button, self.due):
            part.setEnabled(ready)

    @staticmethod
    def _in_state(state: str, orders: Orders) -> list[PurchaseOrder]:
        return [order for order in orders if order.state == state]

    def _button(self, title: str, act: Callable[[Orders], object]) -> QPushButton:
        button = QPushButton(title)
        button.clicked.connect(lambda: act(self.chosen))
        return button

    def _lay_out(self) -> None:
        buttons = self.save_button, self.copy_button, self.mark_button, self.receive_button, self._due_row
        bar = row(*buttons, self.cancel_button, QWidget(), self.place_button, wide=len(buttons) + 1)
        column = stack(self, bar, self.list, self.advice, self.lines)
        column.setContentsMargins(8, 8, 8, 8)
        column.setStretch(1, 2)
        column.setStretch(3, 3)

    def _item(self, order: PurchaseOrder) -> QTreeWidgetItem:
        late = order.is_overdue(self._day)
        value = local(money(order.value, self._head.currency)) if order.value else ""
        texts = (
            order.supplier or tr("No supplier"),
            order.number,
            str(len(order.lines)),
            value,
            short_day(order.due_date),
        )
        item = QTreeWidgetItem([f"● {order.state_on(self._day)}", *texts])
        item.setForeground(
            0, colour({"proposed": "main", "open": "error" if late else "third"}.get(order.state, "quiet"))
        )
        return item

    def showEvent(self, event: QShowEvent) -> None:
        self._show_chosen()
        super().showEvent(event)

    def _show_chosen(self) -> None:
        chosen = self.chosen
        if self.isVisible():  # an order can have thousands of lines
            self.lines.show_table(lines_table(chosen[0], self._head.currency) if chosen else Table("", ["", ""], []))
        due = chosen[0].due_date if len(chosen) == 1 and chosen[0].state == "open" else None
        self._due_row.setVisible(isinstance(due, date))
        if isinstance(due, date):
            with QSignalBlocker(self.due):
                self.due.setDate(QDate(due.year, due.month, due.day))
        self.set_ready(self._ready)

    def _copy(self, orders: Orders) -> None:
        QApplication.clipboard().setText(
            "\r\n".join(order_as_text(each, self._head, decimal_mark()) for each in orders)
        )
