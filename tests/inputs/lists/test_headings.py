import pytest

from techfile.domain.units.conversion import show_unit
from techfile.inputs.lists.headings import Headings
from techfile.rules.loading.loader import shipped_rules

HEADINGS = Headings(shipped_rules("ped").declared.inputs_of("ped"), {})
WRITTEN = {
    "id": "Tag|Tag No|Line No|Equip No.|Item|AKZ|Pos.|Positio|Laitetunnus|TAG_NO",
    "kind": "Type|Equipment type|Art|Bauart|Tyyppi",
    "ps": "PS|Design Pressure|Design Press.|Max allowable pressure|MAWP|Auslegungsdruck|max. zul. Druck"
    "|Suunnittelupaine|Design pressure (PS)|Maximum Allowable Pressure|DESIGNPRESSURE|Max. Design\nPressure",
    "ts_max": "TS|TS max|Design Temp|Design Temp Max|Auslegungstemperatur|max. zul. Temperatur|Suunnittelulämpötila",
    "volume": "V|Vol.|Capacity|Volumen|Inhalt|Tilavuus",
    "dn": 'DN|NW|Nennweite|Size|NPS|SizeNPS|Line "|Line Size (Inch)|Nimelliskoko|Size (DN)',
    "fluid": "Medium|Service|Contents|Sisältö",
    "state": "Fluid state|Aggregatzustand",
    "phase": "Phase|Fluid Phase|Operating State|Phase (G/L)",
    "group": "Fluid group|PED Fluid Group|Fluidgruppe",
    "declared_category": "PED Category|Kategorie|Luokka",
}


@pytest.mark.parametrize(("name", "heading"), [(n, h) for n, headings in WRITTEN.items() for h in headings.split("|")])
def test_the_headings_of_each_input(name, heading):
    assert HEADINGS.match([heading]).name == name


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Design Pressure (BARG)", "BARG"),
        ("PS [bar]", "bar"),
        ("PS in bar(a)", "bar a"),
        ("Design Press kg/cm²g", "kg/cm2 g"),
        ("ps_kpa", "kpa"),
        ("Design Temp (Deg C)", "Deg C"),
        ("Design Temp (oC)", "oC"),
        ("TS / °F", "° F"),
        ("Volumen m³", "m3"),
    ],
)
def test_a_unit_in_a_heading(heading, unit):
    assert HEADINGS.match([heading]).unit.replace(" ", "") == unit.replace(" ", "")


@pytest.mark.parametrize(
    "heading",
    [
        *["Operating Pressure", "Oper. Pressure (BARG)", "Test Pressure", "PN", "Pressure", "Betriebsdruck", "PT"],
        *["Operating Temp", "Design Temp Min", "Min Design Temp", "TS min", "Temperature", "Max Operating Pressure"],
        *[
            "Capacity (m3/h)",
            "Capacity (kW)",
            "Design Pressure (mmH2O)",
            "Design Pressure (external)",
            "Insulation Type",
        ],
    ],
)
def test_what_is_never_taken(heading):
    assert HEADINGS.match([heading]) is None


@pytest.mark.parametrize("topic", ["ped", "lift"])
def test_every_input_is_found_under_its_own_name_and_unit(topic):
    facts = shipped_rules(topic).declared.inputs_of(topic)
    headings = Headings(facts, {})
    written = {name: f"{name} ({show_unit(fact.unit)})" if fact.unit else name for name, fact in facts.items()}
    assert {name: getattr(headings.match([text]), "name", None) for name, text in written.items()} == {
        n: n for n in facts
    }
