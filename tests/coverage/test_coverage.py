"""Which years and volumes a copy has. The expected answers are model-labelled."""

from datetime import date

import pytest
from asking import WORDS, answer, holds, record, with_others
from hypothesis import given
from hypothesis import strategies as st
from support import RENDERER, copies, marc, marc_holdings, needs_real_records

from zdbdisplay import Renderer


@pytest.mark.parametrize(
    ("run", "expected"),
    [
        ("1.1950 - 23.1972", "1949n 1950y 1972y 1973n v1y v23y v24n"),
        ("11.1969", "1968n 1969y 1970n v11y v12n"),
        ("1. 1963/66 -", "1962n 1964y 2026y 2027n v99y"),
        ("1.1963/66-26.2008", "1963y 2008y 2009n"),
        ("2.1967/69 - 5.1974/75; 21.1997 - 25.2004", "1975y 1976n 1997y v6n"),
        ("1999/00", "2000y 2001n v1?"),
        ("[1/3.]1922/49(1949) - 15.1922/62(1964)", "1930y 1963n v2y"),
        ("385.1997,6611 - 462.2009,7276", "1997p 1998y 2009p v385p v400y"),
        ("1.1869,1 -", "1869y"),
        ("8,1.1982; 2009,3-4; Frühling 2019", "1982p 2009p 2019p v8p"),
        ("v.17(1983)-v.24(1990:Mar.)", "1982n 1983y 1990p v18y"),
        ("52.2011 - 55, 4 (2014)", "2012y 2014p v4n"),
        ("N.F. 1=21.1950 - 5=25.1954", "1950y v5y"),
        ("1.1325{=[1909/10]} - 2.1326{=[1910/11]}", "1911y 1912n"),
        ("1950, 1952, 1954-56", "1951n 1952y 1956y 1957n"),
        ("Nachgewiesen 2008 ff.", "2007n 2020y"),
        ("1950 - 1960; damit Ersch. eingest.", "1961n"),
        ("6.1973 - 11", "1972n 1973y 1974? v8y"),
        ("1 - 20", "1950? v20y v21n"),
        ("bis 1990", "1980? 1990?"),
        ("1950 - 1960; siehe Katalog", "1955y 1961?"),
        ("1.1950 - 10.1959 (ohne 5)", "1954?"),
        ("1.1950,1-12 u. 1951,3", "1951?"),
        ("1960 - 1950", "1955?"),
        ("1950 - 1960; Index 1961/70", "1955y 1965n"),
        ("Suppl. 1950 - 1960", "1955?"),
        ("2000 - [-1 Jahre]", "2024y 2026n"),
        ("", "1950? v1?"),
        ("v.11:no.2 (Apr. 2000) - v.18:no.3 (Aug. 2007)", "1999n 2000p 2003y 2007p 2010n v12y v18p"),
        ("v.1(1948)-v.9(1956),v.21(1968)-v.33(1980)", "1950y 1960n 1975y v10n"),
        ("1(1948)-9(1956), 21(1968)-", "1950y 1960n 1975y"),
        ("v.1-9(1948-1956)", "1950y 1957n v9y"),
        ("v.1-9,21-33", "v5y v10n v30y"),
        ("1948-1956,1968-1980", "1950y 1960n 1975y"),
        ("v.3, no.2 (Spring 1991)-v.8, no.4 (Dec. 15, 1996)", "1990n 1991p 1993y 1997n"),
        ("November 1990 to February 1995", "1990p 1991y 1995p 1996n"),
        ("Jan./Feb. 1990-present", "1989n 2020y"),
        ("1950-1990; wanting 1972", "1971y 1972n"),
        ("1950-1990; brakuje 1972", "1972?"),
        ("1950-1990 (brakuje 1972)", "1972?"),
        ("1980- (current 2 years only)", "1990n"),
    ],
)
def test_the_text_of_a_run(run, expected):
    holds(record(run), expected)


