"""Messages and terms, and a library's own language."""

import subprocess
import sys

import pytest
from babel.messages.pofile import read_po
from support import EXAMPLES, ROOT, marc, rows, write

from zdbdisplay import Renderer, TemplateError
from zdbdisplay.display.language.po_files import LOCALES
from zdbdisplay.display.language.translations import TERM_CONTEXT

POT = LOCALES / "messages.pot"
WALL = "4000 A\n7001 x\n8032 1.1950 -\n7140 +Y{:03}"


def entries(path):
    with path.open("rb") as file:
        return {(entry.context, entry.id): entry for entry in read_po(file, abort_invalid=True) if entry.id}


def pybabel(*arguments):
    subprocess.run([sys.executable, "-m", "babel.messages.frontend", "-q", *map(str, arguments)], cwd=ROOT, check=True)


@pytest.mark.slow
def test_the_pot_is_current(tmp_path):
    """`make messages` renews it."""
    pybabel("extract", "-F", "pyproject.toml", "-o", tmp_path / "now.pot", ".")
    assert entries(tmp_path / "now.pot").keys() == entries(POT).keys()


@pytest.mark.parametrize(("lang", "context"), [("de", None), ("en", TERM_CONTEXT)])
def test_german_has_all_messages_and_english_all_terms(lang, context):
    translated, wanted = entries(LOCALES / f"{lang}.po"), entries(POT)
    assert {key for key in wanted if key[0] == context} <= translated.keys() <= wanted.keys()
    for entry in translated.values():
        pairs = zip(entry.id, entry.string, strict=True) if entry.pluralizable else [(entry.id, entry.string)]
        for original, text in pairs:
            assert text and not entry.fuzzy, original
            # German leaves out what another program says in English.
            assert original.count("{") == text.count("{") + ("Näheres mit --lang en" in text), original


@pytest.mark.slow
def test_a_language_from_pybabel_has_its_plurals_and_contexts(tmp_path):
    po = tmp_path / "locales" / "pl.po"
    pybabel("init", "-i", POT, "-l", "pl", "-o", po)
    text = po.read_text("utf-8").replace('"Beil."\nmsgstr ""', '"Beil."\nmsgstr "Dod."')
    forms = '"the last {0} years"\nmsgstr[0] "%s"\nmsgstr[1] "%s"\nmsgstr[2] "%s"'
    write(po, text.replace(forms % ("", "", ""), forms % ("ostatni rok", "ostatnie {0} lata", "ostatnich {0} lat")))
    pybabel("update", "-i", POT, "-l", "pl", "-o", po)
    problems = []
    renderer = Renderer("pl", templates=tmp_path, on_problem=problems.append)
    walls = [renderer.holdings(WALL.format(count), to="text").rpartition("Only ")[2] for count in (1, 3, 5, 22)]
    assert walls == ["ostatni rok", "ostatnie 3 lata", "ostatnich 5 lat", "ostatnie 22 lata"]
    assert renderer.text("4242 !017186099!--Abvz--: B\n4244 f#!013073834!--Abvz--: C").splitlines() == [
        "Earlier/later titles: Preceded by --- > C",
        "Related titles: Dod. --- > B",
    ]
    assert problems == []


def test_a_short_file_needs_no_context(tmp_path):
    write(tmp_path / "locales" / "fr.po", 'msgid "Title"\nmsgstr "Titre"\n\nmsgid "Supplement"\nmsgstr "Supplément"\n')
    assert Renderer("fr", templates=tmp_path).text("4000 A\n4242 Supplement$tC\n1500 /1ger").splitlines() == [
        "Titre: A",
        "Related titles: Supplément: C",
        "Language: allemand",
    ]
    with pytest.raises(ValueError, match="unknown language 'fr'"):
        Renderer("fr")


def test_a_context_parts_a_term_from_a_message_of_the_same_spelling(tmp_path):
    write(
        tmp_path / "locales" / "fr.po",
        'msgctxt "ZDB"\nmsgid "Index"\nmsgstr "Table"\n\nmsgid "Index"\nmsgstr "Accueil"',
    )
    write(tmp_path / "title.txt", '{{ _("Index") }} | {{ rows }}')
    assert Renderer("fr", templates=tmp_path).text("4249 Index$tB") == "Accueil | Related titles: Table: B"


def test_a_librarys_template_can_have_plurals_of_its_own(tmp_path):
    write(tmp_path / "title.txt", '{{ ngettext("%(num)d ISSN", "%(num)d ISSNs", serial.issns | length) }}')
    write(
        tmp_path / "locales" / "de.po",
        'msgid "%(num)d ISSN"\nmsgid_plural "%(num)d ISSNs"\nmsgstr[0] "eine ISSN"\nmsgstr[1] "%(num)d Nummern"',
    )
    renderer = Renderer(templates=tmp_path)
    assert (renderer.text("2010 0036-5726*"), renderer.text("4000 A", lang="en")) == ("eine ISSN", "0 ISSNs")


def test_a_plural_form_that_is_left_out_takes_the_last_one(tmp_path):
    head = 'msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=(n < 2 ? 0 : n % 1000000 == 0 ? 1 : 2);\\n"\n'
    entry = 'msgid "copy"\nmsgid_plural "copies"\nmsgstr[0] "exemplaire"\nmsgstr[1] "exemplaires"\nmsgstr[2] ""\n'
    write(tmp_path / "locales" / "fr.po", f"{head}\n{entry}")
    assert "2 exemplaires" in Renderer("fr", templates=tmp_path).html("7001 x\n7100 Z 1\n7002 x\n7100 Z 2")


