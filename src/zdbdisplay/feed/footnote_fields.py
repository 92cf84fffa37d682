"""The footnotes of a serial as MARC fields."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..description.model import Entry, Link, Note, Serial
from ..dialects.marc.footnote_mark import NOTE_INDICATORS, SOURCE
from ..display.language.labels import ROWS
from ..display.parts import Parts, row_keys
from ..display.presenter import Presenter, completed_twin
from ..display.resolvers import Resolved, completed_target, read_alike
from ..zdb.field import Field, pack
from ..zdb.text import printable

FOOTNOTE_PARTS = ("footnotes", "notes", "history", "links")


class _Shown(NamedTuple):
    field: str  # the PICA3 tag
    text: str
    title: str = ""
    url: str = ""


def footnote_fields(serial: Serial, resolved: Resolved, presenter: Presenter, parts: Parts, tag: str) -> list[Field]:
    """In the order of the rows. A footnote that a library's template leaves empty gets no field."""
    fields = []
    for key in row_keys(parts):
        for shown in _shown(getattr(serial.rows, key), resolved, presenter):
            if tag.startswith("5"):
                indicators, subfields = NOTE_INDICATORS, {"a": shown.text}
            else:
                indicators = "  "
                subfields = {
                    "a": shown.text,
                    "b": presenter.wording[ROWS[key]],
                    "t": shown.title if shown.title in shown.text else "",
                    "u": shown.url,
                    "f": shown.field,
                    "l": presenter.lang,
                    "2": SOURCE,
                }
            content = pack((code, printable(value)) for code, value in subfields.items())
            fields.append(Field(tag, content, indicators=indicators))
    return fields


def _shown(items: Sequence[Entry | Link | Note], resolved: Resolved, presenter: Presenter) -> Iterator[_Shown]:
    """The footnotes among the values of a row. A twin in the original script follows its partner."""
    links = [item for item in items if isinstance(item, Link)]
    alike = {id(link) for link, is_alike in zip(links, read_alike(links, resolved), strict=True) if is_alike}
    for item in items:
        if isinstance(item, Entry):
            continue
        with_years = id(item) in alike
        value = presenter.value(item, resolved, with_years=with_years)
        twin = item.twin and completed_twin(item.twin, item)
        for each, text in ((item, value.text), (twin, value.original)):
            if text and isinstance(each, Link):
                target = completed_target(each, resolved)
                title = presenter.title_of(each, target, with_years=with_years)
                yield _Shown(item.field, text, title, (title and presenter.url_of(target, each)) or "")
            elif text:
                yield _Shown(item.field, text)
