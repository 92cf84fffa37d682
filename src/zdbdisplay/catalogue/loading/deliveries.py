"""What the records of an input deliver. It needs no database, so another process can read ahead."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ... import dialects
from ...pipeline.grouping import Group, title_number
from ...problems import Position, Problem, Report
from ...readers.record import Envelope, Record
from ...zdb import tags
from ...zdb.field import Field
from ...zdb.identifiers import as_idn
from ...zdb.stamps import read_stamp
from .. import stored_records
from ..digests import digest_of
from .versions import CopyVersion, TitleVersion, Version, copy_version, fields_digest, title_version

_UNKNOWN_RECORD = 1 << 62


class TitleWithCopies(NamedTuple):
    title: TitleVersion
    copies: list[CopyVersion]
    set_version: Version  # of the copies together
    has_all_copies: bool
    is_by_chance: bool  # holdings records with 004 may just happen to follow their title, as where files were joined


class LoneCopy(NamedTuple):
    copy: CopyVersion
    title_key: str


class LibraryVersion(NamedTuple):
    version: Version
    number: str


Content = TitleWithCopies | LoneCopy | LibraryVersion | Envelope  # an envelope tells of a deletion


class Delivery(NamedTuple):
    position: Position
    data: bytes  # for the table `records`
    content: Content | None


def deliveries(read: Callable[[Report], Iterable[Group]], report: Report) -> Iterator[Delivery]:
    last_errors: dict[str, int] = {}

    def note(problem: Problem) -> None:
        if problem.severity == "error":
            last_errors[problem.file] = max(problem.record or _UNKNOWN_RECORD, last_errors.get(problem.file, 0))
        report(problem)

    for group in read(note):
        # An error in the group or next to it may have cost it a copy.
        first = min(each.position.number for each in (group.record, *group.holdings))
        is_whole = last_errors.get(group.record.position.file, -1) < first - bool(group.record.collection)
        yield delivery_of(group, report, is_whole=is_whole)


def delivery_of(group: Group, report: Report, *, is_whole: bool = True) -> Delivery:
    content: Content | None = None
    if group.record.envelope and group.record.envelope.deleted:
        content = group.record.envelope
    elif group.kind == "holdings":
        title_key, fields = dialects.translate_holdings(group.record)
        content = LoneCopy(copy_version(fields), stored_records.without_surrogates(title_key))
    elif group.kind == "library":
        content = _library(group.record)
    elif parts := stored_records.parts(group, report):
        content = _title(group, parts[0].fields, list(map(copy_version, parts[1])), is_whole=is_whole)
    return Delivery(group.record.position, stored_records.encode(group), content)


def _title(group: Group, fields: list[Field], copies: list[CopyVersion], *, is_whole: bool) -> TitleWithCopies:
    title = title_version(fields, deleted=group.kind == "deleted")
    is_list_of_changes = bool(group.holdings) and any(copy.deleted for copy in copies)
    is_by_number = all(title_number(each) and not each.collection for each in group.holdings)
    return TitleWithCopies(
        title,
        copies,
        set_version=Version(title.version.changed, digest_of(title.version, is_whole, *copies)),
        has_all_copies=is_whole and not is_list_of_changes,
        is_by_chance=bool(group.holdings) and is_by_number,
    )


def _library(record: Record) -> LibraryVersion:
    stamps = [read_stamp(field) for field in record.fields if field.tag == tags.TITLE_CHANGED]
    version = Version(max(stamps, default=""), fields_digest(record.fields))
    return LibraryVersion(version, as_idn(record.content("003@")[2:]) or f"text:{version.digest:x}")
