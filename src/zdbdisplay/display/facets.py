"""Facets and their values in words, and hits as data."""

from typing import Any

from ..description.library import Library
from ..description.model import Serial
from ..description.publication import body_of, facts_of, imprint_of
from ..description.searchable import FORMS, forms_of
from ..zdb.subject_groups import SUBJECT_GROUPS
from .presenter import Presenter

FACET_NAMES = {
    "library": "Library",
    "year": "Year",
    "form": "Type of publication",
    "subject": "Subject group",
    "language": "Language",
    "country": "Country",
    "status": "Publication",
}
STATUS_NAMES = {"running": "running", "ceased": "ceased"}


def value_name(facet: str, value: str, presenter: Presenter) -> str:
    """For all but libraries."""
    match facet:
        case "language":
            return presenter.names.language(value)
        case "country":
            return presenter.names.country(value)
        case "year":
            return value.replace("-", "–")
    terms = {"form": FORMS, "subject": SUBJECT_GROUPS, "status": STATUS_NAMES}[facet]
    name = presenter.wording[terms.get(value, value)]
    return name[:1].upper() + name[1:]


def library_name(library: Library) -> str:
    name = f"{library.name}, {library.place}" if library.place not in library.name else library.name
    return f"{name} ({library.code})" if name and library.code else name or library.code


def hit_facts(serial: Serial, presenter: Presenter) -> list[str]:
    forms = ", ".join([value_name("form", each, presenter) for each in forms_of(serial)])
    return list(filter(None, [*facts_of(serial), forms]))


def reading_text(title: str, volume: int | None, year: int | None, presenter: Presenter) -> str:
    """`Deichbote, Band 39, 1989`"""
    parts = [title, volume is not None and f"{presenter.wording['Volume']} {volume}", year and str(year)]
    return ", ".join([each for each in parts if isinstance(each, str)])


def hit_data(serial: Serial) -> dict[str, Any]:
    """The object that `search --to json` writes."""
    return {
        "idn": serial.idn,
        "zdb_id": serial.zdb_id,
        "title": serial.title or None,
        "creator": body_of(serial) or None,
        "place": imprint_of(serial).place or None,
        "years": serial.target.years or None,
        "issn": serial.target.issn or None,
        "forms": forms_of(serial),
    }
