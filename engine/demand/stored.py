"""What a scenario keeps of the history that its demand was fitted to."""

from typing import Any

from pydantic import ConfigDict

from ..core.errors import InputError
from ..core.inputs import Inputs


class StoredHistory(Inputs):
    model_config = ConfigDict(extra="ignore")

    per: str
    amounts: list[float]
    samples: list[list[float]] = []  # noqa: RUF012
    """The amounts that each law of a list was fitted to."""
    summary: str
    warnings: list[str]
    fitted: Any
    """The demand as it was fitted, to tell whether it has been edited."""

    @classmethod
    def of(cls, raw: Any) -> "StoredHistory | None":
        """None if there is none. A damaged one changes no result, and is passed over too."""
        try:
            return cls.parse(raw) if raw else None
        except InputError:
            return None


def stored(fit: Any, demand: Any, samples: Any = ()) -> dict[str, Any]:
    return {
        "per": fit.per,
        "amounts": fit.amounts.tolist(),
        "samples": [each.tolist() for each in samples] if len(samples) > 1 else [],
        "summary": fit.summary,
        "warnings": list(fit.warnings),
        "fitted": demand,
    }
