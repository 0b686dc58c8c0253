"""What every model's tab does: form → validated inputs → a job on the worker → the answer."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, ClassVar, NamedTuple

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QPushButton, QSplitter, QWidget

from engine.core.errors import InputError
from engine.core.fields import RawInputs
from engine.core.inputs import Inputs
from engine.core.language import tr
from engine.core.model import AnyModel
from engine.core.processes import moved_if_long
from engine.core.progress import Progress, part
from engine.core.result import Result
from engine.core.view import View
from engine.project.importing import take_next_step
from engine.project.report import handout
from engine.project.scenario import UNITS, Scenario

from ..forms.form import Form
from ..forms.group import EditorMaker
from ..numbers import local
from ..plots.handles import Gesture
from ..theme import letters
from ..views.answer import AnswerPane
from ..widgets import Fold, Label, fault_in_words, reveal, scrolling, tooltip
from ..worker import Worker


class Answer(NamedTuple):
    scenario: Scenario
    outcome: Result[Any] | InputError
    """A refusal comes as an answer only where the model can draw it."""
    view: View


def _answer(scenario: Scenario, inputs: Inputs, solve: Callable[[Progress], Result[Any]], progress: Progress) -> Answer:
    if not scenario.is_item_list:  # which has helpers of its own, and keeps its forecasts in this process
        solve = partial(moved_if_long, solve)
    try:
        result = solve(part(progress, 0, 0.7))
    except InputError as error:
        draw = scenario.declared.refusal
        if view := draw and draw(error, inputs, scenario.unit_names):
            return Answer(scenario, error, view)
        raise
    return Answer(scenario, result, scenario.view(result, part(progress, 0.7, 1)))


class ModelTab(QSplitter):
    import_wanted = Signal()
    tables_wanted = Signal(str)
    """The user wants to add tables of some kind to a plan of orders."""
    said = Signal(str)
    """What was written, and where."""
    handed_over = Signal(object)
    """A scenario for another tab."""
    changed = Signal(Scenario, Scenario)
    """The scenario before an edit, and after it."""
    print_wanted = Signal(object)
    """A job that gives the document."""
    pdf_wanted = Signal(object, str)
    """A job that gives the document, and a name for its file."""
    editors: ClassVar[Mapping[str, EditorMaker]] = {}
    """The editors of inputs for which the usual one will not do."""

    def __init__(self, model: AnyModel, own_pages: Sequence[QWidget] = ()) -> None:
        super().__init__()
        self.model, self.scenario = model, Scenario("", "", {})
        self.form, self.answer, self.worker = Form(model, self.editors), AnswerPane(own_pages), Worker(self)
        self.result: Any = None
        self.fault = ""
        self._typed: RawInputs = {}
        self._lay_out()
        self.form.edited.connect(self.edit)
        self.form.import_button.clicked.connect(self.import_wanted)
        self.worker.finished.connect(self._finished)
        self.worker.failed.connect(self._failed)
        self.worker.progressed.connect(self.answer.show_progress)
        self.answer.cancel_button.clicked.connect(self.cancel)
        self.answer.again_button.clicked.connect(self.refresh)
        self.answer.gestured.connect(self.follow)
        self.answer.print_wanted.connect(lambda page: self.print_wanted.emit(partial(handout, self.scenario, page)))
        self.answer.pdf_wanted.connect(
            lambda page: self.pdf_wanted.emit(
                partial(handout, self.scenario, page), f"{self.scenario.title} {page.title}"
            )
        )

    @property
    def busy(self) -> bool:
        return self.worker.busy

    def load(self, scenario: Scenario) -> None:
        self.form.load(scenario)

    def follow(self, gesture: Gesture) -> None:
        """Turn a drag on one of the answer's charts into an edit of the form."""

    def show_result(self, result: Any) -> None:
        """Show what the view does not describe, after the view has been shown."""

    def present(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.load(scenario)
        self._typed = self.form.values() | {UNITS: self.form.words()}
        self.refresh()

    def edit(self, **changes: Any) -> None:
        """Record that the user has changed the form, or these parts of the scenario, and solve again."""
        old, before, inputs, words = self.scenario, self._typed, self.form.values(), self.form.words()
        self._typed = inputs | {UNITS: words}
        if self._typed != before or changes:
            kept = tuple(key for key in old.example_keys if not self.was_edited(key, before))
            own = {"inputs": inputs, "units": words, "example_keys": kept, "note": "" if old.is_example else old.note}
            self.scenario = old.edited(**own | changes)
            self.changed.emit(old, self.scenario)
        self.refresh()

    def was_edited(self, key: str, before: RawInputs) -> bool:
        """Whether the last edit made an input the user's own."""
        return before.get(key) != self._typed.get(key)

    def refresh(self) -> None:
        """Solve what the form holds now."""
        scenario = self.scenario
        self.answer.source.setText(local(tr("{name}. {note}", name=scenario.title, note=scenario.provenance()).strip()))
        self.form.mark_examples(() if scenario.is_example else scenario.example_keys)
        typed = scenario.edited(inputs=self.form.values())
        try:
            inputs = typed.parse()
        except InputError as error:
            self.worker.cancel()
            self._failed(error)
            return
        self._show_faults(None)
        self.answer.show_busy()
        self.worker.start(partial(_answer, typed, inputs, partial(self.model.draft or self.model.solve, inputs)))

    def cancel(self) -> None:
        if self.busy:
            self.worker.cancel()
            self.answer.show_idle(tr("Cancelled. The answer below is an earlier one."), can_resume=True)

    def show_derivation(self) -> bool:
        """Turn to the page that derives the answer. Return False if this model has none."""
        pages = self.answer.view.pages if self.answer.view else ()
        for index in (found := [index for index, page in enumerate(pages) if page.derivation]):
            self.answer.turn_to(index)
        return bool(found)

    def show_form(self, shown: bool) -> None:
        self._scroll.setVisible(shown)

    def _lay_out(self) -> None:
        self.next_button, self.next_error, self.fitter = QPushButton(), Label(role="error"), Worker(self)
        if step := self.model.next_step:
            self.next_button.setText(tr(step.title))
            self.next_button.setToolTip(tooltip(tr(step.meaning)))
            self.form.append(Fold(tr("What next"), self.next_button, self.next_error))
            self.next_button.clicked.connect(
                lambda: self.fitter.start(partial(take_next_step, self.scenario, self.result))
            )
            self.fitter.finished.connect(self.handed_over)
            self.fitter.failed.connect(lambda error: self.next_error.show_text(fault_in_words(error)))
        self._scroll = scrolling()
        self._scroll.setWidget(self.form)
        self._scroll.setMinimumWidth(letters(60))
        self.addWidget(self._scroll)
        self.addWidget(self.answer)
        self.setChildrenCollapsible(False)
        self.setHandleWidth(5)
        self.setStretchFactor(1, 1)
        self.setSizes([self._scroll.minimumWidth(), 2000])

    def _finished(self, answer: Answer) -> None:
        scenario, outcome, view = answer
        self.answer.show_view(view, self.scenario.example_warning())
        self.answer.show_idle()
        if isinstance(outcome, InputError):
            self._show_faults(outcome)
            return
        self.result = outcome
        self.show_result(outcome)
        self.next_button.setEnabled(True)
        if outcome.provisional and self.model.refine:
            job = partial(_answer, scenario, outcome.inputs, partial(self.model.refine, outcome))
            self.worker.start(job, after_painting=True)

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            self.fault = fault_in_words(error)
            self.answer.show_idle(self.fault, can_resume=True)
        elif self._show_faults(error) and not self._scroll.isHidden():
            self.answer.show_idle(tr("Mend the input that is marked in the form."))
        else:
            self.answer.show_idle(self.scenario.explain(error))

    def _show_faults(self, error: InputError | None) -> bool:
        """Mark a refusal's fields and bring them into view, or clear the marks. Return whether any is marked."""
        self.next_button.setEnabled(False)
        self.next_error.show_text("")
        if not (error or self.fault):
            return False
        self.fault = str(error or "")
        self.form.inputs.show_errors(error.faults if error else {})
        shown = [label for label in self.form.inputs.findChildren(Label, "error") if label.text()]
        for label in shown:
            reveal(label)
        for label in shown[:1]:
            QTimer.singleShot(20, label, partial(self._scroll.ensureWidgetVisible, label))
        return bool(shown)
