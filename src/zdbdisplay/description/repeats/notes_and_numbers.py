"""Each thing is said once: drops the notes and numbers that only repeat the title or each other, and second labels."""

import re
from collections.abc import Callable, Sequence

from msgspec.structs import replace

from ..model import Entry, Link, Note
from ..years import YEAR
from . import comparing
from .comparing import Heading, Texts, abbreviate_alike, spells_otherwise, text_with_twin, words

# Of two that read alike, the one whose kind comes first stays, and then the one without a qualifier.
_TITLES = ("Variant title", "Translated title", "Work title", "Abbreviated title", "Other title", "Filing title")
# These are there to be searched, and say nothing of themselves.
_ACCESS_POINTS = ("Other title", "Filing title", "Work title")
# Their qualifiers only tell them from the namesakes in an index.
_SHORTENED: dict[str, Callable[[str], str]] = {
    "Abbreviated title": comparing.without_origin,
    "Filing title": comparing.without_qualifiers,
    "Other title": comparing.without_years,
}
_MERE_LABEL = re.compile(r"(?i)(?:nebent(?:\.|itel)|(?:weiterer|abweichender) titel)?")
# `Nebentitel ab 1990: …`, `1. Zusatz anfangs: …`, `Gesehen am …`
_NOTE_ON_TITLES = (
    r"(?:[\w.]+ )?\w*(?:titel|sacht\.|nebent\.|zusatz|benennung)(?:[ -][^:]{0,80})?: "
    "|gesehen am|zusatz wechselt|\\w+ ohne zusatz"
)
_OWN_LABELS = {
    **dict.fromkeys(("Variant title", "Earlier title", "Other title"), _NOTE_ON_TITLES),
    "System requirements": "system|[^:]{0,30}(?:voraussetz|anforderung|require|configuration|access)[^:]{0,60}:",
    "Scale": "maßstab|scale",
    "Translated title": "übers[^:]{0,40}:",
    "Series": "gesamtt[^:]{0,60}:",
    "Terms of availability": "bezugs|preis:",
    "Former frequency": "früher|ersch",
    "Place of circulation": "verbreitung",
    "Reproduction": "repr",
    "Original": "original",
    "Preservation": "bestandserhalt",
    "Audience": "zielgruppe|audience",
    "Description based on": "description based",
    "Latest issue consulted": "latest issue",
}
_OWN_LABEL = {kind: re.compile(pattern, re.IGNORECASE) for kind, pattern in _OWN_LABELS.items()}
_BARE_NUMBER = re.compile(r"[\d\s.,;:/-]*")
_TITLE_PART = re.compile(r" / |[.,] ")
_PERIOD = re.compile(r" [(<][0-9-]{4,9}[)>]$")  # `Arco <2004->`
_MOST_COMPARED = 20  # titles or notes
_REPRODUCTION = Entry("Reproduktion")  # RDA's note in the record of one


def notes_once(notes: Sequence[Entry | Note], heading: Heading, links: Sequence[Link]) -> list[Entry | Note]:
    """Footnotes are exempt, since each field gives its own."""
    kept: list[Entry | Note] = []
    further: list[Entry] = []
    seen = set()
    for note in notes:
        if isinstance(note, Note):
            kept.append(note)
            continue
        if ": : " in note.text:  # ISBD's sign was typed after that of the note's own label
            note = replace(note, text=note.text.replace(": : ", ": "))
        note = _with_one_label(note)
        reading = replace(note, text=note.text.rstrip("."))
        if reading not in seen and not _says_nothing(note, heading, links):
            seen.add(reading)
            kept.append(note)
            has_dates = note.remarks and note.kind != "Work title"  # whose remarks are qualifiers
            if note.kind in _TITLES and not has_dates and _MERE_LABEL.fullmatch(note.pretext):
                further.append(note)
    if not further:
        return kept
    repeats = _repeats(further, [note for note in kept if note not in further], heading, links)
    return [_as_series(note, heading) for note in kept if note not in repeats]


def _as_series(note: Entry | Note, heading: Heading) -> Entry | Note:
    """RAK enters a title under its series too: `House documents / Statistical abstract`."""
    if note.kind != "Other title" or note.twin:
        return note
    series, _, title = note.text.rpartition(" / ")
    return replace(note, text=series, kind="Series") if series and heading.starts_with(title) else note


def _with_one_label(note: Entry) -> Entry:
    """A note may open with its label, or with a longer form of it."""
    if not note.kind:
        return note
    if note.pretext:
        own_label, colon, _ = note.text.partition(": ")
        has_its_own = bool(colon) and own_label.casefold().startswith(note.pretext.rstrip(".").casefold())
    else:
        has_its_own = note.kind in _OWN_LABEL and bool(_OWN_LABEL[note.kind].match(note.text))
    return replace(note, kind="", pretext="") if has_its_own else note


def _says_nothing(note: Entry, heading: Heading, links: Sequence[Link]) -> bool:
    if note == _REPRODUCTION:
        return any(link.label.endswith("Reproduktion von") for link in links)
    if note.kind == "Series" and not note.remarks:
        return any(_is_same_series(words(note.text), words(link.target.title)) for link in links)
    if note.kind == "Original" and note.text.isdigit():
        return heading.mentions(note.text)  # the title's own year
    return not (note.kind or note.pretext) and bool(_BARE_NUMBER.fullmatch(note.text))


