"""A list's table on a terminal."""

from pathlib import Path

EXAMPLES = Path(__file__).parents[3] / "examples"
HEADINGS = "id,kind,fluid,ps,dn,ts_max\n"


def test_other_columns_are_folded_before_a_line_number_is(run, write):
    ids = ['10-1 1/2"-NG-A1-0002-HT-50', "10-16in-WF-A1-0007-NI-000"]
    quoted = [name.replace('"', '""') for name in ids]
    rows = "".join(f'"{name}",piping,{"a fluid that nobody has listed " * 2},19,40,93\n' for name in quoted)
    lines = run("ped", write("lines.csv", HEADINGS + rows)).out.splitlines()
    assert [name for name in ids if any(line.startswith(f"{name} ") for line in lines)] == ids


def test_an_id_that_is_wider_than_the_terminal_leaves_room_for_the_results(run, write):
    rows = f"{'Z' * 300},piping,air,19,400,93\nB,piping,air,1,25,20\n"
    table = run("ped", write("lines.csv", HEADINGS + rows)).out.partition("2 items")[0]
    assert table.count("Z") == 300
    assert all(word in table for word in ("III", "SEP", "classified"))
    assert max(map(len, table.splitlines())) <= 100


def test_a_short_table_goes_on_below_rather_than_split_its_words(run):
    words = run("assess", EXAMPLES / "goods-lift.yaml", "--lang=de").out.split()
    assert {"EN-Schwellenkraft", "Gabelstaplerklasse", "ASME-Klasse"} <= set(words)
