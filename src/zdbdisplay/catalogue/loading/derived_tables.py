"""Makes the derived tables follow the stored ones, and stamps the titles whose pages a change touches."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from msgspec import msgpack

from ...database import Query
from ...description.model import Serial
from ...description.serial import describe
from ...zdb.identifiers import IDN, unqualified_keys
from .. import lists, numbers, packed_titles, records
from ..page_names import give_page
from ..title_fields import origin_of
from .library_names import Register
from .list_entries import Lister

# From the keys of changed titles and of their links, along all links that a family follows.
_TOUCHED = """
WITH RECURSIVE near (key) AS (
    SELECT key FROM seeds
    UNION SELECT claims.key FROM near
        JOIN links ON links.key = near.key AND leads_on JOIN claims ON claims.title = source
        WHERE claims.key NOT LIKE 'issn:%'
    UNION SELECT same.key FROM near
        JOIN claims ON claims.key = near.key JOIN claims AS same ON same.title = claims.title
        WHERE same.key NOT LIKE 'issn:%'
    UNION SELECT links.key FROM near
        JOIN claims ON claims.key = near.key JOIN links ON source = claims.title AND leads_on
)
UPDATE outlines SET stamp = ?1 WHERE stamp != ?1 AND id IN (
    SELECT title FROM near CROSS JOIN claims USING (key) UNION SELECT source FROM seeds CROSS JOIN links USING (key)
)"""

_STAMP = "UPDATE outlines SET stamp = ? WHERE id IN (SELECT value FROM json_each(?))"
_WAITING = "INSERT OR REPLACE INTO waiting SELECT ?1, count(*) FROM copies WHERE title_key = ?1 AND NOT deleted"


class Deriver:
    def __init__(self, query: Query, stamp: int, *, is_first: bool) -> None:
        """`stamp` stands for this load. If it `is_first`, all titles are new, and none has to be told of another."""
        self._query, self._stamp, self._is_first = query, stamp, is_first
        self._libraries, self._lister = Register(query), Lister(query)

    def run(self, advance: Callable[[], object]) -> None:
        for key, leads_elsewhere in self._each("changed_keys", "key, leads_elsewhere", ""):
            self._follow_up(key, leads_elsewhere)
        for (title,) in self._each("changed_titles", "id", 0):
            self._derive(title)
            advance()
        for (number,) in self._each("changed_libraries", "key", ""):
            self._libraries.add_record(number)
        self._libraries.finish()
        self._lister.finish()
        if not self._is_first:
            self._query(_TOUCHED, self._stamp)
            for key in self._libraries.changed:
                self._query(_STAMP, self._stamp, records.as_json(lists.Lists(self._query).having("library", [key])))

    def _each(self, table: str, columns: str, start: object) -> Iterator[tuple[Any, ...]]:
        first = columns.partition(",")[0]
        while rows := self._query(f"SELECT {columns} FROM {table} WHERE {first} > ? ORDER BY 1 LIMIT 1000", start):
            yield from rows
            start = rows[-1][0]

    def _follow_up(self, changed_key: str, leads_elsewhere: bool) -> None:
        """The titles that a key led to and leads to now are derived anew, and its copies may have to wait."""
        query = self._query
        for key in numbers.with_forwarded(query, [changed_key]) if leads_elsewhere else [changed_key]:
            title, last_key = numbers.follow(query, key)
            local = (
                numbers.follow(query, f"marc:{key}")[0]
                if IDN.fullmatch(key) and not (title and self._is_first)
                else None
            )
            for each in filter(None, (title, local)):  # a local number may look like an IDN
                query("INSERT OR IGNORE INTO changed_titles VALUES (?)", each)
            title = title or local
            for lookalike in unqualified_keys([key]) if title else ():
                query("DELETE FROM waiting WHERE title_key = ?", lookalike)
            if not self._is_first:
                query("INSERT OR IGNORE INTO changed_titles SELECT title FROM claims WHERE key = ?", key)
                query("DELETE FROM waiting WHERE title_key = ?", key)
                if leads_elsewhere and not title:
                    query("INSERT OR IGNORE INTO seeds VALUES (?)", key)
            if not (title or numbers.holder(query, last_key)):
                query(_WAITING, key)

    def _derive(self, title: int) -> None:
        query = self._query
        before = None if self._is_first else self._forget(title)
        outline = None
        if query("SELECT 1 FROM titles WHERE id = ? AND NOT deleted", title):
            keys = numbers.claimed_keys(query, title)
            serial = describe(origin_of(query, title, keys))
            serial = replace(serial, other_keys=tuple(key for key in keys if key not in serial.target.keys))
            outline = self._write(title, serial, keys)
        if outline != before and not self._is_first:
            for each in filter(None, (before, outline)):
                for key in (*each.keys, *(key for link in each.links for key in link.target.keys)):
                    query("INSERT OR IGNORE INTO seeds VALUES (?)", key)

    def _forget(self, title: int) -> packed_titles.Outline | None:
        query = self._query
        rows = query("SELECT data FROM outlines WHERE id = ?", title)
        if not rows:
            return None
        self._lister.remove(title)
        for table, column in (("serials", "id"), ("outlines", "id"), ("claims", "title"), ("links", "source")):
            query(f"DELETE FROM {table} WHERE {column} = ?", title)
        return packed_titles.OUTLINE.decode(rows[0][0])

    def _write(self, title: int, serial: Serial, keys: list[str]) -> packed_titles.Outline:
        query, page = self._query, give_page(self._query, title, serial.target)
        links = [
            packed_titles.OutlineLink(link.target, link.relation.name, link.relation.inverse, link.relation.family)
            for link in serial.links
            if link.target.title or link.target.keys
        ]
        outline = packed_titles.Outline(serial.target, page, tuple(keys), links)
        query("INSERT INTO serials VALUES (?, ?)", title, msgpack.encode(packed_titles.stored(serial)))
        query("INSERT INTO outlines VALUES (?, ?, ?, ?)", title, page, self._stamp, msgpack.encode(outline))
        for key in (*keys, *(f"issn:{issn.upper()}" for issn in serial.issns)):
            query("INSERT OR IGNORE INTO claims VALUES (?, ?)", key, title)
        for position, link in enumerate(links):
            for key in link.target.keys:
                query("INSERT OR IGNORE INTO links VALUES (?, ?, ?, ?)", key, title, position, link.leads_on)
        for holding in serial.holdings:
            self._libraries.note(holding)
        self._lister.add(title, serial, page)
        return outline
