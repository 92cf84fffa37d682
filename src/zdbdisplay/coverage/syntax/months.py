"""Months and seasons in the text of a run, in German, English and French."""

import re

_MONTHS = (
    *("jan|jän", "feb|f[eé]v", "m[äa]r", "apr|avr", "ma[iy]", "jun|juin", "jul|juil", "aug|ao[uû]", "sep", "o[kc]t"),
    *("nov", "d[eé][zc]"),
)
_ENDINGS = "uary?|vier|ner|ruary?|rier|ch|[zs]|il|[eiy]|let|ust|t|t?emb(?:er|re)|ob(?:er|re)"
_SEASONS = "frühj(?:ahr)?|frühling|sommer|herbst|winter|spr(?:ing)?|sum(?:mer)?|aut(?:umn)?|fall|[sw]s"
MONTH_OR_SEASON = rf"(?i:\b(?:(?:{'|'.join(_MONTHS)})(?:{_ENDINGS})?|{_SEASONS})(?![^\W\d]))"

_NAMED = re.compile(rf"(?i)\b(?:{'|'.join(f'({each})' for each in _MONTHS)})(?:{_ENDINGS})?(?![^\W\d])")


def months_of(issue: str) -> list[int]:
    """The months that the place within a volume names, as in `Jan./Feb.`."""
    return [found.lastindex or 0 for found in _NAMED.finditer(issue)]
