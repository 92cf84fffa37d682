"""Finds the titles for which words may stand that are cut short (`angew.`), lack letters (`Ztg.`) or are initials.

The words come in the order of one of the title's headings, and start with its first. Each pairing has a doubt. A fault,
such as a word of the title that is left out, outweighs all lesser doubts: without one, the words account for the name.
"""

import re
from collections import defaultdict
from functools import cache
from math import inf
from typing import NamedTuple

from pyroaring import BitMap

from ...facts.imprint import is_generic
from ...facts.searchable import is_siglum
from .index.fts_query import NEAR_THE_TITLE, QueryTerm
from .index.matching import Index
from .index.writing import BREAK, SECTION
from .words.folding import spelt
from .words.stop_words import ARTICLES, SMALL_WORDS

_TYPED = re.compile(r"(\W*)([^\W_]+)(?=(\.?))")
_FOR_SMALL_WORDS = "ufdazv"  # Zs. f. Math. u. Phys.
_IN_A_SIGLUM = re.compile(r"(?<=[A-Z])(?:fd?|d|u)(?=[A-Z])")  # the small words of ZfWD and APuZ
_BEFORE_A_CAPITAL = re.compile(r"(?<=\w)(?=[A-ZÄÖÜÉ])")
_ENDS_WITH_CONSONANTS = re.compile(r".*[^aeiouy]{2}")  # Engng
_CONTRACTED = re.compile(r"[^aeiouy]+|.+[bt]l")  # Ztg, Natl
_PLURAL = re.compile(r"(?<=b)b$|(?<=bl)l$")  # Jbb., Bll.
_OFTEN_LEFT_OUT = SMALL_WORDS | {"volume", "edition", "series", "ausgabe"}
_NAMING_THE_BODY = ("of", "der", "des", "de", "in", "zu")  # Royal Society of London
_FAULT = 10
_MOST_WORDS, _FEWEST_LETTERS, _MOST_LETTERS, _LONGEST_INITIALS = 14, 4, 30, 7
_LONG_NAME = 4  # words; so many tell a title from others even if its end is left out
_LONG_WORD = 7  # letters; a name of one word is abbreviated only if so many are left
_MUCH_COMMONER = 5  # times
_WEIGHED = 100  # headings; of more, those with the fewest words
# How many titles have a word, not counting a siglum such as CIM, and how many have a longer one that starts so.
_COUNTS = """
SELECT total(titles * (word = ?1 AND shown != upper(shown))), total(titles * (length(word) > length(?1) + 1))
FROM (SELECT * FROM spellings WHERE word BETWEEN ?1 AND ?1 || char(1114111) LIMIT 300)"""
_HEADINGS = "SELECT words, title FROM headings WHERE words BETWEEN ?1 AND ?1 || char(1114111) AND words GLOB ?2"


class Fits(NamedTuple):
    """Sets of titles, the likeliest first."""

    whole: list[BitMap]  # the words account for their names
    loose: list[BitMap]


class _Short(NamedTuple):
    letters: str
    has_stop: bool
    is_joined: bool  # to the one before, so that both may be parts of a compound: Schr.reihe
    may_lack_letters: bool

    @property
    def pattern(self) -> str:
        if self.may_lack_letters:
            return self.letters[0] + "".join(f"[^ {letter}]*+{letter}" for letter in self.letters[1:])
        return rf"{self.letters}\b" if self.letters.isdigit() else self.letters


