"""The examples in the docs run, and the docs name what the product has."""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from deliveries import collection, copy, title
from stand_in import StandIn
from support import COMMAND, RENDERER, ROOT, write

import zdbdisplay
from zdbdisplay.checks.rules import RULES
from zdbdisplay.cli.dispatch import _COMMANDS
from zdbdisplay.display.language.labels import ROWS
from zdbdisplay.display.language.po_files import LOCALES
from zdbdisplay.readers import FORMATS

PAGES = {path.name: path for path in [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]}
TEXTS = {name: path.read_text("utf-8") for name, path in PAGES.items()}
# A block after a line such as "`own/title.txt`:" is a file that later examples use.
BLOCK = re.compile(r"(?:^`(\S+)`:\n\n)?^```(\w+)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


@pytest.mark.skipif(not (shutil.which("sh") and shutil.which("curl")), reason="needs sh and curl")
@pytest.mark.parametrize("page", [name for name, text in TEXTS.items() if re.search("```(pycon|console)", text)])
def test_examples(page, tmp_path, monkeypatch, server):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copytree(LOCALES, tmp_path / LOCALES.relative_to(ROOT))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
    monkeypatch.setenv("no_proxy", "*")
    names = {}
    for file, kind, text in BLOCK.findall(TEXTS[page]):
        if file:
            write(tmp_path / file, text)
        elif kind == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page, page, 0)
            assert doctest.DocTestRunner(verbose=False).run(test, clear_globs=False).failed == 0
            names = test.globs
        elif kind == "console":
            for example in re.split(r"(?m)^\$ ", text)[1:]:
                command, _, expected = example.replace("http://127.0.0.1:8000", server).partition("\n")
                done = subprocess.run(command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                assert re.fullmatch(
                    re.escape(expected).replace("\\ …\\ Dateien", " [0-9]+ Dateien"), done.stdout.decode()
                ), done.stdout.decode()


def test_the_tutorials_way_from_an_isil(tmp_path, monkeypatch):
    """Its commands as they stand, with a `zdbdisplay` that asks the stand-in."""
    blocks = BLOCK.findall(TEXTS["tutorial.md"])
    write(tmp_path / "nightly.sh", next(text for file, _, text in blocks if file == "nightly.sh"))
    names, first = [text for file, _, text in blocks if text.startswith("zdbdisplay fetch")]
    monkeypatch.setenv("no_proxy", "*")
    with StandIn() as service:
        shim = f'#!/bin/sh\n[ "$1" = fetch ] && set -- "$@" --service {service.url}\nexec {shlex.join(COMMAND)} "$@"\n'
        write(tmp_path / ".venv" / "bin" / "zdbdisplay", shim).chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path / ".venv" / "bin"), prepend=os.pathsep)
        for day, command in enumerate((first, names, "sh nightly.sh"), 1):
            service.hits["dnb.isil=DE-38"] = [collection(title(1, f"Day {day}", day=day), copy(1, None))]
            subprocess.run(command, shell=True, cwd=tmp_path, check=True, capture_output=True)
    assert "Day 3" in (tmp_path / "site" / "index.html").read_text("utf-8")


@pytest.mark.parametrize("page", ["README.md", "display.md", "katalogisierung.md"])
def test_the_table_of_footnotes(page):
    examples = re.findall(r"\| `(42\d\d .*?)` \| `(.*?)` \|", TEXTS[page])
    assert examples
    assert [(field, RENDERER.footnote(field)) for field, _ in examples] == examples


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", TEXTS[page]):
        target = PAGES[page].parent / name if name else PAGES[page]
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [each.lower().replace(" ", "-").replace("'", "") for each in headings]


TEMPLATES = [path.name for path in (ROOT / "templates").rglob("*.*")]


@pytest.mark.parametrize(
    ("page", "names"), [("checks.md", RULES), ("input.md", FORMATS), ("display.md", ROWS), ("templates.md", TEMPLATES)]
)
def test_a_page_names_all(page, names):
    assert [name for name in names if f"{name}`" not in TEXTS[page]] == []


@pytest.mark.parametrize("command", _COMMANDS)
def test_every_option_and_public_name_is_documented(cli, command):
    names = {*re.findall(r"--[a-z][a-z-]+", cli(command, "--help").out), *zdbdisplay.__all__} - {"--help"}
    assert [name for name in names if not any(name in text for text in TEXTS.values())] == []
