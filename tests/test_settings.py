"""One file of settings serves every command, Python and the server."""

import inspect
import re
import tomllib

import pytest
from support import EXAMPLES, ROOT, idn, title, write

from zdbdisplay import Renderer, StorageError
from zdbdisplay.server import create_app
from zdbdisplay.settings import DEFAULTS, SETTINGS, display_arguments, explained, read_settings

RECORD = title(1, "Alpha", "4242 !017186099!", "7001 x", "4800 !9900000919!<Mu 1> Stadt", "8032 #1#1.1950 -")
HOUSE = """
languages = ["en", "de"]
arrow = "→"
labels = { "Suppl." = "Extra", "Related titles" = "See" }
links = ["linked.pica3"]
site_name = "Our serials"
footer_links = { Impressum = "/impressum", "A & B" = "https://example.org/?a&b" }
record_url = "https://opac.example.org/Record/{id}"
"""


@pytest.fixture
def house(tmp_path):
    write(tmp_path / "house" / "linked.pica3", "0100 017186099\n4000 Beta")
    write(tmp_path / "house" / "templates" / "hit.txt", "Hit: {{ serial.title }}")
    write(tmp_path / "a.pica3", RECORD)
    return write(tmp_path / "house" / "zdbdisplay.toml", HOUSE)


def test_each_argument_of_a_renderer_is_a_setting():
    arguments = inspect.signature(Renderer).parameters
    assert set(arguments) - set(display_arguments(DEFAULTS)) == {"resolver", "on_problem"}
    assert set(display_arguments(DEFAULTS)) <= set(arguments) and arguments["arrow"].default == DEFAULTS["arrow"]


def test_each_setting_is_an_option_and_stands_in_the_manual(cli):
    helps = "".join(cli(command, "--help").out for command in ("render", "enrich", "export", "serve"))
    manual = (ROOT / "docs" / "house.md").read_text("utf-8")
    for key, setting in SETTINGS.items():
        assert setting.option in helps and f"`{key}`" in manual


def test_the_explained_file_sets_nothing_and_each_example_is_valid(tmp_path):
    assert tomllib.loads(explained()) == {"format": 1}
    values = read_settings(write(tmp_path / "all.toml", re.sub(r"(?m)^# (?=\w+ = )", "", explained())))
    assert [key for key in SETTINGS if values[key] == DEFAULTS[key]] == ["templates"]


def test_every_command_takes_them_and_an_option_wins(cli, house, tmp_path):
    records, settings = tmp_path / "a.pica3", ("--settings", house)
    assert "See: Extra → Beta" in cli("render", records, *settings).out
    assert "See: More » Beta" in cli("render", records, *settings, "--arrow", "»", "--label", "Suppl.=More").out
    assert "Beil. → Beta" in cli("render", records, *settings, "--lang", "de").out
    assert cli("search", records, "Alpha", *settings).out == "Hit: Alpha\n"
    assert "yes" in cli("holdings", records, "--year", "1960", *settings).out
    feed = cli("enrich", ROOT / "examples" / "export.mrk", "--out", "-", *settings).out
    assert "1962 Extra → Gezeitentafel$bSee$" in feed and "1962 Beil. → Gezeitentafel" in feed


def test_python_takes_them(house):
    assert Renderer.from_settings(house).footnote("4242 !017186099!") == "Extra → Beta"
    renderer = Renderer.from_settings(house, lang="de", resolver={"017186099": "Gamma"})
    assert renderer.footnote("4242 !017186099!") == "Beil. → Gamma"
    with pytest.raises(StorageError, match="cannot be read"):
        Renderer.from_settings(house.with_name("absent.toml"))


def test_both_sites_take_them(cli, house, tmp_path):
    assert (
        cli("export", tmp_path / "a.pica3", "--out", tmp_path / "site", "--no-search", "--settings", house).status == 0
    )
    path = f"titles/{idn(1)}.html"
    live = create_app([tmp_path / "a.pica3"], settings=house).test_client().get(f"/catalogue/{path}").text
    for page in (live, (tmp_path / "site" / path).read_text("utf-8")):
        assert "Our serials" in page and "Extra → " in page
        assert '<a href="/impressum">Impressum</a>' in page and '?a&amp;b">A &amp; B</a>' in page
        assert f'<a href="https://opac.example.org/Record/{idn(1)}">View in our catalogue</a>' in page
    assert (tmp_path / "site" / "de" / path).is_file()


def test_a_title_that_the_library_lacks_has_no_link_to_its_opac():
    client = create_app([EXAMPLES], record_url="/r/{zdb_id}", home_libraries=["Mu 2"]).test_client()
    pages = [client.get(f"/catalogue/titles/{number}.html").text for number in ("9900000013", "9900000021")]
    assert ['href="/r/' in page for page in pages] == [True, False]


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ('arrow = "a"\nlabel = {}', "unknown setting 'label'; the nearest is 'labels'"),
        ('arrow = "a"\narrow: "b"', "line 2: error: this is not valid TOML"),
        ("format = 1\n# für uns".encode("cp1252"), "line 2: error: the file is not in UTF-8"),
        ('arrow = "→"'.encode("utf-16"), "line 1: error: the file is not in UTF-8"),
        ('footer_links = { A = "javascript:go()" }', "the footer link 'A' must start with"),
        ('record_url = "/Record/{id}"\nid_field = "999c"', "a site does not know 999c"),
    ],
)
def test_a_mistake_is_named(cli, tmp_path, settings, said):
    path = write(tmp_path / "zdbdisplay.toml", settings)
    status, _, err = cli("export", EXAMPLES, "--out", tmp_path / "site", "--settings", path, "--lang", "en")
    assert status == 2 and said in err


@pytest.mark.parametrize("command", [["render"], ["holdings"], ["export", "--no-search", "--out", "site"]])
def test_a_home_library_that_matches_nothing(cli, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    said = cli(*command, EXAMPLES, "--home-library", "Mu 2", "--home-library", "Mü 1x", "--lang", "en").err
    assert re.findall("the home library.*", said) == [
        "the home library 'Mü 1x' has no copy here; the nearest is 'Mu 1'"
    ]
