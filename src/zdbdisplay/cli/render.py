"""zdbdisplay render"""

import argparse
import sys

from ..catalogue.among_files import Chain
from ..diagnostics.explain import Explanation
from ..display.outputs import OUTPUTS, written
from . import options as shared
from .session import Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--to", choices=OUTPUTS, default="text", help="(default: text)")
    parser.add_argument(
        "--explain", action="store_true", help="say at the end which fields were not shown, and how often"
    )
    shared.add_input(parser)
    shared.add_display(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    resolver = Chain([session.links_among_files(), *session.other_links()])
    renderer = session.renderer(options.lang, resolver, link_url=options.link_url)
    explanation = Explanation()
    serials = session.serials(again_later=True, watch=explanation.add if options.explain else None)
    sys.stdout.writelines(written(renderer, serials, options.to))
    if options.explain:
        sys.stdout.flush()
        print(*explanation.lines(session.wording), sep="\n", file=sys.stderr)
    return session.status()
