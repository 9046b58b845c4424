"""A value and its unit may follow a flag without quotes."""

import pytest


@pytest.mark.parametrize(
    "words",
    [
        "--kind vessel --ps 11 bar --volume 0.09 m3 --fluid compressed air --ts-max 60 C",
        "--ps=1,1 MPa --volume 90 --kind vessel --fluid air --ts-max -10 °C --explain",
    ],
)
def test_a_value_with_a_space_needs_no_quotes(run, words):
    facts = run("ped", *words.split(), "--format", "json").items[0]["facts"]
    assert (facts["ps"], facts["volume"], facts["ped.category"]) == (11, 90, "II")


def test_a_list_after_an_unquoted_value_is_still_the_list(run, write):
    rows = write("rows.csv", "id,dn\nA,100\n")
    flags = ["--kind", "piping", "--fluid", "air", "--format", "json", "--ps", "16", "bar"]
    assert run("ped", *flags, rows).facts("ps") == [16]
    assert "absent.csv" in run("ped", *flags, "absent.csv").err


def test_a_calculations_value_needs_no_quotes(run):
    result = run("calc", "pressure-force", "pressure=4", "MPa", "diameter=0.1", "m", "--format", "json")
    assert result.json["calcs"][0]["facts"]["force"] == pytest.approx(31415.9, rel=1e-5)
