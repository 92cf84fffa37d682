"""Takes a pasted citation apart: authors and an article's title, the serial's name, then volume, year and pages."""

import re
from datetime import date
from typing import NamedTuple

from ...coverage.months import MONTH_OR_SEASON
from ...description.years import YEAR

_VOLUME = r"(?:bd|bde|band|jg|jahrg|jahrgang|jhg|vol|vols|volume|v|t|tome|tom|tomo|année|anno|año)"
_ISSUE = r"(?:h|heft|nr|no|nos|n|n°|nº|num|nummer|number|issue|iss|fasc|pt|part|teil|suppl|ausg|ausgabe)"
_PAGE = r"(?:s|ss|seite|seiten|sp|p|pp|page|pages|col|art|article)"
_ROMAN = r"(?-i:(?=[IVX]|[CL][CLXVI])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3}))"
_NUMBER = rf"(?:[0-9]{{1,4}}(?![0-9])|{_ROMAN}\b)"
_IN_THE_TAIL = (
    rf"(?i)[a-z]{{0,3}}[0-9]+[a-z]{{0,2}}|{_VOLUME}|{_ISSUE}|{_PAGE}|{_ROMAN}|{MONTH_OR_SEASON}|ff?|nf|vom|hier"
)
_WORD = r"[^\W_]+"
_ADDRESS = (
    r"(?i)[(\[<]?\b(?:https?://|doi ?:|10\.[0-9]{4,}/|PMC?ID|Epub |ISSN:? ?[0-9]|available (?:at|from)|retrieved ).*"
    r"|\[(?:online|internet)\]|(?<=[0-9]\.) (?:Print|Web|JSTOR)\b.*"
)
_NO_VOLUME = (
    rf"(?i)\b[0-9]{{1,2}}\. ?(?:[0-9]{{1,2}}\. ?(?=[0-9]{{4}})|{MONTH_OR_SEASON})"  # a day
    rf"|{MONTH_OR_SEASON}\.? [0-9]{{1,2}}\b|(?<=[0-9]{{4}})[-/][0-9]+(?:-[0-9]+)?"  # a day, or the end of a year
    rf"|\b(?:{_ISSUE}|{_PAGE})\.? ?[0-9]+(?:[-/][0-9]+)?|\b[0-9]{{1,3}}-[0-9]+|\([0-9]{{1,3}}(?:[-/][0-9]+)?\)"
    r"|(?<=[0-9)]): ?(?!(?:1[4-9]|20)[0-9]{2}\b(?!-))[0-9]+"
)
_PAGES_AT_THE_END = r"(?<=[0-9)])[,:] ?[0-9]{4}-[0-9]+\W*$"
_LABELLED = rf"(?i)\b{_VOLUME}\.? ?({_NUMBER})|\b([0-9]{{1,4}})\. ?{_VOLUME}\b"
_BARE = rf"\b{_NUMBER}\b"
_BEFORE_THE_NAME = r"(?i)\bin: ?|[.,:;?!)\]\"”“»«'’] +|\s[-–/]+\s"
_IN = r"(?i)\bin: ?|(?<=[.,\"”“«»]) in "
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
_MOST_NAMES, _LONGEST_NAME = 7, 20  # the length is in words


class Citation(NamedTuple):
    """It is not certain where the name starts, nor whether it ends with a number. So there are several."""

    names: list[str]  # the longest first
    longer_names: list[str]  # the same with a part of what follows
    volume: int | None
    year: int | None


def citation_in(text: str) -> Citation | None:
    text = re.sub(_ADDRESS, "", " ".join(re.sub("[‐‑‒–—−]", "-", text).split()))
    found = list(re.finditer(_WORD, text))
    start = len(found)
    while start > 1 and re.fullmatch(_IN_THE_TAIL, found[start - 1][0]):
        start -= 1
    cuts = [each.start() for each in found[start:]] if any(each[0].isdigit() for each in found[start:]) else []
    head, tail = (text[: cuts[0]], text[max(cuts[0] - 1, 0) :]) if cuts else (text, "")
    volume, year = _volume_and_year(tail)
    if year is None and (before := re.search(rf"[(.,] ?({YEAR.pattern})[a-z]?[).,:]", head)):  # after the authors
        year = int(before[1])
    if not (cuts or year or re.search(_IN, head)) or not any(map(str.isalnum, head)):
        return None
    starts = _starts_of_name(_trimmed(head))
    longer = [_trimmed(text[start:cut]) for start in starts for cut in reversed(cuts[1:3])]
    return Citation([_trimmed(head[start:]) for start in starts], longer, volume, year)


def _trimmed(name: str) -> str:
    """A stop stays, since it may mark an abbreviation."""
    return re.sub(r"\.[ .]+$", ".", name.rstrip(' ,;:([-/*_"”“«»')).lstrip(' *_"„“«»')


def _starts_of_name(head: str) -> list[int]:
    """A name follows `In:`. Else it is all of the text, or follows something that can be an author and an article."""
    marked = [found.end() for found in re.finditer(_IN, head)][-1:]
    starts = [found.end() for found in re.finditer(_BEFORE_THE_NAME, head)]
    starts = [0, *(each for each in starts if re.search(r"[,:\"”“«)]|\w\w \w.* \w", head[:each]))]
    short = [each for each in starts if 0 < len(head[each:].split()) <= _LONGEST_NAME]
    return marked or short[-_MOST_NAMES:] or [0]


def _volume_and_year(tail: str) -> tuple[int | None, int | None]:
    labelled = re.search(_LABELLED, tail)
    rest = re.sub(_NO_VOLUME, " # ", re.sub(_PAGES_AT_THE_END, " # ", tail))
    years = [each for each in YEAR.finditer(rest) if int(each[0]) <= date.today().year + 1]
    year = next((each for each in years if "(" in rest[: each.start()][-9:]), years[0] if years else None)
    if labelled:
        volume = labelled[1] or labelled[2]
    else:  # a lone number after the year is an issue or a page
        is_lone = year and re.fullmatch(r"\)?,? ?[0-9]+\W*", rest[year.end() :]) and "#" not in rest[year.end() :]
        numbers = re.findall(_BARE, rest[: year.start()] if year and is_lone else rest)
        volume = next((each for each in numbers if not YEAR.fullmatch(each)), "")
    return None if year and volume == year[0] else number_of(volume), int(year[0]) if year else None


def number_of(text: str) -> int | None:
    """Arabic or Roman."""
    if not re.fullmatch(_NUMBER, text):
        return None
    if text.isdigit():
        return int(text)
    values = [_ROMAN_VALUES[letter] for letter in text]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))
