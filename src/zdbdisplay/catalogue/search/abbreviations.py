"""Finds the titles for which words may stand that are cut short (`angew.`) or lack letters (`Ztg.`).

The words come in the order of one of the title's headings, and start with its first. Words between them may be missing.
"""

import re
from collections import defaultdict
from typing import NamedTuple

from pyroaring import BitMap

from .folding import spelt
from .index import Index
from .indexing import BREAK
from .small_words import SMALL_WORDS
from .terms import NEAR_THE_TITLE, Term

_TYPED = re.compile(r"([^\W_]+)(\.?)")
_FOR_SMALL_WORDS = ("u.", "f.", "d.", "a.", "z.", "v.", "&")
_LOOKS_CONTRACTED = re.compile(r".*[^aeiouy]{2}")
_MOST_WORDS, _MOST_LETTERS = 14, 30
_WEIGHED = 100  # headings; of more, those with the fewest words


class _Short(NamedTuple):
    letters: str
    has_stop: bool

    @property
    def may_lack_letters(self) -> bool:
        return self.letters.isalpha() and bool(self.has_stop or _LOOKS_CONTRACTED.fullmatch(self.letters))

    def pattern(self, *, is_cut_only: bool = False) -> str:
        """For the start of a word. It never backtracks."""
        if self.may_lack_letters and not is_cut_only:
            return self.letters[0] + "".join(f"[^ {letter}]*+{letter}" for letter in self.letters[1:])
        return self.letters + r"\b" * self.letters.isdigit()

    def doubt(self, word: str) -> float:
        """How unlikely it is to stand for a word that fits its pattern."""
        if word == self.letters:
            return 0.2 * self.has_stop
        if word.startswith(self.letters):
            return 0 if self.has_stop else 0.4
        return (0.4 if word[-1] == self.letters[-1] else 0.7) + 0.6 * (not self.has_stop)


def is_abbreviated(text: str) -> bool:
    return bool(re.search(r"[^\W\d]\.", text))


def as_read(text: str) -> str:
    return re.sub(r"(?<=[^\W\d])\.", "…", text)


def tiers(index: Index, text: str) -> list[BitMap]:
    """The likeliest titles come first. `Kreis-Bl.` may stand for two words, or for one."""
    doubts: dict[int, float] = {}
    for each in dict.fromkeys([text, re.sub(r"(?<=\w)\.?-(?=\w)", "", text)]):
        for title, doubt in _weighed(index, _shorts(each)):
            doubts[title] = min(doubt, doubts.get(title, doubt))
    by_doubt = defaultdict[float, BitMap](BitMap)
    for title, doubt in doubts.items():
        by_doubt[round(doubt, 1)].add(title)
    return [by_doubt[doubt] for doubt in sorted(by_doubt)] or _anywhere(index, _shorts(text))


def _anywhere(index: Index, shorts: list[_Short]) -> list[BitMap]:
    """The last resort, for a citation that leaves out the first word or changes the order."""
    terms = [Term([each.letters], is_prefix=each.has_stop) for each in shorts if len(each.letters) > 2]
    found = index.having(terms, NEAR_THE_TITLE) if len(terms) == len(shorts) > 1 else None
    return [found] if found else []


def _shorts(text: str) -> list[_Short]:
    first, *others = text.split() or [""]
    shorts: list[_Short] = []
    for word, stop in _TYPED.findall(" ".join([first, *(each for each in others if each not in _FOR_SMALL_WORDS)])):
        if len(own := spelt(word)) > 1:  # a script without blanks has no abbreviations
            return []
        is_section = bool(shorts) and len(word) == 1 and word.isupper()
        if own and (stop or is_section or own[0] not in (*SMALL_WORDS, "and")):
            shorts.append(_Short(own[0][:_MOST_LETTERS], bool(stop)))
    return shorts[:_MOST_WORDS] if sum(len(each.letters) for each in shorts) > 1 else []


def _weighed(index: Index, shorts: list[_Short]) -> list[tuple[int, float]]:
    """SQLite sorts out most headings by a coarse pattern. A vowel is never the first letter after a gap."""
    if not shorts:
        return []
    first = shorts[0].letters
    start = first if not shorts[0].may_lack_letters else first[:2] if first[1:2] in "aeiou" else first[0]
    coarse = "* ".join("*".join(each.letters) if each.may_lack_letters else each.letters for each in shorts) + "*"
    sql = "SELECT words, title FROM headings WHERE words BETWEEN ?1 AND ?1 || char(1114111) AND words GLOB ?2"
    fits, is_cut = (
        re.compile(
            shorts[0].pattern(is_cut_only=only)
            + "".join(f"(?>.*? {each.pattern(is_cut_only=only)})" for each in shorts[1:])
        ).match
        for only in (False, True)
    )
    rows = [row for row in index.query(sql, start, coarse) if fits(row[0])]
    rows.sort(key=lambda row: row[0].partition(BREAK)[0].count(" ") + 2 * (not is_cut(row[0])))
    patterns = [re.compile(each.pattern()) for each in shorts]
    weighed = [(title, _doubt(shorts, patterns, heading.split())) for heading, title in rows[:_WEIGHED]]
    return weighed + [(title, 99) for _, title in rows[_WEIGHED:]]


def _doubt(shorts: list[_Short], patterns: list[re.Pattern[str]], heading: list[str]) -> float:
    """That of the likeliest pairing. Each word of the name that is left out adds to it, and so does going beyond."""
    least = [0.0] + [99.0] * len(shorts)  # by the number of shorts that are paired so far
    is_beyond = False
    for word in heading:
        is_beyond |= word == BREAK
        left_out = 0 if is_beyond or word in SMALL_WORDS else 0.4 if len(word) <= 3 else 1.5
        paired = [
            before + short.doubt(word) + 0.5 * is_beyond if pattern.match(word) else 99
            for before, short, pattern in zip(least, shorts, patterns, strict=False)
        ]
        kept = [each + left_out for each in least[1:-1]] + [least[-1] + left_out / 2]
        least = [99, *map(min, paired, kept)]
    return least[-1]
