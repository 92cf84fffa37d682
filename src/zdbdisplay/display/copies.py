"""The copies of a title as the templates get them."""

from ..coverage.model import Wall
from ..description.model import Holding
from ..zdb.codes import REGIONS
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


def period_text(wall: Wall, wording: Wording) -> str:
    return wording[UNITS[wall.unit][wall.count != 1]].replace("{0}", str(wall.count))


def wall_text(wall: Wall, wording: Wording) -> str:
    return wording[WALLS[wall.has_newest, wall.is_local]].replace("{0}", period_text(wall, wording))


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
        is_supplement=holding.coverage.is_supplement,
    )
