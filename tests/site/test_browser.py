"""The exported site, the live one and the preview in Chromium."""

import json
import re
from datetime import date
from itertools import permutations, product
from urllib.parse import urlencode

import pytest
from browsing import published, violations
from conftest import serving
from playwright.sync_api import expect
from support import EXAMPLES, RECORDS, needs_real_records, run

import zdbdisplay

MAIN = "titles/990000003X.html"
SIDES = [("left", "right"), ("top", "bottom")]


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    path = tmp_path_factory.mktemp("demo") / "serials.sqlite"
    more = [EXAMPLES.with_name(each) for each in ("more-serials.pica3", "holdings.mrk", "libraries.pp")]
    assert run("load", path, EXAMPLES, *more)[::2] == (0, "")
    return path


@pytest.fixture(scope="module")
def live(catalogue):
    with serving(catalogue) as address:
        yield f"{address}/catalogue/"


@pytest.fixture(scope="module")
def site(tmp_path_factory, catalogue):
    """The example site, under a sub-path of a plain web server."""
    root = tmp_path_factory.mktemp("web")
    assert run("export", catalogue, "--out", root / "a" / "b", "--lang", "de,en")[::2] == (0, "")
    with published(root) as address:
        yield f"{address}/a/b/"


def test_to_a_supplement_and_back_without_javascript(open_page, site):
    page = open_page(site, java_script_enabled=False)
    page.get_by_role("link", name="K", exact=True).click()
    page.get_by_role("link", name="Küste und Hafen").click()
    expect(page.locator(".zdb-library .zdb-coverage").first).to_be_visible()
    expect(page.get_by_label("Jahr oder Band")).to_be_hidden()
    page.locator(".zdb-row-links").get_by_role("link", name="Gezeitentafel").click()
    expect(page.locator("h1")).to_have_text("Gezeitentafel")
    page.get_by_role("link", name="English").click()
    expect(page.locator(".zdb-row-links dd")).to_have_text("Suppl. to --- > Küste und Hafen")
    page.locator(".zdb-row-links a").click()
    expect(page).to_have_url(f"{site}en/{MAIN}")


def test_the_timeline_is_clickable(open_page, site):
    page = open_page(site + MAIN)
    page.locator("svg a", has_text="Der Hafenbote").click()
    expect(page.locator("h1")).to_have_text("Der Hafenbote")


@pytest.mark.parametrize(
    ("prefix", "words", "found"),
    [
        ("", "Gezeitentafel", "Gezeitentafel"),
        ("", "9990-0033", "Küste und Hafen"),
        ("", "9900004-0", "Gezeitentafel"),
        ("", "Leuchtturm", "Küste und Hafen"),
        ("en/", "Übers Wasser", "Übers Wasser"),
        ("", "uebers wasser", "Übers Wasser"),
        ("", "Jahresbericht", "Jahresbericht"),
    ],
)
def test_search(open_page, site, prefix, words, found):
    page = open_page(site + prefix + MAIN)
    page.get_by_role("searchbox").fill(words)
    page.keyboard.press("Enter")
    page.locator("#results a").first.click()
    expect(page.locator("h1")).to_have_text(found)
    assert page.url.startswith(f"{site}{prefix}titles/")


@needs_real_records
def test_real_titles_come_first_for_their_names(open_page, tmp_path):
    files = [RECORDS / "mab" / "titles-400.mab", RECORDS / "marc" / "serials-198.mrc"]
    assert run("export", *files, "--out", tmp_path).status == 0
    titles, firsts = [serial.title for file in files for serial in zdbdisplay.read(file)][::6], 0
    with published(tmp_path) as address:
        page = open_page(f"{address}/search.html")
        for title in titles:
            page.get_by_role("status", include_hidden=True).evaluate("status => status.textContent = ''")
            page.get_by_role("searchbox").fill(title)
            page.wait_for_function("document.getElementById('status').textContent")
            firsts += page.locator("#results a").first.text_content().split() == title.split()
    assert firsts >= 0.95 * len(titles) > 90


@pytest.mark.parametrize("words", ["Erscheinungsverlauf", "Sachgruppe", "Besitznachweise", "monatlich"])
def test_labels_and_codes_are_not_searched(open_page, site, words):
    expect(open_page(f'{site}search.html?q="{words}"').get_by_role("status")).to_have_text("Gefundene Titel: 0")


@pytest.mark.parametrize(
    ("query", "labels"),
    [
        ("q=Jahresbericht", ["1940–1949"]),
        ("year=2020", ["Laufend", "Online-Ressource"]),
        ("year=1950-1990", ["Geowissenschaften"]),
    ],
)
def test_the_static_filters_are_those_of_the_live_site(open_page, site, live, query, labels):
    shown = []
    for top in (live, site):
        page = open_page(f"{top}search.html?{query}", java_script_enabled=top == site)
        for label in labels:
            link = page.locator("#filters").get_by_text(label, exact=True)
            page.goto(f"{top}search.html?{link.get_attribute('href').partition('?')[2]}")
        expect(page.locator("#results a").first).to_be_visible()
        shown.append(sorted(page.locator("#results a").all_text_contents()))
    assert shown[0] == shown[1]


