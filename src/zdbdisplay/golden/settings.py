"""The options of a golden folder."""

import tomllib
from pathlib import Path
from typing import Any

from ..display.options import DEFAULT_ARROW
from ..display.streams import OUTPUTS
from ..pipeline.reading import check_encoding
from ..problems import N_, Message, Problem, StorageError, reason

FORMAT_VERSION = 1
SETTINGS = "zdbdisplay.toml"

DEFAULTS: dict[str, Any] = {
    "format": FORMAT_VERSION,
    "languages": ["de"],
    "outputs": ["text", "html"],
    "arrow": DEFAULT_ARROW,
    "templates": "templates",
    "labels": {},
    "links": [],
    "link_url": None,
    "libraries": [],
    "encoding": None,
}
_WRONG_SHAPE = {
    str: N_("{0} must be a text"),
    int: N_("{0} must be a number"),
    list: N_("{0} must be a list of texts"),
    dict: N_("{0} must be a table of texts"),
}


def read_settings(path: Path) -> dict[str, Any]:
    try:
        settings = tomllib.loads(path.read_text("utf-8-sig")) if path.exists() else {}
        _validate(settings)
    except (ValueError, LookupError, OSError) as error:
        raise StorageError(Problem(reason(error), file=str(path))) from None
    return DEFAULTS | settings


def _validate(settings: dict[str, Any]) -> None:
    if isinstance(version := settings.get("format"), int) and version > FORMAT_VERSION:
        raise ValueError(Message("has the format version {0}, which needs a newer zdbdisplay", version))
    for name, value in settings.items():
        if name not in DEFAULTS:
            raise ValueError(Message("unknown setting {0!r}; known are {1}", name, ", ".join(DEFAULTS)))
        kind = str if DEFAULTS[name] is None else type(DEFAULTS[name])
        items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
        if not isinstance(value, kind) or not all(isinstance(item, str) for item in items):
            raise ValueError(Message(_WRONG_SHAPE[kind], name))
    if (
        not settings.get("languages", True)
        or not settings.get("outputs", True)
        or set(settings.get("outputs", ())) - set(OUTPUTS)
    ):
        raise ValueError(Message("languages and outputs need an entry each; the outputs are {0}", ", ".join(OUTPUTS)))
    check_encoding(settings.get("encoding", "utf-8"))
