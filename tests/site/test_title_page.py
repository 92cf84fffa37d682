"""A title with 300 copies in 150 libraries, as a reader meets it in Chromium."""

import pytest
from browsing import published, violations
from conftest import serving
from playwright.sync_api import expect
from support import ROOT, idn, run, title, write

PAGE = f"titles/{idn(1)}.html"
PHONE, DESK = {"width": 390, "height": 844}, {"width": 1280, "height": 800}


def held(number):
    first = 1 + number % 50
    library = f"4800 !{idn(900 + number % 150)}!<Mu {number % 150}> Ort {number % 150}, Bibliothek"
    gaps = [f"8033 [L={first + 5}]"] * (number % 7 == 0)
    return "\n".join(
        ["7001 x", library, f"7100 Z {number}", f"8032 {first}.{1899 + first} - {first + 20}.{1919 + first}", *gaps]
    )


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    supplements = [f"4242 !{idn(each)}!" for each in range(3, 9)]
    text = title(1, "Weit verbreitet", "1100 1900-1989", f"4244 s#!{idn(2)}!", *supplements, *map(held, range(300)))
    text += title(2, "Nachfolger", "1100 1990", "4085 =u https://example.org/a/very/long/address=z LF")
    text += "".join(
        title(each, "Beilage " + "mit einem langen Namen " * 6, f"1100 19{each}0", f"4030 Ort {each}")
        for each in range(3, 9)
    )
    return write(tmp_path_factory.mktemp("widely") / "titles.pica3", text)


@pytest.fixture(scope="module")
def site(records):
    assert (
        run("export", records, "--out", records.with_name("site"), "--no-search", "--home-library", "Mu 49").status == 0
    )
    with published(records.with_name("site")) as address:
        yield f"{address}/"


@pytest.fixture(scope="module")
def live(records):
    with serving(records, "--home-library", "Mu 49") as address:
        yield f"{address}/catalogue/"


@pytest.mark.parametrize(("viewport", "screens", "field"), [(DESK, 5, 1), (PHONE, 8, 1.5)])
def test_it_is_short_and_asks_at_once(open_page, site, viewport, screens, field):
    page = open_page(site + PAGE, viewport=viewport)
    width, height = page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]")
    assert (width <= viewport["width"], height <= screens * viewport["height"]) == (True, True)
    box = page.get_by_label("Jahr oder Band").bounding_box()
    assert box["y"] + box["height"] <= field * viewport["height"]
    assert [page.locator(each).count() for each in (".zdb-library", ".zdb-run", ".zdb-shelfmark")] == [150, 300, 300]
    assert page.locator(".zdb-library:visible").count() == 11
    assert page.locator(".zdb-run:visible").count() == 2  # the home library's
    ends = page.locator(".zdb-bar text").evaluate_all("all => all.map(each => each.getBoundingClientRect().right)")
    assert max(ends) <= viewport["width"]
    assert violations(page) == []


@pytest.mark.parametrize("query", ["year=1905", "year=1968", "year=1985", "year=1995", "volume=6", "year=6"])
def test_the_script_and_the_server_answer_alike(open_page, site, live, query):
    shown = []
    for top in (site, live):
        page = open_page(f"{top}{PAGE}?{query}", java_script_enabled=top == site)
        expect(page.get_by_role("status")).not_to_be_empty()
        shown.append(
            [each.split() for each in page.locator(".zdb-filter p:visible, summary:visible").all_inner_texts()]
        )
    assert shown[0] == shown[1]


def test_typing_a_year_answers_and_updates_the_address(open_page, site):
    page = open_page(site + PAGE)
    page.get_by_label("Jahr oder Band").fill("1900")
    expect(page.get_by_role("status")).to_have_text("1900: in 3 Bibliotheken vollständig.")
    expect(page).to_have_url(f"{site}{PAGE}?year=1900")
    assert page.locator("summary .zdb-answer:visible").all_inner_texts() == ["nein", "ja", "ja", "ja"]
    page.get_by_label("Jahr oder Band").fill("1995")
    page.locator(".zdb-elsewhere a:visible").click()
    expect(page).to_have_url(f"{site}titles/{idn(2)}.html?year=1995")
    expect(page.locator(".read-online")).to_have_text("Kostenfrei online lesen example.org")


def test_the_live_page_asks_without_javascript(open_page, live):
    page = open_page(live + PAGE, java_script_enabled=False)
    page.get_by_label("Jahr oder Band").fill("1900")
    page.get_by_role("button", name="Anzeigen").click()
    expect(page.get_by_role("status")).to_have_text("1900: in 3 Bibliotheken vollständig.")


def test_print_has_every_copy(open_page, site):
    page = open_page(site + PAGE)
    page.emulate_media(media="print")
    assert page.locator(".zdb-run").evaluate_all("all => all.filter(each => each.checkVisibility()).length") == 300


def test_a_table_of_the_second_release_still_answers(open_page, records, tmp_path):
    own = ROOT / "tests" / "stored" / "templates-2"
    assert run("export", records, "--out", tmp_path, "--no-search", "--templates", own).status == 0
    with published(tmp_path) as address:
        page = open_page(f"{address}/{PAGE}?year=1900")
        expect(page.get_by_role("status")).to_contain_text("in 3 Bibliotheken")
        assert page.locator("tr.zdb-copy:visible").count() == 6
