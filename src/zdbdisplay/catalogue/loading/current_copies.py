"""Keeps the table `copies` current."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from ...database import Query
from ...zdb.identifiers import IDN
from .. import redirects
from ..digests import digest_of
from ..schema import ALONE, WITH_TITLE
from .deliveries import TitleWithCopies
from .newer_version import Versions
from .versions import CopyVersion, TitleVersion, Version

_ABSENT = 0  # the digest of a copy that was deleted by its absence


class _CopyRow(NamedTuple):
    id: int
    key: str
    title_key: str
    deleted: bool
    came: str
    record: int
    changed: str
    digest: int


_SELECT = f"SELECT {', '.join(_CopyRow._fields)} FROM copies"


def _key(epn: str, title_key: str, otherwise: object) -> str:
    """The key of a copy. An EPN is unique anywhere; a running number or a position is so only within its title."""
    return epn if ":" in epn or IDN.fullmatch(epn) else f"{title_key}#{epn}" if epn else f"{title_key}##{otherwise}"


def _keys(title: TitleVersion, copies: list[CopyVersion]) -> list[str]:
    keys: list[str] = []
    seen = set()
    for position, copy in enumerate(copies):
        key = _key(copy.epn, title.keys[0], position)
        # Two undated copies under one number are two copies, and not two versions.
        keys.append(_key("", title.keys[0], position) if key in seen and not copy.version.changed else key)
        seen.add(key)
    return keys


class Copies:
    def __init__(self, query: Query, versions: Versions, counts: Counter[tuple[str, str]]) -> None:
        self._query, self._versions, self._counts = query, versions, counts

    def has(self, epn: str) -> bool:
        return self._known(epn) is not None

    def add_alone(self, copy: CopyVersion, title_key: str, stored: Callable[[], int]) -> bool:
        """Stores a copy that came without its title, if it is the newer version. False if nothing tells its title."""
        key = _key(copy.epn, title_key, f"{copy.version.digest:x}")
        known = self._known(key)
        if not (title_key or known or (copy.deleted and copy.epn)):
            return False
        if self._replaces(copy, known):
            self._write(key, known, copy, title_key or (known.title_key if known else ""), ALONE, stored(), 0)
        return True

    def add_with_title(
        self, title: TitleVersion, copies: list[CopyVersion], stored: Callable[[], int], *, is_latest: bool
    ) -> None:
        """Stores the copies that came with a title; `stored` gives the row of that delivery.

        If the title is not the latest version of its record, only later versions of known copies count.
        """
        unchanged, has_written = [], False
        for position, (key, copy) in enumerate(zip(_keys(title, copies), copies, strict=True)):
            known = self._known(key)
            if not is_latest:
                is_new = known is not None and "" < known.changed < copy.version.changed
            elif known and known.digest == _ABSENT:
                is_new = not copy.version.changed or copy.version.changed >= known.changed
            elif known and known.digest == copy.version.digest:
                is_new = known.title_key != title.keys[0]
                if not is_new:
                    unchanged.append((known, position))
            else:
                is_new = self._replaces(copy, known)
            if is_new:
                self._write(key, known, copy, title.keys[0], WITH_TITLE, stored(), position)
                has_written = True
        if has_written:
            for known, position in unchanged:
                self._move(known, stored(), position)

    def _move(self, known: _CopyRow, record: int, position: int) -> None:
        """Points an unchanged copy to a new record that has it too, so that the earlier record need not be kept."""
        self._query("INSERT OR IGNORE INTO released VALUES (?)", known.record)
        sql = "UPDATE copies SET came = ?, record = ?, position = ? WHERE id = ?"
        self._query(sql, WITH_TITLE, record, position, known.id)

    def remove_others(self, whole: TitleWithCopies, title_id: int) -> None:
        """Marks as deleted the stored copies that are absent from a complete delivery of their title."""
        title, copies = whole.title, whole.copies
        newest = max([title.version.changed, *(copy.version.changed for copy in copies)])
        delivered = set(_keys(title, copies))
        for title_key in redirects.with_forwarded(self._query, redirects.own_keys(self._query, title_id)):
            for row in self._query(f"{_SELECT} WHERE title_key = ? AND NOT deleted", title_key):
                known = _CopyRow(*row)
                is_later = "" < newest < known.changed and not self._versions.is_present
                if known.key in delivered or (known.came == ALONE and (whole.is_by_chance or is_later)):
                    continue
                if redirects.follow(self._query, title_key)[0] == title_id:
                    self._versions.supersede(Version(known.changed, known.digest))
                    absent = CopyVersion(Version("", _ABSENT), "", True)
                    self._write(known.key, known, absent, title_key, known.came, None, 0)

    def _known(self, key: str) -> _CopyRow | None:
        rows = self._query(f"{_SELECT} WHERE key = ?", key)
        return _CopyRow(*rows[0]) if rows else None

    def _replaces(self, copy: CopyVersion, known: _CopyRow | None) -> bool:
        return not known or self._versions.replaces(copy.version, Version(known.changed, known.digest))

    def _write(
        self,
        key: str,
        known: _CopyRow | None,
        copy: CopyVersion,
        title_key: str,
        came: str,
        record: int | None,
        position: int,
    ) -> None:
        query, was_there = self._query, known is not None and not known.deleted
        if was_there or not copy.deleted:
            self._counts["copies", "deleted" if copy.deleted else "changed" if was_there else "added"] += 1
        self._versions.history = digest_of(self._versions.history, key, copy.version.digest)
        changed = copy.version.changed or (known.changed if known else "")
        query(
            "INSERT OR REPLACE INTO copies VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            *(known and known.id, key, title_key, copy.deleted, came, record, position, changed, copy.version.digest),
        )
        query("INSERT OR IGNORE INTO changed_keys VALUES (?, 0)", title_key)
        if known:
            query("INSERT OR IGNORE INTO changed_keys VALUES (?, 0)", known.title_key)
            query("INSERT OR IGNORE INTO released SELECT ?1 WHERE ?1", known.record)
