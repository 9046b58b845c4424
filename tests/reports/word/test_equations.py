"""Long formulas are broken into lines without losing or regrouping anything."""

import pytest
from lxml import etree

from techfile.domain.language.languages import using_language
from techfile.reports.document.typeset import between_arguments
from techfile.reports.word.equations import equation_lines


def texts(lines):
    whole = etree.fromstring(f'<a xmlns:m="m" xmlns:w="w">{"".join(lines)}</a>')
    return ["".join(line.itertext()).strip() for line in whole]


def total(count):
    return [
        "row",
        ["number", "1000"],
        *[part for _ in range(count - 1) for part in (["sign", "+"], ["number", "1000"])],
    ]


def test_what_fits_stands_on_one_line():
    assert texts(equation_lines(["name", "x"], [total(2), ["number", "2000"]], 40)) == ["x=1000+1000=2000"]


def test_a_line_ends_between_terms_and_never_within_a_power_of_ten():
    small = ["row", ["number", "6.147"], ["sign", "×"], ["sup", ["number", "10"], ["number", "−5"]]]
    product = ["row", ["number", "2000"], ["sign", "·"], small]
    for room in range(12, 40):
        lines = texts(equation_lines(["name", "x"], [["row", total(3), ["sign", "+"], product]], room))
        assert any("6.147×10−5" in line for line in lines)
        assert room < 22 or any("+2000·6.147" in line for line in lines)


def test_a_fraction_that_is_too_wide_keeps_its_grouping():
    fraction = ["frac", total(9), ["row", ["name", "a"], ["sign", "+"], ["name", "b"]]]
    lines = equation_lines(["name", "x"], [["row", fraction, ["sign", "·"], ["name", "c"]]], 30)
    assert len(lines) > 1
    # The brackets round the short denominator are Word's own, and so are no text.
    assert "".join(texts(lines)) == f"x=(({'+'.join(['1000'] * 9)})÷a+b)·c"
    assert lines[-1].count("<m:d>") == 1


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_long_call_is_broken_between_its_arguments(language):
    with using_language(language):
        arguments = [part for _ in range(12) for part in (["number", "1000"], between_arguments())][:-1]
        lines = texts(equation_lines(None, [["row", ["text", "max"], ["fence", "()", ["row", *arguments]]]], 30))
    assert len(lines) > 1
    assert max(map(len, lines)) <= 30
