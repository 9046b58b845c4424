"""The forms that plants' own line lists and registers take."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

from techfile.domain.model.lists.list_reading import AmbiguousListError
from techfile.inputs.lists import ListOptions, read_list
from techfile.pipeline.item_list import assess_items
from techfile.rules.loading.loader import shipped_rules

RULES = shipped_rules("ped")
FACTS = RULES.declared.inputs_of("ped")
LINE = "Line No,Fluid,NPS,Design Pressure (barg),Design Temp (°C)"


@pytest.fixture
def listing(write):
    def call(source, columns=None, **fill):
        path = source if isinstance(source, Path) else write("a.csv", source)
        return read_list(path, FACTS, ListOptions(columns=columns or {}, fill=fill))

    return call


def values(listing, name):
    return listing.given[name].converted(lambda value: value)


def taken(listing):
    return {name: "ABCDEFGHIJKLMN"[index] for name, index in listing.original.taken.items()}


def categories(listing):
    return assess_items(listing, RULES, "ped").tables[0].columns["ped.category"].converted(lambda value: value)


def told(listing):
    return " ".join(listing.messages)


def test_a_liquid_in_operation_settles_nothing_and_a_gas_does(listing):
    # PS·DN 1800: for group 2, Table 7 gives I and Table 9 SEP. DN 25 is SEP in both.
    rows = ["A,X,6,12,190,L", "B,X,1,12,190,L", "C,X,6,12,190,G", "D,X,6,12,190,M", "E,water,6,12,50,L"]
    rows += ["F,water,6,12,190,Liquid", "G,water,6,12,50,2-phase", "H,water,6,12,,L"]
    found = listing("\n".join([f"{LINE},Phase", *rows]), kind="piping", group=2)
    assert categories(found) == [None, "SEP", "I", "I", "SEP", "I", "I", None]


def test_a_flag_for_the_state_does_not_displace_a_gas_in_operation(listing):
    found = listing(f"{LINE},Phase\nA,X,6,12,50,L\nB,X,6,12,50,G", kind="piping", group=2, state="liquid")
    assert categories(found) == ["SEP", "I"]


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("Line No,Fluid name,NPS,Tracing,\n,,,Medium,Temp", "id=A fluid=B dn=C"),
        ("Line No,Pipe Class,NPS,Tracing,\n,,,Temp,Fluid", "id=A dn=C"),
        (",,,Tracing,\nLine No,Pipe Class,NPS,Medium,Type", "id=A dn=C"),
        (",,,Test,\nLine No,Pipe Class,NPS,Medium,Pressure", "id=A dn=C"),
        ("Line No,Fluid,NPS,Coating,\n,,,Type,Size", "id=A fluid=B dn=C"),
        ("Line No,Fluid,NPS,Internal Type,Insulation Type", "id=A fluid=B dn=C"),
        ("Line Number,Fluid,NPS,From Line No,To Line No", "id=A fluid=B dn=C"),
        ("Tag Number,Fluid,NPS,Replaced Line No,To Tag", "id=A fluid=B dn=C"),
        ("Line Number,Fluid,NPS,From,To\n,,,Line No,Line No", "id=A fluid=B dn=C"),
        ("Line No,Fluid,NPS,Jacket,\n,,,Design Pressure (bar),Design Temp", "id=A fluid=B dn=C"),
        ("Line No,Fluid,NPS,Volume Flow (m3/h),Capacity (m3/h)", "id=A fluid=B dn=C"),
        ("Steam tracing lines,,,,\nLine No,Medium,NPS,x,y", "id=A fluid=B dn=C"),
        (",Operating,,,\nLine No,Medium,Pressure,Design Pressure (bar),y", "id=A fluid=B ps=D"),
        ("Complete Line No,Comm Code,x,Press Op [Barg],Press Des [Barg]", "id=A fluid=B ps=E"),
        ("Client Equipment Tag,Process Fluid Identifier,x,Temp Op,Temp Des", "id=A fluid=B ts_max=E"),
        ("Tag,Process Fluid ID,Min_Diameter_DN,Max_Diameter_DN,y", "id=A fluid=B dn=D"),
        ("Tag,Service / Description,x,y,z", "id=A fluid=B"),
    ],
)
def test_which_columns_are_taken(listing, head, expected):
    found = listing(f"{head}\nL-1,water,4,8,12\nL-2,steam,6,8,12")
    assert (found.ids, taken(found)) == (["L-1", "L-2"], dict(pair.split("=") for pair in expected.split()))


def test_a_state_under_operation_is_the_phase(listing):
    assert taken(listing("Tag,NPS,IN OPERATION,\n,,Pressure,State\nA,4,5,L")) == {"id": "A", "dn": "B", "phase": "D"}


FOUR_ROWS = """,,LIST OF LINES,,,,,,,
Line Number,Fluid,IN OPERATION,,,Nominal Pipe size,DESIGN CONDITIONS,,,Tracing
,,Pressure,Density,,,Pressure Max,Temp. Min,Temp. Max,Type
,,,Gas,Liquid,,,,,
,,kPa(g),kg/m³,kg/m³,inch,kPa(g),ºF,ºF,
E-1,natural gas,2600,20,-,2,8000,-20,212,Electrical
E-2,water,2000,-,998,10,3500,5,122,-"""
THREE_ROWS = """Line Number,Fluid,IN OPERATION,,,NPS,DESIGN CONDITIONS,,,Tracing
,,Pressure,Density,,,Pressure Max kPa(g),Temp. Min ºF,Temp. Max ºF,Type
,,,Gas,Liquid,,,,,
""" + "\n".join(FOUR_ROWS.splitlines()[-2:])


@pytest.mark.parametrize("columns", [{}, {"ps": "G", "dn": "F", "ts_max": "I"}])
@pytest.mark.parametrize(
    ("text", "merged"),
    [
        (FOUR_ROWS, None),
        (THREE_ROWS, None),
        (FOUR_ROWS, ["A2:A5", "B2:B5", "C2:E2", "F2:F4", "G2:I2", "D3:E3", "G3:G4"]),
        (THREE_ROWS, ["A1:A3", "B1:B3", "C1:E1", "G1:I1", "D2:E2"]),
    ],
    ids=["four", "three", "four merged", "three merged"],
)
def test_headings_of_several_rows(listing, book, text, merged, columns):
    rows = [[cell or None for cell in row] for row in csv.reader(io.StringIO(text))]
    found = listing(book({"L": rows}, merged) if merged else text, columns, kind="piping")
    assert [values(found, name) for name in ("dn", "ps", "ts_max")] == [[50, 250], [80, 35], [100, 50]]
    assert (found.ids, categories(found)) == (["E-1", "E-2"], ["II", "I"])


def test_a_type_that_names_no_kind_is_passed_over_aloud(listing):
    found = listing('Tag,PS,Size,Type\nA,12,2H3,Conventional\nB,6,"3""x4""",Pilot Operated', kind="safety_accessory")
    assert categories(found) == ["IV", "IV"]
    assert "'Type' (column D) was not taken" in told(found)


