"""Status, output and messages of `render`, `check` and `index`."""

import json
import os
import subprocess

import pytest
from support import COMMAND, EXAMPLES, idn, run, title, write

LINKING = f"4000 Eins\n4242 !{idn(2)}!\n\n"
RESOLVED = "Titel: Eins\nWeitere Titelhinweise: Beil. --- > Zwei\n"
BROKEN = "021A \x1faEins\x1e\n021A \x1faZw\n021A \x1faDrei\x1e\n"


def test_standard_input_resolves_links_to_later_records():
    expected = f"{RESOLVED}\nTitel: Zwei\nIDN: {idn(2)}\n"
    assert run("render", "-", input=(LINKING + title(2, "Zwei")).encode()) == (0, expected, "")


def test_output_is_utf8_in_any_locale():
    environment = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    assert run("render", "-", input="4000 Мир".encode(), env=environment) == (0, "Titel: Мир\n", "")


def test_a_closed_pipe_is_no_error(tmp_path):
    path = write(tmp_path / "many", "4000 Titel\n\n" * 20_000)
    with subprocess.Popen([*COMMAND, "render", path], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


def test_links_from_records_and_from_an_index(cli, tmp_path):
    first, second = write(tmp_path / "first", LINKING), write(tmp_path / "second", title(2, "Zwei"))
    assert cli("index", second, "--out", tmp_path / "index").status == 0
    assert cli("render", first, "--links", second) == (0, RESOLVED, "")
    assert cli("render", first, "--links", tmp_path / "index") == (0, RESOLVED, "")
    assert cli("render", first, second).out.startswith(RESOLVED)
    status, _, err = cli("render", first, "--lang", "en")
    assert (status, err) == (0, f"{first}: record 1, line 2: warning: field 4242: no title is known for {idn(2)}\n")


def test_json_has_a_line_for_each_title(cli):
    status, out, err = cli("render", EXAMPLES, "--to", "json", "--library", "Mu 1")
    assert (status, err) == (0, "")
    assert [len(json.loads(line)["holdings"]) for line in out.splitlines()] == [1, 0, 1, 0, 0, 0, 0, 0, 0]


def test_display_options(cli, tmp_path):
    path = write(tmp_path / "in", "4242 !017186099!--Abvz--: A")
    options = ["--lang", "en", "--arrow", "--->", "--label", "Suppl.=With", "--link-url", "/t/{idn}"]
    assert '<dd>With ---&gt; <a href="/t/017186099">A</a></dd>' in cli("render", path, "--to", "html", *options).out


def test_a_broken_record(cli, tmp_path):
    path = write(tmp_path / "in", BROKEN)
    status, out, err = cli("render", path)
    assert (status, out) == (1, "Titel: Eins\n\nTitel: Drei\n")
    assert err.startswith(f"{path}: record 2, line 2: error: ")
    assert cli("render", path, "--strict") == (1, "Titel: Eins\n", err)


def test_a_missing_file_does_not_stop_the_others(cli, tmp_path):
    status, out, err = cli("render", tmp_path / "absent", write(tmp_path / "in", "4000 A"))
    assert (status, out) == (1, "Titel: A\n")
    assert "absent: error: kann nicht gelesen werden: Datei oder Ordner nicht gefunden" in err


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["render"],
        ["render", "absent"],
        ["render", "."],
        ["render", "empty"],
        ["render", EXAMPLES, "--lang", "xx"],
        ["render", EXAMPLES, "--from", "marcxml"],
        ["render", EXAMPLES, "--encoding", "rot13"],
        ["render", EXAMPLES, "--templates", "absent"],
        ["render", EXAMPLES, "--links", "absent"],
        ["render", EXAMPLES, "--link-url", "/fixed"],
        ["check", "empty"],
        ["index", "empty", "--out", "index"],
        ["index", EXAMPLES, "--out", "absent/index"],
        ["export", EXAMPLES, "--out", "empty"],
        ["export", EXAMPLES, "--out", "site", "--jobs", "0"],
        ["export", EXAMPLES, "--out", "site", "--base-url", "example.org"],
        ["golden", "absent"],
    ],
    ids=lambda arguments: " ".join(each for each in arguments if isinstance(each, str)),
)
def test_a_wrong_call_or_nothing_readable(cli, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(write(tmp_path / "empty", "").parent)
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "")
    assert "error: " in err
    assert os.listdir() == ["empty"]


def test_check(cli, tmp_path):
    assert cli("check", EXAMPLES) == (0, "", "")
    warned, wrong = write(tmp_path / "warned", "4242 !017186098!"), write(tmp_path / "wrong", "4242 $n1920!017186099!")
    line = f"{warned}: record 1, line 1: warning: 4242: The IDN 017186098 fails its check digit. [idn-check-digit]\n"
    assert cli("check", warned, "--lang", "en") == (0, line, "Findings by rule: idn-check-digit 1\n")
    status, out, _ = cli("check", wrong, "--to", "json")
    assert status == 1
    assert list(json.loads(out)) == ["rule", "severity", "field", "message", "file", "record", "line", "idn", "zdb_id"]
