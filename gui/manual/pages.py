"""The manual's pages and sections. Titles, order and each tab's page all come from the files themselves."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

_FOR_DEVELOPERS = ("development.md",)
_TUTORIAL, _GLOSSARY = "tutorial", "glossary.md"
_HEADING = re.compile(r"(#{1,6}) +(.*\S)")


class Section(NamedTuple):
    """A heading, with the text up to the next one. A page's first section has its title."""

    file: str
    level: int
    heading: str
    anchor: str
    text: str


class Page(NamedTuple):
    file: str
    markdown: str
    sections: list[Section]

    @property
    def title(self) -> str:
        return self.sections[0].heading


class Manual:
    def __init__(self, folder: Path, tabs: Mapping[str, str]) -> None:
        """`tabs` gives each tab's English title by its key, in the window's order."""
        self.folder, self._tabs = folder, tabs
        found = (_read(path) for path in sorted(folder.glob("*.md")) if path.name not in _FOR_DEVELOPERS)
        self.pages = {page.file: page for page in found if page.sections}
        of_tabs = [section.file for key in tabs if (section := self.about(key))]
        tutorials = [file for file in self.pages if file.startswith(_TUTORIAL)]
        rest = sorted(self.pages, key=lambda file: file == _GLOSSARY)
        self.pages = {file: self.pages[file] for file in (*tutorials, *of_tabs, *rest)}

    def about(self, tab: str) -> Section | None:
        """Return the section that is headed by a tab's title or key, or else the one that names the tab most."""
        title = self._tabs[tab].casefold()

        def fitness(section: Section) -> tuple[bool, bool, int, int]:
            heading = section.heading.casefold()
            headed = re.sub(r"^the | tab$| \(.*", "", heading) == title or heading.endswith(f"({tab})")
            mentions = section.text.casefold().count(f"{title} tab")
            return headed, section.level == 1 and heading.startswith(title), -section.level * headed, mentions

        sections = [each for each in self._sections() if not each.file.startswith((_TUTORIAL, _GLOSSARY))]
        best = max(sections, key=fitness, default=None)
        return best if best and any(fitness(best)) else None

    def find(self, file: str, anchor: str) -> Section | None:
        """Return the section that a link leads to."""
        sections = self.pages[file].sections if file in self.pages else []
        return next((each for each in sections if anchor in ("", each.anchor)), None)

    def search(self, query: str) -> list[Section]:
        """Return the sections that hold every word: first those with the words in their heading, then as a phrase."""
        words = query.casefold().split()
        phrase = " ".join(words)

        def rank(section: Section) -> tuple[int, bool, float]:
            heading, text = section.heading.casefold(), section.text.casefold()
            density = sum(map(text.count, words)) / (len(text) + 500)
            return -sum(word in heading for word in words), phrase not in text, -density

        hits = (
            each for each in self._sections() if all(word in f"{each.heading} {each.text}".casefold() for word in words)
        )
        return sorted(hits, key=rank) if words else []

    def _sections(self) -> Iterator[Section]:
        return (section for page in self.pages.values() for section in page.sections)


def _read(path: Path) -> Page:
    markdown, fenced = path.read_text("utf-8"), False
    parts: list[tuple[int, str, list[str]]] = []
    for line in markdown.splitlines():
        fenced ^= line.lstrip().startswith("```")
        if not fenced and (heading := _HEADING.match(line)):
            parts.append((len(heading[1]), _plain(heading[2]), []))
        elif parts:
            parts[-1][2].append(line)
    sections, seen = [], Counter[str]()
    for level, title, lines in parts:
        anchor = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")  # as on a Git host, where links work too
        unique = f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1
        sections.append(Section(path.name, level, title, unique, _plain(" ".join(lines))))
    return Page(path.name, markdown, sections)


def _plain(markdown: str) -> str:
    """Return text as it is read, without the marks of links, emphasis, code and tables."""
    text = re.sub(r"!?\[([^\]]*)\]\([^)]*\)", r"\1", markdown)
    return " ".join(re.sub(r"[*`]|-{3,}", "", text).replace("|", " ").split())
