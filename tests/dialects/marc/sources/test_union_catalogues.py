"""The titles of K10plus, the SWB, the OBV, the old GBV and CONSER. Records are made up, and results model-labelled."""

import pytest
from support import footnotes, marc, one, rows

import zdbdisplay

ZDB_ID = "016  7#$a9900100-7$2DE-600"
OLD_GBV = "002@ $0Obvz\n003@ $0887002129\n007G $cZDB$099002127\n021A $aProbe\n"
K10PLUS = "002@ $0Obv\n003@ $0887002110\n007G $iZDB$09900211-5\n021A $aProbe\n"
REPRODUCTION = (
    "008  190625d20192019xx",
    "264  31$aUlm$bArchiv$c2019",
    "362  0#$aBand 1-Band 6",
    "363  00$a1$i1968",
    "363  10$a6$i1980",
    "500  ##$aReproduktion",
)
LCSH = "650  #0$aTides$zSandy Bay$vPeriodicals."


def k10plus(*lines):
    return marc(*lines, agency="DE-627", punctuation=" ")


def swb(*lines):
    return marc(ZDB_ID, *lines, agency="DE-576", punctuation=" ")


def obv(*lines):
    return marc("009  AC09900001", *lines, agency="").replace("=003  \n", "")


def conser(*lines):
    return marc(*lines, agency="OCoLC", punctuation="a")


def fixed(rest):
    return f"008  900101c19909999xx {rest:17}eng d"


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (k10plus("773  08$iBeil. zu$tBote$w(DE-627)887001025"), ["Beil. zu --- > Bote"]),
        (k10plus("787  08$i3=12 von$tSchriften$w(DE-627)887001025"), ["3=12 von Schriften"]),
        (k10plus("787  08$iRezension$tSchriften$w(DE-627)887001025"), ["Rezension --- > Schriften"]),
        (k10plus("780  00$tVorg. ---> Bote"), ["Vorg. --- > Bote"]),
        (k10plus("780  00$iVorg. ---> Bote"), ["Vorg. --- > Bote"]),
        (k10plus("780  00$iVorg.:"), []),
        (k10plus("533  ##$bUlm$cStadtarchiv$d2015$nMikrofilm-Ausg.: Ulm : StA"), ["Mikrofilm-Ausg.: Ulm : StA"]),
        (k10plus("530  ##$aOnline-Ausg.: Ulm.", "533  ##$bUlm$nOnline-Ausg.:  Ulm"), ["Online-Ausg.: Ulm."]),
        (swb("772  08$aBeil. zu ---> Bote"), ["Beil. zu --- > Bote"]),
        (swb('787  08$a3=12 von "Schriften"'), ['3=12 von "Schriften"']),
        (swb("785  00$iForts.$a [Bote <Ulm> / A]$w(DE-576)887001025"), ["Forts. --- > Bote <Ulm> / A"]),
        (obv("787  08$i3=12 von$tSchriften$w(AT-OBV)AC09900002"), ["3=12 von Schriften"]),
        (obv("787  08$i3=12 von --->$tSchriften$w(AT-OBV)AC09900002"), ["3=12 von Schriften"]),
        (obv("770  08$iBeil.: --->$tKinderpost$w(DE-600)9900142-1"), ["Beil. --- > Kinderpost"]),
        (obv("770  08$iBeil.$tBote / Ausg. Nord. Ausg. Nord$w(DE-600)9900142-1"), ["Beil. --- > Bote / Ausg. Nord"]),
        (obv("770  08$iBeil.$tBote / B. Kultur$w(DE-600)9900142-1"), ["Beil. --- > Bote / B. Kultur"]),
        (conser("760  0#$tSoil statistics."), ["Unterreihe von: Soil statistics"]),
        (conser("762  0#$tPeat statistics"), ["Unterreihe: Peat statistics"]),
        (conser("776  08$iPrint version:$tTide tables$w(OCoLC)99000071"), ["Print version: Tide tables"]),
        (conser("776  0#$tTide tables$c(Online)"), ["Erscheint auch als (Online): Tide tables"]),
        (conser("780  00$tTide tables$c(1950)"), ["Fortsetzung von: Tide tables (1950)"]),
    ],
)
def test_a_footnote(record, expected):
    assert footnotes(record) == expected