@pytest.mark.parametrize(
    ("run", "gaps", "expected"),
    [
        ("1.1950 - 23.1972", "[N=5;7-14]", "1953y 1954n 1955y 1956n 1963n 1964y v5n v6y"),
        ("1.1950 - 23.1972", "[N=19; L=17-18;22]", "1968n 1966p 1971p 1972y"),
        ("1.1950 - 23.1972", "[N=1960-1961]", "1960n v11n v13y"),
        ("1.1950 - 23.1972", "[N=5.1954,2-7; 9,1]", "1954p 1958p"),
        ("1.1950 - 23.1972", "[L]", "1949n 1955p"),
        ("1.1950 - 23.1972", "1957; 1959", "1957? 1958y"),
        ("1.1950 - 23.1972", "[N=5, 7]", "1956?"),
        ("1.1950 - 23.1972", "[N=einige Bände]", "1949n 1960?"),
        ("1.1950/51 - 10.1959/60", "[N=5-6]", "1953y 1954p 1955n 1956p 1957y"),
        ("1.1963/66 - 26.2008", "[N=5]", "1980? v5n v6y"),
        ("1.1963/66 - 26.2008", "[N=12.1987; 17.1994/95]", "1987n 1988y 1995n"),
        ("1.1950 - 4.1955; 6.1960 -", "[N=8]", "1952y 1970?"),
        ("300.1947 - 305.1948", "[N=301.1947]", "1947p 1948y v301n"),
        ("1.1950 - 10.1959 [N=3]", "", "1952n"),
        ("[1.]1962 - [2.]1963/64; 3.1964 - 8.1969", "[L=3]", "1963y 1964p 1965y"),
        ("[1.]1962 - [2.]1963/64; 3.1964 - 8.1969", "[N=3]", "1964p"),
        ("1.1955 - 23.1977", "N=14.1968,6", "1967y 1968p"),
        ("1.1955 - 23.1977", "Luecke [N=14]", "1967y 1968n"),
        ("1930 - 1950", "1942 lückenhaft", "1941y 1942p"),
    ],
)
def test_gaps(run, gaps, expected):
    holds(record(run, gaps=gaps), expected)


@pytest.mark.parametrize(
    ("run", "more", "expected"),
    [
        ("", "231@/01 $d2$j1967/69$n5$k1974/75$0 $d21$j1997$6", "1975y 1980n 2020y"),
        ("1.1964 - 24.2006", "231@/01 $d1$j1964$6-", "2006y 2007? 1963n"),
        ("1.1964 - 24.2006,2", "231@/01 $d1$j1964$n24$k2006", "2006p"),
        ("25.1987/2011", "231@/01 $d25$j2011", "1990y 2012n"),
        ("unleserlich", "231@/01 $j1964$k1970", "1965y 1971n"),
        ("1950 -", "209B/01 $a- Index zu$x31", "1960?"),
        ("1950 -", "209B/01 $a- Nouv. éd.$x31", "1960y"),
        ("Kein Bestand", "", "1960n v1n"),
        ("", "209A/01 $astorniert$x08", "1960n"),
        ("1950 -", "209A/01 $astorniert$x08", "1960y"),
        ("1996 - nicht die aktuellen 12 Monate", "", "1995n 2015y 2026n"),
        ("", "209B/01 $alizenziert: [die aktuellen 5 Jahre zugänglich]$x34", "2015n 2024y"),
        ("1950 -", "209B/01 $aN.F.$x31", "1960y"),
        ("1950 -", "209B/01 $aLückenhaft$x34", "1960p"),
        ("1950 -", "209B/01 $aAusgesondert$x34", "1960?"),
        ("1950 -", "209B/01 $anur lfd. Jg. vorh.$x34", "1960n"),
        ("1950 -", "209B/01 $aLfd. Jg. im Lesesaal$x34", "1960y"),
        ("1950 -", "209B/01 $aabbestellt$x34", "1950y 2020?"),
        ("", "231L/01 $r005", "2020n 2021? 2022y 2026y 2027n v1?"),
        ("2000 -", "231L/01 $s001", "1999n 2024y 2025? 2026n"),
        ("2000 -", "231L/01 $u012", "2024y 2025p 2026n"),
        ("2000 -", "231L/01 $u001", "2025y 2026p"),
        ("2000 -", "231L/01 $t009", "2024n 2025p 2026y"),
        ("2000 -", "231L/01 $y030", "2025y 2026p"),
        ("2000 -", "231L/01 $7001", "1999n 2010?"),
        ("", "231L/01 $s001", "2000? 2026n"),
        ("2000 -", "209A/01 $aZ 1$x00\n209A/01 $fLesesaal$x09\n231L/01 $r001$x09", "2005y"),
        ("2000 -", "209A/01 $fLesesaal$x09\n231L/01 $r001$x09", "2005n"),
    ],
)
def test_normalised_runs_comments_and_walls(run, more, expected):
    holds(record(run, more), expected)


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("Subscription cancelled", "1950y 2020?"),
        ("No longer received", "2020?"),
        ("Abonnement résilié", "2020?"),
        ("Ab 49.1998 abbestellt", "1950y 1997y 1998? 2020?"),
        ("Wanting 1972", "1971y 1972n"),
        ("Lacks 1972, 1975-1976", "1972n 1973y 1976n"),
        ("Jg.23.1972 Bestand lückenhaft", "1971y 1972p"),
        ("Most recent 5 years not available", "2010y 2025n"),
        ("Library keeps current 2 years only", "1990n 2026y"),
        ("Solo ultimi 5 anni", "1990?"),
        ("Chybí roč. 1972", "1972?"),
        ("Vol. 3 eaten by mice", "1952?"),
        ("Current year in reading room, earlier volumes pulped", "1990?"),
        ("Nur letzter Jahrgang im Lesesaal", "1990?"),
        ("Current issues shelved in Reading Room", "1990y"),
        ("Bis 1955 nur im Lesesaal benutzbar", "1953y"),
        ("Jahrgänge ab 1986 in LS2: W REF = 4 Z NAT 546", "1990y"),
        ("Ab 2021 Einzelheftnachweis", "2022y"),
        ("4-6 als Reprint 1964", "1953y"),
        ("Print Ausgabe unter Z 2068", "1990y"),
    ],
)
@pytest.mark.parametrize("field", ["209B/01 $a{}$x34", "209A/01 $aZ 1$c{}$x00"])
def test_a_note_that_names_a_time_is_understood_or_a_doubt(field, note, expected):
    holds(record("1.1950 -", field.format(note)), expected)


