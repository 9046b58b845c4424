import math
import random
import re
import zipfile
from itertools import pairwise
from xml.etree import ElementTree

import openpyxl
import pandas as pd
import pytest

import techfile
from techfile.inputs.frames import read_frame
from techfile.inputs.lists import ListOptions
from techfile.pipeline.item_list import assess_items
from techfile.pipeline.packs import load_rules
from techfile.reports.document import document
from techfile.reports.pictures.svg import svg
from tests.workbooks import Sheets

DAY = "2026-12-21"
CHARTS = {
    1: {"kind": "vessel", "state": "gas", "group": 1},
    2: {"kind": "vessel", "state": "gas", "group": 2},
    3: {"kind": "vessel", "state": "liquid", "group": 1},
    4: {"kind": "vessel", "state": "liquid", "group": 2},
    5: {"kind": "fired", "fluid": "steam", "ts_max": 180},
    6: {"kind": "piping", "state": "gas", "group": 1},
    7: {"kind": "piping", "state": "gas", "group": 2},
    8: {"kind": "piping", "state": "liquid", "group": 1},
    9: {"kind": "piping", "state": "liquid", "group": 2},
}
# As the charts of Annex II are lettered. In Tables 3 and 4, one category holds in two places.
REGIONS = {
    **dict.fromkeys([1, 2, 5], "I II III IV SEP"),
    **dict.fromkeys([6, 7, 8], "I II III SEP"),
    3: "I II II III SEP",
    4: "I I II SEP",
    9: "I II SEP",
}


def table_of(rows):
    rules = load_rules(DAY, (), "ped")
    listing = read_frame(pd.DataFrame(rows), rules.declared.inputs_of("ped"), ListOptions(None, {}, {}, {}))
    return assess_items(listing, rules, "ped").tables[0]


def item(chart, size, ps, **more):
    return {"ts_max": 20, "ps": ps, "volume" if chart <= 5 else "dn": size} | CHARTS[chart] | more


def words(plot):
    return [text.text for text in ElementTree.fromstring(svg(plot)).findall(".//{*}text")]


def regions_at(plot, x, y):
    """By counting the edges that a ray crosses."""

    def holds(piece):
        corners = [(math.log(a / x), math.log(b / y)) for a, b in [*piece, piece[0]]]
        crossed = [a - b * (c - a) / (d - b) for (a, b), (c, d) in pairwise(corners) if (b > 0) != (d > 0)]
        return sum(at > 0 for at in crossed) % 2

    return [region.label for region in plot.regions if any(map(holds, region.pieces))]


@pytest.mark.parametrize("chart", CHARTS)
def test_regions_agree_with_the_engine(chart):
    chance = random.Random(chart)
    sizes = (-0.99, 4.99) if chart <= 5 else (0.01, 3.6)
    points = [
        (10 ** chance.uniform(*sizes), 10 ** chance.uniform(-0.3, 3.99 if chart < 5 else 2.99)) for _ in range(400)
    ]
    points = [(size if chart <= 5 else round(size) + 1, ps) for size, ps in points]
    table = table_of([item(chart, size, ps) for size, ps in points])
    (plot,) = table.pictures()
    assert plot.title.startswith(f"Annex II, Table {chart}:")
    assert len(plot.marks) == len(points)
    for mark, own in zip(plot.marks, table, strict=True):
        # A whole DN may lie on an upright line, where the lower category holds.
        assert regions_at(plot, mark.x * (1 - 1e-9), mark.y) == [own.facts["ped.category"]]


@pytest.mark.parametrize("chart", CHARTS)
def test_every_region_and_limit_is_labelled(chart):
    (plot,) = table_of([item(chart, 50, 10, id="X-1")]).pictures()
    shown = words(plot)
    assert " ".join(sorted(w for w in shown if re.fullmatch("SEP|I+|IV", w))) == REGIONS[chart]
    assert all(regions_at(plot, *region.centre) == [region.label] for region in plot.regions)
    assert {border.label for border in plot.borders} | {"X-1"} <= set(shown)


def test_an_accessory_is_on_both_charts_and_the_lower_says_so():
    # 10 bar by 2 L is SEP on Table 2; 10 bar by DN 400 is above 3500 and at most 5000, so II on Table 7.
    valve = item(2, 2, 10, kind="pressure_accessory", dn=400, id="Valve")
    by_volume, by_size = table_of([valve]).pictures()
    assert "Valve (II)" in words(by_volume)
    assert "Valve" in words(by_size)


