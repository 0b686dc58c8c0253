"""The project file: named scenarios, each of one model."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..data.decoding import decode, marked_encoding
from ..errors import InputError
from ..files import read_bytes
from ..inputs import Inputs
from ..stock.inputs import StockInputs
from ..stock.solver import solve_stock
from ..stock.wording import summary as stock_summary
from ..tank.control.inputs import TankControlInputs
from ..tank.control.result import TankControlResult
from ..tank.control.solver import solve_tank_control
from ..tank.limits import TankLimitsInputs, TankLimitsResult, solve_tank_limits
from ..tank.sizing.inputs import TankSizingInputs
from ..tank.sizing.solver import TankSizingResult, solve_tank_sizing
from ..text import suggestion
from ..warehouses.inputs import WarehouseInputs
from ..warehouses.result import WarehouseResult
from ..warehouses.solver import solve_warehouses

FORMAT = 1
MAX_BYTES = 50 * 2**20


class Model(NamedTuple):
    inputs: type[Inputs]
    solve: Callable[..., Any]
    summary: Callable[[Any, Mapping[str, str]], str]
    """A result in a line, with the user's units."""


MODELS = {
    "stock": Model(StockInputs, solve_stock, stock_summary),
    "warehouses": Model(WarehouseInputs, solve_warehouses, WarehouseResult.summary),
    "tank_sizing": Model(TankSizingInputs, solve_tank_sizing, TankSizingResult.summary),
    "tank_limits": Model(TankLimitsInputs, solve_tank_limits, TankLimitsResult.summary),
    "tank_control": Model(TankControlInputs, solve_tank_control, TankControlResult.summary),
}


@dataclass(frozen=True)
class Scenario:
    """A scenario as it was written. Its faults show when it is solved, so that they stop no other."""

    name: str
    model: Any
    inputs: Any
    units: dict[str, str] = field(default_factory=dict)
    period_names: tuple[str, ...] = ()
    note: str = ""

    @property
    def values(self) -> dict[str, Any]:
        """The inputs, for a form."""
        return self.inputs if isinstance(self.inputs, dict) else {}

    @property
    def caption(self) -> str:
        return f"{self.name}. {self.note}".strip()

    def parse(self) -> Inputs:
        if not isinstance(self.model, str) or self.model not in MODELS:
            problem = "Say which model this is." if self.model is None else f"“{self.model}” is not a known model."
            raise InputError("model", f"{problem} {suggestion(str(self.model), list(MODELS))}")
        if not isinstance(self.inputs, dict):
            raise InputError("inputs", "Give the inputs as an object of named values.")
        return MODELS[self.model].inputs.parse(self.inputs)

    def solve(self) -> Any:
        inputs = self.parse()
        return MODELS[self.model].solve(inputs)


def looks_like_project(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"{")
    except OSError:
        return False


def read_project(path: Path) -> list[Scenario]:
    content = read_bytes(path, MAX_BYTES)
    text = decode(content, marked_encoding(content) or "utf-8")
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError("file", f"{path.name} is not a valid project: {error.msg} at {place}.") from None
    except RecursionError:
        raise InputError("file", f"{path.name} is nested too deeply to be a project.") from None
    except ValueError:
        raise InputError("file", f"{path.name} holds a number with too many digits.") from None
    version = document.get("format") if isinstance(document, dict) else None
    if not isinstance(version, int | float) or isinstance(version, bool) or not version >= 1:
        raise InputError("format", f'{path.name} is not a project: it should hold "format": {FORMAT}.')
    if version != FORMAT:
        raise InputError("format", f"{path.name} has format {version}, which needs a later Stockwright.")
    if not isinstance(document.get("scenarios"), list):
        raise InputError("scenarios", f"{path.name} should hold a list of “scenarios”.")
    return [_scenario(entry, place) for place, entry in enumerate(document["scenarios"], start=1)]


def _scenario(entry: Any, place: int) -> Scenario:
    entry = entry if isinstance(entry, dict) else {}
    units, names = entry.get("units"), entry.get("period_names")
    return Scenario(
        name=f"Scenario {place}" if entry.get("name") is None else str(entry["name"]),
        model=entry.get("model"),
        inputs=entry.get("inputs"),
        units={key: str(value) for key, value in units.items()} if isinstance(units, dict) else {},
        period_names=tuple(map(str, names)) if isinstance(names, list) else (),
        note=str(entry.get("note") or ""),
    )
