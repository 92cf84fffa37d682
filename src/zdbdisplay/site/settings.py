"""What a site is made from, and a fingerprint of all of it."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from importlib.metadata import version
from pathlib import Path
from typing import Any

from ..description.holdings.libraries import comparable, held_by
from ..description.model import Serial, own_number
from ..display.options import Options
from ..display.templating.environment import BUILT_IN
from ..display.urls import check_footer_links, check_order_url, check_record_url, filled, quoted
from ..pipeline.reading import Input
from ..problems import Message
from ..zdb.text import printable


@dataclass(frozen=True)
class Settings:
    languages: tuple[str, ...] = ("de",)
    name: str | None = None
    base_url: str | None = None  # ends in a slash
    search: bool = False  # with Pagefind
    display: Options = field(default_factory=Options)
    order_url: str | None = None
    is_live: bool = False  # a server renders the pages, and searches
    footer_links: Mapping[str, str] = field(default_factory=dict)  # by their labels
    record_url: str | None = None  # of a title in the library's OPAC

    def __post_init__(self) -> None:
        if self.order_url is not None:
            check_order_url(self.order_url)
        if self.record_url is not None:
            check_record_url(self.record_url)
        check_footer_links(self.footer_links)

    def record_link(self, serial: Serial) -> str | None:
        """The title in the library's OPAC, unless the home libraries are known to lack it."""
        home, number = self.display.home_libraries, own_number(serial.target)
        if not self.record_url or (home and not held_by(serial.holdings, home)):
            return None
        if "{id}" in self.record_url and not number:
            return None
        return filled(self.record_url.replace("{id}", quoted(number or "")), serial.target)

    def shows_library(self, code: str) -> bool:
        """A library whose copies are hidden is no way in, and no filter."""
        return not self.display.libraries or comparable(code) in map(comparable, self.display.libraries)

    def prefix(self, lang: str) -> str:
        """The first language lies at the top, so that adding another moves no page."""
        return "" if lang == self.languages[0] else f"{lang}/"


def site_arguments(values: Mapping[str, Any]) -> dict[str, Any]:
    """What both the static and the live site take from a library's settings. Raises ValueError."""
    if "{id}" in (values["record_url"] or "") and values["id_field"] not in (None, "001"):
        raise ValueError(
            Message("a site does not know {0}, so its record_url needs {{idn}} or {{zdb_id}}", values["id_field"])
        )
    name = values["site_name"] and printable(values["site_name"])
    return {"name": name, **{key: values[key] for key in ("order_url", "footer_links", "record_url")}}


def fingerprint(settings: Settings, links: Sequence[Path]) -> str | None:
    """Equal for runs that make the same site of the same titles. None if a file cannot be read, or not twice."""
    described = replace(settings, display=replace(settings.display, templates=None))  # their content counts
    libraries = ["anyascii", "babel", "jinja2", "pycountry", "pymarc"]
    if settings.search:
        libraries.append("pagefind")
    files = [("", path) for path in links]
    for folder in (Path(__file__).parents[1], BUILT_IN, settings.display.folder):
        files += _files(folder) if folder else []
    return _digest((described, list(map(version, libraries)), len(links)), files)


def with_inputs(fingerprint: str, inputs: Sequence[Input]) -> str | None:
    """The same, for runs on the same plain files."""
    paths = [Path(str(each.source)) for each in inputs]
    files = [file for path in paths for file in (_files(path) if path.is_dir() else [("", path)])]
    return _digest((fingerprint, [(each.format, each.encoding) for each in inputs]), files)


def _digest(options: object, files: list[tuple[str, Path]]) -> str | None:
    digest = hashlib.sha256(ascii(options).encode())
    try:
        for name, path in files:
            if not path.is_file():
                return None
            with path.open("rb") as file:
                digest.update(ascii(name).encode() + hashlib.file_digest(file, "sha256").digest())
    except OSError:
        return None
    return digest.hexdigest()


def _files(folder: Path) -> Iterator[tuple[str, Path]]:
    for path in sorted(folder.rglob("*")):
        if path.is_file() and path.suffix != ".pyc":
            yield path.relative_to(folder).as_posix(), path
