"""Where and by whom a title is published, in short: for lists, citations and link resolvers."""

import re
from typing import NamedTuple

from ..description.model import Serial, Term
from ..description.years import years_text
from ..zdb import codes
from ..zdb.identifiers import ISSN

PARALLEL_ISSN = "ISSN of a parallel edition"

_FREE = {Term(codes.ACCESS["LF"]), codes.ACCESS["LF"], "Kostenfrei"}
_LEGACY_EDITIONS = ("Online-Ausg.", "Druckausg.")
_GENERIC = re.compile(
    r"(?i)\w*berichte?|\w*buch|\w*bücher|\w*blatt|\w*blätter|\w*hefte?|\w*reihe|\w*schrift(?:en)?|\w*plan|\w*programm"
    r"|mitteilungen|nachrichten|informationen|veröffentlichungen|abhandlungen|verhandlungen|beiträge|arbeiten|studien"
    r"|rundbrief|rundschreiben|protokolle?|statistik|katalog|\w*verzeichnis|über|jahr|annual|reports?|bulletin|journal"
    r"|proceedings|transactions|newsletter|yearbook|publications?|papers?|working|technical|series|memoirs?|review"
    r"|studies|rapport|annuel|annuaire|annales|cahiers|travaux|mémoires|actes|atti|bollettino|boletín|anales|trudy"
)


class Imprint(NamedTuple):
    place: str
    publisher: str


def imprint_of(serial: Serial) -> Imprint:
    place, _, publisher = (serial.rows.published[0].text if serial.rows.published else "").partition(" : ")
    return Imprint(place, publisher)


def body_of(serial: Serial) -> str:
    """The title's creator, else the first corporate body that has a part in it."""
    return serial.target.creator or (serial.rows.bodies[0].text if serial.rows.bodies else "")


def facts_of(serial: Serial) -> list[str]:
    """What tells a hit from others of its name: body, place and years."""
    return list(filter(None, (body_of(serial), imprint_of(serial).place, years_text(serial.target.years))))


def free_addresses(serial: Serial) -> list[str]:
    """Where anybody may read the whole title."""
    return [entry.url for entry in serial.rows.online if _FREE.intersection(entry.remarks)]


def issns_by_carrier(serial: Serial) -> tuple[str, str]:
    """The ISSNs of the print and the online edition. One is the title's own, the other a parallel edition's."""
    is_online = serial.target.record_type.startswith(codes.ONLINE)
    term = codes.PARALLEL_EDITIONS["p" if is_online else "o"]
    others = [each.text for each in serial.rows.numbers if each.kind == PARALLEL_ISSN and Term(term) in each.remarks]
    others += [
        link.target.issn
        for link in serial.links
        if link.relation.name == "edition" and (link.note == term or link.label == _LEGACY_EDITIONS[is_online])
    ]
    other = next((each for each in others if ISSN.fullmatch(each.upper()) and each not in serial.issns), "")
    return (other, serial.target.issn) if is_online else (serial.target.issn, other)


def parallel_issns(serial: Serial) -> set[str]:
    """The ISSNs of the title's other editions, whatever their carrier."""
    own = {each.text for each in serial.rows.numbers if each.kind in (PARALLEL_ISSN, "ISSN-L")}
    return own | {link.target.issn for link in serial.links if link.relation.name == "edition"}


def distinct_title(serial: Serial) -> str:
    """The title, followed by its corporate body if the title is generic."""
    return f"{serial.title} / {body}" if is_generic(serial.title) and (body := body_of(serial)) else serial.title


def is_generic(title: str) -> bool:
    """Whether it has only words such as `Jahresbericht`."""
    words = re.findall(r"[^\W\d]{4,}", title)
    return all(map(_GENERIC.fullmatch, words)) and len(title) > 3 and not title.isupper()
