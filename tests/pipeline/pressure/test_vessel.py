"""A vessel that lists its components. Expected values are worked out here, from the formulas of EN 13445-3."""

import copy
import html
import json
import math
import random

import pytest

from techfile.domain.errors import TechfileError
from techfile.inputs.project.file import open_project
from techfile.pipeline.assess import assess_opened
from techfile.pipeline.decisions import editing
from techfile.rules.loading.vessel_packs import vessel_keys
from tests.conftest import EXAMPLES
from tests.workbooks import Sheets

VALVE = {"id": "PSV", "type": "safety_valve", "discharges": "gas", "set_pressure": 10, "overpressure": 10}
VALVE |= {"back_pressure": 0, "mass_flow": 500, "flow_area": 250, "discharge_coefficient": 0.7}
VALVE |= {"isentropic_exponent": 1.4, "molar_mass": 28, "compressibility": 1}
NOZZLE = {"type": "nozzle", "outer_diameter": 219.1, "thickness": 8, "length": 150, "attachment": "set_on"}
VESSEL = {"id": "V-1", "kind": "vessel", "fluid": "nitrogen", "ps": 10, "ts_max": 20, "material": "P265GH"}
VESSEL |= {"corrosion_allowance": 1, "plate_tolerance": 0.3, "tube_tolerance": 12.5, "testing_group": 3}
VESSEL |= {"orientation": "horizontal", "vacuum": 0}
VESSEL["components"] = [
    {"id": "shell", "type": "shell", "outer_diameter": 1000, "length": 2000, "thickness": 10},
    {"id": "left", "type": "end", "shape": "hemispherical", "thickness": 10},
    {"id": "right", "type": "end", "shape": "Klöpper", "thickness": 10},
    {"id": "N1", "sits_on": "shell", "position": 1000, **NOZZLE},
    VALVE,
    {"id": "stops", "type": "cycles", "pressure_range": 10, "count": 400},
]
STRESS = 410 * 5 / 12  # of P265GH at 20 C, by Annex I, 7.1.2


def vessel(components=None, add=(), **keys):
    """The usual vessel with other keys. `components` has the changes by id, and None takes a key or a component out."""
    item = copy.deepcopy(VESSEL) | keys
    changes = components or {}
    kept = [
        each | changes.get(each["id"], {}) for each in item["components"] if changes.get(each["id"], {}) is not None
    ]
    return item | {"components": [*kept, *add]}


@pytest.fixture(scope="module")
def assess(tmp_path_factory):
    path = tmp_path_factory.mktemp("vessel") / "vessel.yaml"

    def call(*items, record=None, **sections):
        project = {"format": 1, "name": "Vessel", "pressure_equipment": {"items": items}, **sections}
        path.write_text(json.dumps(project, indent=1), encoding="utf-8")
        return assess_opened(open_project(path), "2026-12-21", (), record=record)

    return call


@pytest.fixture(scope="module")
def usual(assess):
    return assess(vessel())


def walls(found, index=0):
    return {wall.id: wall for wall in found.vessels[index].walls}


def calcs(found):
    return {calc.id: calc for calc in found.calcs}


def points(found):
    return " ".join(point.text for point in found.open_points if point.ids and point.ids[0].startswith("V-"))


def kloepper_volume(outside, wall, slices=20_000):
    """By adding up discs, with the straight flange of 3.5 walls."""
    crown, knuckle, radius = outside, outside / 10, outside / 2 - wall
    centre = math.sqrt((crown - knuckle) ** 2 - (radius - knuckle) ** 2)
    edge, depth = centre * knuckle / (crown - knuckle), crown - centre
    heights = (depth * (index + 0.5) / slices for index in range(slices))
    squares = (
        (radius - knuckle + math.sqrt(knuckle**2 - h**2)) ** 2 if h < edge else crown**2 - (centre + h) ** 2
        for h in heights
    )
    return math.pi * (sum(squares) * depth / slices + radius**2 * 3.5 * wall) / 1e6


def test_the_components_give_the_volume_and_so_the_category(usual):
    cylinders = math.pi / 4 * (980**2 * 2000 + 203.1**2 * 150) / 1e6
    expected = cylinders + math.pi / 12 * 980**3 / 1e6 + kloepper_volume(1000, 10)
    facts = usual.items[0].facts
    assert (facts["volume"], facts["ped.category"]) == (pytest.approx(expected, rel=1e-6), "IV")


