"""Stands between a serial and the templates: orders the rows, translates terms, and has each value worded."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ..model import Entry, Holding, Link, Note, Serial, Target
from ..wording import Wording
from .templates import Templates
from .urls import is_web_address

# The rows in the order of the display, with their labels.
ROWS = {
    "title": "Title",
    "persons": "Person",
    "bodies": "Corporate body",
    "edition": "Edition",
    "published": "Published",
    "numbering": "Numbering",
    "online": "Online access",
    "notes": "Notes",
    "history": "Earlier/later titles",
    "links": "Related titles",
    "numbers": "Standard numbers",
    "subjects": "Subjects",
    "extent": "Extent",
    "frequency": "Frequency",
    "languages": "Language",
    "countries": "Country",
    "zdb_id": "ZDB-ID",
    "idn": "IDN",
}

Resolved = Mapping[str, Target]
Item = Entry | Link | Note


class Value(NamedTuple):
    text: str
    script: str = ""  # of a text that is not in Latin script and has no partner
    original: str = ""
    original_script: str = ""


class Row(NamedTuple):
    key: str
    label: str
    values: list[Value]


class Copy(NamedTuple):
    """A `Holding` in words."""

    library: str
    isil: str
    sigel: str
    shelfmarks: list[str]
    locations: list[str]
    run: str
    gaps: str
    comments: list[str]
    interlibrary_loan: str
    urls: list[str]
    online: list[str]
    material: list[str]
    details: list[str]


class Presenter:
    """For one language, and for either text or HTML."""

    def __init__(
        self, templates: Templates, wording: Wording, arrow: str, link_url: Callable[[Target], str | None]
    ) -> None:
        self.templates, self.wording, self._arrow, self._link_url = templates, wording, arrow, link_url

    def url_of(self, target: Target) -> str | None:
        return target.url or (self._link_url(target) if target.keys else None)

    def render(self, name: str, **variables: Any) -> str:
        variables["_"], variables["lang"] = self.wording.__getitem__, self.wording.lang
        return self.templates.render(name, variables)

    def rows(self, serial: Serial, resolved: Resolved) -> list[Row]:
        wording, links = self.wording, serial.links
        items: dict[str, Any] = serial.rows._asdict()
        items["history"] = [link for link in links if link.relation.chronological]
        items["links"] = [link for link in links if not link.relation.chronological]
        items["languages"] = _named(serial.rows.languages, wording.language_name)
        items["countries"] = _named(serial.rows.countries, wording.country_name)
        items["subjects"] = self._by_kind(serial.rows.subjects)
        items["zdb_id"] = serial.zdb_id and [Entry(serial.zdb_id)]
        items["idn"] = serial.idn and [Entry(serial.idn)]
        return [
            Row(key, wording[label], [self.value(item, resolved) for item in items[key]])
            for key, label in ROWS.items()
            if items[key]
        ]

    def _by_kind(self, entries: tuple[Entry, ...]) -> list[Entry]:
        """Subjects are many and short, so those of one kind share a line."""
        texts: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        for entry in entries:
            for each in (entry, entry.twin) if entry.twin else (entry,):
                texts.setdefault((each.kind, each.remarks), []).append(f"{each.text} {self.wording[each.term]}".strip())
        return [Entry(" ; ".join(parts), kind, "", remarks) for (kind, remarks), parts in texts.items()]

    def value(self, item: Item, resolved: Resolved) -> Value:
        text = self._text(item, resolved)
        if item.twin is None:
            return Value(text, item.script)
        original = self._text(_completed(item.twin, item), resolved)
        return Value(text, item.script, original if original != text else "", item.twin.script)

    def _text(self, item: Item, resolved: Resolved) -> str:
        if isinstance(item, Entry):
            return self._entry(item)
        if isinstance(item, Note):
            return self.render(f"footnotes/{item.form}.jinja", field=item.field, text=item.text, details=item.details)
        return self._link(item, resolved)

    def _entry(self, entry: Entry) -> str:
        if not (entry.kind or entry.pretext or entry.remarks or entry.url or entry.term or "://" in entry.text):
            return entry.text
        wording = self.wording
        return self.render(
            "value.jinja",
            label=entry.pretext or wording[entry.kind],
            text=f"{entry.text} {wording[entry.term]}".strip(),
            remarks=[wording[remark] for remark in entry.remarks],
            url=entry.url if is_web_address(entry.url) else None,
        )

    def _link(self, link: Link, resolved: Resolved) -> str:
        if link.form == "braces":
            return self.render("footnotes/braces.jinja", field=link.field, parts=link.braces, arrow=self._arrow)
        target = completed_target(link, resolved)
        material, comma, rest = link.note.partition(",")
        return self.render(
            f"footnotes/{link.form}.jinja",
            field=link.field,
            label=self.wording[link.label] if link.label_is_term else link.label,
            arrow=self._arrow if link.relation.arrow else "",
            title=self.linked_title(target),
            url=self.url_of(target),
            issn=target.issn,
            note=self.wording[material] + comma + rest if material.endswith("-Ausgabe") else link.note,
            edition=link.edition,
            places=link.places,
            publisher=link.publisher,
            date=link.date,
            extent=link.extent,
        )

    def linked_title(self, target: Target) -> str:
        return self.render(
            "footnotes/linked_title.jinja",
            creator=target.creator,
            title=target.title,
            idn=target.idn,
            zdb_id=target.zdb_id,
            local_id=target.local_id,
        )

    def copy(self, holding: Holding) -> Copy:
        return Copy(
            holding.library,
            holding.isil,
            holding.sigel,
            list(holding.shelfmarks),
            list(holding.locations),
            holding.run,
            holding.gaps,
            list(holding.comments),
            self.wording[holding.loan],
            [entry.url for entry in holding.addresses],
            [self._entry(entry) for entry in holding.addresses],
            [self.wording[term] for term in holding.material],
            [self._entry(entry) for entry in holding.details],
        )


def completed_target(link: Link, resolved: Resolved) -> Target:
    """The link's own expansion, else what the resolver knows."""
    target = link.target
    if target.title or not target.keys or not (found := resolved.get(target.keys[0])):
        return target
    return found._replace(
        idn=target.idn or found.idn, zdb_id=target.zdb_id or found.zdb_id, local_id=target.local_id or found.local_id
    )


def _named(entries: tuple[Entry, ...], name: Callable[[str], str]) -> list[Entry]:
    return list(dict.fromkeys([Entry(name(entry.text), entry.kind) for entry in entries]))


def _completed(twin: Item, partner: Item) -> Item:
    """A twin that was entered without a label, or without a title, has its partner's."""
    if isinstance(twin, Link) and isinstance(partner, Link) and "braces" not in (twin.form, partner.form):
        if twin.label_is_term:
            twin = twin._replace(form=partner.form, label=partner.label, label_is_term=partner.label_is_term)
        if not twin.target.title:
            twin = twin._replace(target=partner.target)
    return twin
