"""The tab for a game against the optimum."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QLineEdit, QPushButton, QSpinBox, QWidget

from engine.core.chart import Chart
from engine.core.document import Table
from engine.core.errors import InputError
from engine.core.inputs import real
from engine.core.language import tr
from engine.project.examples import examples_of
from engine.project.scenario import Scenario
from engine.teaching.game import Game, Verdict
from engine.teaching.stock_game import StockGame
from engine.teaching.tank_game import TankGame

from ..numbers import from_text, local
from ..plots.plot import Plot
from ..project.workspace import Workspace
from ..tables import TableView
from ..theme import letters
from ..views.figures import Figures
from ..widgets import ChoiceBox, Label, fault_in_words, named, row, stack, tooltip
from ..worker import Worker

GAMES: dict[str, Callable[..., Game]] = {"stock": StockGame, "tank_control": TankGame}


class PlayTab(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._came_from: Scenario | None = None
        self.game: Game | None = None
        self.choices: list[float] = []
        self._build()

    def open_on(self, shown: Scenario) -> None:
        """Go on with the game, unless the player comes from another scenario that can be played."""
        before = self.scenario.value()
        examples = (example for model in GAMES for example in examples_of(model))
        known = [*filter(None, [before]), shown, *self._workspace.project.scenarios, *examples]
        playable = [each for each in dict.fromkeys(known) if each.model in GAMES]
        fresh = shown is not self._came_from and shown in playable
        if fresh and before and before is not shown and before.name == shown.name:
            playable.remove(before)
        self.scenario.offer({each: each.label for each in playable})
        self._came_from = shown
        if fresh:
            self.scenario.set_value(shown)
        if self.scenario.value() is not before:
            self.start()

    def start(self) -> None:
        scenario, seed = self.scenario.value(), self.number.value()
        self.game, self.choices = None, []
        self._show_turn()
        self.worker.start(lambda progress: GAMES[scenario.model](scenario.parse(), scenario.unit_names, seed, progress))

    def _build(self) -> None:
        self.worker = Worker(self)
        self.scenario = ChoiceBox(tr("Scenario"), {})
        self.number = named(QSpinBox(minimum=1, maximum=10**9), tr("Game number"))
        self.number.setKeyboardTracking(False)
        self.number.setToolTip(tooltip(tr("The same number gives everyone the same demand.")))
        self.again_button, self.new_button = QPushButton(tr("Start again")), QPushButton(tr("Another game"))
        self.rules, self.sentence, self.error = Label(role="quiet"), Label(size=1.3), Label(role="error")
        self.amount, self.button = named(QLineEdit(), tr("Your choice")), QPushButton(tr("Play this turn"))
        self.amount.setFixedWidth(letters(18))
        self.figures, self.plot, self.grid = (
            Figures(),
            Plot(),
            TableView(tr("The turns so far")),
        )
        bar = row(
            Label(tr("Scenario"), wrap=False),
            self.scenario,
            Label(tr("Game number"), wrap=False),
            self.number,
            self.again_button,
            self.new_button,
            wide=1,
        )
        self._entry = row(Label(tr("Your choice"), wrap=False), self.amount, self.button, self.error, wide=3)
        layout = stack(self, bar, self.rules, self.sentence, self._entry, self.figures, row(self.plot, self.grid))
        layout.setStretch(5, 1)
        layout.setSpacing(8)
        layout.setContentsMargins(10, 10, 10, 8)
        for signal in (self.scenario.activated, self.number.valueChanged, self.again_button.clicked):
            signal.connect(lambda: self.start())
        self.new_button.clicked.connect(self.number.stepUp)
        self.amount.returnPressed.connect(self.button.click)
        self.button.clicked.connect(self._play)
        self.worker.finished.connect(self._finished)
        self.worker.progressed.connect(lambda share: self.sentence.setText(tr("Working… {share:.0%}", share=share)))
        self.worker.failed.connect(self._failed)

    def _failed(self, error: Exception) -> None:
        if isinstance(error, InputError):
            self.sentence.setText(
                tr("This scenario has a mistake. {error}", error=self.scenario.value().explain(error))
            )
        else:
            self.sentence.setText(fault_in_words(error))

    def _finished(self, answer: Game | Verdict) -> None:
        if isinstance(answer, Verdict):
            self._show_verdict(answer)
        else:
            self.game = answer
            self._show_turn()

    def _play(self) -> None:
        if not self.game:
            return
        try:
            self.choices.append(self.game.checked(self.choices, real(from_text(self.amount.text()))))
        except ValueError as error:
            self.error.setText(local(str(error)))
            return
        self._show_turn()
        if self.game.is_over(self.choices):
            self.worker.start(partial(self.game.judge, tuple(self.choices)))

    def _show_turn(self) -> None:
        game, choices = self.game, self.choices
        playing = game is not None and not game.is_over(choices)
        self.rules.setText(local(game.rules) if game else "")
        self.sentence.setText(local(game.prompt(choices)) if game and playing else tr("Working…"))
        self.plot.show_chart(game.chart(choices) if game else Chart("", "", "", []))
        self.grid.show_table(game.table(choices) if game else Table("", [], []))
        self.grid.scrollToBottom()
        self.figures.show_figures([])
        self.error.clear()
        self._entry.setVisible(playing)
        if playing and self.isVisible() and not self.scenario.hasFocus():
            self.amount.setFocus()
        self.amount.selectAll()

    def _show_verdict(self, verdict: Verdict) -> None:
        self.sentence.setText(local(verdict.in_words()))
        self.figures.show_figures(verdict.figures())
        self.plot.show_chart(verdict.chart)
        self.grid.show_table(verdict.table)
        self.new_button.setFocus()
