"""Writes many titles as one stream, the same for the command, the server and golden files."""

import json
from collections.abc import Iterable, Iterator

from ..description.model import Serial
from ..problems import Message
from .composer import Composer
from .options import Output
from .parts import Parts

# Each with the templates that word it.
OUTPUTS: dict[str, Output] = {"text": "text", "html": "html", "json": "text", "diagnostic": "text"}


def check_outputs(outputs: Iterable[str]) -> None:
    if unknown := [output for output in outputs if output not in OUTPUTS]:
        raise ValueError(Message("unknown output {0!r}; known are {1}", unknown[0], ", ".join(OUTPUTS)))


def written(
    composer: Composer,
    serials: Iterable[Serial],
    output: str,
    parts: Parts | None = None,
    *,
    is_beside_footnotes: bool = False,
) -> Iterator[str]:
    """Yields each title's output. JSON has a line for each; in the other outputs an empty line parts them."""
    separator = ""
    for serial in serials:
        if output == "json":
            text = json.dumps(composer.data(serial, parts), ensure_ascii=False)
        elif output == "diagnostic":
            text = composer.diagnostic(serial)
        else:
            text = composer.title(serial, parts, is_beside_footnotes=is_beside_footnotes)
        if text or not parts:
            yield f"{separator}{text}\n"
            separator = "" if output == "json" else "\n"
