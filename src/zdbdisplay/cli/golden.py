"""zdbdisplay golden"""

import argparse
import sys
from pathlib import Path

from ..golden.folder import GoldenFolder
from ..problems import Problem, ReadError
from .session import DONE, FAILED, Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="records, with their displays in DIR/expected")
    parser.add_argument("--update", action="store_true", help="accept the displays as they are now")


def run(options: argparse.Namespace, session: Session) -> int:
    folder = GoldenFolder(options.folder)
    cases = folder.cases()
    if all(case.orphaned for case in cases):
        print(Problem("holds no records to compare", file=str(options.folder)), file=sys.stderr)
        return FAILED
    differing = unreadable = 0
    for case in cases:
        try:
            differences = folder.update(case) if options.update else folder.compare(case)
        except ReadError as error:
            print(error, file=sys.stderr)
            unreadable += 1
            continue
        differing += bool(differences)
        for difference in differences:
            print(difference, end="\n\n" if "\n" in difference else "\n")
    if options.update:
        print(f"{differing} of {len(cases)} cases updated")
        return FAILED if unreadable else DONE
    print(
        f"{len(cases) - differing - unreadable} of {len(cases)} cases hold"
        + "; --update accepts the changes" * bool(differing)
    )
    return FAILED if differing or unreadable else DONE
