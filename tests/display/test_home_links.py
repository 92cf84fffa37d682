"""Links that lead to the library's own records, and JSON that can be joined with them."""

import json

import pymarc
import pytest
from support import RENDERER, idn, loaded, run, title, write

HOME = ("--home-link-url", "/Record/{id}")


def record(number, *lines, level="s"):
    head = [f"LDR  00000na{level} a2200000 c 4500", f"001  {number}", "003  XX-1", "245  00$aTitle " + number]
    return "".join(f"={line[:7].replace('#', chr(92))}{line[7:]}\n" for line in [*head, *lines]) + "\n"


def links(cli, tmp_path, records, *options):
    status, out, _ = cli("render", write(tmp_path / "in", records), "--to", "json", *options)
    assert status == 0
    return [(each["id"], each["url"]) for line in out.splitlines() for each in json.loads(line)["footnotes"]]


@pytest.mark.parametrize(
    ("w", "field"),
    [
        ("(XX-1)b2", "500  ##$aNote"),
        ("b2", "500  ##$aNote"),
        ("(DE-101)9910000121", "035  ##$a(DE-101)9910000121"),
        ("(DE-600)123-X", "016  7#$2DE-600$a123-x"),
        ("(DE-600)123-4", "889  ##$w(DE-600)123-4"),
        ("(DE-605)HT1", "035  ##$a(DE-605)HT1"),
        ("(OCoLC)12345", "035  ##$a(OCoLC)ocm00012345"),
        ("(DLC)sn 85012345$w(OCoLC)1", "010  ##$asn85012345 "),
        ("(DE-600)9-7$w(DE-576)1$w(DE-627)2", "035  ##$a(DE-627)2"),
    ],
)
def test_any_shared_number_finds_the_record(cli, tmp_path, w, field):
    records = record("a1", f"780  00$tEbbe$w{w}") + record("b2", field, level="m")
    assert links(cli, tmp_path, records, *HOME) == [("b2", "/Record/b2")]
    assert "$u/Record/b2$" in cli("enrich", tmp_path / "in", "--out", "-", *HOME).out


@pytest.mark.parametrize(
    ("w", "found"),
    [("(DE-605)HT1", None), ("(DE-605)HT1$w(XX-1)c3", "c3"), ("(XX-1)b2$w(XX-1)c3", None), ("(YY-2)b2", None)],
)
def test_a_number_in_doubt_finds_nothing(cli, tmp_path, w, found):
    records = record("a1", f"780  00$tEbbe$w{w}") + "".join(record(n, "035  ##$a(DE-605)HT1") for n in ("b2", "c3"))
    assert links(cli, tmp_path, records, *HOME) == [(found, found and f"/Record/{found}")]


def test_the_number_comes_from_the_field_that_is_named(cli, tmp_path):
    records = record("a1", "780  00$tEbbe$w(XX-1)b2", "785  00$tFlut$w(XX-1)c3", "999  ##$c7")
    records += record("b2", "999  ##$aitem", "999  ##$c8/9 ?") + record("c3")
    assert links(cli, tmp_path, records, *HOME, "--id-field", "999c") == [
        ("8/9 ?", "/Record/8%2F9%20%3F"),
        (None, None),
    ]
    out = cli("render", tmp_path / "in", "--to", "json", "--id-field", "999c").out
    assert [json.loads(line)["id"] for line in out.splitlines()] == ["7", "8/9 ?", None]


def test_other_links_follow_the_link_url_and_the_count_is_told(cli, tmp_path):
    records = title(1, "A", f"4242 !{idn(2)}!", "4242 !017186099!--Abvz--: C", "4242 {Beil. ---> D}") + title(2, "B")
    wanted = [(idn(2), f"/Record/{idn(2)}"), (None, "/find/017186099"), (None, None)]
    assert links(cli, tmp_path, records, *HOME, "--link-url", "/find/{idn}") == wanted
    for more in ((), ("--title", idn(1))):
        result = cli("render", loaded(tmp_path / str(len(more)), records), *more, "--to", "html", *HOME, "--lang", "en")
        assert f'href="/Record/{idn(2)}"' in result.out and result.err == "links that found a home: 1 of 2\n"


@pytest.mark.slow
def test_json_names_the_target_without_any_option_unless_it_comes_from_a_pipe(cli, tmp_path):
    records = record("a1", "780  00$tEbbe$w(XX-1)b2") + record("b2")
    assert links(cli, tmp_path, records) == [("b2", None)]
    for options, found in (((), None), (HOME, "b2")):
        out = run("render", "-", "--to", "json", *options, input=records.encode()).out
        assert json.loads(out.splitlines()[0])["footnotes"][0]["id"] == found


@pytest.mark.parametrize("options", [("--home-link-url", "/Record/"), ("--id-field", "999"), ("--id-field", "001a")])
def test_a_wrong_option_is_refused(cli, tmp_path, options):
    status, out, err = cli("render", write(tmp_path / "in", record("a1")), *options)
    assert (status, out) == (2, "") and err.startswith("zdbdisplay: error: ")


def test_data_takes_parts():
    data = RENDERER.data("4000 A\n4242 !017186099!--Abvz--: B", parts="title")
    assert ([row["key"] for row in data["rows"]], data["footnotes"]) == (["title"], [])


def test_a_footnote_from_a_pymarc_field():
    subfields = [pymarc.Subfield(*each) for each in (("i", "Beil.:"), ("t", "Hafen-Jahrb."), ("w", "(DE-600)123-4"))]
    assert RENDERER.footnote(pymarc.Field("770", ["0", "8"], subfields)) == "Beil. --- > Hafen-Jahrb."
