"""Mistakes and changes that a newcomer makes in a house folder are named for what they are."""

import pytest
from support import EXAMPLES, marc, write


@pytest.mark.parametrize("line", ['msgstr "Titre', 'msgstr Titre"', "msgstr „Titre“"])
def test_a_translation_that_lacks_a_quote(cli, tmp_path, line):
    write(tmp_path / "locales" / "fr.po", f'msgid "Title"\n{line}\n')
    status, _, err = cli("render", EXAMPLES, "--templates", tmp_path, "--lang", "fr")
    assert (bool(status), "line 2" in err, "quote" in err) == (True, True, True)


def test_a_new_label_of_a_row_loses_no_footnote(cli, tmp_path):
    assert cli("init", tmp_path).status == 0
    write(tmp_path / "zdbdisplay.toml", 'labels = { "Weitere Titelhinweise" = "Siehe auch" }')
    out = cli("golden", tmp_path, "--summary", "--lang", "en").out
    assert "Footnotes: 0 of" in out
    assert "the label has changed" in out


def test_an_id_field_that_no_record_has(cli, tmp_path):
    feed = write(tmp_path / "in.mrk", marc())
    assert (
        "no record has a number in 999" in cli("enrich", feed, "--out", feed, "--id-field", "999c", "--lang", "en").err
    )
