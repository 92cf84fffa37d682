"""Moves a note, or a statement in one, that only gives the frequency into the row for it."""

import re
from functools import lru_cache

from ...zdb.codes import FREQUENCIES, IRREGULAR
from ..model import Entry, Note

_WORDS = {
    "t[aä]gl": FREQUENCIES["d"],
    "wöchentl": FREQUENCIES["w"],
    "(?:vierzehn|14-?)täg[li]|zweiwöchentl|alle (?:zwei|2) wochen": FREQUENCIES["e"],
    "halbmonatl": FREQUENCIES["s"],
    "monatl": FREQUENCIES["m"],
    "zweimonatl|alle (?:zwei|2) monate": FREQUENCIES["b"],
    "vierteljährl": FREQUENCIES["q"],
    "halbjährl": FREQUENCIES["f"],
    "jährl": FREQUENCIES["a"],
    "zweijährl|alle (?:zwei|2) jahre": FREQUENCIES["g"],
    "dreijährl|alle (?:drei|3) jahre": FREQUENCIES["h"],
    "unregelm": IRREGULAR,
}
_TERMS = {re.compile(rf"(?i)(?:{stem})\w{{0,6}}\.?"): term for stem, term in _WORDS.items()}
_NUMBERS = {"ein": "1", "zwei": "2", "drei": "3", "vier": "4", "sechs": "6", "zwölf": "12"}
# The codes that say "so many times" a year, month or week, by the first letter of that period.
_CODES = {"1j": "a", "2j": "f", "3j": "i", "4j": "q", "6j": "b", "12j": "m", "2m": "s", "3m": "j", "2w": "c"}
_COUNTING_CODES = ("a", "i", "j", "c")  # their terms say no more than that
# `8x jährl.`, `2-3x wöchentl.`, `zweimal im Jahr`
_COUNTED = re.compile(
    r"(?i)(?P<times>[0-9]{1,3}(?:[-/][0-9]{1,3})?|\w{3,6}?)[ -]?(?:x|mal) (?:im |in der |pro )?"
    r"(?P<period>j[aä]hr|monat|w[oö]che|tägl)\w{0,6}\.?"
)
# `zweimonatl.`, `2x wöchentl.`, `alle 2 Monate`, `zweimal im Jahr`
_FREQUENCY = re.compile(
    r"(?i)(?<![\w-])(?:(?:[0-9][0-9/-]{0,5} ?x|[\w-]{1,8}mals?) )?"
    r"(?:[\w-]{0,12}(?:jährl|monatl|wöchentl|täg[li]|regelm)\w{0,6}\.?"
    r"|(?:alle \w+|im|pro|in der) (?:Woche|Monat|Jahr)\w?)"
)
_PERIOD = re.compile(r"(?i)j[aä]hr|monat|w[oö]che|täg[li]|regelm")  # most notes have none
_LABEL = re.compile(r"(?i)^(?:ersch\.|erscheint|erschien|periodizität|erscheinungsweise):? | ersch\.$")
_WORD = re.compile(r"[^\W\d_]+")
_DATING_WORDS = {"anfangs", "früher", "später", "dann", "danach", "zuletzt", "teils", "teilw", "zeitw", "zeitweise"}
_DATING_WORDS |= {"ab", "bis", "seit", "von", "u", "und", "n", "f", "s", "ser"}
_DATING_WORDS |= {"jan", "febr", "märz", "apr", "mai", "juni", "juli", "aug", "sept", "okt", "nov", "dez"}
_BETWEEN_STATEMENTS = re.compile(r"(; |(?<=\.) - )")  # `Ersch. jährl.; 1974 nicht ersch.`
_GOING_ON = re.compile(r"(?i)(?:außer|dann|danach|sonst|und)\b")  # `Ersch. monatl.; außer im August`
_ABOUT_A_PART = re.compile(r"(?i)beil|suppl|index")  # `Beil.: Jahresschau; jährl.`
_OTHER = Entry("", term=FREQUENCIES["z"])