@pytest.mark.parametrize(
    ("record", "key", "expected"),
    [
        (obv("016  7#$aZDB-9900142-1$2DE-600"), "zdb_id", ["9900142-1"]),
        (obv("016  7#$aZDB-NEU-9999-99-99$2DE-600"), "zdb_id", None),
        (k10plus(*REPRODUCTION), "numbering", ["Band 1-Band 6", "1968-1980"]),
        (k10plus(*REPRODUCTION), "published", ["Ulm : Archiv (2019)"]),
        (k10plus("246  1#$iAnsetzungssachtitel$aProbe"), "notes", None),
        (k10plus("246  1#$iAnsetzungssachtitel$aVersuch"), "notes", ["Ansetzungstitel: Versuch"]),
        (k10plus("247  10$aVersuch$fHaupttitel anfangs"), "notes", ["Haupttitel anfangs: Versuch"]),
        (k10plus("247  10$aVersuch$f1950-1960"), "notes", ["Früherer Titel: Versuch (1950-1960)"]),
        (k10plus("264  31$aUlm$bVerein der Freunde."), "published", ["Ulm : Verein der Freunde."]),
        (k10plus("530  ##$aAuch auf Film", "533  ##$bUlm$cArchiv$nAuch auf Film"), "notes", ["Auch auf Film"]),
        (
            k10plus("084  ##$a02.10$2bkl", "084  ##$a05.38$2bkl", "936  bk$a02.10$jWissenschaft"),
            "subjects",
            ["Notation: 05.38 ; 02.10 Wissenschaft (BKL)"],
        ),
        (
            swb("260  ##$aUlm :$bEbner", "260  ##$aUlm :$bSee,$cteils"),
            "published",
            ["Ulm : Ebner", "Ulm : See (teils)"],
        ),
        (swb("044  ##$aXA-GB"), "countries", ["Vereinigtes Königreich"]),
        (obv(fixed("#x#p")).replace(" #x", "##x"), "frequency", ["unregelmäßig oder sonstige"]),
        (obv("089  04$a306.079$c306$eDDC22ger"), "subjects", ["DDC: 306.079"]),
        (obv("040  ##$erakwb", "084  ##$a740$qDE-600$2sdnb"), "subjects", None),
        (obv("040  ##$erda", "084  ##$a540$qDE-600$2sdnb"), "subjects", ["Sachgruppen: 540 Chemie"]),
        (
            obv(fixed(""), "264  #1$aWien$bAlt$c1990-1995", "264  #1$aWien$bNeu$c1990-"),
            "published",
            ["Wien : Alt (1990-1995)", "Wien : Neu"],
        ),
        (conser("260  ##$a[Washington, D.C.]."), "published", ["[Washington, D.C.]"]),
        (conser("245  00$aReport for ...."), "title", ["Report for ..."]),
        (conser("245  00$aReport for ..."), "title", ["Report for ..."]),
        (conser(LCSH, "655  #7$aPeriodicals."), "subjects", ["Schlagwörter: Tides / Sandy Bay / Periodicals"]),
        (conser("506  0#$fOpen access", "506  0#$fOpen access."), "notes", ["Open access"]),
        (K10PLUS.replace("Probe", "A + O") + "005I $09900-1012$fA & O (exi)", "numbers", ["ISSN: 9900-1012"]),
        (obv("245  00$aAnnuaire$brésumés // Ecole"), "title", ["Annuaire : résumés / Ecole"]),
        (k10plus("751  ##$aUlm$4dbp", "751  ##$aBonn$4uvp"), "notes", ["Verbreitungsort: Ulm"]),
        (k10plus("583  1#$aArchivierung prüfen$c20200919$z2"), "notes", None),
        (k10plus("583  1#$averfilmt$c20200919$z2$5DE-1"), "notes", ["Bestandserhaltung: verfilmt (2020, DE-1)"]),
        (conser("490  0#$aSoil reports", "760  0#$tSoil reports"), "notes", None),
        (conser("490  0#$aSoil reports ;$v7", "760  0#$tSoil reports"), "notes", ["Gesamttitel: Soil reports (7)"]),
        (obv("365  ##$bISSN kart. : EUR 9"), "notes", ["Bezugsbedingungen: kart. : EUR 9"]),
        (obv("856  4#$uhttps://a.example/$3Inhaltsverzeichnis"), "online", None),
        (conser("260  ##$a[Hull :$bQuay Press,$c1979]-"), "published", ["[Hull : Quay Press]"]),
        (conser("260  ##$aHull :$b[Quay Press,$c1979]-"), "numbering", ["[1979]-"]),
        (conser("264  #1$aHull :$bQuay Press,$cApril 2016-"), "published", ["Hull : Quay Press"]),
        (conser("310  ##$aAnnual."), "frequency", ["Annual"]),
        (conser("710  2#$aSurvey (U.S.).$bRegion II.$bOffice."), "bodies", ["Survey (U.S.) / Region II / Office"]),
        (conser("490  1#$aPub.", "830  #0$aPublication (Survey)"), "notes", ["Gesamttitel: Publication (Survey)"]),
        (conser("490  0#$aPub.", "830  #0$aPapers"), "notes", ["Gesamttitel: Pub. ; Papers"]),
        (conser("050  10$aISSN RECORD", "082  00$a336.1/85"), "subjects", ["DDC: 336.185"]),
        (conser(LCSH, "651  #7$aOhio.$2fast"), "subjects", ["Schlagwörter: Tides / Sandy Bay / Periodicals"]),
        (conser("651  #7$aOhio.$2fast"), "subjects", ["Schlagwörter: Ohio"]),
        (conser("856  40$3(online)$uhttps://a.example/"), "online", ["https://a.example/ (online)"]),
        (conser("856  ##$3(MF)$uhttp://catalog.gpo.gov/fdlpdir/locate.jsp?ItemNumber=1"), "online", None),
        (conser("583  1#$adigitized$c2010$5MiAaHDL"), "notes", ["Bestandserhaltung: digitized (2010)"]),
        (marc("264  31$aSintra{dollar}nCâmara"), "published", ["Sintra : Câmara"]),
        (marc("245  00$aBote{dollar}dein Blatt"), "title", ["Bote : ein Blatt"]),
        (OLD_GBV + "046D $aNebent. teils: Bote", "notes", ["Nebent. teils: Bote"]),
        (OLD_GBV + "027A $a@living soil", "notes", ["Weiterer Titel: living soil"]),
        (OLD_GBV + "009P/05 $ahttps://a.example/$334", "online", ["https://a.example/"]),
        (K10PLUS + "046D $aBote", "notes", ["Früherer Titel: Bote"]),
        (K10PLUS + "009P/03 $ahttps://a.example/$xH$4NL", "online", ["https://a.example/ (Verlag, Nationallizenz)"]),
        (K10PLUS + "017C $uhttps://a.example/$xQ$4QQ", "online", ["https://a.example/"]),
    ],
)
def test_a_row(record, key, expected):
    assert rows(record).get(key) == expected


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("588  0#$aMay 2004; title from caption.", "Description based on: May 2004; title from caption."),
        ("588  1#$a2024.", "Latest issue consulted: 2024."),
        ("588  0#$aDescription based on: 2004.", "Description based on: 2004."),
        ("521  ##$aPilots.", "Audience: Pilots."),
    ],
)
def test_a_note_has_the_words_that_marc_leaves_to_the_display(line, expected):
    assert rows(conser(line), zdbdisplay.Renderer(lang="en"))["notes"] == [expected]


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ("555  ##$aVols. 1-10 in v. 11.", "Indexes"),
        ("555  0#$aCard file.", "Finding aids"),
        ("555  8#$aVols. 1-10 in v. 11.", ""),
        ("555  ##$aCumulative index in v. 11.", ""),
    ],
)
def test_555_says_what_it_is_about(line, kind):
    assert one(conser(line)).footnotes[0].kind == kind


