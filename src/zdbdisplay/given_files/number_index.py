"""Which of the given records has which number. The index lies in a temporary file, so any feed fits in memory."""

import re
import sqlite3
import weakref
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..description.describe import other_keys, own_numbers
from ..description.model import Target, own_number
from ..dialects import translate
from ..dialects.marc import record_numbers
from ..pipeline.reading import Input
from ..problems import Message, Problem, StorageError, ignore
from ..zdb.field import Field, by_tag

_OCLC_PREFIX = re.compile("^OCOLC:[A-Z]*0*")  # `(OCoLC)ocm00012345` is `(OCoLC)12345`


class NumberedRecord(NamedTuple):
    keys: Sequence[str]
    own_number: str  # empty if it has none
    position: int = 0  # whatever leads the caller back to the record


class NumberIndex:
    def __init__(self, records: Iterable[NumberedRecord]) -> None:
        self._database = sqlite3.connect("", check_same_thread=False)  # a file that goes with the connection
        self._holders = lru_cache(100)(self._look_up)  # a link asks several times
        rows = ((key, own, position) for keys, own, position in records for key in set(map(_comparable, keys)))
        weakref.finalize(self, self._database.close)  # also if reading the records fails
        try:
            self._database.execute("CREATE TABLE numbers (key TEXT, own TEXT, position INTEGER)")
            self._database.executemany("INSERT INTO numbers VALUES (?, ?, ?)", rows)
            self._database.execute("CREATE INDEX by_key ON numbers (key, own)")
        except sqlite3.OperationalError as error:
            raise StorageError(Problem(Message("a temporary file cannot be written: {0}", error))) from None

    def find(self, keys: Sequence[str]) -> NumberedRecord | None:
        """The one record that these numbers lead to. A number that two records have leads to neither."""
        found = {holders[0] for key in keys if len(holders := self._holders(key)) == 1}
        return NumberedRecord(keys, *min(found)) if len({own for own, _ in found}) == 1 else None

    def _look_up(self, key: str) -> list[tuple[str, int]]:
        """Up to two of the records that have this number. The same record may stand in the files twice."""
        query = "SELECT own, position FROM numbers WHERE key = ? GROUP BY own LIMIT 2"
        return self._database.execute(query, (_comparable(key),)).fetchall()

    def own_number(self, keys: Sequence[str]) -> str | None:
        record = self.find(keys)
        return (record and record.own_number) or None

    def close(self) -> None:
        self._database.close()


def _comparable(key: str) -> str:
    """Catalogues differ in letter case, in the blanks of an LCCN and in the prefix of OCLC's numbers."""
    key = key.upper().replace(" ", "")
    return _OCLC_PREFIX.sub("OCOLC:", key) if key.startswith("OCOLC") else key


def numbered_records(inputs: Iterable[Input]) -> Iterator[NumberedRecord]:
    """Those of these files. Nothing else of a record is described."""
    for each in inputs:
        for record in (group.record for group in each.groups(ignore, whole=True) if group.kind == "title"):
            if record.syntax == "marc":
                own = record_numbers.own_number(record, each.id_field or "001")
                yield NumberedRecord(record_numbers.keys_of(record), own)
            elif translation := translate(record, [], ignore):
                tags = by_tag(translation.fields)
                idn, zdb_id, local_id = own_numbers(*(tags.get(tag, [Field("")])[0] for tag in ("003@", "006Z")))
                title = Target(idn=idn, zdb_id=zdb_id, local_id=local_id)
                yield NumberedRecord([*title.keys, *other_keys(tags)], own_number(title) or "")
