"""A pack cannot run code, read a file or go on for ever. Each try ends with an error that names its place."""

import pytest

from techfile import TechfileError
from techfile.domain.yaml_file import parse_yaml
from techfile.rules.loading.loader import build_rules

HEAD = "format: 1\ntopic: calc\ntitle: T\nsource: {document: D, clause: C, checked: unverified}\n"
X = "inputs: {x: {label: x, type: number}}\n"


@pytest.fixture
def method(run, write):
    def call(text, *inputs):
        return run("calc", "own", *(inputs or ["x=2"]), "--rules", write("packs/own.yaml", HEAD + text).parent)

    return call


def formula(text):
    return X + f"facts:\n  y:\n    label: y\n    type: number\n    formula: >-\n      {text}\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (formula("__import__('pathlib').Path('MARK').touch()"), "holds only facts"),
        (formula("open('MARK', 'w')"), "no function 'open'"),
        (formula("eval('1')"), "no function 'eval'"),
        (formula("x.__class__"), "not a fact"),
        (formula("(x).real"), "holds only facts"),
        (formula("[x for x in (1, 2)]"), "not an expression"),
        (formula("(lambda: 1)()"), "not an expression"),
        (formula("'a' * 1000000000000"), "number"),
        (formula("-" * 1500 + "x"), "nested more than|not an expression"),
        (formula("x + " * 5000 + "x"), "longer than"),
        (formula("x") + "    why: '{x.__class__}'", "not a fact"),
        (formula("x") + "    why: '{x:>999999999999}'", "not a fact"),
        (formula("x") + "    decimals: 999999999999", "decimals"),
        (formula("x") + f"    when: {{x: '({'1..' * 50_000}'}}", "longer than"),
        (X + "rules: [{id: r, title: R, routine: os.getcwd, gives: [x]}]", "not a routine"),
        (X + "rules: [{id: r, title: R, routine: cycles.np, gives: [x]}]", "not a routine"),
        (X + "uses: [../rules/packs/ped/10-facts]", "not a pack to use"),
        (X + "uses: ['SECRET']", "not a pack to use"),
        (X + "about: !!python/object/apply:pathlib.Path.touch ['MARK']", "A tag"),
        (X + "about: !include 'SECRET'", "A tag"),
        ("inputs: {x: {label: x, type: number}, t: {label: t, columns: [x], assume: 'SECRET'}}", "A list of values"),
        (X + "about: &a [*a]", "is complete before"),
        (
            X + "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40)),
            "aliases expanded",
        ),
    ],
    ids=lambda value: value[-30:],
)
def test_it_is_refused_on_load(method, write, tmp_path, text, words):
    secret = write("secret.yaml", "about: hidden words")
    result = method(text.replace("MARK", (tmp_path / "mark").as_posix()).replace("SECRET", secret.as_posix()))
    assert (result.status, "own.yaml, line" in result.err) == (2, True), result.err
    assert any(each in result.err for each in words.split("|")), result.err
    assert not (tmp_path / "mark").exists()
    assert "hidden words" not in result.err


@pytest.mark.parametrize("slot", ["{count.__class__}", "{count:>999999999999}", "{0}", "{count!r}", "{{count}"])
def test_a_phrase_has_only_the_slots_of_the_one_that_it_replaces(slot):
    packs = [parse_yaml(HEAD + f"wording: {{open: '{text}'}}", "words.yaml") for text in ("{count} rows", slot)]
    with pytest.raises(TechfileError, match="line 5: This phrase has no"):
        build_rules(packs)


@pytest.mark.parametrize("text", ["9 ** 9 ** 9 ** 9", "x ** 1e299", "exp(exp(exp(exp(x))))"])
def test_a_huge_power_has_no_answer(method, text):
    result = method(formula(text))
    assert (result.status, "has no answer" in result.out) == (1, True)


def counts(depth):
    inputs = "".join(f"  i{k}: {{label: i{k}, type: number}}\n" for k in range(1, depth + 1))
    total = " + ".join(f"i{k}" for k in range(1, depth + 1))
    facts = "".join(
        f"  s{k}: {{label: s, type: number, show: {'always' if k == depth else 'never'}, over: x, counting: i{k},"
        f" formula: s{k - 1}}}\n"
        for k in range(1, depth + 1)
    )
    first = f"  s0: {{label: s, type: number, show: never, formula: {total}}}\n"
    return f"inputs:\n  x: {{label: x, type: number, whole: true}}\n{inputs}facts:\n{first}{facts}"


def test_counts_within_each_other_work_while_they_are_small(method):
    # The sum of i + j over 1 to 10 each is 2 x 10 x 55.
    assert "1100" in method(counts(2), "x=10").out


@pytest.mark.parametrize(("depth", "count"), [(1, "1e15"), (1, "40000000"), (5, "45")])
def test_a_huge_count_is_stopped(method, depth, count):
    result = method(counts(depth), f"x={count}")
    assert (result.status, "own.yaml, line" in result.err, "too many steps" in result.err) == (2, True, True)


def chained(depth, width, backwards=False):
    """Each level supposes an input of its own, which the lowest reads, so each runs all those below it again."""
    inputs = "".join(f"  z{k}: {{label: z, type: number, assume: 1}}\n" for k in range(depth + 1))
    lowest = " + ".join(f"z{k}" for k in range(min(depth, 9) + 1))
    lines = [f"  f0_{j}: {{label: f, type: number, formula: x + {lowest}}}\n" for j in range(width)]
    for k in range(1, depth + 1):
        total = " + ".join(f"f{k - 1}_{j}" for j in range(width))
        lines += [
            f"  f{k}_{j}: {{label: f, type: number, formula: {total}, supposing: {{z{k}: 2}}}}\n" for j in range(width)
        ]
    return f"inputs:\n  x: {{label: x, type: number}}\n{inputs}facts:\n{''.join(lines[:: -1 if backwards else 1])}"


@pytest.mark.parametrize(
    ("text", "words"),
    [(chained(40, 2), "Nest them"), (chained(600, 1, backwards=True), "Nest them"), (chained(5, 20), "too many steps")],
    ids=["deep", "very deep", "wide"],
)
def test_suppositions_within_each_other_are_stopped(method, text, words):
    result = method(text)
    assert (result.status, "own.yaml, line" in result.err, words in result.err) == (2, True, True), result.err


def test_settling_too_many_cases_is_stopped(method):
    names = [f"c{k}" for k in range(12)]
    inputs = "".join(f"  {name}: {{label: c, values: {list(range(60))}}}\n" for name in names)
    fact = f"{{label: y, type: flag, formula: {' + '.join(names)} > x, settle: [{', '.join(names)}]}}"
    result = method(f"inputs:\n  x: {{label: x, type: number}}\n{inputs}facts:\n  y: {fact}\n")
    assert (result.status, "Settling 'y' takes too many steps" in result.err) == (2, True), result.err


def test_a_long_chain_of_formulas_is_no_fault(method):
    facts = "".join(f"  f{k}: {{label: f, type: number, show: never, formula: f{k - 1} + 1}}\n" for k in range(1, 1100))
    ends = "  f0: {label: f, type: number, show: never, formula: x}\n  y: {label: y, type: number, formula: f1099}\n"
    result = method(f"{X}facts:\n{ends}{facts}")
    assert (result.status, "1101" in result.out) == (0, True)
