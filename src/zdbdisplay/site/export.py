"""The steps of an export, in the order that makes it safe to interrupt."""

import pickle
import sqlite3
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple, Never

from tqdm import tqdm

from ..catalogue import store
from ..catalogue.among_files import Lookup
from ..inputs.reading import Input
from ..problems import Problem, Report, StorageError
from . import folder as folders
from . import plan, search, sitemap, workers
from .pages import Pages, front_paths
from .settings import Settings

_TITLES_PER_TASK = 100


class Summary(NamedTuple):
    titles: int
    written: int
    unchanged: int
    removed: int


class Export:
    def __init__(self, settings: Settings, jobs: int, report: Report, *, prune: bool = False) -> None:
        self.settings, self.jobs, self.prune = settings, jobs, prune
        self._report = report
        self._had_errors = False

    def report(self, problem: Problem) -> None:
        self._had_errors |= problem.severity == "error"
        with tqdm.external_write_mode(nolock=True):
            self._report(problem)

    def run(self, inputs: Sequence[Input], links: Sequence[Lookup], root: Path, fingerprint: str | None) -> Summary:
        try:
            with folders.opened(root) as folder:
                titles = folder.if_up_to_date(fingerprint) if fingerprint else None
                if titles is None:
                    titles = self._update(inputs, links, folder)
                    if titles:  # after errors there is no short cut, so that they are reported again
                        folder.save(fingerprint=None if self._had_errors else fingerprint, titles=titles)
                return Summary(titles, folder.written, folder.unchanged, folder.removed)
        except (sqlite3.Error, BrokenExecutor) as error:
            raise StorageError(Problem(f"the export is incomplete: {error}", file=str(root))) from error

    def _update(self, inputs: Sequence[Input], links: Sequence[Lookup], folder: folders.Folder) -> int:
        folder.load()
        with workers.pool(self.jobs) as pool:
            with _progress("reading") as bar:
                count = store.build(inputs, folder.work, self.report, pool=pool, shares=self.jobs, advance=bar.update)
            if not count:
                return 0
            store.give_addresses(folder.work, plan.page_name)
            arguments = (folder.root, self.jobs, self.settings, links)
            pages = Pages(*arguments)
            with closing(pages.catalogue):
                self._report_repeats(pages.catalogue)
                self._write(pages, pickle.dumps(arguments) if pool else b"", pool, folder, count)
        if self.prune or not self._had_errors:
            folder.remove_stale(but_for=search.PREFIX)
        elif kept := folder.count_stale(but_for=search.PREFIX):
            message = f"{kept} earlier files are kept, as the input had errors; --prune removes them all the same"
            self.report(Problem(message, "warning", str(folder.root)))
        if self.settings.search:
            search.add(folder, self.settings, pages.writer)
        folder.remove_stale(within=search.PREFIX)
        return count

    def _write(self, pages: Pages, arguments: bytes, pool: Executor | None, folder: folders.Folder, count: int) -> None:
        settings, sections = self.settings, pages.catalogue.sections()
        lists = list(plan.list_pages(sections))

        def page_paths() -> Iterator[str]:
            for lang in settings.languages:
                titles = (f"titles/{url}" for _, url in pages.catalogue.addresses())
                paths = chain(["index.html"], (page.path for page in lists), titles)
                yield from (settings.prefix(lang) + path for path in paths)

        page_count = len(settings.languages) * (1 + len(lists) + count)
        folder.claim(chain(front_paths(settings), page_paths(), sitemap.paths(page_count) if settings.base_url else []))

        last = pages.catalogue.last_number()
        tasks: list[workers.Task] = [
            (Pages.titles, (range(n, n + _TITLES_PER_TASK),)) for n in range(0, last + 1, _TITLES_PER_TASK)
        ]
        tasks += [(Pages.list_page, (page, sections)) for page in lists]
        tasks.append((Pages.front, (sections,)))
        batches = (
            pool.map(partial(workers.run, arguments), tasks)
            if pool
            else (method(pages, *rest) for method, rest in tasks)
        )
        with _progress("writing", count) as bar:
            for batch in batches:
                folder.record(batch.files)
                for problem in batch.problems:
                    self.report(problem)
                bar.update(batch.titles)
        if settings.base_url:
            for path, content in sitemap.files(settings.base_url, page_paths(), page_count):
                folder.record([pages.writer.put(path, content)])

    def _report_repeats(self, titles: store.Catalogue) -> None:
        for number, url in titles.addresses(repeats_only=True):
            message = f"an earlier title has the same identifier or description; this one is titles/{url}"
            self.report(titles.serial(number).origin.position.problem(message, "warning"))


def _progress(step: str, total: int | None = None) -> "tqdm[Never]":
    """Shown only on a terminal."""
    return tqdm(desc=step, total=total, unit=" titles", disable=None, leave=False)
