import csv
import io
import math
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import techfile
from tests.findings import message, verdicts
from tests.workbooks import Sheets

EXAMPLE = Path(__file__).parents[4] / "examples" / "goods-lift.yaml"
GOODS = {"type": "goods_passenger", "drive": "traction", "rated_load": 5000, "car_area": 8}
TRUCK = {**GOODS, "truck_mass": 2840, "truck_payload": 1500, "truck_axle_load": 3775, "truck_in_rated_load": "yes"}
# The thesis's Annex I: name, laden mass, and the share of it on the axle in per cent.
TRUCKS = [
    ("Hyundai 10BTR-9", 3405, 85.0),
    ("Hyundai 15BTR-9", 4340, 87.0),
    ("Clark C20CL", 5691, 88.6),
    ("Toyota 06-8FD20F", 5290, 86.9),
    ("Toyota 8FBMKT20", 6198, 86.4),
    ("MaxHolland FD20T", 5350, 88.9),
    ("Clark C32CL", 7690, 84.7),
    ("Rocla EP35N", 9091, 90.0),
    ("Linde E35SH", 9092, 89.1),
    ("Maximal M-series 3.5t", 8250, 85.9),
    ("Maximal Mini FD50T-M", 12100, 86.8),
    ("Rocla EP50 2", 12549, 89.9),
    ("Kalmar DCG50-6", 13300, 93.6),
    ("Kalmar ECG50-6", 13500, 93.7),
]
# Net weight, hoisting load and axle load of FL1 to FL6, in kN.
CLASSES = [(21, 10, 26), (31, 15, 40), (44, 25, 63), (60, 40, 90), (90, 60, 140), (110, 80, 170)]


@pytest.fixture
def lift(run):
    def call(*options, **inputs):
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in inputs.items() if value is not None]
        result = run("lift", *flags, *options, "--format", "json")
        assert result.status in (0, 1), result.err
        return result.items[0]

    return call


def span(column):
    return round(column.min(), 1), round(column.max(), 1)


def test_the_thesis_forces_for_5000_kg(lift):
    assert lift(type="passenger", rated_load=5000)["facts"]["en81.sill_force"] == 19620
    within, separate = lift(**TRUCK)["facts"], lift(**TRUCK | {"truck_in_rated_load": "no"})["facts"]
    assert (within["en81.sill_force"], separate["en81.sill_force"]) == (29430, 41692.5)
    assert (within["asme.class"], separate["asme.class"]) == ("C1", "C2")
    assert (within["asme.platform_force"], within["proposal.sill_force"]) == (39240, 44145)


def test_the_shortfall_table_against_the_trucks():
    names, laden, shares = zip(*TRUCKS, strict=True)
    result = techfile.check_lifts(pd.DataFrame({"truck": names, "rated_load": laden, "truck_in_rated_load": False}))
    assert list(result["lift.laden_truck"]) == list(laden)
    assert list(100 * result["truck_axle_load"] / result["lift.laden_truck"]) == pytest.approx(shares, abs=0.06)
    assert span(result["asme.shortfall"]) == (5.5, 14.6)
    assert span(result["en81.shortfall"]) == (-0.4, 9.3)


def test_the_shortfall_table_against_the_classes():
    rows = [[f"{kn} kN" for kn in (net, load, axle, net + load)] for net, load, axle in CLASSES]
    frame = pd.DataFrame(rows, columns=["truck_mass", "truck_payload", "truck_axle_load", "rated_load"])
    result = techfile.check_lifts(frame.assign(truck_in_rated_load=False))
    assert list(result["ec1.class"]) == ["FL1", "FL2", "FL3", "FL4", "FL5", "FL6"]
    assert span(result["asme.shortfall"]) == (4.6, 14.3)
    assert span(result["en81.shortfall"]) == (-1.3, 8.9)


def test_a_lift_that_conforms_is_still_told_that_the_real_axle_is_heavier(lift):
    item = lift(**TRUCK)
    assert item["status"] == "pass"
    assert "37033 N exceeds the 29430 N of EN 81-20" in message(item, "lift.real-above-en81")
    assert "lift.real-above-asme" not in verdicts(item)


def test_absent_inputs_are_listed_and_never_passed(lift, run):
    item = lift(**TRUCK)
    unassessed = {rule for rule, verdict in verdicts(item).items() if verdict == "unknown"}
    assert {"en81.rope-factor", "en81.governor", "en81.rail-loading", "asme.stroke", "en81.sill"} <= unassessed
    assert "Give overload_setting" in message(item, "en81.overload")
    assert run("lift", "--type=passenger", "--rated-load=630", "--car-area=1.5", "--strict").status == 1


