"""Decides what is current, and writes that to the stored tables. docs/catalogue.md has the rules."""

from collections import Counter
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from ...database import Query
from ...pipeline.grouping import Group
from ...problems import Message, Position, Report, ignore
from ...readers.record import Envelope, Record
from ...zdb.identifiers import as_idn
from ...zdb.stamps import from_utc
from .. import redirects
from ..digests import digest_of
from .current_copies import Copies
from .deliveries import Delivery, LibraryVersion, LoneCopy, TitleWithCopies, delivery_of
from .newer_version import Versions
from .versions import CopyVersion, TitleVersion, Version


class _Title(NamedTuple):
    id: int
    idn: str | None
    deleted: bool
    record: int | None
    changed: str
    digest: int
    copies_changed: str
    copies_digest: int


class Merger:
    """Merges deliveries into the stored tables, and notes changes in the temporary tables `changed_…`, `released`."""

    def __init__(self, query: Query, *, is_fetched: bool = False) -> None:
        """Fetched records are current, and bring all their copies."""
        self.counts: Counter[tuple[str, str]] = Counter()
        self._query, self._is_fetched = query, is_fetched
        self._versions = Versions(query, is_present=is_fetched)
        self._copies = Copies(query, self._versions, self.counts)

    @property
    def history(self) -> int:
        """A digest of all versions that have become current."""
        return self._versions.history

    def add(self, delivery: Delivery, report: Report) -> int | None:
        """Merges one delivery. Returns the title's number if the delivery is a title record, else None."""
        stored = cache(lambda: self._store(delivery.data))  # only once something needs it
        match delivery.content:
            case TitleWithCopies() as title:
                return self._add_title(title, stored)
            case LoneCopy(copy, title_key):
                if not self._copies.add_alone(copy, title_key, stored):
                    report(delivery.position.problem("the holdings record names no title and follows none", "error"))
            case LibraryVersion(version, number):
                self._update_library(number, version, stored, "changed")
            case Envelope() as envelope:
                self._add_deletion(delivery.position, envelope, stored, report)
        return None

    def remove(self, title: int) -> None:
        """Deletes a title that its selection no longer has. The deletion is stored like one that was delivered."""
        envelope = Envelope("selection", redirects.own_keys(self._query, title)[0], deleted=True)
        group = Group("deleted", Record("marc", [], Position("<fetch>"), envelope=envelope), [])
        self.add(delivery_of(group, ignore), ignore)

    def _store(self, data: bytes) -> int:
        self._query("INSERT INTO records (data) VALUES (?)", data)
        return int(self._query("SELECT last_insert_rowid()")[0][0])

    def _add_title(self, delivered: TitleWithCopies, stored: Callable[[], int]) -> int:
        title, copies = delivered.title, delivered.copies
        known = self._update(title, stored)
        if (copies or self._is_fetched) and not title.deleted:
            is_latest = self._versions.replaces(
                delivered.set_version, Version(known.copies_changed, known.copies_digest), as_set=True
            )
            self._copies.add_with_title(title, copies, stored, is_latest=is_latest)
            if is_latest:
                is_older = bool(title.version.changed) and title.version.changed < known.changed
                if delivered.has_all_copies and not is_older:
                    self._copies.remove_others(delivered, known.id)
                self._query(
                    "UPDATE titles SET copies_changed = max(?, copies_changed), copies_digest = ? WHERE id = ?",
                    *delivered.set_version,
                    known.id,
                )
        return known.id

    def _update(self, title: TitleVersion, stored: Callable[[], int]) -> _Title:
        """Stores this version of the title if it replaces the stored one. Returns the title as it was before."""
        known = self._known(title)
        if self._versions.replaces(title.version, Version(known.changed, known.digest)):
            self._write_title(known, title, stored())
        return known

    def _known(self, title: TitleVersion) -> _Title:
        """Finds the stored title by any of its numbers, unless the IDNs differ. A new title is inserted as deleted."""
        for key in title.keys:
            for row in self._query(
                f"SELECT {', '.join(_Title._fields)} FROM numbers JOIN titles ON id = title WHERE key = ?", key
            ):
                known = _Title(*row)
                if not (known.idn and title.idn) or known.idn == title.idn:
                    return known
        self._query(
            """INSERT INTO titles (deleted, fetched, changed, digest, copies_changed, copies_digest)
            VALUES (1, ?, '', 0, '', 0)""",
            self._is_fetched,
        )
        return _Title(self._query("SELECT last_insert_rowid()")[0][0], None, True, None, "", 0, "", 0)

    def _write_title(self, known: _Title, title: TitleVersion, record: int) -> None:
        query = self._query
        if not (known.deleted and title.deleted):
            self.counts["titles", "deleted" if title.deleted else "added" if known.deleted else "changed"] += 1
        if known.record:
            query("INSERT OR IGNORE INTO released VALUES (?)", known.record)
            self._note_keys(known.id)
            if title.redirect or not (known.deleted and title.deleted):  # a second deletion does not undo a redirect
                query("DELETE FROM forwards WHERE title = ?", known.id)
        query(
            "UPDATE titles SET idn = ?, deleted = ?, record = ?, changed = ?, digest = ? WHERE id = ?",
            *(title.idn or known.idn, title.deleted, record),
            *(title.version.changed or known.changed, title.version.digest, known.id),
        )
        for key in title.keys:
            query("INSERT OR REPLACE INTO numbers VALUES (?, ?)", key, known.id)
        forwards = [(key, title.keys[0]) for key in title.other_keys if key not in title.keys]
        if title.redirect:
            forwards = [(key, title.redirect) for key in redirects.own_keys(query, known.id)]
        for key, target in forwards:
            query("INSERT OR IGNORE INTO forwards VALUES (?, ?, ?)", key, known.id, target)
        self._note_keys(known.id)
        query("INSERT OR IGNORE INTO changed_titles VALUES (?)", known.id)

    def _note_keys(self, title: int) -> None:
        self._query(
            """INSERT OR REPLACE INTO changed_keys SELECT key, 1 FROM numbers WHERE title = ?1
            UNION ALL SELECT key, 1 FROM forwards WHERE title = ?1""",
            title,
        )

    def _update_library(self, number: str, version: Version, stored: Callable[[], int], change: str) -> None:
        known = self._query("SELECT record, changed, digest FROM directory WHERE key = ?", number)
        record, changed, digest = known[0] if known else (None, "", 0)
        if self._versions.replaces(version, Version(changed, digest)):
            if known or change != "deleted":
                self.counts["libraries", change if known else "added"] += 1
            self._query("INSERT OR REPLACE INTO directory VALUES (?, ?, ?, ?)", number, stored(), *version)
            self._query("INSERT OR IGNORE INTO released SELECT ?1 WHERE ?1", record)
            self._query("INSERT OR IGNORE INTO changed_libraries VALUES (?)", number)

    def _add_deletion(self, position: Position, envelope: Envelope, stored: Callable[[], int], report: Report) -> None:
        """Applies a deletion that only an envelope reports. An EPN looks like an IDN, so the OAI set must say which."""
        number = envelope.identifier.rpartition("/")[2].rpartition(":")[2].upper()
        version = Version(from_utc(envelope.date), digest_of("deleted", envelope.identifier, envelope.date))
        if envelope.kind != "oai":
            key = envelope.identifier if envelope.kind == "selection" else f"hebis:{number}"
            self._update(TitleVersion(version, [key], None, deleted=True), stored)
            return
        source = f"{envelope.set} {envelope.identifier}"
        is_copy = "hold" in source or (not envelope.set and self._copies.has(number))
        if not as_idn(number) or (is_copy and "hold" not in source and redirects.holder(self._query, number)):
            message = Message("it is not clear what {0} deletes, so nothing is deleted", envelope.identifier)
            report(position.problem(message, "warning"))
        elif is_copy:
            self._copies.add_alone(CopyVersion(version, number, True), "", stored)
        elif "bib" in source:
            self._update_library(number, version, stored, "deleted")
        else:
            self._update(TitleVersion(version, [number], number, deleted=True), stored)
