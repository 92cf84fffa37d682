"""The variables of `holdings.html`: who has the title, and who has the year or volume that is asked for."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ..coverage import answers
from ..coverage.answers import Question
from ..coverage.reach import stretches
from ..coverage.steps import stretches_of
from ..description.family import Family
from ..description.library import held_by
from ..description.life import life_of
from ..description.model import Serial
from ..description.searchable import NO_END
from ..description.years import span
from . import bars, libraries
from .availability import rank
from .copies import copy_view
from .libraries import Held, Years
from .presenter import Presenter
from .timeline import RELATION_NAMES
from .views import Copy, Elsewhere, LibraryLine, Segment

_SHOWN, _ALL_SHOWN = 10, 12  # libraries, before the rest is folded; zdbdisplay.js has the same


class Context(NamedTuple):
    """Where the holdings stand, and what the reader has asked."""

    question: Question | None = None
    is_page: bool = False  # of our site, whose addresses take the question
    is_live: bool = False  # and a server answers it


FRAGMENT = Context()


def variables(
    serial: Serial,
    copies: Sequence[Held],
    home: Sequence[str],
    family: Family | None,
    context: Context,
    presenter: Presenter,
) -> dict[str, Any]:
    question = context.question
    lines, views, axis = _lines(copies, home, question, presenter)
    lines.sort(key=lambda line: (not line.is_home, rank(line.answer or "no") if question else 0))
    others = [line for line in lines if not line.is_home]
    wanted = sum(not question or line.answer not in ("no", "") for line in others)
    shown = len(lines) - len(others) + (wanted if wanted <= _ALL_SHOWN else _SHOWN)
    first, last = stretches(life_of(serial).possible)[0]
    year = question and question.year
    return {
        "holdings": views,
        "libraries": lines[:shown],
        "further_libraries": lines[shown:],
        "ticks": axis.ticks() if axis else [],
        "kinds": {segment.kind for line in lines for segment in line.bar},
        "filter_values": (
            sorted({line.region for line in lines} - {""}),
            sorted({line.place for line in lines} - {""}),
        ),
        "question": question,
        "counts": Counter(line.answer for line in lines),
        "life": (first, last or NO_END),
        "is_outside_life": year is not None and not first <= year <= (last or NO_END),
        "elsewhere": _elsewhere(family, presenter) if family else [],
        "is_page": context.is_page,
        "is_live": context.is_live,
    }


def _lines(
    copies: Sequence[Held], home: Sequence[str], question: Question | None, presenter: Presenter
) -> tuple[list[LibraryLine], list[Copy], bars.Axis | None]:
    """The libraries, and the views of the copies in their own order."""
    stretches_for = cache(stretches_of)  # many copies of a title have the same years
    last_change = int(max((holding.changed for holding, _ in copies), default="")[:4] or 0)
    axis = bars.axis_for(map(stretches_for, {own.years for _, own in copies}), last_change)

    @cache
    def bar(years: Years) -> tuple[Segment, ...]:
        return bars.segments(stretches_for(years.steps), years.walls, axis) if axis else ()

    @cache
    def overview(years: tuple[Years, ...]) -> tuple[str, tuple[Segment, ...]]:
        return libraries.summary(years, presenter.wording), sum(map(bar, years), ())

    lines, views = [], {}
    for position, group in enumerate(libraries.by_library(copies)):
        is_home = bool(home and held_by([holding for holding, _ in group], home))
        own, supplements, held = [], [], []
        for holding, known in group:
            copy = views[id(holding)] = copy_view(holding, presenter)
            years = libraries.years_of(holding, known)
            copy.is_home, copy.bar = is_home, bar(years)
            copy.answers = {
                "library": position,
                "years": known.years,
                "volumes": known.volumes,
                "ages": known.ages,
                "region": copy.region or None,
                "place": copy.place or None,
            }
            if copy.is_supplement:
                supplements.append(copy)
            else:
                own.append(copy)
                held.append(years)
                copy.answer = answers.answer(known, question) if question else ""
        summary, segments = overview(libraries.together(held))
        first = views[id(group[0][0])]
        lines.append(
            LibraryLine(
                name=first.library,
                code=first.isil or first.sigel,
                place=first.place,
                region=first.region,
                url=first.library_url,
                summary=summary,
                copies=own,
                supplements=supplements,
                is_home=is_home,
                bar=segments,
                position=position,
                answer=min((copy.answer for copy in own), key=rank, default="") if question else "",
            )
        )
    return lines, [views[id(holding)] for holding, _ in copies], axis


def _elsewhere(family: Family, presenter: Presenter) -> list[Elsewhere]:
    return [
        Elsewhere(
            title=presenter.linked_title(member.title),
            url=presenter.url_of(member.title),
            relation=presenter.wording[RELATION_NAMES[member.role]],
            years=years.text,
            first=years.first,
            last=years.last or NO_END,
            takes_year=bool(member.title.url),
        )
        for member in family.members
        if member.role in ("earlier", "later", "interim") and (years := span(member.title.years))
    ]
