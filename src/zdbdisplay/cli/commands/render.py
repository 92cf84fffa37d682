"""zdbdisplay render"""

import argparse
import sys
from functools import partial

from ...diagnostics.explain import Explanation
from ...display.composer import Composer
from ...display.home_links import HomeLinks, OwnNumber, own_number_in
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
    arguments.add_settings(parser, *arguments.FOOTNOTES, "link_url", *arguments.HOME_LINKS, *arguments.LIBRARIES)


def run(options: argparse.Namespace, session: Session) -> int:
    if options.explain and (options.title or any(map(catalogue_path, session.inputs()))):
        raise UsageError("--explain takes whole files of records, and no catalogue or --title")
    if session.id_field and (options.title or any(map(catalogue_path, session.inputs()))):
        raise UsageError("--id-field takes whole files of records, and no catalogue or --title")
    if options.parts is not None and options.to == "diagnostic":
        raise UsageError("the diagnostic format has no --parts")
    with as_usage_error():
        parts = None if options.parts is None else parts_of(options.parts)
    explanation = Explanation()
    if options.title:
        catalogue = session.catalogue()
        own: Lookup = catalogue
        own_number: OwnNumber = partial(own_number_in, catalogue)
        session.titles, serials = 0, session.asked_for(catalogue)
    else:
        own_number = session.files.own_number
        own, serials = (
            session.files.resolver(with_families="timeline" in (parts or ())),
            session.files.serials(session.report, explanation.add if options.explain else None),
        )
    # To find a linked record, all input must be there. A title from a pipe waits for that only if an option asks.
    is_wanted = options.home_link_url or options.id_field or (options.to == "json" and not session.has_pipes())
    home = HomeLinks(own_number, options.home_link_url) if is_wanted else None
    display = session.display(Chain([own, *session.other_links()]), home)
    if home and home.pattern:
        serials = map(home.count, serials)
    composer = Composer(display, OUTPUTS[options.to], report=session.report)
    sys.stdout.writelines(written(composer, session.counted(serials), options.to, parts))
    sys.stdout.flush()
    if not options.title:
        session.check_home_libraries(session.libraries.copy)
    if home and home.pattern:
        session.tell(home.summary())
    if options.explain:
        print(*explanation.lines(session.wording), sep="\n", file=sys.stderr)
    return session.status()
