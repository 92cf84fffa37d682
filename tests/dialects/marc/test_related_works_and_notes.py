"""Added entries, links and notes of plain MARC 21, subfield by subfield. The expected values are model-labelled."""

import pytest
from support import RENDERER, footnotes, marc, one, rows, write


def foreign(*lines):
    return marc(*lines, agency="DLC", punctuation="a")


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("700  1#$aDoe, Jane,$d1901-1980.$tTide tables.", "In Beziehung stehendes Werk: Doe, Jane: Tide tables"),
        ("711  22$aDike Congress.$tProceedings.$nPart 2.", "Enthält: Dike Congress: Proceedings. Part 2"),
        ("730  1#$aHarbour news.$pWeekend.", "In Beziehung stehendes Werk: Harbour news. Weekend"),
        ("780  00$sBulletin (Port Town)$tBulletin", "Fortsetzung von: Bulletin (Port Town)"),
        ("780  00$sLaws, etc.$tStatutes", "Fortsetzung von (Laws, etc.): Statutes"),
        ("770  0#$3v. 1-10:$tMaps", "Supplement (v. 1-10): Maps"),
        ("785  08$tTidal notes", "Zurückbenannt in: Tidal notes"),
        ("785  00$iAb 1990$tForts. ---> Bote$w(DE-605)HT1", "Ab 1990 Forts. --- > Bote"),
        ("785  00$tDarin ---> Bote ---> Post$w(DE-605)HT1", "Darin --- > Bote --- > Post"),
    ],
)
def test_a_link(line, expected):
    assert footnotes(foreign(line)) == [expected]


def test_a_bare_730_of_the_zdb_is_a_title_of_this_work():
    assert rows(marc("730  0#$aHafenpost"))["notes"] == ["Werktitel: Hafenpost"]


def test_a_775_in_another_language_is_a_language_edition():
    record = foreign("041  ##$aeng", "775  0#$tRevue$efre", "775  0#$tReview$eeng")
    assert footnotes(record) == ["Parallele Sprachausgabe: Revue", "Erscheint auch als: Review"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("505  0#$aDunes -- Dikes.", "Inhalt: Dunes -- Dikes."),
        ("505  8#$aDunes -- Dikes.", "Dunes -- Dikes."),
        ("520  1#$aA fine journal.", "Rezension: A fine journal."),
        ("520  ##$aSummary: Tides.", "Summary: Tides."),
        ("536  ##$aFunded by the Board$cG-12", "Funded by the Board ; G-12"),
        ("534  ##$pOriginal:$tTides.$x9990-1005", "Original: Tides. ISSN 9990-1005"),
    ],
)
def test_a_note(line, expected):
    assert rows(foreign(line))["notes"] == [expected]


SUBFIELDS = {
    "500": "a35",
    "501": "a5",
    "502": "abcdgo",
    "504": "ab",
    "505": "agrtu",
    "506": "abcdefgqu235",
    "507": "ab",
    "508": "a",
    "510": "abcux3",
    "511": "a",
    "513": "ab",
    "514": "abcdefghijkmuz",
    "515": "a",
    "516": "a",
    "518": "adop0123",
    "520": "abcu23",
    "521": "ab3",
    "522": "a",
    "524": "a23",
    "525": "a",
    "526": "abcdixz5",
    "530": "abcdu3",
    "532": "a3",
    "533": "abcdefmny357",
    "534": "abcefklmnoptxz3",
    "535": "abcdg3",
    "536": "abcdefgh",
    "538": "aiu35",
    "540": "abcdfgqu235",
    "541": "a",
    "542": "a",
    "544": "abcden3",
    "545": "abu",
    "546": "ab3",
    "547": "a",
    "550": "a",
    "552": "a",
    "555": "abcdu3",
    "556": "az",
    "561": "a",
    "562": "abcde35",
    "563": "a",
    "565": "abcde3",
    "567": "ab",
    "580": "a",
    "581": "az3",
    "583": "abcdefhijklnouxz235",
    "584": "ab",
    "585": "a35",
    "586": "a3",
    "588": "a5",
    **dict.fromkeys(
        ["760", "762", "765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"],
        "abcdefghijklmnopqrstuvwxyz347",
    ),
}


def test_explain_knows_every_subfield_of_the_notes_and_links(cli, tmp_path):
    lines = [f"{tag}  ##" + "".join(f"${code}Text" for code in codes) for tag, codes in SUBFIELDS.items()]
    out = cli("render", write(tmp_path / "in", foreign(*lines)), "--explain", "--lang", "en")[2]
    assert "773 $q" in out
    assert "unknown" not in out


def test_a_key_title_names_a_record_that_has_no_other():
    assert one("=LDR  00000nas a2200000 a 4500\n=222  \\0$aTides$b(Port Town)\n").title == "Tides (Port Town)"


@pytest.mark.parametrize("number", ["(OCoLC)77", "(DE-600)123-4"])
def test_no_number_of_the_record_itself_makes_a_link(number):
    (link,) = one(foreign(f"035  ##$a{number}", f"776  08$iOnline:$tTides$w{number}")).links
    assert (link.target.title, link.target.keys, link.further_keys) == ("Tides", [], ())


def test_enrich_writes_a_related_work(cli, tmp_path):
    feed = write(tmp_path / "in.mrk", foreign("710  2#$iSupplement to:$aBoard.$tReport."))
    assert "Supplement to: Board: Report" in RENDERER.text(feed.read_text())
    assert cli("enrich", feed, "--out", tmp_path / "out.mrk")[0] == 0
    assert "Supplement to: Board: Report" in (tmp_path / "out.mrk").read_text()
