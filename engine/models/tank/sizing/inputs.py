"""What the sizing model is asked."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ....core.errors import InputError
from ....core.fields import Section, Switch
from ....core.inputs import Amount, Inputs, Integer, Listed, Positive, Real, described
from ....core.language import phrase, tr
from ....core.units import GOODS, GOODS_PER_PERIOD
from ..readings import Hour, Readings

FORECASTS = {
    "last_day": phrase("The last 24 hours"),
    "last_week": phrase("The same day last week"),
    "nominal": phrase("The usual supply"),
}
_RULE = Switch(phrase("The rule"), {"own": phrase("Hamaker's, or my own"), "recommend": phrase("Recommend one")})
_OWN = _RULE.option("own")


class Recommend(Inputs):
    checks_per_day: Integer = described("Checks a day", "How often the supply may be set.", ge=1, le=24)
    replay_from: Hour = described(
        "Test from", "The rule is chosen on the readings before this, and replayed on the rest."
    )


class TankSizingInputs(Inputs):
    """The model's inputs. Give `check_hours` to replay Hamaker's rule, or `recommend` to have one chosen."""

    history: Readings = described(
        "Readings", "The use in each hour.", section=Section(phrase("Setting the supply")), imported=True
    )
    check_hours: Listed[Annotated[Integer, Field(ge=0, le=23)]] | None = described(
        "Check at", "Hours of the day, from 0 to 23. Hamaker's are 8, or 0 and 12.", default=None,
        option=_OWN, suggested=[0, 12], shape=True,
    )  # fmt: skip
    forecast: Literal["last_day", "last_week", "nominal"] = described(
        "Expect the use of", "What the coming hours are taken to need, on average.", default="last_day",
        options=FORECASTS, option=_OWN,
    )  # fmt: skip
    recovery_hours: Positive = described(
        "Recover within", "The supply makes good the excess over this time.", "hours", default=24.0, option=_OWN
    )
    nominal: Real | None = described(
        "Usual supply", "For a dead band, or as the forecast.", GOODS_PER_PERIOD, default=None, ge=0, option=_OWN
    )
    dead_band: Amount | None = described(
        "Dead band", "While the level is this near its target, the usual supply is set.", GOODS, default=None,
        option=_OWN, empty=phrase("none"),
    )  # fmt: skip
    recommend: Recommend | None = described(
        "Recommend", "Choose the hours and the rule.", default=None,
        option=_RULE.option("recommend"), suggested={"checks_per_day": 2}, decision=True,
    )  # fmt: skip
    supply_step: Positive | None = described(
        "In steps of", "Each setting is rounded to this.", GOODS_PER_PERIOD, default=None, empty=phrase("any")
    )

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if (self.check_hours is None) == (self.recommend is None):
            raise InputError("check_hours", tr("Give either the hours of the checks, or ask for a recommendation."))
        if self.check_hours and len(set(self.check_hours)) < len(self.check_hours):
            raise InputError("check_hours", tr("Give each hour once."))
        if self.nominal is None and (self.forecast == "nominal" or self.dead_band is not None):
            raise InputError("nominal", tr("Give the usual supply, which this forecast or a dead band needs."))
        return self
