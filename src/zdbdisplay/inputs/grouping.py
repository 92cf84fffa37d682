"""Gathers the records that describe one title."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..dialects import kind_of
from ..problems import Report
from ..readers import limits
from ..readers.record import Record

# A title record, and the MARC holdings records that belong to it.
Group = list[Record]


def titles(records: Iterable[Record], skipped: Counter[str], report: Report) -> Iterator[Group]:
    """Each title with its holdings records. Records of other kinds are counted in `skipped`."""
    group: Group = []
    size = 0
    for record in records:
        kind = kind_of(record)
        if kind == "holdings":
            size += len(record.fields)
            if not group or not _belongs(record, group):
                report(record.position.problem("the holdings record does not follow its title and is skipped", "error"))
            elif size <= limits.RECORD_FIELDS:
                group.append(record)
            else:
                report(
                    record.position.problem(
                        f"with its holdings {limits.TOO_MANY_FIELDS}; the rest are skipped", "error"
                    )
                )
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


def _belongs(holdings: Record, group: Group) -> bool:
    """By 004, else by position. After an unreadable record the position says nothing: that may have been a title."""
    if number := holdings.content("004").strip():
        return number == group[0].content("001").strip()
    return holdings.position.number == group[-1].position.number + 1
