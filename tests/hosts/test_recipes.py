"""Each recipe in its own language, against the real server, inside a stand-in with its host's documented markup."""

import json
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest
from deliveries import record
from opac import DEAD, KNOWN, MARKUP, UNKNOWN, WITH_MARKUP, opac_and_server
from playwright.sync_api import expect
from support import ROOT, write

RECIPES = ROOT / "examples" / "hosts"
EXAMPLE_SERVER = "https://serials.example.org"
DEBIAN = Path("/usr/share/javascript")
OF_A_RELATIVE = "9990-0056"


class Title(NamedTuple):
    zdb_id: str = ""
    issn: str = ""
    is_serial: bool = True

    def marc(self, *more):
        lines = [self.zdb_id and f"035 ##$a(DE-600){self.zdb_id}", self.issn and f"022 ##$a{self.issn}", "245 00$aOwn"]
        return record("as" if self.is_serial else "am", "n", *lines, *more)


def output(*command):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not on the PATH")
    return subprocess.run(list(map(str, command)), capture_output=True, check=True, text=True, timeout=30).stdout


def library(path):
    if not (DEBIAN / path).exists():
        pytest.skip(f"Debian's {path} is not installed")
    return f"<script>{(DEBIAN / path).read_text('utf-8')}</script>"


def recipe(name, server):
    return (RECIPES / name).read_text("utf-8").replace(EXAMPLE_SERVER, server)


def koha(world, title, server, *more):
    write(world.folder / "api/v1/public/biblios/42", title.marc(*more))
    return f"""<style>.tab-pane:not(.active) {{ display: none }}</style>{library("bootstrap5/js/bootstrap.bundle.min.js")}
        <body id="opac-detail"><div id="catalogue_detail_biblio" data-biblionumber="42"></div>
        <div id="bibliodescriptions" class="toptabs"><ul class="nav nav-tabs" role="tablist">
        <li class="nav-item"><a class="nav-link active" id="holdings-tab" data-bs-toggle="tab" data-bs-target="#holdings_panel">Items</a></li>
        </ul><div class="tab-content"><div class="tab-pane active" id="holdings_panel"></div></div></div>
        <script>{recipe("koha/opacuserjs.js", server)}</script>"""


def primo(world, title, server):
    pnx = {
        "display": {"type": ["journal" if title.is_serial else "book"]},
        "addata": {"issn": [title.issn] * bool(title.issn)},
    }
    pnx["display"] |= {"lds50": [title.zdb_id]} if title.zdb_id else {}
    return f"""{library("angular.js/angular.min.js")}<script>angular.module("angularLoad", [])</script>
        <script>{recipe("primo/custom.js", server)}</script><body ng-app="viewCustom">
        <prm-full-view-after parent-ctrl='::{json.dumps({"item": {"pnx": pnx}})}'></prm-full-view-after>"""


def blacklight(world, title, server):
    document = {
        "format": "Journal" if title.is_serial else "Book",
        "zdb_id_ssim": title.zdb_id or None,
        "issn_ssim": [title.issn],
    }
    program = "puts ERB.new(ARGV[0].dup.force_encoding('utf-8')).result_with_hash(document: JSON.parse(ARGV[1]))"
    return output(
        "ruby",
        "-rerb",
        "-rjson",
        "-e",
        program,
        recipe("blacklight/_zdb_display.html.erb", server),
        json.dumps(document),
    )


def php(what, server, title, *more):
    given = {
        "leader": f"00000na{'s' if title.is_serial else 'm'}",
        "marc": title.marc(*more),
        "022": [{"a": title.issn}],
    }
    given["solr"] = {"foreign_ids_str_mv": [f"(DE-600){title.zdb_id}"]}
    return output("php", Path(__file__).with_name("vufind.php"), RECIPES / "vufind", what, server, json.dumps(given))


