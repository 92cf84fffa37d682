"""Searching a catalogue, and its live site."""

import random
import sqlite3
import subprocess
import time
import unicodedata
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from pathlib import Path

import httpx
from flask.testing import FlaskClient

import zdbdisplay
from zdbdisplay.server import create_app

from . import generate
from .catalogue import catalogue, changes, serving, working_copy
from .measuring import COMMAND, cost
from .results import Result
from .throughput import RECORDS, cpu_times

_COMMONEST_WORD = "berichte"  # every generated title has it
_CLIENTS, _SECONDS = 32, 20
_REAL_FILES = ("mab/titles-400.mab", "marc/serials-198.mrc", "pica/serials-60.dat", "neighbours/hebis-serials.xml")


def _name(title: generate.Title) -> str:
    return unicodedata.normalize("NFC", title.name.replace("@", ""))


def first_places(folder: Path) -> Iterator[Result]:
    """Where several titles have one name, any of them may come first."""
    if not RECORDS.is_dir():
        return
    cost(*COMMAND, "load", folder / "real.sqlite", *(RECORDS / name for name in _REAL_FILES))
    with zdbdisplay.Catalogue(folder / "real.sqlite") as real:
        serials = list(real)
        firsts = [real.search(each.title)[0].title == each.title for each in serials]
        firsts += [real.search(each.zdb_id)[0].zdb_id == each.zdb_id for each in serials if each.zdb_id]
        firsts += [issn in real.search(issn)[0].issns for each in serials for issn in each.issns]
    details = f"{len(firsts):,} queries among {len(serials)} titles"
    yield Result("First for its own name or number: per cent", 100 * sum(firsts) / len(firsts), ">=", 98, details)


def known_items(folder: Path, count: int) -> Iterator[Result]:
    titles = list(generate.titles(count // 10))[:: count // 1000]

    def search(within: zdbdisplay.Catalogue) -> None:
        for title in titles:
            assert within.search(_name(title))[0].title == _name(title)
            assert within.search(title.idn)[0].idn == title.idn

    with (
        zdbdisplay.Catalogue(catalogue(folder, count // 10)) as small,
        zdbdisplay.Catalogue(catalogue(folder, count)) as large,
    ):
        few, many = cpu_times(partial(search, small), partial(search, large), rounds=9)
    yield Result("Known-item search at ten times the titles", many / few, "<=", 3, f"{many * 500 / len(titles):.1f} ms")


def commonest_word(folder: Path, count: int) -> Iterator[Result]:
    """The baseline has the same texts in a table with FTS5's default options, which rank faster than ours would."""
    columns = "title, other_titles, names, subjects, rest"
    with zdbdisplay.Catalogue(catalogue(folder, count)) as own, closing(sqlite3.connect(folder / "plain")) as plain:
        plain.execute("ATTACH ? AS own", [str(catalogue(folder, count))])
        plain.executescript(
            f"CREATE VIRTUAL TABLE main.plain USING fts5 ({columns}); INSERT INTO plain SELECT {columns} FROM own.words"
        )

        def ours() -> None:
            found = own.search(_COMMONEST_WORD)
            assert found.total == found.counts["form"]["print"] == count

        ranked = "SELECT rowid FROM plain WHERE plain MATCH ? ORDER BY rank LIMIT 20"
        baseline, with_counts = cpu_times(lambda: plain.execute(ranked, [_COMMONEST_WORD]).fetchall(), ours, rounds=5)
    details = f"{with_counts:.2f} against {baseline:.2f} s"
    yield Result("The commonest word with counts, against FTS5's rank", with_counts / baseline, "<=", 10, details)


def live_pages(folder: Path, count: int) -> Iterator[Result]:
    paths = [f"/catalogue/titles/{title.idn}.html" for title in generate.titles(200)][:150]  # whole families

    def visitor(titles: int) -> partial[None]:
        return partial(visit, create_app([catalogue(folder, titles)]).test_client())

    def visit(client: FlaskClient) -> None:
        assert all(client.get(path).status_code == 200 for path in paths)

    small, large = cpu_times(visitor(200), visitor(count), rounds=7)
    details = f"{large * 1000 / len(paths):.1f} ms"
    yield Result("A live title page, against 200 titles", large / small, "<=", 1.5, details)


def during_a_load(folder: Path, count: int) -> Iterator[Result]:
    """The load renames a tenth of the titles. A page is right with either name, and with the new one after the load."""
    path, delivery = working_copy(folder, count), changes(folder, count, count // 10)
    titles = list(generate.titles(count))[::10]

    def client(seed: int) -> Counter[str]:
        outcomes, chance = Counter[str](), random.Random(seed)
        with httpx.Client(base_url=address, trust_env=False, timeout=60, verify=False) as session:
            while time.monotonic() < end or load.poll() is None:
                title, is_loaded = chance.choice(titles), load.poll() is not None
                names = {f"{_name(title)} aktuell", *[_name(title)] * (not is_loaded)}
                try:
                    page = session.get(f"/catalogue/titles/{title.idn}.html").raise_for_status().text
                    hit = session.get("/search", params={"q": title.idn}).raise_for_status().json()["titles"][0]
                    shown = {page.partition("<h1>")[2].partition("</h1>")[0], hit["title"]}
                    outcomes["right" if shown <= names else "wrong"] += 2
                except httpx.HTTPError:
                    outcomes["wrong"] += 1
        return outcomes

    with serving(path) as address, ThreadPoolExecutor(_CLIENTS) as pool:
        start = time.monotonic()
        end = start + _SECONDS
        with subprocess.Popen([*COMMAND, "load", path, delivery], stdout=subprocess.DEVNULL) as load:
            outcomes = sum(pool.map(client, range(_CLIENTS)), Counter[str]())
    assert load.returncode == 0
    details = f"{outcomes.total():,} requests in {time.monotonic() - start:.0f} s"
    yield Result(f"{_CLIENTS} clients during a load: errors and wrong pages", outcomes["wrong"], "<=", 0, details)
