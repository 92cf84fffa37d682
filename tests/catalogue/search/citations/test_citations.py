"""Pasted citations: the right title or none."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import loaded, title

from zdbdisplay import Catalogue

NAMES = [
    *("Deichbote", "Dune review", "Review", "Tides", "Husum", "Hans", "One", "Culture and society", "Tidology"),
    *("Journal of tide biology", "European journal of dune ecology", "Nutrition of sailors", "Tide letters"),
    *("Coastal review", "Coastal review. B, Sand and mud", "Marine resolutions", "Research", "Frontiers of science"),
    *("Proceedings of the Royal Dike Society of Husum", "British journal of ecology of dunes", "Kreis-Blatt Talheim"),
    *("Neue Deichrechts-Wochenschrift : NDW", "ZfK : Zeitschrift für Küstenrecht", "Monatsschrift für deutsche Riffe"),
    *("Science / American Dune Association", "Zeitschrift für Wattkunde", "Kieler Zeitschrift für Sand und Schlick"),
]
TITLES = [
    *(title(number, name) for number, name in enumerate(NAMES)),
    title(84, "Pflügers Archiv für die gesamte Dünenkunde"),
    title(85, "Entscheidungen des Deichgerichts : DGZ"),
    title(86, "American journal of surf and coastal care medicine"),
    title(87, "Journal of sailor's health"),
    title(88, "Juristische Rundschau"),
    title(89, "Žurnal obščej chimii"),
    title(90, "Harbour economy", "1100 1985$b1999"),
    title(91, "Mole und Kai", "1100 2005", "4025 1.1950 -"),
    title(92, "Publication series on ecology", "4212 Ecology"),
]


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("citations")
    with Catalogue(loaded(folder, "".join(TITLES))) as catalogue:
        yield catalogue


@pytest.mark.parametrize(
    ("text", "volume", "year"),
    [
        ("Deichbote 39 (1989), S. 338-352", 39, 1989),
        ("Deichbote 39.1989,2", 39, 1989),
        ("Deichbote, 39. Jg., H. 2, 1989, S. 1950 ff.", 39, 1989),
        ("Deichbote XXXIX (1989/90)", 39, 1989),
        ("Deichbote. 1989;39(2):99-113. doi: 10.1000/1999.5", 39, 1989),
        ("Deichbote. 1989 Feb 15;39(6822):1860-1921.", 39, 1989),
        ("Deichbote 1989, 39, 99–113", 39, 1989),
        ("Deichbote 39, 1975 (1989)", 39, 1989),
        ("Deichbote, N.F. 39 (1989)", 39, 1989),
        ("Deichbote 1989, 3", None, 1989),
        ("Deichbote 1989, 812, 814 Rn. 3", None, 1989),
        ("Deichbote, H. 3, 1989", None, 1989),
        ("Deichbote vom 12.3.1989", None, 1989),
        ("Deichbote, 12. März 1989, S. 4", None, 1989),
        ("Deichbote, 1989-03-12", None, 1989),
        ("Deichbote, Bd. 39", 39, None),
        ("Deichbote 39: 1999-2013", 39, None),
        (
            "Roe, A., & Doe, B. J. (1989). The tides of 1962. Deichbote, 39(2), 338–352. https://doi.org/10.1/2",
            39,
            1989,
        ),
        ("Roe, Ann. “Tides.” Deichbote 39, no. 2 (Spring 1989): 99–113. Accessed May 3, 2015.", 39, 1989),
        ("Roe, S. 1989. Tides. Deichbote 39 (Database issue): D5-D9", 39, 1989),
        ("Roe, Hans: Ebbe und Flut, in: Deichbote 39 (1989) 2, S. 5", 39, 1989),
        ("Roe, Hans: Die Flut von 1962, in: Deichbote Bd. 39, Husum 1989, S. 5", 39, 1989),
        ("Roe, Tides, 39 Deichbote 193, 195 (1989).", 39, 1989),
        ("Иванов И. И. Приливы // Deichbote. 1989. Т. 39, № 5. С. 3–17.", 39, 1989),
        ("Roe, Hans: Ebbe und Flut. In: Deichbote", None, None),
        ("Roe, A. (in press). Tides. Deichbote.", None, None),
        ("Roe, H.-P. 1989: Ebbe. *Deichbote* 39, 5-9", 39, 1989),
    ],
)
def test_name_volume_and_year(catalogue, text, volume, year):
    found = catalogue.search(text)
    assert ([each.title for each in found], found.read_as) == (
        ["Deichbote"],
        ("Deichbote", volume, year, ("citation",)),
    )


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Roe, A. B. J. Tide Biol. 2009, 131, 6050−6051.", "Journal of tide biology"),
        ("A. Roe, Coast. Rev. B37 (1988) 785.", "Coastal review. B, Sand and mud"),
        ("Roe A. Mud. Coast Rev B Sand Mud Silt. 1988;37:785", "Coastal review. B, Sand and mud"),
        ("A. Roe, Coast. Rev. 37, 785 (1988).", "Coastal review"),
        ("Roe, A. Proc. R. Dike Soc. 12, 313–321 (2003)", "Proceedings of the Royal Dike Society of Husum"),
        ("Roe A 2005 Sorting moving sand J. Tide Biol. 38 12", "Journal of tide biology"),
        ("Roe, A. (1990). Sand. Tide Letter, 3, 5-19.", "Tide letters"),
        ("Roe A. Growth of Bacillus sp. nov. J Tide Biol. 2005;38:12", "Journal of tide biology"),
        ("Roe, A. (1990) Sand in Zeitschrift für Wattkunde 29, S. 5-19.", "Zeitschrift für Wattkunde"),
        ("Roe, A., Sand, Zeitschrift für Wattkunde, Husum: Deichverlag, 27 (2009), S. 2", "Zeitschrift für Wattkunde"),
        ("Roe, A. (2008). Sand. Dune Review. Advance online publication. doi:10.1000/182", "Dune review"),
        ("Roe, A. (2009). Sand. Deichbote. Zeitschrift für Küstenschutz, 27, 29–48.", "Deichbote"),
        ("OLG Bad.-Württ., NDW 2013, 936 (938) = juris Rn. 19", "Neue Deichrechts-Wochenschrift"),
        (
            "Roe A. Gapped BLAST and PSI-BLAST. J. Tide Biol. 1778 (2008) 1545-1575, and so on",
            "Journal of tide biology",
        ),
        ("Roe (1999) 36 Dune Review 703 at 710", "Dune review"),
        ("Roe A. Sand. Tides 1986;i:307-10.", "Tides"),
        ("A. Roe, Coast. Rev. 103B, 207 (1981)", "Coastal review. B, Sand and mud"),
        ("Cass., 22 luglio 1999, n. 500, in Deichbote, 1999, I, 2487", "Deichbote"),
        ("Roe, A. JTB J. Tide Biol. 3, 5 (1999)", "Journal of tide biology"),
        ("A. Roe, Zh. Obshch. Khim. 30, 1058 (1956)", "Žurnal obščej chimii"),
        ("Иванов И. И. Соль // Журнал общей химии. 1956. № 2. С. 17–30.", "Žurnal obščej chimii"),
        ("Roe A. Covid-19 Vaccine. J Sail Health. 2020;3:5-9", "Journal of sailor's health"),
        ("Kreisbl. Talheim 12 (1900), S. 3", "Kreis-Blatt Talheim"),
        (
            "vgl. BGH, Urt. v. 17.02.2004 - 4 U 17/03 -, BGHZ 180, 123 = NDW 2004, 1234 m.w.N.",
            "Neue Deichrechts-Wochenschrift",
        ),
        ("Roe, A. (2001): Sand. In: Zeitschrift für Küstenrecht 3, S. 5-9", "ZfK"),
        ("Roe, A. (1990): Sand. KZfSS, 42, 7-21.", "Kieler Zeitschrift für Sand und Schlick"),
        ("Roe, A. (1990): Sand. Zeitschrift für Watt- kunde, Husum, Bd. 29, S. 5-19.", "Zeitschrift für Wattkunde"),
        ("Roe, A. (1990): Sand. Zeitschrift für Watkunde 29, S. 5-19.", "Zeitschrift für Wattkunde"),
        ("Roe, A. (1990). Sand. Tides: A Journal of the Sea, 3, 5-19.", "Tides"),
        ("Roe, A., Tides (London) 171, 737 (1953).", "Tides"),
        # No numbers follow the name at once, or no sign stands before it.
        ("Roe, A. (1998). Sand. Culture and Society, Special Issue on Mud, 50, 1-20.", "Culture and society"),
        ("Roe A. Sand. J Tide Biol 1998 Mar 3. [Epub ahead of print]", "Journal of tide biology"),
        ("Roe A. Sand in children aged 2, 5-10 years. J Tide Biol 1998;50:3-46.", "Journal of tide biology"),
        ("Roe, A. (1998) Moving wet sand Zeitschrift für Wattkunde 50(1), 3-46", "Zeitschrift für Wattkunde"),
        ("Roe A. Wet sand. Tidology, The Journal of the Dune Society, 127(20), 2391-2405.", "Tidology"),
        ("Roe, A. (1983): Sand. In: Doe, B. (Hg.): Nasse Küsten. Deichbote, Sonderband 2, 35-74.", "Deichbote"),
        ("A. Roe and K. Li. J. Tide Biol., 50:3, 1998.", "Journal of tide biology"),
        ("A. Roe, Sand, submitted to Tide Letters", "Tide letters"),
        ("Roe A. Wet sand. Tide Letters. https://doi.org/10.1000/182", "Tide letters"),
        ("Roe, A. Wet sand. <i>Dune Review</i>24 (1), 1956, 81-97.", "Dune review"),
        ("Roe, A. (1990): Nasser Sand. Zeitschrift fu¨r Wattkunde, 2nd ser., 29, 5-19.", "Zeitschrift für Wattkunde"),
        # The end of a long name is left out.
        ("Roe, A.: Pflüg. Arch. 189, 239 (1921).", "Pflügers Archiv für die gesamte Dünenkunde"),
        ("Roe A. Sand. Am J Surf Coast Care 2005;171:319", "American journal of surf and coastal care medicine"),
        ("Roe, A. (2000). Tolls. Harbour Economy, 15, 1-9.", "Harbour economy"),
        ("Roe, A. (1960). Tolls. Mole und Kai, 11, 1-9.", "Mole und Kai"),
    ],
)
def test_only_the_title_that_the_name_accounts_for(catalogue, text, name):
    assert [each.title for each in catalogue.search(text)] == [name]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        # The title's name is only a part of the cited one.
        ("Roe, A. Salt. Nutr. Rev. 2012, 70, 520–533.", "Nutr. Rev."),
        ("A. Roe, Coast. Rev. Lett. 77, 3865 (1996).", "Coast. Rev. Lett."),
        ("A. Roe, Coast. Rev. C 77, 3865 (1996).", "Coast. Rev. C"),
        ("Roe A. Salt. Eur. J. Tide Biol. 1996; 26: 1659", "Eur. J. Tide Biol."),
        ("A. Roe, J. Tidol. 3, 5 (1996)", "J. Tidol."),
        ("Roe A (2013) Salt. PLoS ONE 8(4): e61217.", "PLoS ONE"),
        ("Roe, A. (1990). Salt. Theory, Culture and Society, 7, 295-310.", "Theory, Culture and Society"),
        ("Roe, A. Salt. Sci. Am. 270, 31–39 (1994).", "Sci. Am."),
        ("Roe, A.: Salt, Atmos. Tide Lett., 6, 3181–3210, 2006.", "Atmos. Tide Lett."),
        ("Roe, A. (2006). Salt. Journal of the Sea: Tides, 6, 31–39.", "Journal of the Sea: Tides"),
        (
            "Roe, A. (1990). Salt. Journal of Tide Biology, Policy and Law, 7, 29.",
            "Journal of Tide Biology, Policy and Law",
        ),
        ("Roe, A. (2004) Wet sand. Trends in Culture and Society, 19, 101–108.", "Trends in Culture and Society"),
        # The cited name is only a part of the title's.
        ("Roe, A. (1999). Salt. Journal of Dune Ecology, 3, 5-9.", "Journal of Dune Ecology"),
        ("Roe A. Salt. Br J Ecol 1999;3:5-9.", "Br J Ecol"),
        ("Roe, A. 1992. Salt. Ecology 73:1943–1967.", "Ecology"),
        # They are only alike.
        ("Roe A. Salt. Tide. 2001;3:5-9.", "Tide"),
        ("Roe, A. (1999). Salt. Tidologie, 3, 5-9.", "Tidologie"),
        ("OLG Husum, Urteil vom 10.6.2006 - 2 AZR 541/05 -, Rn. 16, MDR 2007, 551", "MDR"),
        ("BGH, NZM 2015, 374, juris Rn. 15", "NZM"),
        # The title is an author, an article, a place or a subtitle.
        ("Roe, Hans (1999): Tides. Seewart 3, S. 5-9", "Seewart"),
        ("Roe, A.: Sand. In: Seewart. Zeitschrift für Wattkunde 3 (1999)", "Seewart. Zeitschrift für Wattkunde"),
        ("Roe, A.: Sand. Seewart, Bd. 3, Husum 1999, S. 5-9", "Seewart"),
        ("Roe, A., Seewart (Husum) 3, 5 (1999)", "Seewart (Husum)"),
        # The year rules it out.
        ("Roe, A. (1951). Tolls. Harbour Economy, 59, 185-193.", "Harbour Economy"),
    ],
)
def test_a_journal_that_the_catalogue_lacks(catalogue, text, name):
    found = catalogue.search(text)
    assert (list(found), found.suggestion, found.read_as.title, found.read_as.is_absent) == ([], None, name, True)


@pytest.mark.parametrize("text", ["NDX", "Coastal review E", "SAD", "Sci. Am.", "KZS"])
def test_a_bare_name_that_is_only_like_a_title(catalogue, text):
    assert list(catalogue.search(text)) == []


def test_a_judgment_in_two_journals_finds_both_and_hands_on_no_volume(catalogue):
    found = catalogue.search("OLG Husum, DGZ 51, 91 (1969) = NDW 1969, 269")
    titles = {"Entscheidungen des Deichgerichts", "Neue Deichrechts-Wochenschrift"}
    assert ({each.title for each in found}, found.read_as.volume) == (titles, None)


def test_a_title_that_a_filter_leaves_out_is_not_absent(catalogue):
    found = catalogue.search("Deichbote 39 (1989)", form="online")
    assert (list(found), found.read_as.is_absent) == ([], False)


def test_mere_words_and_a_year_are_read_freely(catalogue):
    found = catalogue.search("Schlick Kieler 1975")
    assert ([each.title for each in found], found.read_as.year) == (["Kieler Zeitschrift für Sand und Schlick"], 1975)


@given(
    st.lists(st.sampled_from([*" .,:;()-/“”", "In: ", "1989", "39", "Bd. ", "J. ", "NDW", "Tides", "XI", "²", "史"]))
)
def test_no_citation_is_an_error_and_an_absent_journal_has_no_hit(catalogue, parts):
    found = catalogue.search("".join(parts))
    assert not (found and found.read_as and found.read_as.is_absent)
