"""--order-url: the way on where the home library lacks what a reader wants. And what a hit or a miss says."""

from urllib.parse import parse_qsl, urlsplit

import lxml.html
import pytest
from browsing import published, violations
from support import idn, title, write

from zdbdisplay.server import create_app

ORDER = "https://ill.example.org/order?library=Mu1#form"
RECORDS = (
    title(
        1,
        "Ebbe & Flut",
        *("1100 1922-1989", "2010 9990-0033*", "2110 9900001-5"),
        *("7001 x", "4800 !009000011!<Mu 1> Stadtbibliothek", "8032 1.1922 - 29.1950", "8033 [L=9]"),
        *("7001 x", "4800 !009000022!<Mu 2> Stadtarchiv", "8032 1.1922 - 68.1989"),
    )
    + title(2, "Jahresbericht", "3100 Hafenamt", "4212 Mitteilungen v. Hafenamt")
    + f"0100 {idn(3)}\n4000 $T01$ULatn%%Morskoj vestnik : žurnal\n4000 $T01$UCyrl%%Морской вестник : журнал\n"
)
EBBE = {"rft.jtitle": "Ebbe & Flut", "rft.issn": "9990-0033", "pid": "zdbid=9900001-5"}


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    return write(tmp_path_factory.mktemp("ordering") / "titles.pica3", RECORDS)


@pytest.fixture(scope="module")
def client(records):
    return create_app([records], lang="en", home_libraries=["Mu 1"], order_url=ORDER).test_client()


def cited(link):
    """What an order link says beyond its frame."""
    address = urlsplit(link)
    pairs = dict(parse_qsl(address.query))
    assert (address.netloc, address.fragment, pairs.pop("library")) == ("ill.example.org", "form", "Mu1")
    assert (pairs.pop("url_ver"), pairs.pop("ctx_ver")) == ("Z39.88-2004", "Z39.88-2004")
    assert pairs.pop("rfr_id") == "info:sid/zdbdisplay"
    return {key: value for key, value in pairs.items() if not value.endswith("journal") and key != "rft_dat"}


def offered(client, address):
    answer = client.get(f"/catalogue/{address}")
    if answer.location:
        return offered(client, answer.location)
    page = lxml.html.fromstring(answer.text)
    return [cited(link) for link in page.xpath("//p[@class='zdb-order'][not(@hidden)]/a/@href")]


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        (f"titles/{idn(1)}.html", [EBBE]),
        (f"titles/{idn(1)}.html?year=1940", []),
        (f"titles/{idn(1)}.html?year=1930", [EBBE | {"rft.date": "1930"}]),  # only partly at home
        (f"titles/{idn(1)}.html?volume=40", [EBBE | {"rft.volume": "40"}]),
        (f"titles/{idn(2)}.html?year=1975", [{"rft.jtitle": "Jahresbericht / Hafenamt", "rft.date": "1975"}]),
        ("openurl?issn=9990-0033&date=1975&volume=54", [EBBE | {"rft.date": "1975", "rft.volume": "54"}]),
        ("search.html?q=Ebbe", []),
        ("search.html?q=0036-5726", [{"rft.issn": "0036-5726"}]),
        (
            "search.html?q=J. Virol. 71 (1997), 12-19",
            [{"rft.jtitle": "J. Virol.", "rft.date": "1997", "rft.volume": "71"}],
        ),
        (
            "openurl?title=Virology&issn=0036-5726&date=1997",
            [{"rft.jtitle": "Virology", "rft.issn": "0036-5726", "rft.date": "1997"}],
        ),
        ("openurl?id=doi:10.1000/182", [{"rft.genre": "article", "rft_id": "info:doi/10.1000/182"}]),
        (
            "openurl?isbn=9783161484100&title=Dünen",
            [
                {
                    "rft_val_fmt": "info:ofi/fmt:kev:mtx:book",
                    "rft.genre": "book",
                    "rft.btitle": "Dünen",
                    "rft.isbn": "9783161484100",
                }
            ],
        ),
        ("openurl", []),
    ],
)
def test_the_live_site_offers_it(client, address, expected):
    assert offered(client, address) == expected


def test_without_the_option_there_is_none(records):
    client = create_app([records]).test_client()
    assert offered(client, f"titles/{idn(1)}.html") == offered(client, "search.html?q=Virology") == []
    assert client.get("/catalogue/openurl?issn=9990-0033&date=1975&volume=54").location.endswith(".html?year=1975")


@pytest.mark.parametrize("url", ["javascript:alert(1)", "order.html", "https://[x"])
def test_it_is_a_web_address(cli, records, tmp_path, url):
    assert cli("export", records, "--out", tmp_path / "site", "--order-url", url).status == 2
    assert not (tmp_path / "site").exists()


def test_on_the_static_site_it_follows_the_year_field(cli, open_page, records, tmp_path):
    assert cli("export", records, "--out", tmp_path, "--home-library", "Mu 1", "--order-url", ORDER).status == 0
    with published(tmp_path) as address:
        page = open_page(f"{address}/titles/{idn(1)}.html?year=1975&volume=54")
        link = page.locator(".zdb-order a")
        assert cited(link.get_attribute("href")) == EBBE | {"rft.date": "1975", "rft.volume": "54"}
        assert violations(page) == []
        for typed, numbers in [("1960", {"rft.date": "1960"}), ("1940", None), ("40", {"rft.volume": "40"}), ("", {})]:
            page.get_by_label("Jahr oder Band").fill(typed)
            assert (link.is_visible() and cited(link.get_attribute("href"))) == (numbers is not None and EBBE | numbers)

        page.goto(f"{address}/search.html?q=M. Virol. 71 (1997), S. 12")
        link.wait_for()
        assert cited(link.get_attribute("href")) == {"rft.jtitle": "M. Virol", "rft.date": "1997", "rft.volume": "71"}
        page.locator("[name=q]").fill("Morskoj")
        assert page.locator("#results .original").inner_text() == "Морской вестник"
        assert link.is_hidden()


def test_a_hit_has_its_original_script(cli, client, records):
    assert "Morskoj vestnik = Морской вестник\n" in cli("search", records, "vestnik").out
    assert '"original": "Морской вестник"' in cli("search", records, "vestnik", "--to", "json").out
    assert '<bdi class="original">Морской вестник</bdi>' in client.get("/catalogue/search.html?q=vestnik").text


def test_a_miss_says_why(cli, client, records):
    citation = "J. Virol. 71 (1997), 12-19"
    assert cli("search", records, citation, "--lang", "en")[1:] == (
        "",
        "warning: the journal was not found: J. Virol., Volume 71, 1997\n",
    )
    page = client.get("/catalogue/search.html", query_string={"q": citation}).text
    assert "This journal was not found: <strong>J. Virol., Volume 71, 1997</strong>" in page
    assert [client.get("/search", query_string={"q": q}).json["is_absent"] for q in (citation, "Ebbe")] == [True, False]
    page = client.get("/catalogue/openurl?rft_id=info:doi/10.1000/182").text
    assert "DOI 10.1000/182" in page and "This number names an article" in page
