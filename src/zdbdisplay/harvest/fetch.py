"""Brings a catalogue up to date from the ZDB's services. All pages are fetched first, and then loaded at once."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from functools import partial
from pathlib import Path

from msgspec.structs import replace

from ..catalogue.loading.load import KINDS, Load, Progress, loading
from ..pipeline.grouping import Group, of_kinds
from ..pipeline.reading import Input
from ..problems import N_, Message, Partial, Problem, Report, ignore
from . import oai, selections, sru
from .client import Client, FetchError, Refusal, ResponsePage

_SCHEMA = "MARC21plus-xml"  # each title with the holdings of all libraries
_SMALL_SELECTION, _LARGEST_LOSS = 100, 1 / 5
_OVERLAP = timedelta(minutes=1)  # a change may show a little after its datestamp
_SILENCES = 5  # in a row, after which the directory is taken to be down


class Fetch:
    def __init__(self, path: Path, client: Client, report: Report, progress: Progress) -> None:
        self._path, self._client, self._report, self._progress = path, client, report, progress
        self._errors = 0
        self.has_failed = False  # to get the name of a library

    def selections(self, queries: list[str], *, prune: bool) -> Load | None:
        """These, or all that are remembered. None if no answer came."""
        with loading(self._path, self._progress, self._report) as load:
            known = selections.remembered(load)
            for query in queries:  # at once, so that a bare `fetch` completes one that is interrupted
                selections.remember(load, query)
        answers = {query: answer for query in queries or known if (answer := self._search(query, query not in known))}
        if not answers:
            return None
        with loading(self._path, self._progress, self._report, is_fetched=True) as load:
            absent: set[int] = set()
            has_all = len(answers) == len(queries or known)  # or a title may have gone to the selection that failed
            for query, answer in answers.items():
                seen, errors = set[int](), self._errors
                for page in answer.pages:
                    load.add_groups(partial(_groups, page, ""), self._note, seen)
                is_complete = not answer.fault and errors == self._errors
                if fault := answer.fault or (sru.unsteady(query) if is_complete and len(seen) != answer.hits else None):
                    self._report(fault)
                before = selections.note_answer(load, query, seen)
                if not (before or answer.hits):
                    self._report(Problem(Message("the service has no title for this selection"), "warning", query))
                elif is_complete and has_all and not fault and (prune or self._is_plausible(query, before, seen)):
                    selections.release(load, query, before - seen)
                    absent |= before - seen
            selections.remove_absent(load, absent)
        return load

    def _is_plausible(self, query: str, before: set[int], now: set[int]) -> bool:
        """A service whose index is being rebuilt gives an answer that is complete, and wrong."""
        lost = len(before - now)
        if now and not (len(before) > _SMALL_SELECTION and lost > len(before) * _LARGEST_LOSS):
            return True
        message = Message(
            "the answer lacks {0} of {1} titles, so none is deleted; --prune deletes them", lost, len(before)
        )
        self._report(Problem(message, file=query))
        return False

    def _search(self, query: str, is_new: bool) -> sru.SruResponse | None:
        try:
            return sru.search(self._client, sru.TITLES, query, _SCHEMA, self._progress(N_("fetching")))
        except FetchError as error:
            self._report(error.problem)
            if is_new and isinstance(error, Refusal) and sru.is_about_query(error):
                with loading(self._path) as load:
                    selections.forget(load, query)
            return None

    def changes(self, since: datetime | None) -> Load | None:
        with loading(self._path, self._progress, self._report) as load:
            if selections.remembered(load):
                message = Message(
                    "keeps selections, and --changes would add all other titles; a bare `fetch` updates it"
                )
                raise FetchError(Problem(message, file=str(self._path)))
            starts = {name: since or self._start(load, name, datetime.now(UTC)) for name in oai.SETS}
        try:
            harvests = {name: self._harvest(name, start, is_given=bool(since)) for name, start in starts.items()}
        except FetchError as error:
            self._report(error.problem)
            return None
        with loading(self._path, self._progress, self._report) as load:
            for name, harvest in harvests.items():
                for page in harvest.pages:
                    load.add_groups(partial(_groups, page, name), self._note)
                if harvest.until:
                    selections.note_harvest(load, name, oai.written(harvest.until))
        return load

    def _harvest(self, set_name: str, start: datetime, *, is_given: bool) -> oai.Harvest:
        """A start that lies in the service's future would find nothing, and pass for a success."""
        harvest = oai.harvest(self._client, set_name, start, self._progress(N_("fetching")))
        if not harvest.until or start <= harvest.until:
            return harvest
        if is_given:
            raise FetchError(Problem(Message("--since names a day that has not come"), file=str(self._path)))
        with loading(self._path) as load:
            start = self._start(load, set_name, harvest.until)
        return oai.harvest(self._client, set_name, start, self._progress(N_("fetching")))

    def libraries(self) -> Load | None:
        """The directory's records of the libraries that have copies. If it fails, the copies only lack their names."""
        today = date.today()
        with loading(self._path, self._progress, self._report) as load:
            due = selections.libraries_to_ask(load, today)
        answers, advance = {}, self._progress(N_("fetching libraries"))
        silences = 0
        for isil in due:
            try:
                answers[isil] = sru.search(self._client, sru.DIRECTORY, sru.term("isil", isil), "PicaPlus-xml", advance)
                silences = 0
            except FetchError as error:
                self.has_failed = True
                message = Message("the names of libraries could not be fetched: {0}", error.problem.message)
                self._report(Problem(message, "warning", error.problem.file))
                if not isinstance(error, Refusal):
                    silences += 1
                if silences == _SILENCES:
                    break
        if not answers:
            return None
        with loading(self._path, self._progress, self._report, is_fetched=True) as load:
            for isil, answer in answers.items():
                for page in answer.pages:
                    load.add_groups(partial(_libraries, page), ignore)
                selections.note_asked(load, isil, today)
        return load

    def _start(self, load: Load, set_name: str, now: datetime) -> datetime:
        if (mark := selections.harvested_until(load, set_name)) and datetime.fromisoformat(mark) <= now + _OVERLAP:
            return datetime.fromisoformat(mark) - _OVERLAP
        try:  # the stamps are in local time, and a dump takes a while to be made
            newest = selections.newest_change(load, set_name, f"{now + timedelta(1):%Y%m%d}")
            return datetime.strptime(newest[:8], "%Y%m%d").replace(tzinfo=UTC) - timedelta(1)
        except ValueError:
            message = Message("has no dates of change: load a dump first, or name the day with --since")
            raise FetchError(Problem(message, file=str(self._path))) from None

    def _note(self, problem: Problem) -> None:
        if problem.severity == "error":
            self._errors += 1
        if not isinstance(problem, Partial):  # each page is only one of several
            self._report(problem)


def _libraries(page: ResponsePage, report: Report) -> Iterator[Group]:
    return (group for group in _groups(page, "", report) if group.kind == "library")


def _groups(page: ResponsePage, set_name: str, report: Report) -> Iterator[Group]:
    found = Input(page.path, page.url, "xml", unpack=False).groups(report, whole=True)
    for group in of_kinds(KINDS, found, report):
        if (envelope := group.record.envelope) and not envelope.set.startswith(set_name):  # later pages do not name it
            group.record.envelope = replace(envelope, set=set_name)
        yield group
