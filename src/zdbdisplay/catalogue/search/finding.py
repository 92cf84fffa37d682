"""One search: its hits in order, and their counts by facet."""

from collections import Counter
from collections.abc import Callable, Iterator
from datetime import date
from functools import cached_property

from ...coverage import answers
from ...database import Query
from ...description.library import library_key
from ...description.life import life_of
from ...description.model import Serial
from ...description.searchable import FACETS
from ...zdb.identifiers import key_of
from .. import libraries
from ..records import as_json, without_surrogates
from . import spelling
from .filters import Filters
from .indexing import name_key, token
from .terms import IN_THE_TITLE, NEAR_THE_TITLE, expression, terms_of

_AT_A_TIME = 50_000
_LONGEST_QUERY = 2000
_EXACT = """
SELECT id FROM (SELECT title AS id, -1 AS is_variant FROM claims WHERE key = ?
    UNION ALL SELECT title, is_variant FROM names WHERE name = ?)
JOIN facets USING (id) GROUP BY id ORDER BY min(is_variant), weight, id"""
_MATCHES = "id IN (SELECT rowid FROM words WHERE words MATCH ?)"
_LISTED = "id IN (SELECT value FROM json_each(?))"


class _Selection:
    """Titles as the end of a SELECT: those that match an expression and further conditions."""

    def __init__(self, matches: list[str]) -> None:
        match = " AND ".join(filter(None, matches))
        self.sql = (
            "FROM words CROSS JOIN facets ON id = words.rowid WHERE words MATCH ?" if match else "FROM facets WHERE 1"
        )
        self.id = "words.rowid" if match else "id"
        self.parameters: list[object] = [match] if match else []

    def where(self, condition: str, *parameters: object) -> "_Selection":
        self.sql += f" AND {condition}"
        self.parameters += parameters
        return self


