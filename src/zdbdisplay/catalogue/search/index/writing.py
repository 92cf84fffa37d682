"""What the tables of the search say of a title, and how a load keeps them current."""

import re
from collections.abc import Iterable

from msgspec import Struct, json
from pyroaring import BitMap

from ....coverage.answers.stored_form import ranges_of, stretches_of
from ....database import Query
from ....description.holdings.libraries import library_key
from ....description.model import Serial
from ....facts import searchable
from ....facts.imprint import body_of
from ....facts.lifespan import answered
from ....zdb.text import filing_words, unmarked
from ...digests import digest_of
from ...stored_records import as_json
from ..words.folding import AND, closed_up, folded, joined, words
from ..words.stop_words import SMALL_WORDS, without_article
from . import bitmaps

MAIN, LONGER, VARIANT, LINKED = range(4)  # the ranks of names
BREAK = "¦"  # a word that no query has, so no phrase runs over it
# The letter or number of a section, with its label: `. Series B`
SECTION = re.compile(r"[.,:]? (?i:series?|ser|part|pt|section|sect|reihe|teil|abteilung|abt)\.? ([A-H]|I{1,3}|[0-9])\b")

# What citations leave out: the name of a section after its letter, a subtitle, a body or a qualifier.
_NAME_AND_ADDITION = re.compile(r"(.+?(?: (?:[A-H]|I{1,3}|[0-9])(?=[,:]| ?$)|(?= ?: | [/=(<]|\. \[)))(.*)")
_SPELLING = re.compile(r"[^\W\d_]{3,30}+(?!\.)")  # Hafenbote, but not Zeitschr.
_COUNT_SPELLINGS = """
INSERT INTO spellings SELECT key, value, ?2 * count(*) FROM title_spellings, json_each(spellings)
    WHERE title IN (SELECT value FROM json_each(?1)) GROUP BY key, value
ON CONFLICT (word, shown) DO UPDATE SET titles = titles + excluded.titles"""
_DROP_SPELLINGS = """
DELETE FROM spellings WHERE titles = 0 AND word IN (
    SELECT key FROM title_spellings, json_each(spellings) WHERE title IN (SELECT value FROM json_each(?))
)"""
_COUNTED_AT_ONCE = 2000  # titles; SQLite sorts their spellings in memory
_LONGEST_HEADING = 120
_COLUMNS = searchable.Searchable._fields
_WITH_CLOSED_UP = ("title", "other_titles", "names")


class Indexed(Struct, array_like=True):
    """The rows of a title. Headings and spellings are JSON, which SQLite takes in one statement."""

    columns: list[str]
    names: list[tuple[int, int, int]]
    headings: str
    spellings: str
    years_held: list[tuple[str, int, int, str]]
    sets: list[tuple[str, str]]


def name_key(name: str) -> tuple[int, int]:
    """A digest of the name's letters, or of its signs if it has only those, and the number of its words."""
    own = [word for word in words(name) if word != AND]
    return digest_of(joined(own) or name.strip()), len(own)


def indexed(serial: Serial) -> Indexed:
    found, variants = searchable.searchable(serial), searchable.variant_names(serial)
    main, *longer = searchable.names_of(serial) or [""]
    linked = [each.title.partition(" : ")[0] for each in searchable.same_work(serial)]
    names = {
        name_key(name): rank
        for rank, own in ((LINKED, linked), (VARIANT, variants), (LONGER, longer), (MAIN, [main]))
        for name in own
        if name
    }
    spellings = set(_SPELLING.findall(" ".join(found.title + found.other_titles + found.names)))
    return Indexed(
        columns=[_column(own, name in _WITH_CLOSED_UP) for name, own in zip(_COLUMNS, found, strict=True)],
        names=[(*key, rank) for key, rank in names.items()],
        headings=as_json(_headings(serial, variants)),
        spellings=json.encode({folded(word): word for word in sorted(spellings)}).decode(),
        years_held=_years_held(serial),
        sets=_sets(serial),
    )


def _column(texts: list[str], with_closed_up: bool) -> str:
    further = closed_up(" ".join(texts)) if with_closed_up else []
    return f" {BREAK} ".join([*map(folded, texts), *further])


