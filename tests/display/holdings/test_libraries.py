"""One line for each library, and the parts of a display. The expected values are model-labelled."""

import lxml.html
import pytest
from deliveries import copy, title
from support import EXAMPLES, RENDERER, write


def record(*copies):
    return "4000 A\n" + "\n".join(f"7001 x\n4800 <{library}>\n8032 {run}" for library, run in copies)


@pytest.mark.parametrize(
    ("runs", "summary"),
    [
        (["1922 - 1944", "1940 - 1944; 1947 -"], "1922–1944, 1947–"),
        (["1950 - 1960,3", "1960,4 - 1970"], "1950–1970 (1960 teilweise)"),
        (["1950 - 1960\n8033 [L]"], "1950–1960 (mit Lücken)"),
        (["1950; 1952; 1954; 1956; 1958"], "1950–1958 (mit Lücken)"),
        (["1950 - 1960\n8033 1955"], "1950–1954, 1956–1960 (teils unklar)"),
        (["1950 - 1960", "1950 -\n7140 +Y005"], "1950–1960; die letzten 5 Jahre"),
        (["2000 -\n7140 -M012"], "2000– (Ohne die letzten 12 Monate)"),
        (["1950 - 1960", "Index 1950 - 1990"], "1950–1960"),
        (["Index 1950 - 1990"], "nur Beilagen oder Register"),
        (["?"], "Jahre unklar"),
    ],
)
def test_the_summary(runs, summary):
    (library,) = RENDERER.data(record(*(("6", run) for run in runs)))["libraries"]
    assert (library["sigel"], library["summary"], library["copies"]) == ("6", summary, list(range(len(runs))))


def test_libraries_without_a_name_follow_by_their_number():
    libraries = RENDERER.data(record(*((each, "1950") for each in ("38", "6", "9> Zittau <", "7> Übach <", "100"))))[
        "libraries"
    ]
    assert [each["sigel"] for each in libraries] == ["7", "9", "6", "38", "100"]
    assert libraries[0]["years"] == [{"first": 1950, "last": 1950, "answer": "yes"}]


def test_an_address_shows_its_host_in_html_only():
    text = "4085 =u https://good.example@www.bad.example/a?b"
    assert lxml.html.fromstring(RENDERER.html(text)).find(".//a").text == "bad.example"
    assert "https://good.example@www.bad.example/a?b" in RENDERER.text(text)


def test_namesakes_in_a_timeline_are_told_apart(cli, tmp_path):
    text = "0100 9900000013\n0500 Abvz\n4000 Bote\n4030 Kiel\n4243 !9900000021!\n\n"
    text += "0100 9900000021\n0500 Obvz\n4000 Bote\n4030 Ulm"
    assert cli("render", write(tmp_path / "in", text), "--parts", "timeline").out.splitlines()[:2] == [
        "Titelgeschichte: Bote [Druck-Ausgabe, Kiel] – Dieser Titel",
        "  Bote [Online-Ressource, Ulm] – Parallelausgabe",
    ]


def test_parts_come_in_the_order_given():
    text = record(("6", "1950")).replace("4000 A", "4000 A\n4201 Note\n4203 Index\n4242 {B ---> C}")
    assert RENDERER.text(text, parts="holdings, footnotes,title").splitlines() == [
        *(
            "Besitznachweise: Sigel 6 | Bestand: 1950",
            "Anmerkungen: Index",
            "Weitere Titelhinweise: B --- > C",
            "Titel: A",
        )
    ]
    assert RENDERER.html(text, parts=["title", "links"]).count("<dl") == 1
    assert RENDERER.html("4000 A", parts="footnotes,timeline,holdings") == ""
    with pytest.raises(ValueError, match="unknown part 'tittle'"):
        RENDERER.html(text, parts="tittle")


def test_the_command_takes_parts(cli):
    assert cli("render", EXAMPLES, "--title", "9900003-9", "--parts", "idn").out == "IDN: 990000003X\n"
    assert cli("render", EXAMPLES, "--parts", "none").status == 2


def test_load_and_export_name_the_command_that_gets_the_names(cli, load, tmp_path):
    load(title(1, "A"), copy(1, 1), copy(2, 1, isil="DE-2"))
    for call in (
        ("load", load.path, tmp_path / "delivery.xml"),
        ("export", load.path, "--out", tmp_path / "site", "--no-search"),
    ):
        said = f"warning: libraries without a name: 2; `zdbdisplay fetch {load.path} --names` gets the names\n"
        assert cli(*call, "--lang", "en").err == said


