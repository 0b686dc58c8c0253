"""The Stock tab's answer: which sentence, which figures, which tables."""

from collections.abc import Sequence
from functools import partial
from statistics import fmean

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QWidget

from engine.core.language import phrase, tr
from engine.core.text import in_unit, more_or_less, nth_period, number, period_name
from engine.models.stock.choice import CURVES_KEPT
from engine.models.stock.derivation import derivation
from engine.models.stock.measures import Measures
from engine.models.stock.rules import is_reorder_rule
from engine.models.stock.study import Study
from engine.models.stock.view import COST_PARTS
from engine.models.stock.wording import cost_basis, level, rule_in_words, sentence

from ...forms.fields import ChoiceBox, Units
from ...forms.grid import EditableTable, RowsOnDemand
from ...forms.numbers import local
from ...theme import Label
from ..answer import AnswerPane
from ..derivation import DerivationPage
from .plots import StockPlots

_SHORTCUTS = {
    "textbook": (phrase("Textbook optimum"), phrase("The best rule if all sales came at the period's start.")),
    "safety_stock": (phrase("Safety stock + EOQ"), phrase("Normal safety stock, plus the economic order quantity.")),
}


class StockAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__()
        self.plots = StockPlots()
        self.policy, self.costs = EditableTable(tr("Policy table")), EditableTable(tr("Costs and service of each rule"))
        self.pages.addTab(self.plots, tr("&Plots"))
        self.pages.addTab(self.policy, tr("Policy &table"))
        self.pages.addTab(self.costs, tr("&Cost split"))
        self.derivation = DerivationPage()
        self.pages.addTab(self.derivation, tr("&Working"))
        self.period = ChoiceBox(tr("Period shown"), {})
        self.period.setMinimumContentsLength(12)
        self._chooser = QWidget()
        layout = QHBoxLayout(self._chooser)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(Label(tr("Show")))
        layout.addWidget(self.period)
        self.pages.setCornerWidget(self._chooser, Qt.Corner.TopRightCorner)
        self.period.activated.connect(self.show_period)
        self.study: Study | None = None
        self._units: Units = {}
        self._names: Sequence[str] = ()

    def fill(self, study: Study, units: Units, names: Sequence[str], target: bool, warnings: Sequence[str]) -> None:
        """`names` are those of the demand list's periods; `target` says that a fill rate set the shortage cost."""
        result = study.result
        self.study, self._units = study, units
        self._names = [*map(period_name, names)] if len(names) == len(result.policy) else ()
        titles = self._names or [nth_period(at + 1, units["period"]) for at in range(len(result.policy))[:CURVES_KEPT]]
        self.period.offer(dict(enumerate(titles[:CURVES_KEPT])))
        self._chooser.setVisible(len(result.policy) > 1)
        notes = [*result.notes, *warnings]
        if target:
            cost = self._money(fmean(result.inputs.shortage_cost or (0,)), 3)
            notes.insert(
                0, tr("The target is reached with a shortage cost of {cost}, which the costs here include.", cost=cost)
            )
        self.notes.show_text(local("\n".join(notes)))
        self._fill_figures(study)
        self._fill_comparisons(study)
        self._fill_policy(study)
        self.derivation.want(partial(derivation, result, units))
        self.show_period()

    def show_period(self) -> None:
        if self.study:
            period = self.period.value()
            self.sentence.setText(local(sentence(self.study.result, period, self._units["period"], self._names)))
            self.plots.draw(self.study, period, self._units, self._names)

    def _money(self, amount: float, digits: int = 4) -> str:
        return in_unit(amount, self._units["money"], digits)

    def _fill_figures(self, study: Study) -> None:
        measures, units = study.result.measures, self._units
        cost, fill = self._money(measures.expected_cost), f"{measures.fill_rate:.1%}"
        if measures.cost_margin is not None and measures.fill_rate_margin is not None:
            cost += f" ± {number(measures.cost_margin, 2)}"
            fill += f" ± {number(100 * measures.fill_rate_margin, 1)}"
        self.figures.fill(
            [
                (
                    cost,
                    tr("expected cost {basis}", basis=cost_basis(study.result, units["period"])),
                    tr("Its parts are under Cost split."),
                ),
                (fill, tr("fill rate"), tr("The share of demand that is served straight from stock.")),
                (
                    f"{fmean(measures.stockout_probability):.1%}",
                    tr("chance of running out in one {period}", period=units["period"]),
                    tr("The chance that a period ends with demand unmet."),
                ),
                (
                    number(fmean(measures.mean_stock), 3),
                    tr("{goods} in stock on average", goods=units["goods"]),
                    tr("Stock on hand."),
                ),
            ]
        )

    def _fill_comparisons(self, study: Study) -> None:
        result = study.result
        rivals: list[tuple[str, str, Measures]] = []
        for key, (policy, measures) in study.shortcuts.items():
            title, meaning = map(tr, _SHORTCUTS[key])
            rivals.append(
                (
                    title,
                    tr("{meaning} It starts: {rule}.", meaning=meaning, rule=rule_in_words(result, policy[0])),
                    measures,
                )
            )
        if result.own_rule:
            rivals.append((tr("My own rule"), tr("The rule typed in the form."), result.own_rule))
        self.comparisons.fill(
            [
                (f"{title}: {self._extra(measures, result.measures)}", self._summary(measures), meaning)
                for title, meaning, measures in rivals
            ]
        )
        columns = [result.measures, *(measures for *_, measures in rivals)]
        rows = [
            *(
                [number(part, 5) for part in parts]
                for parts in zip(*(each.cost_split for each in columns), strict=True)
            ),
            [number(each.expected_cost, 5) for each in columns],
            [f"{each.fill_rate:.2%}" for each in columns],
            [f"{fmean(each.stockout_probability):.2%}" for each in columns],
            [number(fmean(each.mean_stock)) for each in columns],
        ]
        total = tr("Total {basis}", basis=cost_basis(result, self._units["period"]))
        self.costs.cells.row_names = [
            *map(tr, COST_PARTS),
            total,
            tr("Fill rate"),
            tr("Chance of running out"),
            tr("Mean stock"),
        ]
        self.costs.cells.fill(
            [tr("Best rule"), *(title for title, *_ in rivals)], [list(map(local, row)) for row in rows]
        )

    def _extra(self, rival: Measures, best: Measures) -> str:
        extra = rival.expected_cost - best.expected_cost
        doubt = rival.cost_margin or 1e-4 * abs(best.expected_cost) + 1e-9
        if abs(extra) <= doubt:
            return tr("about the same") if rival.cost_margin else tr("the same cost")
        size = (
            f"{number(100 * abs(extra) / best.expected_cost, 2)}%"
            if best.expected_cost > doubt
            else self._money(abs(extra))
        )
        return more_or_less(size, extra > 0)

    def _summary(self, measures: Measures) -> str:
        margin = f" ± {number(measures.cost_margin, 2)}" if measures.cost_margin else ""
        return tr(
            "costs {expected_cost}{margin}, fill rate {fill_rate:.1%}",
            expected_cost=self._money(measures.expected_cost),
            margin=margin,
            fill_rate=measures.fill_rate,
        )

    def _fill_policy(self, study: Study) -> None:
        """One row for each period, or for each of its bands where the rule is not (s, S)."""
        result, measures = study.result, study.result.measures
        banded = not all(map(is_reorder_rule, result.policy))
        places = [(period, band) for period, rule in enumerate(result.policy) for band in rule or [None]]
        chances = measures.order_probability, measures.fill_rate_by_period, measures.stockout_probability

        def row(at: int) -> list[str]:
            period, band = places[at]
            levels = ["", tr("no order"), ""]
            if band:
                levels = [tr("no limit") if value == float("-inf") else level(result, value) for value in band]
            figures = [*(f"{each[period]:.1%}" for each in chances), number(measures.mean_stock[period])]
            return [local(text) for text in (*(levels if banded else levels[1:]), *figures)]

        rows = RowsOnDemand(len(places), row)
        row_names = [self._names[period] if self._names else str(period + 1) for period, _ in places]
        if result.inputs.periods is None and len(rows) == 1:
            row_names = [tr("Every {period}", period=self._units["period"])]
        levels = [tr("Stock from"), tr("Stock to")] if banded else [tr("Reorder at")]
        self.policy.cells.row_names = row_names
        self.policy.cells.fill(
            [
                *levels,
                tr("Order up to"),
                tr("Chance of an order"),
                tr("Fill rate"),
                tr("Chance of running out"),
                tr("Mean stock"),
            ],
            rows,
        )
