"""Leads a link to the library's own record of the linked title, in one click."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..description.model import Serial, own_number
from ..problems import Message
from .resolvers import Lookup
from .urls import quoted

OwnNumber = Callable[[Sequence[str]], str | None]  # from the keys of a title to the number of the library's record


@dataclass
class HomeLinks:
    own_number: OwnNumber
    pattern: str | None = None  # of an address, with `{id}`
    links: int = 0
    found: int = 0

    def url_of(self, keys: Sequence[str]) -> str | None:
        if not (self.pattern and (number := self.own_number(keys)) and number.strip(".")):
            return None
        return self.pattern.replace("{id}", quoted(number))

    def count(self, serial: Serial) -> Serial:
        """Counts the serial's links for the summary, and passes it on."""
        links = [link for link in serial.links if link.form != "braces"]
        self.links += len(links)
        self.found += sum(1 for link in links if self.url_of(link.keys))
        return serial

    def summary(self) -> Message:
        return Message("links that found a home: {0} of {1}", self.found, self.links)


def own_number_in(catalogue: Lookup, keys: Sequence[str]) -> str | None:
    """The number of the one record in the catalogue that these keys lead to."""
    numbers = set(map(own_number, catalogue(list(keys)).values()))
    return numbers.pop() if len(numbers) == 1 else None


def check_pattern(pattern: str) -> None:
    if pattern and "{id}" not in pattern:
        raise ValueError(Message("the address of your own records needs {{id}}"))
