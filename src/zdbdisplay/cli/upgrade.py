"""zdbdisplay upgrade"""

import argparse
from pathlib import Path

from ..catalogue.loading.upgrade import is_current, upgrade
from ..catalogue.schema import require_catalogue
from ..problems import Message
from . import options as shared
from .session import DONE, Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("catalogue", type=Path, metavar="CATALOGUE")
    shared.add_jobs(parser)
    shared.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    require_catalogue(options.catalogue)
    was_current = is_current(options.catalogue)
    upgrade(options.catalogue, session.progress, session.report, is_asked_for=True)
    session.end_progress()
    message = Message("the catalogue needs no upgrade") if was_current else Message("the catalogue is upgraded")
    print(session.wording.message(message))
    return DONE
