"""Where and by whom a title is published, in short: for lists, citations and link resolvers."""

from typing import NamedTuple

from .model import Serial


class Imprint(NamedTuple):
    place: str
    publisher: str


def imprint_of(serial: Serial) -> Imprint:
    place, _, publisher = (serial.rows.published[0].text if serial.rows.published else "").partition(" : ")
    return Imprint(place, publisher)


def body_of(serial: Serial) -> str:
    """Its creator, else the first body that has a part in it."""
    return serial.target.creator or (serial.rows.bodies[0].text if serial.rows.bodies else "")
