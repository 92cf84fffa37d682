"""The pretexts of legacy links that other languages translate: stock ones, and the frames that they stand in."""

import re
from functools import lru_cache
from typing import NamedTuple

from .relations import DESIGNATORS, RELATIONS

STOCK_PRETEXTS = {
    *(relation.pretext for relation in RELATIONS.values() if relation.pretext),
    *("In", "Sonderh. zu", "Suppl. zu", "Sonderausg. zu", "Teils Beil. zu", "CD-ROM-Beil. zu", "Beih. zu"),
    *("Sonderdr. aus", "Sonderabdr. aus", "Mehrjahresausg. zu"),
    *("Darin", "Index", "Sonderh.", "Suppl.", "Teils Beil.", "Sonderausg.", "Sonderteil", "Sonderbeil.", "Sonderbd."),
    *("Beih.", "Beibl.", "Sonderdr.", "Sonderabdr.", "Mehrjahresausg."),
    *("Online-Ausg.", "Druckausg.", "CD-ROM-Ausg.", "Digital. Ausg.", "Engl. Ausg.", "Franz. Ausg.", "Dt. Ausg."),
    *("Inhaltl. ident. mit", "Teilausg."),
    *("Darin aufgeg.", "Hervorgeg. aus", "Druckausg. u. Vorg.", "Aufgeg. in", "Daraus hervorgeg."),
    *("Vorg. als Druckausg.", "Forts. als Online-Ausg.", "Als Vorg. gilt", "Als Forts. gilt"),
    *("Online-Ausg. u. Forts.", "Alle Bd. zugl. Bd. von", "Zugl. einzelne Bd. von", "Zugl. alle Bd. von", "von"),
    *("Alle Bd. von", "Einzelne Bd. von", "usw. von", "u.a. von"),
    # The defaults of the DNB's own records.
    *("Fortlaufende Beil. zu", "Fortlaufende Beil.", "Parallelausg. u.d.T.", "Früher u.d.T.", "Später u.d.T."),
    "Zeitweise u.d.T.",
}
LANGUAGES = {
    *("Arab.", "Chines.", "Dän.", "Dt.", "Engl.", "Franz.", "Griech.", "Ital.", "Japan.", "Niederl.", "Niederländ."),
    *("Poln.", "Port.", "Portug.", "Russ.", "Schwed.", "Span.", "Tschech.", "Türk.", "Ukrain.", "Ungar."),
}
CARRIERS = {"CD", "CD-ROM", "Disketten", "DVD", "DVD-ROM", "DVD-Video", "E-Paper", "Mikrofiche", "Mikrofilm", "Online"}

_SLOTS = {
    "numbers": r"\W*+\d(?:[\W\d]|(?<=,)Suppl\.)*(?<! )",  # `12,Suppl.1=3`
    "pretext": ".+?",
    "language": "|".join(map(re.escape, LANGUAGES)),
    "carrier": "|".join(CARRIERS),
}
# Each frame is a term, with what may stand in its places. The first that fits counts.
FRAMES = {
    "{0} Ausg.": ("language",),  # `Span. Ausg.`
    "{0} Übers.": ("language",),
    "{0}-Ausg.": ("carrier",),  # `DVD-Ausg.`
    "{0}-Beil.": ("carrier",),
    "{0} {1}": ("numbers", "pretext"),  # `1995 - 1996 Beil.`
    "{0} u.d.T.": ("pretext",),
    "{0} u. {1}": ("pretext", "pretext"),  # `CD-ROM-Ausg. u. Forts.`
    "{0}, dann {1}": ("pretext", "pretext"),
    "{0}, {1}": ("pretext", "pretext"),
    "Ab {0}": ("numbers",),
    "Bis {0}": ("numbers",),
    "Ab {0} {1}": ("numbers", "pretext"),  # `Ab 1991 Beil.`
    "Bis {0} {1}": ("numbers", "pretext"),
    "Teils {0}": ("pretext",),
    "Anfangs {0}": ("pretext",),
    "{0} ab {1}": ("pretext", "numbers"),  # `CD-ROM-Ausg. ab 1998`
    "{0} bis {1}": ("pretext", "numbers"),
    "{1} {0}": ("numbers", "pretext"),  # `Beil. 1950`
}
PRETEXT_TERMS = STOCK_PRETEXTS | LANGUAGES | CARRIERS | FRAMES.keys()
_STOCK_BY_LOWER_CASE = {pretext.lower(): pretext for pretext in (*DESIGNATORS, *STOCK_PRETEXTS)}
_LONGEST = 120  # of a pretext that is tried in all frames; only equations of volumes are longer


class Phrase(NamedTuple):
    """A pretext, or a part of one, that can be translated."""

    typed: str
    term: str = ""  # none for numbers, which stay as they are
    parts: tuple["Phrase", ...] = ()  # in the places of a frame


@lru_cache(1000)
def phrase_of(typed: str, own: frozenset[str] = frozenset()) -> Phrase | None:
    """None if it has any word that the lists and frames lack. `own` are further pretexts that a library words."""
    if typed in own:
        return Phrase(typed, typed)
    if stock := _STOCK_BY_LOWER_CASE.get(typed.lower()):
        return Phrase(typed, stock)
    if re.fullmatch(_SLOTS["numbers"], typed):
        return Phrase(typed)
    for frame in FRAMES if len(typed) <= _LONGEST else ["{0} {1}"]:
        if found := re.fullmatch(_pattern(frame), typed):
            parts = [_part(kind, found[f"_{place}"], own) for place, kind in enumerate(FRAMES[frame])]
            if all(parts):
                return Phrase(typed, frame, tuple(filter(None, parts)))
    return None


@lru_cache
def _pattern(frame: str) -> str:
    slots = [f"(?P<_{place}>{_SLOTS[kind]})" for place, kind in enumerate(FRAMES[frame])]
    if frame == "{0} {1}":  # `3=4von`
        return " ?".join(slots)
    return "(?i)" + re.escape(frame).replace(r"\{", "{").replace(r"\}", "}").format(*slots)


def _part(kind: str, typed: str, own: frozenset[str]) -> Phrase | None:
    if kind == "pretext":
        return phrase_of(typed, own)
    return Phrase(typed, "" if kind == "numbers" else typed.capitalize() if kind == "language" else typed)
