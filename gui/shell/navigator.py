"""The side bar, the tabs of the chosen job, and the page of the chosen tab."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QStackedWidget, QTabBar, QToolButton, QWidget

from engine.core.language import tr

from ..theme import icon
from ..widgets import Label, named, row, stack, styled
from .places import HOME, JOBS, PLACES, places_of


class Navigator(QWidget):
    """Each place has an empty page, which its owner fills when it is first visited."""

    arrived = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.place = ""
        self.pages = {key: QWidget() for key in PLACES}
        self.buttons = {job: self._button(job) for job in JOBS}
        self.tabs, self.purpose = named(QTabBar(), tr("Tabs")), Label(role="quiet", wrap=False)
        self._last = {job: places_of(job)[0] for job in JOBS}
        self._stack, self._side = QStackedWidget(), styled(QFrame(), "side")
        self._lay_out()
        self.tabs.currentChanged.connect(lambda index: self.go(places_of(PLACES[self.place].job)[index]))

    def go(self, key: str) -> None:
        old, place = PLACES.get(self.place), PLACES[key]
        self.place = self._last[place.job] = key
        with QSignalBlocker(self.tabs):
            if not old or old.job != place.job:
                while self.tabs.count():
                    self.tabs.removeTab(0)
                for each in places_of(place.job):
                    self.tabs.setTabToolTip(self.tabs.addTab(tr(PLACES[each].title)), tr(PLACES[each].purpose))
            self.tabs.setCurrentIndex(places_of(place.job).index(key))
        self.buttons[place.job].setChecked(True)
        self.purpose.setText(tr(place.purpose))
        self._head.setVisible(key != HOME)
        self._stack.setCurrentWidget(self.pages[key])
        self.arrived.emit(key)

    def set_compact(self, compact: bool) -> None:
        """Show the side bar's icons without their titles, or with them."""
        style = Qt.ToolButtonStyle.ToolButtonIconOnly if compact else Qt.ToolButtonStyle.ToolButtonTextUnderIcon
        for button in self.buttons.values():
            button.setToolButtonStyle(style)

    def _button(self, job: str) -> QToolButton:
        button, keys = QToolButton(), f"Ctrl+{list(JOBS).index(job) + 1}"
        button.setText(tr(JOBS[job].title))
        button.setIcon(icon(job, "side_text"))
        button.setIconSize(QSize(24, 24))
        button.setCheckable(True)
        button.setAutoExclusive(True)
        button.setShortcut(QKeySequence(keys))
        button.setToolTip(f"{button.text()} ({keys})")
        button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        button.toggled.connect(partial(self._choose_job, job))
        return button

    def _choose_job(self, job: str, chosen: bool) -> None:
        if chosen and PLACES[self.place].job != job:
            self.go(self._last[job])

    def _lay_out(self) -> None:
        self.set_compact(False)
        side = stack(self._side, *self.buttons.values())
        side.setContentsMargins(4, 8, 4, 8)
        side.addStretch()
        self.tabs.setDrawBase(False)
        self.tabs.setExpanding(False)
        self.tabs.setUsesScrollButtons(False)
        self.purpose.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.purpose.setIndent(14)
        self._head, right, layout = row(self.tabs, self.purpose, wide=1), QWidget(), QHBoxLayout(self)
        self._head.setContentsMargins(8, 2, 8, 0)
        for page in self.pages.values():
            self._stack.addWidget(page)
        stack(right, self._head, self._stack).setStretch(1, 1)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._side)
        layout.addWidget(right, 1)
