"""Compares and updates the cases of a golden folder. docs/storage.md has the layout."""

import re
from collections.abc import Iterator, Sequence, Set
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from textwrap import shorten
from typing import NamedTuple

from ..description.model import Note, Serial, own_number
from ..display.composer import Composer
from ..display.home_links import HomeLinks
from ..display.options import Options
from ..display.parts import parts_of
from ..display.resolvers import Chain
from ..display.streams import OUTPUTS, written
from ..given_files.files import Files, link_files
from ..pipeline.archives import is_litter
from ..pipeline.reading import Input, strictly
from ..problems import Message, Problem, ReadError, Report, StorageError, ignore, log_problem, reason
from ..settings import FILE_NAME, FORMAT_VERSION, display_arguments, in_folder, read_settings
from .differences import Difference, changed_titles

EXPECTED = "expected"

_NO_RECORDS = re.compile(r"(?:\.(?:md|py|pyc|jinja|pot?)|footnotes/\w+\.html)$")  # notes, tests and a theme
_SUFFIXES = {"text": "txt", "html": "html", "json": "jsonl", "diagnostic": "pica3"}


@dataclass(frozen=True)
class Case:
    """An input file, or an expected file that has lost its input."""

    name: str
    orphaned: bool = False


class Comparison(NamedTuple):
    """Of one case with its expected files."""

    differences: Sequence[Difference] = ()
    titles: int = 0
    footnotes: Set[str] = frozenset()  # those that stand among the notes, as text


class GoldenFolder:
    def __init__(self, path: Path, report: Report = log_problem) -> None:
        if not path.is_dir():
            raise StorageError(Problem("is not a folder", file=str(path)))
        self.path = path
        file = path / FILE_NAME
        self.settings = settings = read_settings(file) if file.exists() else in_folder({}, path)
        self._parts = settings["parts"] and parts_of(settings["parts"])
        # Each case brings its own records, in which links are looked up.
        self._resolver, self._home = Chain([]), HomeLinks(lambda keys: None, settings["home_link_url"])
        try:
            self.options = Options(
                **display_arguments(settings), resolver=lambda keys: self._resolver(keys), home=self._home
            )
            self.options.check(report, settings["languages"])
        except ValueError as error:
            raise StorageError(Problem(reason(error), file=str(file))) from None

    def cases(self) -> list[Case]:
        others = {self.path / FILE_NAME, self.path / EXPECTED, self.settings["templates"], *self.settings["links"]}
        inputs = [
            name
            for name in _files(self.path)
            if not _NO_RECORDS.search(name) and others.isdisjoint({self.path / name, *(self.path / name).parents})
        ]
        wanted = {expected for name in inputs for expected in self._expected(name)}
        found = [f"{EXPECTED}/{name}" for name in _files(self.path / EXPECTED)]
        return [Case(name) for name in inputs] + [Case(name, orphaned=True) for name in found if name not in wanted]

    def compare(self, case: Case) -> Comparison:
        """Renders the case anew. Raises ReadError if its input has an error."""
        if case.orphaned:
            return Comparison()
        path, report, settings = self.path / case.name, strictly(ignore), self.settings
        with ExitStack() as stack:
            given = Input(path, str(path), None, settings["encoding"], id_field=settings["id_field"])
            files = Files([given].copy, stack)
            if not (serials := list(files.serials(report))):
                raise ReadError(Problem("holds no title", file=str(path)))
            self._resolver = Chain([files.resolver(), *link_files(settings["links"], report, stack)])
            self._home.own_number = files.own_number
            found = [self._difference(serials, name, *form) for name, form in self._expected(case.name).items()]
        notes = (
            [each for serial in serials for each in serial.footnotes if isinstance(each, Note)] if any(found) else []
        )
        presenters = [self.options.presenter("text", lang) for lang in settings["languages"]]
        texts = {presenter.value(note, {}).text for note in notes for presenter in presenters}
        return Comparison(list(filter(None, found)), len(serials), texts)

    def accept(self, case: Case, comparison: Comparison) -> None:
        """Makes the case's expected files what was rendered, and removes an orphaned one."""
        if case.orphaned:
            (self.path / case.name).unlink()
        if not (self.path / FILE_NAME).exists():
            (self.path / FILE_NAME).write_text(f"format = {FORMAT_VERSION}\n", "utf-8")
        for difference in comparison.differences:
            (self.path / difference.file).parent.mkdir(parents=True, exist_ok=True)
            (self.path / difference.file).write_bytes(difference.now.encode())

    def _expected(self, name: str) -> dict[str, tuple[str, str]]:
        return {
            f"{EXPECTED}/{name}.{lang}.{_SUFFIXES[output]}": (lang, output)
            for lang in self.settings["languages"]
            for output in self.settings["outputs"]
        }

    def _difference(self, serials: list[Serial], file: str, lang: str, output: str) -> Difference | None:
        composer, path = Composer(self.options, OUTPUTS[output], lang), self.path / file
        shown = [(_name(each), "".join(written(composer, [each], output, self._parts))) for each in serials]
        now = ("" if output == "json" else "\n").join([display for _, display in shown if display])
        if not path.is_file():
            return Difference(file, lang, output, now, None)
        expected = path.read_text("utf-8-sig", "replace")  # reads any line end as LF
        if expected.rstrip("\n") == now.rstrip("\n"):
            return None
        return Difference(file, lang, output, now, changed_titles(expected, shown, output))


def faults(case: Case, comparison: Comparison, *, is_accepted: bool = False, with_diffs: bool = True) -> list[str]:
    """What is or was wrong with the case, in words and diffs."""
    if case.orphaned:
        orphaned = Message("{0}: orphaned; no input or setting asks for it", case.name)
        return [Message("{0}: removed", case.name) if is_accepted else orphaned]
    found: list[str] = []
    for each in comparison.differences:
        if each.titles is None:
            found.append(Message("{0}: written", each.file) if is_accepted else Message("{0}: missing", each.file))
        elif with_diffs:
            found.append(each.diff())
    return found


def _name(serial: Serial) -> str:
    number = serial.zdb_id or own_number(serial.target) or f"#{serial.origin.position.number}"
    return f"{shorten(serial.title, 50, placeholder=' …')} ({number})".lstrip()


def _files(folder: Path) -> Iterator[str]:
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        if path.is_file() and not is_litter(relative):
            yield relative.as_posix()
