"""Follows the links among stored titles, in both directions. The catalogue and the link index each say how to look."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Protocol

from ..description.model import Serial, Target
from ..zdb.relations import RelationName
from .family import FAMILY_LIMIT, Family, Neighbour, Node, own_neighbours, unknown_node, walk

_ALL = -1  # as a limit in SQL


class StoredLink(Protocol):
    target: Target
    relation: RelationName
    inverse: RelationName
    leads_on: bool


class LinkGraph(ABC):
    """Finds neighbours and families among stored titles, which are numbered from 1. A subclass does the look-ups."""

    @abstractmethod
    def number_of(self, key: str) -> int | None: ...

    @abstractmethod
    def title(self, number: int) -> Target: ...

    @abstractmethod
    def links_of(self, number: int) -> Sequence[StoredLink]: ...

    @abstractmethod
    def links_that_may_mean(self, node: Node, limit: int, *, in_family: bool) -> Iterable[tuple[int, StoredLink]]:
        """The stored links that may point to the node, each with the number of the title that has the link."""

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        return {key: self.title(number) for key in keys if (number := self.number_of(key))}

    def find(self, target: Target) -> tuple[int | None, Target]:
        """The number and description of the title that a link means; or none, and what the link says."""
        for key in target.keys:
            if (number := self.number_of(key)) and not _contradicts(found := self.title(number), target, key):
                return number, found
        return None, target

    def family(self, serial: Serial, number: int | None = None, limit: int = FAMILY_LIMIT) -> Family:
        """The serial's family. Its own links count, not those stored for it, since it may be newer."""
        node = number or self.find(serial.target)[0] or unknown_node(serial.target, "self", 0)
        outgoing = own_neighbours(serial, [self.find(link.target) for link in serial.links])
        return self._walk(node, serial.target, outgoing, limit)

    def stored_family(self, number: int, limit: int) -> Family:
        return self._walk(number, self.title(number), self._outgoing(number, self.links_of(number)), limit)

    def neighbours(self, node: Node, limit: int) -> list[Neighbour]:
        links = self.links_of(node)[: 4 * limit] if isinstance(node, int) else ()
        return self._outgoing(node, links) + self.incoming(node, 2 * limit, in_family=True)

    def incoming(self, node: Node, limit: int = _ALL, *, in_family: bool = False) -> list[Neighbour]:
        return [
            Neighbour(source, self.title(source), link.inverse, link.leads_on)
            for source, link in self.links_that_may_mean(node, limit, in_family=in_family)
            if link.target.keys and node == (self.find(link.target)[0] or link.target.keys[0])
        ]

    def _outgoing(self, node: Node, links: Sequence[StoredLink]) -> list[Neighbour]:
        found = []
        for position, link in enumerate(links):
            number, title = self.find(link.target)
            found.append(Neighbour(number or unknown_node(title, node, position), title, link.relation, link.leads_on))
        return found

    def _walk(self, node: Node, title: Target, outgoing: list[Neighbour], limit: int) -> Family:
        first = outgoing + self.incoming(node, 2 * limit)
        return walk(node, title, first, lambda other: self.neighbours(other, limit), limit)


def _contradicts(found: Target, link: Target, key: str) -> bool:
    """Whether a title that was found by a link's lesser number differs from the link in a better one."""
    if key == link.keys[0]:
        return False
    return bool(link.idn and found.idn) or (key == link.local_id and bool(found.zdb_id))
