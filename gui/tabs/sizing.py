"""The tabs of tanks, in which a change of the unit of flow converts the flows that were typed."""

from typing import ClassVar

from engine.core.fields import RawInputs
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

    def was_edited(self, key: str, before: RawInputs) -> bool:
        """An import keeps what the user typed, so a typed flow makes its unit the user's own too."""
        keys = {key, *(path.partition(".")[0] for path in self.flows)} if key == "flow_unit" else {key}
        return any(ModelTab.was_edited(self, each, before) for each in keys)

    def _convert_and_edit(self) -> None:
        units = self._typed["flow_unit"], self.form.editor("flow_unit").value()
        old, new = (FLOW_SCALES.get(unit, 1) for unit in units)
        for editor in map(self.form.editor, self.flows) if old != new else ():
            if isinstance(flow := editor.value(), int | float):
                editor.set_value(float(f"{flow * old / new:.6g}"))
        self.edit()


class SizingTab(FlowTab):
    flows = FLOW_KEYS
