"""The titles under which a reader's volume may have appeared: earlier and later ones, and other editions of these."""

from collections.abc import Iterator

from .graph import Graph

_MOST = 200
_EDITIONS = ("edition", "reproduction")


def relatives(graph: Graph, start: int) -> Iterator[tuple[int, str]]:
    """Yields the related titles, nearest first, each with its relation to `start`.

    A path never goes both back and forth in time, since that would lead to a sibling.
    """
    queue, seen = [(start, "", "self")], {start}
    step: tuple[str, str]
    for number, direction, role in queue:  # grows as it is read
        for each in graph.neighbours(number, _MOST):
            if not isinstance(each.node, int) or each.node in seen or len(seen) > _MOST:
                continue
            if each.relation in ("earlier", "later") and direction in ("", each.relation):
                step = (each.relation, "edition" if role == "edition" else each.relation)
            elif each.relation in (*_EDITIONS, "interim"):
                step = (direction, "interim" if each.relation == "interim" and role != "edition" else "edition")
            else:
                continue
            seen.add(each.node)
            queue.append((each.node, *step))
            yield each.node, step[1]
