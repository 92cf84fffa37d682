"""A load changes only what its records touch. The outcome must be that of loading all at once."""

import io
import random

import pytest
from deliveries import collection, copy, deletion, directory_record, successor, title
from support import idn

from zdbdisplay import Catalogue, Renderer
from zdbdisplay.catalogue.loading.load import loading
from zdbdisplay.catalogue.search.completions import completed_titles
from zdbdisplay.pipeline.reading import Input
from zdbdisplay.problems import ignore

NUMBERS = range(1, 6)
ISILS = ["DE-1", "DE-2", "DE-3"]
TITLES = ["Münzblätter", "Muenzblaetter", "MÜNZBLÄTTER aktuell", "Hafenbote", "HafenBote Kiel", "Hafenpost"]
LIBRARIES = ["", "", "Stadtbücherei", "Landesbibliothek", "Archiv"]
QUERIES = ["", "Münzblätter", "Münzblätetr", "Hafenbtoe", "Hafenpots", "Hafen Bote", "Münzbl. aktuell", idn(1)]


def with_named_copies(number, name, day, *copies):
    """A title in PICA+, whose copies are an ISIL, the library's name, and a day."""
    lines = [f"001B $09999:{day:02}-01-26", "002@ $0Abvz", f"003@ $0{idn(number)}", f"021A $a{name}"]
    for position, (isil, library, changed) in enumerate(copies):
        lines += [f"101@ $a{position}", f"201B/01 $0{changed:02}-01-26", f"203@/01 $0{idn(100 * number + position)}"]
        lines += [f"209B/01 $a{1980 + changed} -$x32", f"247C/01 $T{isil}" + (f"$a{library}" if library else "")]
    return "\n".join(lines) + "\n\n"


def delivery(chance, day):
    """Most are of this day, and some are older."""
    number, other = chance.sample(NUMBERS, 2)
    day, isil = chance.choice([day, day, chance.randint(1, day)]), chance.choice(ISILS)
    copies = [(each, chance.choice(LIBRARIES), chance.randint(1, day)) for each in chance.sample(ISILS, 2)]
    in_pica = with_named_copies(number, chance.choice(TITLES), day, *copies)
    in_xml = [
        title(number, chance.choice(TITLES), successor(other), day=day),
        deletion(number, day),
        deletion(number, day, to=other),
        copy(other, number, f"{1980 + day} -", day=day, isil=isil, status=chance.choice("nnd")),
        directory_record(isil, f"Bibliothek {day}"),
    ]
    return chance.choice([in_pica, collection(chance.choice(in_xml))])


def load_all(path, deliveries):
    with loading(path, is_temporary=True) as load:
        for each in deliveries:
            load.add(Input(io.BytesIO(each.encode()), "delivery"), ignore)


def seen_in(path):
    """All that a reader is told."""
    with Catalogue(path) as catalogue:
        renderer = Renderer(resolver=catalogue)
        seen = {
            "titles": [renderer.data(serial) for serial in catalogue],
            "names": catalogue.libraries(["1", "2", "3"]),
            "unnamed": catalogue.unnamed_libraries(),
            "initials": catalogue.lists.counts("initial"),
            "completions": [completed_titles(catalogue.index, typed, 10) for typed in ("mü", "hafen")],
        }
        for query in QUERIES:
            for filters in ({}, {"library": "DE-1", "year": 1984}):
                found = catalogue.search(query, **filters)
                seen[query, *filters] = [each.idn for each in found], found.total, found.counts, found.suggestion
        return seen


@pytest.mark.parametrize("seed", [0, *(pytest.param(each, marks=pytest.mark.slow) for each in range(1, 20))])
def test_any_series_of_loads_equals_one_fresh_load(tmp_path, seed):
    chance = random.Random(seed)
    series = [[delivery(chance, day) for _ in range(chance.randint(1, 3))] for day in range(1, 10)]
    for deliveries in series:
        load_all(tmp_path / "kept", deliveries)
    load_all(tmp_path / "fresh", [each for deliveries in series for each in deliveries])
    assert seen_in(tmp_path / "kept") == seen_in(tmp_path / "fresh")


@pytest.mark.parametrize(
    ("change", "name"),
    [
        (collection(deletion(2)), "Earlier"),
        (with_named_copies(2, "B", 9, ("DE-2", "", 9)), "Earlier"),
        (with_named_copies(2, "B", 9, ("DE-1", "", 9)), "Earlier"),
        (collection(deletion(2), deletion(3)), ""),
    ],
    ids=["its title is deleted", "it is deleted", "it has lost the name", "all are deleted"],
)
def test_a_copy_that_is_gone_no_longer_names_its_library(tmp_path, change, name):
    copies = [("DE-1", "", 3), ("DE-1", "Latest", 2), ("DE-1", "Earlier", 1)]
    load_all(tmp_path / "kept", [with_named_copies(number, "A", 1, each) for number, each in enumerate(copies, 1)])
    assert seen_in(tmp_path / "kept")["names"]["1"].name == "Latest"
    load_all(tmp_path / "kept", [change])
    assert seen_in(tmp_path / "kept")["names"]["1"].name == name
