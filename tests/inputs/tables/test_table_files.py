"""A table from a file gives exactly what the file holds, or is refused with the place and the remedy."""

import numpy as np
import openpyxl
import pytest

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact
from techfile.inputs.lists import ListOptions
from techfile.inputs.tables import read_table_file

HISTORY = {"stress": Fact(label="stress", type="number", unit="MPa")}
MASSES = {
    "name": Fact(label="name", type="text", may_be_empty=True),
    "mass": Fact(label="mass", type="number", unit="kg", above=0),
    "pieces": Fact(label="pieces", type="number", whole=True, assume="1"),
}
VALUES = [10.5, -20.25, 30]


@pytest.fixture
def read(tmp_path):
    def read(content, facts=HISTORY, column=None, unit=None, encoding="utf-8", **options):
        path = tmp_path / "table.csv"
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            for title, rows in content.items():
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            book.save(path := tmp_path / "table.xlsx")
        else:
            path.write_bytes(content.encode(encoding))
        options |= {key: {"stress": text} for key, text in (("columns", column), ("units", unit)) if text}
        table = read_table_file(path, facts, ListOptions(**options))
        return table.values("stress") if facts is HISTORY else {name: table.values(name) for name in facts}

    return read


@pytest.mark.parametrize(
    "text",
    [
        "10.5\n-20.25\n30",
        "\n10.5\r\n-20.25\r\n30\r\n\r\n",
        "10.5\r-20.25\r30",
        "10,5\n-20,25\n30",
        "10.5 MPa\n−20.25 MPa\n0.03 GPa",
        "stress\n10,5\n-20,25\n30,0",
        "Stress, MPa\n10,5\n-20,25\n30,0",
        "Gauge 3\n10.5\n-20.25\n30",
        "Gauge\nbar\n105\n-202.5\n300",
        "Stress [bar]\n105\n-202.5\n300",
        "Run of Monday\nRate;100\n\nTime;Stress\ns;N/mm²\n0,0;10,5\n0,1;-20,25\n0,2;30",
        "time,Gauge 3 (MPa)\n0,10.5\n1,-20.25\n2,30",
        'time,stress,remark\n0,"10,5",start\n1,"-20,25",\n2,30,',
        "time\tstress\tforce\n0\t10.5\t1\n1\t-20.25\t2\n2\t30\t3",
        "# time [s]  stress [MPa]\n0  10.5\n1 -20.25\n2  30",
        "sep=;\nt;stress\n0;10,5\n1;-20,25\n2;30",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_history_as_people_save_it(read, text, encoding):
    assert read(text, encoding=encoding) == VALUES


def test_the_column_and_unit_can_be_named(read):
    assert read("t,Gauge 1,Gauge 2\n0,1,7\n1,2,8", column="Gauge 2") == [7, 8]
    assert read("0,7\n1,8", column="B", unit="GPa") == [7000, 8000]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "holds no values"),
        ("stress\n", "holds no values"),
        *((f"1\n{cell}\n3", "line 2") for cell in ("", "nan", "inf", "1e999", "abc", "1_0", "#DIV/0!", "-", "5 kg")),
        *((f"{cell}\n2\n3", "line 1") for cell in ("NaN", "-inf", "1O0", "#N/A")),
        ("1\n2\nstress\n3", "line 3"),
        ("time,stress\n0,1\n1,\n2,3", "line 3, column B"),
        ("time,stress\n0,1\n1,2,5\n2,3", "row 3: .* slid"),
        ("time,stress,force\n0,1,7\n2,8\n2,3,9", "row 3: .* slid"),
        ("time,stress\n0,1,5\n1,2,5", "slid"),
        ("0.0,1.5\n0.1,2.5", "column: B"),
        ("0,10\n1,50\n2,30", "one number or two"),
        ("Run 1\n0,10\n1,50", "one number or two"),
        ("0 100\n1 250\n2 300", "column: B"),
        ("t,Gauge 1,Gauge 2\n0,1,7", "B 'Gauge 1' or C 'Gauge 2'.*column: C"),
        ("stress,stress 2\n1,7", "column:"),
        ("Stress\n0;7\n1;8", "column:"),
        ("time\n0\n1", "column:"),
        *((f"{top}\n1\n2", "unit: MPa") for top in ("Stress [kN]", "Stress Pa", "Microstrain", "All in ksi\nstress")),
        ("stress\n1,500\n2,250", "can mean 1.5 or 1500"),
    ],
)
def test_what_is_bad_or_unclear_is_refused(read, text, words):
    with pytest.raises(TechfileError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("top", "row"), [("", "{1}"), ("t,stress\n", "{0},{1}"), ("t;stress\n", "{0};{2}"), ("", "{2}")]
)
def test_a_long_file_is_read_as_a_short_one(read, top, row):
    values = np.random.default_rng(1).normal(0, 50, 4000).round(2).tolist()

    def text(cells):
        return top + "\n".join(row.format(i, cell, str(cell).replace(".", ",")) for i, cell in enumerate(cells))

    assert read(text(values)) == values
    assert read(text(values), unit="GPa") == pytest.approx([1000 * value for value in values])
    assert read(text([*values, "1 GPa"])) == [*values, 1000]
    for bad in ("", "nan", "1e999", "x", "1;2,3,4"):
        with pytest.raises(TechfileError, match=f"(line|row) {4001 + bool(top)}"):
            read(text([*values, bad, 1]))


def test_a_workbook(read):
    log = [["Run 2"], [], ["Time (s)", "Stress (MPa)"], *map(list, enumerate(VALUES))]
    assert read({"Notes": [["Measured on site"]], "Log": log}) == VALUES
    assert read({"Log": log, "Bare": [[1], [2]]}, sheet="bare") == [1, 2]
    with pytest.raises(TechfileError, match="sheet: Log"):
        read({"Log": log, "Bare": [[1], [2]]})
    for bad in (None, True, "=A1"):
        with pytest.raises(TechfileError, match="cell A2"):
            read({"Log": [[1], [bad], [3]]})


def test_a_table_of_several_columns(read):
    assert read("Mass (t);Name;Pieces\n1,5;Drum;2\n\n2;;", MASSES) == {
        "name": ["Drum", None],
        "mass": [1500, 2000],
        "pieces": [2, 1],
    }
    assert read("mass\n5", MASSES) == {"name": [None], "mass": [5], "pieces": [1]}
    assert read("2;5", MASSES, columns={"mass": "B", "pieces": "A"})["mass"] == [5]
    for text, words in [
        ("mass,pieces\n-1,1", "line 2, column A"),
        ("mass,pieces\n1,1.5", "whole"),
        ("name,mass,how many\nDrum,1,4", "columns: {pieces: C}"),
        ("name;mass;pieces\nDrum;5;1.000", "can mean 1 or 1000"),
        ("2;5", "not clear which"),
    ]:
        with pytest.raises(TechfileError, match=words):
            read(text, MASSES)
