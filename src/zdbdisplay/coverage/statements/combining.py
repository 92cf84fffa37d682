"""Puts a copy's coverage together from its runs, gap notes, walls and comments."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from ..model import TWO_SERIES, Block, Coverage, Gap, GapKind, Point, Unit, Wall
from ..notes import topics, vocabulary
from ..notes.interpreting import Notes, clauses_of
from ..syntax import numbers, run_text
from . import coded_run, unread_words, written_run
from .gap_notes import INCOMPLETE, MISSING, OTHER, WITH_GAPS, GapNote

_KINDS: dict[str, GapKind] = {MISSING: "missing", INCOMPLETE: "incomplete"}
_UNITS: dict[str, Unit] = {"J": "years", "M": "months", "T": "days", "B": "volumes", "H": "issues"}
_MOST_COMPARED = 100  # blocks, which keeps the time linear
_MONTHS = 12  # up to which a number is a likely issue
# Another printing of the title itself: `- Nouv. éd.`, `- 2. Aufl.`, `- Repr.`
_EDITION = re.compile(r"(?i)- ?(?:(?:nouv\.|neue|new|[0-9]\.) ?(?:[eé]d|aufl)|repr|nachdr|neudr)\w*\.?")
_NOTHING = re.compile(r"(?i)kein bestand|storniert|wird nicht gesammelt")
_ECHOED_WALL = re.compile(r"\[([+-]) ?([0-9]{1,3}) (Jahr|Monat|Tag|B[aä]nd|Heft)\w{0,2}\]")  # `2000 - [-1 Jahre]`


class Statements(NamedTuple):
    """All that a copy says of what it has."""

    lead_in: str  # 8031
    run: str  # 8032
    gap_notes: tuple[GapNote, ...]  # 8033
    comments: tuple[str, ...]
    shelf_notes: tuple[str, ...]  # the comments at its shelfmarks
    runs: tuple[str, ...]  # the content of each 7120
    periods: tuple[str, ...]  # and of each 7140-7149
    shelfmarks: frozenset[str]  # the last two digits of each of its 7100-7109
    first_shelfmark: str  # of a copy without a run, where libraries note that an order came to nothing


@lru_cache(100)  # many copies of a title say the same
def coverage(copy: Statements) -> Coverage:
    coded = _coded_blocks(copy)
    if not coded and _NOTHING.fullmatch(copy.run or copy.first_shelfmark):
        return Coverage(is_empty=True)
    walls = _coded_walls(copy, has_run=bool(coded or copy.run))
    notes = Notes(has_walls=any(not wall.is_local for wall in walls))
    run = written_run.read(_ECHOED_WALL.sub("", copy.run), notes)
    _read_notes(copy, notes)
    walls = _with_worded_walls(walls, notes, len(copy.shelfmarks))
    blocks = run.blocks
    if notes.last_year:
        notes.gaps.append(_after_the_end(notes.last_year, coded + blocks))
    if notes.has_ended or re.search(vocabulary.ENDED, copy.run):
        coded, blocks = _ended_somewhere(coded), _ended_somewhere(blocks)
    series = run_text.series_of(copy.lead_in) if copy.lead_in else ""
    blocks = written_run.with_series(blocks, series)
    return Coverage(
        normalised=_distinct(_as_written(coded, blocks, series)),
        written=tuple(blocks),
        unread=tuple(run.unread),
        gaps=tuple(notes.gaps),
        has_gaps_anywhere=notes.has_gaps_anywhere,
        doubts=tuple(notes.doubts),
        walls=tuple(dict.fromkeys(walls)),
        is_supplement=run.is_supplement
        or _introduces_supplement(copy.lead_in)
        or _is_special(copy.comments, coded + blocks),
    )


def _coded_blocks(copy: Statements) -> list[Block]:
    blocks = [block for content in copy.runs for block in coded_run.blocks(content)]
    if blocks or copy.run:
        return blocks
    # A period may be that of one shelfmark only, so it is the last resort.
    return [block for content in copy.periods for block in coded_run.blocks(content)]


def _coded_walls(copy: Statements, *, has_run: bool) -> list[Wall]:
    """The copy's coded walls. One in 7120 holds for the whole copy, and one in 7140-7149 for a shelfmark."""
    of_copy = [wall for content in filter(coded_run.has_more_than_run, copy.runs) for wall in coded_run.walls(content)]
    walls = [wall for content in copy.periods for wall in coded_run.walls(content)]
    if not (walls or of_copy):
        walls = _echoed_walls(copy.run)
    has_shelfmark_without_wall = copy.shelfmarks - {wall.shelfmark for wall in walls}
    if has_shelfmark_without_wall and has_run:
        walls = [replace(wall, is_local=True) for wall in walls if wall not in of_copy]
    return of_copy + walls


def _echoed_walls(run: str) -> list[Wall]:
    return [Wall(sign == "+", int(count), _UNITS[unit[0]]) for sign, count, unit in _ECHOED_WALL.findall(run)]


