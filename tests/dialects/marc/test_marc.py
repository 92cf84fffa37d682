"""MARC 21 from the ZDB, from Alma and from other agencies. The expected values are model-labelled."""

import json

import pytest
from support import RENDERER, copies, footnotes, marc, marc_holdings, one, rows, titles_and_problems, write

import zdbdisplay
from zdbdisplay import Renderer


def foreign(*lines):
    return marc(*lines, agency="DLC", punctuation="a")


def alma(*lines):
    return marc("016  7#$a123-4$2DE-600", *lines, agency="DE-605")


def fixed(dates="c19909999", frequency="m", kind="p", form=" "):
    return f"008  900101{dates}gw {frequency}r {kind} {form}     0   a0ger d"


@pytest.mark.parametrize(
    ("lines", "numbers"),
    [
        (["016  7#$a123 -4$2DE-600", "035  ##$a(DE-600)123-4"], (None, "123-4")),
        (["016  7#$a999-1$2DE-600", "035  ##$a(DE-600)123-4"], (None, "123-4")),
        (["016  7#$aHT018628300$2DE-101", "016  7#$a0036-5726$2DE-600"], (None, None)),
        (["035  ##$a(DE-599)ZDB123-4"], (None, None)),
        (["035  ##$a(DE-599)ZDB123-4", "035  ##$a(DE-101)013073834"], ("013073834", "123-4")),
        (["016  7#$a013073834$2DE-101b"], (None, None)),
        (["016  7#$a013073834$2DE-101b", "016  7#$a123-4$2DE-600"], ("013073834", "123-4")),
        (["016  7#$z999-1$2DE-600", "035  ##$z(DE-101)013073834", "035  ##$a013073834"], (None, None)),
    ],
)
def test_a_number_counts_only_with_its_shape_and_origin(lines, numbers):
    serial = one(marc(*lines, agency="DE-605"))
    assert (serial.idn, serial.zdb_id) == numbers


def test_a_malformed_number_in_a_link_leads_nowhere():
    record = marc("780  00$iVorg.:$tAlt$w(DE-101)HT0001$w(DE-600)0036-5726")
    assert (footnotes(record), "href" in RENDERER.html(record)) == (["Vorg. --- > Alt"], False)


