"""The files that a command is given, be they records or catalogues: as a stream of titles, or as one catalogue.

What needs SQLite is imported when it is needed, so that plain records render without it.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..description.model import Serial, Target
from ..display.home_links import own_number_in
from ..display.resolvers import Lookup
from ..facts.family import Family
from ..pipeline.reading import Input, Watch
from ..problems import Report, ignore
from .paths import catalogue_path, temporary_folder

if TYPE_CHECKING:
    from ..catalogue.catalogue import Catalogue
    from ..catalogue.loading.load import Progress
    from .number_index import NumberIndex

# Positions 5 to 11 of the leader of a holdings record. It starts at its end, which is the faster to search for.
_HOLDINGS_LEADER = re.compile(rb"22(?<=[cdnp][uvxy][ \\#^|-]{2}[a \\#^-]22)")
_MARC = re.compile(rb"leader|=LDR|=000|4500[0-9]{3}|MARC21")


def link_files(paths: Iterable[Path], report: Report, stack: ExitStack) -> list[Lookup]:
    """A resolver for each link index, catalogue or file of records."""
    if not (paths := list(paths)):
        return []
    from .stored import as_resolver

    return [as_resolver(path, report, stack) for path in paths]


class Files:
    def __init__(
        self, inputs: Callable[[], Sequence[Input]], stack: ExitStack, progress: "Progress | None" = None
    ) -> None:
        """`inputs` gives them anew for each pass. What is made of them lasts as long as `stack`."""
        self._inputs, self._stack, self._progress = inputs, stack, progress
        self._catalogue: Catalogue | None = None

    def as_catalogue(self, report: Report) -> "Catalogue":
        """The one that was given, or a temporary one. Only the first call reads, and reports."""
        if self._catalogue is None:
            from .stored import as_catalogue

            self._catalogue = as_catalogue(self._inputs(), report, self._stack, self._progress)
        return self._catalogue

    def resolver(self, *, with_families: bool = False) -> Lookup:
        """Plain files are read for it only when a link asks. Most carry their expansion, and then no pass is spent."""
        return _Later(lambda: self.as_catalogue(ignore), self._has_catalogue, with_families or self._has_catalogue)

    def own_number(self, keys: Sequence[str]) -> str | None:
        """The number of the one given record that these keys lead to. The first call reads plain files for it."""
        if self._has_catalogue:
            return own_number_in(self.as_catalogue(ignore), keys)
        return self._numbers.own_number(keys) if keys else None

    @cached_property
    def _has_catalogue(self) -> bool:
        return any(map(catalogue_path, self._inputs()))

    @cached_property
    def _numbers(self) -> "NumberIndex":
        from .number_index import NumberIndex, numbered_records

        return self._stack.enter_context(closing(NumberIndex(numbered_records(self._inputs()))))

    def serials(self, report: Report, watch: Watch | None = None, *, with_holdings: bool = True) -> Iterator[Serial]:
        """Plain files stream, each title as it comes. With a catalogue among them, the current titles come instead."""
        if self._has_catalogue:
            yield from self.as_catalogue(report)
            return
        separate = None
        if with_holdings and any(map(_may_hold_holdings, self._inputs())):
            from .separate_holdings import SeparateHoldings

            separate = SeparateHoldings(self._inputs(), temporary_folder(self._stack), report, self._stack)
        for each in self._inputs():
            for serial in each.serials(
                report, watch, passed_over=("holdings",) if separate or not with_holdings else ()
            ):
                yield separate.with_copies(serial) if separate else serial
        if separate:
            separate.report_rest()


class _Later:
    def __init__(self, open: Callable[[], "Catalogue"], follows_redirects: bool, with_families: bool) -> None:
        self._open, self._follows_redirects = open, follows_redirects
        self._with_families, self._has_failed = with_families, False

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        if self._has_failed:  # it is not tried again for every record
            return {}
        self._has_failed = True
        catalogue = self._open()
        self._has_failed = False
        return catalogue(keys)

    def family(self, serial: Serial) -> Family | None:
        return self._open().family(serial) if self._with_families else None

    def body_and_place(self, title: Target) -> tuple[str, str]:
        return self._open().body_and_place(title) if self._with_families else (title.creator, "")

    def moved(self, keys: list[str]) -> dict[str, Target]:
        return self._open().moved(keys) if self._follows_redirects else {}


def _may_hold_holdings(input: Input) -> bool:
    """A search through the bytes of MARC, which takes a small part of the time of reading it."""
    for source in input.sources(ignore):
        tail = b""
        for chunk in source.chunks if _MARC.search(source.head) else ():
            if _HOLDINGS_LEADER.search(tail + chunk):
                return True
            tail = chunk[-12:]
    return False
