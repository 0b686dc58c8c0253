"""The dialog that saves today's purchase orders, and marks them as placed."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from engine.buying.order_papers import Letterhead
from engine.buying.purchase_orders import PurchaseOrder
from engine.core.language import tr

from ...forms.fields import TextField
from ...importer.checklist import OrderChecklist
from ...numbers import local
from ...theme import letters
from ...widgets import Label, named, row, stack

_FOLDER = "orders/folder"


class PlaceDialog(QDialog):
    def __init__(
        self, orders: Sequence[PurchaseOrder], head: Letterhead, doubts: Sequence[str], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Purchase orders"))
        self._head, self._settings = head, parent.window().findChild(QSettings)
        proposed = any(order.state == "proposed" for order in orders)
        self.orders = OrderChecklist(tr("Purchase orders"))
        self.orders.offer(orders, [True] * len(orders), head.currency)
        self.buyer, self.address = TextField(tr("Ordered by")), TextField(tr("Deliver to"))
        self.buyer.set_value(head.buyer)
        self.address.set_value(head.address)
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        usual = str(Path(documents, tr("Purchase orders")))
        self.folder = named(
            QLineEdit(str(self._settings.value(_FOLDER, usual)) if self._settings else usual), tr("Folder")
        )
        self.mark = QCheckBox(tr("&Mark them as placed, so that they count as on order"))
        self.mark.setChecked(proposed)
        self.mark.setVisible(proposed)
        browse, buttons = (
            QPushButton(tr("&Browse…"), autoDefault=False),
            QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel),
        )
        self.save_button = buttons.addButton(tr("&Save the orders"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.save_button.setDefault(True)
        hint = Label(tr("Each order is saved in this folder as a PDF and a workbook, for you to send."), "quiet")
        self.doubts = named(QPlainTextEdit(local("\n".join(doubts)), readOnly=True), tr("Worth a second look"))
        self.doubts.setTabChangesFocus(True)
        self.doubts.setFixedHeight(self.fontMetrics().lineSpacing() * min(len(doubts) + 1, 8) + 14)
        warning = Label(tr("Worth a second look"), "warning")
        for part in (warning, self.doubts):
            part.setVisible(bool(doubts))
        column = stack(
            self,
            self.orders,
            warning,
            self.doubts,
            self.buyer,
            self.address,
            hint,
            row(self.folder, browse, wide=0),
            self.mark,
            buttons,
        )
        column.setContentsMargins(14, 14, 14, 14)
        column.setSpacing(8)
        self.setMinimumWidth(letters(100 if doubts else 80))
        browse.clicked.connect(self._browse)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.accepted.connect(self._remember)
        for signal in (self.orders.itemChanged, self.folder.textChanged):
            signal.connect(lambda: self.save_button.setEnabled(bool(self.orders.ticked and self.folder.text().strip())))

    @property
    def head(self) -> Letterhead:
        return self._head._replace(buyer=self.buyer.value() or "", address=self.address.value() or "")

    @property
    def path(self) -> Path:
        return Path(self.folder.text().strip()).expanduser()

    def _remember(self) -> None:
        if self._settings:
            self._settings.setValue(_FOLDER, self.folder.text())

    def _browse(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, tr("Purchase orders"), self.folder.text()):
            self.folder.setText(name)
