"""The command line."""

from collections.abc import Sequence

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    try:
        from .dispatch import run_command

        return run_command(argv)
    except KeyboardInterrupt:
        return _INTERRUPTED
