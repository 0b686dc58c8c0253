"""What every model's tab does: form → validated inputs → a job on the worker → the answer."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtWidgets import QSplitter, QWidget

from engine.core.errors import InputError
from engine.core.inputs import Inputs
from engine.core.language import tr
from engine.core.text import listed
from engine.data.series import Series
from engine.demand.history import Calendar
from engine.demand.imported import Imported
from engine.demand.stored import StoredHistory
from engine.project.scenario import Scenario

from ..forms.fields import reveal, scrolling
from ..forms.numbers import local
from ..forms.paths import PathForm
from ..theme import Label, fault_in_words, letters
from ..worker import Job, Worker
from .answer import AnswerPane
from .derivation import DerivationPage


class ModelTab(QSplitter):
    import_wanted = Signal()
    handed_over = Signal(object)
    """A scenario for another tab."""
    changed = Signal(Scenario, Scenario)
    """The scenario before an edit, and after it."""
    print_wanted = Signal(object)
    form: Any
    by_period = True
    """Whether a history is added up by day, week or month for this model."""
    learn: Callable[[Calendar, Series], Any]
    """Fits a series for `with_history`. It runs on a worker."""

    def __init__(self, form: PathForm, answer: AnswerPane) -> None:
        super().__init__()
        self._pane = answer
        self._answer: Any = None
        self._typed: dict[str, Any] = {}
        self.scenario = Scenario("", None, {})
        self.fault = ""
        self.worker = Worker(self)
        self._scroll = scrolling()
        self._scroll.setWidget(form)
        self._scroll.setMinimumWidth(letters(62))
        self.addWidget(self._scroll)
        self.addWidget(answer)
        self.setChildrenCollapsible(False)
        self.setStretchFactor(1, 1)
        self.setSizes([self._scroll.minimumWidth(), 2000])
        form.edited.connect(self.edit)
        form.import_button.clicked.connect(self.import_wanted)
        self.worker.finished.connect(self._finished)
        self.worker.failed.connect(self._failed)
        self.worker.progressed.connect(answer.show_progress)
        answer.cancel_button.clicked.connect(self.cancel)
        answer.again_button.clicked.connect(self.refresh)

    def load(self, scenario: Scenario) -> None:
        self.form.set_values(scenario.values, scenario.units)

    def typed(self) -> dict[str, Any]:
        """The parts of a scenario that the form holds."""
        return {"inputs": self.form.values(), "units": self.form.units.typed()}

    def with_history(self, imported: Imported) -> Scenario:
        """A new scenario for this history. What the user typed goes into it, and what only an example gave does not."""
        raise NotImplementedError

    def present(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.load(scenario)
        self._typed = self.typed()
        self._pane.source.show_text(scenario.caption)
        self.refresh()

    def edit(self, **changes: Any) -> None:
        """The user has changed the form, or these parts of the scenario."""
        old, before, typed = self.scenario, self._typed, self.typed()
        if typed != before or changes:
            was, now = ({**each["inputs"], "units": each["units"]} for each in (before, typed))
            made_up = tuple(key for key in old.made_up if was.get(key) == now.get(key))
            self.scenario, self._typed = old.edited(**{"made_up": made_up, **typed, **changes}), typed
            self.changed.emit(old, self.scenario)
        self.refresh()

    def job(self) -> Job:
        """The work for what the form holds now. Raises `InputError` if the form has a mistake."""
        raise NotImplementedError

    def sequel(self, answer: Any) -> Job | None:
        """Work that would improve on an answer. The answer is shown meanwhile."""
        return None

    def show_answer(self, answer: Any) -> None:
        raise NotImplementedError

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.form.show_errors(faults)

    def made_up_warning(self, model: type[Inputs], *keys: str) -> list[str]:
        """After an import, some inputs may still be those of the example."""
        left = [key for key in keys if key in self.scenario.made_up]
        if not left or set(self.scenario.made_up) - set(keys):  # an example says so itself
            return []
        titles = listed([model.title_of(key) for key in left])
        return [tr("These are still the example's made-up figures, so type your own: {titles}.", titles=titles)]

    def show_fit(self, history: StoredHistory, edited: bool) -> list[str]:
        """Say where the demand came from. Returns the warnings about it."""
        fit = tr("The demand has been edited since the fit.") if edited else local(history.summary)
        self._pane.source.show_text(f"{self.scenario.caption} {fit}")
        return [] if edited else list(history.warnings)

    def show_refusal(self, error: InputError) -> bool:
        """Show refused inputs as an answer, where that helps. Otherwise the old answer stays, dimmed."""
        return False

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._answer and not (self.busy or self.fault):
            self.show_answer(self._answer)
        super().changeEvent(event)

    @property
    def busy(self) -> bool:
        return self.worker.busy

    def refresh(self) -> None:
        try:
            job = self.job()
        except InputError as error:
            self.worker.cancel()
            self._failed(error)
            return
        self.fault = ""
        self.show_errors({})
        self._pane.show_derivation_action()
        self.worker.start(job)

    def bring_into_view(self, part: QWidget) -> None:
        reveal(part)
        QTimer.singleShot(20, part, lambda: self._scroll.ensureWidgetVisible(part))

    def turn_to(self, page: int) -> None:
        """Of the answer, counted from 1."""
        self._pane.pages.setCurrentIndex(min(page, self._pane.pages.count()) - 1)

    def show_derivation(self) -> bool:
        """False if this model has no recursion."""
        if page := self.findChild(DerivationPage):
            self._pane.pages.setCurrentWidget(page)
        return bool(page)

    def cancel(self) -> None:
        if self.busy:
            self.worker.cancel()
            self._pane.show_stale(tr("Cancelled. The answer below is an earlier one."), can_resume=True)

    def _finished(self, answer: Any) -> None:
        self._answer = answer
        self.show_answer(answer)
        self._pane.show_current()
        if sequel := self.sequel(answer):
            self.worker.start(sequel, after_painting=True)

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            self.fault = fault_in_words(error)
            self._pane.show_stale(self.fault, can_resume=True)
            return
        self.fault = str(error)
        self.show_errors(error.faults)
        shown = [label for label in self._scroll.findChildren(Label, "error") if label.text()]
        for label in shown:
            reveal(label)
        if shown:
            self.bring_into_view(shown[0])
        if self.show_refusal(error):
            self._pane.show_current()
        else:
            self._pane.show_stale(
                tr("Mend the input that is marked in the form.") if shown else self.scenario.explain(error)
            )