@pytest.mark.parametrize(
    ("record", "key", "expected"),
    [
        (
            foreign("245  10$aNotes.$nPart 2,$pFish :$ba review /$cby J. Lee."),
            "title",
            ["Notes. Part 2, Fish : a review / by J. Lee"],
        ),
        (foreign("245  10$aNews =$bNouvelles."), "title", ["News = Nouvelles"]),
        (
            foreign("260  ##$aLeeds :$bReel,$aYork ;$aHull :$bQuay Pub. Co.,$c1967-"),
            "published",
            ["Leeds : Reel ; York ; Hull : Quay Pub. Co."],
        ),
        (marc("264  #1$aBonn :$bVerlag", agency="OCoLC"), "published", ["Bonn : Verlag"]),
        (
            foreign("710  1#$aUnited States.$bDept. of Labor,$eissuing body."),
            "bodies",
            ["United States / Dept. of Labor (issuing body)"],
        ),
        (foreign("700  1#$aLee, J. R.,$eeditor."), "persons", ["Lee, J. R. (editor)"]),
        (foreign("300  ##$av. :$bill. ;$c28 cm."), "extent", ["v. : ill. ; 28 cm."]),
        (
            foreign("650  #0$aFishes$zNorway$vPeriodicals.$0x"),
            "subjects",
            ["Schlagwörter: Fishes / Norway / Periodicals"],
        ),
        (foreign("490  1#$aHull papers ;$v7", "830  #0$aHull papers ;$v7."), "notes", ["Gesamttitel: Hull papers (7)"]),
        (foreign("810  2#$aGuild.$tPapers."), "notes", ["Gesamttitel: Guild. Papers"]),
        (foreign("321  ##$aMonthly,$b1950-1960"), "notes", ["Frühere Erscheinungsweise: Monthly, 1950-1960"]),
        (foreign("247  10$aOld news$f1950-1960"), "notes", ["Früherer Titel: Old news (1950-1960)"]),
        (foreign("022  ##$a0036-5726 (Print)"), "numbers", ["ISSN: 0036-5726 (Print)"]),
        (foreign("041  0#$agerfre"), "languages", ["Deutsch", "Französisch"]),
        (
            foreign("856  42$uhttps://example.org/toc$3Contents"),
            "notes",
            ["Weitere Adresse: https://example.org/toc (Contents)"],
        ),
        (foreign("856  40$uhttps://example.org/$xVerlag"), "online", ["https://example.org/"]),
        (
            alma("856  40$uhttps://example.org/$xVerlag; 1.1990 -$xunpaid"),
            "online",
            ["https://example.org/ (Verlag, 1.1990 -)"],
        ),
        (foreign("246  3#$aHidden", "247  11$aHidden", "583  0#$aHidden"), "notes", None),
        (marc("246  3#$aShown", "246  10$aWords"), "notes", ["Weiterer Titel: Shown"]),
        (alma("533  ##$bOnline-Ausgabe$bKöln$cOnline-Ausgabe$cUSB"), "notes", ["Online-Ausgabe: Köln : USB"]),
        (marc(fixed(frequency="t")), "frequency", ["dreimal im Jahr"]),
        (marc(fixed(frequency="i")), "frequency", ["drei- bis fünfmal wöchentlich"]),
        (marc(fixed("d1950199u")), "numbering", ["1950-199?"]),
        (marc(fixed("d1950uuuu"), "264  #1$aBonn$c1950-"), "numbering", ["1950-?"]),
        (marc(fixed("s1950    ")), "numbering", ["1950"]),
        (marc(fixed("c199u9999")), "numbering", ["199?-"]),
        (marc(fixed("d19uu1984")), "numbering", ["19??-1984"]),
        (marc(fixed("c19uu9999")), "numbering", None),
        (marc(fixed("d18uu1uuu")), "numbering", None),
        (marc(fixed(kind="n", form="o")), "form", ["Zeitung", "Online-Ressource"]),
        (marc(fixed(kind="m", form="b")), "form", ["Schriftenreihe", "Mikroform"]),
        (foreign("007  cr", fixed()), "form", None),
        (
            marc("084  ##$a22$a370$2sdnb", "084  ##$a590$aY$2sdnb", "084  ##$a12,2$2ssgn"),
            "subjects",
            ["Sachgruppen: 590 Tiere (Zoologie)"],
        ),
        (
            marc("650  #7$aTiere", "650  #7$aZoologie", "689  00$aSachsen", "689  01$aTiere", "689  10$aBonn"),
            "subjects",
            ["Schlagwörter: Sachsen ; Tiere", "Schlagwörter: Bonn", "Schlagwörter: Zoologie"],
        ),
    ],
)
def test_row(record, key, expected):
    assert rows(record).get(key) == expected


def test_the_partners_of_a_merger_are_no_successors():
    record = foreign("785  07$tCoast", "785  07$tBay", "785  07$tCoast and bay")
    assert footnotes(record) == [
        "Vereinigt mit: Coast",
        "Vereinigt mit: Bay",
        "Vereinigt, um ... zu bilden: Coast and bay",
    ]
    assert RENDERER.timeline(record).count("– Nachfolger") == 1


def test_almas_copies_of_a_link_are_shown_once():
    link = "776  08$iOnline-Ausg.$tDigital$w(DE-600)55-3"
    assert footnotes(alma(link, f"{link}$M49A", f"{link}$dBonn$M49B")) == ["Online-Ausg. --- > Digital"]


def test_a_link_resolves_through_035_unless_two_titles_have_the_number(cli, tmp_path):
    linking = alma("780  00$iVorg.:$tAlt$w(DE-605)HT1", "785  00$iForts.:$tNeu$w(DE-605)HT2")
    others = [("HT1", "013073834"), ("HT2", "017186099"), ("HT2", "01685070X")]
    records = [marc(f"035  ##$a(DE-605){key}").replace("010000011", number) for key, number in others]
    out = cli("render", write(tmp_path / "in", "\n".join([linking, *records])), "--to", "json").out
    assert [(each["text"], each["idn"]) for each in json.loads(out.splitlines()[0])["footnotes"]] == [
        ("Vorg. --- > Alt", "013073834"),
        ("Forts. --- > Neu", None),
    ]


def test_one_holdings_record_is_one_copy():
    lines = ["852  #1$cZ 1$900", "856  40$uhttps://example.org/a$xsecret", "852  ##$aDE-6", "583  0#$asecret"]
    record = marc() + marc_holdings(*lines, "866  30$a1.1950 -$xsecret")
    (copy,) = copies(record, Renderer(libraries=["DE-6"]))
    assert (copy["shelfmarks"], copy["run"], len(copy["online"])) == (["Z 1"], "1.1950 -", 1)
    assert "secret" not in RENDERER.html(record)


