"""zdbdisplay copy"""

import argparse
from pathlib import Path

from ...catalogue.loading.transaction import copy_catalogue
from ...catalogue.loading.upgrade import is_current
from ...catalogue.schema import require_catalogue
from ...problems import Message
from .. import arguments
from ..session import DONE, Session, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="CATALOGUE")
    parser.add_argument("target", type=Path, metavar="COPY", help="a catalogue that is there is replaced")
    arguments.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    if options.source.resolve() == options.target.resolve():
        raise UsageError("a catalogue cannot be its own copy")
    require_catalogue(options.source)
    if options.target.exists() and not is_current(options.source):  # a server that reads the target would fail
        raise UsageError(
            Message("{0} was made by another release; run `zdbdisplay upgrade` on it first", options.source)
        )
    copy_catalogue(options.source, options.target)
    return DONE
