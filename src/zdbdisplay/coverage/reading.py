"""Puts a copy's coverage together from its runs, gap notes, walls and comments."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec.structs import replace

from ..zdb.field import Field
from . import normalised, text
from .gap_notes import INCOMPLETE, MISSING, WITH_GAPS, GapNote
from .model import Block, Coverage, Gap, Point, Unit, Wall

_KINDS: dict[str, Literal["missing", "incomplete"]] = {MISSING: "missing", INCOMPLETE: "incomplete"}
_UNITS: dict[str, Unit] = {"J": "years", "M": "months", "T": "days", "B": "volumes", "H": "issues"}
_ECHOED_WALL = re.compile(r"\[([+-]) ?([0-9]{1,3}) (Jahr|Monat|Tag|B[aä]nd|Heft)\w{0,2}\]")
_LIST_OF_VOLUMES = re.compile(r"[0-9]{1,4}(?:, |,[0-9-]{1,9},)")  # `5, 7` or `5,7,9` may be volumes, or issues of one
_JUST_GAPS = re.compile(r"(?i)(?:bestand |teilw\.? |sehr |mit ){0,3}(?:lückenhaft|lücken|unvollständig)\.?")
_LOSS = re.compile(
    r"(?i)lücken|unvollst|ausgesondert|makuliert|verlust|vermi[sß]|\bfehl(?:t|en)|kein bestand|nicht (?:mehr )?vorh"
    r"|lediglich|teilweise nur|\b[NL] ?[=:] ?[0-9]|\blacks|\bmissing|incomplete"
)
_EXCEPT = re.compile(r"(?i)\b(?:ohne|außer|ausser|except|without)\b")
_NEWEST = re.compile(r"(?i)\b(?:letzte|lfd|laufende|aktuelle|neueste)")
_KEPT = re.compile(r"(?i)\bv(?:or)?h(?:and|d?\b)|aufbewahr|zugänglich|\bnicht\b")
_CANCELLED = re.compile(r"(?i)abbest|abgebrochen")


def coverage(
    lead_in: str,
    run: str,
    gap_notes: Iterable[GapNote],
    comments: Sequence[str],
    *,
    runs: Sequence[Field],
    periods: Sequence[Field],
    shelfmarks: set[str],
) -> Coverage:
    """`runs` are the fields 7120, `periods` the fields 7140, and `shelfmarks` the numbers of the copy's 7100-7109."""
    walls = [wall for field in periods for wall in normalised.walls(field)] or _echoed_walls(run)
    is_local = bool(shelfmarks - {wall.shelfmark for wall in walls})
    coded = [block for field in runs for block in normalised.blocks(field)]
    if not (coded or run):  # a period may be that of one shelfmark only, so it is the last resort
        coded = [block for field in periods for block in normalised.blocks(field)]
    written, unread, is_supplement = _written(_ECHOED_WALL.sub("", run))
    gaps, has_gaps_anywhere, doubts = _gaps(gap_notes)
    doubts += filter(_EXCEPT.search, unread)
    for remark in (*comments, *unread):
        if _JUST_GAPS.fullmatch(remark):
            has_gaps_anywhere = True
        elif _LOSS.search(remark) or (not walls and _NEWEST.search(remark) and _KEPT.search(remark)):
            doubts.append(remark)
    if any(map(_CANCELLED.search, (run, *comments))):  # a run that was left open ends somewhere
        coded, written = ([Block(each.start, each.end or Point()) for each in own] for own in (coded, written))
    return Coverage(
        normalised=_distinct(coded),
        written=tuple(written),
        unread=tuple(unread),
        gaps=tuple(gaps),
        has_gaps_anywhere=has_gaps_anywhere,
        doubts=tuple(doubts),
        walls=tuple(dict.fromkeys(replace(wall, is_local=is_local and bool(coded or written)) for wall in walls)),
        is_supplement=is_supplement or lead_in.lstrip().startswith("-") or bool(text.SUPPLEMENT.search(lead_in[:200])),
    )


def _echoed_walls(run: str) -> list[Wall]:
    return [Wall(sign == "+", int(count), _UNITS[unit[0]]) for sign, count, unit in _ECHOED_WALL.findall(run)]


def _distinct(blocks: list[Block]) -> tuple[Block, ...]:
    """924 gives a block twice, the second time with its issues."""
    by_bounds = {
        (each.start.volumes, each.start.years, each.end and (each.end.volumes, each.end.years)): each for each in blocks
    }
    return tuple(by_bounds.values())


def _written(run: str) -> tuple[list[Block], list[str], bool]:
    """The blocks, the parts that are unread, and whether the whole run is that of a supplement."""
    blocks: list[Block] = []
    unread: list[str] = []
    is_supplement = is_after_supplement = False
    for position, (part, block) in enumerate(text.read(run)):
        if text.SUPPLEMENT.search(re.split("[0-9]", part[:200], maxsplit=1)[0]):
            is_supplement |= not position
            is_after_supplement = bool(position)
        elif block and not (is_after_supplement or _LOSS.search(part) or _EXCEPT.search(part)):
            blocks.append(block)
            continue
        elif not is_supplement:  # it may go on with the supplement, or with the title
            unread.append(part)
        if block and is_supplement:
            blocks.append(block)
    return blocks, unread, is_supplement


def _gaps(notes: Iterable[GapNote]) -> tuple[list[Gap], bool, list[str]]:
    gaps, anywhere, doubts = [], False, []
    for note in notes:
        anywhere |= note.kind == WITH_GAPS
        for part, block in text.read(note.text):
            if block and not text.SUPPLEMENT.search(part) and not _LIST_OF_VOLUMES.match(part):
                gaps.append(Gap(_KINDS.get(note.kind, "doubtful"), block))
            elif _JUST_GAPS.fullmatch(part):
                anywhere = True
            elif part != "Desiderat":
                doubts.append(part)
    return gaps, anywhere, doubts
