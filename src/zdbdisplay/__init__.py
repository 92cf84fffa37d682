"""Catalogue displays for serial records of the Zeitschriftendatenbank (ZDB).

Each name is imported at its first use. So rendering loads no catalogue, and the pytest plug-in nothing at all.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_MODULES = {
    "Catalogue": "catalogue.catalogue",
    "Error": "problems",
    "Family": "facts.family",
    "Finding": "checks",
    "LinkIndex": "linkindex.reading",
    "Problem": "problems",
    "ReadError": "problems",
    "Renderer": "renderer",
    "Serial": "description.model",
    "StorageError": "problems",
    "Target": "description.model",
    "TemplateError": "problems",
    "check": "checks",
    "parse": "pipeline.reading",
    "read": "pipeline.reading",
    "script": "display.templating.environment",
    "stylesheet": "display.templating.environment",
}

if TYPE_CHECKING:
    from .catalogue.catalogue import Catalogue as Catalogue
    from .checks import Finding as Finding
    from .checks import check as check
    from .description.model import Serial as Serial
    from .description.model import Target as Target
    from .display.templating.environment import script as script
    from .display.templating.environment import stylesheet as stylesheet
    from .facts.family import Family as Family
    from .linkindex.reading import LinkIndex as LinkIndex
    from .pipeline.reading import parse as parse
    from .pipeline.reading import read as read
    from .problems import Error as Error
    from .problems import Problem as Problem
    from .problems import ReadError as ReadError
    from .problems import StorageError as StorageError
    from .problems import TemplateError as TemplateError
    from .renderer import Renderer as Renderer
else:
    __all__ = list(_MODULES)

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals().setdefault(name, getattr(import_module(f".{_MODULES[name]}", __name__), name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *_MODULES})
