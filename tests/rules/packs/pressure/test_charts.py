"""The nine charts against a second statement of them, in exact arithmetic and as first-match prose has them."""

import itertools
from fractions import Fraction

import pandas as pd
import pytest

from techfile import classify_ped

TABLES = {
    1: ("vessel", "gas", 1),
    2: ("vessel", "gas", 2),
    3: ("vessel", "liquid", 1),
    4: ("vessel", "liquid", 2),
    5: ("fired", "gas", 2),
    6: ("piping", "gas", 1),
    7: ("piping", "gas", 2),
    8: ("piping", "liquid", 1),
    9: ("piping", "liquid", 2),
}
PRESSURES = [0.5, 1, 2, 2.5, 4, 5, 10, 12.5, 14, 20, 25, 31.25, 32, 35, 40, 50, 80, 200, 500, 1000, 3000]
SIZES = [0.125, 1, 2, 5, 6.25, 10, 20, 25, 32, 50, 93.75, 100, 200, 250, 350, 500, 750, 1000, 2000]


def first(*options):
    return next(category for holds, category in options if holds)


def by_hand(table, ps, size):
    q = ps * size
    if ps <= Fraction(1, 2):
        return "outside"
    if table == 1 and size <= 1:
        return first((ps <= 200, "SEP"), (ps <= 1000, "III"), (True, "IV"))
    if table == 2 and size <= 1:
        return first((ps <= 1000, "SEP"), (ps <= 3000, "III"), (True, "IV"))
    if table == 3 and size <= 1:
        return first((ps <= 500, "SEP"), (True, "II"))
    if table == 4 and size <= 10:
        return first((ps <= 1000, "SEP"), (True, "I"))
    regions = {
        1: [(q <= 25, "SEP"), (q <= 50, "I"), (q <= 200, "II"), (q <= 1000, "III"), (True, "IV")],
        2: [(q <= 50, "SEP"), (q <= 200, "I"), (q <= 1000, "II"), (q <= 3000 or ps <= 4, "III"), (True, "IV")],
        3: [(q <= 200, "SEP"), (ps <= 10, "I"), (ps <= 500, "II"), (True, "III")],
        4: [(ps <= 10 or q <= 10000, "SEP"), (ps <= 500, "I"), (True, "II")],
        5: [(size <= 2, "SEP"), (ps > 32 or size > 1000 or q > 3000, "IV"), (q <= 50, "I"), (q <= 200, "II")],
        6: [(size <= 25, "SEP"), (size <= 100 and q <= 1000, "I"), (size <= 100 or (size <= 350 and q <= 3500), "II")],
        7: [(size <= 32 or q <= 1000, "SEP"), (size <= 100 or q <= 3500, "I"), (size <= 250 or q <= 5000, "II")],
        8: [(size <= 25 or q <= 2000, "SEP"), (ps <= 10, "I"), (ps <= 500, "II")],
        9: [(ps <= 10 or size <= 200 or q <= 5000, "SEP"), (ps <= 500, "I"), (True, "II")],
    }
    return first(*regions[table], (True, "III"))


def beside(values):
    return [Fraction(value) * factor for value in values for factor in (1, Fraction("1.000001"), Fraction("0.999999"))]


def classified(table, pressures, sizes):
    kind, state, group = TABLES[table]
    size = "dn" if kind == "piping" else "volume"
    frame = pd.DataFrame({"kind": kind, "state": state, "group": group, "ts_max": 200, "ps": pressures, size: sizes})
    return classify_ped(frame)


@pytest.mark.parametrize("table", TABLES)
def test_on_and_beside_every_line(table):
    points = list(itertools.product(beside(PRESSURES), beside(SIZES)))
    result = classified(table, [float(ps) for ps, _ in points], [float(size) for _, size in points])
    assert list(result["ped.category"]) == [by_hand(table, *point) for point in points]
    assert set(result["ped.table"]) == {table, None}


@pytest.mark.parametrize("table", [1, 2, 3, 4, 5])
@pytest.mark.parametrize(
    "pressure",
    [
        lambda bar: f"{float(bar / 10):.8f} MPa",
        lambda bar: f"{float(bar * 100):.4f} kPa",
        lambda bar: f"{float(bar + Fraction('1.013')):.5f} bar(a)",
    ],
)
def test_a_point_on_a_line_stays_on_it_in_other_units(table, pressure):
    points = list(itertools.product(map(Fraction, PRESSURES), map(Fraction, SIZES)))
    result = classified(table, [pressure(ps) for ps, _ in points], [f"{float(v / 1000):.8f} m3" for _, v in points])
    assert list(result["ped.category"]) == [by_hand(table, *point) for point in points]
