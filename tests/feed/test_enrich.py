"""`enrich`: the fields that it writes, and all that it leaves as it is."""

import gzip
import json
import os
import shutil
import subprocess
import unicodedata

import pymarc
import pytest
from feeds import FORMS, ours, record, serial
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, RECORDS, RENDERER, needs_real_records, run, write

import zdbdisplay
from zdbdisplay import readers
from zdbdisplay.cli import main
from zdbdisplay.feed.serialisations import marc8
from zdbdisplay.readers.source import Source

HOME = ("--home-link-url", "/Record/{id}")
ISO, READ_ISO = FORMS["iso2709"]


@pytest.fixture
def enrich(cli, tmp_path):
    """Gives the feed for an export. `enrich.result` has the status and the messages."""

    def call(export, *options):
        call.result = cli("enrich", write(tmp_path / "in", export), "--out", tmp_path / "out", "--lang", "en", *options)
        return (tmp_path / "out").read_bytes() if (tmp_path / "out").exists() else None

    return call


@pytest.mark.parametrize("form", FORMS)
def test_a_footnote_is_a_field(enrich, form):
    written, read = FORMS[form]
    first, second = read(enrich(written([serial(1), record(2, level="m")]), *HOME, "--lang", "de,en"))
    shared = {"t": "Ebbe & Flut", "u": "/Record/2", "f": "4242", "2": "zdbdisplay"}
    assert ours(first) == [
        {"a": "Beil. --- > Ebbe & Flut", "b": "Weitere Titelhinweise", "l": "de", **shared},
        {"a": "Suppl. --- > Ebbe & Flut", "b": "Related titles", "l": "en", **shared},
    ]
    assert ours(second) == []
    counts = "Datensätze: 2; fortlaufende Ressourcen: 1; Fußnoten: 1; Links auf eigene Datensätze: 1 von 1\n"
    assert enrich.result == (0, "", counts)


TEXT = st.lists(st.sampled_from([*"aZü Ж中<>&\"'{}]", '{"leader":', "</record>", "zdbdisplay"]), max_size=6).map(
    lambda parts: f"T{''.join(parts)}t"
)
FIELD = st.tuples(
    st.sampled_from(["246", "500", "530", "590", "770", "780", "988", "ITM"]),
    st.sampled_from(["  ", "00", "08", "10"]),
    *(st.sampled_from("at"), TEXT, st.sampled_from("w2B"), st.sampled_from(["(XX-1)1", "(XX-1)2", "other"])),
)
EXPORT = st.lists(st.tuples(st.lists(FIELD, max_size=5), st.sampled_from("ssm")), min_size=1, max_size=4).map(
    lambda each: [record(number, *fields, level=level) for number, (fields, level) in enumerate(each)]
)


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=12)
@given(records=EXPORT)
def test_nothing_else_changes_and_each_night_is_the_same(tmp_path_factory, form, records):
    (written, read), folder = FORMS[form], tmp_path_factory.mktemp("feed")
    path = write(folder / "feed", export := written(records))
    empty = write(folder / "own/footnotes/legacy.jinja", "").parents[1]
    for name in ("rda", "braces", "secondary_edition"):
        write(empty / f"footnotes/{name}.jinja", "")

    def enriched(*options):
        assert main(["enrich", str(path), "--out", str(path), *map(str, options)]) == 0
        return path.read_bytes()

    feed = enriched(*HOME)
    for before, after, shown in zip(records, read(feed), zdbdisplay.parse(export), strict=True):
        count = len(before.fields)
        assert list(map(str, after.fields[:count])) == list(map(str, before.fields))
        assert len(after.fields) - count == (len(shown.footnotes) if before.leader[7] == "s" else 0)
    assert list(map(RENDERER.data, zdbdisplay.parse(feed))) == list(map(RENDERER.data, zdbdisplay.parse(export)))
    assert enriched("--tag", "591", "--lang", "en") and enriched(*HOME) == feed
    assert enriched("--templates", empty) == export