@pytest.mark.parametrize(
    ("wall", "today", "year", "expected"),
    [
        ("$t009", "2026-08-15", 2025, "partly"),  # the last nine months reach December
        ("$t009", "2026-09-15", 2025, "unknown"),  # only if the running month is not counted
        ("$t009", "2026-10-15", 2025, "no"),
        ("$z030", "2026-01-31", 2026, "partly"),  # the last 30 days lack 1 January
        ("$z031", "2026-01-31", 2026, "yes"),
    ],
)
def test_the_month_in_which_a_wall_passes_a_year(wall, today, year, expected):
    assert answer(record("2000 -", f"231L/01 {wall}"), date.fromisoformat(today), year=year) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (record("1950:1-3"), "1950p 1951n v3?"),  # the hyphen joins issues
        (record("1950 -", gaps=" . "), "1960y"),
        (record("1950 -", "209B/01 $aAb 1998 mit CD-ROM, sonst Film$x34"), "1990?"),
        (with_others("10.1950 - 40.1960", "", "9.1950"), "1950p 1951y"),
        (with_others("10.1950 - 40.1960", "", "9.1949"), "1950y"),
        (with_others("1.1900/01 - 30.1920", "[L=26]", "26.1917", "26.1917", "26.1917/18", "26.1917/18"), "1918?"),
    ],
)
def test_the_edges_of_the_rules(text, expected):
    holds(text, expected)


def test_complementary_walls_leave_no_doubt():
    holds(record("2000 -", "231L/01 $s002$x00\n231L/01 $r002$x01"), "2010y 2024y 2026y")


@pytest.mark.parametrize(
    ("run", "gaps", "others", "expected"),
    [
        ("1.1900/01 - 30.1920", "[N=26]", [], "1905? 1917?"),
        ("1.1900/01 - 30.1920", "[N=26]", ["24.1916 - 28.1918"], "1905y 1915y 1916? 1918? 1919y"),
        ("1.1900/01 - 30.1920", "[L=26]", ["26.1917 -"], "1916y 1917p 1918y"),
        ("1.1900/01 - 30.1920", "[N=26]", ["25.1916", "26.1917", "27.1918"], "1916y 1917n 1918y"),
        ("1.1900/01 - 30.1920", "[N=26]", ["26.1907"], "1905y 1907? 1917? 1919y"),  # one library's typing error
        ("1.1900/01 - 30.1920", "[N=26]", ["26.1917", "26.1917", "26.1912"], "1912? 1917?"),
        ("1.1900/01 - 30.1920", "[N=26]", ["20.1913", "25.1919", "27.1918"], "1910y 1917?"),
        ("1.1900/01 - 30.1920", "[N=26]", ["N.F. 26.1917", "Suppl. 26.1917"], "1905?"),
        ("1.1900/01 - 30.1920", "[L=20]", ["10.1906 - 20.1913"] * 4 + ["26.1902"], "1905y 1913p 1914y"),
        ("1.1900/01 - 30.1920", "[L=26]", ["10.1906 - 26.1917"] * 4 + ["26.1902"], "1902? 1917?"),
        ("N.F. 1.1950/51 - 9.1970", "[N=5]", ["1.1900 - 9.1908; N.F. 5.1960"], "1955y 1960n 1965y"),
        ("3 - 8", "", ["3.1953 - 8.1960", "3.1953 - 8.1960"], "1952n 1953y 1960y 1961n"),
        ("3 - 8", "", ["3.1953 - 8.1960; N.F. 1.1970 - 9.1980"], "1955?"),
    ],
)
def test_the_concordance(run, gaps, others, expected):
    holds(with_others(run, gaps, *others), expected)


