"""The manual's window: contents or search results on the left, and the page on the right."""

from collections.abc import Mapping

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QPushButton, QSplitter, QTreeWidget, QTreeWidgetItem, QWidget

from engine.core.language import language, retranslated, speaking, tr
from engine.core.resources import MANUAL

from ..theme import letters
from ..widgets import hidden_label, named, row, stack, styled
from .pages import Manual, Section
from .reader import Reader


class ManualWindow(QWidget):
    """It is a window of its own, so that it can stand beside the tab that it explains."""

    def __init__(self, tabs: Mapping[str, str], parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.manual, self.reader = Manual(MANUAL, tabs), Reader(MANUAL)
        self.query = named(
            QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True), tr("Search the manual")
        )
        self.entries, self.back_button = (
            named(QTreeWidget(), tr("Contents")),
            QPushButton(tr("Previous page")),
        )
        self.notice = hidden_label("quiet")
        self.section: Section | None = None
        self._listed: dict[QTreeWidgetItem, Section] = {}
        self._trail: list[tuple[Section, int]] = []
        self._lay_out()
        self.query.textChanged.connect(self._list)
        self.query.returnPressed.connect(self._next_result)
        self.entries.currentItemChanged.connect(lambda item: self.go(self._listed[item]) if item else None)
        self.reader.anchorClicked.connect(self.follow)
        self.back_button.clicked.connect(self._back)
        self.back_button.setShortcut(QKeySequence("Alt+Left"))
        QShortcut(QKeySequence("Ctrl+F"), self).activated.connect(self.begin_search)
        QShortcut(QKeySequence("Esc"), self).activated.connect(self.close)
        self._list()

    def open_at(self, section: Section | None) -> None:
        """Come to the front at a section, or else at the first page."""
        self.show()
        self.raise_()
        self.activateWindow()
        self.query.clear()
        if section := section or next(iter(self._listed.values()), None):
            self.go(section)
        self.reader.setFocus()

    def begin_search(self) -> None:
        self.query.setFocus()
        self.query.selectAll()

    def go(self, section: Section) -> None:
        if self.section and section != self.section:
            self._trail.append((self.section, self.reader.verticalScrollBar().value()))
        self._show(section)

    def follow(self, link: QUrl) -> None:
        """Go where a link leads. A web page, or a file beside the manual, opens in the program that is for it."""
        if not link.isRelative():
            QDesktopServices.openUrl(link)
        elif self.section:
            file = link.path() or self.section.file
            if section := self.manual.find(file, link.fragment()) or self.manual.find(file, ""):
                self.go(section)
            elif (path := (MANUAL / file).resolve()).exists():
                QDesktopServices.openUrl(QUrl.fromLocalFile(path))
            else:
                self.notice.show_text(tr("{name} comes only with the source code.", name=path.name))

    def _show(self, section: Section) -> None:
        page, self.section = self.manual.pages[section.file], section
        self.reader.show_page(page)
        self.reader.turn_to(page.sections.index(section), self._words().split())
        self.back_button.setEnabled(bool(self._trail))
        self._select()

    def _select(self) -> None:
        """Pick out the section on show in the list, and unfold only its page."""
        with QSignalBlocker(self.entries):
            for item, section in self._listed.items():
                item.setExpanded(self.section is not None and section.file == self.section.file)
                if section == self.section:
                    self.entries.setCurrentItem(item)

    def _back(self) -> None:
        section, scrolled = self._trail.pop()
        self._show(section)
        self.reader.verticalScrollBar().setValue(scrolled)

    def _words(self) -> str:
        """What to search for. A label of the window is found by its Japanese too."""
        with speaking("en"):
            return retranslated(self.query.text().strip())

    def _list(self) -> None:
        words, self._listed = self._words(), {}
        with QSignalBlocker(self.entries):
            self.entries.clear()
        self.entries.setRootIsDecorated(not words)
        for section in self.manual.search(words):
            title = self.manual.pages[section.file].title
            text = title if section.level == 1 else f"{title} › {section.heading}"
            self._listed[item := QTreeWidgetItem(self.entries, [text])] = section
            item.setToolTip(0, text)
        for page in () if words else self.manual.pages.values():
            self._listed[top := QTreeWidgetItem(self.entries, [page.title])] = page.sections[0]
            self._listed |= {QTreeWidgetItem(top, [each.heading]): each for each in page.sections if each.level == 2}
        english = "" if language() == "en" else tr("The manual is in English.")
        self.notice.show_text(english if self._listed else tr("No section has all these words."))
        if words and self._listed:
            self._show(next(iter(self._listed.values())))
        elif self.section:
            self._select()

    def _next_result(self) -> None:
        if self._words() and (results := list(self._listed.values())):
            self.go(results[(results.index(self.section) + 1) % len(results) if self.section in results else 0])

    def _lay_out(self) -> None:
        self.setWindowTitle(tr("Stockwright manual"))
        self.entries.setHeaderHidden(True)
        self.entries.setIndentation(letters(2.5))
        left, splitter = QWidget(), QSplitter(childrenCollapsible=False, handleWidth=5)
        column = stack(left, self.query, self.notice, styled(self.entries, "contents"), row(self.back_button))
        column.setContentsMargins(8, 8, 4, 8)
        column.setSpacing(6)
        splitter.addWidget(left)
        splitter.addWidget(self.reader)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([letters(42), letters(127)])
        stack(self, splitter)
        self.resize(
            QSize(letters(170), 46 * self.fontMetrics().height()).boundedTo(self.screen().availableSize() * 0.92)
        )
