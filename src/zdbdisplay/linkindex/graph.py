"""The links among the titles of a link index."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..database import Query
from ..description.model import Target
from ..facts.family import Node
from ..facts.link_graph import LinkGraph
from ..zdb.relations import RelationName

# The fields of `Target`, in its order.
TARGET_COLUMNS = "title, creator, issn, years, idn, zdb_id, local_id, record_type, is_filing_title, url"
_LINKS = f"SELECT source, relation, inverse, leads_on, {TARGET_COLUMNS} FROM links"


@dataclass
class _IndexedLink:
    target: Target
    relation: RelationName
    inverse: RelationName
    leads_on: bool


class IndexGraph(LinkGraph):
    def __init__(self, query: Query) -> None:
        self._query = query

    def number_of(self, key: str) -> int | None:
        return next((int(number) for (number,) in self._query("SELECT id FROM keys WHERE key = ?", key)), None)

    def title(self, number: int) -> Target:
        return _target(self._query(f"SELECT {TARGET_COLUMNS} FROM titles WHERE id = ?", number)[0])

    def links_of(self, number: int) -> list[_IndexedLink]:
        return [link for _, link in self._links("source = ? ORDER BY position", number)]

    def links_that_may_mean(self, node: Node, limit: int, *, in_family: bool) -> list[tuple[int, _IndexedLink]]:
        return self._links("node = ? AND leads_on >= ? ORDER BY source, position LIMIT ?", node, in_family, limit)

    def _links(self, condition: str, *parameters: object) -> list[tuple[int, _IndexedLink]]:
        rows = self._query(f"{_LINKS} WHERE {condition}", *parameters)
        return [
            (source, _IndexedLink(_target(columns), relation, inverse, bool(leads_on)))
            for source, relation, inverse, leads_on, *columns in rows
        ]


def _target(columns: Sequence[Any]) -> Target:
    target = Target._make(columns)
    return target._replace(is_filing_title=bool(target.is_filing_title))