@pytest.mark.parametrize("name", ["rated_load", "car_area", "truck_mass", "truck_payload", "truck_in_rated_load"])
def test_without_a_main_input_a_lift_is_incomplete(lift, name):
    item = lift(**TRUCK | {name: None})
    assert (item["status"], item["missing"]) == ("incomplete", [name])


@pytest.mark.parametrize(
    ("standard", "failed"),
    [("en81", set()), ("asme", {"asme.sill"}), ("EN 81-20,ec1", {"ec1.sill"}), (None, {"asme.sill"})],
)
def test_the_sill_is_checked_against_each_chosen_code(lift, standard, failed):
    item = lift(**TRUCK, sill_design_force="35 kN", standard=standard)
    assert {rule for rule, verdict in verdicts(item).items() if verdict == "fail"} == failed


def test_a_code_that_is_not_chosen_gives_nothing(lift):
    item = lift(**TRUCK, standard="en81")
    assert item["facts"]["asme.class"] is None
    assert not [rule for rule in verdicts(item) if rule.startswith("asme.")]


def test_a_loading_that_no_class_allows_fails_with_a_remedy(lift):
    item = lift(**GOODS, truck_mass=5600, truck_payload=2000, truck_in_rated_load="no")
    assert (item["status"], item["facts"]["asme.class"]) == ("fail", None)
    assert "Raise the rated load" in message(item, "asme.truck-weight")


def test_above_fl6_a_closer_analysis_is_asked_for(lift):
    heavy = {**GOODS, "rated_load": 25000, "truck_mass": 12000, "truck_payload": 8000, "truck_in_rated_load": "yes"}
    item = lift(**heavy, standard="en81,ec1")
    assert (item["status"], item["facts"]["ec1.class"]) == ("incomplete", None)
    assert "closer analysis" in message(item, "ec1.no-class")


def test_every_row_of_the_asme_passenger_table_passes_without_a_note():
    table = {
        **{500: 7.0, 600: 8.3, 700: 9.6, 1000: 13.25, 1200: 15.6, 1500: 18.9, 1800: 22.1, 2000: 24.2, 2500: 29.1},
        **{3000: 33.7, 3500: 38.0, 4000: 42.2, 4500: 46.2, 5000: 50.0, 6000: 57.7, 7000: 65.3, 8000: 72.9, 9000: 80.5},
        **{10000: 88.0, 12000: 103.0, 15000: 125.1, 18000: 146.9, 20000: 161.2, 25000: 196.5, 30000: 231.0},
    }
    frame = pd.DataFrame({"type": "passenger", "Rated load (lb)": list(table), "Car area (ft²)": list(table.values())})
    result = techfile.check_lifts(frame, standard="asme")
    assert set(result["status"]) == {"pass"}
    assert list(result["asme.min_rated_load"] / 0.45359237) == pytest.approx(list(table), rel=0.003)


def test_us_units_are_taken_and_can_be_shown(run):
    flags = (
        "lift",
        "--loading=manual",
        "--rated-load=4000 lb",
        "--car-width=7'6\"",
        "--car-depth=12 ft",
        "--standard=asme",
    )
    assert "Raise it to 4500 lb" in " ".join(run(*flags, "--us-units").out.split())
    assert run(*flags, "--us-units", "--format=json").facts("car_width") == [2286]


