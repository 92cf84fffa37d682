"""The tables of a catalogue. docs/storage.md describes them.

The stored tables have what came and which of it is current, and change only with the format version. The derived ones
are made from them, anew whenever the code that makes them has changed (see code_version.py).
"""

from pathlib import Path

from ..database import Query, has_application_id, require_features
from ..problems import Message, Problem, StorageError
from .search.index.tables import SEARCH_TABLES

FORMAT_VERSION = 1
APPLICATION_ID = 0x5A444243  # "ZDBC"
ALONE, WITH_TITLE = "alone", "with title"  # how a copy came

STORED = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE settings (name TEXT PRIMARY KEY, value) WITHOUT ROWID;
CREATE TABLE records (id INTEGER PRIMARY KEY, data BLOB);
CREATE TABLE titles (
    id INTEGER PRIMARY KEY, idn TEXT, page TEXT UNIQUE, deleted INTEGER, fetched INTEGER, record INTEGER,
    changed TEXT, digest INTEGER, copies_changed TEXT, copies_digest INTEGER
);
CREATE INDEX titles_by_record ON titles (record);
CREATE INDEX titles_deleted ON titles (id) WHERE deleted;
CREATE TABLE numbers (key TEXT PRIMARY KEY, title INTEGER) WITHOUT ROWID;
CREATE INDEX numbers_by_title ON numbers (title);
CREATE TABLE forwards (key TEXT, title INTEGER, target TEXT, PRIMARY KEY (key, title)) WITHOUT ROWID;
CREATE INDEX forwards_by_title ON forwards (title);
CREATE INDEX forwards_by_target ON forwards (target);
CREATE TABLE copies (
    id INTEGER PRIMARY KEY, key TEXT UNIQUE, title_key TEXT, deleted INTEGER, came TEXT, record INTEGER,
    position INTEGER, changed TEXT, digest INTEGER
);
CREATE INDEX copies_by_title ON copies (title_key);
CREATE INDEX copies_by_record ON copies (record);
CREATE TABLE superseded (digest INTEGER PRIMARY KEY);
CREATE TABLE directory (key TEXT PRIMARY KEY, record INTEGER, changed TEXT, digest INTEGER) WITHOUT ROWID;
CREATE INDEX directory_by_record ON directory (record);
CREATE TABLE selections (query TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TABLE selected (query TEXT, title INTEGER, PRIMARY KEY (title, query)) WITHOUT ROWID
"""
STORED_TABLES = (
    *("settings", "records", "titles", "numbers", "forwards", "copies", "superseded", "directory"),
    *("selections", "selected"),
)

DERIVED = f"""
CREATE TABLE serials (id INTEGER PRIMARY KEY, data BLOB);
CREATE TABLE outlines (id INTEGER PRIMARY KEY, page TEXT, stamp INTEGER, data BLOB);
CREATE TABLE entries (id INTEGER PRIMARY KEY, initial TEXT, sort_key TEXT, digest INTEGER, title TEXT, data BLOB);
CREATE INDEX entries_in_order ON entries (initial, sort_key, digest);
CREATE TABLE claims (key TEXT, title INTEGER, PRIMARY KEY (key, title)) WITHOUT ROWID;
CREATE INDEX claims_by_title ON claims (title);
CREATE TABLE links (key TEXT, source INTEGER, position INTEGER, leads_on INTEGER, PRIMARY KEY (key, source, position))
    WITHOUT ROWID;
CREATE INDEX links_by_source ON links (source, leads_on);
CREATE TABLE libraries (key TEXT, rank INTEGER, source TEXT, data BLOB, PRIMARY KEY (key, rank, source)) WITHOUT ROWID;
CREATE INDEX libraries_by_source ON libraries (source);
CREATE TABLE waiting (title_key TEXT PRIMARY KEY, count INTEGER) WITHOUT ROWID;
{SEARCH_TABLES}
"""


def is_catalogue(path: Path) -> bool:
    return has_application_id(path, APPLICATION_ID)


def require_catalogue(path: Path) -> None:
    require_features(path)
    if not is_catalogue(path):
        message = Message("is no catalogue") if path.exists() else Message("does not exist")
        raise StorageError(Problem(message, file=str(path)))


def create(query: Query, tables: str) -> None:
    """Runs the statements one by one, since `executescript` would end the transaction."""
    for statement in tables.split(";"):
        query(statement)


def setting(query: Query, name: str) -> str:
    return next((str(value) for (value,) in query("SELECT value FROM settings WHERE name = ?", name)), "")


def set_setting(query: Query, name: str, value: str) -> None:
    query("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)
