"""Brings the Qt Linguist files up to date with the source, the examples and the lessons: `./run translate`.

lupdate cannot see a field's label or a lesson's text, so all texts are gathered here and handed to it as one list.
"""

import ast
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from engine.project.examples import example_texts
from engine.teaching.lesson import shipped_lessons

ROOT = Path(__file__).resolve().parents[2]
# How many of a call's first arguments are texts.
MARKERS = {"tr": 1, "phrase": 1, "described": 3, "Listing": 2}


def source_files() -> list[Path]:
    return sorted([*ROOT.glob("engine/**/*.py"), *ROOT.glob("gui/**/*.py")])


def marked(call: ast.AST) -> Iterator[ast.Constant]:
    """The texts that this node marks, if it is such a call."""
    if isinstance(call, ast.Call) and isinstance(call.func, ast.Name):
        for argument in call.args[: MARKERS.get(call.func.id, 0)]:
            for option in (argument.body, argument.orelse) if isinstance(argument, ast.IfExp) else (argument,):
                if isinstance(option, ast.Constant):
                    yield option


def all_texts() -> list[str]:
    nodes = (node for path in source_files() for node in ast.walk(ast.parse(path.read_text("utf-8"))))
    texts = [*(str(text.value) for node in nodes for text in marked(node)), *example_texts()]
    texts += (text for lesson in shipped_lessons() for text in lesson.texts())
    return [
        text
        for text in dict.fromkeys(texts)
        if text not in ("", "%", "€", "m³", "{goods}", "{money}", "{periods}", "{per_period}")
    ]


def main() -> None:
    lupdate = Path(sys.executable).with_name("pyside6-lupdate")
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder, "texts.py")
        lines = (f'translate("Stockwright", {json.dumps(text, ensure_ascii=False)})\n' for text in all_texts())
        listing.write_text("".join(lines), "utf-8")
        files = Path(__file__).parent.glob("*.ts")
        subprocess.run([lupdate, listing, "-locations", "none", "-no-obsolete", "-ts", *files], check=True)


if __name__ == "__main__":
    main()
