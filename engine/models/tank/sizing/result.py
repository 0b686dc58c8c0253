"""What the sizing model answers."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ....core.document import Money, Share
from ....core.language import tr
from ....core.result import Figure, Result
from ....core.text import in_unit, more_or_less, percent, plural
from ....core.units import Units
from .design import Design, Trial
from .energy import Energy, Option
from .inputs import TankSizingInputs
from .replay import Replay
from .rule import Rule
from .volumes import MassCurve, Volumes, worst_day
from .wording import Measures, interval, observed, own_steps, rule_steps, target_text, times


@dataclass(frozen=True)
class TankSizingResult(Result[TankSizingInputs]):
    """The three rivals run over the same hours as the replay. All of it is after growth."""

    inputs: TankSizingInputs
    replay: Replay
    rule: Rule | None
    hamaker_single: Replay
    hamaker_double: Replay
    constant: Replay
    notes: tuple[str, ...]
    design: Design | None
    """The size that was chosen in advance, if a risk was given."""
    trial: Trial
    """How the design fared or, without one, a tank that just held the earlier levels."""
    energy: Energy | None

    @property
    def capacity(self) -> float:
        return self.replay.capacity

    @property
    def week_risk(self) -> float | None:
        return self.inputs.recommend.week_risk if self.inputs.recommend else None

    @property
    def tank(self) -> Design:
        """The balancing volume and its target: the design, or else what hindsight gives."""
        return self.design or Design.holding(float(self.replay.excess.min()), float(self.replay.excess.max()))

    @property
    def check_hours(self) -> tuple[int, ...]:
        return self.rule.hours if self.rule else tuple(sorted(self.inputs.check_hours or ()))

    @property
    def daily_swing(self) -> float:
        day = self.replay.use.mean_day
        return float(np.ptp(np.append(0, np.cumsum(day - day.mean()))))

    @property
    def mean_use(self) -> float:
        return float(self.replay.use.values.mean())

    @property
    def volumes(self) -> Volumes:
        return Volumes.of(self.inputs, self.tank.capacity, self.mean_use)

    @property
    def turnover_hours(self) -> float | None:
        """How long the mean use takes to draw the whole volume."""
        return self.volumes.total / self.mean_use if self.mean_use > 1e-100 else None

    @cached_property
    def mass_curve(self) -> MassCurve | None:
        return worst_day(self.replay.use)

    def steps(self, units: Units, option: Option | None = None) -> list[str]:
        """Return the rule in words, or an option's."""
        measures, floor, pump = Measures.of(self.inputs, units), self.volumes.floor, self.inputs.pump
        if option:
            rule, design, run = option.plan
            return rule_steps(rule, run, design.start, floor, pump, measures)
        if self.rule:
            return rule_steps(self.rule, self.replay, self.tank.start, floor, pump, measures)
        return own_steps(self.inputs, target_text(self.tank.start, floor, measures), measures)

    def extra_volume(self, option: Option) -> float:
        """Return what an option adds to the total volume."""
        return (option.plan.design.capacity - self.tank.capacity) * (1 + self.inputs.margin)

    def headline(self, units: Units) -> str:
        return " ".join(filter(None, (self._size_in_words(units), self.risk_in_words(self.trial))))

    def risk_in_words(self, trial: Trial) -> str:
        if self.week_risk and trial.weeks:
            return tr(
                "Sized to breach in {risk} of weeks, it later did in {observed}.",
                risk=percent(self.week_risk),
                observed=observed(trial),
            )
        if self.week_risk:
            return tr(
                "It is sized to breach in {risk} of weeks, and untested: no whole week of readings follows.",
                risk=percent(self.week_risk),
            )
        if trial.weeks:
            return tr(
                "That is hindsight: sized on the earlier readings alone, it breached in {observed}.",
                observed=observed(trial),
            )
        return ""

    def figures(self, units: Units) -> list[Figure]:
        goods, volumes, curve = Measures.of(self.inputs, units).goods, self.volumes, self.mass_curve
        meaning = tr("The balancing volume with the reserves, the dead storage and the margin.")
        total = Figure("total_volume", tr("Total volume"), volumes.total, goods, meaning=meaning)
        sizes = [*self._sizes(goods)]
        sizes = [total, *sizes] if volumes.has_extras else [*sizes, total._replace(tile=False)]
        listed = [
            Figure("turnover_hours", tr("Turnover time"), self.turnover_hours, plural("hour")),
            Figure("mass_curve_capacity", tr("Mass curve of the worst day"), curve.volume if curve else None, goods),
            Figure("check_range", tr("Range at the checks alone"), self.replay.check_range, goods),
            Figure("daily_swing", tr("Daily swing"), self.daily_swing, goods),
            Figure("supply_changes", tr("Changes of supply"), self.replay.supply_changes),
            *self._energy_figures(goods, units.money),
        ]
        return [each._replace(tile=each.tile and at < 4) for at, each in enumerate([*sizes, *listed])]

    def details(self) -> dict[str, Any]:
        run, use, units = self.replay, self.replay.use, Units()
        answer = {
            "check_hours": list(self.check_hours),
            "rule": " ".join(self.steps(units)),
            "start": use.time(int(run.checks[0])).isoformat(timespec="minutes"),
            "level": run.excess.tolist(),
            "supply": run.supply.tolist(),
            "filled": int(use.gaps.sum()),
            "long_gaps": [{"start": at.isoformat(timespec="minutes"), "hours": hours} for at, hours in use.long_gaps],
            "volumes": self.volumes._asdict(),
            "worst_day": self.mass_curve.day.isoformat() if self.mass_curve else None,
            "risk_interval": list(self.trial.interval),
        }
        if self.energy and (option := self.energy.chosen):
            rule, design, run = option.plan
            answer["cheap_hours"] = {
                "check_hours": list(rule.hours),
                "rule": " ".join(self.steps(units, option)),
                "design_capacity": design.capacity,
                "design_start": design.start,
                "breach_weeks": option.plan.trial.breaches,
                "energy_cost": option.cost,
                "supply": run.supply.tolist(),
            }
        return answer

    def _size_in_words(self, units: Units) -> str:
        goods = Measures.of(self.inputs, units).goods if self.inputs.flow_unit == "l/s" else units.named_goods
        size, count = in_unit(self.tank.capacity, goods), len(self.check_hours)
        checks = times(self.check_hours) if count < 3 else tr("{count} set hours a day", count=count)
        if self.volumes.has_extras:
            total = in_unit(self.volumes.total, goods)
            return tr("The tank must hold {total}, of which {size} is for balancing.", total=total, size=size)
        return tr("Checked at {checks}, the tank must hold {size}.", checks=checks, size=size)

    def _sizes(self, goods: str) -> Iterator[Figure]:
        trial, rival = self.trial, self.hamaker_double.capacity
        risk = Figure(
            "replayed_risk", tr("Weeks with a breach"), None if trial.risk is None else Share(trial.risk),
            meaning=tr("Counted on readings that came after those on which the tank was sized."),
            remark=interval(trial) if trial.weeks else "",
        )  # fmt: skip
        change = more_or_less(f"{abs(self.capacity / rival - 1):.0%}", self.capacity > rival) if rival else ""
        capacity = Figure(
            "capacity", tr("Capacity with hindsight"), self.capacity, goods,
            meaning=tr("The range that the level turned out to have."),
            remark=tr("{change} than the double check", change=change) if self.rule and rival else "",
        )  # fmt: skip
        if self.design:
            meaning = tr("Chosen on the readings before the test, for the accepted risk.")
            yield Figure("design_capacity", tr("Balancing volume"), self.design.capacity, goods, meaning=meaning)
        yield from (risk, capacity) if self.design else (capacity, risk)
        same = tr("Over the same hours, with his forecast and no rounding.")
        double, single = tr("At 00:00 and 12:00. {same}", same=same), tr("At 08:00. {same}", same=same)
        yield Figure("hamaker_capacity", tr("Hamaker's double check"), rival, goods, meaning=double)
        yield Figure(
            "hamaker_single_capacity", tr("Hamaker's single check"), self.hamaker_single.capacity, goods, meaning=single
        )
        meaning = tr("The mean use, known with hindsight, and never changed.")
        yield Figure("constant_capacity", tr("A constant supply"), self.constant.capacity, goods, meaning=meaning)
        if self.design:
            label = tr("Target above the reserves") if self.volumes.floor else tr("Target level")
            yield Figure("design_start", label, self.design.start, goods)
        yield Figure("breach_weeks", tr("Weeks that breached"), trial.breaches)
        yield Figure("weeks", tr("Weeks tested"), trial.weeks)

    def _energy_figures(self, goods: str, currency: str) -> Iterator[Figure]:
        if not self.energy:
            return
        year, (cost, _, option) = Units("year").per_period, self.energy
        yield Figure("energy_cost", tr("Cost of pumping"), Money(cost, currency), basis=year)
        if option:
            yield Figure(
                "energy_saving", tr("Saving in the cheap hours"), Money(cost - option.cost, currency), basis=year
            )
            yield Figure("extra_volume", tr("Extra volume for the cheap hours"), self.extra_volume(option), goods)
