"""Makes the derived tables anew, if other code has made them."""

import time
from contextlib import closing, suppress
from pathlib import Path

from ...database import Busy, Database, ReadOnly, refuse_newer
from ...problems import Message, Problem, Report, ignore
from .. import code_version, schema
from .load import Progress, loading

_PAUSE = 1  # seconds


def is_current(path: Path) -> bool:
    with closing(Database(path)) as database:
        refuse_newer(path, database.query("PRAGMA user_version")[0][0], schema.FORMAT_VERSION)
        return not code_version.has_changed(database.query)


def note_release(path: Path) -> None:
    """Notes this release in a catalogue that needs no upgrade, so it opens without parsing code. Loads do so too."""
    with closing(Database(path)) as database:
        if code_version.is_same_text(database.query):
            return
    with suppress(Busy, ReadOnly), loading(path):
        pass


def upgrade(path: Path, progress: Progress, report: Report, *, is_asked_for: bool = False) -> None:
    """Makes the derived tables anew if other code made them. It waits for a running load, which may do the work."""
    has_waited = False
    while not is_current(path):
        try:
            with loading(path, progress, ignore if is_asked_for else report):
                pass
        except Busy:
            if not has_waited:
                report(
                    Problem(Message("another process is writing to it; waiting for that to end"), "warning", str(path))
                )
            has_waited = True
            time.sleep(_PAUSE)
