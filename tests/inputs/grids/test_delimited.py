import pytest

# 10 bar x 50 L of air is in category II.
ROWS = [["Tag", "Type", "Medium", "Design Pressure (bar)", "Volume (L)"], ["Ä-1", "Behälter", "Luft", "10", "50"]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("delimiter", "ending"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_encodings_delimiters_and_line_endings(read, tmp_path, encoding, delimiter, ending):
    (tmp_path / "a.csv").write_bytes("".join(delimiter.join(row) + ending for row in ROWS).encode(encoding))
    result = read(tmp_path / "a.csv")
    assert [(item["id"], item["facts"]["ped.category"]) for item in result.items] == [("Ä-1", "II")]


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_quotation_mark_that_swallows_a_row_is_found_although_no_row_is_too_long(read, tmp_path, ending):
    lines = ["id,ps,volume,remark", 'A,10,50,"open', 'B,10,20,shut"', "C,10,20,"]
    (tmp_path / "a.csv").write_bytes(ending.join(lines).encode())
    result = read(tmp_path / "a.csv", "--kind", "vessel", "--fluid", "air")
    assert [(item["id"], item["status"] == "invalid") for item in result.items] == [("A", True), ("C", False)]
