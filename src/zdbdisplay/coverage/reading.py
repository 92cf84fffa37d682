"""Puts a copy's coverage together from its runs, gap notes, walls and comments."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec.structs import replace

from ..zdb.field import Field
from . import normalised, text
from .blocks import of_block
from .gap_notes import INCOMPLETE, MISSING, OTHER, WITH_GAPS, GapNote
from .model import TWO_SERIES, Block, Coverage, Gap, Point, Unit, Wall
from .months import MONTH_OR_SEASON
from .notes import Notes, has_ended, is_limiting

_KINDS: dict[str, Literal["missing", "incomplete"]] = {MISSING: "missing", INCOMPLETE: "incomplete"}
_UNITS: dict[str, Unit] = {"J": "years", "M": "months", "T": "days", "B": "volumes", "H": "issues"}
_ECHOED_WALL = re.compile(r"\[([+-]) ?([0-9]{1,3}) (Jahr|Monat|Tag|B[aä]nd|Heft)\w{0,2}\]")
_BRACKETED = re.compile(r"[(\[]([^][()]{0,200}?[^\W\d]{3}[^][()]{0,200})[)\]]")
_WORD = re.compile(
    rf"(?!{MONTH_OR_SEASON}|(?i:jahrgang|ausgabe|heft|band|volume|issue|folge|serie|reihe|nachgewiesen))\b[^\W\d]{{4,}}+(?!\.)"
)


def coverage(
    lead_in: str,
    run: str,
    gap_notes: Iterable[GapNote],
    comments: Iterable[str],
    *,
    shelf_notes: Iterable[str],
    runs: Sequence[Field],
    periods: Sequence[Field],
    shelfmarks: set[str],
) -> Coverage:
    """`runs` are the fields 7120, `periods` the fields 7140, and `shelfmarks` the numbers of the copy's 7100-7109."""
    walls = [wall for field in periods for wall in normalised.walls(field)] or _echoed_walls(run)
    coded = [block for field in runs for block in normalised.blocks(field)]
    if not (coded or run):  # a period may be that of one shelfmark only, so it is the last resort
        coded = [block for field in periods for block in normalised.blocks(field)]
    if shelfmarks - {wall.shelfmark for wall in walls} and (coded or run):
        walls = [replace(wall, is_local=True) for wall in walls]
    notes = Notes(has_walls=any(not wall.is_local for wall in walls))
    written, unread, is_supplement = _written(_ECHOED_WALL.sub("", run), notes)
    _read_gaps(gap_notes, notes)
    for comment in comments:
        notes.read(comment)
    for comment in shelf_notes:
        notes.read(comment, is_about_place=True)
    if not walls and len(shelfmarks) < 2:
        walls = list(notes.walls)
    else:  # a wall in words that no coded one bears out may hold for one shelfmark, or for all
        known = {(wall.has_newest, wall.count) for wall in walls}
        notes.doubts += [words for wall, words in notes.walls.items() if (wall.has_newest, wall.count) not in known]
    if notes.last_year:
        first = notes.last_year + all(block.end for block in coded + written)
        notes.gaps.append(Gap("doubtful", Block(Point(years=(first, first)), None)))
    if notes.has_ended or has_ended(run):
        coded, written = ([replace(each, end=each.end or Point()) for each in own] for own in (coded, written))
    series = lead_in and text.series_of(lead_in)
    written = _with_series(written, series)
    return Coverage(
        normalised=_distinct(coded, written, series),
        written=tuple(written),
        unread=tuple(unread),
        gaps=tuple(notes.gaps),
        has_gaps_anywhere=notes.has_gaps_anywhere,
        doubts=tuple(notes.doubts),
        walls=tuple(dict.fromkeys(walls)),
        is_supplement=is_supplement or lead_in.lstrip().startswith("-") or bool(text.SUPPLEMENT.search(lead_in[:200])),
    )


def numbering(statement: str) -> list[Block]:
    """The blocks of a title's own numbering, without those of its supplements."""
    return _with_series(
        [block for part, block in text.read(statement) if block and not text.SUPPLEMENT.search(part)], ""
    )


def _echoed_walls(run: str) -> list[Wall]:
    return [Wall(sign == "+", int(count), _UNITS[unit[0]]) for sign, count, unit in _ECHOED_WALL.findall(run)]


def _with_series(blocks: list[Block], series: str) -> list[Block]:
    """A series that is named holds for the blocks after it."""
    named = []
    for block in blocks:
        series = block.series or series
        named.append(replace(block, series=series) if series else block)
    return named


def _distinct(blocks: list[Block], written: list[Block], series: str) -> tuple[Block, ...]:
    """924 gives a block twice, the second time with its issues. Only the text names a series."""
    if series or any(each.series for each in written):
        known = {each.start.years and each.start.years[0]: each.series for each in written}
        blocks = [
            replace(each, series=known.get(each.start.years and each.start.years[0], series or TWO_SERIES))
            for each in blocks
        ]
    singles = {each.start.volumes: each for each in written if each.start.volumes and each.start == each.end}
    blocks = [_uncut(each, singles.get(each.start.volumes or (0, 0))) for each in blocks]
    by_bounds = {
        (each.start.volumes, each.start.years, each.end and (each.end.volumes, each.end.years)): each for each in blocks
    }
    return tuple(by_bounds.values())


def _uncut(coded: Block, written: Block | None) -> Block:
    """The normalised run may have only one year of `25.1987/2011`, which is no disagreement."""
    own, whole = coded.start.years, written and written.start.years
    is_cut = own and whole and coded.start == coded.end and own[0] == own[1] and own[0] in whole
    return replace(coded, start=(point := replace(coded.start, years=whole)), end=point) if is_cut else coded


def _written(run: str, notes: Notes) -> tuple[list[Block], list[str], bool]:
    """The blocks, the parts that are unread, and whether the whole run is that of a supplement."""
    blocks: list[Block] = []
    unread: list[str] = []
    is_supplement = is_after_supplement = False
    for position, (part, block) in enumerate(text.read(run)):
        if text.SUPPLEMENT.search(re.split("[0-9]", part[:200], maxsplit=1)[0]):
            is_supplement |= not position
            is_after_supplement = bool(position)
            blocks += [block] if block and is_supplement else []
        elif block and not (is_after_supplement or _is_remark(part, block, blocks)):
            blocks.append(block)
            for remark in filter(_WORD.search, _BRACKETED.findall(part)):
                notes.read(remark)
        elif is_supplement:
            blocks += [block] if block else []
        elif not (position and notes.read_gap(part)):  # it may go on with the supplement, or with the title
            unread.append(part)
            if _WORD.search(part) or is_limiting(part):
                notes.read(part)
    return blocks, unread, is_supplement


def _is_remark(part: str, block: Block, earlier: list[Block]) -> bool:
    """A part with words in it that goes back into the run says something about that, and does not add to it."""
    if not any(map(str.isalpha, part)):
        return False
    return is_limiting(part) or bool(
        _WORD.search(_BRACKETED.sub("", part))
        and not block.series
        and any(of_block(each, "years").possible & of_block(block, "years").possible for each in earlier[-50:])
    )


def _read_gaps(gap_notes: Iterable[GapNote], notes: Notes) -> None:
    for note in gap_notes:
        notes.has_gaps_anywhere |= note.kind == WITH_GAPS
        if note.kind == OTHER and notes.read_gap(note.text):
            continue
        for part, block in text.read(note.text):
            if notes.read_gap(part):
                continue
            if block := text.gap_block(part, block):
                notes.gaps.append(Gap(_KINDS.get(note.kind, "doubtful"), block))
            else:
                notes.doubts.append(part)
