"""The stretches of a citation that may be a serial's name: they stand before a run of numbers.

Which of them is the name, the catalogue's titles decide. So no style of citation needs a pattern of its own.
"""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ....coverage.syntax.rewrites import Rewrite, rewritten
from ....description.years import YEAR
from ....facts.searchable import is_siglum
from ..words.folding import folded
from ..words.stop_words import SMALL_WORDS
from .fallback_names import free_names
from .name_boundaries import (
    IN,
    SERIAL,
    IsCut,
    likeliest_of,
    looks_like_a_name,
    starts_before,
    trimmed,
    up_to_each_sign,
    without_asides,
)
from .numbers import MARGIN, WORD, Run, run_of, runs_in, volume_and_year

_ADDRESS = r"(?i)\b(?:https?:|www\.|doi ?: ?|10\.[0-9]{4,}/|arxiv: ?|(?:PMC?ID|PubMed|IS[SB]N):? ?[A-Z]*[0-9])\S*"
_VISIT = (
    r"(?i)\b(?:accessed|retrieved|cited|epub|zugriff|abgerufen|abruf|geprüft|stand:|consulté|acesso).{0,25}?[0-9]{4}"
)
# In this order, before a citation is taken apart.
TIDYING = [
    Rewrite(r"--|[‐‑‒–—−]", "-", example=("73--84", "73-84")),
    Rewrite(r"</?[a-z]{1,6}>", "", example=("<i>Tides</i>", "Tides")),
    Rewrite(r"\s+", " ", example=("Tides \n 4", "Tides 4")),
    Rewrite(r"\bf[?\ufffd]r\b", "für", example=("Archiv f?r", "Archiv für")),
    Rewrite(r"(?<=[a-z]{4})(?=[0-9]+ ?[(,:;])", " ", example=("Resolution24 (1)", "Resolution 24 (1)")),
    Rewrite(r"(?<=[0-9])(?: ?- ?|e)(?=[0-9])", "-", example=("73 - 84, 73e84", "73-84, 73-84")),  # from PDF files
    Rewrite(r"(?<=[a-z])- (?!und |and |u\. |oder )(?=[a-z])", "", example=("Psycho- logy", "Psychology")),
    Rewrite(r"(?<=[. ][A-G])(?=[0-9]+[ ,(:])", " ", example=("Rev. B37, 5", "Rev. B 37, 5")),
    Rewrite(r"(?<=[0-9]) ?\([^0-9()]+\)(?=:)", "", example=("41 (Database issue): 5", "41: 5")),
    Rewrite(rf" \([^()]*{YEAR.pattern}\)(?=\. {YEAR.pattern})", "", example=("Physiol (1985). 2003", "Physiol. 2003")),
    Rewrite(rf"\[[a-z]+ [^\]]*{YEAR.pattern}[^\]]*\]", "", example=("[cited 2015 Mar 3]", "")),
    Rewrite(r"(?i)\[(?:online|internet)\]", "", example=("Tides[Internet]", "Tides")),
    Rewrite(_ADDRESS, ",", example=("5 doi:10.1000/182", "5 ,")),
    Rewrite(_VISIT, ",", example=("5 accessed 3 May 2015", "5 ,")),
]
_LOOSE_ACCENT = re.compile(r"(?<=\w)[¨´˜ˆ] ?(?=[a-z])")  # fu¨r, as it is copied from some PDF files
_UNPUBLISHED = re.compile(
    r"(?i)\W*\b(?:forthcoming|in press|to appear|to be published|submitted|im druck|(?:im )?ersch(?:ei|ie)nen"
    r"|(?:epub )?ahead of print|(?:advance|published) online(?: publication)?)\b\)?(?P<place> (?:in|to)\b:?)?"
)
_FOR_NUMBERS = re.compile(r"\w\w\W+(?i:doi\b|https?:)|, in [“«]")  # marks of a citation that has no volume and pages
_VOLUME_BEFORE = re.compile(r"[,)\]] ([0-9]{1,3}) $")  # Privacy, 4 Harv. L. Rev. 193
_SECTION_AFTER_THE_VOLUME = re.compile(r"[0-9]{1,3}([A-Ea-c])\b")  # Phys. Lett. 103B
_MOST_RUNS, _MOST_STRETCHES, _MOST_NUMBERS_IN_A_NAME = 6, 80, 3
_LONGEST_PLACE = 20  # characters


class CitedName(NamedTuple):
    name: str
    volume: int | None
    year: int | None


class Citation(NamedTuple):
    stretches: list[CitedName]  # in the order in which to try them
    free: list[CitedName]  # to try after those: no numbers need follow them
    likeliest: CitedName  # by the signs alone
    is_sure: bool  # else it may be mere words and a number, such as `Hafen Kiel 1975`


