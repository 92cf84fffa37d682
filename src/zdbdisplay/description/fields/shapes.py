"""The function that reads each shape of field that the field table names."""

from collections.abc import Callable, Sequence

from ...zdb.field import Field
from ..model import Entry, Link, Note
from . import entries
from .links import read_link

Shape = Callable[[Field, str], Sequence[Entry | Note | Link]]


def reader_of(shape: str) -> Shape:
    read: Shape = read_link if shape == "link" else getattr(entries, shape)
    return read
