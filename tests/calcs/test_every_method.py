"""What every method must have: examples, no pass with a check unmade, and its limits in every output."""

import datetime
import html
import re
from pathlib import Path

import openpyxl
import pytest

import techfile
from techfile.rules.checker.example_cases import cases, failures
from techfile.rules.forms.check import Check
from techfile.rules.loading.methods import Methods, method_rules, shipped_methods
from tests.calcs.samples import passing_samples, samples

METHODS = Methods(datetime.date(2026, 12, 21))
each_method = pytest.mark.parametrize("name", shipped_methods())


def checks(name):
    return [rule for rule in METHODS[name].rules.rules if isinstance(rule, Check)]


def limits(name):
    return METHODS[name].rules.declared.packs[-1].pack.validity


@each_method
def test_it_has_examples_and_meets_them(name):
    rules = method_rules(name)
    owners = [*rules.declared.packs, *(rule for rule in rules.rules if rule.examples)]
    expected = {key for owner in owners for case in cases(owner) for key in case.expect}
    assert [failure for owner in owners for failure in failures(owner, rules)] == []
    assert expected.issuperset(METHODS.described(name).main_results)
    assert expected.issuperset(rule.id for rule in rules.rules if isinstance(rule, Check) and not rule.examples)


@each_method
def test_it_says_what_a_reviewer_needs(name):
    method = METHODS.described(name)
    assert method.about, "Give it `about`."
    assert method.assumptions, "Give it `assumptions`."
    assert method.main_results, "Give a result `shown_in: terminal`."
    numbers = {key: fact for key, fact in method.named.items() if fact.type == "number"}
    assert [key for key, fact in numbers.items() if not fact.symbol] == []
    assert len({fact.symbol for fact in numbers.values()}) == len(numbers)
    assert [key for key in method.results if key in numbers and not numbers[key].unsafe] == []


@each_method
def test_each_check_says_when_it_passes_and_the_method_says_how_a_part_fails(name):
    failing = [check for check in checks(name) if check.consequence == "fail"]
    assert [check.id for check in failing if not check.reports_pass] == []
    assert bool(METHODS.described(name).failure) == bool(failing), "A method has `failure` if a check can fail."


@each_method
def test_no_check_is_optional(name):
    assert [check.id for check in checks(name) if check.optional] == []


@each_method
def test_each_note_has_a_reason(name):
    """A note leaves the status as it is. So a comment beside its id says why it cannot be what governs."""
    for check in checks(name):
        if check.consequence == "note":
            text = Path(check.context.file.name).read_text("utf-8")
            assert f"id: {check.id}  # Only a note: " in text, check.id


@each_method
def test_leaving_an_input_out_never_drops_a_check_from_a_pass(name):
    failing = {f"{name}.{check.id}" for check in checks(name) if check.consequence == "fail"}

    def made(found):
        return {finding.rule for finding in found.findings if finding.verdict in ("pass", "fail")} & failing

    tried, dropped = set(), {}
    for inputs in passing_samples(name):
        whole = techfile.calculate(name, inputs)
        for left_out in inputs.keys() - tried:
            tried.add(left_out)
            found = techfile.calculate(name, inputs | {left_out: None})
            if found.status == "pass":
                assert {finding.verdict for finding in found.findings} <= {"pass", "note"}, left_out
                dropped[f"{name}.{left_out}"] = made(whole) - made(found)
    assert tried
    assert {key: ids for key, ids in dropped.items() if ids} == {}


@each_method
def test_its_limits_are_whole_sentences_that_every_result_prints(name):
    stated = [*METHODS.described(name).assumptions, *limits(name)]
    # The inputs of fatigue-history show all its limits but those that it shares.
    assert limits(name) or name == "fatigue-history", "Say under `validity` what it does not check."
    assert [text for text in stated if not re.fullmatch(r"[A-Z].*\w.*\.", text)] == []
    for inputs in ({}, samples(name)[0]):
        found = techfile.calculate(name, inputs)
        assert set(stated) <= set(found.assumptions)
        assert set(limits(name)) <= set(found.method.validity)


@each_method
def test_a_method_that_it_leaves_a_check_to_exists(name):
    text = " ".join([*METHODS.described(name).assumptions, *limits(name)])
    named = re.findall(r"\bmethods? ([a-z]+(?:-[a-z]+)+)", text)
    assert set(named) <= set(shipped_methods())


PROJECT = """
    format: 1
    name: Pin
    calcs:
      - {id: load, method: slewing-stop, inputs: {mass: 500, radius: 4 m, speed: 3, stop_time: 2}}
      - {id: pin, method: pin-shear, inputs: {force: %s, shear_planes: 2, allowable_shear: 100, diameter: %s}}
"""


@pytest.mark.parametrize(
    ("force", "diameter", "status"),
    [("1 kN", 20, "pass"), ("1 kN", "null", "incomplete"), ("=load.force", 20, "incomplete")],
    ids=["passed", "not checked", "not run"],
)
def test_the_limits_reach_every_output(run, write, tmp_path, force, diameter, status):
    project = write("pin.yaml", PROJECT % (force, diameter))
    calc = run("assess", project, "-o", tmp_path, "--format", "json").json["calcs"][1]
    book = openpyxl.load_workbook(tmp_path / "pin.xlsx")
    outputs = {
        "JSON": " ".join(calc["assumptions"]),
        "terminal": run("assess", project, "--explain").out,
        "workbook": " ".join(str(cell) for sheet in book for row in sheet.values for cell in row),
        "report": html.unescape((tmp_path / "pin.html").read_text(encoding="utf-8")),
    }
    assert calc["status"] == status
    for kind, text in outputs.items():
        assert [limit for limit in limits("pin-shear") if limit not in " ".join(text.split())] == [], kind
