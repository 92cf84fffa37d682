"""Options that several commands share."""

import argparse
from collections.abc import Callable
from datetime import date
from pathlib import Path

from ..dialects.marc.record_numbers import check_id_field
from ..display.home_links import check_pattern
from ..display.language.translations import available_languages
from ..display.options import DEFAULT_ARROW
from ..jobs import cores
from ..pipeline.reading import check_encoding
from ..readers import FORMATS
from ..zdb.text import printable


def checked(check: Callable[[str], object]) -> Callable[[str], str]:
    """An argument's type that refuses a value with the words of `check`."""

    def value(text: str) -> str:
        try:
            check(text)
        except (LookupError, ValueError) as error:
            raise argparse.ArgumentTypeError(error) from None
        return text

    return value


def _label(text: str) -> tuple[str, str]:
    old, sign, new = text.partition("=")
    if not (old and sign):
        raise argparse.ArgumentTypeError("write it as OLD=NEW")
    return old, new


def positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text)):
        raise argparse.ArgumentTypeError("must be a whole number above 0")
    return int(text)


def number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 4):
        raise argparse.ArgumentTypeError("must be a whole number of up to four digits")
    return int(text)


def day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError("must be a day, such as 2026-03-01") from None


def add_input(parser: argparse.ArgumentParser, files: str = "+") -> None:
    parser.add_argument(
        "files",
        nargs=files,
        metavar="FILE",
        help="records, a folder or archive of them, or a catalogue; - is standard input",
    )
    add_reading(parser).add_argument(
        "--from",
        dest="format",
        choices=FORMATS,
        metavar="FORMAT",
        help=f"instead of detecting it: {', '.join(FORMATS)}",
    )


def add_reading(parser: argparse.ArgumentParser) -> argparse._ArgumentGroup:
    group = parser.add_argument_group("input")
    group.add_argument(
        "--encoding", type=checked(check_encoding), metavar="NAME", help="instead of detecting it, such as cp850"
    )
    group.add_argument("--strict", action="store_true", help="stop at the first field or record that cannot be read")
    return group


def add_titles(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--title",
        action="append",
        default=[],
        metavar="ID",
        help="only this title, by IDN, ZDB-ID, ISSN or former number",
    )


def add_message_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=available_languages(None), default="de", help="of the messages (default: de)")


def add_display(
    parser: argparse.ArgumentParser,
    *,
    lang: str = "de, en, or one that --templates adds",
    link_url: bool = True,
    links: bool = True,
    libraries: bool = True,
) -> None:
    group = parser.add_argument_group("display")
    group.add_argument("--lang", default="de", help=f"{lang} (default: de)")
    parser.set_defaults(arrow=DEFAULT_ARROW, link_url=None, library=[], home_library=[])
    if links:
        group.add_argument(
            "--arrow", default=DEFAULT_ARROW, metavar="TEXT", help="the arrow of legacy links (default: '--- >')"
        )
        group.add_argument(
            "--links",
            action="append",
            default=[],
            type=Path,
            metavar="FILE",
            help="more records, a catalogue or an index, to find linked titles in",
        )
    group.add_argument("--templates", type=Path, metavar="DIR", help="templates and translations that replace ours")
    group.add_argument(
        "--label",
        action="append",
        default=[],
        type=_label,
        metavar="OLD=NEW",
        help="reword a label or standard pretext",
    )
    if libraries:
        group.add_argument(
            "--library",
            action="append",
            default=[],
            metavar="ISIL",
            help="show only this library's holdings (ISIL or Sigel)",
        )
        group.add_argument(
            "--home-library", action="append", default=[], metavar="ISIL", help="your own, whose copies come first"
        )
    if link_url:
        group.add_argument(
            "--link-url", metavar="URL", help="where links lead, with {idn} or {zdb_id} (default: the ZDB catalogue)"
        )


def add_home_links(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("links to your own records")
    group.add_argument(
        "--home-link-url",
        type=checked(check_pattern),
        metavar="URL",
        help="where a link leads if its title is among the given records, with {id}",
    )
    group.add_argument(
        "--id-field",
        type=checked(check_id_field),
        metavar="FIELD",
        help="where a MARC record has its {id}, such as 999c (default: 001)",
    )


def add_site(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--site-name", type=printable, metavar="TEXT", help="the name on every page of the site")
    parser.add_argument("--order-url", metavar="URL", help="your order form or link resolver, which gets an OpenURL")


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--jobs",
        type=positive,
        default=cores(),
        metavar="N",
        help="processes that read and prepare titles (default: one a core)",
    )
