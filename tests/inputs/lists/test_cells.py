import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from techfile.domain.errors import BadValueError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.measures import Convention
from techfile.inputs.lists.cells import read_cell
from techfile.rules.loading.loader import shipped_rules

FACTS = shipped_rules("ped").declared.inputs_of("ped") | {"width": Fact(label="width", type="number", unit="mm")}


def cell(name, text, unit="", mark=None):
    return read_cell(text, FACTS[name], Convention("DN" if name == "dn" and unit == "" else unit, lambda _: mark))


def each(name, expected, *texts):
    return [(name, text, expected) for text in texts]


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        *each("ps", 16, "16 bar", "16 barg", "16 bar g", "1,6 MPa", "1600 kPag", "16.", "16\xa0bar (ü)", 16, "1.6E1"),
        *each("ps", 0.487, "1.5 bara", "1.5 bar(a)", "FV / 1.5 bar abs"),
        *each(
            "ps", 10, "FV / 10", "10/FV", "-1/10", "F.V./10 barg", "1-10", "4~10", "-1...+10", "1 MPa / FV", "-1 bis 10"
        ),
        *each("ps", 3.5, "0.1 / 3.5", "0,1 - 3,5", "100 kPa to 3.5 bar"),
        *each("ps", 0, "ATM", "atm."),
        *each("ps", -1, "Full Vacuum", "FV"),
        *each(
            "ts_max", 145, "145 to -20", "-45 / 145", "(-)40/145", "-10...+145", "293 °F", "−10 – 145 °C", "-20/293 F"
        ),
        *each("ts_max", -10, "-40--10", "-10", "-196 / -10"),
        *each("dn", 200, "DN 200", "DN200", '8"', "8”", "NPS 8", "8 in", "8''", 200.0, "200 mm"),
        *each("dn", 40, '1 1/2"', '1-1/2"', '1.1/2"', '1½"', "1 1/2", '1.5"', '1,5"'),
        *each("dn", 15, '1/2"', "½”", "1/2"),
        *each("dn", 80, '3"\n2"', "DN 50\nDN 80", "2H3", "1 1/2H3", '2" J 3"', '2"x3"', '3 x 2"', "DN80x50"),
        *each("dn", 65, "1.5G2.5"),
        *each("ps", 16, "1.5\n16", "FV\n16", "16\nbarg", "FV /\n16", "10 bar\r\n1600 kPa", "FV/10\nFV/16"),
        *each("ps", None, "- kg/cm2", "TBA barg", "10\nHOLD"),
        *each("ts_max", 200, "AMB\n200", "AMB / 200", "-29\n200", "-29 to\n200", "200 /\n-29"),
        *each("ts_max", None, "AMB\n20", "- °C"),
        *each("phase", "mixed", "M", "Mixed", "2-phase", "Multiphase", "G/L"),
        ("dn", '1"', 25),
        ("dn", '1 1/4"', 32),
        *each("volume", 1500.5, "1.500,5", "1,500.5", "1 500,5", "1\u202f500.5 l", "1,5005 m³"),
        *each("ps", None, "N/A", "n.a.", "-", "---", "—", "NIL", "TBC", "tbd", "HOLD", "HOLD 3", "#N/A", "10 / HOLD"),
        *each("ts_max", None, "AMB", "-29 / AMB"),
        *each("unstable_gas", True, "yes", "y", "x", "ja", "kyllä", "TRUE", 1.0),
        *each("unstable_gas", False, "no", "nein", "ei"),
        *each("declared_category", "II", "Cat. II", "2", 2.0, "2.0", "ii", "Kategorie 2", "Ⅱ"),
        *each("declared_category", "SEP", "SEP", "Art. 4.3", "Article 4(3)", "S.E.P.", 4.3),
        *each("group", 1, "1", "Group 1", "I", "Gr. 1"),
        *each("kind", "safety_accessory", "Safety valve", "SAFETY ACCESSORY", "Varoventtiili"),
        *each("exclusion", "other_directive", "f", "(f)", "Art. 1(2)(f)", "machinery"),
        *each(
            "hazard_statements", ("H225", "H319"), "H225, H319", "H225 H319", "h225+H319", "H225-H319", "H 225; H319"
        ),
        *each("width", 2286, "7'6\"", "7' 6”", "7'-6\"", "2,2860 m", "90 in"),
    ],
)
def test_what_a_cell_means(name, text, expected):
    assert cell(name, text) == expected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        *[("dn", text) for text in ["11/2", "4, 3", "3/", "25/50", '7"', 'DN 2"', "04-Mar", "0", "50x25"]],
        *[("ps", text) for text in ["1.500", "1,500", "10/", "10-", "<0.5", "PN16", "16 L", "1/2/3", "#DIV/0!", "-5"]],
        *[("ps", text) for text in ["10 bar-", "1e999", "10 (1)", "16 bar @ 200 C", float("inf")]],
        *[("volume", text) for text in ["50 gal", "10-20", "-1", "0", "5 m3/h"]],
        *[("declared_category", text) for text in ["I/II", "I-II", "I, I", "5", "II?"]],
        *[("group", text) for text in ["1/2", "3", "1.2"]],
        *[("hazard_statements", text) for text in ["flammable", "H22", "H999", ";"]],
        *[("ps", text) for text in ["non-code", "6 Bar kg/cm2", "47.9 (47 Bar) kg/cm2", "10\n(note 3)"]],
        *[("dn", text) for text in ["2A3", "60.3x3.6", "6/8"]],
        ("ts_max", "Metallic-82 / PE-70"),
        ("volume", "10\n20"),
        ("exclusion", "N"),
        ("dn", datetime.date(2026, 3, 4)),
        ("kind", "pump"),
    ],
)
def test_what_is_ambiguous_or_nonsense_is_refused(name, text):
    with pytest.raises(BadValueError):
        cell(name, text)


def test_the_surroundings_decide_unit_and_decimal_mark():
    assert [cell("ps", text, "kPa") for text in ("1600", "16 bar", "FV/1600", "ATM")] == [16, 16, 16, 0]
    assert [cell("volume", "1.500", mark=mark) for mark in ".,"] == [1.5, 1500]
    assert [cell("volume", "1,500", mark=mark) for mark in ".,"] == [1500, 1.5]
    assert [cell("dn", size, "inch") for size in ("4", 0.75, "DN 4")] == [100, 20, 4]


def test_inch_sizes_on_several_lines_or_with_a_comma():
    assert [cell("dn", size, "inch") for size in ("2\n1/2", "1/2\n3/4\n2", "1,5", "3x4")] == [50, 50, 40, 100]
    for text, unit in (("4,6", "inch"), ("4, 6", "inch"), ("4,6", None)):
        with pytest.raises(BadValueError):
            cell("dn", text, unit)


@given(st.sampled_from(sorted(FACTS)), st.text(alphabet="0123456789 ./,-+~\"'½()eFVDNbartoHI", max_size=10) | st.text())
def test_any_cell_gives_a_value_or_a_clear_error(name, text):
    try:
        value = cell(name, text)
    except BadValueError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert not isinstance(value, float) or abs(value) < float("inf")