@pytest.mark.parametrize(
    ("text", "name", "asks", "columns"),
    [
        ("Tag,Service,Fluid\nA,P,water", "fluid", "column", [1, 2]),
        ("Tag,Service,Fluid name\nA,P,water", "fluid", "column", [1, 2]),
        ("Tag,Fluid name,Auxiliary,\n,,Medium,Temp\nA,propane,water,5", "fluid", "column", [1, 2]),
        ("Tag,Press Des\nA,1600", "ps", "unit", [1]),
    ],
)
def test_what_must_be_asked_names_its_input_and_candidates(listing, text, name, asks, columns):
    with pytest.raises(AmbiguousListError) as raised:
        listing(text)
    error = raised.value
    assert (error.name, error.asks, [one.column for one in error.candidates]) == (name, asks, columns)


@pytest.mark.parametrize(("second", "column"), [("", "B"), ("Nitrogen", "C")])
def test_of_codes_and_names_the_fuller_is_taken_and_the_other_named(listing, second, column):
    found = listing(f"Tag,Service Code,Service / Description\nA,WF,Fire water\nB,NG,{second}")
    assert taken(found)["fluid"] == column
    assert "could also be in" in told(found)


def test_a_running_number_gives_way_to_the_whole_line_number(listing):
    assert listing("Item,Line No,PS\n1,L-7,5\n2,L-8,5").ids == ["L-7", "L-8"]
    assert "2 rows share their id" in told(listing("LineNo,Fluid,PS\n1,air,5\n1,steam,5"))


def test_the_likely_columns_of_a_missing_input_are_named(listing):
    head = "Tag,DN,Carries,Test Medium,Set Pressure,Test Pressure,Volume Flow (m3/h),Desing Temperature"
    found = listing(f"{head}\nA,50,fire water,water,12 bar,18 bar,5,80")
    likely = {name: [one.column for one in columns] for name, columns in found.original.reading.likely.items()}
    assert likely == {"fluid": [2], "ps": [4], "ts_max": [7]}
    assert "--column ps=E. A set pressure is not the PS" in told(found)


