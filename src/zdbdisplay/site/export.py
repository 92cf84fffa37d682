"""The steps of an export, in the order that makes it safe to interrupt."""

import hashlib
import secrets
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import closing
from itertools import chain, filterfalse
from pathlib import Path
from typing import NamedTuple

from ..catalogue.catalogue import Catalogue
from ..catalogue.loading.load import Progress
from ..database import storage_error
from ..display.resolvers import Lookup
from ..problems import N_, Message, Problem, Report, is_loss
from . import plan, search, sitemap, workers
from .folder import Folder, opened
from .settings import Settings
from .writer import digest_of

_PAGES_PER_BATCH = 50


class Summary(NamedTuple):
    titles: int
    written: int
    unchanged: int
    removed: int


class Export:
    def __init__(
        self, settings: Settings, links: Sequence[Lookup], report: Report, progress: Progress, *, jobs: int, prune: bool
    ) -> None:
        self._settings, self._links, self._jobs, self._prune = settings, links, jobs, prune
        self._report, self._progress = report, progress
        self._may_lack_titles = False

    def report(self, problem: Problem) -> None:
        self._may_lack_titles |= is_loss(problem)
        self._report(problem)

    def run(
        self, titles: Callable[[Report], Catalogue], root: Path, fingerprint: str | None, whole: str | None
    ) -> Summary:
        """`fingerprint` stands for options, templates and software, and `whole` for those and all plain input files."""
        try:
            with opened(root) as folder:
                count = folder.if_up_to_date(whole) if whole else None
                if count is None:
                    catalogue = titles(self.report)
                    with catalogue.snapshot():
                        if count := len(catalogue):
                            self._update(catalogue, folder, fingerprint or secrets.token_hex())
                            # After errors there is no short cut, so that they are reported again.
                            folder.save(fingerprint=None if self._may_lack_titles else whole, titles=count)
                return Summary(count or 0, folder.written, folder.unchanged, folder.removed)
        except (sqlite3.Error, BrokenExecutor) as error:
            raise storage_error(root, "written in full", error) from error

    def _update(self, catalogue: Catalogue, folder: Folder, fingerprint: str) -> None:
        folder.load()
        worker = workers.Worker(folder.root, catalogue, self._settings, self._links)
        titles_stamp = self._plan(plan.title_pages(catalogue), folder, fingerprint)
        deleted = self._plan_former_pages(catalogue, folder, fingerprint)
        spared = self._spared(folder, deleted)
        self._plan(self._overviews(catalogue, folder, only_new=spared > 0), folder, fingerprint)
        assets = worker.pages.assets()
        sitemap_size = sum(1 for _ in self._addresses(catalogue)) if self._settings.base_url and not spared else 0
        folder.claim([*assets, *sitemap.paths(sitemap_size)])
        folder.save()

        self._write_pages(worker, folder)
        sitemaps = sitemap.files(self._settings.base_url or "", self._addresses(catalogue), sitemap_size)
        for path, content in chain(assets.items(), sitemaps):
            folder.record([worker.writer.put(path, content)])

        folder.remove(deleted if spared else filterfalse(search.owns, folder.stale()))
        if self._settings.search:
            search.update(folder, self._settings, worker.writer, digest_of(f"{titles_stamp}{spared}".encode()))
        folder.remove(filter(search.owns, folder.stale()))

    def _plan_former_pages(self, catalogue: Catalogue, folder: Folder, fingerprint: str) -> set[str]:
        """Plans the redirects, and returns the files of the titles that are simply deleted."""
        self._plan((page for page in plan.former_pages(catalogue) if page.url), folder, fingerprint)
        gone = (page for page in plan.former_pages(catalogue) if not page.url)
        return {path for page in gone for path in self._paths(page) if folder.files.get(path)}

    def _spared(self, folder: Folder, deleted: set[str]) -> int:
        """How many pages stay although the input lacks their titles, since it is doubtful. Then the lists stay too."""
        if self._prune or not self._may_lack_titles:
            return 0
        if count := sum(1 for path in folder.stale() if "titles/" in path and path not in deleted):
            message = Message(
                "{0} earlier pages and the lists are kept, as the input may lack titles; --prune removes them", count
            )
            self._report(Problem(message, "warning", str(folder.root)))
        return count

    def _overviews(self, catalogue: Catalogue, folder: Folder, *, only_new: bool) -> Iterator[plan.Page]:
        pages: Iterable[plan.Page] = chain(
            plan.front_pages(catalogue, self._settings), plan.list_pages(catalogue, self._settings)
        )
        return (page for page in pages if not (only_new and all(map(folder.files.get, self._paths(page)))))

    def _write_pages(self, worker: workers.Worker, folder: Folder) -> None:
        advance = self._progress(N_("writing"))
        with closing(worker.write_all(folder.files.jobs(_PAGES_PER_BATCH), self._jobs)) as batches:
            for batch in batches:
                folder.record(batch.files)
                for problem in batch.problems:
                    self._report(problem)
                for _ in range(batch.pages):
                    advance()

    def _plan(self, pages: Iterable[plan.Page], folder: Folder, fingerprint: str) -> str:
        """Keeps the pages that are current, and notes the others as jobs. Returns a stamp of them all."""
        whole = hashlib.sha256()
        for page in pages:
            stamp, paths = digest_of(f"{fingerprint} {plan.made_from(page)}".encode())[:16], self._paths(page)
            whole.update(f"{page.path} {stamp}".encode())
            if not folder.keep_if_current(paths, stamp):
                folder.claim(paths)
                folder.files.add_job(workers.job(page, stamp))
        return whole.hexdigest()

    def _paths(self, page: plan.Page) -> list[str]:
        return [self._settings.prefix(lang) + page.path for lang in self._settings.languages]

    def _addresses(self, catalogue: Catalogue) -> Iterator[str]:
        """For the sitemap."""
        for lang in self._settings.languages:
            pages: Iterable[plan.Page] = chain(plan.list_pages(catalogue, self._settings), plan.title_pages(catalogue))
            yield from (
                self._settings.prefix(lang) + path for path in chain(["index.html"], (each.path for each in pages))
            )
