"""A year in which a title did not appear leads to the name that it had then."""

import lxml.html
import pytest
from browsing import published
from support import idn, title, write

from zdbdisplay.server import create_app

RECORDS = title(
    1,
    "Hafenkalender",
    "1100 1900-1980",
    "4025 1900 - 1950; 1966 - 1980",
    f"4244 z#!{idn(2)}!--Abvz--: Schiffsalmanach",
    "4244 s#Fortgesetzt durch$tHafenjahrbuch$f1981-1999",
    *("7001 x", "4800 !009000011!<Mu 1> Stadtbibliothek", "8032 1900 - 1950; 1966 - 1980"),
)
OUTSIDE = "The title did not appear in that year."
SAID = {
    1960: [f"1960: {OUTSIDE}", "Interim title: Schiffsalmanach"],
    1990: [f"1990: {OUTSIDE}", "Successor: Hafenjahrbuch (1981–1999)"],
    1970: ["1970: complete in 1 library."],
}


@pytest.fixture
def records(tmp_path):
    return write(tmp_path / "titles.pica3", RECORDS)


@pytest.mark.parametrize("year", SAID)
def test_on_the_live_page(records, year):
    page = create_app([records], lang="en").test_client().get(f"/catalogue/titles/{idn(1)}.html?year={year}").text
    shown = lxml.html.fromstring(page).xpath("//form[@class='zdb-filter']/p[not(@hidden)]")
    assert [each.text_content() for each in shown] == SAID[year]


def test_on_the_static_page(cli, open_page, records, tmp_path):
    assert cli("export", records, "--out", tmp_path / "site", "--no-search", "--lang", "en").status == 0
    with published(tmp_path / "site") as address:
        page = open_page(f"{address}/titles/{idn(1)}.html")
        for year, said in SAID.items():
            page.get_by_label("Year or volume").fill(str(year))
            assert page.locator(".zdb-filter p:visible").all_inner_texts() == said


@pytest.mark.parametrize("year", [1960, 1990])
def test_in_the_command(cli, records, year):
    out = cli("holdings", records, "--title", idn(1), "--year", year, "--lang", "en").out
    assert out.splitlines()[1:] == [f"  {OUTSIDE}", f"  {SAID[year][1]}"]


def test_a_title_that_answers_itself_is_not_named_twice(cli, tmp_path):
    records = write(tmp_path / "both", RECORDS + title(2, "Schiffsalmanach", "1100 1951-1965"))
    assert cli("holdings", records, "--title", idn(1), "--year", 1960).out.count("Schiffsalmanach") == 1
