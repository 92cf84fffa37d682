"""zdbdisplay fetch"""

import argparse
from datetime import UTC, datetime, time
from pathlib import Path
from urllib.parse import urlsplit

from ...catalogue.loading.load import loading
from ...catalogue.schema import is_catalogue
from ...given_files.paths import temporary_folder
from ...harvest import selections, sru
from ...harvest.client import Client
from ...harvest.fetch import Fetch
from ...problems import Message
from ...zdb.identifiers import ISIL
from ...zdb.text import printable
from .. import arguments
from ..session import DONE, FAILED, UNUSABLE, Session, UsageError
from .load import print_libraries, print_summary

DEFAULT_SERVICE = "https://services.dnb.de"


def _service(text: str) -> str:
    parts = urlsplit(text)
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.query or parts.fragment:
        raise argparse.ArgumentTypeError(f"must be an address such as {DEFAULT_SERVICE}")
    return text


def _library(text: str) -> str:
    if not ISIL.fullmatch(text):
        raise argparse.ArgumentTypeError("must be an ISIL, such as DE-38")
    return sru.term("dnb.isil", text)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "catalogue", type=Path, metavar="CATALOGUE", help="a SQLite file, which is made if there is none"
    )
    parser.add_argument("--library", action="append", default=[], type=_library, metavar="ISIL", help="its titles")
    parser.add_argument("--query", action="append", default=[], type=printable, metavar="CQL", help="the titles found")
    parser.add_argument("--forget", action="store_true", help="fetch nothing, and no longer remember that selection")
    parser.add_argument(
        "--changes", action="store_true", help="harvest all changes since the last harvest, or the dump"
    )
    parser.add_argument("--names", action="store_true", help="fetch only the names of the libraries that have copies")
    parser.add_argument(
        "--prune", action="store_true", help="delete what an answer lacks, even if it is empty or much smaller"
    )
    parser.add_argument("--since", type=arguments.day, metavar="DAY", help="with --changes: from this day on")
    parser.add_argument(
        "--service", type=_service, default=DEFAULT_SERVICE, metavar="URL", help=f"(default: {DEFAULT_SERVICE})"
    )
    arguments.add_jobs(parser)
    arguments.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    queries = list(dict.fromkeys(options.library + options.query))
    if (options.changes and (queries or options.forget)) or (options.since and not options.changes):
        raise UsageError("--changes harvests the whole ZDB and takes no selection, and --since needs it")
    if options.names and (queries or options.changes or options.forget or not is_catalogue(options.catalogue)):
        raise UsageError("--names takes a catalogue that is there, and no selection or --changes")
    if options.forget or not (queries or options.changes or options.names):
        with loading(options.catalogue, session.progress, session.report) as load:
            known = selections.remembered(load)
            if not known:
                raise UsageError("name a selection with --library or --query; none is remembered")
            if options.forget and not (queries and set(queries) <= set(known)):
                raise UsageError(
                    Message("name a selection with --library or --query; remembered are: {0}", ", ".join(known))
                )
            for query in queries:
                selections.forget(load, query)
        if options.forget:
            return DONE
    since = options.since and datetime.combine(options.since, time(), UTC)
    with Client(options.service, temporary_folder(session.stack)) as client:
        fetch = Fetch(options.catalogue, client, session.report, session.progress)
        if options.names:
            return _names(fetch, session)
        done = fetch.changes(since) if options.changes else fetch.selections(queries, prune=options.prune)
        if done and (named := fetch.libraries()):
            done.counts.update(named.counts)
    if done:
        print_summary(done, session)
    return UNUSABLE if not done else FAILED if session.errors else DONE


def _names(fetch: Fetch, session: Session) -> int:
    if done := fetch.libraries():
        print_libraries(done, session)
    return DONE if not fetch.has_failed else FAILED if done else UNUSABLE
