"""A library's holdings as KBART Phase II, for link resolvers. It has a row for each stretch of years without a gap."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ..coverage import answers
from ..coverage.blocks import one_volume_a_year
from ..coverage.model import Coverage
from ..coverage.reach import edges
from ..description.life import life_of
from ..description.model import Holding, Serial
from ..description.publication import imprint_of
from ..problems import Message, Problem, Report
from ..zdb.codes import ONLINE
from ..zdb.text import filing_words
from .copies import copy_view
from .presenter import Presenter
from .urls import catalogue_url, is_web_address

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
_FORMULA = re.compile(r'"|[=+\-@]')  # a spreadsheet would drop the quote, and go on to what follows

Row = dict[str, object]


def lines(titles: Iterable[tuple[Serial, Sequence[Holding]]], presenter: Presenter, report: Report) -> Iterator[str]:
    """Each with its line end. A copy of which no year is certain is left out, since an empty date means all years."""
    rows: list[tuple[str, str]] = []
    left_out = 0
    for serial, holdings in titles:
        life, order = life_of(serial), filing_words(serial.marked_title).casefold()
        for holding in holdings:
            stretches = list(_stretches(holding.coverage, life))
            left_out += not stretches
            described = _described(serial, holding, presenter)
            rows += [(order, _line(described | each)) for each in stretches]
    yield "\t".join(COLUMNS) + "\n"
    yield from dict.fromkeys(line for _, line in sorted(rows, key=lambda row: row[0]))
    if left_out:
        report(Problem(Message("copies left out, as no year of theirs is certain: {0}", left_out), "warning"))


def _line(row: Row) -> str:
    cells = (" ".join(str(row.get(column) or "").split()) for column in COLUMNS)
    return "\t".join(f"'{cell}" if _FORMULA.match(cell) else cell for cell in cells) + "\n"


def _described(serial: Serial, holding: Holding, presenter: Presenter) -> Row:
    copy, is_online = copy_view(holding, presenter), serial.target.record_type.startswith(ONLINE)
    addresses = [entry.url for entry in (*holding.addresses, *serial.rows.online) if is_web_address(entry.url)]
    earlier = [link.target for link in serial.links if link.relation.name == "earlier"]
    gaps = [f"{note.label}: {note.text}" if note.text else note.label for note in copy.gap_notes]
    return {
        "publication_title": serial.title,
        "online_identifier" if is_online else "print_identifier": serial.target.issn,
        "title_url": addresses[0] if is_online and addresses else catalogue_url(serial.target),
        "title_id": serial.zdb_id or serial.idn,
        "embargo_info": _embargo(holding.coverage),
        "coverage_depth": "fulltext",
        "notes": "; ".join([*copy.shelfmarks, *gaps, *copy.walls]),
        "publisher_name": imprint_of(serial).publisher,
        "publication_type": "serial",
        "preceding_publication_title_id": (earlier[0].zdb_id or earlier[0].idn) if len(earlier) == 1 else "",
        "access_type": "P",
        "zdb_id": serial.zdb_id,
    }


def _embargo(coverage: Coverage) -> str:
    """R, where access begins, comes before P. The walls of two shelfmarks have no form together, so one has to do."""
    walls = answers.limiting_walls(coverage)
    own = [wall for wall in walls if wall.shelfmark == walls[0].shelfmark and wall.unit in _UNITS]
    own.sort(key=lambda wall: not wall.has_newest)
    return ";".join(f"{'R' if wall.has_newest else 'P'}{wall.count}{_UNITS[wall.unit]}" for wall in own)


def _stretches(coverage: Coverage, life: answers.Life) -> Iterator[Row]:
    if not (coverage.normalised or coverage.written) and not _embargo(coverage):
        return
    bounds = edges(answers.reach(coverage, "years", life).some)
    for position in range(0, len(bounds), 2):
        first, last = bounds[position], bounds[position + 1] - 1 if position + 1 < len(bounds) else None
        row: Row = {"date_first_issue_online": first, "date_last_issue_online": last}
        for name, year, side in (("first", first, 0), ("last", last, 1)):
            row[f"num_{name}_vol_online"], row[f"num_{name}_issue_online"] = _numbers_at(coverage, year, side)
        yield row


def _numbers_at(coverage: Coverage, year: int | None, side: int) -> tuple[int | None, str]:
    """The volume and issue with which a stretch starts (side 0) or ends (side 1), where they are known."""
    for block in coverage.written + coverage.normalised if year else ():
        point = block.end if side else block.start
        if point and point.years and point.years[side] == year:
            return point.volumes and point.volumes[side], point.issue if point.issue.isdecimal() else ""
        form, first, last = one_volume_a_year(block), block.start.years, block.end and block.end.years
        if year and form and not form[1] and first and last and first[0] <= year <= last[1]:
            return year - form[0], ""
    return None, ""
