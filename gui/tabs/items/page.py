"""The first page of the Orders tab: the grid of items, and what lies behind the chosen one."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QSplitter, QWidget

from engine.buying.forecast_plan import ForecastPlan
from engine.buying.forecast_table import state_of, state_titles
from engine.buying.plan import Refusal
from engine.buying.result import ItemListResult
from engine.buying.table import ORDER, PlanTable
from engine.buying.why import DETAILS, item_details, why
from engine.core.language import tr
from engine.core.units import Units
from engine.models import MODELS

from ...forms.fields import translated
from ...theme import letters
from ...views.page import PageView
from ...widgets import ChoiceBox, named, row, scrolling, stack, styled
from ...worker import Worker
from .table import ItemGrid
from .why import WhyPanel

_MOST_CHOICES = 500  # suppliers or categories in a filter; the search finds the others
_AT_ONCE = 3_000  # rows that are sorted with no worker
_FALLING = Qt.SortOrder.DescendingOrder


class ItemsPage(QSplitter):
    open_wanted = Signal(int, str)
    """An item's index, and the model to open it in."""
    excluded = Signal(object, bool)
    """Some items, and whether they are no longer to be ordered."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.search = named(QLineEdit(placeholderText=tr("Search")), tr("Search the items"))
        self.search.setClearButtonEnabled(True)
        titles = {"status": tr("Status"), "supplier": tr("Supplier"), "category": tr("Category")}
        self.filters = {key: ChoiceBox(title, {}) for key, title in titles.items()}
        self.view, self.detail = ChoiceBox(tr("Columns"), {}), ChoiceBox(tr("Shown"), translated(DETAILS))
        self.grid, self.why, self.details = ItemGrid(), WhyPanel(), PageView()
        self.order_button = styled(QPushButton(tr("&Place orders…")), "action")
        self.later_button = QPushButton()
        self.later_button.hide()
        self.more_button, self.menu = QPushButton(tr("&More")), QMenu(self)
        self.sorter = Worker(self)
        self.sorter.finished.connect(lambda order: self.grid.rows.show(self.grid.rows.keys, order))
        self.result: ItemListResult | None = None
        self._units, self._arranged_for = Units(), object()
        self._fill_menu()
        self._lay_out()
        self.search.textChanged.connect(self.arrange)
        for choice in self.filters.values():
            choice.activated.connect(self.arrange)
        self.view.activated.connect(self._change_view)
        self.detail.activated.connect(lambda: self._show_item(self.grid.index))
        self.grid.horizontalHeader().sortIndicatorChanged.connect(self.arrange)
        self.grid.chosen.connect(self._show_item)
        self.grid.opened.connect(lambda: self._open("stock"))
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.grid.customContextMenuRequested.connect(self._offer_menu)

    def fill(self, result: ItemListResult, table: PlanTable, units: Units, keep_order: bool) -> None:
        """Show an answer. After an edit in the grid its rows `keep_order`, until the user sorts or filters."""
        rows, self.result, self._units = self.grid.rows, result, units
        same_items = result.inputs.catalogue.calendar is self._arranged_for
        self.view.offer({title: title for title in table.views})
        self._offer_filters(table)
        self.detail.setVisible(isinstance(result.plan, ForecastPlan))
        editing, same_columns = (
            self.grid.state() == ItemGrid.State.EditingState,
            table.views[self.view.value()] == rows.keys,
        )
        if same_items and ((keep_order and same_columns) or (editing and set(rows.keys) <= table.columns.keys())):
            self.grid.renew(table)
            return
        rows.table, rows.pending, self._arranged_for = table, {}, result.inputs.catalogue.calendar
        if not same_items:
            self.grid.index = table.order[0]
            rows.show([], [])
        self.arrange()
        self.grid.fit_columns()

    def arrange(self) -> None:
        """Sort and filter the rows. For a long list that is done on a worker, while they stand in their usual order."""
        rows, header = self.grid.rows, self.grid.horizontalHeader()
        if not self.result:
            return
        keys, section, wanted = rows.table.views[self.view.value()], header.sortIndicatorSection(), self._wanted()
        by, falling = keys[section] if 0 <= section < len(keys) else "", header.sortIndicatorOrder() == _FALLING
        order = partial(rows.table.ordered, by, falling, wanted)
        self.sorter.cancel()
        if len(rows.table.order) <= _AT_ONCE or not (by or wanted):
            rows.show(keys, order())
            return
        if keys != rows.keys or not rows.shown:
            rows.show(keys, [] if wanted else list(rows.table.order))
        self.sorter.start(lambda progress: order())

    def _wanted(self) -> Callable[[int], bool] | None:
        """Return the test that the filters and the search make, if any is in use."""
        assert self.result
        table, items, text = self.grid.rows.table, self.result.plan.items, self.search.text().strip().casefold()
        status, *names = (choice.value() for choice in self.filters.values())
        chosen = {key: name for key, name in zip(("supplier", "category"), names, strict=True) if name is not None}
        states = self.result.plan.items if isinstance(self.result.plan, ForecastPlan) else ()

        def wanted(at: int) -> bool:
            ordered = status == "order" and getattr(items[at], "order_now", 0)
            return (
                (status is None or bool(ordered) or state_of(states[at]) == status)
                and all(table.listed[at].text(key) == name for key, name in chosen.items())
                and (not text or text in table.words[at])
            )

        return wanted if text or status or chosen else None

    def _offer_filters(self, table: PlanTable) -> None:
        assert self.result
        offers: dict[str, dict[Any, str]] = {
            "status": {None: tr("Any status")},
            "supplier": {None: tr("Any supplier")},
            "category": {None: tr("Any category")},
        }
        offers["status"] |= state_titles() if isinstance(self.result.plan, ForecastPlan) else {}
        for key, names in table.names.items():
            offers[key] |= {name: name or tr("None") for name in names[:_MOST_CHOICES] if names[1:]}
        for key, choice in self.filters.items():
            if list(offers[key]) != choice.keys:
                choice.offer(offers[key])
            choice.setVisible(len(offers[key]) > 1)

    def _fill_menu(self) -> None:
        self.more_button.setMenu(self.menu)
        self.menu.addAction(tr("Type a &quantity"), partial(self._type_in, ORDER))
        self.menu.addAction(tr("Type a &count"), partial(self._type_in, "stock_on_hand"))
        self.menu.addAction(tr("&Use the plan's quantity"), self._give_back)
        self.menu.addAction(tr("&Exclude from ordering"), lambda: self.excluded.emit(self.grid.selected, True))
        self.menu.addAction(tr("Order a&gain"), lambda: self.excluded.emit(self.grid.selected, False))
        self.menu.addSeparator()
        self.openers = [
            self.menu.addAction(tr("Open in {tab}", tab=tr(MODELS[model].title)), partial(self._open, model))
            for model in ("forecast", "stock")
        ]
        self.menu.addSeparator()
        self.menu.addAction(tr("Copy"), self.grid.copy)

    def _lay_out(self) -> None:
        upper, side, area = QWidget(), styled(QWidget(), "clear"), scrolling()
        controls = row(
            self.search,
            *self.filters.values(),
            self.view,
            self.more_button,
            self.order_button,
            self.later_button,
            wide=0,
        )
        for choice in (*self.filters.values(), self.view):
            choice.setMinimumContentsLength(8)
            choice.view().setMinimumWidth(letters(24))
        for control in (self.search, *self.filters.values(), self.view):
            control.setMinimumWidth(letters(7))  # they give way before the window outgrows a small screen
        stack(upper, controls, self.grid).setContentsMargins(8, 8, 8, 0)
        area.setWidget(self.why)
        stack(side, area, self.detail).setContentsMargins(8, 0, 0, 6)
        side.setFixedWidth(letters(42))
        self.addWidget(upper)
        self.addWidget(row(side, self.details, wide=1))
        self.setSizes([560, 440])

    def _change_view(self) -> None:
        self.grid.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.arrange()
        self.grid.fit_columns()

    def _offer_menu(self, place: QPoint) -> None:
        self.menu.popup(self.grid.viewport().mapToGlobal(place))

    def _type_in(self, key: str) -> None:
        views = self.grid.rows.table.views
        if key not in self.grid.rows.keys and (view := next((each for each in views if key in views[each]), None)):
            self.view.set_value(view)
            self._change_view()
        if key in self.grid.rows.keys and self.grid.currentIndex().isValid():
            self.grid.setFocus()
            self.grid.go_to(key)
            self.grid.edit(self.grid.currentIndex())

    def _give_back(self) -> None:
        self.grid.edited.emit(ORDER, dict.fromkeys(self.grid.selected, ""))

    def _show_item(self, index: int) -> None:
        assert self.result
        for action in self.openers:
            action.setEnabled(not isinstance(self.result.plan.items[index], Refusal))
        self.why.show_why(why(self.result, index, self._units))
        self.details.show_content(partial(item_details, self.result, index, self.detail.value(), self._units))

    def _open(self, model: str) -> None:
        if self.grid.rows.shown and self.openers[0].isEnabled():
            self.open_wanted.emit(self.grid.index, model)
