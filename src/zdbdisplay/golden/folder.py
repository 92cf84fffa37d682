"""Compares and updates the cases of a golden folder. docs/storage.md has the layout."""

import difflib
import re
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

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
from ..zdb.text import printable

EXPECTED = "expected"

_NO_RECORDS = re.compile(r"(?:\.(?:md|py|pyc|jinja|pot?)|footnotes/\w+\.html)$")  # notes, tests and a theme
_SUFFIXES = {"text": "txt", "html": "html", "json": "jsonl", "diagnostic": "pica3"}


@dataclass(frozen=True)
class Case:
    """An input file, or an expected file that has lost its input."""

    name: str
    orphaned: bool = False


class GoldenFolder:
    def __init__(self, path: Path, report: Report = log_problem) -> None:
        if not path.is_dir():
            raise StorageError(Problem("is not a folder", file=str(path)))
        self.path = path
        file = path / FILE_NAME
        self._settings = settings = read_settings(file) if file.exists() else in_folder({}, path)
        self._parts = settings["parts"] and parts_of(settings["parts"])
        try:
            self._options = Options(**display_arguments(settings))
            self._options.check(report, settings["languages"])
        except ValueError as error:
            raise StorageError(Problem(reason(error), file=str(file))) from None

    def cases(self) -> list[Case]:
        others = {self.path / FILE_NAME, self.path / EXPECTED, self._settings["templates"], *self._settings["links"]}
        inputs = [
            name
            for name in _files(self.path)
            if not _NO_RECORDS.search(name) and others.isdisjoint({self.path / name, *(self.path / name).parents})
        ]
        wanted = {expected for name in inputs for expected in self._expected(name)}
        found = [f"{EXPECTED}/{name}" for name in _files(self.path / EXPECTED)]
        return [Case(name) for name in inputs] + [Case(name, orphaned=True) for name in found if name not in wanted]

    def compare(self, case: Case) -> list[str]:
        """What is wrong with the case, in words and diffs. Raises ReadError if its input has an error."""
        if case.orphaned:
            return [Message("{0}: orphaned; no input or setting asks for it", case.name)]
        return [fault for name, actual in self._render(case) if (fault := self._difference(name, actual))]

    def update(self, case: Case) -> list[str]:
        """Accept the case as it renders now, and say what changed."""
        if case.orphaned:
            (self.path / case.name).unlink()
            return [Message("{0}: removed", case.name)]
        if not (self.path / FILE_NAME).exists():
            (self.path / FILE_NAME).write_text(f"format = {FORMAT_VERSION}\n", "utf-8")
        changes = []
        for name, actual in self._render(case):
            if difference := self._difference(name, actual):
                changes.append(difference if (self.path / name).exists() else Message("{0}: written", name))
                (self.path / name).parent.mkdir(parents=True, exist_ok=True)
                (self.path / name).write_bytes(actual.encode())
        return changes

    def _expected(self, name: str) -> dict[str, tuple[str, str]]:
        return {
            f"{EXPECTED}/{name}.{lang}.{_SUFFIXES[output]}": (lang, output)
            for lang in self._settings["languages"]
            for output in self._settings["outputs"]
        }

    def _render(self, case: Case) -> list[tuple[str, str]]:
        path, report, settings = self.path / case.name, strictly(ignore), self._settings
        with ExitStack() as stack:
            files = Files(
                [Input(path, str(path), None, settings["encoding"], id_field=settings["id_field"])].copy, stack
            )
            if not (serials := list(files.serials(report))):
                raise ReadError(Problem("holds no title", file=str(path)))
            resolver = Chain([files.resolver(), *link_files(settings["links"], report, stack)])
            # As a bare function it offers only titles, which is what the expected files of format 1 were made with.
            options = replace(
                self._options, resolver=resolver.__call__, home=HomeLinks(files.own_number, settings["home_link_url"])
            )
            return [
                (name, "".join(written(Composer(options, OUTPUTS[output], lang), serials, output, self._parts)))
                for name, (lang, output) in self._expected(case.name).items()
            ]

    def _difference(self, name: str, actual: str) -> str | None:
        if not (self.path / name).is_file():
            return Message("{0}: missing", name)
        expected = (self.path / name).read_text("utf-8-sig", "replace")  # reads any line end as LF
        lines = difflib.unified_diff(_lines(expected), _lines(actual), name, "now", lineterm="", n=2)
        return "\n".join(map(printable, lines)) or None


def _lines(text: str) -> list[str]:
    return text.rstrip("\n").split("\n")


def _files(folder: Path) -> Iterator[str]:
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        if path.is_file() and not is_litter(relative):
            yield relative.as_posix()
