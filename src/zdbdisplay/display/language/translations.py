"""The words of one language, from its `.po` files."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from babel.messages import Catalog

from ...problems import Message, Plural, Problem
from ...zdb.pretexts import LANGUAGES, Phrase, phrase_of
from ...zdb.terms import TERMS
from . import po_files

TERM_CONTEXT = "ZDB"  # the `msgctxt` of the format's terms; our own messages have none
_MANY = 5  # a count that takes the ordinary plural in nearly every language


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
        self.lang, self.terms, self._labels = lang, Translations(), labels or {}
        self.is_german = po_files.is_german(lang)
        self._plurals: dict[str, _PluralForms] = {}  # by both originals
        for file in po_files.files_for(lang, templates):
            self._add(*file)
        self.relabel(self._labels)
        self.terms.relabel(self._labels)
        self._own_pretexts = frozenset(self.terms.keys() - TERMS)

    def _add(self, catalog: Catalog, index_for: Callable[[int], int], is_ours: bool) -> None:
        """Takes in a `.po` file. A library's may give a term, or each plural form, as a plain message."""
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
        """Translates one of our messages and fills in its values. It stays English whole if any part would."""
        if not isinstance(text, Message):
            return self[text]
        if not (self.lang.startswith("en") or self._has_all_of(text)):
            return text
        pattern = (
            self._form(text.singular, text.pattern, text.number) if isinstance(text, Plural) else self[text.pattern]
        )
        values = [self.message(each) if isinstance(each, Message) else each for each in text.values]
        try:
            return pattern.format(*values)
        except (LookupError, ValueError, AttributeError):  # a mistake in a translation must not hide the message
            return text

    def _has_all_of(self, text: Message) -> bool:
        is_known = text.pattern in self or not any(map(str.isalpha, text.pattern))
        return is_known and all(self._has_all_of(each) for each in text.values if isinstance(each, Message))

    def problem(self, problem: Problem) -> Problem:
        return replace(problem, message=self.message(problem.message))

    def pretext(self, typed: str) -> str | None:
        """A typed pretext in this language and with the library's words. None if any word of it is unknown."""
        phrase = phrase_of(typed, self._own_pretexts)
        return phrase and self._worded(phrase, is_first=True)

    def _worded(self, phrase: Phrase, *, is_first: bool) -> str:
        """`is_first` says that no word stands before it. After one, only German keeps a noun's capital."""
        pattern = self.terms[phrase.term]
        has_words = any(map(str.isalpha, pattern)) or "," in pattern
        parts = [
            self._worded(part, is_first=is_first and (not has_words or pattern.startswith(f"{{{place}}}")))
            for place, part in enumerate(phrase.parts)
        ]
        if not phrase.term or (
            self.is_german and (pattern, parts) == (phrase.term, [each.typed for each in phrase.parts])
        ):
            return phrase.typed
        text = _filled(pattern, tuple(parts))
        is_a_name = text[1:2].isupper() or phrase.typed.split()[0].capitalize() in LANGUAGES  # `DVD ed.`, `Danish ed.`
        is_lower_case = phrase.typed[0].islower() or not (is_first or self.is_german)
        if is_lower_case and not is_a_name:
            return text[:1].lower() + text[1:]
        return text[:1].upper() + text[1:] if phrase.parts else text


def _filled(text: str, values: tuple[object, ...]) -> str:
    """Puts the values in for `{0}`, `{1}` and so on. A stray brace in a translation would break `str.format`."""
    for position, value in enumerate(values):
        text = text.replace(f"{{{position}}}", str(value))
    return text