def test_the_shell_in_service_and_in_the_test(usual):
    shell, head = walls(usual)["shell"], 1000 * 9.81 * (1 + 0.15) / 1e5
    assert shell.max_pressure == pytest.approx(10 * 2 * STRESS * 0.85 * 8.7 / 991.3)
    assert shell.min_thickness == pytest.approx(1000 / (2 * STRESS * 0.85 + 1) + 1.3)
    assert shell.utilisation["test"] == pytest.approx((14.3 + head) / (10 * 2 * 265 / 1.05 * 8.7 / 991.3), rel=1e-4)


def test_a_nozzle_is_tube_with_a_tolerance_in_per_cent_and_its_opening_governs(usual):
    shell, neck = 8.7, 8 * 0.875 - 1
    radius, along, up = 500 - shell, math.sqrt(991.3 * shell), math.sqrt((219.1 - neck) * neck)
    stressed = (along + neck) * shell + up * neck
    loaded = radius * (along + 219.1 / 2) + (219.1 - 2 * neck) * (up + shell) / 2
    expected = 10 * stressed * STRESS / (loaded + stressed / 2)
    assert (usual.vessels[0].max_pressure, usual.vessels[0].governing) == (pytest.approx(expected), "N1")
    assert usual.items[0].facts["ped.max_pressure"] == pytest.approx(expected)
    assert walls(usual)["N1"].min_thickness == pytest.approx((219.1 / (2 * STRESS + 1) + 1) / 0.875)


def test_what_is_not_checked_is_all_that_stays_open(usual):
    assert (usual.vessels[0].status, usual.vessels[0].relief) == ("pass", "protect")
    own = [point for point in usual.open_points if point.ids == ("V-1",)]
    assert [point.kind for point in own] == ["not_assessed"]
    assert all(word in own[0].text for word in ("Supports", "Flanges", "Loads on the nozzles"))
    pointers = {duty.id: [pointer.id for pointer in duty.pointers] for duty in usual.register.duties}
    assert "V-1-shell" in " ".join(name for key, names in pointers.items() if "PED 2.2.3" in key for name in names)
    assert "ped.unchecked.supports" in pointers["PED 2.2.1"]


def test_a_thin_nozzle_can_govern_by_its_own_wall(assess):
    found = assess(vessel({"N1": {"outer_diameter": 21.3, "thickness": 1.2}}))
    assert found.vessels[0].max_pressure == pytest.approx(10 * 2 * STRESS * 0.05 / 21.25)
    assert walls(found)["N1"].status == "fail"


def test_one_test_pressure_from_the_highest_ratio_and_the_head(assess):
    liquid = {"fluid": "water", "liquid_density": 1000, "orientation": "vertical", "ts_max": 300}
    found = assess(vessel({"right": {"shape": "hemispherical"}}, **liquid))
    head = 9.81 * 3.15 / 100
    expected = 1.25 * (10 + head) * STRESS / (154 / 1.5)  # the tube loses more strength than the plate
    design = found.vessels[0]
    assert found.items[0].facts["ped.test_pressure"] == design.test_pressure == pytest.approx(expected, rel=1e-4)
    assert calcs(found)["V-1-N1-test"].inputs["pressure"] == pytest.approx(expected + head, rel=1e-4)
    assert walls(found)["shell"].max_pressure == pytest.approx(
        calcs(found)["V-1-shell"].facts["max_pressure"] - head, rel=1e-4
    )
    plate = {each.title: each.text for each in found.papers.contents() if each.document == "equipment-data"}
    assert f"{math.ceil(design.test_pressure * 1000) / 1000} bar" in plate["Test pressure PT and date"]
    assert "10 bar" in plate["Set pressure"]


def test_group_4_lowers_the_stress_and_stays_open(assess):
    found = assess(vessel(testing_group=4))
    assert walls(found)["shell"].max_pressure == pytest.approx(10 * 2 * 0.9 * STRESS * 0.7 * 8.7 / 991.3)
    assert "Testing group 4" in points(found)


