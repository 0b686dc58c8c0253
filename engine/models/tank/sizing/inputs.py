"""What the sizing model is asked."""

import math
from itertools import pairwise
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.fields import Section, Switch
from ....core.inputs import Amount, Inputs, Integer, Listed, Positive, Real, described
from ....core.language import phrase, tr
from ....core.text import number
from ....core.units import GOODS, PERCENT
from ..flows import FLOW_SCALES, FlowUnit, flow_label
from ..readings import DAY, Hour, Readings
from .replay import Pump

FORECASTS = {
    "last_day": phrase("The last 24 hours"),
    "last_week": phrase("The same day last week"),
    "nominal": phrase("The usual supply"),
}
HAMAKER = phrase(
    "Hamaker sized the water tank of the Philips works in Eindhoven, by a rule that supplies the last day's mean use."
)
FLOW_KEYS = ("nominal", "supply_step", "pump_max", "fire_flow")
"""The inputs that are given in the `flow_unit`."""
USUAL_RISK = 0.05
_RULE = Switch(
    phrase("The rule"), {"own": phrase("Hamaker's, or my own"), "recommend": phrase("Recommend one")}, HAMAKER
)
_ENERGY = Switch(phrase("Cost of energy"), {"none": phrase("Leave it out"), "tariff": phrase("By the hour of the day")})
_OWN, _TARIFF = _RULE.option("own"), _ENERGY.option("tariff")
ClockHour = Annotated[Integer, Field(ge=0, le=23)]


class Recommend(Inputs):
    checks_per_day: Integer = described("Checks a day", "How often the supply may be set.", ge=1, le=24)
    week_risk: Positive | None = described(
        "Accepted risk", "The share of weeks in which the tank may run empty or spill. It is then sized in advance.",
        PERCENT, default=None, lt=1, empty=phrase("hindsight"),
    )  # fmt: skip
    replay_from: Hour = described(
        "Test from", "The rule and the size are chosen on the readings before this, and replayed on the rest."
    )


class Tariff(Inputs):
    """Each price holds from its hour until the next one's, and the last runs on past midnight."""

    hour: Listed[ClockHour] = described("From hour", "The hour of the day, from 0 to 23.", shape=True)
    price: Listed[Real] = described("Price of a kWh", "From that hour on.", "{money}")

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if len(self.price) != len(self.hour):
            raise InputError("price", tr("Give one price for each of the {count} hours.", count=len(self.hour)))
        for index, (earlier, later) in enumerate(pairwise(self.hour), start=1):
            if later <= earlier:
                raise InputError(f"hour.{index}", tr("List the hours in rising order, each one once."))
        return self

    @property
    def by_hour(self) -> Floats:
        return np.array(self.price, dtype=float)[np.searchsorted(self.hour, np.arange(DAY), side="right") - 1]


