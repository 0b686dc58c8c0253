"""A form's rows. Each takes its label, unit and help from the inputs class, and shows its own mistakes."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLayout,
    QLineEdit,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from engine.core.inputs import Inputs
from engine.core.language import tr
from engine.core.text import unit_in

from ..theme import Label, letters, tooltip
from .numbers import from_text, list_from_text, list_to_text, local, to_text

Units = Mapping[str, str]
W = TypeVar("W", bound=QWidget)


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


class Field(QWidget):
    """Label, editor and unit on one line, and a mistake beneath. `edited` is for the user's edits only."""

    edited = Signal()

    def __init__(self, title: str, editor: QWidget, meaning: str = "", unit: str | None = None) -> None:
        super().__init__()
        self.title, self.editor, self.unit = title, editor, unit
        self._unit_label = Label(role="quiet")
        self.error = Label(role="error")
        self.error.hide()
        label = Label(title)
        label.setFixedWidth(letters(18))
        editor.setAccessibleName(title)
        self.setToolTip(tooltip(meaning))
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(1)
        layout.addWidget(label, 0, 0)
        layout.addWidget(editor, 0, 1, 1, 2 if unit is None else 1)
        if unit is not None:
            editor.setFixedWidth(letters(14))
            layout.addWidget(self._unit_label, 0, 2)
        layout.addWidget(self.error, 1, 0, 1, 3)
        layout.setColumnStretch(2, 1)

    def show_units(self, units: Units) -> None:
        self._unit_label.setText(unit_in(self.unit or "", units))

    def show_error(self, message: str) -> None:
        self.error.show_text(local(message))
        self.editor.setAccessibleDescription(message)


class TextField(Field):
    def __init__(self, title: str, meaning: str = "", unit: str | None = None) -> None:
        self.line = QLineEdit()
        self.line.setMaxLength(1_000_000)
        super().__init__(title, self.line, meaning, unit)
        self.line.textEdited.connect(self.edited)

    def value(self) -> Any:
        return self.line.text().strip()

    def set_value(self, value: Any) -> None:
        self._show(to_text(value))

    def _show(self, text: str) -> None:
        self.line.setText(text)
        self.line.setCursorPosition(0)


class NumberField(TextField):
    def __init__(self, model: type[Inputs], name: str, empty: str = "") -> None:
        """`empty` says what leaving the field empty means."""
        super().__init__(model.title_of(name), model.meaning_of(name), model.unit_of(name))
        self.line.setPlaceholderText(tr(empty))

    def value(self) -> Any:
        return from_text(self.line.text())


class PercentField(NumberField):
    """A share from 0 to 1, typed as a percentage."""

    def value(self) -> Any:
        value = from_text(self.line.text().replace("%", "").replace("％", ""))
        return value / 100 if isinstance(value, float) else value

    def set_value(self, value: Any) -> None:
        super().set_value(100.0 * value if isinstance(value, int | float) else value)

    def show_error(self, message: str) -> None:
        value = self.value()
        outside = message and isinstance(value, float) and not 0 < value <= 1
        super().show_error(tr("Enter a percentage above 0, up to 100.") if outside else message)


class ListField(TextField):
    """Numbers between semicolons. A row or a column pasted from a spreadsheet works too."""

    def __init__(self, model: type[Inputs], name: str) -> None:
        super().__init__(model.title_of(name), model.meaning_of(name))

    def value(self) -> Any:
        return list_from_text(self.line.text())

    def set_value(self, value: Any) -> None:
        self._show(list_to_text(value))


class ChoiceField(Field):
    def __init__(self, title: str, options: Mapping[Any, str], meaning: str = "") -> None:
        self.choice = ChoiceBox(title, options)
        super().__init__(title, self.choice, meaning)
        self.choice.activated.connect(self.edited)

    @classmethod
    def declared(cls, model: type[Inputs], name: str, options: Mapping[Any, str]) -> "ChoiceField":
        return cls(model.title_of(name), translated(options), model.meaning_of(name))

    def value(self) -> Any:
        return self.choice.value()

    def set_value(self, value: Any) -> None:
        self.choice.set_value(value)


def translated(options: Mapping[Any, str]) -> dict[Any, str]:
    return {key: tr(title) for key, title in options.items()}


def below(faults: Mapping[str, str], key: str) -> dict[str, str]:
    """The faults of one input, by their paths inside it."""
    return {path.partition(".")[2]: text for path, text in faults.items() if path.partition(".")[0] == key}


def on_edit(slot: Callable[[], None], *editors: Any) -> None:
    for editor in editors:
        editor.edited.connect(slot)


def named(widget: W, name: str) -> W:
    """The widget, with a name for screen readers."""
    widget.setAccessibleName(name)
    return widget


def stack(owner: QWidget, *widgets: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def row(*widgets: QWidget, wide: int | None = None) -> QWidget:
    """Side by side. They share the spare room, unless it goes to the one at the place `wide`."""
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
    return area


class Section(QWidget):
    """A heading that folds its fields away."""

    def __init__(self, title: str, *widgets: QWidget, folded: bool = False) -> None:
        super().__init__()
        self.heading = QToolButton()
        self.heading.setText(title)
        self.heading.setCheckable(True)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setStyleSheet(
            "QToolButton { border: 1px solid transparent; font-weight: bold; margin-top: 4px }"
            "QToolButton:focus { border-color: palette(highlight) }"
        )
        self._body = QWidget()
        stack(self._body, *widgets)
        stack(self, self.heading, self._body)
        self.heading.toggled.connect(self.unfold)
        self.unfold(not folded)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:  # a style sheet keeps the colours that it was set under
            self.heading.setStyleSheet(self.heading.styleSheet())
        super().changeEvent(event)

    def unfold(self, shown: bool = True) -> None:
        self.heading.setChecked(shown)
        self.heading.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)
        self._body.setVisible(shown)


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
        if isinstance(parent, Section):
            parent.unfold()
        parent = parent.parentWidget()
