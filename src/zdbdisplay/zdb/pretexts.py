"""The stock pretexts of legacy links, which other languages translate."""

import re

from .relations import RELATIONS

STOCK_PRETEXTS = {
    *(relation.pretext for relation in RELATIONS.values() if relation.pretext),
    *("In", "Sonderh. zu", "Suppl. zu", "Sonderausg. zu", "Teils Beil. zu", "CD-ROM-Beil. zu"),
    *("Darin", "Index", "Sonderh.", "Suppl.", "Teils Beil.", "Sonderausg.", "Sonderteil"),
    *("Online-Ausg.", "Druckausg.", "CD-ROM-Ausg.", "Digital. Ausg.", "Engl. Ausg.", "Franz. Ausg.", "Dt. Ausg."),
    *("Inhaltl. ident. mit", "Teilausg."),
    *("Darin aufgeg.", "Hervorgeg. aus", "Druckausg. u. Vorg.", "Aufgeg. in", "Daraus hervorgeg."),
    *("Online-Ausg. u. Forts.", "Alle Bd. zugl. Bd. von", "von"),
    # The defaults of the DNB's own records.
    *("Fortlaufende Beil. zu", "Fortlaufende Beil.", "Parallelausg. u.d.T.", "Früher u.d.T.", "Später u.d.T."),
    "Zeitweise u.d.T.",
}
_BY_LOWER_CASE = {pretext.lower(): pretext for pretext in STOCK_PRETEXTS}
_NUMBERS = re.compile(r"[\W\d]*")


def stock_pretext(pretext: str) -> tuple[str, str] | None:
    """The years and numbers, and the stock pretext that follows them. None if there is any other word."""
    numbers = _NUMBERS.match(pretext)
    assert numbers
    stock = _BY_LOWER_CASE.get(pretext[numbers.end() :].lower())
    return (numbers[0], stock) if stock else None
