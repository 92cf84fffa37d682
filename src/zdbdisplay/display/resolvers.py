"""Asks the host for what links do not say about their titles."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Protocol, runtime_checkable

from ..description.model import Link, Serial, Target
from ..facts.family import Family, direct_family
from ..problems import Message, Report, StorageError, ignore, reason
from ..zdb.text import printable, unmarked

Titles = Mapping[str, str | Target]
# A function gets all the identifiers that one record needs, and leaves out those that it does not know.
Resolver = Titles | Callable[[list[str]], Titles]
Resolved = Mapping[str, Target]
Lookup = Callable[[list[str]], dict[str, Target]]  # our own resolvers


@runtime_checkable
class KnowsRedirects(Protocol):
    def moved(self, keys: list[str], /) -> dict[str, Target]:
        """Maps each redirected or former number among the keys to the title that has taken it over."""


@runtime_checkable
class KnowsFamilies(Protocol):
    def family(self, serial: Serial, /) -> Family | None: ...


@runtime_checkable
class KnowsPlaces(Protocol):
    def body_and_place(self, title: Target, /) -> tuple[str, str]:
        """The title's corporate body and place, which tell it from its namesakes."""


@runtime_checkable
class KnowsRelatives(Protocol):
    def relatives(self, serial: Serial, /) -> Iterator[tuple[Serial, str]]:
        """The serial's earlier and later titles and the other editions of all these, each with its relation."""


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
        """The largest family that any of the resolvers knows for the serial."""
        known = filter(None, (each.family(serial) for each in self._with_families))
        return max(known, key=lambda family: len(family.members), default=None)

    def body_and_place(self, title: Target) -> tuple[str, str]:
        return max((each.body_and_place(title) for each in self._with_places), default=(title.creator, ""))

    def relatives(self, serial: Serial) -> Iterator[tuple[Serial, str]]:
        return self._with_relatives[0].relatives(serial) if self._with_relatives else iter(())


class LinkedTitles:
    """Looks up linked titles, families and relatives, as far as the one resolver, if any, offers them."""

    def __init__(self, resolver: Resolver | None) -> None:
        self._resolver = resolver
        self._redirects = resolver if isinstance(resolver, KnowsRedirects) else None
        self._families = resolver if isinstance(resolver, KnowsFamilies) else None
        self._places = resolver if isinstance(resolver, KnowsPlaces) else None
        self._relatives = resolver if isinstance(resolver, KnowsRelatives) else None

    def resolve(self, serial: Serial, report: Report) -> Resolved:
        """The titles found, by the first key of each link. Whatever fails is reported, not raised."""
        links, position = serial.links, serial.origin.position
        found: dict[str, Target] = {}
        try:
            if self._resolver is not None and (keys := _wanted_keys(links)):
                found = _ask(self._resolver, keys)
            if self._redirects is not None and (keys := [link.target.keys[0] for link in links if link.target.keys]):
                found = self._redirects.moved(keys) | found
        except Exception as error:
            cause = error.problem.message if isinstance(error, StorageError) else reason(error)
            report(position.problem(Message("the resolver failed: {0}: {1}", type(error).__name__, cause), "error"))
        for link in links:
            if not link.target.title and (warning := _without_title(link, found)):
                report(position.problem(warning, "warning", link.line))
        return found

    def family(self, serial: Serial) -> Family:
        """The serial's whole family if the resolver knows it, else the titles that the record links to."""
        family = None if self._families is None else self._families.family(serial)
        if family is None:
            resolved = self.resolve(serial, ignore)
            return direct_family(serial, [completed_target(link, resolved) for link in serial.links])
        return self.with_titles(family)

    def with_titles(self, family: Family) -> Family:
        """Names the members that the family's own source knows only by their numbers."""
        titles = [member.title for member in family.members[1:]]
        unnamed = [title.keys[0] for title in titles if title.keys and not (title.title or title.url)]
        if self._resolver is None or not unnamed or not (found := _ask(self._resolver, unnamed)):
            return family
        members = [
            member._replace(title=found.get(member.title.keys[0], member.title)) if member.title.keys else member
            for member in family.members
        ]
        return family._replace(members=tuple(members))

    def body_and_place(self, title: Target) -> tuple[str, str]:
        return ("", "") if self._places is None else self._places.body_and_place(title)

    def relatives(self, serial: Serial) -> Iterator[tuple[Serial, str]]:
        return iter(()) if self._relatives is None else self._relatives.relatives(serial)


def stands_without_title(link: Link, target: Target) -> bool:
    """Whether a link has no title, nor a number that a reader could look up, but says something else: `Microfiche`."""
    if target.title or target.creator or target.idn or target.zdb_id or link.form != "rda":
        return False
    return any((link.note, link.edition, link.places, link.publisher, link.date, link.extent, link.isbn, target.issn))


def _without_title(link: Link, found: Resolved) -> Message | None:
    """The warning for a link that brings no title of its own, if it needs one."""
    if link.target.keys and stands_without_title(link, link.target):
        return None
    if not link.target.keys:
        return None if link.isbn or link.target.issn else Message("field {0} names no title", link.field)
    key = link.target.keys[0]
    return (
        None if found.get(key, link.target).title else Message("field {0}: no title is known for {1}", link.field, key)
    )


def _wanted_keys(links: list[Link]) -> list[str]:
    """The keys to look up: of links that lack a title or IDN, or that lack years and read like another link."""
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
    """The values that make up a link's footnote, by which two links are compared."""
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
