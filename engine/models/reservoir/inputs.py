"""What the reservoir model is asked."""

from typing import Annotated, Any, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import Amount, Date, Inputs, Listed, described
from ...core.language import phrase, tr
from ...core.text import at_most, number
from ...core.units import GOODS, GOODS_PER_PERIOD

MAX_PERIODS = 50_000


def _record(value: Any) -> Any:
    value = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(value, list | tuple) or not 1 <= len(value) <= MAX_PERIODS:
        raise ValueError(tr("Give a list of 1 to {most:,} inflows, one for each period.", most=MAX_PERIODS))
    return value


class ReservoirInputs(Inputs):
    """The inputs of the reservoir model. Inflows and releases are volumes for one period."""

    release: Listed[Amount] = described(
        "Release", "What is drawn in a period: one value, or a list that repeats from the record's first period.",
        GOODS_PER_PERIOD, section=Section(phrase("Release and storage")), repeats=True,
    )  # fmt: skip
    storage: Amount | None = described(
        "Storage to try", "The live storage of a reservoir, to see how much of the release it serves.", GOODS,
        default=None, empty=phrase("none"), decision=True,
    )  # fmt: skip
    start_date: Date | None = described(
        "Record starts", "The first period's date, as 1990-10-01. It dates a record by day, week, month or year.",
        default=None, section=Section(phrase("The river")),
    )  # fmt: skip
    inflow: Annotated[tuple[Amount, ...], BeforeValidator(_record)] = described(
        "Inflow by period", "The volume that flows in during each period. A column can be pasted from a spreadsheet.",
        GOODS, column=True,
    )  # fmt: skip

    @property
    def inflows(self) -> Floats:
        return np.array(self.inflow, dtype=float)

    @property
    def releases(self) -> Floats:
        """The release of each period of the record."""
        return np.resize(np.array(self.release, dtype=float), len(self.inflow))

    @model_validator(mode="after")
    def _check_means(self) -> Self:
        release, inflow = float(self.releases.mean()), float(self.inflows.mean())
        if release > inflow * (1 + 1e-12):
            raise InputError(
                "release",
                tr(
                    "The mean release, {release}, is above the mean inflow, so no storage is large enough. Release at "
                    "most {inflow} on average.",
                    release=number(release, 6),
                    inflow=at_most(inflow),
                ),
            )
        return self
