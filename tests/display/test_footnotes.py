"""The wording of footnotes. Where no field description prints a result, it is model-labelled by docs/display.md."""

import pytest
from support import RENDERER, footnotes, marc, one, rows

from zdbdisplay import Renderer, Target
from zdbdisplay.zdb.relations import DESIGNATORS, RELATIONS

LEGACY = [
    ("4242 !017186099!--Abvz--: Service Berlin", "Beil. --- > Service Berlin"),
    ("4242 ! 017186099! — Abvz--: Service Berlin", "Beil. --- > Service Berlin"),
    (
        "4242 1995 - 1996 Beil.! 01685070X!-- Abvz--: Sächsischer Ingenieur",
        "1995 - 1996 Beil. --- > Sächsischer Ingenieur",
    ),
    ("4242 !024671827!--Abvz--: [Freiburger Münzblätter / Beilage]", "Beil. --- > Freiburger Münzblätter / Beilage"),
    ("4242 !024671827!--Abvz--: [K]öniglicher Bote [Beilage]", "Beil. --- > [K]öniglicher Bote [Beilage]"),
    ("4242 !017186099!--Abvz--: Scena. ISSN: 0036-5726", "Beil. --- > Scena"),
    ("4242 !017186099!", "Beil. --- > IDN 017186099"),
    ("4242 Index!017186099!--Abvz--: Gynlit", "Index --- > Gynlit"),
    ("4242 Beil. --->!017186099!--Abvz--: Gynlit", "Beil. --- > Gynlit"),
    ("4241 !01501171!--Abvz--: Münzblätter", "Beil. zu --- > Münzblätter"),
    ("4243 Online-Ausgabe!02524499X!Jahrbuch Ökologie", "Online-Ausgabe --- > Jahrbuch Ökologie"),
    ("4244 f#!010008896!--Abvz--: SBZ von A bis Z", "Vorg. --- > SBZ von A bis Z"),
    ("4244 s#!010746765!--Abvz--: DDR-Handbuch", "Forts. --- > DDR-Handbuch"),
    ("4244 z#!010746765!--Abvz--: Notausgabe", "Vorg. u. Forts. --- > Notausgabe"),
    ("4245 2=37 von!015235076!--Advz--: UAS technical series", "2=37 von UAS technical series"),
    ("039C $9017186099$8--Abvz--Stadt$$bRat [Tb1]: Bericht", "Beil. --- > Stadt / Rat: Bericht"),
    ("039C $9016874188$gAbvz$01159174-2$7Tb1$Agnd$02017677-6$aWerke$YDaten$H1989-1995", "Beil. --- > Werke: Daten"),
    ("039D $aDt. Ausg. u.d.T.:$9019921241$gAbvz$DAlpha / Deutsch$YAlpha", "Dt. Ausg. u.d.T. --- > Alpha / Deutsch"),
    ("039C $9017186099$gAbvz$YAlpha$NReihe B$OChemie", "Beil. --- > Alpha. Reihe B, Chemie"),
]
BRACES = [
    ("4242 {1985 - 1987 Beil. --- > Baby & Junior}", "1985 - 1987 Beil. --- > Baby & Junior"),
    ("4242 {Beil. ---> Hurra!2000!}", "Beil. --- > Hurra!2000!"),
    ("039E $bs$rForts. als Online-Ausg.--->Neue Beiträge", "Forts. als Online-Ausg. --- > Neue Beiträge"),
    ("039E $bf$rDie Rundschau", "Die Rundschau"),
]
RDA = [
    (
        "4242 Supplement$n1962-1976!013073834!--Abxz--: Scena. ISSN: 0036-5726",
        "Supplement (1962-1976): Scena. ISSN: 0036-5726",
    ),
    (
        "4242 Supplement$n2002$lVerein$tMitglieder$dBonn$dKöln$eVerlag$f2000-$hOnline-Ressource$BAusgabe A$X0036-5726",
        "Supplement (2002): Verein: Mitglieder. - Ausgabe A. - Bonn ; Köln : Verlag, 2000-. - Online-Ressource. "
        "ISSN: 0036-5726",
    ),
    ("4242 Supplement$tAlpha$eVerlag", "Supplement: Alpha. - Verlag"),
    ("4242 Supplement$tAlpha$f1990", "Supplement: Alpha. - 1990"),
    ("4242 Supplement$tHallo! Nachbar!$dKiel", "Supplement: Hallo! Nachbar! - Kiel"),
    ("4242 Enthält$tWirtschaftsplan …$X0036-5726", "Enthält: Wirtschaftsplan … ISSN: 0036-5726"),
    ("4242 Supplement$tBericht ...$dKiel", "Supplement: Bericht ... - Kiel"),
    ("4242 $n1920!013073834!--Abxz--: Scena", "Supplement (1920): Scena"),
    ("4243 Erscheint mit!985531290!--Abvz--: Emotion. Das @Magazin", "Erscheint mit: Emotion. Das Magazin"),
    ("4243 Erscheint auch als$nDruck-Ausgabe$t第二课堂", "Erscheint auch als (Druck-Ausgabe): 第二课堂"),
    ("4244 s#Fortgesetzt von!010746765!--Abvz--: Alpha", "Fortgesetzt von: Alpha"),
    ("4249 Index!017186099!--Abvz--: Gynlit", "Index: Gynlit"),
    ("039C $aEntha\u0308lt$9013073834$YBu\u0308hne", "Enthält: Bühne"),
]
NOTES = [
    (
        "4237 Mikrofilm-Ausg. # Bonn : Archiv. - Mikrofiche-Ausg.: Kiel",
        "Mikrofilm-Ausg.: Bonn : Archiv. - Mikrofiche-Ausg.: Kiel",
    ),
    ("4237 Mikrofilm-Ausg.¬#¬Erlangen : Fischer, 1992", "Mikrofilm-Ausg.: Erlangen : Fischer, 1992"),
    ("037G $aMikrofiche-Ausg.:$bBerlin : ADN", "Mikrofiche-Ausg.: Berlin : ADN"),
    ("4237 Auch als Mikrofilm", "Auch als Mikrofilm"),
    (
        "4203 Index 1/10 (1970/81) in: 11; Auskunft @ Verlag {intern}",
        "Index 1/10 (1970/81) in: 11; Auskunft @ Verlag {intern}",
    ),
]


