"""The panel beside the tabs: one lesson, a page at a time."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QPushButton, QWidget

from engine.core.language import tr
from engine.project.scenario import Scenario
from engine.teaching.lesson import Lesson

from ..theme import letters
from ..widgets import ChoiceBox, Label, order_keys, scrolling, stack
from ..worker import Worker
from .notebook import Notebook
from .pages import ExercisePage, LessonPage, ReadingPage, StepPage


class LessonPanel(QDockWidget):
    show_wanted = Signal(Scenario, int)
    """With the page of the answer to turn to, counted from 1."""
    cover_wanted = Signal()
    """An exercise is to be worked by hand, so the tab should be put away."""

    def __init__(self, lessons: Sequence[Lesson], notebook: Notebook) -> None:
        super().__init__(tr("Lessons"))
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        self._notebook, self.index = notebook, 0
        self.choice, self.position = ChoiceBox(tr("Lesson"), {}), Label(role="quiet", wrap=False)
        self.back_button, self.next_button = QPushButton(tr("Back")), QPushButton(tr("Next"))
        self.back_button.setShortcut(QKeySequence("Alt+Left"))
        self._scroll, body, foot = scrolling(), QWidget(), QHBoxLayout()
        self._scroll.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._scroll.setAccessibleName(tr("The lesson's page"))
        self._scroll.setMinimumWidth(letters(42))
        foot.addWidget(self.back_button)
        foot.addWidget(self.position, 1, Qt.AlignmentFlag.AlignCenter)
        foot.addWidget(self.next_button)
        layout = stack(body, self.choice, self._scroll)
        layout.addLayout(foot)
        layout.setContentsMargins(4, 2, 8, 10)
        self.setWidget(body)
        self.offer(lessons)
        self.choice.activated.connect(lambda: self.turn_to(0))
        self.back_button.clicked.connect(lambda: self.turn_to(self.index - 1))
        self.next_button.clicked.connect(lambda: self.turn_to(self.index + 1))

    @property
    def lesson(self) -> Lesson:
        return self._lessons[self.choice.value()]

    def offer(self, lessons: Sequence[Lesson]) -> None:
        self._lessons = {lesson.key: lesson for lesson in lessons}
        self.choice.offer({each.key: f"{at}. {tr(each.title)}" for at, each in enumerate(lessons, start=1)})

    def turn_to(self, index: int, load: bool = True) -> None:
        """Show a page, and put its scenario into the tab. After a lesson's last page comes the next lesson."""
        if index > len(self.lesson.steps) + len(self.lesson.exercises):
            self.choice.setCurrentIndex(self.choice.currentIndex() + 1)
            index = 0
        lesson, steps, given, shown = self.lesson, len(self.lesson.steps), {}, self.lesson.page
        for worker in self.findChildren(Worker):
            worker.cancel()
        if not index:
            self.page: LessonPage = ReadingPage(lesson)
        elif index <= steps:
            step = lesson.steps[index - 1]
            self.page, given, shown = StepPage(lesson, step), step.given, step.page or shown
        else:
            self.page = ExercisePage(lesson, index - steps, self._notebook)
        self.index, last = index, steps + len(lesson.exercises)
        self._scroll.setWidget(self.page)
        self.page.show_wanted.connect(lambda scenario: self.show_wanted.emit(scenario, shown))
        order_keys(self.page, [self.choice, self._scroll], [self.next_button, self.back_button])
        self.position.setText(f"{index + 1} / {last + 1}")
        self.back_button.setEnabled(index > 0)
        self.next_button.setText(tr("Next" if index < last else "Next lesson"))
        self.next_button.setShortcut(QKeySequence("Alt+Right"))
        self.next_button.setEnabled(index < last or self.choice.currentIndex() + 1 < self.choice.count())
        if load and not isinstance(self.page, ExercisePage):
            self.show_wanted.emit(lesson.scenario_with(given), shown)
        elif load and not lesson.exercises[index - steps - 1].form:
            self.cover_wanted.emit()
