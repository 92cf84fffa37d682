"""Against the release 44efe33, in the same run and on the same data. It needs the project's git history."""

import compileall
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from .catalogue import loaded
from .measuring import COMMAND, Cost, cost, dump
from .results import NOISE, Result
from .throughput import RECORDS

RELEASE = "44efe33"
_HERE = Path(__file__).parent
_FEWEST = 30_000  # titles, for which the targets are set
_WHOLE_ZDB = 2_000_000
_WIDELY_HELD = ("pica/holdings-10.dat",)


def _old_python(folder: Path) -> list[object]:
    if not (code := folder / RELEASE).exists():
        archive = folder / "release.zip"
        subprocess.run(["git", "-C", _HERE.parent, "archive", "-o", archive, RELEASE, "src", "templates"], check=True)
        shutil.unpack_archive(archive, code)
        compileall.compile_dir(code, quiet=1)
    return ["env", f"PYTHONPATH={code / 'src'}", sys.executable]


def _timed(folder: Path, work: str, old: Path, new: Path) -> tuple[float, float]:
    """The seconds of both, which take turns. They must agree in their result."""
    times, results = [], set()
    for python, path in [(_old_python(folder), old), ([sys.executable], new)] * 3:
        printed = subprocess.check_output([*map(str, python), _HERE / "timed.py", work, path], text=True)
        seconds, result = printed.split(" ", 1)
        times.append(float(seconds))
        results.add(result)
    assert len(results) == 1, results
    return min(times[::2]), min(times[1::2])


def compared(folder: Path, count: int) -> Iterator[Result]:
    if subprocess.run(["git", "-C", _HERE, "cat-file", "-e", RELEASE], capture_output=True).returncode:
        yield Result(f"Not compared: {RELEASE} is not in the git history", 0)
        return
    count = max(count, _FEWEST)
    old_command = [*_old_python(folder), "-m", "zdbdisplay"]
    old, new = folder / f"{RELEASE}.sqlite", folder / f"{count}.sqlite"

    def loads() -> tuple[Cost, Cost]:
        for path in (old, new):
            path.unlink(missing_ok=True)
        return cost(*old_command, "load", old, dump(folder, count)), cost(*COMMAND, "load", new, dump(folder, count))

    # The machine may change its speed between the two, so the middle one of three pairs counts where time allows.
    pairs = [loads() for _ in range(3 if count == _FEWEST else 1)]
    before, now = sorted(pairs, key=lambda pair: pair[1].seconds / pair[0].seconds)[len(pairs) // 2]
    details = f"{now.seconds:.0f} against {before.seconds:.0f} s on the clock"
    yield Result(f"A first load, against {RELEASE}", now.seconds / before.seconds, "<=", 0.7, details, NOISE)
    yield Result("… megabytes of its largest process", now.megabytes, "<=", 250)
    size, times = new.stat().st_size, _WHOLE_ZDB / count
    yield Result("… size of the catalogue", size / old.stat().st_size, "<=", 1.1, f"{size / count:,.0f} bytes a title")
    yield Result(
        "… projected to the whole ZDB: hours", now.seconds * times / 3600, details=f"{size * times / 1e9:.0f} GB"
    )

    slow, fast = _timed(folder, "commonest_word", old, new)
    details = f"{fast * 1000:.0f} against {slow * 1000:.0f} ms"
    target = 0.1 if count >= 200_000 else 0.2
    yield Result(f"The commonest word with counts, against {RELEASE}", fast / slow, "<=", target, details)
    slow, held = _timed(folder, "library_and_year", old, new)
    details = f"{held * 1000:.0f} ms; {RELEASE} takes {slow * 1000:.0f}"
    yield Result("… with a library and a year, against that", held / fast, "<=", 3, details)
    yield Result(f"upgrade from {RELEASE}: seconds", cost(*COMMAND, "upgrade", old).seconds)

    if RECORDS.is_dir():
        files = [RECORDS / name for name in _WIDELY_HELD]
        old, new = (
            loaded(folder / "held-old.sqlite", *files, command=old_command),
            loaded(folder / "held.sqlite", *files),
        )
        slow, fast = _timed(folder, "html", old, new)
        details = f"{fast * 1000:.0f} against {slow * 1000:.0f} ms"
        yield Result(f"Widely held titles to HTML, against {RELEASE}", fast / slow, "<=", 0.7, details, NOISE)
