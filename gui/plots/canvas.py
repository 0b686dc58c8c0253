"""A chart's marks and axes, drawn by pyqtgraph."""

import html
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from engine.core.arrays import Floats
from engine.core.axes import layer, outline, spans, x_ticks, y_ticks
from engine.core.chart import Chart, Mark

from ..numbers import local
from ..theme import colour, letters, line_weight
from ..worker import right_of_way

_FEW_POINTS = 1_000  # more take too long to paint with a wide pen


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    """The drawing area of a plot. Its items are reused from one chart to the next, which keeps edits quick.

    It is no `PlotWidget`, since that spends most of its building on a menu of options that we never show.
    """

    def __init__(self) -> None:
        self._chart: Chart | None = None
        super().__init__(background=colour("card"))
        self._items: dict[tuple[bool, int], Any] = {}
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAntialiasing(True)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        frame, self._box = pg.GraphicsLayout(), pg.ViewBox(enableMenu=False, enableMouse=False)
        self._box.disableAutoRange()
        self._axes = {side: pg.AxisItem(side, linkView=self._box) for side in ("bottom", "left")}
        for axis in self._axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setPen(colour("border"))
            axis.setTextPen(colour("quiet"))
            axis.setStyle(tickLength=3, hideOverlappingLabels=False)
        frame.setContentsMargins(2, 6, 10, 2)
        frame.setSpacing(0)
        frame.addItem(self._axes["left"], 0, 0)
        frame.addItem(self._box, 0, 1)
        frame.addItem(self._axes["bottom"], 1, 1)
        self.setCentralItem(frame)

    def getViewBox(self) -> Any:
        return self._box

    def draw(self, chart: Chart, keep_spans: bool) -> None:
        old, self._chart, used = self._chart, chart, set()
        curves = [outline(mark, chart.least) for mark in chart.marks]
        for index, (mark, (x, y)) in enumerate(zip(chart.marks, curves, strict=True)):
            used.add(key := (mark.shape == "points", index))
            if key not in self._items:
                self._items[key] = pg.ScatterPlotItem() if key[0] else pg.PlotCurveItem()
                self._box.addItem(self._items[key], ignoreBounds=True)
            self._items[key].setZValue(layer(mark, index))
            self._fill(self._items[key], mark, x, y)
        for key, item in self._items.items():
            item.setVisible(key in used)
        if not old or old[1:3] != chart[1:3]:
            for side, label in (("bottom", chart.x_label), ("left", chart.y_label)):
                self._axes[side].setLabel(html.escape(label), color=colour("quiet").name())
                self._axes[side].showLabel(bool(label))
        if not keep_spans:
            x_span, y_span = spans(chart, curves)
            self._box.setRange(xRange=x_span, yRange=y_span, padding=0)
        self._place_ticks()

    def paintEvent(self, event: QPaintEvent) -> None:
        with right_of_way():
            super().paintEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_ticks()

    def _place_ticks(self) -> None:
        if chart := self._chart:
            (x_span, y_span), metrics = self._box.viewRange(), self.fontMetrics()
            ticks = y_ticks(chart, y_span, self.height() / metrics.height() - 3)
            widest = max((metrics.horizontalAdvance(local(label)) for _, label in ticks), default=0)
            margin = max(widest, letters(5)) + 10 + metrics.height() * bool(chart.y_label)
            self._axes["left"].setWidth(margin)
            for side, own in (
                ("left", ticks),
                ("bottom", x_ticks(chart, x_span, (self.width() - margin) / letters(1.2))),
            ):
                self._axes[side].setTicks([[(at, local(label)) for at, label in own], []])

    def _fill(self, item: Any, mark: Mark, x: Floats, y: Floats) -> None:
        known = np.isfinite(x + y)
        if mark.shape == "points":
            size = 4 + (1 if len(x) > 120 else 6 if mark.handle and not mark.previewed else 3.5) * line_weight()
            item.setData(x[known], y[known], pen=None, brush=colour(mark.role), size=size, antialias=True)
        elif mark.shape == "band":
            item.setData(x[known], y[known], pen=None, brush=colour(mark.role, 70), fillLevel="enclosed", connect="all")
        else:
            density = self.devicePixelRatioF() if len(y) <= _FEW_POINTS else 1  # a pen's width is in the screen's dots
            style = Qt.PenStyle.DashLine if mark.shape == "dashes" else Qt.PenStyle.SolidLine
            pen = pg.mkPen(colour(mark.role), width=(1 if mark.thin else 2) * line_weight() * density, style=style)
            item.setData(np.where(known, x, np.nan), y, pen=pen, connect="finite", antialias=True, fillLevel=None)
