"""The one title that a database's citation means, if that is sure. A wrong page is worse than a list to choose from."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...description.model import Serial
from ...description.years import span
from ...facts.imprint import is_generic, issns_by_carrier
from ...facts.lifespan import has_volume, life_of
from ..catalogue import Catalogue
from .citations.sections import names_only_the_common_title
from .index.matching import Match
from .index.writing import LONGER, MAIN, VARIANT
from .words.folding import words
from .words.stop_words import ARTICLES

_MOST_NAMESAKES = 20


class Cited(NamedTuple):
    zdb_ids: list[str]
    issns: list[str]
    names: list[str]
    volume: int | None
    year: int | None
    is_book: bool  # its name is then not that of a serial, but its ISSN may be that of its series
    article_id: str  # such as `DOI 10.1000/182` or `PMID 123`
    isbn: str = ""


def cited_title(catalogue: Catalogue, cited: Cited) -> Serial | None:
    known = [own for number in cited.zdb_ids + cited.issns if (own := catalogue.get_all(number))]
    for own in known:
        if fitting := _appeared(own, cited.year):
            return _only(fitting if len(fitting) == 1 else _best_of(catalogue, fitting, cited))
    for own in known if cited.year else ():
        line = [
            other
            for each in own
            for other, relation in catalogue.relatives(each)
            if relation != "edition" and span(other.target.years)
        ]
        if fitting := _appeared(line, cited.year):
            return _only(fitting)
    return None if known or cited.is_book else _by_name(catalogue, cited)


def query_for(catalogue: Catalogue, cited: Cited) -> str:
    """What to search for if no title is sure. The search reads it as a citation, and so hands the year on."""
    known = [zdb_id for zdb_id in cited.zdb_ids if catalogue.get(zdb_id)]
    known += [issn for issn in cited.issns if catalogue.get(issn) or catalogue.index.finds(issn)]
    parts = [*known, *cited.names, *cited.issns, *cited.zdb_ids][:1]
    if parts and cited.volume is not None:
        parts.append(f"vol. {cited.volume}")
    if parts and cited.year:
        parts.append(str(cited.year))
    return ", ".join(parts)


def _appeared(serials: Iterable[Serial], year: int | None) -> list[Serial]:
    return [each for each in serials if year is None or life_of(each).includes(year)]


def _only(serials: Iterable[Serial]) -> Serial | None:
    distinct = list({each.target: each for each in serials}.values())
    return distinct[0] if len(distinct) == 1 else None


def _best_of(catalogue: Catalogue, serials: list[Serial], cited: Cited) -> list[Serial]:
    """The serials that have the cited name. It decides among titles that share an ISSN."""
    named = [each.target for each in _named(catalogue, cited.names)]
    return [each for each in serials if each.target in named]


def _by_name(catalogue: Catalogue, cited: Cited) -> Serial | None:
    """The only title with the cited name, unless the citation speaks against it: it may be a mere namesake."""
    serial = _only(_appeared(_named(catalogue, [name for name in cited.names if not is_generic(name)]), cited.year))
    if not serial:
        return None
    issns = {issn.upper() for issn in (*serial.issns, *issns_by_carrier(serial)) if issn}
    lacks_body = bool(serial.target.creator) and all(
        len(words(name)) <= len(words(serial.title)) < 3 for name in cited.names
    )
    lacks_volume = cited.volume is not None and has_volume(serial, cited.volume, cited.year) is False
    has_other_issn = bool(cited.issns) and issns.isdisjoint(cited.issns)
    return None if lacks_body or lacks_volume or has_other_issn else serial


def _named(catalogue: Catalogue, names: list[str]) -> Iterator[Serial]:
    """The titles of the first name that has any. A one-word variant such as `JAP` is ambiguous, and does not count."""
    for name in names:
        first, _, rest = name.partition(" ")
        for text in [name, rest] if rest and first.lower() in ARTICLES else [name]:
            ranks = Match(catalogue.index, text).by_rank
            numbers = ranks[MAIN] | ranks[LONGER] or (ranks[VARIANT] if len(words(text)) > 1 else None)
            if numbers:
                serials = map(catalogue.serial, numbers if len(numbers) <= _MOST_NAMESAKES else ())
                yield from (each for each in serials if each and not names_only_the_common_title(text, each))
                return
