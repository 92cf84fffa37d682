"""python -m benchmarks: measures every target, and exits 1 if one is missed. docs/performance.md has the method."""

import argparse
import compileall
import tempfile
import time
import traceback
from collections.abc import Iterable, Iterator
from pathlib import Path

import zdbdisplay

from . import catalogue, citations, commands, coverage, feed, finding, labelled, long_records, release, throughput
from .results import Measure, Result


def _accuracy(folder: Path, count: int) -> Iterator[Result]:
    yield from labelled.citations(folder)
    if throughput.RECORDS.is_dir():
        yield from coverage.accuracy()
        yield from coverage.concordance()
        yield from citations.first_places(folder)
        yield from citations.first_three(folder)
        yield from citations.open_urls(folder)


_PARTS: dict[str, list[Measure]] = {
    "throughput": [throughput.against_pymarc, throughput.mab_against_marcxml, throughput.large_titles],
    "long": [long_records.growth],
    "release": [release.rendering],
    "large": [release.first_load, release.searching],
    "start": [commands.start_up],
    "render": [commands.rendering],
    "enrich": [feed.against_pymarc],
    "million": [feed.a_million],
    "load": [catalogue.loading],
    "serve": [catalogue.starting, finding.live_pages, finding.during_a_load],
    "export": [commands.exporting],
    "changes": [catalogue.exporting_changes],
    "jobs": [catalogue.exporting_on_two_cores],
    "pagefind": [commands.searching],
    "search": [finding.known_items, finding.filters_alone, citations.freer_readings],
    "accuracy": [_accuracy],
}
_WITHOUT_TIMES = (_accuracy, finding.during_a_load)


def _holds(measure: Measure, folder: Path, count: int) -> bool:
    """A time that misses its target is measured once more, since a slow spell of the machine seldom comes twice."""
    try:
        if _printed(measure(folder, count)):
            return True
        if measure in _WITHOUT_TIMES:
            return False
        print("Once more:", flush=True)
        return _printed(measure(folder, count))
    except Exception:  # the other parts can still be measured
        traceback.print_exc()
        return False


def _printed(results: Iterable[Result]) -> bool:
    """Whether all hold."""
    holds = True
    for result in results:
        print(result, flush=True)
        holds &= result.holds
    return holds


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("--only", action="append", choices=_PARTS)
    parser.add_argument(
        "--titles", type=int, default=4000, help="of the large dump (default: 4000); the small one has a tenth"
    )
    options = parser.parse_args()
    compileall.compile_dir(Path(zdbdisplay.__file__).parent, quiet=1)  # as pip does, but not for a checkout
    missed, start = [], time.monotonic()
    with tempfile.TemporaryDirectory(prefix="zdbdisplay-benchmark-") as folder:
        for name in options.only or _PARTS:
            print(f"\n[{name}] after {time.monotonic() - start:.0f} s", flush=True)
            outcomes = [_holds(measure, Path(folder), options.titles) for measure in _PARTS[name]]
            if not all(outcomes):
                missed.append(name)
    verdict = f"MISSED in: {', '.join(missed)}" if missed else "All targets hold"
    print(f"\n{verdict} ({(time.monotonic() - start) / 60:.1f} minutes)")
    return int(bool(missed))


if __name__ == "__main__":
    raise SystemExit(main())
