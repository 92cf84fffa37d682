"""Folders and archives of records, and input that is only a part of the whole."""

import shutil

import pytest
from deliveries import collection, title
from support import idn, write

from zdbdisplay import LinkIndex


@pytest.mark.parametrize("form", ["", "zip", "tar", "gztar", "bztar", "xztar"])
def test_all_files_are_read_in_the_order_of_their_names(cli, tmp_path, form):
    files = {"a.xml": collection(title(1, "A")), "b/c": "4000 C", ".DS_Store": "\0", "Thumbs.db": "\0"}
    for name, text in files.items():
        write(tmp_path / "in" / name, text)
    source = shutil.make_archive(tmp_path / "packed", form, tmp_path / "in") if form else tmp_path / "in"
    status, out, err = cli("render", source)
    assert (status, err) == (0, "")
    assert [line for line in out.splitlines() if line.startswith("Titel")] == ["Titel: A", "Titel: C"]


@pytest.mark.parametrize("form", ["zip", "gztar"])
def test_a_cut_archive_is_an_error(cli, tmp_path, form):
    write(tmp_path / "in" / "a", collection(*(title(number, f"T{number**5}") for number in range(300))))
    whole = tmp_path / shutil.make_archive(tmp_path / "packed", form, tmp_path / "in")
    result = cli("render", write(tmp_path / "cut", whole.read_bytes()[:-500]))
    assert result.status in (1, 2)
    assert "error" in result.err


@pytest.mark.parametrize(
    "doubtful",
    [
        collection(title(1, "A"), title(2, "B"))[:-60],
        f"<a><numberOfRecords>2</numberOfRecords><record><recordData>{title(1, 'A')}</recordData></record></a>",
        f"<a><record><metadata>{title(1, 'A')}</metadata></record><resumptionToken>x</resumptionToken></a>",
    ],
    ids=["cut", "SRU", "OAI-PMH"],
)
def test_a_part_of_the_input_removes_nothing(cli, tmp_path, doubtful):
    for text in (collection(title(1, "A"), title(2, "B")), doubtful):
        source = write(tmp_path / "in", text)
        cli("index", source, "--out", tmp_path / "index")
        result = cli("export", source, "--out", tmp_path / "site", "--no-search")
    assert "--prune" in result.err
    assert f"{idn(2)}.html" in (tmp_path / "site" / "index.html").read_text("utf-8")
    assert (tmp_path / "site" / "titles" / f"{idn(2)}.html").exists()
    with LinkIndex(tmp_path / "index") as index:
        assert index([idn(2)])[idn(2)].title == "B"
