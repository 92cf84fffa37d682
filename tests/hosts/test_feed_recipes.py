"""The recipes of examples/feed show the fields 988, each in its own language and inside a stand-in for its host."""

import json
from pathlib import Path

import pymarc
import pytest
from opac import MARKUP
from stand_ins import manual, run
from support import COMMAND, ROOT

RECIPES = ROOT / "examples" / "feed"
HERE = Path(__file__).parent
OPAC = "http://127.0.0.1:8101"  # nothing listens: the browser's requests are answered by the test
KOHAS_NOTES = {"530": "additionalforms", "770": "supplement", "780": "preceeding_entry"}
SHOWN = """lines => lines.map(line => [line.textContent, ...[...line.querySelectorAll("a")].flatMap(
    link => [link.parentNode.previousSibling?.data ?? "", link.textContent, link.getAttribute("href")])])"""


def field(a, **more):
    return {"a": a, "b": "Label", "f": "4244", "l": "de", "2": "zdbdisplay"} | more


def subfields(fields, value):
    return fields and [{"subfields": [{"code": code, value: text} for code, text in each.items()]} for each in fields]


def koha(fields, lang):
    notes = "".join(f'<span class="results_summary own {name}">{tag}</span>' for tag, name in KOHAS_NOTES.items())
    return f"""<body id="opac-detail"><div id="catalogue_detail_biblio" data-biblionumber="42">{notes}</div>
        <script>var pastedEarlier = "without a semicolon"\n{(RECIPES / "koha.js").read_text("utf-8")}</script>"""


def vufind(fields, lang):
    ini = "".join(manual("opac-vufind.md", "ini", feed=True))
    given = {"recipes": str(RECIPES), "lang": lang, "fields": subfields(fields, "data"), "ini": ini}
    return run("php", HERE / "feed_vufind.php", input=json.dumps(given)).stdout


def blacklight(fields, lang):
    (step,) = manual("opac.md", "ruby", feed=True)
    given = {"recipes": str(RECIPES), "lang": lang, "fields": subfields(fields, "value"), "step": step}
    return run("ruby", "-Eutf-8", HERE / "feed_blacklight.rb", input=json.dumps(given)).stdout


every_host = pytest.mark.parametrize("host", [koha, vufind, blacklight])


@pytest.fixture
def show(open_page):
    def call(host, fields, lang="de-DE"):
        """Without `fields`, the host cannot give the record."""
        html = f'<!DOCTYPE html><html lang="{lang}"><meta charset="utf-8">{host(fields, lang)}'
        marc = [{"988": {"subfields": [{code: text} for code, text in each.items()]}} for each in fields or []]
        status = 403 if fields is None else 200
        page = open_page("about:blank")
        page.route("**/*", lambda route: route.fulfill(body=html, content_type="text/html"))
        page.route("**/api/v1/public/biblios/42", lambda route: route.fulfill(status=status, json={"fields": marc}))
        page.goto(OPAC, wait_until="networkidle" if host is koha else "load")
        return page

    return call


def footnotes(page):
    """Each as its text, and for a link: the text before it, its own text and its address."""
    return page.eval_on_selector_all(".zdb-footnote", SHOWN)


@every_host
@pytest.mark.parametrize(("lang", "pretext"), [("de-DE", "Vorg."), ("en", "Preceded by"), ("fr", "Preceded by")])
def test_what_enrich_writes_is_shown_in_the_pages_language_or_the_first(show, host, lang, pretext, tmp_path):
    feed = tmp_path / "feed.mrk"
    run(
        *COMMAND, "enrich", ROOT / "examples/export.mrk", "--out", feed, "--lang", "en,de", "--home-link-url", "/r/{id}"
    )
    record = list(pymarc.MARCMakerReader(feed.read_text("utf-8")))[1]
    earlier, _supplement = footnotes(show(host, [dict(each.subfields) for each in record.get_fields("988")], lang))
    assert earlier == [f"{pretext} --- > Der Hafenbote", f"{pretext} --- > ", "Der Hafenbote", "/r/41"]


@every_host
def test_our_fields_are_grouped_and_the_last_title_is_linked(show, host):
    fields = [
        field("Foreign", l="fr", **{"2": "other"}),
        field("Beil. zu Beil. (2)", t="Beil.", u="https://opac.example.org/?a=1&b=2"),
        field("Plain", b="Second"),
        field("Whole", u="/r/1"),
        field("Vorg. 1950 مجلة 2", t="مجلة 2"),
    ]
    page = show(host, fields, "fr")
    assert page.locator("bdi:not(.zdb-footnote *)").all_inner_texts() == ["Label", "Second"]
    assert footnotes(page) == [
        ["Beil. zu Beil. (2)", "Beil. zu ", "Beil.", "https://opac.example.org/?a=1&b=2"],
        ["Whole", "", "Whole", "/r/1"],
        ["Vorg. 1950 مجلة 2"],
        ["Plain"],
    ]
    assert page.locator("bdi:dir(rtl)").all_inner_texts() == ["مجلة 2"]


@every_host
def test_hostile_fields_stay_text(show, host):
    refused = ["javascript:alert(1)//http://x", "data:,x", "//host", "/\\host", "/\t/host", " /r/1", "/r/1\n", "/\x85"]
    refused += ["x\n/r/1", "http:host"]
    hostile = f"\"'>{MARKUP}&amp;"
    fields = [field(hostile, u=address, l=hostile) for address in refused]
    fields.append(field(hostile * 3, t=hostile * 2, u=f"/{hostile}", b=hostile, l=hostile))
    page = show(host, fields)
    assert footnotes(page) == [[hostile]] * len(refused) + [[hostile * 3, hostile, hostile * 2, f"/{hostile}"]]
    assert page.locator("img").count() == 0


@every_host
@pytest.mark.parametrize("fields", [None, [], [{"a": "Foreign"}, field("")]], ids=["unreadable", "none", "not ours"])
def test_without_our_fields_the_page_stays(show, host, fields):
    page = show(host, fields)
    assert page.locator("#zdbdisplay, .ours, dl").count() == 0
    own = {koha: list(KOHAS_NOTES), vufind: ["Own <780>"], blacklight: []}
    assert page.locator(".own").all_inner_texts() == own[host]


@pytest.mark.parametrize(
    ("host", "kinds", "left"),
    [
        (koha, ["4237", "4244", "4242"], []),
        (koha, ["4244", "4242"], ["530"]),
        (koha, ["4203", "4244"], ["530", "770"]),
        (vufind, ["4244"], []),
        (vufind, ["4237", "4242"], ["Own <780>"]),
    ],
)
def test_only_the_notes_that_we_replace_go(show, host, kinds, left):
    assert show(host, [field("Ours", f=kind) for kind in kinds]).locator(".own").all_inner_texts() == left
