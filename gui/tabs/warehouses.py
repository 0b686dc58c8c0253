"""What is special to the warehouse model's tab: the rate's editor, refills that can be dragged, and advice."""

from contextlib import suppress
from typing import ClassVar

import numpy as np
from PySide6.QtWidgets import QPushButton, QSizePolicy

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.model import AnyModel
from engine.demand.history import History
from engine.models.warehouses.fitting import fit_rate
from engine.models.warehouses.impossible import Impossible
from engine.models.warehouses.inputs import SCHEDULE_KEYS
from engine.models.warehouses.result import WarehouseResult
from engine.project.scenario import Scenario

from ..numbers import local
from ..plots.handles import Gesture
from ..widgets import Label, reveal
from .base import ModelTab
from .rate import RateEditor


class WarehouseTab(ModelTab):
    editors: ClassVar = {"demand_rate": RateEditor}

    def __init__(self, model: AnyModel) -> None:
        super().__init__(model)
        self.rate: RateEditor = self.form.editor("demand_rate")
        self.free_button = QPushButton(tr("F&ree the schedule again"))
        hint = Label(tr("On the plot, drag a refill, double-click to add one, or right-click to remove one."), "quiet")
        for widget in (hint, self.free_button):
            self.form.editor("refill_at").parentWidget().layout().addWidget(widget)
        self.mend_buttons: list[QPushButton] = []
        self.free_button.clicked.connect(lambda: self.form.enter(dict.fromkeys(SCHEDULE_KEYS)))

    def load(self, scenario: Scenario) -> None:
        history = scenario.stored_history
        self.rate.fit = (
            fit_rate(history.per, History(np.array(history.amounts))) if history and any(history.amounts) else None
        )
        no_refills = scenario.values.get("refill_at") == []  # an empty field would leave them free
        super().load(scenario.edited(inputs=scenario.values | {"refills": 0}) if no_refills else scenario)
        if self.form.values().keys() & SCHEDULE_KEYS:
            reveal(self.free_button)

    def show_result(self, result: WarehouseResult) -> None:
        self.rate.show_span(result.horizon)

    def follow(self, gesture: Gesture) -> None:
        """Fix the schedule, with a refill added, removed, or moved between its neighbours."""
        count, interval, before = self._schedule()
        refill_at, delivery = list(before), round(gesture.x / interval)
        if gesture.action == "add":
            refill_at.append(delivery)
        elif gesture.point < len(before):
            earlier, later = [1, *before, count + 1][gesture.point : gesture.point + 3 : 2]
            moved = [min(max(delivery, earlier + 1), later - 1)] if gesture.action == "move" else []
            refill_at[gesture.point : gesture.point + 1] = moved
        refill_at = sorted({each for each in refill_at if 2 <= each <= count})
        if refill_at != before:
            reveal(self.free_button)
            self.form.enter(
                {"deliveries": count, "interval": interval, "refill_at": refill_at, "refills": None if refill_at else 0}
            )

    def _show_faults(self, error: InputError | None) -> bool:
        """Also offer each piece of advice as a button, under the field that was refused."""
        while self.mend_buttons:
            self.mend_buttons[-1].hide()
            self.mend_buttons.pop().deleteLater()
        if isinstance(error, Impossible):
            editor = self.form.editor(error.field.partition(".")[0])
            column = editor.parentWidget().layout()
            for mend in error.mends:
                text = local(tr("Apply: {mend}", mend=mend.text))
                self.mend_buttons.append(button := QPushButton(text.replace("&", "&&")))
                button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
                button.clicked.connect(lambda _, changes=mend.changes: self.form.enter(changes))
                column.insertWidget(column.indexOf(editor) + len(self.mend_buttons), button)
        return super()._show_faults(error)

    def _schedule(self) -> tuple[int, float, list[int]]:
        """Return the schedule on show: the form's if that fixes all of it, since it may have been refused."""
        with suppress(InputError):
            inputs = self.model.inputs.parse(self.form.values())
            if inputs.deliveries and inputs.interval and (inputs.refill_at or inputs.refills == 0):
                return inputs.deliveries, inputs.interval, list(inputs.refill_at or ())
        return (self.result.deliveries, self.result.interval, self.result.refill_at) if self.result else (1, 1, [])
