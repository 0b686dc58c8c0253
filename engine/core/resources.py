"""Where the files that ship with the program lie."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
MANUAL = RESOURCES.parent / "docs"
EXAMPLES = RESOURCES / "examples"
LESSONS = RESOURCES / "lessons"
TRANSLATIONS = RESOURCES / "translations"
VOCABULARY = RESOURCES / "vocabulary.toml"
