"""zdbdisplay holdings"""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator
from datetime import date
from tempfile import SpooledTemporaryFile
from typing import Any

from ...coverage.answers.questions import Question
from ...description.holdings.libraries import library_key
from ...description.model import Holding, Serial
from ...display.composer import Composer
from ...display.holdings import availability, kbart
from .. import arguments
from ..session import Session, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_titles(parser)
    parser.add_argument("--year", type=arguments.number, metavar="N", help="say of each copy whether it has this year")
    parser.add_argument("--volume", type=arguments.number, metavar="N", help="the same for a volume")
    parser.add_argument("--today", type=arguments.day, metavar="DAY", help="for moving walls, such as 2026-03-01")
    parser.add_argument("--to", choices=("text", "json", "kbart"), default="text", help="(default: text)")
    arguments.add_input(parser)
    arguments.add_settings(parser, *arguments.WORDING, *arguments.LIBRARIES)


def run(options: argparse.Namespace, session: Session) -> int:
    question = Question(options.year, options.volume, options.today or date.today())
    if options.to == "kbart" and question.is_asked:
        raise UsageError("--to kbart lists whole runs, and takes no --year or --volume")
    catalogue = session.catalogue()
    # Without --title all titles answer anyway, so none has to bring its relatives.
    composer = Composer(session.display(catalogue if options.title else None), report=session.report)
    presenter = composer.presenter
    with catalogue.snapshot():
        if options.title:
            session.titles, serials = 0, session.counted(session.asked_for(catalogue))
        else:
            serials = catalogue.held_by(options.libraries) if options.libraries else iter(catalogue)
        if options.to == "kbart":
            copies = _copies(serials, composer, may_mix=bool(options.libraries))
            sys.stdout.writelines(kbart.lines(copies, presenter, session.report))
            return session.status()
        titles = availability.once(each for serial in serials for each in composer.ask(serial, question))
        if options.to == "json":
            _write_best_first(copy for each in titles for copy in availability.as_data([each], presenter))
        else:
            shown = (each for each in titles if options.title or any(copy.answer != "no" for copy in each.copies))
            for position, text in enumerate(availability.as_text(shown, question, presenter)):
                print(f"\n{text}" if position else text)
    return session.status()


def _copies(serials: Iterable[Serial], composer: Composer, *, may_mix: bool) -> Iterator[tuple[Serial, list[Holding]]]:
    libraries = set[str]()
    for serial in serials:
        holdings = list(composer.held(serial))
        libraries.update(map(library_key, holdings))
        if len(libraries) > 1 and not may_mix:
            raise UsageError("a KBART file is one library's, and the input has several: name it with --library")
        yield serial, holdings


def _write_best_first(copies: Iterable[dict[str, Any]]) -> None:
    with (
        SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8") as partly,
        SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8") as unknown,
        SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8") as no,
    ):
        later = {"partly": partly, "unknown": unknown, "no": no}
        for copy in copies:
            print(json.dumps(copy, ensure_ascii=False), file=later.get(copy.get("answer", ""), sys.stdout))
        for file in later.values():
            file.seek(0)
            sys.stdout.writelines(file)
