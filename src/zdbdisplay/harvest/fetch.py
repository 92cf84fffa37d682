"""Brings a catalogue up to date from the ZDB's services. All pages are fetched first, and then loaded at once."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from functools import partial
from pathlib import Path

from msgspec.structs import replace

from ..catalogue.loading.load import KINDS, Load, Progress, loading
from ..inputs.grouping import Group, of_kinds
from ..inputs.reading import Input
from ..problems import Message, Partial, Problem, Report, ignore
from . import oai, selections, sru
from .client import Client, FetchError, Page, Refusal

_SCHEMA = "MARC21plus-xml"  # each title with the holdings of all libraries


class Fetch:
    def __init__(self, path: Path, client: Client, report: Report, progress: Progress) -> None:
        self._path, self._client, self._report, self._progress = path, client, report, progress
        self._errors = 0

    def selections(self, queries: list[str]) -> Load | None:
        """These, or all that are remembered. None if no answer came."""
        with loading(self._path, self._progress) as load:
            known = selections.remembered(load)
            for query in queries:  # at once, so that a bare `fetch` completes one that is interrupted
                selections.remember(load, query)
        answers = {query: answer for query in queries or known if (answer := self._search(query, query not in known))}
        if not answers:
            return None
        with loading(self._path, self._progress, is_fetched=True) as load:
            absent: set[int] = set()
            has_all = len(answers) == len(queries or known)  # or a title may have gone to the selection that failed
            for query, answer in answers.items():
                seen, errors = set[int](), self._errors
                for page in answer.pages:
                    load.add_groups(partial(_groups, page, ""), self._note, seen)
                is_complete = not answer.fault and errors == self._errors
                if fault := answer.fault or (sru.unsteady(query) if is_complete and len(seen) != answer.hits else None):
                    self._report(fault)
                absent |= selections.note_answer(load, query, seen, is_complete=is_complete and has_all and not fault)
            selections.remove_absent(load, absent)
        return load

    def _search(self, query: str, is_new: bool) -> sru.Answer | None:
        try:
            return sru.search(self._client, sru.TITLES, query, _SCHEMA, self._progress("fetching"))
        except FetchError as error:
            self._report(error.problem)
            if is_new and isinstance(error, Refusal) and sru.is_about_query(error):
                with loading(self._path) as load:
                    selections.forget(load, query)
            return None

    def changes(self, since: datetime | None) -> Load | None:
        with loading(self._path, self._progress) as load:
            starts = {name: since or self._start(load, name) for name in oai.SETS}
            for name, start in starts.items():  # now, since what is loaded later would move it
                selections.note_harvest(load, name, oai.written(start))
        try:
            harvests = {
                name: oai.harvest(self._client, name, start, self._progress("fetching"))
                for name, start in starts.items()
            }
        except FetchError as error:
            self._report(error.problem)
            return None
        with loading(self._path, self._progress) as load:
            for name, harvest in harvests.items():
                errors = self._errors
                for page in harvest.pages:
                    load.add_groups(partial(_groups, page, name), self._note)
                if errors == self._errors:
                    selections.note_harvest(load, name, oai.written(harvest.until))
        return load

    def libraries(self) -> Load | None:
        """The directory's records of the libraries that have copies. If it fails, the copies only lack their names."""
        today = date.today()
        with loading(self._path, self._progress) as load:
            due = selections.libraries_to_ask(load, today)
        answers, advance = {}, self._progress("fetching libraries")
        try:
            for isil in due:
                answers[isil] = sru.search(self._client, sru.DIRECTORY, sru.term("isil", isil), "PicaPlus-xml", advance)
        except FetchError as error:
            message = Message("the names of libraries could not be fetched: {0}", error.problem.message)
            self._report(Problem(message, "warning", error.problem.file))
        if not answers:
            return None
        with loading(self._path, self._progress, is_fetched=True) as load:
            for isil, answer in answers.items():
                for page in answer.pages:
                    load.add_groups(partial(_libraries, page), ignore)
                selections.note_asked(load, isil, today)
        return load

    def _start(self, load: Load, set_name: str) -> datetime:
        if until := selections.harvested_until(load, set_name):
            return datetime.fromisoformat(until)
        try:  # the stamps are in local time, and a dump takes a while to be made
            return datetime.strptime(selections.newest_change(load, set_name)[:8], "%Y%m%d").replace(
                tzinfo=UTC
            ) - timedelta(1)
        except ValueError:
            message = Message("has no dates of change: load a dump first, or name the day with --since")
            raise FetchError(Problem(message, file=str(self._path))) from None

    def _note(self, problem: Problem) -> None:
        self._errors += problem.severity == "error"
        if not isinstance(problem, Partial):  # each page is only one of several
            self._report(problem)


def _libraries(page: Page, report: Report) -> Iterator[Group]:
    return (group for group in _groups(page, "", report) if group.kind == "library")


def _groups(page: Page, set_name: str, report: Report) -> Iterator[Group]:
    found = Input(page.path, page.url, "xml", unpack=False).groups(report, whole=True)
    for group in of_kinds(KINDS, found, report):
        if (envelope := group.record.envelope) and not envelope.set.startswith(set_name):  # later pages do not name it
            group.record.envelope = replace(envelope, set=set_name)
        yield group
