"""Every text is marked, is translated, and can take its values."""

import ast
import re
from string import Formatter
from xml.etree import ElementTree

import pytest

from engine import InputError
from engine.core.language import LANGUAGES, catalogue, first_known, set_language
from engine.core.processes import isolated
from engine.core.progress import silent
from engine.core.resources import TRANSLATIONS
from engine.core.text import chance, counted
from engine.project.scenario import Scenario
from resources.translations.update import ROOT, all_texts, marked, source_files

OTHERS = [code for code in LANGUAGES if code != "en"]
TREES = {path: ast.parse(path.read_text("utf-8")) for path in source_files()}
# The help of the commands, what is said when Qt cannot start, and the words that readers look for in files.
IN_ENGLISH = {"engine/cli/arguments.py", "gui/launch.py", "engine/data/headers.py", "engine/data/dates.py"}
NOT_TEXTS = {"compile", "words", "setStyleSheet", "replace", "AttributeError", "counted"}


def blanks(text):
    return {name.partition(".")[0] for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("code", OTHERS)
def test_every_text_has_a_finished_translation(code):
    assert sorted(set(all_texts()) ^ set(catalogue(code))) == [], "run ./run translate, and fill the gaps"
    assert not ElementTree.parse(TRANSLATIONS / f"{code}.ts").findall(".//translation[@type]")


@pytest.mark.parametrize("code", OTHERS)
def test_translations_keep_blanks_formulas_and_shortcuts(code):
    given = {}
    for call in (node for tree in TREES.values() for node in ast.walk(tree)):
        for text in marked(call):
            given.setdefault(text.value, set()).update(each.arg for each in call.keywords)
    for source, text in catalogue(code).items():
        if source in given:
            optional = {None: {"period", "periods", "goods"}}
            allowed = blanks(source).union(*(optional.get(name, {name}) for name in given[source]))
            assert blanks(text) <= allowed, source
            assert blanks(source) - blanks(text) <= {"period", "periods", "one", "millions", "billions"}, source
            assert source.count("&") == text.count("&"), source
        else:
            for kept in (r"\{\{.*?\}\}", r"\$\$.*?\$\$"):
                assert sorted(re.findall(kept, source)) == sorted(re.findall(kept, text)), source


def test_no_sentence_is_left_unmarked():
    def unmarked(node):
        if isinstance(node, ast.Assert) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
            return
        if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in NOT_TEXTS:
            return
        if isinstance(node, ast.Constant) and re.search(r"^[^\\<]*\b[A-Za-z]+ [a-z]{2,}\b", str(node.value)):
            yield node
        inside = (each for child in ast.iter_child_nodes(node) for each in unmarked(child))
        yield from (each for each in inside if each not in list(marked(node)))

    trees = (tree for path, tree in TREES.items() if path.relative_to(ROOT).as_posix() not in IN_ENGLISH)
    found = [node.value for tree in trees for node in unmarked(tree)]
    assert [text for text in found if "no Japanese font" not in text] == []


def test_numbers_are_counted_in_japanese():
    set_language("ja")
    assert [counted(3, "month"), counted(1, "月"), counted(2, "shift")] == ["3か月", "1か月", "2shift"]
    assert [chance(1e-4), chance(2e-7), chance(1e-9)] == ["10,000分の1", "500万分の1", "10億分の1"]


def test_the_first_known_wish_wins():
    assert [first_known(wishes) for wishes in (["de-DE", "ja_JP.UTF-8"], ["en-GB", "ja"], ["C"])] == ["ja", "en", "en"]


def test_a_helper_process_speaks_our_language():
    set_language("ja")
    with pytest.raises(InputError, match="モデル"):
        isolated(Scenario("", "", {}).solve, silent)
