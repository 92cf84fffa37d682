"""Finds the command, runs it, and turns what goes wrong into a message and an exit status."""

import argparse
import gc
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from importlib import import_module
from importlib.metadata import version

from .. import jobs
from ..problems import Error, Problem, ReadError, reason
from .arguments import fill_in_settings
from .session import FAILED, UNUSABLE, Session, UsageError, as_usage_error

_COMMANDS = {
    "render": "show records as a catalogue does",
    "enrich": "add the footnotes to the records of a MARC feed",
    "check": "report where records break the ZDB's rules",
    "load": "take records and their updates into a catalogue",
    "fetch": "bring a catalogue up to date from the ZDB's services",
    "upgrade": "prepare a catalogue that another release made, ahead of time",
    "copy": "copy a catalogue safely, also onto one that a server is reading",
    "holdings": "say which libraries have a year or a volume",
    "search": "find titles in a catalogue",
    "index": "save a link index for --links and for backends",
    "export": "write a static catalogue",
    "init": "make a folder for your own settings, wording and golden files",
    "golden": "compare displays with their golden files",
    "serve": "serve a catalogue's site and displays over HTTP, with a preview for cataloguers",
}
_PIPE_CLOSED, _TERMINATED = 141, 143


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    description = "Catalogue displays for serial records of the Zeitschriftendatenbank (ZDB)."
    parser = argparse.ArgumentParser(prog="zdbdisplay", description=description)
    parser.add_argument("--version", action="store_true", help="show the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
        )
        if name in arguments[:1]:  # loading only this one keeps the start short
            module = import_module(f".commands.{name}", __package__)
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser


def _with_arrow_attached(arguments: list[str]) -> list[str]:
    """argparse would take the value of `--arrow --->` for another option."""
    rest = iter(arguments)
    return [
        f"--arrow={value}" if each == "--arrow" and (value := next(rest, None)) is not None else each for each in rest
    ]


@contextmanager
def _ending_on_sigterm() -> Iterator[None]:
    """As an exception, so that the working files are removed."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, lambda *arguments: sys.exit(_TERMINATED))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def run_command(argv: Sequence[str] | None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    parser = _parser(arguments)
    if argv is None:  # the process is ours, and its modules last to its end, so no garbage collection need look at them
        gc.freeze()
    options, others = parser.parse_known_args(_with_arrow_attached(arguments))
    if "words" in options and not any(each.startswith("--") and each[2:3].isalpha() for each in others):
        options.words += others  # a query may stand after the options, or start with a hyphen
    elif others:
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    if options.version:
        print("zdbdisplay", version("zdbdisplay"))
        return 0
    if "run" not in options:
        parser.error("a command is needed")
    session = Session(options, ExitStack())
    try:
        with _ending_on_sigterm(), jobs.allowing(getattr(options, "jobs", jobs.cores())), session.stack:
            if "settings" in options:
                with as_usage_error():
                    fill_in_settings(options)
            status: int = options.run(options, session)
            sys.stdout.flush()
            return status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails again
        return _PIPE_CLOSED
    except Error as error:
        session.say(error.problem)
        return FAILED if isinstance(error, ReadError) else UNUSABLE
    except (UsageError, OSError) as error:
        session.say(Problem(reason(error), file=str(getattr(error, "filename", None) or "zdbdisplay")))
        return UNUSABLE
