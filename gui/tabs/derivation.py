"""The page that steps backward through a recursion."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QSlider, QWidget

from engine.core.document import Derivation
from engine.core.language import tr

from ..forms.fields import named, row, stack
from ..forms.numbers import local
from ..plots.plot import Plot, plot_page
from .slow import SlowPage


class DerivationPage(SlowPage):
    def __init__(self) -> None:
        self.back_button, self.forward_button = QPushButton(tr("One step back in time")), QPushButton(tr("Undo a step"))
        self.slider = named(QSlider(Qt.Orientation.Horizontal), tr("Steps of the recursion taken"))
        self.slider.setPageStep(1)
        self.plots = [Plot(tr("The minimum")), Plot(tr("The value function")), Plot(tr("The rule"))]
        body, self._lower = QWidget(), plot_page(*self.plots[1:])
        steps = row(self.back_button, self.slider, self.forward_button, wide=1)
        layout = stack(body, steps, plot_page(self.plots[0]), self._lower)
        layout.setStretch(1, 1)
        layout.setStretch(2, 1)
        super().__init__(body)
        self.derivation: Derivation | None = None
        self.back_button.clicked.connect(lambda: self.slider.setValue(self.slider.value() + 1))
        self.forward_button.clicked.connect(lambda: self.slider.setValue(self.slider.value() - 1))
        self.slider.valueChanged.connect(lambda: self.verdict.setText(local(self._draw_stage())))

    def draw(self, answer: Derivation) -> str:
        self.derivation = answer
        self.slider.setMaximum(answer.stages - 1)
        return self._draw_stage()

    def _draw_stage(self) -> str:
        assert self.derivation
        done = self.slider.value()
        words, charts = self.derivation.stage(done)
        self._lower.setVisible(len(charts) > 1)
        for plot, chart in zip(self.plots, charts, strict=False):
            plot.show_chart(chart)
        self.back_button.setEnabled(done < self.slider.maximum())
        self.forward_button.setEnabled(done > 0)
        return f"{words} {self.derivation.note}".strip()
