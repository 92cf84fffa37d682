"""A golden folder as pytest sees it, with one test for each case."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from ..problems import Error
from .folder import Case, GoldenFolder, faults


class GoldenFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        try:
            folder = GoldenFolder(self.path.parent)
        except Error as error:
            raise self.CollectError(str(error)) from None
        cases = folder.cases()
        if not cases:
            raise self.CollectError(f"{self.path.parent} holds no records to compare")
        for case in cases:
            yield GoldenItem.from_parent(self, name=case.name, folder=folder, case=case)


class GoldenItem(pytest.Item):
    def __init__(self, *, folder: GoldenFolder, case: Case, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._folder, self._case = folder, case

    def runtest(self) -> None:
        try:
            found = faults(self._case, self._folder.compare(self._case))
        except Error as error:
            found = [str(error)]
        if found:
            advice = f"To accept changes: zdbdisplay golden {self._folder.path} --update"
            pytest.fail("\n\n".join([*found, advice]), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self._folder.path / self._case.name, 0, self._case.name