def said_once(notes: list[Entry | Note], row: list[Entry]) -> tuple[list[Entry | Note], list[Entry]]:
    """Moves frequencies from the notes to the row, and returns both. A more exact note replaces the code."""
    others: list[Entry | Note] = []
    for note in notes:
        if isinstance(note, Entry) and _is_plain(note) and _PERIOD.search(note.text):
            frequencies, rest = _taken_apart(note.text)
            row = _with_statements(frequencies, row)
            others += [Entry(rest)] if rest else []
        else:
            others.append(note)
    return others, row


@lru_cache(1000)  # the same few wordings fill any dump
def _taken_apart(note: str) -> tuple[tuple[str, ...], str]:
    """Splits a note into its frequency statements and the rest. It stays whole if the rest would lose its sense."""
    pieces = _BETWEEN_STATEMENTS.split(note)
    frequencies: list[str] = []
    rest: list[str] = []
    names_a_part = False
    for sign, statement in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        bare = _LABEL.sub("", statement)
        leans_on_the_rest = bare == statement and (names_a_part or (not frequencies and _GOING_ON.match(statement)))
        if _is_only_frequency(bare) and not leans_on_the_rest:
            frequencies.append(bare)
        elif frequencies and (_GOING_ON.match(statement) or _FREQUENCY.search(statement)):
            return (), note
        else:
            rest.append(sign + statement if rest else statement)
            names_a_part = names_a_part or bool(_ABOUT_A_PART.search(statement))
    return tuple(frequencies), "".join(rest)


def _is_only_frequency(statement: str) -> bool:
    """Whether it gives only a frequency, perhaps with dates: `anfangs alle 2 Monate, ab 12.1973 monatl.`"""
    rest, count = _FREQUENCY.subn(" ", statement)
    return count > 0 and _DATING_WORDS.issuperset(_WORD.findall(rest.lower()))


def _with_statements(statements: tuple[str, ...], row: list[Entry]) -> list[Entry]:
    """Adds frequency statements to the row. An undated one is worded like a code; dated ones replace their codes."""
    if not statements:
        return row
    typed = "; ".join(statements)
    first = statements[0].partition(", ")[0]
    dated = typed.removeprefix(first).lstrip(",; ")
    if not (_term(first) or _COUNTED.fullmatch(first)):
        first, dated = "", typed
    named = {_term(each) or _counted_term(each) for each in _FREQUENCY.findall(dated)}
    row = [each for each in row if not each.term or each.term not in named]
    if counted := _COUNTED.fullmatch(first):
        row = _with_count(counted, row)
    elif first:
        row = _with(Entry("", term=_term(first)), row)
    return _with(Entry(dated), row) if dated else row


def _is_plain(note: Entry) -> bool:
    return not (note.kind or note.pretext or note.remarks or note.twin)


@lru_cache(1000)
def _term(words: str) -> str:
    return next((term for pattern, term in _TERMS.items() if pattern.fullmatch(words)), "")


def _counted_term(words: str) -> str:
    counted = _COUNTED.fullmatch(words)
    return FREQUENCIES.get(_code(counted), "") if counted else ""


def _code(counted: re.Match[str]) -> str:
    times = counted["times"].lower()
    return _CODES.get(_NUMBERS.get(times, times) + counted["period"][0].lower(), "")


def _with_count(counted: re.Match[str], row: list[Entry]) -> list[Entry]:
    """Adds a count such as `11x jährl.` to the row. It replaces a single other code, which is less exact.

    Four times a year need not be quarterly, so most counts stay as typed.
    """
    code = _code(counted)
    coded = Entry("", term=FREQUENCIES.get(code, ""))
    if coded in row:
        return row
    has_one_code = len(row) == 1 and bool(row[0].term)
    return _with(coded if code in _COUNTING_CODES else Entry(counted[0]), [] if has_one_code else row)


def _with(frequency: Entry, row: list[Entry]) -> list[Entry]:
    return row if frequency in row else [*(each for each in row if each != _OTHER), frequency]
