"""The signs by which PICA3 marks subfields, read and written from one description."""

import re
from functools import cached_property

from .field import SUBFIELD


class Signs:
    """How one field is typed.

    Text without a sign goes to the subfield `bare`. In `signs`, a sign stands before its value, or around it with
    `…` for the value; one that starts with `^` counts only at the start of the field. `dollar` has the codes that
    are typed as `$` and the code; any other `$` is text. Inside the subfields of `verbatim`, only those count,
    and in an `exclusive` field that has one of them.
    """

    def __init__(
        self,
        bare: str = "a",
        signs: dict[str, str] | None = None,
        dollar: str = "",
        verbatim: str = "",
        exclusive: bool = False,
    ) -> None:
        self.bare, self.signs, self.dollar, self.verbatim = bare, signs or {}, dollar, verbatim
        self.exclusive = exclusive

    @cached_property
    def _leading(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(_pattern(sign[1:])), code) for sign, code in self.signs.items() if sign[0] == "^"]

    @cached_property
    def _inner(self) -> tuple[re.Pattern[str], list[str]]:
        signs = sorted((sign for sign in self.signs if sign[0] != "^"), key=len, reverse=True)
        patterns = [_pattern(sign) for sign in signs] + ([rf"\$([{self.dollar}$])"] if self.dollar else [])
        return re.compile("|".join(patterns) or "(?!)"), signs

    def read(self, text: str) -> str:
        """The content of the PICA+ field. Blanks stay as they were typed, for `check` to see."""
        parts, position, code = [], 0, ""
        for pattern, leading_code in self._leading:
            if match := pattern.match(text, position):
                parts.append(SUBFIELD + leading_code + match[1])
                position = match.end()
        pattern, signs = self._inner

        def add(value: str) -> None:
            nonlocal code
            if not code and value.strip():
                code = self.bare
                parts.append(SUBFIELD + code)
            parts.append(value if code else "")

        for match in pattern.finditer(text, position):
            add(text[position : match.start()])
            position, group = match.end(), match.lastindex or 0
            if match[0] == "$$":
                add("$")
            elif group > len(signs):
                code = match[group]
                parts.append(SUBFIELD + code)
            elif (code and code in self.verbatim) or (self.exclusive and "$" in text):
                add(match[0])
            else:
                sign = signs[group - 1]
                parts.append(SUBFIELD + self.signs[sign] + match[group])
                code = "" if "…" in sign else self.signs[sign]
        add(text[position:])
        return "".join(parts)

    def write(self, subfields: list[tuple[str, str]]) -> str:
        """The field as it is typed. Subfields that have no sign are left out."""
        text, may_be_bare = "", True
        for code, value in subfields:
            signs = [sign for sign, each in self.signs.items() if each == code and (sign[0] != "^" or may_be_bare)]
            if self.dollar:
                value = re.sub(rf"\$(?=[{self.dollar}$]|$)", "$$", value)
            if code == self.bare and may_be_bare and not any(sign.startswith("/") for sign in signs):
                text, may_be_bare = text + value, False
            elif signs:
                opening, _, closing = signs[0].removeprefix("^").partition("…")
                text += opening + value + closing
                may_be_bare = may_be_bare and bool(closing)
            elif code in self.dollar:
                text, may_be_bare = f"{text}${code}{value}", False
        return text.strip()


def _pattern(sign: str) -> str:
    """A pattern with one group, for the enclosed value. It never looks past the next sign of its kind."""
    opening, encloses, closing = sign.partition("…")
    if not encloses:
        before, after = r"(?:^|\s)" * sign.startswith(" "), r"(?:\s|$)" * sign.endswith(" ")
        if sign.startswith("="):  # at the end of an address, `=3` is a part of it
            after = r"\s"
        return f"{before}{re.escape(sign.strip())}{after}()"
    start, end = re.escape(opening.strip()), re.escape(closing).replace(r"\ ", r"\s")
    return rf"\s?{start}((?:(?!{start or end}|{end}).)*+){end}"
