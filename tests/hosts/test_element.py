"""<zdb-display> in Chromium, in a page of another origin."""

import gzip

import pytest
from browsing import violations
from deliveries import title
from opac import KNOWN, MARKUP, SHARED_ISSN, UNKNOWN, WITH_MARKUP, opac_and_server
from playwright.sync_api import expect
from support import write

from zdbdisplay.server import create_app

LISTENER = "for (const name of ['zdb-load', 'zdb-error']) document.addEventListener(name, () => (window.events ??= []).push(name))"


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    with opac_and_server(tmp_path_factory.mktemp("opac")) as world:
        yield world


@pytest.fixture
def host(world, open_page):
    """A page whose enforced policy allows only its own files and our server."""

    def call(html, prepare=lambda page: None):
        write(world.folder / "listener.js", LISTENER)
        write(
            world.folder / "host.css",
            "body { font-family: monospace } a { color: rgb(150, 0, 0) } dt { display: none }",
        )
        head = f"""<meta http-equiv="Content-Security-Policy" content="default-src 'self' {world.server}">
            <link rel="stylesheet" href="host.css"><script src="listener.js"></script>
            <script type="module" src="{world.server}/assets/embed.js"></script>"""
        page = open_page(world.page("", "empty.html"))
        page.on("console", lambda message: "Content Security" in message.text and refused.append(message.text))
        prepare(page)
        page.goto(world.page(f"{head}<main><h1>Host</h1>{html}</main>"))
        return page

    refused = call.refused = []
    yield call
    assert refused == []


def events(page, count=1):
    expect(page.locator("html")).to_have_js_property("isConnected", True)
    while len(found := page.evaluate("window.events ?? []")) < count:
        page.wait_for_timeout(20)
    return found


def test_it_shows_the_parts_in_the_hosts_looks(host):
    page = host(f"""<zdb-display title-id="{KNOWN}" parts="footnotes,timeline,holdings" link-url="/Search?q={{zdb_id}}"></zdb-display>
        <p class="zdb-heading">The host's own</p>""")
    link = page.locator(".zdb-row-links a")
    expect(link).to_have_attribute("href", "/Search?q=9900004-0")
    expect(link).to_have_css("color", "rgb(150, 0, 0)")
    expect(link).to_have_css("font-family", "monospace")
    expect(page.locator("dt")).to_have_text(["Anmerkungen", "Frühere/spätere Titel", "Weitere Titelhinweise"])
    expect(page.locator("dt").first).to_be_visible()
    expect(page.get_by_text("The host's own")).to_have_css("font-weight", "400")
    assert (events(page), host.refused) == (["zdb-load"], [])
    assert violations(page) == []
    page.wait_for_timeout(100)
    host.refused.clear()  # axe adds a style of its own


def test_each_has_its_own_year_and_follows_its_attributes(host):
    page = host(f"""<zdb-display title-id="{KNOWN}" parts="holdings" year="1930"></zdb-display>
        <zdb-display title-id="{KNOWN}" parts="holdings" lang="en-GB"></zdb-display>""")
    page.get_by_label("Year or volume").fill("1960")
    expect(page.get_by_role("status")).to_have_text(
        ["1930: in 1 Bibliothek vollständig.", "1960: complete in 2 libraries."]
    )
    page.locator("zdb-display").first.evaluate("element => element.setAttribute('parts', 'title')")
    expect(page.locator(".zdb-row-title")).to_contain_text("Küste und Hafen")
    assert "?" not in page.url


@pytest.mark.parametrize("lang", ["en_GB", "en_US.UTF-8", "en-GB"])
def test_a_language_as_hosts_write_it_needs_no_preflight(host, lang):
    page = host(f'<div lang="{lang}"><zdb-display title-id="{KNOWN}" parts="links"></zdb-display></div>')
    assert events(page) == ["zdb-load"]
    expect(page.locator("dt")).to_have_text("Related titles")