def test_a_library_that_has_only_a_number_says_what_that_is():
    record = "4000 A\n7001 x\n4800 !009000011!<206>\n8032 1.1950 -"
    assert RENDERER.holdings(record, to="text").startswith("Besitznachweise: Sigel 206 | ")
    assert ">Sigel 206<" in RENDERER.holdings(record)


def test_copies_that_read_alike_have_one_line_of_text():
    record = "4000 A\n7001 x\n7100 Z 1\n7002 x\n7100 Z 1\n7003 x\n7100 Z 2"
    assert RENDERER.holdings(record, to="text").splitlines() == ["Besitznachweise: Signatur: Z 1", "  Signatur: Z 2"]
    assert len(RENDERER.data(record)["holdings"]) == 3


def test_a_library_that_has_only_a_local_code_or_an_iln_says_what_that_is():
    alma = "=LDR  00000nas a2200000 c 4500\n=245  00$aA\n=852  8\\$bXYZAB$hZ 1$82226818230004498\n"
    numbered = "003@ $0123\n021A $aA\n101@ $a21\n203@/01 $0456\n209A/01 $b8$aZ 1$x00\n"
    for record, name in ((alma, "Bibliothek mit dem Kürzel XYZAB"), (numbered, "Bibliothek Nr. 21 des Verbunds")):
        assert RENDERER.holdings(record, to="text").startswith(f"Besitznachweise: {name} | Signatur: Z 1")
        assert f">{name}<" in RENDERER.holdings(record)


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ("ZDB-1-NTA", "Lizenzpaket ZDB-1-NTA"),
        ("ZDB1NTA", "Lizenzpaket ZDB1NTA"),
        ("100X", "Bibliothek mit dem Kürzel 100X"),
        ("DE-100", "DE-100"),
        ("Town Library", "Town Library"),
    ],
)
def test_a_code_in_the_place_of_an_isil_says_what_it_is(code, shown):
    record = f"=LDR  00000nas a2200000 c 4500\n=245  00$aA\n=852  8\\$a{code}$hZ 1\n"
    assert RENDERER.holdings(record, to="text") == f"Besitznachweise: {shown} | Signatur: Z 1"


def test_a_shelfmark_that_ends_in_a_colon_does_not_lead_to_the_run():
    assert RENDERER.holdings("4000 A\n7001 x\n7100 Al:\n8032 1950 -", to="text").endswith("Al: | Bestand: 1950 -")


def test_an_address_does_not_stand_in_the_place_of_a_library():
    record = "003@ $0123\n021A $aA\n203@/01 $0456\n209S/01 $uhttps://example.org/a\n"
    assert "Besitznachweise: Bibliothek nicht genannt | https://" in RENDERER.holdings(record, to="text")


def test_the_link_texts_of_k10plus_go_to_their_own_addresses():
    record = (
        "=LDR  00000nas a2200000 c 4500\n=245  00$aA\n=924  1\\$bDE-1$cBSZ$khttp://a.example$khttp://b.example$lEZB"
    )
    paired = RENDERER.holdings(record + "$lVolltext", to="text")
    assert "http://a.example (EZB) | http://b.example (Volltext)" in paired
    assert RENDERER.holdings(record + "$lBSO", to="text").endswith("(EZB) | http://b.example")
    assert "EZB" not in RENDERER.holdings(record, to="text")


def test_a_sentence_that_repeats_the_wall_is_left_out_of_its_comment():
    comment = "Nationallizenz. Die letzten 12 Monate sind nicht zugänglich. Nur im Haus"
    shown = RENDERER.holdings(f"4000 A\n7001 x\n4800 !009000011!<206>\n7140 -M012\n8034 {comment}", to="text")
    assert shown.count("12 Monate") == 1
    assert "Nationallizenz. Nur im Haus" in shown


def test_a_wall_in_words_is_not_repeated_by_a_longer_comment():
    wall = "Die letzten 12 Monate sind nicht zugänglich"
    record = f"4000 A\n7001 x\n4800 !009000011!<206>\n7100 ((Nationallizenz. {wall}. Nur im Haus))\n8034 {wall}"
    assert RENDERER.holdings(record, to="text").endswith(f"Sigel 206 | {wall} | Nationallizenz. Nur im Haus")


def test_a_comment_that_leads_to_an_address_is_not_parted_from_it():
    record = "4000 A\n7001 x\n4800 !009000011!<206>\n8034 Zugang unter:\n7135 =u https://example.org/a"
    assert "Zugang unter: https://example.org/a" in RENDERER.holdings(record, to="text")
