"""The connectors of a timeline, and the places of its labels, which keep clear of each other."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

ROW_HEIGHT = 58
_LABEL_HEIGHT = 39  # from the top of its row
_CHARACTER_WIDTH, _SMALL = (
    0.93,
    0.85,
)  # a generous estimate, in per cent of a wide page; and the size of the second line
_INDENT = 1.0  # of a label from its `label_x`
_RIGHT = 96.0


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
    label_x: float = 0  # where a wide page has room for the label next to the bar
    label_ends_there: bool = False


class Joint(NamedTuple):
    """A line goes down from the upper bar to the start of the lower one."""

    kind: str
    upper: Bar
    lower: Bar
    x: float


class Connector(NamedTuple):
    kind: str
    x1: float
    y1: int
    x2: float
    y2: int


def joint_of(relation: str, source: Bar, target: Bar) -> Joint | None:
    """One for each succession, so that mergers and splits show as forks, and for each supplement."""
    kind = "succession" if relation in ("earlier", "later", "interim") else "supplement"
    upper, lower = sorted((source, target), key=lambda bar: bar.top)
    if upper.x is None or lower.x is None or (kind == "supplement" and relation not in ("supplement", "parent")):
        return None
    return Joint(kind, upper, lower, lower.x)


def with_label(bar: Bar, joints: Sequence[Joint]) -> Bar:
    """The label goes as near to the start of its bar as it can without lying on a line."""
    lines = [joint.x for joint in joints if joint.upper.top < bar.top <= joint.lower.top]
    start = bar.x or 0
    places = [
        (start, False),
        *((x, False) for x in lines if x > start),
        (min(start + bar.width, _RIGHT) - 2 * _INDENT, True),
    ]
    places += [(x - 2 * _INDENT, True) for x in sorted(lines, reverse=True)]
    options = [bar._replace(label_x=round(x, 2), label_ends_there=ends) for x, ends in [*places, (0, False)]]
    fitting = [each for each in options if _extent(each)[0] >= 0 and _extent(each)[1] <= _RIGHT] or options[-1:]
    return min(fitting, key=lambda each: sum(_covers(each, x) for x in lines))


def connectors(joint: Joint, bars: Sequence[Bar]) -> Iterator[Connector]:
    """Where a label could not give way, the line is broken."""
    kind, upper, lower, x = joint
    if (end := round((upper.x or 0) + upper.width, 2)) < x:
        yield Connector(kind, end, upper.y, x, upper.y)
    y = upper.y
    for bar in bars:
        if upper.top < bar.top <= lower.top and _covers(bar, x):
            yield Connector(kind, x, y, x, bar.top + 2)
            y = bar.top + _LABEL_HEIGHT
    yield Connector(kind, x, y, x, lower.y)


def _covers(bar: Bar, x: float) -> bool:
    left, right = _extent(bar)
    return left - _INDENT / 2 < x < right + _INDENT / 2


def _extent(bar: Bar) -> tuple[float, float]:
    facts = (
        f"{bar.years:{'' if bar.years else 15}} · {bar.relation}     {bar.via}"  # with room for the template's words
    )
    width = _CHARACTER_WIDTH * max(_length(bar.label) * (1.12 if bar.role == "self" else 1), _length(facts) * _SMALL)
    anchor = bar.label_x + _INDENT
    return (anchor - width, anchor) if bar.label_ends_there else (anchor, anchor + width)


def _length(text: str) -> float:
    if text.isascii() and not text.isupper():
        return len(text) + 1
    return sum(1.8 if unicodedata.east_asian_width(each) == "W" else 1.3 if each.isupper() else 1 for each in text) + 1
