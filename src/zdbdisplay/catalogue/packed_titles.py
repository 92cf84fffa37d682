"""The derived forms of a title, as MessagePack. They hold only data, since a catalogue may come from elsewhere."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from msgspec import Struct, msgpack
from msgspec.structs import replace

from ..description.model import Holding, Link, Note, Origin, Rows, Serial, Target
from ..facts.imprint import body_of, imprint_of
from ..facts.index_keys import index_keys
from ..facts.lifespan import answered
from ..facts.original_title import original_title
from ..facts.searchable import forms_of
from ..problems import Position
from ..zdb.field import Field
from ..zdb.relations import RelationName


class StoredSerial(Struct, array_like=True):
    title: str
    target: Target
    marked_title: str
    issns: tuple[str, ...]
    other_keys: tuple[str, ...]
    rows: Rows
    footnotes: tuple[Link | Note, ...]
    holdings: tuple[Holding, ...]
    position: Position
    translated: bool
    index_keys: dict[str, list[str]]


class OutlineLink(Struct, array_like=True):
    target: Target
    relation: RelationName
    inverse: RelationName
    leads_on: bool


class Outline(Struct, array_like=True):
    """What the pages of other titles may show of a title."""

    target: Target
    page: str
    keys: tuple[str, ...]  # all that lead to it
    links: list[OutlineLink]
    body: str
    place: str


class ListEntry(Struct, array_like=True):
    """What a list shows of a title."""

    title: str
    page: str
    creator: str
    years: str
    issn: str
    place: str
    forms: list[str]
    original: str  # the title in its own script


SERIAL = msgpack.Decoder(StoredSerial)
OUTLINE = msgpack.Decoder(Outline)
ENTRY = msgpack.Decoder(ListEntry)


def list_entry(serial: Serial) -> ListEntry:
    target = serial.target
    return ListEntry(
        serial.title,
        "",
        body_of(serial),
        target.years,
        target.issn,
        imprint_of(serial).place,
        forms_of(serial),
        original_title(serial),
    )


def stored(serial: Serial) -> StoredSerial:
    origin = serial.origin
    return StoredSerial(
        title=serial.title,
        target=serial.target,
        marked_title=serial.marked_title,
        issns=serial.issns,
        other_keys=serial.other_keys,
        rows=serial.rows,
        footnotes=serial.footnotes,
        holdings=tuple([replace(holding, answers=answers) for holding, answers in answered(serial)]),
        position=origin.position,
        translated=origin.translated,
        index_keys=index_keys(origin.fields),
    )


def restored(form: StoredSerial, load_fields: Callable[[], Sequence[Field]]) -> Serial:
    return Serial(
        idn=form.target.idn,
        zdb_id=form.target.zdb_id,
        title=form.title,
        target=form.target,
        marked_title=form.marked_title,
        issns=form.issns,
        other_keys=form.other_keys,
        rows=form.rows,
        footnotes=form.footnotes,
        holdings=form.holdings,
        origin=Origin(form.position, _LaterFields(load_fields), form.translated, form.index_keys),
    )


class _LaterFields(Sequence[Field]):
    """A title's fields, loaded on first use: only checks and the diagnostic format need them."""

    def __init__(self, load: Callable[[], Sequence[Field]]) -> None:
        self._load = load

    @cached_property
    def _fields(self) -> Sequence[Field]:
        return self._load()

    def __getitem__(self, index: Any) -> Any:
        return self._fields[index]

    def __len__(self) -> int:
        return len(self._fields)

    def __reduce__(self) -> tuple[type, tuple[Sequence[Field]]]:
        return list, (self._fields,)
