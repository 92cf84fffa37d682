"""For each serialisation that `enrich` writes: where a record ends, and how our fields get into its bytes."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...readers.marc.iso2709 import END, read_piece
from ...readers.record import Record
from ...readers.source import Source
from ...zdb.field import Field
from . import iso2709, marc_json, marcmaker, marcxml


class Serialisation(NamedTuple):
    end: re.Pattern[bytes]  # cuts the file into pieces of at most one record
    read: Callable[[Source, bytes, int], Iterator[Record]]  # the record of a piece, which starts on that line
    # The piece with these fields in place of ours, or None if they do not fit. Without an encoding, they are written
    # in MARC-8 or with the serialisation's own escapes.
    with_fields: Callable[[bytes, list[Field], str | None], bytes | None]
    may_be_marc8: bool = False
    is_cut_short: Callable[[bytes], bool] = lambda piece: False  # whether the end was found inside a comment


SERIALISATIONS = {
    "iso2709": Serialisation(END, read_piece, iso2709.with_fields, may_be_marc8=True),
    "marcmaker": Serialisation(marcmaker.END, marcmaker.read, marcmaker.with_fields, may_be_marc8=True),
    "xml": Serialisation(marcxml.END, marcxml.read, marcxml.with_fields, is_cut_short=marcxml.ends_in_a_comment),
    "json": Serialisation(marc_json.END, marc_json.read, marc_json.with_fields),
}
