"""Gas cushions and liquefied gases. The categories are read from the charts of Annex II, by Articles 4(1) and 13(2)."""

import pytest

from tests.findings import notes

OIL = {"fluid": "hydraulic oil", "ps": 330, "volume": 10, "ts_max": 80}


@pytest.mark.parametrize(
    "said",
    [{"kind": "accumulator"}, {"kind": "Blasenspeicher"}, {"kind": "vessel", "gas_cushion": "yes"}],
)
def test_an_oil_accumulator_goes_by_its_gas(ped, said):
    item = ped(**OIL, **said)  # Table 2: 3,300 bar·L above 4 bar
    assert (item["facts"]["ped.category"], item["facts"]["ped.table"], item["facts"]["kind"]) == ("IV", 2, "vessel")
    assert "gas cushion" in notes(item)


def test_a_vessel_of_liquid_says_that_it_rests_on_having_no_gas(ped):
    item = ped(kind="vessel", **OIL)
    assert item["facts"]["ped.category"] == "SEP"
    assert any("no gas under pressure" in text for text in item["assumptions"])


def test_a_spring_loaded_accumulator_goes_by_its_liquid(ped):
    item = ped(kind="accumulator", gas_cushion="no", **OIL)
    assert item["facts"]["ped.category"] == "SEP"
    assert not any("no gas under pressure" in text for text in item["assumptions"])


@pytest.mark.parametrize(
    ("fluid", "ps", "volume", "category", "table"),
    [
        ({"fluid": "water"}, 6, 80, "II", 2),
        ({"fluid": "methanol"}, 6, 80, "II", 2),  # Table 3 gives I. The nitrogen is not in the liquid's group.
        ({"state": "liquid", "group": 1}, 6, 80, "II", 2),
        ({"fluid": "methanol"}, 600, 0.5, "II", 3),  # Table 2 gives SEP up to 1 L and 1,000 bar.
        ({"fluid": "water; methane"}, 6, 80, "III", 1),
    ],
)
def test_the_higher_of_the_liquid_and_its_cushion_stands(ped, fluid, ps, volume, category, table):
    facts = ped(kind="expansion vessel", ps=ps, volume=volume, ts_max=40, **fluid)["facts"]
    assert (facts["ped.category"], facts["ped.table"]) == (category, table)


def test_a_list_may_call_it_so_in_any_column(run, write):
    rows = """
        id,kind,description,fluid,ps,volume,dn,ts_max,gas_cushion
        A,Accumulator,,water,6,80,,60,
        B,vessel,Membran-Ausdehnungsgefäß Heizkreis,water,6,80,,60,
        expansion-tank-2,vessel,,water,6,80,,60,
        D,vessel,Weight-loaded accumulator,water,6,80,,60,no
        E,vessel,Filter,water,6,80,,60,
        F,piping,To the accumulator,water,40,,200,60,yes
    """
    result = run("ped", write("items.csv", rows), "--format", "json")
    assert result.facts("ped.category") == ["II", "II", "II", "SEP", "SEP", "SEP"]


@pytest.mark.parametrize(
    ("fluid", "ts", "table"),
    [
        ("liquid hydrogen", -253, 1),
        ("LNG", -162, 1),
        ("LOX", -183, 1),
        ("liquid ammonia", -33, 1),
        ("propane", -42, 1),
        ("liquid nitrogen", -196, 2),
        ("argon", -186, 2),
        ("CO2", -78, 2),
        ("R134a", -30, 2),
        ("liquid xenon", -110, 2),
        ("refrigerated liquefied propane", -42, 1),
        ("Ammoniak flüssig", -33, 1),
    ],
)
def test_a_liquefied_gas_goes_by_the_tables_for_gases_at_any_ts(ped, fluid, ts, table):
    vessel = ped(kind="vessel", fluid=fluid, ps=18, volume=500, ts_max=ts, state="liquid")
    assert (vessel["facts"]["ped.category"], vessel["facts"]["ped.table"]) == ("IV", table)
    assert ("Another reading" in notes(vessel)) == (fluid != "LNG")  # a mixture has no one vapour pressure
    assert ped(kind="piping", fluid=fluid, ps=18, dn=100, ts_max=ts)["facts"]["ped.table"] == table + 5


def test_an_own_fluid_that_is_a_gas_at_room_temperature_stays_one(run, write):
    fluids = write(
        "fluids.csv", "name,state,group,gas_above,hazard_statements\nVCM,,1,-3,\nX,liquid,1,,H280\nY,,1,60,\n"
    )
    items = write("items.csv", "id,fluid\n1,VCM\n2,X\n3,Y\n")
    flags = ["--kind=vessel", "--ps=10", "--volume=500", "--ts-max=-20"]
    assert run("ped", items, *flags, "--fluids", fluids, "--format", "json").facts("ped.table") == [1, 1, 3]


def test_an_unlisted_liquid_is_assumed_to_be_no_liquefied_gas(ped):
    item = ped(kind="vessel", fluid="product 7", state="liquid", group=2, ps=18, volume=500)
    assert any("liquefied" in text for text in item["assumptions"])


def test_the_fluid_that_does_not_give_the_category_still_raises_its_hazards(run, write):
    def hazards(kind, fluid):
        item = f"{{id: A, kind: {kind}, fluid: {fluid}, ps: 330, volume: 10, ts_max: 80}}"
        project = write("p.yaml", f"format: 1\nname: A\npressure_equipment: {{items: [{item}]}}\n")
        return {risk["id"]: risk["items"] for risk in run("assess", project, "--format", "json").json["risks"]}

    liquid, gas, both = hazards("vessel", "diesel"), hazards("vessel", "nitrogen"), hazards("accumulator", "diesel")
    assert liquid.keys() - gas.keys()
    assert both.keys() >= liquid.keys() | gas.keys()
    assert all(items == ["A"] for items in both.values())
