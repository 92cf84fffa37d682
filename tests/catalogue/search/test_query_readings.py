"""Queries that find nothing as they stand."""

import json

import pytest
from support import idn, loaded, needs_real_records, title

from zdbdisplay import Catalogue

MATHS, AMTSBLATT = "Zeitschrift für angewandte Mathematik und Physik", "Amtsblatt"
TITLES = [
    title(1, MATHS),
    title(2, "Zeitschrift für die Geschichte der angewandten und reinen Mathematik"),
    title(3, AMTSBLATT, "3100 Landkreis Talheim"),
    title(4, "Deichbote", "1100 1900$b1930", "4025 1.1900 - 31.1930"),
    title(5, "Deichbote", "1100 1951$b1995", "4025 1.1951 - 45.1995"),
    title(6, "Das @Jahrbuch für Deichkunde"),
    title(7, "Kreisblatt für Talheim"),
    title(8, "Hafen-Zeitung"),
    title(9, "Elternbrief"),
    title(10, "Forum 2000"),
    title(11, "Forum"),
    title(12, "Science & vie"),
    title(13, "Wind and weather"),
    title(14, "Beiheft zum Deichbote", "1100 1975", "4030 Kiel"),
    title(15, "Seewart", f"4244 f#!{idn(99)}!--Abvz--: Lotsenbrief der Ostsee"),
    title(16, "Li shi", "4000 $T01$UHans%%历史研究"),
    title(17, "Aus allen Weltteilen"),
    title(18, "Z. f. Math. aktuell"),
    title(19, "Andrologie"),
]


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("readings")
    with Catalogue(loaded(folder, "".join(TITLES))) as catalogue:
        yield catalogue


@pytest.mark.parametrize(
    ("query", "first", "how"),
    [
        *(
            (each, 1, "abbreviation")
            for each in ("Z. angew. Math.", "Zs. f. angew. Math. u. Phys.", "Z Angew Math Phys")
        ),
        ("Z.angew.Math.", 1, "abbreviation"),
        ("Z. Gesch. angew. Math.", 2, "abbreviation"),
        ("Amtsbl. Landkr. Talheim", 3, "abbreviation"),
        ("Jb. Deichkd.", 6, "abbreviation"),
        ("Hafen-Ztg.", 8, "abbreviation"),
        ("Kreis-Bl. Talh.", 7, "abbreviation"),
        ("all. Weltt.", 17, "abbreviation"),
        ("Deichbote 39 (1989), S. 338-352", 5, "citation"),
        ("Deichbote 12 (1911)", 4, "citation"),
        ("Deichbote, Bd. 40", 5, "citation"),
        ("Roe, A.: Ebbe. Z. angew. Math. Phys. 3 (1952), 5-9", 1, "citation abbreviation"),
        ("Roe A, Doe B. On tides. Z Angew Math Phys. 1952;3:5-9", 1, "citation abbreviation"),
        ("Elterbrief 3 (1952)", 9, "citation spelling"),
        ("Forum 2000 3 (1995)", 10, "citation"),
        ("Forum 3 (1995)", 11, "citation"),
        *((each, 7, "compound") for each in ("Kreis Blatt", "Kreis Blatt für Talheim", "Talheim Kreis Blatt")),
        ("Amts Blatt", 3, "compound"),
        ("Weltteilen ausallen", 17, "compound"),
        *((each, 9, "spelling") for each in ("Elterbrief", "lEternbrief", "Elternbreif", "Xlternbrief")),
        ("Kreisblatt dür Talheim", 7, "spelling"),
        ("Der Elternbrief", 9, "article"),
        ("L'Elternbrief", 9, "article"),
        ("Science et vie", 12, "article"),
        *((each, 15, "link") for each in ("Lotsenbrief der Ostsee", "Lotsenbrief")),
        # These differ only in what makes no difference.
        *((each, 8, "") for each in ("Hafenzeitung", "Hafen Zeitung")),
        ("Kreis-Blatt", 7, ""),
        *((each, 12, "") for each in ("Science and vie", '"science und vie"', "Science vie")),
        ("Wind & weather", 13, ""),
        ("歷史", 16, ""),
        ("androl*", 19, ""),
    ],
)
def test_the_first_hit_and_how_it_was_found(catalogue, query, first, how):
    found = catalogue.search(query)
    assert (found[0].idn, " ".join(found.read_as.how) if found.read_as else "") == (idn(first), how)
    assert bool(catalogue.search(query, literal=True)) == (not how)


@pytest.mark.parametrize(
    ("query", "read_as", "suggestion"),
    [
        ("Deichbote 39 (1989), S. 338-352", ("Deichbote", 39, 1989), None),
        ("Forum 2000 3 (1995)", ("Forum 2000", 3, 1995), None),
        ("Elterbrief", ("Elternbrief", None, None), "Elternbrief"),
        ("Elterbrief 3 (1952)", ("Elternbrief", 3, 1952), "Elternbrief 3 (1952)"),
        ("Jb. Deichkd.", ("Jb… Deichkd…", None, None), None),
    ],
)
def test_what_it_says(catalogue, query, read_as, suggestion):
    found = catalogue.search(query)
    assert (found.read_as[:3], found.suggestion) == (read_as, suggestion)


def test_what_is_found_as_it_stands_comes_first(catalogue):
    found = catalogue.search("Z. Math.")
    assert ([each.idn for each in found], found.read_as) == ([idn(18), idn(1), idn(2)], None)


@pytest.mark.parametrize("query", ["1234-5678", "99999999 1950", "Xylophon 1950", '"Jb. Deichkd."', "tit:Deichkd"])
def test_nothing_is_made_up(catalogue, query):
    assert (list(found := catalogue.search(query)), found.read_as) == ([], None)


def test_a_filter_does_not_change_the_reading(catalogue):
    assert (list(found := catalogue.search("Forum", status="ceased")), found.read_as) == ([], None)


def test_the_command(cli, catalogue):
    hit = json.loads(cli("search", catalogue.path, "Deichbote 39 (1989)", "--to", "json", "--limit", 1).out)
    assert hit["read_as"] == {"title": "Deichbote", "volume": 39, "year": 1989, "how": ["citation"]}
    assert json.loads(cli("search", catalogue.path, "Seewart", "--to", "json").out)["read_as"] is None
    assert cli("search", catalogue.path, "Deichbote 39 (1989)").err == "gelesen als: Deichbote, Band 39, 1989\n"


@needs_real_records
def test_queries_made_by_rule_from_real_titles(tmp_path):
    from benchmarks import citations

    assert [each for each in (*citations.first_three(tmp_path), *citations.open_urls(tmp_path)) if not each.holds] == []
