"""zdbdisplay load"""

import argparse
from pathlib import Path

from ...catalogue.catalogue import Catalogue
from ...catalogue.loading.load import Load, loading
from ...problems import Message
from .. import arguments
from ..session import DONE, FAILED, Session, UsageError

_CHANGES = ("added", "changed", "deleted")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "catalogue", type=Path, metavar="CATALOGUE", help="a SQLite file, which is made if there is none"
    )
    arguments.add_jobs(parser)
    arguments.add_message_language(parser)
    arguments.add_input(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    with loading(options.catalogue, session.progress, session.report) as load:
        for each in session.inputs():
            load.add(each, session.report)
        if session.errors and not load.records:
            raise UsageError(Message("there is no record to load; {0} is left as it is", options.catalogue))
    print_summary(load, session)
    with Catalogue(options.catalogue) as catalogue:
        session.note_unnamed(catalogue, str(options.catalogue))
    return FAILED if session.errors else DONE


def print_summary(load: Load, session: Session) -> None:
    counts = [load.counts[what, how] for what in ("titles", "copies") for how in _CHANGES]
    message = Message(
        "titles: {0} added, {1} changed, {2} deleted; "
        "copies: {3} added, {4} changed, {5} deleted, {6} waiting for their title",
        *counts,
        load.waiting,
    )
    session.tell(message, is_result=True)
    if any(load.counts["libraries", how] for how in _CHANGES):
        print_libraries(load, session)


def print_libraries(load: Load, session: Session) -> None:
    counts = [load.counts["libraries", how] for how in _CHANGES]
    session.tell(Message("libraries: {0} added, {1} changed, {2} deleted", *counts), is_result=True)
