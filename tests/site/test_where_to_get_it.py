"""The answer names the shelfmark, with and without a script, and no filter makes a false no."""

import pytest
from browsing import violations
from conftest import serving
from playwright.sync_api import expect
from support import idn, title, write


def copy(sigel, shelfmark, run):
    return ["7001 x", f"4800 !009000011!<{sigel}> Bibliothek {sigel}", f"7100 {shelfmark}", f"8032 {run}"]


def directory(number, sigel, place):
    return f"002@ $0Tw\n003@ $0{idn(number)}\n008H $d{sigel}\n029A $aBibliothek {sigel}\n032P $b{place}$2S\n\n"


PLACES = {"A": "Aach", "B": "Berlin", "C": "Berlin", "D": "Celle"}
COPIES = [*copy("A", "Z 1", "1.1878 - 2.1879"), *copy("A", "Z 2", "3.1880 - 4.1881"), *copy("A", "Z 3", "5.1882")]
MORE = [line for sigel in "BCDE" for line in copy(sigel, "Y", "3.1880" if sigel == "E" else "5.1882")]


@pytest.fixture(scope="module")
def live(tmp_path_factory):
    folder = tmp_path_factory.mktemp("where")
    titles = title(1, "Bote", "1100 1878-1882", *COPIES, *MORE) + title(2, "Post", *MORE[4:], *copy("F", "Y", "1880"))
    places = "".join(directory(10 + n, *each) for n, each in enumerate(PLACES.items()))
    with serving(write(folder / "titles", titles), write(folder / "places", places)) as address:
        yield f"{address}/catalogue/titles/"


def assert_second_copy_fits(page):
    library = page.locator(".zdb-library", has_text="Bibliothek A")
    expect(library.locator(".zdb-fitting")).to_have_text("Z 2")
    library.locator("summary").first.click()
    assert library.locator(".zdb-shelfmark:visible").all_inner_texts() == ["Z 2"]
    assert library.locator(".zdb-others > summary").inner_text() == "Andere Exemplare: 2"


@pytest.mark.parametrize("typed", ["1880/81", "Bd. 3"])
def test_without_a_script(open_page, live, typed):
    assert_second_copy_fits(open_page(f"{live}{idn(1)}.html?year={typed}", java_script_enabled=False))


@pytest.mark.parametrize("typed", ["1880/81", "Bd. 3"])
def test_as_the_reader_types(open_page, live, typed):
    page = open_page(f"{live}{idn(1)}.html?year=1882")
    page.get_by_label("Jahr oder Band").fill(typed)
    assert_second_copy_fits(page)
    assert violations(page) == []
    page.get_by_label("Jahr oder Band").fill("")
    assert page.locator(".zdb-fitting, .zdb-others").count() == 0
    expect(page.get_by_text("3 Exemplare")).to_be_visible()


def test_a_library_without_a_place_is_counted(open_page, live):
    page = open_page(f"{live}{idn(1)}.html?year=1880")
    page.get_by_label("Region oder Ort").select_option("Berlin")
    expect(page.get_by_role("status")).to_contain_text(
        "in 1 Bibliothek vollständig. Mitgezählt, da ohne bekannten Ort: 1."
    )


def test_no_place_is_offered_if_many_are_unknown(open_page, live):
    assert open_page(f"{live}{idn(2)}.html").locator(".zdb-filter select").count() == 0
