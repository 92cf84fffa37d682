"""A new linking field and a new MARC source each take one row. A test names whatever else was forgotten."""

import os
import shutil
from typing import get_args

import pytest
from babel.messages.pofile import read_po
from support import ROOT, footnotes, marc, run, title, write

from zdbdisplay.dialects.marc.sources import table
from zdbdisplay.display.language.po_files import LOCALES
from zdbdisplay.zdb.relations import LINKING_FIELDS, LinkingField, Relation, RelationName


def forgotten(rows):
    """What these linking fields still need, in words."""
    translated = {}
    for lang in ("de", "en"):
        with (LOCALES / f"{lang}.po").open("rb") as file:
            translated[lang] = {entry.id for entry in read_po(file) if entry.string}
    names, missing = {row.relation.name for row in rows}, []
    for row in rows:
        relation = row.relation
        if relation.name not in get_args(RelationName):
            missing.append(f"{relation.name} in RelationName")
        if relation.inverse not in names:
            missing.append(f"a row for {relation.inverse}")
        if row.display_name not in translated["de"]:
            missing.append(f"{row.display_name} in de.po")
        terms = filter(None, (relation.pretext, relation.designator, *row.designators.split("|")))
        missing += [f"{term} in en.po" for term in dict.fromkeys(terms) if term not in translated["en"]]
    return missing


def test_no_linking_field_lacks_anything():
    assert forgotten(LINKING_FIELDS) == []


def test_what_a_new_linking_field_lacks_is_named():
    row = LinkingField("039Y", Relation("review", "reviewed", "4262", "Rez.", "Rezensiert in"), "Reviewing title")
    assert forgotten([*LINKING_FIELDS, row]) == [
        *("review in RelationName", "a row for reviewed", "Reviewing title in de.po"),
        *("Rez. in en.po", "Rezensiert in in en.po"),
    ]


def add(path, marker, text):
    write(path, path.read_text("utf-8").replace(marker, marker + text, 1))


@pytest.mark.slow
def test_a_linking_field_is_one_row_and_its_translations(tmp_path):
    package = shutil.copytree(ROOT / "src" / "zdbdisplay", tmp_path / "zdbdisplay")
    shutil.copytree(ROOT / "templates", package / "templates")
    row = 'LinkingField("039Y", Relation("review", "review", "4262", "Rez.", "Rezensiert in"), "Reviewing title"),'
    add(package / "zdb" / "relations.py", "LINKING_FIELDS = [\n", row)
    add(package / "zdb" / "relations.py", "RelationName = Literal[\n", '"review",')  # as mypy asks, for a new relation
    add(package / "display/locales/de.po", "\n\n", 'msgid "Reviewing title"\nmsgstr "Rezension"\n\n')
    add(package / "display/locales/en.po", "\n\n", 'msgctxt "ZDB"\nmsgid "Rez."\nmsgstr "Rev."\n\n')
    record = title(1, "Deichbote", "1100 1950", "4262 1995 Rez.!017186099!--Abvz--: Ebbe").encode()

    def shown(*options):
        result = run("render", "-", *options, input=record, env=os.environ | {"PYTHONPATH": str(tmp_path)})
        assert (result.status, result.err) == (0, "")
        return result.out

    assert "Weitere Titelhinweise: 1995 Rez. --- > Ebbe" in shown()
    assert "Related titles: 1995 Rev. --- > Ebbe" in shown("--lang", "en")
    assert "Rezension" in shown("--parts", "timeline")
    assert "Reviewing title" in shown("--parts", "timeline", "--lang", "en", "--to", "html")


def test_a_marc_source_is_one_row(monkeypatch):
    record = marc("785  08$iVorg. u. Forts.$tEbbe$w(DE-999)7", "787  08$iBd. von$tFlut$w(DE-999)8", agency="DE-999")
    assert footnotes(record)[1] == "Bd. von --- > Flut"
    monkeypatch.setattr(table, "SOURCES", [*table.SOURCES, table.MarcSource("new", ("DE-999",))])
    assert footnotes(record)[1] == "Bd. von --- > Flut", "being known switches no rule on"
    monkeypatch.setattr(table, "SOURCES", [table.MarcSource("new", ("DE-999",), catalogues_like_the_zdb=True)])
    assert footnotes(record) == ["Vorg. u. Forts. --- > Ebbe", "Bd. von Flut"]
