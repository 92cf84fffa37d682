"""Whether the code that runs now would make the same derived tables as the code that has made them.

The setting `made by` has two hashes. That of the package's text is quick to compare. Only if it differs is that of
the code worked out, which leaves out comments, docstrings, layout, and all modules that have no part in the tables.
"""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from ..database import Query
from . import schema

_PACKAGE = Path(__file__).parents[1]
_START = "catalogue/loading/derived_tables.py"
_WITHOUT_EFFECT = ("database.py", "jobs.py", "problems.py", "processes.py")  # it imports them, but they only carry data
_SETTING = "made by"


def has_changed(query: Query) -> bool:
    """Whether other code has made the derived tables, or none has yet."""
    return not is_same_text(query) and (not is_known(query) or _stored(query)[1] != code_hash(_PACKAGE))


def is_known(query: Query) -> bool:
    return bool(_stored(query)[0])


def is_same_text(query: Query) -> bool:
    return _stored(query)[0] == _text_hash()


def sign(query: Query, *, is_temporary: bool) -> None:
    """Stores the hashes of the running code. A temporary catalogue skips the slow one: no other release opens it."""
    if not is_same_text(query):
        schema.set_setting(query, _SETTING, f"{_text_hash()} {'' if is_temporary else code_hash(_PACKAGE)}")


def _stored(query: Query) -> tuple[str, str]:
    """The stored text hash and code hash. They share a setting, so a release that knows only one hash replaces both."""
    text, _, code = schema.setting(query, _SETTING).partition(" ")
    return text, code


@cache
def _text_hash() -> str:
    digest = hashlib.sha256()
    for path in sorted(_PACKAGE.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


@cache
def code_hash(package: Path) -> str:
    return hashlib.sha256(ascii(sorted(modules(package).items())).encode()).hexdigest()


def modules(package: Path) -> dict[str, str]:
    """The code of the module that makes the derived tables, and of all that it imports from the package, in turn."""
    found: dict[str, str] = {}
    waiting = [package / _START]
    while waiting:
        path = waiting.pop()
        name = path.relative_to(package).as_posix()
        if name not in found and name not in _WITHOUT_EFFECT:
            tree = ast.parse(path.read_bytes())
            found[name] = _code(tree)
            waiting += filter(None, _imported(path, tree))
    return found


def _imported(path: Path, tree: ast.Module) -> Iterator[Path | None]:
    for statement in tree.body:
        if isinstance(statement, ast.ImportFrom) and statement.level:
            source = path.parents[statement.level - 1].joinpath(*(statement.module or "").split("."))
            for alias in statement.names:  # each is a module of that folder, or a name in that module
                yield _file_of(source / alias.name) or _file_of(source)


def _file_of(module: Path) -> Path | None:
    return next(filter(Path.is_file, (module.with_suffix(".py"), module / "__init__.py")), None)


def _code(node: object) -> str:
    """A syntax tree as text, without docstrings. Unlike `ast.dump`, it omits empty fields, in which Pythons differ."""
    if isinstance(node, ast.AST):
        own = [(name, value) for name, value in ast.iter_fields(node) if name != "is_lazy"]  # new in Python 3.15
        fields = [f"{name}={_code(value)}" for name, value in own if value not in (None, [])]
        return f"{type(node).__name__}({' '.join(fields)})"
    if isinstance(node, list):
        return f"[{' '.join([_code(each) for each in node if not _does_nothing(each)])}]"
    return ascii(node)


def _does_nothing(node: object) -> bool:
    """Whether the node is a docstring, another bare constant, or `pass`."""
    return isinstance(node, ast.Pass) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant))