class TankSizingInputs(Inputs):
    """The model's inputs. Give `check_hours` to replay Hamaker's rule, or `recommend` to have one chosen."""

    history: Readings = described(
        "Readings", "The use in each hour.", section=Section(phrase("Setting the supply")), imported=True
    )
    check_hours: Listed[ClockHour] | None = described(
        "Check at", "Hours of the day, from 0 to 23. A single check is usually at 8, and a double one at 0 and 12.",
        default=None, option=_OWN, suggested=[0, 12], shape=True,
    )  # fmt: skip
    forecast: Literal["last_day", "last_week", "nominal"] = described(
        "Expect the use of", "What the coming hours are taken to need, on average.", default="last_day",
        options=FORECASTS, option=_OWN,
    )  # fmt: skip
    recovery_hours: Positive = described(
        "Recover within", "The supply makes good the excess over this time.", "hours", default=24.0, option=_OWN
    )
    nominal: Real | None = described(
        "Usual supply", "For a dead band, or as the forecast.", flow_label, default=None, ge=0, option=_OWN
    )
    dead_band: Amount | None = described(
        "Dead band", "While the level is this near its target, the usual supply is set.", GOODS, default=None,
        option=_OWN, empty=phrase("none"),
    )  # fmt: skip
    recommend: Recommend | None = described(
        "Recommend", "Choose the hours and the rule.", default=None, option=_RULE.option("recommend"),
        suggested={"checks_per_day": 2, "week_risk": USUAL_RISK}, decision=True,
    )  # fmt: skip
    flow_unit: FlowUnit = described(
        "Unit of flow", "For the flows in this form and in the answer. Litres a second need readings in m³.",
        default="hour", section=Section(phrase("Pump and growth")),
        options={"hour": phrase("Amounts an hour"), "l/s": phrase("Litres a second")},
    )  # fmt: skip
    supply_step: Positive | None = described(
        "In steps of", "Each setting is rounded to this.", flow_label, default=None, empty=phrase("any")
    )
    pump_max: Positive | None = described(
        "Pump maximum", "No setting is higher. It does not grow with the use.", flow_label, default=None,
        empty=phrase("any"),
    )  # fmt: skip
    growth: Real = described(
        "Growth in use", "All the readings are raised by this share, for the year that the tank is designed for.",
        PERCENT, default=0.0,
    )  # fmt: skip
    fire_flow: Amount = described(
        "Fire flow", "What fighting a fire draws.", flow_label, default=0.0, section=Section(phrase("Reserves"))
    )
    fire_hours: Amount = described("Fire lasts", "How long the fire flow is drawn.", "hours", default=0.0)
    emergency_hours: Amount = described(
        "Emergency reserve", "How long the mean use must be met with no supply at all.", "hours", default=0.0
    )
    dead_storage: Amount = described("Dead storage", "What lies below the outlet.", GOODS, default=0.0)
    margin: Amount = described("Margin", "A share of all the other parts, added on top.", PERCENT, default=0.0)
    tariff: Tariff | None = described(
        "Tariff", "The price of energy through the day.", default=None, section=Section(phrase("Energy")),
        option=_TARIFF, suggested={"hour": [7, 23], "price": [0.25, 0.12]},
    )  # fmt: skip
    pump_energy: Positive | None = described(
        "Pumping takes", "The energy to pump one unit.", "kWh for 1 {goods}", default=None, option=_TARIFF,
        suggested=0.4,
    )  # fmt: skip
    shift: Positive = described(
        "Pumping to move", "How much goes to the cheap hours, as a share of all that the pump could move there.",
        PERCENT, default=0.5, le=1, option=_TARIFF, decision=True,
    )  # fmt: skip

    @property
    def flow_scale(self) -> float:
        return FLOW_SCALES[self.flow_unit]

    @property
    def readings(self) -> Readings:
        """The history after growth."""
        if not self.growth:
            return self.history
        values = tuple(None if value is None else value * (1 + self.growth) for value in self.history.values)
        return self.history.model_copy(update={"values": values})

    @property
    def pump(self) -> Pump:
        """The pump, with its flows as amounts an hour."""
        step, nominal, most = (
            None if flow is None else flow * self.flow_scale for flow in (self.supply_step, self.nominal, self.pump_max)
        )
        if most and step:
            most = step * math.floor(most / step + 1e-9)
        return Pump(step, nominal, self.dead_band, math.inf if most is None else most)

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if (self.check_hours is None) == (self.recommend is None):
            raise InputError("check_hours", tr("Give either the hours of the checks, or ask for a recommendation."))
        if self.check_hours and len(set(self.check_hours)) < len(self.check_hours):
            raise InputError("check_hours", tr("Give each hour once."))
        if self.nominal is None and (self.forecast == "nominal" or self.dead_band is not None):
            raise InputError("nominal", tr("Give the usual supply, which this forecast or a dead band needs."))
        if self.pump_max and (self.nominal or 0) > self.pump_max:
            raise InputError("nominal", tr("Enter at most the pump's maximum, {most}.", most=number(self.pump_max, 9)))
        if not -0.9 <= self.growth <= 10:
            raise InputError("growth", tr("Enter a growth from −90% to 1,000%."))
        if bool(self.fire_flow) != bool(self.fire_hours):
            missing = "fire_hours" if self.fire_flow else "fire_flow"
            raise InputError(missing, tr("A fire reserve needs both a flow and its hours."))
        if self.tariff and self.pump_energy is None:
            raise InputError("pump_energy", tr("Give the energy that pumping takes, which a tariff needs."))
        return self
