"""The Orders tab. Whatever is done on its pages becomes a new catalogue, and so one step to undo."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from PySide6.QtWidgets import QFileDialog, QPushButton

from engine.buying import updating
from engine.buying.catalogue import Catalogue
from engine.buying.dates import short_day
from engine.buying.forecast_plan import ForecastPlan
from engine.buying.forecast_table import min_max_rows
from engine.buying.order_papers import Letterhead
from engine.buying.parameters import TEXTS
from engine.buying.purchase_orders import PurchaseOrder
from engine.buying.result import ItemListResult
from engine.buying.second_look import second_look
from engine.buying.supplier_table import supplier_rows, supplier_titles
from engine.buying.table import ORDER
from engine.buying.view import ORDERS_PAGE, OVERVIEW_PAGE, SUPPLIERS_PAGE
from engine.buying.wording import supplier_advice
from engine.core.document import Cell
from engine.core.inputs import LARGEST
from engine.core.language import retranslated, tr
from engine.core.model import AnyModel
from engine.core.progress import Progress
from engine.core.text import counted, quoted
from engine.project.examples import copy_shop_files
from engine.project.export import write_table
from engine.project.importing import ordering_day, with_catalogue
from engine.project.items import open_item
from engine.project.orders import write_orders
from engine.project.scenario import Scenario

from ...dialogs import choose_target
from ...numbers import decimal_mark, from_text
from ...paper.pages import write_pdf
from ...plots.handles import Gesture
from ...theme import icon
from ...widgets import fault_in_words, tooltip
from ...worker import Worker, right_of_way
from ..base import ModelTab
from ..marks import MarksEditor
from .orders import OrdersPage
from .page import ItemsPage
from .placing import PlaceDialog
from .suppliers import SuppliersPage

Orders = Sequence[PurchaseOrder]


class ItemsTab(ModelTab):
    editors: ClassVar = {"marks": partial(MarksEditor, by_item=True)}

    def __init__(self, model: AnyModel) -> None:
        self.items, self.orders, self.suppliers = ItemsPage(), OrdersPage(), SuppliersPage()
        super().__init__(model, [self.items, self.orders, self.suppliers])
        self.table_button = QPushButton(icon("import"), tr("Add an item &list or counts…"))
        hint = tr("Suppliers, costs, prices, pack sizes and stock. You can also drop files on the window.")
        self.table_button.setToolTip(tooltip(hint))
        self.files_button = QPushButton(tr("Save the example's files…"))
        self.form.prepend(self.table_button)
        self.form.append(self.files_button)
        self.exporter, self.opener = Worker(self), Worker(self)
        self._keep_order = False
        self._connect()

    @property
    def catalogue(self) -> Catalogue:
        return Catalogue.parse(self.scenario.history)

    def load(self, scenario: Scenario) -> None:
        super().load(scenario)
        own, self._keep_order = scenario.own_catalogue, False
        self.form.import_button.setText(tr("&Add newer sales…") if own else tr("&Import a sales history…"))
        self.table_button.setVisible(bool(own))
        self.files_button.setVisible("by_item" in scenario.example_keys)

    def edit(self, **changes: Any) -> None:
        self._keep_order = "history" in changes and changes["history"].orders == self.catalogue.orders
        if "by_item" in self.scenario.example_keys and (changes or self.form.values() != self.scenario.values):
            changes["note"] = retranslated(self.scenario.note)  # its sales stay made up
        super().edit(**changes)

    def refresh(self) -> None:
        self._set_ready(False)
        super().refresh()

    @right_of_way()
    def show_result(self, result: ItemListResult) -> None:
        plan, units, catalogue = result.plan, self.scenario.unit_names, result.inputs.catalogue
        self.items.fill(result, result.table(units), units, self._keep_order)
        self._keep_order |= not result.may_move
        for page in (ORDERS_PAGE, SUPPLIERS_PAGE, OVERVIEW_PAGE):
            self.answer.pages.setTabVisible(page, isinstance(plan, ForecastPlan))
        later = plan.next_order_day if isinstance(plan, ForecastPlan) and not plan.orders else None
        self.min_max.setVisible(isinstance(plan, ForecastPlan))
        self.items.order_button.setVisible(isinstance(plan, ForecastPlan) and not later)
        self.items.later_button.setVisible(bool(later))
        self.items.later_button.setText(tr("Plan for {day}", day=short_day(later)) if later else "")
        if isinstance(plan, ForecastPlan):
            advice = "\n".join(supplier_advice(plan, units.money).values())
            self.orders.fill(plan.orders, catalogue.orders, plan.day, self._letterhead(), advice)
            self.suppliers.fill(supplier_titles(plan.per, units.money), supplier_rows(plan, catalogue, units.money))
        self._set_ready(not result.may_move)

    def follow(self, gesture: Gesture) -> None:
        if isinstance(plan := self.result.plan, ForecastPlan):
            item = plan.items[self.items.grid.index].name
            self.form.editor("marks").follow(gesture, plan.forecasts.timeline, plan.forecasts.count, item)

    def export(self, path: Path) -> None:
        """Write the rows on show, in their order."""
        rows = self.items.grid.rows
        self._write(path, partial(rows.table.rows, list(rows.shown)))

    def export_min_max(self, path: Path) -> None:
        self._write(path, partial(min_max_rows, self.result.plan))

    def offer_orders(self, orders: Orders) -> None:
        doubts = second_look(self.result.plan) if any(order.state == "proposed" for order in orders) else []
        dialog = PlaceDialog(orders, self._letterhead(), doubts, self)
        dialog.accepted.connect(
            lambda: self.save_orders(dialog.orders.ticked, dialog.path, dialog.head, dialog.mark.isChecked())
        )
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def save_orders(self, orders: Orders, folder: Path, head: Letterhead, mark: bool) -> None:
        """Write the orders' files. Only once that has worked are they marked as placed."""
        if head != self._letterhead():
            self.form.enter({"buyer": head.buyer or None, "address": head.address or None})
        scenario = self.scenario

        def done() -> None:
            if mark and self.scenario.history is scenario.history:
                self._place(orders)
            elif mark:
                self._warn(tr("The plan changed while the orders were being saved, so they are not marked as placed."))
            self.said.emit(tr("Saved {orders} in {folder}.", orders=counted(len(orders), "order"), folder=folder))

        def job(progress: Progress) -> Callable[[], None]:
            write_orders(folder, orders, head, write_pdf, progress)
            return done

        self.exporter.start(job)

    def _connect(self) -> None:
        items, orders = self.items, self.orders
        items.menu.addAction(tr("E&xport the rows on show…"), partial(self._choose_export, self.export, "plan"))
        self.min_max = items.menu.addAction(
            tr("Export &min and max levels…"), partial(self._choose_export, self.export_min_max, "min-max")
        )
        self.table_button.clicked.connect(lambda: self.tables_wanted.emit("items"))
        self.suppliers.import_button.clicked.connect(lambda: self.tables_wanted.emit("suppliers"))
        self.files_button.clicked.connect(self._save_example)
        self.exporter.finished.connect(lambda done: done())
        self.opener.finished.connect(self.handed_over)
        for worker in (self.exporter, self.opener):
            worker.failed.connect(lambda error: self._warn(fault_in_words(error)))
        items.open_wanted.connect(
            lambda index, model: self.opener.start(partial(open_item, self.scenario, self.result, index, model))
        )
        items.details.sheet.gestured.connect(self.follow)
        items.grid.edited.connect(self._enter)
        items.excluded.connect(lambda some, ended: self._edit_items({at: {"discontinued": ended} for at in some}))
        items.order_button.clicked.connect(orders.place_button.click)
        items.later_button.clicked.connect(lambda: self.form.enter({"today": str(self.result.plan.next_order_day)}))
        orders.place_wanted.connect(self.offer_orders)
        orders.save_wanted.connect(self.offer_orders)
        orders.mark_wanted.connect(self._place)
        orders.cancel_wanted.connect(lambda some: self.edit(history=updating.cancel(self.catalogue, some)))
        orders.postpone_wanted.connect(lambda one, due: self.edit(history=updating.postpone(self.catalogue, one, due)))
        orders.receive_wanted.connect(
            lambda some, add: self.edit(history=updating.receive(self.catalogue, some, self.result.plan.day, add))
        )
        self.suppliers.edited.connect(self._edit_suppliers)

    def _edit_suppliers(self, edits: updating.Edits) -> None:
        plan = with_catalogue(self.scenario, updating.edit_suppliers(self.catalogue, edits))
        own = {"example_keys": plan.example_keys} if self.scenario.own_catalogue else {}
        self.edit(history=plan.history, **own)

    def _letterhead(self) -> Letterhead:
        values = self.form.values()
        return Letterhead(values.get("buyer") or "", values.get("address") or "", self.scenario.unit_names.money)

    def _set_ready(self, ready: bool) -> None:
        self.orders.set_ready(ready)
        self.items.order_button.setEnabled(self.orders.place_button.isEnabled())

    def _warn(self, text: str) -> None:
        self.answer.notes.show_text(text)

    def _place(self, orders: Orders) -> None:
        self.edit(history=updating.place(self.catalogue, [order for order in orders if order.state == "proposed"]))

    def _enter(self, key: str, texts: Mapping[int, str]) -> None:
        """Take what was typed in a column of the grid. A mistake in it is shown in its row, unless it is a quantity."""
        values = {at: _typed_value(key, text) for at, text in texts.items()}
        if key != ORDER:
            self._edit_items({at: {key: value} for at, value in values.items()})
        elif wrong := [
            at for at, value in values.items() if isinstance(value, str) or not 0 <= (value or 0) <= LARGEST
        ]:
            self.items.grid.renew(self.items.grid.rows.table)
            self._warn(
                tr(
                    "{typed} is no quantity. Enter 0 or more, or nothing for the plan's own.",
                    typed=quoted(texts[wrong[0]]),
                )
            )
        else:
            quantities = {self.result.plan.listed[at].name: value for at, value in values.items()}
            self.edit(history=updating.type_quantities(self.catalogue, quantities, ordering_day(self.scenario)))

    def _edit_items(self, edits: Mapping[int, Mapping[str, Any]]) -> None:
        named = {self.result.plan.listed[at].name: row for at, row in edits.items()}
        self.edit(history=updating.edit_items(self.catalogue, named, ordering_day(self.scenario)))

    def _choose_export(self, export: Callable[[Path], None], name: str) -> None:
        if self.result and (path := choose_target(self, tr("Export"), {".xlsx": tr("Workbook"), ".csv": "CSV"}, name)):
            export(path)

    def _write(self, path: Path, make: Callable[[], list[list[Cell]]]) -> None:
        mark = decimal_mark()

        def job(progress: Progress) -> Callable[[], None]:
            write_table(path, rows := make(), progress, mark)
            return partial(self.said.emit, tr("{count:,} exported to {name}", count=len(rows) - 1, name=path.name))

        self.exporter.start(job)

    def _save_example(self) -> None:
        def job(folder: Path, progress: Progress) -> Callable[[], None]:
            copy_shop_files(folder)
            return partial(self.said.emit, tr("The example's files are in {folder}.", folder=folder))

        if name := QFileDialog.getExistingDirectory(self, self.files_button.text()):
            self.exporter.start(partial(job, Path(name)))


def _typed_value(key: str, text: str) -> Any:
    if key in TEXTS:
        return text.strip() or None
    value = from_text(text.rstrip("%％ ") if key == "fill_rate" else text)
    return value / 100 if key == "fill_rate" and isinstance(value, float) and value > 1 else value
