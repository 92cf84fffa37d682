"""Options that several commands share."""

import argparse
from datetime import date
from pathlib import Path
from typing import Any

from ..display.language.po_files import available_languages
from ..jobs import cores
from ..pipeline.reading import check_encoding
from ..readers import FORMATS
from ..settings import DEFAULTS, SETTINGS, read_settings

# The settings that several commands have options for.
WORDING = ("languages", "labels", "templates")
FOOTNOTES = (*WORDING, "arrow", "links")
LIBRARIES = ("libraries", "home_libraries")
HOME_LINKS = ("home_link_url", "id_field")
SITE = ("site_name", "footer_links", "record_url", "order_url")


def _encoding(name: str) -> str:
    try:
        check_encoding(name)
    except LookupError as error:
        raise argparse.ArgumentTypeError(error) from None
    return name


def _pair(text: str) -> tuple[str, str]:
    name, sign, value = text.partition("=")
    if not (name and sign):
        raise argparse.ArgumentTypeError("write it with an equals sign, as in OLD=NEW")
    return name, value


def _languages(text: str) -> list[str]:
    return list(dict.fromkeys(lang.strip() for lang in text.replace("both", "de,en").split(",")))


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
    group.add_argument("--encoding", type=_encoding, metavar="NAME", help="instead of detecting it, such as cp850")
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


def add_settings(parser: argparse.ArgumentParser, *keys: str, several_languages: bool = False) -> None:
    """Adds `--settings`, and the options for these settings. `fill_in_settings` gives them their defaults."""
    group = parser.add_argument_group("settings")
    group.add_argument("--settings", type=Path, metavar="FILE", help="a zdbdisplay.toml; an option wins over it")
    for key in keys:
        setting = SETTINGS[key]
        option, _, metavar = setting.option.partition(" ")
        how: dict[str, Any]
        if isinstance(setting.default, bool):
            how = {"action": "store_true", "default": None}
        elif key == "languages":
            how = {"metavar": metavar, "type": _languages if several_languages else lambda lang: [lang]}
        elif isinstance(setting.default, dict):
            how = {"metavar": metavar, "type": _pair, "action": "append"}
        else:
            how = {"metavar": metavar, "action": "append" if isinstance(setting.default, list) else "store"}
        default = ",".join(setting.default) if isinstance(setting.default, list) else setting.default
        group.add_argument(
            option, dest=key, help=setting.meaning + (f" (default: {default})" if default else ""), **how
        )


def fill_in_settings(options: argparse.Namespace) -> None:
    """Takes each setting that no option gives from `--settings`, or its default. Raises ValueError."""
    for key, value in (read_settings(options.settings) if options.settings else DEFAULTS).items():
        given = getattr(options, key, None)
        if given is None and SETTINGS[key].option:
            setattr(options, key, value)
        elif isinstance(value, dict):  # an option adds to the table of the file
            setattr(options, key, value | dict(given or ()))
        if given is not None and SETTINGS[key].option:
            SETTINGS[key].check(getattr(options, key))


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--jobs",
        type=positive,
        default=cores(),
        metavar="N",
        help="processes that read and prepare titles (default: one a core)",
    )