def test_pressure_at_temperature(listing):
    cells = ["4.5 barg @ 70°C", "0.2/6 barg @ (-)20/140°C", '"6 barg @ 300 C\n9 barg @ 50 C"', "6 barg", "6 barg @ 70"]
    found = listing("Tag,Design Pressure\n" + "\n".join(f"T{n},{cell}" for n, cell in enumerate(cells)), ts_max=20.0)
    assert (values(found, "ps"), values(found, "ts_max")) == ([4.5, 6, 9, 6, 6], [70, 140, 300, 20, None])
    assert [(odd.text, odd.rows) for odd in found.original.reading.odd_cells["ts_max"]] == [("70", [4])]


def test_of_two_temperatures_the_higher_counts(listing):
    found = listing("Tag,PS,TS\nA,6 @ 150 C,100\nB,6 @ 50 C,100\nC,6 @ 50 C,\nD,6 @ 50 C,HOLD\nE,6,100")
    assert values(found, "ts_max") == [150, 100, 50, None, 100]


def test_a_dash_with_a_unit_is_no_heading(listing):
    assert values(listing("Tag,Design Pressure\nA,- bar\nB,12 bar\nC,- kg/cm2"), "ps") == [None, 12, None]


def test_deleted_and_reserved_rows_are_kept_and_named(listing):
    rows = ["A,air,5,Y,", "B,air,5,N,Deleted valve V-1", "C,air,5,,Line deleted in rev 2", "D,SPARE,,,"]
    found = listing("\n".join(["Tag,Fluid,PS,Deleted,Remarks", *rows, "E,air,5,,spare", "F,,RESERVED,,"]))
    assert sorted((mark, rows) for mark, _, rows in found.original.reading.marked) == [
        *[("deleted", [0]), ("deleted", [2])],
        *[("reserved", [3]), ("reserved", [5])],
    ]
    assert "Marked as deleted under 'Deleted', and still assessed and counted: 1 row (A)." in found.messages


def test_struck_through_rows_and_values_are_named(listing, book):
    path = book({"L": [["Tag", "PS"], ["A", 5], ["B", 5], ["C", 5]]})
    workbook = openpyxl.load_workbook(path)
    for cell, strike in (("A2", False), ("A3", True), ("B3", True), ("B4", True)):
        workbook["L"][cell].font = Font(strike=strike)
    workbook.save(path)
    found = listing(path)
    assert found.original.reading.marked == [("struck", 0, [1])]
    assert [finding.rows.tolist() for finding in found.findings] == [[False, True, False], [False, False, True]]


def test_a_size_in_the_line_number_is_held_against_the_column(write, listing):
    lines = [('10-3"-FG-1', 1), ('10-1"-FG-2', 3), ('10-2"-FG-3', 2), ('1-1/2"-FG-4', 0.5), ('1-1/2"-FG-5', 1.5)]
    lines += [("DN80-FG-6", 2), ("10-FG-7", 2)]
    path = write("a.csv", "Line No;NPS\n" + "\n".join(f"{name};{size}" for name, size in lines))
    assert listing(path).original.reading.size_in_id == {0: 80, 1: 25, 5: 80}
    table = assess_items(listing(path, kind="piping", fluid="air", ps=5.0), RULES, "ped").tables[0]
    assert [f.rows.nonzero()[0].tolist() for f in table.findings if f.status == "incomplete"] == [[0, 5]]


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        # At PS·DN 1800 and TS 190 °C: Table 6 gives II and Table 7 gives I.
        (["Fuel Gas", "HP fuel gas", "LP Fuel Gas System", "GAS FUEL"], "II"),
        (["STEAM SYSTEM", "Fire water system", "WATER FEED", "Steam Cond", "Water ballast", "ballast water"], "I"),
        (["Condensate", "HC", "HC + Water", "Open drain", "vent", "Process water", "water process", "system"], None),
        (
            ["Inert gas", "Glycol", "fuel oil", "NG", "FW", "IA", "LP gas", "Drain system", "off-spec product water"],
            None,
        ),
    ],
)
def test_fluid_names(listing, names, expected):
    found = listing("\n".join([LINE, *(f"{name},{name},6,12,190" for name in names)]), kind="piping")
    assert categories(found) == [expected] * len(names)
