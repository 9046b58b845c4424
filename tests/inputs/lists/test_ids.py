import pytest


@pytest.mark.parametrize(
    ("line", "size"),
    [('4"-P-1001', 100), ('20-P-1001-4"-A1', 100), ('20-P-1001-1-1/2"-A1', 40), ('P-7-2 1/2 "', 65), ('P/7/A 3"', 80)],
)
@pytest.mark.parametrize("other", ["P-2", "P-2-DN20"])
def test_the_size_is_found_wherever_it_stands_in_the_id(read, book, line, size, other):
    path = book({"List": [["id", "dn", "ps"], [line, "DN20", 10], [other, "DN20", 10]]})
    first, second = read(path, "--kind", "piping", "--fluid", "air").items
    assert f"the id says DN {size}," in str(first["findings"])
    assert "the id says" not in str(second["findings"])


@pytest.mark.parametrize(("subject", "expected"), [("lift", "A"), ("ped", "row 2")])
def test_a_subject_has_its_own_headings_for_the_id(run, write, subject, expected):
    result = run(subject, write("a.csv", "Lift No,ps,rated_load\nA,10,630"), "--format", "json")
    assert result.items[0]["id"] == expected
