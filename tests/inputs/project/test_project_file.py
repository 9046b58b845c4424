import re

import pytest

from techfile import TechfileError, assess
from techfile.inputs.project.document_section import says_it_exists


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("ts_max:", "tsmax:", "'tsmax' is not a known key here. Did you mean 'ts_max'"),
        ("pressure_equipment:", "pressure_equipmnt:", "Did you mean 'pressure_equipment'"),
        ("40 bar", "40 L", "ps: 'L' is not a unit of this quantity"),
        ("1.58 L", "-1 L", "V must be above 0 L"),
        ("kind: vessel", "kind: vesel", "Did you mean 'vessel'"),
        ("rotating_tool", "rotating_tol", "Did you mean 'rotating_tool'"),
        ("id: DN125", "id: DN100 ", "'DN100' is already in use"),
        ("part: body", "part: bodi", "Did you mean 'body'"),
        ("drawings: yes", "drawing: yes", "Did you mean 'drawings'"),
        ("format: 1", "format: 2", "upgrade techfile"),
        ("fluid: water", "kind: piping", "'kind' is already set"),
        ("ps: 40 bar", "ps: [40, 50]", "One value is expected"),
    ],
)
def test_a_mistake_gets_its_line_and_remedy(drill, old, new, message):
    path = drill((old, new))
    line = next(n for n, text in enumerate(path.read_text().splitlines(), 1) if new in text)
    with pytest.raises(TechfileError, match=rf"drill\.yaml, line {line}: .*{re.escape(message)}"):
        assess(path)


def test_all_mistakes_are_reported_at_once(drill):
    with pytest.raises(TechfileError) as error:
        assess(drill(("40 bar", "forty"), ("200 C", "hot")))
    assert len(str(error.value).splitlines()) == 2


@pytest.mark.parametrize(
    "content", [b"", b"- a", b"\x00\x01", b"name: \xe4", b"a: [1", b"format: 1\nname: x", b"a: &a [*a]"]
)
def test_what_is_no_project_is_refused(tmp_path, content):
    (tmp_path / "p.yaml").write_bytes(content)
    with pytest.raises(TechfileError, match=r"p\.yaml, line \d+: "):
        assess(tmp_path / "p.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(drill, encoding):
    path = drill(("200 C", "200 °C"))
    path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert assess(path).items[0].facts["ped.category"] == "I"


def test_a_no_in_any_language_or_a_placeholder_is_no_document(drill):
    path = drill(("drawings: yes", "drawings: nein"), ("risk-analysis: yes", "risk-analysis: '?'"))
    found = {document.id: document.status for document in assess(path).documents}
    assert found["drawings"] == found["risk-analysis"] == "missing"
    assert not any(map(says_it_exists, ["Ei", "fehlt", "puuttuu", "N/A", "Not yet", "TBD", "-"]))
    assert all(map(says_it_exists, ["yes", "ja", "No. 7", "RA-7"]))


def test_a_document_can_be_named_absent_or_given_a_reference(drill):
    path = drill(("drawings: yes", "drawings: no"), ("risk-analysis: yes", "risk-analysis: RA-7 rev. B"))
    found = {document.id: (document.status, document.reference) for document in assess(path).documents}
    assert found["drawings"] == ("missing", "")
    assert found["risk-analysis"] == ("present", "RA-7 rev. B")
