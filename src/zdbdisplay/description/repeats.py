"""Each thing is said once: drops the notes that only repeat the title or another note, and second labels."""

import re
from collections.abc import Sequence

from msgspec.structs import replace

from .model import Entry, Note

# Of two that read alike, the one whose kind comes first stays.
_TITLES = ("Variant title", "Translated title", "Work title", "Abbreviated title", "Other title", "Filing title")
_MERE_LABEL = re.compile(r"(?i)(?:nebent(?:\.|itel)|(?:weiterer|abweichender) titel)?")
_OWN_LABELS = {
    "System requirements": r"(?:[^:]{0,30}(?:voraussetz|anforderung|require|configuration)[^:]{0,12}|mode of access):",
    "Scale": "maßstab|scale",
    "Translated title": "übers[^:]{0,25}:",
    "Variant title": "neben[^:]{0,25}:",
    "Terms of availability": "bezugsbed|preis:",
    "Former frequency": "früher|ersch",
    "Place of circulation": "verbreitung",
}
_OWN_LABEL = {kind: re.compile(pattern, re.IGNORECASE) for kind, pattern in _OWN_LABELS.items()}
_WORD = re.compile(r"[^\W_]+")
_BARE_NUMBER = re.compile(r"[\d\s.,;:/-]*")
_SAME = {"and": "und", "et": "und", "u": "und"} | {
    roman: str(number) for number, roman in enumerate(("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"), 1)
}


def _words(text: str) -> list[str]:
    text = text.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("&", " und ")
    return [_SAME.get(word, word) for word in _WORD.findall(text)]


def notes_once(notes: Sequence[Entry | Note], title: Sequence[Entry]) -> list[Entry | Note]:
    """Footnotes are exempt, since each field gives its own."""
    kept: list[Entry | Note] = []
    further: list[Entry] = []
    for note in notes:
        if isinstance(note, Note):
            kept.append(note)
        elif note not in kept and (note.kind or note.pretext or not _BARE_NUMBER.fullmatch(note.text)):
            if note.kind in _OWN_LABEL and _OWN_LABEL[note.kind].match(note.text):
                note = replace(note, kind="")
            kept.append(note)
            if note.kind in _TITLES and not note.remarks and _MERE_LABEL.fullmatch(note.pretext):
                further.append(note)
    repeats = _repeats(further, [note for note in kept if note not in further], title) if further else ()
    return [note for note in kept if note not in repeats] if repeats else kept


def _repeats(further: list[Entry], others: list[Entry | Note], title: Sequence[Entry]) -> set[Entry]:
    """A title repeats the row Titel if it has no word of its own, and a note if that has it word for word."""
    in_title = {word for entry in title for each in (entry, entry.twin) if each for word in _words(each.text)}
    repeats, seen, in_notes = set(), set(), ""
    for entry in sorted(further, key=lambda entry: _TITLES.index(entry.kind)):
        words = [word for each in (entry, entry.twin) if each for word in _words(each.text)]
        if not in_title.issuperset(words) and frozenset(words) not in seen:
            seen.add(frozenset(words))
            in_notes = in_notes or " | ".join(["", *(" ".join(_words(note.text)) for note in others), ""])
            if f" {' '.join(words)} " not in in_notes:
                continue
        repeats.add(entry)
    return repeats


def addresses_once(entries: Sequence[Entry]) -> list[Entry]:
    """An address that comes twice has the remarks of both."""
    by_url: dict[str, Entry] = {}
    for entry in entries:
        first = by_url.get(entry.url)
        by_url[entry.url] = (
            replace(first, remarks=tuple(dict.fromkeys(first.remarks + entry.remarks))) if first else entry
        )
    return list(by_url.values())
