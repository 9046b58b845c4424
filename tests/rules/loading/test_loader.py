import pytest

from techfile import TechfileError

X = "facts: {x: {label: x, unit: kg}}\nrules:\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (X + "- {id: r, title: t, derive: x, formula: a + c}", r"line 12: 'c' is not a fact"),
        (X + "- {id: r, title: t, derive: x, formula: a + x}", r"line 12: These rules wait for each other: r -> r"),
        (X + "- {id: r, title: t, derive: x, formula: a +}", r"line 12: .* is not an expression"),
        (X + "- {id: r, title: t, derive: x, formula: colour * 2}", r"line 12: A number is needed"),
        (X + "- {id: r, title: t, derive: x, formula: a, wen: {}}", r"line 12: 'wen' .* Did you mean 'when'"),
        (
            X + "- {id: r, title: t, derive: x, formula: a, source: {document: D}}",
            r"line 12: The source lacks 'clause'",
        ),
        (X + "- {id: r, title: t, derive: x, formula: a, source: {checked: well}}", r"line 12: 'checked' cannot be"),
        (X + "- {id: r, title: t, derive: x, formula: a, when: {colour: gren}}", r"line 12: .* Did you mean 'green'"),
        (X + "- {id: r, title: t, derive: x, formula: a, when: {a: '(5..1]'}}", r"line 12: The interval"),
        (X + "- {id: r, title: t, derive: x, formula: a, when: {a: '> 5 bar'}}", r"line 12: 'bar' is not a unit"),
        (X + "- {id: r, title: t, derive: x, formula: a, why: '{y}'}", r"line 12: 'y' is not a fact"),
        (X + "- id: r\n  title: t\n  columns: [a, '-> x']\n  rows:\n  - [1, 2]\n  - [1]", r"line 17: The row has 1"),
        (X + "- {id: r, title: t, derive: x, formula: a}\n- {id: r, title: t, note: n}", r"line 13: 'r' is already"),
        (X + "- {id: r, title: t}", r"line 12: The rule does nothing"),
        (X + "  []", r"line 10: No rule gives 'x'"),
        ("facts: {a: {label: again, unit: kg}}", r"line 10: 'a' is already declared in pack.yaml, line 6"),
    ],
)
def test_a_fault_is_found_on_load_with_its_line(pack, text, message):
    with pytest.raises(TechfileError, match=rf"pack\.yaml, {message}"):
        pack(text)


def test_a_longer_cycle_is_named(pack):
    with pytest.raises(TechfileError, match=r"(one -> two -> one|two -> one -> two)"):
        pack("""
            facts: {x: {label: x, unit: kg}, y: {label: y, unit: kg}}
            rules:
              - {id: one, title: t, derive: x, formula: y}
              - {id: two, title: t, derive: y, formula: x}
        """)


def test_a_clause_stays_text(pack):
    assert pack(X + "- {id: r, title: t, derive: x, formula: a}").rules[0].source.clause == "4.10"


def test_a_table_cannot_settle_a_fact(pack):
    with pytest.raises(TechfileError, match="'loads' must be a number, a choice or a flag"):
        pack("""
              loads: {label: loads, columns: [a]}
            facts:
              total: {label: total, unit: kg, over: loads, formula: a}
              heavy: {label: heavy, type: flag, formula: total > 1, settle: [loads]}
        """)
