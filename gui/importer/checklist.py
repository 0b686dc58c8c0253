"""A list of purchase orders to tick."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from engine.buying.dates import short_day
from engine.buying.purchase_orders import PurchaseOrder
from engine.core.language import tr
from engine.core.text import counted, money

from ..numbers import local


class OrderChecklist(QListWidget):
    """Orders, each in one line, of which some are ticked."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._orders: Sequence[PurchaseOrder] = ()

    @property
    def ticked(self) -> list[PurchaseOrder]:
        return [order for at, order in enumerate(self._orders) if self.item(at).checkState() == Qt.CheckState.Checked]

    def offer(self, orders: Sequence[PurchaseOrder], ticks: Sequence[bool], currency: str) -> None:
        self._orders = ()
        self.clear()
        for order, ticked in zip(orders, ticks, strict=True):
            words = counted(len(order.lines), "item"), local(money(order.value, currency)) if order.value else ""
            due = tr("due {day}", day=short_day(order.due_date))
            item = QListWidgetItem(" · ".join(filter(None, [order.supplier or tr("No supplier"), *words, due])), self)
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self._orders = orders
        self.setFixedHeight(min(len(orders), 8) * max(self.sizeHintForRow(0), 0) + 2 * self.frameWidth() + 4)
