import pytest

import techfile
from tests.findings import notes


@pytest.fixture
def listed(run, write):
    return lambda text, *options: run("ped", write("a.csv", text), *options, "--format", "json")


def test_what_is_certain_is_given(ped):
    item = ped(kind="piping", dn=20, ps=300)
    assert (item["status"], item["facts"]["ped.category"], item["missing"]) == ("pass", "SEP", [])
    assert item["facts"]["ped.max_ps"] is None


@pytest.mark.parametrize(
    ("inputs", "span", "missing"),
    [
        ({"kind": "vessel", "ps": 10, "volume": 50, "fluid": "brand X"}, ("SEP", "III"), ["state", "group"]),
        ({"kind": "vessel", "ps": 10, "volume": 50, "state": "gas"}, ("II", "III"), ["fluid", "group"]),
        ({"kind": "vessel", "ps": 10, "volume": 50, "fluid": "water"}, ("SEP", "II"), ["ts_max"]),
        ({"kind": "vessel", "ps": 3, "fluid": "air"}, ("SEP", "III"), ["volume"]),
        ({"kind": "piping", "ps": 40, "dn": 200, "fluid": "steam"}, ("II", "III"), ["ts_max"]),
        ({"kind": "piping", "dn": 50, "fluid": "air"}, ("outside", "I"), ["ps"]),
        ({"kind": "piping", "dn": 20}, ("outside", "SEP"), ["ps"]),
        ({"ps": 10, "volume": 50, "dn": 50, "fluid": "air", "ts_max": 20}, ("SEP", "IV"), ["kind"]),
    ],
)
def test_what_is_not_has_a_span_and_the_inputs_that_settle_it(ped, inputs, span, missing):
    item = ped(**inputs)
    facts = item["facts"]
    assert (item["status"], facts["ped.category"], item["missing"]) == ("incomplete", None, missing)
    assert (facts["ped.category_min"], facts["ped.category_max"]) == span


def test_what_all_possible_categories_share_is_known(ped):
    facts = ped(kind="vessel", ps=10, volume=50, state="gas")["facts"]
    assert (facts["ped.ce_mark"], facts["ped.notified_body"], facts["ped.ndt_approval"]) == (True, True, None)


def test_a_contradiction_is_reported_and_the_stricter_stands(ped):
    item = ped(kind="vessel", ps=10, volume=50, fluid="propane", ts_max=50, state="liquid", group=2)
    assert (item["facts"]["ped.category"], item["facts"]["ped.table"]) == ("III", 1)
    assert "given as liquid" in notes(item)
    assert "given as 2" in notes(item)


@pytest.mark.parametrize(
    ("declared", "status", "noted"), [("I", "fail", False), ("II", "pass", False), ("IV", "pass", True)]
)
def test_the_audit(ped, declared, status, noted):
    item = ped(kind="vessel", ps=10, volume=50, fluid="steam", declared_category=declared)
    assert (item["status"], "The declared category" in notes(item)) == (status, noted)


CHAMBERS = """
    id,chamber,fluid,ps,volume,ts_max
    E-1,shell,water,10,100,90
    other,,water,10,100,90
    E-1,tubes,steam,10,50,200
    E-2,shell,steam,10,50,200
    E-2,tubes,steam,10,,200
    E-3,shell,steam,10,500,200
    E-3,tubes,steam,,,200
"""


def test_a_vessel_takes_its_highest_chamber(listed):
    result = listed(CHAMBERS, "--kind", "vessel")
    assert result.facts("ped.category") == ["II", "SEP", "II", None, None, "IV", "IV"]
    assert result.facts("ped.chamber_category")[:3] == ["SEP", None, "II"]
    assert result.facts("ped.category_min")[3:5] == ["II", "II"]
    assert "repeated" not in notes(result.items[0])
    # The liquid chamber reaches category II of Table 4 and never leaves it.
    assert result.facts("ped.max_ps")[:3] == [None, 100, 20]


def test_the_exclusion_for_category_i_looks_at_the_whole_vessel(listed):
    assert listed(CHAMBERS, "--kind", "vessel", "--exclusion", "f").facts("ped.category")[:3] == [
        "II",
        "excluded",
        "II",
    ]


@pytest.mark.parametrize("text", ["water; propane", "Propane / Water", "water + propane", "water and propane"])
def test_of_several_fluids_the_one_with_the_highest_category_stands(ped, text):
    facts = ped(kind="vessel", ps=10, volume=50, ts_max=50, fluid=text)["facts"]
    assert (facts["ped.category"], facts["fluid"].lower(), facts["ped.fluids"]) == ("III", "propane", text)


def test_the_highest_category_is_not_always_that_of_group_1(ped):
    # Table 3 gives methanol I, and Table 2 gives nitrogen IV.
    assert ped(kind="vessel", ps=8, volume=500, ts_max=40, fluid="methanol; nitrogen")["facts"]["ped.category"] == "IV"


def test_a_margin_holds_for_all_the_fluids(ped):
    # Both are in I now. Methanol leaves it at 10 bar, and air only at PS.DN 3500.
    facts = ped(kind="piping", ps=8, dn=300, ts_max=40, fluid="air; methanol")["facts"]
    assert (facts["ped.category"], facts["ped.max_ps"]) == ("I", 10)


