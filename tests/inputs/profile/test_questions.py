"""What is asked, and what the answers do. The categories are from Annex II, Tables 6 to 9."""

import pandas as pd
import pytest

import techfile

HEAD = "Line No,Fluid,DN,Design Pressure (barg),Design Temp (°C)\n"
NITROGEN = {"Listed fluid": "nitrogen"}


def test_a_suggestion_is_shown_and_never_taken(plant):
    text = "Line No,Fluid,Description,DN,ps,ts_max\nA,NG,Nitrogen,100,16,50\nB,PW,Oily water,300,20,50\n"
    plant.run(text)
    assert plant.column("Fluids", "Name in the list") == ["Nitrogen", "Oily water"]
    assert plant.column("Fluids", "Suggestion") == ["Perhaps nitrogen.", None]
    assert plant.run(text).facts("ped.category") == [None, None]
    plant.answer("Fluids", "NG", NITROGEN)
    result = plant.run(text)
    assert result.facts("ped.category") == ["I", None]
    assert "1 of 2 rows are settled (50 %)" in result.err and "(1 on Fluids)" in result.err


def test_codes_that_settle_most_rows_come_first(plant):
    plant.run(HEAD + "A,X1,15,2,50\n" * 5 + "B,X2,100,16,50\n" + "C,X3,100,16,50\nD,x3,100,16,70\n")
    assert [(r["Code"], r["Rows"], r["Not settled"], r["Highest TS (°C)"]) for r in plant.rows("Fluids")] == [
        ("X3", 2, 2, 70),
        ("X2", 1, 1, 50),
        ("X1", 5, 0, 50),
    ]


def test_the_answers_are_named_in_the_messages_the_sources_and_the_fingerprint(plant):
    text = HEAD + "A,NG,100,non-code,50\n"
    plant.run(text)
    plant.answer("Fluids", "NG", NITROGEN)
    plant.answer("Cells", "non-code", {"It means": "16"})
    result = plant.run(text)
    assert result.facts("fluid") == ["NG (nitrogen)"]
    assert "Answers from plant.xlsx, sheet 'Fluids': NG (nitrogen)." in result.json["messages"]
    assert any("'non-code' under 'Design Pressure (barg)' read as '16'" in said for said in result.json["messages"])
    assert result.out.count('"document": "plant.xlsx"') + result.out.count('"document":"plant.xlsx"') >= 2
    plant.answer("Fluids", "NG", {"Your notes": "Asked the operator"})
    assert plant.run(text).json["fingerprint"] == result.json["fingerprint"]
    plant.answer("Cells", "non-code", {"It means": "1600 kPa"})
    assert plant.run(text).json["fingerprint"] != result.json["fingerprint"]


@pytest.mark.parametrize(
    "answers", [{"Group": 2, "State at TS": "liquid"}, {"H-codes": "none", "Gas above (°C)": "300"}]
)
def test_an_answer_for_a_cool_liquid_does_not_settle_a_hotter_one(plant, answers):
    plant.run(HEAD + "A,OX,100,40,60\n")
    plant.answer("Fluids", "OX", answers)
    hotter = HEAD + "A,OX,100,40,60\nB,OX,100,40,200\nC,OX,100,40,\n"
    assert plant.run(hotter).facts("ped.category") == ["SEP", None, None]
    assert plant.column("Fluids", "Code") == ["OX", "OX, TS above 60 °C", "OX, TS unknown"]
    plant.answer("Fluids", "OX, TS above 60 °C", {"Group": 1, "State at TS": "gas"})
    assert plant.run(hotter).facts("ped.category") == ["SEP", "II", None]


def test_a_listed_fluid_is_asked_what_its_table_leaves_open(plant):
    text = HEAD + "A,diesel,100,40,60\nB,crude oil,100,16,60\nC,water,100,40,60\n"
    plant.run(text)
    assert plant.column("Fluids", "Code") == ["diesel", "crude oil"]
    plant.answer("Fluids", "diesel", {"Flash point (°C)": 56})
    plant.answer("Fluids", "crude oil", {"State at TS": "liquid"})
    assert plant.run(text).facts("ped.category") == ["II", "SEP", "SEP"]