def test_links_to_titles_at_home_have_their_own_address(host, world):
    links = ("780 00$tHafenbote$w(DE-600)9900001-5", f"785 00$tElsewhere$w(DE-600){UNKNOWN}")
    write(world.folder / "linking.xml", title(7, "Host's", *links))
    page = host('<zdb-display record="linking.xml" parts="footnotes" link-url="/far/{zdb_id}"></zdb-display>')
    expect(page.get_by_role("link").first).to_have_attribute("href", "/far/9900001-5")
    page.locator("zdb-display").evaluate("element => element.setAttribute('home-link-url', '/home/{idn}')")
    expect(page.get_by_role("link").first).to_have_attribute("href", "/home/9900000013")
    expect(page.get_by_role("link").last).to_have_attribute("href", f"/far/{UNKNOWN}")


def test_it_works_in_a_tab_that_arrives_late(host):
    page = host("<div id='tab'></div>")
    page.locator("#tab").evaluate(
        f"""tab => tab.innerHTML = '<zdb-display title-id="{KNOWN}" year="1930"></zdb-display>'"""
    )
    expect(page.get_by_role("status")).to_contain_text("1930: in 1")


def test_the_browser_fetches_the_record(host, world):
    write(world.folder / "record.xml", title(7, "Host's", "770 08$iBeil.:$tBlatt$w(DE-600)123-4"))
    page = host('<zdb-display record="record.xml" parts="footnotes"></zdb-display>')
    expect(page.locator("dd")).to_have_text("Beil. --- > Blatt")


@pytest.mark.parametrize("server", ["unknown", "dead", "slow"])
def test_without_an_answer_the_page_stays_as_it_was(host, server):
    def prepare(page):
        page.clock.install()
        if server != "unknown":
            page.route("**/titles/*", lambda route: route.abort() if server == "dead" else waiting.append(route))

    waiting = []
    page = host(f'<zdb-display title-id="{UNKNOWN if server == "unknown" else KNOWN}">Own</zdb-display>', prepare)
    if server == "slow":
        expect(page.get_by_text("Own")).to_be_visible()
        page.clock.fast_forward(11_000)
    assert events(page) == ["zdb-error"]
    assert page.locator("zdb-display").evaluate("element => [element.shadowRoot, element.innerHTML]") == [None, "Own"]
    for route in waiting:
        route.abort()


def test_the_hosts_content_returns_with_an_unknown_number(host):
    page = host(f'<zdb-display title-id="{KNOWN}"><b>Own</b></zdb-display>')
    expect(page.get_by_text("Own", exact=True)).to_be_hidden()
    page.locator("zdb-display").evaluate(f"element => element.setAttribute('title-id', '{UNKNOWN}')")
    expect(page.get_by_text("Own", exact=True)).to_be_visible()


def test_a_shared_issn_gives_a_choice(host):
    page = host(f'<zdb-display title-id="{SHARED_ISSN}" parts="title"></zdb-display>')
    page.get_by_role("button", name="Neu").click()
    expect(page.locator("dd")).to_have_text("Neu")


@pytest.mark.parametrize("link_url", ["javascript:alert({idn})", " java&#9;script:{idn}", "data:text/html,{idn}"])
def test_record_text_stays_text_and_only_web_addresses_become_links(host, link_url):
    page = host(f'<zdb-display title-id="{WITH_MARKUP}" parts="footnotes" link-url="{link_url}"></zdb-display>')
    expect(page.locator("dd")).to_have_text([MARKUP, f"Beil. --- > {MARKUP}"])
    assert page.locator("zdb-display a, img").count() == 0


def test_it_is_small():
    client = create_app().test_client()
    assert len(gzip.compress(client.get("/assets/embed.js").data + client.get("/assets/zdbdisplay.js").data)) <= 5500


def test_only_the_named_origins_may_call():
    def allowed(app, origin, method="GET"):
        return app.test_client().open("/render", method=method, headers={"Origin": origin}).access_control_allow_origin

    app = create_app(allow_origins=["https://OPAC.example.org:443/vufind/"])
    assert (
        allowed(app, "https://opac.example.org", "OPTIONS")
        == allowed(app, "https://opac.example.org")
        == "https://opac.example.org"
    )
    assert [allowed(app, "http://opac.example.org"), allowed(create_app(), "https://opac.example.org")] == [None, None]
