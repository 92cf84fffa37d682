"""Lays a title family out as bars over the years. Horizontal positions are percentages, so text keeps its size."""

from typing import NamedTuple

from ..catalogue.family import Family, Member
from ..description.years import Span, span, years_text
from .presenter import Presenter

ROW_HEIGHT = 58
_AXIS_HEIGHT = 26
_BAR_OFFSET = 44  # of a bar's middle from the top of its row
_LEFT, _RIGHT = 1.0, 95.0  # of the years; a title that still runs goes on to the edge, where it fades
_CHARACTER_WIDTH = 0.82  # an estimate, in per cent of a wide page
_SHORTEST_SCALE = 10
_LONGEST_LABEL = 110
_NEVER = 9999

RELATION_NAMES = {
    "self": "This title",
    "earlier": "Predecessor",
    "later": "Successor",
    "interim": "Interim title",
    "supplement": "Supplement title",
    "parent": "Main title",
    "edition": "Other edition",
    "language": "Language edition",
    "reproduction": "Reproduction or original",
    "series": "Title with shared volumes",
    "related": "Related title",
}


class Bar(NamedTuple):
    title: str
    label: str  # the title, cut to a length that fits
    url: str | None
    role: str
    relation: str
    via: str  # the title that the relation refers to, unless that is the first member
    years: str
    top: int
    y: int
    x: float | None  # None without years
    width: float
    label_x: float  # where a wide page has room for the label next to the bar
    label_ends_there: bool


class Connector(NamedTuple):
    kind: str
    x1: float
    y1: int
    x2: float
    y2: int


class Tick(NamedTuple):
    year: int
    x: float


class _Scale:
    """The years shown. They depend on the data alone, not on today's date, so that output is repeatable."""

    def __init__(self, spans: list[Span]) -> None:
        first = min(each.first for each in spans)
        last = max(each.last or each.first for each in spans) + 1
        if any(each.last is None for each in spans):
            last += max(2, (last - first) // 8)
        padding = max(_SHORTEST_SCALE - (last - first), 0) // 2
        first, last = first - padding, last + padding * all(each.last for each in spans)
        self.step = next(step for step in (1, 2, 5, 10, 20, 25, 50, 100, 200) if (last - first) / step <= 6)
        self.first, self.last = first - first % self.step, last

    def x(self, year: int) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * (year - self.first) / (self.last - self.first), 2)

    def ticks(self) -> list[Tick]:
        return [Tick(year, self.x(year)) for year in range(self.first, self.last, self.step) if self.x(year) < 90]


def render(family: Family, presenter: Presenter) -> str:
    """Nothing for a title without relations."""
    if len(family.members) < 2:
        return presenter.templates.empty
    spans = [span(member.title.years) for member in family.members]
    scale = _Scale(known) if (known := [each for each in spans if each]) else None
    order = sorted(range(len(spans)), key=lambda index: _rank(family.members[index], spans[index]))
    titles = [presenter.linked_title(member.title) for member in family.members]
    top = _AXIS_HEIGHT if scale else 0
    bars = {
        index: _bar(family, index, titles, presenter, spans[index], scale, top + row * ROW_HEIGHT)
        for row, index in enumerate(order)
    }
    return presenter.render(
        "timeline.html",
        bars=list(bars.values()),
        connectors=[
            line for tie in family.ties if (line := _connector(tie.relation, bars[tie.source], bars[tie.target]))
        ],
        ticks=scale.ticks() if scale else [],
        height=top + len(bars) * ROW_HEIGHT,
        row_height=ROW_HEIGHT,
        truncated=family.truncated,
    )


def _bar(
    family: Family,
    index: int,
    titles: list[str],
    presenter: Presenter,
    years: Span | None,
    scale: _Scale | None,
    top: int,
) -> Bar:
    member: Member = family.members[index]
    x, width = None, 0.0
    if years and scale:
        x = scale.x(years.first)
        width = max(round((scale.x(years.last + 1) if years.last else 100) - x, 2), 0.8)
    label = _label(family, index) or titles[index]
    via = _label(family, member.via) or titles[member.via] if member.via else ""
    relation = presenter.wording[RELATION_NAMES[member.relation]]
    room = _CHARACTER_WIDTH * max(len(label), len(relation) + len(via) + 14)
    starts_at_bar = x is not None and x + room <= _RIGHT
    end = min((x or 0) + width, _RIGHT)
    return Bar(
        title=titles[index],
        label=label,
        url=presenter.url_of(member.title) if index else None,
        role=member.role,
        relation=relation,
        via=via,
        years=years_text(member.title.years),
        top=top,
        y=top + _BAR_OFFSET,
        x=x,
        width=width,
        label_x=round((x or 0) - _LEFT / 2 if starts_at_bar else end - 2 * _LEFT if end >= room else 0, 2),
        label_ends_there=not starts_at_bar and end >= room,
    )


def _rank(member: Member, years: Span | None) -> tuple[int, int]:
    """By first year. Of those without years, predecessors go to the top and the others to the bottom."""
    if years:
        return years.first, years.last or _NEVER
    return (0, 0) if member.role == "earlier" else (_NEVER, member.role != "self")


def _label(family: Family, index: int) -> str:
    """The title, with its creator where that is another than the first member's."""
    own = family.members[index].title
    is_same_creator = own.creator in ("", family.members[0].title.creator)
    label = own.title if is_same_creator else f"{own.creator}: {own.title}"
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"


def _connector(relation: str, source: Bar, target: Bar) -> Connector | None:
    """A line for each succession, so that mergers and splits show as forks, and for each supplement."""
    if relation in ("earlier", "parent"):
        source, target = target, source
    if source.x is None or target.x is None:
        return None
    # It leaves the source at the target's first year, or as near to that as the source reaches.
    start = round(min(max(target.x, source.x), source.x + source.width), 2)
    if relation in ("earlier", "later", "interim"):
        return Connector("succession", start, source.y, target.x, target.y)
    return (
        Connector("supplement", start, source.y, target.x, target.y) if relation in ("supplement", "parent") else None
    )