@pytest.mark.parametrize("form", ["iso2709", "xml", "json", "json lines", "marcmaker"])
@settings(max_examples=25)
@given(place=st.floats(0.35, 0.6), cut=st.integers(0, 30), damage=st.binary(max_size=3))
def test_no_damage_loses_a_byte(tmp_path_factory, form, place, cut, damage):
    folder, export = tmp_path_factory.mktemp("feed"), FORMS[form][0]([serial(n) for n in range(5)])
    position = int(place * len(export))
    export = export[:position] + damage + export[position + cut :]
    assert main(["enrich", str(write(folder / "in", export)), "--out", str(folder / "out")]) in (0, 1)
    feed = (folder / "out").read_bytes()
    assert feed.count(b"zdbdisplay") >= 3
    empty = write(folder / "own/footnotes/legacy.jinja", "").parents[1]
    write(empty / "footnotes/rda.jinja", "")
    main(["enrich", str(folder / "out"), "--out", str(folder / "back"), "--templates", str(empty)])
    back = (folder / "back").read_bytes()
    if form == "iso2709":  # a serial with a wrong length has got the right one
        back, export = ([each.partition(b"\x1e")[2] for each in data.split(b"\x1d")] for data in (back, export))
    assert back == export


def test_a_record_that_cannot_be_read_passes_with_a_message(enrich):
    broken = ISO([record(5, level="m")]).replace(b"\x1e", b"", 1)
    feed = enrich(ISO([serial(1)]) + broken + ISO([serial(2)]) + b"00123nas")
    assert broken in feed and feed.endswith(b"00123nas") and feed.count(b"zdbdisplay") == 2
    assert enrich.result.status == 1
    assert "record 2, line 1: error" in enrich.result.err and "record 4, line 1: error" in enrich.result.err


@pytest.mark.parametrize(
    "fields",
    [
        [("555", "  ", "a", "x" * 9_980)],
        [("770", "08", "t", "Ebbe"), *[("500", "  ", "a", "x" * 9_070)] * 11],
        [("770", "08", "t", "Ebbe"), *[("500", "  ", "a", "x" * 9_000)] * 12],
    ],
)
def test_a_record_that_would_be_too_long_passes_with_a_message(enrich, fields):
    long = ISO([record(7, *fields)])
    feed = enrich(long + ISO([serial(1)]))
    assert feed.startswith(long) and feed.count(b"zdbdisplay") == 1
    assert enrich.result.status == 0 and "record 1, line 1: warning: with its footnotes" in enrich.result.err


def in_marc8(*titles):
    records = [serial(number, f"~{number}~", coding=" ") for number in range(len(titles))]
    export = b""
    for number, (each, linked) in enumerate(zip(records, titles, strict=True)):
        each.to_unicode, each.force_utf8 = False, False
        each["245"]["a"], each["770"]["t"] = "Bote", marc8.encode(linked).decode("latin-1")
        each["770"]["w"] = f"(XX-1){number}0"
        export += each.as_marc()
    return export


TITLES = ["Küste", "Flut", "Łódź Straße", "Українська газета", "中国 Ελλάς", "Việt Nam"]


def test_marc8_stays_marc8(enrich):
    feed = enrich(in_marc8(*TITLES))
    assert [each.leader[9] for each in READ_ISO(feed)] == [" "] * len(TITLES)
    assert [ours(each)[0]["a"] for each in READ_ISO(feed)] == [f"Suppl. --- > {title}" for title in TITLES]


def test_what_marc8_lacks_is_a_reference():
    assert marc8.encode("a → ü") == b"a &#x2192; \xe8u"


