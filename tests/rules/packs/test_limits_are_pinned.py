"""No limit of a shipped pack can be moved, and no end flipped, without an example failing."""

from collections import defaultdict
from itertools import product

import pytest

from techfile.rules.checker.example_cases import batches
from techfile.rules.language.context import Context
from techfile.rules.loading.loader import shipped_rules
from techfile.rules.loading.methods import method_rules, shipped_methods
from techfile.rules.loading.pack_files import PACKS, pack_files, shipped_file
from techfile.rules.loading.rating_methods import rating_rules
from tests.rules.packs.equivalence import changes_nothing
from tests.rules.packs.mutants import mutants
from tests.rules.packs.replay import Replay

SHIPPED = {
    "topics": lambda: [shipped_rules()],
    "methods": lambda: [method_rules(name) for name in shipped_methods()],
    "ratings": lambda: [rating_rules(shipped_file(path)) for path in pack_files(PACKS / "rating")],
}
EXCUSED = {
    "topics": [
        # Table 6, read backwards at its own area, gives the rated load again, so both rows give the same.
        "car.yaml: en81.design-load row 1: car_area > en81.table_6 to >= en81.table_6",
        # At 50 ft2 the code's two formulas give 5000 and 4999.67 lb, which is closer than an example can tell.
        "loading.yaml: asme.passenger-load asme.passenger_load: asme.square_feet <= 50 to asme.square_feet < 50",
    ],
    # A fifth of a degree changes the modulus by less than an example can tell.
    "methods": [
        f"materials.yaml: material-modulus-{steel} point 1: material_temperature 20 to {moved}"
        for steel, moved in product(("ferritic", "austenitic"), (19.8, 20.2))
    ],
}


def examples_by_rule(rule_sets):
    """For each rule, the examples that run it: those beside it, and all others."""
    own, others, first_in = defaultdict(list), defaultdict(list), {}
    for rules in rule_sets:
        for owner in (*rules.rules, *rules.declared.packs):
            file = getattr(owner, "context", owner).file.name
            if first_in.setdefault(file, rules) is not rules:
                continue  # a shared look-up's examples have run with another method
            for example in map(Replay, batches(owner, rules)):
                for rule in example.rules:
                    beside = rule is owner or (isinstance(owner, Context) and rule.context.file.name == file)
                    (own if beside else others)[rule].append(example)
    return own, others


def breaks(mutant, examples):
    changed = dict.fromkeys(rule for rule, _, _ in mutant.edits).keys()
    with mutant.applied():
        for waiting in (examples[rule] for rule in changed):
            for index, example in enumerate(waiting):
                if example.breaks(changed):
                    waiting.insert(0, waiting.pop(index))  # it is likely to catch the next one too
                    return True
    return False


def survivors(rule_sets):
    own, others = examples_by_rule(rule_sets)
    rules_of = {rule: rules for rules in rule_sets for rule in rules.rules}
    every = mutants(rules_of)
    assert every
    return [m for m in every if not (breaks(m, own) or changes_nothing(m, rules_of) or breaks(m, others))]


@pytest.mark.parametrize("packs", SHIPPED)
def test_each_change_to_a_limit_breaks_an_example(packs):
    assert sorted(mutant.name for mutant in survivors(SHIPPED[packs]())) == sorted(EXCUSED.get(packs, []))


SMALL = """
    rules:
      - {id: r, title: T, %s, examples: [{columns: [%s], rows: [%s]}]}
"""
TABLE = "hit: first, columns: [a, '-> colour'], rows: [['<= 10', red], ['(10..20]', green], ['-', blue]]"
CHECK = "when: b > 0, demand: a, limit: 2 * b, unit: kg, fail: Too heavy."
CURVE = "lookup: a, gives: [b], between: next_up, points: [[1, 5], [2, 5]]"


@pytest.mark.parametrize(
    ("rule", "columns", "loose", "expected", "more"),
    [
        (
            TABLE,
            "a, '-> colour'",
            "[10, red], [10.01, green], [20, green], [21, blue]",
            ["r row 2: a <= 20 to <= 20.2"],  # and not `> 10` to `>= 10`, which the first row hides
            "[20.01, blue]",
        ),
        (
            CHECK,
            "a, b, '-> verdict'",
            "[1.99, 1, pass], [2.01, 1, fail], [1, 0, none], [1, 1, pass]",
            ["r when: b > 0 to b > 0.01", "r: demand < limit"],
            "[0.02, 0.01, pass]",
        ),
        (
            CURVE,
            "a, '-> b'",
            "[0.999, refused], [1, 5], [2, 5], [3, refused]",
            ["r point 2: a 2 to 2.02"],
            "[2.001, refused]",
        ),
    ],
    ids=["table", "check", "look-up"],
)
def test_loose_examples_leave_survivors(pack, rule, columns, loose, expected, more):
    def left(rows):
        return [m.name.removeprefix("pack.yaml: ") for m in survivors([pack(SMALL % (rule, columns, rows))])]

    assert left(loose) == expected
    assert left(f"{loose}, {more}") == []
