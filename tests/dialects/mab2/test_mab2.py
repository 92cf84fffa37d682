"""MAB2, in its serialisations and character sets. The expected values are model-labelled."""

import json

import pytest
from serialise import MAB, mab_band
from support import RECORDS, RENDERER, footnotes, needs_real_records, one, rows, titles_and_problems, write

import zdbdisplay

LINKED = "55-3                "


@pytest.mark.parametrize("form", MAB)
@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ([f"529z{LINKED}Beil. --->‡Verein: Bote"], [("4242", "Beil. --- > Verein: Bote")]),
        (
            [f"531z{LINKED} --->‡Alt", f"532z{LINKED}1950‡Mitte"],
            [("4244", "Vorg. --- > Alt"), ("4244", "1950 --- > Mitte")],
        ),
        ([f"534z{LINKED}3=120 von‡Reihe"], [("4245", "3=120 von Reihe")]),
        (["530 Beil. zu ---> Preis: $a 5 # 3"], [("4241", "Beil. zu --- > Preis: $a 5 # 3")]),
        ([f"527z{LINKED}Online-Ausg. --->‡gnd: kiz"], [("4243", "Online-Ausg. --- > ZDB-ID 55-3")]),
        ([f"527z{LINKED}Online-Ausg. --->‡gnd: Bote"], [("4243", "Online-Ausg. --- > Bote")]),
        ([f"533z{LINKED}Köln --->‡gnd, Der @Haushalt / B: gik"], [("4244", "Köln --- > Der Haushalt / B")]),
        (
            ["431 Index", "610 Film:", "610aBonn", "610aAuch als Fiche"],
            [("4203", "Index"), ("4237", "Film: Bonn"), ("4237", "Auch als Fiche")],
        ),
    ],
)
def test_footnotes(form, fields, expected):
    found = RENDERER.data(MAB[form]([["331 Probe", *fields]]))["footnotes"]
    assert [(each["field"], each["text"]) for each in found] == expected


def test_a_title():
    fields = ["001 123-4", "016 55-3‡ZDB", "025a010000011", "036aXA-DE‡XA-AT", "050 a|a|", "052 z||||||zw||"]
    fields += ["085x\x1flB\x1faChemie", "200 Verein", "331 Bote", "335 Blatt", "359 hrsg. vom Verein", "360 B, Chemie"]
    fields += ["405 1 - 5", "410 Bonn", "412 Verlag", "418 \x1faKiel\x1fgAlt\x1fhanfangs", "425b1990", "425c1994"]
    fields += ["505 Nebent.: Der Bote", "537 intern", "542aISSN 0036-5726", "545a\x1faISSN 0036-5726 = Bote"]
    fields += ["700 |540‡ZDB", "902p  4078704-7           USA", "902f 1|Statistik", "907p  4138529-9           Chemie"]
    assert rows(mab_band(fields)) == {
        "title": ["Bote : Blatt. B, Chemie / hrsg. vom Verein"],
        "bodies": ["Verein"],
        "published": ["Bonn : Verlag", "Kiel : Alt (anfangs)"],
        "numbering": ["1 - 5", "1990-1994"],
        "form": ["Zeitung"],
        "notes": ["Nebentitel: Der Bote"],
        "numbers": ["Frühere ZDB-ID: 55-3", "ISSN: 0036-5726"],
        "subjects": ["Sachgruppen: 540 Chemie", "Schlagwörter: USA ; Statistik", "Schlagwörter: Chemie"],
        "frequency": ["wöchentlich"],
        "countries": ["Deutschland", "Österreich"],
        "zdb_id": ["123-4"],
        "idn": ["010000011"],
    }


def test_a_corrupt_link_gets_its_title_and_idn_from_the_other_records(cli, tmp_path):
    data = mab_band(["331 A", f"529z{LINKED}Beil. --->‡gnd: kio"]) + mab_band(
        ["025a010000011", "025z55-3", "200 Amt", "331 B"]
    )
    (footnote,) = json.loads(cli("render", write(tmp_path / "in", data), "--to", "json").out.splitlines()[0])[
        "footnotes"
    ]
    assert (footnote["text"], footnote["idn"]) == ("Beil. --- > Amt: B", "010000011")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (b"\x88Die\x89 B\xc9ucher \xfb \xa4", "Die Bücher ß $"),
        (b"\xd6\xc3e \xc2\xf9 8\xca ; 4\xca", "ệ ǿ 8° ; 4°"),
        (b"Ende\xc2", "Ende"),
    ],
)
def test_iso_5426(text, expected):
    assert one(mab_band(["331 #"]).encode().replace(b"#", text)).title == expected


def test_a_diskette_is_code_page_850_unless_it_declares_iso_5426():
    assert one(MAB["diskette"]([["331 ¬Die¬ Bücher"]]).encode("cp850")).title == "Die Bücher"
    assert one(MAB["diskette"]([["030 b|1dcz", "331 BÉucher"]]).encode("latin-1")).title == "Bücher"


def test_mixed_content_keeps_its_blanks():
    field = '<feld nr="331" ind=" "><ns>Der</ns> <ns>die</ns> Bote</feld>'
    assert one(f'<datei><datensatz typ="h" status="n">{field}</datensatz></datei>').title == "Der die Bote"


def test_only_live_titles_are_read():
    data = mab_band(["331 Weg"], "d") + mab_band(["331 Um"], "u") + mab_band(["200 x"], kind="l") + mab_band(["331 Da"])
    titles, problems = titles_and_problems(data)
    assert (titles, [each.severity for each in problems]) == (["Da"], ["warning", "warning"])


@needs_real_records
def test_every_real_link_and_note_is_one_footnote():
    texts = [text for serial in zdbdisplay.read(RECORDS / "mab" / "titles-400.mab") for text in footnotes(serial)]
    assert len(texts) == 1129 + 25 + 50
    assert [text for text in texts if "gnd" in text or set(text) & set("‡\ufffd\x98@")] == []


@needs_real_records
def test_band_and_xml_agree():
    band, xml = (
        list(map(RENDERER.text, zdbdisplay.read(RECORDS / "mab" / name))) for name in ("utf8-20.mab", "mabxml-20.xml")
    )
    assert (len(band), band) == (20, xml)
