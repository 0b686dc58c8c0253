"""The project file: named scenarios, each of one model, and any plans of orders."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from ..buying.catalogue import Catalogue
from ..core.errors import InputError
from ..core.fields import Json
from ..core.files import read_bytes, write_bytes
from ..core.language import tr
from ..data.decoding import decode, marked_encoding
from .scenario import ITEMS, Scenario

T = TypeVar("T")
FORMAT = 2
"""The latest. Format 2 adds suppliers, placed orders and further plans; a project with none is written as format 1."""
_PLANS, _SAME_SALES = "plans", "sales_of"
MAX_BYTES = 50 * 2**20
MAX_DEPTH = 50
MAX_SCENARIOS = 10_000
_PIECE = 5_000  # characters or entries
# The optional keys of a scenario in the file, with the fields of `Scenario` that hold them.
_OPTIONAL = {key: key for key in ("units", "period_names", "note", "history", "translations")} | {
    "made_up": "example_keys"
}


@dataclass(frozen=True)
class Project:
    scenarios: tuple[Scenario, ...] = ()
    plans: tuple[Scenario, ...] = ()
    """The plans of orders, each for a whole list of items."""
    others: dict[str, Json] = field(default_factory=dict)
    """Keys that we do not know, which a save keeps."""

    @classmethod
    def of(cls, scenario: Scenario) -> "Project":
        return cls().replacing(None, scenario)

    def replacing(self, old: Scenario | None, new: Scenario | None) -> "Project":
        """Return the project with `new` in the place of `old`, or added. With no `new`, `old` is removed."""
        key = _PLANS if any(each and each.is_item_list for each in (old, new)) else "scenarios"
        kept = tuple(filter(None, (new if each is old else each for each in getattr(self, key))))
        changes: dict[str, Any] = {key: kept if not new or new in kept else (*kept, new)}
        return replace(self, **changes)

    @property
    def all(self) -> tuple[Scenario, ...]:
        return (*self.scenarios, *self.plans)


def looks_like_project(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"{")
    except OSError:
        return False


def read_project(path: Path) -> Project:
    document = _document(path)
    version = document.get("format") if isinstance(document, dict) else None
    if not isinstance(version, int | float) or isinstance(version, bool) or not version >= 1:
        raise InputError(
            "format", tr('{name} is not a project: it should hold "format": {format}.', name=path.name, format=1)
        )
    if version not in range(1, FORMAT + 1):
        raise InputError(
            "format",
            tr("{name} has format {version}, which needs a later Stockwright.", name=path.name, version=version),
        )
    entries = document.pop("scenarios", None)
    if not isinstance(entries, list):
        raise InputError("scenarios", tr("{name} should hold a list of “scenarios”.", name=path.name))
    if len(entries) > MAX_SCENARIOS:
        raise InputError(
            "scenarios",
            tr(
                "{name} has more than the limit of {max_scenarios:,} scenarios.",
                name=path.name,
                max_scenarios=MAX_SCENARIOS,
            ),
        )
    del document["format"]
    plans: list[Scenario] = []
    for entry in _plan_entries(document, int(version)):
        plans.append(_item_list(entry, plans))
    return Project(
        tuple(_scenario(entry, tr("Scenario {at}", at=at)) for at, entry in enumerate(entries, start=1)),
        tuple(plans),
        document,
    )


def write_project(path: Path, project: Project) -> None:
    """Write a project with one scenario to a line, so that a damaged place is easy to find."""
    version, plans = _written_plans(project.plans)
    rest: dict[str, Any] = project.others | plans
    pieces = [f'{{"format": {version},\n"scenarios": [\n']
    for at, scenario in enumerate(project.scenarios):
        pieces += [",\n" if at else "", *_pieces(_entry(scenario))]
    pieces.append("\n]")
    for key, value in rest.items():
        pieces += [f",\n{_json(key)}: ", *_pieces(value)]
    content = b"".join(piece.encode(errors="backslashreplace") for piece in (*pieces, "}\n"))
    if len(content) > MAX_BYTES:
        raise InputError(
            "output",
            tr(
                "The project is larger than the limit of {max_bytes} MB. Split it in two.", max_bytes=MAX_BYTES // 2**20
            ),
        )
    write_bytes(path, content)


def _pieces(value: Any) -> Iterator[str]:
    """Yield a value's JSON in small pieces. One call for a large history would hold up every other thread."""
    if isinstance(value, dict) and value and all(isinstance(key, str) for key in value):
        for at, (key, inner) in enumerate(value.items()):
            yield f"{', ' if at else '{'}{_json(key)}: "
            yield from _pieces(inner)
        yield "}"
    elif isinstance(value, str | list) and len(value) > _PIECE:
        opening, between, closing = ('"', "", '"') if isinstance(value, str) else ("[", ", ", "]")
        for start in range(0, len(value), _PIECE):
            yield (between if start else opening) + _json(value[start : start + _PIECE])[1:-1]
        yield closing
    else:
        yield _json(value)


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _document(path: Path) -> Any:
    content = read_bytes(path, MAX_BYTES)
    text = decode(content, marked_encoding(content) or "utf-8")
    too_deep = InputError("file", tr("{name} is nested too deeply to be a project.", name=path.name))
    try:
        document = json.loads(text, object_hook=lambda found: found)  # at each call, other threads get a turn
    except json.JSONDecodeError as error:
        cause, line, column = error.msg.removesuffix(" at"), error.lineno, error.colno
        raise InputError(
            "file",
            tr(
                "{name} is not a valid project: {cause} at line {line}, column {column}.",
                name=path.name,
                cause=cause,
                line=line,
                column=column,
            ),
        ) from None
    except RecursionError:
        raise too_deep from None
    except ValueError:
        raise InputError("file", tr("{name} holds a number with too many digits.", name=path.name)) from None
    level = [document] if isinstance(document, dict | list) else []
    for _ in range(MAX_DEPTH):
        level = [inner for outer in level for inner in _nested(outer)]
    if level:
        raise too_deep
    return document


