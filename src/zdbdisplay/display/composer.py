"""Puts displays together. `Renderer` is its public face; the site, the server and the commands use it directly."""

from collections.abc import Iterable
from functools import partial
from itertools import groupby
from typing import Any

from ..coverage.answers.questions import Question
from ..description.holdings.libraries import held_by, without_repeats
from ..description.model import Holding, Serial
from ..diagnostics import pica3
from ..facts.family import Family
from ..facts.lifespan import answered
from ..problems import Report, log_problem
from .holdings import availability, overview
from .holdings.copies import copy_view
from .holdings.libraries import AnsweredCopy
from .json_data import footnote_data, title_data
from .language.code_names import language_tag
from .options import Options, Output
from .parts import BLOCKS, Parts, row_keys, rows_for
from .resolvers import Resolved
from .timeline import layout
from .views import Row

_LINKING = {"history", "links", "timeline"}


class Composer:
    """Renders titles in one output and language. It is cheap: make one for a call, a page or a run."""

    def __init__(
        self, options: Options, to: Output = "text", lang: str | None = None, report: Report = log_problem
    ) -> None:
        self.options, self.report, self.presenter = options, report, options.presenter(to, lang)
        self._is_html, self._linked = to == "html", options.linked_titles

    def title(self, serial: Serial, parts: Parts | None = None, *, is_beside_footnotes: bool = False) -> str:
        """Renders a title or these parts. `is_beside_footnotes`: the page shows footnotes, among the parts or not."""
        if not parts:
            rows = self._rows(serial, self.presenter.rows(serial.rows, self.resolved(serial)))
            return self._framed(serial, rows, self.holdings(serial))
        shown = self.parts(serial, parts, is_beside_footnotes=is_beside_footnotes or "footnotes" in parts)
        return shown and self._framed(serial, shown, "")

    def parts(self, serial: Serial, parts: Parts, *, is_beside_footnotes: bool = False) -> str:
        """Renders these parts without the frame of a title. Rows that follow each other share one list."""
        keys = row_keys(parts)
        resolved = {} if _LINKING.isdisjoint(keys) else self.resolved(serial)
        rows = {row.key: row for row in self.presenter.rows(rows_for(serial, parts), resolved)}
        texts = []
        for block, own_keys in groupby(keys, lambda key: key if key in BLOCKS else None):
            if block == "timeline":
                texts.append(
                    self.timeline(serial, self._linked.family(serial), is_beside_footnotes=is_beside_footnotes)
                )
            elif block == "holdings":
                texts.append(self.holdings(serial))
            else:
                texts.append(self._rows(serial, [rows[key] for key in own_keys if key in rows]))
        return self.presenter.join("\n", texts)

    def holdings(
        self, serial: Serial, context: overview.Context = overview.FRAGMENT, family: Family | None = None
    ) -> str:
        presenter = self.presenter
        if not self._is_html:
            shown = without_repeats(self.held(serial), {address.url for address in serial.rows.online})
            views = [copy_view(holding, presenter) for holding in shown]
            return presenter.render("holdings.txt", holdings=views) if views else ""
        if not (copies := availability.shown(self.answered(serial))):
            return presenter.templates.empty
        if family is None and serial.rows.history:
            family = self._linked.family(serial)
        variables = overview.variables(serial, copies, self.options.home_libraries, family, context, presenter)
        return presenter.render("holdings.html", **variables)

    def timeline(self, serial: Serial, family: Family, *, is_beside_footnotes: bool) -> str:
        if is_beside_footnotes and self._is_html and layout.only_repeats_footnotes(serial, family):
            return self.presenter.templates.empty
        return layout.render(family, self._linked, self.presenter)

    def data(self, serial: Serial, parts: Parts | None = None) -> dict[str, Any]:
        """The title as JSON data, from a text composer. With `parts`, the lists that they do not name are empty."""
        resolved = self.resolved(serial)
        rows = self.presenter.rows(rows_for(serial, parts or ()), resolved)
        if parts:
            rows = [row for key in row_keys(parts) for row in rows if row.key == key]
        copies = self.answered(serial) if not parts or "holdings" in parts else []
        shown = serial.footnotes if not parts or "footnotes" in parts else ()
        footnotes = [footnote_data(each, resolved, self.presenter, self.options) for each in shown]
        return title_data(serial, copies, rows, footnotes, self.presenter)

    def diagnostic(self, serial: Serial) -> str:
        return pica3.write(serial, self.resolved(serial))

    def ask(self, serial: Serial, question: Question) -> list[availability.TitleReplies]:
        return availability.ask(serial, question, self._linked, self.answered)

    def resolved(self, serial: Serial) -> Resolved:
        return self._linked.resolve(serial, self.report) if serial.footnotes else {}

    def held(self, serial: Serial) -> list[Holding]:
        """The copies to show, the home libraries' first."""
        return [serial.holdings[position] for position in self._positions(serial.holdings)]

    def answered(self, serial: Serial) -> list[AnsweredCopy]:
        """The copies to show, as in `held`, each with its answers for years and volumes."""
        copies = answered(serial) if serial.holdings else []
        return [AnsweredCopy(*copies[position]) for position in self._positions(serial.holdings)]

    def _positions(self, holdings: tuple[Holding, ...]) -> Iterable[int]:
        shown, home = self.options.libraries, self.options.home_libraries
        positions: Iterable[int] = range(len(holdings))
        if shown:
            positions = [position for position in positions if held_by([holdings[position]], shown)]
        return sorted(positions, key=lambda position: not held_by([holdings[position]], home)) if home else positions

    def _rows(self, serial: Serial, rows: list[Row]) -> str:
        if not rows:
            return self.presenter.templates.empty
        template = "rows.html" if self._is_html else "rows.txt"
        return self.presenter.render(template, rows=rows, language_of=partial(language_tag, serial.rows.languages))

    def _framed(self, serial: Serial, rows: str, holdings: str) -> str:
        template = "title.html" if self._is_html else "title.txt"
        return self.presenter.render(template, rows=rows, holdings=holdings, serial=serial)
