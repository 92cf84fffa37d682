"""Facets and their values in words, and hits as data."""

from typing import Any

from ..description.holdings.libraries import Library
from ..description.model import Serial
from ..facts.imprint import body_of, facts_of, imprint_of
from ..facts.original_title import original_title
from ..facts.searchable import FORMS, forms_of
from ..zdb.subject_groups import SUBJECT_GROUPS
from .language.code_names import capitalised
from .language.labels import STATUS_NAMES
from .presenter import Presenter


def value_name(facet: str, value: str, presenter: Presenter) -> str:
    """The translated name of a facet's value, for any facet but the library."""
    match facet:
        case "language":
            return presenter.names.language(value)
        case "country":
            return presenter.names.country(value)
        case "year":
            return value.replace("-", "–")
        case "status":
            return capitalised(presenter.wording[STATUS_NAMES[value]] if value in STATUS_NAMES else value)
    terms = {"form": FORMS, "subject": SUBJECT_GROUPS}[facet]
    return capitalised(presenter.wording.terms[terms[value]] if value in terms else value)


def library_name(library: Library) -> str:
    name = f"{library.name}, {library.place}" if library.place not in library.name else library.name
    return f"{name} ({library.code})" if name and library.code else name or library.code


def form_names(serial: Serial, presenter: Presenter) -> str:
    return ", ".join([value_name("form", form, presenter) for form in forms_of(serial)])


def hit_facts(serial: Serial, presenter: Presenter) -> list[str]:
    return list(filter(None, [*facts_of(serial), form_names(serial, presenter)]))


def reading_text(title: str, volume: int | None, year: int | None, presenter: Presenter) -> str:
    """Words a query that was read as a citation: `Deichbote, Band 39, 1989`."""
    return presenter.render("citation.jinja", title=title, volume=volume, year=year)


def hit_data(serial: Serial) -> dict[str, Any]:
    """The object that `search --to json` writes."""
    return {
        "idn": serial.idn,
        "zdb_id": serial.zdb_id,
        "title": serial.title or None,
        "original": original_title(serial) or None,
        "creator": body_of(serial) or None,
        "place": imprint_of(serial).place or None,
        "years": serial.target.years or None,
        "issn": serial.target.issn or None,
        "forms": forms_of(serial),
    }
