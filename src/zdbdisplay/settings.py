"""A library's settings, defined once for their three uses: key of `zdbdisplay.toml`, option and argument."""

import re
import tomllib
from collections.abc import Callable, Mapping
from dataclasses import fields
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from .dialects.marc.footnote_mark import DEFAULT_TAG, check_tag
from .dialects.marc.record_numbers import check_id_field
from .display.home_links import check_pattern
from .display.options import DEFAULT_ARROW, Options
from .display.parts import parts_of
from .display.streams import check_outputs
from .display.urls import check_base_url, check_footer_links, check_order_url, check_record_url, link_function
from .pipeline.reading import check_encoding
from .problems import N_, Message, Problem, StorageError, reason
from .user_files import read_text

FILE_NAME = "zdbdisplay.toml"
FORMAT_VERSION = 1
TEMPLATES = "templates"  # the folder that is used, if it exists, where the settings name none

Values = dict[str, Any]  # by key


class Setting(NamedTuple):
    """The type of its default is that of its value; None stands for a text."""

    option: str  # with the name of its value; empty if only `golden` reads it
    default: object
    meaning: str
    example: str  # in TOML
    check: Callable[[Any], object] = str  # raises ValueError or LookupError


SETTINGS = {
    "languages": Setting(
        "--lang LANG",
        ["de"],
        "the language: de, en or one of your own; enrich, export and golden take several",
        '["de", "en"]',
    ),
    "arrow": Setting("--arrow TEXT", DEFAULT_ARROW, "the arrow of legacy links", '"→"'),
    "labels": Setting(
        "--label OLD=NEW",
        {},
        "your word for a label or pretext, as it is shown now",
        '{ "Beil." = "Beilage", "Weitere Titelhinweise" = "Siehe auch" }',
    ),
    "templates": Setting(
        "--templates DIR", None, "the folder of templates and translations that replace ours", '"templates"'
    ),
    "links": Setting(
        "--links FILE", [], "more records, a catalogue or an index, to find linked titles in", '["serials.sqlite"]'
    ),
    "link_url": Setting(
        "--link-url URL",
        None,
        "where links lead instead of to the ZDB, with {idn} or {zdb_id}",
        '"/search?q={zdb_id}"',
        link_function,
    ),
    "home_link_url": Setting(
        "--home-link-url URL",
        None,
        "where a link leads if its title is among the given records, with {id}",
        '"/Record/{id}"',
        check_pattern,
    ),
    "id_field": Setting(
        "--id-field FIELD", None, "where a MARC record has its {id}, if not in 001", '"999c"', check_id_field
    ),
    "tag": Setting("--tag TAG", DEFAULT_TAG, "the MARC tag of the fields that enrich adds", '"989"', check_tag),
    "libraries": Setting("--library ISIL", [], "show only the holdings of this library, by ISIL or Sigel", '["DE-38"]'),
    "home_libraries": Setting("--home-library ISIL", [], "your own library, whose copies come first", '["DE-38"]'),
    "site_name": Setting(
        "--site-name TEXT", None, "the name on every page of the site", '"Zeitschriften in Musterstadt"'
    ),
    "footer_links": Setting(
        "--footer-link LABEL=URL",
        {},
        "a link at the foot of every page of the site",
        '{ Impressum = "/impressum", Datenschutz = "/datenschutz", Barrierefreiheit = "/barrierefreiheit" }',
        check_footer_links,
    ),
    "record_url": Setting(
        "--record-url URL",
        None,
        "a title in your OPAC, to which its page on the site links, with {id}, {idn} or {zdb_id}",
        '"https://opac.example.org/Record/{id}"',
        check_record_url,
    ),
    "order_url": Setting(
        "--order-url URL",
        None,
        "your order form or link resolver, which gets an OpenURL",
        '"https://example.org/order"',
        check_order_url,
    ),
    "base_url": Setting(
        "--base-url URL",
        None,
        "the static site's address, for canonical links and a sitemap",
        '"https://example.org/serials/"',
        check_base_url,
    ),
    "no_search": Setting("--no-search", False, "leave the search out of the static site", "true"),
    "allow_origins": Setting(
        "--allow-origin URL", [], "let pages of this site call the server", '["https://opac.example.org"]'
    ),
    "outputs": Setting(
        "", ["text", "html"], "what golden compares: text, html, json or diagnostic", '["text"]', check_outputs
    ),
    "parts": Setting(
        "", None, "the parts of the display that golden compares, if not all", '"title,footnotes"', parts_of
    ),
    "encoding": Setting(
        "", None, "the encoding of the records that golden reads, if it is not detected", '"cp850"', check_encoding
    ),
}
DEFAULTS: Values = {key: setting.default for key, setting in SETTINGS.items()}
_WRONG_SHAPE = {
    str: N_("{0} must be a text"),
    bool: N_("{0} must be true or false"),
    list: N_("{0} must be a list of texts"),
    dict: N_("{0} must be a table of texts"),
}


