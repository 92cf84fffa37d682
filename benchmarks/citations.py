"""From a citation to its title: how often that succeeds among the real titles, and how long it takes among many."""

import statistics
import time
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from random import Random

import zdbdisplay
from zdbdisplay.facts.searchable import years_of_life
from zdbdisplay.server import create_app

from . import generate, queries
from .catalogue import catalogue, loaded
from .results import Result
from .throughput import RECORDS

_FILES = ("mab/titles-400.mab", "marc/serials-198.mrc", "pica/serials-60.dat", "neighbours/hebis-serials.xml")
_OTHER_FILES = (
    *("marc/line-separated-100.mrc", "marc/sru-10.xml", "marc/sru-holdings-20.xml", "pica/holdings-10.dat"),
    *("neighbours/k10plus-download-34.txt", "neighbours/alma-serials.xml"),
)


def _real(folder: Path) -> Path:
    return loaded(folder / "real.sqlite", *(RECORDS / name for name in _FILES))


def first_places(folder: Path) -> Iterator[Result]:
    """Where several titles have one name, any of them may come first."""
    with zdbdisplay.Catalogue(_real(folder)) as real:
        serials = list(real)
        firsts = [real.search(each.title)[0].title == each.title for each in serials]
        firsts += [real.search(each.zdb_id)[0].zdb_id == each.zdb_id for each in serials if each.zdb_id]
        firsts += [issn in real.search(issn)[0].issns for each in serials for issn in each.issns]
    details = f"{len(firsts):,} queries among {len(serials)} titles"
    yield Result("First for its own name or number: per cent", 100 * sum(firsts) / len(firsts), ">=", 98, details)


def outcomes(real: zdbdisplay.Catalogue, kind: str) -> Iterator[tuple[str, zdbdisplay.Serial, bool]]:
    """Each query, its title, and whether one of that name is among the first three hits."""
    chance = Random(1)
    for serial in real:
        if kind == "cited":
            query = queries.cited(serial.title, chance, _a_year_of(serial, chance))
        else:
            query = queries.RULES[kind](serial.title, chance)
        if query:
            yield query, serial, serial.title in [each.title for each in real.search(query, limit=3)]


def _a_year_of(serial: zdbdisplay.Serial, chance: Random) -> int:
    first, last = years_of_life(serial) or (1950, 2020)
    return chance.randint(first, max(first, min(last, 2020)))


def first_three(folder: Path) -> Iterator[Result]:
    with zdbdisplay.Catalogue(_real(folder)) as real:
        for kind in queries.RULES:
            found = [is_found for _, _, is_found in outcomes(real, kind)]
            share, target = 100 * statistics.mean(found), 95 if kind == "cited" else 90
            yield Result(f"Within the first three, {kind}: per cent", share, ">=", target, f"{len(found)} queries")


def open_urls(folder: Path) -> Iterator[Result]:
    """Each title is cited with a year: once with its name alone, and once with its ISSN too if it has one."""
    client, chance = create_app([_real(folder)]).test_client(), Random(1)

    def redirects(serials: list[zdbdisplay.Serial]) -> list[bool]:
        citations = [
            {"title": each.title, "issn": issn, "date": _a_year_of(each, chance)}
            for each in serials
            for issn in ("", *each.issns[:1])
        ]
        return [client.get("/catalogue/openurl", query_string=each).status_code == 302 for each in citations]

    with zdbdisplay.Catalogue(_real(folder)) as real:
        others = [each for name in _OTHER_FILES for each in zdbdisplay.read(RECORDS / name, on_problem=lambda _: None)]
        absent = redirects([each for each in others if each.zdb_id and not real.get(each.zdb_id)])
        present = redirects(list(real))
    name = "OpenURL redirects, for titles that are {}: per cent"
    yield Result(name.format("there"), 100 * statistics.mean(present), details=f"{len(present)} citations")
    yield Result(name.format("absent"), 100 * statistics.mean(absent), "<=", 1, f"{len(absent)} citations")


def freer_readings(folder: Path, count: int) -> Iterator[Result]:
    """The target is 20 times an exact search or 50 ms, whichever is more."""
    names = [
        unicodedata.normalize("NFC", each.name.replace("@", ""))
        for each in generate.titles(count)
        if " " in each.name and each.number % (count // 200) == 0
    ]
    chance = Random(1)
    with zdbdisplay.Catalogue(catalogue(folder, count)) as large:

        def milliseconds(query: str) -> float:
            start = time.process_time()
            large.search(query)
            return 1000 * (time.process_time() - start)

        exact = statistics.mean(map(milliseconds, names))
        for kind, rule in queries.RULES.items():
            own = [f"{name[:-4]} {name[-4:]}" if kind == "compound" else rule(name, chance) for name in names]
            times = sorted(map(milliseconds, filter(None, own)))
            details = f"the slowest {times[-1]:.0f}; exact {exact:.1f}"
            yield Result(f"A query that is {kind}: ms", statistics.mean(times), "<=", max(20 * exact, 50), details)
