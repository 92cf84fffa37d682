"""Against the last release, which takes turns with this code on the same data. It needs the project's git history."""

import compileall
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import cache, wraps
from pathlib import Path
from subprocess import PIPE
from typing import NamedTuple

from . import generate
from .catalogue import loaded
from .measuring import COMMAND, Cost, cost, dump, one_core
from .results import Measure, Result
from .throughput import RECORDS, samples

RELEASE = "7240033"
_SLOWER, _SLOWER_WITH_MANY_COPIES, _LARGER = 1.15, 1.3, 1.06
_HERE = Path(__file__).parent
_FEWEST = 8_000  # titles of a first load; with fewer, the start of its processes would count too much
_PAIRS_OF_PROCESSES, _SECONDS_A_PAIR, _FEWEST_ROUNDS = 3, 2, 3


class _Times(NamedTuple):
    ratio: float  # of this code to the release
    seconds: float  # of this code
    result: str


@cache
def _old_python(folder: Path) -> list[object]:
    code, archive = folder / RELEASE, folder / "release.zip"
    subprocess.run(["git", "-C", _HERE.parent, "archive", "-o", archive, RELEASE, "src", "templates"], check=True)
    shutil.unpack_archive(archive, code)
    compileall.compile_dir(code, quiet=1)
    return ["env", f"PYTHONPATH={code / 'src'}", sys.executable]


def _old_command(folder: Path) -> list[object]:
    return [*_old_python(folder), "-m", "zdbdisplay"]


def _if_in_the_history(measure: Measure) -> Measure:
    @wraps(measure)
    def checked(folder: Path, count: int) -> Iterator[Result]:
        if subprocess.run(["git", "-C", _HERE, "cat-file", "-e", RELEASE], capture_output=True).returncode:
            yield Result(f"Not compared: {RELEASE} is not in the git history", 0)
        else:
            yield from measure(folder, count)

    return checked


def _in_turns(folder: Path, work: str, old: Path, new: Path) -> _Times:
    """A work of timed.py, in short turns on one core, so that both meet the same speed of the machine.

    One process can be a little faster than the next for all its life, so several pairs of them are tried.
    """

    def started(python: list[object], path: Path) -> subprocess.Popen[str]:
        return subprocess.Popen([*map(str, python), _HERE / "timed.py", work, path], stdin=PIPE, stdout=PIPE, text=True)

    def turn(process: subprocess.Popen[str]) -> float:
        print(file=process.stdin, flush=True)
        seconds, result = process.stdout.readline().split(" ", 1)
        results.add(result.strip())
        return float(seconds)

    rounds, results = list[tuple[float, float]](), set[str]()
    for _ in range(_PAIRS_OF_PROCESSES):
        with one_core(), started(_old_python(folder), old) as release, started([sys.executable], new) as ours:
            turn(release)  # the first turn loads modules and templates
            turn(ours)
            enough, end = len(rounds) + _FEWEST_ROUNDS, time.monotonic() + _SECONDS_A_PAIR
            while len(rounds) < enough or time.monotonic() < end:
                rounds.append((turn(release), turn(ours)))
    assert len(results) == 1, f"the release gives another result: {results}"
    ratio = statistics.median(now / before for before, now in rounds)
    return _Times(ratio, statistics.median(now for _, now in rounds), results.pop())


def _in_both(folder: Path, name: str, file: Path) -> tuple[Path, Path]:
    """A catalogue of the release, and one of this code."""
    old = loaded(folder / f"{name}-old.sqlite", file, command=_old_command(folder))
    return old, loaded(folder / f"{name}.sqlite", file)


@_if_in_the_history
def rendering(folder: Path, count: int) -> Iterator[Result]:
    marcxml, pica, held = folder / "samples.xml", folder / "samples.dat", folder / "held.dat"
    for path, data in zip((marcxml, pica), samples(), strict=True):
        path.write_bytes(data)
    if RECORDS.is_dir():
        shutil.copy(RECORDS / "pica" / "holdings-10.dat", held)
    else:
        held.write_bytes(b"".join(generate.as_pica(each) for each in generate.titles(100) if each.copies > 50))

    for name, work, files, target in (
        ("A catalogue", "catalogue_to_html", _in_both(folder, "samples", marcxml), _SLOWER),
        ("PICA+", "file_to_html", (pica, pica), _SLOWER),
        ("MARCXML", "file_to_html", (marcxml, marcxml), _SLOWER),
        ("Titles with many copies", "catalogue_to_html", _in_both(folder, "held", held), _SLOWER_WITH_MANY_COPIES),
    ):
        times = _in_turns(folder, work, *files)
        details = f"{int(times.result) / times.seconds:,.0f} titles a second"
        yield Result(f"{name} to HTML: time against the release", times.ratio, "<=", target, details)


@_if_in_the_history
def first_load(folder: Path, count: int) -> Iterator[Result]:
    """By the clock, since it is to use all cores."""
    count = max(count, _FEWEST)
    old, new = folder / f"{count}-old.sqlite", folder / f"{count}.sqlite"

    def load(command: list[object], path: Path) -> Cost:
        path.unlink(missing_ok=True)
        return cost(*command, "load", path, dump(folder, count))

    # The machine may change its speed between the two, so the middle one of three pairs counts where time allows.
    pairs = [(load(_old_command(folder), old), load(COMMAND, new)) for _ in range(3 if count == _FEWEST else 1)]
    ratio = statistics.median(now.seconds / before.seconds for before, now in pairs)
    seconds, size = statistics.median(now.seconds for _, now in pairs), new.stat().st_size
    upgrade = cost(*COMMAND, "upgrade", shutil.copy(old, folder / "upgraded.sqlite")).seconds
    whole = generate.TITLES_OF_THE_ZDB / count

    details = f"{seconds:.0f} s for {count:,} titles; the whole ZDB: {seconds * whole / 60:.0f} minutes"
    yield Result("A first load: time against the release", ratio, "<=", _SLOWER, details)
    yield Result("… megabytes of its largest process", max(now.megabytes for _, now in pairs), "<=", 250)
    details = f"{size / 1e6:,.0f} MB; the whole ZDB: {size * whole / 1e9:.0f} GB"
    yield Result("… size of the file against the release", size / old.stat().st_size, "<=", _LARGER, details)
    yield Result("upgrade: seconds", upgrade, details=f"the whole ZDB: {upgrade * whole / 60:.0f} minutes")


@_if_in_the_history
def searching(folder: Path, count: int) -> Iterator[Result]:
    count = max(count, _FEWEST)
    files = _in_both(folder, str(count), dump(folder, count))
    word, held = (_in_turns(folder, work, *files) for work in ("commonest_word", "library_and_year"))
    details = f"{word.seconds * 1000:.1f} ms among {count:,} titles"
    yield Result("The commonest word: time against the release", word.ratio, "<=", _SLOWER, details)
    details = f"{held.seconds * 1000:.1f} ms; {held.ratio:.2f} of the release's time"
    yield Result("… with a library and a year, against without", held.seconds / word.seconds, "<=", 3, details)
