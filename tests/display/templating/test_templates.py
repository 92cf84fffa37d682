"""A library's own templates."""

import re
import shutil

import pytest
from support import EXAMPLES, ROOT, write

from zdbdisplay import Renderer, TemplateError, read

RECORD = "4000 Alpha\n4242 !017186099!--Abvz--: A & B\n4242 Supplement$tC"


def test_one_template_serves_text_html_and_json(tmp_path):
    write(tmp_path / "footnotes" / "legacy.jinja", "{{ title | link(url) }} [{{ label }}, {{ field }}]")
    renderer = Renderer(templates=tmp_path, link_url="/{idn}")
    assert renderer.text(RECORD).endswith("A & B [Beil., 4242]\n  Supplement: C")
    assert '<a href="/017186099">A &amp; B</a> [Beil., 4242]' in renderer.html(RECORD)
    assert renderer.data(RECORD)["footnotes"][0]["text"] == "A & B [Beil., 4242]"


def test_a_template_can_build_on_ours(tmp_path):
    write(tmp_path / "footnotes" / "rda.jinja", '* {% include "default/footnotes/rda.jinja" %}')
    assert Renderer(templates=tmp_path).footnote("4242 Supplement$tC") == "* Supplement: C"


def test_our_loop_variables_may_name_anything_else(tmp_path):
    write(tmp_path / "title.txt", "{% for row in [{'label': 'x'}] %}{{ row.label }}{% endfor %}{{ range(2) | list }}")
    assert Renderer(templates=tmp_path).text(RECORD) == "x[0, 1]"


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("footnotes/legacy.jinja", "\n{% if %}", "Expected an expression"),
        ("footnotes/legacy.jinja", "\n{{ titel }}", "'titel' is undefined"),
        ("rows.txt", "{% for row in rows %}\n{{ row.name }}{% endfor %}", "has no attribute 'name'"),
        ("rows.txt", "\n{{ row.label }}", "'row' is undefined"),
        ("rows.txt", "\n{{ 1 / 0 }}", "division by zero"),
        ("title.txt", '\n{% include "absent" %}', "there is no template absent"),
        ("locales/de.po", 'msgid "Title"\nTitel', ""),
    ],
)
def test_a_mistake_gives_file_and_line(tmp_path, name, text, message):
    write(tmp_path / name, text)
    with pytest.raises(TemplateError) as raised:
        Renderer(templates=tmp_path).text(RECORD)
    problem = raised.value.problem
    assert (problem.file, problem.line) == (str(tmp_path / name), 2)
    assert message in problem.message


def test_a_footnote_has_markup_in_html_alone(tmp_path):
    write(tmp_path / "footnotes" / "legacy.html", "<em>{{ label }}</em> {{ title | link(url) }} {{ target.idn }}")
    renderer = Renderer(templates=tmp_path, link_url="/{idn}")
    assert '<dd><em>Beil.</em> <a href="/017186099">A &amp; B</a> 017186099</dd>' in renderer.html(RECORD)
    assert renderer.text(RECORD) == Renderer().text(RECORD)
    assert renderer.data(RECORD) == Renderer(link_url="/{idn}").data(RECORD)


@pytest.mark.parametrize(
    ("name", "field"),
    [
        ("rda", "4242 Supplement$t<C>"),
        ("braces", "4242 {Beil. ---> <C>}"),
        ("index", "4203 Index <C>"),
        ("secondary_edition", "4237 Film # <C>"),
        ("linked_title", "4242 Supplement$t<C>"),
    ],
)
def test_every_footnote_can_have_markup_around_ours(tmp_path, name, field):
    write(tmp_path / "footnotes" / f"{name}.html", f'<i>{{% include "footnotes/{name}.jinja" %}}</i>')
    renderer = Renderer(templates=tmp_path)
    assert re.search("<i>.*&lt;C&gt;</i>", renderer.footnote(field, to="html"))
    assert renderer.footnote(field) == Renderer().footnote(field)


def test_markup_doubles_no_full_stop_and_stays_out_of_the_chart(tmp_path):
    write(tmp_path / "footnotes" / "linked_title.html", "<em>{{ target.title or target.idn }}</em>")
    renderer = Renderer(templates=tmp_path, resolver={})
    assert renderer.footnote("4242 Supplement$tAbh.$X0036-5726", to="html").endswith("<em>Abh.</em> ISSN: 0036-5726")
    chart = renderer.timeline("0100 010000011\n1100 1950\n4244 Fortsetzung von$tB$f1900")
    assert re.findall('zdb-bar-title"[^>]*>(.*)</text>', chart) == ["B", "010000011"]


def test_a_value_knows_the_field_of_its_footnote(tmp_path):
    write(
        tmp_path / "rows.txt",
        "{% for row in rows %}{% for value in row.values %}[{{ value.field }}]{% endfor %}{% endfor %}",
    )
    assert Renderer(templates=tmp_path).text(f"{RECORD}\n4203 Index\n4201 Note") == "[][4203][][4242][4242]"


