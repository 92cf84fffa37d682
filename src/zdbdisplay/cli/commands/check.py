"""zdbdisplay check"""

import argparse
import json
import sys
from collections import Counter
from dataclasses import asdict

from ...checks import check
from ...given_files.files import Files
from .. import arguments
from ..session import FAILED, Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--to", choices=("text", "json"), default="text", help="(default: text)")
    arguments.add_message_language(parser)
    arguments.add_input(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    has_errors, counts = False, Counter[str]()
    serials = Files(session.inputs, session.stack).serials(session.report, with_holdings=False)
    for finding in check(session.counted(serials), lang=options.lang):
        print(json.dumps(asdict(finding), ensure_ascii=False) if options.to == "json" else finding)
        has_errors |= finding.severity == "error"
        counts[finding.rule] += 1
    if counts:
        sys.stdout.flush()
        summary = ", ".join(f"{rule} {count}" for rule, count in counts.most_common())
        print(session.wording.gettext("Findings by rule"), summary, sep=": ", file=sys.stderr)
    return FAILED if has_errors else session.status()
