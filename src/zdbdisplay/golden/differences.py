"""How a golden file differs from the display as it is now, title by title."""

import difflib
import json
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..zdb.text import printable

_LONGEST_LINE = 200  # of one that should be JSON, and is not


class ChangedTitle(NamedTuple):
    name: str
    expected: list[str]  # lines
    now: list[str]


class Difference(NamedTuple):
    """An expected file that is missing, or does not hold what is rendered now."""

    file: str
    lang: str
    output: str
    now: str
    titles: list[ChangedTitle] | None  # None if it is missing

    def diff(self) -> str:
        """In the unified format, but each hunk has its title's name in place of line numbers."""
        lines = [f"--- {self.file}", "+++ now"]
        for name, expected, now in self.titles or ():
            hunks = list(difflib.unified_diff(expected, now, lineterm="", n=2))[2:]
            lines += [f"@@ {name} @@" if line.startswith("@@") else line for line in hunks]
        return "\n".join(map(printable, lines))


def changed_titles(expected: str, now: Sequence[tuple[str, str]], output: str) -> list[ChangedTitle]:
    """`now` has each title's name and display."""
    named = [(name, block) for name, display in now for block in _blocks(display, output)]
    old, new = _blocks(expected, output), [block for _, block in named]
    changed = []
    for before, after in _aligned(old, new):
        name = named[min(after.start, len(named) - 1)][0] if named else ""
        name = f"{name} …" if len(after) > 1 else name if after else f"… {name}"
        lines = (
            [line for position in positions for line in _lines(blocks[position], output)]
            for blocks, positions in ((old, before), (new, after))
        )
        changed.append(ChangedTitle(name, *lines))
    return changed


def _blocks(text: str, output: str) -> list[str]:
    """An empty line parts two titles; JSON has one a line."""
    return [block.strip("\n") for block in text.split("\n" if output == "json" else "\n\n") if block.strip("\n")]


def _aligned(old: list[str], new: list[str]) -> Iterator[tuple[range, range]]:
    """The positions of the blocks that differ. Where titles have come or gone, several count as one."""
    for kind, old_start, old_end, new_start, new_end in difflib.SequenceMatcher(None, old, new, False).get_opcodes():
        before, after = range(old_start, old_end), range(new_start, new_end)
        if kind == "equal":
            continue
        if len(before) == len(after):
            yield from (
                (range(one, one + 1), range(other, other + 1)) for one, other in zip(before, after, strict=True)
            )
        else:
            yield before, after


def _lines(block: str, output: str) -> list[str]:
    if output != "json":
        return block.split("\n")
    try:
        return list(_flattened(json.loads(block), ""))
    except (ValueError, RecursionError):
        return [block[:_LONGEST_LINE]]


def _flattened(value: object, path: str) -> Iterator[str]:
    """A line for each text or number, such as `footnotes.text: "Beil. --- > A"`. A row is named by its key."""
    if isinstance(value, dict):
        inner = dict(value)
        path = f"{path}.{inner.pop('key')}" if path == "rows" and "key" in inner else path
        for key, each in inner.items():
            yield from _flattened(each, f"{path}.{key}" if path else key)
    elif isinstance(value, list) and value:
        for each in value:
            yield from _flattened(each, path)
    else:
        yield f"{path}: {json.dumps(value, ensure_ascii=False)}"
