"""A pretext is translated whole or not at all, and a library's word reaches it wherever it stands."""

import pytest
from support import marc, write

from zdbdisplay import Renderer

ENGLISH = Renderer("en", link_url="")


def link(pretext):
    return f"4242 {pretext}!017186099!--Abvz--: T"


@pytest.mark.parametrize(
    ("typed", "english"),
    [
        ("Ab 1991 Beil.", "From 1991, suppl."),
        ("Bis 12.1990,3 darin", "Until 12.1990,3, contains"),
        ("Ab 1998 CD-ROM-Beil.", "From 1998, CD-ROM suppl."),
        ("1995 - 1996 Beil.", "1995 - 1996 Suppl."),
        ("Beil. 1950 u. 1952", "Suppl. 1950 and 1952"),
        ("Span. Ausg. u.d.T.", "Spanish ed. under the title"),
        ("Ab 2001 engl. Ausg.", "From 2001, English ed."),
        ("Mikrofiche-Ausg.", "Microfiche ed."),
        ("DVD-Ausg. u. Forts.", "DVD ed. and continued by"),
        ("Beil. bis 1960, dann darin aufgeg.", "Suppl. until 1960, then absorbed"),
        ("12,Suppl.1=3; 13,Suppl.=4 von", "12,Suppl.1=3; 13,Suppl.=4 of"),
        ("3=4von", "3=4 of"),
        ("21.1951 - 22.1952", "21.1951 - 22.1952"),
    ],
)
def test_a_frame(typed, english):
    assert ENGLISH.footnote(link(typed), to="html") == f"{english} --- &gt; T"
    assert ENGLISH.footnote(f"4242 {{{typed} ---> Beil.}}") == f"{english} --- > Beil."
    assert ENGLISH.footnote(link(typed), lang="de") == f"{typed} --- > T"


@pytest.mark.parametrize("typed", ["Ab 1991 Themenbeil.", "Forts. von", "Bayer. Ausg.", "1950,Juni Beil.", "Ab Beil."])
def test_any_other_stays_german_and_says_so(typed):
    for field in (link(typed), f"4242 {{{typed} ---> T}}"):
        assert ENGLISH.footnote(field, to="html") == f'<span lang="de">{typed}</span> --- &gt; T'
        assert "<span" not in ENGLISH.footnote(field, to="html", lang="de")


def test_a_label_from_another_country_is_not_called_german():
    assert "<span" not in ENGLISH.footnote(
        marc("776  08$iOnline version:$tT", agency="DLC").replace("010000011", "7"), to="html"
    )


def test_roles_and_notes():
    text = ENGLISH.text("3010 Muster, Erika$BHerausgeberIn\n4248 Parallele Sprachausgabe$nspanisch$tMarea")
    assert "(editor)" in text and "(Spanish): Marea" in text


def test_a_label_reaches_its_term_alone():
    problems = []
    labels = {"Beil.": "Beilage", "Themenbeil.": "Themenbeilage"}
    renderer = Renderer(labels=labels, on_problem=problems.append)
    typed = ("Ab 1991 Beil.", "1995 Themenbeil.", "Beil. zu", "Sonderbeil.")
    assert [renderer.footnote(link(each)).partition(" ---")[0] for each in typed] == [
        *("Ab 1991 Beilage", "1995 Themenbeilage", "Beil. zu", "Sonderbeil.")
    ]
    assert renderer.footnote("4242 {Beil.}") == "Beil." and problems == []


def test_a_translator_fills_the_frames(tmp_path):
    entries = {"Ab {0} {1}": "{1} depuis {0}", "Beil.": "Supplément", "{0} Ausg.": "Éd. {0}", "Span.": "espagnole"}
    write(
        tmp_path / "locales/fr.po", "".join(f'msgctxt "ZDB"\nmsgid "{a}"\nmsgstr "{b}"\n\n' for a, b in entries.items())
    )
    renderer = Renderer("fr", templates=tmp_path)
    assert renderer.footnote(link("Ab 1991 Beil.")) == "Supplément depuis 1991 --- > T"
    assert renderer.footnote(link("Span. Ausg.")) == "Éd. espagnole --- > T"


@pytest.mark.parametrize(
    ("label", "nearest"), [("Beill.", "Beil."), ("Related title ", "Related title"), ("Titl", "Title")]
)
def test_a_label_that_matches_nothing(label, nearest):
    problems = []
    Renderer(labels={label: "x", "Suppl.": "for English"}, on_problem=problems.append)
    assert [each.message for each in problems] == [f"the label {label!r} matches nothing; the nearest is {nearest!r}"]
