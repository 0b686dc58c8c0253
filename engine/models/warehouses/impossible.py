"""Why no schedule holds: which warehouse runs dry, when, by how much, and what would mend it."""

from typing import Any

from ...core.errors import InputError
from ...core.language import phrase, tr
from ...core.progress import Progress
from ...core.text import counted, number
from .advice import Mend, mends_for, most_lenient
from .chain import TOLERANCE, Chain
from .inputs import CENTRAL, REGIONAL, SHOP, WarehouseInputs
from .replay import ChainReplay, Shortage
from .wording import duration, moment


class Impossible(InputError):
    """A refusal because no schedule holds, or none is cheapest. `attempt` is the schedule that came nearest."""

    def __init__(
        self, cause: InputError, inputs: WarehouseInputs, progress: Progress, attempt: ChainReplay | None = None
    ) -> None:
        self.cause, self.attempt = cause.message, attempt
        self.mends: list[Mend] = mends_for(inputs, progress)
        mends = tr(", or ").join(mend.with_cost(inputs.time_unit) for mend in self.mends)
        message = tr("{cause} To mend it, {mends}.", cause=self.cause, mends=mends) if mends else self.cause
        super().__init__(cause.field, message)

    def as_json(self) -> dict[str, Any]:
        return super().as_json() | {
            "mends": [{"inputs": mend.changes, "average_cost": mend.cost} for mend in self.mends]
        }


def explain(inputs: WarehouseInputs, chain: Chain, progress: Progress) -> Impossible:
    if chain.curve.total <= chain.capacities[SHOP]:
        return Impossible(_dies_out(inputs, chain, chain.capacities[SHOP]), inputs, progress)
    attempt = ChainReplay(chain, most_lenient(chain))
    return Impossible(_cause(inputs, chain, attempt), inputs, progress, attempt if attempt.ends else None)


def _cause(inputs: WarehouseInputs, chain: Chain, attempt: ChainReplay) -> InputError:
    needed, stock = float(chain.curve.sold(chain.horizon_min)), sum(chain.capacities)
    if needed > stock * (1 + TOLERANCE):
        return InputError(
            "horizon_min",
            tr(
                "The three hold {stock} in all, so {shop} runs dry {moment} at the latest, at least {short} short.",
                stock=number(stock),
                short=number(needed - stock),
                shop=inputs.names[SHOP],
                moment=moment(inputs, float(chain.curve.time_of(stock))),
            ),
        )
    if attempt.shortage:
        opening = (
            "" if None not in (inputs.deliveries, inputs.interval, inputs.refill_at) else _nearest(inputs, attempt)
        )
        return InputError(_field(inputs, attempt.shortage), opening + _runs_dry(inputs, attempt.shortage))
    if not attempt.ends or needed >= chain.curve.total:
        return _dies_out(inputs, chain, float(attempt.sold[-1]) + chain.capacities[SHOP])
    message = tr(
        "{names} runs dry {moment}, {short} short of what is sold in {duration}.",
        names=inputs.names[SHOP],
        moment=moment(inputs, attempt.horizon),
        short=number(needed - attempt.sold[-1] - chain.capacities[SHOP]),
        duration=duration(inputs, chain.horizon_min),
    )
    return InputError("horizon_min", message)


def _dies_out(inputs: WarehouseInputs, chain: Chain, needed: float) -> InputError:
    if needed < chain.curve.total:
        return InputError(
            "horizon_min",
            tr("The rate dies out before {duration} are over.", duration=duration(inputs, chain.horizon_min)),
        )
    return InputError(
        "demand_rate",
        tr(
            "The rate dies out before {shop} is empty: only {total} will ever be sold, and the plan ends when {needed} "
            "are.",
            shop=inputs.names[SHOP],
            total=number(chain.curve.total),
            needed=number(needed),
        ),
    )


def _nearest(inputs: WarehouseInputs, attempt: ChainReplay) -> str:
    count, interval, _ = attempt.schedule
    return tr(
        "No schedule holds. With {deliveries} at intervals of {duration}, ",
        deliveries=counted(count, "delivery"),
        duration=duration(inputs, interval),
    )


def _runs_dry(inputs: WarehouseInputs, shortage: Shortage) -> str:
    text = {
        CENTRAL: phrase("{name} runs dry {when}, {amount} short for the refill before delivery {delivery:,}."),
        REGIONAL: phrase("{name} runs dry {when}, {amount} short for delivery {delivery:,}."),
        SHOP: phrase("{name} runs dry {when}, {amount} short before delivery {delivery:,}."),
    }[shortage.warehouse]
    name, when = inputs.names[shortage.warehouse], moment(inputs, shortage.time)
    return tr(text, name=name, when=when, amount=number(shortage.amount), delivery=shortage.delivery)


def _field(inputs: WarehouseInputs, shortage: Shortage) -> str:
    """Return the input that most likely caused it, among those that were given."""
    suspects = {
        CENTRAL: ("refill_at", "deliveries", "horizon_min", "refills"),
        REGIONAL: ("refill_at", "refills", "interval", "interval_min", "horizon_min", "interval_step"),
        SHOP: ("interval", "interval_min", "horizon_min", "interval_step"),
    }[shortage.warehouse]
    given = (
        name for name in suspects if (getattr(inputs, name) if "_min" in name else getattr(inputs, name) is not None)
    )
    return next(given, f"capacities.{shortage.warehouse}")
