"""The copies of the other union catalogues. The records are made up."""

import pytest
from support import RENDERER, copies, marc, marc_holdings, one, titles_and_problems

from zdbdisplay.dialects.unread_copies import unread_copy_tags
from zdbdisplay.readers import records
from zdbdisplay.readers.source import Source

K10PLUS = "002@ $0Abv\n003@ $0887002110\n007G $iZDB$09900211-5\n021A $aProbe\n101@ $a1\n203@/01 $0887003125\n"
FIRST, SECOND, THIRD = "$82200000010004498", "$82200000020004498", "$82200000030004498"


def shown(record, *keys):
    return [tuple(copy[key] for key in keys) for copy in copies(record)]


def answers(record, year):
    return [copy["answer"] for copy in RENDERER.copies(record, year=year)]


def test_an_obv_copy_is_named_by_its_092_or_by_that_of_its_library():
    record = marc(
        f"092  ##$9MUB$dMUB{FIRST}",
        f"852  81$bYMUB$cVZA3$h4711$jL-4711{FIRST}",
        f"852  81$bYMUB$cMAG$h4712{SECOND}",
        f"866  30$a1.1970 - 9.1978{FIRST}",
        f"866  30$a10.1979 -{SECOND}",
        f"852  81$bYINST$h9{THIRD}",
        agency="AT-OBV",
    )
    assert shown(record, "sigel", "library", "shelfmarks", "locations", "run") == [
        ("MUB", None, ["4711 ; L-4711"], [], "1.1970 - 9.1978"),
        ("MUB", None, ["4712"], ["Magazin"], "10.1979 -"),
        (None, "YINST", ["9"], [], None),
    ]


def test_two_852_with_one_number_are_one_copy():
    record = marc(f"092  ##$9MUB{FIRST}", f"852  81$hA 1{FIRST}", f"852  81$hB 2{FIRST}", agency="AT-OBV")
    assert shown(record, "sigel", "shelfmarks") == [("MUB", ["A 1", "B 2"])]


def test_a_library_has_one_portfolio_for_each_coverage():
    portfolios = (f"POR  ##$MA$Dhttps://example.org/{n}$nFrom {year}" for n, year in enumerate((2005, 2005, 2010)))
    assert [entry.url[-1] for entry in one(marc(*portfolios, agency="DE-605")).rows.online] == ["0", "2"]


def test_alephs_mab2_may_have_copies_in_088():
    field = '<datafield tag="{}" ind1="-" ind2="1"><subfield code="a">38</subfield></datafield>'
    record = f"<record><leader>00000nM2.01200024------h</leader>{field.format(331)}{field.format('088')}</record>"
    titles, (problem,) = titles_and_problems(record)
    assert (titles, problem.severity, "088" in problem.message) == (["38"], "warning", True)


def test_a_dewey_number_in_092_is_no_copy():
    assert copies(marc("092  ##$a551.05$bE79", agency="OCoLC")) == []


def test_the_swb_has_a_holdings_record_in_its_lok_fields():
    def lok(*lines, status="c"):
        return [f"LOK  ##$0{line}" for line in (f"000  xxxxx{status}y  a22     3n 4500", *lines)]

    record = marc(
        *lok("001 887005019", "852  $aDE-9901", "852 1$cZA 17$mu$900", "85900$81.1$a1$i1950", "85910$81.2$a12$i1961"),
        "LOK  ##$086630$a1.1950 - 12.1961$z[N=3]",
        "LOK  ##$0866 0$xfor staff",
        "LOK  ##$08564 $uhttps://example.org/$xVolltext",
        *lok("001 887005027", "852  $aDE-9902", status="d"),
        *lok("001 887005035", "852  $aLFER", "852  $zNationallizenz"),
        agency="DE-576",
    )
    assert shown(record, "epn", "isil", "library", "shelfmarks", "comments") == [
        ("DE-576:887005019", "DE-9901", None, ["ZA 17"], []),
        ("DE-576:887005035", None, "Lizenzfreie Online-Ressourcen", [], ["Nationallizenz"]),
    ]
    assert "https://example.org/ (Volltext)" in RENDERER.text(record)
    assert (answers(record, 1951), answers(record, 1952)) == (["yes", "unknown"], ["unknown", "no"])


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (marc("924  0#$bDE-1$cBSZ$q2005$z2005 -"), "yes"),
        (marc("924  0#$bDE-1$cBSZ$m1$q1990$r3$v1992$w;$m16$q2005$z1.1990 - 3.1992; 16.2005-"), "yes"),
        (marc("924  0#$bDE-1$cBSZ$q2005$z2005"), "no"),
        (marc("924  0#$bDE-1$cBSZ$q2005$v2010$z2005 -"), "unknown"),
        (marc("924  0#$bDE-1$cBAW$q2005$z<2005 ->"), "unknown"),
        (marc("924  0#$bDE-1$cGBV$m1$q2005$v12$r2016"), "yes"),
        (K10PLUS + "231@/01 $j2005\n231B/01 $a2005 -", "yes"),
        (K10PLUS + "231@/01 $j2005\n231B/01 $a2005", "no"),
    ],
)
def test_a_coded_start_beside_an_open_text(record, expected):
    assert answers(record, 2014) == [expected]


def test_the_codes_in_a_924_of_k10plus():
    record = marc("924  0#$bDE-9901$9n/a$cGBV$g!Außenmagazin! Z 12$khttps://example.org/$lH", agency="DE-627")
    assert shown(record, "sigel", "shelfmarks", "locations") == [(None, ["Z 12"], ["Außenmagazin"])]
    assert "https://example.org/ (Verlag)" in RENDERER.text(record)


@pytest.mark.parametrize(
    ("field", "expected"),
    [("$a31415926$x00", []), ("$aA$$123", []), ("$a31415926$x01", []), ("$aRomanistik$x01", ["Romanistik"])],
)
def test_a_barcode_is_no_location(field, expected):
    assert shown(f"{K10PLUS}209G/01 {field}", "locations") == [(expected,)]


def test_the_number_of_a_copy_is_shown_but_not_that_of_almas_first():
    assert "47" in RENDERER.text(marc() + marc_holdings("852  ##$aDE-9901$hNX$t47"))
    assert shown(marc(f"852  ##$aDE-9901$t1{FIRST}"), "details") == [([],)]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["952  ##$aMAIN$bMAIN$oPER 12$p31234"], ["952"]),
        (["AVA  ##$bMAIN$dPER 12"], ["AVA"]),
        (["LOK  ##$0?$aDE-9901"], ["LOK"]),
        (["977  ##$aDE-9901$z1.1950 - 12.1961"], ["977"]),
        (["999  ##$c12$d12", "948  ##$a2015-03-02"], []),
        (["852  ##$aDE-9901", "952  ##$bMAIN"], []),
    ],
)
def test_fields_that_seem_to_hold_copies(lines, expected, tmp_path):
    (path := tmp_path / "t.mrk").write_text(marc(*lines))
    with path.open("rb") as file:
        (record,) = records(Source(file, "t.mrk", None, print), None)
    assert unread_copy_tags(record) == expected