def _nested(outer: dict[str, Any] | list[Any]) -> list[Any]:
    values = outer.values() if isinstance(outer, dict) else outer
    return [] if {dict, list}.isdisjoint(map(type, values)) else [each for each in values if type(each) in (dict, list)]


def _scenario(written: Any, default_name: str) -> Scenario:
    entry = written if isinstance(written, dict) else {}

    def texts(key: str) -> tuple[str, ...]:
        return tuple(map(str, entry[key])) if isinstance(entry.get(key), list) else ()

    return Scenario(
        name=default_name if entry.get("name") is None else str(entry["name"]),
        model="" if entry.get("model") in (ITEMS, None) else str(entry["model"]),
        inputs=entry.get("inputs"),
        units=_table(entry.get("units"), str),
        period_names=texts("period_names"),
        note=str(entry.get("note") or ""),
        history=entry.get("history"),
        example_keys=texts("made_up"),
        translations=_table(entry.get("translations"), lambda texts: _table(texts, str)),
        written=(written,),
        others={key: value for key, value in entry.items() if key not in ("name", "model", "inputs", *_OPTIONAL)},
    )


def _table(written: object, read: Callable[[Any], T]) -> dict[str, T]:
    return {key: read(value) for key, value in written.items()} if isinstance(written, dict) else {}


def _plan_entries(document: dict[str, Any], version: int) -> list[Any]:
    """Take the plans out of a document. Format 1 has room for one, under “items”."""
    first = [document.pop(ITEMS)] if document.get(ITEMS) is not None else []
    return first + (document.pop(_PLANS) if version > 1 and isinstance(document.get(_PLANS), list) else [])


def _item_list(written: Any, earlier: Sequence[Scenario]) -> Scenario:
    """Return a plan. A damaged history stays as it was written, and says what is wrong when it is asked for."""
    scenario, history = _scenario(written, tr("Items")), written.get("history") if isinstance(written, dict) else None
    shared = history.get(_SAME_SALES) if isinstance(history, dict) else None
    owner = earlier[shared].history if isinstance(shared, int) and 0 <= shared < len(earlier) else None
    with suppress(InputError):
        history = Catalogue.parse(history, owner.calendar if isinstance(owner, Catalogue) else None)
    return replace(scenario, model=ITEMS, history=history)


def _written_plans(plans: Sequence[Scenario]) -> tuple[int, dict[str, Any]]:
    """Return the least format that holds the plans, and their keys in it. Sales that plans share are written once."""
    entries, owners, ledger = [], dict[object, int](), False
    for index, plan in enumerate(plans):
        entry, history = _entry(plan), plan.history
        if isinstance(history, Catalogue):
            owner, ledger = owners.setdefault(history.calendar, index), ledger or history.has_ledger
            if owner != index:
                entry = entry | {"history": {_SAME_SALES: owner, **history.own_json}}
            elif _SAME_SALES in entry["history"]:  # the plan that held them has gone
                entry = entry | {"history": history.as_json}
        entries.append(entry)
    if ledger or len(entries) > 1:
        return FORMAT, {_PLANS: entries}
    return 1, {ITEMS: entries[0]} if entries else {}


def _entry(scenario: Scenario) -> Any:
    if scenario.written:
        return scenario.written[0]
    entry = {"name": scenario.name, "model": scenario.model, "inputs": scenario.inputs}
    entry |= {key: value for key, name in _OPTIONAL.items() if (value := getattr(scenario, name))}
    if isinstance(scenario.history, Catalogue):
        entry["history"] = scenario.history.as_json
    return entry | scenario.others
