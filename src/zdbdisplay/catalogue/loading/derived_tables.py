"""Makes the derived tables follow the stored ones, and stamps the titles whose pages a change touches."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from typing import Any

from msgspec import msgpack
from pyroaring import BitMap

from ... import jobs, processes
from ...database import Query
from ...zdb.identifiers import IDN, unqualified_keys
from .. import packed_titles, redirects, schema, stored_records
from ..digests import digest_of
from ..page_names import give_page
from ..search.index.bitmaps import TitleSets
from ..search.index.writing import Indexer
from ..title_fields import title_sources
from .derived_title import RESULTS, DerivedTitle, TitleToDerive, derived, packed_results
from .library_names import Register

_TITLES_PER_PROCESS = 500  # fewer do not repay its start
_MOST_PROCESSES = 8  # more would wait for this one to write
_BATCH_BYTES = 200_000  # of records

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


def start_anew(query: Query) -> None:
    """Empties the derived tables, and notes all as changed. Virtual tables go first, and take their own with them."""
    sql = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY rootpage"
    for (name,) in query(sql):
        if name not in schema.STORED_TABLES:
            query(f"""DROP TABLE IF EXISTS main."{name.replace('"', '""')}" """)
    schema.create(query, schema.DERIVED)
    query("INSERT OR IGNORE INTO changed_titles SELECT id FROM titles WHERE NOT deleted")
    query("INSERT OR IGNORE INTO changed_keys SELECT DISTINCT title_key, 0 FROM copies")
    query("INSERT OR IGNORE INTO changed_libraries SELECT key FROM directory")


