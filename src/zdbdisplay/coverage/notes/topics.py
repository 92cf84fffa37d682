"""What a note on a copy is about: a loss, an end, or something that leaves the run as it is.

No list of alarming words is complete. So a note that names a time is harmless only if it is known to be.
"""

import re

from ..syntax.numbers import YEARS
from . import vocabulary
from .worded_walls import NEWEST

LONGEST = 400  # of a clause that is looked at word by word

_SHELFMARK = r"(?<!\w)(?:[A-Z]{1,4}|Zs|Z[a-z])\.? ?[0-9][0-9.]*"  # `ZA 27851`
_NUMBER = (
    rf"(?i)(?<![0-9]){YEARS}"
    rf"|\b{vocabulary.UNIT}\b\.? ?[0-9]"  # `Bd. 5`
    r"|^[0-9]{1,3}(?: ?[-,;/] ?[0-9]+)*:? [^\W\d]{3}"  # `4-6 als Reprint`
    r"|\b(?:ab|bis|nur|only|from|until) [0-9]"
)
_SPAN = rf"\b{vocabulary.SPAN}\b"
# `Nur Jahrgänge ab 1990 entleihbar` is about lending, but `Nur lfd. Jg. zur Ausleihe` may be all that there is.
_ONLY_SOME = rf"(?i)\s*(?:nur|only) (?:die |der |the )?(?:{NEWEST}|[0-9]|j[ag]|b[dä]|v)(?!.*(?:bar|ates?)$)"
_HARMLESS_TOPIC = "|".join(
    [vocabulary.PLACE, vocabulary.MICROFORM, vocabulary.BINDING, vocabulary.REPAIR, vocabulary.HOUSEKEEPING]
)
_FORM = rf"(?i)(?:als |auf |on |in )?(?:{vocabulary.MICROFORM}|repr|nachdr|kopie|(?:un)?geb|(?:un)?bound)[\w.-]*"
_HARMLESS_END = rf"(?:{vocabulary.MICROFORM}|{vocabulary.BINDING}|{vocabulary.REPAIR}|{vocabulary.USE})\w*[^\w]*$"
_QUOTED_TITLE = r'(?:u\.d\.T\.|HST|Titel[^:]{0,25}):.*|["„“][^"“”]*["“”]'
# These limit where or how it is used, and not what there is: `nur im Lesesaal`, `microfilm only`, `nicht gebunden`.
_HOW_IT_IS_USED = (
    rf"(?i)\b(?:nur|only) (?:noch )?(?:im|in|als|auf|nach|mit|zur ben\w+|as|on|at|by)\b"
    rf"|(?<= )(?:nur|only) (?:noch |den |die |the )?(?=(?:{vocabulary.MICROFORM}))"
    r"|(?:(?<=film)|(?<=fiche)|(?<=form)|(?<=room)) only(?! [0-9])"
    r"|\b(?:nicht|not) (?:mehr |yet )?(?=gebunden|bound)"
)
_COMMA = r",(?![0-9])|, (?![0-9])"
_WORD = r"[^\W\d]+"

# Enclosed extras.

_EXTRA = rf"\b(?:{vocabulary.ENCLOSURE}|{vocabulary.CARRIER})(?![^\W\d])"
_WHEN = r"(?:[^\w]|[0-9]|\b(?:ab|bis|seit|zu[mr]?|für|von|jgg?|jahrgang|bde?|heft|h|nr|v|vols?|no|for|to|from|ff)\b)*"
_FEW_WORDS = r"(?:[\w.-]+ ){0,2}?"
_EXTRA_NOTES = [
    # `Ab 1998 mit CD-ROM`, `12.1961 ohne Beil.`, `v.5 accompanied by 2 maps`
    (
        rf"(?i){_WHEN}(?:teils |teilw\w*\.? |jeweils |some issues )?(?:mit|ohne|inkl|einschl|enth\w*|with|without"
        rf"|includes?|accompanied by|has|have|\+)\.?:? {_FEW_WORDS}{_EXTRA}(?P<rest>.*)"
    ),
    rf"(?i)[^,]*\blieg(?:t|en) {_FEW_WORDS}{_EXTRA}\.? bei(?P<rest>)",  # `Ab 1990 liegt eine CD bei`
    # `CD-ROM-Beil. zu 12.2001 fehlt`, `Lacks index 1972`
    rf"(?i){_WHEN}(?:(?:es )?fehl\w+:? |lack\w+ |wanting |die |das |the )?(?:{vocabulary.ENCLOSURE})(?P<rest>.*)",
    rf"(?i)(?:die |the )?{_EXTRA}\.? (?:zu[mr]?|to|for|accompanying)\b(?P<rest>.*)",  # `CD zu 2001 fehlt`
]
# `Darin: Der Bote 1960-1970`, but not `Enthält: Jg. 1960`
_CONTAINS_TITLE = r"(?i)(?:darin\b[^:]{0,30}|enth[^:]{0,30}): (?!nur|jg|jahrg|b[aä]?n?d|heft)[^\W\d]{3}"
_EXTRA_FIRST = rf"(?i){_WHEN}{_EXTRA}(?P<rest>.*)"  # `CD-ROMs ab 2001 an der Theke`
_ANOTHER_SUBJECT = r"(?i)\b(?:und|u|sowie|and|aber|but)\b|[&;]"

# A comment that says what the copy is.

