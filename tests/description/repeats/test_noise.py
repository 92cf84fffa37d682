"""What a display leaves out as noise, and what it must keep. The expected rows are model-labelled."""

import pytest
from support import footnotes, marc, one, rows

from zdbdisplay.facts.searchable import searchable

MAB = "### 00001nM2.01200024      h\n001 9900001-5\n331 Jahresheft\n"


@pytest.mark.parametrize(
    ("code", "note", "expected"),
    [
        ("m", "Periodizität: monatl.", ["monatlich"]),
        ("", "Erscheint jährlich", ["jährlich"]),
        ("z", "Ersch. unregelmäßig", ["unregelmäßig"]),
        ("b", "Ersch. 6x jährl.", ["alle zwei Monate"]),
        ("b", "alle 2 Monate ersch.", ["alle zwei Monate"]),
        ("f", "Erscheint zweimal jährlich", ["halbjährlich"]),
        ("z", "Ersch. 3x jährl.", ["dreimal im Jahr"]),
        ("z", "Ersch. 4x jährl.", ["4x jährl."]),
        ("m", "Periodizität: 11x jährl.", ["11x jährl."]),
        ("d;w", "Periodizität: tägl.", ["täglich", "wöchentlich"]),
        ("m", "Ersch. jährl.", ["monatlich", "jährlich"]),
        ("z", "Erscheint fünfjährlich", ["fünfjährlich"]),
        ("z", "Ersch. 8- bis 9x jährl.", ["8- bis 9x jährl."]),
        ("b;z;q", "Ersch. zweimonatl., bis 1990 vierteljährl.", ["alle zwei Monate", "bis 1990 vierteljährl."]),
        ("m;b", "Periodizität: monatl., anfangs alle 2 Monate", ["monatlich", "anfangs alle 2 Monate"]),
        ("w;c", "Periodizität: wöchentl., teils: 2x wöchentl.", ["wöchentlich", "teils: 2x wöchentl."]),
        ("a", "Ersch. jährl.; früher monatl.", ["jährlich", "früher monatl."]),
        ("e;m", "Ersch. anfangs vierzehntägl., später monatl.", ["anfangs vierzehntägl., später monatl."]),
        ("m", "Anfangs monatl., ab 7.1980,Apr. 6x jährl.", ["Anfangs monatl., ab 7.1980,Apr. 6x jährl."]),
        ("a;m", "Anfangs zweimonatl.", ["jährlich", "monatlich", "Anfangs zweimonatl."]),
    ],
)
def test_a_note_that_only_gives_the_frequency_is_said_by_the_row(code, note, expected):
    found = rows(f"4000 Post\n4225 {note}" + (f"\n1800 {code}" if code else ""))
    assert (found["frequency"], found.get("notes")) == (expected, None)


@pytest.mark.parametrize(
    "note",
    [
        "Ersch. jährl.; außer 1974",
        "Bis 1990 monatl.; dann als Schriftenreihe",
        "Ersch. jährl.; die Kumulation alle 5 Jahre",
        "Ungezählte Beil.: Rückblick; jährl.",
        "Ersch. mit jährl. wechselnden Themen",
        "1974 nicht monatl. ersch.",
        "1974 nicht ersch.; danach jährl.",
        "Monatliche Beilage",
    ],
)
def test_a_note_that_says_more_stays_whole(note):
    found = rows(f"4000 Post\n1800 a\n4225 {note}")
    assert (found["frequency"], found["notes"]) == (["jährlich"], [note])


