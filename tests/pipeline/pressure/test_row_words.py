"""What an item's own words show: a gas cushion, or a use that Article 4(1)(a)(i) takes in."""

import pytest

from tests.findings import notes

BOTTLE = {"kind": "vessel", "ps": 300, "volume": 6.8, "ts_max": 60}  # III by Table 2
OIL = {"fluid": "hydraulic oil", "ps": 330, "volume": 10, "ts_max": 60}  # SEP by Table 4, and IV by Table 2


@pytest.mark.parametrize(
    "words", [{"id": "SCBA 1", "fluid": "air; helium"}, {"fluid": "breathing air"}, {"fluid": "Atemluft"}]
)
def test_what_sounds_like_a_breathing_bottle_is_not_excluded_until_its_use_is_given(ped, words):
    item = ped(**BOTTLE, **words, exclusion="s")
    assert (item["status"], item["facts"].get("ped.category"), item["missing"]) == ("incomplete", None, ["use"])
    assert ped(**BOTTLE, **words, exclusion="s", use="general")["facts"]["ped.category"] == "excluded"
    assert ped(**BOTTLE, **words, exclusion="s", use="breathing_bottle")["facts"]["ped.category"] == "III"


def test_a_row_may_say_so_in_any_cell(run, write):
    rows = """
        id,fluid,ps,volume,exclusion,description
        A,CO2,174,7,s,Portable fire extinguisher
        B,CO2,174,7,s,Welding gas cylinder
        C,CO2,174,7,ship,Portable fire extinguisher
        D,nitrogen,15,6,,Pulver-Feuerlöscher
    """
    result = run("ped", write("items.csv", rows), "--kind=vessel", "--format=json")
    assert result.facts("ped.category") == [None, "excluded", "excluded", "I"]
    assert "never holds for a bottle for breathing apparatus or a portable extinguisher" in notes(result.items[1])
    assert "at least in category III" in notes(result.items[3])


def test_a_pressure_accessory_may_be_an_accumulator(ped):
    assert ped(kind="pressure_accessory", id="accumulator", **OIL)["facts"]["ped.category"] == "IV"
    plain = ped(kind="pressure_accessory", id="filter", **OIL)
    assert plain["facts"]["ped.category"] == "SEP"
    assert any("no gas under pressure" in text for text in plain["assumptions"])


def test_an_accumulator_s_valve_holds_no_gas(ped):
    valve = ped(kind="pressure_accessory", id="accumulator valve", fluid="hydraulic oil", ps=330, dn=50, ts_max=60)
    assert valve["facts"]["ped.table"] == 9


@pytest.mark.parametrize("name", ["Hydropneumatic tank", "Hydro-pneumatic vessel", "Bladder tank", "Membrangefäß"])
def test_other_names_of_a_vessel_with_a_gas_cushion(ped, name):
    assert ped(kind="vessel", id=name, **OIL)["facts"]["ped.category"] == "IV"
