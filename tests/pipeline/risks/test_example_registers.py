"""The registers of eight whole machines, as a safety engineer would check them. The expectations are model-labelled."""

import re
from collections import Counter
from functools import cache
from itertools import permutations

import pytest

import techfile
from techfile.rules.loading.loader import shipped_rules
from techfile.rules.register.hazards import hazard_rules
from tests.conftest import EXAMPLES

CONTROLS = "unexpected-start power-failure emergency-stop"
WEATHER = "wind lightning snow-and-ice"
EXPECTED = {
    "hot-tapping-drill": {
        "body": "burst seal-leak shaft-thrust hot-surface hot-fluid manual-force",
        "adapter": "burst overpressure removal-under-pressure compressed-gas transport trench",
        "drive": "reaction-torque entanglement electric-shock trailing-cable",
        "general": "noise hand-arm-vibration isolation",
    },
    "roll-former": {
        "stands": "roll-nip sharp-edges moving-workpiece tool-change setting-under-power jam-clearing guard-defeat",
        "drive": "transmission-nip electric-shock guard-removed",
        "general": f"{CONTROLS} isolation",
    },
    "kiln-cooler-support": {
        "pins": "calc-principal-hot wear-failure entanglement hot-surface radiant-heat dust fall-from-height",
        "slide": "seizure hot-surface heat-strain",
        "general": "isolation service-access",
    },
    "goods-lift": {
        "car": "lift-sill lift-overload lift-truck-impact lift-car-sinks lift-suspension lift-overspeed lift-doors "
        "lift-open-door-movement lift-open-well lift-pit-headroom lift-trapped lift-sheave lift-fire",
        "machine": "electric-shock live-parts stored-charge",
        "general": "isolation",
    },
    "crane-ballast-boom": {
        "fork": "calc-pendant_pin calc-arm pin-loss pin-fitting",
        "adapter": "shearing fluid-injection hose-whip fall-from-height",
        "ballast": "falling-load lifting-overload load-swing slewing overturning",
        "general": "wind site-assembly visibility",
    },
    "belt-conveyor": {
        "belt": "conveyor-nip conveyor-carry run-back falling-material cleaning-inside fire",
        "take-up": "crushing stored-energy",
        "chute": "dust jam-clearing",
        "drive": "transmission-nip electric-shock",
        "walkway": "fall-from-height slip-trip",
        "general": f"{CONTROLS} {WEATHER} isolation automatic-start hidden-zone noise",
    },
    "press-brake": {
        "tools": "press-tool gravity-fall moving-workpiece pedal curtain-distance guard-defeat tool-change ejection",
        "gauge": "automatic-motion shut-in",
        "hydraulics": "fluid-injection trapped-pressure hose-whip slip-trip",
        "cabinet": "live-parts",
        "general": f"{CONTROLS} isolation mode-selection overturning software-fault",
    },
    "air-compressor": {
        "receiver": "burst wall-thinning pressure-fatigue overpressure relief-failure draining-venting air-jet",
        "pump": "hot-surface compressor-overrun compressor-overheating",
        "drive": "transmission-nip fan-blades electric-shock",
        "general": "automatic-start noise isolation",
    },
}
ABSURD = {
    "hot-tapping-drill": f"{WEATHER} misalignment flicker fall-from-height dangerous-fluid",
    "roll-former": f"{WEATHER} burst hot-surface fluid-injection falling-load press-tool",
    "kiln-cooler-support": f"{CONTROLS} electric-shock burst displays",
    "goods-lift": f"{CONTROLS} {WEATHER} noise load-swing carrier-fall fluid-injection",
    "crane-ballast-boom": "cavitation-noise electric-shock burst carrier-fall lift-doors",
    "belt-conveyor": "service-fluids visibility dust-explosion press-tool burst",
    "press-brake": f"{WEATHER} entanglement falling-load manual-feeding burst",
    "air-compressor": f"{WEATHER} masked-warning water-hammer dangerous-fluid vacuum-collapse fall-from-height",
}
machines = pytest.mark.parametrize("machine", EXPECTED)


@cache
def register(machine):
    (path,) = EXAMPLES.rglob(f"{machine}.yaml")
    return techfile.assess(path).register


def rows(machine):
    return {risk.id: risk for risk in register(machine).rows}


@machines
def test_the_expected_hazards_are_there(machine):
    expected = {f"{part}/{name}" for part, names in EXPECTED[machine].items() for name in names.split()}
    assert expected - set(rows(machine)) == set()


