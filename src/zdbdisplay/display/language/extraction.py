"""Gives `pybabel extract` the words that no call marks. `make messages` runs it."""

from collections.abc import Iterator

from ...zdb import use
from ...zdb.tags import ADDED_TAGS, TAGS
from ...zdb.terms import TERMS
from .labels import RELATION_NAMES
from .translations import TERM_CONTEXT

_REASONS = (use.RECORD_KEEPING, use.OTHER_NUMBER, use.FOR_STAFF, use.REPEATS, use.CODE, use.NOT_PUBLIC, use.DETAIL)
_FROM_THE_SYSTEM = (
    "No such file or directory",
    "Permission denied",
    "Is a directory",
    "Not a directory",
    "File exists",
    "No space left on device",
    "Read-only file system",
    "Address already in use",
)
_FORMER = ("Libraries that have it", "Title history as a list", "No details")


def unmarked(*arguments: object, **options: object) -> Iterator[tuple[int, str, tuple[str, ...], list[str]]]:
    """Yields the messages that no call marks, as an extraction method of Babel: (line, function, words, comments)."""
    kinds = [tag.kind for tag in TAGS + ADDED_TAGS if tag.kind[:1].isalpha()]
    for message in (*kinds, *RELATION_NAMES.values()):
        yield 0, "gettext", (message,), []
    for message in (*_REASONS, *_FROM_THE_SYSTEM):
        yield 0, "gettext", (message,), ["Only for messages to the staff."]
    for message in _FORMER:
        yield 0, "gettext", (message,), ["Only for templates that were copied from an earlier release."]
    for term in sorted(TERMS):
        yield 0, "pgettext", (TERM_CONTEXT, term), []