class Abbreviations:
    """Matches abbreviated names to titles. Use one for each query: it caches look-ups, which a citation repeats."""

    def __init__(self, index: Index) -> None:
        self._index = index
        self._rows = cache(index.query)

    def is_cut(self, typed: str) -> bool:
        """Whether a word is rather the start of the catalogue's words than one of them, or is too short for one."""
        word = "".join(spelt(typed))
        whole, longer = self._rows(_COUNTS, word)[0]
        is_no_word = not whole and (len(word) <= 3 or bool(_CONTRACTED.fullmatch(word)))
        return word.isalpha() and (longer > _MUCH_COMMONER * whole or is_no_word)

    def is_abbreviated(self, name: str) -> bool:
        shorts = self._shorts(name)
        return has_stops(name) or (len(shorts) > 1 and any(self.is_cut(each.letters) for each in shorts))

    def fits(self, name: str) -> Fits:
        doubts: dict[int, float] = {}
        for title, doubt in self._doubts(name):
            doubts[title] = min(doubt, doubts.get(title, inf))
        by_doubt = defaultdict[float, BitMap](BitMap)
        for title, doubt in doubts.items():
            by_doubt[round(doubt, 1)].add(title)
        return Fits(
            whole=[by_doubt[doubt] for doubt in sorted(by_doubt) if doubt < _FAULT],
            loose=[by_doubt[doubt] for doubt in sorted(by_doubt) if _FAULT <= doubt < inf],
        )

    def anywhere(self, name: str) -> BitMap:
        """The titles with all the words, in any order: the last resort, if the first word is left out or moved."""
        shorts = self._shorts(name)
        terms = [QueryTerm([each.letters], is_prefix=each.has_stop) for each in shorts if len(each.letters) > 2]
        return self._index.having(terms, NEAR_THE_TITLE) if len(terms) == len(shorts) > 1 else BitMap()

    def _doubts(self, name: str) -> list[tuple[int, float]]:
        """Candidate titles with their doubts. The name is read as written and split at capitals: ArchStorPort, ZfWD."""
        shorts = self._shorts(name)
        is_long_word = len(shorts) == 1 and len(shorts[0].letters) >= _LONG_WORD and self.is_cut(shorts[0].letters)
        weighed = self._weighed(shorts, may_be_cut=is_long_word or self.is_abbreviated(name))
        if (parted := self._shorts(re.sub(r"[^\W\d_]+", _parted, name))) != shorts:
            weighed += self._weighed(parted, may_be_cut=True)
        if is_siglum(name) and not re.search("[a-z]", _IN_A_SIGLUM.sub("", name)):  # mere initials leave out no word
            weighed = [(title, doubt) for title, doubt in weighed if doubt < _FAULT]
        # Three letters fit some title of any large catalogue.
        is_chance = sum(len(each.letters) for each in shorts) < _FEWEST_LETTERS
        return [(title, doubt + _FAULT * is_chance) for title, doubt in weighed]

    def _shorts(self, name: str) -> list[_Short]:
        shorts: list[_Short] = []
        for gap, typed, stop in _TYPED.findall(SECTION.sub(r" \1", name)):
            if len(own := spelt(typed)) > 1:  # a script without blanks has no abbreviations
                return []
            word = _PLURAL.sub("", "".join(own)[:_MOST_LETTERS]) if stop else "".join(own)[:_MOST_LETTERS]
            if stop:
                is_small = bool(shorts) and len(typed) == 1 and typed in _FOR_SMALL_WORDS and " " in gap
            else:  # with a capital it may be cut short, or a section: J Am Chem Soc, Phys Rev A
                is_article = not shorts and word in ARTICLES and word != "an"
                is_small = is_article or word == "and" or (word in SMALL_WORDS and typed.islower())
            if word and not is_small:
                is_joined = bool(shorts) and " " not in gap
                shorts.append(_Short(word, bool(stop), is_joined, self._may_lack_letters(word, bool(stop))))
        return shorts if len(shorts) <= _MOST_WORDS and sum(len(each.letters) for each in shorts) > 1 else []

    def _may_lack_letters(self, word: str, has_stop: bool) -> bool:
        """Whether the word may be a contraction, like `Ztg.`. Not `Res.`, which starts words: Research, not Reviews."""
        if not word.isalpha() or not (has_stop or len(word) > _LONG_WORD or _ENDS_WITH_CONSONANTS.fullmatch(word)):
            return False
        return len(word) <= 2 or bool(_CONTRACTED.fullmatch(word)) or not any(self._rows(_COUNTS, word)[0])

    def _weighed(self, shorts: list[_Short], *, may_be_cut: bool) -> list[tuple[int, float]]:
        rows = _likeliest_first(shorts, self._headings(shorts)) if shorts else []
        weighed = [(title, _doubt(shorts, words.split(), may_be_cut)) for words, title in rows[:_WEIGHED]]
        return weighed + [(title, 99 * _FAULT) for _, title in rows[_WEIGHED:]]

    def _headings(self, shorts: list[_Short]) -> list[tuple[str, int]]:
        """The headings that may fit the first three words, with their titles. A vowel never follows omitted letters."""
        first = shorts[0].letters
        start = first if not shorts[0].may_lack_letters else first[:2] if first[1:2] in "aeiou" else first[0]
        coarse = "".join(
            ("*" if each.is_joined else "* ") + ("*".join(each.letters) if each.may_lack_letters else each.letters)
            for each in shorts[:3]
        )
        return self._rows(_HEADINGS, start, coarse.lstrip("* ") + "*")


def has_stops(name: str) -> bool:
    """Whether a full stop follows a letter, not counting one at the end, which may be that of a sentence."""
    return bool(re.search(r"[^\W\d]\.", name.rstrip(". ")))


def is_slight(variant: list[str]) -> bool:
    """Whether a variant title is one short word, such as `Ecology` or `Spezial`: mostly a part of a longer name."""
    return len(variant) == 1 and len(variant[0]) < 10


