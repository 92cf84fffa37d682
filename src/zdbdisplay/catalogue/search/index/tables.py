"""The derived tables of the search. docs/storage.md describes them."""

SEARCH_TABLES = """
CREATE VIRTUAL TABLE words USING fts5 (
    title, other_titles, names, subjects, rest, bza, bzn, scr, linked, tokenize = ascii, columnsize = 0
);
CREATE TABLE names (name INTEGER, title INTEGER, words INTEGER, rank INTEGER, PRIMARY KEY (name, title, words))
    WITHOUT ROWID;
CREATE INDEX names_by_title ON names (title);
CREATE TABLE headings (words TEXT, title INTEGER, PRIMARY KEY (words, title)) WITHOUT ROWID;
CREATE INDEX headings_by_title ON headings (title);
CREATE TABLE spellings (word TEXT, shown TEXT, titles INTEGER, PRIMARY KEY (word, shown)) WITHOUT ROWID;
CREATE TABLE title_spellings (title INTEGER PRIMARY KEY, spellings TEXT);
CREATE TABLE sets (kind TEXT, value TEXT, count INTEGER, titles BLOB, UNIQUE (kind, value));
CREATE TABLE years_held (
    library TEXT, title INTEGER, first INTEGER, last INTEGER, ages TEXT, PRIMARY KEY (library, title, first, last, ages)
) WITHOUT ROWID
"""
