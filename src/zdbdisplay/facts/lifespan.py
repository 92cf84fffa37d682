"""The years and volumes of a title, against which its copies answer, and the titles that it had in other years."""

import re
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

from msgspec.structs import replace

from ..coverage.answers.blocks import of_block
from ..coverage.answers.concordance import TITLE, Concordance, Statement
from ..coverage.answers.lifespan import Life, breaks, claims, skipped
from ..coverage.answers.questions import answers_of
from ..coverage.answers.reach import NOTHING, NumberSet, between, contains, stretches
from ..coverage.model import Answers, Block, Coverage
from ..coverage.statements import written_run
from ..coverage.syntax import numbers, run_text
from ..description.holdings.libraries import library_key
from ..description.model import Holding, Link, Serial, Target
from ..description.years import YEAR, span
from ..zdb.relations import SUCCESSION
from .family import Family, Member

# The numbering says only what the cataloguer has seen: `Nachgewiesen 1950; 1955`, `1950 - 1960[?]`.
_ATTESTED = re.compile(r"(?i)nachgewiesen|nachweisbar|digitalisiert|\?")
_ATTESTED_START = re.compile(r"(?i)nachgewiesen|[^-;]*\?")
_DIGIT = re.compile("[0-9]")


def life_of(serial: Serial) -> Life:
    """The years in which the title appeared: those of publication (1100), and those that numbering and copies add."""
    concordance = Concordance(partial(_statements, serial))
    statement = " ; ".join([entry.text for entry in serial.rows.numbering])
    parts = list(run_text.read(statement))
    years, until = _outer_years(serial.target.years, [block for _, block in parts if block])
    may_have_breaks = len(parts) > 1 and not _ATTESTED.search(statement)
    numbering = _dated_throughout(parts) if may_have_breaks else []
    outside = breaks(numbering) if numbering else NOTHING
    if outside:
        for first, last in numbers.years_in(statement):  # such as the year of publication in `1964(1965)`
            outside &= ~between(first, last)
    years &= ~outside
    if _ATTESTED_START.match(statement) and not _has_earlier_title(serial):
        outside |= between(0, stretches(years)[0][0] - 1)
    claimed = claims(_blocks_of_copies(serial), outside) if outside else NOTHING
    return Life(years | claimed, until, concordance, claimed, skipped(numbering))


def _has_earlier_title(serial: Serial) -> bool:
    """Whether it links to an earlier or interim title, which a run that starts too early may well include."""
    return any(link.relation.name in ("earlier", "interim") for link in serial.links)


def _outer_years(dates: str, numbering: list[Block]) -> tuple[NumberSet, int | None]:
    """All years from the title's first to its last, by dates and numbering, and the last year that is certain."""
    if not (known := span(dates)):
        return between(0, None), None
    points = [point for block in numbering for point in (block.start, block.end) if point]
    numbered = [year for point in points for year in point.years or ()]
    first = min([known.earliest, *numbered])
    if "-" not in dates and numbering and not numbering[-1].end:  # a lone date, and the numbering goes on
        return between(first, None), None
    last = max([known.latest, *numbered]) if known.latest else None
    return between(first, last), max([known.last, *numbered]) if known.last else None


def _dated_throughout(parts: list[tuple[str, Block | None]]) -> list[Block]:
    """The blocks of a numbering. Empty if a numbered part lacks its years, since that part may fill any gap."""
    blocks = []
    for part, block in parts:
        if block and block.start.years and (not block.end or block.end.years):
            blocks.append(block)
        elif _DIGIT.search(part):
            return []
    return blocks


def _blocks_of_copies(serial: Serial) -> list[Block]:
    coverages = [holding.coverage for holding in serial.holdings if not holding.coverage.is_supplement]
    return [block for coverage in coverages for block in coverage.written or coverage.normalised]


class OtherTitle(NamedTuple):
    """An earlier, later or interim title."""

    title: Target
    relation: str
    years: NumberSet  # in which it may have appeared
    is_dated: bool  # else only the relation tells its years

    @property
    def periods(self) -> list[tuple[int, int | None]]:
        return stretches(self.years)

    def includes(self, year: int) -> bool:
        return contains(self.years, year)


def other_titles(serial: Serial, family: Family, life: Life | None = None) -> list[OtherTitle]:
    """The earlier, later and interim titles, to name for a year outside this one's life. They need no record."""
    life, found = life or life_of(serial), []
    for member in family.members:
        if member.role not in SUCCESSION:
            continue
        links = [link for link in serial.links if _leads_to(link, member)]
        relations = {member.role, *(link.relation.name for link in links)}
        relation = "interim" if {"earlier", "later"} <= relations else member.role
        if known := span(member.title.years):
            found.append(OtherTitle(member.title, relation, between(known.earliest, known.latest), is_dated=True))
        elif links and life.is_known:
            found.append(OtherTitle(member.title, relation, _years_left(life, relation, links), is_dated=False))
    return [other for other in found if other.years]


def _leads_to(link: Link, member: Member) -> bool:
    if link.target.keys:
        return not set(link.target.keys).isdisjoint(member.title.keys)
    return link.target.title == member.title.title


def _years_left(life: Life, relation: str, links: list[Link]) -> NumberSet:
    """The years that an undated related title may have: those outside the life that fit its relation."""
    (first, _), (_, last) = life.periods[0], life.periods[-1]
    before, after = between(0, first - 1), between(last + 1, None) if last else NOTHING
    if relation != "interim":
        return before if relation == "earlier" else after
    # A pretext such as `1951 - 1965` or `21.1951 - 22.1952` says when.
    named = [int(year) for link in links for year in YEAR.findall(f"{link.label} {link.note}")]
    if named and (years := between(min(named), max(named)) & ~life.possible):
        return years
    return (between(first, last) & ~life.possible) or (before | after)


def answered(serial: Serial) -> list[tuple[Holding, Answers]]:
    """Each copy with its answers, which depend on the title and on all its other copies."""
    life, known = cache(partial(life_of, serial)), dict[Coverage, Answers]()

    def worked_out(coverage: Coverage) -> Answers:
        return known.get(coverage) or known.setdefault(coverage, answers_of(coverage, life()))

    return [(holding, holding.answers or worked_out(holding.coverage)) for holding in serial.holdings]


def has_volume(serial: Serial, volume: int, year: int | None) -> bool | None:
    """Whether a block of its numbering has the volume, and the year too. None if the numbering names no volumes."""
    blocks = [block for block in _numbering(serial) if block.start.volumes]
    if not blocks:
        return None
    return any(
        of_block(block, "volumes").answer(volume) != "no"
        and (year is None or of_block(block, "years").answer(year) != "no")
        for block in blocks
    )


def _numbering(serial: Serial) -> list[Block]:
    return [block for entry in serial.rows.numbering for block in written_run.numbering(entry.text)]


def _statements(serial: Serial) -> Iterator[Statement]:
    yield from (Statement(TITLE, block) for block in _numbering(serial))
    for holding in serial.holdings:
        coverage, library = holding.coverage, f"library {library_key(holding)}"
        if coverage.is_supplement:
            continue
        yield from (Statement(library, block) for block in coverage.written)
        if not coverage.written:  # else the normalised run only repeats the text
            yield from (Statement(library, block, has_whole_years=False) for block in coverage.normalised)
        series = {block.series for block in coverage.written or coverage.normalised}
        for gap in coverage.gaps if len(series) == 1 else ():
            yield Statement(library, replace(gap.block, series=gap.block.series or min(series)))
