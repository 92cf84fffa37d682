"""hebis, bare and in its harvester's wrapper."""

import json

import pytest
from support import RENDERER, copies, footnotes, one, rows, titles_and_problems, write

TITLE = "003@ $0887000118\n021A $aProbe\n"
COPY = "203@/01 $0887000193\n247C/01 $9887000207$aBibliothek$bMu 1$hDE-9901$dHES$eld\n"


def wrapped(number, *fields, items=()):
    def datafields(fields):
        return "".join(
            f'<datafield tag="{tag}"><subfield code="{code}">{text}</subfield></datafield>'
            for tag, code, text in fields
        )

    inner = datafields([("003@", "0", number), *fields]) + "".join(f"<item>{datafields(each)}</item>" for each in items)
    raw = "<rawrecord><record><leader>x</leader></record></rawrecord>"
    return f"<record><status>upsert</status><hrid>{number}</hrid><metadata>{inner}</metadata>{raw}</record>"


@pytest.mark.parametrize("sign", [COPY, "007G $iZDB$0123-4\n", "003O $aOCoLC$01\n", "209E/01 $a1990$x02\n"])
def test_its_numbers_are_no_idns(sign):
    record = f"{TITLE}039E $bf$9887000126$8Alt\n{sign}"
    assert (one(record).idn, "idn=" in RENDERER.html(record)) == (None, False)


def test_borrowed_and_former_numbers_are_not_the_titles_own():
    series = one(f"{TITLE}006L $iDNB$0013073834\n006Z $0123-4s\n007G $iZDB$0123-4\n{COPY}")
    assert (series.idn, series.zdb_id) == (None, None)
    assert rows(f"{TITLE}006L $iZDB$055-3\n006Z $0123-4\n{COPY}")["numbers"] == ["Frühere ZDB-ID: 55-3"]


def test_a_copy():
    lines = "209A/01 $aR@ZTG 9$f019$x00\n209B/01 $aBASIS$x32\n209G/01 $aMagazin$x01\n220B/01 $asecret\n"
    lines += "209E/01 $aN.F.$x01\n209E/01 $a2.1951 -$x02\n209E/01 $a[N=3]$x03\n209E/01 $aTheke$x04\n208@/01 $bl\n"
    (copy,) = copies(TITLE + COPY + lines)
    assert (copy["library"], copy["isil"], copy["sigel"]) == ("Bibliothek", "DE-9901", "Mu 1")
    assert (copy["shelfmarks"], copy["locations"], copy["comments"]) == (["RZTG 9"], ["Magazin"], ["Theke"])
    assert (copy["run"], copy["gaps"], copy["interlibrary_loan"]) == ("N.F. 2.1951 -", "[N=3]", "Ausleihe und Kopie")


def test_an_expansion_loses_its_imprint():
    link = "039D $iErscheint auch als$9887000126$8Blatt / Verein. - Bonn : Verlag, 1990-. - Bände. - ISSN 0036-5726\n"
    assert footnotes(TITLE + link + COPY) == ["Erscheint auch als: Blatt. ISSN: 0036-5726"]


def test_the_wrapper():
    title = wrapped("887000118", ("021A", "a", "Probe"), items=[[("209A", "a", "Z 1")], [("209A", "a", "Z 2")]])
    data = f"<collection><record><status>deleted</status><hrid>1</hrid></record>{title}</collection>"
    assert [each.message for each in titles_and_problems(data)[1]] == ["1 deleted record skipped"]
    assert (one(data).idn, [each["shelfmarks"] for each in copies(one(data))]) == (None, [["Z 1"], ["Z 2"]])


def test_a_link_does_not_reach_the_same_number_in_k10plus(cli, tmp_path):
    linking = f"{TITLE}039E $bf$9887000126\n{COPY}\n"
    other = "003@ $0887000126\n003S $01\n007G $iZDB$0123-4\n021A $aFremd\n"
    for records, text in ((other, "PPN 887000126"), (f"003@ $0887000126\n021A $aAlt\n{COPY}", "Alt")):
        out = cli("render", write(tmp_path / "in", linking + records), "--to", "json").out
        assert json.loads(out.splitlines()[0])["footnotes"][0]["text"] == f"Vorg. --- > {text}"
