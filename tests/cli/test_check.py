"""`techfile check`, and a user's own subject on the command line."""

import json
from pathlib import Path

import openpyxl
import pytest

ATEX = Path(__file__).parents[2] / "examples/rules/atex"
VESSEL = ("--kind", "vessel", "--fluid", "air", "--ps", "11", "bar", "--volume", "90", "--format", "json")


@pytest.fixture
def crane(write):
    """The option --rules for a subject with the given inputs, each a text unless it says otherwise."""

    def call(*names, **declared):
        inputs = {name: {"label": f"the {name}", "type": "text"} for name in names} | declared
        pack = {"format": 1, "topic": "crane", "title": "Cranes", "subject": {"title": "Cranes"}, "inputs": inputs}
        return "--rules", write("own/crane.yaml", json.dumps(pack)).parent

    return call


def test_the_short_form_is_the_same_command(run):
    assert run("check", "ped", *VESSEL) == run("ped", *VESSEL)
    # Annex II, Table 2: 990 bar·L is in II.
    assert run("check", "ped", *VESSEL).facts("ped.category") == ["II"]


@pytest.mark.parametrize(
    "arguments",
    [
        ("atex", "--zone", "1", "--rules", ATEX, "--format", "json"),
        ("--rules", ATEX, "atex", "--zone", "1", "--format", "json"),
        (f"--rules={ATEX}", "--format", "json", "atex", "--zone=1"),
    ],
)
def test_a_subject_of_own_packs(run, arguments):
    # Directive 1999/92/EC, Annex II B: zone 1 takes category 1 or 2.
    assert run("check", *arguments).facts("atex.category") == [2]


def test_its_list_is_read_with_a_profile(run, write, tmp_path):
    path, profile = write("fans.csv", "id,zone\nF-1,0\nF-2,2\n"), tmp_path / "plant.xlsx"
    result = run("check", "--rules", ATEX, "atex", path, "--profile", profile, "--format", "json")
    assert result.facts("atex.category") == [1, 3]
    assert profile.exists()


def test_without_a_subject_they_are_listed(run):
    assert [line.split()[0] for line in run("check").out.splitlines()] == ["ped", "lift"]
    listed = run("check", "--rules", ATEX, "--format", "json").json["subjects"]
    assert [subject["id"] for subject in listed] == ["ped", "lift", "atex"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "lifts"], "Did you mean 'lift'?"),
        (["check", "atex", "--zone", "1"], "add --rules DIR"),
        (["check", "atx", "--rules", ATEX], "Did you mean 'atex'?"),
        (["check", "--ps", "1", "ped"], "Name the subject first"),
        (["check", "--rules"], "requires an argument"),
        (["check", "atex", "--rules", ATEX], "See techfile check atex --help."),
        (["check", "atex", "--rules", ATEX, "--zone", "7"], "--zone: '7'"),
        (["check", "atex", "--rules", ATEX, "--zone", "1", "--fluids", "x.csv"], "No such option"),
        (["new", "atex-list"], "add --rules DIR"),
        (["new", "projet"], "Did you mean 'project'?"),
    ],
)
def test_an_unusable_call_says_why(run, arguments, message):
    result = run(*arguments)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_its_template_and_its_section_in_the_schema(run, tmp_path):
    assert run("new", "atex-list", tmp_path, "--rules", ATEX).status == 0
    assert next(openpyxl.load_workbook(tmp_path / "atex-list.xlsx")["List"].values)[:2] == ("id", "zone")
    assert run("new", "schema", tmp_path, "--rules", ATEX).status == 0
    sections = json.loads((tmp_path / "project.schema.json").read_text("utf-8"))["properties"]
    assert '"zone"' in json.dumps(sections["atex"])


def test_a_subject_without_choices_has_a_template(run, crane, tmp_path):
    assert run("new", "crane-list", tmp_path, *crane("maker")).status == 0


@pytest.mark.parametrize("name", ["date", "output", "sheet", "strict", "unit", "profile", "engine", "cross_check"])
def test_an_input_keeps_its_flag_beside_an_option(run, crane, name):
    flag = f"--{name.replace('_', '-')}"
    result = run("check", "crane", flag, "two", "words", *crane(name), "--format", "json")
    assert result.facts(name) == ["two words"]
    assert f"For the option, write --techfile-{flag[2:]}." in result.err


def test_that_option_is_still_there(run, crane):
    result = run("check", "crane", "--format", "A3", "--techfile-format", "json", *crane("format"))
    assert result.facts("format") == ["A3"]


@pytest.mark.parametrize("name", ["rules", "help"])
def test_an_input_gives_way_to_the_two_options_that_must_stay(run, crane, name):
    result = run("check", "crane", f"--own-{name}", "x", *crane(name), "--format", "json")
    assert result.facts(name) == ["x"]
    assert f"has the flag --own-{name}" in result.err


def test_inputs_whose_flags_are_alike_each_get_their_value(run, crane):
    switch = {"label": "load", "type": "flag"}
    rules = crane("jib_type", "jib.type", "no_load", load=switch)
    flags = ("--jib-type", "a", "--own-jib-type", "b", "--no-load", "c", "--load")
    (item,) = run("check", "crane", *flags, *rules, "--format", "json").items
    assert item["facts"] == {"jib_type": "a", "jib.type": "b", "no_load": "c", "load": True}


def test_an_input_that_another_subject_has_too_keeps_its_flag(run, crane):
    result = run("check", "crane", "--volume", "loud", *crane("volume"), "--format", "json")
    assert list(result.items[0]["facts"].values()) == ["loud"]
