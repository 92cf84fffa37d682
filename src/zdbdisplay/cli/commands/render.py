"""zdbdisplay render"""

import argparse
import sys

from ...diagnostics.explain import Explanation
from ...display.composer import Composer
from ...display.parts import parts_of
from ...display.resolvers import Chain, Lookup
from ...display.streams import OUTPUTS, written
from ...given_files.paths import catalogue_path
from .. import arguments
from ..session import Session, UsageError, as_usage_error


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--to", choices=OUTPUTS, default="text", help="(default: text)")
    parser.add_argument(
        "--explain", action="store_true", help="say at the end which fields were not shown, and how often"
    )
    parser.add_argument(
        "--parts", metavar="LIST", help="only these, such as footnotes,timeline,holdings or a row's key"
    )
    arguments.add_titles(parser)
    arguments.add_input(parser)
    arguments.add_display(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    if options.explain and (options.title or any(map(catalogue_path, session.inputs()))):
        raise UsageError("--explain takes whole files of records, and no catalogue or --title")
    if options.parts is not None and options.to == "diagnostic":
        raise UsageError("the diagnostic format has no --parts")
    with as_usage_error():
        parts = None if options.parts is None else parts_of(options.parts)
    explanation = Explanation()
    if options.title:
        catalogue = session.catalogue()
        own: Lookup = catalogue
        session.titles, serials = 0, session.asked_for(catalogue)
    else:
        own, serials = (
            session.files.resolver(with_families="timeline" in (parts or ())),
            session.files.serials(session.report, explanation.add if options.explain else None),
        )
    display = session.display(options.lang, resolver=Chain([own, *session.other_links()]))
    composer = Composer(display, OUTPUTS[options.to], report=session.report)
    sys.stdout.writelines(written(composer, session.counted(serials), options.to, parts))
    if options.explain:
        sys.stdout.flush()
        print(*explanation.lines(session.wording), sep="\n", file=sys.stderr)
    return session.status()
