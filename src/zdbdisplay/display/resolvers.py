"""Asks the host for the titles of links that carry no expansion."""

import unicodedata
from collections.abc import Callable, Mapping

from ..description.model import Link, Serial, Target
from ..problems import Report, reason
from ..zdb.text import printable, unmarked

Titles = Mapping[str, str | Target]
# A function gets all the identifiers that one record needs, and leaves out those that it does not know.
Resolver = Titles | Callable[[list[str]], Titles]


def resolve(serial: Serial, resolver: Resolver | None, report: Report) -> dict[str, Target]:
    """The titles found, by the first key of each link. Whatever fails is reported, not raised."""
    open_links = [each for each in serial.footnotes if isinstance(each, Link) and not each.target.title]
    if not open_links:
        return {}
    keys = list(dict.fromkeys(link.target.keys[0] for link in open_links if link.target.keys))
    found: dict[str, Target] = {}
    try:
        if keys and resolver is not None:
            found = _ask(resolver, keys)
    except Exception as error:
        report(serial.origin.position.problem(f"the resolver failed: {type(error).__name__}: {reason(error)}", "error"))
    for link in open_links:
        if not link.target.keys:
            report(serial.origin.position.problem(f"field {link.field} names no title", "warning", link.line))
        elif (key := link.target.keys[0]) not in found:
            report(
                serial.origin.position.problem(f"field {link.field}: no title is known for {key}", "warning", link.line)
            )
    return found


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
