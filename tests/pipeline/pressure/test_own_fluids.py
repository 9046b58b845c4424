"""A user's own fluids, however little is known of them. What is expected is read from Articles 4(1) and 13(1)."""

from itertools import product

import pytest

HEAD = "name,group,hazard_statements,flash_point,state,gas_above"
TS = 100
PARTS = (
    ("", "1", "2"),
    ("", "none", "H314", "H226", "H225", "H280", "H220"),
    ("", "40", "150"),
    ("", "liquid", "gas"),
    ("", "10", "60", "200"),
)


def group_of(group, code, flash_point):
    """None where the data leave it open."""
    if group == "1" or code in ("H225", "H220") or (flash_point and int(flash_point) < TS):
        return 1
    if code == "H226" and not flash_point:
        return 1  # no flash point of that class is as high as TS
    return 2 if group or code else None


def state_of(code, state, gas_above):
    if state == "gas" or code in ("H280", "H220") or (gas_above and int(gas_above) < TS):
        return "gas"
    return "liquid" if state or gas_above else None


@pytest.fixture
def classified(run, write):
    def call(fluids, items, *flags):
        files = write("items.csv", items), "--fluids", write("fluids.csv", fluids)
        return run("ped", *files, *flags, "--format", "json").items

    return call


def test_every_partial_description_is_honoured_and_settles_no_more_than_it_can(classified):
    fluids = {f"F{number}": data for number, data in enumerate(product(*PARTS)) if any(data)}
    file = "\n".join([HEAD, *(",".join([name, *data]) for name, data in fluids.items())])
    rows = "\n".join(["id,fluid,phase", *(f"{name},{name},liquid" for name in fluids)])
    items = classified(file, rows, "--kind=piping", "--dn=150", "--ps=12", f"--ts-max={TS}")
    found = {fluids[item["id"]]: (item["facts"].get("ped.group"), item["facts"].get("ped.state")) for item in items}
    assert found == {data: (group_of(*data[:3]), state_of(data[1], *data[3:])) for data in fluids.values()}


def test_a_fluid_known_only_as_group_1_is_in_group_1(classified):
    items = classified("name,group\nA,1", "id,fluid,phase\nG,A,G\nL,A,L", "--kind=piping", "--dn=150", "--ps=12")
    assert [item["facts"].get("ped.category") for item in items] == ["II", None]  # Table 6, PS·DN 1800


@pytest.mark.parametrize(
    ("fluid", "item", "expected"),
    [
        ("same_as,hazard_statements\nA,propane,H280", "", {"ped.group": 1}),
        ("same_as,flash_point\nA,diesel,300", "", {"ped.group": 1}),
        ("same_as,gas_above\nA,water,300", "", {"ped.state": "gas"}),
        ("same_as,unstable_gas\nA,acetylene,no", "", {"ped.category": "III"}),
        ("hazard_statements\nA,H220 H230", "", {"ped.category": "III"}),  # I in Table 1, but unstable
        ("hazard_statements\nA,H280", "--state=liquid", {"ped.state": "gas"}),
        ("state,group\nA,liquid,2", "--hazard-statements=H280", {"ped.state": "gas"}),
    ],
)
def test_of_data_that_disagree_the_stricter_stand(classified, fluid, item, expected):
    flags = ["--kind=vessel", "--ps=10", "--volume=4" if "ped.category" in expected else "--volume=50", "--ts-max=160"]
    (found,) = classified(f"name,{fluid}", "id,fluid\n1,A", *flags, *item.split())
    assert {name: found["facts"].get(name) for name in expected} == expected


def test_an_own_gas_in_fired_equipment_may_be_steam(classified):
    (item,) = classified(
        "name,state,group\nA,gas,2", "id,fluid\n1,A", "--kind=fired", "--ps=10", "--volume=4", "--ts-max=200"
    )
    assert (item["facts"].get("ped.category"), item["missing"]) == (None, ["raises_steam"])  # I by Table 5, else SEP


def test_own_hazard_statements_rest_on_having_no_flash_point(classified):
    flags = "--kind=piping", "--ps=12", "--dn=200", "--ts-max=250"
    (item,) = classified("name,state,hazard_statements\nA,liquid,H304", "id,fluid\n1,A", *flags)
    assert any("no flash point below TS" in text for text in item["assumptions"])
