"""The four hosts, as far as a recipe meets them: their markup, their own notes, their search and their refusals."""

import json
import re
import shutil
import subprocess
from html import escape
from pathlib import Path
from textwrap import dedent

import pytest
from library import EARLIER
from opac import Answer
from support import ROOT, write

RECIPES = ROOT / "examples" / "hosts"
DEBIAN = Path("/usr/share/javascript")
KOHAS_REMARKS = {"777": "in_note", "780": "preceeding_entry_note"}  # Koha shows $n as a note of its own


def run(*command, **options):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not on the PATH")
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", timeout=30, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def script(path):
    if not (DEBIAN / path).exists():
        pytest.skip(f"Debian's {path} is not installed")
    return f"<script>{(DEBIAN / path).read_text('utf-8')}</script>"


def manual(page, kind, *, feed=False):
    """The code blocks in the steps of a page: those for the feed, or those for the element."""
    sections = (ROOT / "docs" / page).read_text("utf-8").split("\n## ")
    text = "\n".join(each for each in sections if each.partition("\n")[0].lower().endswith("from the feed") == feed)
    return [dedent(block) for block in re.findall(rf"(?ms)^ +```{kind}\n(.*?)^ +```$", text)]


class Host:
    """It shows `title`, and also has the title EARLIER. Its search names what it has found."""

    search_path: str
    lang = "de"

    def __init__(self, world, title, server=None, **settings):
        self.world, self.title, self.server = world, title, server or world.server
        self.titles = [title, EARLIER._replace(agency=title.agency)]
        vars(self).update(settings)
        world.host = self

    def open(self, open_page, prepare=lambda page: None):
        self.html = f'<!DOCTYPE html><html lang="{self.lang}"><title>OPAC</title>{self.body()}'
        page = open_page(self.world.page("", "empty.html"))
        prepare(page)
        page.goto(f"{self.world.opac}/shown")
        return page

    def recipe(self, name):
        return (RECIPES / name).read_text("utf-8").replace("https://serials.example.org", self.server)

    def answer(self, path, query):
        if path == "/shown":
            return Answer(self.html)
        if path == self.search_path:
            hits = [title.name for title in self.titles if self.finds(title, query)]
            return Answer(f"<h1>Found: {escape(', '.join(hits))}</h1>")
        return None


class Koha(Host):
    """As 24.05 with Zebra. Its API refuses with 401 or 403."""

    search_path = "/cgi-bin/koha/opac-search.pl"
    lang = "de-DE"
    api_status = 200
    api_calls = 0
    notes = (
        ("530", "additionalforms", "Available additional physical forms:"),
        ("770", "supplement", "Supplement:"),
        ("776", "add_physical_form", "Additional physical formats:"),
        ("777", "issued_with", "Issued with:"),
        ("780", "preceeding_entry", "Continues:"),
        ("785", "succeeding_entry", "Continued by:"),
        ("787", "other_relationship_entry", "Other related works:"),
    )

    def body(self):
        notes = ""
        for tag, name, label in self.notes:
            if self.title.fields(tag):
                text = " ".join(self.title.values(tag, "iat")) or "No title"
                notes += f'<span class="results_summary {name}">{label} {escape(text)}</span>'
            if tag in KOHAS_REMARKS and (remarks := self.title.values(tag, "n")):
                notes += f'<span class="results_summary {KOHAS_REMARKS[tag]}">{escape(remarks[0])}</span>'
        return f"""<style>.tab-pane:not(.active) {{ display: none }} .results_summary {{ display: block }}</style>
            {script("bootstrap5/js/bootstrap.bundle.min.js")}
            <body id="opac-detail"><div id="catalogue_detail_biblio" data-biblionumber="42">
            <div class="record"><span class="results_summary publisher">Publication details</span>{notes}</div></div>
            <div id="bibliodescriptions" class="toptabs"><ul class="nav nav-tabs" role="tablist">
            <li class="nav-item" role="presentation"><a class="nav-link active" id="holdings-tab" role="tab" aria-selected="true"
            aria-controls="holdings_panel" data-bs-toggle="tab" data-bs-target="#holdings_panel">Items</a></li>
            </ul><div class="tab-content"><div class="tab-pane active" id="holdings_panel">Own holdings</div></div></div>
            <script>var pastedEarlier = "without a semicolon"
            {self.recipe("koha/opacuserjs.js")}</script>"""

    def answer(self, path, query):
        if path != "/api/v1/public/biblios/42":
            return super().answer(path, query)
        self.api_calls += 1
        return Answer(self.title.marc() if self.api_status == 200 else '{"error": "Refused"}', self.api_status)

    def finds(self, title, query):
        index, _, term = query["q"].rpartition(":")
        if index == "Control-number":
            return f"001 {term}" in title.lines()
        if index == "Other-control-number":
            return any(term in re.split("[()]", number) for number in title.values("035", "a"))
        return title.has_in_any_field(term)


