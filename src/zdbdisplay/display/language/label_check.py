"""Warns of a library's label that changes nothing, since no display has its words."""

from collections.abc import Iterable
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from ...problems import Message, Problem, Report, TemplateError
from ...zdb.terms import TERMS
from .translations import Wording

_MISSPELT = 0.85  # how alike two words are, of which one is a slip for the other


def check_labels(labels: Iterable[str], languages: Iterable[str], templates: Path | None, report: Report) -> None:
    """A label may be meant for any of the languages, or for a word in one of the library's templates."""
    shown = TERMS | Wording("de").keys()
    for lang in languages:
        with suppress(TemplateError):  # a language that is in use reports its own mistakes
            wording = Wording(lang, templates)
            shown |= {*wording.values(), *wording.terms.values()}
    own = b"".join(path.read_bytes() for path in templates.rglob("*.*") if path.is_file()) if templates else b""
    for label in labels:
        if label not in shown and f'_("{label}"'.encode(errors="replace") not in own.replace(b"'", b'"'):
            # An abbreviation may be a pretext that only the records have.
            for nearest in get_close_matches(label, shown, 1, _MISSPELT if label.endswith(".") else 0):
                message = Message("the label {0!r} matches nothing; the nearest is {1!r}", label, nearest)
                report(Problem(message, "warning"))
