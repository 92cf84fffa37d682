"""Many titles as one stream, the same for the command, the server and golden files."""

import json
from collections.abc import Callable, Iterable, Iterator

from ..description.model import Serial
from .renderer import Renderer

OUTPUTS: dict[str, Callable[..., str]] = {
    "text": Renderer.text,
    "html": Renderer.html,
    "json": lambda renderer, serial, **options: json.dumps(renderer.data(serial, **options), ensure_ascii=False),
    "diagnostic": lambda renderer, serial, lang=None, **options: renderer.diagnostic(serial, **options),
}


def written(renderer: Renderer, serials: Iterable[Serial], output: str, **options: object) -> Iterator[str]:
    """JSON has a line for each title; in the other outputs an empty line parts them."""
    render, separator = OUTPUTS[output], ""
    for serial in serials:
        yield f"{separator}{render(renderer, serial, **options)}\n"
        separator = "" if output == "json" else "\n"