@machines
def test_the_absurd_ones_are_not(machine):
    absurd = set(ABSURD[machine].split())
    assert absurd <= {rule.id.removeprefix("hazard.") for rule in hazard_rules(shipped_rules())}
    assert absurd & {name.split("/")[1] for name in rows(machine)} == set()


@machines
def test_no_two_rows_of_a_part_have_the_same_situation(machine):
    counts = Counter((risk.part, risk.situation) for risk in register(machine).rows)
    assert [key for key, count in counts.items() if count > 1] == []


@machines
def test_the_reasons_are_in_plain_words(machine):
    generated = [risk for risk in register(machine).rows if "/calc-" not in risk.id]
    clumsy = re.compile(r"[a-z]_[a-z]|[a-z]\.[a-z]|unknown|\bnone\b|not include|(features include).*\1")
    assert generated
    assert [risk.because for risk in generated if clumsy.search(risk.because)] == []


@machines
def test_an_example_states_its_limits_accepts_nothing_and_rules_out_nothing_that_it_has(machine):
    found = register(machine)
    assert all(found.limits.values())
    assert {(risk.status, risk.accepted_by) for risk in found.rows} == {("proposed", "")}
    assert {cover.status for cover in found.coverage if cover.stated} == {"ruled_out"}


def test_only_the_worst_safety_functions_need_the_highest_level():
    levels = {f"{machine} {name}": risk.plr.level for machine in EXPECTED for name, risk in rows(machine).items()}
    assert {name for name, level in levels.items() if level == "e"} == {
        "press-brake tools/press-tool",
        "press-brake tools/guard-defeat",
        "goods-lift car/lift-open-well",
    }
    assert {level for name, level in levels.items() if name.endswith("/emergency-stop")} == {"c"}
    assert levels["roll-former stands/roll-nip"] == levels["press-brake gauge/guard-defeat"] == "d"


def test_a_row_fits_the_machine():
    assert "pull cord" in rows("belt-conveyor")["general/emergency-stop"].safeguard
    assert rows("air-compressor")["receiver/hot-fluid"].consequence == "burn"
    assert rows("hot-tapping-drill")["body/hot-fluid"].consequence == "scald"
    assert rows("crane-ballast-boom")["fork/calc-pendant_pin"].initial.factors["severity"] == "catastrophic"
    assert rows("kiln-cooler-support")["pins/calc-principal-hot"].initial.factors["severity"] == "serious"


def test_a_lift_keeps_to_its_own_rules_and_a_hoist_beside_it_to_the_general_ones(write):
    text = """
        format: 1
        name: Lift
        lifts: {items: [{id: L, part: car, type: passenger, rated_load: 630}]}
        parts:
          - {id: car, features: [lifts_persons, lifting_gear, ropes_or_chains]}
          - {id: hoist, features: [lifting_gear, ropes_or_chains]}
        """
    found = {risk.id for risk in techfile.assess(write("lift.yaml", text)).risks}
    assert {"car/lift-suspension", "hoist/falling-load", "hoist/rope-failure"} <= found
    assert found.isdisjoint({"car/carrier-fall", "car/falling-load", "car/rope-failure"})


def test_no_row_of_a_rule_hides_a_more_specific_one():
    rules = shipped_rules()

    def rank(row):
        names = ("hazard.severity", "hazard.probability")
        severity, probability = (rules.declared.facts[name].values.index(row.outputs[name]) for name in names)
        return severity + probability, severity

    def tests(row):
        return {(cell.name, cell.alternatives, cell.negated) for cell in row.condition.cells}

    # Of two rows with the same rank, the earlier one is taken.
    assert [
        rule.id
        for rule in hazard_rules(rules)
        for (i, wide), (j, narrow) in permutations(enumerate(rule.rows), 2)
        if tests(wide) < tests(narrow) and (rank(wide), -i) > (rank(narrow), -j)
    ] == []


def test_every_feature_raises_or_modifies_a_hazard():
    rules = shipped_rules()
    risks = [rule for rule in rules.rules if rule.topic == "risks"]
    cells = [cell for rule in risks for cell in (*rule.gate.cells, *getattr(rule, "cells", ()))]
    features = [word for words in rules.declared.vocabulary.values() for word in words]
    assert [word for word in features if not any(c.fact.from_vocabulary and c.accepts(word) for c in cells)] == []
