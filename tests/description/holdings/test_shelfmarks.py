"""Shelfmarks, locations and comments of a copy, without codes and repeats."""

import pytest
from support import RENDERER, copies, one

from zdbdisplay.description.holdings.libraries import without_repeats


def copy(*fields):
    return copies("\n".join(["002@ $0Abvz\n021A $aProbe\n101@ $a1\n247C/01 $TDE-1", *fields]))[0]


@pytest.mark.parametrize(
    "code", ["00", "2203", "K:", "K:acq", "FMAG", "LLB_Magvl", "38-HWA, 03P", "UB 672", "H353", "UBI-HB.BL", "BBF : K"]
)
def test_a_code_is_no_location(code):
    assert copy(f"209A/01 $aZ 1$f{code}$x00")["locations"] == []


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        *((f"$f{name}", name) for name in ("Haus2", "ARCHIV", "2. OG", "Raum 12", "SM 24257", "Hauptbibliothek, K1")),
        ("$f書庫", "書庫"),
        ("$fMAG", "Magazin"),
        ("$fMAG1-2", "Magazin 1-2"),
        ("$fLS3", "Lesesaal 3"),
        ("$fStandort Nordstr. 4", "Nordstr. 4"),
        ("$fFreihand$gSRE 370", "Freihand: SRE 370"),
        ("$fFreihand$gZ 1", "Freihand"),
        ("$fLesesaal$gLS: Bio 12", "Lesesaal: Bio 12"),
        ("$fLesesaal$gHB: Bio 12", "Lesesaal: HB: Bio 12"),
    ],
)
def test_a_location_that_a_reader_can_use(typed, expected):
    assert copy("209A/01 $aZ 1$x00", f"209A/01 {typed}$x09")["locations"] == [expected]


def test_the_shelfmark_at_a_special_location_may_be_the_only_one():
    shown = copy("209A/01 $ll$x00", "209A/01 $f22$g22/Z 517$x09")
    assert (shown["shelfmarks"], shown["locations"]) == (["22/Z 517"], [])


def test_the_shelfmark_at_a_location_that_is_a_code_stays():
    shown = copy("209A/01 $aY 44$x00", "209A/01 $f1010$gbia 380$x09")
    assert (shown["shelfmarks"], shown["locations"]) == (["Y 44", "bia 380"], [])


def test_an_introduction_among_the_gaps_is_no_gap():
    shown = copy("209B/01 $a2020 -$x32", "209B/01 $a- Beil. zu$x33")
    assert (shown["run"], shown["gaps"], shown["coverage"]["is_supplement"]) == ("Beil. zu 2020 -", None, True)


@pytest.mark.parametrize(("location", "expected"), [("Romanistik", []), ("Anglistik", ["Anglistik"])])
def test_a_location_that_ends_the_name_of_the_library_is_said_once(location, expected):
    assert copy("247C/01 $aBibliothek, Standort Romanistik", f"209A/01 $f{location}$x00")["locations"] == expected


@pytest.mark.parametrize(("comment", "expected"), [("Mikrofiche", []), ("Im Lesesaal", ["Mikroform"])])
def test_a_comment_that_names_the_kind_of_microform_says_it_alone(comment, expected):
    shown = copy("209B/01 $c3a$x01", f"209B/01 $a{comment}$x34")
    assert (shown["material"], shown["comments"]) == (expected, [comment])


def test_a_copy_that_is_only_the_address_of_its_title_has_no_line_of_text():
    record = "003@ $0123\n021A $aA\n009Q $uhttps://a.example/\n203@/01 $0456\n209S/01 $uhttps://a.example/"
    assert "Besitznachweise" not in RENDERER.text(record)
    assert "Besitznachweise" in RENDERER.text(record + "?library=1")


def test_a_cancelled_order_is_no_shelfmark():
    shown = copy("209A/01 $astorniert$x08")
    assert (shown["shelfmarks"], shown["comments"]) == ([], ["storniert"])


