"""Small widgets and layout helpers that every part of the window uses."""

import html
import logging
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from engine.core.errors import InputError
from engine.core.language import tr

from .theme import colour, icon

W = TypeVar("W", bound=QWidget)


def fault_in_words(error: BaseException) -> str:
    """Return what to tell the user about a failure."""
    if isinstance(error, InputError):
        return error.message
    logging.getLogger("stockwright").error("Unexpected", exc_info=error)
    return tr("Stockwright met a fault of its own: {error!r}. What you typed is still there.", error=error)


def tooltip(text: str) -> str:
    """Return text for a tooltip. Qt guesses whether one is markup, so it is escaped, which also makes it wrap."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


class Label(QLabel):
    """Plain text, whatever it looks like, in a colour of the theme. A size above 1 is bold."""

    def __init__(self, text: str = "", role: str = "", size: float = 1, wrap: bool = True) -> None:
        super().__init__(text)
        self.setObjectName(role)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        if size != 1:
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * size)
            font.setBold(size > 1)
            self.setFont(font)

    def show_text(self, text: str) -> None:
        """Set the text, and take no room while there is none."""
        self.setText(text)
        self.setHidden(not text)


def hidden_label(role: str = "", size: float = 1) -> Label:
    """Return a label that takes no room until `show_text` gives it some."""
    label = Label(role=role, size=size)
    label.hide()
    return label


class ChoiceBox(QComboBox):
    """A list of options that the wheel leaves alone unless it has the focus."""

    def __init__(self, name: str, options: Mapping[Any, str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.offer(options)

    def offer(self, options: Mapping[Any, str]) -> None:
        chosen = self.value()
        self.keys = list(options)
        self.clear()
        self.addItems(list(options.values()))
        self.set_value(chosen)

    def value(self) -> Any:
        return self.keys[self.currentIndex()] if self.currentIndex() >= 0 else None

    def set_value(self, value: Any) -> None:
        self.setCurrentIndex(self.keys.index(value) if value in self.keys else 0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


def named(widget: W, name: str) -> W:
    """Return the widget with a name for screen readers."""
    widget.setAccessibleName(name)
    return widget


def styled(widget: W, name: str) -> W:
    """Return the widget with a name that resources/style.qss gives a look."""
    widget.setObjectName(name)
    return widget


def stack(owner: QWidget, *widgets: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def row(*widgets: QWidget, wide: int | None = None) -> QWidget:
    """Return the widgets side by side. They share the spare room, unless it goes to the one at the index `wide`."""
    owner = QWidget()
    layout = QHBoxLayout(owner)
    layout.setContentsMargins(0, 0, 0, 0)
    for index, widget in enumerate(widgets):
        layout.addWidget(widget, int(wide in (None, index)))
    return owner


def scrolling() -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.viewport().setObjectName("clear")
    return area


class Fold(QWidget):
    """A heading that folds the widgets below it away."""

    def __init__(self, title: str, *widgets: QWidget, folded: bool = False) -> None:
        super().__init__()
        self.heading = styled(QToolButton(), "fold")
        self.heading.setText(title)
        self.heading.setCheckable(True)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._body = QWidget()
        self.column = stack(self._body, *widgets)
        stack(self, self.heading, self._body)
        self.heading.toggled.connect(self.unfold)
        self.unfold(not folded)

    def unfold(self, shown: bool = True) -> None:
        self.heading.setChecked(shown)
        self.heading.setIcon(icon("down" if shown else "right", "quiet"))
        self._body.setVisible(shown)


class Link(QPushButton):
    """A flat button with a title and a line of explanation, both of which can wrap."""

    def __init__(self, title: str, explanation: str, action: Callable[[], object]) -> None:
        super().__init__()
        self.setObjectName("link")
        self.setAccessibleName(title)
        self.setAccessibleDescription(explanation)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._column = stack(self, Label(title, "main", 1.01), Label(explanation, "quiet"))
        self._column.setContentsMargins(6, 4, 6, 4)
        self._column.setSpacing(0)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.clicked.connect(lambda: action())

    def sizeHint(self) -> QSize:
        return self._column.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self._column.minimumSize()


class Veil(QWidget):
    """Dims the widget that it lies on."""

    def __init__(self, under: QWidget, role: str = "window") -> None:
        super().__init__(under)
        self._tint = colour(role, 160)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        under.installEventFilter(self)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent):
            self.resize(event.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), self._tint)


def order_keys(owner: QWidget, before: Sequence[QWidget] = (), after: Sequence[QWidget] = ()) -> None:
    """Make Tab follow the layout. Left alone, it follows the order in which the widgets were put together."""

    def inside(layout: QLayout | None) -> Iterator[QWidget]:
        for item in filter(None, (layout.itemAt(at) for at in range(layout.count()))) if layout else ():
            if not (widget := item.widget()):
                yield from inside(item.layout())
            elif widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
                yield widget
            else:
                yield from inside(widget.layout())

    for earlier, following in pairwise([*before, *inside(owner.layout()), *after]):
        QWidget.setTabOrder(earlier, following)


def reveal(widget: QWidget) -> None:
    """Unfold the sections around a widget."""
    parent = widget.parentWidget()
    while parent:
        if isinstance(parent, Fold):
            parent.unfold()
        parent = parent.parentWidget()
