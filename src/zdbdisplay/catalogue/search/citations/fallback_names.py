"""Finds a cited name that no numbers lead to: a remark, a place or a publisher follows it, or a sign is lacking.

Such names are tried last, and only where the text does not speak against them.
"""

import re
from collections.abc import Iterator

from ....description.years import YEAR
from ....facts.searchable import is_siglum
from ..words.folding import folded
from ..words.stop_words import SMALL_WORDS
from .name_boundaries import IN, SERIAL, IsCut, looks_like_a_name, starts_before, trimmed
from .numbers import WORD, Run, volume_and_year

_END = re.compile(r"[^\W\d_]\.?(?=$| ?[^\w\s&'’-]|['’](?!\w)| - | [0-9]|(?<=\.) )")  # a sign or a number follows
# How the text after a sign may start if the name goes on.
_REST_OF_A_LIST = re.compile(r"\.?, (?:[\w-]+[,.]? ){1,3}(?:and|und|&) ")  # Brain, Behavior, and Immunity
_SECTION = re.compile(r"(?:\.,?|\.?:| -) (?:[^\s,]+ ){0,2}[^\s,]+\W*")  # J. Chem. Soc., Faraday Trans.
_SUBTITLE = re.compile(rf"[,;] (?:(?:[Tt]he|[Aa]n?) )?(?:\w+ )?(?i:{SERIAL})")  # Blood, The Journal of
# How the text before a name may end.
_SENTENCE = re.compile(r"[a-z]{3}[.?] ?$")
_ARTICLE = re.compile(rf"""(?:{YEAR.pattern}.*[a-z]{{3}}[.?]|["”»][.,]|[A-Z], .*[a-z]{{3}}\.) $""")  # (2008). Tides.
_AUTHOR = re.compile(r"(?:, [A-Z][\w-]+ [A-IK-Z][A-Z]?|[a-z], (?:[A-Z]\. )+\w+) $")  # , Doe K or Roe, K. Doe
_LEAD_IN = re.compile(r"\b[a-z]+ in $|[0-9] der $")  # Sonderheft 38 der
_WORDS = re.compile(r"(?:\b[^\W\d]+ ){3}$")
_ADJECTIVE = re.compile(r"\b[A-Z]\w*(?:er?|al|an|ic|ish) $")  # Wiener, Clinical
_LONGEST_NAME, _MOST_NAMES, _MOST_STARTS = 12, 12, 3  # the first in words


def free_names(text: str, runs: list[Run], likeliest: range, is_cut: IsCut) -> list[tuple[int, int]]:
    """The start and end of each possible name, best first. `likeliest` is where punctuation alone puts the name."""
    is_marked = any(each.end() == likeliest.start for each in IN.finditer(text))
    is_settled = is_marked or looks_like_a_name(trimmed(text[likeliest.start : likeliest.stop]))
    found = []
    for end in (each.end() for each in _END.finditer(text)):
        run = next((each for each in runs if each.start >= end), Run(len(text), len(text), ""))
        between = text[end : run.start]
        if WORD.search(between) and _goes_on(text[:end], between, is_cut):
            continue
        is_numbered = run.weight > 1 and not WORD.search(between)
        for start in _starts(text, end, is_cut):
            before, name = text[:start], text[start:end]
            count = sum(not (each.isupper() or folded(each) in SMALL_WORDS) for each in WORD.findall(name))
            has_subtitle = bool(_SUBTITLE.match(text, end) and _SENTENCE.search(before))
            if is_settled and end < likeliest.start and not (is_numbered or has_subtitle):  # the article's title
                continue
            if count < 2:  # a lone word may as well be an author, a place or a court
                has_volume = is_numbered and bool(volume_and_year(run.text)[0])
                is_sure = has_subtitle or (has_volume and bool(_SENTENCE.search(before) or "." in name.rstrip(".")))
                is_after_the_article = not is_settled and between[:1] != "." and _ARTICLE.search(before)
                if not (is_sure or is_after_the_article or (is_numbered and is_siglum(name) and run.is_of_law_report)):
                    continue
            if count <= _LONGEST_NAME:
                found.append((not is_numbered, -count, start, end))
    return [(start, end) for *_, start, end in sorted(found)[:_MOST_NAMES]]


def _goes_on(before: str, after: str, is_cut: IsCut) -> bool:
    """Whether the words after a sign, up to the next number, are rather the rest of the name."""
    last, following = WORD.findall(before)[-1], WORD.findall(after)[0]
    is_abbreviated = before.endswith(".") and (is_cut(last) or before.endswith(f". {last}."))
    if is_abbreviated and (is_cut(following) or re.match(r"[,:]? \w+\.", after)):
        return True
    after = f".{after}" if before.endswith(".") else after
    is_whole = not is_abbreviated and after.startswith(". ") and looks_like_a_name(before.rpartition(". ")[2])
    return bool((_SECTION.fullmatch(after) and not is_whole) or _REST_OF_A_LIST.match(after))


def _starts(text: str, end: int, is_cut: IsCut) -> Iterator[int]:
    """Where a name that ends at `end` may start: after a sign, an author, or words that are no part of a name."""
    starts = [each.position for each in starts_before(text, Run(end, end, ""), is_cut)][:_MOST_STARTS]
    yield from (start for start in starts if text[start].isupper())
    nearest = starts[0] if starts else 0
    for word in list(WORD.finditer(text, nearest, end))[1:]:
        before, name = text[: word.start()], text[word.start() : end]
        if not word[0][0].isupper() or " " not in name or re.search(SERIAL, before[nearest:]):
            continue
        previous = before.split()[-1]
        is_apart = not (_ADJECTIVE.search(before) or folded(previous) in SMALL_WORDS)
        is_after_words = (_WORDS.search(before) and is_apart) or _LEAD_IN.search(before)
        is_after_author = _AUTHOR.search(before) and is_apart and (previous.isupper() or not is_cut(previous))
        if is_after_author or (is_after_words and (looks_like_a_name(name) or name.count(" ") > 1)):
            yield word.start()
