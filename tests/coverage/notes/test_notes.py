"""What notes on a copy do to its answers. The notes are made up, in the wordings that libraries use."""

import pytest
from asking import holds, record, with_others

RUN = "1.1950 - 61.2010"


def with_note(note, run=RUN):
    return record(run, f"209B/01 $a{note}$x34")


@pytest.mark.parametrize(
    "note",
    [
        # lending
        "Jg. 1950-1975 nicht ausleihbar",
        "Bis 1975 keine Fernleihe",
        "Bände vor 1980 sind von der Ausleihe ausgeschlossen",
        "Nur Jahrgänge ab 1990 entleihbar",
        "Bis 1975 nur Präsenznutzung, keine Kopien aus Bänden kopierbar",
        "Lfd. Jg. nicht entlehnbar",
        "Bestand bis 1975 nicht ausleihbar",
        "Erscheinungsjahre bis 1975 nur Kopie, keine Ausleihe",
        "Benutzung bis 1975 nur mit Genehmigung",
        "Bände bis 1975 können nur im Lesesaal eingesehen werden",
        "Ausleihe erst ab Jg. 1976",
        "Jahrgänge älter als 50 Jahre nur im Lesesaal benutzbar",
        "Jg. 1972 aus konservatorischen Gründen nicht ausleihbar",
        "Volumes before 1980 do not circulate",
        "1950-1975 library use only",
        "Pre-1980 volumes not available for interlibrary loan",
        "Current issues non-circulating",
        # microforms
        "1950-1975 nur als Mikrofilm benutzbar",
        "Jg. 1972 nur noch auf Mikrofiche",
        "Für 1950 - 1975 bitte Mikrofilm benutzen",
        "Original 1950-1975 für die Benutzung gesperrt, bitte Mikrofilm bestellen",
        "Papierausg. bis 1975 nicht benutzbar; Benutzung nur über Mikrofilm",
        "Benutzung bis 1975 nur als Mikroform",
        "1972 verfilmt",
        "1950-1975 on microfilm only",
        "Use microfilm for 1950-1975",
        "v.23 (1972) replaced by microfiche",
        # binding and repair
        "Ab 1970 ungebunden",
        "Ab 1970 nicht mehr gebunden",
        "23.1972 beim Buchbinder",
        "1971 u. 1972 in einem Band zusammengebunden",
        "Jg. 1972 z.Zt. in Restaurierung",
        "Bd. 23 wird derzeit restauriert",
        "1950-1975 entsäuert",
        "Jg. 1972 Einband beschädigt",
        "1971 u. 1972 zsgeb.",
        "Ab 1970 in Heften",
        "1972 zur Reparatur",
        "v.23 at bindery",
        "v.22-23 bound together",
        "1972 out for repair",
        # enclosed extras
        "Ab 1970 mit CD-ROM-Beil.",
        "23.1972 ohne Beilage",
        "Beil. zu 23.1972 fehlt",
        "CD-ROM zu Jg. 1972 fehlt",
        "Beilagen ab 1970 gesondert aufgestellt",
        "Kartenbeilagen fehlen",
        "Register 1972 nicht vorhanden",
        "Jg. 1972 enthält Sonderheft",
        "CD-ROMs ab 1970 an der Theke erhältlich",
        "Some issues accompanied by discs, 1970-",
        "v.23 includes supplement",
        "Lacks index 1972",
        "Sonderband 1972",
        "Mit Register",
        "SONDERSTANDORT",
        "Ab 1970 liegt eine CD-ROM bei",
        "Beilagen werden nur 1 Jahr aufbewahrt",
        "Darin: Der Bote 1960-1975",
        # others
        "Ab 1970 auch online verfügbar",
        "Geschenk 1972",
        "23.1972 als Kopie",
        "Recently arrived: 2010:Aug.",
        "Zuletzt eingegangen: 61.2010,3",
    ],
)
def test_a_note_about_something_else_leaves_the_run_as_it_is(note):
    holds(with_note(note), "1949n 1955y 1972y 2000y")


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("23.1972 stark beschädigt", "1971y 1972? 1973y v22y v23?"),
        ("Wegen Restaurierung ist Jg. 1972 zur Zeit nicht benutzbar", "1971y 1972?"),
        ("1950-1960 on permanent loan to the State Library", "1960? 1961y"),
        ("ab 45.1994 Dauerleihgabe an Mu 33", "1993y 1994?"),
        ("23.1972 zjedzony", "1971y 1972?"),
        ("Vol. 23 eaten by mice", "1971y 1972? 1973y"),
        ("Bd. 3-5 nicht benutzbar", "1951y 1952? 1954? 1955y"),
        ("Jg. 1972 ausgesondert", "1971y 1972?"),
        ("1950-60 makuliert", "1960? 1961y"),
        ("Von 1970 bis 1972 nicht auffindbar", "1969y 1971? 1973y"),
        ("Bis 1960 ausgesondert", "1955? 1960? 1961y"),
        ("Ab 2005 nur noch online", "2004y 2005? 2010?"),
        ("Online only from 2005", "2004y 2005?"),
        ("23.1972: H. 3 fehlt", "1971y 1972p"),
        ("In Jg. 1972 fehlen S. 10-20", "1971y 1972p"),
        ("1972 nur H. 1-3 vorhanden", "1971y 1972p"),
        ("v.23 lacks no.3", "1971y 1972p"),
        ("1972 mit Beil. fehlt", "1971y 1972?"),
        ("Register und Jg. 1972 fehlen", "1971y 1972?"),
        ("1972 nicht erschienen", "1971y 1972n"),
        ("Last issue received: 1995", "1995y 1996?"),
    ],
)
def test_a_note_on_some_volumes_touches_no_others(note, expected):
    holds(with_note(note), expected)


