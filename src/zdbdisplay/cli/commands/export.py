"""zdbdisplay export"""

import argparse
from pathlib import Path

from ...catalogue.catalogue import Catalogue
from ...display.urls import folder_url
from ...given_files.files import Files
from ...given_files.paths import catalogue_path
from ...problems import Message, Plural, Problem, Report
from ...site import search
from ...site.export import Export, Summary
from ...site.settings import Settings, fingerprint, site_arguments, with_inputs
from .. import arguments
from ..session import Session, UsageError, as_usage_error


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", required=True, type=Path, metavar="DIR", help="the site's folder")
    parser.add_argument(
        "--jobs", type=arguments.positive, default=1, metavar="N", help="processes that render (default: 1)"
    )
    parser.add_argument(
        "--prune", action="store_true", help="remove the pages of missing titles even if the input is cut or partial"
    )
    arguments.add_input(parser)
    arguments.add_settings(
        parser,
        *arguments.FOOTNOTES,
        *arguments.LIBRARIES,
        *arguments.SITE,
        "base_url",
        "no_search",
        several_languages=True,
    )


def run(options: argparse.Namespace, session: Session) -> int:
    has_search, base_url = not options.no_search and search.is_available(), options.base_url
    with as_usage_error():
        settings = Settings(
            tuple(options.languages),
            base_url=base_url and folder_url(base_url),
            search=has_search,
            display=session.display(),
            **site_arguments(vars(options)),
        )
    links, is_plain = session.other_links(), not any(map(catalogue_path, session.inputs()))
    inputs = session.saved_inputs()
    made_by = fingerprint(settings, list(map(Path, options.links)))
    export = Export(settings, links, session.report, session.progress, jobs=options.jobs, prune=options.prune)
    files = Files(inputs.copy, session.stack, session.progress)

    def titles(report: Report) -> Catalogue:
        catalogue = files.as_catalogue(report)
        session.note_unnamed(catalogue, "CATALOGUE" if is_plain else options.files[0])
        session.check_home_libraries(catalogue.holding_libraries)
        return catalogue

    summary = export.run(titles, options.out, made_by, with_inputs(made_by, inputs) if made_by and is_plain else None)
    session.end_progress()
    if not summary.titles:
        raise UsageError(Message("there is no title to export; {0} is left as it is", options.out))
    if not (has_search or options.no_search):
        advice = Message(
            'the site has no search; for that, install zdbdisplay with its extra "search": pip install ".[search]"'
        )
        session.say(Problem(advice, "warning"))
    session.titles = summary.titles
    session.tell(_summary(summary, options.out, session.errors), is_result=True)
    return session.status()


def _summary(summary: Summary, folder: Path, errors: int) -> Message:
    files = Message(
        "{0} files written, {1} unchanged, {2} removed", summary.written, summary.unchanged, summary.removed
    )
    done = Plural("{0} title in {1}: {2}", "{0} titles in {1}: {2}", summary.titles, folder, files)
    return Plural("{1}; {0} error in the input", "{1}; {0} errors in the input", errors, done) if errors else done