def _with_worded_walls(coded: list[Wall], notes: Notes, shelfmarks: int) -> list[Wall]:
    """The walls that count: the coded ones, or the worded ones if there are no others and at most one shelfmark.

    Otherwise a worded wall that no coded one bears out may hold for one shelfmark or for all, so it becomes a doubt.
    """
    if not coded and shelfmarks < 2:
        return list(notes.walls)
    known = {(wall.has_newest, wall.count) for wall in coded}
    notes.doubts += [words for wall, words in notes.walls.items() if (wall.has_newest, wall.count) not in known]
    return coded


def _read_notes(copy: Statements, notes: Notes) -> None:
    _read_gaps(copy.gap_notes, notes)
    if unread_words.is_unread(copy.lead_in) and not _introduces_supplement(copy.lead_in):
        notes.doubts.append(copy.lead_in)
    for content in filter(coded_run.has_more_than_run, (*copy.runs, *copy.periods)):
        notes.doubts += coded_run.not_understood(content)
    for comment in copy.comments:
        notes.read(comment)
    for comment in copy.shelf_notes:
        notes.read(comment, is_about_place=True)


def _read_gaps(gap_notes: Iterable[GapNote], notes: Notes) -> None:
    for note in gap_notes:
        if note.kind == WITH_GAPS:
            notes.has_gaps_anywhere = True
        if note.kind == OTHER and notes.read_gap(note.text):
            continue
        for part, block in run_text.read(note.text):
            if notes.read_gap(part):
                continue
            if block := run_text.gap_block(part, block):
                notes.gaps += [Gap(_KINDS.get(note.kind, "doubtful"), block), *_second_volume(block)]
            else:
                notes.read_unclear_gap(part)


def _second_volume(block: Block) -> list[Gap]:
    """A doubtful gap for the 44 of `36,44`: by the rule an issue of volume 36, but it may well be a second volume."""
    start = block.start
    second = numbers.volumes(start.issue) if start == block.end and not start.years else None
    if not (second and start.volumes and second[0] > max(start.volumes[1], _MONTHS)):
        return []
    return [Gap("doubtful", Block.of_volumes(*second))]


def _is_special(comments: Sequence[str], blocks: list[Block]) -> bool:
    """Whether only a comment says that the copy is of a special volume or an index."""
    if not comments:
        return False
    is_single = all(block.start == block.end for block in blocks)
    clauses = (clause for comment in comments for clause in clauses_of(comment))
    return any(topics.names_special_volume(clause, is_of_single_volumes=is_single) for clause in clauses)


def _after_the_end(last_year: int, blocks: list[Block]) -> Gap:
    """A doubtful gap for the years after a subscription ended. It includes the last year if the run is open."""
    first = last_year + 1 if all(block.end for block in blocks) else last_year
    return Gap("doubtful", Block(Point(years=(first, first)), None))


def _ended_somewhere(blocks: list[Block]) -> list[Block]:
    return [replace(block, end=block.end or Point()) for block in blocks]


def _introduces_supplement(lead_in: str) -> bool:
    """Whether the lead-in announces a supplement, as `- Suppl. zu` does. The hyphen stands for the title."""
    if run_text.SUPPLEMENT.search(lead_in[:200]):
        return True
    return lead_in.lstrip().startswith("-") and not _EDITION.fullmatch(lead_in)


def _as_written(coded: list[Block], blocks: list[Block], series: str) -> list[Block]:
    """The normalised blocks, with what only the text can tell: their series, and all years of a volume."""
    if series or any(block.series for block in blocks):
        by_year = {_first_year(block): block.series for block in blocks}
        coded = [replace(block, series=by_year.get(_first_year(block), series or TWO_SERIES)) for block in coded]
    if coded == blocks or not any(map(_has_split_year, blocks)):
        return coded
    return [_uncut(block, blocks) for block in coded]


def _has_split_year(block: Block) -> bool:
    first, last = block.start.years, block.end.years if block.end else None
    return bool((first and first[0] != first[1]) or (last and last[0] != last[1]))


def _first_year(block: Block) -> int | None:
    return block.start.years[0] if block.start.years else None


def _uncut(coded: Block, blocks: list[Block]) -> Block:
    """The coded block with all years that the text gives. Coding only one of `25.1987/2011` is no conflict."""
    if coded.start == coded.end:
        point = _with_all_years(coded.start, [block.start for block in blocks if block.start == block.end])
        return replace(coded, start=point, end=point)
    start = _with_all_years(coded.start, [block.start for block in blocks])
    end = _with_all_years(coded.end, [block.end for block in blocks if block.end]) if coded.end else None
    return replace(coded, start=start, end=end)


def _with_all_years(coded: Point, typed: list[Point]) -> Point:
    if coded.years and coded.years[0] == coded.years[1]:
        for point in typed[:_MOST_COMPARED]:
            if point.years and coded.years[0] in point.years and coded.volumes in (point.volumes, None):
                return replace(coded, years=point.years)
    return coded


def _distinct(blocks: list[Block]) -> tuple[Block, ...]:
    """The blocks without repeats, keeping the later one: 924 gives a block twice, the second time with its issues."""
    by_bounds = {}
    for block in blocks:
        end = (block.end.volumes, block.end.years) if block.end else None
        by_bounds[block.start.volumes, block.start.years, end] = block
    return tuple(by_bounds.values())
