"""A browser gets a page for its mistake, and a program a line."""

from urllib.parse import urljoin

import lxml.html
import pytest
from support import EXAMPLES

from zdbdisplay.server import create_app

BROWSER = {"Accept": "text/html,application/xhtml+xml,*/*;q=0.8"}


@pytest.fixture(scope="module")
def client():
    return create_app([EXAMPLES]).test_client()


@pytest.mark.parametrize(
    ("path", "status", "words", "typed"),
    [
        ("/catalogue/titles/123.html", 404, "Nicht gefunden", ["123", ""]),
        ("/catalogue/en/a/b/c", 404, "Not found", ["", ""]),
        ("/catalogue/search.html?q=Ha%07fen&year=1990-1980", 400, "Zeitraum", ["Hafen", "1990-1980"]),
        ("/catalogue/en/search.html?q=Hafen&page=x", 400, "address is wrong", ["Hafen", ""]),
        ("/titles/123?lang=en", 404, "Not found", ["123", ""]),
    ],
)
def test_a_page_with_what_was_typed(client, path, status, words, typed):
    answer = client.get(path, headers=BROWSER)
    page = lxml.html.fromstring(answer.text)
    assert (answer.status_code, page.xpath("//input/@value")) == (status, typed)
    assert words in page.text_content()
    assert {
        client.get(urljoin(path, each)).status_code
        for each in page.xpath("//@action | //@href[. != 'data:,']")
        if each[0] != "#"
    } == {200}
    assert client.get(path).mimetype == "text/plain"


def test_a_program_that_asks_for_html_gets_a_line(client):
    assert client.get("/titles/123", headers={"Accept": "text/html"}).text == "no title has this number\n"


@pytest.mark.parametrize("path", ["search.html?q=a%1Bb%00c&form=%07x", "openurl?title=a%1Bb\\u0007c"])
def test_control_characters_are_not_echoed(client, path):
    page = client.get(f"/catalogue/{path}").text
    assert 'value="abc"' in page
    assert not {"\x1b", "\x00", "\x07"} & set(page)


def test_the_static_search_on_a_disk_says_what_it_needs(cli, browser, tmp_path):
    assert cli("export", EXAMPLES, "--out", tmp_path).status == 0
    with browser.new_page() as page:
        page.goto((tmp_path / "search.html").as_uri())
        page.get_by_text("Webserver").wait_for()
        assert page.get_by_text("Webserver").is_visible()