def test_a_stated_volume_that_disagrees_never_lowers_the_category(assess):
    found = assess(vessel(volume=90), vessel(id="V-2", volume=5000), {"id": "T", "kind": "vessel", "volume": 3})
    assert [round(item.facts["volume"], -1) for item in found.items] == [1880, 5000, 0]
    assert found.items[0].facts["ped.category"] == "IV"
    assert "stated as 90 L" in points(found)
    assert "stated as 5000 L" in points(found)
    assert found.items[2].facts["ped.max_pressure"] is None


CONE = {"id": "cone", "type": "cone", "outer_diameter": 1000, "small_diameter": 500, "half_angle": 30, "thickness": 10}
BOOT = {"id": "boot", "type": "shell", "outer_diameter": 500, "length": 600, "thickness": 6}


def with_next_sizes(item, found, only=None):
    sizes = {name: wall.next_thickness for name, wall in found.items() if only in (None, name)}
    return item | {
        "components": [c | {"thickness": sizes[c["id"]]} if c["id"] in sizes else c for c in item["components"]]
    }


def test_the_next_sizes_hold_when_they_are_put_back_in(assess):
    choose, items = random.Random(18), []
    for index in range(5):
        sizes = {name: {"thickness": choose.choice([None, 3, 8, 20])} for name in ("shell", "left", "right")}
        sizes["N1"] = {"thickness": choose.choice([2, 5, 14]), "outer_diameter": choose.choice([60.3, 323.9, 508])}
        crown = NOZZLE | {"id": "N2", "sits_on": "right", "position": 0, "outer_diameter": 114.3}
        duty = {"ps": choose.choice([6, 16, 30]), "ts_max": choose.choice([20, 250]), "testing_group": 1 + index % 3}
        duty |= {"vacuum": 1, "elastic_modulus": 190000} if index == 1 else {}
        items.append(
            vessel(sizes | {"PSV": None}, [crown, *([CONE, BOOT] if index > 2 else [])], id=f"V-{index}", **duty)
        )
    first = assess(*items)
    assert {wall.status for design in first.vessels for wall in design.walls} >= {"pass", "fail", "incomplete"}
    again = assess(*(with_next_sizes(item, walls(first, index)) for index, item in enumerate(items)))
    assert {calc.status for calc in again.calcs if calc.method.id != "pressure-cycles"} == {"pass"}
    assert {wall.status for design in again.vessels for wall in design.walls} == {"pass"}


def test_a_next_size_holds_alone_and_the_one_below_does_not(assess, usual):
    found = walls(usual)
    assert (found["shell"].next_thickness, found["shell"].next_set_by) == (8, "N1")
    assert found["shell"].min_thickness < 5
    singly = [with_next_sizes(vessel(id=f"V-{name}"), found, name) for name in found]
    again = assess(*singly, vessel({"shell": {"thickness": 6}}, id="V-thin"))
    assert [design.status for design in again.vessels] == ["pass"] * 4 + ["fail"]
    assert {wall.next_with for wall in found.values()} == {""}


def test_a_next_size_says_where_it_needs_that_of_another(assess):
    found = walls(assess(vessel({"shell": {"thickness": 5}, "N1": {"outer_diameter": 508}})))
    assert (found["shell"].status, found["N1"].status, found["N1"].next_with) == ("pass", "fail", "shell")


def test_the_test_can_set_the_next_size(assess):
    # The item's own stresses, of a flange say, double the test pressure.
    found = assess(vessel({"N1": None}, stress_20=200, stress_ts=80))
    assert found.items[0].facts["ped.test_pressure"] == 31.25
    assert walls(found)["shell"].min_thickness == pytest.approx(3.135 * 1000 / (2 * 265 / 1.05 + 3.135) + 1.3, rel=1e-3)
    assert walls(found)["shell"].next_thickness == 8


def test_a_thin_shell_beside_a_cone_fails_their_junction(assess):
    found = assess(vessel({"N1": None}, [CONE | {"half_angle": 60, "thickness": 15}, BOOT | {"thickness": 4}]))
    statuses = {name: calc.status for name, calc in calcs(found).items()}
    assert (statuses["V-1-cone"], statuses["V-1-boot"], statuses["V-1-cone-boot"]) == ("pass", "pass", "fail")


