"""zdbdisplay golden"""

import argparse
from pathlib import Path

from ...golden.folder import GoldenFolder
from ...problems import Message, Plural, Problem, ReadError
from .. import arguments
from ..session import DONE, FAILED, Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="records, with their displays in DIR/expected")
    parser.add_argument("--update", action="store_true", help="accept the displays as they are now")
    arguments.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    folder = GoldenFolder(options.folder, session.say)
    cases = folder.cases()
    if all(case.orphaned for case in cases):
        session.say(Problem("holds no records to compare", file=str(options.folder)))
        return FAILED
    differing = unreadable = 0
    for case in cases:
        try:
            differences = folder.update(case) if options.update else folder.compare(case)
        except ReadError as error:
            session.say(error.problem)
            unreadable += 1
            continue
        if differences:
            differing += 1
        for difference in differences:
            print(session.wording.message(difference), end="\n\n" if "\n" in difference else "\n")
    if options.update:
        updated = Plural("{1} of {0} case updated", "{1} of {0} cases updated", len(cases), differing)
        session.tell(updated, is_result=True)
        return FAILED if unreadable else DONE
    held = Plural("{1} of {0} case holds", "{1} of {0} cases hold", len(cases), len(cases) - differing - unreadable)
    session.tell(Message("{0}; --update accepts the changes", held) if differing else held, is_result=True)
    return FAILED if differing or unreadable else DONE
