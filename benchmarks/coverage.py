"""How well runs and gaps are read. It needs the real records."""

import dataclasses
from collections import Counter
from collections.abc import Iterator
from datetime import date

from msgspec.structs import replace

import zdbdisplay
from zdbdisplay.coverage.answers.lifespan import Life
from zdbdisplay.coverage.answers.questions import Question, answer, answers_of, reach
from zdbdisplay.coverage.answers.reach import Answer, edges
from zdbdisplay.coverage.model import Answers, Coverage, Gap
from zdbdisplay.description.model import Holding
from zdbdisplay.facts.lifespan import answered, life_of

from .results import Result
from .throughput import RECORDS

_FILES = (
    *("pica/holdings-10.dat", "pica/ppxml-2.xml", "pica/sru-ppxml-1.xml", "marc/sru-924-1.xml"),
    *("marc/sru-holdings-20.xml", "services/sru-holdings-first-10.xml"),
    *("neighbours/hebis-serials.xml", "neighbours/k10plus-download-34.txt", "neighbours/gbv-picaxml-2.xml"),
)
_MARGIN, _PRESENT = 5, 2026
_TODAY = date(_PRESENT, 7, 1)


def comparisons(holding: Holding) -> Iterator[tuple[int, Answer, Answer]]:
    """Each year from five before the run to five after it, with the answer of the text and of the normalised run."""
    runs = Coverage(holding.coverage.normalised, holding.coverage.written, holding.coverage.unread)
    coded = reach(replace(runs, written=(), unread=()), "years", Life())
    written = reach(replace(runs, normalised=()), "years", Life())
    if (runs.written or runs.unread) and (bounds := edges(coded.some)):
        for year in range(bounds[0] - _MARGIN, _PRESENT + 1 if coded.some < 0 else bounds[-1] + _MARGIN):
            if coded.answer(year) != "unknown":
                yield year, written.answer(year), coded.answer(year)


def serials() -> Iterator[zdbdisplay.Serial]:
    return (serial for name in _FILES for serial in zdbdisplay.read(RECORDS / name))


def holdings() -> Iterator[Holding]:
    return (holding for serial in serials() for holding in serial.holdings)


def accuracy() -> Iterator[Result]:
    """The text of a run is judged by the normalised run of the same copy."""
    counts = Counter[str]()
    for questions in filter(None, (list(comparisons(each)) for each in holdings())):
        counts["copies"] += 1
        counts.update(
            "undecided" if text == "unknown" else "agreed" if (text == "no") == (coded == "no") else "contradicted"
            for _, text, coded in questions
        )
    total = counts.total() - counts["copies"]
    details = f"{total:,} questions on {counts['copies']:,} copies"
    yield Result(
        "Years decided from the text alone: per cent", 100 - 100 * counts["undecided"] / total, ">=", 97, details
    )
    yield Result("… against the normalised run: per cent", 100 * counts["contradicted"] / total, "<=", 0.5)


def _without_years(gap: Gap) -> Gap:
    start, end = gap.block.start, gap.block.end
    if not (start.volumes and (not end or end.volumes)):
        return gap
    return replace(
        gap, block=replace(gap.block, start=replace(start, years=None), end=end and replace(end, years=None))
    )


def _years(answers: Answers) -> list[Answer]:
    return [answer(answers, Question(year, None, _TODAY)) for year in range(1600, _PRESENT + 1)]


def concordance() -> Iterator[Result]:
    """One copy at a time, the gaps that name both volumes and years lose their years, and must be placed without."""
    given, changes = Counter[Answer](), Counter[tuple[Answer, Answer]]()
    for serial in serials():
        for position, (holding, before) in enumerate(answered(serial)):
            own = holding.coverage
            if (own.written or own.normalised) and not own.is_supplement:
                given.update(_years(before))
            if (gaps := tuple(map(_without_years, own.gaps))) != own.gaps:
                holdings = list(serial.holdings)
                holdings[position] = replace(holding, coverage=replace(own, gaps=gaps))
                life = life_of(dataclasses.replace(serial, holdings=tuple(holdings)))
                changes.update(zip(_years(before), _years(answers_of(holdings[position].coverage, life)), strict=True))
    asked = given.total() - given["no"]
    yield Result(
        "Unknown, of the answers other than no: per cent", 100 * given["unknown"] / asked, "<=", 4, f"of {asked:,}"
    )
    false = sum(count for (before, now), count in changes.items() if now == "yes" != before)
    details = f"of {sum(count for pair, count in changes.items() if pair != ('no', 'no')):,} answers"
    yield Result("A false yes from gaps that have lost their years", false, "<=", 0, details)
