"""What a title is found by, and what it can be filtered by."""

import re
from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from ..description.holdings.copies import COPY_TAGS
from ..description.holdings.libraries import library_key
from ..description.model import Entry, Serial, Target
from ..description.years import span
from ..zdb import codes, tags
from ..zdb.field import Field
from ..zdb.relations import SAME_WORK
from ..zdb.text import filing_words, unmarked
from .index_keys import index_keys

FACETS = ("library", "year", "form", "subject", "language", "country", "status")
# The values of the facet `form`, with their terms.
FORMS = {
    "print": "Druck-Ausgabe",
    **dict(zip(("online", "microform", "disc", "audiovisual", "braille", "kit"), codes.CARRIERS.values(), strict=True)),
    **dict(zip(("newspaper", "database", "website", "blog", "looseleaf"), codes.KINDS.values(), strict=True)),
    "series": codes.SERIES,
}
NO_END = 9999
_FORM_VALUES = {term: value for value, term in FORMS.items()}
_BETWEEN_NAMES = re.compile(r" [:;=] | \(|\)")
_EDITION = re.compile("(?i)ausg|cumulat|[eé]dition")
_SIGLUM = re.compile(r"(?=\w*[A-ZÄÖÜ][a-z]*[A-ZÄÖÜ])[^\W\d_]{2,9}(?:-[A-Z]\w{0,5})?\.?|[A-Z] ?& ?[A-Z]")

# By tag, the subfields.
_TITLE = {"021A": "a", "021C": "lar", "025@": "a"}
_OTHER_TITLES = {
    **dict.fromkeys((*tags.FURTHER_TITLES, "036G"), "a"),
    "021A": "def",
    "021C": "def",
    "021M": "adf",
    "022A": "anp",
    "005I": "a",
}
_VARIANTS_OF_A_SECTION = dict.fromkeys((*tags.FURTHER_TITLES, "005I"), "a")
_VARIANTS = {**_VARIANTS_OF_A_SECTION, "021A": "f"}
_NAMES = {"021A": "h", "021C": "h"}
# The secondary edition, though not 4237 itself, and an incorrect ISSN, which only a note may show.
_BEYOND_THE_ROWS = {"011B": "abn", "033N": "pn", "036L": "ab", "005B": "0"}


class Searchable(NamedTuple):
    title: list[str]
    other_titles: list[str]
    names: list[str]  # of bodies and persons
    subjects: list[str]
    rest: list[str]  # publishers, numbers and secondary editions
    bza: list[str]
    bzn: list[str]
    scr: list[str]
    linked: list[str]  # names and ISSNs of its earlier and later titles and other editions


def searchable(serial: Serial) -> Searchable:
    fields, rows = serial.origin.fields, serial.rows
    keys = serial.origin.index_keys or index_keys(fields)
    values = partial(_values, [field for field in fields if field.tag not in COPY_TAGS])
    return Searchable(
        title=values(_TITLE),
        other_titles=values(_OTHER_TITLES) + keys["TIH"],
        names=texts(rows.bodies + rows.persons) + values(_NAMES),
        subjects=texts([*subjects_of(serial), *(each for each in rows.form if each.term in codes.KINDS.values())]),
        rest=texts(rows.published + rows.edition + rows.numbers + rows.zdb_id + rows.idn) + values(_BEYOND_THE_ROWS),
        bza=keys["BZA"],
        bzn=keys["BZN"],
        scr=keys["SCR"],
        linked=[text for each in same_work(serial) for text in (each.title, each.issn) if text],
    )


def _values(fields: Iterable[Field], table: dict[str, str]) -> list[str]:
    return [
        unmarked(value)
        for field in fields
        if field.tag in table
        for code, value in field.subfields()
        if code in table[field.tag]
    ]


def variant_names(serial: Serial) -> list[str]:
    """The serial's abbreviated, former, parallel and other titles, including a siglum after or before its name."""
    if has_section(serial):  # the siglum and parallel titles in its statement may be those of the common title
        return _values(serial.origin.fields, _VARIANTS_OF_A_SECTION)
    statement = serial.rows.title[0].text.partition(" / ")[0] if serial.rows.title else ""
    first, *others = _BETWEEN_NAMES.split(statement)
    spelt_out = others[:1] if is_siglum(first) else []
    return [*_values(serial.origin.fields, _VARIANTS), *filter(is_siglum, others), *spelt_out]


def has_section(serial: Serial) -> bool:
    """Whether the title is a section or supplement of a common title, whose name alone is another journal's.

    An edition, such as `[Jahresausgabe]`, does not count: it is cited by the common title.
    """
    return any(field.tag == "021C" and not _EDITION.search(field.content) for field in serial.origin.fields)


def is_siglum(text: str) -> bool:
    """Whether the text is a journal's short code, such as `NJW`, `FamRZ`, `NJW-RR` or `K&R`."""
    return bool(_SIGLUM.fullmatch(text))


def same_work(serial: Serial) -> list[Target]:
    """The linked titles that are the same work, so that a search for one of them may offer this serial."""
    return [link.target for link in serial.links if link.relation.name in SAME_WORK]


def subjects_of(serial: Serial) -> tuple[Entry, ...]:
    """The subjects without `Zeitschrift`, which nearly all titles have: that common word would find them all."""
    return tuple([each for each in serial.rows.subjects if each.term != "Zeitschrift"])


def texts(entries: Iterable[Entry]) -> list[str]:
    return [
        text for entry in entries for each in (entry, entry.twin) if each for text in (each.text, each.term) if text
    ]


def names_of(serial: Serial) -> list[str]:
    """All that a reader may type as its whole title, the main form first."""
    names = [serial.title, unmarked(filing_words(serial.marked_title)), serial.target.title]
    for text in texts(serial.rows.title):
        statement = text.partition(" / ")[0]
        parts = [statement, statement.partition(" : ")[0], *statement.split(" = ")]
        names += [text] if has_section(serial) else [text, *parts]
    if serial.target.creator:
        names.append(f"{serial.target.creator} {serial.title}")
    return list(dict.fromkeys(filter(None, names)))


def forms_of(serial: Serial) -> list[str]:
    """The title's values of the facet `form`."""
    forms = [_FORM_VALUES[each.term] for each in serial.rows.form]
    return ["print", *forms] if serial.target.record_type.startswith("A") else forms


def years_of_life(serial: Serial) -> tuple[int, int] | None:
    """The first and last year in which the title may have appeared, for the filter `year`."""
    years = span(serial.target.years)
    return years and (years.earliest, years.latest or years.last or NO_END)


def facets_of(serial: Serial) -> dict[str, list[str]]:
    """The title's values of each facet except `year`."""
    rows, years = serial.rows, span(serial.target.years)
    facets = {
        "library": list(map(library_key, serial.holdings)),
        "form": forms_of(serial),
        "subject": [each.text for each in rows.subjects if each.kind == "Subject group"],
        "language": [each.text.lower() for each in rows.languages if not each.kind],
        "country": [codes.country_code(each.text) for each in rows.countries],
        "status": ["running" if years.last is None else "ceased"] if years else [],
    }
    return {name: list(dict.fromkeys(value.replace(" ", "") for value in own if value)) for name, own in facets.items()}