def _is_same_series(stated: tuple[str, ...], linked: tuple[str, ...]) -> bool:
    """The statement may add the initials: `State mineral profiles, SMP`."""
    return stated == linked or (len(linked) > 1 and stated == (*linked, "".join(word[0] for word in linked)))


def _repeats(further: list[Entry], others: list[Entry | Note], heading: Heading, links: Sequence[Link]) -> set[Entry]:
    """A title repeats the heading if it has no word of its own, and the notes if they have its other parts verbatim."""
    repeats: set[Entry] = set()
    seen: set[object] = set()
    abbreviations: list[str] = []
    said = [heading.title, *[note.text for note in others]]
    notes, linked_titles = Texts([note.text for note in others]), Texts([link.target.title for link in links])
    for entry in sorted(further, key=lambda entry: (_TITLES.index(entry.kind), entry.text.endswith(")"))):
        text = _SHORTENED.get(entry.kind, str)(text_with_twin([entry]))
        parts = [text] if entry.kind == "Abbreviated title" else _TITLE_PART.split(text)
        # `ARL-Nachrichten` is a name of its own, but `Vermont, Report on` only an inverted heading.
        is_another_name = entry.kind == "Variant title" and len(parts) == 1 and heading.has_scattered(text)
        if not is_another_name and heading.says(text, entry.remarks):
            repeats.add(entry)
        elif not entry.remarks:
            own = words(text)
            readings = {frozenset(own), "".join(own)}
            is_named = all(
                notes.have(part) or (entry.kind in _ACCESS_POINTS and linked_titles.have(part))
                for part in parts
                if is_another_name or not heading.says(part)
            )
            alike = said[:_MOST_COMPARED] if entry.kind == "Other title" else ()
            if is_named or readings & seen or any(spells_otherwise(text, each) for each in alike):
                repeats.add(entry)
            elif entry.kind == "Abbreviated title":
                if any(abbreviate_alike(text, each) for each in abbreviations[:_MOST_COMPARED]):
                    repeats.add(entry)
                abbreviations.append(text)
            seen |= readings
            said.append(text)
            if ". - " in text:  # RAK's way to list several in one note
                seen.update(frozenset(words(each)) for each in text.split(". - "))
    return repeats


def numbers_once(entries: list[Entry], heading: Heading, notes: Sequence[Entry | Note]) -> list[Entry]:
    """An ISSN stands once, in its fullest form. The linking ISSN is mostly the same number."""
    entries = [each for each in entries if each.kind != "Incorrect ISSN" or not _is_explained(each.text, notes)]
    is_alone = sum(" = " in each.text for each in entries) < 2
    entries = [each for entry in entries for each in _without_the_title(entry, heading, is_alone)]
    if len(entries) < 2:
        return entries
    issns = [each for each in entries if each.kind == "ISSN"]
    titled = {each.text.partition(" = ")[0] for each in issns if " = " in each.text}
    in_full = titled | {each.text for each in issns if each.remarks}
    numbers = {each.text.partition(" = ")[0] for each in issns}
    repeats = {Entry(number, "ISSN") for number in in_full}
    if len(numbers) == 1:
        repeats.add(Entry(min(numbers), "ISSN-L"))
    return [
        each for each in dict.fromkeys(entries) if each not in repeats and not (titled and each.kind == "Key title")
    ]


def _is_explained(issn: str, notes: Sequence[Entry | Note]) -> bool:
    """`1997 in der Vorlage fehlerhafte ISSN: 0940-2853`"""
    return any(f"ISSN: {issn}" in note.text or f"ISSN {issn}" in note.text for note in notes)


def _without_the_title(entry: Entry, heading: Heading, is_alone: bool) -> list[Entry]:
    """A key title that is the title is left out. Its years matter only beside another key title."""
    if entry.kind == "Key title":
        return [] if heading.says(entry.text, entry.remarks) else [entry]
    if entry.kind != "ISSN":
        return [entry]
    if entry.remarks and heading.starts_with(str(entry.remarks[0])):
        entry = replace(entry, remarks=entry.remarks[1:])
    number, _, key_title = entry.text.partition(" = ")
    key_title = _PERIOD.sub("", key_title) if is_alone else key_title
    if key_title and heading.says(key_title, entry.remarks):
        return [Entry(number, "ISSN")]
    return [entry]


def with_all_remarks(entries: Sequence[Entry]) -> list[Entry]:
    """An address or a name that comes twice has the remarks of both, unless one of them holds only until a year."""
    merged: dict[Entry, Entry] = {}
    for entry in entries:
        ends = [each for each in entry.remarks if isinstance(each, str) and YEAR.search(each) and each[-1] != "-"]
        key = replace(entry, remarks=tuple(ends))
        earlier = merged[key].remarks if key in merged else ()
        merged[key] = replace(entry, remarks=tuple(dict.fromkeys(earlier + entry.remarks)))
    return list(merged.values())