def test_the_numbering_of_the_title_converts_too():
    holds(with_others("1955 - 1960", "", head="031@ $a1.1950 - 40.1989"), "v5n v6y v11y v12n")
    holds(with_others("6.1955 -", "[N=8]", head="031@ $a1.1950 - 40.1989"), "1956y 1957n 1958y")


def test_a_year_and_a_volume_together():
    assert [answer(record("1.1950 - 9.1958"), year=1955, volume=each) for each in (6, 10)] == ["yes", "unknown"]
    assert answer(record("1950 - 1958"), year=1955, volume=6) == "yes"


@pytest.mark.parametrize(
    "text",
    [
        "4000 A\n7001 01-01-20 : x\n7120 /b2000-\n7140 -Y002",
        "4000 A\n7001 01-01-20 : x\n7120 /b2000--Y002",
        record("2000 -", "209A/01 $aZ 1$x00\n209A/01 $fMagazin$x09\n231@/01 $j2000$6-$s002"),
        marc() + marc_holdings("852  ##$aDE-1", "859  01$81.1\\x$i2000$y-002Y"),
        marc() + marc_holdings("852  ##$aDE-1", "859  01$81.1\\x$i2000", "859  ##$y-002Y"),
        marc("924  0#$bDE-1$q2000$x-$q2000$x-$y-002Y"),
        marc() + marc_holdings("852  ##$aDE-1", "859  01$81.1\\x$i2000", "869  ##$y-002Y"),
    ],
)
def test_walls_in_every_dialect(text):
    holds(text, "2010y 2025n")
    assert "Ohne die letzten 2 Jahre" in RENDERER.text(text)
    assert "Without the last 2 years" in Renderer("en").html(text)


@pytest.mark.parametrize(
    "text",
    [
        record("2000 -", "231@/01 $j2000$6-$Q5"),
        record("2000 -", "231L/01 $sfünf"),
        marc() + marc_holdings("852  ##$aDE-1", "859  01$81.1\\x$i2000$w5"),
        marc() + marc_holdings("852  ##$aDE-1", "859  01$81.1\\x$i2000$yP5Y"),
    ],
)
def test_an_unknown_subfield_of_a_coded_run_may_be_a_wall(text):
    holds(text, "1999n 2010?")


def test_a_comma_that_ends_one_866_is_a_gap_before_the_next():
    lines = "852  ##$aDE-1", "866  30$av.1(1950)-v.5(1954),", "866  30$a1960-1962,", "866  30$av.21(1970)-"
    holds(marc() + marc_holdings(*lines), "1954y 1955n 1962y 1965n 1980y")


def test_the_coverage_in_json():
    coverage = copies(record("1.1950 - 5.1954/55,2; wer weiß", "231L/01 $r005", gaps="[L=3]"))[0]["coverage"]
    assert list(coverage["blocks"][0].values()) == [1, 1950, None, 5, 1955, "2", False]
    assert (coverage["gaps"][0]["kind"], coverage["walls"][0]["count"], coverage["unread"]) == (
        "incomplete",
        5,
        ["wer weiß"],
    )


@given(st.sets(st.integers(1, 30), min_size=1), st.sets(st.integers(1, 30)), st.sampled_from([" - ", "-", " – "]))
def test_a_written_run_reads_back(held, missing, hyphen):
    starts, ends = (sorted(each for each in held if each + step not in held) for step in (-1, 1))
    run = "; ".join(f"{a}.{1950 + a}{hyphen}{b}.{1950 + b}" for a, b in zip(starts, ends, strict=True))
    text = record(run, gaps=missing and f"[N={';'.join(map(str, missing))}]")
    holds(text, " ".join(f"{1950 + each}{'y' if each in held - missing else 'n'}" for each in range(0, 32, 3)))


PIECES = st.lists(st.sampled_from([*"019.,;-/=()[]{}<> ?", "1950", "2001", "9999", "N=", "L", "ff.", "٣", "²", "v."]))


@given(PIECES.map("".join), PIECES.map("".join), st.integers(1940, 2030))
def test_any_text_gets_an_answer_and_a_gap_never_improves_it(run, gaps, year):
    plain, with_gaps = (answer(record(run, gaps=each), year=year) for each in ("", f"[N={gaps}]"))
    assert with_gaps in {"no": ["no"], "unknown": ["unknown", "no"]}.get(plain, WORDS.values())
    assert "zdb-copy" in RENDERER.html(record(run, gaps=gaps))


@needs_real_records
def test_the_accuracy_on_real_copies():
    from benchmarks.coverage import accuracy, concordance

    assert [each.holds for each in (*accuracy(), *concordance())] == [True] * 4
