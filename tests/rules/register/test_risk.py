"""How a project's facts and statements become a register. The workbook is tested in tests/reports."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

import techfile
from techfile.rules.checker.example_cases import cases, failures
from techfile.rules.loading.loader import shipped_rules
from techfile.rules.loading.pack_files import PACKS, shipped_file
from techfile.rules.loading.rating_methods import rating_names, rating_rules
from techfile.rules.register.checklists import citations, requirement_rules
from techfile.rules.register.hazards import hazard_rules, origins, split_origins

EXAMPLES = Path(__file__).parents[3] / "examples"
SAW = """\
format: 1
name: Saw
parts:
  - {id: blade, features: [rotating_tool], noise_level: 85}
"""
OWN = "{id: dust, group: substance, origin: Dust, situation: Dust is breathed., consequence: asthma"


@pytest.fixture
def saw(write):
    return lambda more="", **options: techfile.assess(write("saw.yaml", SAW + more), **options)


def row(assessment, name):
    return next(risk for risk in assessment.risks if risk.id == name)


def records(rules):
    return [rule.record(index) for rule in hazard_rules(rules) for index in range(len(rule.rows))]


def test_the_hazards_reach_every_origin_and_say_all_that_a_row_needs():
    rules = shipped_rules()
    raised = {(r["hazard.group"], origin) for r in records(rules) for origin in split_origins(r["hazard.origin"])}
    listed = {(group, origin) for group, names in origins(rules).items() for origin in names}
    assert len(hazard_rules(rules)) >= 120
    assert len(listed) == 18 + 9 + 4 + 9 + 7 + 4 + 12 + 10 + 10 + 1
    assert listed - raised == set()
    for field in ("phases", "exposed", "requirement", "design", "safeguard", "information"):
        assert [r["hazard.situation"] for r in records(rules) if not r.get(f"hazard.{field}")] == []


def test_every_machinery_requirement_that_a_hazard_cites_is_in_the_checklist():
    rules = shipped_rules()
    known = {
        rule.record(i)["requirement.id"].lower().replace("(", ".").rstrip(")") + "."
        for rule in requirement_rules(rules)
        for i in range(len(rule.rows))
    }
    numbers = {
        f"{'' if law == 'machinery' else law + ' '}{'.'.join(number)}."
        for record in records(rules)
        for law, cited in citations(record["hazard.requirement"])
        for number in cited
    }
    assert numbers
    assert {n for n in numbers if not any(n.startswith(k) or k.startswith(n) for k in known)} == set()


@pytest.mark.parametrize("name", [*rating_names(), "plr"])
def test_each_rating_method_meets_its_examples(name):
    rules = rating_rules(shipped_file(PACKS / "rating" / f"{name}.yaml"))
    assert list(cases(rules.declared.packs[-1]))
    assert failures(rules.declared.packs[-1], rules) == []


@pytest.mark.parametrize(
    ("rating", "level", "score"),
    [
        ("matrix", "high", None),
        ("graph", "highest", 6),
        ("hybrid", "black: measures required", 5 + 4 + 3),
        ("hrn", "high", 6 * 8 * 2.5),
        ("iso-14798", "I: measures required", None),
        (str(EXAMPLES / "rules" / "company-matrix.yaml"), "intolerable", None),
    ],
)
def test_one_estimate_is_rated_by_each_method(saw, rating, level, score):
    own = f"risk:\n  own: [{OWN}, severity: serious, probability: likely, avoidance: possible}}]"
    rated = row(saw(own, rating=rating), "general/dust").initial
    assert (rated.level, rated.score) == (level, score)


def test_a_row_is_a_proposal_until_a_named_person_has_implemented_it(saw):
    def stated(words):
        found = row(saw(f"risk:\n  own: [{OWN}, severity: serious, probability: likely{words}}}]"), "general/dust")
        return found.standing, found.level

    assert stated("") == ("proposal", "high")
    assert stated(", status: accepted, accepted_by: X") == ("implement", "high")
    assert stated(", status: implemented, accepted_by: X") == ("closed", "medium")
    assert stated(", status: dismissed, reason: Wet cutting.") == ("proposal", "high")


def test_a_hazard_without_estimates_is_not_rated_and_comes_first(saw):
    first = saw(f"risk:\n  own: [{OWN}, status: implemented, accepted_by: X}}]").risks[0]
    assert (first.id, first.level, first.standing) == ("general/dust", "", "rate")


def test_a_safety_function_gets_its_performance_level(saw):
    own = (
        f"risk:\n  own: [{OWN}, severity: serious, safety_function: Stop, plr: {{exposure: F1, avoidance: scarcely}}}}]"
    )
    assert row(saw(own), "general/dust").plr.level == "d"


def test_a_change_overrides_and_a_dismissal_rules_out(saw):
    changes = """risk:
  changes:
    blade/entanglement: {initial: {severity: minor, probability: remote}, reason: It turns slowly., due: 2027-01-31}
    blade/sharp-edges: {status: dismissed, reason: Blunt.}
    blade/electric-shock: {owner: X}
