"""Asks the host for what links do not say about their titles."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Protocol, runtime_checkable

from ..description.family import Family
from ..description.model import Link, Serial, Target
from ..problems import Message, Report, StorageError, reason
from ..zdb.text import printable, unmarked

Titles = Mapping[str, str | Target]
# A function gets all the identifiers that one record needs, and leaves out those that it does not know.
Resolver = Titles | Callable[[list[str]], Titles]
Resolved = Mapping[str, Target]
Lookup = Callable[[list[str]], dict[str, Target]]  # our own resolvers


@runtime_checkable
class KnowsRedirects(Protocol):
    def moved(self, keys: list[str], /) -> dict[str, Target]:
        """For those of the numbers that are redirected or former ones, the titles that have taken them over."""


@runtime_checkable
class KnowsFamilies(Protocol):
    def family(self, serial: Serial, /) -> Family | None: ...


@runtime_checkable
class KnowsPlaces(Protocol):
    def body_and_place(self, title: Target, /) -> tuple[str, str]:
        """What tells a title from its namesakes."""


@runtime_checkable
class KnowsRelatives(Protocol):
    def relatives(self, serial: Serial, /) -> Iterator[tuple[Serial, str]]:
        """Its earlier and later titles and the other editions of all these, each with what it is to the serial."""


class Chain:
    """Asks each resolver for what those before it did not know."""

    def __init__(self, resolvers: Sequence[Lookup]) -> None:
        self._resolvers = resolvers
        offers: Sequence[object] = resolvers
        self._with_redirects = [each for each in offers if isinstance(each, KnowsRedirects)]
        self._with_families = [each for each in offers if isinstance(each, KnowsFamilies)]
        self._with_places = [each for each in offers if isinstance(each, KnowsPlaces)]
        self._with_relatives = [each for each in offers if isinstance(each, KnowsRelatives)]

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        found: dict[str, Target] = {}
        for resolver in self._resolvers:
            if missing := [key for key in keys if key not in found]:
                found |= {key: target for key, target in resolver(missing).items() if target.title}
        return found

    def moved(self, keys: list[str]) -> dict[str, Target]:
        found: dict[str, Target] = {}
        for resolver in reversed(self._with_redirects):
            found |= resolver.moved(keys)
        return found

    def family(self, serial: Serial) -> Family | None:
        """The largest that one of them knows."""
        known = filter(None, (each.family(serial) for each in self._with_families))
        return max(known, key=lambda family: len(family.members), default=None)

    def body_and_place(self, title: Target) -> tuple[str, str]:
        return max((each.body_and_place(title) for each in self._with_places), default=(title.creator, ""))

    def relatives(self, serial: Serial) -> Iterator[tuple[Serial, str]]:
        return self._with_relatives[0].relatives(serial) if self._with_relatives else iter(())


def resolve(
    serial: Serial, resolver: Resolver | None, redirects: KnowsRedirects | None, report: Report
) -> dict[str, Target]:
    """The titles found, by the first key of each link. Whatever fails is reported, not raised."""
    links = serial.links
    open_links = [link for link in links if not link.target.title]
    keys = _wanted_keys(links) if resolver is not None else []
    found: dict[str, Target] = {}
    try:
        if keys and resolver is not None:
            found = _ask(resolver, keys)
        if redirects is not None and (numbers := [link.target.keys[0] for link in links if link.target.keys]):
            found = redirects.moved(numbers) | found
    except Exception as error:
        cause = error.problem.message if isinstance(error, StorageError) else reason(error)
        report(
            serial.origin.position.problem(
                Message("the resolver failed: {0}: {1}", type(error).__name__, cause), "error"
            )
        )
    for link in open_links:
        if not link.target.keys:
            if not (link.isbn or link.target.issn):
                report(
                    serial.origin.position.problem(
                        Message("field {0} names no title", link.field), "warning", link.line
                    )
                )
        elif not found.get(key := link.target.keys[0], link.target).title:
            report(
                serial.origin.position.problem(
                    Message("field {0}: no title is known for {1}", link.field, key), "warning", link.line
                )
            )
    return found


def _wanted_keys(links: list[Link]) -> list[str]:
    """A link wants its title, its IDN if it names another number, and its years if another link reads like it."""
    wanting = [
        link.target
        for link, is_alike in zip(links, read_alike(links, {}), strict=True)
        if not (link.target.title and link.target.idn) or (is_alike and not link.target.years)
    ]
    return list(dict.fromkeys([target.keys[0] for target in wanting if target.keys]))


def read_alike(links: Sequence[Link], resolved: Resolved) -> list[bool]:
    """For each link, whether another would read like it."""
    if len(links) < 2:
        return [False] * len(links)
    readings = [_reading(link, completed_target(link, resolved)) for link in links]
    counts = Counter(readings)
    return [counts[reading] > 1 for reading in readings]


def _reading(link: Link, target: Target) -> tuple[object, ...]:
    """What a link's footnote is made of."""
    issn = target.issn if link.form == "rda" else ""
    return link.field, link.label, link.note, link.date, target.creator, target.title or tuple(target.keys), issn


def completed_target(link: Link, resolved: Resolved) -> Target:
    """The link's own expansion, with what the resolver adds to it."""
    target = link.target
    if not resolved or not target.keys or not (found := resolved.get(target.keys[0])):
        return target
    has_moved = bool(found.keys) and (not found.title or bool(target.idn and found.idn and found.idn != target.idn))
    return (target if target.title else found)._replace(
        years=target.years or found.years,
        idn=found.idn if has_moved else target.idn or found.idn,
        zdb_id=found.zdb_id if has_moved else found.zdb_id or target.zdb_id,
        local_id=target.local_id or found.local_id,
        url=found.url,
    )


def with_titles(family: Family, resolver: Resolver | None) -> Family:
    """Names the members that the family's own source knows only by their numbers."""
    unnamed = [
        each.title.keys[0]
        for each in family.members[1:]
        if not (each.title.title or each.title.url) and each.title.keys
    ]
    if resolver is None or not unnamed or not (found := _ask(resolver, unnamed)):
        return family
    members = [
        each._replace(title=found.get(each.title.keys[0], each.title)) if each.title.keys else each
        for each in family.members
    ]
    return family._replace(members=tuple(members))


def _ask(resolver: Resolver, keys: list[str]) -> dict[str, Target]:
    titles = resolver if isinstance(resolver, Mapping) else resolver(keys)
    if not isinstance(titles, Mapping):
        raise TypeError("a resolver function takes a list of IDNs and returns a mapping from IDN to title")
    answers = {key: titles.get(key) for key in keys}
    targets = {
        key: _cleaned(each if isinstance(each, Target) else Target(each)) for key, each in answers.items() if each
    }
    return {key: target for key, target in targets.items() if target.title}


def _cleaned(target: Target) -> Target:
    def shown(text: object) -> str:
        return unicodedata.normalize("NFC", printable(unmarked(str(text or "")))).strip()

    return target._replace(title=shown(target.title), creator=shown(target.creator), issn=shown(target.issn))
