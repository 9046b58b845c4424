"""Article 1(2) of the PED, and Directive 2014/29/EU. Expected values are from the two texts and Annex II."""

import json
from pathlib import Path

import pytest

COPY = Path(__file__).parents[3] / "released" / "format-1" / "rules" / "simple-vessels"
# A claim is its letter, kind, fluid, PS, volume or DN, TS and any other inputs.
# Each with words of the law that takes it instead.
RIGHT = [
    (("a", "piping", "natural gas", 70, 600, 50, {}), "National law on pipelines"),
    (("b", "piping", "drinking water", 25, 600, 30, {}), "National law"),
    (("b", "pressure_accessory", "sewage", 25, 600, 30, {}), "National law"),
    (("c", "vessel", "air", 11, 500, 60, {}), "2014/29/EU"),
    (("d", "vessel", "butane", 12, 0.5, 50, {}), "75/324/EEC"),
    (("e", "accumulator", "hydraulic oil", 200, 2, 80, {}), "2018/858"),
    (("f", "vessel", "air", 10, 20, 50, {}), "2023/1230"),
    (("g", "vessel", "air", 300, 50, 50, {}), "defence"),
    (("h", "fired", "water", 170, 9000, 350, {}), "nuclear safety"),
    (("i", "safety_accessory", "natural gas", 690, 100, 120, {}), "drilling"),
    (("j", "vessel", "steam", 60, 900, 480, {}), "Machinery law"),
    (("k", "vessel", "air", 5, 90000, 1200, {}), "National law"),
    (("l", "vessel", "SF6", 7, 900, 80, {}), "electrical"),
    (("m", "piping", "nitrogen", 16, 150, 50, {}), "National law"),
    (("ship", "fired", "steam", 10, 2000, 185, {}), "2014/90/EU"),
    (("o", "vessel", "air", 9, 120, 80, {}), "tyres"),
    (("p", "vessel", "air", 3, 300, 200, {}), "machine or vehicle"),
    (("q", "vessel", "lemonade; CO2", 6, 1.5, 40, {}), "1935/2004"),
    (("r", "vessel", "water; CO2", 3, 50, 40, {}), "1935/2004"),
    (("r", "vessel", "beer; CO2; nitrogen", 7, 50, 130, {}), "1935/2004"),
    (("s", "vessel", "oxygen", 200, 50, 65, {}), "2010/35/EU"),
    (("t", "piping", "water-glycol", 16, 400, 95, {}), "building law"),
    (("t", "piping", "water; propylene glycol", 16, 400, 105, {}), "building law"),
    (("t", "vessel", "water", 10, 12, 110, {}), "building law"),
    (("u", "vessel", "diesel; nitrogen", 1.4, 50000, 30, {}), "tanks"),
    (("u", "vessel", "water", 3, 900, 30, {"height": 25000}), "tanks"),
]
# Each with the category that it has instead.
WRONG = [
    (("a", "vessel", "air", 300, 6.8, 60, {"use": "breathing_bottle"}), "III"),
    (("b", "vessel", "diesel", 16, 5000, 30, {}), "I"),
    (("b", "accumulator", "water", 10, 500, 30, {}), "IV"),
    (("c", "vessel", "liquid nitrogen", 11, 500, 20, {}), "IV"),
    (("c", "vessel", "air", 11, 500, 120, {"simple_vessel_material": "aluminium"}), "IV"),
    (("c", "vessel", "air", 11, 500, 60, {"simple_vessel_tmin": -60}), "IV"),
    (("c", "vessel", "nitrogen", 15, 6, 60, {"use": "extinguisher"}), "III"),
    (("d", "vessel", "propane", 12, 20, 50, {}), "III"),
    (("e", "vessel", "CO2", 174, 3, 60, {"use": "extinguisher"}), "III"),
    (("h", "fired", "steam", 1.5, 6, 130, {"use": "pressure_cooker"}), "I"),
    (("i", "fired", "steam", 10, 100, 185, {}), "III"),
    (("j", "piping", "steam", 40, 100, 250, {}), "I"),
    (("j", "accumulator", "hydraulic oil", 330, 10, 80, {}), "IV"),
    (("k", "vessel", "air", 300, 6.8, 60, {"use": "breathing_bottle"}), "III"),
    (("l", "vessel", "steam", 10, 50, 185, {}), "II"),
    (("m", "vessel", "air", 10, 50, 50, {}), "II"),
    (("o", "piping", "propane", 25, 32, 50, {}), "I"),
    (("p", "vessel", "methanol", 6, 80, 30, {}), "I"),
    (("q", "vessel", "propane", 6, 5, 30, {}), "I"),
    (("r", "vessel", "methanol", 6, 80, 30, {}), "I"),
    (("r", "vessel", "methanol; CO2", 6, 80, 30, {}), "II"),
    (("r", "vessel", "CO2; nitrogen", 6, 80, 30, {}), "II"),
    (("r", "vessel", "water; CO2", 7, 100, 30, {}), "II"),
    (("s", "vessel", "air", 300, 6.8, 60, {"use": "breathing_bottle"}), "III"),
    (("s", "vessel", "CO2", 174, 7.5, 60, {"use": "extinguisher"}), "III"),
    (("t", "piping", "thermal oil", 16, 200, 150, {"flash_point": 140}), "II"),
    (("t", "safety_accessory", "water", 6, 25, 95, {}), "IV"),
    (("t", "expansion vessel", "water", 6, 80, 95, {}), "II"),
    (("t", "vessel", "water", 16, 5000, 95, {}), "I"),
    (("u", "vessel", "methanol", 100, 1000, 30, {}), "II"),
    (("u", "vessel", "water; air", 6, 5000, 30, {}), "IV"),
]


