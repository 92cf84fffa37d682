"""zdbdisplay search"""

import argparse
import json

from ...catalogue.search.filters import filters_of
from ...catalogue.search.query_readings import ReadAs
from ...catalogue.search.results import Found
from ...display import facets
from ...display.language.labels import STATUS_NAMES
from ...display.presenter import Presenter
from ...facts.original_title import original_title
from ...facts.searchable import FACETS, FORMS
from ...problems import Message, Problem
from ...zdb.text import printable
from .. import arguments
from ..session import Session, as_usage_error

_METAVARS = {"library": "ISIL", "subject": "GROUP", "language": "CODE", "country": "CODE"}
_CHOICES = {"form": FORMS, "status": STATUS_NAMES}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs=1, metavar="CATALOGUE")
    parser.add_argument("words", nargs="*", metavar="QUERY", help='words, a "phrase", a number, or tit: bza: bzn: scr:')
    parser.add_argument("--year", metavar="N", help="a year, or a period such as 1970-1979")
    for name in (each for each in FACETS if each != "year"):
        parser.add_argument(
            f"--{name}", action="append", default=[], metavar=_METAVARS.get(name), choices=_CHOICES.get(name)
        )
    parser.add_argument("--limit", type=arguments.positive, default=20, metavar="N", help="(default: 20)")
    parser.add_argument("--literal", action="store_true", help="do not read the query more freely if it finds nothing")
    parser.add_argument("--counts", action="store_true", help="instead of the hits, their counts for each filter")
    parser.add_argument("--to", choices=("text", "json"), default="text", help="(default: text)")
    arguments.add_settings(parser, *arguments.WORDING)
    parser.set_defaults(format=None, encoding=None)


def run(options: argparse.Namespace, session: Session) -> int:
    filters = {name: getattr(options, name) for name in FACETS}
    with as_usage_error():
        filters_of(**filters)
    catalogue, presenter = session.catalogue(), session.display().presenter("text")
    with catalogue.snapshot():
        found = catalogue.search(
            " ".join(options.words), limit=min(options.limit, len(catalogue)), literal=options.literal, **filters
        )
        if found.read_as and not found.read_as.is_absent and options.to == "text":
            session.tell(Message("read as: {0}", _reading(found.read_as, presenter)))
        if options.counts:
            _print_counts(found, as_json=options.to == "json")
        elif options.to == "json":
            read_as = found.read_as and found.read_as._asdict()
            for serial in found:
                print(json.dumps(facets.hit_data(serial) | {"read_as": read_as}, ensure_ascii=False))
        else:
            _print_hits(found, presenter)
        if warning := _warning(
            found, presenter, lists_hits=options.to == "text" and not (options.counts or session.errors)
        ):
            session.say(Problem(warning, "warning"))
    return session.status()


def _print_counts(found: Found, *, as_json: bool) -> None:
    lines = (
        f"{count:>8}  --{name} {value}" for name, counts in found.counts.items() for value, count in counts.items()
    )
    print(json.dumps(found.counts, ensure_ascii=False) if as_json else "\n".join(lines))


def _print_hits(found: Found, presenter: Presenter) -> None:
    for serial in found:
        facts = facets.hit_facts(serial, presenter)
        print(presenter.render("hit.txt", serial=serial, original=original_title(serial), facts=facts))


def _reading(read_as: ReadAs, presenter: Presenter) -> str:
    return printable(facets.reading_text(read_as.title, read_as.volume, read_as.year, presenter))


def _warning(found: Found, presenter: Presenter, *, lists_hits: bool) -> Message | None:
    if found.read_as and found.read_as.is_absent:
        return Message("the journal was not found: {0}", _reading(found.read_as, presenter))
    if found.suggestion and not found.read_as:
        return Message("nothing was found; did you mean: {0}", found.suggestion)
    if lists_hits and not found:
        return Message("nothing was found")
    if lists_hits and found.total > len(found):
        return Message("titles found: {0}; shown: {1}", found.total, len(found))
    return None
