"""zdbdisplay enrich"""

import argparse
import sys
from contextlib import closing
from dataclasses import replace

from ...display.composer import Composer
from ...display.home_links import HomeLinks
from ...display.parts import parts_of
from ...display.resolvers import Chain
from ...feed import files
from ...feed.enriching import Enrichment, TitlesOfFeed
from ...feed.footnote_fields import FOOTNOTE_PARTS
from ...feed.marc_file import MarcFile
from ...given_files.number_index import NumberIndex
from ...problems import N_, Message, Problem, StorageError, reason
from .. import arguments
from ..session import DONE, FAILED, STANDARD_INPUT, Session, as_usage_error


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="your MARC export; - is standard input")
    parser.add_argument("--out", required=True, metavar="FILE", help="the feed; it may be the input, or -")
    parser.add_argument("--parts", default="footnotes", metavar="LIST", help="some of notes, history and links")
    arguments.add_reading(parser)
    arguments.add_settings(
        parser, "tag", *arguments.FOOTNOTES, "link_url", *arguments.HOME_LINKS, several_languages=True
    )


def run(options: argparse.Namespace, session: Session) -> int:
    with as_usage_error():
        parts = parts_of(options.parts, FOOTNOTE_PARTS)
    links = session.other_links()
    display = session.display()  # its mistakes show before the feed is read
    name = STANDARD_INPUT if options.file == "-" else options.file
    try:
        plain = files.plain_file(session.open(options.file), session.stack)
    except OSError as error:
        raise StorageError(Problem(Message("cannot be read: {0}", reason(error)), file=name)) from None
    file = MarcFile(plain.file, name, "utf-8" if plain.wide_encoding else options.encoding)
    records = file.survey(options.id_field or "001", session.report, session.progress(N_("reading records")))
    numbers = session.stack.enter_context(closing(NumberIndex(records)))
    home = HomeLinks(numbers.own_number, options.home_link_url) if options.home_link_url else None
    display = replace(display, resolver=Chain([TitlesOfFeed(file, numbers), *links]), home=home)
    composers = [Composer(display, "text", lang, session.report) for lang in options.languages]
    enrichment = Enrichment(file, composers, parts, options.tag, session.report)
    chunks = enrichment.chunks(session.progress(N_("adding footnotes"), len(file.serials)))
    files.write_whole(
        options.out, files.transcoded(chunks, "utf-8", plain.wide_encoding) if plain.wide_encoding else chunks
    )
    sys.stdout.flush()
    counts = Message(
        "records: {0}; serials: {1}; footnotes: {2}", file.records, len(file.serials), enrichment.footnotes
    )
    session.tell(Message("{0}; {1}", counts, home.summary()) if home else counts)
    return FAILED if session.errors else DONE
