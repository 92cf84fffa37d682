"""The exported site and the preview in Chromium."""

import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from support import EXAMPLES, run

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--no-proxy-server"]
MAIN = "titles/990000003X.html"

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on the PATH")
expect.set_options(timeout=20_000)


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The example site, under a sub-path of a plain web server."""
    root = tmp_path_factory.mktemp("web")
    assert run("export", EXAMPLES, "--out", root / "a" / "b", "--lang", "de,en")[::2] == (0, "")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=root)) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/a/b/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def open_page(browser):
    """Any page error, or request to another host, fails the test."""
    contexts, faults = [], []

    def call(url, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url))
        page.goto(url)
        return page

    yield call
    for context in contexts:
        context.close()
    assert faults == []


def violations(page):
    return [(each["id"], each["nodes"][0]["html"]) for each in Axe().run(page).response["violations"]]


def test_to_a_supplement_and_back_without_javascript(open_page, site):
    page = open_page(site, java_script_enabled=False)
    page.get_by_role("link", name="K", exact=True).click()
    page.get_by_role("link", name="Küste und Hafen").click()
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
    ],
)
def test_search(open_page, site, prefix, words, found):
    page = open_page(site + prefix + MAIN)
    page.get_by_role("searchbox").fill(words)
    page.keyboard.press("Enter")
    page.locator("#results a").first.click()
    expect(page.locator("h1")).to_have_text(found)
    assert page.url.startswith(f"{site}{prefix}titles/")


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
    assert page.locator("#display").bounding_box()["x"] > page.get_by_label("Record").bounding_box()["x"]
    assert violations(page) == []