def test_the_example_s_rails_and_ropes_by_a_separate_calculation():
    item = techfile.assess(EXAMPLE).items[0]
    g, q, p, h, span_ = 9.81, 5000, 4200, 4500, 1400
    bend_y, bend_x, own = 3 * span_ / 16 / 44400, 3 * span_ / 16 / 53300, g * 680 + 3000
    loading = (g * p * 100 + 0.6 * g * q * 1850) / (2 * h)
    fx, fx_centred, fy = (2 * g * m for m in ((q * 3700 / 8 + p * 100) / (2 * h), p * 100 / (2 * h), q * 300 / h))
    bending = max(fx * bend_y, fx_centred * bend_y + fy * bend_x)
    slender = span_ / math.sqrt(3.1e6 / 4322)
    low, high = 1.292e-4 * slender**1.89 + 1, 1.895e-5 * slender**2.41 + 1.05
    axial = (2 * g * (p + q) / 2 + own) / 4322
    gear = max(bending + axial, (low + (high - low) * 70 / 150) * axial + 0.9 * bending, 1.85 * fx / 12.7**2)
    expected = {
        "rail.loading_stress": max(loading * bend_y + own / 4322, 1.85 * loading / 12.7**2),
        "rail.gear_stress": gear,
        "rail.deflection": 1 + 0.7 * span_**3 / 48 / 210000 * max(max(loading, fx) / 3.1e6, fy / 4.04e6),
        "rope.factor": 8 * 110_000 / (g * (p + q + 240) / 2),
    }
    assert {name: item.facts[name] for name in expected} == pytest.approx(expected)
    assert item.status == "pass"
    lacking = [finding.rule for finding in item.findings if finding.message.startswith("Not assessed")]
    # The thesis gives nothing on traction, the well or the car's heights, and the example makes none of it up.
    without_inputs = ("unchecked.", "en81.traction-", "en81.car-sizes")
    assert not [rule for rule in lacking if not rule.startswith(without_inputs)]


def test_the_result_says_what_it_covers(run):
    result = run("lift", "--type=passenger", "--rated-load=630", "--car-area=1.5", "--standard=en81", "--format=json")
    covered = " ".join(result.json["coverage"])
    assert "5.7.2.3.6" in covered
    assert "not covered" in covered
    assert "5.5.1" not in covered
    assert "ASME" not in covered
    assert {"logbook", "declaration"} <= {document["id"] for document in result.json["documents"]}


def test_a_messy_list_of_lifts(run, write):
    text = """
        Aufzugsliste
        Pos.;Aufzugsart;Nennlast [t];Kabinenbreite [m];Kabinentiefe [m];Personen
        A;Personenaufzug;0,63;1,1;1,4;8
        B;Personenaufzug;0,63;1,4;1,4;8
        C;Personenaufzug;HOLD;1,1;1,4;
        D;Personenaufzug;0,63;1,1 x 1,4;;
    """
    result = run("lift", write("a.csv", text), "--format=csv")
    rows = list(csv.DictReader(io.StringIO(result.out)))
    assert [row["status"] for row in rows] == ["pass", "fail", "incomplete", "invalid"]
    assert "Table 6 asks 780 kg" in rows[1]["problems"]
    assert "en81.governor" in rows[0]["not_assessed"]
    assert "cell D6" in rows[3]["problems"]
    assert "not covered" in result.err


def test_a_project_with_lifts_and_pressure_equipment_has_one_list_of_documents(write):
    text = """
        format: 1
        name: Hydraulic lift
        pressure_equipment: {items: [{id: accumulator, kind: vessel, fluid: nitrogen, ps: 60, volume: 10}]}
        lifts: {items: [{id: L, type: passenger, rated_load: 630, car_area: 1.5}]}
    """
    documents = {document.id: document for document in techfile.assess(write("p.yaml", text)).documents}
    assert [requirement.items for requirement in documents["drawings"].requirements] == [("accumulator",), ("L",)]
    assert [requirement.items for requirement in documents["logbook"].requirements] == [("L",)]


def test_the_workbook_has_the_comparison_and_the_agreement(run, tmp_path):
    assert run("assess", EXAMPLE, "-o", tmp_path).status == 0
    book = Sheets(tmp_path / "goods-lift.xlsx")
    assert ("L-1", "EN 81-20", "29430 N", "20.5 %") in [row[:4] for row in book["Sill and axle forces"].values]
    agreed = dict(book["Loading agreement"].values)
    assert (agreed["Greatest axle load"], agreed["Class by ASME A17.1"]) == ("3775 kg", "C1")
    assert "Customer: name, date and signature" in agreed
    assert {row[2] for row in list(book["Checks"].values)[1:]} == {"pass", "note", "not assessed"}


def test_the_template_can_be_filled_in(run, tmp_path):
    path = tmp_path / "lifts.xlsx"
    assert run("new", "lift-list", path).status == 0
    book = openpyxl.load_workbook(path)
    filled = {
        "type": "passenger",
        "rated_load (kg)": 630,
        "car_area (m²)": 1.5,
        "groove_angle (°)": 40,
        "rail_ix (mm⁴)": 1e6,
    }
    book["List"].append([filled.get(cell.value) for cell in book["List"][1]])
    book.save(path)
    facts = run("lift", path, "--format=json").items[0]["facts"]
    assert (facts["en81.persons"], facts["groove_angle"], facts["rail_ix"]) == (8, 40, 1e6)