def as_read(name: str) -> str:
    return re.sub(r"(?<=[^\W\d])\.", "…", name)


def _parted(word: re.Match[str]) -> str:
    """Splits a word at its capitals. Initials stand apart (`P. N. A. S.`); longer parts may be compounds: `Vers.R.`."""
    parts = _BEFORE_A_CAPITAL.split(_IN_A_SIGLUM.sub("", word[0]))
    if len(parts) == 1 or (word[0].isupper() and len(parts) > _LONGEST_INITIALS):
        return word[0]
    return re.sub(r"(?<=\b\w\.)(?=\w\.)", " ", "".join(f"{part}." for part in parts))


def _in_turn(shorts: list[_Short]) -> str:
    """A pattern for a text that starts with the first word and has the others in order. It never backtracks."""
    first, *others = shorts
    return first.pattern + "".join(f"(?>.*?{'' if each.is_joined else ' '}{each.pattern})" for each in others)


def _likeliest_first(shorts: list[_Short], rows: list[tuple[str, int]]) -> list[tuple[str, int]]:
    """The headings that have all the words. Short ones come first, and those that need no contraction or compound."""
    if not rows:
        return []
    has_all = re.compile(_in_turn(shorts))
    is_cut_only = re.compile(_in_turn([each._replace(is_joined=False, may_lack_letters=False) for each in shorts]))
    return sorted(
        (row for row in rows if has_all.match(row[0])),
        key=lambda row: row[0].partition(BREAK)[0].count(" ") + 3 * (not is_cut_only.match(row[0])),
    )


def _doubt(shorts: list[_Short], heading: list[str], may_be_cut: bool) -> float:
    """The doubt of the best pairing of the words with a heading, which may go on with subtitle and body."""
    end = heading.index(BREAK) if BREAK in heading else len(heading)
    section = end - 1 if end > 1 and len(heading[end - 1]) == 1 else end

    @cache
    def least(paired: int, position: int) -> float:
        """The least doubt for the shorts not yet paired and the heading's words from this position on."""
        if position == len(heading) or (position >= end and paired == len(shorts)):
            return 0 if paired == len(shorts) else inf
        word = heading[position]
        if word == BREAK:  # one more word rather makes the name of another title: Sci. Am. is not Science
            is_lone = position == end and paired == len(shorts) - 1 and not is_generic(" ".join(heading[:end]))
            if is_lone and paired == 1:
                return inf
            parts = [each for each in range(position, len(heading)) if heading[each] == BREAK]
            return 0.5 + _FAULT * is_lone + min(least(paired, each + 1) for each in parts)
        if word in _OFTEN_LEFT_OUT and position != section:
            left_out = 0.0
        else:  # the middle of a name is left out less often than its end
            left_out = _FAULT if paired == len(shorts) or position > end else 1.5 * _FAULT
        doubts = [left_out + least(paired, position + 1)]
        if position < section and _may_end_before(word, shorts, paired):
            doubts.append(2 + least(paired, section))
        for last in range(paired, len(shorts)):
            if last > paired and not shorts[last].is_joined:
                break
            doubts.append(_doubt_of_word(shorts[paired : last + 1], word, may_be_cut) + least(last + 1, position + 1))
        return min(doubts)

    return least(0, 0) + _FAULT * is_slight(heading)


def _may_end_before(word: str, shorts: list[_Short], paired: int) -> bool:
    """Whether the cited words tell the title though they lack the rest of its name, from this word on."""
    is_long = len(shorts) >= _LONG_NAME
    if word in _NAMING_THE_BODY and is_long:  # Proc. R. Soc. B lacks `of London`
        return paired >= len(shorts) - 1
    are_initials = all(len(each.letters) == 1 for each in shorts)
    return paired == len(shorts) > 1 and not are_initials and (is_long or word == "fur")  # Pflügers Archiv für …


def _doubt_of_word(parts: list[_Short], word: str, may_be_cut: bool) -> float:
    """The doubt that the parts stand for the word; several make a compound. A stop speaks for a word that is cut."""
    letters, last = "".join(each.letters for each in parts), parts[-1]
    if word == letters:
        return 0.2 * last.has_stop
    if word[0] != letters[0] or not re.match(_in_turn(parts), word):
        return inf
    if len(parts) > 1:  # almost any compound has a few given letters
        doubt = 0.7 + _FAULT * (len(parts[0].letters) == 1 or len(letters) < _FEWEST_LETTERS)
    elif word.startswith(letters):
        doubt = 0 if last.has_stop else 0.3
    else:
        doubt = 0.4 if word[-1] == letters[-1] else 0.7
    return doubt + _FAULT * (not may_be_cut)