@pytest.mark.parametrize(
    ("lines", "run"),
    [
        (["853  20$81$av.$bno.$i(year)", "863  40$81.1$a1-4$b1-12$i1950-1953"], "v.1:no.1(1950)-v.4:no.12(1953)"),
        (["853  20$81$a(year)", "863  40$81.1$a1950", "863  40$81.2$a1960-"], "1950; 1960-"),
        (["853  20$81$aBand", "853  20$82$aHeft", "863  40$82.1$a3", "863  40$81.1$a7"], "Heft 3; Band 7"),
        (["853  20$81$av.", "863  40$81.1$a1", "866  40$80$av.1-9"], "v.1-9"),
        (["859  00$81.1$a1$b4$i1990", "859  01$82.1$a9$i1998", "859  10$81.2$a5$i1994"], "1.1990,4 - 5.1994; 9.1998 -"),
    ],
)
def test_coded_runs(lines, run):
    assert [each["run"] for each in copies(foreign() + marc_holdings("852  ##$aDLC", *lines))] == [run]


def test_each_852_of_a_title_opens_a_copy():
    lines = [
        "852  ##$aA$bMain$cHall$mVault$kFolio$hQ1",
        "866  40$av.1-9",
        "852  ##$aB",
        "867  40$av.2",
        "868  40$av.1-5",
    ]
    first, second = copies(foreign(*lines))
    assert (first["shelfmarks"], first["locations"], first["run"]) == (["Folio Q1 Vault"], ["Main, Hall"], "v.1-9")
    assert (second["run"], second["details"]) == (None, ["Beilagen: v.2", "Register: v.1-5"])


def test_alma_names_the_copy_of_each_field():
    one, two = "$822100000010006441", "$822100000020006441"
    lines = [f"H66  30$a9.1998 -{two}", f"H52  ##$hZ 1$xDE-82$81{one}", f"H52  81$aDE-6$cUNASSIGNED$hZ 2{two}"]
    found = copies(alma(*lines, f"H52  ##$hZ 1a$xinternal note{one}", f"HOL  ##$aimport{one}"))
    assert [(each["isil"], each["shelfmarks"], each["locations"], each["run"]) for each in found] == [
        ("DE-6", ["Z 2"], [], "9.1998 -"),
        ("DE-82", ["Z 1", "Z 1a"], [], None),
    ]


@pytest.mark.parametrize(
    ("summary", "parts"),
    [
        (
            "$z<- Beil. zu> <4.1961 -> <[N=11]> <Lesesaal <Regal 3>>",
            ("Beil. zu 4.1961 -", "[N=11]", ["Lesesaal <Regal 3>"]),
        ),
        ("$z<2000 ->$z<Nur im Haus>", ("2000 -", None, ["Nur im Haus"])),
        ("$z<Die letzten 5 Jg. sind zugänglich>", (None, None, ["Die letzten 5 Jg. sind zugänglich"])),
    ],
)
def test_the_parts_of_924(summary, parts):
    (copy,) = copies(marc(f"924  1#$bDE-6{summary}"))
    assert (copy["run"], copy["gaps"], copy["comments"]) == parts


def test_holdings_may_stand_before_their_title():
    record = marc_holdings("004  010000011", "852  ##$aDE-6") + "\n" + marc()
    assert [each["isil"] for each in copies(record)] == ["DE-6"]


def xml_record(kind, tag, text):
    field = f'<datafield tag="{tag}" ind1=" " ind2=" "><subfield code="a">{text}</subfield></datafield>'
    return f"<record><leader>00000n{kind} a2200000 c 4500</leader>{field}</record>"


def test_holdings_belong_to_the_title_of_their_collection():
    pairs = [(xml_record("y ", "852", f"DE-{n}"), xml_record("as", "245", f"T{n}")) for n in range(3)]
    collections = [pairs[0][::-1], pairs[1], pairs[2]]
    data = "<answer>" + "".join(f"<collection>{''.join(each)}</collection>" for each in collections) + "</answer>"
    found = [[each["isil"] for each in copies(serial)] for serial in zdbdisplay.parse(data, strict=True)]
    assert found == [["DE-0"], ["DE-1"], ["DE-2"]]
    titles, (problem,) = titles_and_problems(f"<collection>{''.join(pairs[0])}{pairs[1][1]}</collection>")
    assert (titles, problem.record) == (["T0", "T1"], 1)
