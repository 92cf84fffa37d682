"""What all commands need: their input files, messages on standard error, and the exit status."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..catalogue import among_files
from ..description.model import Serial
from ..display.resolvers import Resolver
from ..inputs.reading import Input, Watch
from ..inputs.spool import Spool, SpoolReader
from ..problems import Problem, ReadError, TemplateError, ignore
from ..readers.streams import Readable, chunks_of

if TYPE_CHECKING:
    from ..display.renderer import Renderer
    from ..display.wording import Wording

DONE, FAILED, UNUSABLE = 0, 1, 2
STANDARD_INPUT = "<stdin>"


class UsageError(Exception):
    """The call is wrong in a way that argparse cannot see."""


class Session:
    def __init__(self, options: argparse.Namespace, stack: ExitStack) -> None:
        self.options, self.stack = options, stack
        self.titles = self.errors = 0
        self._spools: dict[str, Spool] = {}

    def report(self, problem: Problem) -> None:
        if problem.severity == "error":
            if self.options.strict:
                raise ReadError(problem)
            self.errors += 1
        self.say(problem)

    def say(self, problem: Problem) -> None:
        print(self.wording.problem(problem), file=sys.stderr)

    @cached_property
    def wording(self) -> "Wording":
        """For messages: the first language of `--lang`, or English if that cannot be had."""
        from ..display.wording import Wording

        lang = getattr(self.options, "lang", "en").replace("both", "de").partition(",")[0].strip()
        try:
            return Wording(lang, getattr(self.options, "templates", None), {})
        except (ValueError, TemplateError):
            return Wording("en", None, {})

    def status(self) -> int:
        return DONE if not self.errors else FAILED if self.titles else UNUSABLE

    def serials(self, *, again_later: bool = False, watch: Watch | None = None) -> Iterator[Serial]:
        """The titles of all files. With `again_later`, pipes are kept for `links_among_files`."""
        for name in self.options.files:
            for serial in self._input(name, again_later).serials(self.report, watch):
                self.titles += 1
                yield serial

    def links_among_files(self) -> among_files.Lookup:
        def read_again() -> Iterator[Serial]:
            for name in self.options.files:
                yield from self._input(name, keep=True).serials(ignore)

        return among_files.when_needed(read_again, self.stack)

    def other_links(self) -> list[among_files.Lookup]:
        """The resolvers for `--links`."""
        for path in self.options.links:
            if not path.exists():
                raise UsageError(f"--links {path}: there is no such file")
        return among_files.from_files(self.options.links, self.report, self.stack) if self.options.links else []

    def saved_inputs(self) -> list[Input]:
        """The files as paths that other processes can open too. Pipes are copied."""
        inputs = []
        for name in self.options.files:
            each = self._input(name, keep=False)
            if self._is_pipe(name):
                path = among_files.temporary_folder(self.stack) / "input"
                with path.open("wb") as file:
                    file.writelines(chunks_of(self._open(name)))
                each = each._replace(source=path)
            inputs.append(each)
        return inputs

    def display_options(self) -> dict[str, Any]:
        """Arguments for `Renderer`."""
        options = self.options
        arrow = {} if options.arrow is None else {"arrow": options.arrow}
        return {"templates": options.templates, "labels": dict(options.label), "libraries": options.library, **arrow}

    def renderer(self, lang: str, resolver: Resolver | None = None, **more: Any) -> "Renderer":
        from ..display.renderer import Renderer

        try:
            return Renderer(lang, resolver, on_problem=self.report, **self.display_options(), **more)
        except ValueError as error:
            raise UsageError(error) from None

    def _input(self, name: str, keep: bool) -> Input:
        source: str | Readable = sys.stdin.buffer if name == "-" else name
        if keep and self._is_pipe(name):
            if name not in self._spools:
                copy = among_files.temporary_folder(self.stack) / "input"
                self._spools[name] = Spool(self._open(name), self.stack.enter_context(copy.open("w+b")))
            source = SpoolReader(self._spools[name])
        return Input(source, STANDARD_INPUT if name == "-" else name, self.options.format, self.options.encoding)

    def _open(self, name: str) -> Readable:
        return sys.stdin.buffer if name == "-" else self.stack.enter_context(Path(name).open("rb"))

    @staticmethod
    def _is_pipe(name: str) -> bool:
        return name == "-" or (os.path.exists(name) and not os.path.isfile(name) and not os.path.isdir(name))