@pytest.mark.parametrize(
    "note",
    [
        "Ausgesondert 2015",
        "Ausgesondert 12.2005",
        "Kriegsverlust 1945",
        "Seit 2002 vermisst",
        "Nur 23.1972",
        "tylko 23.1972",
        "Vorhanden: 23.1972",
        "Bestand bis 1960",
        "Bis 1960 gesammelt",
        "Print bis 1960",
        "Nur bis 1960 vorhanden",
        "Saatavilla 1950-1960",
        "23.1972 u.a. beschädigt",
        "23.1972 und 25 beschädigt",
        "23.1972 beschädigt, ältere makuliert",
        "1972 im Lesesaal, Rest eingestampft",
        "Nur lfd. Jg., nicht ausleihbar",
        "Nur 1950-1960 vorhanden und nicht ausleihbar",
        "Nur 1950-1960 als Mikrofilm",
        "Hefte werden nicht gebunden und nach 2 Jahren entsorgt",
        "Current issues kept 2 years and not bound",
        "Retained until microfilm arrives",
        "Nur die letzten 2 Jahre als Präsenzbestand",
        "Nur Mikrofilm 1950-1960",
        "Enthält: Jg. 1950-1960",
        "Alles außer 1972 verfilmt und vernichtet",
        "Beil. vorhanden, Hauptzeitschrift fehlt",
    ],
)
def test_a_note_that_may_touch_any_year(note):
    holds(with_note(note), "1949n 1990?")


@pytest.mark.parametrize(
    ("run", "note"),
    [
        *(
            ("2012", note)
            for note in ("Sonderband", "Sonderh.", "= Sonderheft 3", 'Sonderausg. "Torf"', "Special issue")
        ),
        *(("2010 - 2015", note) for note in ("Reg.-Bd.", "Cumulative index", "Nur Beilagen vorhanden", "Supplement")),
        ("2012 (Sonderband)", "Im Magazin"),
        ("2012,Suppl.", "Im Magazin"),
    ],
)
def test_a_special_volume_does_not_answer_for_the_title(run, note):
    holds(with_note(note, run), "2012?")


