import pytest
from hypothesis import given
from hypothesis import strategies as st

from techfile.domain.errors import BadValueError
from techfile.domain.units.quantities import read_quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("40", "bar", 40),
        ("1,6 MPa", "bar", 16),
        ("1600 kPag", "bar", 16),
        ("3.5 bar g", "bar", 3.5),
        ("1.513 bar(a)", "bar", 0.5),
        ("0.2 m³", "L", 200),
        ("2 000 l", "L", 2000),
        ("392 °F", "C", 200),
        ("383.15 K", "C", 110),
        ("−10 °C", "C", -10),
        ("1.500,5 kg", "kg", 1500.5),
        ("5 t", "kg", 5000),
    ],
)
def test_conversions_are_exact(text, unit, expected):
    assert read_quantity(text, unit) == expected


def test_psi():
    assert read_quantity("232 psig", "bar") == pytest.approx(232 * 0.0689476)


@pytest.mark.parametrize("text", ["", "much", "40 L", "nan", "inf", "1e999", "1,500 bar", "4 0", "1.2.3", "40 bar 3"])
def test_what_is_no_pressure_is_refused(text):
    with pytest.raises(BadValueError):
        read_quantity(text, "bar")


@given(st.text(alphabet="0123456789.,-+e barMPa()/", max_size=12))
def test_any_text_gives_a_finite_number_or_a_clear_error(text):
    try:
        assert abs(read_quantity(text, "bar")) < float("inf")
    except BadValueError as error:
        assert str(error).endswith(".")
