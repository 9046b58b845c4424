"""Hostile and careless input: a clear refusal or a sound answer, and never a traceback or a pass from nonsense.

TECHFILE_FUZZ=100 runs a hundred times as many examples, and new ones each time.
"""

import copy
import csv
import io
import json
import math
import os
from contextlib import redirect_stderr, redirect_stdout, suppress
from decimal import Decimal
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from techfile.cli import main
from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.expressions.dimensions import with_units
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import parse_expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import read_value
from techfile.domain.facts.scope import Scope
from techfile.domain.yaml_file import parse_yaml, read_yaml
from techfile.inputs.calculations.sweeps import read_axis
from techfile.pipeline.packs import load_rules

ROOT = Path(__file__).parent.parent
FACTOR = int(os.environ.get("TECHFILE_FUZZ", "1"))


def examples(count):
    return settings(max_examples=count * FACTOR, derandomize=FACTOR == 1)


def glued(pieces, most=6):
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join)


NUMBERS = ["0", "1", "-1", "2", "40", "0.5", "1,5", "1.500", "1e308", "1e-320", "1e999", "9" * 400, "nan", "inf", "1_0"]
SIGNS = [*" .,-+/~()\"'%=#e½²٣\n\0\ud800", "..", " to ", " step ", "1/2", "DN", "FV", "0x1", "−"]
UNITS = ["bar", "bar(a)", "MPa", "psi", "L", "m3", "°F", "K", "mm", "m", "in", "ft", "kg", "t", "kN"]
QUANTITIES = glued(NUMBERS + SIGNS + UNITS) | st.text(max_size=8)
NONSENSE = st.sampled_from(
    ["nan", "inf", "-inf", "1e999", "abc", "TRUE", "#REF!", "=1+1", "1.2.3", "1,2,3", "5 kg", "1 2", "0x10", "1_0", "?"]
)


@cache
def inputs():
    declared = load_rules(None, ()).declared
    return {**declared.inputs_of("ped"), **declared.inputs_of("lift")}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz")


def _no_constant(name):
    raise AssertionError(f"{name} is in the result")