NEVER_A_PASS = [
    (vessel({"left": None, "right": None}), "fail", "lists 0"),
    (vessel(add=[{"id": "third", "type": "end", "shape": "kloepper", "thickness": 9}]), "fail", "lists 3"),
    (vessel({"right": {"outer_diameter": 800}}), "fail", "shell does not fit right"),
    (vessel({"right": {"shape": "flat"}}), "incomplete", "A flat end is not calculated: right"),
    (
        vessel({"right": {"shape": "torispherical", "crown_radius": 300, "knuckle_radius": 99}}),
        "invalid",
        "cannot close",
    ),
    (vessel({"shell": {"thickness": 600}}), "invalid", "leaves no bore"),
    (vessel({"shell": {"thickness": 1}}), "fail", "use up the whole wall"),
    (vessel({"N1": {"position": 1950}}), "fail", "does not lie wholly on shell"),
    (vessel({"N1": {"position": 115}}), "fail", "from the nearest junction"),
    (vessel({"N1": {"sits_on": "right", "position": 400}}), "incomplete", "beyond the crown"),
    (vessel(add=[NOZZLE | {"id": "N2", "sits_on": "shell", "position": 1100}]), "fail", "N1 and N2 overlap"),
    (vessel(add=[NOZZLE | {"id": "N2", "sits_on": "shell", "position": 1300}]), "incomplete", "of wall between them"),
    (vessel({"PSV": None}), "incomplete", "No safety valve is listed"),
    (vessel({"PSV": {"set_pressure": 10.5}}), "fail", "does not protect it"),
    (vessel({"stops": None}), "incomplete", "No pressure cycles are listed"),
    (vessel({"stops": {"count": 501}}), "incomplete", "more than 500"),
    (vessel(vacuum=1), "incomplete", "Verify the openings and these elsewhere: left and right"),
    (vessel(material="cheese"), "invalid", "has no such name"),
    (vessel(fluid="water"), "incomplete", "give liquid_density"),
    (vessel(ps=-1), "invalid", "gives no test pressure"),
    (vessel(exclusion="simple_vessel"), "incomplete", "test pressure of its own"),
    (vessel(kind="fired"), "incomplete", "unfired vessel"),
]


def test_what_is_wrong_or_not_covered_is_never_a_pass(assess):
    found = assess(*(item | {"id": f"V-{index}"} for index, (item, _, _) in enumerate(NEVER_A_PASS)))
    for design, item, (_, status, words) in zip(found.vessels, found.items, NEVER_A_PASS, strict=True):
        said = " ".join(
            p.text for p in found.open_points if any(f"{name}-".startswith(f"{design.id}-") for name in p.ids)
        )
        assert (design.status, words in said) == (status, True), (words, said)
        assert item.status != "pass" or words == "more than 500"
        design.sketch()
    assert [design.max_pressure for design in found.vessels[:6]] == [None] * 6
    assert [design.volume for design in found.vessels[:2]] == [None, None]


def test_each_key_that_is_left_out_is_asked_for(assess):
    of_vessel = [
        "ps",
        "ts_max",
        "material",
        "corrosion_allowance",
        "plate_tolerance",
        "tube_tolerance",
        "testing_group",
    ]
    of_parts = {"shell": ["outer_diameter", "length", "thickness"], "right": ["shape"], "stops": ["count"]}
    of_parts |= {"N1": ["sits_on", "position", "attachment", "thickness"], "PSV": ["discharges", "mass_flow"]}
    cases = [(vessel(**{key: None}), key) for key in (*of_vessel, "vacuum")]
    cases += [(vessel({name: {key: None}}), key) for name, keys in of_parts.items() for key in keys]
    found = assess(*(item | {"id": f"V-{index}"} for index, (item, _) in enumerate(cases)))
    for design, item, (_, key) in zip(found.vessels, found.items, cases, strict=True):
        asked = [finding.message for finding in item.findings if finding.verdict == "unknown"]
        assert (design.status, item.status) == ("incomplete", "incomplete"), key
        assert any(f"ive {key}" in text for text in asked), (key, asked)


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (vessel({"N1": {"sits_on": "shel"}}), "Did you mean 'shell'"),
        (vessel({"shell": {"set_pressure": 3}}), "'set_pressure' has no meaning where 'type' is shell"),
        (vessel({"right": {"crown_radius": 900}}), "has no meaning where 'shape' is kloepper"),
        (vessel({"shell": {"type": None}}), "'type' is missing"),
        (vessel({"shell": {"thickness": "-3"}}), "is impossible"),
        (vessel({"left": {"id": "right"}}), "already in use"),
        (vessel({"left": {"id": "shell-test"}}), "Two calculations would have the id 'V-1-shell-test'"),
        (VESSEL | {"components": "shell"}, "A list of components"),
        (VESSEL | {"materal": "x"}, "Did you mean 'material'"),
    ],
)
def test_a_slip_is_refused_with_its_remedy(assess, item, words):
    with pytest.raises(TechfileError) as error:
        assess(item)
    assert words in str(error.value)


