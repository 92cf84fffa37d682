"""The words of one language, from its `.po` files."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from gettext import c2py
from pathlib import Path
from typing import NamedTuple

from babel.messages import Catalog
from babel.messages.pofile import PoFileError, read_po

from ...problems import Message, Plural, Problem, TemplateError, reason
from ...zdb.pretexts import stock_pretext

LOCALES = Path(__file__).parents[1] / "locales"
TERM_CONTEXT = "ZDB"  # the `msgctxt` of the format's terms; our own messages have none
_MANY = 5  # a count that takes the ordinary plural in nearly every language


def available_languages(templates: Path | None) -> list[str]:
    return sorted({path.stem for folder in _folders(templates) for path in folder.glob("*.po")})


def _folders(templates: Path | None) -> list[Path]:
    return [LOCALES, templates / "locales"] if templates else [LOCALES]


class Translations(dict[str, str]):
    """Maps originals to their translations. A text that has none stays as it is."""

    def __missing__(self, original: str) -> str:
        return original

    def relabel(self, labels: Mapping[str, str]) -> None:
        """Applies a host's labels. Each is keyed by the words that would be shown without it."""
        self.update({**labels, **{original: labels.get(shown, shown) for original, shown in self.items()}})


class _PluralForms(NamedTuple):
    forms: tuple[str, ...]
    index_for: Callable[[int], int]

    def for_count(self, count: int) -> str:
        """The form for this count, or the last one if that is empty: `pybabel update` may add empty forms."""
        index = self.index_for(count)
        if index < len(self.forms) and self.forms[index]:
            return self.forms[index]
        return [form for form in self.forms if form][-1]


class Wording(Translations):
    """Translates our own messages, whose originals are English, and in `terms` the ZDB format's, which are German.

    So German needs a file for the former and English one for the latter. Any other language falls back on English.
    """

    def __init__(self, lang: str, templates: Path | None = None, labels: Mapping[str, str] | None = None) -> None:
        if lang not in (known := available_languages(templates)):
            raise ValueError(Message("unknown language {0!r}; known are {1}", lang, ", ".join(known)))
        self.lang, self.terms, self._labels = lang, Translations(), labels or {}
        self._is_german = lang.partition("_")[0] == "de"
        self._plurals: dict[str, _PluralForms] = {}  # by both originals
        for name in dict.fromkeys(("de" if self._is_german else "en", lang)):
            for folder in _folders(templates):
                if (path := folder / f"{name}.po").is_file():
                    self._add(path, is_ours=folder == LOCALES)
        self.relabel(self._labels)
        self.terms.relabel(self._labels)

    def _add(self, path: Path, *, is_ours: bool) -> None:
        """Loads a `.po` file. A library's may give a term, or each plural form, as a plain message."""
        catalog, index_for = _read_once(path) if is_ours else _read(path)
        for entry in sorted(catalog, key=lambda entry: bool(entry.context)):
            forms = (entry.string,) if isinstance(entry.string, str) else tuple(entry.string or ("",))
            if entry.fuzzy or not entry.id or not any(forms):
                continue
            if not isinstance(entry.id, str):
                (singular, plural), by_count = entry.id, _PluralForms(forms, index_for)
                self._plurals[singular] = self._plurals[plural] = by_count
                self[singular], self[plural] = by_count.for_count(1), by_count.for_count(_MANY)
                continue
            if not entry.context:
                self[entry.id] = forms[0]
                self._plurals.pop(entry.id, None)
            if entry.context == TERM_CONTEXT or not (entry.context or is_ours):
                self.terms[entry.id] = forms[0]

    def gettext(self, message: str, *values: object) -> str:
        """The `_` of templates, which also finds a term. The values take the places `{0}`, `{1}` and so on."""
        text = self.get(message) or self.terms[message]
        return _filled(text, values) if values else text

    def ngettext(self, singular: str, plural: str, count: int, *values: object) -> str:
        """Translates a message by count. The count fills `%(num)d`, and `{0}` too unless values are given."""
        return _filled(self._form(singular, plural, count), values or (count,)).replace("%(num)d", str(count))

    def _form(self, singular: str, plural: str, count: int) -> str:
        if singular in self._plurals and plural in self._plurals:
            form = self._plurals[singular].for_count(count)
            return self._labels.get(form, form)
        return self[singular if count == 1 else plural]

    def message(self, text: str) -> str:
        """Translates one of our messages and fills in its values."""
        if not isinstance(text, Message):
            return self[text]
        pattern = (
            self._form(text.singular, text.pattern, text.number) if isinstance(text, Plural) else self[text.pattern]
        )
        values = [self.message(each) if isinstance(each, Message) else each for each in text.values]
        try:
            return pattern.format(*values)
        except (LookupError, ValueError, AttributeError):  # a mistake in a translation must not hide the message
            return text

    def problem(self, problem: Problem) -> Problem:
        return replace(problem, message=self.message(problem.message))

    def pretext(self, typed: str) -> str:
        """Translates a stock pretext, keeping the years and numbers before it. Any other stays as typed."""
        if self._is_german or not (found := stock_pretext(typed)):
            return typed
        numbers, translated = found[0], self.terms[found[1]]
        is_lower_case = typed[len(numbers)].islower()
        return numbers + (translated[:1].lower() + translated[1:] if is_lower_case else translated)


def _filled(text: str, values: tuple[object, ...]) -> str:
    """Puts the values in for `{0}`, `{1}` and so on. A stray brace in a translation would break `str.format`."""
    for position, value in enumerate(values):
        text = text.replace(f"{{{position}}}", str(value))
    return text


def _read(path: Path) -> tuple[Catalog, Callable[[int], int]]:
    """Reads a `.po` file. Returns its messages and its rule for plurals."""
    try:
        with path.open("rb") as file:
            catalog = read_po(file, abort_invalid=True, ignore_obsolete=True)
        return catalog, c2py(catalog.plural_expr)
    except PoFileError as error:
        message = str(error).rpartition(" on ")[0]
        raise TemplateError(Problem(message, file=str(path), line=error.lineno + 1)) from None
    except (OSError, ValueError, LookupError) as error:
        raise TemplateError(Problem(reason(error), file=str(path))) from None


_read_once = cache(_read)  # for our own files, which do not change while a process runs