@given(st.text(st.characters(categories=("L", "N", "P", "S")), min_size=1).map(lambda text: f"a {text} t\u0361s z"))
def test_any_text_comes_back_from_marc8(text):
    leader = b"00000nas  2200000 c 4500"
    data = leader + b"500000000000\x1e  \x1fa" + marc8.encode(text) + b"\x1b(B\x1e\x1d"
    (read,) = zdbdisplay.parse(data, format="iso2709", strict=True)
    plain = zdbdisplay.parse(data[:9] + b"a" + data[10:41] + text.encode() + b"\x1e\x1d", format="iso2709")
    assert read.rows.notes == next(plain).rows.notes


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="YAZ is not installed")
@pytest.mark.parametrize("form", ["marc8", "iso2709", "xml"])
def test_yaz_reads_the_feed(enrich, tmp_path, form):
    enrich(in_marc8(*TITLES) if form == "marc8" else FORMS[form][0]([serial(10 * n, t) for n, t in enumerate(TITLES)]))
    options = {"marc8": ["-f", "marc8", "-t", "utf8"], "xml": ["-i", "marcxml"]}.get(form, [])
    done = subprocess.run(["yaz-marcdump", *options, tmp_path / "out"], capture_output=True, text=True, check=True)
    lines = [line for line in unicodedata.normalize("NFC", done.stdout).splitlines() if line.startswith(("988", "("))]
    assert [line.partition(" $b")[0] for line in lines] == [f"988    $a Suppl. --- > {title}" for title in TITLES]


def test_an_ascii_record_follows_the_others_where_leaders_claim_marc8_for_utf8(enrich):
    plain = record(3, ("780", "00", "t", "Flut"))
    export = b"".join(data[:9] + b" " + data[10:] for data in (ISO([plain]), ISO([serial(1)])))
    assert "Frühere/spätere Titel".encode() in enrich(export, "--lang", "de")


def test_marcmaker_for_marc8_gets_mnemonics(enrich):
    export = "=LDR  00000nas  2200000 a 4500\n=245  00$aBote\n=780  00$tK{uml}uste in {dollar}\n"
    feed = enrich(export, "--lang", "de").decode("ascii")
    assert "$aFortsetzung von: K{uml}uste in {dollar}$bFr{uml}uhere/sp{uml}atere Titel$" in feed


def test_a_record_in_an_xml_comment_or_envelope(enrich):
    inner = pymarc.record_to_xml(serial(1)).decode()
    export = f"<OAI-PMH><!-- {inner}{inner} --><record><header/><metadata>{inner}</metadata></record></OAI-PMH>"
    feed = enrich(export).decode()
    assert feed.startswith(export[: export.index("<metadata>")]) and feed.count("zdbdisplay") == 1
    assert feed.endswith("zdbdisplay</subfield></datafield></record></metadata></record></OAI-PMH>")


def test_a_note_has_only_its_text_and_a_librarys_own_stays(enrich):
    own = ("591", "  ", "a", "Our own note")
    export = ISO([record(1, own, ("530", "  ", "a", "Also on film"), ("780", "00", "t", "Flut"))])
    (result,) = READ_ISO(enrich(enrich(export, "--tag", "591"), "--tag", "591", "--parts", "links,history"))
    assert list(map(str, result.get_fields("591"))) == ["=591  \\\\$aOur own note", "=591  zd$aContinuation of: Flut"]


def test_twins_titles_from_the_feed_and_years_of_namesakes(enrich):
    linking = record(
        1,
        ("780", "00", "6", "880-01", "t", "Pravda", "w", "(XX-1)9"),
        ("880", "00", "6", "780-01/(N", "t", "Правда", "w", "(XX-1)9"),
        ("785", "00", "w", "(XX-1)2"),
        ("770", "08", "i", "Beil.", "t", "Blatt", "d", "1950-1960", "w", "(XX-1)8"),
        ("770", "08", "i", "Beil.", "t", "Blatt", "d", "1970-1980", "w", "(XX-1)7"),
    )
    result = READ_ISO(enrich(ISO([linking, record(2, ("245", "00", "a", "Neue Flut"))])))[0]
    assert [each["t"] for each in ours(result)] == [
        *("Pravda", "Правда", "Neue Flut", "Blatt (1950-1960)", "Blatt (1970-1980)")
    ]


