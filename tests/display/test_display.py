"""The title display as a whole."""

import json

import lxml.html
import pytest
from support import EXAMPLES, RENDERER, ROOT, one, rows

import zdbdisplay
from zdbdisplay import Renderer


def test_the_first_example_of_2013_gives_its_four_lines():
    assert RENDERER.text((ROOT / "examples" / "zukunft-berlin.pica3").read_bytes()).splitlines() == [
        "Titel: Zukunft Berlin",
        "Erschienen: Hamburg",
        "Erscheinungsverlauf: H. 1.1994; damit Ersch. eingest.",
        "Weitere Titelhinweise: Beil. --- > Service Berlin",
    ]


def test_rows_have_their_own_order():
    record = """0100 010000011\n0500 Abvz\n1500 /1ger\n1700 /1XA-DE\n1800 m\n2010 0036-5726*\n2110 123-4
3000 Kraus, Karl\n3100 Verein\n4000 Alpha\n4020 Ausg. A\n4025 1.1990\n4030 Bonn\n4060 Online-Ressource
4085 =u https://example.org/\n4201 Note\n4242 {B}\n4244 f#{C}\n5080 020"""
    assert [row["label"] for row in RENDERER.data(record)["rows"]] == [
        *("Titel", "Person", "Körperschaft", "Ausgabe", "Erschienen", "Erscheinungsverlauf", "Online-Zugang"),
        *("Anmerkungen", "Frühere/spätere Titel", "Weitere Titelhinweise", "Standardnummern", "Sacherschließung"),
        *("Umfang", "Erscheinungsweise", "Sprache", "Land", "ZDB-ID", "IDN"),
    ]


@pytest.mark.parametrize(
    ("record", "key", "expected"),
    [
        ("1100 1994-1996\n4000 A", "numbering", ["1994-1996"]),
        ("1100 1994\n4000 A", "numbering", ["1994-"]),
        ("1100 1994$b1999\n4025 1 - 5", "numbering", ["1 - 5", "1994-1999"]),
        ("1100 1994\n4025 1 - 5; damit Ersch. eingest.", "numbering", ["1 - 5; damit Ersch. eingest.", "1994-?"]),
        ("1100 0000$b1999", "numbering", ["-1999"]),
        ("0500 Edxz\n0600 zt", "form", ["Zeitung", "Schriftenreihe", "Mikroform"]),
        ("4000 A / Amt\n4005 *B*C : d / Abteilung", "title", ["A. B, C : d / Amt ; Abteilung"]),
        ("4085 =u https://example.org/?id=3", "online", ["https://example.org/?id=3"]),
        ("4085 =u https://example.org/=A 1=x H", "online", ["https://example.org/ (Verlag)"]),
        ("2005 0036-5726*Scena$pexi$d1990", "numbers", ["ISSN: 0036-5726 = Scena"]),
        ("1500 /1sla/1cnr", "languages", ["Slawische Sprachen", "Montenegrin"]),
        ("1700 /1XA-CSHH/1XA-YUCS", "countries", ["Tschechoslowakei", "Jugoslawien"]),
        ("5056 12,2\n5080 590;Y\n5450 [sbb]012000*zs", "subjects", ["Sachgruppen: 590 Tiere (Zoologie)"]),
        (
            "5100 Bonn$zRegion\n5101 Bau\n5110 Kunst",
            "subjects",
            ["Schlagwörter: Bonn / Region ; Bau", "Schlagwörter: Kunst"],
        ),
        (
            "2006 EUR 3\n3260 Nebenbei\n4201 Notiz\n4237 Film # Bonn\n4203 Index",
            "notes",
            ["Film: Bonn", "Index", "Notiz", "Weiterer Titel: Nebenbei", "Bezugsbedingungen: EUR 3"],
        ),
        ("1100 1994\n4025 1.1994 -", "numbering", ["1.1994 -"]),
        ("4000 Die @Welt {der Frau", "title", ["Die Welt der Frau"]),
        ("021A $a<<Die>> Welt", "title", ["Die Welt"]),
        ("4000 Kunst @ Schule {intern}", "title", ["Kunst @ Schule {intern}"]),
        ("4000 Bericht // Verein", "title", ["Bericht / Verein"]),
        ("3100 Bonn / Rat <Stadt>", "bodies", ["Bonn / Rat <Stadt>"]),
        ("028A $dKarl$aKraus$BHerausgeber", "persons", ["Kraus, Karl (Herausgeber)"]),
        ("033A $pBonn$nNeu\n033B $pKiel$nAlt$h1950-1960", "published", ["Bonn : Neu", "Kiel : Alt (1950-1960)"]),
        ("4213 Haupttitel bis 1990: Alter Bote", "notes", ["Haupttitel bis 1990: Alter Bote"]),
        ("005A $00036-5726\n005I $00036-5726$aScena", "numbers", ["ISSN: 0036-5726 = Scena"]),
        ("1500 /1ger/1fre/1zzz", "languages", ["Deutsch", "Französisch", "zzz"]),
        ("1700 /1XA/1XV/1XA-QV/1XK-FO", "countries", ["Europa", "Osmanisches Reich", "Kosovo", "Färöer"]),
        ("1700 /1XP/1XB-BUMM/1NTHH", "countries", ["Internationale Organisationen", "Burma", "Neutrale Zone"]),
        ("1700 /1XA-DE-BY/1XA-DE/1XA-DDDE", "countries", ["Deutschland", "Deutsche Demokratische Republik"]),
        ("021A $aBu\u0308hne e\u0301$d\u0308x", "title", ["Bühne é : \u0308x"]),
    ],
)
def test_row(record, key, expected):
    assert rows(record)[key] == expected