def vufind(world, title, server):
    mixin = RECIPES / "vufind" / "themes" / "zdbdisplay_mixin"
    config = json.loads(output("php", "-r", "echo json_encode(require $argv[1]);", mixin / "mixin.config.php"))
    css, js = ((mixin / kind / config[kind][0]).read_text("utf-8") for kind in ("css", "js"))
    cell = php("row", server, title).replace('"/serials"', f'"{server}"')
    row = f"<tr><th>Title history:</th><td>{cell}</td></tr>" if cell.strip() else ""
    return f'<style>{css}</style><script>{js}</script><div class="record"><table class="table">{row}</table></div>'


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    with opac_and_server(tmp_path_factory.mktemp("opac")) as world:
        yield world


@pytest.fixture(params=[koha, vufind, primo, blacklight])
def host(request):
    return request.param


def shown(page, host):
    if host is koha:
        page.get_by_role("tab", name="Titelgeschichte").click()
    return page.locator("zdb-display dd:visible")


@pytest.mark.parametrize("zdb_id", [KNOWN, KNOWN.replace("-", "")])
def test_the_zdb_id_comes_before_the_issn(world, open_page, host, zdb_id):
    page = open_page(world.page(host(world, Title(zdb_id, OF_A_RELATIVE), world.server)))
    expect(shown(page, host).last).to_have_text("1931 - 1933 Beil. --- > Der Leuchtturm")
    page.get_by_label("Jahr oder Band").fill("1930")
    expect(page.get_by_role("status")).to_contain_text("in 1 Bibliothek")


@pytest.mark.parametrize("host", [vufind, primo, blacklight])
def test_the_issn_serves_without_a_zdb_id(world, open_page, host):
    page = open_page(world.page(host(world, Title(issn="9990-0033"), world.server)))
    expect(shown(page, host).last).to_contain_text("Der Leuchtturm")


def test_kohas_own_record_serves_for_a_title_that_the_server_lacks(world, open_page):
    page = open_page(world.page(koha(world, Title(UNKNOWN), world.server, "555 ##$aIndex 1/10")))
    expect(shown(page, koha)).to_have_text("Index 1/10")


def test_record_text_stays_text(world, open_page, host):
    page = open_page(world.page(host(world, Title(WITH_MARKUP), world.server)))
    expect(shown(page, host).first).to_have_text(MARKUP)
    assert page.locator("img").count() == 0


@pytest.mark.parametrize("trouble", ["book", "unknown", "dead", "slow"])
def test_the_page_stays_as_it_was(world, open_page, host, trouble):
    title = Title(UNKNOWN if trouble == "unknown" else KNOWN, is_serial=trouble != "book")
    page, asked = open_page(world.page("", "empty.html")), []
    page.route(
        f"{world.server}/titles/*", lambda route: asked.append(route) if trouble == "slow" else route.continue_()
    )
    page.on(
        "request", lambda request: trouble == "book" and request.url.startswith(world.server) and asked.append(request)
    )
    page.goto(world.page(host(world, title, DEAD if trouble == "dead" else world.server)))
    page.wait_for_timeout(400)
    assert page.locator("body").inner_text().split() == (["Items"] if host is koha else [])
    assert trouble != "book" or not asked
    for route in asked:
        route.abort()


def test_vufinds_tab_posts_the_record(world):
    html = php("tab", world.server, Title(KNOWN), f"770 08$iBeil.:$t{MARKUP}$w(DE-600)123-4")
    assert 'Suppl. --- &gt; <a href="/Search/Results?lookfor=123-4">&lt;img' in html
    assert php("tab", world.server, Title(is_serial=False)) == ""


@pytest.mark.parametrize("trouble", ["no footnotes", "dead", "slow"])
def test_vufinds_tab_without_an_answer(world, trouble):
    server = {"dead": DEAD, "slow": f"{world.opac}/slow"}.get(trouble, world.server)
    assert php("tab", server, Title()).strip() == "No further details."
