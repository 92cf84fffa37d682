"""How a query is read: as it stands, and if that finds nothing, more and more freely. docs/search.md has the order."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from pyroaring import BitMap

from ...facts.searchable import is_siglum
from . import spelling
from .abbreviations import Abbreviations, as_read, has_stops, is_slight
from .citations.name_boundaries import without_asides
from .citations.numbers import run_of, volume_and_year
from .citations.parsing import Citation, CitedName, citation_in
from .index.bitmaps import union
from .index.fts_query import WITH_LINKED, has_syntax
from .index.matching import Index, Match, Tiers
from .index.writing import LONGER, MAIN, VARIANT
from .words.folding import folded, words
from .words.romanising import romanised
from .words.stop_words import ARTICLES, SMALL_WORDS

_NUMBER_AND_MORE = re.compile(r"([0-9]{4}-?[0-9]{3}[0-9Xx]|[0-9]{1,9}-[0-9Xx]),? (.*[0-9].*)")  # 9990-0033, vol. 3

_LONGEST_SIGLUM = 5  # letters; a longer word in capitals is rather a word

Possible = Callable[[BitMap, CitedName], BitMap]  # those of the titles that the rest of a citation does not rule out


class ReadAs(NamedTuple):
    """How a query was read that finds nothing as it stands."""

    title: str
    volume: int | None
    year: int | None
    how: tuple[str, ...]

    @property
    def is_absent(self) -> bool:
        """Whether it is a citation of a journal that the catalogue lacks. `title` is then the name as it was cited."""
        return isinstance(self, _Absent)


class _Absent(ReadAs):
    """A `ReadAs` for a journal that the catalogue lacks. A fifth field would break programs that unpack the four."""


class Reading(NamedTuple):
    text: str
    titles: BitMap
    tiers: Tiers
    how: tuple[str, ...] = ()  # nothing for a query that is read as it stands
    volume: int | None = None
    year: int | None = None
    suggestion: str | None = None
    is_absent: bool = False

    @property
    def read_as(self) -> ReadAs | None:
        kind = _Absent if self.is_absent else ReadAs
        return kind(self.text, self.volume, self.year, self.how) if self.how else None


class QueryReader:
    """Interprets one query, ignoring filters: a title that a library lacks must not be read as another that it has."""

    def __init__(self, index: Index, possible: Possible) -> None:
        self._index, self._possible, self._abbreviations = index, possible, Abbreviations(index)

    def read(self, typed: str, *, is_literal: bool = False) -> Reading:
        text = unicodedata.normalize("NFC", typed)
        match = Match(self._index, text)
        literal = Reading(text, match.titles, match.tiers)
        if is_literal or has_syntax(text):
            mended = None if match.titles else self._best(spelling.mended(self._index, text), "spelling")
            return literal._replace(suggestion=mended and mended.suggestion)
        if match.named:
            return _found(text, match)
        citation = citation_in(text, self._abbreviations.is_cut)
        if match.titles:
            literal = self._with_abbreviated(text, match)
            return self._with_namesakes(literal, match, citation.likeliest) if citation else literal
        readings = chain(
            self._of_names(text, match),
            self._of_number(text),
            self._of_citation(text, citation) if citation else (),
            self._freer(text),
        )
        return next(filter(None, readings), literal)

    def _with_abbreviated(self, text: str, match: Match) -> Reading:
        """The literal hits, plus the titles that the text abbreviates. A full fit beats words in a variant title."""
        own = _found(text, match)
        if not self._abbreviations.is_abbreviated(text):
            return own
        whole, loose = self._abbreviations.fits(text)
        loose = loose if has_stops(text) else []
        return own._replace(
            titles=union([own.titles, *whole, *loose]),
            tiers=lambda: chain([match.in_the_title], whole, match.tiers(), [own.titles], loose),
        )

    def _with_namesakes(self, literal: Reading, match: Match, cited: CitedName) -> Reading:
        """Adds the titles with the cited name after the literal hits: `Bote 1975` alone misses those begun earlier."""
        named = Match(self._index, cited.name).named
        if not named:
            return literal
        return literal._replace(
            titles=literal.titles | named,
            tiers=lambda: chain(
                [match.titles & named], (each & match.titles for each in match.tiers()), [match.titles]
            ),
            volume=cited.volume,
            year=cited.year,
        )

    def _of_number(self, text: str) -> Iterator[Reading]:
        if (found := _NUMBER_AND_MORE.fullmatch(text)) and (match := Match(self._index, found[1], WITH_LINKED)).titles:
            volume, year = volume_and_year(run_of(text, *found.span(2)).text)
            yield _cited(text, CitedName(found[1], volume, year), _found(found[1], match))

    def _of_citation(self, text: str, citation: Citation) -> Iterator[Reading | None]:
        """Readings of a citation, best first; None for a failed one. The cited name must match a whole title's name."""
        if not citation.is_sure:  # J. Chem. Soc., Perkin Trans. 1
            yield _abbreviated(text, self._abbreviations.fits(text).whole)
        accounted = ((each, self._accounted(each.name)) for each in citation.stretches + citation.free)
        cited, reading = next((each for each in accounted if each[1]), (citation.likeliest, None))
        reading = reading or self._of_slip(cited.name) or self._of_russian(cited.name)
        if reading:
            reading = reading._replace(titles=self._possible(reading.titles, cited))
        if reading and reading.titles:
            yield self._with_parallels(_cited(text, cited, reading), citation)
        if citation.is_sure:  # unless it is a title that has numbers, and a typing error
            yield self._mended_to_a_name(text)
            yield _cited(text, cited, Reading(cited.name, BitMap(), list, is_absent=True))
        elif text.startswith(cited.name):
            match = Match(self._index, cited.name)
            readings = chain([_found(cited.name, match)], self._freer(cited.name))
            yield from (_cited(text, cited, each) for each in readings if each and each.titles)

    def _with_parallels(self, reading: Reading, citation: Citation) -> Reading:
        """Adds the other journals of `BGHZ 51, 91 = NJW 1969, 269`, and then drops the volume, which fits only one."""
        dated = [each for each in citation.stretches if is_siglum(each.name) and each.year]
        others = union(self._possible(Match(self._index, each.name).named, each) for each in dated) - reading.titles
        if not others:
            return reading
        return reading._replace(
            titles=reading.titles | others, tiers=lambda: chain(reading.tiers(), [reading.titles]), volume=None
        )

    def _accounted(self, name: str) -> Reading | None:
        """The titles whose names this one accounts for, word for word or abbreviated."""
        match = Match(self._index, name)
        variants = match.by_rank[VARIANT] if is_siglum(name) or not is_slight(words(name)) else BitMap()
        named = [match.by_rank[MAIN], match.by_rank[LONGER], variants]
        tiers = [*named, *self._abbreviations.fits(name).whole]
        if not any(tiers):
            return Reading(name, match.respaced, list, ("compound",)) if match.respaced else None
        if any(named) or (" " in name and not self._abbreviations.is_abbreviated(name)):
            return Reading(name, union(tiers), tiers.copy)
        return _abbreviated(_as_shown(name), tiers)

    def _of_russian(self, name: str) -> Reading | None:
        latin = romanised(name)
        return self._accounted(latin) if latin else None

    def _of_slip(self, name: str) -> Reading | None:
        for mended in () if has_stops(name) else spelling.surely_mended(self._index, name):
            match = Match(self._index, mended)
            if titles := match.by_rank[MAIN] | match.by_rank[LONGER]:
                return Reading(mended, titles, match.tiers, ("spelling",), suggestion=mended)
        return None

    def _freer(self, text: str) -> Iterator[Reading | None]:
        first, *others = text.replace("'", "' ", 1).replace("’", "’ ", 1).split() or [""]
        if others and folded(first) in ARTICLES:
            yield self._best([text.removeprefix(first).strip()], "article")
        fits = [self._abbreviations.fits(each) for each in [*without_asides(text), romanised(text)]]
        whole, loose = [tier for each in fits for tier in each.whole], [tier for each in fits for tier in each.loose]
        abbreviated = _abbreviated(text, whole + loose or [self._abbreviations.anywhere(text)])
        has_stop = as_read(text) != text
        if not (has_stop and whole) and (linked := Match(self._index, text, WITH_LINKED)).titles:
            yield _found(text, linked, "link")
        yield abbreviated if has_stop or is_siglum(text) else None
        yield self._best(spelling.compounds(self._index, text), "compound")
        yield abbreviated if self._abbreviations.is_abbreviated(text) else None
        # `J. Virol.` is cut short, and no slip for words of `Tirol im Bild : Journal`.
        if has_stop:
            yield self._mended_to_a_name(text)
        elif not (is_siglum(text) and len(text) <= _LONGEST_SIGLUM):  # another letter makes another siglum
            yield self._best(spelling.mended(self._index, text), "spelling")
        yield self._best([" ".join(filter(_is_weighty, text.split()))], "article")
        yield abbreviated

    def _of_names(self, text: str, match: Match) -> Iterator[Reading]:
        if match.respaced:
            name = match.name_of(match.respaced) or text
            others = Match(self._index, name)
            yield Reading(
                name,
                match.respaced | others.titles,
                lambda: chain(others.tiers() if others.named else (), [match.respaced]),
                ("compound",),
            )
        if match.akin:
            yield Reading(text, match.akin, list, ("link",))

    def _mended_to_a_name(self, text: str) -> Reading | None:
        mended = self._best(spelling.mended(self._index, text), "spelling")
        return mended if mended and Match(self._index, mended.text).named else None

    def _best(self, texts: Iterable[str], how: str) -> Reading | None:
        """The reading of the first text that is a title's name, else of the first that finds anything."""
        found = [(text, Match(self._index, text)) for text in texts if self._index.finds(text)]
        return _found(*min(found, key=lambda each: not each[1].named), how) if found else None


def _is_weighty(word: str) -> bool:
    """Whether a word is too important to drop. The section in `Phys. Rev. E` and the abbreviation `Am.` stay."""
    if (len(word) == 1 and word.isupper()) or (word.istitle() and word.endswith(".")):
        return True
    return folded(word) not in SMALL_WORDS and not (len(word) == 2 and word.islower())


def _found(text: str, match: Match, *how: str) -> Reading:
    return Reading(text, match.titles | match.akin, match.tiers, how, suggestion=text if "spelling" in how else None)


def _abbreviated(text: str, tiers: list[BitMap]) -> Reading | None:
    return Reading(as_read(text), union(tiers), tiers.copy, ("abbreviation",)) if any(tiers) else None


def _as_shown(name: str) -> str:
    """The name without a final stop that only ends the sentence."""
    return name if has_stops(name) else name.rstrip(".")


def _cited(text: str, cited: CitedName, reading: Reading) -> Reading:
    """Turns the reading of a cited name into that of the whole citation, with its volume and year."""
    return reading._replace(
        text=_as_shown(reading.text),
        how=("citation", *reading.how),
        volume=cited.volume,
        year=cited.year,
        suggestion=reading.suggestion and text.replace(cited.name, reading.suggestion),
    )
