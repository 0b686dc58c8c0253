"""What is special to the tab of tank limits: a limit can be dragged."""

from ..plots.handles import Gesture
from .base import ModelTab


class LimitsTab(ModelTab):
    def follow(self, gesture: Gesture) -> None:
        if gesture.action == "move":
            limits = {"lower": self.result.lower, "upper": self.result.upper}
            limits[list(limits)[gesture.point]] = gesture.y
            self.form.enter({key: float(f"{limit:.{self.result.digits}g}") for key, limit in limits.items()})