@pytest.mark.parametrize(
    "note",
    [
        "Ersch. jährl.; 1974 nicht ersch.",
        "1974 nicht ersch.; ersch. jährl.",
        "1974 nicht ersch. - Periodizität: jährl.",
    ],
)
def test_the_other_statements_of_a_note_stay(note):
    found = rows(f"4000 Post\n1800 a\n4225 {note}")
    assert (found["frequency"], found["notes"]) == (["jährlich"], ["1974 nicht ersch."])


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("2010 0036-5726*\n2005 0036-5726*Die @Deichpost", ["ISSN: 0036-5726"]),
        ("2005 0036-5726*Deich-Post$bOnline", ["ISSN: 0036-5726"]),
        ("2005 0036-5726*Deichpost (Talheim)", ["ISSN: 0036-5726"]),
        ("2005 0036-5726*Deichpost (Ulm)", ["ISSN: 0036-5726 = Deichpost (Ulm)"]),
        ("2010 0036-5726*\n2005 0036-5726*Marschbote", ["ISSN: 0036-5726 = Marschbote"]),
        ("2010 0002-936x*\n2005 0002-936X*Deichpost", ["ISSN: 0002-936X"]),
        ("2010 0036-5726*$l0036-5726", ["ISSN: 0036-5726"]),
        ("2010 0036-5726*$l0002-936X", ["ISSN: 0036-5726", "ISSN-L: 0002-936X"]),
        ("2010 ISSN 0036-5726*", ["ISSN: 0036-5726"]),
        ("2005 0036-5726*Deichpost <2004->", ["ISSN: 0036-5726"]),
        (
            "2005 0036-5726*Deichpost <1951-1980>\n2005 0002-936X*Deichpost <1980->",
            ["ISSN: 0036-5726 = Deichpost <1951-1980> ; 0002-936X = Deichpost <1980->"],
        ),
        ("2200 DEIPA\n2200 EX001", ["CODEN: DEIPA"]),
        ("2010 365726*", ["ISSN: 365726"]),
    ],
)
def test_the_numbers(fields, expected):
    assert rows(f"4000 Die @Deichpost\n4030 Talheim\n{fields}")["numbers"] == expected


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("3260 Deich-Post", None),
        ("3260 Eichpost", ["Weiterer Titel: Eichpost"]),
        ("3260 Bote\n3232 POST\n4212 Bote. - Post", ["Nebentitel: Bote. - Post"]),
        ("3220 Deichpost <Talheim>", None),
        ("3220 Deichpost <Ulm>", None),
        ("3220 Deichbote <Ulm>", ["Ansetzungstitel: Deichbote <Ulm>"]),
        ("3232 Deichpost (USA)\n3232 Deichpost,Ulm,DE", None),
        ("3210 Deichpost$gTalheim", None),
        ("3210 Deichpost$gUlm", ["Werktitel: Deichpost (Ulm)"]),
        ("3232 Dp. (Ulm)\n3232 Dp.", ["Abkürzungstitel: Dp."]),
        ("3260 Deichpost / Extra\n4201 Ungezählte Beil.: Extra", ["Ungezählte Beil.: Extra"]),
        ("3260 Schriften / Deichpost\n4245 1=3 von!017186099!--Abvz--: Schriften", None),
        ("4212 Schriften\n4245 1=3 von!017186099!--Abvz--: Schriften", ["Nebentitel: Schriften"]),
        ("4212 Amt, Deichpost\n4212 Kopftitel: Amt", ["Kopftitel: Amt"]),
        ("3260 @Bote\n3260 @home\n3260 al-@Ahram", ["Weiterer Titel: Bote ; @home ; al-Ahram"]),
        ("3260 Deichpost. 1972-1980,7", None),
        ("3260 Bote. 1972-1980", ["Weiterer Titel: Bote. 1972-1980"]),
        ("3260 Local-Anzeiger\n4201 Beil.: Lokalanzeiger", ["Beil.: Lokalanzeiger"]),
        ("3260 Lokal-Bote\n4201 Beil.: Lokalanzeiger", ["Beil.: Lokalanzeiger", "Weiterer Titel: Lokal-Bote"]),
        ("3260 DP\n4212 Deichbote (DP)", ["Nebentitel: Deichbote (DP)"]),
        ("3232 Deichpost, Talheim", None),
        ("3210 Dike post\n4248 Übersetzung von$tDike post", None),
        ("4201 Reproduktion\n4256 Elektronische Reproduktion von$tDeichpost", None),
        ("4201 Reproduktion", ["Reproduktion"]),
        ("4201 Zwei   Teile", ["Zwei Teile"]),
        ("4201 Mit <<Extra>>", ["Mit <<Extra>>"]),
    ],
)
def test_the_notes(fields, expected):
    assert rows(f"4000 Deichpost\n4030 Talheim\n{fields}").get("notes") == expected


