"""One search: its hits in order, and their counts by facet."""

from collections import Counter
from collections.abc import Callable, Iterator
from datetime import date
from functools import cache, cached_property, partial

from pyroaring import BitMap

from ...description.model import Serial
from ...facts.lifespan import has_volume, life_of
from ...facts.searchable import FACETS
from .. import libraries
from ..stored_records import without_surrogates
from .citations.parsing import CitedName
from .citations.sections import names_only_the_common_title
from .filters import Filters
from .index.bitmaps import ALL, FROM, UNTIL, union
from .index.matching import Index, Tiers
from .query_readings import QueryReader, Reading

LONGEST_QUERY = 2000
_MOST_OPENED = 30  # hits that are opened to see whether they have the volume or year of a citation


class Hits:
    """Runs one search. `numbers` has the titles of the requested page, best first; the rest is about all hits."""

    def __init__(
        self,
        index: Index,
        serial: Callable[[int], Serial | None],
        typed: str,
        filters: Filters,
        page: range,
        *,
        is_literal: bool,
    ) -> None:
        self._index, self._serial, self._today = index, serial, date.today()
        if typed := without_surrogates(typed)[:LONGEST_QUERY].strip():
            self.reading = QueryReader(index, self._possible).read(typed, is_literal=is_literal)
        else:
            is_filtered = filters.values or filters.years  # without a query or a filter, nothing is asked for
            self.reading = Reading("", index.sets.having(ALL, [""]) if is_filtered else BitMap(), list)
        self._titles = BitMap.intersection(self.reading.titles, *self._admitted(filters))
        self.total = len(self._titles)
        self.numbers = list(index.in_order(self._titles, self._criteria() if typed else [], page))

    @cached_property
    def counts(self) -> dict[str, dict[str, int]]:
        """For each facet how many hits have each value, commonest first. Years are counted by decade, in order."""
        counts = {facet: self._index.sets.counts(facet, self._titles) for facet in FACETS}
        known = libraries.look_up(self._index.query, counts["library"])
        by_code = Counter[str]()
        for key, count in counts["library"].items():
            by_code[known[key][0].code if key in known else key.lstrip("~")] += count
        counts["library"] = by_code
        counts = {
            facet: dict(sorted(own.items(), key=lambda each: (-each[1], each[0]))) for facet, own in counts.items()
        }
        return counts | {"year": dict(self._decades())}

    def _decades(self) -> Iterator[tuple[str, int]]:
        changes = Counter[int]()
        for year, count in self._index.sets.counts(FROM, self._titles).items():
            changes[int(year) // 10] += count
        for year, count in self._index.sets.counts(UNTIL, self._titles).items():
            changes[int(year) // 10 + 1] -= count
        running = 0
        for decade in range(min(changes, default=999), self._today.year // 10 + 1):
            if running := running + changes[decade]:
                yield f"{decade}0-{decade}9", running

    def _admitted(self, filters: Filters) -> Iterator[BitMap]:
        """The titles that pass each filter. With a library, a year means one that the library may hold."""
        sets, years = self._index.sets, filters.years
        keys = libraries.keys_of(self._index.query, filters.values.get("library", ()))
        for facet, values in filters.values.items():
            yield sets.having(facet, keys if facet == "library" else values)
        if years and keys:
            yield self._index.held(keys, years, self._today)
        elif years:
            yield sets.appeared(years[0], years[-1]) if years[0] <= self._today.year else BitMap()

    def _criteria(self) -> list[Tiers]:
        """The criteria that rank the hits. The year and volume of a citation decide among equal names."""
        reading, criteria = self.reading, [self.reading.tiers]
        if reading.year is not None:
            then = self._index.sets.appeared(reading.year, reading.year)
            at_other_times = union(self._index.sets.of(FROM).values()) - then
            criteria.append(lambda: [then, self._titles - at_other_times])
        if reading.volume is not None:
            best = list(self._index.in_order(self._titles, [*criteria, *self._index.by_weight()], range(_MOST_OPENED)))
            criteria.append(cache(partial(self._having_the_volume, best, reading.volume)))
        return [*criteria, *self._index.by_weight()]

    def _possible(self, titles: BitMap, cited: CitedName) -> BitMap:
        """The titles less those of other years, and less the sections of the journal that is cited."""
        titles = self._appeared(titles, cited.year) if cited.year else titles
        serials = {number: self._serial(number) for number in titles[:_MOST_OPENED]}
        return titles - BitMap(
            number for number, each in serials.items() if each and names_only_the_common_title(cited.name, each)
        )

    def _appeared(self, titles: BitMap, year: int) -> BitMap:
        """The titles that may have appeared in the year, give or take one, or whose numbering includes it."""
        sets = self._index.sets
        doubtful = (titles & union(sets.of(FROM).values())) - sets.appeared(year - 1, year + 1)
        serials = {number: self._serial(number) for number in doubtful[:_MOST_OPENED]}
        numbered = BitMap(number for number, each in serials.items() if each and life_of(each).includes(year))
        return (titles - doubtful) | numbered

    def _having_the_volume(self, numbers: list[int], volume: int) -> list[BitMap]:
        serials = {number: self._serial(number) for number in numbers}
        return [
            BitMap(number for number, each in serials.items() if each and has_volume(each, volume, self.reading.year))
        ]
