"""What `Catalogue.search` returns."""

from collections.abc import Sequence
from typing import Any, overload

from ...description.model import Serial
from .query_readings import ReadAs
from .searching import Hits


class Found(Sequence[Serial]):
    """The hits that were asked for, best first. The properties are about all of them."""

    def __init__(self, hits: Hits, serials: list[Serial]) -> None:
        self._hits, self._serials = hits, serials

    @overload
    def __getitem__(self, index: int) -> Serial: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Serial]: ...
    def __getitem__(self, index: int | slice) -> Any:
        return self._serials[index]

    def __len__(self) -> int:
        return len(self._serials)

    @property
    def total(self) -> int:
        return self._hits.total

    @property
    def counts(self) -> dict[str, dict[str, int]]:
        return self._hits.counts

    @property
    def suggestion(self) -> str | None:
        return self._hits.reading.suggestion

    @property
    def read_as(self) -> ReadAs | None:
        return self._hits.reading.read_as
