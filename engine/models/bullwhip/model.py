"""The bullwhip model."""

from dataclasses import replace

from ...core.fields import RawInputs
from ...core.model import Fitted, Importer, Model
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.rates import fit_flow
from .inputs import BullwhipInputs
from .solver import ratio_of_plan, solve_bullwhip
from .view import bullwhip_view


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    fitted = fit_flow(calendar, series, {}, normal=True)
    return replace(fitted, inputs=own | {key: fitted.inputs["demand"][key] for key in ("mean", "sd")})


_IMPORTER = Importer(_fit, needs=("lead_times",))
MODEL = Model(BullwhipInputs, solve_bullwhip, bullwhip_view, ratio_of_plan, importer=_IMPORTER)