def test_english():
    assert RENDERER.text("1500 /1ger\n1700 /1XA-AT\n1800 m\n4000 Bote", lang="en").splitlines() == [
        "Title: Bote",
        "Frequency: monthly",
        "Language: German",
        "Country: Austria",
    ]


def test_html_is_a_description_list_with_stable_classes():
    assert RENDERER.html("4000 A & B\n4242 !017186099!--Abvz--: C").splitlines() == [
        '<div class="zdb-display" lang="de">',
        '<dl class="zdb-rows">',
        *('<div class="zdb-row zdb-row-title">', "<dt>Titel</dt>", "<dd>A &amp; B</dd>", "</div>"),
        *('<div class="zdb-row zdb-row-links">', "<dt>Weitere Titelhinweise</dt>"),
        '<dd>Beil. --- &gt; <a href="https://zdb-katalog.de/title.xhtml?idn=017186099">C</a></dd>',
        *("</div>", "</dl>", "</div>"),
    ]


ATTACK = "<script>\"'&\x1b[31m\u202e"


def test_record_text_stays_text():
    fields = [
        "003@ $0X",
        "006Z $0X",
        "010@ $aX",
        "019@ $aX",
        "018@ $aX",
        "021A $aX$dX",
        "021A $T01$UX$aX",
        "029A $aX$BX",
    ]
    fields += ["009Q $uhttp://e.org/X$xX", "047P $aX http://e.org/X", "037G $aX$bX", "039C $aX$9X", "039C $rX ---> X"]
    fields += ["039D $aX$nX$lX$tX$dX$eX$fX$hX$BX", "045U $eX", "041A $aX", "046D $bX$aX", "209A/01 $aX$fX$x00"]
    fields += ["209B/01 $aX$x32", "209S/01 $uhttp://e.org/X$yX", "237A/01 $aX", "247C/01 $aX$TX$SX", "233Q/01 $cX"]
    serial = one("\n".join(field[:5] + field[5:].replace("X", ATTACK) for field in fields))
    page = lxml.html.fromstring(RENDERER.html(serial) + RENDERER.timeline(serial))
    assert not page.xpath("//script")
    assert {name for each in page.iter() for name in each.attrib} <= {
        *("class", "lang", "href", "scope", "data-label", "width", "height", "role", "aria-label", "aria-hidden"),
        *("x", "y", "fill", "style", "hidden", "type", "inputmode", "size", "autocomplete"),
        *(f"data-{each}" for each in ("yes", "partly", "unknown", "no", "libraries", "advice", "first", "last")),
        *(f"data-{each}" for each in ("in-one", "in-many", "in-none", "in-part", "in-doubt", "outside", "volume")),
        *("data-position", "name", "value"),
        *(f"data-{each}" for each in ("library", "years", "volumes")),
    }
    for output in (
        RENDERER.text(serial),
        RENDERER.diagnostic(serial),
        json.dumps(RENDERER.data(serial), ensure_ascii=False),
    ):
        assert "<script>" in output
        assert not {"\x1b", "\u202e"} & set(output)