class VuFind(Host):
    """A folder that is set up by the manual's steps, and vufind.php, which reads it as VuFind does."""

    search_path = "/Search/Results"
    version = 11
    with_module = False
    is_in_a_hit = False
    own_rows = ""  # the library's local file, if it has one

    def install(self):
        home = self.world.folder / "vufind"
        shutil.rmtree(home, ignore_errors=True)
        shutil.copytree(RECIPES / "vufind", home)
        rows = "RecordDataFormatter.ini" if self.version == 10 else "RecordDataFormatter/DefaultRecord.ini"
        write(home / "config/vufind" / rows, "[Global]\n[Defaults]\n")
        write(home / "config/vufind/RecordTabs.ini", "[VuFind\\RecordDriver\\SolrMarc]\ntabs[Holdings] = HoldingsILS\n")
        local = home / "local/config/vufind"
        local.mkdir(parents=True)
        if self.own_rows:
            write(local / rows, self.own_rows)
        for commands in manual("opac-vufind.md", "sh"):
            if re.search(rf"cp -n config/vufind/({rows}|RecordTabs.ini) ", commands):
                run("sh", "-c", f"{commands.strip()} || true", cwd=home)  # some cp -n fail if the file exists
        row_line, tab_line = manual("opac-vufind.md", "ini")
        if self.with_module:
            write(local / "RecordTabs.ini", (local / "RecordTabs.ini").read_text("utf-8") + tab_line)
        else:
            text = (local / rows).read_text("utf-8").replace("[Defaults]\n", f"[Defaults]\n{row_line}")
            write(local / rows, text + self.recipe("vufind/RecordDataFormatter.ini"))
        return home

    def body(self):
        home, title = self.install(), self.title
        given = {
            "home": str(home),
            "version": self.version,
            "withModule": self.with_module,
            "server": self.server,
            "lang": self.lang,
            "leader": f"00000na{title.level}",
            "marc": title.marc(),
            "fields": {tag: title.fields(tag) for tag in ("016", "022", "035", "780", "785")},
        }
        done = run("php", Path(__file__).with_name("vufind.php"), json.dumps(given))
        self.log, page = done.stderr, json.loads(done.stdout)
        self.tabs = page["tabs"]
        table = page["table"].replace('"/serials"', f'"{self.server}"')
        if self.is_in_a_hit:
            unfold = f"this.outerHTML = {json.dumps(f'<div class=record>{table}</div>')}"
            return f'{page["head"]}<button onclick="{escape(unfold)}">Unfold</button>'
        return f'{page["head"]}<div class="record">{table}<div class="record-tabs">{"".join(self.tabs.values())}</div></div>'

    def finds(self, title, query):
        if exact := re.fullmatch('ctrlnum:"(.*)"', query["lookfor"]):
            return exact[1] in title.values("035", "a")
        return title.has_in_any_field(query["lookfor"])


class Primo(Host):
    """It has no type for a series. Its search is a guess: all fields, and 035."""

    search_path = "/search"
    lang = "de_DE"
    type = ""
    own_code = ""
    central_code = ""

    def body(self):
        display = {"type": [self.type or ("book" if self.title.level == "m" else "journal")]}
        display |= {"lds50": [self.title.zdb_id]} if self.title.zdb_id else {}
        pnx = {"display": display, "addata": {"issn": self.title.values("022", "a")}}
        return f"""{script("angular.js/angular.min.js")}
            <script>angular.module("angularLoad", []); angular.module("centralCustom", []){self.central_code}</script>
            <script>(function () {{ var app = angular.module("viewCustom", ["angularLoad"]); {self.own_code} }})()
            {self.recipe("primo/custom.js")}</script>
            <body><p>Own holdings</p><prm-full-view-after parent-ctrl='::{json.dumps({"item": {"pnx": pnx}})}'></prm-full-view-after>
            <script>angular.bootstrap(document.body, ["centralCustom", "viewCustom"], {{ strictDi: true }})</script>"""

    def finds(self, title, query):
        term = query["query"].removeprefix("any,contains,")
        return title.has_in_any_field(term) or any(number.endswith(term) for number in title.values("035", "a"))


class Blacklight(Host):
    """It indexes and configures by the manual's lines of Ruby, and filters only by a field that is a facet."""

    search_path = "/catalog"

    def shown(self, title):
        given = {
            "marc": {"022a": title.values("022", "a"), "035a": title.values("035", "a")},
            "format": "Book" if title.level == "m" else "Serial",
            "steps": manual("opac.md", "ruby"),
            "partials": {"zdb_display": self.recipe("blacklight/_zdb_display.html.erb")},
        }
        return json.loads(
            run("ruby", "-Eutf-8", Path(__file__).with_name("blacklight.rb"), input=json.dumps(given)).stdout
        )

    def body(self):
        return f"<p>Own holdings</p>{self.shown(self.title)['html']}"

    def finds(self, title, query):
        if "q" in query:
            return title.has_in_any_field(query["q"])
        facets = self.shown(title)["facets"]
        return all(query[f"f[{name}][]"] in values for name, values in facets.items())
