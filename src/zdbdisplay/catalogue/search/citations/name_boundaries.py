"""Where in a citation a serial's name may start, and what may follow it as an aside.

A name never starts or ends within a longer one: neither `Rev. Lett.` nor `Phys. Rev.` is that of `Phys. Rev. Lett.`.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from ....description.years import YEAR
from ....facts.searchable import is_siglum
from .numbers import WORD, Run

IsCut = Callable[[str], bool]  # whether a word looks cut short

IN = re.compile(r"(?i)\b(?:in|en|w) ?: *|// *|\((?:hrsg|hg|eds?|dir)\.?\)[:,.]? *")  # In: and (Hrsg.):

_QUOTE = r"""(?:["„“”«»‹›‚‘*_]|(?<![^\W_])'|['’](?![^\W_]))"""
_CAPITAL, _LETTERS = "[A-ZÀ-Þ]", r"[^\W\d_]"
SERIAL = (
    r"\b(?:\w*[Zz]eitschrift|Jahrbuch|Blätter|Mitteilungen|Archiv|Journal|Quarterly|Magazine?|Bulletin|Revue|Cahiers"
    r"|Annal[ei]s?|R[ei]vista|Cadernos)\b"
)
_PLACE = rf"{_CAPITAL}[^\W\d_A-Z]+(?:[ /-](?:de |am )?{_CAPITAL}[^\W\d_A-Z]*){{0,2}}"  # Husum, Rio de Janeiro
_NEW_PART = r"(?:^|[^\w\s&-] ?|- |(?<![\w-])[0-9]+ |, in )"  # after a sign or a number, but not in PSI-BLAST, Covid-19
_END_OF_A_LIST = rf"{_LETTERS}+ (?:and|und|&) {_LETTERS}+\.?$"  # Culture & Society

# How the text before a name may end.
_ARTICLE_IN_QUOTES = re.compile(rf"{_QUOTE} ?[,.;:]|[,.;:?!] ?{_QUOTE}|\b(?:in|dans) {_QUOTE}")  # Tides”,
_AUTHORS_YEAR = re.compile(rf"{YEAR.pattern}[a-z]?[).,:]")  # 2008).
_YEAR_AND_ARTICLE = re.compile(rf"{YEAR.pattern}.*\w{{3}}[.?] $")  # (2008). Tides.
_LEAD_IN = re.compile(r"(?i)(?:(?:^|\W )(?:in|dans|en|see|siehe)|\b(?:vgl|cf|al|jr)\.) $")  # , in
_INITIALS = re.compile(  # Roe, A. J.
    rf"(?<![A-Z]\. )(?<![\w-])(?:{_CAPITAL}[\w'’-]+,|[\w'’-]{{2,}}) (?:{_CAPITAL}\.[ -]?)+$"
)
_LAST_AUTHOR = re.compile(rf"\b(?:and|und|&) (?:{_CAPITAL}\.[ -]?)+ \w+\. $")  # and K. Li.
_SENTENCE = re.compile(r"\b(?!für|und|der|des|zur)[a-z]{3,} [a-z]{4,} $")  # moving sand
_SIGN = re.compile(r"""[,;:?!()\[\]<>="„“”«»*_|]|\.\W*['’ ]|\.$| [-/‘‚']""")
# How it may end if the name has in fact begun.
_LONE_WORD = re.compile(  # , Nutr. and Z. angew., but not E. coli.
    rf"{_NEW_PART}{_CAPITAL}\w*\W+$|\b(?:[JZ]|{_CAPITAL}\w+)\. ?(?:\w+\. ?)+\W*$"
)
_FEW_CAPITALISED = re.compile(rf"{_NEW_PART}(?:{_CAPITAL}{_LETTERS}* ){{1,2}}{_CAPITAL}\w*\W+$")  # Soil Biol.
_SHORT_WORD = re.compile(r"\b\w{2,7}\W+$")  # Atmos.
_AFTER_THE_AUTHORS = re.compile(r"(?:\b[A-IK-Y]\.:?|\b[JZ]\.:|[\w)]:|[0-9)]\.) \w+\W+$")  # A. Roe. and (2008): Tides.
_AFTER_AN_ABBREVIATION = re.compile(r"\b(?:[JZ]|[A-Z][a-z]{1,3})\.[,:]? \w+\. ?$")  # Phys.: Condens.
_START_OF_A_LIST = re.compile(r"""[^0-9][.:?"”’'] \w+, $""")  # . Theory,
_NAME_AND_SIGN = re.compile(rf"{SERIAL}[^,.:]*[,:] $")  # Zeitschrift für Wattkunde,

_WITH_SUBTITLE = re.compile(r"(?:\w+ )?\w{4,}(?:[.:]| -) [^,.:]+\W*$")  # Leviathan. Zeitschrift für Soziologie
_NO_MAIN_TITLE = re.compile(rf"^[0-9]|{_QUOTE} |[a-z]{{5}}\. ")  # a volume, or the end of an article's title
_WITH_ASIDE = [
    re.compile(r"(.+?) ?[(\[<][^()]*[)\]>]?"),  # Nature (London)
    re.compile(r"(.+?\w\w\W+[A-H])\b[.,:]? .+"),  # Phys Rev B Condens Matter
    re.compile(rf"([^,]+ [^,]+), {_PLACE}"),  # Zeitschrift für Wattkunde, Husum
    re.compile(rf"(.+?)(?:: | [-=] |/)[^.]*(?:{SERIAL}|\b(?i:journal|review|forum)\b).*"),  # Signs: Journal of Women
    re.compile(r"(.+) Off\.? (?:J|Publ|Organ)\b.*"),  # J Tide Biol Off J Am Tide Soc
    re.compile(r"((?:\S+ ){3,}|.+, )(?:U\.? ?S\.? ?A|Engl|Paris|Lond(?:on)?|Berlin)\.?"),  # C. R. Acad. Sci. Paris
]
_BEFORE_ANY_ASIDE = re.compile(rf"(\w+)(?:(\.)[,:]?|[,:;]| [-/=]) (?!{_END_OF_A_LIST})")
_INVERTED = re.compile(r"(.+), (.+ (?:on|of|of the))")  # Computers, IEEE Transactions on
_LONGEST_NAME, _LONGEST_MAIN_TITLE = 24, 6  # words


class Start(NamedTuple):
    position: int
    is_marked: bool  # by `In:`, a quote or the article's end, so that the name surely starts here


def starts_before(text: str, run: Run, is_cut: IsCut) -> list[Start]:
    """The possible starts of a name that ends where the run begins, nearest first."""
    words = list(WORD.finditer(text, 0, run.start))[-_LONGEST_NAME - 1 :]
    starts: list[Start] = []
    for previous, word in reversed(list(zip([None, *words], words, strict=False))):
        before, name = text[: word.start()], text[word.start() : run.start]
        from_previous = previous.start() if previous else 0
        if mark := IN.search(before, max(from_previous - 1, 0)):
            has_subtitle = ")" not in mark[0] and _WITH_SUBTITLE.match(name)  # after editors, a book and its series
            return [*([] if has_subtitle else starts), Start(word.start(), is_marked=True)]
        if _ARTICLE_IN_QUOTES.search(before, from_previous):
            return starts if _LEAD_IN.fullmatch(f"{word[0]} ") else [*starts, Start(word.start(), is_marked=True)]
        if not WORD.search(before) or (previous and _may_start(trimmed(name), before, previous, run, is_cut)):
            has_subtitle = _WITH_SUBTITLE.match(name) and re.search(rf"\. {SERIAL}", name)
            starts.append(Start(word.start(), is_marked=bool(has_subtitle and _YEAR_AND_ARTICLE.search(before))))
        if _AUTHORS_YEAR.match(before, from_previous):
            break
    return starts


def _may_start(name: str, before: str, previous: re.Match[str], run: Run, is_cut: IsCut) -> bool:
    word, gap = previous[0], before[previous.end() :]
    is_in_brackets = name.count(")") > name.count("(") and not is_siglum(name.rstrip(")"))
    if gap in ("-", "/") or len(name.rstrip(".")) < 2 or is_in_brackets:
        return False
    if word[-1].isdigit() or _LEAD_IN.search(before) or ("," in gap and is_siglum(name)):
        return True
    if gap == " ":
        if is_siglum(name):  # BGH NJW 2011, 812 and Roe AcP 184, 201, but not PLoS ONE 8: 1-9
            return run.is_of_law_report or not re.search("[-:]", run.text)
        is_after_sentence = _SENTENCE.search(before) or (word == "in" and re.match(SERIAL, name))
        return bool(is_after_sentence and name[0].isupper() and " " in name)
    if gap.strip() == "." and len(word) == 1:
        is_journal = word in "JZ" and name.endswith(".") and not re.match(r"[JZ]\b|(?:\S+ ){2}", name)  # J. Chem. Phys.
        return is_siglum(name) or bool(_INITIALS.search(before) and not is_journal)
    if gap.strip() in (".", ".,", ".:") and len(word) > 1:
        return not _continues_an_abbreviation(name, before, word, is_cut)
    is_in_a_name = _START_OF_A_LIST.search(before) or _NAME_AND_SIGN.search(before)
    if gap == ", " and is_in_a_name and re.match(_END_OF_A_LIST, name):
        return False
    is_aside = _NAME_AND_SIGN.search(before) and re.fullmatch(_PLACE, name)  # a place, or the name of a section
    return bool(_SIGN.search(gap)) and not is_aside


def _continues_an_abbreviation(name: str, before: str, word: str, is_cut: IsCut) -> bool:
    """Whether the stop after `word` ends an abbreviated word of the name, rather than the article's title."""
    first, *others = name.split()
    if first in ("The", "Der", "Die", "Das") or _LAST_AUTHOR.search(before) or (word.isupper() and not name.isupper()):
        return False
    if len(others) > 1 and "." not in name.rstrip(".") and not _AFTER_AN_ABBREVIATION.search(before):
        return False
    if _LONE_WORD.search(before):  # a small catalogue knows few words, so the signs count too
        has_stops = (
            "." in " ".join(name.split()[:2]) and _SHORT_WORD.search(before) and not _AFTER_THE_AUTHORS.search(before)
        )
        return is_cut(word) or bool(has_stops or (not others and _AFTER_AN_ABBREVIATION.search(before)))
    # Soil Biol. Biochem. and Nature Rev. Cancer, but not Der Staat. Leviathan
    is_short = first.endswith(".") or (not others and len(word) <= 4)
    return bool(_FEW_CAPITALISED.search(before)) and is_cut(word) and (is_short or is_cut(first))


def likeliest_of(starts: list[Start], text: str) -> Start:
    """The likeliest start: the nearest, unless one shortly before is marked, or begins a main title or `J.`."""
    best = starts[0]
    for start in starts[1:]:
        between = text[start.position : best.position]
        is_near = len(between.split()) <= _LONGEST_MAIN_TITLE and not _NO_MAIN_TITLE.search(between)
        has_subtitle = between.endswith((": ", " - ", " / ")) and text.endswith(". ", 0, start.position)
        if between in ("J. ", "Z. ") or (is_near and (start.is_marked or has_subtitle)):
            best = start
    return best


def looks_like_a_name(name: str) -> bool:
    """Whether the text is abbreviated, is a siglum, or has a word for a serial such as `Journal`."""
    return is_siglum(name) or bool(re.search(rf"{SERIAL}|Review|\w\w\. |\b[JZ]\b", name))


def without_asides(name: str) -> list[str]:
    """The name itself, and its forms without an aside (`Nature (London)`), a leading siglum or an inversion."""
    names = [name, *(found[1] for pattern in _WITH_ASIDE if (found := pattern.fullmatch(name)))]
    siglum, *others = name.split() or [""]
    if len(others) > 1 and siglum.rstrip(":") == "".join(word[0] for word in others if word[0].isupper()):
        names.append(" ".join(others))  # ZAMM Z. Angew. Math. Mech.
    if found := _INVERTED.fullmatch(name):
        names.append(f"{found[2]} {found[1]}")
    return list(dict.fromkeys(map(trimmed, names)))


def up_to_each_sign(name: str, is_cut: IsCut) -> list[str]:
    """The name cut off at each punctuation mark. Where its start is marked, whatever follows a mark may be an aside."""
    return [name[: sign.end(1)] for sign in _BEFORE_ANY_ASIDE.finditer(name) if not (sign[2] and is_cut(sign[1]))]


def trimmed(name: str) -> str:
    """The name without the signs at its end. A stop after a word stays, since it may mark an abbreviation."""
    found = re.match(r"(?s).*[^\W_](?:\.?[)\]>]|[.+])?", name)
    return found[0] if found else ""
