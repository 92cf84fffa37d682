"""The parts of a display that a host can ask for."""

from collections.abc import Iterable

from msgspec.structs import replace

from ..description.model import Note, Rows, Serial
from ..problems import Message
from .language.labels import ROWS

BLOCKS = ("timeline", "holdings")  # the parts that are no rows
PARTS = (*ROWS, "footnotes", *BLOCKS)

Parts = tuple[str, ...]


def parts_of(given: str | Iterable[str], known: Parts = PARTS) -> Parts:
    """Parses a list or comma-separated string of parts, each once. Raises ValueError for an unknown one, or none."""
    parts = tuple(dict.fromkeys(filter(None, map(str.strip, given.split(",") if isinstance(given, str) else given))))
    if (unknown := [part for part in parts if part not in known]) or not parts:
        raise ValueError(Message("unknown part {0!r}; known are {1}", unknown[0] if unknown else "", ", ".join(known)))
    return parts


def row_keys(parts: Parts) -> list[str]:
    """The keys of the rows and blocks that the parts name, in order. `footnotes` stands for three rows."""
    keys = (key for part in parts for key in (("notes", "history", "links") if part == "footnotes" else (part,)))
    return list(dict.fromkeys(keys))


def rows_for(serial: Serial, parts: Parts) -> Rows:
    if "footnotes" in parts and "notes" not in parts:
        return replace(serial.rows, notes=tuple([note for note in serial.rows.notes if isinstance(note, Note)]))
    return serial.rows
