"""Stands between a serial and the templates: orders the rows, translates terms, and has each value worded."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from msgspec.structs import astuple, replace

from ..description.model import Entry, Link, Note, Rows, Target, Term
from ..description.years import years_text
from ..zdb.relations import NOTE_TERMS
from .home_links import HomeLinks
from .language.code_names import Names, capitalised
from .language.labels import RELATION_NAMES, ROWS
from .language.translations import Wording
from .resolvers import Resolved, completed_target, read_alike, stands_without_title
from .templating.environment import Templates
from .urls import host_of, is_web_address
from .views import Label, Row, Value

_SUBJECT_KINDS = ("Subject group", "DDC", "Subject headings", "Form")
_SHARING_A_LINE = ("Subject group", "DDC", "Form")
_CODED_ROWS = {"form", "frequency", "languages", "countries"}

Item = Entry | Link | Note


class Presenter:
    """Turns a serial's entries and links into worded rows, in one language and as either text or HTML."""

    def __init__(
        self,
        templates: Templates,
        wording: Wording,
        arrow: str,
        link_url: Callable[[Target], str | None],
        home: HomeLinks | None,
    ) -> None:
        self.templates, self.wording, self._arrow, self._link_url = templates, wording, arrow, link_url
        self._home, self.lang = home, wording.lang.replace("_", "-")
        self._globals = {"_": wording.gettext, "ngettext": wording.ngettext, "lang": self.lang}
        self._row_labels = [(key, wording[ROWS[key]]) for key in Rows.__struct_fields__]
        self.names = Names(wording.lang, wording.terms)
        # A few combinations of codes, remarks and walls cover nearly all titles.
        self.render_cached = lru_cache(2000)(self.render)
        self._coded_values = lru_cache(1000)(self._worded_codes)
        self._coded_subjects = lru_cache(1000)(self._subjects_in_a_line)

    def render(self, template: str, /, **variables: Any) -> str:
        return self.templates.render(template, self._globals | variables)

    def join(self, separator: str, texts: Iterable[str]) -> str:
        """Joins the texts that are not empty. Markup stays markup."""
        return (self.templates.empty + separator).join(filter(None, texts))

    def url_of(self, target: Target, link: Link | None = None) -> str | None:
        """The library's own record if there is one. Only the link's own numbers find that, and none from a resolver."""
        if self._home and (url := self._home.url_of(link.keys if link else target.keys)):
            return url
        return target.url or (self._link_url(target) if target.idn or target.zdb_id or target.local_id else None)

    def linked_title(self, target: Target, *, with_years: bool = False) -> str:
        years = years_text(target.years) if with_years else ""
        return self.render_cached("footnotes/linked_title.jinja", target=target, years=years.replace("–", "-"))

    def label_of(self, link: Link) -> Label:
        """The link's pretext or designator. That of a braces text is what stands before its first arrow."""
        if link.label_is_term:
            return Label(self.wording.terms[link.label])
        typed = link.label if link.form != "braces" else link.braces[0] if len(link.braces) > 1 else ""
        if worded := self.wording.pretext(typed):
            return Label(worded)
        stays_german = link.is_german and not (self.wording.is_german or link.hides_relation)
        return Label(typed, "de" if typed and stays_german else "")

    def title_of(self, link: Link, target: Target, *, with_years: bool = False) -> str:
        """The linked title as the link's footnote has it. A braces text links to none."""
        if link.form == "braces" or stands_without_title(link, target):
            return ""
        return self.linked_title(target, with_years=with_years)

    def relation_name(self, relation: str) -> str:
        return self.wording[RELATION_NAMES[relation]]

    def rows(self, rows: Rows, resolved: Resolved) -> list[Row]:
        return [
            Row(key, label, self._values(key, items, resolved))
            for (key, label), items in zip(self._row_labels, astuple(rows), strict=True)
            if items
        ]

    def value(self, item: Item, resolved: Resolved, *, with_years: bool = False) -> Value:
        if isinstance(item, Entry):
            value = self.entry(item)
        else:
            value = Value(self._footnote(item, resolved, with_years), field=item.field, is_plain=True)
        if item.script or item.twin:
            value.script, value.is_plain = item.script, False
        if item.twin:
            twin = self.value(completed_twin(item.twin, item), resolved, with_years=with_years)
            if twin.text != value.text:
                value.original, value.original_script = twin.text, twin.script
        return value

    def entry(self, entry: Entry) -> Value:
        if not (entry.kind or entry.pretext or entry.remarks):
            return Value(self._text(entry), is_plain=True)
        return self._labelled(self._text(entry), entry.pretext or self.wording[entry.kind], self._remark(entry))

    def _values(self, key: str, items: tuple[Any, ...], resolved: Resolved) -> list[Value]:
        if key in _CODED_ROWS:
            return self._coded_values(key, items)
        if key == "subjects":
            return self._subjects(items)
        if key in ("history", "links"):
            alike = read_alike(items, resolved)
            return [self._link(link, resolved, is_alike) for link, is_alike in zip(items, alike, strict=True)]
        if len(items) > 1 and key in ("notes", "numbers"):
            return self._sharing_labels(items, resolved)
        return [self.value(item, resolved) for item in items]

    def _text(self, entry: Entry) -> str:
        text: str = entry.text
        if entry.idn:
            text = self.linked_title(Target(idn=entry.idn))
        elif entry.term:
            text = f"{text} {self.wording.terms[entry.term]}".strip()
        elif entry.url:
            is_link = is_web_address(entry.url)
            shown = host_of(text) if is_link and self.templates.html and text == entry.url else text
            text = self.templates.filters["link"](shown, entry.url if is_link else None)
        elif "://" in text:
            text = self.templates.filters["link_addresses"](text)
        return text

    def _remarks(self, entry: Entry) -> tuple[str, ...]:
        return tuple([self.wording.terms[each.name] if isinstance(each, Term) else each for each in entry.remarks])

    def _remark(self, entry: Entry) -> str:
        return self.render_cached("values/remarks.jinja", remarks=self._remarks(entry)) if entry.remarks else ""

    def _labelled(self, text: str, label: str, remark: str = "") -> Value:
        """A value with label and remark. HTML keeps them apart for its templates; text and JSON get one line."""
        if not (label or remark):
            return Value(text, is_plain=True)
        if self.templates.html:
            return Value(text, label, remark)
        return Value(self.render("value.txt", text=text, label=label, remark=remark))

    def _sharing_labels(self, items: Sequence[Entry | Note], resolved: Resolved) -> list[Value]:
        groups = _by_label(items)
        return [self._in_a_line(group) if len(group) > 1 else self.value(group[0], resolved) for group in groups]

    def _in_a_line(self, entries: list[Entry]) -> Value:
        values = [self._labelled(self._text(entry), "", self._remark(entry)) for entry in entries]
        label = entries[0].pretext or self.wording[entries[0].kind]
        return self._labelled(self.render("values/in_a_line.jinja", values=values), label)

    def _worded_codes(self, key: str, entries: tuple[Entry, ...]) -> list[Value]:
        name_of_code = {"languages": self.names.language, "countries": self.names.country}.get(key)
        texts = [name_of_code(entry.text) if name_of_code else self._text(entry) for entry in entries]
        worded = dict.fromkeys(zip(texts, [self.wording[entry.kind] for entry in entries], strict=True))
        return [self._labelled(capitalised(text) if key == "form" else text, label) for text, label in worded]

    def _subjects(self, entries: tuple[Entry, ...]) -> list[Value]:
        """The subjects, grouped by kind. Short kinds share a line; the order in the record means nothing."""
        by_kind: dict[str, list[Entry]] = {kind: [] for kind in _SUBJECT_KINDS}
        for entry in entries:
            by_kind.setdefault(entry.kind, []).append(entry)
        values = []
        for kind, subjects in by_kind.items():
            if subjects and kind in _SHARING_A_LINE:
                values += self._coded_subjects(kind, tuple(subjects))
            elif kind == "Classification":
                values += self._sharing_labels(subjects, {})
            else:
                values += [self.value(entry, {}) for entry in subjects]
        return values

    def _subjects_in_a_line(self, kind: str, entries: tuple[Entry, ...]) -> list[Value]:
        if any(entry.twin or entry.script for entry in entries):
            return [self.value(entry, {}) for entry in entries]
        subjects = [(self._text(entry), *self._remarks(entry)) for entry in entries]
        return [self._labelled(self.render("values/subjects.jinja", subjects=subjects), self.wording[kind])]

    def _link(self, link: Link, resolved: Resolved, with_years: bool) -> Value:
        value = self.value(link, resolved, with_years=with_years)
        if link.hides_relation:
            return replace(self._labelled(value.text, self.wording.terms[link.relation.pretext]), field=link.field)
        return value

    def _footnote(self, item: Link | Note, resolved: Resolved, with_years: bool) -> str:
        variables = self._note(item) if isinstance(item, Note) else self._link_variables(item, resolved, with_years)
        text = self.render(f"footnotes/{item.form}.jinja", field=item.field, **variables)
        if self.templates.has(own := f"footnotes/{item.field}.jinja"):
            return self.render(own, footnote=text, form=item.form, field=item.field, **variables)
        return text

    def _note(self, note: Note) -> dict[str, Any]:
        return {"label": self.wording[note.kind], "text": note.text, "details": note.details}

    def _link_variables(self, link: Link, resolved: Resolved, with_years: bool) -> dict[str, Any]:
        label, label_lang = self.label_of(link)
        if link.form == "braces":
            parts = (label, *link.braces[1:]) if label else link.braces
            return {"parts": parts, "label_lang": label_lang, "arrow": self._arrow}
        target = completed_target(link, resolved)
        variables = {
            "label": label,
            "label_lang": label_lang,
            "title": self.title_of(link, target, with_years=with_years),
            "target": target,
            "url": self.url_of(target, link),
            "issn": target.issn,
        }
        if link.form == "legacy":
            return variables | {"arrow": self._arrow if link.relation.arrow else ""}
        material, comma, rest = link.note.partition(",")
        note = self.wording.terms[material] + comma + rest if material in NOTE_TERMS else link.note
        details = {name: getattr(link, name) for name in ("edition", "places", "publisher", "date", "extent", "isbn")}
        return variables | details | {"note": note}


def _by_label(items: Sequence[Entry | Note]) -> list[list[Any]]:
    """Groups the entries that have the same label, at the place of the first."""
    groups: dict[object, list[Any]] = {}
    for position, item in enumerate(items):
        label = isinstance(item, Entry) and not (item.twin or item.script) and (item.pretext or item.kind)
        groups.setdefault(label or position, []).append(item)
    return list(groups.values())


def completed_twin(twin: Item, partner: Item) -> Item:
    """The twin, with its partner's label or title where it was entered without one."""
    if isinstance(twin, Link) and isinstance(partner, Link) and "braces" not in (twin.form, partner.form):
        if twin.label_is_term:
            twin = replace(twin, form=partner.form, label=partner.label, label_is_term=partner.label_is_term)
        if not twin.target.title:
            twin = replace(twin, target=partner.target)
    return twin
