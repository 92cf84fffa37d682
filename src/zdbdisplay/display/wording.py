"""The words of one language, from its `.po` catalogues."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from babel.messages.pofile import PoFileError, read_po

from ..problems import Message, Problem, TemplateError, reason
from ..zdb.pretexts import stock_pretext

LOCALES = Path(__file__).with_name("locales")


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

    def message(self, text: str) -> str:
        """One of our messages, with its values."""
        if not isinstance(text, Message):
            return self[text]
        values = [self.message(each) if isinstance(each, Message) else each for each in text.values]
        try:
            return self[text.pattern].format(*values)
        except (LookupError, ValueError, AttributeError):  # a mistake in a translation must not hide the message
            return text

    def problem(self, problem: Problem) -> Problem:
        return replace(problem, message=self.message(problem.message))

    def pretext(self, typed: str) -> str:
        """A stock pretext is translated, after the years and numbers that it has. Any other stays as typed."""
        found = stock_pretext(typed) if self.lang.partition("_")[0] != "de" else None
        if not found:
            return typed
        numbers, stock = found
        is_lower_case = typed[len(numbers)].islower()
        return numbers + (self[stock][:1].lower() + self[stock][1:] if is_lower_case else self[stock])
