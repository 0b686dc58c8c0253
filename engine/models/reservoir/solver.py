"""From a river's record and a release to the storage that it needs."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.document import Share
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import counted, in_unit, percent
from ...core.units import Units
from .dates import period_names
from .inputs import ReservoirInputs
from .storage import Service, deficits, firm_yield, pattern_of, serve, storage_for

_YIELDS = 41  # points of the curve of storage against yield


@dataclass(frozen=True)
class ReservoirResult(Result[ReservoirInputs]):
    inputs: ReservoirInputs
    deficits: Floats
    """At the start, and after each period of both runs."""
    yields: Floats
    """Mean releases of the same pattern, from none to all the inflow."""
    storages: Floats
    """What each of the `yields` needs."""
    service: Service | None
    firm_yield: float | None
    notes: tuple[str, ...]

    usual_period = "month"

    @property
    def capacity(self) -> float:
        return float(self.deficits.max())

    @property
    def critical_period(self) -> range:
        """The periods in which the reservoir goes from full to empty, counted from 0 through both runs."""
        end = int(np.argmax(self.deficits >= self.capacity * (1 - 1e-12)))
        return range(int(np.flatnonzero(self.deficits[: end + 1] == 0)[-1]), end)

    def headline(self, units: Units) -> str:
        inputs, goods = self.inputs, units.named_goods
        if not (spell := self.critical_period):
            return tr("The river meets the release in every {period}, so it needs no storage.", period=units.period)
        first, last = period_names(inputs, units, [at % len(inputs.inflow) for at in (spell[0], spell[-1])])
        need = tr(
            "The reservoir must hold {size}, for the dry spell from {first} to {last}.",
            size=in_unit(self.capacity, goods),
            first=first[:1].lower() + first[1:],
            last=last[:1].lower() + last[1:],
        )
        if not self.service:
            return need
        served = tr(
            "A storage of {storage} serves {share} of the {periods} in full, and {volume} of the volume.",
            storage=in_unit(inputs.storage or 0, goods),
            share=percent(self.service.period_share),
            periods=units.periods,
            volume=percent(self.service.volume_share),
        )
        return f"{need} {served}"

    def figures(self, units: Units) -> list[Figure]:
        inflow, release = self.inputs.inflows.mean(), self.inputs.releases.mean()
        meaning = tr("The least storage that serves every period of the record, by the sequent peak.")
        figures = [Figure("capacity", tr("Capacity"), self.capacity, units.goods, meaning=meaning)]
        if self.service:
            meaning = tr("The greatest mean release that the storage to try serves in full.")
            figures += [
                Figure("period_reliability", tr("Periods served"), Share(self.service.period_share)),
                Figure("volume_reliability", tr("Volume served"), Share(self.service.volume_share)),
                Figure("firm_yield", tr("Firm yield"), self.firm_yield, units.goods, units.per_period, meaning),
            ]
        tile = not self.service
        return [
            *figures,
            Figure(
                "critical_length", tr("Critical period"), len(self.critical_period), units.periods,
                meaning=tr("The time that the reservoir takes to go from full to empty."), tile=tile,
            ),
            Figure("draft", tr("Share of the inflow released"), Share(release / inflow if inflow else 0), tile=tile),
            Figure("mean_inflow", tr("Mean inflow"), float(inflow), units.goods, units.per_period, tile=tile),
        ]  # fmt: skip

    def details(self) -> dict[str, Any]:
        count, spell = len(self.inputs.inflow), self.critical_period
        flows = {"inflow": self.inputs.inflows, "release": self.inputs.releases}
        return {
            "critical_period": [spell[0] % count + 1, spell[-1] % count + 1] if spell else None,
            "deficit": self.deficits[count + 1 :].tolist(),
            "mass_curve": {key: np.cumsum(flow).tolist() for key, flow in flows.items()},
            "storage_yield": {"yield": self.yields.tolist(), "storage": self.storages.tolist()},
            **({"shortfall": self.service.shortfalls.tolist()} if self.service else {}),
        }


def solve_reservoir(inputs: ReservoirInputs, progress: Progress = silent) -> ReservoirResult:
    progress(0)
    inflows, releases = inputs.inflows, inputs.releases
    deficit, pattern = deficits(inflows, releases), pattern_of(releases)
    yields = np.linspace(0, inflows.mean(), _YIELDS)
    storages = np.array([storage_for(inflows, each * pattern) for each in yields])
    progress(0.5)
    service, firm = None, None
    if inputs.storage is not None:
        service, firm = serve(inflows, releases, inputs.storage), firm_yield(inflows, pattern, inputs.storage)
    return ReservoirResult(inputs, deficit, yields, storages, service, firm, tuple(_notes(inputs, deficit)))


def _notes(inputs: ReservoirInputs, deficit: Floats) -> Iterator[str]:
    count, cycle = len(inputs.inflow), len(inputs.release)
    if deficit[: count + 1].max() < deficit.max() * (1 - 1e-9):
        yield tr("The worst dry spell runs past the end of the record, and is continued with its start.")
    if count % cycle:
        yield tr(
            "The record's {periods} are no whole number of rounds of the {cycle:,} releases, so the seasons jump where "
            "it starts again.",
            periods=counted(count, "period"),
            cycle=cycle,
        )
    if inputs.releases.mean() > 0.9 * inputs.inflows.mean():
        yield tr("Over 90% of the inflow is released. The storage then depends greatly on the length of the record.")