@pytest.fixture
def claimed(run, write):
    def call(cases):
        items = []
        for number, ((letter, kind, fluid, ps, size, ts, more), _) in enumerate(cases):
            sized = "dn" if kind == "piping" or "accessory" in kind else "volume"
            given = {"exclusion": letter, "kind": kind, "fluid": fluid, "ps": ps, sized: size, "ts_max": ts}
            items.append({"id": f"{number}-{letter}", **given, **more})
        project = {"format": 1, "name": "Claims", "pressure_equipment": {"items": items}}
        return run("assess", write("claims.yaml", json.dumps(project)), "--format", "json").items

    return call


def said(item):
    return " ".join(finding["message"] for finding in item["findings"])


def test_a_right_claim_holds_and_is_told_its_conditions_and_the_other_law(claimed):
    items = claimed(RIGHT)
    assert {item["id"]: item["facts"]["ped.category"] for item in items} == {item["id"]: "excluded" for item in items}
    for item, (_, law) in zip(items, RIGHT, strict=True):
        assert item["status"] == "pass"
        assert "holds only" in said(item)
        assert law in said(item)
    assert len({item["facts"]["exclusion"] for item in items}) == len("abcdefghijklmnopqrstu")


def test_a_wrong_claim_fails_and_the_item_is_classified(claimed):
    items = claimed(WRONG)
    found = {item["id"]: (item["facts"]["ped.category"], item["status"]) for item in items}
    assert found == {item["id"]: (category, "fail") for item, (_, category) in zip(items, WRONG, strict=True)}

    reasons = {item["id"]: said(item) for item in items}
    assert "leaves them out" in reasons["23-s"]
    assert "-50 °C" in reasons["3-c"]
    assert "give its height" in reasons["29-u"]


@pytest.mark.parametrize(
    ("volume", "modules"), [(5, []), (20, ["B+C", "B+C1"]), (300, ["B+C1", "B+C2"]), (1000, ["B+C1"])]
)
def test_a_simple_vessel_has_the_modules_of_its_own_directive(ped, volume, modules):
    facts = ped(kind="vessel", fluid="air", ps=10, volume=volume, ts_max=60, exclusion="c")["facts"]
    assert facts["simple.modules"] == modules
    assert facts["simple.ce_mark"] == facts["simple.notified_body"] == bool(modules)


@pytest.fixture
def receiver(run, write):
    def call(*flags, product=None, **more):
        item = {"id": "V-1", "kind": "vessel", "fluid": "air", "ps": 11, "volume": 270, "ts_max": 60, "exclusion": "c"}
        project = {"format": 1, "name": "R", "product": product, "pressure_equipment": {"items": [item | more]}}
        return run("assess", write("r.yaml", json.dumps(project)), "--format", "json", *flags)

    return call


def test_a_simple_vessel_has_its_documents_and_its_declaration(receiver):
    result = receiver(product={"simple_vessel_module": "B+C2"})
    assert {"spv-type-certificate", "declaration", "instructions"} <= {each["id"] for each in result.json["documents"]}
    (draft,) = result.json["declarations"]
    words = " ".join(line["text"] for line in draft["lines"])
    assert "Directive 2014/29/EU" in words
    assert "V-1: modules B+C2" in words
    assert (result.status, receiver(product={"simple_vessel_module": "B+C"}).status) == (0, 1)


def test_a_simple_vessel_that_is_bought_in_needs_only_its_makers_declaration(receiver):
    result = receiver(bought_in="yes").json
    assert ([each["id"] for each in result["documents"]], result["declarations"]) == (["incorporated-declarations"], [])


def test_a_copy_of_the_former_example_pack_doubles_no_document(receiver):
    own = {"ts_min": -10, "shell_material": "steel", "wall_thickness": 3, "welded_in_series": "y", "simple_shape": "y"}
    with_copy, without = receiver("--rules", COPY, **own), receiver()
    assert (with_copy.items[0]["status"], with_copy.facts("spv.production")) == ("pass", [["C1", "C2"]])
    assert with_copy.json["replaced"] == []
    assert with_copy.json["documents"] == without.json["documents"]


def test_a_line_lists_materials_and_walls_are_not_taken_for_a_simple_vessels(run, write):
    lines = write("l.csv", "id,fluid,ps,dn,Material,Wall,Wall thickness,Tmin\n1,air,10,50,A106 B,SCH 40,STD,AMB\n")
    result = run("ped", lines, "--kind=piping", "--format", "json")
    assert result.items[0]["status"] == "pass"
    assert "simple_vessel" not in str(result.json["messages"])