def test_other_commands_take_no_notice(enrich, cli, tmp_path):
    feed = write(tmp_path / "feed", enrich(ISO([serial(1, "Flut 1.1950 - 3.1952")])))
    for command in (["render", "--explain"], ["check"]):
        assert cli(*command, feed) == cli(*command, tmp_path / "in")
    cli("load", tmp_path / "catalogue", tmp_path / "in")
    assert cli("load", tmp_path / "catalogue", feed, "--lang", "en").out.startswith("titles: 0 added, 0 changed")


@pytest.mark.parametrize(
    "export",
    [EXAMPLES.read_bytes(), b"", b'[[["003@", null, "0", "1"]]]', b"<html><p>Not found</p></html>"],
    ids=["PICA3", "empty", "PICA JSON", "HTML"],
)
def test_what_is_no_marc_is_refused(enrich, export):
    assert enrich(export) is None
    assert enrich.result.status == 2 and "render --to json" in enrich.result.err


def test_unimarc_passes(enrich):
    export = ISO([record(1, ("100", "  ", "a", "19900101"), ("200", "1 ", "a", "Revue"), ("530", "0 ", "a", "Revue"))])
    assert enrich(export) == export and "UNIMARC" in enrich.result.err


def test_gzip_in_and_out(cli, tmp_path):
    path = write(tmp_path / "feed.mrc.gz", gzip.compress(ISO([serial(1)])))
    assert cli("enrich", path, "--out", path).status == cli("enrich", path, "--out", tmp_path / "plain").status == 0
    assert gzip.decompress(path.read_bytes()) == (tmp_path / "plain").read_bytes() != ISO([serial(1)])


@pytest.mark.parametrize("fault", ["cut gzip", "template", "strict", "full disk"])
def test_a_failure_leaves_yesterdays_file(enrich, tmp_path, monkeypatch, fault):
    def no_space(file):
        raise OSError(28, "No space left on device")

    export, options = ISO([serial(1)]), []
    if fault == "cut gzip":
        export = gzip.compress(export)[:-5]
    elif fault == "template":
        options = ["--templates", write(tmp_path / "own/footnotes/legacy.jinja", "{{ 1 / 0 }}").parents[1]]
    elif fault == "strict":
        export, options = export + b"junk", ["--strict"]
    else:
        monkeypatch.setattr(os, "fsync", no_space)
    write(tmp_path / "out", b"yesterday")
    assert enrich(export, *options) == b"yesterday" and enrich.result.status
    assert not list(tmp_path.glob(".*"))


@pytest.mark.slow
def test_from_a_pipe_to_a_pipe():
    result = run("enrich", "-", "--out", "-", input=ISO([serial(1)]))
    assert result.status == 0 and "Beil. --- > Ebbe & Flut" in result.out


@pytest.mark.slow
@needs_real_records
@pytest.mark.parametrize(
    "name",
    [
        *("marc/serials-198.mrc", "marc/line-separated-100.mrc", "marc/sru-holdings-20.xml", "marc/arabic-4.xml"),
        *("neighbours/alma-serials.xml", "../new-records/conser-60.mrc", "../new-records/obv-serials-60.xml"),
        *("../new-records/k10plus-marc-5.xml", "../new-records/swb-2.mrc", "marc/one.mrk", "marc/one.json"),
    ],
)
def test_real_records_get_the_footnotes_of_their_display(cli, tmp_path, name):
    assert cli("enrich", RECORDS / name, "--out", tmp_path / "feed").status == 0
    assert cli("render", tmp_path / "feed").out == cli("render", RECORDS / name).out
    shown = [
        json.loads(line)
        for line in cli("render", RECORDS / name, "--to", "json", "--parts", "footnotes").out.splitlines()
    ]
    values = [value for title in shown for row in title["rows"] for value in row["values"]]
    with (tmp_path / "feed").open("rb") as file:
        fields = [field for each in readers.records(Source(file, name, None, print)) for field in each.fields]
    written = [field.first("a") for field in fields if field.tag == "988"]
    assert written == [text for value in values for text in (value["text"], value["original"]) if text]
