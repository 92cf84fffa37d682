"""Which of two versions is current."""

from ...database import Query
from ..digests import digest_of
from .versions import Version


class Versions:
    def __init__(self, query: Query, *, is_present: bool) -> None:
        self.is_present = is_present  # the new versions are known to be the present ones
        self.history = 0
        self._query = query

    def replaces(self, new: Version, old: Version, *, as_set: bool = False) -> bool:
        """Whether `new` replaces `old`. The later date wins; with equal dates or none, the later input does.

        A version replaced by one of the same date does not come back, unless it is known to be the present one.
        The present set of a title's copies always counts, since single ones may have changed since it last came.
        """
        if new.changed and new.changed < old.changed:
            return False
        if new.digest == old.digest:
            return as_set and self.is_present
        if new.changed and new.changed == old.changed and not self.is_present and self._has_lost(new):
            return False
        if new.changed in ("", old.changed):
            self.supersede(old)
        self.history = digest_of(self.history, new.digest)
        return True

    def supersede(self, version: Version) -> None:
        if version.changed:
            self._query("INSERT OR IGNORE INTO superseded VALUES (?)", version.digest)

    def _has_lost(self, version: Version) -> bool:
        return bool(self._query("SELECT 1 FROM superseded WHERE digest = ?", version.digest))
