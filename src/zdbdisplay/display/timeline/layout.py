"""Lays a title family out as bars over the years. Horizontal positions are percentages, so text keeps its size."""

from typing import NamedTuple

from ...description.model import Serial
from ...description.years import NOT_BEFORE, Span, span, years_text
from ...facts.family import Family, Member, direct_family
from ..presenter import Presenter
from ..resolvers import KnowsPlaces
from .distinct_names import Name, distinct_names
from .lines import ROW_HEIGHT, Bar, connectors, joint_of, shortened, with_label

_AXIS_HEIGHT = 26
_BAR_OFFSET = 44  # of a bar's middle from the top of its row
_LEFT, _RIGHT = 1.0, 95.0  # of the years; a title that still runs goes on to the edge, where it fades
_SHORTEST_SCALE = 10
_LONGEST_VIA = 65  # in small Latin letters
_NEVER = 9999


class YearTick(NamedTuple):
    year: int
    x: float


class _Scale:
    """The years shown. They depend on the data alone, not on today's date, so that output is repeatable."""

    def __init__(self, spans: list[Span]) -> None:
        first = min(each.first for each in spans)
        last = max(each.last or each.first for each in spans) + 1
        self.is_open = any(each.last is None for each in spans)
        if self.is_open:
            last = max(last + 1, NOT_BEFORE + 1)
        padding = max(_SHORTEST_SCALE - (last - first), 0) // 2
        first, last = first - padding, last if self.is_open else last + padding
        self.step = next(step for step in (1, 2, 5, 10, 20, 25, 50, 100, 200) if (last - first) / step <= 6)
        self.first, self.last = first - first % self.step, last

    def x(self, year: int) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * (year - self.first) / (self.last - self.first), 2)

    def ticks(self) -> list[YearTick]:
        return [YearTick(year, self.x(year)) for year in range(self.first, self.last, self.step) if self.x(year) < 86]


def only_repeats_footnotes(serial: Serial, family: Family) -> bool:
    """Whether the timeline adds nothing: fewer than two titles have years, and the record's links name them all."""
    dated = [member for member in family.members if span(member.title.years)]
    linked = direct_family(serial, [link.target for link in serial.links])
    return len(dated) < 2 and len(family.members) <= len(linked.members)


def render(family: Family, places: KnowsPlaces, presenter: Presenter) -> str:
    """Renders the family's timeline; empty for a title without relations."""
    if len(family.members) < 2:
        return presenter.templates.empty
    spans = [span(member.title.years) for member in family.members]
    scale = _Scale(known) if (known := [each for each in spans if each]) else None
    order = sorted(range(len(spans)), key=lambda index: _rank(family.members[index], spans[index]))
    rows = {index: row for row, index in enumerate(sorted(order, key=lambda index: not spans[index]))}
    names = distinct_names([member.title for member in family.members], places, presenter)
    top = _AXIS_HEIGHT if scale else 0
    bars = {
        index: _bar(family, index, names, presenter, spans[index], scale, top + rows[index] * ROW_HEIGHT)
        for index in order
    }
    if not presenter.templates.html:
        return presenter.render("timeline.txt", bars=list(bars.values()))
    joints = [joint for tie in family.ties if (joint := joint_of(tie.relation, bars[tie.source], bars[tie.target]))]
    placed = [with_label(bar, joints) for bar in bars.values()]
    return presenter.render(
        "timeline.html",
        bars=placed,
        connectors=[line for joint in joints for line in connectors(joint, placed)],
        ticks=scale.ticks() if scale else [],
        is_open=bool(scale and scale.is_open),
        height=top + len(bars) * ROW_HEIGHT,
        row_height=ROW_HEIGHT,
        truncated=family.truncated,
    )


def _bar(
    family: Family,
    index: int,
    names: list[Name],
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
    return Bar(
        title=names[index].title,
        label=names[index].label,
        url=presenter.url_of(member.title) if index else None,
        role=member.role,
        relation=presenter.relation_name(member.relation),
        via=shortened(names[member.via].label, _LONGEST_VIA) if member.via else "",
        years=years_text(member.title.years),
        top=top,
        y=top + _BAR_OFFSET,
        x=x,
        width=width,
    )


def _rank(member: Member, years: Span | None) -> tuple[int, int]:
    """Sort key: by first year. Among titles without years, predecessors go to the top, the others to the bottom."""
    if years:
        return years.first, years.last or _NEVER
    return (0, 0) if member.role == "earlier" else (_NEVER, member.role != "self")
