"""A user's method that takes the place of a shipped one is still held to the shipped checks."""

import shutil
from datetime import date
from pathlib import Path

import pytest

import techfile
from techfile.rules.loading.methods import Methods, shipped_methods

COPY = (Path(__file__).parents[2] / "released/format-1/rules/own-method/pin-shear.yaml").read_text("utf-8")
PIN = {"force": "1000 kN", "shear_planes": 1, "allowable_shear": 100}
# 4 × 1000 kN / (π × d²) is 12,732 MPa at 10 mm, and 88.4 MPa at 120 mm.
THIN, THICK = PIN | {"diameter": 10}, PIN | {"diameter": 120}


@pytest.fixture
def calculate(tmp_path):
    def call(text, inputs):
        (tmp_path / "pin-shear.yaml").write_text(text, encoding="utf-8")
        return techfile.calculate("pin-shear", inputs, rules=[tmp_path])

    return call


def shear(found):
    return next(finding for finding in found.findings if finding.rule.endswith(".shear"))


def test_a_copy_without_checks_keeps_the_shipped_ones(calculate):
    found = calculate(COPY, THIN)
    assert (found.status, found.method.failure) == ("fail", "fracture")
    assert found.facts["shear_stress"] == pytest.approx(12732.4, rel=1e-5)
    assert shear(calculate(COPY, THICK)).verdict == "pass"
    assert calculate(COPY, PIN).status == "incomplete"


def test_the_check_is_made_on_the_users_own_formula(calculate):
    assert (
        shear(calculate(COPY.replace("formula: 4 * shear_force", "formula: 8 * shear_force"), THICK)).verdict == "fail"
    )


def test_what_the_check_needs_and_the_copy_lacks_comes_along(calculate):
    found = calculate(COPY.replace("shear_stress", "tau"), THIN)
    assert (found.status, shear(found).verdict) == ("fail", "fail")


def test_a_check_that_cannot_be_applied_is_named_and_the_result_is_no_pass(calculate):
    head = COPY.partition("inputs:")[0]
    text = "inputs: {allowable_shear: {label: a, unit: N}}\n"
    text += "facts: {twice: {label: b, unit: N, formula: 2 * allowable_shear}}"
    found = calculate(head + text, {"allowable_shear": 100})
    assert (found.status, found.facts["twice"]) == ("incomplete", 200)
    assert "lacks its check 'The shear stress is allowed'" in shear(found).message


def test_an_own_check_of_the_same_id_takes_the_place_of_the_shipped_one(calculate):
    check = (
        "rules: [{id: shear, title: Ours, demand: 2 * shear_stress, limit: allowable_shear, unit: MPa, fail: Ours.}]"
    )
    assert shear(calculate(f"{COPY}\n{check}", THICK)).message.startswith("Ours.")


def test_an_own_rule_of_that_id_that_is_no_check_does_not(calculate):
    text = COPY.replace("facts:", "facts:\n  twice: {label: b, unit: N}")
    assert (
        calculate(f"{text}\nrules: [{{id: shear, title: Ours, derive: twice, formula: 2 * force}}]", THIN).status
        == "fail"
    )


@pytest.mark.parametrize("name", ["pin-shear", "our-pin"])
def test_a_copy_of_the_shipped_file_has_its_check_under_any_name(tmp_path, name):
    shutil.copyfile(shipped_methods()["pin-shear"], tmp_path / f"{name}.yaml")
    found = techfile.calculate(name, THIN, rules=[tmp_path])
    assert (found.status, found.method.failure) == ("fail", "fracture")
    assert [(finding.rule, finding.verdict) for finding in found.findings] == [(f"{name}.shear", "fail")]


@pytest.mark.parametrize("name", shipped_methods())
def test_a_copy_of_any_method_has_the_same_checks_and_inputs(tmp_path, name):
    shutil.copy(shipped_methods()[name], tmp_path)
    shipped, copy = (Methods(date.today(), folders).described(name) for folders in ([], [tmp_path]))
    assert copy.replaces_shipped
    assert (copy.checks, copy.validity, copy.inputs) == (shipped.checks, shipped.validity, shipped.inputs)