def test_rival_columns_and_their_units_and_cells_are_asked_at_once(plant):
    text = "Line No,Fluid,DN,Design Pressure,MAWP,ts_max\nA,NG,100,5,1600,50\nB,NG,100,5,see note,50\n"
    assert plant.run(text).status == 2
    assert plant.column("Cells", "Text") == ["see note"]
    plant.answer("Columns", "ps", {"Your column": "MAWP", "Your unit": "kPa(g)"})
    plant.answer("Fluids", "NG", NITROGEN)
    plant.answer("Cells", "see note", {"It means": "900"})
    assert plant.run(text).facts("ps") == [16, 9]
    moved = "MAWP,ts_max,Tag,DN,Fluid\n4000,50,C,150,ng\n"
    assert plant.run(moved).facts("ped.category") == ["II"]
    other_unit = "Tag,MAWP (psig),ts_max,DN,Fluid\nC,145,50,150,NG\n"
    assert plant.run(other_unit).facts("ps") == [pytest.approx(10, abs=0.01)]


def test_a_chosen_column_keeps_the_units_beside_it(plant):
    text = "Tag,Fluid,DN,Design Pressure,Unit,MAWP,Unit\nA,air,100,1,bar,1600,kPa\nB,air,100,1,bar,2,MPa\n"
    plant.run(text)
    assert "have no unit" not in plant.rows("Columns")[0]["Question"]
    plant.answer("Columns", "ps", {"Your column": "MAWP"})
    assert plant.run(text).facts("ps") == [16, 20]


def test_a_unit_that_was_meant_for_the_rival_column_is_refused(plant):
    text = "Tag,Fluid,DN,Design Pressure,MAWP (barg)\nA,air,100,1500,16\n"
    plant.run(text)
    plant.answer("Columns", "ps", {"Your column": "MAWP (barg)", "Your unit": "kPa(g)"})
    assert "says 'barg'. Empty this cell" in plant.run(text).err
    plant.answer("Columns", "ps", {"Your unit": "bar(g)"})
    assert plant.run(text).facts("ps") == [16]


def test_a_column_with_no_heading_is_known_by_its_neighbour(plant):
    text = "Tag,Fluid,DN,ps,Design Temp,\nA,water,300,20,-10,150\n"
    plant.run(text)
    plant.answer("Columns", "ts_max", {"Your column": "(no heading, after Design Temp)"})
    assert plant.run(text).facts("ts_max") == [150]
    assert plant.run("Tag,Design Temp,Fluid,DN,ps,\nA,90,water,300,20,1\n").facts("ts_max") == [90]


def test_a_set_pressure_is_offered_with_its_doubt_and_does_not_displace_a_later_design_pressure(plant):
    valves = {"command": ("ped", "--kind", "safety_accessory")}
    text = "Tag,Fluid,Set Pressure (barg)\nRV-1,air,12\n"
    assert plant.run(text, **valves).facts("ps") == [None]
    assert "not the PS" in next(row["Question"] for row in plant.rows("Columns") if row["Key"] == "ps")
    plant.answer("Columns", "ps", {"Your column": "Set Pressure (barg)"})
    assert plant.run(text, **valves).facts("ps") == [12]
    both = "Tag,Fluid,Set Pressure (barg),Design Pressure (barg)\nRV-1,air,12,19\n"
    assert plant.run(both, **valves).facts("ps") == [19]


def test_a_list_with_no_known_heading_is_asked_about(plant):
    text = "Ligne;Produit;Calibre;Limite\nA;nitrogen;100;16\nB;nitrogen;50;16\n"
    assert plant.run(text).status == 2
    plant.answer("Columns", "fluid", {"Your column": "Produit"})
    plant.answer("Columns", "dn", {"Your column": "Calibre", "Your unit": "DN"})
    plant.answer("Columns", "ps", {"Your column": "Limite", "Your unit": "bar(g)"})
    assert plant.run(text).facts("ped.category") == ["I", "SEP"]


def test_sizes_that_may_be_inches_are_one_question(plant):
    text = "Tag,Fluid,Size,ps\nA,air,6,16\nB,air,8,16\nC,air,10,16\n"
    plant.run(text)
    assert plant.rows("Cells") == []
    plant.answer("Columns", "dn", {"Your unit": "inch"})
    assert plant.run(text).facts("dn") == [150, 200, 250]


