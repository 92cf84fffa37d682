"""The variables of `holdings.html`: who has the title, and who has the year or volume that is asked for."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ...coverage.answers.questions import Question
from ...description.model import Serial
from ...facts.family import Family
from ...facts.lifespan import life_of, other_titles
from ...facts.searchable import NO_END
from ..presenter import Presenter
from .libraries import AnsweredCopy, rank
from .other_names import other_title_view, periods_text
from .table import Table
from .views import LibraryLine

_MOST_UNKNOWN = 0.2  # the share of libraries that may lack a place
_SHOWN, _ALL_SHOWN = 10, 12  # libraries, before the rest is folded; zdbdisplay.js has the same


class Context(NamedTuple):
    """Where the holdings stand, and what the reader has asked."""

    question: Question | None = None
    is_page: bool = False  # of our site, whose addresses take the question
    is_live: bool = False  # and a server answers it
    order_url: str | None = None  # for this title and question


FRAGMENT = Context()


def variables(
    serial: Serial,
    copies: Sequence[AnsweredCopy],
    home: Iterable[str],
    family: Family | None,
    context: Context,
    presenter: Presenter,
) -> dict[str, Any]:
    question, life = context.question, life_of(serial)
    table = Table(copies, home, question, presenter)
    lines = sorted(table.lines, key=lambda line: (not line.is_home, rank(line.answer or "no") if question else 0))
    shown = _number_shown(lines, question)
    year = question.year if question else None
    counts, is_outside_life = Counter(line.answer for line in lines), year is not None and not life.includes(year)
    others = [other_title_view(each, year, presenter) for each in other_titles(serial, family, life)] if family else []
    return {
        "holdings": table.copies,
        "libraries": lines[:shown],
        "further_libraries": lines[shown:],
        "ticks": table.axis.ticks() if table.axis else [],
        "kinds": {segment.kind for line in lines for segment in line.bar},
        "filter_values": (_offered([line.region for line in lines]), _offered([line.place for line in lines])),
        "question": question,
        "counts": counts,
        "sentence": presenter.render_cached(
            "holdings/answer.html",
            question=question,
            is_outside_life=is_outside_life,
            **{answer: counts[answer] for answer in ("yes", "partly", "unknown")},
        ),
        "life": (life.periods[0][0], life.periods[-1][1] or NO_END),
        "periods": periods_text(life.periods),
        "is_outside_life": is_outside_life,
        "other_titles": others,
        "elsewhere": [other for other in others if other.years],
        "is_page": context.is_page,
        "is_live": context.is_live,
        "order_url": context.order_url,
        "is_order_hidden": any(line.is_home and line.answer == "yes" for line in lines),
    }


def _offered(values: Sequence[str]) -> list[str]:
    """The libraries' regions or places, to filter by. None unless nearly all are known."""
    return sorted(set(values) - {""}) if values.count("") <= _MOST_UNKNOWN * len(values) else []


def _number_shown(lines: Sequence[LibraryLine], question: Question | None) -> int:
    """How many lines stay unfolded: home libraries and about ten others; after a question, none that says no."""
    others = [line for line in lines if not line.is_home]
    wanted = len([line for line in others if not question or line.answer not in ("no", "")])
    return len(lines) - len(others) + (wanted if wanted <= _ALL_SHOWN else _SHOWN)