def test_axes_stretch_to_an_item():
    (plot,) = table_of([item(2, 0.003, 40), item(2, 4e6, 2)]).pictures()
    assert (plot.x.low, plot.x.high) == pytest.approx((0.001, 1e7))
    assert len(plot.marks) == 2


def test_items_in_a_row_all_keep_their_names():
    (plot,) = table_of([item(2, 1.4**n, 40, id=f"DN{n}00") for n in range(1, 12)]).pictures()
    assert {f"DN{n}00" for n in range(1, 12)} <= set(words(plot))


def test_the_sn_curve_has_its_working_point_and_the_required_cycles():
    calc = techfile.calculate("fatigue-life", {"stress_range": 200, "fat": 100, "required_cycles": 1e6}, date=DAY)
    (plot,) = calc.pictures()
    (mark,) = plot.marks
    assert (mark.x, mark.y) == pytest.approx((2e6 * (100 / 200) ** 3, 200))
    assert all(x == pytest.approx(2e6 * (100 / y) ** 3) for x, y in plot.lines[0].points if x < 1e7)
    assert [limit.points[0][0] for limit in plot.limits] == [1e6]
    assert "required: 1000000" in words(plot)


def test_a_sweep_marks_the_points_that_fail(write):
    project = """
        format: 1
        name: Weld
        calcs:
          - {id: w, method: fatigue-life, inputs: {fat: 100, required_cycles: 1000000},
             sweep: {stress_range: [100, 120, 140, 160, 180]}}
        """
    blocks = document(techfile.assess(write("weld.yaml", project), date=DAY))["blocks"]
    (sweep,) = (block for block in blocks if block.get("title") == "Sweep of w")
    assert sweep["svg"].count('class="mark"') == 3  # above 100 * 2 ** (1 / 3) = 126 MPa


def test_sill_forces_are_held_against_the_real_truck(run, tmp_path):
    lift = ["--type=goods_passenger", "--rated-load=5000", "--loading=truck", "--truck-axle-load=3800"]
    lift += ["--truck-mass=2800", "--truck-payload=1500", "--tyres=solid", "--truck-in-rated-load=yes"]
    run("lift", *lift, "-o", tmp_path / "lift.html")
    page = (tmp_path / "lift.html").read_text(encoding="utf-8")
    assert f"the real truck: {3800 * 9.81:.0f} N" in page
    assert f"{0.6 * 5000 * 9.81:.0f} N: less than the real truck" in page
    assert "Not known, and so not drawn: The sill&#39;s design force." in page


def charts_in(path):
    with zipfile.ZipFile(path) as archive:
        return [archive.read(name).decode() for name in archive.namelist() if "charts/chart" in name]


def test_the_workbook_has_a_native_chart_for_each_table(run, write):
    rows = "id,kind,fluid,ps,volume,dn,ts_max\nSummary!A1,vessel,air,10,50,,20\n=1+1,piping,air,16,,80,20\n"
    path = write("list.csv", rows)
    run("ped", path, "-o", path.with_suffix(".xlsx"))
    vessels, piping = charts_in(path.with_suffix(".xlsx"))
    assert "Table 2" in vessels
    assert "Table 7" in piping
    for chart in (vessels, piping):
        assert chart.count('<c:logBase val="10"/>') == 2
        assert "<a:t>SEP</a:t>" in chart
        assert all(reference.startswith("Charts!") for reference in re.findall("<c:f>(.*?)</c:f>", chart))
    cells = [row[2:] for row in Sheets(path.with_suffix(".xlsx"))["Charts"].values]
    assert {("Summary!A1", 50, 10), ("=1+1", 80, 16)} <= set(cells)
    ends = [x * y for label, x, y in cells if label == "PS·V = 200"]
    assert ends == pytest.approx([200] * 3)


def test_the_workbook_thins_a_long_list_and_says_so(run, write):
    chance = random.Random(1)
    rows = (f"{10 ** chance.uniform(0, 3):.4f},{10 ** chance.uniform(0, 4):.4f}" for _ in range(2800))
    path = write("list.csv", "\n".join(["ps,volume", *rows]))
    run("ped", path, "--kind=vessel", "--fluid=air", "--ts-max=20", "--format=csv", "-o", path.with_suffix(".xlsx"))
    sheet = openpyxl.load_workbook(path.with_suffix(".xlsx"), read_only=True)["Charts"]
    caption = " ".join(row[0] for row in sheet.values if row[0])
    dots = int(re.search(r"([0-9,]+) dots stand for 2,800 items", caption)[1].replace(",", ""))
    assert 1000 < dots <= 2500
