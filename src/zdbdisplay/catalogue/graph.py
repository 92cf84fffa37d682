"""The links among the titles of a catalogue."""

from ..database import Query
from ..description.family import FAMILY_LIMIT, Family, Neighbour, Node, own_neighbours, unknown_node, walk
from ..description.model import Serial, Target
from . import numbers, packed_titles

_INCOMING = """
    SELECT DISTINCT source, position, page FROM links JOIN outlines ON id = source
    WHERE key IN ({}) AND leads_on >= ? ORDER BY page, position LIMIT ?"""
_ALL = -1


class Graph:
    """It remembers what it has looked up, so it serves one page or one question."""

    def __init__(self, query: Query, *, with_pages: bool = False) -> None:
        """`with_pages` gives each title the address of its page, from another title's."""
        self._query, self._with_pages = query, with_pages
        self._outlines: dict[int, packed_titles.Outline] = {}
        self._claims: dict[str, int | None] = {}

    def outline(self, number: int) -> packed_titles.Outline:
        if number not in self._outlines:
            self._outlines[number] = packed_titles.OUTLINE.decode(
                self._query("SELECT data FROM outlines WHERE id = ?", number)[0][0]
            )
        return self._outlines[number]

    def title(self, number: int) -> Target:
        outline = self.outline(number)
        return outline.target._replace(url=f"{outline.page}.html") if self._with_pages else outline.target

    def number_of(self, key: str) -> int | None:
        if key not in self._claims:
            rows = self._query("SELECT title FROM claims WHERE key = ?", key)
            self._claims[key] = rows[0][0] if rows else None
        return self._claims[key]

    def find(self, target: Target) -> tuple[int | None, Target]:
        """The number and description of the title that a link means; or none, and what the link says."""
        for position, key in enumerate(target.keys):
            if (number := self.number_of(key)) is not None:
                found = self.title(number)
                if not position or not ((target.idn and found.idn) or (key == target.local_id and found.zdb_id)):
                    return number, found
        return None, target

    def body_and_place(self, title: Target) -> tuple[str, str]:
        number = self.find(title)[0]
        return (self.outline(number).body, self.outline(number).place) if number else (title.creator, "")

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        return {key: self.title(number) for key in keys if (number := self.number_of(key)) is not None}

    def moved(self, keys: list[str]) -> dict[str, Target]:
        """For redirected and former numbers, the title that they lead to. One that is not here has only its number."""
        found = {}
        for (key,) in self._query(
            f"SELECT DISTINCT key FROM forwards WHERE key IN ({','.join('?' * len(keys))})", *keys
        ):
            number, last = numbers.follow(self._query, key)
            if number:
                found[key] = self.title(number)
            elif last != key:
                found[key] = Target(zdb_id=last[4:]) if last.startswith("zdb:") else Target(idn=last)
        return found

    def family(self, serial: Serial, number: int | None = None, limit: int = FAMILY_LIMIT) -> Family:
        """The serial's own links count, not those stored for it: it may be newer than the catalogue."""
        node: Node = number or self.find(serial.target)[0] or unknown_node(serial.target, "self", 0)
        first = own_neighbours(serial, [self.find(link.target) for link in serial.links])
        first += self.incoming(node, 2 * limit)
        return walk(node, serial.target, first, lambda each: self.neighbours(each, limit), limit)

    def neighbours(self, node: Node, limit: int) -> list[Neighbour]:
        outgoing = []
        for position, link in enumerate(self.outline(node).links[: 4 * limit] if isinstance(node, int) else ()):
            number, title = self.find(link.target)
            outgoing.append(
                Neighbour(number or unknown_node(title, node, position), title, link.relation, link.leads_on)
            )
        return outgoing + self.incoming(node, 2 * limit, in_family=True)

    def incoming(self, node: Node, limit: int = _ALL, *, in_family: bool = False) -> list[Neighbour]:
        keys = self.outline(node).keys if isinstance(node, int) else (node,)
        found = []
        for source, position, _ in self._query(_INCOMING.format(",".join("?" * len(keys))), *keys, in_family, limit):
            link = self.outline(source).links[position]
            if node == (self.find(link.target)[0] or link.target.keys[0]):
                found.append(Neighbour(source, self.title(source), link.inverse, link.leads_on))
        return found
