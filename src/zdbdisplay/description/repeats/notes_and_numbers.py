"""Each thing is said once: drops the notes and numbers that only repeat the title or each other, and second labels."""

import re
from collections.abc import Sequence

from msgspec.structs import replace

from ...problems import N_
from ..model import Entry, Link, Note
from ..years import YEAR
from . import further_titles
from .comparing import Heading, words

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
    **dict.fromkeys(("Contents", "Partial contents", "Incomplete contents"), r"(?:\w+ )?(?:contents|inhalt)\b"),
    "Summary": "summary|zusammenfassung",
    "Audience": "zielgruppe|audience",
    "Description based on": "description based",
    "Latest issue consulted": "latest issue",
}
_OWN_LABEL = {kind: re.compile(pattern, re.IGNORECASE) for kind, pattern in _OWN_LABELS.items()}
_BARE_NUMBER = re.compile(r"[\d\s.,;:/-]*")
_PERIOD = re.compile(r" [(<][0-9-]{4,9}[)>]$")  # `Arco <2004->`
_REPRODUCTION = Entry("Reproduktion")  # RDA's note in the record of one


def notes_once(notes: Sequence[Entry | Note], heading: Heading, links: Sequence[Link]) -> list[Entry | Note]:
    """Drops the notes that repeat the heading or another note. Footnotes all stay, since each field gives its own."""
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
            if note.kind in further_titles.KINDS and not has_dates and _MERE_LABEL.fullmatch(note.pretext):
                further.append(note)
    if not further:
        return kept
    compared = set(further)
    repeats = further_titles.repeats(further, [note for note in kept if note not in compared], heading, links)
    return [_as_series(note, heading) for note in kept if note not in repeats]


def _as_series(note: Entry | Note, heading: Heading) -> Entry | Note:
    """Turns RAK's entry of a title under its series, `House documents / Statistical abstract`, into a series note."""
    if note.kind != "Other title" or note.twin:
        return note
    series, _, title = note.text.rpartition(" / ")
    return replace(note, text=series, kind="Series") if series and heading.starts_with(title) else note


def _with_one_label(note: Entry) -> Entry:
    """Takes our label off a note whose text opens with that label, or with a longer form of it."""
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
    """Whether a series statement names the linked series, perhaps with initials: `State mineral profiles, SMP`."""
    return stated == linked or (len(linked) > 1 and stated == (*linked, "".join(word[0] for word in linked)))


def numbers_once(
    entries: list[Entry], heading: Heading, notes: Sequence[Entry | Note], links: Sequence[Link]
) -> list[Entry]:
    """The standard numbers, less what repeats the heading, a note or another number. An ISSN keeps its fullest form."""
    if any(each.kind == "Incorrect ISSN" for each in entries):
        entries = _with_wrong_issns_sorted(entries, notes, links)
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


def _with_wrong_issns_sorted(entries: list[Entry], notes: Sequence[Entry | Note], links: Sequence[Link]) -> list[Entry]:
    """Drops an incorrect ISSN that a note explains, and calls none incorrect that the record knows as another's."""
    known = {each.text.partition(" ")[0] for each in entries if each.kind in ("ISSN-L", "ISSN of a parallel edition")}
    known |= {link.target.issn for link in links}
    return [
        replace(each, kind=N_("ISSN of a related title"))
        if each.kind == "Incorrect ISSN" and each.text in known
        else each
        for each in entries
        if each.kind != "Incorrect ISSN" or not _is_explained(each.text, notes)
    ]


def _is_explained(issn: str, notes: Sequence[Entry | Note]) -> bool:
    """Whether a note names the ISSN: `1997 in der Vorlage fehlerhafte ISSN: 0940-2853`."""
    return any(f"ISSN: {issn}" in note.text or f"ISSN {issn}" in note.text for note in notes)


def _without_the_title(entry: Entry, heading: Heading, is_alone: bool) -> list[Entry]:
    """Drops a key title that only repeats the title. Its years count only if there is another key title."""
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
    """Merges an address or name that comes twice, with the remarks of both. One that ends in a year stays apart."""
    merged: dict[Entry, Entry] = {}
    for entry in entries:
        ends = [each for each in entry.remarks if isinstance(each, str) and YEAR.search(each) and each[-1] != "-"]
        key = replace(entry, remarks=tuple(ends))
        earlier = merged[key].remarks if key in merged else ()
        merged[key] = replace(entry, remarks=tuple(dict.fromkeys(earlier + entry.remarks)))
    return list(merged.values())
