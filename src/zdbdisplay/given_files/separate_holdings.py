"""Gives streamed titles the holdings records that came apart from them, in any file and any order."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path

from ..catalogue.loading.load import loading
from ..catalogue.title_fields import copy_fields, copy_sources
from ..database import Database
from ..description.cleaning import clean
from ..description.holdings.copies import read_holdings
from ..description.model import Serial
from ..pipeline.grouping import Group
from ..pipeline.reading import Input
from ..problems import Message, Problem, Report, ignore
from ..zdb.identifiers import unqualified_keys


class SeparateHoldings:
    def __init__(self, inputs: Sequence[Input], folder: Path, report: Report, stack: ExitStack) -> None:
        def holdings(_: Report) -> Iterator[Group]:
            for each in inputs:  # the pass for the titles reports what cannot be read
                yield from (group for group in each.groups(ignore) if group.kind == "holdings")

        with loading(folder / "holdings.sqlite", is_temporary=True) as load:
            load.add_groups(holdings, report)
        self._query = stack.enter_context(closing(Database(folder / "holdings.sqlite"))).query
        self._report, self._waiting, self._has_title = report, load.waiting, False
        self._joined: set[str] = set()

    def with_copies(self, serial: Serial) -> Serial:
        """Where a copy comes with the title too, the later version counts."""
        self._has_title, keys = True, (*serial.target.keys, *serial.other_keys)
        fields = copy_fields(copy_sources(self._query, keys, {}, with_deleted=True), {})
        if not fields:
            return serial
        for key in {*keys, *unqualified_keys(keys)} - self._joined:
            self._waiting -= sum(
                count for (count,) in self._query("SELECT count FROM waiting WHERE title_key = ?", key)
            )
            self._joined.add(key)
        clean(fields)
        current = {each.epn or position: each for position, each in enumerate(serial.holdings)}
        for position, each in enumerate(read_holdings(fields), len(serial.holdings)):
            if each.epn not in current or not "" < each.changed < current[each.epn].changed:
                current[each.epn or position] = each
        holdings = tuple(each for each in current.values() if not each.deleted)
        return replace(
            serial, holdings=holdings, origin=serial.origin._replace(fields=[*serial.origin.fields, *fields])
        )

    def report_rest(self) -> None:
        if self._waiting:
            message = Message("copies whose title is not in the input: {0}", self._waiting)
            self._report(Problem(message, "warning" if self._has_title else "error"))