"""
    assessment = saw(changes)
    changed, covers = row(assessment, "blade/entanglement"), {c.origin: c for c in assessment.register.coverage}
    assert (changed.level, changed.reason, changed.due) == ("negligible", "It turns slowly.", "2027-01-31")
    assert assessment.risks[-1].id == "blade/sharp-edges"
    assert [covers[name].status for name in ("rotating elements", "sharp edges", "vacuum")] == [
        "addressed",
        "ruled_out",
        "open",
    ]
    assert any("does not raise blade/electric-shock" in message for message in assessment.messages)


def test_the_register_is_a_draft_until_nothing_is_open(write):
    groups = ", ".join(f"{group}: None." for group in origins(shipped_rules()))
    limits = "limits: {use: a, misuse: b, users: c, space: d, time: e, other: f}\n"
    own = f"{OWN}, severity: minor, probability: remote, status: implemented, accepted_by: X}}"
    risk = f"risk:\n  ruled_out: {{{groups}}}\n  own: [{own}]"
    text = f"format: 1\nname: Shelf\nparts: [{{id: a, features: []}}]\n{limits}{risk}"

    def is_open(old="", new=""):
        return techfile.assess(write("p.yaml", text.replace(old, new))).register.open_points

    assert is_open() == {}
    assert is_open("use: a, ", "") == {"limits": 1}
    assert is_open("radiation: None.", "radiation/ionizing source: None.") == {"origins": 3}
    assert is_open("implemented", "accepted") == {"rows": 1}


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("  - {id: b, features: [rotating_prts]}", "line 5: .*Did you mean 'rotating_parts'"),
        ("product: {features: [outdors]}", "line 5: .*Did you mean 'outdoors'"),
        ("  - {id: b, machine_features: [fan]}", "line 5: 'machine_features' is not a known key"),
        ("  - {id: general}", "line 5: 'general' is the whole product"),
        ("limits: {spase: x}", "line 5: .*Did you mean 'space'"),
        ("risk: {rating: matrx}", "line 5: .*Did you mean 'matrix'"),
        ("risk: {ruled_out: {radiaton: x}}", "line 5: .*Did you mean 'radiation'"),
        ("risk: {ruled_out: {mechanical/vacum: x}}", "line 5: .*Did you mean 'vacuum'"),
        ("risk: {ruled_out: {radiation: }}", "line 5: 'radiation' must be"),
        ("risk: {changes: {blade/entanglment: {owner: X}}}", "line 5: .*Did you mean 'blade/entanglement'"),
        ("risk: {changes: {blade/entanglement: {severity: minor}}}", "line 5: .* needs a 'reason'"),
        ("risk: {changes: {blade/entanglement: {status: dismissed}}}", "line 5: .* only with a 'reason'"),
        ("risk: {changes: {blade/entanglement: {status: accepted}}}", "line 5: Only a named person"),
        ("risk: {changes: {blade/entanglement: {initial: {severity: S2}, reason: x}}}", "line 5: .*one of: minor"),
        (f"risk: {{own: [{OWN}, part: bade}}]}}", "line 5: .*Did you mean 'blade'"),
        (f"risk: {{own: [{OWN.replace('id: dust', 'id: entanglement')}, part: blade}}]}}", "line 5: The rules raise"),
    ],
)
def test_a_slip_is_refused_with_its_line(saw, more, message):
    with pytest.raises(techfile.TechfileError, match=message):
        saw(more)


def test_a_method_with_a_gap_is_refused(saw, write):
    text = (EXAMPLES / "rules" / "company-matrix.yaml").read_text(encoding="utf-8")
    write("ours.yaml", text.replace("      - [severe, very unlikely, tolerable]\n", ""))
    with pytest.raises(techfile.TechfileError, match="No rule gives a level for harm severe, likelihood very unlikely"):
        saw("risk: {rating: ours.yaml}")


def test_a_company_adds_a_feature_with_its_hazard(saw, write):
    pack = """
        format: 1
        topic: risks
        title: Ours
        source: {document: Site rules, clause: "1", checked: unverified}
        vocabulary: {parts: {trapdoor: has a trapdoor}}
        rules:
          - id: hazard.trapdoor
            title: A trapdoor
            when: {features: trapdoor}
            hit: collect
            into: risks
            then: {hazard.group: mechanical, hazard.origin: gravity, hazard.situation: It opens.,
                   hazard.consequence: fall, hazard.severity: serious, hazard.probability: likely}
        """
    part = "  - {id: floor, features: [trapdoor]}"
    assert row(saw(part, rules=[write("own/a.yaml", pack).parent]), "floor/trapdoor").triggered_by == (
        "features = trapdoor",
    )
    with pytest.raises(techfile.TechfileError, match="Did you mean 'gravity'"):
        saw(part, rules=[write("own/a.yaml", pack.replace("gravity", "gravty")).parent])


def test_a_document_whose_file_is_absent_is_reported(drill, write):
    write("manual.pdf", "")
    path = drill(("drawings: yes", "drawings: {file: plans/a.dwg, reference: D-1}\n  instructions: manual.pdf"))
    found = {document.id: (document.status, document.file_absent) for document in techfile.assess(path).documents}
    assert (found["drawings"], found["instructions"]) == (("missing", True), ("present", False))


def test_the_starter_runs_as_it_is_and_with_all_its_comments_taken_up(run, write, tmp_path):
    path = tmp_path / "mine.yaml"
    assert run("new", "project", path).status == 0
    assert run("assess", path).status == 0
    assert run("new", "project", path).status == 2
    write("manual.pdf", "")
    text = re.sub(r"(?m)^( *)# (?= *(- |[a-z_/-]+:)(?!.*yaml-language))", r"\1", path.read_text(encoding="utf-8"))
    result = run("assess", write("full.yaml", text), "--format=json")
    assert result.status == 0, result.err
    assert [len(result.json[key]) for key in ("items", "calcs")] == [2, 1]
    assert "general/tipping" in [risk["id"] for risk in result.json["risks"]]


def test_the_schema_accepts_the_examples_and_catches_slips(run, tmp_path):
    assert run("new", "schema", "-o", tmp_path).status == 0
    validator = jsonschema.Draft202012Validator(json.loads((tmp_path / "project.schema.json").read_text("utf-8")))
    for example in EXAMPLES.glob("*.yaml"):
        assert run("new", "project", "--example", example.stem, "-o", tmp_path).status == 0
        data = json.loads(json.dumps(YAML(typ="safe").load(tmp_path / example.name), default=str))
        assert [error.message for error in validator.iter_errors(data)] == []
    good = {"format": 1, "name": "x"}
    assert validator.is_valid(good)
    assert not validator.is_valid(good | {"parts": [{"id": "a", "features": ["rotating_prts"]}]})
    assert not validator.is_valid(good | {"calcs": [{"id": "a", "method": "bed-torque", "inputs": {"mases": 1}}]})
