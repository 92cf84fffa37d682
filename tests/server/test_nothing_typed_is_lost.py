"""Numbers with their labels, parallel ISSNs, and the way between languages and among titles."""

import pytest
from browsing import published
from conftest import serving
from support import EXAMPLES, idn, title, write

from zdbdisplay.server import create_app

RECORDS = title(1, "Ebbe", "2010 9990-0033*", "2013 |o|9990-1005*") + title(2, "Flut", "2010 9990-0033*")


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    return write(tmp_path_factory.mktemp("typed") / "titles", RECORDS)


@pytest.mark.parametrize("label", ["eISSN: ", "e-ISSN ", "ISSN (Online): ", "Print ISSN: "])
def test_a_label_before_an_issn(records, label):
    found = create_app([records]).test_client().get("/search", query_string={"q": f"{label}9990-1005"}).json
    assert [each["title"] for each in found["titles"]] == ["Ebbe"]


def test_the_element_finds_a_title_by_a_parallel_issn(records):
    client = create_app([records]).test_client()
    assert "Ebbe" in client.get("/titles/9990-1005?choice=1").text
    assert client.get("/titles/9990-1005").status_code == 404


def test_the_live_site_keeps_the_year_in_another_language():
    page = create_app([EXAMPLES]).test_client().get("/catalogue/titles/990000003X.html?year=1950").text
    assert 'href="../en/titles/990000003X.html?year=1950"' in page


@pytest.mark.parametrize(
    ("path", "label", "typed"),
    [
        ("titles/990000003X.html", "Jahr oder Band", "1950"),
        ("search.html", "Titel, ISSN oder ZDB-ID", "eISSN: 9990-0033"),
    ],
)
def test_the_static_site_keeps_what_was_typed(cli, open_page, tmp_path, path, label, typed):
    assert cli("export", EXAMPLES, "--out", tmp_path, "--lang", "de,en").status == 0
    with published(tmp_path) as address:
        page = open_page(f"{address}/{path}")
        page.get_by_label(label).fill(typed)
        page.get_by_role("link", name="English").click()
        page.locator("#results a, .zdb-library[data-answer=yes]").first.wait_for()
        assert page.locator("main input").first.input_value() == typed


def test_after_a_choice_the_element_keeps_the_focus_and_leads_back(open_page, records, tmp_path):
    with published(tmp_path) as host, serving(records, "--allow-origin", host) as server:
        script = f'<script type="module" src="{server}/assets/embed.js"></script>'
        write(tmp_path / "a.html", f'<html lang="en">{script}<zdb-display title-id="9990-0033"></zdb-display>')
        page = open_page(f"{host}/a.html")
        page.get_by_role("button", name="Flut").press("Enter")
        page.get_by_text(idn(2)).wait_for()
        assert page.locator("button:focus").inner_text() == "Back to the choice of titles"
        page.keyboard.press("Enter")
        page.get_by_text("Which do you mean?").wait_for()
        assert page.locator("button:focus").inner_text().startswith("Ebbe")
