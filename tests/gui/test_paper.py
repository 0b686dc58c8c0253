import re

from engine.core.document import Document, Poster, Table
from gui.paper.pages import write_pdf

WIDE = Table("", ["Level", *(f"Wednesday {hour:02}:00" for hour in range(28))], [[1234.5] * 29] * 45)


def landscapes(tmp_path, document):
    """Return, for each page, whether it is wider than it is high."""
    write_pdf(tmp_path / "out.pdf", document)
    boxes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", (tmp_path / "out.pdf").read_bytes())
    return [float(width) > float(height) for width, height in boxes]


def test_a_poster_is_one_landscape_page_wherever_it_stands(qtbot, tmp_path):
    poster = Poster("North", ["Read the level.", WIDE])
    assert landscapes(tmp_path, Document("", [poster])) == [True]
    assert landscapes(tmp_path, Document("Report", ["a", poster, poster, "b"])) == [False, True, True, False]
    assert landscapes(tmp_path, Document("Report", ["a"], landscape=True)) == [True]
