"""KBART promises no more than `holdings` does. The expected rows are model-labelled."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import RENDERER, one

from zdbdisplay.display.holdings import kbart
from zdbdisplay.display.options import Options
from zdbdisplay.problems import ignore

TODAY = date(2026, 6, 15)
PRESENTER = Options().presenter("text")


def record(run, *more, head="002@ $0Abvz\n021A $aProbe"):
    return "\n".join([head, "101@ $a1\n247C/01 $TDE-1", f"209B/01 $a{run}$x32", *more])


def rows(text):
    serial = one(text)
    head, *lines = kbart.lines([(serial, serial.holdings)], PRESENTER, ignore)
    return [dict(zip(head.split(), line[:-1].split("\t"), strict=True)) for line in lines]


@pytest.mark.parametrize(
    ("run", "more", "expected"),
    [
        ("2000 -", "231L/01 $3002", []),
        ("2000 -", "231L/01 $s002$x00\n231L/01 $r002$x01", ["2000|||||"]),
        ("2000 -", "231L/01 $s010$x00\n231L/01 $r002$x01", ["2000||||||R2Y", "2000||||||P10Y"]),
        ("November 1990 to February 1995", "", ["1990-11|||1995-02||"]),
        ("", "231@/01 $c11$j1990$m2$k1995", ["1990-11|||1995-02||"]),
        ("v.11:no.2 (Apr. 2000) - v.18:no.3 (Aug. 2007)", "", ["2000-04|11|2|2007-08|18|3"]),
        ("1990,Herbst - 1995,Sommer", "", ["1991|||1994||"]),
        ("1.1950 - 10.1959,1; 11.1960,12 - 20.1969", "", ["1950|1||1959|10|1", "1960|11|12|1969|20|"]),
        ("1.1950 - 10.1959", "231@/01 $d1$j1950$n10$k1959", ["1950|1||1959|10|"]),
    ],
)
def test_the_stretches(run, more, expected):
    columns = [*kbart.COLUMNS[3:9], "embargo_info"]
    found = [
        "|".join(row[name] for name in columns if row[name] or name != "embargo_info")
        for row in rows(record(run, more))
    ]
    assert found == expected


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("002@ $0Abvz\n005A $09990-103X\n005P $So$09990-1048\n021A $aHafen", ["Hafen", "9990-103X", "9990-1048", "P"]),
        ("002@ $0Obvz\n009Q $uhttps://example.org/$zLF\n021A $aHafen", ["Hafen", "", "", "F"]),
        ("002@ $0Obvz\n009Q $uhttps://example.org/$zKW\n021A $aHafen", ["Hafen", "", "", "P"]),
        ("002@ $0Abvz\n021A $aJahresbericht\n029A $aHafenamt", ["Jahresbericht / Hafenamt", "", "", "P"]),
    ],
)
def test_the_title(head, expected):
    (row,) = rows(record("1990 -", head=head))
    assert [row[name] for name in (*kbart.COLUMNS[:3], "access_type")] == expected


def covers(row, year):
    first, last = (
        int(row[f"date_{end}_issue_online"][:4] or default) for end, default in (("first", 0), ("last", 2026))
    )
    for wall in filter(None, row["embargo_info"].split(";")):
        months = int(wall[1:-1]) * (12 if wall[-1] == "Y" else 1)
        edge = TODAY.year * 12 + (12 if wall[-1] == "Y" else TODAY.month) - months  # the first month of the newest
        first, last = (max(first, edge // 12), last) if wall[0] == "R" else (first, min(last, (edge - 1) // 12))
    return first <= year <= last


POINTS = st.builds(
    "{0}.{1}{2}".format, st.integers(1, 30), st.integers(2005, 2026), st.sampled_from(["", ",3", ",Mai", "/27"])
)
BLOCKS = st.one_of(POINTS, POINTS.map("{} -".format), st.builds("{} - {}".format, POINTS, POINTS))
WALLS = st.builds("231L/01 ${}{:03}$x0{}".format, st.sampled_from("rs37tu"), st.integers(1, 14), st.integers(0, 1))
GAPS = st.builds("209B/01 $a[N={}]$x33".format, st.one_of(st.integers(1, 30), st.integers(2005, 2026)))


@given(st.lists(BLOCKS, max_size=3), st.lists(st.one_of(WALLS, GAPS), max_size=3))
def test_no_row_covers_a_year_that_the_library_lacks(blocks, more):
    text = record("; ".join(blocks), *more)
    found, serial = rows(text), one(text)
    lacked = [
        year for year in range(2000, 2027) if RENDERER.copies(serial, year=year, today=TODAY)[0]["answer"] == "no"
    ]
    assert [year for year in lacked for row in found if covers(row, year)] == []


@pytest.mark.parametrize(("title", "cell"), [('"Der Bote" am Rhein', '"Der Bote" am Rhein'), ('"=1+1"', '\'"=1+1"')])
def test_only_what_a_spreadsheet_would_run_is_marked(title, cell):
    assert rows(record("1.1950 -", head=f"002@ $0Abvz\n021A $a{title}"))[0]["publication_title"] == cell
