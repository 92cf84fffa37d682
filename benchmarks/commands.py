"""The commands on plain files."""

import os
import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from . import generate
from .measuring import COMMAND, Cost, cost, dump, side_by_side
from .results import NOISE, Result

_CACHE_IS_FULL = 10_000  # titles; up to here, memory grows with SQLite's page cache


def start_up(folder: Path) -> Iterator[Result]:
    record = folder / "one.dat"
    record.write_bytes(generate.as_pica(next(each for each in generate.titles(50) if each.links and each.copies)))
    commands = ([*COMMAND, "render", record], [sys.executable, "-c", "import jinja2, babel.support"])
    rounds = [[cost(*command).cpu for command in commands] for _ in range(21)]
    ratio, least = statistics.median(ours / imports for ours, imports in rounds), min(rounds)[0]
    yield Result("render of one record, against the imports", ratio, "<=", 4, f"{least * 1000:.0f} ms", NOISE)


def _growth(name: str, small: Cost, large: Cost, *, is_memory_flat: bool = True) -> Iterator[Result]:
    yield Result(
        f"{name} at ten times the input: time",
        large.cpu / small.cpu,
        "<=",
        11,
        f"{small.cpu:.1f} and {large.cpu:.1f} s",
    )
    yield Result(
        f"{name} at ten times the input: memory", large.megabytes / small.megabytes, "<=" * is_memory_flat, 1.25
    )
    yield Result(f"{name}: megabytes", large.megabytes, "<=", 250)


def rendering(folder: Path, count: int) -> Iterator[Result]:
    def render(titles: int) -> Cost:
        return cost(*COMMAND, "render", "--to", "html", dump(folder, titles))

    yield from _growth("render", *side_by_side(render, folder, count))


def _export(folder: Path, count: int, *options: object) -> Cost:
    return cost(*COMMAND, "export", dump(folder, count), "--out", folder / f"site-{count}", *options)


def _fresh_export(folder: Path, count: int, *options: object) -> Cost:
    """The earlier site is moved aside: just after a large removal, a file system is slow to make new files."""
    if (site := folder / f"site-{count}").exists():
        site.rename(folder / f"old-{time.time_ns()}")
    os.sync()
    return _export(folder, count, *options)


def _files(site: Path) -> dict[str, os.stat_result]:
    return {str(path): path.stat() for path in site.rglob("*") if path.is_file()}


def exporting(folder: Path, count: int) -> Iterator[Result]:
    def export(titles: int) -> Cost:
        return _fresh_export(folder, titles, "--no-search")

    yield from _growth("export", *side_by_side(export, folder, count), is_memory_flat=count // 10 >= _CACHE_IS_FULL)

    site, large = folder / f"site-{count}", export(count)  # alone, as the rest goes by the clock
    files, again = _files(site), _export(folder, count, "--no-search")
    rewritten = sum(status.st_mtime_ns != files[path].st_mtime_ns for path, status in _files(site).items())
    yield Result(
        "export again, against the first run", again.seconds / large.seconds, "<=", 1 / 3, f"{again.seconds:.1f} s"
    )
    yield Result("export again: files rewritten", rewritten, "<=", 0)
    size, blocks = sum(each.st_size for each in files.values()), sum(each.st_blocks for each in files.values())
    yield Result(
        "export: kilobytes a title",
        size / count / 1000,
        details=f"{blocks * 512 / count / 1000:.1f} on disk; {len(files):,} files",
    )


def searching(folder: Path, count: int) -> Iterator[Result]:
    for titles in (count // 10, count // 2):
        without, with_search = _fresh_export(folder, titles, "--no-search"), _fresh_export(folder, titles)
        index = _files(folder / f"site-{titles}" / "pagefind")
        size = sum(each.st_size for each in index.values()) / 1e6
        first_load = sum(each.st_size for path, each in index.items() if path.endswith(".pf_meta")) / 1e6
        details = f"{with_search.megabytes:,.0f} MB of memory; {len(index):,} files, {size:.0f} MB"
        details += f", first load {first_load:.2f} MB"
        yield Result(
            f"search index for {titles:,} titles: seconds", with_search.seconds - without.seconds, details=details
        )
