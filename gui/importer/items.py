"""The dialogs that add a file to a plan of orders. Each shows what will change before it does."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QVBoxLayout, QWidget

from engine.buying.appending import Appended, appended
from engine.buying.catalogue import Catalogue
from engine.buying.file_kinds import KINDS, Kind
from engine.buying.item_columns import ITEM_ROLES, SUPPLIER_ROLES
from engine.buying.item_table import ItemInspection, inspect_items
from engine.buying.parameters import COLUMNS, ItemTable
from engine.buying.side_tables import OrderInspection, inspect_open_orders
from engine.buying.suppliers import SUPPLIER_COLUMNS
from engine.buying.updating import Update, with_items, with_open_orders, with_sales, with_suppliers
from engine.core.language import phrase, tr
from engine.core.progress import Progress
from engine.data.inspection import Inspection, inspect
from engine.data.series import Doubt
from engine.data.source import Source
from engine.project.importing import ordering_day, with_catalogue
from engine.project.scenario import Scenario

from ..forms.fields import translated
from ..widgets import ChoiceBox, Label, row
from ..worker import Worker
from .base import TableDialog
from .changes import Changes
from .preview import HISTORY_ROLES

_FAMILIAR = 0.2  # the share of a file's items that a plan must know, for the file to be taken as more of its sales


class UpdateDialog(TableDialog):
    """Once it is accepted, `plan` is the plan with the file's changes."""

    kind: Kind
    kind_changed = Signal(str)
    """The user says that the file holds something else."""

    def __init__(self, source: Source, roles: Mapping[str, str], plan: Scenario, parent: QWidget | None) -> None:
        super().__init__(source, roles, parent)
        self._old, self._catalogue = plan, Catalogue.parse(plan.history)
        self.merger, self.changes = Worker(self), Changes(plan.unit_names.money)
        self.kinds = ChoiceBox(tr("The file holds"), translated(KINDS))
        self.kinds.set_value(self.kind)
        self.use_button = self.buttons.addButton(tr("&Add to the plan"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.foot = QVBoxLayout()
        self.foot.addWidget(self.changes, 1)
        self.foot.addWidget(self.notes)
        self.notes.setMaximumHeight(self.fontMetrics().height() * 3 + 12)
        self.kinds.setMinimumContentsLength(24)
        self.lay_out(self.foot, row(Label(tr("The file holds"), wrap=False), self.kinds, QWidget(), wide=2))
        self.kinds.currentIndexChanged.connect(lambda: self.kind_changed.emit(self.kinds.value()))
        self.merger.finished.connect(self.show_update)
        self.merger.failed.connect(self.show_failure)
        self.finished.connect(self.merger.cancel)

    @property
    def plan(self) -> Scenario:
        return with_catalogue(self._old, self.changes.catalogue or self._catalogue)

    def read(self) -> None:
        self.merger.cancel()
        self.use_button.setEnabled(False)
        self.error.show_text("")
        self.changes.show_update(None, 1)
        super().read()

    def show_update(self, update: Update) -> None:
        self.changes.show_update(update, ordering_day(self._old), counted=self.brings_counts())
        self.use_button.setEnabled(True)
        self.use_button.setDefault(True)

    def brings_counts(self) -> bool:
        return False

    def own_choices(self) -> dict[str, Any]:
        return {}

    def set_own_choices(self, chosen: Mapping[str, Any]) -> None:
        """Take the choices of `own_choices`, of which there are none by default."""


class ItemTableDialog(UpdateDialog):
    kind = "items"

    def __init__(self, source: Source, plan: Scenario, parent: QWidget | None = None) -> None:
        super().__init__(source, {role: (HISTORY_ROLES | COLUMNS)[role] for role in ITEM_ROLES}, plan, parent)
        self._table: ItemTable | None = None
        self.blank_is_zero = QCheckBox(tr("An item with no count has &no stock"))
        self.foot.insertWidget(1, self.blank_is_zero)
        self.blank_is_zero.clicked.connect(self._merge)
        self.read()

    @property
    def plan(self) -> Scenario:
        plan = super().plan
        return plan.edited(units=plan.words | {"money": self._currency}) if self._currency else plan

    @property
    def _currency(self) -> str:
        """The currency that the plan takes from its first item list, if that names another."""
        named = self._table.currency if self._table and not self._catalogue.by_item else ""
        return "" if named == self._old.unit_names.money else named

    def reading(self) -> Callable[[Progress], Inspection]:
        return partial(inspect_items, self.source, self.options.value(), self._catalogue.calendar.data)

    def show_found(self, found: Inspection) -> None:
        table = self._table = found.by_item if isinstance(found, ItemInspection) else None
        money = [tr("The plan's currency becomes {sign}.", sign=self._currency)] if self._currency else []
        self.show_notes([*money, *table.notes] if table else ())
        self.blank_is_zero.setVisible(self.brings_counts())
        self._merge()

    def brings_counts(self) -> bool:
        return bool(self._table and self._table.counts)

    def own_choices(self) -> dict[str, Any]:
        return {"blank_is_zero": True} if self.blank_is_zero.isChecked() else {}

    def set_own_choices(self, chosen: Mapping[str, Any]) -> None:
        self.blank_is_zero.setChecked(bool(chosen.get("blank_is_zero")))

    def _merge(self) -> None:
        if table := self._table:
            self.use_button.setEnabled(False)
            day, zeros = ordering_day(self._old), self.blank_is_zero.isChecked()
            self.merger.start(lambda progress: with_items(self._catalogue, table, day, zeros))


class SupplierDialog(UpdateDialog):
    kind = "suppliers"

    def __init__(self, source: Source, plan: Scenario, parent: QWidget | None = None) -> None:
        titles = HISTORY_ROLES | SUPPLIER_COLUMNS | {"item": COLUMNS["supplier"]}
        super().__init__(source, {role: titles[role] for role in SUPPLIER_ROLES}, plan, parent)
        self.read()

    def reading(self) -> Callable[[Progress], Inspection]:
        return partial(inspect_items, self.source, self.options.value(), None, of_suppliers=True)

    def show_found(self, found: Inspection) -> None:
        table = found.by_item if isinstance(found, ItemInspection) else None
        self.show_notes(table.notes if table else ())
        if table:
            self.merger.start(lambda progress: with_suppliers(self._catalogue, table))


class OpenOrdersDialog(UpdateDialog):
    kind = "open_orders"

    def __init__(self, source: Source, plan: Scenario, parent: QWidget | None = None) -> None:
        roles = {"item": phrase("Item"), "quantity": phrase("Quantity"), "due": phrase("Due")}
        super().__init__(source, roles | {"ignored": HISTORY_ROLES["ignored"]}, plan, parent)
        self.read()

    def reading(self) -> Callable[[Progress], Inspection]:
        return partial(inspect_open_orders, self.source, self.options.value())

    def show_found(self, found: Inspection) -> None:
        assert isinstance(found, OrderInspection)
        self.show_notes(found.notes)
        if (orders := found.orders) is not None:
            self.merger.start(lambda progress: with_open_orders(self._catalogue, orders))


class SalesDialog(UpdateDialog):
    """It remembers its choices together with the dialog that imports a first history."""

    kind = "sales"
    purpose = "ImportDialog"
    new_plan_wanted = Signal()

    def __init__(self, source: Source, plan: Scenario, parent: QWidget | None = None) -> None:
        super().__init__(source, HISTORY_ROLES, plan, parent)
        self._others: dict[str, Any] = {}
        self._familiar = True
        self.new_button = self.buttons.addButton(tr("Start a ne&w plan…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.new_button.clicked.connect(self.new_plan_wanted)
        self.read()

    def reading(self) -> Callable[[Progress], Inspection]:
        options, store, earlier = self.options.value(), self._catalogue.calendar.data.store, self.found

        def job(progress: Progress) -> Inspection:
            found = inspect(self.source, options, earlier, progress)
            same_store = not options.store and store in found.stores
            return inspect(self.source, replace(options, store=store), found, progress) if same_store else found

        return job

    def show_found(self, found: Inspection) -> None:
        self.show_notes(found.data.notes if found.data else ())
        if data := found.data:
            self.merger.start(lambda progress: self._appended(appended(self._catalogue.calendar, data, progress)))

    def show_update(self, update: Update) -> None:
        old, day = self._catalogue, ordering_day(self._old.edited(inputs={}, history=update.catalogue))
        counts = old.by_item and old.by_item.counts and day != ordering_day(self._old)
        self.changes.show_update(update, day, maybe=old.recounted if counts else None)
        self.use_button.setEnabled(True)
        (self.use_button if self._familiar else self.new_button).setDefault(True)

    def own_choices(self) -> dict[str, Any]:
        return self._others

    def set_own_choices(self, chosen: Mapping[str, Any]) -> None:
        self._others = dict(chosen)

    def _appended(self, made: Appended) -> Update:
        self._familiar = made.known >= _FAMILIAR
        strange = [] if self._familiar else [Doubt(tr("Few of its items are in this plan. Is it another shop's?"))]
        return Update(with_sales(self._catalogue, made.calendar), [*made.changes, *strange])


DIALOGS: dict[str, Callable[[Source, Scenario, QWidget], UpdateDialog]] = {
    each.kind: each for each in (SalesDialog, ItemTableDialog, SupplierDialog, OpenOrdersDialog)
}
