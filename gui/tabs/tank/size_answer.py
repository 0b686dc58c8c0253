"""The Tank size tab's answer."""

import numpy as np

from engine.core.language import tr
from engine.core.text import number
from engine.models.tank.sizing.study import BREACH_SHARES, CHECK_COUNTS, Study

from ...forms.fields import Units
from ...forms.numbers import local
from ...plots.plot import Plot, plot_page
from ...theme import Label
from ..answer import AnswerPane


class SizeAnswer(AnswerPane):
    def __init__(self) -> None:
        super().__init__()
        self.rule = Label()
        self.add_to_head(self.rule)
        self.level = Plot(tr("The level"))
        self.spread = Plot(tr("Where the level lay"))
        self.day = Plot(tr("The mean day"))
        self.split, self.checks = Plot(tr("What the capacity is for")), Plot(tr("Capacity against checks a day"))
        self.breaches = Plot(tr("Capacity against hours in breach"))
        self.pages.addTab(plot_page(self.level, self.spread, self.day), tr("&The level"))
        self.pages.addTab(plot_page(self.split, self.checks, self.breaches), tr("Ca&pacity"))
        self.study: Study | None = None

    def fill(self, study: Study, units: Units) -> None:
        self.study, result, goods = study, study.result, units["goods"]
        self.sentence.setText(local(result.summary(units)))
        self.rule.show_text(local(result.rule.in_words()) if result.rule else "")
        same = tr("Over the same hours, with his forecast and no rounding.")
        own = tr("The supply changed {supply_changes:,} times.", supply_changes=result.replay.supply_changes)
        figures = (
            (result.replay, tr("with the recommended rule") if result.rule else tr("with this rule"), own),
            (result.hamaker_double, tr("Hamaker's double check"), tr("At 00:00 and 12:00. {same}", same=same)),
            (result.hamaker_single, tr("Hamaker's single check"), tr("At 08:00. {same}", same=same)),
            (result.constant, tr("a constant supply"), tr("The mean use, known with hindsight, and never changed.")),
        )
        self.figures.fill([(f"{number(run.capacity)} {goods}", *words) for run, *words in figures])  # type: ignore[misc]
        self.notes.show_text(local(" ".join(result.notes)))
        self._draw_level(study, goods)
        self._draw_capacity(study, goods)

    def _draw_level(self, study: Study, goods: str) -> None:
        run, plot = study.result.replay, self.level
        days = np.arange(len(run.excess)) / 24
        plot.begin(
            tr("Days from {checks:%Y-%m-%d}", checks=run.use.time(int(run.checks[0]))),
            tr("Excess ({goods})", goods=goods),
        )
        plot.line(tr("Hamaker's double check"), days, study.result.hamaker_double.excess, "second", width=1)
        plot.line(tr("This rule"), days, run.excess, "main", width=1)
        for at, extreme in enumerate((run.excess.min(), run.excess.max())):
            plot.line(tr("Its capacity") if at else "", days[[0, -1]], [extreme] * 2, "quiet", dashed=True, width=1)
        plot.end()

        counts, edges = np.histogram(run.excess, 40)
        self.spread.begin(tr("Excess ({goods})", goods=goods), tr("% of hours"))
        self.spread.bars("", edges, 100 * counts / counts.sum(), "main")
        self.spread.points("", edges[[0, -1]], [0, 0], "second")
        self.spread.end()

        hours, day = list(study.result.check_hours), run.use.mean_day
        self.day.begin(
            tr("Hour of the day"), tr("{goods} an hour", goods=goods), [(hour, str(hour)) for hour in range(0, 25, 6)]
        )
        self.day.bars(tr("Use"), np.arange(25), day, "main")
        self.day.line("", np.arange(25).repeat(2)[1:-1], day.repeat(2), "main", width=1)
        self.day.points(tr("Check"), hours, day[hours], "second")
        self.day.end()

    def _draw_capacity(self, study: Study, goods: str) -> None:
        result, plot = study.result, self.split
        runs = {
            tr("This rule"): result.replay,
            tr("Double check"): result.hamaker_double,
            tr("Single check"): result.hamaker_single,
        }
        plot.begin("", goods, list(enumerate(runs)))
        edges = np.add.outer(range(len(runs)), [-0.3, -0.3, 0.3, 0.3]).ravel()
        tops = np.outer([run.capacity for run in runs.values()], [0, 1, 1, 0]).ravel()
        swing = np.minimum(tops, result.daily_swing)
        plot.band(
            local(tr("The daily swing under a level supply, {daily_swing}", daily_swing=number(result.daily_swing))),
            edges,
            0 * tops,
            swing,
            "main",
        )
        plot.band(tr("The rest: errors of the forecast"), edges, swing, tops, "second")
        plot.points(
            tr("Range at the checks alone"), range(len(runs)), [run.check_range for run in runs.values()], "third"
        )
        plot.end()

        self.checks.begin(tr("Checks a day"), goods)
        self.checks.line(tr("Hamaker's rule"), CHECK_COUNTS, study.hamaker_by_checks, "second", width=1)
        self.checks.line(tr("This rule"), CHECK_COUNTS, study.by_checks, "main")
        self.checks.points("", CHECK_COUNTS, study.by_checks, "main")
        self.checks.end()

        self.breaches.begin(tr("% of hours allowed outside the tank"), goods)
        self.breaches.line("", 100 * BREACH_SHARES, study.by_breaches, "main")
        self.breaches.points("", 100 * BREACH_SHARES, study.by_breaches, "main")
        self.breaches.end()
