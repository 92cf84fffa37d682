"""The runs of numbers in a citation, such as `39 (1989), S. 338`, and the volume and year that they give."""

import re
from collections.abc import Iterator
from datetime import date
from itertools import groupby
from typing import NamedTuple

from ....coverage.syntax.months import MONTH_OR_SEASON
from ....description.years import YEAR

WORD = re.compile(r"[^\W_]+")

# A single capital is a label only with its stop, since `Phys. Rev. C` ends with a section.
_VOLUME = (
    r"(?i:bde?|band|jg|jahrg|jahrgang|jhg|jrg|jaargang|vols?|volumen?|tom[eo]?|année|anno?|año|årg|roč|том)"
    r"|[avtт]|[RTVТ](?=\.)"
)
_ISSUE = (
    r"(?i:(?:sonder|themen|ergänzungs|bei|doppel)?heft|sonderband|beilage|lieferung|lfg|special(?= issue)|issue|iss|nr"
    r"|nos?|n[uú]m|nummer|number|num[eé]ro|fasc|suppl|supplement|ausg|ausgabe|вып)|[hnz]|[HN](?=[.°])|B(?= [0-9-]+/)"
)
_PAGE = r"(?i:ss|seiten?|sp|pp|pages?|p[aá]gg?s?|col|blz|str|стр)|[cpsс]|[CPSС](?=\.)"
MARGIN = r"(?i:juris|rn|rdn|rdnr|rz|tz|anm|fn|at)"  # a place within a judgment or an article: juris Rn. 12, at 710
_OTHER_PLACE = rf"(?i:pt|part|teil|art|article|abb|tab|taf|fig)|{MARGIN}"
_NEW_SERIES = (  # N.F., New Series, 2nd ser.
    r"NF|N\. ?[FS]|(?:(?<=N\.)|(?<=N\. ))[FS]|[nN]\.s"
    r"|(?i:(?:neue|new|nuova|nouvelle) (?:folge|s[eé]ries?)|(?<=[ewad] )(?:folge|s[eé]r(?:ies?)?)(?=\.?,))"
)
_MONTH = (
    rf"{MONTH_OR_SEASON}|\b(?:gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|dicembre"
    r"|enero|febrero|abril|mayo|junio|julio|septiembre|octubre|noviembre|diciembre|janeiro|fevereiro|março|maio|junho"
    r"|julho|setembro|outubro|novembro|dezembro|abr|ago|printemps|été|automne|hiver)\b"
)
_ROMAN = r"(?=[IVX]|[CL][CLXVI])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})(?<=[IVXLC])"
_NUMBER = rf"(?:[0-9]{{1,4}}(?![0-9])|{_ROMAN}\b)"
# A word in small letters between numbers is a label, and before a year maybe a volume: 1955, disp. II; cviii (1993)
_AMONG_NUMBERS = rf"(?<=[0-9], )[a-z]+(?=\.? {_NUMBER})|(?:[clxvi]+|L)(?=,? \(?{YEAR.pattern})"
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}

_NUMERIC = re.compile(r"[A-Za-z]{0,2}[0-9]+(?:[A-Za-z]{1,2}[0-9]*)?\b")  # 338, e61217, 53e
_LABEL = re.compile(
    rf"(?:{_VOLUME}|{_ISSUE}|{_PAGE}|{_OTHER_PLACE}|{_MONTH}|{_ROMAN}|{_NEW_SERIES}|{_AMONG_NUMBERS}"
    r"|o(?=\. ?J)|(?<=;)[iv]+(?=:)|ff?|vom|hier|de|du)\b"
)
_DATE = re.compile(  # 12.3.1989, 12. März 1989, Feb 15, 1989-03-12
    rf"\b[0-9]{{1,2}}\. ?[0-9]{{1,2}}\. ?(?=[0-9]{{4}})|\b[0-9]{{1,2}}(?:\.| de)? ?(?:{_MONTH})"
    rf"|(?:{_MONTH})\.? [0-9]{{1,2}}\b(?![-(:])|(?<=[0-9]{{4}})-[01][0-9]-[0-3][0-9]"
)
_NO_LABEL = re.compile(rf"^(?:[A-Z]\.,?[ -])+(?=\(?{YEAR.pattern})|^\([0-9]\)")  # an initial in Roe, S. 1988; a series
_GROUP = re.compile(r"[0-9]+(?:[-/][A-Z]?[0-9]+)*")  # 338, 338-352, 17/09
_COUNTED = re.compile(  # Bd. 39, 2. Heft
    rf"\b(?:{_VOLUME}|{_ISSUE})[.° ]*(?!{YEAR.pattern}){_NUMBER}|\b[0-9]{{1,3}}\. ?(?:{_VOLUME}|{_ISSUE})\b"
)
_PAGES = re.compile(rf"\b(?:{_PAGE})\W*[0-9]|[0-9]\W+[A-Z]?[0-9]+-[A-Z]?[0-9]")  # S. 338; 39, 338-352
_LABELLED_VOLUME = re.compile(  # 39. Jg., 53e année, Bd. 39
    rf"\b([0-9]{{1,3}})(?:\.|e) ?(?:{_VOLUME})\b(?!\.? ?[0-9]{{1,3}}\b)|\b(?:{_VOLUME})\.? ?({_NUMBER})"
)
_NO_VOLUME = re.compile(
    rf"\b(?:{_PAGE}|{_OTHER_PLACE})\.? ?[0-9]+(?:-[0-9]+)?"  # S. 338-352
    rf"|\b(?:{_ISSUE})[.°]* ?(?!{YEAR.pattern})[0-9]+(?:-[0-9]+)?"  # H. 2
    rf"|\b[0-9]{{1,3}}\. ?(?:{_ISSUE})\b"  # 34. Beiheft
    rf"|\b[0-9-]{{1,5}}/(?={YEAR.pattern})"  # the issue in 52/1995
    rf"|(?<=[0-9)])[,:] ?[0-9]{{4}} ?-[0-9]+|\b[0-9]{{1,3}}[-/][0-9]+"  # pages
    rf"|(?<=[0-9]{{4}})[-/][0-9]+"  # the end of 1989/90
    rf"|\([0-9]{{1,3}}\)"  # an issue
    rf"|(?<=[0-9)]): ?(?!{YEAR.pattern}\W*$)[0-9]+"  # the page in 101: 1441, 1998
)
# After a year come an issue or a page, or the two pages of a legal citation: (2010) 18, or 2011, 812, 814.
_AFTER_THE_YEAR = re.compile(rf"^[^0-9IVXL]*{YEAR.pattern}[),] ?([0-9]+)(?:\W+([0-9]+))?(?:\W*$|;|\W+[^\W\d]+\b)")
_AROUND_THE_YEAR = re.compile(rf"[0-9] \({YEAR.pattern}\),? [0-9]")  # 1778 (2008) 1545: all three look like years
_LONGEST_JUDGMENT = 30  # pages


