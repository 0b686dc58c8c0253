"""The tabs of tanks, in which a change of the unit of flow converts the flows that were typed."""

from dataclasses import replace
from typing import ClassVar

from engine.core.model import AnyModel
from engine.models.tank.flows import FLOW_SCALES
from engine.models.tank.sizing.inputs import FLOW_KEYS

from .base import ModelTab


class FlowTab(ModelTab):
    flows: ClassVar[tuple[str, ...]]
    """The paths of the inputs that are typed in the unit of flow."""

    def __init__(self, model: AnyModel) -> None:
        super().__init__(model)
        self.form.edited.disconnect(self.edit)
        self.form.edited.connect(self._convert_and_edit)

    def _convert_and_edit(self) -> None:
        units = self._typed["flow_unit"], self.form.editor("flow_unit").value()
        old, new = (FLOW_SCALES.get(unit, 1) for unit in units)
        for editor in map(self.form.editor, self.flows) if old != new else ():
            if isinstance(flow := editor.value(), int | float):
                editor.set_value(float(f"{flow * old / new:.6g}"))
        typed, examples = self.form.values(), self.scenario.example_keys
        if any(typed.get(key) != self._typed.get(key) for key in FLOW_KEYS):
            # An import keeps what the user typed, and must keep the unit that it was typed in too.
            self.scenario = replace(self.scenario, example_keys=tuple(key for key in examples if key != "flow_unit"))
        self.edit()


class SizingTab(FlowTab):
    flows = FLOW_KEYS
