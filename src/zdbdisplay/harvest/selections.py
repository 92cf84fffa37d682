"""What `fetch` remembers: the selections, the titles that each has brought, and how far the harvests have come."""

from datetime import date, timedelta

from ..catalogue import libraries, schema
from ..catalogue.loading.load import Load

_DIRECTORY_LASTS = timedelta(30)
_TABLES = {"zdb": ["titles"], "zdb:holdings": ["copies", "titles"]}


def remembered(load: Load) -> list[str]:
    return [query for (query,) in load.query("SELECT query FROM selections ORDER BY query")]


def remember(load: Load, query: str) -> None:
    load.query("INSERT OR IGNORE INTO selections VALUES (?)", query)


def forget(load: Load, query: str) -> None:
    """Its titles stay."""
    load.query("DELETE FROM selections WHERE query = ?", query)
    load.query("DELETE FROM selected WHERE query = ?", query)


def note_answer(load: Load, query: str, titles: set[int]) -> set[int]:
    """Returns the titles that the selection had before."""
    before = {title for (title,) in load.query("SELECT title FROM selected WHERE query = ?", query)}
    for title in titles - before:
        load.query("INSERT INTO selected VALUES (?, ?)", query, title)
    return before


def release(load: Load, query: str, titles: set[int]) -> None:
    for title in titles:
        load.query("DELETE FROM selected WHERE query = ? AND title = ?", query, title)


def remove_absent(load: Load, titles: set[int]) -> None:
    """Unless another selection has them, or they came from a file."""
    sql = """SELECT 1 FROM titles WHERE id = ? AND fetched AND NOT deleted
        AND NOT EXISTS (SELECT 1 FROM selected WHERE title = id)"""
    for title in sorted(titles):
        if load.query(sql, title):
            load.remove(title)


def harvested_until(load: Load, set_name: str) -> str:
    return schema.setting(load.query, f"harvest {set_name}")


def note_harvest(load: Load, set_name: str, until: str) -> None:
    schema.set_setting(load.query, f"harvest {set_name}", until)


def newest_change(load: Load, set_name: str, before: str) -> str:
    """The stamp of the latest title or copy, which tells the date of a dump."""
    stamps = (load.query(f"SELECT max(changed) FROM {table} WHERE changed < ?", before) for table in _TABLES[set_name])
    return next((str(rows[0][0]) for rows in stamps if rows[0][0]), "")


def libraries_to_ask(load: Load, today: date) -> list[str]:
    """Those that the directory in the catalogue lacks, and those that were last asked for long ago."""
    asked = {
        library.isil: (schema.setting(load.query, f"asked {library.isil}"), is_known)
        for library, is_known in libraries.met(load.query)
    }
    return [
        isil for isil, (day, is_known) in asked.items() if (day or not is_known) and day < str(today - _DIRECTORY_LASTS)
    ]


def note_asked(load: Load, isil: str, today: date) -> None:
    schema.set_setting(load.query, f"asked {isil}", str(today))
