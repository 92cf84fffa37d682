"""A run or a list of gaps as cataloguers write it: `1.1950 - 23.1972,4; 25.1974 -`, or `v.17(1983)-v.24(1990)`.

Each block is cut to a fixed length before a pattern sees it, so the time is linear.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from ..model import TWO_SERIES, Block, Point
from . import numbers
from .months import MONTH_OR_SEASON, months_of
from .numbers import VOLUMES, YEARS
from .rewrites import rewritten

_LONGEST_BLOCK, _LONGEST_LIST = 200, 2000

# `Suppl.`, `Beih.`, `Gesamtregister`, `Sonderh.`, `Inhaltsverz.`
SUPPLEMENT = re.compile(r"(?i)\b(?:suppl|bei[hlb]|\w*index|ind\.|\w*reg(?:\.|ister)|sonder|erg\b|ergänz|\w*verz)")

# Cutting a text into parts.

# Up to a semicolon outside round brackets: `1950 (a; b)` in `1950 (a; b); 1952`.
_UP_TO_SEMICOLON = re.compile(r"(?:\([^()]{0,80}\)|[^;])++")
_COMMA_BETWEEN_BLOCKS = re.compile(
    # `1950, 1952` and `1.1950, 3.1952`, but not `no.5, 1952`
    rf"(?<=[0-9)])(?<![a-z]\.[0-9])(?<![a-z]\.[0-9]{{2}}), (?=(?:{VOLUMES}\. ?)?{YEARS}|v(?:ol)?\. ?[0-9])"
    # `v.1,v.3` and `25.1974,N.F. 1.1975`
    r"|(?<=[0-9]),(?=v(?:ol)?\. ?[0-9]| ?N\. ?[FS]\.)"
    # `v.9(1956),v.21` and `9(1956), 21(1968)`
    rf"|(?<=[0-9a-z.]\)), ?(?=(?:v(?:ol)?\. ?|no\. ?)[0-9]|{VOLUMES} ?\({YEARS}|{YEARS})"
)
# In Anglo-American runs a comma is a gap. Without a range it could also stand before an issue.
_LIST_WITH_COMMAS = re.compile(
    rf"(?=.*[0-9]-[0-9].*,|.*,.*,)(?:{YEARS}[-,]?)+"  # `1948-1956,1968-1980`
    r"|(?=[^,]*-)v\. ?[0-9]{1,3}(?:[-,] ?[0-9]{1,3})+-?"  # `v.1-9,21-33`
)
_COMMA_IN_DATE = re.compile(rf"({MONTH_OR_SEASON}\.?(?: [0-9]{{1,2}})?), (?={YEARS})")  # `Dec. 15, 1996`
_LIST_OF_VOLUMES = re.compile(r"[0-9]{1,4}(?:, |,[0-9-]{1,9},)")  # `5, 7` or `5,7,9` may be volumes, or issues of one
_ONLY_NUMBERS = re.compile(r"[0-9]{1,3}(?:(?:, ?| ?- ?| u\. )[0-9]{1,3})+")
# `damit Ersch. eingest.`
_REMARK_ON_END = re.compile(r"(?i)\D*(?:eingest|nicht (?:mehr )?ersch|abbest|abgebrochen|nachgewiesen)\D*")

# Cutting a part into its start and end.

_IS_PLAIN = re.compile(r"[0-9.,/]+(?: -(?: [0-9.,/]{3,})?)?")  # `1.1950 - 23.1972,4`, like most runs
_SPACED_HYPHEN = re.compile(r" - ?|- |-$|^-")  # `1950 - 1960`, `1950-`
_STARTS_WITH_YEAR = re.compile(rf"[^\W\d]*\.? ?(?:{VOLUMES}(?:\. ?|<|[,:][^<-]*<))?{YEARS}")  # `26.2008`, `v.24<1990>`

# Reading a start or an end.

# The `Abt. 2a` of `Abt. 2a 97.1888`.
_SECTION = (
    r"(?:abt|s[eé]r|reihe|folge|se[ck]t)\w*\.? ?(?P<section>[0-9]{1,2}[a-z]?)[.,:]? "
    rf"(?=(?:Bd\. ?)?{VOLUMES}\. ?{YEARS})"
)
_LEADING_WORDS = re.compile(
    r"(?i)(?:[0-9]{1,2}(?:\.|[a-z]{2}) ?(?=S[eé]r|Folge|Reihe|[FR]\.)"  # the `3.` of `3.Ser. 1.1950`
    r"|s[eé]r\w*\.? ?[0-9]{1,2}[,:] ?(?=v\.|[0-9]+[.<])"  # the `ser.3:` of `ser.3:v.1`
    rf"|{_SECTION})?"
    r"(?P<words>\D*)"  # `Jg. `, `N.F. `
)
# Words that change what the number after them means: `bis 1990`, `ohne 5`, `N=5`.
_QUALIFIER = re.compile(
    r"(?i)\b(?:bis|ab|seit|vor|nach|ohne|nicht|außer|ausser|nur|ca|etwa|einz\w*|teil(?:e|[sw]\w*)|kein\w*|fehl\w*"
    r"|lücken\w*|letzt\w*|lfd|laufend\w*|aktuell\w*|neu|neues\w*|jeweils|until|to|not|without|except|lack\w*"
    r"|missing|current|last)\b"
    r"|\b[NL] ?[=:]|\?"
)
_WITHIN_A_YEAR = re.compile(MONTH_OR_SEASON)  # `Frühling 2019`
_SERIES = re.compile(
    r"(?i)\b(?P<new>n\. ?[fsr]\b|s\.n\b|nf\b|neue (?:folge|serie|reihe)|new ser|nouv\w*\.? s[eé]r|nuova ser)"  # `N.F.`
    r"|\b(?P<before>[0-9]{1,2})(?:\.|[a-z]{2}) ?(?:s[eé]r|folge|reihe|[fr]\.)"  # `3.Ser.`, `2nd ser.`
    r"|\b(?:s[eé]r\w*|folge|reihe)\.? ?(?P<after>[0-9]{1,2})[,:] ?(?=v\.|[0-9]+[.(<])"  # `ser.3:v.1`
    rf"|\b{_SECTION}"
    r"|^(?P<issues>nr|no|h|heft|issue)\b"  # `Nr. 120`, which is no volume 120
)
_POINTS = [
    # `23.1972,4`, `1972`, `2.Aufl. 1972`, `1972 Mai`
    re.compile(
        rf"(?:(?P<volumes>{VOLUMES})\. ?(?:(?:Aufl|Ausg|Jg|Bd)\. ?)?)?(?P<years>{YEARS})(?:<[^<>]*>)?"
        rf"(?:(?:[,:]| (?={MONTH_OR_SEASON})) ?(?P<issue>.+))?"
    ),
    # `8,1.1982`, `8, 1982`
    re.compile(rf"(?P<volumes>{VOLUMES})(?:, ?(?P<issue>[^<>]+?))?[.,] ?(?P<years>{YEARS})(?:<[^<>]*>)?"),
    # `11`, `11,2`, `11:no.2<2000:Apr.>`
    re.compile(rf"(?P<volumes>{VOLUMES})(?:[,:] ?(?P<issue>[^<>]+))?(?:<(?P<years>{YEARS})(?::(?P<date>[^<>]*))?>)?"),
]
_MORE_OF_THE_RUN = re.compile(rf" - |(?:[0-9u]\.| |\+){YEARS}")  # the "issue" of `1950,1-12 u. 1951,3`


def read(text: str) -> Iterator[tuple[str, Block | None]]:
    """Each part of the text, with its block if it can be read. Remarks on the end of a run are passed over."""
    for section in _UP_TO_SEMICOLON.findall(text):
        for part in map(str.strip, _cut_at_commas(section)):
            if len(part) > _LONGEST_BLOCK:
                yield part, None
            elif part and not _REMARK_ON_END.fullmatch(part):
                yield part, _block(part)


def gap_blocks(text: str) -> list[Block]:
    """All blocks of a list of gaps, or none if a part cannot be read."""
    blocks = [gap_block(part, block) for part, block in read(text)]
    return list(filter(None, blocks)) if all(blocks) else []


def gap_block(part: str, block: Block | None) -> Block | None:
    return None if SUPPLEMENT.search(part) or _LIST_OF_VOLUMES.match(part) else block


def listed_volumes(part: str) -> list[Block]:
    """Each number of `5, 7` or `5,7-9,12` as a volume, which it may be."""
    if not _ONLY_NUMBERS.fullmatch(part):
        return []
    return gap_blocks(part.replace(",", ";").replace("u.", ";"))


def series_of(text: str) -> str:
    """A name for the series that the text starts with, such as `new` for `N.F.`. Empty if it names none."""
    found = _SERIES.search(text[:40].strip("[ "))
    if not found:
        return ""
    return found["before"] or found["after"] or found["section"] or found.lastgroup or ""


def _cut_at_commas(text: str) -> list[str]:
    if "," not in text:
        return [text]
    if len(text) < _LONGEST_LIST and _LIST_WITH_COMMAS.fullmatch(text.strip()):
        return text.split(",")
    return _COMMA_BETWEEN_BLOCKS.split(_COMMA_IN_DATE.sub(r"\1 ", text))


@lru_cache(200)  # the copies of a title have the same blocks again and again
def _block(text: str) -> Block | None:
    is_plain = _IS_PLAIN.fullmatch(text)
    left, right = _ends(text if is_plain else rewritten(text).strip())
    start = Point() if right and not left else _point(left)
    if not start:
        return None
    series = "" if is_plain else series_of(left)
    if right is None:
        return Block(start, start, series)
    if not right:
        return Block(start, None, series)
    end = _point(right)
    if not end:
        return None
    if start.issue and start.years and not end.years:  # `1973,2 - 11` may end with an issue or a volume
        end = Point()
    if not is_plain and series_of(right) not in ("", series):
        series = TWO_SERIES
    return numbers.block(start, end, series)


def _ends(text: str) -> tuple[str, str | None]:
    """Splits a block into start and end. A hyphen without a blank joins issues, if one precedes and no year follows."""
    if found := _SPACED_HYPHEN.search(text):
        return text[: found.start()].strip(), text[found.end() :].strip()
    for found in re.finditer("-", text):
        left, right = text[: found.start()], text[found.end() :]
        has_issue = "," in left or ":" in left
        if not has_issue or _STARTS_WITH_YEAR.match(right):
            return left, right
    return text, None


@lru_cache(500)  # and the same volumes
def _point(text: str) -> Point | None:
    """Reads the start or end of a block. Of `A=B` only A counts, but B may have the year for both."""
    first, _, second = text.partition("=")
    if first.strip() == "00":  # a sign of some libraries, and no volume
        return None
    point = _plain_point(first)
    other = _plain_point(second) if second else None
    if not (point and other and other.years):
        return point
    if point.years:
        return point if point.years == other.years else None
    return Point(point.volumes, other.years, point.issue or other.issue, point.months or other.months)


def _plain_point(text: str) -> Point | None:
    lead = _LEADING_WORDS.match(text)
    assert lead  # it matches nothing, too
    words, rest = lead["words"], text[lead.end() :].rstrip(". ")
    found = next(filter(None, (pattern.fullmatch(rest) for pattern in _POINTS)), None)
    if not found or _QUALIFIER.search(words):
        return None
    parts = found.groupdict("")
    volumes, years, date = numbers.volumes(parts["volumes"]), numbers.years(parts["years"]), parts.get("date", "")
    issue = parts["issue"] or date or (words if _WITHIN_A_YEAR.search(words) else "")
    is_misread = (parts["years"] and not years) or (parts["volumes"] and not volumes)  # `1950/49`
    has_two_years = years and numbers.years(parts["volumes"] or issue)  # `1950,1952`
    if is_misread or has_two_years or _MORE_OF_THE_RUN.search(issue):
        return None
    months = months_of(date or issue) if issue else []
    return Point(volumes, years, issue.strip(), tuple(months))
