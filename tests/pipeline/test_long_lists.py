"""A long list is read, stored and written in ways that save time and memory. None of them may show in its result."""

import codecs
import csv
import itertools

import numpy as np
import pytest

from techfile.domain.facts import codes
from techfile.domain.facts.columns import Column
from techfile.inputs.grids import delimited
from techfile.reports.data import csv_result
from techfile.rules.engine import run_result
from techfile.rules.engine.column_store import ColumnStore
from techfile.rules.forms import search

LISTS = {
    "ped": {
        "kind": ["vessel", "piping", ""],
        "fluid": ["steam", "water; air", "CW"],
        "ps": ["FV / 16", "TBC", "high"],
        "volume": ["200"],
        "dn": ['4"'],
        "declared_category": ["SEP"],
    },
    "lift": {
        "type": ["goods_passenger"],
        "drive": ["traction", ""],
        "rated_load": ["630", ""],
        "car_width": ["2000"],
        "car_depth": ["2500"],
        "loading": ["truck", ""],
    },
}


@pytest.fixture
def as_if_long(monkeypatch):
    def call():
        monkeypatch.setattr(run_result, "LONG_LIST", 0)
        monkeypatch.setattr(codes, "_MANY_ROWS", 0)
        monkeypatch.setattr(search, "_BATCH", 3)
        monkeypatch.setattr(delimited, "_ROWS_AT_A_TIME", 5)
        monkeypatch.setattr(csv_result, "_CELLS_AT_A_TIME", 400)
        monkeypatch.setattr(csv_result, "_BLOCK", 100)

    return call


@pytest.mark.parametrize("subject", LISTS)
def test_the_result_is_that_of_a_short_list(run, write, as_if_long, subject):
    rows = [",".join([f"A-{n}", *row]) for n, row in enumerate(itertools.product(*LISTS[subject].values()))]
    path = write("list.csv", "\n".join([",".join(["id", *LISTS[subject]]), *rows]))

    def results():
        return [run(subject, path, "--format", "csv"), run(subject, path, "--format", "json", "--explain")]

    short = results()
    as_if_long()
    assert len(short[1].items) == len(rows)
    assert results() == short


@pytest.mark.parametrize(("last", "is_marked"), [("Kessel", False), ("Behälter", True)])
def test_the_last_row_can_call_for_the_byte_order_mark(run, write, as_if_long, tmp_path, last, is_marked):
    ids = [*(f"V-{number}" for number in range(40)), last]
    path = write("list.csv", "id,kind,ps\n" + "".join(f"{name},vessel,0.4\n" for name in ids))
    as_if_long()
    run("ped", path, "-o", tmp_path / "result.csv")
    content = (tmp_path / "result.csv").read_bytes()
    assert content.startswith(codecs.BOM_UTF8) == is_marked
    assert [row["id"] for row in csv.DictReader(content.decode("utf-8-sig").splitlines())] == ids


def test_an_unreadable_cell_far_down_has_its_row(run, write):
    path = write("list.csv", "id,kind,ps\n" + "V,vessel,4\n" * 450 + '"V"x,vessel,4\n')
    assert "row 452" in run("ped", path).err


def test_equal_masks_are_stored_once():
    store, data = ColumnStore(), np.array([1.0, np.nan])
    first, second = (store.column(Column(data, np.isnan(data), {"ps": np.isnan(data)})) for _ in range(2))
    assert np.shares_memory(first.unknown, second.needs["ps"])
    assert second.needs["ps"].tolist() == [False, True]
