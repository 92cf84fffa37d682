"""A catalogue, for reading."""

import os
import shutil
import tempfile
import weakref
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path
from typing import Self

import msgspec

from ..database import Database, ReadOnly, storage_error
from ..description.cleaning import clean
from ..description.holdings.libraries import Library, comparable
from ..description.model import Serial, Target
from ..facts.family import FAMILY_LIMIT, Family
from ..pipeline.reading import PathLike
from ..problems import Message, Problem, Report, ignore, log_problem
from ..zdb.field import Field
from ..zdb.identifiers import ISIL, key_of
from . import libraries, packed_titles, redirects, schema, stored_records
from .graph import Graph
from .lists import Lists
from .loading.load import Progress, loading, no_progress
from .loading.transaction import copy_catalogue
from .loading.upgrade import upgrade
from .page_names import name_by_key
from .relatives import relatives
from .search.filters import Filters, filters_of
from .search.index.bitmaps import TitleSets
from .search.index.matching import Index
from .search.results import Found
from .search.searching import Hits
from .title_fields import origin_of, title_sources

FilterValues = str | Iterable[str]

_BY_KEY = "SELECT id, data FROM claims JOIN serials ON id = title WHERE key = ? ORDER BY title"


class Catalogue:
    """Reads the titles that `zdbdisplay load` and `fetch` store. It is a resolver, thread-safe, and can be pickled.

    It sees each load when that has ended. The manual names its public methods; the others serve our commands.
    """

    def __init__(self, path: PathLike, *, progress: Progress = no_progress, report: Report = log_problem) -> None:
        path = Path(path).absolute()
        schema.require_catalogue(path)
        try:
            upgrade(path, progress, report)
        except ReadOnly:
            path = self._upgraded_copy(path, progress, report)
        self.path, self._database = path, Database(path)
        self._query = self._database.query
        self._sets = TitleSets(self._query)
        self.lists, self.index = Lists(self._query, self._sets), Index(self._query, self._sets)

    def _upgraded_copy(self, path: Path, progress: Progress, report: Report) -> Path:
        message = Message("needs `upgrade`, but cannot be written; a copy is prepared, which later loads do not reach")
        report(Problem(message, "warning", str(path)))
        copy = Path(tempfile.mkdtemp(prefix="zdbdisplay-")) / "catalogue.sqlite"
        weakref.finalize(self, _remove_in, os.getpid(), copy.parent)
        copy_catalogue(path, copy)
        with loading(copy, progress, ignore, is_temporary=True):
            return copy

    def get(self, identifier: str) -> Serial | None:
        """The title with this IDN, ZDB-ID, ISSN or former number. Of several with one ISSN, the first."""
        rows = self._query(f"{_BY_KEY} LIMIT 1", key_of(stored_records.without_surrogates(identifier)))
        return self._serial(*rows[0]) if rows else None

    def get_all(self, identifier: str) -> list[Serial]:
        """All titles with this IDN, ZDB-ID, ISSN or former number. Several may share an ISSN."""
        return [
            self._serial(*row) for row in self._query(_BY_KEY, key_of(stored_records.without_surrogates(identifier)))
        ]

    def __iter__(self) -> Iterator[Serial]:
        last = 0
        while rows := self._query("SELECT id, data FROM serials WHERE id > ? ORDER BY id LIMIT 50", last):
            yield from (self._serial(*row) for row in rows)
            last = rows[-1][0]

    def __len__(self) -> int:
        return self.lists.count()

    def __call__(self, idns: list[str]) -> dict[str, Target]:
        with self.snapshot():
            return self.graph()(idns)

    def family(self, title: Serial | str, limit: int = FAMILY_LIMIT) -> Family:
        """The family of a serial, or of the title with this number, up to `limit` members. Raises KeyError for none."""
        with self.snapshot():
            if (serial := title if isinstance(title, Serial) else self.get(title)) is None:
                raise KeyError(title)
            return self.graph().family(serial, limit=limit)

    def search(
        self,
        query: str = "",
        *,
        library: FilterValues = (),
        year: int | str | None = None,
        form: FilterValues = (),
        subject: FilterValues = (),
        language: FilterValues = (),
        country: FilterValues = (),
        status: FilterValues = (),
        limit: int = 20,
        offset: int = 0,
        literal: bool = False,
    ) -> Found:
        """The best hits. Each filter but `year` takes one value, or several of which a hit has any.

        A query that finds nothing as it stands is read more freely, unless it is `literal`.
        """
        filters = filters_of(
            year, library=library, form=form, subject=subject, language=language, country=country, status=status
        )
        if not (0 <= limit < 2**31 and 0 <= offset < 2**31):
            raise ValueError("limit and offset are numbers of hits")
        with self.snapshot():
            hits = self.hits(query, filters, range(offset, offset + limit), literal=literal)
            return Found(hits, list(filter(None, map(self.serial, hits.numbers))))

    def hits(self, query: str, filters: Filters, page: range, *, literal: bool = False) -> Hits:
        return Hits(self.index, self.serial, query, filters, page, is_literal=literal)

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[type[Self], tuple[Path]]:
        return type(self), (self.path,)

    def snapshot(self) -> AbstractContextManager[None]:
        return self._database.snapshot()

    def moved(self, keys: list[str]) -> dict[str, Target]:
        return self.graph().moved(keys)

    def body_and_place(self, title: Target) -> tuple[str, str]:
        return self.graph().body_and_place(title)

    def unnamed_libraries(self) -> list[str]:
        """The ISILs of libraries that have copies, but neither a record of the directory nor a name in a copy."""
        unnamed = [library for library, is_known in libraries.met(self._query) if not (is_known or library.name)]
        return [library.isil for library in unnamed if ISIL.fullmatch(library.isil)]

    def holding_libraries(self) -> list[Library]:
        """Those that have copies, as the copies and as the directory name them."""
        met = [library for library, _ in libraries.met(self._query)]
        return [*met, *self.libraries([comparable(library.code) for library in met]).values()]

    def graph(self, *, with_pages: bool = False) -> Graph:
        return Graph(self._query, with_pages=with_pages)

    def serial(self, number: int) -> Serial | None:
        rows = self._query("SELECT id, data FROM serials WHERE id = ?", number)
        return self._serial(*rows[0]) if rows else None

    def relatives(self, serial: Serial) -> Iterator[tuple[Serial, str]]:
        """The serial's earlier and later titles and the other editions of all these, each with its relation to it."""
        graph = self.graph()
        if start := graph.find(serial.target)[0]:
            yield from ((other, role) for number, role in relatives(graph, start) if (other := self.serial(number)))

    def held_by(self, codes: Iterable[str]) -> Iterator[Serial]:
        return filter(None, map(self.serial, self._sets.having("library", libraries.keys_of(self._query, codes))))

    def libraries(self, keys: list[str]) -> dict[str, Library]:
        known = libraries.look_up(self._query, keys)
        return {key: known[key][0] for key in keys if key in known}

    def number_of_page(self, name: str) -> int | None:
        return next(
            (int(each) for (each,) in self._query("SELECT id FROM titles WHERE page = ? AND NOT deleted", name)), None
        )

    def page_after(self, name: str) -> Target | None:
        """The title to which the former page of a title leads."""
        rows = self._query("SELECT key FROM titles JOIN numbers ON title = id WHERE page = ?", name)
        keys = [key for (key,) in rows] or [key_of(name.removeprefix("zdb-"))]
        graph = self.graph(with_pages=True)
        return next(iter((graph(keys) or graph.moved(keys)).values()), None)

    def knows(self, key: str) -> bool:
        """Whether the number leads to a title, or is that of a deleted one."""
        return bool(self._query("SELECT 1 FROM claims WHERE key = ?", key) or redirects.holder(self._query, key))

    def pages(self) -> Iterator[tuple[int, str, int]]:
        """For each title its number, the name of its page, and a stamp that changes with all that the page shows."""
        last = 0
        while rows := self._query("SELECT id, page, stamp FROM outlines WHERE id > ? ORDER BY id LIMIT 1000", last):
            yield from rows
            last = rows[-1][0]

    def former_pages(self) -> Iterator[tuple[str, Target | None]]:
        """For each deleted title the name of its page, and the title that its number leads to now, if any."""
        last = 0
        sql = "SELECT id, page FROM titles WHERE deleted AND id > ? ORDER BY id LIMIT 1000"
        while rows := self._query(sql, last):
            for last, page in rows:
                keys = sorted(
                    redirects.own_keys(self._query, last), key=lambda key: (":" in key, not key.startswith("zdb:"))
                )
                if keys and not self._query(
                    "SELECT 1 FROM titles WHERE page = ? AND NOT deleted", page or name_by_key(keys[0])
                ):
                    moved = self.graph(with_pages=True).moved(keys)
                    yield page or name_by_key(keys[0]), next((moved[key] for key in keys if key in moved), None)

    def _serial(self, number: int, data: bytes) -> Serial:
        try:
            form = packed_titles.SERIAL.decode(data)
            if form.holdings:
                form.holdings = libraries.with_names(self._query, form.holdings)
            return packed_titles.restored(form, partial(self._fields, number))
        except msgspec.MsgspecError as error:
            raise storage_error(self.path, "read", error) from error

    def _fields(self, number: int) -> Sequence[Field]:
        with self.snapshot():
            is_there = self._query("SELECT 1 FROM titles WHERE id = ? AND NOT deleted", number)
            fields = (
                origin_of(title_sources(self._query, number, redirects.claimed_keys(self._query, number))).fields
                if is_there
                else []
            )
        clean(fields)
        return fields


def _remove_in(pid: int, folder: Path) -> None:
    """Removes the folder, but only in process `pid`: a forked worker that ends must not take the others' file away."""
    if os.getpid() == pid:
        shutil.rmtree(folder, ignore_errors=True)