@pytest.mark.parametrize("url", ["javascript:alert(1)", "data:text/html,x", "ftp://example.org/", "//example.org/"])
def test_only_web_addresses_are_linked(url):
    html = RENDERER.html(f"009Q $u{url}\n047P $a{url}\n209S/01 $u{url}")
    assert "href" not in html
    assert html.count(url) == 3


def test_json_keys():
    assert RENDERER.data("0100 010000011\n2110 123-4\n4000 Der @Bote : Blatt\n4242 !017186099!--Abvz--: C") == {
        "id": "010000011",
        "idn": "010000011",
        "zdb_id": "123-4",
        "title": "Der Bote",
        "libraries": [],
        "rows": [
            {"key": key, "label": label, "values": [{"text": text, "original": None}]}
            for key, label, text in [
                ("title", "Titel", "Der Bote : Blatt"),
                ("links", "Weitere Titelhinweise", "Beil. --- > C"),
                ("zdb_id", "ZDB-ID", "123-4"),
                ("idn", "IDN", "010000011"),
            ]
        ],
        "footnotes": [
            {
                "field": "4242",
                "text": "Beil. --- > C",
                "original": None,
                "idn": "017186099",
                "zdb_id": None,
                "url": "https://zdb-katalog.de/title.xhtml?idn=017186099",
                "id": None,
                "label": "Beil.",
                "title": "C",
                "html": 'Beil. --- &gt; <a href="https://zdb-katalog.de/title.xhtml?idn=017186099">C</a>',
            }
        ],
        "holdings": [],
        "index_keys": {"TIH": [], "BZA": [], "BZN": [], "SCR": []},
    }


def test_the_diagnostic_format_expands_links():
    record = "002@ $0Abxz\n021A $aDer @Bote$dBlatt\n039C $a1995 Beil.$9017186099$gAbvz$DAlpha / Beilage$YBeilage"
    assert RENDERER.diagnostic(record).splitlines() == [
        "0500 Abxz",
        "4000 Der @Bote : Blatt",
        "4242 1995 Beil.!017186099!--Abvz--: [Alpha / Beilage]",
    ]
    resolver = {"017186099": zdbdisplay.Target("Alpha", record_type="Abvz")}
    assert Renderer(resolver=resolver).diagnostic("4242 !017186099!") == "4242 !017186099!--Abvz--: Alpha"


def test_the_diagnostic_format_reads_back():
    for serial in zdbdisplay.read(EXAMPLES):
        assert RENDERER.text(RENDERER.diagnostic(serial)) == RENDERER.text(serial)


@pytest.mark.parametrize(
    ("languages", "script", "tag"),
    [
        ("/1jpn", "Hani", "ja"),
        ("/1chi/1eng", "Hant", "zh-Hant"),
        ("/1heb", "Hebr", "he"),
        ("/1ger", "Hebr", "und-Hebr"),
        ("/1rus/1ukr", "Cyrl", "und-Cyrl"),
        ("/1ger/3rus", "Cyrl", "und-Cyrl"),
        ("/1eng", "Zzzz", "und"),
    ],
)
def test_original_script_has_the_one_language_of_the_record_that_is_written_in_it(languages, script, tag):
    assert f'lang="{tag}">B<' in RENDERER.html(f"1500 {languages}\n4000 $T01$ULatn%%A\n4000 $T01$U{script}%%B")


def test_a_copy_that_says_nothing_is_only_in_json():
    record = "4000 A\n7001 x\n7800 123456789"
    assert (RENDERER.text(record), RENDERER.holdings(record)) == ("Titel: A", "")
    assert len(RENDERER.data(record)["holdings"]) == 1
