"""A newcomer finds the way: folders are small and say their job, and a type's name has one meaning."""

import ast
from collections import Counter

from support import ROOT

PACKAGE = ROOT / "src" / "zdbdisplay"
TREES = {path: ast.parse(path.read_bytes()) for path in PACKAGE.rglob("*.py")}


def test_each_folder_says_its_job_and_is_small():
    for folder, files in Counter(path.parent for path in TREES).items():
        assert ast.get_docstring(TREES[folder / "__init__.py"]), folder
        assert files <= 18, folder


def test_no_two_classes_share_a_name():
    names = Counter(
        node.name.lstrip("_") for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []
