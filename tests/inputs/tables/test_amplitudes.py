"""A column of amplitudes is never taken for ranges."""

import openpyxl
import pytest

import techfile
from techfile.domain.errors import TechfileError

ROWS = "60;500000\n40;1000000\n"
# At FAT 90, ranges of 120 and 80 MPa are both above the knee.
DOUBLED = 5e5 / (2e6 * (90 / 120) ** 3) + 1e6 / (2e6 * (90 / 80) ** 3)
AS_WRITTEN = 5e5 / (2e6 * (90 / 60) ** 3) + 1e6 / (1e7 * (90 * 0.2 ** (1 / 3) / 40) ** 5)
AMPLITUDES = [
    *("Stress amplitude [MPa]", "Amplitude", "Spannungsamplitude", "Spannungsausschlag", "Jännitysamplitudi", "σa"),
    *(
        "S_a (MPa)",
        "Sa",
        "sigma_a",
        "Alternating stress",
        "Half range",
        "Amplitud",
        "Ampiezza",
        "Амплитуда",
        "応力振幅",
    ),
    *("Ampl. MPa", "Stress +/-", "Gauge 2 amplitude", "Constant amplitude"),
]


@pytest.fixture
def spectrum(tmp_path):
    def run(text, name="cycles.csv", **options):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        inputs = {"spectrum": {"file": str(path), **options}, "fat": 90, "required_repeats": 1}
        return techfile.calculate("fatigue-spectrum", inputs)

    return run


@pytest.mark.parametrize("heading", AMPLITUDES)
@pytest.mark.parametrize("columns", [{}, {"stress_range": "A"}, {"stress_amplitude": "A"}])
def test_amplitudes_are_doubled_however_they_are_chosen(spectrum, heading, columns):
    found = spectrum(f"{heading};Cycles\n{ROWS}", columns=columns)
    assert (found.status, found.facts["miner_sum"]) == ("fail", pytest.approx(DOUBLED))
    assert "doubled" in str(found.inputs["spectrum"])


@pytest.mark.parametrize(
    "heading", ["Range", "Δσ", "Double amplitude", "Doppelamplitude", "2σa", "Stress", "Variable amplitude range"]
)
def test_ranges_stay_as_they_are(spectrum, heading):
    found = spectrum(f"{heading};Cycles\n{ROWS}", columns={"stress_range": "A"})
    assert found.facts["miner_sum"] == pytest.approx(AS_WRITTEN)
    assert any("twice the amplitude" in text for text in found.assumptions)


def test_any_column_can_be_named_as_amplitudes(spectrum):
    found = spectrum(ROWS, columns={"stress_amplitude": "A", "count": "B"})
    assert found.facts["miner_sum"] == pytest.approx(DOUBLED)


def test_ranges_are_preferred_to_the_amplitudes_beside_them(spectrum):
    found = spectrum("Amplitude;Range;Cycles\n30;60;500000\n20;40;1000000\n", "amplitudes.csv")
    assert found.facts["miner_sum"] == pytest.approx(AS_WRITTEN)


def test_a_long_file_is_doubled_too(spectrum):
    found = spectrum("Amplitude;Cycles\n" + "60;250\n40;500\n" * 2000)
    assert found.facts["miner_sum"] == pytest.approx(DOUBLED)


@pytest.mark.parametrize(
    ("top", "name"),
    [
        ("Stress;Cycles", "amplitudes.csv"),
        ("Stress amplitudes of the boom\n\nStress;Cycles", "cycles.csv"),
        ("Amplitude range;Cycles", "cycles.csv"),
    ],
)
def test_a_doubt_is_asked_about(spectrum, top, name):
    with pytest.raises(TechfileError, match="stress_amplitude: A"):
        spectrum(f"{top}\n{ROWS}", name, columns={"stress_range": "A"})


def test_a_sheet_of_amplitudes(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Amplitude", "Cycles"], [60, 500000], [40, 1000000]):
        book.active.append(row)
    book.save(path := tmp_path / "cycles.xlsx")
    found = techfile.calculate("fatigue-spectrum", {"spectrum": str(path), "fat": 90, "required_repeats": 1})
    assert found.facts["miner_sum"] == pytest.approx(DOUBLED)


def test_a_constant_amplitude():
    inputs = {"fat": 100, "required_cycles": 1e6}
    assert techfile.calculate("fatigue-life", inputs | {"stress_amplitude": 50}).facts["life_cycles"] == pytest.approx(
        2e6
    )
    found = techfile.calculate("fatigue-life", inputs)
    assert (found.status, list(found.missing)) == ("incomplete", ["stress_range"])


def test_a_typed_amplitude_is_not_sent_on_as_a_range():
    with pytest.raises(TechfileError, match="Double it"):
        techfile.calculate("fatigue-spectrum", {"spectrum": [{"stress_amplitude": 60, "count": 5}], "fat": 90})


def test_the_sizes_of_cycles_are_no_history(tmp_path):
    path = tmp_path / "log.csv"
    path.write_text("Amplitude\n60\n-40\n50\n", encoding="utf-8")
    assert techfile.calculate("fatigue-history", {"history": str(path), "fat": 90}).facts["highest_range"] == 100
    path.write_text("Amplitude\n60\n40\n50\n", encoding="utf-8")
    with pytest.raises(TechfileError, match="sizes of cycles"):
        techfile.calculate("fatigue-history", {"history": str(path), "fat": 90})
