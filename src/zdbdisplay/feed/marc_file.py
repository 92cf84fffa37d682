"""A file of MARC records, read once for their places and numbers, and then at any record."""

import codecs
from array import array
from collections import Counter
from collections.abc import Callable, Container, Iterator
from typing import IO

from ..dialects import kind_of
from ..dialects.marc import record_numbers
from ..dialects.marc.fields.control_fields import is_serial
from ..given_files.number_index import NumberedRecord
from ..problems import Message, Problem, Report, StorageError
from ..readers import limits, streams
from ..readers.detect import detect, foreign_kind
from ..readers.record import Record
from ..readers.source import Source, has_utf8_letters, utf8_with_byte_marks
from ..readers.xml.elements import declared_encoding
from .serialisations import SERIALISATIONS

_SAMPLE = 100  # records, by which the encoding of a file is judged
_NO_MARC = Message(
    "holds no MARC 21 in ISO 2709, MARCXML, MARC-in-JSON or MARCMaker; "
    "for other records, `render --to json` gives the footnotes"
)


class OtherTags:
    """All tags but these, for a reader to pass over."""

    def __init__(self, tags: set[str]) -> None:
        self._tags = tags

    def __contains__(self, tag: object) -> bool:
        return tag not in self._tags and tag != ""  # in XML, the leader has none


class MarcFile:
    """After `survey`, each title that could be read is known by its position among these."""

    def __init__(self, file: IO[bytes], name: str, encoding: str | None) -> None:
        self._file, self._problems = file, list[Problem]()
        self._source = source = Source(file, name, encoding, self._problems.append, as_it_is=True)
        if kind := foreign_kind(source.head):
            raise StorageError(Problem(Message("the file is {0}", kind), file=name))
        if (found := detect(source.head.removeprefix(codecs.BOM_UTF8)) or "") not in SERIALISATIONS:
            raise StorageError(Problem(_NO_MARC, file=name))
        source.declared_encoding = declared_encoding(source.head) if found == "xml" else None
        self.serialisation = SERIALISATIONS[found]
        self.records = 0  # of all kinds, readable or not
        self.serials = array("q")  # their positions
        self._places = array("q")  # four numbers for each title: its offset, size, line and number in the file
        # The encodings of the records that are not plain ASCII, by whether they claim to be in Unicode.
        self._encodings = {claim: Counter[str | None]() for claim in (True, False)}

    def survey(self, id_field: str, report: Report, step: Callable[[], object]) -> Iterator[NumberedRecord]:
        """Goes through the file, and yields the numbers of each title."""
        unwanted, has_marc = OtherTags({*record_numbers.TAGS, id_field[:3]}), False
        has_numbers = id_field == "001"  # only a field that was asked for may be a mistake
        for offset, line, piece in self._pieces(report):
            record = self._read(piece, line, unwanted, report)
            has_marc = has_marc or record is not None
            step()
            if record is None or kind_of(record) != "title":
                continue
            leader, position = record.content("LDR"), len(self._places) // 4
            self._places.extend((offset, len(piece), line, self._source.number))
            if is_serial(leader):
                self.serials.append(position)
            is_unicode = self._claims_unicode(leader)
            if self._encodings[is_unicode].total() < _SAMPLE and not piece.isascii():
                self._encodings[is_unicode][_encoding(piece, is_unicode)] += 1
            own_number = record_numbers.own_number(record, id_field)
            has_numbers = has_numbers or bool(own_number)
            yield NumberedRecord(record_numbers.keys_of(record), own_number, position)
        self.records = self._source.number
        if not has_marc:
            raise StorageError(Problem(_NO_MARC, file=self._source.name))
        if not has_numbers:
            report(Problem(Message("no record has a number in {0}", id_field), "warning", self._source.name))

    def _pieces(self, report: Report) -> Iterator[tuple[int, int, bytes]]:
        """Each with its offset and line."""
        source, waiting = self._source, b""
        for line, piece in source.pieces(self.serialisation.end):
            if piece is None or len(waiting) > limits.RECORD_SIZE:
                source.number, waiting = source.number + 1, b""
                report(source.position(line).problem(limits.RECORD_TOO_LARGE, "error"))
            elif self.serialisation.is_cut_short(waiting + piece):
                waiting += piece
            else:
                yield source.offset - len(waiting), line - waiting.count(b"\n"), waiting + piece
                waiting = b""

    def _read(self, piece: bytes, line: int, unwanted: Container[str], report: Report) -> Record | None:
        """None if the piece has no MARC record, or one with an error."""
        source, errors = self._source, self._source.errors
        source.unwanted = lambda syntax: unwanted
        record = next(self.serialisation.read(source, piece, line), None)
        while self._problems:
            report(self._problems.pop(0))
        return record if record and record.syntax == "marc" and source.errors == errors else None

    def offset(self, position: int) -> int:
        return self._places[4 * position]

    def chunks(self, start: int, end: int | None = None) -> Iterator[bytes]:
        """The bytes from `start` to `end`, or to the end of the file."""
        self._file.seek(start)
        while chunk := self._file.read(streams.CHUNK if end is None else min(streams.CHUNK, end - self._file.tell())):
            yield chunk

    def title(self, position: int, unwanted: Container[str], report: Report) -> tuple[bytes, Record | None]:
        """The bytes of a title, and its record without the unwanted fields."""
        offset, size, line, number = self._places[4 * position : 4 * position + 4]
        self._file.seek(offset)
        piece = self._file.read(size)
        self._source.offset, self._source.number = offset, number - 1
        return piece, self._read(piece, line, unwanted, report)

    def encoding_of(self, piece: bytes, record: Record) -> str | None:
        """That in which fields are to be added; None for MARC-8. A record in plain ASCII follows the others."""
        if named := self._source.encoding or self._source.declared_encoding:
            return named
        is_unicode = self._claims_unicode(record.content("LDR"))
        if piece.isascii() and b"\x1b" not in piece and (others := self._encodings[is_unicode]):
            return others.most_common(1)[0][0]
        return _encoding(piece, is_unicode)

    def _claims_unicode(self, leader: str) -> bool:
        return leader[9:10] == "a" or not self.serialisation.may_be_marc8


def _encoding(piece: bytes, claims_unicode: bool) -> str | None:
    """As the readers take it: many leaders claim MARC-8 for UTF-8, and what only claims Unicode is Windows-1252."""
    if claims_unicode:
        return "utf-8" if utf8_with_byte_marks(piece) or has_utf8_letters(piece) else "cp1252"
    return "utf-8" if not piece.isascii() and b"\x1b" not in piece and utf8_with_byte_marks(piece) else None
