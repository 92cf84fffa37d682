"""PICA+ levels 1 and 2 as `Holding`s."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import filterfalse

from ...coverage.model import Coverage
from ...coverage.notes.worded_walls import wall_in
from ...coverage.statements import coded_run, combining
from ...coverage.statements.gap_notes import gap_notes, is_gap_note, without_gap_notes
from ...problems import N_
from ...zdb import codes, tags
from ...zdb.field import LOCAL_ID, Field
from ...zdb.stamps import read_stamp
from ...zdb.tags import LIBRARY
from ...zdb.text import unmarked
from ..fields import entries
from ..model import Entry, Holding
from . import shelfmarks

_TYPED_LIBRARY = re.compile(r"(?:[0-9]+-[0-9Xx]\s*)?(?:<([^<>]*)>)?\s*(.*)")
_IMPRINTS = {
    "233S": N_("Publisher of the secondary edition"),
    "233O": N_("Manufacturer"),
    "233P": N_("Filmed on behalf of"),
}
_OWNERS = {"233Q": N_("Filmed from"), "233R": N_("Master")}
_TEXTS = {
    tags.SUPPLEMENTS_HELD: N_("Supplements"),
    tags.INDEXES_HELD: N_("Indexes"),
    tags.COPY_NUMBER: N_("Copy number"),
}
_DETAIL_TAGS = {*_IMPRINTS, *_OWNERS, *_TEXTS}
COPY_TAGS = {LIBRARY, tags.COPY_CHANGED, *_TEXTS, *(tag.plus for tag in tags.COPY_TAGS)}
# Clauses that are for the staff: `*1`, `QK-Imagenr.: 46071235`.
_FOR_STAFF = re.compile(r"(?:^|\. +- +| ; )(?:\*[0-9]+|0|QK-Imagenr\.:? [0-9]+)(?=\. +- | ; |\.?$)")
_STRAY_SIGNS = re.compile(r"^(?:\. +- +| ; |\.$)|(?<=\.) +-$|<<|>>")  # `Im Lesesaal. -`, `<<Der>> Bote`
_INTRODUCTION = re.compile(r"- [^\W\d][^0-9=]*$")  # `- Beil. zu`, typed among the gaps
# The display has its own label. The hyphen of `- Suppl. zu` only marks a supplement.
_RUN_LABEL = re.compile(r"(?i)^(?:(?:bestand|library has|holdings) ?: ?|- (?=[^\W\d]))")
_BETWEEN_SENTENCES = re.compile(r"(?<=[a-zäöü]{7}\.) (?=[A-ZÄÖÜ])")  # `… Volltext. Die …`, but not `lfd. Jg.`
_PARALLEL_COUNT = re.compile(r"\{(=[^{}]*)\}")  # `1.1325{=[1909/10]}`

CopyFields = defaultdict[str, list[Field]]


def read_holdings(fields: list[Field]) -> Iterator[Holding]:
    for library, *own in split_copies(fields):
        copy: CopyFields = defaultdict(list)
        for field in own:
            copy[field.tag + field.first("x") if field.tag == "209B" else field.tag].append(field)
        yield _holding(library, copy)


def split_copies(fields: Iterable[Field]) -> Iterator[list[Field]]:
    """Yields each copy's fields, led by the 101@ of its library. A copy is a run of fields with one occurrence."""
    copy, occurrence = [Field(LIBRARY)], ""
    for field in fields:
        if len(copy) > 1 and (field.tag == LIBRARY or field.occurrence != occurrence):
            yield copy
            copy = copy[:1]
        if field.tag == LIBRARY:
            copy = [field]
        else:
            copy.append(field)
            occurrence = field.occurrence
    if len(copy) > 1:
        yield copy


def _holding(library: Field, copy: CopyFields) -> Holding:
    shelves = [field.firsts() for field in copy.get("209A", ())]
    owner: dict[str, str] = {}
    for field in reversed(copy["247C"]):
        owner |= field.firsts()
    name, sigel, isil = _library(library, owner, shelves)
    loan = next((shelf["l"] for shelf in shelves if shelf.get("l")), owner.get("h", ""))
    statements, gaps = _statements(copy, shelves)
    coverage = combining.coverage(statements)
    material = _material(copy["209B01"][0]) if "209B01" in copy else ()
    marks = shelfmarks.of_copy(copy.get("209A", ()))
    comments: list[str] = []
    if coverage.is_empty and not statements.run:  # `storniert` stands in the place of the shelfmark
        marks, comments = (), list(marks)
    for comment in _for_readers([*statements.comments, *shelfmarks.lone_comments(shelves)], coverage):
        if location := shelfmarks.location_in(comment):
            shelves.append({"f": location})
        elif comment not in material:
            comments.append(comment)
    if material == ("Mikroform",) and any(each in ("Mikrofiche", "Mikrofilm") for each in comments):
        material = ()
    return Holding(
        epn=epn_of(copy["203@"][0]) if "203@" in copy else "",
        changed=read_stamp(copy[tags.COPY_CHANGED][0]) if tags.COPY_CHANGED in copy else "",
        deleted="208@" in copy and is_deleted(copy["208@"][0]),
        library=unmarked(name),
        isil=isil,
        sigel=sigel,
        region=owner.get("L", ""),
        shelfmarks=marks,
        locations=shelfmarks.locations(shelves, marks, name),
        run=_shown_run(statements),
        gaps=" ; ".join(gaps),
        gap_notes=tuple([Entry(note.text, note.kind) for note in statements.gap_notes]),
        coverage=coverage,
        comments=tuple(comments),
        loan=codes.LOANS.get(loan[:1], ""),
        addresses=tuple([entry for field in copy.get("209S", ()) for entry in entries.address(field, "")]),
        material=material,
        details=() if _DETAIL_TAGS.isdisjoint(copy) else tuple(_details(copy)),
    )


