"""Files as people save them give the clean file's result, or a message that names the cause."""

import textwrap

import pytest
from serialise import FORMS, in_form
from support import EXAMPLES, RENDERER, footnotes, titles_and_problems

import zdbdisplay

TITLES = ["Münzblätter", "Ökologie – „heute“"]
SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CR LF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "empty lines around": lambda text: f"\n\n{text}\n\n\n".encode(),
    "heading": lambda text: f"Export vom Montag\n\n{text}".encode(),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("way", SAVED)
def test_every_form_saved_every_way(form, way):
    # MAB2 has its own sets of one byte a character, so another has to be named.
    encoding = "cp1252" if way == "Windows-1252" and form in ("mab2", "diskette") else None
    titles, problems = titles_and_problems(SAVED[way](in_form(form, TITLES)), encoding=encoding)
    assert (titles, [each for each in problems if each.severity == "error"]) == (TITLES, [])


def _wrapped(text, indent):
    lines = [
        textwrap.fill(line, 50, subsequent_indent=indent, break_on_hyphens=False, break_long_words=False)
        for line in text.split("\n")
    ]
    return "\n".join(lines)


TYPED = {
    "tab after the tag": lambda text: "\n".join(line.replace(" ", "\t", 1) for line in text.split("\n")),
    "no-break space": lambda text: "\n".join(line.replace(" ", "\xa0", 1) for line in text.split("\n")),
    "no-break spaces throughout": lambda text: text.replace(" ", "\xa0"),
    "trailing blanks": lambda text: text.replace("\n", "  \n"),
    "indented": lambda text: textwrap.indent(text, "    "),
    "double spaced": lambda text: text.replace("\n", "\n\n"),
    "no empty lines": lambda text: text.replace("\n\n", "\n"),
    "wrapped and indented": lambda text: _wrapped(text, "  "),
    "wrapped": lambda text: _wrapped(text, ""),
}


@pytest.mark.parametrize("way", TYPED)
def test_typed_text(way):
    def displays(text):
        return [RENDERER.text(serial) for serial in zdbdisplay.parse(text, strict=True)]

    clean = EXAMPLES.read_text("utf-8")
    assert displays(TYPED[way](clean)) == displays(clean)


def test_a_wrapped_line_that_starts_with_a_year_is_no_field():
    assert footnotes("4000 A\n4203 Index 1992/1997 in: 1997; Index 1992/1999 in:\n1999 und 2000") == [
        "Index 1992/1997 in: 1997; Index 1992/1999 in: 1999 und 2000"
    ]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("4000 Blätter".encode("cp850"), "name its encoding with --encoding"),
        ("4000 Blätter\n".encode() + "4030 Köln".encode("cp1252"), "it is damaged or mixes encodings"),
        ("4000 Blätter".encode().decode("cp1252").encode(), "read as Windows-1252 and saved again"),
        (b"PK\x03\x04....", "a ZIP archive"),
        (b"{\\rtf1 4000 A}", "an RTF document"),
    ],
)
def test_the_cause_is_named(data, message):
    (problem,) = titles_and_problems(data)[1]
    assert message in problem.message


def test_an_encoding_can_be_named():
    assert titles_and_problems("4000 Blätter".encode("cp850"), encoding="cp850") == (["Blätter"], [])
