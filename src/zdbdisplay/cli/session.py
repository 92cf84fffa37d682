"""What all commands need: their input files, messages on standard error, and the exit status."""

import argparse
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from tqdm import tqdm

from ..description.holdings.libraries import Library, unmatched
from ..description.model import Serial
from ..display.home_links import HomeLinks
from ..display.language.translations import Wording
from ..display.options import Options
from ..display.resolvers import Lookup, Resolver
from ..given_files.files import Files, link_files
from ..given_files.paths import temporary_folder
from ..pipeline.reading import Input
from ..pipeline.spool import Spool, SpoolReader
from ..problems import Message, Problem, ReadError, TemplateError, is_loss, reason
from ..readers.streams import Readable, chunks_of
from ..settings import display_arguments

if TYPE_CHECKING:
    from ..catalogue.catalogue import Catalogue

DONE, FAILED, UNUSABLE = 0, 1, 2
STANDARD_INPUT = "<stdin>"
_LOG_PACE = 30  # seconds


class UsageError(Exception):
    """The call is wrong in a way that argparse cannot see."""


@contextmanager
def as_usage_error() -> Iterator[None]:
    """For the check of a value that the call has given."""
    try:
        yield
    except ValueError as error:
        raise UsageError(reason(error)) from None


class Session:
    def __init__(self, options: argparse.Namespace, stack: ExitStack) -> None:
        self.options, self.stack = options, stack
        self.titles = self.errors = 0
        self.libraries: set[Library] = set()  # of the titles that were counted
        self.may_lack_titles = False
        self._spools: dict[str, Spool] = {}
        self._bar: tqdm[Any] | None = None
        self._step = ""
        stack.callback(self.end_progress)

    def report(self, problem: Problem) -> None:
        self.may_lack_titles |= is_loss(problem)
        if problem.severity == "error":
            if getattr(self.options, "strict", False):
                raise ReadError(problem)
            self.errors += 1
        self.say(problem)

    def say(self, problem: Problem) -> None:
        if self._bar is not None and sys.stderr.isatty():
            self._bar.clear()
        print(self.wording.problem(problem), file=sys.stderr)

    def tell(self, message: str, *, is_result: bool = False) -> None:
        """What is no problem, such as a summary."""
        self.end_progress()
        print(self.wording.message(message), file=sys.stdout if is_result else sys.stderr, flush=True)

    @cached_property
    def wording(self) -> Wording:
        """For messages: the first language of `--lang`, or English if that cannot be had."""
        given = vars(self.options)
        lang = given["languages"][0] if given.get("languages") else given.get("lang", "de")
        try:
            return Wording(lang, Path(given["templates"]) if given.get("templates") else None)
        except (ValueError, TemplateError):
            return Wording("en")

    def status(self) -> int:
        return DONE if not self.errors else FAILED if self.titles else UNUSABLE

    @cached_property
    def files(self) -> Files:
        """They may be read more than once, so pipes are kept as they come."""
        return Files(lambda: [self._input(name, keep=True) for name in self.options.files], self.stack)

    def inputs(self) -> list[Input]:
        """For a single pass."""
        return [self._input(name, keep=False) for name in self.options.files]

    @property
    def id_field(self) -> str | None:
        """Unless it is the usual one."""
        name: str | None = getattr(self.options, "id_field", None)
        return None if name == "001" else name

    def has_pipes(self) -> bool:
        return any(map(self._is_pipe, self.options.files))

    def catalogue(self) -> "Catalogue":
        """The files as one catalogue."""
        catalogue = Files(self.inputs, self.stack, self.progress).as_catalogue(self.report)
        self.titles = len(catalogue)
        self.end_progress()
        self.check_home_libraries(catalogue.holding_libraries)
        return catalogue

    def check_home_libraries(self, libraries: Callable[[], Iterable[Library]]) -> None:
        if codes := vars(self.options).get("home_libraries"):
            for message in unmatched(codes, libraries()):
                self.say(Problem(message, "warning"))

    def note_unnamed(self, catalogue: "Catalogue", name: str) -> None:
        if unnamed := catalogue.unnamed_libraries():
            message = Message(
                "libraries without a name: {0}; `zdbdisplay fetch {1} --names` gets the names", len(unnamed), name
            )
            self.say(Problem(message, "warning"))

    def counted(self, serials: Iterable[Serial]) -> Iterator[Serial]:
        for serial in serials:
            self.titles += 1
            self.libraries.update(Library(isil=each.isil, sigel=each.sigel) for each in serial.holdings)
            yield serial

    def asked_for(self, catalogue: "Catalogue") -> Iterator[Serial]:
        """The titles of `--title`, or all."""
        if not self.options.title:
            yield from catalogue
        for identifier in dict.fromkeys(self.options.title):
            found = catalogue.get_all(identifier)
            if not found:
                self.report(Problem(Message("no title has the number {0}", identifier)))
            yield from found

    def progress(self, step: str, total: int | None = None) -> Callable[[], object]:
        """A count on standard error: on a terminal at once, and in a log now and then."""
        if self._bar is None or self._step != step:
            self.end_progress()
            pace = (
                {} if sys.stderr.isatty() else {"delay": _LOG_PACE, "mininterval": _LOG_PACE, "maxinterval": _LOG_PACE}
            )
            self._bar = tqdm(desc=self.wording[step], total=total, unit="", leave=False, **pace)  # type: ignore[call-overload]
            self._step = step
        return self._bar.update

    def end_progress(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    def other_links(self) -> list[Lookup]:
        """The resolvers for `--links`."""
        paths = list(map(Path, self.options.links))
        for path in paths:
            if not path.exists():
                raise UsageError(Message("--links {0}: there is no such file", path))
        return link_files(paths, self.report, self.stack)

    def saved_inputs(self) -> list[Input]:
        """The files as paths that other processes can open too. Pipes are copied."""
        inputs = []
        for name in self.options.files:
            each = self._input(name, keep=False)
            if self._is_pipe(name):
                path = temporary_folder(self.stack) / "input"
                with path.open("wb") as file:
                    file.writelines(chunks_of(self.open(name)))
                each = each._replace(source=path)
            inputs.append(each)
        return inputs

    def display(self, resolver: Resolver | None = None, home: HomeLinks | None = None) -> Options:
        """The display options of the command, checked for its languages."""
        with as_usage_error():
            display = Options(**display_arguments(vars(self.options)), resolver=resolver, home=home)
            display.check(self.report, self.options.languages)
        return display

    def _input(self, name: str, keep: bool) -> Input:
        source: str | Readable = sys.stdin.buffer if name == "-" else name
        if keep and self._is_pipe(name):
            if name not in self._spools:
                copy = temporary_folder(self.stack) / "input"
                self._spools[name] = Spool(self.open(name), self.stack.enter_context(copy.open("w+b")))
            source = SpoolReader(self._spools[name])
        given, name = self.options, STANDARD_INPUT if name == "-" else name
        return Input(source, name, given.format, given.encoding, id_field=self.id_field)

    def open(self, name: str) -> IO[bytes]:
        return sys.stdin.buffer if name == "-" else self.stack.enter_context(Path(name).open("rb"))

    @staticmethod
    def _is_pipe(name: str) -> bool:
        return name == "-" or (os.path.exists(name) and not os.path.isfile(name) and not os.path.isdir(name))
