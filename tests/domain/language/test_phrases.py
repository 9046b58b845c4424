import pytest

from techfile.domain.language.phrases import natural_order


@pytest.mark.parametrize(
    "ordered",
    [
        ["5", "5.4", "5.4.1", "5.12", "Annex I"],
        ["EN 81-20", "EN 1993-1-8", "EN 10025-2"],
        ["V-0", "V-007", "V-7", "V-7a", "V-10"],
        ["L-" + "9" * 5000, "L-1" + "0" * 5000],
    ],
)
def test_numbers_sort_by_their_value_whatever_their_length(ordered):
    backwards = ordered[::-1]
    assert sorted(backwards, key=natural_order) == ordered