def command(*arguments):
    """The JSON result, or None for a refusal. Either is checked for being whole and consistent."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        status = main([*map(str, arguments), "--format", "json"])
    if status == 2:
        assert "Error: " in err.getvalue()
        assert not out.getvalue()
        return None
    result = json.loads(out.getvalue(), parse_constant=_no_constant)
    for entry in (*result.get("items", ()), *result.get("calcs", ())):
        assert entry["status"] != "pass" or all(finding["verdict"] != "fail" for finding in entry["findings"])
        assert entry["status"] not in ("fail", "invalid") or status == 1
    return result


@examples(200)
@given(QUANTITIES, st.sampled_from(["ps", "volume", "dn", "ts_max", "bore", "persons", "group", "hazard_statements"]))
def test_a_quantity_is_refused_or_is_a_possible_value(text, name):
    fact = inputs()[name]
    with suppress(BadValueError):
        value = read_value(text, fact)
        if fact.type == "number":
            assert math.isfinite(value)
            assert fact.above is None or value > fact.above
            assert any(sign.isnumeric() for sign in text) or "FV" in text.upper() or "at" in text.lower()


@examples(60)
@given(st.decimals(Decimal("0.01"), 9999, places=2), st.sampled_from(".,"), st.sampled_from(["", " ", "\xa0"]))
def test_a_quantity_keeps_its_value_however_it_is_written(number, mark, gap):
    text = str(number).replace(".", mark) + gap
    assert read_value(text + "MPa", inputs()["ps"]) == float(number * 10)
    assert read_value(text + "m³", inputs()["volume"]) == float(number * 1000)


@examples(80)
@given(st.tuples(*[st.sampled_from(NUMBERS)] * 3, st.sampled_from(["", *UNITS])), st.sampled_from(["ts_max", "dn"]))
@example(("1", "40", "1e308", "MPa"), "ps")
def test_a_sweep_is_refused_or_lies_between_its_ends(parts, name):
    with suppress(BadValueError):
        values = read_axis("{} to {} step {} {}".format(*parts), inputs()[name])
        assert 0 < len(values) <= 100_000
        assert np.isfinite(values).all()


HEADINGS = ["id", "kind", "ps", "PS (kPa)", "volume", "Size", "ts_max", "fluid", "group", "Unit", "chamber", "max", ""]
CELLS = st.sampled_from(["vessel", "piping", "water", "Total", "-", "", "10", "ps", "bar"]) | QUANTITIES


@examples(10)
@given(
    st.lists(st.sampled_from(HEADINGS), max_size=7, unique=True),
    st.lists(st.lists(CELLS, max_size=8), max_size=5),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_any_text_is_refused_or_read_as_a_list_or_a_table(folder, headings, rows, delimiter, encoding):
    (path := folder / "any.csv").write_bytes(
        "\n".join(map(delimiter.join, [headings, *rows])).encode(encoding, "replace")
    )
    command("ped", path)
    command("calc", "fatigue-history", f"history={path}")


@examples(8)
@given(st.lists(st.tuples(st.sampled_from(["ps", "volume", "state", "group"]), NONSENSE), min_size=1, max_size=8))
def test_a_row_with_nonsense_in_a_deciding_cell_never_passes(folder, faults):
    sound = {"id": "A", "kind": "vessel", "ps": "10", "volume": "100", "state": "gas", "group": "2"}
    with (path := folder / "list.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([sound, sound.values(), *((sound | {n: text}).values() for n, text in faults)])
    first, *spoilt = (item["status"] for item in command("ped", path)["items"])
    assert (first, len(spoilt)) == ("pass", len(faults))
    assert "pass" not in spoilt


FACTS = {
    "a": Fact(label="a", unit="mm"),
    "f": Fact(label="f", unit="N"),
    "n": Fact(label="n", type="number"),
    "k": Fact(label="k", values=("x", "y")),
    "b": Fact(label="b", type="flag"),
}
_ATOMS = [*FACTS, "0", "2", "0.5", "1e299", "1e-320", "True", "pi", "g", "none", "true", "'x'", "''", "()", "_0_", "ａ"]
_CONSTANTS = [
    "'5 mm'",
    "'1e999 mm'",
    "'1 mm9.mm9.mm9'",
    "'1 /'",
    "'2 " + "GPa9." * 9 + "m'",
    "'1 " + "mm9." * 20 + "m'",
]
_FORMS = [
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**", "<", "==", "and", "or", "in", "^")),
    *(f"{name}({{}})" for name in ("sqrt", "ln", "sin", "floor", "given", "least", "ask", "abs", "-", "not ", "exec")),
    *("min({}, {})", "first({}, {})", "({} if {} else {})", "({} in ({}, {}))", "max()", "abs(x={})", "{}.real"),
]
EXPRESSIONS = st.recursive(
    st.sampled_from(_ATOMS + _CONSTANTS),
    lambda inner: st.builds(str.format, st.sampled_from(_FORMS), inner, inner, inner),
    max_leaves=9,
) | glued([*_ATOMS, *"+-*/(),.'\"\\ []:#\0", " if ", "lambda", "1j"], 8)


@examples(200)
@given(EXPRESSIONS, st.sampled_from([None, *FACTS.values()]))
@example("2 ** '1e999 mm'", FACTS["n"])
def test_an_expression_is_refused_or_gives_finite_numbers(text, gives):
    values = {"a": [3.0, 0.0, None], "f": [-1.0, 1e300, None], "n": [0.0, 2.0, None], "k": ["x", "y", None]}
    columns = {name: Column.given(name, fact, values.get(name, [True, False, None])) for name, fact in FACTS.items()}
    with suppress(BadValueError):
        expression = parse_expression(text)
        assert expression.printed(str)
        if set(expression.names) <= set(FACTS):
            result = evaluate(with_units(expression, FACTS, gives) if gives else expression, Scope(3, columns))
            assert result.labels is not None or np.isfinite(result.data[result.present]).all()


@examples(40)
@given(st.lists(st.sampled_from("af"), min_size=1, max_size=4), st.lists(st.sampled_from("af"), min_size=1, max_size=4))
def test_a_sum_has_a_unit_only_if_its_terms_have_the_same(left, right):
    expression = parse_expression(f"({' * '.join(left)} + {' * '.join(right)}) / ({' * '.join(left)})")
    if sorted(left) == sorted(right):
        assert with_units(expression, FACTS, FACTS["n"]).converted
    else:
        with pytest.raises(BadValueError, match="adds or compares"):
            with_units(expression, FACTS, FACTS["n"])


@examples(100)
@given(
    glued(
        [*"[]{}:,-?&*!|>'\"#%@\n\t \0\x85", "a", "<<", "&a ", "*a", ": ", "---", "%YAML 1.", '"\\ud800"', '"\\U9'], 12
    )
)
def test_any_text_is_refused_or_read_as_yaml(text):
    with suppress(TechfileError):
        assert json.dumps(parse_yaml(text, "a.yaml").data, ensure_ascii=False).encode()


_ODD = [
    *(None, "", " ", [], {}, [[]], [None], [{}], {"a": None}, ["a", "a"], {"file": ""}, {"file": "."}, "\0", "x" * 300),
    *("0", "-1", "1e308", "1e-320", "1e999", "nan", "2.5", "yes", "none", "-", "9999-12-31", "0001-01-01", "<r>x</r>"),
    *("{", "{x}", "{0}", "=", "=1/0", "=wall.thickness", "=V.ps ** 1e9", "1 / 0", "-> ", "> ", "[2..1]", "not ()"),
    *("1 to 3 step 1", "1 to 3 step 0", "'5 mm'", "a/b", "[a]:*?"),
]


def _places(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])


@st.composite
def mutated(draw, sound):
    """With a value or two spoilt, dropped, repeated, renamed or taken from elsewhere in the file."""
    data = json.loads(json.dumps(sound))
    random = draw(st.randoms(use_true_random=True))  # even over the file, where hypothesis would keep to its start
    for _ in range(random.choice([1, 1, 2])):
        places = list(_places(data))
        (node, key), (other, other_key) = random.choice(places), random.choice(places)
        way = random.choice(["odd", "odd", "odd", "drop", "copy", "key", "add"])
        if way == "drop":
            del node[key]
        elif way == "add" and isinstance(node, list):
            node.append(copy.deepcopy(node[key]))
        elif way == "add":
            node[str(other_key)] = copy.deepcopy(other[other_key])
        else:
            node[key] = copy.deepcopy({"copy": other[other_key], "key": str(other_key)}.get(way, random.choice(_ODD)))
    return json.dumps(data, ensure_ascii=False)


PROJECT = """
format: 1
name: Skid
placed_on_market: 2026-06-01
product: {machinery: machinery, features: [outdoors]}
limits: {use: Heating}
pressure_equipment:
  common: {kind: vessel, fluid: water, ts_max: 200 C}
  items: [{id: V, ps: 40 bar, bore: 200 mm, height: 300 mm, part: drive}]
