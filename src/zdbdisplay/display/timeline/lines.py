"""The connectors of a timeline, and the places of its labels, which keep clear of each other."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from unicodedata import east_asian_width

from ...zdb.relations import SUCCESSION, RelationName

ROW_HEIGHT = 58
_LABEL_HEIGHT = 39  # from the top of its row
_CHARACTER_WIDTH = 0.93  # a generous estimate, in per cent of a wide page
_BOLD, _SMALL = 1.12, 0.85  # the title's own label, and the second line of each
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
    taken: tuple[float, float] = (0, 0)  # the stretch in which a line would lie on the label


class Joint(NamedTuple):
    """A line that goes down from the upper bar to the start of the lower one."""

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


def joint_of(relation: RelationName, source: Bar, target: Bar) -> Joint | None:
    """The line between two dated bars for a succession or a supplement, else None. Mergers and splits show as forks."""
    kind = "succession" if relation in SUCCESSION else "supplement"
    upper, lower = sorted((source, target), key=lambda bar: bar.top)
    if upper.x is None or lower.x is None or (kind == "supplement" and relation not in ("supplement", "parent")):
        return None
    return Joint(kind, upper, lower, lower.x)


def with_label(bar: Bar, joints: Sequence[Joint]) -> Bar:
    """The bar with its label placed as near to its start as is possible without lying on a line."""
    lines = sorted(joint.x for joint in joints if joint.upper.top < bar.top <= joint.lower.top)
    start, width = bar.x or 0, _label_width(bar)
    ends = [min(start + bar.width, _RIGHT), *reversed(lines)]
    places = [(x, False) for x in (start, *lines) if start <= x <= _RIGHT - _INDENT - width]
    places += [(x - 2 * _INDENT, True) for x in ends if x - _INDENT >= width]

    def taken(x: float, ends_there: bool) -> tuple[float, float]:
        left = x + _INDENT - (width if ends_there else 0)
        return left - _INDENT / 2, left + width + _INDENT / 2

    def crossings(place: tuple[float, bool]) -> int:
        left, right = taken(*place)
        return bisect(lines, right) - bisect(lines, left)

    x, ends_there = min([*places, (0, False)], key=crossings)
    return bar._replace(label_x=round(x, 2), label_ends_there=ends_there, taken=taken(x, ends_there))


def connectors(joint: Joint, bars: Sequence[Bar]) -> Iterator[Connector]:
    """The straight pieces that draw a joint. The line is broken where a label could not give way."""
    kind, upper, lower, x = joint
    if (end := round((upper.x or 0) + upper.width, 2)) < x:
        yield Connector(kind, end, upper.y, x, upper.y)
    y = upper.y
    for bar in bars:
        if upper.top < bar.top <= lower.top and bar.taken[0] < x < bar.taken[1]:
            yield Connector(kind, x, y, x, bar.top + 2)
            y = bar.top + _LABEL_HEIGHT
    yield Connector(kind, x, y, x, lower.y)


def _label_width(bar: Bar) -> float:
    facts = len(bar.years or "Years unknown") + len(bar.relation) + _length(bar.via) + 8  # with the template's words
    return _CHARACTER_WIDTH * max(_length(bar.label) * (_BOLD if bar.role == "self" else 1), facts * _SMALL)


def shortened(text: str, longest: int) -> str:
    if _length(text) <= longest:
        return text
    return text[: int(len(text) * longest / _length(text)) - 1] + "…"


def _length(text: str) -> float:
    """The text's estimated width, in small Latin letters."""
    wide = sum(east_asian_width(each) in "WF" for each in text if each > "\u2e7f")  # Chinese, Japanese and Korean
    return len(text) * (1.3 if text.isupper() else 1.03) + 0.8 * wide + 1
