"""The one exception that the engine raises for input it refuses."""

from collections.abc import Mapping


class InputError(ValueError):
    """A refusal of input.

    `field` is the dotted path of the cause (`demand.sd`, `holding_cost.2`), and `message` says what
    would be right. `faults` maps every refused field to its message, this one first.
    """

    def __init__(self, field: str, message: str, others: Mapping[str, str] | None = None) -> None:
        super().__init__(field, message, others)
        self.field = field
        self.message = message
        self.faults = {field: message, **(others or {})}

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message

    def as_json(self) -> dict[str, str]:
        return {"field": self.field, "message": self.message}