def citation_in(typed: str, is_cut: IsCut) -> Citation | None:
    text = unicodedata.normalize("NFKC", _LOOSE_ACCENT.sub("", typed))
    text = _UNPUBLISHED.sub(lambda found: ", in:" if found["place"] else "", text)
    text = rewritten(text, TIDYING)
    runs = list(runs_in(text))
    has_mark = bool(IN.search(text) or _UNPUBLISHED.search(typed) or _FOR_NUMBERS.search(typed))
    stretches, likely = [], []
    for run in _after_names(text, runs) if runs or has_mark else ():
        starts = [each for each in starts_before(text, run, is_cut) if not _is_too_late(text, each.position, run, runs)]
        for start in starts:
            cited = _stretch(text, start.position, run, runs)
            names = without_asides(cited.name) + (up_to_each_sign(cited.name, is_cut) if start.is_marked else [])
            stretches += [cited._replace(name=name) for name in names]
            stretches += _with_numbers(text, start.position, run, runs)
        if starts:
            position = likeliest_of(starts, text).position
            has_numbers = any(position < each.start < run.start for each in runs)
            is_around = bool(_VOLUME_BEFORE.search(text, 0, position))
            rank = (not has_numbers, run.is_of_law_report, is_around, run.weight)
            likely.append((rank, position, run))
    if not likely:
        return None
    _, position, run = max(likely, key=lambda each: each[0])
    likeliest, place = _stretch(text, position, run, runs), range(position, run.start)
    has_year_and_sign = bool(likeliest.year and re.search(r"[,.:;(]", text))
    is_sure = has_mark or has_year_and_sign or any(run.weight > 1 for run in runs)
    longest_first = sorted(dict.fromkeys(stretches), key=lambda each: -len(each.name))[-_MOST_STRETCHES:]
    free = [_free(text, start, end, runs, likeliest) for start, end in free_names(text, runs, place, is_cut)]
    serials = [each for each in free if re.search(SERIAL, each.name) and ". " not in each.name]
    if serials and not looks_like_a_name(likeliest.name):
        likeliest = serials[0]
    return Citation(longest_first, free, likeliest, is_sure)


def _after_names(text: str, runs: list[Run]) -> list[Run]:
    """The runs that may follow a name: those of weight over 1, a lesser last one, or an empty one at the text's end."""
    chosen = [run for run in runs if run.weight > 1][:_MOST_RUNS]
    words_after = len(WORD.findall(text, runs[-1].end if runs else 0))
    at_the_end = [Run(len(text), len(text), "")] if words_after and not chosen else []
    if runs and runs[-1] not in chosen and (words_after < 2 or "/" in runs[-1].text):
        chosen.append(runs[-1])
    return chosen + at_the_end


def _is_too_late(text: str, start: int, run: Run, runs: list[Run]) -> bool:
    """Whether a name would start after volume and pages, where only legal citations go on with further journals."""
    is_law_report = run.is_of_law_report and is_siglum(trimmed(text[start : run.start]))
    is_announced = is_law_report or text.endswith(", in ", 0, start)  # Cass. n. 500, in Foro it.
    return any(each.is_final and each.start <= start for each in runs) and not is_announced


def _stretch(text: str, start: int, run: Run, runs: list[Run]) -> CitedName:
    """The name from `start` to the run, with volume and year. A year that the run lacks is taken from another run."""
    volume, year = volume_and_year(run.text)
    earlier = [each for each in runs if each.start < start]
    if found := _VOLUME_BEFORE.search(text, 0, start):
        volume, earlier = int(found[1]), earlier[::-1]
    bracketed = [each for each in earlier if each.text.startswith("(")]
    later = [each for each in runs if 0 < each.start - run.end <= _LONGEST_PLACE]
    years = (volume_and_year(each.text)[1] for each in bracketed + later + earlier)
    return CitedName(trimmed(text[start : run.start]), volume, year or next(filter(None, years), None))


def _free(text: str, start: int, end: int, runs: list[Run], likeliest: CitedName) -> CitedName:
    """A fallback name, with the volume and year that directly follow it, else with those of the likeliest name."""
    name = trimmed(text[start:end])
    own = [run for run in runs if run.start >= end and run.weight > 1 and not WORD.search(text, end, run.start)]
    return (_stretch(text, start, own[0], runs) if own else likeliest)._replace(name=name)


def _with_numbers(text: str, start: int, run: Run, runs: list[Run]) -> Iterator[CitedName]:
    """Longer names that take in what looks like the start of the run: `Forum 2000`, `Sci. Mar.`."""
    if section := _SECTION_AFTER_THE_VOLUME.match(text, run.start):
        cited = _stretch(text, start, run, runs)
        yield cited._replace(name=f"{cited.name} {section[1].upper()}")
    words = list(WORD.finditer(text, run.start, run.end))[: _MOST_NUMBERS_IN_A_NAME + 1]
    for last, following in pairwise(words):
        if folded(last[0]) not in SMALL_WORDS and not re.fullmatch(MARGIN, last[0]):
            yield _stretch(text, start, run_of(text, following.start(), run.end), runs)