def _headings(serial: Serial, variants: Iterable[str]) -> list[str]:
    """The names that abbreviations and half-typed queries start like. The main one goes on with subtitle and body."""
    shown = serial.rows.title[0] if serial.rows.title else None
    subtitle = shown.text.partition(" / ")[0].partition(" : ")[2] if shown else ""
    filed = unmarked(filing_words(serial.marked_title))
    others = [serial.title, *variants, *([shown.twin.text] if shown and shown.twin else [])]
    if serial.target.creator:
        others.append(f"{serial.target.creator} {filed}")
    main, *rest = dict.fromkeys(map(_heading, (filed, *others)))
    if main.partition(" ")[0] in SMALL_WORDS:  # Aus allen Weltteilen
        rest.append(main.partition(" ")[2])
    # Kreis-Blatt is cited as Kreisbl., and Sailor's health as Sail. Health.
    rest += [_heading(filed.replace(sign, "")) for sign in "-'’" if sign in filed]
    if parts := _NAME_AND_ADDITION.fullmatch(SECTION.sub(r". \1,", filed)):
        rest.append(f"{_heading(parts[1])} {BREAK} {folded(parts[2])}")
    main = f"{main} {BREAK} {folded(subtitle[:50])} {BREAK} {folded(body_of(serial))}"
    return [each[:_LONGEST_HEADING] for each in (main, *rest) if each]


def _heading(name: str) -> str:
    return " ".join(without_article(words(name)))


def _years_held(serial: Serial) -> list[tuple[str, int, int, str]]:
    """Rows of `years_held`: a library, the first and last year that a copy may hold, and its answers by age."""
    rows = set()
    for holding, answers in answered(serial):
        if (library := library_key(holding)) and answers.ages != "":
            for first, last in ranges_of(stretches_of(answers.years)):
                rows.add((library, first, searchable.NO_END if last is None else last, answers.ages or ""))
    return sorted(rows)


def _sets(serial: Serial) -> list[tuple[str, str]]:
    numbers = {bitmaps.LENGTH: min(len(words(serial.title)), 50), bitmaps.COPIES: min(len(serial.holdings), 999)}
    if years := searchable.years_of_life(serial):
        numbers[bitmaps.FROM], numbers[bitmaps.UNTIL] = years
    facets = [(facet, value) for facet, values in searchable.facets_of(serial).items() for value in values]
    return [(bitmaps.ALL, ""), *facets, *((kind, str(number)) for kind, number in numbers.items())]


class Indexer:
    def __init__(self, query: Query) -> None:
        self._query, self._sets = query, bitmaps.SetChanges(query)
        self._uncounted = BitMap()  # titles whose spellings are yet to be counted

    def remove(self, titles: BitMap) -> None:
        self._query(_COUNT_SPELLINGS, as_json(titles), -1)
        self._query(_DROP_SPELLINGS, as_json(titles))
        listed = "IN (SELECT value FROM json_each(?))"
        for kind, value, own in self._sets.remove(titles):
            if kind == "library":
                self._query(f"DELETE FROM years_held WHERE library = ? AND title {listed}", value, as_json(own))
        for table, column in (
            ("words", "rowid"),
            ("names", "title"),
            ("headings", "title"),
            ("title_spellings", "title"),
        ):
            self._query(f"DELETE FROM {table} WHERE {column} {listed}", as_json(titles))

    def add(self, title: int, own: Indexed, initial: str) -> None:
        query = self._query
        query(
            f"INSERT INTO words (rowid, {', '.join(_COLUMNS)}) VALUES (?{', ?' * len(_COLUMNS)})", title, *own.columns
        )
        for name, count, rank in own.names:
            query("INSERT INTO names VALUES (?, ?, ?, ?)", name, title, count, rank)
        query("INSERT OR IGNORE INTO headings SELECT value, ? FROM json_each(?)", title, own.headings)
        query("INSERT INTO title_spellings VALUES (?, ?)", title, own.spellings)
        self._uncounted.add(title)
        if len(self._uncounted) >= _COUNTED_AT_ONCE:
            self._count_spellings()
        for library, first, last, ages in own.years_held:
            query("INSERT INTO years_held VALUES (?, ?, ?, ?, ?)", library, title, first, last, ages)
        self._sets.add(title, [*own.sets, (bitmaps.INITIAL, initial)])

    def finish(self) -> None:
        self._count_spellings()
        self._sets.finish()

    def _count_spellings(self) -> None:
        self._query(_COUNT_SPELLINGS, as_json(self._uncounted), 1)
        self._uncounted.clear()
