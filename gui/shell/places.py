"""The jobs of the side bar, and the tabs within each."""

from typing import NamedTuple

from engine.core.language import phrase
from engine.models import Listing
from engine.project.scenario import LISTINGS

HOME, COMPARE, LESSONS, PLAY = "home", "compare", "lessons", "play"


class Job(NamedTuple):
    title: str
    in_users_words: str


# Each has the icon of its name.
JOBS = {
    "home": Job(phrase("Home"), ""),
    "buying": Job(phrase("Buying"), phrase("Decide what to order")),
    "chains": Job(phrase("Chains"), phrase("Move goods between warehouses")),
    "tanks": Job(phrase("Tanks"), phrase("Size and steer a tank")),
    "textbook": Job(phrase("Textbook"), phrase("Work a textbook model")),
    "compare": Job(phrase("Compare"), phrase("Weigh the options")),
    "learn": Job(phrase("Learn"), phrase("Teach or learn")),
}
PLACES = {
    HOME: Listing("Home", "", "", "home"),
    **LISTINGS,
    COMPARE: Listing("Compare", "Set scenarios side by side, and see which input matters most.", "", "compare"),
    LESSONS: Listing("Lessons", "Predict, try and practise, beside the live models.", "", "learn"),
    PLAY: Listing("Play", "Order or steer turn by turn, or play the beer game.", "", "learn"),
}


def places_of(job: str) -> list[str]:
    return [key for key, place in PLACES.items() if place.job == job]
