"""Bought-in items (PED Article 14(6)), cookers (Annex II, Table 5) and module A under 2023/1230 (Article 25(3))."""

import json

import pytest

AIR = {"fluid": "air", "ps": 11, "ts_max": 60}
VESSEL = {"id": "V-1", "kind": "vessel", "volume": 50, **AIR}  # Table 2, 550 bar·L: category II
VALVE = {"id": "SV-1", "kind": "safety_accessory", "dn": 15, **AIR}
SKID, BOUGHT = {"assembly": "SK-1"}, {"bought_in": "yes"}


@pytest.fixture
def assess(run, write):
    def call(*items, parts=None, date="2026-11-02", **product):
        project = {"format": 1, "name": "Unit", "product": product, "parts": parts}
        project |= {"pressure_equipment": {"items": items}} if items else {}
        result = run("assess", write("unit.yaml", json.dumps(project)), "--format", "json", "--date", date)
        assert result.status in (0, 1), result.err
        return result

    return call


def lines(result):
    return {line["label"]: line["text"] for draft in result.json["declarations"] for line in draft["lines"]}


def documents(result):
    return {document["id"]: document["status"] for document in result.json["documents"]}


def test_a_bought_in_safety_valve_is_not_assessed_again(assess):
    result = assess(VESSEL | SKID, VALVE | SKID | BOUGHT, ped_module="A2")
    assert result.status == 0
    assert lines(result)["4. Procedure followed"] == "V-1: module A2"
    assert lines(result)["4. Procedure for the assembly"] == "SK-1: module A2"
    assert lines(result)["4. Bought-in equipment"].startswith("SV-1: safety accessory, category IV")
    assert documents(result)["incorporated-declarations"] == "missing"
    assert "ndt-approvals" not in documents(result)


@pytest.mark.parametrize("assembly", [SKID, {}])
def test_it_is_asked_who_made_a_safety_valve(assess, assembly):
    result = assess(VESSEL | assembly, VALVE | assembly, ped_module="A2")
    assert result.status == 0
    assert "depends on 'bought in with its own CE marking'] SV-1" in lines(result)["4. Procedure to be stated"]
    assert "SV-1" not in lines(result)["4. Procedure followed"]
    assert documents(result)["incorporated-declarations"] == "unknown"


@pytest.mark.parametrize("items", [[VESSEL | SKID, VALVE | SKID | {"bought_in": "no"}], [VALVE]])
def test_a_safety_valve_of_ones_own_needs_a_module_of_category_iv(assess, items):
    assert "SV-1: ped_module A2 is not allowed" in assess(*items, ped_module="A2").err


def test_a_module_too_low_for_the_integration_fails_though_everything_is_bought_in(assess):
    items = VESSEL | SKID | BOUGHT, VALVE | SKID | BOUGHT
    result = assess(*items, ped_module="A")
    assert result.status == 1
    assert "not allowed for the integration of SK-1" in result.err
    assert "4. Procedure for the assembly" not in lines(result)
    result = assess(*items, ped_module="A2")
    assert result.status == 0
    assert {"declaration", "instructions", "notified-body-checks"} <= documents(result).keys()
    assert "material-certificates" not in documents(result)


def test_what_is_bought_in_and_forms_no_assembly_gets_no_declaration_of_ours(assess):
    result = assess(VESSEL | BOUGHT)
    assert (result.json["declarations"], list(documents(result))) == ([], ["incorporated-declarations"])
    assert "bought in" in result.json["not_declared"][0]
    assert any("name that assembly" in finding["message"] for finding in result.items[0]["findings"])


def test_a_part_is_bought_in_with_its_items_unless_they_say_otherwise(assess):
    parts = [{"id": "unit", "name": "Power unit", **BOUGHT}]
    result = assess(VESSEL | {"part": "unit"}, VESSEL | {"id": "V-2", "part": "unit", "bought_in": "no"}, parts=parts)
    assert result.facts("bought_in") == [True, False]
    assert lines(result)["4. Equipment"].startswith("V-2:")


def test_a_bought_in_part_asks_for_its_makers_declaration(assess):
    parts = [{"id": "motor", "name": "Gear motor", "features": ["electric_drive"], **BOUGHT}]
    result = assess(parts=parts, machinery="machinery", listed_category="not_listed", bought_in_parts="Light curtain")
    assert documents(result)["incorporated-declarations"] == "missing"
    assert "Gear motor and Light curtain" in str(result.json["documents"])


@pytest.mark.parametrize(("module", "status"), [("A", 1), ("A2", 1), ("B(design)", 0), ("H", 0)])
def test_a_cookers_design_needs_a_module_of_category_iii(assess, module, status):
    cooker = {"id": "C", "kind": "fired", "use": "pressure_cooker", "fluid": "steam", "ps": 1.5, "volume": 6}
    result = assess(cooker, ped_module=module)
    assert result.status == status
    assert ("module A for production" in str(lines(result))) == (module == "B(design)")
    assert any("other reading" in finding["message"] for finding in result.items[0]["findings"])


@pytest.mark.parametrize(
    ("listed", "status"),
    [({}, "incomplete"), ({"harmonised_under": "directive"}, "fail"), ({"harmonised_under": "regulation"}, "pass")],
)
def test_module_a_under_the_regulation_needs_standards_that_are_listed_for_it(assess, listed, status):
    press = {"machinery": "machinery", "listed_category": "press", "fully_harmonised": "yes"}
    result = assess(date="2027-03-01", procedure="internal_control", **press, **listed)
    assert result.json["machinery"]["status"] == status
    assert ("9. Procedure" in lines(result)) == (status == "pass")
