"""zdbdisplay render"""

import argparse
import sys

from ..catalogue.among_files import Chain
from ..display.outputs import OUTPUTS, written
from . import options as shared
from .session import Session


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--to", choices=OUTPUTS, default="text", help="(default: text)")
    shared.add_input(parser)
    shared.add_display(parser)


def run(options: argparse.Namespace, session: Session) -> int:
    resolver = Chain([session.links_among_files(), *session.other_links()])
    renderer = session.renderer(options.lang, resolver, link_url=options.link_url)
    sys.stdout.writelines(written(renderer, session.serials(again_later=True), options.to))
    return session.status()
