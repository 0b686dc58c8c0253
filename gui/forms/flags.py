"""The editor of a repeating list of yes and no, such as the days on which an order may be placed."""

from typing import Any

from PySide6.QtWidgets import QCheckBox, QGridLayout, QSpinBox

from engine.core.inputs import MAX_LIST
from engine.core.language import tr
from engine.core.text import capital, nth_period

from ..widgets import named
from .editor import Declaration, FormState
from .fields import Field

_COLUMNS, _MOST_BOXES = 4, 62


class FlagsField(Field):
    """The length of a cycle, and a box to tick for each of its periods. With a length of 1, all are ticked."""

    def __init__(self, field: Declaration) -> None:
        self.length = QSpinBox(minimum=1, maximum=MAX_LIST)
        self.length.setSpecialValueText(tr("always"))
        self.length.setKeyboardTracking(False)
        super().__init__(field.title, self.length, field.meaning, field.spec)
        self.boxes: list[QCheckBox] = []
        self._flags: list[Any] = [True]
        self._state: FormState | None = None
        self._table = QGridLayout()
        self.grid.addLayout(self._table, 1, 0, 1, 4)
        self.length.valueChanged.connect(self._resize)

    def value(self) -> Any:
        return None if self._flags == [True] else list(self._flags)

    def set_value(self, value: Any) -> None:
        self._flags = [True] if value is None else list(value) if isinstance(value, list) and value else [value]
        self.length.blockSignals(True)
        self.length.setValue(len(self._flags))
        self.length.blockSignals(False)
        self._show()

    def arrange(self, state: FormState) -> None:
        self._state = state
        self.unit.setText(tr("{periods} in a cycle", periods=state.units.periods) if len(self._flags) > 1 else "")
        self._name_boxes()

    def _resize(self, length: int) -> None:
        """Keep the ticks that there are. A new period starts without one."""
        self._flags = (self._flags + [False] * length)[:length] if length > 1 else [True]
        self._show()
        self.edited.emit()

    def _ticked(self) -> None:
        self._flags[:_MOST_BOXES] = [box.isChecked() for box in self.boxes[: len(self._flags)]]
        self.edited.emit()

    def _show(self) -> None:
        shown = 0 if self._flags == [True] else min(len(self._flags), _MOST_BOXES)
        for at in range(len(self.boxes), shown):
            self.boxes.append(box := QCheckBox())
            box.clicked.connect(self._ticked)
            self._table.addWidget(box, *divmod(at, _COLUMNS))
            self.setTabOrder(self.boxes[-2] if at else self.length, box)
        for at, box in enumerate(self.boxes):
            box.setVisible(at < shown)
            box.setChecked(at < shown and self._flags[at] is True)
        self._name_boxes()

    def _name_boxes(self) -> None:
        names = self._state.units.period_names if self._state else []
        time = self._state.units.time if self._state else "period"
        for at, box in enumerate(self.boxes[: len(self._flags)]):
            name = names[at] if len(names) == len(self._flags) else capital(nth_period(at + 1, time))
            box.setText(name[:3] if len(names) == len(self._flags) else str(at + 1))
            named(box, f"{self.title}, {name}")
