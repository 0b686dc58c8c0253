"""The unit in which a tank's flows are typed and shown."""

from typing import Literal

from ...core.fields import RawInputs
from ...core.language import phrase
from ...core.units import GOODS_PER_PERIOD

FlowUnit = Literal["hour", "l/s"]
LITRES_A_SECOND = phrase("L/s")
FLOW_SCALES = {"hour": 1.0, "l/s": 3.6}
"""What a flow of 1 amounts to in an hour. Litres a second are for readings in m³."""


def flow_label(inputs: RawInputs) -> str:
    """Return the unit of a field that is typed in the `flow_unit`."""
    return LITRES_A_SECOND if inputs.get("flow_unit") == "l/s" else GOODS_PER_PERIOD
