"""A result says how far it goes: its counts of checks, and its verdict."""

import csv
import io
import re

import pandas as pd
import pytest

import techfile
from techfile.domain.model.conclusions import CheckCounts, Conclusion
from tests.domain.model.samples import PACK, cells, pins

LIFT = ["--type", "goods_passenger", "--rated-load", "5 t", "--car-area", "8.9", "--loading", "manual"]
LIFT += ["--heaviest-piece", "900"]
VESSEL = ["--kind", "vessel", "--fluid", "air", "--ps", "11", "--volume", "90", "--ts-max", "60"]


@pytest.mark.parametrize(
    ("status", "counts", "work", "text"),
    [
        ("pass", (4, 0, 0), "checked", "pass: 4 checks passed"),
        ("pass", (3, 0, 20), "checked", "partly checked: 3 checks passed, 20 not assessed"),
        ("pass", (0, 0, 2), "calculated", "not checked: 2 checks not assessed"),
        ("pass", (0, 0, 0), "checked", "not checked"),
        ("pass", (0, 0, 0), "calculated", "calculated"),
        ("pass", (1, 0, 0), "classified", "classified: 1 check passed"),
        ("fail", (2, 1, 3), "checked", "fail: 1 check failed, 2 passed, 3 not assessed"),
        ("fail", (1200, 2, 0), "checked", "fail: 2 checks failed, 1,200 passed"),
        ("fail", (0, 1, 3), "checked", "fail: 1 check failed, 3 not assessed"),
        ("fail", (0, 2, 0), "checked", "fail: 2 checks failed"),
        ("invalid", (0, 0, 0), "classified", "invalid"),
    ],
)
def test_pass_is_said_only_where_there_were_checks_and_all_were_made(status, counts, work, text):
    assert Conclusion(status, CheckCounts(*counts), work).text == text


def test_each_row_of_a_list_counts_its_own_checks(run, write):
    rules = write("rules/site.yaml", PACK).parent
    rows = write("list.csv", "id,site_a,site_b,site_c\nall,1,2,3\none,1,,\nbad,12,1,\nodd,x,1,1\n")
    expected = [(3, 0, 0), (1, 0, 2), (1, 1, 1), (0, 0, 0)]
    command = ["ped", rows, *VESSEL, "--rules", rules, "--format"]
    assert [tuple(item["checks"].values()) for item in run(*command, "json").items] == expected
    heading, *lines = csv.reader(io.StringIO(run(*command, "csv").out))
    assert heading[-3:] == ["checks_passed", "checks_failed", "checks_not_assessed"]
    assert [tuple(map(int, line[-3:])) for line in lines] == expected


def test_a_frame_has_the_counts_after_all_its_other_columns():
    frame = pd.DataFrame({"kind": ["piping"], "ps": [16], "dn": [100], "fluid": ["air"], "area": ["north"]})
    assert list(techfile.classify_ped(frame).columns[-6:]) == [
        *("problems", "area"),  # the last columns of format 1, which keep their places
        "ped.hot_test_pressure",
        *("checks_passed", "checks_failed", "checks_not_assessed"),
    ]


def test_a_partly_checked_lift_never_shows_as_a_pass(run, tmp_path):
    item = run("lift", *LIFT, "--format", "json").items[0]
    verdicts = [finding["verdict"] for finding in item["findings"]]
    assert item["status"] == "pass"
    assert item["checks"] == {"passed": verdicts.count("pass"), "failed": 0, "not_assessed": verdicts.count("unknown")}
    words = f"partly checked: {verdicts.count('pass')} checks passed, {verdicts.count('unknown')} not assessed"
    assert run("lift", *LIFT, "-o", tmp_path / "lift.xlsx").out.split("Result")[-1].strip() == words
    rows = cells(tmp_path / "lift.xlsx", "Lifts") + cells(tmp_path / "lift.xlsx", "Loading agreement")
    assert sum(words in row for row in rows) == 2
    assert not any("pass" in row for row in rows)
    run("lift", *LIFT, "-o", tmp_path / "lift.html")
    page = (tmp_path / "lift.html").read_text(encoding="utf-8")
    assert f'<span class="warning">{words}</span>' in page
    assert '<span class="good">pass' not in page


def test_an_item_that_was_only_classified_says_so(run, tmp_path):
    result = run("ped", *VESSEL, "-o", tmp_path / "vessel.xlsx")
    assert result.out.split()[-1] == "classified"
    assert not re.search(r"\bpass\b", result.out)
    assert not any("pass" in row for row in cells(tmp_path / "vessel.xlsx"))


def test_a_calculation_without_a_check_and_its_sweep_say_calculated(run):
    result = run("calc", "pressure-force", "pressure=40 bar", "diameter=65", "--sweep", "diameter=[60, 70]")
    assert result.out.count("calculated") >= 3
    assert not re.search(r"\bpass\b", result.out)


def test_a_calculation_keeps_its_titles_beside_the_counts(run, write):
    checks = run("assess", write("pins.yaml", pins(1)), "--format", "json").json["calcs"][0]["checks"]
    assert [checks.pop(key) for key in ("passed", "failed", "not_assessed")] == [0, 1, 0]
    assert checks
    assert all(rule.startswith("pin-shear.") and isinstance(title, str) for rule, title in checks.items())