class Deriver:
    def __init__(self, query: Query, stamp: int, *, is_first: bool) -> None:
        """`stamp` identifies this load. If `is_first`, all titles are new, so no older page needs a new stamp."""
        self._query, self._stamp, self._is_first = query, stamp, is_first
        self._libraries, self._index = Register(query), Indexer(query)

    def run(self, progress: Callable[[int], Callable[[], object]]) -> None:
        """Updates the derived tables. `progress` is given the number of titles, and returns what to call after each."""
        query = self._query
        for key, leads_elsewhere in self._each("changed_keys", "key, leads_elsewhere", ""):
            self._follow_up(key, leads_elsewhere)
        changed = BitMap(title for (title,) in self._each("changed_titles", "id", 0))
        deleted = BitMap(
            title for (title,) in query("SELECT id FROM changed_titles JOIN titles USING (id) WHERE deleted")
        )
        if not self._is_first:
            self._index.remove(changed)
            for title in deleted:
                self._sow(self._forget(title), None)
        advance = progress(len(changed) - len(deleted))
        with closing(self._derived(changed - deleted)) as titles:
            for each in titles:
                before = None if self._is_first else self._forget(each.title)
                self._write(each)
                self._sow(before, each.outline)
                advance()
        for (number,) in self._each("changed_libraries", "key", ""):
            self._libraries.add_record(number)
        self._index.finish()
        self._libraries.finish()
        if not self._is_first:
            query(_TOUCHED, self._stamp)
            query(
                _STAMP, self._stamp, stored_records.as_json(TitleSets(query).having("library", self._libraries.changed))
            )

    def _each(self, table: str, columns: str, start: object) -> Iterator[tuple[Any, ...]]:
        first = columns.partition(",")[0]
        while rows := self._query(f"SELECT {columns} FROM {table} WHERE {first} > ? ORDER BY 1 LIMIT 1000", start):
            yield from rows
            start = rows[-1][0]

    def _follow_up(self, changed_key: str, leads_elsewhere: bool) -> None:
        """Marks as changed the titles that a key led to or leads to now. If it has no title, its copies must wait."""
        query = self._query
        for key in redirects.with_forwarded(query, [changed_key]) if leads_elsewhere else [changed_key]:
            title, last_key = redirects.follow(query, key)
            local = (
                redirects.follow(query, f"marc:{key}")[0]
                if IDN.fullmatch(key) and not (title and self._is_first)
                else None
            )
            for each in filter(None, (title, local)):  # a local number may look like an IDN
                query("INSERT OR IGNORE INTO changed_titles VALUES (?)", each)
            title = title or local
            if title:
                for lookalike in unqualified_keys([key]):
                    query("DELETE FROM waiting WHERE title_key = ?", lookalike)
            if not self._is_first:
                query("INSERT OR IGNORE INTO changed_titles SELECT title FROM claims WHERE key = ?", key)
                query("DELETE FROM waiting WHERE title_key = ?", key)
                if leads_elsewhere and not title:
                    query("INSERT OR IGNORE INTO seeds VALUES (?)", key)
            if not (title or redirects.holder(query, last_key)):
                query(_WAITING, key)

    def _derived(self, titles: BitMap) -> Generator[DerivedTitle, None, None]:
        """Derives the titles, in several processes if there are many, and yields them in the order of their numbers."""
        count = min(jobs.allowed(), _MOST_PROCESSES, len(titles) // _TITLES_PER_PROCESS)
        if count < 2:
            for batch in self._batches(titles):
                yield from [derived(job) for job in batch]
            return
        with closing(
            processes.results_of(packed_results, map(msgpack.encode, self._batches(titles)), count)
        ) as results:
            for packed in results:
                yield from RESULTS.decode(packed)

    def _batches(self, titles: BitMap) -> Iterator[list[TitleToDerive]]:
        batch, size = [], 0
        for title in titles:
            keys = redirects.claimed_keys(self._query, title)
            batch.append(TitleToDerive(title, keys, title_sources(self._query, title, keys)))
            size += sum(map(len, batch[-1].sources.records.values()))
            if size >= _BATCH_BYTES:
                yield batch
                batch, size = [], 0
        yield batch

    def _sow(self, before: packed_titles.Outline | None, now: packed_titles.Outline | None) -> None:
        """Adds a changed outline's keys and link keys to `seeds`, from which the pages to stamp anew are found."""
        if before == now or self._is_first:
            return
        for outline in filter(None, (before, now)):
            for key in (*outline.keys, *(key for link in outline.links for key in link.target.keys)):
                self._query("INSERT OR IGNORE INTO seeds VALUES (?)", key)

    def _forget(self, title: int) -> packed_titles.Outline | None:
        self._libraries.forget(title)
        rows = self._query("SELECT data FROM outlines WHERE id = ?", title)
        for table in ("serials", "outlines", "entries"):
            self._query(f"DELETE FROM {table} WHERE id = ?", title)
        self._query("DELETE FROM claims WHERE title = ?", title)
        self._query("DELETE FROM links WHERE source = ?", title)
        return packed_titles.OUTLINE.decode(rows[0][0]) if rows else None

    def _write(self, own: DerivedTitle) -> None:
        query, title, outline, entry = self._query, own.title, own.outline, own.entry
        page = outline.page = entry.page = give_page(query, title, outline.target)
        query("INSERT INTO serials VALUES (?, ?)", title, own.serial)
        query("INSERT INTO outlines VALUES (?, ?, ?, ?)", title, page, self._stamp, msgpack.encode(outline))
        query(
            "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)",
            *(title, own.initial, f"{own.order}\t{page}", digest_of(entry), entry.title, msgpack.encode(entry)),
        )
        for key in (*outline.keys, *(f"issn:{issn.upper()}" for issn in own.issns)):
            query("INSERT OR IGNORE INTO claims VALUES (?, ?)", key, title)
        for position, link in enumerate(outline.links):
            for key in link.target.keys:
                query("INSERT OR IGNORE INTO links VALUES (?, ?, ?, ?)", key, title, position, link.leads_on)
        self._libraries.note(own.libraries)
        self._index.add(title, own.indexed, own.initial)