class Hits:
    """`numbers` are those of the titles that were asked for, best first. The rest is about all hits."""

    def __init__(
        self, query: Query, serial: Callable[[int], Serial | None], typed: str, filters: Filters, page: range
    ) -> None:
        self._query, self._serial, self._filters = query, serial, filters
        self._typed = without_surrogates(typed)[:_LONGEST_QUERY].strip()
        self._terms, self._today = terms_of(self._typed), date.today()
        self._libraries = libraries.keys_of(query, filters.values.get("library", ()))
        self._exact = self._exact_hits() if self._typed else []
        self._rest = self._others()
        self.numbers = self._in_order(page)

    @cached_property
    def total(self) -> int:
        return len(self._exact) + int(self._query(f"SELECT count(*) {self._rest.sql}", *self._rest.parameters)[0][0])

    @cached_property
    def counts(self) -> dict[str, dict[str, int]]:
        """For each facet how many hits have each value, commonest first. Years are counted by decade, in order."""
        names, lives = Counter[str](), Counter[str]()
        for selection in (_Selection([]).where(_LISTED, as_json(self._exact)), self._rest):
            for own_names, own_lives in self._facets_of(selection):
                names.update(own_names.split(" "))
                lives.update(own_lives.split())
        counts: dict[str, dict[str, int]] = {facet: {} for facet in FACETS}
        for name, count in sorted(names.items(), key=lambda each: (-each[1], each[0])):
            if name:
                facet, _, value = name.partition(":")
                counts[facet][value] = count
        known = libraries.look_up(self._query, counts["library"])
        by_code = Counter[str]()
        for key, count in counts["library"].items():
            by_code[known[key][0].code if key in known else key.lstrip("~")] += count
        counts["library"] = dict(by_code.most_common())
        decades = Counter[int]()
        for life, count in lives.items():
            first, last = map(int, life.split("-"))
            decades.update(dict.fromkeys(range(first, min(last, self._today.year // 10) + 1), count))
        counts["year"] = {f"{each}0-{each}9": decades[each] for each in sorted(decades)}
        return counts

    @cached_property
    def suggestion(self) -> str | None:
        """A near spelling that finds something, if the query finds nothing."""
        return None if self.total else spelling.suggestion(self._query, self._typed)

    def _exact_hits(self) -> list[int]:
        """The titles that have the query as their number or as their name. Of those, the ones spelt just so lead."""
        found = [number for (number,) in self._query(_EXACT, key_of(self._typed), name_key(self._typed))]
        if found and (self._filters.values or self._filters.years):
            kept = set(self._numbers(self._filtered("", _LISTED, as_json(found))))
            found = [number for number in found if number in kept]
        if len(found) > 1:
            sql = f"SELECT id FROM entries WHERE {_LISTED} AND title = ?"
            same = {number for (number,) in self._query(sql, as_json(found), self._typed)}
            found.sort(key=lambda number: number not in same)
        return found

    def _others(self) -> _Selection:
        if self._terms or (not self._typed and (self._filters.values or self._filters.years)):
            return self._filtered(expression(self._terms), f"NOT {_LISTED}", as_json(self._exact))
        return _Selection([]).where("0")

    def _filtered(self, match: str, condition: str, parameter: object) -> _Selection:
        values, years = self._filters
        alternatives = [
            " OR ".join(f'"{token(f"{facet}:{each}")}"' for each in (self._libraries if facet == "library" else own))
            for facet, own in values.items()
        ]
        selection = _Selection([match, *(f"facets: ({each})" for each in alternatives)]).where(condition, parameter)
        if years and self._libraries:  # a title without years may still have a run with them
            selection.where("(first <= ? AND last >= ? OR first IS NULL)", years[-1], years[0])
            held = [number for number in self._numbers(selection) if self._may_hold(number, years)]
            return _Selection([]).where(_LISTED, as_json(held))
        if years:
            selection.where("first <= ? AND min(last, ?) >= ?", years[-1], self._today.year, years[0])
        return selection

    def _may_hold(self, number: int, years: range) -> bool:
        if not (serial := self._serial(number)):
            return False
        life = life_of(serial)
        return any(
            answers.answer(holding.coverage, life, answers.Question(year, None, self._today)) != "no"
            for holding in serial.holdings
            if library_key(holding) in self._libraries
            for year in years
        )

    def _numbers(self, selection: _Selection) -> list[int]:
        return [number for (number,) in self._query(f"SELECT id {selection.sql}", *selection.parameters)]

    def _in_order(self, page: range) -> list[int]:
        """FTS5's own rank would read all entries of each word, however few the hits are."""
        numbers, rest = self._exact[page.start : page.stop], self._rest
        order, parameters = "(SELECT sort_key FROM entries WHERE entries.id = facets.id)", []
        if self._terms:
            order = f"{_MATCHES} DESC, {_MATCHES} DESC, weight, id"
            parameters = [expression(self._terms, columns) for columns in (IN_THE_TITLE, NEAR_THE_TITLE)]
        rows = self._query(
            f"SELECT id {rest.sql} ORDER BY {order} LIMIT ? OFFSET ?",
            *(*rest.parameters, *parameters, len(page) - len(numbers), max(page.start - len(self._exact), 0)),
        )
        return numbers + [number for (number,) in rows]

    def _facets_of(self, selection: _Selection) -> Iterator[tuple[str, str]]:
        """The values of many hits in one text, and their first and last decades in another."""
        sql = f"""SELECT count(*), max(id), group_concat(own, ' '),
            group_concat((first / 10) || '-' || (last / 10), ' ')
            FROM (SELECT id, own, first, last {selection.sql} AND {selection.id} > ? ORDER BY {selection.id} LIMIT ?)"""
        count, last = _AT_A_TIME, 0
        while count == _AT_A_TIME:
            ((count, last, names, lives),) = self._query(sql, *selection.parameters, last, _AT_A_TIME)
            yield names or "", lives or ""