@pytest.mark.parametrize(("field", "expected"), [*LEGACY, *BRACES, *RDA, *NOTES])
def test_wording_is_the_same_in_text_and_html(field, expected):
    assert RENDERER.footnote(field) == expected
    assert RENDERER.footnote(field, to="html").striptags() == expected


@pytest.mark.parametrize("designator", DESIGNATORS)
def test_every_designator_is_rda_in_its_field_and_is_translated(designator):
    field = f"{RELATIONS[DESIGNATORS[designator]].field} {designator}!017186099!--Abvz--: Alpha"
    assert RENDERER.footnote(field) == f"{designator}: Alpha"
    assert designator == "Supplement" or designator == "Index" or designator not in RENDERER.footnote(field, lang="en")


def test_footnotes_keep_the_order_of_input():
    record = "4244 s#{Forts. ---> C}\n4242 {Beil. ---> B}\n4203 Index\n4242 {Beil. ---> A}"
    assert footnotes(record) == ["Forts. --- > C", "Beil. --- > B", "Index", "Beil. --- > A"]


@pytest.mark.parametrize("arrow", ["--->", "→"])
def test_the_arrow_is_configured_for_typed_ones_too(arrow):
    record = "4242 !017186099!--Abvz--: A\n4242 {Beil.--- >B}"
    assert footnotes(record, Renderer(arrow=arrow)) == [f"Beil. {arrow} A", f"Beil. {arrow} B"]


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("4242 !017186099!--Abvz--: Alpha", "Suppl. --- > Alpha"),
        ("4242 1995 Beil.!017186099!--Abvz--: Alpha", "1995 Suppl. --- > Alpha"),
        ("4242 28.1932 - 35.1939 darin!017186099!--Abvz--: Alpha", "28.1932 - 35.1939 contains --- > Alpha"),
        ("4245 3=120; 4=241 von!017186099!--Abvz--: Alpha", "3=120; 4=241 of Alpha"),
        ("4242 1995 meist Beil.!017186099!--Abvz--: Alpha", "1995 meist Beil. --- > Alpha"),
        ("4242 {Beil. ---> Beil. Alpha}", "Suppl. --- > Beil. Alpha"),
        ("4243 Erscheint auch als$nDruck-Ausgabe, 1973$tSoil", "Also issued as (print edition, 1973): Soil"),
    ],
)
def test_english_leaves_the_cataloguers_own_words(field, expected):
    assert RENDERER.footnote(field, lang="en") == expected