def test_steel_without_components_is_not_ignored_in_silence(assess):
    found = assess(VESSEL | {"components": None, "volume": 100})
    assert (found.vessels, found.items[0].status) == ([], "incomplete")
    assert "No components are listed" in points(found)


def test_each_kind_of_failure_raises_its_hazard(assess):
    changes = {"shell": {"thickness": 4}, "PSV": {"flow_area": 10}, "right": {"outer_diameter": 700}}
    situations = {risk.id: risk.situation for risk in assess(vessel(changes, vacuum=1)).risks}
    for name, words in [("-shell", "bursts"), ("-PSV", "safety valve"), ("-shell-vacuum", "buckles"), ("", "together")]:
        assert words in next(text for key, text in situations.items() if key.endswith(f"calc-V-1{name}"))


def test_other_calculations_refer_to_it_and_claims_are_compared(assess, usual):
    lids = [("=V-1.max_pressure", "a"), ("=V-1-shell.max_pressure", "b"), ("=V-1.test_pressure", "c")]
    entries = [
        {"id": name, "method": "pressure-force", "inputs": {"pressure": text, "diameter": 9}} for text, name in lids
    ]
    found = assess(vessel({"shell": {"claimed": {"min_thickness": 3}}}), calcs=entries)
    expected = [usual.vessels[0].max_pressure, walls(usual)["shell"].max_pressure, 14.3]
    assert [calcs(found)[name].inputs["pressure"] for _, name in lids] == pytest.approx(expected)
    assert calcs(found)["V-1-shell"].claims[0].unsafe


def test_a_closed_point_opens_again_when_a_wall_changes(assess):
    many, kept = {"stops": {"count": 9000}}, {"decisions": "vessel.decisions.yaml"}
    first, record = assess(vessel(many), **kept), None
    for check in first.decisions.checks:
        if check.owner.startswith("V-1"):
            decision = {"status": "verified_elsewhere", "reference": "R-1", "by": "the designer"}
            record = editing.decide(first, "checks", check.key, decision, record=record)
    assert points(assess(vessel(many), record=record, **kept)) == ""
    reopened = points(assess(vessel(many | {"shell": {"thickness": 12}}), record=record, **kept))
    assert "fatigue" in reopened
    assert "Supports" in reopened


def test_the_example_is_one_job_in_every_output(run, tmp_path):
    result = run("assess", EXAMPLES / "nitrogen-buffer-vessel.yaml", "-o", tmp_path)
    assert "governed by handhole" in result.out
    assert "V-1-shell" not in result.out
    report = html.unescape((tmp_path / "nitrogen-buffer-vessel.html").read_text(encoding="utf-8"))
    assert all(text in report for text in ("Design of the vessel V-1", "Sketch of V-1", "shell of V-1 in the test"))
    sheet = Sheets(tmp_path / "nitrogen-buffer-vessel.xlsx")["Components"]
    assert [row[1] for row in sheet.values][2:5] == ["top", "shell", "bottom"]
    data = run("assess", EXAMPLES / "nitrogen-buffer-vessel.yaml", "--format", "json").json
    design = data["vessels"][0]
    assert design["ps"] * design["volume"] > 10_000
    assert design["equivalent_cycles"] == pytest.approx(320_000 * (2 / 11) ** 3 + 240 * (10 / 11) ** 3 + 9)
    assert "fatigue assessment" in data["open_points"][0]["text"]


def test_the_docs_name_every_key():
    text = (EXAMPLES.parent / "docs" / "vessels.md").read_text(encoding="utf-8")
    assert [name for keys in vessel_keys() for name in keys if f"`{name}`" not in text] == []
