"""The files for a translator. They have only what readers see, and an entry once made is never touched."""

import io
from pathlib import Path

from babel.messages import Catalog
from babel.messages import Message as PoEntry
from babel.messages.pofile import write_po

from ..display.language import po_files
from ..display.language.translations import TERM_CONTEXT, Wording
from ..zdb.pretexts import PRETEXT_TERMS
from ..zdb.relations import DESIGNATORS

# Where the words that readers see come from, the most visible first. All other messages are for the staff.
_SOURCES = (
    *("src/zdbdisplay/display/language/labels.py", "templates/site/", "templates/holdings", "templates/timeline"),
    *("templates/server/choice", "templates/footnotes/", "templates/c", "templates/hit"),
    *("src/zdbdisplay/site/pages.py", "src/zdbdisplay/site/views.py", "src/zdbdisplay/description/"),
    *("src/zdbdisplay/coverage/", "src/zdbdisplay/dialects/marc/fields/", "src/zdbdisplay/display/language/extraction"),
)
_ADVICE = """\
# Write each translation between the quotes of its msgstr, and keep places such as {0}. An empty one stays English.
# The page's own words come first. Then follow the terms of the ZDB's format, which are German and have the context ZDB.
"""


def _rank(entry: PoEntry) -> int | None:
    """Its place in a translator's file. None for an entry that no reader sees; in a table, that has a comment."""
    if entry.context == TERM_CONTEXT:
        return len(_SOURCES) + (0 if entry.id in PRETEXT_TERMS or entry.id in DESIGNATORS else 1)
    ranks = [rank for rank, source in enumerate(_SOURCES) for name, _ in entry.locations if name.startswith(source)]
    return min(ranks) if ranks and not entry.auto_comments else None


def entries_for_readers() -> list[PoEntry]:
    ranked = [(_rank(entry), entry) for entry in po_files.read_ours(po_files.LOCALES / "messages.pot").entries]
    return [entry for rank, entry in sorted(ranked, key=lambda each: each[0] or 0) if rank is not None]


def _written(entries: list[PoEntry], lang: str | None) -> str:
    """As empty entries. A term has its English in a comment."""
    catalog, english, file = Catalog(lang and po_files.locale_of(lang)), Wording("en").terms, io.BytesIO()
    for entry in entries:
        comments = [f"English: {english[str(entry.id)]}"] if entry.context else []
        catalog.add(entry.id, context=entry.context, auto_comments=comments)
    write_po(file, catalog, omit_header=True, width=120)
    return file.getvalue().decode()


def _header(lang: str | None) -> str:
    lines = ["Content-Type: text/plain; charset=UTF-8"]
    if lang:
        lines += [f"Language: {lang}", f"Plural-Forms: {Catalog(po_files.locale_of(lang)).plural_forms}"]
    return _ADVICE + 'msgid ""\nmsgstr ""\n' + "".join(f'"{line}\\n"\n' for line in lines)


def write_template(path: Path) -> None:
    path.write_text(f"{_header(None)}\n{_written(entries_for_readers(), None)}", "utf-8")


def write_header(path: Path) -> None:
    path.write_text(_header(path.stem), "utf-8")


def add_missing(path: Path) -> int:
    """Appends the entries that a file lacks, and counts them. One without a context or plural stands for ours."""
    language = path.stem.replace("-", "_").partition("_")[0]
    if language in ("de", "en") or (language != path.stem and path.with_stem(language).exists()):
        return 0  # it has only what differs from another file
    encoding = po_files.encoding_of(path)  # an older one cannot hold every entry
    known = {(each.context, form) for each in po_files.read(path).entries for form in _originals(each)}
    missing = [
        entry
        for entry in entries_for_readers()
        if known.isdisjoint((context, form) for context in (entry.context, None) for form in _originals(entry))
        and all(form.encode(encoding, "replace").decode(encoding) == form for form in _originals(entry))
    ]
    if missing:
        with path.open("a", encoding=encoding, errors="replace") as file:
            file.write(f"\n{_written(missing, path.stem)}")
    return len(missing)


def _originals(entry: PoEntry) -> tuple[str, ...]:
    return (entry.id,) if isinstance(entry.id, str) else tuple(entry.id)