@pytest.mark.parametrize(
    ("text", "url"),
    [
        ("unter http://example.org/a?b=1&c=2.", "http://example.org/a?b=1&amp;c=2"),
        ("(siehe https://example.org/a_(b))", "https://example.org/a_(b)"),
        ("<https://example.org/a>, dort", "https://example.org/a"),
    ],
)
def test_web_addresses_are_linked_without_the_punctuation_around_them(text, url):
    html = RENDERER.footnote(f"4203 Index {text}", to="html")
    assert f'<a href="{url}">{url}</a>' in html
    assert html.striptags() == f"Index {text}"


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("tag", "latin", "cyrillic", "expected"),
    [
        ("4203", "Ukazatel", "Указатель", ("Ukazatel", "Указатель")),
        ("4237", "Film # Moskva", "Фильм # Москва", ("Film: Moskva", "Фильм: Москва")),
        ("4242", "Supplement$tMir", "Supplement$tМир", ("Supplement: Mir", "Supplement: Мир")),
        ("4242", "Enthält$tMir", "$tМир", ("Enthält: Mir", "Enthält: Мир")),
        ("4244", "s#{Forts. ---> Mir}", "s#{Forts. ---> Мир}", ("Forts. --- > Mir", "Forts. --- > Мир")),
    ],
)
def test_twins_are_one_footnote(order, tag, latin, cyrillic, expected):
    lines = [f"{tag} $T01$ULatn%%{latin}", f"{tag} $T01$UCyrl%%{cyrillic}"][::order]
    (footnote,) = RENDERER.data("\n".join(lines))["footnotes"]
    assert (footnote["text"], footnote["original"]) == expected


def test_a_twin_without_a_partner_stands_under_its_label():
    assert RENDERER.text("4203 $T01$UCyrl%%Указатель") == "Anmerkungen: Указатель"


def test_right_to_left_text_is_isolated():
    assert RENDERER.footnote("4242 Supplement$tהארץ$f1990", to="html") == "Supplement: <bdi>הארץ</bdi>. - 1990"
    html = RENDERER.html(one("4000 $T01$ULatn%%ha-Arets\n4000 $T01$UHebr%%הארץ"))
    assert 'ha-Arets <bdi class="zdb-original" lang="und-Hebr">הארץ</bdi>' in html


def test_links_that_would_read_alike_show_their_years_in_the_row_only():
    record = "4244 f#!017186099!--Abvz--: Blatt\n4244 f#!013073834!--Abvz--: Blatt\n4244 s#!01685070X!--Abvz--: Blatt"
    years = {"017186099": "1950-1960", "013073834": "1961-", "01685070X": "1990-"}
    renderer = Renderer(resolver={idn: Target("Blatt", years=each) for idn, each in years.items()})
    assert rows(record, renderer)["history"] == [
        "Vorg. --- > Blatt (1950-1960)",
        "Vorg. --- > Blatt (1961-)",
        "Forts. --- > Blatt",
    ]
    assert footnotes(record, renderer)[:2] == ["Vorg. --- > Blatt"] * 2


@pytest.mark.parametrize(
    ("subfields", "ending"),
    [
        ("$cMicrofiche$w(OCoLC)99", ": Microfiche"),
        ("$cMicrofiche$dTalheim : Archiv$w(OCoLC)99", " (Microfiche): Talheim : Archiv"),
        ("$w(DE-605)HT0123", ": Datensatz HT0123"),
    ],
)
def test_a_link_without_a_title_shows_what_it_has(subfields, ending):
    assert RENDERER.footnote(marc(f"776  0#{subfields}", agency="DE-605")) == f"Erscheint auch als{ending}"


@pytest.mark.parametrize("code", ["s", "S"])
def test_the_code_of_a_4244_counts_in_either_case(code):
    assert RENDERER.footnote(f"4244 {code}#!010746765!--Abvz--: Alpha") == "Forts. --- > Alpha"


def test_a_twin_without_a_title_has_that_of_its_partner():
    record = "4242 $T01$ULatn%%Priloženie!017186099!--Abvz--: Mir\n4242 $T01$UCyrl%%Приложение!017186099!"
    assert RENDERER.data(record)["footnotes"][0]["original"] == "Приложение --- > Mir"


def test_links_that_differ_in_their_notes_need_no_years():
    record = "4242 Supplement$n1950!017186099!--Abvz--: Blatt\n4242 Supplement$n1961!013073834!--Abvz--: Blatt"
    resolver = {"017186099": Target("Blatt", years="1950-1960"), "013073834": Target("Blatt", years="1961-")}
    assert rows(record, Renderer(resolver=resolver))["links"] == [
        "Supplement (1950): Blatt",
        "Supplement (1961): Blatt",
    ]