parts: [{id: drive, name: Drive, features: [electric_drive], voltage: 230 V}]
calcs:
  - {id: thrust, method: pressure-force, inputs: {pressure: =V.ps, diameter: =0.5 * V.bore}, claimed: {force: 31 kN}}
  - id: wall
    method: cylindrical-shell
    part: drive
    inputs: {pressure: =thrust.pressure, bore: 200, allowable_stress: 130, joint_coefficient: 1, thickness: 8 mm,
             corrosion_allowance: 1, tolerance_allowance: 0}
    sweep: {thickness: 4 to 8 mm step 2, bore: [100, 200]}
    tabulate: [calculated_thickness]
risk:
  ruled_out: {radiation: None is there.}
  own:
    - {id: leak, part: drive, group: environment, origin: other, situation: A leak, consequence: scald, due: 2027-01-01,
       phases: [operation], severity: serious, probability: unlikely, status: accepted, accepted_by: The designer}
documents: {drawings: yes, risk-analysis: {file: skid.yaml, reference: R-1}}
"""
SOUND_PROJECT = parse_yaml(PROJECT, "skid.yaml").data
SOUND_RATING = read_yaml(ROOT / "examples/rules/company-matrix.yaml").data
SOUND_METHOD = parse_yaml(
    """
format: 1
topic: calc
title: Tie rod
source: {document: Textbook, clause: tension, checked: unverified}
inputs:
  force: {label: force, symbol: F, unit: N, above: 0}
  diameter: {label: diameter, symbol: d, unit: mm, above: 0}
  grade: {label: grade, values: [soft, hard], assume: soft}
