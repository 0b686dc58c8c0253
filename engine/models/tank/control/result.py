"""What the control model answers."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.document import Money, Risk, Share
from ....core.language import tr
from ....core.progress import silent
from ....core.result import Figure, Result
from ....core.text import chance, counted, in_unit, joined, number
from ....core.units import GOODS_PER_PERIOD, Units
from ..readings import DAY
from .clock import FlowText, checks_in_words, on_the_clock
from .economics import Sizes
from .inputs import TankControlInputs, settable
from .optimum import NEGLIGIBLE, ControlOptimum
from .replay import Replayed

_LISTED_LEVELS = 101
_TARGET_RUNS = 200
_NAMED_HOURS = 4  # checks a day, up to which each has a target of its own


@dataclass(frozen=True)
class TankControlResult(Result[TankControlInputs]):
    inputs: TankControlInputs
    optimum: ControlOptimum
    expected_adjustments: float
    approximate: bool
    replayed: Replayed | None
    economics: Sizes | None
    notes: tuple[str, ...]
    coarse: bool = False
    """Whether it comes from a quick solve that a full one would improve on."""
    usual_period = "step"

    @property
    def provisional(self) -> bool:
        return self.coarse or bool(self.inputs.economics and not self.economics)

    @property
    def breach_probability(self) -> float:
        return self.optimum.risk

    @property
    def first_supply(self) -> float:
        first = self.optimum.solution.first
        supply = settable(first.supply[-1], self.inputs.pump)[first.start]
        if self.inputs.posted:
            supply = self.optimum.policy.supply(0, np.array([self.inputs.initial_level]))[0]
        return float(supply) if supply == self.inputs.pump.nominal else float(f"{supply:.12g}")

    @property
    def expected_cost(self) -> float | None:
        return self.optimum.value if self.inputs.criterion.kind == "cost" else None

    @property
    def keep_between(self) -> tuple[float, float] | None:
        """The lowest and the highest level at which the first review does nothing."""
        first = self.optimum.solution.first
        kept = first.levels[first.supply[-1] == self.inputs.pump.nominal]
        return (float(kept[0]), float(kept[-1])) if len(kept) and self.inputs.criterion.kind != "risk" else None

    @property
    def target_level(self) -> float:
        """The level at which the first check only replaces what is expected to be used, or a posted table's first."""
        if self.inputs.posted:
            return self.targets[0][1]
        first, grid = self.optimum.solution.first, self.optimum.solution.grid
        misses = np.abs(first.supply[-1] - grid.demand.means[slice(*grid.holds[0])].mean())
        return self._rounded(np.median(first.levels[misses <= misses.min() * (1 + 1e-9)]))

    @cached_property
    def targets(self) -> list[tuple[int | None, float]]:
        """The median level that the policy brings about, at each hour of the day that has a check, or else at all."""
        inputs = self.inputs
        steps = np.array([*inputs.checks[1:], inputs.steps])
        levels = self.optimum.policy.draw(_TARGET_RUNS, silent)[0].levels[:, steps].clip(inputs.lower, inputs.upper)
        clock = (steps + (inputs.start_hour or 0)) % DAY
        hours = list(dict.fromkeys(np.roll(clock, 1).tolist()))
        if inputs.start_hour is None or len(hours) > _NAMED_HOURS:
            return [(None, self._rounded(np.median(levels)))]
        return [(hour, self._rounded(np.median(levels[:, clock == hour]))) for hour in hours]

    def _rounded(self, level: float) -> float:
        """Round a level to the third digit of the tank's size."""
        return round(float(level), 2 - math.floor(math.log10(self.inputs.upper - self.inputs.lower)))

    def headline(self, units: Units) -> str:
        units = on_the_clock(units, self.inputs)
        risk = self.risk_in_words(units)
        return risk if self.replayed else f"{self.action_in_words(units)} {risk}"

    def action_in_words(self, units: Units) -> str:
        supply = self.first_supply
        rate = FlowText.of(self.inputs, units).text(supply) if units.named_goods else number(supply)
        if self.optimum.solution.grid.demand.lasting_share:
            return tr("If use has been as usual, start with a supply of {rate}.", rate=rate)
        if supply == self.inputs.pump.nominal:
            return tr("Leave the supply at {rate} now.", rate=rate)
        return tr("Set the supply to {rate} now.", rate=rate)

    def risk_in_words(self, units: Units) -> str:
        """Return the risk: that of the replay, where there is one, and then the model's."""
        risk, roundish = chance(self.breach_probability), NEGLIGIBLE <= self.breach_probability < 0.999
        risk = tr("about {risk}", risk=risk) if self.approximate and roundish else risk
        if self.replayed:
            return self.replayed.in_words() + " " + tr("The model gives {risk}.", risk=risk)
        span = counted(self.inputs.steps, units.time)
        return tr("The risk of running dry or spilling within {span} is {risk}.", span=span, risk=risk)

    def target_in_words(self, units: Units) -> str:
        if not self.inputs.posted:
            return tr("The target level at the first check is {level}.", level=in_unit(self.target_level, units.goods))
        levels = [
            tr("{level} at {hour:02}:00", level=text, hour=hour) if hour is not None else text
            for hour, text in ((hour, in_unit(level, units.goods)) for hour, level in self.targets)
        ]
        return tr("The target level is {target}.", target=joined(levels))

    def rule_in_words(self, units: Units) -> str:
        units = on_the_clock(units, self.inputs)
        parts = [tr("Check {when}.", when=checks_in_words(self.inputs, units)), self.target_in_words(units)]
        if band := self.keep_between:
            parts.append(
                tr("From {low} to {high}, do nothing.", low=number(band[0]), high=in_unit(band[1], units.goods))
            )
        return " ".join(parts)

    def supplies(self, levels: Floats, forecast: float = 0, left: int = -1) -> Floats:
        """Return the supply to set, by check and level."""
        policy = self.optimum.policy
        return np.array([policy.supply(at, levels, forecast, left) for at in range(len(policy.solution.supplies))])

    def figures(self, units: Units) -> list[Figure]:
        units, goods = on_the_clock(units, self.inputs), units.goods
        span, simulated = tr("over {periods}", periods=counted(self.inputs.steps, units.time)), self.optimum.simulated
        figures = [
            Figure(
                "breach_probability", tr("Risk by the model") if self.replayed else tr("Risk of a breach"),
                Risk(self.breach_probability), basis=span, meaning=tr("Of reaching a limit at least once."),
                margin=simulated.margin if simulated and self.breach_probability >= NEGLIGIBLE else None,
            )
        ]  # fmt: skip
        if seen := self.replayed:
            low, high = seen.interval_texts
            remark = tr("95% interval {low} to {high}", low=low, high=high)
            meaning = tr("The share of replayed runs that reached a limit.")
            figures.insert(0, Figure("replayed_risk", tr("Replayed risk"), Share(seen.risk), "", span, meaning, remark))
            remark = tr("of {runs:,}: {dry:,} dry, {spilt:,} spilt", runs=seen.runs, dry=seen.dry, spilt=seen.spilt)
            figures.append(Figure("real_breaches", tr("Replayed runs breached"), seen.breaches, remark=remark))
        if self.expected_cost is not None:
            cost, meaning = Money(self.expected_cost, units.money), tr("Of breaches and adjustments.")
            figures.insert(0, Figure("expected_cost", tr("Expected cost"), cost, basis=span, meaning=meaning))
        if self.inputs.pump.nominal is not None:
            meaning = tr("Away from the usual supply.")
            figures.append(
                Figure("expected_adjustments", tr("Adjustments"), self.expected_adjustments, "", span, meaning)
            )
        label, meaning = tr("Target level now"), tr("Here the supply just replaces the expected use.")
        if self.inputs.posted:
            label, meaning = tr("Target level"), tr("The median level that the table brings about at a check.")
        hour = self.targets[0][0] if self.inputs.posted else None
        remark = "" if hour is None else tr("at {hour:02}:00", hour=hour)
        figures.append(Figure("target_level", label, self.target_level, goods, "", meaning, remark))
        figures.append(
            Figure("first_supply", tr("First supply"), self.first_supply, units.fill(GOODS_PER_PERIOD), tile=False)
        )
        if band := self.keep_between:
            figures.append(Figure("keep_from", tr("Do nothing from"), band[0], goods, tile=False))
            figures.append(Figure("keep_to", tr("Do nothing up to"), band[1], goods, tile=False))
        if self.economics:
            figures.append(Figure("best_size", tr("Cheapest size"), self.economics.best_size, goods, tile=False))
        return figures

    def details(self) -> dict[str, Any]:
        simulated = self.optimum.simulated
        levels = np.linspace(self.inputs.lower, self.inputs.upper, _LISTED_LEVELS)
        answer: dict[str, Any] = {
            "expected_adjustments": self.expected_adjustments,
            "expected_cost": self.expected_cost,
            "keep_between": self.keep_between and list(self.keep_between),
            "approximate": self.approximate,
            "rule": self.rule_in_words(Units(self.usual_period)),
            "checks": self.inputs.checks,
            "levels": levels.tolist(),
            "risk_by_level": np.interp(levels, *self.optimum.risk_by_level(silent)).tolist(),
            "policy": self.supplies(levels).tolist(),
        }
        if simulated:
            answer["breach_probability_margin"] = simulated.margin
        if self.replayed:
            answer["replay"] = self.replayed.as_json()
        if self.economics:
            answer["economics"] = self.economics.as_json()
        return answer
