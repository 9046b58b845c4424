"""The examples in the domain's docstrings run, and give what they say."""

import doctest
import importlib
from pathlib import Path

import pytest

import techfile.domain

FOLDER = Path(techfile.domain.__file__).parent
WITH_EXAMPLES = [
    ".".join(path.relative_to(FOLDER).with_suffix("").parts)
    for path in sorted(FOLDER.rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_examples(name):
    failed, attempted = doctest.testmod(importlib.import_module(f"techfile.domain.{name}"))
    assert attempted
    assert not failed
