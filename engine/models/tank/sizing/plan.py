"""A recommended rule with the tank that it is given in advance, replayed on later readings."""

from typing import NamedTuple

from .design import Design, Trial, design_for
from .forecaster import Forecaster
from .recommend import Training
from .replay import Replay
from .rule import Rule


class Plan(NamedTuple):
    rule: Rule
    design: Design
    replay: Replay

    @property
    def trial(self) -> Trial:
        return Trial.of(self.design, self.replay.excess[1:])


class Planner(NamedTuple):
    """Sizes the tank of any rule for one risk, on the training readings, and replays it from the hour `start`."""

    training: Training
    forecaster: Forecaster
    start: int
    risk: float

    def plan(self, rule: Rule) -> Plan:
        design = design_for(self.risk, self.training.run(rule).excess[1:], self.training.use.values.mean())
        return Plan(rule, design, self.forecaster.run(rule, self.start, self.training.pump))
