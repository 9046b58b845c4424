"""The examples in the public functions' docstrings. Their results are worked out from the directive and by hand."""

import doctest
import inspect

import pytest

import techfile

FUNCTIONS = [name for name in techfile.__all__ if inspect.isfunction(getattr(techfile, name))]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_has_an_example_that_runs(name):
    function = getattr(techfile, name)
    example = doctest.DocTestParser().get_doctest(function.__doc__, {name: function}, name, None, 0)
    result = doctest.DocTestRunner().run(example)
    assert result.attempted > 0
    assert result.failed == 0
