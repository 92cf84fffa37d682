"""The command line: one module a command, each with `configure` for its options and `run`."""

from collections.abc import Sequence

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    try:
        from .commands import run_command

        return run_command(argv)
    except KeyboardInterrupt:
        return _INTERRUPTED
