"""The examples beside the patterns are true."""

import re

import pytest

from zdbdisplay.catalogue.search.citations.parsing import TIDYING
from zdbdisplay.coverage.syntax.rewrites import REWRITES, rewritten


@pytest.mark.parametrize("rewrite", REWRITES + TIDYING, ids=lambda rewrite: rewrite.example[0])
def test_a_rewrite_does_what_its_example_says(rewrite):
    before, after = rewrite.example
    assert re.sub(rewrite.pattern, rewrite.replacement, before) == after


@pytest.mark.parametrize(
    ("run", "plain"),
    [
        ("v.1–9 (1948–1956)", "v.1<1948> - 9<1956>"),
        ("v.11 (Apr. 2000) to date", "v.11<2000:Apr.> -"),
        ("Nachgewiesen [1.]1962 ff.", "1.1962 -"),
    ],
)
def test_each_rewrite_works_on_what_those_before_it_have_left(run, plain):
    assert rewritten(run).strip() == plain
