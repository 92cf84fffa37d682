"""Catalogue displays for serial records of the Zeitschriftendatenbank (ZDB)."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .checks import Finding, check
    from .display.renderer import Renderer
    from .display.templates import stylesheet
    from .links.family import Family
    from .links.index import LinkIndex
    from .model import Serial, Target
    from .problems import Error, Problem, ReadError, StorageError, TemplateError
    from .reading import parse, read

__all__ = [
    "Error",
    "Family",
    "Finding",
    "LinkIndex",
    "Problem",
    "ReadError",
    "Renderer",
    "Serial",
    "StorageError",
    "Target",
    "TemplateError",
    "check",
    "parse",
    "read",
    "stylesheet",
]

# Names load on first use: the command and the pytest plugin start faster, and `check` needs no Jinja.
_MODULES = {
    "checks": ("Finding", "check"),
    "display.renderer": ("Renderer",),
    "display.templates": ("stylesheet",),
    "links.family": ("Family",),
    "links.index": ("LinkIndex",),
    "model": ("Serial", "Target"),
    "problems": ("Error", "Problem", "ReadError", "StorageError", "TemplateError"),
    "reading": ("parse", "read"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _MODULES.items():
            if name in names:
                globals()[name] = getattr(import_module(f".{module}", __name__), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)
