"""zdbdisplay init"""

import argparse
from pathlib import Path

from ...display.language.po_files import LANGUAGE_TAG
from ...house import starting
from ...problems import Message
from ...settings import FILE_NAME
from .. import arguments
from ..session import DONE, Session, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new folder, or yours to renew its translations")
    parser.add_argument(
        "--translate", action="append", default=[], metavar="LANG", help="start a file for this language, such as fr"
    )
    arguments.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    for lang in options.translate:
        if not LANGUAGE_TAG.fullmatch(lang):
            raise UsageError(Message("{0!r} is no language code, such as fr or fr-CA", lang))
    settings = options.folder / FILE_NAME
    if settings.exists():
        session.tell(Message("{0} is kept as it is", settings), is_result=True)
    else:
        starting.start(options.folder)
        session.tell(Message("{0} has your settings; give it to a command with --settings", settings), is_result=True)
    for path, count in starting.renew_translations(options.folder, options.translate).items():
        session.tell(Message("{0}: new entries to translate: {1}", path, count), is_result=True)
    return DONE
