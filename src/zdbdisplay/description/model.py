"""A serial as all dialects deliver it: typed, immutable, and free of subfield codes.

A *kind* is one of our messages, and a *term* a word of the format's own lists. Only these two are translated. All other
text is the cataloguer's own and is shown as it is, even if it is spelt like one of them.
A *twin* is the same entry in its original script, and *script* the ISO 15924 code of an entry that is not in Latin.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from msgspec import Struct

from ..coverage.model import NO_COVERAGE, Answers, Coverage
from ..problems import Position
from ..zdb.field import Field
from ..zdb.identifiers import zdb_key
from ..zdb.relations import Relation


class Term(Struct, frozen=True, array_like=True, gc=False):
    """Marks a word as a translatable term, in a place that may also hold the cataloguer's own text."""

    name: str


class Entry(Struct, frozen=True, tag=True, omit_defaults=True, gc=False):
    """One value of a row."""

    text: str
    kind: str = ""
    pretext: str = ""  # the cataloguer's own words for the kind
    remarks: tuple[Term | str, ...] = ()
    url: str = ""
    term: str = ""  # follows the text
    script: str = ""
    twin: "Entry | None" = None
    idn: str = ""  # of a linked person or body whose name the record lacks


class Target(NamedTuple):
    """The title that a link points to. Resolvers return these, or just the title's text."""

    title: str = ""
    creator: str = ""
    issn: str = ""
    years: str = ""  # `1962-1976`, or `1962-` while it runs; `?` is an unknown digit or end
    idn: str | None = None
    zdb_id: str | None = None
    local_id: str | None = None  # another catalogue's number with its prefix, such as `ppn:868019771`
    record_type: str = ""
    is_filing_title: bool = False
    url: str | None = None  # where links to it lead, if the resolver knows

    @property
    def keys(self) -> list[str]:
        """The identifiers, best first, in a form in which they cannot be confused."""
        return [key for key in (self.idn, self.zdb_id and zdb_key(self.zdb_id), self.local_id) if key]


def own_number(title: Target) -> str | None:
    """The number of a title's record in the catalogue that it came from: 001 in MARC, the IDN or PPN in PICA."""
    return title.local_id.split(":", 1)[-1] if title.local_id else title.idn or title.zdb_id


class Link(Struct, frozen=True, tag=True, omit_defaults=True):
    relation: Relation
    form: Literal["legacy", "rda", "braces"]
    target: Target
    label: str = ""
    label_is_term: bool = False
    hides_relation: bool = False  # the label may be a name that has displaced the standard pretext
    note: str = ""
    braces: tuple[str, ...] = ()  # the text, cut at its arrows
    edition: str = ""
    places: tuple[str, ...] = ()
    publisher: str = ""
    date: str = ""
    extent: str = ""
    isbn: str = ""
    line: int = 0
    script: str = ""
    twin: "Link | None" = None
    further_keys: tuple[str, ...] = ()  # MARC may give more numbers than a `Target` holds
    is_german: bool = True  # whether a label that was typed is in German

    @property
    def keys(self) -> list[str]:
        """All numbers that the link gives for its title."""
        return [*self.target.keys, *self.further_keys]

    @property
    def field(self) -> str:
        return self.relation.field


class Note(Struct, frozen=True, tag=True, omit_defaults=True):
    """A footnote that is not a link: a note on an index or on a secondary edition."""

    field: str
    form: Literal["index", "secondary_edition"]
    text: str
    details: str = ""
    script: str = ""
    twin: "Note | None" = None
    kind: str = ""  # says what the note is about, where its text does not


class Holding(Struct, frozen=True, omit_defaults=True):
    """One copy."""

    epn: str = ""
    changed: str = ""  # a stamp
    deleted: bool = False  # a serial has none of these
    library: str = ""
    isil: str = ""
    sigel: str = ""
    place: str = ""  # this and `library_url` come from the ISIL directory
    region: str = ""  # of interlibrary loan, as a code
    library_url: str = ""
    shelfmarks: tuple[str, ...] = ()
    locations: tuple[str, ...] = ()
    run: str = ""
    gaps: str = ""  # as typed
    gap_notes: tuple[Entry, ...] = ()  # the same, with kinds in place of its signs
    coverage: Coverage = NO_COVERAGE
    answers: Answers | None = None  # a catalogue has them ready; `lifespan.answered` adds them to other titles
    comments: tuple[str, ...] = ()
    loan: str = ""  # a term
    addresses: tuple[Entry, ...] = ()
    material: tuple[str, ...] = ()  # terms
    details: tuple[Entry, ...] = ()  # of a microform or master; supplements and indexes held


class Rows(Struct, frozen=True, omit_defaults=True):
    """What each row of the display holds."""

    title: tuple[Entry, ...] = ()
    persons: tuple[Entry, ...] = ()
    bodies: tuple[Entry, ...] = ()
    edition: tuple[Entry, ...] = ()
    published: tuple[Entry, ...] = ()
    numbering: tuple[Entry, ...] = ()
    form: tuple[Entry, ...] = ()  # terms; none for a printed periodical
    online: tuple[Entry, ...] = ()
    notes: tuple[Entry | Note, ...] = ()
    history: tuple[Link, ...] = ()
    links: tuple[Link, ...] = ()
    numbers: tuple[Entry, ...] = ()
    subjects: tuple[Entry, ...] = ()
    extent: tuple[Entry, ...] = ()
    frequency: tuple[Entry, ...] = ()
    languages: tuple[Entry, ...] = ()  # ISO 639 codes
    countries: tuple[Entry, ...] = ()  # ISO 3166 codes, with a continent before them or not
    zdb_id: tuple[Entry, ...] = ()
    idn: tuple[Entry, ...] = ()


class Origin(NamedTuple):
    """What a serial was made from, for messages, checks and the diagnostic format."""

    position: Position
    fields: Sequence[Field]  # as ZDB PICA+, whatever it came as
    translated: bool = False  # whether it came in a format other than the ZDB's own
    index_keys: dict[str, list[str]] | None = None  # if they are known without the fields
    own_number: str | None = None  # if `--id-field` has named another field for it; empty if the record lacks that


@dataclass(frozen=True, slots=True)
class Serial:
    """One title with its holdings. `idn`, `zdb_id`, `title`, `issns` and `target` are public."""

    idn: str | None
    zdb_id: str | None
    title: str  # the title proper with its section
    target: Target  # this title as others link to it
    marked_title: str  # `title` with its non-sort marks
    issns: tuple[str, ...]
    other_keys: tuple[str, ...]  # former numbers, and those of other catalogues, in the form of `Target.keys`
    rows: Rows
    footnotes: tuple[Link | Note, ...]
    holdings: tuple[Holding, ...]
    origin: Origin = field(compare=False, repr=False)

    @property
    def links(self) -> list[Link]:
        return [each for each in self.footnotes if isinstance(each, Link)]