def test_the_lowering_margin_is_that_of_the_governing_fluid(ped):
    assert ped(kind="vessel", ps=5, volume=100, ts_max=50, fluid="water; propane")["facts"]["ped.ps_for_lower"] == 2


def test_a_flash_point_for_one_fluid_does_not_excuse_another(ped):
    item = ped(kind="vessel", ps=12, volume=100, ts_max=40, fluid="diesel; xylene", flash_point=60)
    assert item["facts"]["ped.category"] == "II"


def test_an_exclusion_must_hold_for_every_fluid_and_chamber(listed):
    text = """
        id,chamber,fluid,ps,exclusion
        a,,air; methanol,10,c
        b,tank,water,2,u
        b,jacket,steam,6,u
        c,one,air,10,transport
        c,two,air,10,transport
    """
    result = listed(text, "--kind=vessel", "--volume=500", "--ts-max=50")
    assert result.facts("ped.category") == ["IV", "III", "III", "excluded", "excluded"]
    assert [item["status"] for item in result.items] == ["fail", "fail", "fail", "pass", "pass"]


def test_an_unknown_fluid_among_several_is_not_passed_over(listed):
    result = listed(
        'id,fluid\nA,"water; brand X"\nB,water/brand X\nC,brand X',
        "--kind=vessel",
        "--ps=10",
        "--volume=50",
        "--ts-max=20",
    )
    assert [item["status"] for item in result.items] == ["incomplete"] * 3
    assert "'brand X' (2 rows), 'water/brand X' (1 row)" in result.err


def test_an_assembly_leaves_out_its_safety_accessories(listed):
    text = """
        id,kind,volume,dn,assembly,protected
        a,vessel,50,,skid,no
        b,piping,,150,Skid,
        c,safety_accessory,,25,skid,
        d,vessel,500,,,
        e,vessel,,,rig,
        f,vessel,20,,rig,
    """
    result = listed(text, "--ps=10", "--fluid=air", "--ts-max=50")
    assert result.facts("ped.category")[:4] == ["II", "I", "IV", "IV"]
    assert result.facts("ped.assembly_category") == ["II", "II", "II", None, None, None]
    assert result.facts("ped.protection_category")[:3] == ["I"] * 3
    assert result.facts("ped.assembly_modules")[0] == ["A2", "D1", "E1"]


def test_own_fluids_and_service_codes(listed, write):
    text = """
        name,same_as,state,group,hazard_statements,flash_point,gas_above,note
        CW,cooling water,,,,,,a code
        Solvent 7,,,,H226,40,150,
        PG,,gas,1,,,,
        Mystery,,liquid,,,,,
    """
    rows = "fluid,ts_max\ncw,150\nSolvent 7,40\nSolvent 7,41\nSolvent 7,151\nPG,\nMystery,20"
    options = ("--kind=vessel", "--ps=10", "--volume=50")
    result = listed(rows, *options, "--fluids", write("own.csv", text))
    assert result.facts("ped.table") == [2, 4, 3, 1, 1, None]
    assert result.items[-1]["missing"] == ["group"]
    assert "does not know" not in result.err
    assert "'cw' (1 row)" in listed(rows, *options).err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,same_as\nCW,watter", "row 2: 'watter' is not a listed fluid. Did you mean 'water'"),
        ("name,group\nCW,3", "cell B2"),
        ("name,group\nCW,1\ncw,2", "row 3: 'cw' is also in"),
        ("name,group,flashpt\nCW,2,30", "'flashpt' is not a known column"),
        ("name,group\nCW,", "needs a name"),
    ],
)
def test_a_fault_in_the_fluid_file_stops_the_run(listed, write, text, message):
    result = listed("fluid,ps\nCW,1", "--fluids", write("own.csv", text))
    assert result.status == 2
    assert message in result.err


def test_a_project_includes_a_list_and_its_fluids(write):
    write("data/lines.csv", 'Line No,Service,Size,Design Press\nL-1,IA,4",1600\nL-2,IA,3/,1600')
    write("data/codes.csv", "name,same_as\nIA,air")
    text = """
        format: 1
        name: Plant
        pressure_equipment:
          common: {kind: vessel, ts_max: 50}
          fluids: data/codes.csv
          items:
            - {id: E-1, chamber: shell, fluid: [water, propane], ps: 10, volume: 50}
            - {id: E-1, chamber: tubes, fluid: water, ps: 10, volume: 50}
          lists:
            - {file: data/lines.csv, units: {ps: kPa}, fill: {kind: piping}, part: lines}
        parts: [{id: lines}]
    """
    assessment = techfile.assess(write("p.yaml", text))
    assert [(i.id, i.facts["ped.category"]) for i in assessment.items] == [
        ("E-1", "III"),
        ("E-1", "III"),
        ("L-1", "I"),
        ("L-2", None),
    ]
    assert "cell C3" in assessment.items[3].findings[0].text
    assert {"lines/burst", "product/dangerous-fluid"} <= {risk.id for risk in assessment.risks}
