"""zdbdisplay golden"""

import argparse
from pathlib import Path

from ...golden.folder import GoldenFolder, faults
from ...golden.summary import ChangeSummary
from ...problems import Message, Plural, Problem, ReadError
from .. import arguments
from ..session import DONE, FAILED, Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="records, with their displays in DIR/expected")
    parser.add_argument("--update", action="store_true", help="accept the displays as they are now")
    parser.add_argument("--summary", action="store_true", help="group the changes by row and kind, in place of diffs")
    arguments.add_message_language(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    folder = GoldenFolder(options.folder, session.say)
    cases = folder.cases()
    if all(case.orphaned for case in cases):
        session.say(Problem("holds no records to compare", file=str(options.folder)))
        return FAILED
    differing = unreadable = titles = 0
    summary = ChangeSummary(folder.options.wording)
    for case in cases:
        try:
            comparison = folder.compare(case)
        except ReadError as error:
            session.say(error.problem)
            unreadable += 1
            continue
        if options.update:
            folder.accept(case, comparison)
        titles += comparison.titles
        if case.orphaned or comparison.differences:
            differing += 1
        for fault in faults(case, comparison, is_accepted=options.update, with_diffs=not options.summary):
            print(session.wording.message(fault), end="\n\n" if "\n" in fault else "\n")
        for difference in comparison.differences if options.summary else ():
            summary.add(difference, comparison.footnotes)
    for line in summary.lines(titles, len(folder.settings["languages"])) if options.summary else ():
        session.tell(line, is_result=True)
    if options.update:
        updated = Plural("{1} of {0} case updated", "{1} of {0} cases updated", len(cases), differing)
        session.tell(updated, is_result=True)
        return FAILED if unreadable else DONE
    held = Plural("{1} of {0} case holds", "{1} of {0} cases hold", len(cases), len(cases) - differing - unreadable)
    session.tell(Message("{0}; --update accepts the changes", held) if differing else held, is_result=True)
    return FAILED if differing or unreadable else DONE