@pytest.mark.parametrize(
    ("run", "gaps", "expected"),
    [
        ("45.2005 - 52.2012 ; 47.2007 Suppl.", "", "1990n 2007y 2020n"),
        ("45.2005 - 52.2012 ; 55.2015 Suppl.", "", "2014n 2015? 2016n"),
        ("1950 - 1960; Nr. spéc. 1970 + 1972", "", "1965n 1971? 1973n"),
        ("1950 - 1960; irgendwie ab 1970", "", "1980?"),
        ("1950 - 1960 [Mikrofiche]", "", "1960y 1961n"),
        ("1950 - 1960; 1962 unvollst.", "", "1960y 1961n 1962p"),
        ("1950 - 1960. - Lückenhaft", "", "1955p 1961n"),
        ("1950 - 1960 verschollen", "", "1955?"),
        (RUN, "[L=bis 1960]", "1955? 1961y"),
        ("1950 - 1960 + Suppl.", "", "1960y 1961n"),
        ("1.1921 - 12.1932; (L=12.1932.)", "", "1925y 1932p"),
        ("1.1921 - 12.1932 (N=3; L=5)", "", "1922y 1923n 1925p"),
        ("1.1921 - 12.1932; N=3", "", "1922y 1923n"),
        ("1.1921 - 12.1932", "(L)", "1922p"),
        ("Abt. 2a 97.1888 - 155.1946", "", "1887n 1900y"),
        ("Ser.4. 38.2014; Ser.5 39.2015 -", "", "2013n 2014y 2020y"),
        ("1.1988; 4-5.1991/92 - 6.1993", "", "1989n 1991y 1994n"),
        (RUN, "[N=5,7,9]", "1953y 1954? 1955y 1956? 1958?"),
        (RUN, "[L=36,44]", "1985p 1986y 1993?"),
        (RUN, "[N=Reg. 1972]", "1972y 1990y"),
        (RUN, "[N=Teile von 23.1972]", "1971y 1972?"),
    ],
)
def test_a_part_of_a_run_or_of_its_gaps_touches_only_its_years(run, gaps, expected):
    holds(record(run, gaps=gaps), expected)


@pytest.mark.parametrize(
    ("run", "gaps", "others", "expected"),
    [
        ("1.1980 -", "[N=42.1990;83.2000]", [], "1990p 1995y 2000p v42n"),
        ("1.1980 - 84.2000", "[N=42.1990]", [], "1989y 1990p"),
        ("1.1980 - 84.2000", "[N=42.1990 - 50.1992]", [], "1990? 1991n 1992?"),
        ("1.1980 - 42.2000", "[N=21.1990;22.1990]", [], "1990?"),
        ("1.1980 - 26.2000", "[N=13.1990]", [], "1990?"),
        ("1.1980 - 26.2000", "[N=13.1990]", ["14.1990 -"], "1990p"),
        ("1.1980 -", "[N=42]", ["42.1990", "42.1990"], "1990p"),
        ("1.2020 -", "[N=4.2020]", [], "2020p"),
        ("1.1980 -", "[N=11.1990]", [], "1990n"),
        ("1.1980 - 84.2000", "[N=1990]", [], "1990n"),
        ("1.1950/51 - 10.1959/60", "[N=5.1954/55]", [], "1953y 1954p 1955p"),
        ("1.1980 - 41.1990; 43.1990 -", "", [], "1989y 1990p 1991y"),
        ("1.1980 - 41.1990; 42.1990 -", "", [], "1990y"),
        ("1.1980 - 41.1990", "", ["42.1990 -"], "1989y 1990p"),
    ],
)
def test_a_year_with_several_volumes(run, gaps, others, expected):
    holds(with_others(run, gaps, *others), expected)


@pytest.mark.parametrize(
    ("run", "coded", "expected"),
    [("1939/40(1940)", "$j1940", "1939y 1941n"), ("1993 - 2001/02", "$j1993$k2001", "2002y 2003n")],
)
def test_a_normalised_run_may_cut_a_split_year(run, coded, expected):
    holds(record(run, f"231@/01 {coded}"), expected)
