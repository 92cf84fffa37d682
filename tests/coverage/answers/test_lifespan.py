"""The years of a title, and the titles that it had in others."""

import pytest
from asking import holds, record, with_others
from support import one

from zdbdisplay.facts.family import direct_family
from zdbdisplay.facts.lifespan import life_of, other_titles

BROKEN = "011@ $a1900$b1980\n031@ $a1900 - 1950; 1966 - 1980"


@pytest.mark.parametrize(
    ("head", "run", "expected"),
    [
        ("011@ $a1950$b1970", "1950 -", "1970y 1971n"),
        ("011@ $a1950$b197?", "1950 -", "1970y 1975? 1980n"),
        ("011@ $a1950$b1970\n031@ $a1.1949(1950) - 20.1969(1970)", "1949 -", "1949y"),
        ("011@ $a1950$b1970", "", "1949n 1960?"),
        (BROKEN, "1900 -", "1950y 1951n 1965n 1966y"),
        (BROKEN, "", "1950? 1960n"),
        (BROKEN, "1900 - 1980", "1950y 1960? 1966y"),  # it may have the volumes of the other name
        (BROKEN, "1940 - 1955", "1955y 1956n"),
        ("011@ $a1943\n031@ $a5.1943; 6.1953 -", "5.1943 - 12.1986", "1943y 1950n 1953y"),
        ("011@ $a1950\n031@ $a1950; 1952; 1954 -", "1950 - 1960", "1951n 1952y"),
        ("011@ $a1950\n031@ $a1949(1950); 1955 -", "1949 -", "1950y 1951n"),
        ("011@ $a1950\n031@ $aNachgewiesen 1950; 1960 -", "1950 -", "1955y"),
        ("011@ $a1950\n031@ $a1.1950; 2 - 4; 5.1960 -", "1950 -", "1955y"),
        ("011@ $a2008\n031@ $aNachgewiesen 2008 -", "2005 -", "2004n 2005y"),
        ("011@ $a2008\n031@ $aNachgewiesen 2008 -\n039E $bf$9017186099$YB", "2005 -", "2005n"),
        ("011@ $n2005\n031@ $a1.2005 -", "10.2018 -", "2020y"),
        ("011@ $a2019$b2019", "1.1968 - 6.1980", "1967n 1970? 2019n"),  # the date is that of the scan
    ],
)
def test_the_life_of_the_title(head, run, expected):
    holds(record(run, head=head), expected)


def test_a_year_that_one_copy_names_in_a_break_gives_no_other_a_yes():
    text = with_others("1900 -", "", "1955", head=BROKEN)
    holds(text, "1954n 1955?")
    assert life_of(one(text)).periods == [(1900, 1950), (1955, 1955), (1966, 1980)]


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ("039E $bz$9017186099$YB$H1951-1965", [("interim", [(1951, 1965)], True)]),
        ("039E $bz$9017186099$YB", [("interim", [(1951, 1965)], False)]),
        ("039E $bz$a52.1951 - 53.1952$9017186099$YB", [("interim", [(1951, 1952)], False)]),
        ("039E $bf$9017186099$YB\n039E $bs$9017186099$YB", [("interim", [(1951, 1965)], False)]),
        ("039E $bf$aFortsetzung von$tB", [("earlier", [(0, 1899)], False)]),
        ("039E $bs$9017186099$YB", [("later", [(1981, None)], False)]),
        ("039E $bs$9017186099$YB$H1981-", [("later", [(1981, None)], True)]),
        ("039C $9017186099$YB$H1951-1965", []),
    ],
)
def test_a_link_alone_tells_when_another_title_may_have_appeared(links, expected):
    serial = one(record("1900 -", head=f"{BROKEN}\n{links}"))
    others = other_titles(serial, direct_family(serial, [link.target for link in serial.links]))
    assert [(other.relation, other.periods, other.is_dated) for other in others] == expected