def test_a_rule_for_plurals_that_is_none_names_its_file(tmp_path):
    path = write(tmp_path / "locales" / "de.po", 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n +);\\n"\n')
    with pytest.raises(TemplateError) as raised:
        Renderer(templates=tmp_path)
    assert raised.value.problem.file == str(path)


@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.parametrize("word", ["Supplements", "Title", "Archivierung", "Sport"])
def test_record_text_is_never_translated(lang, word):
    record = marc(f"856  40$3{word}$uhttps://example.org/", f"490  0#$aDunes$v{word}")
    shown = rows(record, Renderer(lang))
    assert shown["online"] == [f"https://example.org/ ({word})"] and shown["notes"][0].endswith(f"Dunes ({word})")


def test_a_term_is_translated_in_a_subfield_that_is_meant_for_it():
    record = marc("856  40$uhttps://example.org/$xArchivierung$zkostenfrei$zSport")
    assert rows(record, Renderer("en"))["online"] == ["https://example.org/ (archive, free of charge, Sport)"]


def test_labels_reach_messages_terms_and_plurals():
    renderer = Renderer(labels={"Titel": "Name", "Beil.": "Beilage", "Exemplare": "Stücke"})
    record = "4000 Alpha\n4242 !017186099!--Abvz--: B\n7001 x\n7100 Z 1\n7002 x\n7100 Z 2"
    assert renderer.text(record).startswith("Name: Alpha\nWeitere Titelhinweise: Beilage --- > B")
    assert "2 Stücke" in renderer.html(record)
    assert renderer.text(record, lang="en").startswith("Title: Alpha\nRelated titles: Suppl. --- > B")


@pytest.mark.parametrize(
    ("command", "german", "english"),
    [
        (["export", EXAMPLES, "--no-search", "--out", "site"], "9 Titel in site: ", "9 titles in site: "),
        (["index", EXAMPLES, "--out", "links"], "9 Titel in links indexiert", "9 titles indexed in links"),
        (["golden", "golden", "--update"], " von 1 Fall aktualisiert", " of 1 case updated"),
        (["golden", "absent"], "ist kein Ordner", "is not a folder"),
        (["render", EXAMPLES, "--parts", "x"], "unbekannter Teil 'x'", "unknown part 'x'"),
        (["render", EXAMPLES, "--link-url", "/"], "eine Linkadresse braucht {idn}", "a link address needs {idn}"),
    ],
)
def test_a_command_speaks_its_language(cli, tmp_path, monkeypatch, command, german, english):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "golden" / "a.pica3", "4000 A")
    assert german in "".join(cli(*command, "--lang", "de")[1:])
    assert english in "".join(cli(*command, "--lang", "en")[1:])


def test_a_region_falls_back_on_its_language(tmp_path):
    write(tmp_path / "locales" / "fr.po", 'msgid "Title"\nmsgstr "Titre"\n\nmsgid "Language"\nmsgstr "Langage"\n')
    write(tmp_path / "locales" / "fr_CA.po", 'msgid "Language"\nmsgstr "Langue"\n')
    for lang, label in (("fr-CA", "Langue"), ("fr_CA", "Langue"), ("fr-BE", "Langage")):
        renderer = Renderer(lang, templates=tmp_path)
        assert renderer.text("4000 A\n1500 /1ger") == f"Titre: A\n{label}: allemand"
        assert f'lang="{lang.replace("_", "-")}"' in renderer.html("4000 A")
    assert Renderer("de-AT").text("4242 !017186099!--Abvz--: B") == "Weitere Titelhinweise: Beil. --- > B"
    with pytest.raises(ValueError, match="unknown language"):
        Renderer("de-../x")


@pytest.mark.parametrize("name", ["locales/de.po", "footnotes/legacy.jinja"])
def test_a_file_in_another_encoding_gets_its_line(tmp_path, name):
    path = write(tmp_path / name, 'msgid "Title"\nmsgstr "Überschrift"\n'.encode("cp1252"))
    with pytest.raises(TemplateError, match="line 2: error: the file is not in UTF-8") as raised:
        Renderer(templates=tmp_path)
    assert raised.value.problem.file == str(path)


def test_a_file_may_name_its_encoding(tmp_path):
    head = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\n'
    write(tmp_path / "locales" / "de.po", f'{head}msgid "Title"\nmsgstr "Überschrift"\n'.encode("latin-1"))
    assert Renderer(templates=tmp_path).text("4000 A") == "Überschrift: A"


def test_no_message_mixes_two_languages(cli, tmp_path):
    write(tmp_path / "locales" / "fr.po", 'msgid "cannot be read: {0}"\nmsgstr "illisible : {0}"\n')
    said = cli("render", tmp_path / "absent", "--templates", tmp_path, "--lang", "fr").err
    assert said.endswith("error: cannot be read: No such file or directory\n")
    said = cli("render", write(tmp_path / ".xml", "<record><a></record>")).err
    assert said.endswith("error: das XML ist nicht wohlgeformt (Näheres mit --lang en)\n")
