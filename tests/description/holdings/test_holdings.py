import lxml.html
import pytest
from support import RENDERER, marc, titles_and_problems

from zdbdisplay import Renderer

PICA3 = """4000 Probe
7001 x\n4800 !009004989!<6> Münster, ULB\n7100 Z 114 % k\n8032 #1#1.1950 - 5.1954\n8033 [L=3]\n8034 Nur Lesesaal
7002 x\n4800 !009004990!<B 479> Berlin, Archiv\n7100 Film 8"""
PLUS = """021A $aProbe
101@ $a1\n209A/01 $aZ 114$lk$x00\n209B/01 $g1$a1.1950 - 5.1954$x32\n209B/01 $a[L=3]$x33\n209B/01 $aNur Lesesaal$x34
247C/01 $S6$TDE-6$aMünster, ULB
101@ $a2\n209A/01 $aFilm 8$x00\n247C/01 $SB 479$TDE-B479$aBerlin, Archiv"""
HOLDINGS_RECORD = "\n=LDR  00000ny  a2200000 n 4500\n=004  010000011\n"
MARC = (
    marc()
    + HOLDINGS_RECORD
    + "=092  \\\\$d6$ob\n=852  \\\\$aDE-6\n=852  \\1$cZ 114$900\n"
    + "=866  30$a1.1950 - 5.1954$zNur Lesesaal\n=866  30$z[L=3]\n"
    + HOLDINGS_RECORD
    + "=852  \\\\$aDE-B479\n=852  \\1$cFilm 8$900\n"
)


@pytest.mark.parametrize("record", [PICA3, PLUS, MARC], ids=["PICA3", "PICA+", "MARC"])
class TestEveryDialect:
    def test_copies(self, record):
        first, second = RENDERER.data(record)["holdings"]
        assert (first["sigel"], first["shelfmarks"], first["run"]) == ("6", ["Z 114"], "1.1950 - 5.1954")
        assert (first["gaps"], first["comments"]) == ("[L=3]", ["Nur Lesesaal"])
        assert first["interlibrary_loan"] == "nur Papierkopie"
        assert (second["shelfmarks"], second["run"]) == (["Film 8"], None)

    @pytest.mark.parametrize("library", ["DE-B479", "B 479", "de-b479"])
    def test_one_library(self, record, library):
        holdings = Renderer(libraries=[library]).data(record)["holdings"]
        assert [each["shelfmarks"] for each in holdings] == [["Film 8"]]

    def test_a_library_without_copies_gets_no_table(self, record):
        assert "zdb-holdings" not in Renderer(libraries=["DE-60"]).html(record)


def test_924():
    record = marc("924  1#$bDE-6$96$dc$gZ 114$m1$q1950$r5$v1954$khttps://example.org/a")
    (copy,) = RENDERER.data(record)["holdings"]
    assert (copy["isil"], copy["shelfmarks"], copy["run"]) == ("DE-6", ["Z 114"], "1.1950 - 5.1954")
    assert copy["online"] == [{"text": "https://example.org/a", "url": "https://example.org/a"}]


def test_microform_and_master():
    record = (
        "4000 A\n7001 x\n8001 %3b{dbfb000aaaa}\n8449 Bonn : Archiv\n8465 #5 <Z 1> : 1.1887\n8466 #6 <F 8>\n8467 Bonn"
    )
    (copy,) = RENDERER.data(record)["holdings"]
    assert copy["material"][:4] == ["Mikroform-Master", "Mikrofilmspule", "negativ", "35 mm"]
    assert copy["details"] == [
        "Hersteller: Bonn : Archiv",
        "Vorlage: 5 <Z 1> : 1.1887",
        "Master: 6 <F 8>",
        "Verfilmungsurheber: Bonn",
    ]


def test_text():
    assert RENDERER.holdings(PLUS, to="text").splitlines() == [
        "Besitznachweise: Münster, ULB (DE-6) | Signatur: Z 114 | Bestand: 1.1950 - 5.1954 | Unvollständig: 3"
        " | Fernleihe: nur Papierkopie | Nur Lesesaal",
        "  Berlin, Archiv (DE-B479) | Signatur: Film 8",
    ]


@pytest.mark.slow
def test_a_long_list_is_sorted_by_library():
    copies = "".join(f"\n101@ $a{n}\n247C/01 $aBibliothek {n:04}" for n in range(5000, 0, -1))
    names = lxml.html.fromstring(RENDERER.holdings(f"021A $aProbe{copies}")).xpath("//*[@class='zdb-name']/text()")
    assert names == [f"Bibliothek {n:04} " for n in range(1, 5001)]


def test_holdings_of_another_title_are_not_attached():
    titles, (problem,) = titles_and_problems(marc() + HOLDINGS_RECORD.replace("010000011", "01000002X"))
    assert titles == ["Probe"]
    assert (problem.record, problem.message) == (2, "the holdings record does not follow its title and is skipped")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("8033 [N=19; L=17-18;22]", "Missing: 19 | Incomplete: 17-18; 22"),
        ("8033 [L]", "With gaps"),
        ("8033 1957; 1959", "Gaps: 1957; 1959"),
        ("8034 [N=[5.]1954]", "Missing: [5.]1954"),
        ("8032 1.1950 - [N=3]", "Run: 1.1950 - | Missing: 3"),
        ("7120 $d1$e4$j1990$n5$k1994$0;$d9$j1998$6-", "Run: 1.1990,4 - 5.1994; 9.1998 -"),
        ("7120 /v1/b1990/V5/E1994; /v9/b1998-", "Run: 1.1990 - 5.1994; 9.1998 -"),
        ("7100 4° @3 ZR 265", "Shelfmark: 4° 3 ZR 265"),
    ],
)
def test_signs_become_words(line, words):
    record = f"4000 A\n7001 x\n{line}"
    assert RENDERER.holdings(record, to="text", lang="en") == f"Holdings: {words}"
