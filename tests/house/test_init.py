"""`init` makes a house folder, and never loses what a library has put there."""

import pytest
from babel.messages.pofile import read_po
from support import EXAMPLES, contents, write

from zdbdisplay import Renderer
from zdbdisplay.display.language.translations import Wording
from zdbdisplay.house.translating import entries_for_readers


@pytest.fixture
def house(cli, tmp_path):
    assert cli("init", tmp_path / "house").status == 0
    return tmp_path / "house"


def test_it_changes_no_display_and_its_golden_files_hold(cli, house):
    assert cli("golden", house, "--lang", "en") == (0, "1 of 1 case holds\n", "")
    for output in ("text", "html"):
        call = ("render", EXAMPLES, "--to", output)
        assert cli(*call, "--settings", house / "zdbdisplay.toml") == cli(*call)
    assert Renderer(templates=house / "theme", arrow="»").footnote("4242 {Beil. ---> A}") == "Beilage » A"


def test_a_second_run_keeps_all(cli, house):
    write(house / "zdbdisplay.toml", 'arrow = "→"')
    before = contents(house)
    assert cli("init", house).status == 0 and contents(house) == before


def test_a_folder_of_other_files_is_refused(cli, tmp_path):
    write(tmp_path / "letter.txt", "Dear")
    assert cli("init", tmp_path).status == 2 and list(contents(tmp_path)) == ["letter.txt"]


def test_a_translator_starts_with_the_pages_own_words(cli, house):
    cli("init", house, "--translate", "pl")
    with (house / "templates/locales/pl.po").open("rb") as file:
        entries = {entry.id: entry for entry in read_po(file, abort_invalid=True) if entry.id}
    assert "Title" in list(entries)[:5] and "cannot be read: {0}" not in entries and "for staff" not in entries
    assert len(entries["copy", "copies"].string) == 3 and entries["Beil."].auto_comments == ["English: Suppl."]


def test_a_translator_has_each_word_of_the_site(cli, tmp_path, monkeypatch):
    asked = set()

    def recording(wording, original):
        asked.add(original)
        return dict.get(wording, original, original)

    monkeypatch.setattr(Wording, "__getitem__", recording)
    monkeypatch.setattr(Wording, "get", recording)
    monkeypatch.setattr(Wording, "message", lambda wording, text: text)
    cli("export", EXAMPLES.parent / "widely-held.pica3", EXAMPLES, "--no-search", "--out", tmp_path, "--lang", "en")
    offered = {each for entry in entries_for_readers() for each in (entry.id if entry.pluralizable else [entry.id])}
    assert len(asked) > 60 and asked - offered <= {"", "reading", "preparing", "writing"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "latin-1"])
def test_renewing_loses_no_translation(cli, house, encoding):
    head = f'msgid ""\nmsgstr "Content-Type: text/plain; charset={encoding.removesuffix("-sig")}\\n"\n\n'
    own = (
        f'{head}msgid "Beil."\nmsgstr "Supplément"\n\nmsgid "copies"\nmsgstr "pièces"\n\nmsgid "Ours"\nmsgstr "À nous"'
    )
    path = write(house / "templates/locales/fr.po", own.encode(encoding))
    before = Wording("fr", house / "templates")
    cli("init", house, "--translate", "fr")
    after, once = Wording("fr", house / "templates"), path.read_bytes()
    assert (after, after.terms) == (before, before.terms) and after.terms["Beil."] == "Supplément"
    assert once.startswith(own.encode(encoding)) and b'msgid "Who has it?"' in once
    assert cli("init", house).status == 0 and path.read_bytes() == once
