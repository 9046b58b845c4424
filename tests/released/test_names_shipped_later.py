"""The stored packs give the same results when every name that they declare is shipped too, as one thing or another."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from techfile.domain.facts.parsing import read_value
from techfile.domain.yaml_file import YamlFile, read_yaml
from techfile.inputs.flags import single_item
from techfile.pipeline.pressure.classification import classify
from techfile.rules.checker.example_cases import failures
from techfile.rules.loading.loader import build_rules
from techfile.rules.loading.names.fixed_names import fixed_names
from techfile.rules.loading.pack_files import PACKS, pack_files, shipped_files

RULES = Path(__file__).parent / "format-1" / "rules"
VESSELS = [read_yaml(path) for path in pack_files(RULES / "simple-vessels")]
RECEIVER = {
    **{"kind": "vessel", "fluid": "air", "ps": "11", "volume": "270", "ts_max": "60", "exclusion": "simple_vessel"},
    **{"ts_min": "-10", "shell_material": "steel", "wall_thickness": "1.9", "welded_in_series": "yes"},
    **{"simple_shape": "yes", "harmonised": "no"},
}
AS_SHIPPED = {
    "the same": lambda fact: fact,
    "another range": lambda fact: fact | {"at_most": "1"} if "unit" in fact else fact,
    "another unit": lambda fact: {"label": fact["label"], "unit": "rpm"},
    "other choices": lambda fact: {"label": fact["label"], "values": ["steel", "wood"]},
    "assumed": lambda fact: {"label": "a flag", "type": "flag", "assume": "yes", "assumption": "It is so."},
}


def shipped_later(own, shipped, change, topic=None):
    """A pack that has each of their names as an input, and each of their ids as a check that always fails."""
    taken = {name for file in shipped for key in ("inputs", "facts") for name in file.data.get(key, ())}
    ids = {rule["id"] for file in shipped for rule in file.data.get("rules", ())}
    facts = {name: fact for file in own for key in ("inputs", "facts") for name, fact in file.data.get(key, {}).items()}
    plain = {name: {key: fact[key] for key in fact if key != "formula"} for name, fact in facts.items()}
    rules = [rule["id"] for file in own for rule in file.data.get("rules", ()) if rule["id"] not in ids]
    data = {
        **{"format": "1", "topic": topic or own[0].data["topic"], "title": "Shipped later"},
        "source": {"document": "A made-up code", "clause": "1", "checked": "unverified"},
        "inputs": {name: change(fact) for name, fact in plain.items() if name not in taken},
        "rules": [{"id": name, "title": "Later", "fail": "Later."} for name in rules],
    }
    return YamlFile("later.yaml", data, {})


def assert_examples_hold(rules, own):
    names = {file.name for file in own}
    owners = [*rules.declared.packs[-len(own) :], *(rule for rule in rules.rules if rule.context.file.name in names)]
    assert not [text for owner in owners for text in failures(owner, rules)]
    assert not rules.replaced


def receiver(rules):
    values = {name: read_value(text, rules.declared.facts[name]) for name, text in RECEIVER.items()}
    return classify(single_item("V-1", values, rules.declared.facts), rules, "ped").table.item(0)


@cache
def ped_packs():
    return shipped_files("ped")


@pytest.mark.parametrize(("how", "topic"), [*((how, "ped") for how in AS_SHIPPED), ("the same", "lift")])
def test_a_pack(how, topic):
    later = shipped_later(VESSELS, ped_packs(), AS_SHIPPED[how], topic)
    rules = build_rules([*ped_packs(), later], VESSELS, fixed=fixed_names())
    assert_examples_hold(rules, VESSELS)
    found = receiver(rules)
    verdicts = {finding.rule: finding.verdict for finding in found.findings}
    # By the pack's own tables: 2,970 bar.L, and a steel wall below 2 mm.
    assert (found.facts["spv.production"], found.facts["spv.least_wall"]) == (("C1", "C2"), 2)
    assert (verdicts["spv.wall"], verdicts["spv.marking"]) == ("fail", "note")
    assert {f"techfile.{rule['id']}" for rule in later.data["rules"]} <= {rule.id for rule in rules.rules}


@pytest.mark.parametrize("how", AS_SHIPPED)
def test_a_method_and_a_rating_method(how):
    estimates = [read_yaml(PACKS / "hazards/register/estimates.yaml")]
    for path, shipped in ((RULES / "own-method/pin-shear.yaml", []), (RULES / "company-matrix.yaml", estimates)):
        own = [read_yaml(path)]
        assert_examples_hold(build_rules([*shipped, shipped_later(own, shipped, AS_SHIPPED[how])], own), own)


def test_a_pack_that_is_itself_shipped():
    shipped = [replace(file, name=f"shipped/{Path(file.name).name}") for file in VESSELS]
    first = [file for file in ped_packs() if not any(name.startswith("spv.") for name in file.data.get("facts", ()))]
    rules = build_rules([*first, *shipped], VESSELS, fixed=fixed_names())
    assert_examples_hold(rules, VESSELS)
    verdicts = {finding.rule: finding.verdict for finding in receiver(rules).findings}
    assert verdicts["spv.wall"] == verdicts["techfile.spv.wall"] == "fail"
