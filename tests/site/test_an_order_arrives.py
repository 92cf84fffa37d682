"""The order link, followed to a form on this machine, has only keys that OpenURL 1.0 (Z39.88-2004) defines."""

import threading
from urllib.parse import quote, urlsplit

import pytest
from browsing import published
from conftest import serving
from support import EXAMPLES, run
from werkzeug import Request, Response
from werkzeug.serving import make_server

from zdbdisplay import Target
from zdbdisplay.display.urls import catalogue_url
from zdbdisplay.server import create_app

FRAME = {"url_ver", "ctx_ver", "rfr_id", "rft_val_fmt", "rft_id", "rft_dat", "pid"}  # the last is from version 0.1
KEYS = {
    "info:ofi/fmt:kev:mtx:journal": {"genre", "jtitle", "atitle", "issn", "eissn", "isbn", "date", "volume", "issue"},
    "info:ofi/fmt:kev:mtx:book": {"genre", "btitle", "atitle", "issn", "isbn", "date", "series"},
}
CITATION = "Doe J. Enzymes. Biochemistry. 1980;19:100-5."


@pytest.fixture(scope="module")
def form():
    """Its address, and the orders that it has taken."""
    orders = []

    @Request.application
    def take(request):
        orders.extend([request.args.to_dict()] if request.path == "/order" else [])
        return Response("Thank you")

    server = make_server("127.0.0.1", 0, take, threaded=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.port}/order", orders
    server.shutdown()
    server.server_close()


@pytest.fixture(scope="module")
def sites(form, tmp_path_factory):
    folder = tmp_path_factory.mktemp("orders")
    assert run("export", EXAMPLES, "--out", folder, "--order-url", form[0]).status == 0
    with serving(EXAMPLES, "--order-url", form[0]) as live, published(folder) as static:
        yield {"live": f"{live}/catalogue/", "static": f"{static}/"}


@pytest.mark.parametrize(
    ("site", "path", "expected"),
    [
        ("live", "titles/990000003X.html?year=1950", {"rft.jtitle": "Küste und Hafen", "rft.date": "1950"}),
        ("live", "openurl?rft.btitle=Tides&rft.volume=2", {"rft.btitle": "Tides", "rft.genre": "book"}),
        ("live", "openurl?genre=article&title=Tides&isbn=3161484100", {"rft.jtitle": "Tides", "rft.btitle": None}),
        *[
            (site, f"search.html?q={quote(typed)}", {"rft.jtitle": name, "rft_dat": typed, "rft.date": "1980"})
            for site in ("live", "static")
            for typed, name in ((CITATION, None), ("J. Mol. Biol 19 (1980), 100", "J. Mol. Biol"))
        ],
    ],
)
def test_an_order(open_page, form, sites, site, path, expected):
    page = open_page(sites[site] + path)
    page.locator(".zdb-order a").click()
    page.get_by_text("Thank you").wait_for()
    order = form[1].pop()
    assert order.keys() <= FRAME | {f"rft.{key}" for key in KEYS[order["rft_val_fmt"]]}
    assert (order["url_ver"], order["rfr_id"]) == ("Z39.88-2004", "info:sid/zdbdisplay")
    assert {key: order.get(key) for key in expected} == expected


@pytest.mark.parametrize("folder", ["", "en/"])
def test_an_openurl_by_post(folder):
    client = create_app([EXAMPLES]).test_client()
    answer = client.post(f"/catalogue/{folder}openurl", data={"rft.issn": "9990-0033", "rft.date": "1950"})
    assert (answer.status_code, answer.location) == (303, "titles/990000003X.html?year=1950")


def test_links_to_the_zdb_catalogue_have_its_documented_addresses():
    by_idn, by_zdb_id = (urlsplit(catalogue_url(each)) for each in (Target(idn="01000002X"), Target(zdb_id="5-x")))
    assert by_idn[:4] == ("https", "zdb-katalog.de", "/title.xhtml", "idn=01000002X")
    assert by_zdb_id[:4] == ("https", "zdb-katalog.de", "/list.xhtml", "t=zdb%3D5-x&key=cql")
