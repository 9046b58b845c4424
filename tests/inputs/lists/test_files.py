import pytest

# 10 bar x 50 L of air is in category II, and x 20 L in category I.
ROWS = [["Tag", "Type", "Medium", "Design Pressure (bar)", "Volume (L)"], ["Ä-1", "Behälter", "Luft", "10", "50"]]
VESSELS = ("--kind", "vessel", "--fluid", "air")


@pytest.mark.parametrize(
    "head",
    [
        "Plant 7;;;\nRev 2;by;someone;\n\nTag;Design Pressure (kPa);Volume (m3);Oper. Pressure",
        "Tag;Design Pressure;Volume;Remark\n;kPa;m³;",
        "Tag;Design Pressure;Volume;Remark\n-;[kPa];[m³];-",
        "Tag;Design;Total;Operating\nNo;Pressure;Volume;Pressure\n;(kPa);(m3);(kPa)",
        "Equipment;Process data;;\nTag;PS kPa;V m3;Remark",
        'Tag;"Design\nPressure\n(kPa)";Volume [m3];',
        "sep=;\nTag;Design Pressure kPa;Vol. m3;x",
    ],
)
def test_the_forms_of_headings(read, write, head):
    result = read(write("a.csv", f"{head}\nA;1000;0,05;5\n;;;\nB;1000;0,02;5\n"), *VESSELS)
    assert [(item["id"], item["facts"]["ped.category"]) for item in result.items] == [("A", "II"), ("B", "I")]


@pytest.mark.parametrize("as_workbook", [False, True])
def test_of_a_heading_over_min_and_max_only_max_is_taken(read, write, book, as_workbook):
    rows = [
        ["Tag", "Operating", "", "Design", "Design Temp", "", "Volume"],
        ["", "Pressure", "Temp", "Pressure", "min", "max", ""],
        ["", "bar", "°C", "bar", "°C", "°C", "L"],
        ["A", "5", "90", "10", "-10", "150", "50"],
    ]
    path = (
        book({"L": rows}, ["A1:A3", "B1:C1", "E1:F1"])
        if as_workbook
        else write("a.csv", "\n".join(map(",".join, rows)))
    )
    facts = read(path, "--kind", "vessel", "--fluid", "water").items[0]["facts"]
    assert (facts["ps"], facts["ts_max"], facts["ped.category"]) == (10, 150, "II")


def test_a_title_of_several_cells_is_no_part_of_the_headings(read, write):
    assert "ps from 'PS (bar)'" in read(write("a.csv", "Plant 7,Rev 2\nTag,PS (bar)\nA,1")).err


def test_a_cover_sheet_merged_cells_and_repeated_headings(read, book):
    head = ["Tag", "Medium", "PS [bar]", "V [L]"]
    rows = [[], ["Area 1"], head, [101, "Air", 10, 50], [102, None, 10, 20], ["Area 2"], head, [101, "Water", 1, 1]]
    path = book({"Cover": [["Line list"], ["Type", "final"]], "Old": [head], "List": rows}, ["B4:B5", "A6:D6"])
    result = read(path, "--kind", "vessel", "--sheet", "list")
    assert [(i["id"], i["facts"]["ped.category"]) for i in result.items] == [
        ("101", "II"),
        ("102", "I"),
        ("101", "SEP"),
    ]
    assert "repeat the headings: 1 row (7)" in result.err
    assert "titles across the columns: 1 row (6)" in result.err
    assert "'101' is repeated" in str(result.items[2]["findings"])


def test_another_sheet_that_looks_like_a_list_is_named(read, book):
    result = read(book({"Cover": [["Title"]], "One": ROWS, "Two": ROWS}))
    assert len(result.items) == 1
    assert "'Two' looks like a list too" in result.err


@pytest.mark.parametrize(
    ("text", "volume"),
    [
        ('ps,volume\n10,"1,500"', 1500),
        ("ps,volume\n10,1.500", 1.5),
        ("ps;volume\n10,5;1.500", 1500),
        ("ps;volume\n10.5;1.500", 1.5),
        ("ps;volume;Oper. Pressure\n10;1,500;8,5", 1.5),
        ("ps;volume;Rev\n10,5;1,500;1.2", 1.5),
        ("ps;volume;Werkstoff\n10;1.500;1.4571", None),
        ("ps;volume;Oper. Pressure\n10;1.500;8.5", 1.5),
        ("ps;volume;Date\n10;1.500;03.11.2026", None),
        ("ps;volume;ts_max\n10,5;1.500;20.5", None),
    ],
)
def test_the_file_decides_what_1_500_is(read, write, text, volume):
    item = read(write("a.csv", text), *VESSELS).items[0]
    assert (item["facts"]["volume"], item["status"]) == (volume, "pass" if volume else "invalid")


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ("2 4 10", [50, 100, 250]),
        ("20 40 100", [20, 40, 100]),
        ("20 40", [None, None]),
        ("DN50 6", [50, None]),
        ("4 100 DN20", [None, 100, 20]),
    ],
)
def test_a_size_with_no_unit_is_read_by_its_column(read, write, sizes, expected):
    assert read(write("a.csv", "Size;ps\n" + "".join(f"{s};1\n" for s in sizes.split()))).facts("dn") == expected


def test_a_bad_cell_spoils_only_its_row_and_is_named(read, book):
    result = read(book({"Lines": [["Plant"], *ROWS, ["B", "Vessel", "Air", "ten", "50"]]}))
    assert (result.status, [item["status"] for item in result.items]) == (1, ["pass", "invalid"])
    assert (
        "sheet 'Lines', cell D4: ps: 'ten' is not a quantity. Write it like"
        in result.items[1]["findings"][0]["message"]
    )


