"""Moving walls in words: `nur lfd. Jg. vorh.`, `Most recent 5 years not available`."""

import re

from ..model import Unit, Wall

COUNTS = {
    word: number
    for words in (
        "one two three four five six seven eight nine ten",
        "ein zwei drei vier fünf sechs sieben acht neun zehn",
    )
    for number, word in enumerate(words.split(), 1)
}
NEWEST = r"letzte[nrs]?|lfde?\.?|laufende[nrs]?|aktuelle[nrs]?|neueste[nrs]?|current|latest|last|(?:most )?recent"

_UNITS: dict[Unit, str] = {"years": r"jahr\w*|jgg?|years?|year\(s\)", "months": r"monate?n?|months?|month\(s\)"}
_PERIOD = (  # `die letzten 5 Jg. sind`, `current year`
    rf"(?:the |die |der |das |den )?(?:{NEWEST}) (?:(?P<count>[0-9]{{1,3}}|{'|'.join(COUNTS)}) )?"
    rf"(?:(?P<years>{_UNITS['years']})|(?P<months>{_UNITS['months']}))\.?(?: ist| sind| is| are| wird| werden)?"
)
_THERE = r"vorh(?:anden)?|vhd|zugänglich|verfügbar|aufbewahrt|available|kept|retained|held"
_ONLY_NEWEST = [
    # `Library keeps current 2 years only`, `nur lfd. Jg. vorh.`
    rf"(?i)(?:library )?(?:(?:keeps|retains|has|holds|nur|only|jeweils) )+{_PERIOD}(?: (?:only|{_THERE}))*",
    rf"(?i){_PERIOD} only(?: (?:{_THERE}))?",  # `Current year only`
    rf"(?i){_PERIOD} (?:zugänglich|aufbewahrt|kept|retained)",  # `Die letzten 5 Jg. sind zugänglich`
]
_WITHOUT_NEWEST = [
    rf"(?i){_PERIOD} (?:nicht|not) (?:{_THERE})",  # `Der letzte Jg. ist nicht zugänglich`
    rf"(?i)(?:nicht|ohne|außer|except) {_PERIOD}",  # `ohne die aktuellen 12 Monate`
]
_LICENSED = r"(?i)^lizen[sz]iert:? ?\[?|[].!]+$"  # around `lizenziert: [die aktuellen 5 Jahre zugänglich]`
_PLURAL = r"(?i)years|months|jahre|gänge|monate|jgg"  # `die letzten Jahre` says not how many


def wall_in(clause: str) -> Wall | None:
    """The moving wall that the clause states, or None if it says anything else."""
    clause = re.sub(_LICENSED, "", clause)
    for pattern in (*_ONLY_NEWEST, *_WITHOUT_NEWEST):
        if (found := re.fullmatch(pattern, clause)) and (found["count"] or not re.search(_PLURAL, clause)):
            count = (found["count"] or "1").lower()
            unit = next(unit for unit in _UNITS if found[unit])
            has_newest = pattern in _ONLY_NEWEST
            return Wall(has_newest, COUNTS.get(count) or int(count), unit, is_worded=True)
    return None
