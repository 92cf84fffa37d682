"""Asks the tables of the search. Titles come as bitmaps, which are quick to combine and to count however large."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import cached_property
from itertools import chain, islice

from msgspec import json
from pyroaring import BitMap

from ....coverage.answers import moving_walls, stored_form
from ....database import Query
from ....zdb.identifiers import key_of
from ...filing import OTHER
from ...stored_records import as_json
from .bitmaps import COPIES, INITIAL, LENGTH, TitleSets, union
from .fts_query import EVERYWHERE, IN_THE_TITLE, NEAR_THE_TITLE, QueryTerm, expression, terms_of
from .writing import LINKED, LONGER, MAIN, VARIANT, name_key

# Sets of titles, best first. A title belongs to the first that has it. They are made only as far as they are needed.
Tiers = Callable[[], Iterable[BitMap]]

_NUMBERS = json.Decoder(list[int])
_COST_OF_SORTING = 10  # for a title, against that of passing it in an index


class Index:
    def __init__(self, query: Query, sets: TitleSets) -> None:
        self.query, self.sets = query, sets

    def titles(self, sql: str, *parameters: object) -> BitMap:
        """The titles that an SQL statement selects in its column `id`."""
        return BitMap(self._numbers(sql, *parameters))

    def _numbers(self, sql: str, *parameters: object) -> list[int]:
        """The statement's column `id` as a list. It is fetched as one JSON text, which is much faster than rows."""
        return _NUMBERS.decode(self.query(f"SELECT json_group_array(id) FROM ({sql})", *parameters)[0][0])

    def having(self, terms: Sequence[QueryTerm], columns: str = EVERYWHERE) -> BitMap:
        sql = "SELECT rowid AS id FROM words WHERE words MATCH ?"
        return self.titles(sql, expression(terms, columns)) if terms else BitMap()

    def finds(self, text: str) -> bool:
        terms = terms_of(text)
        return bool(terms and self.query("SELECT 1 FROM words WHERE words MATCH ? LIMIT 1", expression(terms)))

    def held(self, libraries: Iterable[str], years: range, today: date) -> BitMap:
        """The titles for which one of the libraries answers anything but no in one of the years."""
        sql = """SELECT ages, max(first, ?1), min(last, ?2), json_group_array(title) FROM years_held
            WHERE library IN (SELECT value FROM json_each(?3)) AND first <= ?2 AND last >= ?1 GROUP BY 1, 2, 3"""
        return union(
            BitMap(_NUMBERS.decode(titles))
            for ages, first, last, titles in self.query(sql, years[0], years[-1], as_json(libraries))
            if not ages
            or any(stored_form.look_up(ages, moving_walls.age(year, today)) != "no" for year in range(first, last + 1))
        )

    def by_weight(self) -> list[Tiers]:
        """The criteria for hits that are otherwise equal: the shorter title first, and then the more widely held."""
        return [
            lambda: [titles for _, titles in self.sets.by_number(LENGTH)],
            lambda: [titles for _, titles in reversed(self.sets.by_number(COPIES))],
        ]

    def in_order(self, titles: BitMap, criteria: Sequence[Tiers], page: range) -> Iterator[int]:
        """A page of the titles: by the first criterion, then by the next, and at last in filing order."""
        if len(titles) <= 1:
            yield from list(titles)[page.start : page.stop]
            return
        for tier, own_page in _pages(titles, criteria[0]() if criteria else self._sections(), page):
            if criteria:
                yield from self.in_order(tier, criteria[1:], own_page)
            else:
                yield from islice(self._as_filed(tier), own_page.start, own_page.stop)

    def _sections(self) -> list[BitMap]:
        """The titles of each section of the A-Z list. By their sizes a page is found without sorting earlier ones."""
        sections = self.sets.of(INITIAL)
        return [sections[initial] for initial in sorted(sections, key=lambda each: (each == OTHER, each))]

    def _as_filed(self, titles: BitMap) -> Iterable[int]:
        """Titles of one section in filing order. A few are sorted; many are picked from the ordered section."""
        initial, section = next(each for each in self.sets.of(INITIAL).items() if titles.min() in each[1])
        if len(titles) * _COST_OF_SORTING < len(section):
            sql = "SELECT id FROM entries WHERE id IN (SELECT value FROM json_each(?)) ORDER BY sort_key"
            return self._numbers(sql, as_json(titles))
        filed = self._numbers("SELECT id FROM entries WHERE initial = ? ORDER BY sort_key", initial)
        return (number for number in filed if number in titles)


def _pages(titles: BitMap, tiers: Iterable[BitMap], page: range) -> Iterator[tuple[BitMap, range]]:
    """The titles of each tier that reaches into the page, and which of them are on it."""
    for tier in chain(tiers, [titles]):
        own = titles & tier
        if page and page.start < len(own):
            yield own, page
        titles, page = titles - own, range(max(page.start - len(own), 0), page.stop - len(own))
        if not (titles and page):
            return


class Match:
    """What a text finds as it stands."""

    def __init__(self, index: Index, text: str, columns: str = EVERYWHERE) -> None:
        self._index, self._text, self._columns = index, text, columns
        key, (name, length) = key_of(text), name_key(text)
        self.numbered = index.titles("SELECT title AS id FROM claims WHERE key = ?", key)
        self._terms = terms_of(key.removeprefix("issn:") if key.startswith("issn:") else text)
        self.by_rank = {rank: BitMap() for rank in (MAIN, LONGER, VARIANT, LINKED)}
        self.respaced = BitMap()  # their names have the same letters, with blanks in other places
        for title, words, rank in index.query("SELECT title, words, rank FROM names WHERE name = ?", name):
            if words == length:
                self.by_rank[rank].add(title)
            elif rank != LINKED:
                self.respaced.add(title)
        self.named = union([self.numbered, *(self.by_rank[rank] for rank in (MAIN, LONGER, VARIANT))])

    @cached_property
    def titles(self) -> BitMap:
        return self.named | self._index.having(self._terms, self._columns)

    @cached_property
    def in_the_title(self) -> BitMap:
        return self._index.having(self._terms, IN_THE_TITLE)

    @property
    def akin(self) -> BitMap:
        """The titles with this name but for its blanks. If none has the exact name, also those that link to it."""
        return self.respaced if self.named else self.respaced | self.by_rank[LINKED]

    def name_of(self, titles: BitMap) -> str | None:
        """The text as one of these titles spells it, or None unless it is the main name of one of the first 50."""
        rows = self._index.query(
            "SELECT title FROM entries WHERE id IN (SELECT value FROM json_each(?))", as_json(titles[:50])
        )
        return next((title for (title,) in rows if name_key(title)[0] == name_key(self._text)[0]), None)

    def tiers(self) -> Iterator[BitMap]:
        """The sets by which hits are ranked, best first. Titles whose name is spelt exactly like the text lead."""
        sql = "SELECT id FROM entries WHERE id IN (SELECT value FROM json_each(?)) AND title = ?"
        yield self._index.titles(sql, as_json(self.named), self._text)
        yield from (self.numbered, self.by_rank[MAIN], self.by_rank[LONGER], self.by_rank[VARIANT])
        yield from (self.in_the_title & self.respaced, self.in_the_title, self.akin)
        yield self._index.having(self._terms, NEAR_THE_TITLE)
