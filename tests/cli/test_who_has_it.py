"""`holdings`, and the names of libraries."""

import json

import pytest
from deliveries import copy, directory_record, successor, title, years
from support import EXAMPLES, RECORDS, idn, needs_real_records, write

from zdbdisplay import Catalogue, Renderer


@pytest.fixture
def holdings(cli, load):
    load(
        title(1, "Old", years(1950, 1969), successor(2), f"770 08$w(DE-101){idn(4)}"),
        title(2, "=New", years(1970), f"776 08$w(DE-101){idn(3)}", f"780 00$w(DE-101){idn(5)}", "022 ##$a0002-936X"),
        *(title(3, "New online", years(1972)), title(4, "Supplement", years(1950)), title(5, "Merged", years(1950))),
        copy(1, 1, "1.1950 -"),
        *(copy(2, 2, "1980 -", isil="DE-2"), copy(3, 2, "?", isil="DE-3"), copy(4, 2, "1975,3 -", isil="DE-4")),
        copy(5, 2, "21.1970 - 30.1979; 41.1990,2 -", "866 30$z[N=23]", "869 ##$y-012M"),
        *(copy(6, 3, "1972 -"), copy(7, 4, "1950 -"), copy(8, 5, "1950 -")),
    )
    return lambda *options: cli("holdings", load.path, "--lang", "en", *options)


def test_the_history_answers_too_and_the_best_come_first(holdings, load):
    found = list(map(json.loads, holdings("--title", idn(1), "--year", 1975, "--to", "json").out.splitlines()))
    assert [(each["title"], each["relation"], each["isil"], each["answer"]) for each in found] == [
        *(("=New", "later", "DE-1", "yes"), ("New online", "edition", "DE-1", "yes")),
        *(("=New", "later", "DE-4", "partly"), ("=New", "later", "DE-3", "unknown")),
        *(("Old", "self", "DE-1", "no"), ("=New", "later", "DE-2", "no")),
    ]
    with Catalogue(load.path) as catalogue:
        assert Renderer("en", catalogue).copies(catalogue.get(idn(1)), year=1975) == found


def test_text_leaves_out_no_and_says_whose_copies_they_are(holdings):
    assert holdings("--title", idn(1), "--year", 1971, "--library", "DE-1", "--library", "DE-2").out.splitlines() == [
        *("Old (1950–1969)", "  The title did not appear in that year.", "", "Successor: =New (1970–)"),
        "  yes: DE-1 | Run: 21.1970 - 30.1979; 41.1990,2 - | Missing: 23 | Without the last 12 months",
    ]


def test_today_can_be_set(holdings):
    asked = ("--title", idn(2), "--year", 2020, "--library", "DE-1", "--to", "json")
    assert ['"answer": "no"' in holdings(*asked, "--today", day).out for day in ("2020-06-01", "2025-06-01")] == [
        True,
        False,
    ]


def test_kbart(holdings):
    head, *rows = (line.split("\t") for line in holdings("--library", "DE-1", "--to", "kbart").out.splitlines())
    assert (len(head), head[24], {len(row) for row in rows}) == (26, "access_type", {26})
    assert [row[:9] + row[12:13] for row in rows if row[0].endswith(("New", "Old"))] == [
        ["'=New", "0002-936X", "", "1970", "21", "", "1971", "22", "", "P12M"],
        ["'=New", "0002-936X", "", "1973", "24", "", "1979", "30", "", "P12M"],
        ["'=New", "0002-936X", "", "1990", "41", "2", "", "", "", "P12M"],
        ["Old", "", "", "1950", "1", "", "1969", "", "", ""],
    ]
    assert holdings("--to", "kbart").status == 2
    assert "no year of theirs is certain: 1" in holdings("--library", "DE-3", "--to", "kbart").err


def test_names_come_from_the_directory_else_from_other_copies(cli, load, holdings, tmp_path):
    cli("export", load.path, "--out", tmp_path / "site", "--no-search")
    pica = f"003@ $0{idn(9)}\n021A $aOther\n101@ $a1\n247C/01 $TDE-3$aDritte UB$LBAY\n101@ $a2\n247C/01 $S2$aKurz\n"
    directory = directory_record("DE-2", "Zweite Bibliothek") + directory_record(
        "DE-4", "Vierte", shown="n", url="javascript:x"
    )
    assert (
        "2 added"
        in cli(
            "load", load.path, write(tmp_path / "a", pica), write(tmp_path / "b", f"<a>{directory}</a>"), "--lang", "en"
        ).out
    )
    found = map(json.loads, holdings("--title", idn(2), "--to", "json").out.splitlines())
    assert [[each[key] for key in ("library", "place", "region", "library_url")] for each in found][:3] == [
        ["Zweite Bibliothek", "Kiel", "Lower Saxony", "https://opac.example/"],
        ["Dritte UB", None, "Bavaria", None],
        ["Vierte", None, "Lower Saxony", None],
    ]
    cli("export", load.path, "--out", tmp_path / "site", "--no-search")
    page = (tmp_path / "site" / "titles" / f"{idn(2)}.html").read_text("utf-8")
    assert '<a href="https://opac.example/">Zweite Bibliothek</a>' in page


def test_the_home_library_comes_first(cli, load):
    load(title(1, "A"), *(copy(each, 1, isil=f"DE-{each}") for each in range(1, 13)))
    for output in ("text", "html", "json"):
        shown = cli("render", load.path, "--home-library", "de-7", "--to", output).out
        assert shown.index("DE-7") < shown.index("DE-1")


@needs_real_records
def test_the_real_directory(cli, tmp_path):
    result = cli("load", tmp_path / "catalogue", RECORDS / "services" / "oai-isil-50.xml", "--lang", "en")
    assert result.out.endswith("libraries: 50 added, 0 changed, 0 deleted\n")


def test_a_copy_that_lacks_the_year_is_not_called_unknown(cli):
    asked = ["--title", "9900003-9", "--year", 1930, "--library", "Mu 2", "--lang", "en"]
    assert cli("holdings", EXAMPLES, *asked).out.splitlines()[1:] == ["  No known copy has it."]
