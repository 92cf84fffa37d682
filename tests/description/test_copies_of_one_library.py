"""A library stands once, and a copy with nothing to say has no line beside its others."""

import pytest
from support import RENDERER, copies, marc


def alma_copy(number, location):
    return [f"H52  ##{location}$8{number}00000000", f"HOL  ##$MA$8{number}00000000"]


@pytest.mark.parametrize(("code", "isil"), [("$bR1", "DE-929"), ("", "DE-929"), ("$bR2", None)])
def test_an_alma_copy_takes_the_isil_of_its_library(code, isil):
    lines = [*alma_copy(1, "$aDE-929$bR1$hZ 1"), *alma_copy(2, f"{code}$hZ 2"), "MBD  ##$MA$nLandesbibliothek"]
    assert [each["isil"] for each in copies(marc(*lines, agency="DE-605"))] == ["DE-929", isil]


def test_a_copy_with_nothing_to_say_only_names_its_library():
    full, blank, other = "852  ##$aDE-1$hZ 1", "852  ##$aDE-1", "852  ##$aDE-2"
    with_blanks, without = (marc(*lines, agency="DLC") for lines in ([blank, full, other, other], [full, other]))
    assert RENDERER.html(with_blanks) == RENDERER.html(without)
    assert "DE-2" in RENDERER.html(without)
    assert len(copies(with_blanks)) == 4


def test_a_hebis_copy_keeps_its_licence_note():
    record = (
        "003@ $0999999991\n007G $iZDB$09900001-5\n021A $aMoorbote\n209A/02 $B99$x00\n209K/02 $ad$cNur im Campusnetz"
    )
    assert "Nur im Campusnetz" in RENDERER.text(record)
