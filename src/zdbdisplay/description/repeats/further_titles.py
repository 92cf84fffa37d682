"""Finds the variant, abbreviated and filing titles that only repeat the heading, a note or each other."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..model import Entry, Link, Note
from . import comparing
from .comparing import Heading, Texts, words

_TITLE_PART = re.compile(r" / |[.,] ")
_MOST_COMPARED = 20  # titles or notes


class TitleKind(NamedTuple):
    """How one kind of further title is compared."""

    shortened: Callable[[str], str] = str  # drops the qualifiers that only tell it from its namesakes in an index
    is_access_point: bool = False  # it is there to be searched, and says nothing of itself
    is_abbreviated: bool = False
    may_be_another_name: bool = False  # the title's words in another order are worth showing
    may_be_respelt: bool = False


# Of two titles that read alike, the one whose kind comes first stays, and then the one without a qualifier.
KINDS = {
    "Variant title": TitleKind(may_be_another_name=True),
    "Translated title": TitleKind(),
    "Work title": TitleKind(is_access_point=True),
    "Abbreviated title": TitleKind(comparing.without_origin, is_abbreviated=True),
    "Other title": TitleKind(comparing.without_years, is_access_point=True, may_be_respelt=True),
    "Filing title": TitleKind(comparing.without_qualifiers, is_access_point=True),
}
_RANKS = {kind: rank for rank, kind in enumerate(KINDS)}


class _FurtherTitle(NamedTuple):
    text: str
    kind: TitleKind
    parts: list[str]
    is_another_name: bool  # `ARL-Nachrichten` is one, but `Vermont, Report on` is only an inverted heading

    @property
    def readings(self) -> set[object]:
        """Two keys by which titles match: the set of its words, and its words run together."""
        return {frozenset(words(self.text)), "".join(words(self.text))}


class _Said:
    """What the display says so far. It grows by each further title."""

    def __init__(self, heading: Heading, notes: Sequence[Entry | Note], links: Sequence[Link]) -> None:
        self.heading = heading
        self.notes = Texts([note.text for note in notes])
        self.linked_titles = Texts([link.target.title for link in links])
        self.texts = [heading.title, *[note.text for note in notes]]
        self.readings: set[object] = set()
        self.abbreviations: list[str] = []

    def add(self, title: _FurtherTitle) -> None:
        self.texts.append(title.text)
        self.readings |= title.readings
        if ". - " in title.text:  # RAK's way to list several titles in one note
            self.readings.update(frozenset(words(each)) for each in title.text.split(". - "))
        if title.kind.is_abbreviated:
            self.abbreviations.append(title.text)


def _reads_like_an_earlier_title(title: _FurtherTitle, said: _Said) -> bool:
    """Whether an earlier further title has the same words or letters: `Hafen-Bote` after `Hafenbote`."""
    return not title.readings.isdisjoint(said.readings)


def _is_named_in_a_note(title: _FurtherTitle, said: _Said) -> bool:
    """Whether the notes have each part of the title that the heading lacks: `Nebent. anfangs: Hafenbote`."""
    return all(
        said.notes.have(part) or (title.kind.is_access_point and said.linked_titles.have(part))
        for part in title.parts
        if title.is_another_name or not said.heading.says(part)
    )


def _is_another_spelling(title: _FurtherTitle, said: _Said) -> bool:
    """Whether the title only respells a text that is shown: `Mitteilungen` beside `Mittheilungen`."""
    texts = said.texts[:_MOST_COMPARED]
    return title.kind.may_be_respelt and any(comparing.spells_otherwise(title.text, text) for text in texts)


def _is_another_abbreviation(title: _FurtherTitle, said: _Said) -> bool:
    """Whether an earlier abbreviation shortens the same words: `Zentralbl. f. Chirurgie` after `Zbl. Chir.`"""
    texts = said.abbreviations[:_MOST_COMPARED]
    return title.kind.is_abbreviated and any(comparing.abbreviate_alike(title.text, text) for text in texts)


_RULES = (_reads_like_an_earlier_title, _is_named_in_a_note, _is_another_spelling, _is_another_abbreviation)


def repeats(titles: list[Entry], notes: list[Entry | Note], heading: Heading, links: Sequence[Link]) -> set[Entry]:
    """The titles to leave out: those with no word that the heading lacks, and those that one of the rules finds."""
    found, said = set(), _Said(heading, notes, links)
    for entry in sorted(titles, key=lambda entry: (_RANKS[entry.kind], entry.text.endswith(")"))):
        title = _prepared(entry, heading)
        if not title.is_another_name and heading.says(title.text, entry.remarks):
            found.add(entry)
        elif not entry.remarks:
            if any(rule(title, said) for rule in _RULES):
                found.add(entry)
            said.add(title)
    return found


def _prepared(entry: Entry, heading: Heading) -> _FurtherTitle:
    kind = KINDS[entry.kind]
    text = kind.shortened(comparing.text_with_twin([entry]))
    parts = [text] if kind.is_abbreviated else _TITLE_PART.split(text)
    is_another_name = kind.may_be_another_name and len(parts) == 1 and heading.has_scattered(text)
    return _FurtherTitle(text, kind, parts, is_another_name)