@pytest.mark.parametrize(
    ("idn", "asked"),
    [
        ("990000003X", [("year", each) for each in (1921, 1926, 1941, 1960, 1975)] + [("volume", 5), ("volume", 25)]),
        ("9900000056", [("year", each) for each in (1992, 2010, date.today().year - 5, date.today().year, 2099)]),
        ("9900000072", [("year", date.today().year - each) for each in range(4)]),
    ],
)
def test_the_page_answers_as_the_command_does(cli, open_page, site, catalogue, idn, asked):
    page = open_page(f"{site}titles/{idn}.html")
    for axis, number in asked:
        output = cli("holdings", catalogue, "--title", idn, f"--{axis}", number, "--to", "json").out
        own = [each for each in map(json.loads, output.splitlines()) if each["relation"] == "self"]
        page.get_by_label("Jahr oder Band").fill(str(number))
        shown = page.locator(".zdb-copy[data-years]").evaluate_all(
            "rows => rows.map(row => [row.querySelector('.zdb-run').textContent, row.dataset.answer])"
        )
        assert sorted(shown) == sorted(
            [each["run"], each["answer"]] for each in own if not each["coverage"]["is_supplement"]
        )
        having = {each["isil"] or each["sigel"] for each in own if each["answer"] == "yes"}
        expect(page.get_by_role("status")).to_contain_text(
            f"in {len(having)} Bibliothek" if having else re.compile("keiner|nicht erschienen")
        )
    assert violations(page) == []


def test_a_place_narrows_the_libraries(open_page, site):
    page = open_page(site + MAIN)
    page.get_by_label("Region oder Ort").select_option("Musterstadt")
    assert all("Musterstadt" in each for each in page.locator(".zdb-name:visible").all_inner_texts())
    assert (
        0
        < page.locator(".zdb-library:visible").count()
        < page.locator(".zdb-libraries > *, .zdb-further > details").count()
    )


@pytest.mark.parametrize("path", [MAIN, "titles/9900000056.html", "en/titles/9900000145.html"])
def test_no_connector_crosses_a_label(open_page, site, path):
    page = open_page(site + path, viewport={"width": 1200, "height": 800})
    lines, labels = (
        page.locator(each).evaluate_all("all => all.map(each => each.getBoundingClientRect().toJSON())")
        for each in (".zdb-tie", ".zdb-bar text")
    )
    assert any(line["height"] for line in lines)
    for line, label in product(lines, labels):
        assert any(one[end] <= other[start] + 1 for one, other in permutations((line, label)) for start, end in SIDES)


@pytest.mark.parametrize("path", ["", "search.html?q=Hafen&form=print", "search.html?q=Haven", MAIN])
def test_live_pages_are_accessible_and_fit(open_page, live, path):
    page = open_page(live + path, viewport={"width": 340, "height": 800})
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 340


@pytest.mark.parametrize(("scheme", "width"), [("light", 1200), ("dark", 340)])
@pytest.mark.parametrize(
    "path", ["index.html", "list/h.html", MAIN, "en/titles/9900000099.html", "search.html?q=Hafen"]
)
def test_pages_are_accessible_and_fit(open_page, site, path, scheme, width):
    page = open_page(site + path, color_scheme=scheme, viewport={"width": width, "height": 800})
    if "?" in path:
        expect(page.locator("#results a").first).to_be_visible()
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_preview_follows_the_typing(open_page, server):
    page = open_page(f"{server}/?lang=en")
    expect(page.locator("#display")).to_contain_text("Suppl. --- > Service Berlin")
    page.get_by_label("Record").fill("4000 <img src=x onerror=alert(1)>\n4242 ")
    page.get_by_label("Record").press_sequentially("$n1920$tAlpha")
    expect(page.locator("#display")).to_contain_text("Supplement (1920): Alpha")
    expect(page.locator("#display")).to_contain_text("<img src=x")
    expect(page.locator("#findings")).to_contain_text("designator-missing")
    assert page.locator("#line-numbers").inner_text().split() == ["1", "2"]
    assert page.locator("#display").bounding_box()["x"] > page.get_by_label("Record").bounding_box()["x"]
    assert violations(page) == []


@pytest.mark.parametrize(
    ("words", "question"),
    [
        ("Küste & Hafen.", ""),
        ("Küste und Hafen 29 (1950), S. 338-352", "?year=1950"),
        ("Küste and Hafen. 1950;29(2):99-113", "?year=1950"),
        ("Küste und Hafen, Bd. 29", "?volume=29"),
        ("Küst. u. Haf. 29 (1950), 3", "?year=1950"),
    ],
)
def test_the_static_search_forgives_a_citation(open_page, site, words, question):
    page = open_page(f"{site}search.html?{urlencode({'q': words})}")
    expect(page.locator("#results a").first).to_have_attribute("href", site + MAIN + question)
    assert page.get_by_text("Gelesen als").is_visible() == bool(question)
    assert not page.get_by_text("Webserver").count()


@pytest.mark.parametrize("name", ["Küste und Strand", "Hafen und Küste"])
def test_the_static_search_offers_no_other_title_for_a_cited_one(open_page, site, name):
    page = open_page(f"{site}search.html?{urlencode({'q': f'{name} 29 (1950), 338'})}")
    expect(page.get_by_text("Kein Titel hat alle diese Wörter.")).to_be_visible()
    assert not page.locator("#results a").count()


def test_the_live_site_suggests_titles_by_keyboard(open_page, live):
    page = open_page(live + MAIN)
    field, options = page.locator("[name=q]"), page.locator("#suggestions [role=option]")
    field.press_sequentially("gezeit")
    expect(options.first).to_contain_text("Gezeitentafel")
    field.press("Escape")
    expect(options).to_have_count(0)
    field.press("ArrowDown")
    expect(options.first).to_be_visible()
    field.press("ArrowDown")
    expect(options.first).to_have_attribute("aria-selected", "true")
    assert violations(page) == []
    field.press("Enter")
    expect(page.locator("h1")).to_have_text("Gezeitentafel")
