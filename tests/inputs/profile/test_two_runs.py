"""The main job: a plant's list goes from untouched to settled with one round of answers."""

import shutil
from collections import Counter
from pathlib import Path

from tests.inputs.profile.plant import FLUIDS, ODD, answer, write_list

EXAMPLE = Path(__file__).parents[3] / "examples" / "plant"


def categories(result):
    return {item["id"]: item["facts"].get("ped.category") for item in result.items}


def test_3000_rows_are_settled_in_two_runs_and_the_next_list_in_one(plant, tmp_path):
    truth = write_list(tmp_path / "lines.xlsx", 3000)
    first = plant.run(tmp_path / "lines.xlsx")
    assert (first.status, first.out) == (2, "")
    assert (
        "None of the 3,000 rows is settled" in first.err
        and "2 on Columns, 30 on Fluids, 8 on Cells, 3 on Rows" in first.err
    )
    fluids = plant.rows("Fluids")[:30]
    assert {row["Code"]: row["Name in the list"] for row in fluids} == {code: f.name for code, f in FLUIDS.items()}
    assert [row["Rows"] for row in fluids] == sorted((row["Rows"] for row in fluids), reverse=True)
    assert all(row["Highest TS (°C)"] == max(FLUIDS[row["Code"]].temperatures) for row in fluids)
    odd = [row["Text"] for row in plant.rows("Cells") if row["Column"] != "ID"]
    assert sorted(odd) == sorted(text for text, (_, asked) in ODD.items() if asked)

    answer(plant.path)
    answered = plant.path.read_bytes()
    second = plant.run(tmp_path / "lines.xlsx")
    found = categories(second)
    assert found.keys() == truth.keys()
    assert {name: found[name] for name in truth if truth[name]} == {name: c for name, c in truth.items() if c}
    assert min(Counter(truth.values())[name] for name in ("outside", "SEP", "I", "II", "III")) > 20
    settled = sum(item["status"] == "pass" for item in second.items)
    assert settled >= 0.95 * len(truth) and settled == sum(map(bool, found.values()))
    assert f"{settled:,} of {len(truth):,} rows are settled" in second.err and "no open question" in second.err
    assert plant.path.read_bytes() == answered

    truth = write_list(tmp_path / "next.xlsx", 300, seed=12)
    found = categories(plant.run(tmp_path / "next.xlsx"))
    assert all(found[name] == category for name, category in truth.items() if category)


def test_the_example_is_settled_by_its_answered_profile(plant, tmp_path):
    truth = write_list(tmp_path / "same.xlsx", 60, codes=10, odd_share=0.08)
    shutil.copy(EXAMPLE / "answered-profile.xlsx", plant.path)
    found = categories(plant.run(EXAMPLE / "lines.xlsx"))
    assert found.keys() == truth.keys() and all(found[name] == c for name, c in truth.items() if c)
    assert plant.path.read_bytes() == (EXAMPLE / "answered-profile.xlsx").read_bytes()
