"""Where and by whom a title is published, in short: for lists, citations and link resolvers."""

from typing import NamedTuple

from .model import Serial


class Imprint(NamedTuple):
    place: str
    publisher: str


def imprint_of(serial: Serial) -> Imprint:
    place, _, publisher = (serial.rows.published[0].text if serial.rows.published else "").partition(" : ")
    return Imprint(place, publisher)