def _statements(copy: CopyFields, shelves: list[dict[str, str]]) -> tuple[combining.Statements, list[str]]:
    """Collects what a copy states about its run, gaps and walls. Also returns the gaps as they were typed."""
    comments = [*_values(copy, "209B34", "a"), *_values(copy, "237A", "a"), *_values(copy, "237A", "l")]
    # In MARC 21, the comma that ends one 866 is a gap before the next, and a semicolon another kind of break.
    run = " ; ".join([text.rstrip(",; ") for text in _values(copy, "209B32", "a")])
    # Libraries also put the signs for gaps at the end of the run, or among the comments.
    run, gaps = without_gap_notes(run)
    lead_ins = list(_values(copy, "209B31", "a"))
    for text in _values(copy, "209B33", "a"):
        if _INTRODUCTION.match(text):
            lead_ins.append(text)
        else:
            gaps.append(text)
    gaps += filter(is_gap_note, comments)
    numbers = [shelf["x"].zfill(2) for shelf in shelves if "x" in shelf and not shelf.keys().isdisjoint("afg")]
    statements = combining.Statements(
        lead_in=" ".join(lead_ins),
        run=run,
        gap_notes=gap_notes(gaps),
        comments=tuple(filterfalse(is_gap_note, comments)),
        shelf_notes=tuple([shelf["c"] for shelf in shelves if shelf.get("c")]),
        runs=tuple([field.content for field in copy["231@"]]),
        periods=tuple([field.content for field in copy["231L"] if field.content]),
        shelfmarks=frozenset(numbers),
        first_shelfmark=shelves[0].get("a", "") if len(shelves) == 1 and not run else "",
    )
    return statements, gaps


def _shown_run(copy: combining.Statements) -> str:
    run = copy.run or " ; ".join(filter(None, map(coded_run.as_text, copy.runs or copy.periods)))
    if "{=" in run:
        run = _PARALLEL_COUNT.sub(r"\1", run)
    lead_in = "" if run.startswith(f"{copy.lead_in} ") else copy.lead_in
    return _RUN_LABEL.sub("", f"{lead_in} {run}".strip())


def _for_readers(comments: list[str], coverage: Coverage) -> Iterator[str]:
    """The comments to show, each once, without staff clauses and sentences that repeat a wall given elsewhere."""
    for comment in dict.fromkeys(comments):
        if coverage.walls:
            sentences = [comment] if _words_a_wall(comment, coverage) else _BETWEEN_SENTENCES.split(comment)
            others = set(comments) - {comment, comment.removesuffix(".")}
            fresh = [each for each in sentences if each.removesuffix(".") not in others]
            comment = " ".join([each for each in fresh if not _words_a_wall(each, coverage)])
        if shown := _STRAY_SIGNS.sub("", _FOR_STAFF.sub("", comment)):
            yield shown


def _words_a_wall(comment: str, coverage: Coverage) -> bool:
    coded = {(wall.has_newest, wall.count, wall.unit) for wall in coverage.walls if not wall.is_worded}
    worded = (wall_in(comment) or wall_in(comment.removesuffix("."))) if coded else None
    return worded is not None and (worded.has_newest, worded.count, worded.unit) in coded


def epn_of(field: Field) -> str:
    """The copy's number (EPN). That of another catalogue's copy gets that catalogue's prefix."""
    number, prefix = field.first("0"), field.first(LOCAL_ID)
    return f"{prefix}:{number}" if prefix and number else number.upper()


def is_deleted(selection_key: Field) -> bool:
    return selection_key.first("b").startswith("l")


def _values(copy: CopyFields, tag: str, code: str) -> Sequence[str]:
    return [value for field in copy[tag] for value in field.all(code)] if tag in copy else ()


def _library(library: Field, owner: dict[str, str], shelves: list[dict[str, str]]) -> tuple[str, str, str]:
    """Name, Sigel and ISIL, from 247C if the copy has it."""
    name, sigel, isil = owner.get("8") or owner.get("a", ""), owner.get("S", ""), owner.get("T", "")
    if typed := _TYPED_LIBRARY.match(name):
        sigel, name = sigel or typed[1] or "", typed[2]
    if name or sigel or isil:
        return name, sigel, isil
    name, sigel = library.first("d"), next((shelf["B"] for shelf in shelves if "B" in shelf), "")
    if not (name or sigel):  # the numbers that are left are all that tells one library from another
        sigel = next((shelf["b"] for shelf in shelves if "b" in shelf), "")
        idn, iln = owner.get("9"), library.first("a")
        name = (idn and f"IDN {idn}") or (iln and f"ILN {iln}")
    return name, sigel, ""


def _material(field: Field) -> tuple[str, ...]:
    code, positions = field.first("c"), field.first("d")
    terms = [codes.MATERIALS.get(code, code)]
    if not code.startswith(("2", "8")):
        terms += [meanings.get(positions[index : index + 1], "") for index, meanings in codes.MICROFORM.items()]
        ratio = positions[4:7].lstrip("0")
        terms.append(f"{ratio}x" if ratio.isdigit() else "")
    return tuple(filter(None, terms))


def _details(copy: CopyFields) -> Iterator[Entry]:
    for tag, fields in copy.items():
        for field in fields:
            if tag in _IMPRINTS:
                yield from entries.imprint(field, _IMPRINTS[tag])
            elif tag in _TEXTS:
                yield from entries.text(field, _TEXTS[tag])
            elif tag in _OWNERS:
                owner = " / ".join(field.all("c") + field.all("d")) + "".join(f" <{each}>" for each in field.all("a"))
                yield Entry(" : ".join(filter(None, (owner.strip(), *field.all("h")))), _OWNERS[tag])
