"""The names of languages and countries: Babel's, and pycountry's for what Babel lacks."""

import gettext
from collections.abc import Mapping, Sequence
from functools import cached_property

import pycountry
from babel import Locale
from babel.core import get_global
from babel.numbers import format_decimal

from ...description.model import Entry
from ...zdb.codes import AREAS, UNKNOWN_SCRIPT, country_code
from .po_files import locale_of

# The GND's own codes for what Babel knows under another: continents, the world, and Kosovo.
_AREAS = {"XA": "150", "XB": "142", "XC": "002", "XD": "019", "XE": "009", "XI": "AQ", "XQ": "001", "QV": "XK"}
_FALSE_ALIASES = {"bih", "twi"}  # Babel puts another language in their place
_MIXED_SCRIPTS = {"Jpan": ("Hani", "Hira", "Kana", "Hrkt"), "Kore": ("Hani", "Hang"), "Hans": ("Hani", "Hant")}


def is_script(code: str) -> bool:
    """Whether ISO 15924 has the code, among those for private use too."""
    if code in Locale("en").scripts or (len(code) == 4 and "Qaaa" <= code <= "Qabx"):
        return True

    return any(script.alpha_4 == code for script in pycountry.scripts)


def language_tag(languages: Sequence[Entry], script: str) -> str:
    """The language tag for a script: `ja` if just one of the record's languages uses it, else such as `und-Hebr`.

    Browsers choose by it among the Chinese, Japanese and Korean forms of a sign.
    """
    codes = {_short_code(entry.text.lower()) for entry in languages if not entry.kind}
    fitting = [code for code in codes if script in _scripts_of(code)]
    language = fitting[0].partition("_")[0] if len(fitting) == 1 else "und"
    says_more = script in ("Hans", "Hant") or (language == "und" and script not in ("", UNKNOWN_SCRIPT))
    return f"{language}-{script}" if says_more else language


def _scripts_of(code: str) -> set[str]:
    """The scripts in which a language is usually written; none if that is Latin."""
    usual = "".join(get_global("likely_subtags").get(code, "").split("_")[1:2])  # of `ja_Jpan_JP`
    return set() if usual in ("", "Latn") else {usual, UNKNOWN_SCRIPT, *_MIXED_SCRIPTS.get(usual, ())}


def _short_code(code: str) -> str:
    """Babel's code for a language, such as `de` for `ger`. It knows the codes of three letters as aliases."""
    return code if code in _FALSE_ALIASES else str(get_global("language_aliases").get(code, code))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


class Names:
    def __init__(self, lang: str, terms: Mapping[str, str]) -> None:
        self._lang, self._terms = lang, terms

    @cached_property
    def _locale(self) -> Locale:
        return locale_of(self._lang) or Locale("en")

    def number(self, count: int) -> str:
        return format_decimal(count, locale=self._locale)

    def language(self, code: str) -> str:
        """The name of the language with this ISO 639 code, or the code if it is unknown."""
        key, names = code.lower(), self._locale.languages
        return names.get(key) or names.get(_short_code(key)) or self._rare_language(key) or code

    def country(self, code: str) -> str:
        """The name of a country or area, from `DE`, `XA-DE`, `XA-DE-BY`, `XA`, or a former state's `XA-DDDE`."""
        key = country_code(code)
        if key in AREAS:
            return self._terms[AREAS[key]]
        return self._locale.territories.get(_AREAS.get(key, key)) or self._former_state(key) or code

    def _rare_language(self, code: str) -> str:
        if language := pycountry.languages.get(alpha_3=code) or pycountry.languages.get(bibliographic=code):
            return self._translated("iso639-3", language.name)
        family = pycountry.language_families.get(alpha_3=code)
        return self._translated("iso639-5", family.name) if family else ""

    def _former_state(self, code: str) -> str:
        state = pycountry.historic_countries.get(alpha_4=code) or pycountry.historic_countries.get(alpha_2=code)
        return self._translated("iso3166-3", state.name).partition(",")[0] if state else ""  # then comes the long form

    def _translated(self, standard: str, name: str) -> str:
        return gettext.translation(standard, pycountry.LOCALES_DIR, [str(self._locale)], fallback=True).gettext(name)
