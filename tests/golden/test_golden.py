"""Golden files as a feature: the command, and the pytest plugin."""

import pytest
from support import idn, title, write

RECORD = "4000 Alpha\n4242 !017186099!--Abvz--: Beta"


@pytest.fixture
def folder(cli, tmp_path):
    write(tmp_path / "golden" / "links" / "a.pica3", RECORD)
    assert cli("golden", tmp_path / "golden", "--update").status == 0
    return tmp_path / "golden"


def test_a_change_is_shown_and_can_be_accepted(cli, folder):
    assert cli("golden", folder, "--lang", "en") == (0, "1 of 1 case holds\n", "")
    write(folder / "links" / "a.pica3", RECORD.replace("Beta", "Gamma"))
    status, out, _ = cli("golden", folder)
    assert status == 1
    assert "-Weitere Titelhinweise: Beil. --- > Beta\n+Weitere Titelhinweise: Beil. --- > Gamma\n" in out
    assert (cli("golden", folder, "--update").status, cli("golden", folder).status) == (0, 0)


def test_a_missing_expected_file_fails(cli, folder):
    (folder / "expected" / "links" / "a.pica3.de.txt").unlink()
    status, out, _ = cli("golden", folder)
    assert (status, out.splitlines()[0]) == (1, "expected/links/a.pica3.de.txt: fehlt")


def test_an_orphaned_expected_file_fails(cli, folder):
    orphan = write(folder / "expected" / "gone.pica3.de.txt", "Titel: A")
    status, out, _ = cli("golden", folder)
    assert (status, "gone.pica3.de.txt: verwaist" in out) == (1, True)
    assert (cli("golden", folder, "--update").status, orphan.exists()) == (0, False)


@pytest.mark.parametrize("options", [[], ["--update"]])
def test_an_empty_folder_fails(cli, tmp_path, options):
    assert cli("golden", tmp_path, *options, "--lang", "en")[::2] == (
        1,
        f"{tmp_path}: error: holds no records to compare\n",
    )


def test_a_broken_input_is_never_accepted(cli, folder):
    write(folder / "b.pica3", "4000 A\n42X2 !1!")
    status, _, err = cli("golden", folder, "--update")
    assert (status, "b.pica3: record 1, line 2: error" in err) == (1, True)
    assert not list(folder.glob("expected/b.*"))


def test_windows_line_ends_do_not_fail(cli, folder):
    for path in folder.rglob("*.pica3*"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert cli("golden", folder).status == 0


def test_options_and_templates(cli, tmp_path):
    write(tmp_path / "a.pica3", "4242 !017186099!")
    write(tmp_path / "linked.pica3", "0100 017186099\n4000 Beta")
    write(tmp_path / "templates" / "footnotes" / "legacy.jinja", "{{ title }} {{ arrow }} {{ label }}")
    settings = 'languages = ["en"]\noutputs = ["text"]\narrow = "<-"\nlinks = ["linked.pica3"]\n'
    write(tmp_path / "zdbdisplay.toml", settings + 'labels = {"Related titles" = "See"}')
    cli("golden", tmp_path, "--update")
    (expected,) = (tmp_path / "expected").iterdir()
    assert (expected.name, expected.read_text()) == ("a.pica3.en.txt", "See: Beta <- Suppl.\n")


@pytest.mark.parametrize(
    "settings", ["lang = ", 'colour = "red"', 'languages = "de"', 'languages = ["xx"]', "outputs = []"]
)
def test_a_mistake_in_the_settings(cli, folder, settings):
    write(folder / "zdbdisplay.toml", settings)
    status, _, err = cli("golden", folder)
    assert (status, "zdbdisplay.toml: error: " in err) == (2, True)


def test_the_plugin_makes_a_test_of_each_case(pytester, cli):
    folder = pytester.path / "golden"
    write(folder / "a.pica3", "4000 A")
    write(folder / "b.pica3", "4000 B")
    cli("golden", folder, "--update")
    write(folder / "b.pica3", "4000 C")
    result = pytester.runpytest_subprocess("golden")
    result.assert_outcomes(passed=1, failed=1)
    result.stdout.fnmatch_lines(["-Titel: B", "+Titel: C"])


def test_the_summary_groups_the_changes_across_languages_and_outputs(cli, tmp_path):
    def records(note, pretext, *more):
        lines = (f"4201 {note}", "4203 Index 1950", f"4242 {pretext}!017186099!--Abvz--: Beta")
        return title(1, "Alpha", *lines) + title(2, "Gamma", f"4201 {note}", *more) + title(3, "Same")

    write(tmp_path / "zdbdisplay.toml", 'languages = ["de", "en"]\noutputs = ["text", "html", "json"]\n')
    write(tmp_path / "a.pica3", records("Eine Anmerkung", "Beil.", "4203 Index 1", "4030 Kiel"))
    cli("golden", tmp_path, "--update")
    write(tmp_path / "a.pica3", records("Eine Notiz", "1995 Beil.", "4203 Index 2"))
    status, out, _ = cli("golden", tmp_path, "--summary", "--lang", "en")
    assert status == 1 and out.splitlines()[:6] == [
        "Footnotes: 2 of 3 titles",
        f'    1  links: a value is reworded   Alpha ({idn(1)}): "Beil. --- > Beta" → "1995 Beil. --- > Beta"',
        f'    1  notes: a value is reworded   Gamma ({idn(2)}): "Index 1" → "Index 2"',
        "Rows: 2 of 3 titles",
        f'    2  notes: a value is reworded   Alpha ({idn(1)}): "Eine Anmerkung" → "Eine Notiz"',
        f'    1  published: a value is gone   Gamma ({idn(2)}): "Kiel"',
    ]
    diff = cli("golden", tmp_path).out
    assert f"@@ Gamma ({idn(2)}) @@" in diff and '-rows.published.values.text: "Kiel"' in diff and "{" not in diff


def test_a_title_that_gains_its_first_footnote_is_named(cli, tmp_path):
    write(tmp_path / "zdbdisplay.toml", 'parts = ["footnotes"]\noutputs = ["text"]\n')
    write(tmp_path / "a.pica3", title(1, "Alpha") + title(2, "Beta", "4203 Index"))
    cli("golden", tmp_path, "--update")
    write(tmp_path / "a.pica3", title(1, "Alpha", "4242 {Beil. ---> A}") + title(2, "Beta", "4203 Index"))
    assert f"links: a value is new   Alpha ({idn(1)})" in cli("golden", tmp_path, "--summary", "--lang", "en").out
