"""Gives each serial of a MARC file its footnotes."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from ..description.model import Serial, Target
from ..dialects.marc import crosswalk, record_numbers
from ..dialects.marc.footnote_mark import without_ours
from ..dialects.recognition import UNIMARC_TAGS, is_unimarc
from ..display.composer import Composer
from ..display.parts import Parts
from ..given_files.number_index import NumberIndex
from ..pipeline.grouping import Group
from ..pipeline.reading import to_serial
from ..problems import Message, Report, ignore
from ..readers.record import Record
from ..zdb.field import Field
from .footnote_fields import footnote_fields
from .marc_file import MarcFile, OtherTags

_BUT_FOOTNOTES = OtherTags({*record_numbers.TAGS, *crosswalk.FOOTNOTE_TAGS, *UNIMARC_TAGS})
_BUT_NAMES = OtherTags({*record_numbers.TAGS, *crosswalk.NAMING_TAGS})
_TOO_LONG = Message("with its footnotes the record would be too long for ISO 2709; it is left as it is")


class TitlesOfFeed:
    """A resolver that reads a linked title from the feed when a link asks for it."""

    def __init__(self, file: MarcFile, numbers: NumberIndex) -> None:
        self._file, self._numbers = file, numbers
        self._title = lru_cache(1000)(self._read)

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        found = {key: self._numbers.find([key]) for key in keys}
        return {key: title for key, record in found.items() if record and (title := self._title(record.position))}

    def _read(self, position: int) -> Target | None:
        record = self._file.title(position, _BUT_NAMES, ignore)[1]
        return serial.target if record and (serial := _described(record)) else None


def _described(record: Record, without: Container[str] = ()) -> Serial | None:
    fields = [field for field in without_ours(record.fields) if field.tag not in without]
    return to_serial(Group("title", Record("marc", fields, record.position), []), ignore)


@dataclass
class Enrichment:
    """One run. It has a composer of text for each language."""

    file: MarcFile
    composers: Sequence[Composer]
    parts: Parts
    tag: str
    report: Report
    footnotes: int = 0  # counted in one language

    def chunks(self, step: Callable[[], object]) -> Iterator[bytes]:
        """The whole feed. What lies between the serials is copied unread."""
        position = 0
        for serial in self.file.serials:
            yield from self.file.chunks(position, self.file.offset(serial))
            piece, record = self.file.title(serial, _BUT_FOOTNOTES, self.report)
            yield self._enriched(piece, record) if record else piece
            position = self.file.offset(serial) + len(piece)
            step()
        yield from self.file.chunks(position)

    def _enriched(self, piece: bytes, record: Record) -> bytes:
        if is_unimarc(record):
            self.report(record.position.problem(Message("the record is UNIMARC, which is not read"), "error"))
            return piece
        fields = self._fields(record)
        written = self.file.serialisation.with_fields(piece, fields, self.file.encoding_of(piece, record))
        if written is None:
            self.report(record.position.problem(_TOO_LONG, "warning"))
            return piece
        self.footnotes += len(fields) // len(self.composers)
        return written

    def _fields(self, record: Record) -> list[Field]:
        has_footnotes = any(map(crosswalk.may_be_footnote, record.fields))
        if not (has_footnotes and (serial := _described(record, without=UNIMARC_TAGS))):
            return []
        resolved = self.composers[0].resolved(serial)
        if home := self.composers[0].options.home:
            home.count(serial)
        return [
            field
            for composer in self.composers
            for field in footnote_fields(serial, resolved, composer.presenter, self.parts, self.tag)
        ]
