"""What is special to the tab of tank control: a forecast's list of constants is drawn above its table."""

from functools import cached_property
from typing import ClassVar

from engine.core.text import WEEKDAYS
from engine.core.units import GOODS_PER_PERIOD
from engine.models.tank.control.clock import step_names
from engine.models.tank.control.forecast_sheet import profile_chart
from engine.models.tank.control.inputs import Forecast

from ..forms.editor import FormState
from ..forms.group import Group
from ..forms.lists import RepeatingField
from ..plots.plot import Plot
from .sizing import FlowTab


class ProfileField(RepeatingField):
    """One number, or a plot and a table of them whose rows are named by the clock."""

    @cached_property
    def plot(self) -> Plot:
        plot = Plot()
        plot.setFixedHeight(self.fontMetrics().height() * 9)
        self.grid.addWidget(plot, 3, 0, 1, 4)
        return plot

    def arrange(self, state: FormState) -> None:
        super().arrange(state)
        values, inputs, units = self.value(), state.inputs, state.units
        values = values if isinstance(values, list) else []
        drawn = len(values) > 1 and all(isinstance(each, int | float) and abs(each) < 1e13 for each in values)
        if drawn or "plot" in vars(self):
            self.plot.setVisible(drawn)
        if not drawn:
            return
        hour = inputs.get("first_hour", (inputs.get("check_hours") or [None])[0])
        hour = int(hour) if hour in range(24) else None
        weekday = WEEKDAYS.index(inputs["first_day"]) if inputs.get("first_day") in WEEKDAYS else None
        self.table.cells.name_rows(step_names(range(len(values)), hour, weekday, units))
        self.plot.show_chart(profile_chart("", values, hour, weekday, units, units.fill(GOODS_PER_PERIOD)))


class ControlTab(FlowTab):
    flows = ("supply.min", "supply.max", "supply.step", "supply.nominal")
    editors: ClassVar = {"forecast": lambda field: Group(Forecast, {"constant": ProfileField})}
