import pytest

from engine.core.document import Document, Table
from engine.project.export import write_table
from gui.paper.pages import write_pdf

ROWS = [["Item", "Order"], *([f"P{at}", at] for at in range(50))]


class Cancelled(Exception):
    pass


def write(path, progress):
    if path.suffix == ".pdf":
        write_pdf(path, Document("Plan", [Table("", ROWS[0], ROWS[1:])]), progress)
    else:
        write_table(path, ROWS, progress)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".pdf"])
@pytest.mark.parametrize("share", [0, 1])
def test_a_cancelled_export_leaves_the_old_file(qapp, tmp_path, suffix, share):
    path = tmp_path / f"plan{suffix}"
    path.write_bytes(b"last week")

    def cancel(done):
        if done >= share:
            raise Cancelled

    with pytest.raises(Cancelled):
        write(path, cancel)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"last week"]
