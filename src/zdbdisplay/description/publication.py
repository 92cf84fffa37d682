"""Where and by whom a title is published, in short: for lists, citations and link resolvers."""

from typing import NamedTuple

from .model import Serial
from .years import years_text


class Imprint(NamedTuple):
    place: str
    publisher: str


def imprint_of(serial: Serial) -> Imprint:
    place, _, publisher = (serial.rows.published[0].text if serial.rows.published else "").partition(" : ")
    return Imprint(place, publisher)


def body_of(serial: Serial) -> str:
    """Its creator, else the first body that has a part in it."""
    return serial.target.creator or (serial.rows.bodies[0].text if serial.rows.bodies else "")


def facts_of(serial: Serial) -> list[str]:
    """What tells a hit from others of its name: body, place and years."""
    return list(filter(None, (body_of(serial), imprint_of(serial).place, years_text(serial.target.years))))
