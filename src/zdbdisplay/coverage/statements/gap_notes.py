"""The signs of 8033: `[N=…]` for what is missing, `[L=…]` for what is incomplete, and `[L]` for gaps anywhere."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...problems import N_

MISSING, INCOMPLETE, WITH_GAPS, OTHER = N_("Missing"), N_("Incomplete"), N_("With gaps"), N_("Gaps")

# `[N=5; L=[7]]`, `[L]`; the last bracket may be missing.
_NOTE = re.compile(r"\[ ?((?:[NL] ?[=:]|L ?(?=[];]))(?:[^][]|\[[^][]*\])*+)(?:\]|$)")
_SIGN = re.compile(r"(?:^|[;,. ] ?)(?:([NL]) ?[=:]|L ?(?=;|$))")  # `N=`, `; L=`, a lone `L`
_BARE = re.compile(r"[NL] ?[=:] ?[0-9]")  # `N=14`, without brackets
_BARE_AT_END = re.compile(r"(?<=[; ])([NL] ?= ?[0-9][^][]{0,2000})$")  # `1.1921 - 12.1932; L=12`
_IN_ROUND_BRACKETS = re.compile(r"\(([NL] ?[=:] ?[0-9](?:[^()]|\([^()]*\))*+|L)\)")  # `(L=12.1932)`
_OWN_LABEL = re.compile(r"(?i)^(?:(?:bestands)?l(?:ü|ue)cken?|gaps) ?: ?")  # the display has its own
# Words that only announce the signs. The entry for lists of desiderata (8035) repeats the gaps.
_LABEL = re.compile(r"(?i)(?:[ ;:.]|(?:bestands)?l(?:ü|ue)cken?\b|desiderat[ae]?\b|gaps\b)*+")


class GapNote(NamedTuple):
    text: str
    kind: str


def is_gap_note(text: str) -> bool:
    rest, count = _NOTE.subn("", _in_brackets(text))
    return bool(count) and bool(_LABEL.fullmatch(rest))


def _in_brackets(text: str) -> str:
    """The text with its gap signs in square brackets. Libraries also use round ones, or none."""
    text = _IN_ROUND_BRACKETS.sub(r"[\1]", text)
    return f"[{text.rstrip(']')}]" if _BARE.match(text) and "[" not in text else text


def without_gap_notes(run: str) -> tuple[str, list[str]]:
    if "N" not in run and "L" not in run:
        return run, []
    marked = _IN_ROUND_BRACKETS.sub(r"[\1]", run)
    bare = None if _NOTE.search(marked) else _BARE_AT_END.search(marked)
    if bare and bare[1].count("(") == bare[1].count(")"):  # else it would tear a bracket in two
        marked = f"{marked[: bare.start()]}[{bare[1]}]"
    notes = [found[0] for found in _NOTE.finditer(marked)]
    return _NOTE.sub("", marked).strip(" ;") if notes else run, notes


def gap_notes(fields: Iterable[str]) -> tuple[GapNote, ...]:
    """The gap notes in these fields, each once. Text outside the signs stays as it was typed."""
    return tuple(dict.fromkeys([note for field in fields for note in _notes_of(field)]))


def _notes_of(gaps: str) -> list[GapNote]:
    notes: list[GapNote] = []
    for position, part in enumerate(_NOTE.split(_in_brackets(gaps))):
        is_in_brackets = position % 2 == 1
        if is_in_brackets:
            notes += _signed_notes(part)
        elif not _LABEL.fullmatch(part):
            notes.append(GapNote(_OWN_LABEL.sub("", part.strip(" ;:")), OTHER))
    is_label_alone = gaps.strip(" ;:.") and not notes
    if is_label_alone and "desid" not in gaps.lower():
        return [GapNote("", WITH_GAPS)]
    return notes


def _signed_notes(signs_and_lists: str) -> Iterator[GapNote]:
    _, *parts = _SIGN.split(signs_and_lists.strip())
    for sign, listed in zip(parts[::2], parts[1::2], strict=True):
        if text := "; ".join(filter(None, map(str.strip, listed.split(";")))):
            yield GapNote(text, MISSING if sign == "N" else INCOMPLETE)
        else:
            yield GapNote("", WITH_GAPS)
