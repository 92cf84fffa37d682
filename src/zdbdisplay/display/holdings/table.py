"""The libraries and copies of one title as the templates get them, each with its bar on one axis."""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...coverage.answers.questions import Question
from ...coverage.answers.stored_form import stretches_of
from ...description.holdings.libraries import held_by
from ..presenter import Presenter
from . import bars
from .copies import copy_view
from .libraries import AnsweredCopy, Years, by_library, rank, together, years_of
from .summary import summary
from .views import Copy, LibraryLine, Segment


class _HoldingsBar(NamedTuple):
    segments: tuple[Segment, ...]
    drawn: str


class Table:
    """A title's holdings table: `lines` for libraries, by place and name, and `copies` in the order given."""

    def __init__(
        self, copies: Sequence[AnsweredCopy], home: Iterable[str], question: Question | None, presenter: Presenter
    ) -> None:
        self._home, self._question, self._presenter = home, question, presenter
        # Many copies of a title have the same years.
        self._stretches, self._bar = cache(stretches_of), cache(self._new_bar)
        self._summary = cache(partial(summary, presenter=presenter))
        last_change = int(max((copy.holding.changed for copy in copies), default="")[:4] or 0)
        self.axis = bars.axis_for(map(self._stretches, {copy.answers.years for copy in copies}), last_change)
        self._views: dict[int, Copy] = {}  # by the identity of the holding
        self.lines = [self._line(position, group) for position, group in enumerate(by_library(copies))]
        self.copies = [self._views[id(copy.holding)] for copy in copies]

    def _line(self, position: int, group: Sequence[AnsweredCopy]) -> LibraryLine:
        is_home = bool(self._home and held_by([copy.holding for copy in group], self._home))
        of_title, supplements, held = [], [], []
        for copy in group:
            years = years_of(copy)
            view = self._views[id(copy.holding)] = self._view(copy, years, position, is_home)
            if view.is_supplement:
                supplements.append(view)
            else:
                of_title.append(view)
                held.append(years)
        first, in_all = self._views[id(group[0].holding)], together(held)
        bar = self._bar(in_all)
        return LibraryLine(
            name=first.library,
            stand_in=first.stand_in,
            code=first.isil or first.sigel,
            place=first.place,
            region=first.region,
            url=first.library_url,
            summary=self._summary(in_all),
            copies=sorted(of_title, key=lambda view: rank(view.answer)) if self._question else of_title,
            supplements=supplements,
            count=len(group),
            shelfmark=first.shelfmarks[0] if first.shelfmarks else "",
            is_home=is_home,
            bar=bar.segments,
            drawn_bar=bar.drawn,
            position=position,
            answer=min((view.answer for view in of_title), key=rank, default="") if self._question else "",
        )

    def _view(self, copy: AnsweredCopy, years: Years, position: int, is_home: bool) -> Copy:
        view = copy_view(copy.holding, self._presenter)
        view.is_home = is_home
        view.bar, view.drawn_bar = self._bar((years,))
        if self._question and not view.is_supplement:
            view.answer = copy.answer(self._question)
        view.answers = {
            "library": position,
            "years": copy.answers.years,
            "volumes": copy.answers.volumes,
            "ages": copy.answers.ages,
            "region": view.region or None,
            "place": view.place or None,
        }
        return view

    def _new_bar(self, several: tuple[Years, ...]) -> _HoldingsBar:
        segments: tuple[Segment, ...] = ()
        if self.axis:
            for years in several:
                segments += bars.segments(self._stretches(years.steps), years.walls, self.axis)
        return _HoldingsBar(segments, self._presenter.render_cached("holdings/bar.html", bar=segments))
