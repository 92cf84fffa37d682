"""The signs of 8033: `[N=…]` for what is missing, `[L=…]` for what is incomplete, and `[L]` for gaps anywhere."""

import re
from typing import NamedTuple

MISSING, INCOMPLETE, WITH_GAPS, OTHER = "Missing", "Incomplete", "With gaps", "Gaps"

_NOTE = re.compile(r"\[ ?((?:[NL] ?[=:]|L ?(?=[];]))(?:[^][]|\[[^][]*\])*+)(?:\]|$)")
_SIGN = re.compile(r"(?:^|[;,. ] ?)(?:([NL]) ?[=:]|L ?(?=;|$))")


class GapNote(NamedTuple):
    text: str
    kind: str


def is_gap_note(text: str) -> bool:
    return text.startswith("[") and not _NOTE.sub("", text).strip(" ;")


def without_gap_notes(run: str) -> tuple[str, list[str]]:
    notes = [found[0] for found in _NOTE.finditer(run)] if "[" in run else []
    return _NOTE.sub("", run).strip(" ;") if notes else run, notes


def gap_notes(gaps: str) -> tuple[GapNote, ...]:
    """Text outside the signs stays as it was typed."""
    notes = []
    for position, part in enumerate(_NOTE.split(gaps) if gaps else ()):
        if position % 2:
            signs_and_lists = _SIGN.split(part.strip())[1:]
            for sign, listed in zip(signs_and_lists[::2], signs_and_lists[1::2], strict=True):
                text = "; ".join(filter(None, map(str.strip, listed.split(";"))))
                notes.append(GapNote(text, MISSING if sign == "N" and text else INCOMPLETE if text else WITH_GAPS))
        elif text := part.strip(" ;:"):
            notes.append(GapNote(text, OTHER))
    return tuple(notes)