_INDEX = r"(?:[\w-]+ ){0,2}?(?<!mit )(?<!with )(?<!ohne )\w*(?:register|index|indexes|reg\.-?bd)(?:-?b[aä]nde?)?"
_ONLY = r"(?:nur|only) (?:die |das |der |the )?"
_IS_SPECIAL = (  # `Sonderband`, `Cumulative index`, `Nur Beilage 1990 vorhanden`
    rf"(?i)[-=(\[ ]*(?:(?:{vocabulary.SPECIAL_VOLUME}|(?!inkl|einschl|enth|incl){_INDEX})\.?(?: only)?[)\]]?"
    rf"|{_ONLY}(?:{vocabulary.SPECIAL_VOLUME}|{_INDEX}|beil\w*)\b.*)"
)
_STARTS_SPECIAL = rf"(?i)[-=(\[ ]*(?:[0-9]+\. ?)?(?:{vocabulary.SPECIAL_VOLUME})\b"  # `Sonderheft "100 Jahre Torf"`


def is_loss(clause: str) -> bool:
    """Whether it says that something is not there, or no longer."""
    return bool(re.search(vocabulary.ABSENCE, clause) or re.search(vocabulary.DISPOSAL, clause))


def is_limiting(remark: str) -> bool:
    return is_loss(remark) or bool(re.search(vocabulary.EXCEPT, remark))


def is_form(remark: str) -> bool:
    """Whether it only names a physical form: `Mikrofiche`, `als Reprint`, `ungebunden`."""
    return bool(re.fullmatch(_FORM, remark))


def without_shelfmarks(clause: str) -> str:
    return re.sub(_SHELFMARK, "", clause)


def names_span(clause: str) -> bool:
    """Whether it names a time without a number: `lfd. Jg.`, `older issues`."""
    return bool(re.search(_SPAN, clause))


def has_harmless_topic(clause: str) -> bool:
    """Whether it speaks of a place, a film, a binding, a repair or the like."""
    return bool(re.search(_HARMLESS_TOPIC, clause))


def names_number(clause: str) -> bool:
    """Whether it has the number of a year, a volume or an issue."""
    return bool(re.search(_NUMBER, clause))


def names_special_volume(clause: str, *, is_of_single_volumes: bool) -> bool:
    """Whether it says that the copy is a special volume or an index, and so no part of the title's own run.

    Beside a longer run, a special volume with a number or a name is only one more that the library has.
    """
    if len(clause) > LONGEST:
        return False
    is_named = re.fullmatch(_IS_SPECIAL, clause) or (is_of_single_volumes and re.match(_STARTS_SPECIAL, clause))
    return bool(is_named) and not (is_loss(clause) or re.search(vocabulary.LENDING, clause))


def is_about_extra(clause: str) -> bool:
    """Whether it speaks only of an enclosure, such as a CD or an index, be that there or not."""
    if len(clause) > LONGEST:
        return False
    if re.match(_CONTAINS_TITLE, clause) and not is_limiting(clause):
        return True
    first, *others = re.split(_COMMA, re.sub(_QUOTED_TITLE, "", clause))
    if any(is_limiting(other) or re.search(vocabulary.LIMITING, other) or names_span(other) for other in others):
        return False
    for pattern in _EXTRA_NOTES if is_loss(first) else (*_EXTRA_NOTES, _EXTRA_FIRST):
        if found := re.fullmatch(pattern, first):
            loses_volume = pattern is _EXTRA_NOTES[0] and is_loss(found["rest"])  # `1972 mit Beil. fehlt`
            return not (loses_volume or re.search(_ANOTHER_SUBJECT, found["rest"]))
    return False


def is_harmless(clause: str, note: str, *, is_about_place: bool) -> bool:
    """Whether a clause of the note, which speaks of no loss, is known to leave the run as it is.

    `is_about_place` says that the note stands at a shelfmark.
    """
    has_topic = has_harmless_topic(clause) or bool(re.search(vocabulary.LENDING, clause))
    if len(clause) > LONGEST or not (has_topic or is_about_place or _has_substitute(clause, note)):
        return False
    rest = re.sub(_HOW_IT_IS_USED, "", re.sub(_QUOTED_TITLE, "", clause))
    if _has_substitute(clause, note):
        rest, has_topic = re.sub(vocabulary.BARRED, "", rest), True
    return all(_is_harmless_phrase(phrase, has_topic=has_topic) for phrase in re.split(_COMMA, rest))


def _has_substitute(clause: str, note: str) -> bool:
    """Whether the clause bars the original, and the note offers a film in its place."""
    return bool(re.search(vocabulary.BARRED, clause) and re.search(vocabulary.MICROFORM, note))


def _is_harmless_phrase(phrase: str, *, has_topic: bool) -> bool:
    """Whether a phrase leaves the run as it is. With `has_topic`, capitalised words pass as the names of places."""
    if re.search(vocabulary.LENDING, phrase):
        return not (
            re.search(vocabulary.POSSESSION, phrase)
            or re.search(vocabulary.BARRED, phrase)
            or re.match(_ONLY_SOME, phrase)
        )
    if (
        re.search(vocabulary.LIMITING, phrase)
        or re.search(vocabulary.EXCEPT, phrase)
        or re.search(vocabulary.KEPT, phrase)
    ):
        return False
    if re.search(_HARMLESS_END, phrase):
        return True
    return all(
        (has_topic and word[0].isupper())
        or re.fullmatch(vocabulary.HARMLESS_WORD, word)
        or re.search(_HARMLESS_TOPIC, word)
        for word in re.findall(_WORD, phrase)
    )
