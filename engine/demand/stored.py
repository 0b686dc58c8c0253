"""What a scenario keeps of the history that its demand was fitted to."""

from typing import Any

from pydantic import ConfigDict

from ..core.errors import InputError
from ..core.inputs import Inputs
from ..core.model import Fitted


class StoredHistory(Inputs):
    model_config = ConfigDict(extra="ignore")

    per: str
    amounts: list[float]
    samples: list[list[float]] = []  # noqa: RUF012
    """The amounts that each distribution of a list was fitted to."""
    summary: str
    warnings: list[str]
    fitted: Any
    """The demand as it was fitted, to tell whether it has been edited."""

    @classmethod
    def of(cls, raw: object) -> "StoredHistory | None":
        """Return the history of a scenario, if it has one. A damaged one changes no result, and is passed over."""
        try:
            return cls.parse(raw) if isinstance(raw, dict) else None
        except InputError:
            return None

    @classmethod
    def keeping(cls, fit: Fitted, key: str) -> "StoredHistory":
        """Return what to keep of a fit whose input `key` describes the demand."""
        samples = [each.tolist() for each in fit.samples] if len(fit.samples) > 1 else []
        return cls(
            per=fit.per, amounts=fit.amounts.tolist(), samples=samples, summary=fit.summary,
            warnings=list(fit.warnings), fitted=fit.inputs[key],
        )  # fmt: skip
