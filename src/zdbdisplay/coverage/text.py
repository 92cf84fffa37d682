"""A run or a list of gaps as cataloguers write it: `1.1950 - 23.1972,4; 25.1974 -`, or `v.17(1983)-v.24(1990)`.

Each block is cut to a fixed length before a pattern sees it, so the time is linear.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from . import numbers
from .model import TWO_SERIES, Block, Point
from .months import MONTH_OR_SEASON, months_of
from .numbers import VOLUMES, YEARS

SUPPLEMENT = re.compile(r"(?i)\b(?:suppl|bei[hlb]|\w*index|ind\.|\w*reg(?:\.|ister)|sonder|erg\b|ergänz|\w*verz)")

_LONGEST_BLOCK = 200
_BLOCKS = re.compile(r"(?:\([^()]{0,80}\)|[^;])++")
_LISTED = re.compile(
    rf"(?<=[0-9)])(?<![a-z]\.[0-9])(?<![a-z]\.[0-9]{{2}}), (?=(?:{VOLUMES}\. ?)?{YEARS}|v(?:ol)?\. ?[0-9])"
    rf"|(?<=[0-9]),(?=v(?:ol)?\. ?[0-9])|(?<=[0-9a-z.]\)), ?(?=(?:v(?:ol)?\. ?|no\. ?)[0-9]|{VOLUMES} ?\({YEARS}"
    rf"|{YEARS})"
)
# In Anglo-American runs a comma is a gap. Without a range it could also stand before an issue.
_PLAIN_LIST = re.compile(
    rf"(?=.*[0-9]-[0-9].*,|.*,.*,)(?:{YEARS}[-,]?)+|(?=[^,]*-)v\. ?[0-9]{{1,3}}(?:[-,] ?[0-9]{{1,3}})+-?"
)
_DAY_AND_YEAR = re.compile(rf"({MONTH_OR_SEASON}\.?(?: [0-9]{{1,2}})?), (?={YEARS})")
_LIST_OF_VOLUMES = re.compile(r"[0-9]{1,4}(?:, |,[0-9-]{1,9},)")  # `5, 7` or `5,7,9` may be volumes, or issues of one
_REMARK = re.compile(r"(?i)\D*(?:eingest|nicht (?:mehr )?ersch|abbest|abgebrochen|nachgewiesen)\D*")
_PLAINER = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[‐‑‒–—−]", "-"),
        (r"\s+", " "),
        (r"(?<=[0-9)]) (?:to|through) (?=\w)", " - "),
        (r"(?i)- ?(?:present|date|current|heute|lfd)\.? ?$", "-"),
        (rf"^((?:v(?:ol)?\. ?)?{VOLUMES})-({VOLUMES}) ?\(({YEARS})-({YEARS})\)", r"\1(\3) - \2(\4)"),
        (rf"\(((?:[0-9]{{1,2}}\.? )?{MONTH_OR_SEASON}[^()]{{0,25}}?) ?({YEARS})\)", r"(\2:\1)"),
        (rf"(^|- ?)((?:[0-9]{{1,2}}\.? )?{MONTH_OR_SEASON}[^()-]{{0,25}}?) ?({YEARS})", r"\1\3,\2"),
        (r"(?i)(?<=[0-9])\. (?:Jahrgang|Jg\.|Band)(?=,| ?\()", ""),
        (rf"{VOLUMES} ?(?:\{{=\[?|\[=)({YEARS})[]}}]+", r"\1"),  # the year of another calendar, and ours
        (r"\[[^][]*\?\]|\{[^{}]*\}|(?i:nachgewiesen|lizen[sz]iert):?", ""),
        (rf"(?<=[0-9]) ?\[({YEARS})\]", r"(\1)"),
        (r"[][]", ""),
        (r" ?\((?:H\.|Heft|Nr\.) ?([^()]*)\)", r",\1"),
        (
            rf" ?\(({YEARS})(?:[:,] ?([^()]*))?\)",
            r"<\1:\2>",
        ),  # the year of publication; it counts where there is no other
        (r":>", ">"),
        (r"^ ?<([0-9/]+)(:[^<>]*)?>", r"\1\2"),
        (r" ?\([^()]*\)", ""),
        (r"^ ?(1[4-9]|20)([0-9]{2}) ?- ?([0-9]{2}) ?$", r"\1\2 - \1\3"),
        (r"(?<=[0-9>]) ?ff\.? ?$", " -"),
        (r"^ ?(?i:ab|seit) ([^-]*)-? ?$", r"\1 -"),
    )
]
_IS_PLAIN = re.compile(r"[0-9.,/]+(?: -(?: [0-9.,/]{3,})?)?")  # most runs, which none of these would change
_SPACED_HYPHEN = re.compile(r" - ?|- |-$|^-")
_FULL_POINT = re.compile(rf"[^\W\d]*\.? ?(?:{VOLUMES}(?:\. ?|<|[,:][^<-]*<))?{YEARS}")
_LEADING_WORDS = re.compile(
    r"(?i)(?:[0-9]{1,2}(?:\.|[a-z]{2}) ?(?=S[eé]r|Folge|Reihe|[FR]\.)|s[eé]r\w*\.? ?[0-9]{1,2}[,:] ?(?=v\."
    r"|[0-9]+[.<]))?(\D*)"
)
_QUALIFIER = re.compile(
    r"(?i)\b(?:bis|ab|seit|vor|nach|ohne|nicht|außer|ausser|nur|ca|etwa|einz\w*|teil[sw]\w*|kein\w*|fehl\w*|lücken\w*"
    r"|letzt\w*|lfd|laufend\w*|aktuell\w*|neu|neues\w*|jeweils|until|to|not|without|except|lack\w*|missing|current"
    r"|last)\b"
    r"|\b[NL] ?[=:]|\?"
)
_WITHIN_A_YEAR = re.compile(MONTH_OR_SEASON)
_SERIES = re.compile(
    r"(?i)\b(?P<new>n\. ?[fsr]\b|nf\b|neue (?:folge|serie|reihe)|new ser|nouv\w*\.? s[eé]r|nuova ser)"
    r"|\b(?P<before>[0-9]{1,2})(?:\.|[a-z]{2}) ?(?:s[eé]r|folge|reihe|[fr]\.)"
    r"|\b(?:s[eé]r\w*|folge|reihe)\.? ?(?P<after>[0-9]{1,2})[,:] ?(?=v\.|[0-9]+[.(<])"
    r"|^(?P<issues>nr|no|h|heft|issue)\b"
)
_POINTS = [
    re.compile(pattern)
    for pattern in (
        rf"(?:(?P<volumes>{VOLUMES})\. ?(?:(?:Aufl|Ausg|Jg|Bd)\. ?)?)?(?P<years>{YEARS})(?:<[^<>]*>)?"
        rf"(?:(?:[,:]| (?={MONTH_OR_SEASON})) ?(?P<issue>.+))?",
        rf"(?P<volumes>{VOLUMES})(?:, ?(?P<issue>[^<>]+?))?[.,] ?(?P<years>{YEARS})(?:<[^<>]*>)?",
        rf"(?P<volumes>{VOLUMES})(?:[,:] ?(?P<issue>[^<>]+))?(?:<(?P<years>{YEARS})(?::(?P<date>[^<>]*))?>)?",
    )
]


def read(text: str) -> Iterator[tuple[str, Block | None]]:
    """Each part of the text, with its block if it can be read. Remarks on the end of a run are passed over."""
    for found in _BLOCKS.findall(text):
        for part in map(str.strip, _listed(found) if "," in found else [found]):
            if len(part) > _LONGEST_BLOCK:
                yield part, None
            elif part and not _REMARK.fullmatch(part):
                yield part, _block(part)


def gap_blocks(text: str) -> list[Block]:
    """All blocks of a list of gaps, or none if a part cannot be read."""
    found = [gap_block(part, block) for part, block in read(text)]
    return list(filter(None, found)) if all(found) else []


def gap_block(part: str, block: Block | None) -> Block | None:
    return None if SUPPLEMENT.search(part) or _LIST_OF_VOLUMES.match(part) else block


def series_of(text: str) -> str:
    """A name for the count that the text starts with, or nothing if it names none."""
    found = _SERIES.search(text[:30].strip("[ "))
    return found["before"] or found["after"] or found.lastgroup or "" if found else ""


def _listed(text: str) -> list[str]:
    if len(text) < 2000 and _PLAIN_LIST.fullmatch(text.strip()):
        return text.split(",")
    return _LISTED.split(_DAY_AND_YEAR.sub(r"\1 ", text))


def _block(text: str) -> Block | None:
    is_plain = _IS_PLAIN.fullmatch(text)
    for pattern, replacement in () if is_plain else _PLAINER:
        text = pattern.sub(replacement, text)
    left, right = _ends(text.strip())
    start = _point(left) if left or not right else Point()
    series = "" if is_plain else series_of(left)
    if not start or right is None:
        return Block(start, start, series) if start else None
    if not right:
        return Block(start, None, series)
    end = _point(right)
    if end and start.issue and start.years and not end.years:  # `1973,2 - 11` may end with an issue or a volume
        end = Point()
    return (
        numbers.block(start, end, series if is_plain or series_of(right) in ("", series) else TWO_SERIES)
        if end
        else None
    )


def _ends(text: str) -> tuple[str, str | None]:
    """A hyphen without a blank beside it joins issues, unless a year follows or no issue precedes."""
    if found := _SPACED_HYPHEN.search(text):
        return text[: found.start()].strip(), text[found.end() :].strip()
    for found in re.finditer("-", text):
        left, right = text[: found.start()], text[found.end() :]
        if not re.search("[,:]", left) or _FULL_POINT.match(right):
            return left, right
    return text, None


@lru_cache(500)  # the copies of a title name the same volumes again and again
def _point(text: str) -> Point | None:
    """Of `A=B` only A counts, but B may have the year for both."""
    first, _, second = text.partition("=")
    point, other = _plain_point(first), _plain_point(second) if second else None
    if not (point and other and other.years):
        return point
    if point.years:
        return point if point.years == other.years else None
    return Point(point.volumes, other.years, point.issue or other.issue, point.months or other.months)


def _plain_point(text: str) -> Point | None:
    lead = _LEADING_WORDS.match(text)
    assert lead  # it matches nothing, too
    if _QUALIFIER.search(lead[1]):
        return None
    text = text[lead.end() :].rstrip(". ")
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _POINTS)), None)
    if not found:
        return None
    parts = found.groupdict("")
    issue = parts["issue"] or parts.get("date") or (lead[1] if _WITHIN_A_YEAR.search(lead[1]) else "")
    months = months_of(parts.get("date") or issue) if issue else []
    point = Point(numbers.volumes(parts["volumes"]), numbers.years(parts["years"]), issue.strip(), tuple(months))
    is_misread = bool(parts["years"]) != bool(point.years) or bool(parts["volumes"]) != bool(point.volumes)
    # What looks like an issue may be more of the run.
    has_more = " - " in issue or re.search(rf"(?:[0-9u]\.| |\+){YEARS}", issue)
    is_two_years = point.years and numbers.years(parts["volumes"] or issue)
    return None if is_misread or has_more or is_two_years else point
