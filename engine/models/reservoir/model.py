"""The model that sizes a reservoir on a river's record."""

from ...core.language import phrase
from ...core.model import Importer, Model
from ...core.progress import Progress
from .fitting import fit_record
from .inputs import ReservoirInputs
from .solver import ReservoirResult, solve_reservoir
from .storage import deficits
from .view import reservoir_view


def capacity_needed(result: ReservoirResult, inputs: ReservoirInputs, progress: Progress) -> float:
    return float(deficits(inputs.inflows, inputs.releases).max())


MODEL = Model(
    ReservoirInputs,
    solve_reservoir,
    reservoir_view,
    capacity_needed,
    period="month",
    unit_names=("period", "goods"),
    importer=Importer(fit_record, button=phrase("&Import a record of flows…")),
)
