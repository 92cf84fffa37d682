"""python -m benchmarks: measures every target, and exits 1 if one is missed."""

import argparse
import compileall
import tempfile
from pathlib import Path

import zdbdisplay

from . import catalogue, citations, commands, coverage, finding, release, throughput


def main() -> int:
    parts = {
        "throughput": lambda folder, count: [
            *throughput.against_pymarc(),
            *throughput.from_catalogue(folder),
            *throughput.mab_against_marcxml(),
            *throughput.large_titles(),
        ],
        "accuracy": lambda folder, count: (
            [
                *coverage.accuracy(),
                *coverage.concordance(),
                *citations.first_places(folder),
                *citations.first_three(folder),
                *citations.open_urls(folder),
            ]
            if throughput.RECORDS.is_dir()
            else []
        ),
        "start": lambda folder, count: commands.start_up(folder),
        "render": commands.rendering,
        "export": commands.exporting,
        "pagefind": commands.searching,
        "release": release.compared,
        "load": catalogue.loading,
        "changes": catalogue.exporting_changes,
        "jobs": catalogue.exporting_on_two_cores,
        "search": lambda folder, count: [*finding.known_items(folder, count), *citations.freer_readings(folder, count)],
        "serve": lambda folder, count: [
            *catalogue.starting(folder, count),
            *finding.live_pages(folder, count),
            *finding.during_a_load(folder, count),
        ],
    }
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("--only", action="append", choices=parts)
    parser.add_argument(
        "--titles", type=int, default=8000, help="of the large dump (default: 8000); the small one has a tenth"
    )
    options = parser.parse_args()
    compileall.compile_dir(Path(zdbdisplay.__file__).parent, quiet=1)  # as pip does, but not for a checkout
    missed = False
    with tempfile.TemporaryDirectory(prefix="zdbdisplay-benchmark-") as folder:
        for name in options.only or parts:
            for result in parts[name](Path(folder), options.titles):
                print(result, flush=True)
                missed |= not result.holds
    return int(missed)


if __name__ == "__main__":
    raise SystemExit(main())
