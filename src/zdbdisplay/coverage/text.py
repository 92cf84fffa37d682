"""A run or a list of gaps as cataloguers write it: `1.1950 - 23.1972,4; 25.1974 -`, or `v.17(1983)-v.24(1990)`.

Each block is cut to a fixed length before a pattern sees it, so the time is linear.
"""

import re
from collections.abc import Iterator

from . import numbers
from .model import Block, Point
from .numbers import VOLUMES, YEARS

SUPPLEMENT = re.compile(r"(?i)\b(?:suppl|bei[hlb]|\w*index|ind\.|\w*reg(?:\.|ister)|sonder|erg\b|ergänz|\w*verz)")

_LONGEST_BLOCK = 200
_BLOCKS = re.compile(r"(?:\([^()]{0,80}\)|[^;])++")
_LISTED = re.compile(rf"(?<=[0-9)]), (?=(?:{VOLUMES}\. ?)?{YEARS}|v\. ?[0-9])")
_REMARK = re.compile(r"(?i)\D*(?:eingest|nicht (?:mehr )?ersch|abbest|abgebrochen|nachgewiesen)\D*")
_PLAINER = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[‐‑‒–—−]", "-"),
        (r"\s+", " "),
        (rf"{VOLUMES} ?(?:\{{=\[?|\[=)({YEARS})[]}}]+", r"\1"),  # the year of another calendar, and ours
        (r"\[[^][]*\?\]|\{[^{}]*\}|(?i:nachgewiesen|lizen[sz]iert):?", ""),
        (rf"(?<=[0-9]) ?\[({YEARS})\]", r"(\1)"),
        (r"[][]", ""),
        (r" ?\((?:H\.|Heft|Nr\.) ?([^()]*)\)", r",\1"),
        (rf" ?\(({YEARS})(:[^()]*)?\)", r"<\1\2>"),  # the year of publication; it counts where there is no other
        (r" ?\([^()]*\)", ""),
        (r"^ ?(1[4-9]|20)([0-9]{2}) ?- ?([0-9]{2}) ?$", r"\1\2 - \1\3"),
        (r"(?<=[0-9>]) ?ff\.? ?$", " -"),
        (r"^ ?(?i:ab|seit) ([^-]*)-? ?$", r"\1 -"),
    )
]
_SPACED_HYPHEN = re.compile(r" - ?|- |-$|^-")
_FULL_POINT = re.compile(rf"[^\W\d]*\.? ?(?:{VOLUMES}(?:\. ?|<|[,:][^<-]*<))?{YEARS}")
_LEADING_WORDS = re.compile(r"(?:[0-9]{1,2}\. ?(?=(?:S[eé]r|Folge|Reihe|F\.|R\.)))?(\D*)")
_QUALIFIER = re.compile(
    r"(?i)\b(?:bis|ab|seit|vor|nach|ohne|nicht|außer|ausser|nur|ca|etwa|einz\w*|teil[sw]\w*|kein\w*|fehl\w*|lücken\w*"
    r"|letzt\w*|lfd|laufend\w*|aktuell\w*|neu|neues\w*|jeweils|until|to|not|without|except|lack\w*|missing|current|last)\b"
    r"|\b[NL] ?[=:]|\?"
)
_SEASON = r"(?:jan|feb|m[äa]r|apr|ma[iy]|ju[nl]|aug|sep|o[kc]t|nov|de[zc]|frü|som|herb|win|spr|sum|aut|fall|[sw]s\b)"
_WITHIN_A_YEAR = re.compile(rf"(?i)\b{_SEASON}")
_POINTS = [
    re.compile(pattern)
    for pattern in (
        rf"(?:(?P<volumes>{VOLUMES})\. ?(?:(?:Aufl|Ausg|Jg|Bd)\. ?)?)?(?P<years>{YEARS})(?:<[^<>]*>)?"
        rf"(?:(?:[,:]| (?=(?i:{_SEASON}))) ?(?P<issue>.+))?",
        rf"(?P<volumes>{VOLUMES})(?:, ?(?P<issue>[^<>]+?))?[.,] ?(?P<years>{YEARS})(?:<[^<>]*>)?",
        rf"(?P<volumes>{VOLUMES})(?:[,:] ?(?P<issue>[^<>]+))?(?:<(?P<years>{YEARS})(?::(?P<date>[^<>]*))?>)?",
    )
]


def read(text: str) -> Iterator[tuple[str, Block | None]]:
    """Each part of the text, with its block if it can be read. Remarks on the end of a run are passed over."""
    for found in _BLOCKS.findall(text):
        for part in map(str.strip, _LISTED.split(found) if ", " in found else [found]):
            if len(part) > _LONGEST_BLOCK:
                yield part, None
            elif part and not _REMARK.fullmatch(part):
                yield part, _block(part)


def _block(text: str) -> Block | None:
    for pattern, replacement in _PLAINER:
        text = pattern.sub(replacement, text)
    left, right = _ends(text.strip())
    start = _point(left) if left or not right else Point()
    if not start or right is None:
        return Block(start, start) if start else None
    if not right:
        return Block(start, None)
    end = _point(right)
    if end and start.issue and start.years and not end.years:  # `1973,2 - 11` may end with an issue or a volume
        end = Point()
    return numbers.block(start, end) if end else None


def _ends(text: str) -> tuple[str, str | None]:
    """A hyphen without a blank beside it joins issues, unless a year follows or no issue precedes."""
    if found := _SPACED_HYPHEN.search(text):
        return text[: found.start()].strip(), text[found.end() :].strip()
    for found in re.finditer("-", text):
        left, right = text[: found.start()], text[found.end() :]
        if not re.search("[,:]", left) or _FULL_POINT.match(right):
            return left, right
    return text, None


def _point(text: str) -> Point | None:
    """Of `A=B` only A counts, but B may have the year for both."""
    first, _, second = text.partition("=")
    point, other = _plain_point(first), _plain_point(second) if second else None
    if not (point and other and other.years):
        return point
    if point.years:
        return point if point.years == other.years else None
    return Point(point.volumes, other.years, point.issue or other.issue)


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
    point = Point(numbers.volumes(parts["volumes"]), numbers.years(parts["years"]), issue.strip())
    is_misread = bool(parts["years"]) != bool(point.years) or bool(parts["volumes"]) != bool(point.volumes)
    # What looks like an issue may be more of the run.
    has_more = " - " in issue or re.search(rf"(?:[0-9u]\.| |\+){YEARS}", issue)
    is_two_years = point.years and numbers.years(parts["volumes"] or issue)
    return None if is_misread or has_more or is_two_years else point