def test_the_relief_of_a_map_is_not_its_frequency():
    record = conser(fixed("ag     c   o"), "006  sqr p").replace("00000nas", "00000nes")
    assert (rows(record)["frequency"], rows(record)["form"]) == (["vierteljährlich"], ["Online-Ressource"])
    assert "frequency" not in rows(record.replace("=006  sqr p\n", ""))


def test_the_one_year_in_a_link_of_k10plus_is_not_its_last():
    serial = one(k10plus("780  00$iVorg.$tBote$dUlm : Ebner, 1873$w(DE-627)887001025"))
    assert serial.links[0].target.years == "1873-?"


@pytest.mark.parametrize(
    "record",
    [conser("777  0#$tTides"), conser("777  08$iBound with:$tTides"), "4000 Probe\n4243 Erscheint mit$tTides"],
)
def test_what_is_issued_with_a_title_is_no_edition_of_it(record):
    relation = one(record).links[0].relation
    assert (relation.name, relation.family) == ("related", False)


def test_a_link_with_only_a_qualifier_keeps_its_number_for_the_resolver():
    (link,) = one(conser("776  0#$cMicrofiche$dPrint. Off.$w(DLC)sn 99000071$w(OCoLC)99000071")).links
    assert (link.note, link.places, link.target.keys) == ("Microfiche", ("Print. Off.",), ["OCoLC:99000071"])


def test_a_number_without_an_origin_is_the_librarys_own():
    linked = one(conser().replace("010000011", "991234"))
    assert one(conser("772  0#$w991234")).links[0].target.keys[0] in linked.other_keys


@pytest.mark.parametrize(("title", "script"), [("מחקרים", "Hebr"), ("海岸研究", "Hani"), ("Вестник", "Cyrl")])
def test_an_880_that_names_no_script_has_that_of_its_letters(title, script):
    serial = one(conser("245  00$6880-01$aProbe", f"880  00$6245-01/r$a{title}"))
    assert serial.rows.title[0].twin.script == script


def test_101_at_tells_a_gbv_record_but_not_against_the_zdbs_own_source():
    record = "002@ $0Abv\n003@ $0887006116\n{}021A $aProbe\n101@ $a40$cPICA$dBibliothek\n"
    assert one(record.format("")).idn is None
    assert one(record.format("007G $aZDB$09900100-7\n")).idn == "887006116"