def warnings(folder):
    problems = []
    Renderer(templates=folder, on_problem=problems.append)
    assert all(problem.severity == "warning" for problem in problems)
    return {problem.file.removeprefix(f"{folder}/"): problem.message.split()[-1] for problem in problems}


def test_a_file_that_nothing_uses_gets_a_warning_with_the_nearest_name(tmp_path):
    unused = {
        "footnotes/legcy.jinja": "footnotes/legacy.jinja",
        "footnote/rda.html": "footnotes/rda.html",
        "zdbdisplay.ccs": "zdbdisplay.css",
        "fr.po": "locales/fr.po",
        "heading.html": "holdings/heading.html",
    }
    for name in (*unused, "logo.svg", "macros.jinja", "locales/fr.po", "site/site.css", ".git/HEAD", "Thumbs.db"):
        write(tmp_path / name, "")
    write(tmp_path / "title.html", '{% import "macros.jinja" as macros %}{% include "logo.svg" %}')
    assert warnings(tmp_path) == unused


def test_where_a_name_is_computed_only_a_near_miss_gets_a_warning(tmp_path):
    write(tmp_path / "rows.html", '{% for row in rows %}{% include "my/" ~ row.key ~ ".html" %}{% endfor %}')
    write(tmp_path / "my" / "links.html", "")
    write(tmp_path / "holdngs.txt", "")
    assert warnings(tmp_path) == {"holdngs.txt": "holdings.txt"}


def test_a_command_warns_once(cli, tmp_path):
    write(tmp_path / "own" / "rws.html", "")
    call = ["--templates", tmp_path / "own", "--lang", "de,en", "--no-search", "--out", tmp_path / "site"]
    status, _, err = cli("export", EXAMPLES, *call)
    assert (status, err.count("rws.html"), err.count("rows.html")) == (0, 1, 1)


def test_a_copy_of_our_templates_changes_nothing(tmp_path):
    own, serial = shutil.copytree(ROOT / "templates", tmp_path / "own"), list(read(EXAMPLES))[2]
    assert warnings(own) == {}
    assert Renderer(templates=own).html(serial) == Renderer().html(serial)


def test_indentation_is_output_unless_a_template_says_otherwise(tmp_path):
    write(tmp_path / "title.html", "<p>\n  x\n</p>")
    assert Renderer(templates=tmp_path).html(RECORD) == "<p>\n  x\n</p>"
    write(tmp_path / "title.html", "{# Indentation is not output. #}\n<p>\n  x\n</p>")
    assert Renderer(templates=tmp_path).html(RECORD) == "<p>\nx\n</p>"


def test_our_templates_are_readable():
    for path in (ROOT / "templates").rglob("*.*"):
        lines = path.read_text("utf-8").splitlines()
        assert max(map(len, lines)) <= 140, path
        assert path.suffix in (".css", ".js") or (lines[0].startswith("{# ") and len(lines) <= 45), path


@pytest.mark.parametrize(
    ("field", "text", "html"),
    [
        ("4242 1995 Beil.!017186099!--Abvz--: A & B", "1995 Beilage → A & B", "1995 Beilage → <cite>A &amp; B</cite>"),
        (
            "4244 {Vorg. u. Forts. ---> A}",
            "Vorgänger und Fortsetzung → A",
            "Vorgänger und Fortsetzung → <cite>A</cite>",
        ),
        (
            "4242 Supplement$tAbh.$X0036-5726",
            "Supplement: Abh. ISSN: 0036-5726",
            "Supplement: <cite>Abh.</cite> ISSN: 0036-5726",
        ),
    ],
)
def test_the_example_theme(field, text, html):
    theme = ROOT / "examples" / "theme"
    renderer = Renderer(templates=theme, link_url="", arrow="→")
    assert (renderer.footnote(field), renderer.footnote(field, to="html"), warnings(theme)) == (text, html, {})


@pytest.mark.parametrize(
    ("wording", "html"),
    [
        ("{{ title }} <{{ label }}> & <mehr>&nbsp;", "A &amp; B &lt;Beil.&gt; &amp; &lt;mehr&gt;&nbsp;"),
        ('<b class="{{ field }}">{{ label }}</b> > {{ title }}', '<b class="4242">Beil.</b> > A &amp; B'),
        ("{{ label }}<br>{{ title }}", "Beil.<br>A &amp; B"),
    ],
)
def test_a_wording_is_text_unless_it_has_real_tags(tmp_path, wording, html):
    write(tmp_path / "footnotes" / "legacy.jinja", wording)
    assert Renderer(templates=tmp_path).footnote("4242 !017186099!--Abvz--: A & B", to="html") == html


def test_one_field_gets_markup_of_its_own(tmp_path):
    write(tmp_path / "footnotes" / "4242.html", "<mark>{{ footnote }}</mark>")
    renderer, fields = Renderer(templates=tmp_path, link_url=""), ("4242 {A & B}", "4242 Supplement$tC", "4243 {D}")
    assert [renderer.footnote(each, to="html") for each in fields] == [
        *("<mark>A &amp; B</mark>", "<mark>Supplement: C</mark>", "D")
    ]
    assert (renderer.footnote(fields[0]), warnings(tmp_path)) == ("A & B", {})
