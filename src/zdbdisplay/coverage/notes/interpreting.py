"""What the notes on a copy mean for its run.

A note that names a year, a volume or a span of time is either understood, as a gap, an end, a wall or as harmless, or
it casts doubt on all that it may touch. The lists of alarming words serve for notes that name none of these.
"""

import re
from dataclasses import dataclass, field

from ..model import Block, Gap, GapKind, Wall
from ..syntax import numbers, run_text
from ..syntax.months import MONTH_OR_SEASON
from . import affected_years, topics, vocabulary
from .worded_walls import wall_in

_BETWEEN_CLAUSES = re.compile(
    r"\. +- +| ; |; (?=[^\W\d]{3})"  # but not in `4-6; 8`
    r"|(?<=[a-zäöüß]{6})\. (?=[A-ZÄÖÜ])|(?<=[0-9]{4})\. (?=[^\W\d]{4})"  # a full stop, but not that of `Jg. Mai`
)
_PATCHY = r"l(?:ü|ue)ckenhaft|(?:mit )?l(?:ü|ue)cken|unvollst(?:ändig|\.)?|incomplete?|(?:with |some )?gaps"
# `Bestand teilw. lückenhaft`
_JUST_GAPS = re.compile(rf"(?i)(?:bestand |teilw(?:eise|\.)? |sehr |holdings ){{0,3}}(?:{_PATCHY})|some issues missing")
_ABSENT = (
    r"(?:es )?fehl(?:t|en|end)|wanting|wants|(?:library )?lacks|lacking|missing|vermisst|nicht vorh(?:anden|\.)?"
    r"|nicht ersch(?:ienen|\.)?|(?:not|never) published"
)
_STATED_GAP: dict[GapKind, re.Pattern[str]] = {
    "missing": re.compile(rf"(?i)(?:{_ABSENT}):? (.+)|(.+?):? (?:{_ABSENT})"),  # `Wanting v.3`, `1972 fehlt`
    "incomplete": re.compile(  # `Lücken: 1942`, `1942 sehr lückenhaft`
        rf"(?i)(?:{_PATCHY}): (.+)|(.+?):? (?:bestand |teilw(?:eise|\.) |sehr )?(?:{_PATCHY})"
    ),
}
# No part of a numbering. In `seit 2002 vermisst` the year is that of the loss.
_OTHER_WORD = re.compile(rf"(?!{MONTH_OR_SEASON}|(?i:jahrg|volume|bände))\b(?:[^\W\d]{{5}}|[Ss]eit)")
_DIGIT = re.compile("[0-9]")


def clauses_of(note: str) -> list[str]:
    return list(filter(None, (clause.strip(" .!") for clause in _BETWEEN_CLAUSES.split(note))))


@dataclass
class Notes:
    """Collects what the notes on one copy say."""

    has_walls: bool  # coded ones, which a note on the newest volumes repeats
    gaps: list[Gap] = field(default_factory=list)
    walls: dict[Wall, str] = field(default_factory=dict)  # each with its words
    doubts: list[str] = field(default_factory=list)  # they may touch any year
    has_gaps_anywhere: bool = False
    has_ended: bool = False  # the subscription has, so a run that was left open ends somewhere
    last_year: int | None = None  # after which nothing is known to have come, if a note says so

    def read(self, note: str, *, is_about_place: bool = False) -> None:
        """Collects what a note says. One that `is_about_place` stands at a shelfmark and may name the volumes there."""
        unclear = [clause for clause in clauses_of(note) if not self._understands(clause, note, is_about_place)]
        placed = list(map(affected_years.gaps_of, unclear))
        if all(placed):
            self.gaps += [gap for gaps in placed for gap in gaps]
        else:
            self.doubts.append(note)

    def read_doubtful(self, listed: str) -> None:
        """Collects a list of volumes of which it is unclear what is said."""
        if blocks := run_text.gap_blocks(listed):
            self.gaps += [Gap("doubtful", block) for block in blocks]
        else:
            self.read_unclear_gap(listed)

    def read_unclear_gap(self, part: str) -> None:
        """Collects a part of a gap list that is no block: as gaps if it can be placed, else as a doubt."""
        if topics.is_about_extra(part):
            return
        if blocks := run_text.listed_volumes(part):
            self.gaps += [Gap("doubtful", block) for block in blocks]
        elif gaps := affected_years.gaps_of(part, is_among_gaps=True):
            self.gaps += gaps
        elif years := affected_years.years_of_part(part):
            self.gaps.append(Gap("doubtful", Block.of_years(*years)))
        else:
            self.doubts.append(part)

    def read_remark(self, remark: str, block: Block) -> bool:
        """Reads the words after a block, as in `1950 - 1960 lückenhaft`. Returns whether they are understood."""
        if _JUST_GAPS.fullmatch(remark):
            self.gaps.append(Gap("incomplete", block))
            return True
        return not topics.is_limiting(remark) and topics.is_form(remark)

    def read_gap(self, clause: str) -> bool:
        """Collects gaps stated in words, such as `1942 lückenhaft` or `Wanting v.3`. Returns whether it found any."""
        if _JUST_GAPS.fullmatch(clause.rstrip(".")):
            self.has_gaps_anywhere = True
            return True
        for kind, pattern in _STATED_GAP.items():
            if len(clause) <= topics.LONGEST and (found := pattern.fullmatch(clause)):
                listed = found[1] or found[2]
                if not _OTHER_WORD.search(listed) and (blocks := run_text.gap_blocks(listed)):
                    self.gaps += [Gap(kind, block) for block in blocks]
                    return True
        return False

    def _understands(self, clause: str, note: str, is_about_place: bool) -> bool:
        if topics.is_loss(clause):
            return topics.is_about_extra(clause) or self.read_gap(clause)
        if self.read_gap(clause):
            return True
        if re.search(vocabulary.ENDED, clause):
            self.has_ended = not self._read_last_year(clause) or self.has_ended
            return True
        if re.match(vocabulary.LAST_ARRIVAL, clause):
            self._read_last_year(clause)
            return True
        plain = topics.without_shelfmarks(clause)
        names_time = topics.names_number(plain) or (topics.names_span(plain) and not self.has_walls)
        if not (names_time or (re.search(vocabulary.EXCEPT, plain) and _DIGIT.search(plain))):
            return True
        if wall := wall_in(clause):
            self.walls[wall] = clause
            return True
        return topics.is_about_extra(clause) or topics.is_harmless(clause, note, is_about_place=is_about_place)

    def _read_last_year(self, clause: str) -> bool:
        years = [first for first, _ in numbers.years_in(clause)]
        if years:
            self.last_year = min(*years, self.last_year or numbers.LAST_YEAR)
        return bool(years)