@pytest.mark.parametrize(
    ("tag", "note"),
    [
        ("046C", "Nebentitel ab 1990: Bote"),
        ("046C", "Abweichender Titel teils: Bote"),
        ("046D", "Früherer Haupttitel: Bote"),
        ("046D", "Hauptsacht. bis 1990: Bote"),
        ("046D", "Gesehen am 03.05.06"),
        ("036G", "Gesamttitel teils: Schriften"),
        ("048H", "Systemvoraussetzungen für die CD-ROM-Beilage: PC"),
        ("037J", "Reproduktion des Jahrgangs 1950"),
    ],
)
def test_a_note_that_starts_with_a_form_of_its_label_gets_no_second_one(tag, note):
    assert rows(f"021A $aPost\n{tag} $a{note}")["notes"] == [note]


def test_a_typed_label_is_not_doubled_either():
    assert rows("021A $aPost\n046C $bNebent.$aNebentitel teils: Bote")["notes"] == ["Nebentitel teils: Bote"]


@pytest.mark.parametrize(
    ("record", "key", "expected"),
    [
        (marc("500  ##$aAnfangs: <<Der>> Bote; <<Die >>Post"), "notes", ["Anfangs: Der Bote; Die Post"]),
        (marc("500  ##$aMit <<Le petit bote>>"), "notes", ["Mit <<Le petit bote>>"]),
        (MAB + "507 Anfangs: ¬Der¬ Bote", "notes", ["Anfangs: Der Bote"]),
        (MAB + "451bAlt\n461bNeu\n515 Alt. - Ab 2001: Neu", "notes", ["Gesamttitel: Alt ; Neu (Ab 2001)"]),
        (MAB + "451bTeil B\n515 Recht : Teil B", "notes", ["Gesamttitel: Teil B"]),
        (MAB + "359 Verein;", "title", ["Jahresheft / Verein"]),
        (
            MAB + "700 |41‡DNB\n700 |760‡DNB\n700 |320‡ZDB",
            "subjects",
            ["Sachgruppen: 760 Druckgrafik, Drucke ; 320 Politik"],
        ),
        (MAB + "700 |320‡DNB", "subjects", ["Sachgruppen: 320 Politik"]),
        (MAB + "531z9900006-4           Zeitl. Vorg.: --->‡gnd: Brief", "history", ["Zeitl. Vorg. --- > Brief"]),
        ("4000 Post\n5100 Torf\n5110 Moor\n5550 Ems", "subjects", ["Schlagwörter: Torf ; Moor ; Ems"]),
        (MAB + "334 Ton\n360 Reihe A [Ton]", "title", ["Jahresheft [Ton]. Reihe A"]),
        (MAB + "410 Ulm [[teils]]\n412 Ebner", "published", ["Ulm [teils] : Ebner"]),
        ("4000 Post\n3100 Verein$4aut\n3110 Verein$4isb", "bodies", ["Verein (Verfasser, Herausgebendes Organ)"]),
        ("4000 Post\n4062 8", "extent", ["8°"]),
        ("4000 Post\n4062 30", "extent", None),
        ("0500 Obvz\n4000 Post\n4060 1 Online-Ressource", "extent", None),
        ("0500 Obvz\n4000 Post\n4060 1 Online-Ressource (12 Bände)", "extent", ["1 Online-Ressource (12 Bände)"]),
        (marc("583  1#$aArchivierung : durch das Amt"), "notes", ["Bestandserhaltung: Archivierung durch das Amt"]),
        ("4000 Post\n1131 Zeitung\n1131 Regionalzeitung", "subjects", ["Art des Inhalts: Regionalzeitung"]),
        ("4000 Post\n1131 Monografische Reihe", "subjects", None),
        ("4000 Post\n1131 Monografische Reihe", "form", ["Schriftenreihe"]),
        ("0500 Obvz\n4000 Post\n5100 Torf\n5101 Online-Publikation", "subjects", ["Schlagwörter: Torf"]),
        ("4000 Post\n5100 Torf\n5110 Moor\n5111 Torf\n5120 Torf\n5121 Moor", "subjects", ["Schlagwörter: Moor ; Torf"]),
        (
            "4000 Post\n5100 Moor\n5101 Torf\n5110 Torf\n5111 Handel",
            "subjects",
            ["Schlagwörter: Moor ; Torf", "Schlagwörter: Torf ; Handel"],
        ),
        ("0500 Obvz\n4000 Post [[Elektronische Ressource]] : Blatt", "title", ["Post : Blatt"]),
        ("0500 Ebvz\n4000 Post [[Mikroform]]", "title", ["Post"]),
        ("0500 Abvz\n4000 Post [[Mikroform]]", "title", ["Post [Mikroform]"]),
        ("0500 Obvz\n4000 Post [[Karte]]", "title", ["Post [Karte]"]),
        (marc("240  10$aDike post"), "notes", ["Werktitel: Dike post"]),
        (marc("362  0#$a1.2008 -", "534  ##$c2008"), "notes", None),
        (MAB.replace("Jahresheft", "Neues Heft") + "542aISSN 0036-5726 Neues Heft", "numbers", ["ISSN: 0036-5726"]),
        ("4000 Nachrichten / ARL\n4212 ARL-Nachrichten", "notes", ["Nebentitel: ARL-Nachrichten"]),
        ("4000 Post / ARL\n4212 ARL-Post\n4201 Bis 1990: ARL-Post", "notes", ["Bis 1990: ARL-Post"]),
        ("4000 Analysen der Bank : Türkei\n4212 Analysen Türkei", "notes", ["Nebentitel: Analysen Türkei"]),
        ("4000 Analysen der Bank : Türkei\n4212 Analysen der Bank", "notes", None),
        ("4000 Nachrichten / ARL\n3260 ARL-Nachrichten", "notes", None),
        ("4000 Report on Vermont\n4212 Vermont, Report on", "notes", None),
        (
            "4000 Post\n5100 Ems\n5110 Moor\n5111 Torf\n5120 Weser",
            "subjects",
            ["Schlagwörter: Ems", "Schlagwörter: Moor ; Torf", "Schlagwörter: Weser"],
        ),
        ("4000 Post\n4060 Bände\n4062 cm", "extent", ["Bände"]),
        ("4000 Post\n1100 19??$b19??", "numbering", None),
        ("4000 Post\n1100 18??$b19??", "numbering", ["18??-19??"]),
        ("4000 Post\n1800 z\n4225 Ersch. unregelmäßig; anfangs ohne Zählung", "notes", ["anfangs ohne Zählung"]),
        (
            "4085 =u https://a.example/=x H\n4085 =u https://a.example/=x H; 1.1969 - 2002=z LF",
            "online",
            ["https://a.example/ (Verlag)", "https://a.example/ (Verlag, 1.1969 - 2002, kostenfrei)"],
        ),
        ("4085 =u ftp://a/=z LF\n4085 =u ftp://a/=x H; 2020 -", "online", ["ftp://a/ (kostenfrei, Verlag, 2020 -)"]),
        ("4085 =u https://a.example/=x R", "online", ["https://a.example/"]),
        (marc("856  40$uhttps://a.example/$3Archiv$zResolving-System"), "online", ["https://a.example/ (Archiv)"]),
        (marc("500  ##$aZusatz anfangs: : das Magazin"), "notes", ["Zusatz anfangs: das Magazin"]),
        ("4085 =u http%3A%2F%2Fa.example%2F%3Fb%3D1", "online", ["http://a.example/?b=1"]),
        ("4085 =u http%3A%2F%2Fa.example%2F%1B", "online", ["http%3A%2F%2Fa.example%2F%1B"]),
        ("4085 =u http://a.example/%2Bb", "online", ["http://a.example/%2Bb"]),
        ("4000 Post\n3260 Moor Bote\n4201 Anfangs als MoorBote", "notes", ["Anfangs als MoorBote"]),
        (marc("365  ##$b(kostenlos)"), "notes", ["Bezugsbedingungen: kostenlos"]),
        ("4000 Post\n4225 5 doppelt gez.; ersch. monatl.; Aufl.: 900", "notes", ["5 doppelt gez.; Aufl.: 900"]),
        (marc("650  #7$aTorf", "650  #7$aTorf$zEms"), "subjects", ["Schlagwörter: Torf / Ems"]),
        ("4085 =u https://a.example/=y https://a.example/=z Kostenfrei", "online", ["https://a.example/ (kostenfrei)"]),
    ],
)
def test_a_row(record, key, expected):
    assert rows(record).get(key) == expected


