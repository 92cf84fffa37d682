"""Makes a house folder, or adds to one what it lacks. Nothing that a library has edited is replaced."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from ..golden.folder import GoldenFolder
from ..pipeline.archives import files_in
from ..problems import Message, Problem, StorageError
from ..settings import FILE_NAME, TEMPLATES, explained, read_settings
from . import translating

_HERE = Path(__file__).parent
# A wheel has the theme inside the package; a checkout has it among the examples.
_THEME = _HERE / "theme" if (_HERE / "theme").is_dir() else _HERE.parents[2] / "examples" / "theme"


def start(folder: Path) -> None:
    """Writes the settings, the theme and the sample records, and accepts their displays."""
    if folder.exists() and files_in(folder):
        message = Message("has other files, but no {0}; name a new or empty folder", FILE_NAME)
        raise StorageError(Problem(message, file=str(folder)))
    (folder / "records").mkdir(parents=True, exist_ok=True)
    shutil.copyfile(_HERE / "samples.pica3", folder / "records" / "samples.pica3")
    shutil.copytree(_THEME, folder / "theme", copy_function=shutil.copyfile, dirs_exist_ok=True)
    (folder / FILE_NAME).write_text(explained(), "utf-8")
    golden = GoldenFolder(folder)
    for case in golden.cases():
        golden.accept(case, golden.compare(case))


def renew_translations(folder: Path, new_languages: Iterable[str]) -> dict[Path, int]:
    """Starts a file for each new language, and adds the missing entries to all. Returns how many each has gained."""
    locales = (read_settings(folder / FILE_NAME)["templates"] or folder / TEMPLATES) / "locales"
    locales.mkdir(parents=True, exist_ok=True)
    translating.write_template(locales / "messages.pot")
    for lang in new_languages:
        if not (path := locales / f"{lang.replace('-', '_')}.po").exists():
            translating.write_header(path)
    return {path: translating.add_missing(path) for path in sorted(locales.glob("*.po"))}
