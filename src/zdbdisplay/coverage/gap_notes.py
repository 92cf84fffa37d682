"""The signs of 8033: `[N=…]` for what is missing, `[L=…]` for what is incomplete, and `[L]` for gaps anywhere."""

import re
from collections.abc import Iterable
from typing import NamedTuple

MISSING, INCOMPLETE, WITH_GAPS, OTHER = "Missing", "Incomplete", "With gaps", "Gaps"

_NOTE = re.compile(r"\[ ?((?:[NL] ?[=:]|L ?(?=[];]))(?:[^][]|\[[^][]*\])*+)(?:\]|$)")
_SIGN = re.compile(r"(?:^|[;,. ] ?)(?:([NL]) ?[=:]|L ?(?=;|$))")
_BARE = re.compile(r"[NL] ?[=:] ?[0-9]")
# Words that only announce the signs. The entry for lists of desiderata (8035) repeats the gaps.
_LABEL = re.compile(r"(?i)(?:[ ;:.]|(?:bestands)?l(?:ü|ue)cken?\b|desiderat[ae]?\b|gaps\b)*+")


class GapNote(NamedTuple):
    text: str
    kind: str


def is_gap_note(text: str) -> bool:
    rest, count = _NOTE.subn("", _in_brackets(text))
    return bool(count) and bool(_LABEL.fullmatch(rest))


def _in_brackets(text: str) -> str:
    return f"[{text.rstrip(']')}]" if _BARE.match(text) and "[" not in text else text


def without_gap_notes(run: str) -> tuple[str, list[str]]:
    notes = [found[0] for found in _NOTE.finditer(run)] if "[" in run else []
    return _NOTE.sub("", run).strip(" ;") if notes else run, notes


def gap_notes(fields: Iterable[str]) -> tuple[GapNote, ...]:
    """Each once. Text outside the signs stays as it was typed."""
    return tuple(dict.fromkeys([note for field in fields for note in _notes_of(field)]))


def _notes_of(gaps: str) -> tuple[GapNote, ...]:
    notes = []
    for position, part in enumerate(_NOTE.split(_in_brackets(gaps)) if gaps else ()):
        if position % 2:
            signs_and_lists = _SIGN.split(part.strip())[1:]
            for sign, listed in zip(signs_and_lists[::2], signs_and_lists[1::2], strict=True):
                text = "; ".join(filter(None, map(str.strip, listed.split(";"))))
                notes.append(GapNote(text, MISSING if sign == "N" and text else INCOMPLETE if text else WITH_GAPS))
        elif not _LABEL.fullmatch(part):
            notes.append(GapNote(part.strip(" ;:"), OTHER))
    if gaps.strip(" ;:.") and not notes:  # a label alone
        return (GapNote("", WITH_GAPS),) if "desid" not in gaps.lower() else ()
    return tuple(notes)