def test_an_incorrect_issn_that_a_note_explains_is_said_once_and_still_searched():
    record = "4000 Post\n2019 0036-5726*\n4201 1997 fehlerhafte ISSN: 0036-5726"
    assert "numbers" not in rows(record)
    assert "0036-5726" in searchable(one(record)).rest
    assert rows("4000 Post\n2019 0036-5726*")["numbers"] == ["Fehlerhafte ISSN: 0036-5726"]


def test_a_run_of_blanks_is_one_blank_in_a_footnote_too():
    assert footnotes("4000 Post\n4203 Index  1/10   in: 11") == ["Index 1/10 in: 11"]


def test_printed_marks_still_steer_the_filing():
    assert one(MAB.replace("Jahresheft", "¬Das¬ Heft")).marked_title == "\x98Das\x9c Heft"


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        (["J. Moor Res.", "J of Moorl Resear", "JMR"], "J. Moor Res. ; JMR"),
        (["Zentralbl. Torfk.", "Zbl. f. Torf."], "Zentralbl. Torfk."),
        (["Z. Torfk.", "Z. Tiefb."], "Z. Torfk. ; Z. Tiefb."),
        (["Torfk. 1", "Torfk. 12"], "Torfk. 1 ; Torfk. 12"),
        (["ZTW", "ZATW"], "ZTW ; ZATW"),
    ],
)
def test_of_abbreviations_that_shorten_the_same_words_the_first_is_shown(typed, shown):
    assert rows("4000 Post" + "".join(f"\n3232 {each}" for each in typed))["notes"] == [f"Abkürzungstitel: {shown}"]


