"""zdbdisplay index"""

import argparse
import sys
from pathlib import Path

from ..catalogue.index_writer import write_index
from . import options as shared
from .session import Session, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", required=True, type=Path, metavar="FILE", help="the index; an older one is replaced")
    shared.add_message_language(parser)
    shared.add_input(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    if not options.out.name or not options.out.parent.is_dir():
        raise UsageError(f"--out {options.out} is no file in a folder that exists")
    count = write_index(session.serials(), options.out)
    if not count:
        raise UsageError(f"there is no title to index; {options.out} is left as it is")
    print(f"{count} title{'s' * (count != 1)} indexed in {options.out}", file=sys.stderr)
    return session.status()
