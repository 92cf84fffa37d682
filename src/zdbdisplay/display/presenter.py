"""Stands between a serial and the templates: orders the rows, translates terms, and has each value worded."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ..model import Entry, Holding, Link, Note, Rows, Serial, Target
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

_SUBJECT_KINDS = ("Subject group", "DDC", "Subject headings", "Form", "Special collection", "Classification")
_CODED_ROWS = ("frequency", "languages", "countries")

Resolved = Mapping[str, Target]
Item = Entry | Link | Note


@dataclass(slots=True)
class Value:
    label: str  # says what the text is, where the row's label does not
    text: str
    script: str = ""  # of a text that is not in Latin script and has no partner
    original: str = ""
    original_script: str = ""


@dataclass(slots=True)
class Row:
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
        self._row_labels = [(key, wording[label]) for key, label in ROWS.items()]
        self._coded = lru_cache(1000)(self._word_codes)  # a few combinations of codes cover nearly all titles

    def url_of(self, target: Target) -> str | None:
        return target.url or (self._link_url(target) if target.keys else None)

    def render(self, name: str, **variables: Any) -> str:
        variables["_"], variables["lang"] = self.wording.__getitem__, self.wording.lang
        return self.templates.render(name, variables)

    def rows(self, serial: Serial, resolved: Resolved) -> list[Row]:
        values: dict[str, list[Value]] = {}
        for key, items in zip(Rows._fields, serial.rows, strict=True):
            if not items:
                continue
            if key in _CODED_ROWS:
                values[key] = self._coded(key, items)
            else:
                values[key] = (
                    self._by_kind(items) if key == "subjects" else [self.value(each, resolved) for each in items]
                )
        for link in serial.links:
            values.setdefault("history" if link.relation.chronological else "links", []).append(
                self.value(link, resolved)
            )
        if serial.zdb_id:
            values["zdb_id"] = [Value("", serial.zdb_id)]
        if serial.idn:
            values["idn"] = [Value("", serial.idn)]
        return [Row(key, label, values[key]) for key, label in self._row_labels if key in values]

    def _word_codes(self, key: str, entries: tuple[Entry, ...]) -> list[Value]:
        wording = self.wording
        name = {"languages": wording.language_name, "countries": wording.country_name}.get(key, wording.__getitem__)
        return [
            Value(*each)
            for each in dict.fromkeys((wording[entry.kind], name(entry.text or entry.term)) for entry in entries)
        ]

    def _by_kind(self, entries: tuple[Entry, ...]) -> list[Value]:
        """Subjects are many and short, so those of one kind share a line. Their order in the record means nothing."""
        texts: dict[str, list[str]] = {kind: [] for kind in _SUBJECT_KINDS}
        for entry in entries:
            texts.setdefault(entry.kind, []).append(self._entry(entry))
            if entry.twin:
                texts[entry.kind].append(self._entry(entry.twin))
        join = self.templates.join
        return [
            Value(self.wording[kind], join(" ; ", parts) if parts[1:] else parts[0])
            for kind, parts in texts.items()
            if parts
        ]

    def value(self, item: Item, resolved: Resolved) -> Value:
        if isinstance(item, Entry):
            value = Value(item.pretext or self.wording[item.kind], self._entry(item), item.script)
        else:
            value = Value("", self._footnote(item, resolved), item.script)
        if item.twin:
            twin = self.value(_completed(item.twin, item), resolved)
            if twin.text != value.text:
                value.original = twin.text if twin.label == value.label else self._labelled(twin.label, twin.text)
                value.original_script = twin.script
        return value

    def _entry(self, entry: Entry) -> str:
        text = f"{entry.text} {self.wording[entry.term]}".strip() if entry.term else entry.text
        if not (entry.remarks or entry.url or "://" in text):
            return text
        remarks = [self.wording[remark] for remark in entry.remarks]
        return self.render(
            "value.jinja", label="", text=text, remarks=remarks, url=entry.url if is_web_address(entry.url) else None
        )

    def _labelled(self, label: str, text: str) -> str:
        return self.render("value.jinja", label=label, text=text, remarks=[], url=None)

    def _footnote(self, item: Link | Note, resolved: Resolved) -> str:
        if isinstance(item, Note):
            return self.render(f"footnotes/{item.form}.jinja", field=item.field, text=item.text, details=item.details)
        return self._link(item, resolved)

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
            [self._labelled(self.wording[entry.kind], entry.text) for entry in holding.details],
        )


def completed_target(link: Link, resolved: Resolved) -> Target:
    """The link's own expansion, else what the resolver knows."""
    target = link.target
    if target.title or not target.keys or not (found := resolved.get(target.keys[0])):
        return target
    return found._replace(
        idn=target.idn or found.idn, zdb_id=target.zdb_id or found.zdb_id, local_id=target.local_id or found.local_id
    )


def _completed(twin: Item, partner: Item) -> Item:
    """A twin that was entered without a label, or without a title, has its partner's."""
    if isinstance(twin, Link) and isinstance(partner, Link) and "braces" not in (twin.form, partner.form):
        if twin.label_is_term:
            twin = twin._replace(form=partner.form, label=partner.label, label_is_term=partner.label_is_term)
        if not twin.target.title:
            twin = twin._replace(target=partner.target)
    return twin