@pytest.mark.parametrize(
    ("title", "further", "is_shown"),
    [
        ("Mittheilungen zur Litteratur", "Mitteilungen zur Literatur", False),
        ("Acta Musei", "Acta Mvsei", False),
        ("Centralblatt", "Zentralblatt", True),
        ("CVJM", "KUJM", True),
        ("Bericht 1900", "Bericht 190", True),
    ],
)
def test_a_further_title_that_only_spells_the_title_otherwise_is_left_out(title, further, is_shown):
    assert ("notes" in rows(f"4000 {title}\n3260 {further}")) == is_shown


@pytest.mark.parametrize(
    ("further", "shown"),
    [
        ("Schriften / Beiheft / Bericht zur Küste", "Gesamttitel: Schriften / Beiheft"),
        ("Bericht zur Küste / Sonderheft", "Weiterer Titel: Bericht zur Küste / Sonderheft"),
        ("Schriften / Bericht", "Weiterer Titel: Schriften / Bericht"),
    ],
)
def test_a_further_title_that_puts_the_title_under_a_series_names_that_series(further, shown):
    assert rows(f"4000 Bericht zur Küste : Daten\n3260 {further}")["notes"] == [shown]


@pytest.mark.parametrize(("series", "is_shown"), [("Soil survey notes, SSN", False), ("Soil survey notes, B", True)])
def test_a_series_that_adds_only_its_initials_to_a_link_is_left_out(series, is_shown):
    assert ("notes" in rows(marc(f"490  0#$a{series}", "760  0#$tSoil survey notes"))) == is_shown


@pytest.mark.parametrize(("typed", "shown"), [("Broschur", "Broschur"), ("Lw. (Pr. nicht mitget.)", "Lw.")])
def test_a_binding_without_a_price_is_called_a_binding(typed, shown):
    assert [(note.kind, note.text) for note in one(marc(f"365  ##$b{typed}")).rows.notes] == [("Binding", shown)]
