"""What is special to the stock model's tab: the editor for the time of sale."""

from typing import ClassVar

from .base import ModelTab
from .pattern import PatternEditor


class StockTab(ModelTab):
    editors: ClassVar = {"pattern": PatternEditor}
