"""Where to look for a year in which the title did not appear: under its earlier, later or interim name."""

from collections.abc import Sequence

from ...description.years import years_text
from ...facts.lifespan import OtherTitle
from ...facts.searchable import NO_END
from ..presenter import Presenter
from .views import Elsewhere


def periods_text(periods: Sequence[tuple[int, int | None]]) -> str:
    """Periods as `1900-1950 1966-1980`, for zdbdisplay.js. Empty for a single one, which first and last year give."""
    return " ".join([f"{first}-{last or NO_END}" for first, last in periods]) if len(periods) > 1 else ""


def other_title_view(other: OtherTitle, year: int | None, presenter: Presenter) -> Elsewhere:
    (first, _), (_, last) = other.periods[0], other.periods[-1]
    return Elsewhere(
        title=presenter.linked_title(other.title),
        url=presenter.url_of(other.title),
        relation=presenter.relation_name(other.relation),
        years=years_text(other.title.years),
        first=first,
        last=last or NO_END,
        periods=periods_text(other.periods),
        has_year=year is not None and other.includes(year),
        takes_year=bool(other.title.url),
    )