@pytest.mark.parametrize("row", ["B,1,5,50,", "B,1,5,50,x", '"B,1,50,\nC,1,50,2",1,1,'])
def test_a_row_whose_cells_have_slid_is_invalid(read, write, row):
    result = read(write("a.csv", f"id,ps,volume,note\nA,10,50,\n{row}\nD,10,50,"), *VESSELS)
    assert [item["status"] for item in result.items] == ["pass", "invalid", "pass"]


def test_a_flag_fills_empty_cells_but_not_those_on_hold(read, write):
    assert read(write("a.csv", "id,ps\nA,\nB,HOLD\nC,5"), "--ps", "10").facts("ps") == [10, None, 5]


def test_a_bare_number_among_cells_with_units_is_invalid(read, write):
    assert read(write("a.csv", "Tag,MAWP\nA,10 bar\nB,10")).facts("ps") == [10, None]


def test_columns_and_units_can_be_named(read, write):
    path = write("a.csv", "Tag,P des (MPa),Design Pressure,Vol.,Capacity\nA,1,7,0.05,3")
    result = read(path, *VESSELS, "--column", "ps=P des", "--column", "volume=D", "--unit", "volume=m3")
    assert (result.facts("ps"), result.facts("volume")) == ([10], [50])
    assert "ps from 'P des (MPa)' in MPa" in result.err


def test_a_heading_that_is_nearly_understood_is_pointed_out(read, write):
    assert "add --column ps=B" in read(write("a.csv", "dn,Design Pressure (mmH2O)\n50,100")).err


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (b"Tag,Design Pressure (bar),MAWP (bar)\nA,1,2", [], "'Design Pressure (bar)' (column B) and 'MAWP (bar)'"),
        (b"Tag,Design Press\nA,1600", [], "--unit ps=kPa"),
        (b"Tag,Capacity\nA,2", [], "--unit volume="),
        (b"Tag,PS (bar)\nA,1\nTag,PS (kPa)\nB,100", [], "starts other headings"),
        (b'id,ps\n"A,1\nB,2', [], "Close its quotation marks"),
        (b"id,ps\n", [], "no items"),
        (b"", [], "No row of headings"),
        (b"a,b\n1,2", [], "No row of headings"),
        (b"Tag,x\n1,2", [], "No column holds an input"),
        (b"PK\x03\x04broken", [], "cannot be read"),
        (b"\x89PNG\0\0\0\x1a\xd8\x00\xd8\0", [], "neither a workbook nor a text list"),
        (b"<html><table>", [], "neither a workbook nor a text list"),
        (b"id,ps\nA,1", ["--column", "volume=Size"], "no column 'Size'"),
        (b"id,ps\nA,1", ["--column", "pss=ps"], "Did you mean 'ps'"),
        (b"id,ps\nA,1", ["--unit", "ps=L"], "not a unit of ps"),
        (b"id,ps\nA,1", ["--sheet", "x"], "no sheets"),
    ],
)
def test_what_cannot_be_read_safely_is_refused(read, tmp_path, content, options, message):
    (tmp_path / "a.csv").write_bytes(content)
    result = read(tmp_path / "a.csv", *options)
    assert result.status == 2
    assert message in result.err


@pytest.mark.parametrize(
    ("rows", "merged", "expected"),
    [
        ([["Tag", "Design Temp (°C)", ""], ["A", -10, 200]], ["B1:C1"], "refused"),
        ([["Tag", "Design Temp (°C)", ""], ["A", -10, 200]], [], "refused"),
        ([["Tag", "Design Temp (°C)", ""], ["", "von", "bis"], ["A", -10, 200]], ["B1:C1"], 200),
        ([["Tag", "Temperature (°F)", ""], ["", "Operating", "Design"], ["A", 100, 392]], ["B1:C1"], 200),
        ([["Tag", "ps", "Design Temp (°C)", ""], ["", "", "Shell", "Tube"], ["A", 1, 20, 200]], ["C1:D1"], None),
        ([["Tag", "Design Temp", "Unit"], ["A", 392, "°F"]], [], 200),
        ([["", "bar", "°F"], ["Tag", "PS", "TS"], ["A", 1, 392]], [], 200),
        ([["Rev.", "", "F"], ["Tag", "PS", "TS"], ["A", 1, 200]], [], 200),
        ([["Tag", "Medium", "TS"], ["No.", "Name", "°F"], ["A", "air", 392]], [], 200),
        (
            [["Tag", "Design", "", "TS"], ["", "Pressure", "Class", ""], ["", "bar", "-", "°F"], ["A", 1, 1, 392]],
            [],
            200,
        ),
        ([["Tag", "ps", "dn", "TS"], [1, 2, 3, 4], ["A", 1, 50, 200]], [], 200),
    ],
)
def test_a_lower_limit_or_another_unit_is_never_taken_in_silence(read, book, rows, merged, expected):
    result = read(book({"L": [[cell or None for cell in row] for row in rows]}, merged))
    assert (["refused"] if result.status == 2 else result.facts("ts_max")) == [expected]


def test_a_title_that_names_another_unit_stops_the_default(read, write):
    assert "--unit ps=" in read(write("a.csv", "All pressures in kPa\nTag,PS\nA,1000")).err


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("P (x100 kPa)", "refused"), ("P x100 kPa", "refused"), ("P (abs) [bar]", [8.987]), ("P [bar(a)]", [8.987])],
)
def test_half_a_unit_is_never_taken(read, write, heading, expected):
    result = read(write("a.csv", f"id,{heading}\nA,10"), "--column", "ps=B")
    assert ("refused" if result.status == 2 else result.facts("ps")) == expected
