"""How an answer is shown: a headline, figures, and pages of charts and tables. The tab and the report draw the same."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from .arrays import Floats
from .chart import Chart
from .document import Poster, Table
from .language import tr
from .progress import Progress
from .result import Figure
from .units import Units


class Sheet(NamedTuple):
    """What a page shows at one time."""

    charts: Sequence[Chart] = ()
    tables: Sequence[Table] = ()
    text: str = ""
    stacked: bool = False
    """Whether the charts have the same kind of x axis and stand in one column, rather than two to a row."""


class Choices(NamedTuple):
    """Sheets to pick from by name, such as one for each period. Each is drawn up when it is asked for."""

    names: Sequence[str]
    sheet: Callable[[int], Sheet]
    printed: int = 1
    """How many of them a report holds."""


class Steps(NamedTuple):
    """Sheets to step through in order, such as the stages of a recursion. A report holds the first."""

    length: int
    sheet: Callable[[int], Sheet]
    forward: str
    backward: str


Content: TypeAlias = Sheet | Choices | Steps


class Page(NamedTuple):
    title: str
    content: Content | Callable[[Progress], Content]
    """A function is called on a worker, and only once the page is seen."""
    in_report: bool = True
    handout: bool = False
    """Whether it can be printed by itself."""
    derivation: bool = False
    """Whether it is the page that shows a student how the answer is found."""
    posters: Callable[[], Sequence[Poster]] | None = None
    """Gives what stands for the page on paper, if that is not its sheets. A report holds the first."""
    own_page: bool = False
    """Whether a report keeps its text, charts and tables together, on a page of their own."""

    def resolved(self, progress: Progress) -> Content:
        return self.content(progress) if callable(self.content) else self.content


class View(NamedTuple):
    headline: str
    figures: Sequence[Figure]
    """The result's own figures, and then any that it is compared with."""
    pages: Sequence[Page]
    notes: Sequence[str] = ()
    """Doubts and warnings, which stand beside the answer."""
    details: Sequence[str] = ()
    """What completes the headline, such as a rule in words."""
    assumptions: Sequence[str] = ()


class Context(NamedTuple):
    """What a view is told besides the result."""

    units: Units
    samples: Sequence[Floats] = ()
    """The history that demand was fitted to: the amounts for each distribution of a list, or all together."""


def recursion_steps(length: int, sheet: Callable[[int], Sheet], notes: Sequence[str]) -> Steps:
    """Return the stages of a backward recursion, of which stage 0 is the last period. The notes hold for all."""

    def noted(stage: int) -> Sheet:
        own = sheet(stage)
        return own._replace(text=" ".join([own.text, *notes]))

    return Steps(length, noted, tr("One step back in time"), tr("Undo a step"))


def printed_sheets(content: Content, every: bool = False) -> Iterator[Sheet]:
    """Yield the sheets that go on paper: those for a report, or `every` one that can be picked."""
    if isinstance(content, Sheet):
        yield content
    elif isinstance(content, Steps):
        yield content.sheet(0)
    else:
        yield from map(content.sheet, range(len(content.names))[: None if every else content.printed])
