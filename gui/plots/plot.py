"""A chart on the screen, with its legend, a read-out under the cursor, and points to drag."""

import html
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QLabel, QMenu, QSizePolicy, QToolButton, QWidget

from engine.core.axes import coordinates, x_text, y_text
from engine.core.chart import Chart, Mark
from engine.core.language import tr
from engine.core.text import number

from ..dialogs import save_as
from ..numbers import local
from ..paper.pictures import chart_image, write_picture
from ..theme import colour, icon, letters
from ..widgets import Label, row, stack
from .handles import Handles

if TYPE_CHECKING:
    from .canvas import Canvas

_SHORT_NAME = 24  # letters; a longer name in a legend may break
_SIGNS = {"line": "━", "dashes": "╍", "points": "●", "band": "■"}


class Plot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart = Chart("", "", "", [])
        self.handles = Handles(self)
        self.title, self.readout = Label(size=1.01, wrap=False), Label(role="quiet", wrap=False)
        self.legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.export_button = QToolButton()
        self.export_button.setIcon(icon("more", "quiet"))
        self.export_button.setToolTip(tr("Copy or save this plot"))
        self.export_button.setFixedHeight(self.fontMetrics().height() + 2)
        self.export_button.clicked.connect(self._offer_export)
        self.readout.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.title.setMinimumWidth(letters(10))
        self.setMinimumSize(letters(24), 8 * self.fontMetrics().height())
        self._column = stack(self, row(self.title, self.readout, self.export_button, wide=1), self.legend)
        self._column.setSpacing(1)
        self.handles.released.connect(lambda: self.show_chart(self.chart))
        self.handles.previewed.connect(self._preview)

    @cached_property
    def canvas(self) -> "Canvas":
        """The canvas, built on first use, since it and its library are slow to load."""
        from .canvas import Canvas

        canvas = Canvas()
        canvas.scene().sigMouseMoved.connect(self._read_out)
        self._column.addWidget(canvas, 1)
        return canvas

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.title.setText(local(chart.title))
        self.setAccessibleName(chart.title)
        self.export_button.setAccessibleName(tr("Copy or save the plot: {title}", title=chart.title))
        self.legend.setText(" &nbsp; ".join(_entry(mark) for mark in chart.marks if mark.name))
        self.legend.setVisible(bool(self.legend.text()))
        self.canvas.draw(chart, keep_spans=self.handles.holding)  # axes that followed a drag would run away under it
        self.handles.watch(self.canvas, next((mark for mark in chart.marks if mark.handle), None))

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

    def _preview(self, x: float, y: float) -> None:
        self.canvas.draw(
            self.chart._replace(marks=[*self.chart.marks, Mark("points", "", [x], [y], "text")]), keep_spans=True
        )
        self.readout.setText(local(tr("{y} at {x}", y=number(y, 3), x=x_text(self.chart, x))))

    def _read_out(self, position: QPointF) -> None:
        """Show the data point that is nearest the cursor."""
        box, chart = self.canvas.getViewBox(), self.chart
        if self.handles.holding:
            return
        if not chart.marks or not box.sceneBoundingRect().contains(position):
            self.readout.clear()
            return
        cursor, (wide, tall) = box.mapSceneToView(position), box.viewPixelSize()
        x, y = map(np.concatenate, zip(*(coordinates(mark, chart.least) for mark in chart.marks), strict=True))
        distance = np.hypot((x - cursor.x()) / wide, (y - cursor.y()) / tall)
        if np.isfinite(distance).any():
            nearest = np.nanargmin(distance)
            height = y_text(chart, 10 ** y[nearest] if chart.least else y[nearest])
            self.readout.setText(local(tr("{y} at {x}", y=height, x=x_text(chart, x[nearest]))))


def _entry(mark: Mark) -> str:
    """Return a mark's entry in the legend, as markup."""
    tint = colour(mark.role, 110 if mark.shape == "band" else 255).name(QColor.NameFormat.HexArgb)
    words = html.escape(local(mark.name)).replace(" ", "&nbsp;" if len(mark.name) <= _SHORT_NAME else " ")
    return f'<span style="color:{tint}">{_SIGNS[mark.shape]}</span>&nbsp;{words}'