def test_an_odd_text_holds_only_under_its_heading_and_a_new_line_is_no_space(plant):
    text = 'Tag,Fluid,Size (inch),ps\nA,air,"4, 6",16\nB,air,"4,  6",16\nC,air,"x\n1/2",16\nD,air,x 1/2,16\n'
    plant.run(text)
    assert [(row["Text"], row["Rows"]) for row in plant.rows("Cells")] == [("4, 6", 2), ("x\n1/2", 1), ("x 1/2", 1)]
    plant.answer("Cells", "4, 6", {"It means": 6})
    plant.answer("Cells", "x\n1/2", {"It means": "unknown"})
    plant.answer("Cells", "x 1/2", {"It means": "leave out"})
    result = plant.run(text, "--dn", "15")
    assert [(item["id"], item["facts"].get("dn")) for item in result.items] == [("A", 150), ("B", 150), ("C", None)]
    assert plant.run('Tag,Fluid,DN,ps\nA,air,"4, 6",16\n').items[0]["status"] == "invalid"


@pytest.mark.parametrize(
    ("answer", "sizes"), [("the column", [25, 100]), ("the ID", [80, 50]), ("the larger", [80, 100])]
)
def test_a_line_number_with_another_size_is_one_question(plant, answer, sizes):
    text = 'Line No;Fluid;NPS;ps\n10-3"-FG-1;methane;1;16\n10-2"-FG-2;methane;4;16\n'
    assert plant.run(text).items[0]["status"] == "incomplete"
    plant.answer("Cells", "ID", {"It means": answer})
    result = plant.run(text)
    assert result.facts("dn") == sizes and "2 of 2 rows are settled" in result.err
    assert f"{answer} taken in 2 rows" in result.err


def test_rows_stay_until_they_are_left_out_and_the_others_keep_their_places(plant):
    text = HEAD + "A,SPARE,,,\nB,,,,\nC,air,100,16,50\nD,air,100,high,50\n"
    assert len(plant.run(text).items) == 4
    assert plant.column("Rows", "Text") == ["SPARE", "(nothing but an ID)"] and plant.rows("Fluids") == []
    plant.answer("Rows", "SPARE", {"These rows": "leave out"})
    plant.answer("Rows", "(nothing but an ID)", {"These rows": "keep"})
    result = plant.run(text)
    assert [item["id"] for item in result.items] == ["B", "C", "D"]
    assert "1 row left out for 'SPARE' under 'Fluid'" in result.err and "cell D5" in result.out


def test_options_come_before_answers_and_are_kept_where_there_is_none(plant):
    text = "Tag,Fluid,DN,Design Pressure\nA,air,100,1600\n"
    assert plant.run(text, "--unit", "ps=kPa").facts("ps") == [16]
    assert plant.run(text).facts("ps") == [16]
    assert plant.run(text, "--unit", "ps=mbar").facts("ps") == [1.6]
    assert plant.run(text).facts("ps") == [16]


def test_a_list_of_lifts(plant):
    text, lifts = "Lift No,Capacity,Car width (mm)\nL1,2,1500\nL2,two,1500\n", {"command": ("lift",)}
    assert plant.run(text, **lifts).status == 2
    plant.answer("Columns", "rated_load", {"Your unit": "t"})
    plant.answer("Cells", "two", {"It means": "2.5"})
    assert plant.run(text, **lifts).facts("rated_load") == [2000, 2500]
    assert "is for lists of 'lift'" in plant.run(HEAD + "A,air,100,16,50\n").err


def test_a_frame(plant):
    frame = pd.DataFrame({"kind": "piping", "fluid": ["SPARE", "NG"], "dn": 100, "ps": 16}, index=[7, 8])
    assert techfile.classify_ped(frame, profile=plant.path)["status"].tolist() == ["incomplete"] * 2
    plant.answer("Fluids", "NG", NITROGEN)
    plant.answer("Rows", "SPARE", {"These rows": "leave out"})
    assert techfile.classify_ped(frame, profile=plant.path)["ped.category"].to_dict() == {8: "I"}


def test_each_list_of_a_project_has_its_own_meaning_of_a_code(plant, write, run):
    for name in "abc":
        write(f"{name}.csv", f"{HEAD}{name},NG,100,16,50\n")
    project = write(
        "project.yaml",
        """
        format: 1
        name: Two sites
        pressure_equipment:
          common: {kind: piping}
          lists: [{file: a.csv, profile: a.xlsx}, {file: b.csv, profile: b.xlsx}, {file: c.csv}]
        """,
    )
    techfile.assess(project)
    for name, fluid in (("a", "nitrogen"), ("b", "natural gas")):
        plant.path = project.with_name(f"{name}.xlsx")
        plant.answer("Fluids", "NG", {"Listed fluid": fluid})
    found = techfile.assess(project)
    assert [item.facts["ped.category"] for item in found.items] == ["I", "II", None]
    assert "Answers from b.xlsx, sheet 'Fluids': NG (natural gas)." in found.messages
