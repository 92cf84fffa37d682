"""The page on which a cataloguer tries a record, or only one of its fields."""

import re
from dataclasses import replace

from ..checks import Finding, check
from ..description.model import Serial
from ..display.composer import Composer
from ..display.language.po_files import available_languages
from ..problems import Problem
from .service import Service

_ABOUT_OTHER_FIELDS = ("secondary-edition-code", "twin-alone")  # rules that only a whole record can keep
_ADVICE_ON_AN_OPTION = re.compile(r"(?: \(|[:;] )[^(:;]*--(?:from|encoding|links)\b[^):;]*\)?")  # ` (--from names it)`


def result(service: Service, serials: list[Serial], problems: list[Problem], lang: str) -> str:
    """The displays and the findings, as HTML."""
    composer = Composer(service.options, "html", lang, problems.append)
    displays = list(map(composer.title, serials))
    worded = [service.in_language(each, lang) for each in problems]
    findings: list[Problem | Finding] = [
        replace(each, message=_ADVICE_ON_AN_OPTION.sub("", each.message)) for each in worded
    ]
    is_whole = any(serial.title for serial in serials)
    checked = check(serials, lang=lang if lang in available_languages(None) else "en")
    findings += [each for each in checked if is_whole or each.rule not in _ABOUT_OTHER_FIELDS]
    in_order = sorted(findings, key=lambda finding: finding.line or 0)
    return composer.presenter.render("server/result.html", displays=displays, findings=in_order)
