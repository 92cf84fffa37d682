"""What a library wrote for release 66304d7 gives what it gave. It made the expected files; never renew them."""

import pytest
from support import ROOT

from zdbdisplay.server import create_app

STORED = ROOT / "tests" / "stored" / "release-3"
TITLES = STORED / "titles.pica3"
COMMANDS = {
    "text": ["render", "--parts", "title,bodies,published,footnotes,subjects,frequency,timeline,holdings"],
    "html": ["render", "--to", "html"],
    "answers": ["holdings", "--year", 1951, "--today", "2026-01-01"],
}
PAGES = {"title": "titles/9900000013.html?year=1951", "hits": "search.html?q=Hafenwirtschaft"}


def output(cli, name, folder, lang):
    if name in PAGES:
        return create_app([TITLES], templates=folder, lang=lang).test_client().get(f"/catalogue/{PAGES[name]}").text
    status, out, err = cli(*COMMANDS[name], TITLES, "--templates", folder, "--lang", lang)
    assert (status, err) == (0, "")
    return out


def expected(name, lang):
    return (STORED / "expected" / f"{name}.{lang}").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("name", [*COMMANDS, *PAGES])
def test_a_folder_with_all_its_templates(cli, name):
    now = output(cli, name, STORED / "templates", "de").replace('?year=1951" lang=', '" lang=')  # that release lost it
    assert now == expected(name, "de")


@pytest.mark.parametrize("name", [*COMMANDS, "hits"])
def test_its_french_with_our_templates(cli, name):
    now = output(cli, name, STORED / "french", "fr").replace(' data-others="Other copies"', "")  # a word for the script
    assert now == expected(name, "fr")
