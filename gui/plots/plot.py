"""A plot with named axes, a legend above the data, and a read-out under the cursor."""

import html
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QPaintEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLabel, QMenu, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from engine.core.document import Chart, Mark
from engine.core.language import tr
from engine.core.text import number

from ..dialogs import save_as
from ..paper.chart import log_ticks, thinned
from ..paper.pictures import chart_image, write_picture
from ..theme import Label, colour, letters, line_weight
from ..worker import right_of_way

_FEW_POINTS = 1_000  # more take too long to paint with a wide pen
_SHORT_NAME = 24  # letters; a longer name in a legend may break


class _View(pg.PlotWidget):  # type: ignore[misc]
    def paintEvent(self, event: QPaintEvent) -> None:
        with right_of_way():
            super().paintEvent(event)


class Plot(QWidget):
    """Draw between `begin` and `end`. Items are reused from one drawing to the next, which keeps edits quick."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setMinimumWidth(letters(24))
        self.title = Label(title, size=1.01, wrap=False)
        self.readout = Label(role="quiet", wrap=False)
        self.legend = QLabel()
        self.legend.setTextFormat(Qt.TextFormat.RichText)
        self.legend.setWordWrap(True)
        self.readout.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        heading = QHBoxLayout()
        heading.addWidget(self.title)
        heading.addWidget(self.readout, 1)
        self.export_button = QToolButton(autoRaise=True)
        self.export_button.setText("⋯")
        self.export_button.setAccessibleName(tr("Copy or save the plot: {title}", title=title))
        self.export_button.setToolTip(tr("Copy or save this plot"))
        self.export_button.setFixedHeight(self.fontMetrics().height() + 2)
        self.export_button.clicked.connect(self._offer_export)
        heading.addWidget(self.export_button)
        layout = self._layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        layout.addLayout(heading)
        layout.addWidget(self.legend)
        self._items: dict[str, Any] = {}
        self._drawn: dict[str, str] = {}
        self._readable: list[tuple[Any, Any]] = []
        self._axes = ("", "")
        self._least: float | None = None
        self._marks: list[Mark] = []
        self._ticks: Sequence[tuple[float, str]] = ()
        self._up_ticks: Sequence[tuple[float, str]] = ()

    @cached_property
    def view(self) -> Any:
        """It is slow to build, and many plots are never seen."""
        view = _View(enableMenu=False)
        view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        view.setAntialiasing(True)
        view.setMinimumHeight(100)
        view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        view.plotItem.hideButtons()
        view.plotItem.setMouseEnabled(False, False)
        view.plotItem.setContentsMargins(2, 6, 10, 2)
        view.scene().sigMouseMoved.connect(self._read_out)
        self._recolour(view)
        self._layout.addWidget(view, 1)
        return view

    @property
    def item(self) -> Any:
        return self.view.plotItem

    def showEvent(self, event: QShowEvent) -> None:
        self.view.show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A title that could always wrap would do so at once, to make room for the read-out."""
        room = self.width() - self.export_button.sizeHint().width()
        self.title.setWordWrap(self.title.fontMetrics().horizontalAdvance(self.title.text()) > room)

    def begin(
        self, across: str, up: str, ticks: Sequence[tuple[float, str]] | None = None, least: float | None = None
    ) -> None:
        """With `least`, the upright axis is logarithmic and goes no lower."""
        self._drawn, self._readable, self._least = {}, [], least
        self._marks, self._ticks, self._up_ticks = [], ticks or (), ()
        if self._axes != (across, up):
            self._axes = across, up
            self.item.setLabel("bottom", html.escape(across))
            self.item.showLabel("bottom", bool(across))
            self.item.setLabel("left", html.escape(up))
        self.item.getAxis("bottom").setTicks([list(ticks), []] if ticks else None)

    def end(self) -> None:
        for key, item in self._items.items():
            item.setVisible(key in self._drawn)
        self.legend.setText(" &nbsp; ".join(filter(None, self._drawn.values())))
        self.legend.setVisible(bool(self.legend.text()))
        self.item.getViewBox().updateAutoRange()
        ticks = log_ticks(*self.item.viewRange()[1]) if self._least else list(self._up_ticks)
        self.item.getAxis("left").setTicks([ticks, []] if ticks else None)

    def line(
        self,
        name: str,
        x: ArrayLike,
        y: ArrayLike,
        role: str,
        dashed: bool = False,
        width: float = 2,
    ) -> None:
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        curve = self._reuse("line", name, role, "╍" if dashed else "━", pg.PlotCurveItem)
        across, up = thinned(*self._remember(Mark("dashes" if dashed else "line", name, x, y, role)))
        density = self.devicePixelRatioF() if len(up) <= _FEW_POINTS else 1  # a pen's width is in the screen's dots
        pen = pg.mkPen(colour(role), width=width * line_weight() * density, style=style)
        curve.setData(np.where(np.isfinite(up), across, np.nan), up, pen=pen, connect="finite", antialias=True)

    def points(self, name: str, x: ArrayLike, y: ArrayLike, role: str, listed: bool = True) -> None:
        dots = self._reuse("points", name, role, "●" if listed else "", pg.ScatterPlotItem)
        across, up = self._remember(Mark("points", name if listed else "", x, y, role))
        shown = np.isfinite(up)
        dots.setData(across[shown], up[shown], pen=None, brush=colour(role), size=4 + 4 * line_weight(), antialias=True)

    def band(self, name: str, x: ArrayLike, low: ArrayLike, high: ArrayLike, role: str) -> None:
        (across, lows), (_, highs) = (thinned(np.asarray(x), np.asarray(edge)) for edge in (low, high))
        if len(across) < np.size(x):  # finer than the pixels, so its envelope looks the same
            x, low, high = across[::2], lows[::2], highs[1::2]
        self._area(Mark("band", name, np.concatenate([x, np.flip(x)]), np.concatenate([low, np.flip(high)]), role))

    def show_chart(self, chart: Chart) -> None:
        self.title.setText(chart.title)
        self.begin(chart.across, chart.up, chart.ticks, chart.least)
        self._up_ticks = chart.up_ticks
        for mark in chart.marks:
            if mark.shape == "band":
                self._area(mark)
            elif mark.shape == "points":
                self.points(mark.name, mark.x, mark.y, mark.role)
            else:
                self.line(mark.name, mark.x, mark.y, mark.role, dashed=mark.shape == "dashes")
        self.end()

    @property
    def chart(self) -> Chart:
        """What is on show."""
        return Chart(self.title.text(), *self._axes, self._marks, self._least, self._ticks, self._up_ticks)

    def _area(self, mark: Mark) -> None:
        self._marks.append(mark)
        name, role, outline = mark.name, mark.role, (np.asarray(mark.x), np.asarray(mark.y))
        area = self._reuse("band", name, role, "■", pg.PlotCurveItem, alpha=70)
        area.setData(*outline, pen=None, brush=colour(role, 60), fillLevel="enclosed")

    def bars(self, name: str, edges: ArrayLike, heights: ArrayLike, role: str) -> None:
        tops = np.repeat(heights, 2)
        self.band(name, np.repeat(edges, 2)[1:-1], np.zeros(len(tops)), tops, role)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and "view" in vars(self):
            self._recolour(self.view)
        super().changeEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self.readout.clear()

    def copy(self) -> None:
        QApplication.clipboard().setImage(chart_image(self.chart))

    def _offer_export(self) -> None:
        menu, chart = QMenu(self), self.chart
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("&Copy the picture"), self.copy)
        for suffix, kind in ((".png", "PNG"), (".svg", "SVG")):
            save = partial(save_as, self, {suffix: kind}, chart.title, partial(write_picture, chart=chart))
            menu.addAction(tr("Save as &{kind}…", kind=kind), save)
        menu.popup(self.export_button.mapToGlobal(self.export_button.rect().bottomLeft()))

    def _reuse(self, shape: str, name: str, role: str, sign: str, build: Any, alpha: int = 255) -> Any:
        key = f"{shape} {len(self._drawn)}"
        if key not in self._items:
            self._items[key] = build()
            self._items[key].setZValue(len(self._drawn))
            self.item.addItem(self._items[key])
        tint = colour(role, alpha)
        swatch = f'<span style="color:{tint.name(tint.NameFormat.HexArgb)}">{sign}</span>'
        words = html.escape(name).replace(" ", "&nbsp;" if len(name) <= _SHORT_NAME else " ")
        self._drawn[key] = f"{swatch}&nbsp;{words}" if sign and name else ""
        return self._items[key]

    def _remember(self, mark: Mark) -> tuple[Any, Any]:
        self._marks.append(mark)
        x, y = mark.x, mark.y
        up = np.asarray(y, dtype=float) if self._least is None else np.log10(np.maximum(y, self._least))
        self._readable.append((np.asarray(x, dtype=float), up))
        return self._readable[-1]

    def _read_out(self, position: QPointF) -> None:
        """Show the data point that is nearest the cursor."""
        box = self.item.getViewBox()
        if not self._readable or not box.sceneBoundingRect().contains(position):
            self.readout.clear()
            return
        cursor, (wide, tall) = box.mapSceneToView(position), box.viewPixelSize()
        x, y = (np.concatenate(axis) for axis in zip(*self._readable, strict=True))
        distance = np.hypot((x - cursor.x()) / wide, (y - cursor.y()) / tall)
        if np.isfinite(distance).any():
            nearest = np.nanargmin(distance)
            up = y[nearest] if self._least is None else 10 ** y[nearest]
            self.readout.setText(tr("{up} at {across}", up=number(up), across=number(x[nearest])))

    def _recolour(self, view: Any) -> None:
        view.setBackground(self.palette().color(QPalette.ColorRole.Base))
        for side in ("bottom", "left"):
            axis = view.plotItem.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=1)
            axis.setTickDensity(1 / line_weight())  # a projector's labels need more room
            axis.setPen(colour("quiet"))
            axis.setTextPen(self.palette().color(QPalette.ColorRole.Text))


def plot_page(*plots: QWidget) -> QWidget:
    """Two to a row. Of an odd number, the first has a row to itself."""
    page = QWidget()
    layout, odd = QVBoxLayout(page), len(plots) % 2
    for first in range(-odd, len(plots), 2):
        row = QHBoxLayout()
        for plot in plots[max(first, 0) : first + 2]:
            row.addWidget(plot, 1)
        layout.addLayout(row, 1)
    return page
