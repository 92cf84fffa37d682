"""Rewrites one block of a run into the few forms that `run_text.py` reads.

A year in round brackets is the year of publication. It becomes `<1983>`, and counts only where there is no other.
"""

import re
from typing import NamedTuple

from .months import MONTH_OR_SEASON
from .numbers import VOLUMES, YEARS


class Rewrite(NamedTuple):
    pattern: str
    replacement: str
    example: tuple[str, str]  # before and after this one step; a test holds each


_DAY_OR_MONTH = rf"(?:[0-9]{{1,2}}\.? )?{MONTH_OR_SEASON}"

# In this order: each works on what those before it have left.
REWRITES = [
    Rewrite(r"[‐‑‒–—−]", "-", example=("1950 – 1960", "1950 - 1960")),
    Rewrite(r"\s+", " ", example=("1950  -", "1950 -")),
    Rewrite(r"(?<=[0-9)]) (?:to|through) (?=\w)", " - ", example=("1950 to 1960", "1950 - 1960")),
    Rewrite(r"(?i)- ?(?:present|date|current|heute|lfd)\.? ?$", "-", example=("1950-present", "1950-")),
    Rewrite(
        rf"^((?:v(?:ol)?\. ?)?{VOLUMES})-({VOLUMES}) ?\(({YEARS})-({YEARS})\)",
        r"\1(\3) - \2(\4)",
        example=("v.1-9(1948-1956)", "v.1(1948) - 9(1956)"),
    ),
    Rewrite(
        rf"^({VOLUMES})-({VOLUMES})\. ?({YEARS})-({YEARS})",
        r"\1.\3 - \2.\4",
        example=("97-101.1960-1964", "97.1960 - 101.1964"),
    ),
    Rewrite(
        rf"(^| - )([0-9]{{1,3}})-([0-9]{{1,3}}\.{YEARS})(?= - |$)(?:(?<=/[0-9]{{2}})|(?<=/[0-9]{{4}}))",
        r"\1\2/\3",
        example=("4-5.1991/92 - 6.1993", "4/5.1991/92 - 6.1993"),
    ),
    Rewrite(
        r"(?i) ?(?:\+|u\.|und|mit|nebst|and|&) ?(?:suppl|beil|beih|reg|ind)[^\W\d]*\.?$",
        "",
        example=("1950 - 1960 + Suppl.", "1950 - 1960"),
    ),
    Rewrite(
        rf"\(({_DAY_OR_MONTH}[^()]{{0,25}}?) ?({YEARS})\)", r"(\2:\1)", example=("v.11 (Apr. 2000)", "v.11 (2000:Apr.)")
    ),
    Rewrite(rf"(^|- ?)({_DAY_OR_MONTH}[^()-]{{0,25}}?) ?({YEARS})", r"\1\3,\2", example=("Mai 1990 -", "1990,Mai -")),
    Rewrite(r"(?i)(?<=[0-9])\. (?:Jahrgang|Jg\.|Band)(?=,| ?\()", "", example=("3. Jahrgang (2020)", "3 (2020)")),
    # The year of another calendar gives way to ours.
    Rewrite(
        rf"(?<==\[)({YEARS})-({YEARS})(?=\])", r"\1/\2", example=("1328/30{=[1912-1915]}", "1328/30{=[1912/1915]}")
    ),
    Rewrite(rf"{VOLUMES} ?(?:\{{=\[?|\[=)({YEARS})[]}}]+", r"\1", example=("1.1325{=[1909/10]}", "1.1909/10")),
    Rewrite(r"\[[^][]*\?\]|\{[^{}]*\}", "", example=("5[1950?]", "5")),
    Rewrite(r"(?i:nachgewiesen|lizen[sz]iert):?", "", example=("Nachgewiesen 2008 -", " 2008 -")),
    Rewrite(rf"(?<=[0-9]) ?\[({YEARS})\]", r"(\1)", example=("5 [1950]", "5(1950)")),
    Rewrite(r"[][]", "", example=("[1.]1962", "1.1962")),
    Rewrite(r" ?\((?:H\.|Heft|Nr\.) ?([^()]*)\)", r",\1", example=("1950 (Heft 3)", "1950,3")),
    Rewrite(rf" ?\(({YEARS})(?:[:,] ?([^()]*))?\)", r"<\1:\2>", example=("v.24(1990:Mar.)", "v.24<1990:Mar.>")),
    Rewrite(r":>", ">", example=("v.17<1983:>", "v.17<1983>")),
    Rewrite(r"^ ?<([0-9/]+)(:[^<>]*)?>", r"\1\2", example=("<1990:Mar.> -", "1990:Mar. -")),
    # What is left in brackets names a part of the volume, if it has a month or a number that is no short year.
    Rewrite(
        rf"((?:^|-)[^,:<()-]*[0-9]) ?\((?!=|(?:1[3-9]|[2-9][0-9])\)|[^()]*{YEARS})"
        rf"([^()]*(?:[0-9]|{MONTH_OR_SEASON})[^()]*)\)",
        r"\1,\2",
        example=("1950 (Jan./Juni)", "1950,Jan./Juni"),
    ),
    Rewrite(r" ?\([^()]*\)", "", example=("1950 (Kopie)", "1950")),
    Rewrite(r"^ ?(1[4-9]|20)([0-9]{2}) ?- ?([0-9]{2}) ?$", r"\1\2 - \1\3", example=("1954-56", "1954 - 1956")),
    Rewrite(r"(?<=[0-9>]) ?ff\.? ?$", " -", example=("2008 ff.", "2008 -")),
    Rewrite(r"^ ?(?i:ab|seit) ([^-]*)-? ?$", r"\1 -", example=("ab 1990", "1990 -")),
]


def rewritten(text: str, rewrites: list[Rewrite] = REWRITES) -> str:
    """The text after each of the rewrites, in their order."""
    for rewrite in rewrites:
        text = re.sub(rewrite.pattern, rewrite.replacement, text)
    return text