class Run(NamedTuple):
    """Numbers and their labels, with no other word between them."""

    start: int
    end: int
    text: str  # without days and months

    @property
    def weight(self) -> int:
        """How many things it tells. A date is one, and so are several years; a label of a volume or issue adds one."""
        groups = _GROUP.findall(self.text)
        others = [each for each in groups if not YEAR.match(each)]
        has_year = len(others) < len(groups)
        is_surely_more = self.is_of_law_report or bool(_AROUND_THE_YEAR.search(self.text))
        return max(len(others) + has_year + bool(_COUNTED.search(self.text)), 2 * is_surely_more)

    @property
    def is_of_law_report(self) -> bool:
        """Whether it is a year and a page, as in `NJW 2011, 812`, rather than a judgment's date or file number."""
        return bool(re.match(rf"{YEAR.pattern}, ?(?:S\. ?)?[0-9]", self.text))

    @property
    def is_final(self) -> bool:
        """Whether it surely follows a serial's name, so that no later word is that name."""
        return self.weight > 1 and bool(_COUNTED.search(self.text) or _PAGES.search(self.text))


def runs_in(text: str) -> Iterator[Run]:
    def belongs(word: re.Match[str]) -> bool:
        return bool(_NUMERIC.match(text, word.start()) or _LABEL.match(text, word.start()))

    for is_run, group in groupby(WORD.finditer(text), belongs):
        first, *others = group
        start, end = first.start(), (others[-1] if others else first).end()
        if is_run and re.search("[0-9]", text[start:end]):
            yield run_of(text, start, end)


def run_of(text: str, start: int, end: int) -> Run:
    numbers = text[start - 1 if text.endswith("(", 0, start) else start : end + 1]
    return Run(start, end, _DATE.sub(" ", _NO_LABEL.sub("", numbers)))


def volume_and_year(numbers: str) -> tuple[int | None, int | None]:
    rest = _NO_VOLUME.sub(" # ", numbers)
    years = [each for each in YEAR.finditer(rest) if int(each[0]) <= date.today().year + 1]
    year = int(found[0]) if (found := _likeliest(years, rest)) else None
    if labelled := _LABELLED_VOLUME.search(numbers):
        volume = number_of(labelled[1] or labelled[2])
    else:
        bare = [] if _has_no_volume(numbers) else re.findall(rf"\b({_NUMBER})[A-Ea-c]?\b", rest.partition("#")[0])
        volume = next((number_of(each) for each in bare if not YEAR.fullmatch(each)), None)
    return None if volume == year else volume, year


def _likeliest(years: list[re.Match[str]], numbers: str) -> re.Match[str] | None:
    """The year that starts the run, else one in brackets, else the last: a page may look like a year."""
    leading = [each for each in years if not re.search("[0-9#]", numbers[: each.start()]) and int(each[0]) > 1800]
    bracketed = [each for each in years if re.search(r"\([^)]*$", numbers[: each.start()])]
    return next(iter(leading + bracketed + years[::-1]), None)


def _has_no_volume(numbers: str) -> bool:
    found = _AFTER_THE_YEAR.search(numbers)
    return bool(found and (not found[2] or 0 <= int(found[2]) - int(found[1]) < _LONGEST_JUDGMENT))


def number_of(text: str) -> int | None:
    """The value of an Arabic or Roman numeral, or None if the text is neither."""
    if not re.fullmatch(_NUMBER, text):
        return None
    if text.isdigit():
        return int(text)
    values = [_ROMAN_VALUES[letter] for letter in text]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))
