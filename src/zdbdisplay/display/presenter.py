"""Stands between a serial and the templates: orders the rows, translates terms, and has each footnote worded."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from msgspec.structs import replace

from ..description.model import Entry, Holding, Link, Note, Serial, Target
from .templates import Templates
from .urls import is_web_address
from .views import Copy, Row, Value
from .wording import Wording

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
_SUBJECT_KINDS = ("Subject group", "DDC", "Subject headings", "Form")
_CODED_ROWS = {"frequency", "languages", "countries"}

Resolved = Mapping[str, Target]
Item = Entry | Link | Note


class Presenter:
    """For one language, and for either text or HTML."""

    def __init__(
        self, templates: Templates, wording: Wording, arrow: str, link_url: Callable[[Target], str | None]
    ) -> None:
        self.templates, self.wording, self._arrow, self._link_url = templates, wording, arrow, link_url
        self._globals = {"_": wording.__getitem__, "lang": wording.lang.replace("_", "-")}
        self._coded_values = lru_cache(1000)(self._worded_codes)  # a few combinations cover nearly all titles

    def url_of(self, target: Target) -> str | None:
        return target.url or (self._link_url(target) if target.idn or target.zdb_id or target.local_id else None)

    def render(self, name: str, **variables: Any) -> str:
        return self.templates.render(name, self._globals | variables)

    def rows(self, serial: Serial, resolved: Resolved) -> list[Row]:
        return [
            Row(key, self.wording[label], self._values(key, items, resolved))
            for key, label in ROWS.items()
            if (items := getattr(serial.rows, key))
        ]

    def _values(self, key: str, items: tuple[Any, ...], resolved: Resolved) -> list[Value]:
        if key in _CODED_ROWS:
            return self._coded_values(key, items)
        if key == "subjects":
            return self._subjects(items)
        return [self.value(item, resolved) for item in items]

    def value(self, item: Item, resolved: Resolved) -> Value:
        value = self._entry(item) if isinstance(item, Entry) else Value(self._footnote(item, resolved))
        value.script = item.script
        if item.twin:
            twin = self.value(_completed(item.twin, item), resolved)
            if twin.text != value.text:
                value.original, value.original_script = twin.text, twin.script
        return value

    def _entry(self, entry: Entry) -> Value:
        wording, text = self.wording, entry.text
        if entry.term:
            text = f"{text} {wording[entry.term]}".strip()
        elif entry.url:
            text = self.templates.filters["link"](text, entry.url if is_web_address(entry.url) else None)
        elif "://" in text:
            text = self.templates.filters["link_addresses"](text)
        remark = ", ".join(map(wording.__getitem__, entry.remarks)) if entry.remarks else ""
        return self._labelled(text, entry.pretext or wording[entry.kind], remark)

    def _labelled(self, text: str, label: str, remark: str = "") -> Value:
        """HTML templates mark the parts up; for text and JSON they become one line here."""
        if self.templates.html or not (label or remark):
            return Value(text, label, remark)
        return Value(self.render("value.txt", text=text, label=label, remark=remark))

    def _worded_codes(self, key: str, entries: tuple[Entry, ...]) -> list[Value]:
        wording = self.wording
        name = {"languages": wording.language_name, "countries": wording.country_name}.get(key, wording.__getitem__)
        worded = dict.fromkeys((name(entry.text or entry.term), wording[entry.kind]) for entry in entries)
        return [self._labelled(text, label) for text, label in worded]

    def _subjects(self, entries: tuple[Entry, ...]) -> list[Value]:
        """They are many and short, so those of one kind share a line. Their order in the record means nothing."""
        wording, texts, others = self.wording, dict.fromkeys(_SUBJECT_KINDS, ""), []
        for entry in entries:
            if entry.kind in texts and not (entry.twin or entry.script):
                text = f"{entry.text} {wording[entry.term]}".strip()
                texts[entry.kind] += f" ; {text}" if texts[entry.kind] else text
            else:
                others.append(self.value(entry, {}))
        return [self._labelled(text, wording[kind]) for kind, text in texts.items() if text] + others

    def _footnote(self, item: Link | Note, resolved: Resolved) -> str:
        if isinstance(item, Note):
            return self.render(f"footnotes/{item.form}.jinja", field=item.field, text=item.text, details=item.details)
        if item.form == "braces":
            return self.render("footnotes/braces.jinja", field=item.field, parts=item.braces, arrow=self._arrow)
        target = completed_target(item, resolved)
        variables = self._globals | {
            "field": item.relation.field,
            "label": self.wording[item.label] if item.label_is_term else item.label,
            "title": self.linked_title(target),
            "url": self.url_of(target),
            "issn": target.issn,
        }
        if item.form == "legacy":
            variables["arrow"] = self._arrow if item.relation.arrow else ""
            return self.templates.render("footnotes/legacy.jinja", variables)
        material, comma, rest = item.note.partition(",")
        variables["note"] = self.wording[material] + comma + rest if material.endswith("-Ausgabe") else item.note
        variables.update(
            edition=item.edition, places=item.places, publisher=item.publisher, date=item.date, extent=item.extent
        )
        return self.templates.render("footnotes/rda.jinja", variables)

    def linked_title(self, target: Target) -> str:
        return self.render("footnotes/linked_title.jinja", target=target)

    def copy(self, holding: Holding) -> Copy:
        return Copy(
            library=holding.library,
            isil=holding.isil,
            sigel=holding.sigel,
            shelfmarks=holding.shelfmarks,
            locations=holding.locations,
            run=holding.run,
            gaps=holding.gaps,
            comments=holding.comments,
            interlibrary_loan=self.wording[holding.loan],
            material=tuple(self.wording[term] for term in holding.material),
            details=tuple(map(self._entry, holding.details)),
            online=tuple(map(self._entry, holding.addresses)),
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
            twin = replace(twin, form=partner.form, label=partner.label, label_is_term=partner.label_is_term)
        if not twin.target.title:
            twin = replace(twin, target=partner.target)
    return twin
