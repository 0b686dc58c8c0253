"""The manual inside the product, and the pages that it shows."""

import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QPalette
from support.user import rest, type_in

from engine.core.resources import MANUAL
from engine.teaching.lesson import shipped_lessons
from engine.teaching.questions import Version
from gui.manual.pages import Manual
from gui.manual.reader import Reader
from gui.shell.places import PLACES

SHIPPED = Manual(MANUAL, {key: place.title for key, place in PLACES.items()})


def test_every_tab_has_a_section_of_its_own():
    sections = [SHIPPED.about(key) for key in PLACES]
    assert all(sections) and len(set(sections)) == len(PLACES)
    assert [SHIPPED.about(key).file for key in ("stock", "eoq", "play")] == ["stock.md", "textbook.md", "teaching.md"]


def test_every_link_and_picture_leads_somewhere():
    broken = []
    for page in SHIPPED.pages.values():
        for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.markdown):
            file, _, anchor = target.partition("#")
            file = file or page.file
            if not (SHIPPED.find(file, anchor) if file in SHIPPED.pages else (MANUAL / file).exists()):
                broken.append((page.file, target))
    assert broken == []


def test_qt_finds_the_headings_that_the_contents_list(qtbot):
    qtbot.addWidget(reader := Reader(MANUAL))
    for page in SHIPPED.pages.values():
        reader.show_page(page)
        reader.turn_to(len(page.sections) - 1)
        assert reader.textCursor().block().text() == page.sections[-1].heading


def test_a_new_page_is_listed_and_found_with_no_list_to_edit(write, tmp_path):
    write("# Zebra\n\n## Silo (`silo`)\n\n```\n# no heading\n```\n## Notes\nOats\n## Notes\n[Rye](a.md) bins", "z.md")
    write("# About\n\nThe Mill tab grinds. Bins hold rye.", "a.md")
    write("# Start here\n\n## Silo", "tutorial-miller.md")
    write("# Checks", "development.md")
    manual = Manual(tmp_path, {"silo": "Grain store", "mill": "Mill", "oven": "Oven"})
    assert [page.title for page in manual.pages.values()] == ["Start here", "Zebra", "About"]
    assert [manual.about("silo").anchor, manual.about("mill").file, manual.about("oven")] == ["silo-silo", "a.md", None]
    assert [each.anchor for each in manual.search("RYE  bins")] == ["notes-1", "about"]


def test_f1_search_links_and_the_dark_theme(qtbot, window):
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    qtbot.keyClick(window, Qt.Key.Key_F1)
    manual = window.manual
    assert manual.isVisible() and manual.entries.currentItem().text(0) == "One item"
    assert not manual.reader.document().resource(2, QUrl("stock.png")).isNull()
    manual.reader.anchorClicked.emit(QUrl("ordering.md#shelf-life"))
    assert manual.section.heading == "Shelf life" and manual.reader.verticalScrollBar().value() > 0
    manual.back_button.click()
    assert manual.section.file == "stock.md"
    type_in(qtbot, manual.query, "zzzz")
    assert "No section" in manual.notice.text()
    type_in(qtbot, manual.query, "class codes")
    assert manual.section.heading == "Class codes" and manual.reader.extraSelections()
    window.preferences.choose_theme("dark")
    rest(qtbot, window)
    assert window.manual.isVisible() and window.manual.section.heading == "Class codes"
    assert window.manual.reader.palette().color(QPalette.ColorRole.Base).lightness() < 60


def test_the_lecturers_tutorial_gives_the_figures_that_the_reader_will_see():
    lesson = shipped_lessons()[3]
    version = Version(lesson, 1, "S1", class_code="AUTUMN")
    assert f"4. {lesson.title}" in SHIPPED.pages["tutorial-lecturer.md"].markdown
    assert list(version.drawn.values()) == pytest.approx([180, 35, 4]) and version.accepts(209)
