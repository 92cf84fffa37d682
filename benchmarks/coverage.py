"""How well the text of a run is read, judged by the normalised run of the same copy. It needs the real records."""

from collections import Counter
from collections.abc import Iterator

from msgspec.structs import replace

import zdbdisplay
from zdbdisplay.coverage.answers import Life, reach
from zdbdisplay.coverage.model import Coverage
from zdbdisplay.coverage.reach import Answer, edges
from zdbdisplay.description.model import Holding

from .results import Result
from .throughput import RECORDS

_FILES = (
    *("pica/holdings-10.dat", "pica/ppxml-2.xml", "pica/sru-ppxml-1.xml", "marc/sru-924-1.xml"),
    *("marc/sru-holdings-20.xml", "services/sru-holdings-first-10.xml"),
    *("neighbours/hebis-serials.xml", "neighbours/k10plus-download-34.txt", "neighbours/gbv-picaxml-2.xml"),
)
_MARGIN, _PRESENT = 5, 2026


def comparisons(holding: Holding) -> Iterator[tuple[int, Answer, Answer]]:
    """Each year from five before the run to five after it, with the answer of the text and of the normalised run."""
    runs = Coverage(holding.coverage.normalised, holding.coverage.written, holding.coverage.unread)
    coded = reach(replace(runs, written=(), unread=()), "years", Life())
    written = reach(replace(runs, normalised=()), "years", Life())
    if (runs.written or runs.unread) and (bounds := edges(coded.some)):
        for year in range(bounds[0] - _MARGIN, _PRESENT + 1 if coded.some < 0 else bounds[-1] + _MARGIN):
            if coded.answer(year) != "unknown":
                yield year, written.answer(year), coded.answer(year)


def holdings() -> Iterator[Holding]:
    return (holding for name in _FILES for serial in zdbdisplay.read(RECORDS / name) for holding in serial.holdings)


def accuracy() -> Iterator[Result]:
    if not RECORDS.is_dir():
        return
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