def test_words_for_the_lack_of_a_shelfmark_are_none():
    assert copy("209A/01 $aohne Sign.$x00")["shelfmarks"] == []


def test_the_main_shelfmark_stays_though_another_ends_in_it():
    assert copy("209A/01 $aCD 17$x00", "209A/01 $aFB 15 CD 17$x01")["shelfmarks"] == ["CD 17", "FB 15 CD 17"]
    assert copy("209A/01 $aCD 17$x00", "209A/01 $aFB 15 = CD 17$x01")["shelfmarks"] == ["FB 15 = CD 17"]


def test_a_shelfmark_is_said_once():
    assert copy("209A/01 $a088 Cf 915$x00", "209A/01 $aCf 915$x01")["shelfmarks"] == ["088 Cf 915"]


@pytest.mark.parametrize(
    ("comment", "expected"),
    [
        ("*14 ; *1", []),
        ("QK-Imagenr.: 46071235", []),
        ("*1. - Im Lesesaal. -", ["Im Lesesaal."]),
        ("Beil. zu <<Der>> Bote", ["Beil. zu Der Bote"]),
        ("Standort: XY7", []),
        ("Die letzten 12 Monate sind nicht zugänglich", []),  # the wall says that
        ("Die letzten 6 Monate sind nicht zugänglich", ["Die letzten 6 Monate sind nicht zugänglich"]),
    ],
)
def test_comments(comment, expected):
    assert copy(f"209B/01 $a{comment}$x34", "231L/01 $u012")["comments"] == expected


def test_a_comment_that_only_names_the_location_is_one():
    assert copy("209B/01 $aStandort: Außenmagazin$x34")["locations"] == ["Außenmagazin"]


@pytest.mark.parametrize(
    ("lead_in", "run", "expected"),
    [
        ("- Beil. zu", "1.1950", "Beil. zu 1.1950"),
        ("N.S.", "N.S. 2.1951", "N.S. 2.1951"),
        ("", "Bestand: 1950", "1950"),
    ],
)
def test_a_run_has_no_marker_and_no_second_label(lead_in, run, expected):
    assert copy(f"209B/01 $a{lead_in}$x31", f"209B/01 $a{run}$x32")["run"] == expected


def test_the_number_of_a_location_is_no_part_of_the_shelfmark():
    assert copy("209A/01 $a!12!B geo 7$x00")["shelfmarks"] == ["B geo 7"]


@pytest.mark.parametrize(
    ("library", "fields", "is_shown"),
    [
        ("DE-1", "209A/02 $aZ 1$x00", False),
        ("DE-1", "237A/02 $aZugang im Haus", False),
        ("DE-1", "209A/02 $aZ 2$x00", True),
        ("DE-1", "209A/02 $aZ 1$ln$x00", True),
        ("DE-1", "209A/02 $aZ 1$x00\n209B/02 $a1.1990 -$x32", True),
        ("DE-1", "209A/02 $aZ 1$x00\n237A/02 $aNur der laufende Jahrgang", True),
        ("DE-2", "209A/02 $aZ 1$x00", True),
    ],
)
def test_a_copy_without_a_run_may_only_repeat_another_of_its_library(library, fields, is_shown):
    first = "247C/01 $TDE-1\n209A/01 $aZ 1$x00\n209B/01 $a1.1990 -$x32\n237A/01 $aZugang im Haus unter:"
    holdings = one(f"002@ $0Abvz\n021A $aProbe\n101@ $a1\n{first}\n247C/02 $T{library}\n{fields}").holdings
    assert len(holdings) == 2
    assert without_repeats(holdings) == list(holdings if is_shown else holdings[:1])


def test_a_parallel_count_loses_its_braces():
    assert copy("209B/01 $a1.1330{=[1911/12]} -$x32")["run"] == "1.1330=[1911/12] -"
