"""The parts of a pasted citation."""

import pytest

from zdbdisplay.catalogue.search.citations import citation_in


@pytest.mark.parametrize(
    ("text", "volume", "year"),
    [
        ("Deichbote 39 (1989), S. 338-352", 39, 1989),
        ("Deichbote 39.1989,2", 39, 1989),
        ("Deichbote, 39. Jg., H. 2, 1989, S. 1950 ff.", 39, 1989),
        ("Deichbote XXXIX (1989/90)", 39, 1989),
        ("Deichbote. 1989;39(2):99-113. doi: 10.1000/1999.5", 39, 1989),
        ("Deichbote. 1989 Feb 15;39(6822):1860-1921.", 39, 1989),
        ("Deichbote 1989, 39, 99–113", 39, 1989),
        ("Deichbote 39, 1975 (1989)", 39, 1989),
        ("Deichbote, N.F. 39 (1989)", 39, 1989),
        ("Deichbote 1989, 3", None, 1989),
        ("Deichbote, H. 3, 1989", None, 1989),
        ("Deichbote vom 12.3.1989", None, 1989),
        ("Deichbote, 12. März 1989, S. 4", None, 1989),
        ("Deichbote, 1989-03-12", None, 1989),
        ("Deichbote, Bd. 39", 39, None),
        ("Deichbote 39: 1999-2013", 39, None),
        (
            "Roe, A., & Doe, B. J. (1989). The tides of 1962. Deichbote, 39(2), 338–352. https://doi.org/10.1/2",
            39,
            1989,
        ),
        ("Roe, Ann. “Tides.” Deichbote 39, no. 2 (Spring 1989): 99–113.", 39, 1989),
        ("Roe, Hans: Ebbe und Flut, in: Deichbote 39 (1989) 2, S. 5", 39, 1989),
        ("Roe, Hans: Ebbe und Flut. In: Deichbote", None, None),
    ],
)
def test_name_volume_and_year(text, volume, year):
    found = citation_in(text)
    assert (found.names[-1].rstrip("."), found.volume, found.year) == ("Deichbote", volume, year)


@pytest.mark.parametrize("text", ["Deichbote", "Der Monat Mai", "J. Phys. C", ""])
def test_a_mere_name_is_no_citation(text):
    assert citation_in(text) is None


def test_an_abbreviation_is_not_taken_for_authors():
    assert citation_in("J. Biol. Chem. 12 (1950)").names == ["J. Biol. Chem."]
