"""The function that reads each shape of field that the field table names."""

from collections.abc import Callable, Sequence

from ...zdb.field import Field
from ..model import Entry, Link, Note
from . import entries
from .links import read_link

Shape = Callable[[Field, str], Sequence[Entry | Note | Link]]

READERS: dict[str, Shape] = {
    "text": entries.text,
    "title_statement": entries.title_statement,
    "other_title": entries.other_title,
    "work_title": entries.work_title,
    "series": entries.series,
    "person": entries.person,
    "body": entries.body,
    "edition": entries.edition,
    "imprint": entries.imprint,
    "address": entries.address,
    "index_note": entries.index_note,
    "secondary_edition": entries.secondary_edition,
    "reproduction": entries.reproduction,
    "preservation": entries.preservation,
    "price": entries.price,
    "number": entries.number,
    "issn": entries.issn,
    "authorised_issn": entries.authorised_issn,
    "heading": entries.heading,
    "old_heading": entries.old_heading,
    "content_form": entries.content_form,
    "subject_groups": entries.subject_groups,
    "ddc_notation": entries.ddc_notation,
    "notation": entries.notation,
    "frequency": entries.frequency,
    "languages": entries.languages,
    "link": read_link,
}
