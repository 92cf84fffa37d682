"""Catalogue displays for serial records of the Zeitschriftendatenbank (ZDB)."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .catalogue.family import Family
    from .catalogue.index import LinkIndex
    from .catalogue.store import Catalogue
    from .checks import Finding, check
    from .description.model import Serial, Target
    from .display.renderer import Renderer
    from .display.templates import script, stylesheet
    from .inputs.reading import parse, read
    from .problems import Error, Problem, ReadError, StorageError, TemplateError

__all__ = [
    "Catalogue",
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
    "script",
    "stylesheet",
]

# Names load on first use: the command and the pytest plugin start faster, and `check` needs no Jinja.
_MODULES = {
    "catalogue.store": ("Catalogue",),
    "checks": ("Finding", "check"),
    "display.renderer": ("Renderer",),
    "display.templates": ("script", "stylesheet"),
    "catalogue.family": ("Family",),
    "catalogue.index": ("LinkIndex",),
    "description.model": ("Serial", "Target"),
    "problems": ("Error", "Problem", "ReadError", "StorageError", "TemplateError"),
    "inputs.reading": ("parse", "read"),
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