def read_settings(path: Path) -> Values:
    """All settings, with those of the file in place of their defaults. Its paths are relative to it."""
    try:
        given = tomllib.loads(read_text(path, StorageError))
        _check_version(given.pop("format", FORMAT_VERSION))
        if isinstance(given.get("parts"), list):
            given["parts"] = ",".join(map(str, given["parts"]))
        for key, value in given.items():
            _check(key, value)
    except tomllib.TOMLDecodeError as error:
        cause, _, place = str(error).partition(" (at ")
        line = int(found[1]) if (found := re.match("line ([0-9]+)", place)) else None
        raise StorageError(Problem(Message("this is not valid TOML: {0}", cause), file=str(path), line=line)) from None
    except (ValueError, LookupError) as error:
        raise StorageError(Problem(reason(error), file=str(path))) from None
    return in_folder(given, path.parent)


def in_folder(given: Values, folder: Path) -> Values:
    """All settings, for a file in this folder that has the given ones."""
    values, name = DEFAULTS | given, given.get("templates", TEMPLATES)
    values["templates"] = folder / name if name != TEMPLATES or (folder / name).exists() else None
    values["links"] = [folder / each for each in values["links"]]
    return values


def _check_version(version: object) -> None:
    if not isinstance(version, int):
        raise ValueError(Message("{0} must be a number", "format"))
    if version > FORMAT_VERSION:
        raise ValueError(Message("has the format version {0}, which needs a newer zdbdisplay", version))


def _check(key: str, value: object) -> None:
    if key not in SETTINGS:
        nearest = get_close_matches(key, SETTINGS, 1, 0)[0]
        raise ValueError(Message("unknown setting {0!r}; the nearest is {1!r}", key, nearest))
    kind = str if DEFAULTS[key] is None else type(DEFAULTS[key])
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    if not isinstance(value, kind) or not all(isinstance(item, str) for item in items):
        raise ValueError(Message(_WRONG_SHAPE[kind], key))
    if key in ("languages", "outputs") and not value:
        raise ValueError(Message("{0} needs at least one entry", key))
    SETTINGS[key].check(value)


def display_arguments(values: Mapping[str, Any]) -> Values:
    """Those of the settings that are arguments of `Renderer`, under the same names."""
    shared = {each.name: values[each.name] for each in fields(Options) if each.name in SETTINGS}
    return {"lang": values["languages"][0], **shared}


def explained() -> str:
    """A file of settings in which each stands as a comment, with its meaning."""
    lines = [
        "# Your settings for zdbdisplay. To use one, remove the # before its name and edit the example.",
        "# Give this file to a command with --settings. An option on the command line wins.",
        "",
        f"format = {FORMAT_VERSION}",
    ]
    for key, setting in SETTINGS.items():
        lines += ["", f"# {setting.meaning[0].upper()}{setting.meaning[1:]}.", f"# {key} = {setting.example}"]
    return "\n".join([*lines, ""])
