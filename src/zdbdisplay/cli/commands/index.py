"""zdbdisplay index"""

import argparse
from pathlib import Path

from ...catalogue.catalogue import Catalogue
from ...linkindex.reading import LinkIndex
from ...linkindex.writing import is_index, write_index
from ...problems import Message, Plural, Problem
from .. import arguments
from ..session import Session, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", required=True, type=Path, metavar="FILE", help="the index; an older one is replaced")
    parser.add_argument("--prune", action="store_true", help="replace it even if the input is cut or partial")
    arguments.add_message_language(parser)
    arguments.add_input(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    if not options.out.name or not options.out.parent.is_dir():
        raise UsageError(Message("--out {0} is no file in a folder that exists", options.out))
    catalogue = session.catalogue()
    if not len(catalogue):
        raise UsageError(Message("there is no title to index; {0} is left as it is", options.out))
    if session.may_lack_titles and not options.prune and _would_lose_titles(options.out, catalogue):
        message = Message("is left as it is, as the input may lack some of its titles; --prune replaces it")
        session.say(Problem(message, "warning", str(options.out)))
        return session.status()
    count = write_index(catalogue, options.out)
    session.tell(Plural("{0} title indexed in {1}", "{0} titles indexed in {1}", count, options.out))
    return session.status()


def _would_lose_titles(path: Path, catalogue: Catalogue) -> bool:
    if not is_index(path):
        return False
    with LinkIndex(path) as earlier:
        return not all(map(catalogue.knows, earlier.all_keys()))
