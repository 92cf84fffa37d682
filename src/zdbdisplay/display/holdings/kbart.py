"""A library's holdings as KBART Phase II, for link resolvers. It has a row for each stretch of years without a gap."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ...coverage.answers import questions
from ...coverage.answers.blocks import of_block, starts_within
from ...coverage.answers.concordance import one_volume_a_year
from ...coverage.answers.lifespan import Life
from ...coverage.answers.reach import stretches
from ...coverage.model import Block, Coverage, Point, Wall
from ...description.model import Holding, Serial
from ...facts.imprint import distinct_title, free_addresses, imprint_of, issns_by_carrier
from ...facts.lifespan import life_of
from ...problems import Message, Problem, Report
from ...zdb.codes import ONLINE
from ...zdb.text import filing_words
from ..presenter import Presenter
from ..urls import catalogue_url, is_web_address
from .copies import copy_view

COLUMNS = (
    *("publication_title", "print_identifier", "online_identifier"),
    *("date_first_issue_online", "num_first_vol_online", "num_first_issue_online"),
    *("date_last_issue_online", "num_last_vol_online", "num_last_issue_online"),
    *("title_url", "first_author", "title_id", "embargo_info", "coverage_depth", "notes", "publisher_name"),
    *("publication_type", "date_monograph_published_print", "date_monograph_published_online", "monograph_volume"),
    *("monograph_edition", "first_editor", "parent_publication_title_id", "preceding_publication_title_id"),
    *("access_type", "zdb_id"),
)
_UNITS = {"years": "Y", "months": "M", "days": "D"}
_ISSUE = re.compile(r"(?i)(?:(?:no|nr|h|heft)\.? ?)?([0-9]+(?:[-/][0-9]+)?)(?:,[0-9.]+\.)?")  # Nr. 3/4,15.2.
_FORMULA = re.compile(r'[" ]*[=+\-@]')  # a spreadsheet drops the quotes before it

Cells = dict[str, object]


def lines(titles: Iterable[tuple[Serial, Sequence[Holding]]], presenter: Presenter, report: Report) -> Iterator[str]:
    """Yields KBART lines, with line ends. Omits a copy with no certain year: an empty date means all years."""
    rows: list[tuple[str, str]] = []
    left_out = 0
    for serial, holdings in titles:
        life, order = life_of(serial), filing_words(serial.marked_title).casefold()
        for holding in holdings:
            of_copy = [
                each | {"embargo_info": embargo}
                for embargo in _embargoes(holding.coverage)
                for each in _stretches(holding.coverage, life)
            ]
            if not of_copy:
                left_out += 1
            described = _described(serial, holding, presenter)
            rows += [(order, _line(described | cells)) for cells in of_copy]
    yield "\t".join(COLUMNS) + "\n"
    yield from dict.fromkeys(line for _, line in sorted(rows, key=lambda row: row[0]))
    if left_out:
        report(Problem(Message("copies left out, as no year of theirs is certain: {0}", left_out), "warning"))


def _line(row: Cells) -> str:
    cells = (" ".join(str(row.get(column) or "").split()) for column in COLUMNS)
    return "\t".join(f"'{cell}" if _FORMULA.match(cell) else cell for cell in cells) + "\n"


def _described(serial: Serial, holding: Holding, presenter: Presenter) -> Cells:
    copy, is_online = copy_view(holding, presenter), serial.target.record_type.startswith(ONLINE)
    free = list(filter(is_web_address, free_addresses(serial))) if is_online else []
    addresses = free + [entry.url for entry in (*holding.addresses, *serial.rows.online) if is_web_address(entry.url)]
    print_issn, online_issn = issns_by_carrier(serial)
    earlier = [link.target for link in serial.links if link.relation.name == "earlier"]
    gaps = [f"{note.label}: {note.text}" if note.text else note.label for note in copy.gap_notes]
    return {
        "publication_title": distinct_title(serial),
        "print_identifier": print_issn,
        "online_identifier": online_issn,
        "title_url": addresses[0] if is_online and addresses else catalogue_url(serial.target),
        "title_id": serial.zdb_id or serial.idn,
        "coverage_depth": "fulltext",
        "notes": "; ".join([*copy.shelfmarks, *gaps, *copy.walls]),
        "publisher_name": imprint_of(serial).publisher,
        "publication_type": "serial",
        "preceding_publication_title_id": (earlier[0].zdb_id or earlier[0].idn) if len(earlier) == 1 else "",
        "access_type": "F" if free else "P",
        "zdb_id": serial.zdb_id,
    }


def _embargoes(coverage: Coverage) -> list[str]:
    """The `embargo_info` of each shelfmark, with R before P. KBART has no form for walls in volumes or issues."""
    walls, ages = questions.limiting_walls(coverage), questions.by_age(coverage)
    if not ages or ages.is_everything:  # what one shelfmark lacks, another has
        return [""]
    by_shelfmark: dict[str, list[Wall]] = {}
    for wall in sorted(walls, key=lambda wall: not wall.has_newest):
        by_shelfmark.setdefault(wall.shelfmark, []).append(wall)
    return [
        ";".join(f"{'R' if wall.has_newest else 'P'}{wall.count}{_UNITS[wall.unit]}" for wall in of_shelfmark)
        for of_shelfmark in by_shelfmark.values()
        if all(wall.unit in _UNITS for wall in of_shelfmark)
    ]


def _stretches(coverage: Coverage, life: Life) -> Iterator[Cells]:
    """The date cells for each gapless stretch. Each block has its own rows, since a break may leave no year empty."""
    reach = questions.reach(coverage, "years", life)
    rest = reach.some
    for block in coverage.written + coverage.normalised:
        years = of_block(block, "years").some
        adds_years, adds_issues = years & rest, years & ~reach.whole and block in coverage.written
        if adds_years or adds_issues:
            yield from filter(None, (_row(coverage, block, *each) for each in stretches(years & reach.some)))
            rest &= ~years
    yield from filter(None, (_row(coverage, None, *each) for each in stretches(rest)))


def _row(coverage: Coverage, block: Block | None, first: int, last: int | None) -> Cells | None:
    """The cells for a stretch's start and end. A partial year at either is dropped if no month or issue marks it."""
    start = block.start if block and block.start.years and block.start.years[0] == first else Point()
    end = block.end if block and block.end and block.end.years and block.end.years[1] == last else Point()
    if block and start.issue and starts_within(block) and not (start.months or _issue(start, 0)):
        first, start = first + 1, Point()
    if last and end.issue and not (end.months or _issue(end, -1)):
        last, end = last - 1, Point()
    if last is not None and last < first:
        return None
    return {
        "date_first_issue_online": f"{first}-{start.months[0]:02}" if start.months else first,
        "num_first_vol_online": start.volumes[0] if start.volumes else _volume_of(coverage, first, 0),
        "num_first_issue_online": _issue(start, 0),
        "date_last_issue_online": f"{last}-{end.months[-1]:02}" if end.months else last,
        "num_last_vol_online": end.volumes[1] if end.volumes else _volume_of(coverage, last, 1),
        "num_last_issue_online": _issue(end, -1),
    }


def _issue(point: Point, side: int) -> str:
    """The first (side 0) or last (side -1) of a double issue such as `3/4`."""
    found = _ISSUE.fullmatch(point.issue)
    return re.split("[-/]", found[1])[side] if found else ""


def _volume_of(coverage: Coverage, year: int | None, side: int) -> int | None:
    """The volume with which a stretch starts (side 0) or ends (side 1) in this year, if it is known."""
    for block in coverage.written + coverage.normalised if year else ():
        point = block.end if side else block.start
        if point and point.volumes and point.years and point.years[side] == year:
            return point.volumes[side]
        form, first, last = one_volume_a_year(block), block.start.years, block.end and block.end.years
        if year and form and not form[1] and first and last and first[0] <= year <= last[1]:
            return year - form[0]
    return None
