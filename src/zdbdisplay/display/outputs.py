"""Many titles as one stream, the same for the command, the server and golden files."""

import json
from collections.abc import Iterable, Iterator

from ..description.model import Serial
from ..problems import Report
from .composer import Composer
from .parts import Parts

OUTPUTS = ("text", "html", "json", "diagnostic")


def written(
    composer: Composer,
    serials: Iterable[Serial],
    output: str,
    lang: str | None = None,
    report: Report | None = None,
    parts: Parts | None = None,
) -> Iterator[str]:
    """JSON has a line for each title; in the other outputs an empty line parts them."""
    separator = ""
    for serial in serials:
        if output == "json":
            text = json.dumps(composer.data(serial, lang, report, parts), ensure_ascii=False)
        elif output == "diagnostic":
            text = composer.diagnostic(serial, report)
        else:
            text = composer.title(serial, "html" if output == "html" else "text", lang, report, parts)
        if text or not parts:
            yield f"{separator}{text}\n"
            separator = "" if output == "json" else "\n"
