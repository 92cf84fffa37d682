"""zdbdisplay upgrade"""

import argparse
from pathlib import Path

from ...catalogue.loading.upgrade import is_current, note_release, upgrade
from ...catalogue.schema import require_catalogue
from ...problems import Message
from .. import arguments
from ..session import DONE, Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("catalogue", type=Path, metavar="CATALOGUE")
    arguments.add_jobs(parser)
    arguments.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    require_catalogue(options.catalogue)
    if is_current(options.catalogue):
        note_release(options.catalogue)
        message = Message("the catalogue needs no upgrade")
    else:
        upgrade(options.catalogue, session.progress, session.report, is_asked_for=True)
        message = Message("the catalogue is upgraded")
    session.tell(message, is_result=True)
    return DONE
