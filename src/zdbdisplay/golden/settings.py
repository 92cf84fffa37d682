"""The options of a golden folder."""

import tomllib
from pathlib import Path
from typing import Any

from ..display.composer import DEFAULT_ARROW
from ..display.outputs import OUTPUTS
from ..problems import Problem, StorageError, reason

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


def read_settings(path: Path) -> dict[str, Any]:
    try:
        settings = tomllib.loads(path.read_text("utf-8-sig")) if path.exists() else {}
        _validate(settings)
    except (ValueError, LookupError, OSError) as error:
        raise StorageError(Problem(reason(error), file=str(path))) from None
    return DEFAULTS | settings


def _validate(settings: dict[str, Any]) -> None:
    if isinstance(version := settings.get("format"), int) and version > FORMAT_VERSION:
        raise ValueError(f"has the format version {version}, which needs a newer zdbdisplay")
    for name, value in settings.items():
        if name not in DEFAULTS:
            raise ValueError(f"unknown setting {name!r}; known are {', '.join(DEFAULTS)}")
        kind = str if DEFAULTS[name] is None else type(DEFAULTS[name])
        items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
        if not isinstance(value, kind) or not all(isinstance(item, str) for item in items):
            shapes = {str: "a text", int: "a number", list: "a list of texts", dict: "a table of texts"}
            raise ValueError(f"{name} must be {shapes[kind]}")
    if (
        not settings.get("languages", True)
        or not settings.get("outputs", True)
        or set(settings.get("outputs", ())) - set(OUTPUTS)
    ):
        raise ValueError(f"languages and outputs need an entry each; the outputs are {', '.join(OUTPUTS)}")
    "".encode(settings.get("encoding", "utf-8"))
