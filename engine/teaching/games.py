"""Which models can be played, and by which game."""

from ..core.progress import Progress
from ..models.bullwhip.inputs import BullwhipInputs
from ..project.scenario import Scenario
from .beer_game import BeerGame
from .game import Game
from .stock_game import StockGame
from .tank_game import TankGame

_AGAINST_THE_OPTIMUM = {"stock": StockGame, "tank_control": TankGame}
PLAYABLE = (*_AGAINST_THE_OPTIMUM, "bullwhip")


def start_game(scenario: Scenario, seed: int, role: int, progress: Progress) -> Game | BeerGame:
    """Return the game of a scenario. `role` is the player's stage, where there is a choice of them."""
    if scenario.model in _AGAINST_THE_OPTIMUM:
        game: Game = _AGAINST_THE_OPTIMUM[scenario.model](scenario.parse(), scenario.unit_names, seed, progress)
        return game
    return BeerGame(BullwhipInputs.parse(scenario.values), scenario.unit_names, seed, role)