facts:
  stress: {label: stress, symbol: s, unit: MPa, formula: force / (pi / 4 * diameter ** 2)}
  strength: {label: strength, symbol: R, unit: MPa}
  size_factor: {label: size factor, symbol: k}
rules:
  - id: strength
    title: Strength
    columns: [grade, diameter, "-> strength"]
    rows: [[soft, "-", 200], [hard, "<= 16", 400], [hard, "> 16", 350]]
  - {id: size, title: Size, lookup: diameter, gives: [size_factor], points: [[1, 1], [100, 0.8]], between: linear}
  - id: holds
    title: The rod holds
    demand: stress
    limit: size_factor * strength
    unit: MPa
    fail: The stress {demand} is above {limit}.
    examples: [{given: {stress: 10, size_factor: 1, strength: 20}, expect: {verdict: pass}}]
""",
    "rod.yaml",
).data
ROD = ("calc", "rod", "force=10 kN", "diameter=10")


def saved(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def test_the_files_are_sound_before_they_are_spoilt(folder):
    project = saved(folder / "skid.yaml", json.dumps(SOUND_PROJECT))
    rating = saved(folder / "rating.yaml", json.dumps(SOUND_RATING))
    method = saved(folder / "rules/rod.yaml", json.dumps(SOUND_METHOD))
    assert [calc["status"] for calc in command("assess", project, "--rating", rating)["calcs"]] == ["pass", "pass"]
    assert command(*ROD, "--rules", method.parent)["calcs"][0]["status"] == "pass"


@examples(20)
@given(mutated(SOUND_PROJECT))
def test_a_spoilt_project_is_refused_or_assessed(folder, text):
    result = command("assess", saved(folder / "skid.yaml", text))
    assert result is None or result["project"]["name"].strip()


@examples(8)
@given(st.sampled_from(["pressure", "bore", "allowable_stress", "thickness"]), NONSENSE)
def test_a_calculation_with_nonsense_for_an_input_never_passes(folder, name, text):
    project = copy.deepcopy(SOUND_PROJECT)
    project["calcs"][1]["inputs"][name] = text
    result = command("assess", saved(folder / "skid.yaml", json.dumps(project)))
    assert result is None or result["calcs"][1]["status"] != "pass"


@examples(40)
@given(mutated(SOUND_METHOD))
def test_a_spoilt_method_is_refused_or_run(folder, text):
    command(*ROD, "--rules", saved(folder / "rules/rod.yaml", text).parent)


@examples(10)
@given(mutated(SOUND_RATING))
def test_a_spoilt_rating_is_refused_or_used(folder, text):
    project = saved(folder / "small.yaml", "{format: 1, name: A, parts: [{id: a, features: [electric_drive]}]}")
    command("risk", project, "--rating", saved(folder / "rating.yaml", text))
