"""Records to serials.

PICA3, K10plus and MARC are each translated into ZDB PICA+. So one builder makes the `Serial`, and one set of checks
and one diagnostic format serve all of them.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..model import Serial
from ..problems import Report
from ..readers import limits
from ..readers.record import Record
from . import k10plus
from .cleaning import clean
from .fields import BY_PLUS
from .zdb import build

# A third of a real record's fields, which no dialect looks at.
_UNUSED_PICA = "001@ 001A 001B 001D 001U 001X 006D 006U 007I 042@ 047A 047B 070A 201B 201U"
_UNUSED_MARC = "005 015 040 042 085 090 336 337 338 363 591 689 850 889 925 930 933"
UNUSED_TAGS = {*_UNUSED_PICA.split(), *_UNUSED_MARC.split()}

# A title record, and the MARC holdings records that belong to it.
Group = list[Record]


def titles(records: Iterable[Record], skipped: Counter[str], report: Report) -> Iterator[Group]:
    """Each title with its holdings records. Records of other kinds are counted in `skipped`."""
    group: Group = []
    size = 0
    for record in records:
        kind = _kind(record)
        if kind == "holdings":
            size += len(record.fields)
            if not group or not _belongs(record, group):
                report(record.problem("the holdings record does not follow its title and is skipped", "error"))
            elif size <= limits.RECORD_FIELDS:
                group.append(record)
            else:
                report(record.problem(f"with its holdings {limits.TOO_MANY_FIELDS}; the rest are skipped", "error"))
                yield group
                group = []
            continue
        if group:
            yield group
            group = []
        if kind != "title":
            skipped[kind] += 1
        elif record.syntax == "marc":
            group, size = [record], len(record.fields)
        else:
            yield [record]
    if group:
        yield group


def _first(record: Record, tag: str) -> str:
    for field in record.fields:
        if field.tag == tag:
            return field.content
    return ""


def _kind(record: Record) -> str:
    if record.syntax == "pica+":
        return "authority" if _first(record, "002@")[2:3] == "T" else "title"
    if record.syntax == "pica3":
        return "authority" if (_first(record, "005") or _first(record, "0500")).startswith("T") else "title"
    leader = _first(record, "LDR")
    if leader[5:6] == "d":
        return "deleted"
    return {"z": "authority", "w": "authority", **dict.fromkeys("uvxy", "holdings")}.get(leader[6:7], "title")


def _belongs(holdings: Record, group: Group) -> bool:
    """By 004, else by position. After an unreadable record the position says nothing: that may have been a title."""
    if number := _first(holdings, "004").strip():
        return number == _first(group[0], "001").strip()
    return holdings.number == group[-1].number + 1


def to_serial(group: Group, report: Report) -> Serial | None:
    record = group[0]
    dialect = ""
    if record.syntax == "marc":
        from . import marc, marc_holdings

        dialect, fields = "marc", marc.translate(record)
        fields += [field for holdings in group[1:] for field in marc_holdings.translate_record(holdings)]
    else:
        fields = record.fields
        if record.syntax == "pica3":
            from . import pica3

            fields = list(pica3.translate(record, report))
            if not any(field.tag in BY_PLUS for field in fields):
                report(record.problem("none of these lines is a field that a title has; they are skipped", "warning"))
                return None
        if k10plus.recognise(fields):
            dialect, fields = "k10plus", list(k10plus.translate(fields))
    clean(fields)
    return build(Record("pica+", fields, record.file, record.number, record.line, dialect))
