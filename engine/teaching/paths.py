"""Places in inputs and results, named by dotted paths such as `demand.mean` or `order_up_to.0`."""

import copy
from collections.abc import Mapping
from typing import Any

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import suggestion

NONE = "none"
"""Stands for null, which TOML lacks."""


def flattened(table: Mapping[str, Any]) -> dict[str, Any]:
    """Return a table's values by dotted path. One that has a `kind` stays whole, as it replaces another."""
    flat: dict[str, Any] = {}
    for key, value in table.items():
        if isinstance(value, dict) and "kind" not in value:
            flat |= {f"{key}.{path}": each for path, each in flattened(value).items()}
        else:
            flat[key] = None if value == NONE else value
    return flat


def value_at(holder: Any, path: str) -> Any:
    try:
        for step in path.split("."):
            holder = holder[int(step) if isinstance(holder, list | tuple) else step]
    except (LookupError, TypeError, ValueError):
        hint = suggestion(step, list(holder)) if isinstance(holder, dict) else ""
        raise InputError("", f"{tr('There is nothing at “{path}”.', path=path)} {hint}".strip()) from None
    return holder


def changed(inputs: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    result = copy.deepcopy(dict(inputs))
    for path, value in changes.items():
        outer, _, last = path.rpartition(".")
        if outer and "." not in outer and result.get(outer) is None:
            result[outer] = {}  # an optional object is given key by key
        holder: Any = value_at(result, outer) if outer else result
        if not isinstance(holder, dict):
            value_at(result, path)
        holder[int(last) if isinstance(holder, list) else last] = copy.deepcopy(value)
    return result
