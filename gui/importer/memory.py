"""The choices that a user made about a file, kept for the next file with the same headers."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from PySide6.QtCore import QSettings

from engine.core.language import tr
from engine.data.series import ReadOptions
from engine.data.table import SourceTable

_KEY = "imports"
_MOST = 100  # sets of headers
_TYPES = {"day_first": bool, "header_row": int, "roles": list, "keep": list, "skip": list}
_TYPES |= dict.fromkeys(("encoding", "decimal", "sheet", "layout", "store"), str)


class Memory:
    """What is remembered for one set of headers. A table with no headers has nothing to be known by."""

    def __init__(self, settings: QSettings | None, purpose: str, table: SourceTable) -> None:
        names = [column.name for column in table.columns]
        unnamed = all(name == tr("Column {at}", at=at) for at, name in enumerate(names, start=1))
        self._settings = None if unnamed else settings
        self._key = hashlib.sha256(json.dumps([purpose, names]).encode()).hexdigest()[:24]

    def recall(self) -> tuple[ReadOptions, dict[str, Any]] | None:
        """Return the options of reading and the dialog's other choices, if any were kept."""
        kept = self._all().get(self._key)
        if not isinstance(kept, dict):
            return None
        given: dict[str, Any] = {key: value for key, value in kept.items() if isinstance(value, _TYPES.get(key, ()))}
        given = {key: tuple(map(str, value)) if isinstance(value, list) else value for key, value in given.items()}
        return ReadOptions(**given), {key: value for key, value in kept.items() if key not in _TYPES}

    def keep(self, options: ReadOptions, others: Mapping[str, Any]) -> None:
        """Remember what differs from the defaults, or forget these headers if nothing does."""
        chosen = {key: value for key, value in asdict(options).items() if value not in (None, ())} | dict(others)
        entries = [entry for entry in self._all().items() if entry[0] != self._key]
        if self._settings:
            self._settings.setValue(_KEY, json.dumps(dict([*entries, *[(self._key, chosen)] * bool(chosen)][-_MOST:])))

    def _all(self) -> dict[str, Any]:
        try:
            return dict(json.loads(str(self._settings.value(_KEY, "{}")))) if self._settings else {}
        except (ValueError, TypeError):
            return {}
