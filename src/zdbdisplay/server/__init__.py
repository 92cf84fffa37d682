"""The HTTP interface, for backends in other languages. It needs the extra `serve`.

`create_app` makes a WSGI application; `application` is one with the default options.
"""

from typing import Any

from .app import create_app

__all__ = ["create_app"]


def __getattr__(name: str) -> Any:
    if name != "application":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return globals().setdefault(name, create_app())
