"""Which title a number leads to, by the stored tables: as its own, as a former one, or through redirects."""

from collections.abc import Iterable

from ..database import Query

_LONGEST_CHAIN = 20  # of redirects; it also ends a cycle


def holder(query: Query, key: str) -> tuple[int, bool] | None:
    """The title whose own number this is, and whether it is deleted."""
    rows = query("SELECT id, deleted FROM numbers JOIN titles ON id = title WHERE key = ?", key)
    return (rows[0][0], bool(rows[0][1])) if rows else None


def follow(query: Query, key: str) -> tuple[int | None, str]:
    """The live title that the number leads to, if there is one, and the last number on the way."""
    for _ in range(_LONGEST_CHAIN):
        found = holder(query, key)
        if found and not found[1]:
            return found[0], key
        forwards = query("SELECT title, target FROM forwards WHERE key = ?", key)
        # Its own redirect comes first. A number that several titles list leads to none of them.
        targets = {target for title, target in forwards if found and title == found[0]} or {
            each for _, each in forwards
        }
        if len(targets) != 1:
            break
        key = targets.pop()
    return None, key


def own_keys(query: Query, title: int) -> list[str]:
    return [key for (key,) in query("SELECT key FROM numbers WHERE title = ?", title)]


def with_forwarded(query: Query, keys: Iterable[str]) -> list[str]:
    """The keys, and all that may lead to one of them."""
    found = list(dict.fromkeys(keys))
    for key in found:  # grows as it is read
        found += [each for (each,) in query("SELECT key FROM forwards WHERE target = ?", key) if each not in found]
    return found


def claimed_keys(query: Query, title: int) -> list[str]:
    """All keys that lead to this live title: its own, former and redirected numbers."""
    own = own_keys(query, title)
    return sorted(key for key in with_forwarded(query, own) if key in own or follow(query, key)[0] == title)
