"""Finds and reads the `.po` files of a language: ours, and a library's."""

import io
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from gettext import c2py
from pathlib import Path
from typing import NamedTuple

from babel import Locale, UnknownLocaleError
from babel.messages import Catalog
from babel.messages.pofile import PoFileError, read_po

from ...problems import Message, Problem, TemplateError, reason
from ...user_files import read_text

LOCALES = Path(__file__).parents[1] / "locales"
LANGUAGE_TAG = re.compile("[a-z]{2,3}(?:[-_][A-Za-z0-9]{2,8})*")
_CHARSET = re.compile(rb"charset=([\w-]+)", re.IGNORECASE)
_LACKS_A_QUOTE = re.compile(r'msg\S+\s+(?!\s|".*"$)|"(?!.*"$)')
_FORMER_ORIGINAL = re.compile(r"(?m)^#~\|.*")  # msgmerge writes it, and Babel refuses it


class PoFile(NamedTuple):
    entries: Catalog
    plural_index: Callable[[int], int]
    is_ours: bool


def available_languages(templates: Path | None) -> list[str]:
    return sorted({path.stem for path in _paths(templates)})


def _paths(templates: Path | None) -> list[Path]:
    return [*LOCALES.glob("*.po"), *(templates.glob("locales/*.po") if templates else ())]


def _subtags(lang: str) -> list[str]:
    return re.split("[-_]", lang.lower())


def is_german(lang: str) -> bool:
    return _subtags(lang)[0] == "de"


def files_for(lang: str, templates: Path | None) -> list[PoFile]:
    """The least specific first: for `fr-CA`, those of `en`, `fr` and `fr_CA`. Raises ValueError if none is its own."""
    wanted, paths = _subtags(lang), _paths(templates)
    own = [path for count in range(len(wanted)) for path in paths if _subtags(path.stem) == wanted[: count + 1]]
    if not (own and (LANGUAGE_TAG.fullmatch(lang) or lang == own[-1].stem)):
        known = ", ".join(available_languages(templates))
        raise ValueError(Message("unknown language {0!r}; known are {1}", lang, known))
    english = [] if is_german(lang) else [path for path in paths if path.stem == "en"]
    return [read_ours(path) if path.parent == LOCALES else read(path) for path in dict.fromkeys(english + own)]


def locale_of(lang: str) -> Locale | None:
    """Babel's, for the language without its region if need be."""
    for name in (lang.replace("-", "_"), _subtags(lang)[0]):
        with suppress(UnknownLocaleError, ValueError):
            return Locale.parse(name)
    return None


def encoding_of(path: Path) -> str:
    """UTF-8, unless the file is not valid in that, but in another encoding that its header names."""
    with suppress(OSError):
        data = path.read_bytes()
        for encoding in ("utf-8", *(name.decode() for name in _CHARSET.findall(data)[:1])):
            with suppress(UnicodeError, LookupError):
                data.decode(encoding)
                return encoding
    return "utf-8"


def read(path: Path) -> PoFile:
    """Without a rule for plurals in its header, a file has that of the language that it is named after."""
    lines = io.StringIO(_FORMER_ORIGINAL.sub("#", read_text(path, TemplateError, encoding_of(path))), newline=None)
    for number, line in enumerate(lines.getvalue().split("\n"), 1):
        if _LACKS_A_QUOTE.match(line.strip()):  # Babel would cut a letter off in its place
            raise TemplateError(
                Problem(Message("the text must start and end with a straight quote"), file=str(path), line=number)
            )
    try:
        entries = read_po(lines, locale_of(path.stem), abort_invalid=True, ignore_obsolete=True)
        return PoFile(entries, c2py(entries.plural_expr), path.parent == LOCALES)
    except PoFileError as error:
        message = str(error).rpartition(" on ")[0]
        raise TemplateError(Problem(message, file=str(path), line=error.lineno + 1)) from None
    except (ValueError, LookupError) as error:
        raise TemplateError(Problem(reason(error), file=str(path))) from None


read_ours = cache(read)  # they do not change while a process runs
