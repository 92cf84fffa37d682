"""Each thing is said once, in every dialect. The expected rows are model-labelled."""

import pytest
from support import RENDERER, copies, footnotes, marc, marc_holdings, rows

HEBIS = "002@ $0Abv\n003@ $0887000118\n007G $iZDB$09900100-7\n021A $aProbe\n"
MAB = "### 00001nM2.01200024      h\n001 9900001-5\n331 Jahresheft\n"


@pytest.mark.parametrize(
    ("record", "key", "expected"),
    [
        ("4000 Moorbote : MB\n4005 *IV*Süd\n3220 Moorbote / 4\n3260 MB", "notes", None),
        (
            "4000 Wind & Wetter\n3260 Wind und Wetter\n4213 Bis 1990: Wind und Wetter",
            "notes",
            ["Bis 1990: Wind und Wetter"],
        ),
        ("4000 Post\n3260 Vom Deich\n4201 Anfangs: Vom Deich", "notes", ["Anfangs: Vom Deich"]),
        ("4000 Post\n3260 Deich / Nord\n4212 Deich. Nord", "notes", ["Nebentitel: Deich. Nord"]),
        (
            "4000 Post\n3232 P. a\n3260 Bote\n3232 P. b",
            "notes",
            ["Abkürzungstitel: P. a ; P. b", "Weiterer Titel: Bote"],
        ),
        ("4000 Post\n4251 Systemvoraussetzungen: PC\n4201 1871", "notes", ["Systemvoraussetzungen: PC"]),
        ("4000 Post\n4203 Index\n4203 Index", "notes", ["Index", "Index"]),
        ("4000 Post\n2010 0036-5726*\n2010 0002-936X*(alt)", "numbers", ["ISSN: 0036-5726 ; 0002-936X (alt)"]),
        (
            "4085 =u https://a.example/=x H\n4085 =u https://a.example/=z LF",
            "online",
            ["https://a.example/ (Verlag, kostenfrei)"],
        ),
        (marc("534  ##$c1871"), "notes", ["Original: 1871"]),
        (marc("300  ##$aBände$bKarten$c28 cm"), "extent", ["Bände : Karten ; 28 cm"]),
        (marc("007  he", "007  tu", "338  ##$bhe", "338  ##$bnc", agency="DE-605"), "form", None),
        (marc("785  08$tZeitweise: Hefte", agency="DE-605"), "history", ["Zeitweise: Hefte"]),
        (marc("787  08$iZugl. Bd. von$tReihe$w(DE-605)HT1", agency="DE-605"), "links", ["Zugl. Bd. von Reihe"]),
        (HEBIS + "009P/03 $ahttps://a.example/$xH", "online", ["https://a.example/ (Verlag)"]),
        (HEBIS + "018@ $aq;a", "frequency", ["vierteljährlich", "jährlich"]),
        (HEBIS + "028C $9887000215$8Probst, Almut *1901-1977*", "persons", ["Probst, Almut, 1901-1977"]),
        (HEBIS + "036E $aSchriften$l3\n036F $9887000215$8Schriften$l3", "notes", ["Gesamttitel: Schriften (3)"]),
    ],
)
def test_a_row(record, key, expected):
    assert rows(record).get(key) == expected


def test_a_shared_label_keeps_its_values_text():
    assert "&lt;b&gt; ; &lt;i&gt;" in RENDERER.html("4000 Post\n3232 <b>\n3232 <i>")


def test_the_row_tells_the_relation_that_a_corrupt_link_hides():
    record = (
        MAB + "531z9900006-4           Imkerbund --->‡gnd: Rundbrief\n533z9900008-8           Aufgeg. in --->‡gnd: Wabe"
    )
    assert rows(record)["history"] == ["Vorg.: Imkerbund --- > Rundbrief", "Aufgeg. in --- > Wabe"]
    assert footnotes(record)[0] == "Imkerbund --- > Rundbrief"


def test_almas_owners_and_portfolios():
    lines = ["MBD  ##$MA$nHochschule", "H52  81$hTK 40$8221000000100", "HOL  ##$8221000000100$MA$cstaff"]
    lines += [
        "POR  ##$MA$bAvailable$Dhttps://a.example/$nAvailable from 2005.",
        "POR  ##$bNot Available$Dhttps://b.example/",
    ]
    record = marc(*lines, agency="DE-605")
    assert [each["library"] for each in copies(record)] == ["Hochschule"]
    assert rows(record)["online"] == ["https://a.example/ (Hochschule, Available from 2005)"]


def test_a_desideratum_repeats_no_gap():
    record = marc() + marc_holdings("866  30$a1950 - 1960", "866  30$z[N=1954]", "866  30$zDesiderat: [N=1954]")
    assert RENDERER.holdings(record, to="text").endswith("1950 - 1960 | Es fehlt: 1954")


def test_a_coded_run_has_its_order_and_names_its_seasons():
    lines = ["853  20$81$av.$i(year)$j(season)", "863  41$81.10$a9$i1999$j24", "863  41$81.2$a1$i1991$j22"]
    assert copies(marc() + marc_holdings(*lines))[0]["run"] == "v.1(1991:Summer); v.9(1999:Winter)"
