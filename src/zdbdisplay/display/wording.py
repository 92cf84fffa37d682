"""The words of one language: `.po` catalogues, and Babel's names of languages and countries."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from babel import Locale, UnknownLocaleError
from babel.core import get_global
from babel.messages.pofile import PoFileError, read_po

from ..problems import Problem, TemplateError, reason

LOCALES = Path(__file__).with_name("locales")

# The GND's own codes for what Babel knows under another: continents, the world, and Kosovo.
_AREAS = {"XA": "150", "XB": "142", "XC": "002", "XD": "019", "XE": "009", "XI": "AQ", "XQ": "001", "QV": "XK"}
# Former states, above all, are missing from Babel's locale data. These are terms, like the format's other codes.
AREA_TERMS = {
    "AAAT": "Österreich (bis 1918)",
    "CSHH": "Tschechoslowakei",
    "CSXX": "Serbien und Montenegro",
    "DDDE": "Deutsche Demokratische Republik",
    "DXDE": "Deutsches Reich",
    "SUHH": "Sowjetunion",
    "XP": "Internationale Organisationen",
    "XV": "Osmanisches Reich",
    "YUCS": "Jugoslawien",
}


def available_languages(templates: Path | None) -> list[str]:
    return sorted({path.stem for folder in _folders(templates) for path in folder.glob("*.po")})


def _folders(templates: Path | None) -> list[Path]:
    return [LOCALES, templates / "locales"] if templates else [LOCALES]


def _read(path: Path) -> dict[str, str]:
    try:
        with path.open("rb") as file:
            catalog = read_po(file, abort_invalid=True, ignore_obsolete=True)
    except PoFileError as error:
        message = str(error).rpartition(" on ")[0]
        raise TemplateError(Problem(message, file=str(path), line=error.lineno + 1)) from None
    except (OSError, ValueError, LookupError) as error:
        raise TemplateError(Problem(reason(error), file=str(path))) from None
    return {str(each.id): str(each.string) for each in catalog if each.id and each.string and not each.fuzzy}


class Wording(dict[str, str]):
    """Maps a message to its wording, and anything else to itself.

    Our own messages are English, and the terms of the ZDB format German. So German needs a catalogue for the former,
    English one for the latter, and any other language falls back on English.
    """

    def __init__(self, lang: str, templates: Path | None, labels: Mapping[str, str]) -> None:
        if lang not in (known := available_languages(templates)):
            raise ValueError(f"unknown language {lang!r}; known are {', '.join(known)}")
        self.lang, self[""] = lang, ""
        for name in dict.fromkeys(("de" if lang.partition("_")[0] == "de" else "en", lang)):
            for folder in _folders(templates):
                if (path := folder / f"{name}.po").is_file():
                    self.update(_read(path))
        self.update({**labels, **{message: labels.get(shown, shown) for message, shown in self.items()}})

    def __missing__(self, message: str) -> str:
        return message

    @cached_property
    def _locale(self) -> Locale:
        try:
            return Locale.parse(self.lang)
        except (UnknownLocaleError, ValueError):
            return Locale("en")

    @cached_property
    def _languages(self) -> dict[str, str]:
        names = dict(self._locale.languages)
        # ISO 639-2 codes, bibliographic ones such as `ger` included, are aliases there.
        aliases = get_global("language_aliases").items()
        return {alias: names[code] for alias, full in aliases if (code := full.partition("_")[0]) in names} | names

    @cached_property
    def _countries(self) -> dict[str, str]:
        names, terms = dict(self._locale.territories), {code: self[term] for code, term in AREA_TERMS.items()}
        areas = {code: names[area] for code, area in _AREAS.items() if area in names}
        return {code[:2]: name for code, name in terms.items()} | names | areas | terms

    def language_name(self, code: str) -> str:
        return self._languages.get(code.lower(), code)

    def country_name(self, code: str) -> str:
        """From `DE`, `XA-DE`, `XA-DE-BY` or `XA`. A state that was renamed, as `XC-ZRCD`, has its new code last."""
        parts = code.upper().split("-")
        country = parts[1] if len(parts) > 1 and parts[0].startswith("X") else parts[0]
        return self._countries.get(country) or self._countries.get(country[2:], code)
