"""Which title a link names, and where it leads."""

from support import RENDERER, footnotes, idn, loaded, marc, rows, title

from zdbdisplay import Catalogue, Renderer, Target


def test_a_link_by_its_zdb_id_alone_has_an_address():
    (footnote,) = RENDERER.data(marc("770  08$tEbbe$w(DE-600)9900001-5"))["footnotes"]
    assert footnote["url"] == "https://zdb-katalog.de/list.xhtml?t=zdb%3D9900001-5&key=cql"


def test_the_resolver_adds_the_zdb_id():
    renderer = Renderer(resolver={"017186099": Target("Ebbe", zdb_id="9900001-5")})
    assert renderer.data("4242 !017186099!")["footnotes"][0]["zdb_id"] == "9900001-5"


def test_a_designator_moves_a_link_only_out_of_a_tag_that_serves_several_fields():
    record = marc("770  08$iFortsetzung von$tEbbe", "787  08$iFortsetzung von$tFlut")
    assert [each["field"] for each in RENDERER.data(record)["footnotes"]] == ["4242", "4244"]


def test_only_an_arrow_at_the_end_of_a_pretext_is_dropped():
    assert footnotes("4242 Beil. --> A!017186099!--Abvz--: Ebbe") == ["Beil. --> A --- > Ebbe"]


def test_a_zdb_id_finds_a_title_that_has_no_idn_to_contradict_the_link(tmp_path):
    linking = f"003@ $0{idn(1)}\n021A $aEbbe\n039E $bs$9{idn(2)}$09900001-5$YAlt\n\n"
    with Catalogue(loaded(tmp_path, f"{linking}006Z $09900001-5\n021A $aFlut\n")) as catalogue:
        assert [each.title.title for each in catalogue.family(idn(1)).members] == ["Ebbe", "Flut"]


def test_a_timeline_needs_no_resolver():
    assert f"IDN {idn(2)}" in RENDERER.timeline(title(1, "Ebbe", f"4244 s#!{idn(2)}!"))


def test_a_non_sort_mark_that_lacks_its_partner_is_not_shown():
    assert rows("021A $aDer \x9cBote")["title"] == ["Der Bote"]


def test_notes_with_one_label_stay_apart_if_one_has_a_twin():
    record = "4212 $T01$ULatn%%Mir\n4212 $T01$UCyrl%%Мир\n4212 Svet"
    (row,) = RENDERER.data(record)["rows"]
    assert [each["original"] for each in row["values"]] == ["Nebentitel: Мир", None]
