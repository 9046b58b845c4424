import pytest

from techfile.domain.errors import BadValueError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import read_value


@pytest.mark.parametrize("written", ["2", "2:1", "2 : 1"])
def test_a_number_is_read_in_the_spellings_that_its_pack_gives(run, written):
    assert run("lift", "--rated-load", "630", "--roping", written, "--format", "json").facts("roping") == [2]


@pytest.mark.parametrize(
    ("limit", "allowed", "refused", "demand"),
    [
        ({"above": 0}, "0.1", "0", "above 0 mm"),
        ({"at_least": 2}, "2", "1.9", "at least 2 mm"),
        ({"at_most": 5}, "5", "5.1", "at most 5 mm"),
        ({"whole": True}, "3", "2.5", "a whole number"),
    ],
)
def test_a_number_out_of_range_is_refused_with_its_limit(limit, allowed, refused, demand):
    fact = Fact(label="gap", type="number", unit="mm", **limit)
    assert read_value(allowed, fact) == float(allowed)
    with pytest.raises(BadValueError, match=f"^{refused} mm is impossible: gap must be {demand}"):
        read_value(refused, fact)
