"""Tells the parts of a written run apart: blocks of the title, those of its supplements, and remarks."""

import re
from typing import NamedTuple

from msgspec.structs import replace

from ..answers.blocks import of_block
from ..model import Block, Gap
from ..notes.affected_years import years_of_part
from ..notes.interpreting import Notes
from ..notes.topics import is_limiting
from ..notes.worded_walls import wall_in
from ..syntax import run_text
from ..syntax.months import MONTH_OR_SEASON
from . import unread_words

_BRACKETED = re.compile(r"[(\[]([^][()]{0,200}?[^\W\d]{3}[^][()]{0,200})[)\]]")  # `(ohne Beilagen)`
# A whole word that does not belong to the numbering: `Kopie`, but not `Heft`, `März` or `Aufl.`
_WORD = re.compile(
    rf"(?!{MONTH_OR_SEASON}|(?i:jahrgang|ausgabe|heft|band|volume|issue|folge|serie|reihe|nachgewiesen))"
    r"\b[^\W\d]{4,}+(?!\.)"
)
# `47.2007 Suppl.`, `2012 (Sonderband)`, `2012,Sonderh.`
_ENDS_AS_SUPPLEMENT = re.compile(
    r"(?i)(?<=[0-9)])[ ,:]{1,2}[(\[]?(?:suppl|beih|sonder|spec|erg\.|reg\.|register|index)"
    r"[^\s)\]]{0,12}(?: [0-9]{1,2})?[)\]]?$"
)
# `1950 - 1960 [Mikrofiche]`, `1950 - 1960. - Lückenhaft`
_BLOCK_AND_REMARK = re.compile(r"(?P<block>[0-9].*[0-9)])(?:\. -|,)? \[?(?P<remark>[^\W\d][^]0-9]*)\]?")
_LONGEST = 200
_DIGIT, _LETTER = re.compile("[0-9]"), re.compile(r"[^\W\d]")
_RECENT = 50  # blocks that a remark is compared with, which keeps the time linear


class WrittenRun(NamedTuple):
    blocks: list[Block]
    unread: list[str]
    is_supplement: bool  # the whole run is that of a supplement


def read(run: str, notes: Notes) -> WrittenRun:
    """Splits a written run into blocks and unread parts. The remarks in it go to `notes`."""
    blocks: list[Block] = []
    unread: list[str] = []
    is_supplement = is_after_supplement = has_own_name = False
    for listed in unread_words.UNKNOWN_SIGN.findall(run):
        notes.read_doubtful(listed)
    for position, (part, block) in enumerate(run_text.read(unread_words.UNKNOWN_SIGN.sub("", run))):
        is_first = position == 0
        if block and _LETTER.search(part) and not _starts_with_supplement(part):
            # A name holds for the blocks after it too, until they name a series of the title.
            has_own_name = unread_words.has_own_name(part) or (has_own_name and not block.series)
            if unread_words.has_unread_remark(part):
                notes.gaps.append(Gap("doubtful", block))
        if block and has_own_name:
            notes.gaps.append(Gap("doubtful", block))
        if block and not (is_after_supplement or _LETTER.search(part)):  # like most
            blocks.append(block)
        elif _ENDS_AS_SUPPLEMENT.search(part) and not _starts_with_supplement(part):
            unread.append(part)  # the volume may be there too
        elif _starts_with_supplement(part):
            is_supplement = is_supplement or is_first
            is_after_supplement = not is_first
            if block and is_supplement:
                blocks.append(block)
        elif block and not (is_after_supplement or _is_remark(part, block, blocks)):
            blocks.append(block)
            for remark in filter(_WORD.search, _BRACKETED.findall(part)):
                notes.read(remark)
        elif is_supplement:
            if block:
                blocks.append(block)
        elif not is_after_supplement and (block := _before_remark(part, notes)):
            blocks.append(block)
        elif is_first or not notes.read_gap(part):  # it may go on with the supplement, or with the title
            unread.append(part)
            if _WORD.search(part) or is_limiting(part):
                notes.read(part)
            if not is_after_supplement and unread_words.is_unread(part) and (years := years_of_part(part)):
                notes.gaps.append(Gap("doubtful", Block.of_years(*years)))
    return WrittenRun(blocks, unread, is_supplement)


def numbering(statement: str) -> list[Block]:
    """The blocks of a title's own numbering, without those of its supplements."""
    return with_series(
        [block for part, block in run_text.read(statement) if block and not run_text.SUPPLEMENT.search(part)]
    )


def with_series(blocks: list[Block], series: str = "") -> list[Block]:
    """The blocks, each with its series: one that a block names holds for the blocks after it too."""
    named = []
    for block in blocks:
        series = block.series or series
        named.append(replace(block, series=series) if series else block)
    return named


def _starts_with_supplement(part: str) -> bool:
    leading_words = _DIGIT.split(part[:_LONGEST], maxsplit=1)[0]
    is_named_after_title = leading_words.startswith("- ") and not any(map(str.isdigit, part))  # `- Karten`
    return is_named_after_title or bool(run_text.SUPPLEMENT.search(leading_words))


def _before_remark(part: str, notes: Notes) -> Block | None:
    start, hyphen, words = part[:_LONGEST].partition(" - ")
    wall = wall_in(words)
    if wall and not wall.has_newest and (blocks := run_text.gap_blocks(start + hyphen)):  # `1996 - ohne den lfd. Jg.`
        notes.walls[wall] = words
        return blocks[0] if len(blocks) == 1 else None
    found = _BLOCK_AND_REMARK.fullmatch(part) if len(part) <= _LONGEST else None
    blocks = run_text.gap_blocks(found["block"]) if found else []
    return blocks[0] if found and len(blocks) == 1 and notes.read_remark(found["remark"], blocks[0]) else None


def _is_remark(part: str, block: Block, earlier: list[Block]) -> bool:
    """Whether a part comments on the run instead of adding to it: it limits it, or has words and repeats its years."""
    if is_limiting(part):
        return True
    if block.series or not _WORD.search(_BRACKETED.sub("", part)):
        return False
    years = of_block(block, "years").possible
    return any(years & of_block(other, "years").possible for other in earlier[-_RECENT:])
