"""A title's family: predecessors, successors, supplements and other editions, and theirs in turn."""

from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from ..description.model import Serial, Target
from ..zdb.relations import RelationName

FAMILY_LIMIT = 50

# The number of a title in an index, or the key of one that is known only from links to it.
Node = int | str


class Neighbour(NamedTuple):
    node: Node
    title: Target
    relation: RelationName  # what it is to the title that it is the neighbour of
    leads_on: bool


class Member(NamedTuple):
    title: Target
    relation: RelationName | Literal["self"]  # what it is to the member `via`
    via: int  # an index into `Family.members`
    role: str  # what it is to the first member: a relation, or `distant`


class Tie(NamedTuple):
    """The member `target` is the `relation` of the member `source`."""

    source: int
    target: int
    relation: RelationName


class Family(NamedTuple):
    members: tuple[Member, ...]  # the title itself, then the others by their distance from it
    ties: tuple[Tie, ...]
    truncated: bool


def walk(
    start: Node,
    title: Target,
    first_neighbours: Sequence[Neighbour],
    neighbours: Callable[[Node], Iterable[Neighbour]],
    limit: int = FAMILY_LIMIT,
) -> Family:
    """Collects a family breadth first, so the limit keeps the nearest titles. It visits each once, so cycles end."""
    members, indexes, queue = [Member(title, "self", 0, "self")], {start: 0}, [start]
    ties: dict[tuple[int, int], Tie] = {}
    truncated = False
    for node in queue:  # grows as it is read
        source = indexes[node]
        for each in neighbours(node) if source else first_neighbours:
            if source and not each.leads_on:
                continue
            if each.node not in indexes:
                if len(members) >= limit:
                    truncated = True
                    continue
                indexes[each.node] = len(members)
                members.append(Member(each.title, each.relation, source, _role(members[source].role, each.relation)))
                if each.leads_on:
                    queue.append(each.node)
            target = indexes[each.node]
            if target != source:
                ties.setdefault((min(source, target), max(source, target)), Tie(source, target, each.relation))
        if truncated:
            break
    return Family(tuple(members), tuple(ties.values()), truncated)


def _role(previous: str, relation: RelationName) -> str:
    is_same_line = previous == relation and relation in ("earlier", "later")
    return relation if previous == "self" or is_same_line else "distant"


def own_neighbours(serial: Serial, targets: Iterable[tuple[Node | None, Target]]) -> list[Neighbour]:
    """The titles that a serial links to, given the node, if known, and the title of each link."""
    return [
        Neighbour(
            node if node is not None else unknown_node(target, "", position),
            target,
            link.relation.name,
            link.relation.family,
        )
        for position, (link, (node, target)) in enumerate(zip(serial.links, targets, strict=True))
        if target.title or target.keys
    ]


def unknown_node(target: Target, source: Node, position: int) -> str:
    """The node of a title outside the index: its best key, else one for this link only, as text identifies no title."""
    return target.keys[0] if target.keys else f"text:{source}:{position}"


def direct_family(serial: Serial, targets: list[Target]) -> Family:
    """The family as far as it is known without an index: the titles that the record itself links to."""
    start = unknown_node(serial.target, "self", 0)
    return walk(start, serial.target, own_neighbours(serial, [(None, each) for each in targets]), lambda node: ())
