"""Which changes of the software make a catalogue upgrade."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest
from deliveries import copy, state, title
from support import EXAMPLES, ROOT, write

import zdbdisplay
from zdbdisplay.catalogue import code_version
from zdbdisplay.catalogue.loading.derived_tables import Deriver

PACKAGE = Path(zdbdisplay.__file__).parent
SOURCES = {
    "catalogue/loading/derived_tables.py": "from ... import processes\nfrom .. import filing\nfrom ...zdb import TAG",
    "catalogue/filing.py": "from ..zdb.text import fold\n",
    "zdb/__init__.py": "TAG = '021A'\n",
    "zdb/text.py": "class Odd(Exception):\n    pass\ndef fold(text, n=0):\n    return f'{text[n:]!r:>{n}}' + 'ä b'\n",
    "processes.py": "A = 1\n",
    "catalogue/catalogue.py": "from . import filing\n",
}
REWORDED = '''"""About text."""


class Odd(Exception):
    """Nothing more."""


def fold(
    text,
    n=0,
):
    """A docstring."""
    return f"{text[n:]!r:>{n}}" + (  # a comment
        "\\xe4 "
        "b"
    )
'''


def hash_with(folder, changes):
    for name, text in (SOURCES | changes).items():
        write(folder / name, text)
    return code_version.code_hash(folder)


@pytest.mark.parametrize(
    ("name", "text", "counts"),
    [
        ("zdb/text.py", REWORDED, False),
        ("zdb/text.py", REWORDED.replace("\n", "\r\n"), False),
        ("catalogue/catalogue.py", "A = 2", False),
        ("processes.py", "A = 2", False),
        ("zdb/text.py", REWORDED.replace("n=0", "n=None"), True),
        ("zdb/text.py", REWORDED.replace("n=0", "n=False"), True),
        ("zdb/text.py", REWORDED.replace("[n:]", "[:n]"), True),
        ("zdb/text.py", REWORDED.replace('"b"', '" b"'), True),
        ("zdb/__init__.py", "TAG = '021B'", True),
    ],
    ids=range(9),
)
def test_only_the_code_that_makes_the_tables_counts(tmp_path, name, text, counts):
    assert (hash_with(tmp_path / "before", {}) != hash_with(tmp_path / "after", {name: text})) == counts


def test_each_version_of_python_gives_this_hash(tmp_path):
    assert hash_with(tmp_path, {})[:16] == "734608ae2105e073"


def test_all_code_that_runs_while_titles_are_prepared_is_counted(cli, tmp_path, monkeypatch):
    files, run = set(), Deriver.run

    def watched(self, progress):
        sys.setprofile(lambda frame, event, argument: files.add(Path(frame.f_code.co_filename)))
        try:
            run(self, lambda total: int)
        finally:
            sys.setprofile(None)

    monkeypatch.setattr(Deriver, "run", watched)
    for name in (EXAMPLES, ROOT / "examples" / "holdings.mrk", ROOT / "examples" / "libraries.pp"):
        assert cli("load", tmp_path / "new", name).status == 0
    ran = {path.relative_to(PACKAGE).as_posix() for path in files if path.is_relative_to(PACKAGE)}
    assert "description/describe.py" in ran
    assert ran - code_version.modules(PACKAGE).keys() <= {"catalogue/loading/load.py", "jobs.py", "problems.py"}


def test_a_release_with_other_comments_prepares_nothing_anew(cli, load, monkeypatch):
    load(title(1, "A"), copy(1, 1))
    monkeypatch.setattr(code_version, "_text_hash", lambda: "other")
    monkeypatch.setattr(Deriver, "run", None)
    assert state(load.path) == {"A": ["1990 -"]}
    assert cli("upgrade", load.path, "--lang", "en") == (0, "the catalogue needs no upgrade\n", "")
    monkeypatch.setattr(code_version, "code_hash", None)  # from now on, the quick hash is enough
    assert state(load.path) == {"A": ["1990 -"]}


def test_a_release_with_other_code_does(cli, load, monkeypatch):
    load(title(1, "A"))
    with closing(sqlite3.connect(load.path)) as database, database:
        database.execute("DELETE FROM serials")
    monkeypatch.setattr(code_version, "_text_hash", lambda: "other")
    monkeypatch.setattr(code_version, "code_hash", lambda package: "other")
    assert cli("upgrade", load.path, "--lang", "en") == (0, "the catalogue is upgraded\n", "")
    assert state(load.path) == {"A": []}
