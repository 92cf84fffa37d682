"""The copies of a title as the templates get them."""

from collections.abc import Sequence
from typing import Any

from ..coverage import answers
from ..coverage.model import Wall
from ..coverage.reach import Reach
from ..description.library import library_key
from ..description.life import life_of
from ..description.model import Holding, Serial
from ..zdb.codes import REGIONS
from . import bars
from .presenter import Presenter
from .urls import is_web_address
from .views import Copy, Value
from .wording import Wording

# For one, and for several.
UNITS = {
    "years": ("the last year", "the last {0} years"),
    "volumes": ("the last volume", "the last {0} volumes"),
    "months": ("the last month", "the last {0} months"),
    "days": ("the last day", "the last {0} days"),
    "issues": ("the last issue", "the last {0} issues"),
}
# By `Wall.has_newest` and `Wall.is_local`.
WALLS = {
    (True, False): "Only {0}",
    (False, False): "Without {0}",
    (True, True): "At one location only {0}",
    (False, True): "At one location without {0}",
}


def wall_text(wall: Wall, wording: Wording) -> str:
    period = wording[UNITS[wall.unit][wall.count != 1]].replace("{0}", str(wall.count))
    return wording[WALLS[wall.has_newest, wall.is_local]].replace("{0}", period)


def copy_view(holding: Holding, presenter: Presenter) -> Copy:
    wording = presenter.wording
    return Copy(
        epn=holding.epn,
        library=holding.library,
        isil=holding.isil,
        sigel=holding.sigel,
        place=holding.place,
        region=wording[REGIONS.get(holding.region, holding.region)],
        library_url=holding.library_url if is_web_address(holding.library_url) else "",
        shelfmarks=holding.shelfmarks,
        locations=holding.locations,
        run=holding.run,
        gaps=holding.gaps,
        gap_notes=tuple([Value(each.text, wording[each.kind]) for each in holding.gap_notes]),
        walls=tuple([wall_text(wall, wording) for wall in holding.coverage.walls if not wall.is_worded]),
        comments=holding.comments,
        interlibrary_loan=wording[holding.loan],
        material=tuple(wording[term] for term in holding.material),
        details=tuple(map(presenter.entry, holding.details)),
        online=tuple(map(presenter.entry, holding.addresses)),
    )


def table(serial: Serial, holdings: Sequence[Holding], at_home: int, presenter: Presenter) -> dict[str, Any]:
    """The variables of `holdings.html`. The first `at_home` copies are the library's own."""
    life = life_of(serial)
    years = [answers.reach(holding.coverage, "years", life) for holding in holdings]
    axis = bars.axis_for(years, int(max(holding.changed for holding in holdings)[:4] or 0))
    copies, numbers = [], dict[str, int]()
    for position, (holding, reach) in enumerate(zip(holdings, years, strict=True)):
        copy, ages = copy_view(holding, presenter), answers.by_age(holding.coverage)
        copy.is_home = position < at_home
        copy.bar = tuple(bars.segments(holding.coverage, reach, axis)) if axis else ()
        copy.answers = {
            "library": numbers.setdefault(library_key(holding), len(numbers)),
            "years": _steps(reach),
            "volumes": _steps(answers.reach(holding.coverage, "volumes", life)),
            "ages": ages and _steps(ages),
            "region": copy.region or None,
            "place": copy.place or None,
        }
        copies.append(copy)
    kinds = {segment.kind for copy in copies for segment in copy.bar}
    return {"holdings": copies, "ticks": axis.ticks() if axis else [], "kinds": kinds}


def _steps(reach: Reach) -> str:
    return " ".join([f"{start}:{answer}" for start, answer in reach.steps()])
