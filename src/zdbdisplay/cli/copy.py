"""zdbdisplay copy"""

import argparse
from pathlib import Path

from ..catalogue.catalogue import Catalogue
from ..catalogue.loading.transaction import copy_catalogue
from . import options as shared
from .session import DONE, Session, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="CATALOGUE")
    parser.add_argument("target", type=Path, metavar="COPY", help="a catalogue that is there is replaced")
    shared.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    if options.source.resolve() == options.target.resolve():
        raise UsageError("a catalogue cannot be its own copy")
    # Opening it upgrades it, so that a server gets a copy that it can read.
    with Catalogue(options.source, progress=session.progress, report=session.report) as catalogue:
        copy_catalogue(catalogue.path, options.target)
    return DONE
