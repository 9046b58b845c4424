"""What the drafts of a technical file say."""

import hashlib
import re

import docx
import pytest
from lxml import etree
from pypdf import PdfReader

import techfile
from techfile.reports.dossier.drafts import drafts
from techfile.reports.dossier.material import material_of
from tests.conftest import EXAMPLES
from tests.finished_example import PROJECT
from tests.word_files import DAY, PRESS, paragraphs, parts_of, text_of


@pytest.fixture(scope="module")
def drill(tmp_path_factory):
    return techfile.dossier(EXAMPLES / "hot-tapping-drill.yaml", tmp_path_factory.mktemp("drill"), date=DAY)


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    return techfile.dossier(PROJECT, tmp_path_factory.mktemp("finished"), pdf=True, html=True)


def drafted(path, **options):
    """The blocks of each draft, without the cost of Word."""
    return {draft.id: draft.blocks for draft in drafts(material_of(techfile.assess(path, date=DAY, **options)))}


def warnings_of(path, **options):
    return {block["row"]: block for block in drafted(path, **options)["instructions"] if block["kind"] == "warning"}


def test_each_file_is_named_by_its_document_and_indexed_with_its_digest(drill):
    index = text_of(drill.folder / "00-index.docx")
    assert len(drill.files) == 12
    for file in drill.files[1:]:
        assert re.fullmatch(rf"\d\d-{file.document}\.docx", file.path.name)
        assert f"{file.path.name}: {hashlib.sha256(file.path.read_bytes()).hexdigest()}" in index
    assert all(document.title in index for document in drill.assessment.documents)
    assert "joining-approvals\nmissing" in index


def test_a_draft_says_so_and_is_not_counted_as_present(drill):
    assert "draft, not counted as present" in text_of(drill.folder / "00-index.docx")
    assert "does not count as present until a person says so" in text_of(drill.folder / "10-instructions.docx")
    assert "Do not sign yet" in text_of(drill.folder / "11-declaration.docx")
    for file in drill.files:
        assert docx.Document(str(file.path)).sections[0].footer.paragraphs[-1].text.startswith("DRAFT")


def test_each_document_has_real_styles_fields_and_links_that_lead_somewhere(drill):
    for file in drill.files:
        parts = {name: content.decode() for name, content in parts_of(file.path).items() if name.endswith(".xml")}
        body, lines = parts["word/document.xml"], paragraphs(file.path)
        used = set(re.findall(r'<w:(?:p|r|tbl)Style w:val="(.+?)"', body))
        assert used <= set(re.findall(r'w:styleId="(.+?)"', parts["word/styles.xml"]))
        assert set(re.findall(r'w:anchor="(.+?)"', body)) <= set(re.findall(r'w:name="(.+?)"', body))
        headings = [text for style, text in lines if style in ("Heading1", "Heading2")]
        contents = [text.partition("\u2003")[2] for style, text in lines if style in ("TOC1", "TOC2")]
        assert contents == headings
        assert (" TOC " in body) == bool(headings) == (file.document != "declaration")
        assert " NUMPAGES " in parts["word/footer1.xml"]
        assert not re.search("[\ufdd0\ufdd1]", body)


def test_the_calculations_have_equations_and_the_classification_a_chart(drill):
    body = etree.fromstring(parts_of(drill.folder / "04-design-calculations.docx")["word/document.xml"])
    fractions = {tuple("".join(side.itertext()) for side in each) for each in body.iter("{*}f")}
    assert ("π", "4") in fractions
    assert all("".join(root.itertext()) for root in body.iter("{*}rad"))
    assert body.find(".//{*}tblHeader") is not None
    pictures = [data for name, data in parts_of(drill.folder / "02-classification.docx").items() if "media" in name]
    assert [data[:4] for data in pictures] == [b"\x89PNG"]


def test_every_row_with_information_is_a_warning_in_each_of_its_phases(drill):
    under, sections = "", {}
    for style, text in paragraphs(drill.folder / "10-instructions.docx"):
        under = text if style.startswith("Heading") else under
        sections[under] = f"{sections.get(under, '')}\n{text}"
    rows = [risk for risk in drill.assessment.risks if risk.information]
    assert len(rows) > 40
    for risk in rows:
        assert risk.information in sections["Where each row of the risk analysis stands"]
        for phase in risk.phases:
            section = sections[f"Warnings: {phase.capitalize()}"]
            assert all(text in section for text in (risk.id, risk.situation, risk.consequence, risk.warning))
    assert "[where operators stand or sit]" in sections["Workstations"]


def test_the_test_plan_has_the_pressure_that_allows_for_the_hot_strength(drill):
    # 1.25 x 40 bar x 204.17 MPa / 135.33 MPa, which is more than 1.43 x 40 bar
    assert re.search(
        r"body, DN125, [\w, ]+DN400: hydrostatic, at no less than 75\.43\d* bar",
        text_of(drill.folder / "08-test-reports.docx"),
    )


OWN = """\
risk:
  changes:
    ram/sharp-edges: {%s}
  own:
    - {id: pit, group: environment, origin: other, situation: A person falls in., consequence: death,
       severity: catastrophic, probability: likely, information: Prescribe a cover.}
    - {id: hum, group: noise, origin: other, situation: It hums., consequence: annoyance, information: Say so.}
    - {id: drop, group: mechanical, origin: other, situation: It drops., consequence: death,
       severity: catastrophic, probability: likely}
"""


def test_own_dismissed_and_unrated_rows_in_the_instructions(write):
    project = write("p.yaml", PRESS + OWN % "status: dismissed, reason: Deburred., accepted_by: Designer")
    found, all_drafts = warnings_of(project), drafted(project)
    assert "ram/sharp-edges" not in found
    assert "Deburred." in str(all_drafts["risk-analysis"])
    assert found["general/pit"]["avoidance"]["pieces"] == ["Prescribe a cover. ", "reword this for the reader", ""]
    assert found["general/hum"]["word"]["pieces"][1] == "signal word: the row is not rated"
    assert "general/drop" not in found
    assert "['general/drop', 'It drops.'" in str(all_drafts["instructions"])


def test_information_that_a_person_changed_is_not_hidden_behind_the_old_warning(write):
    project = write("p.yaml", PRESS + OWN % "information: Prescribe chain mail., reason: Knives.")
    assert "Prescribe chain mail. " in warnings_of(project)["ram/sharp-edges"]["avoidance"]["pieces"][0]


@pytest.mark.parametrize("rating", ["matrix", "graph", "hybrid", "hrn", "iso-14798"])
def test_the_signal_word_follows_the_rating_by_any_method(write, rating):
    found = warnings_of(write("p.yaml", PRESS + OWN % "severity: minor, reason: Blunt."), rating=rating)
    assert [found[row]["word"]["text"] for row in ("general/pit", "ram/sharp-edges")] == ["DANGER", "CAUTION"]


def test_the_signal_word_follows_a_factor_that_a_person_set(write):
    project = write("p.yaml", PRESS + OWN % "initial: {severity: serious}, reason: Knives.")
    assert warnings_of(project)["ram/sharp-edges"]["word"]["text"] == "WARNING"


def test_a_lift_and_partly_completed_machinery_get_their_own_documents(write):
    lift = drafted(EXAMPLES / "goods-lift.yaml")
    assert {"car-plate", "loading-agreement"} <= lift.keys()
    assert not {"equipment-data", "material-specifications"} & lift.keys()
    assert "with 6250 kg" in str(lift["test-reports"])  # 1.25 x 5000 kg
    assert "2006/42/EC" not in str(lift["test-reports"])
    partly = drafted(write("p.yaml", PRESS.replace("machinery: machinery", "machinery: partly_completed")))
    assert {"assembly-instructions", "incorporation-declaration"} <= partly.keys()
    assert not {"instructions", "declaration"} & partly.keys()


def test_users_text_stays_text(write, tmp_path):
    odd = '<w:p/> & {{title}} {0} { INCLUDETEXT "x" } #read("x") <script>'
    escaped = odd.replace('"', '\\"') + "\\x00\\x0b\\x13\\uffff!"
    project = write("p.yaml", PRESS.replace("name: Press", f'name: "{escaped}"').replace("Ram", f'"{escaped}"'))
    made = techfile.dossier(project, tmp_path / "out", html=True)
    for file in made.files[:-1]:
        assert f"{odd} !" in text_of(file.path)
        codes = re.findall(rb"<w:instrText[^>]*> (\w+)", b"".join(parts_of(file.path).values()))
        assert set(codes) - {b"TOC"} == {b"PAGE", b"NUMPAGES"}
    assert "<script>" not in (made.folder / "technical-file.html").read_text(encoding="utf-8")


def test_the_finished_example_has_no_open_point(finished, run):
    assert finished.assessment.open_points == [], "Run: python -m tests.finished_example"
    assert run("dossier", PROJECT, "-o", finished.folder, "--strict").status == 0
    calculations = text_of(finished.folder / "04-design-calculations.docx")
    assert "DRAFT" not in calculations
    assert "TF-NB12-04\nRevision\nA" in calculations
    assert "Approved by\nManaging director, 2026-11-02" in calculations
    assert "made-up example" in text_of(finished.folder / "01-general-description.docx")
    assert "That one counts, and this draft does not." in text_of(finished.folder / "10-instructions.docx")


def test_the_pdf_has_a_bookmark_for_each_document_and_says_what_it_lacks(finished):
    pdf = PdfReader(finished.folder / "technical-file.pdf")
    bookmarks = [entry.title[:2] for entry in pdf.outline if not isinstance(entry, list)]
    assert bookmarks == [file.path.name[:2] for file in finished.files if file.path.suffix == ".docx"]
    assert "none of the edits that people made" in pdf.pages[0].extract_text()
    html = (finished.folder / "technical-file.html").read_text(encoding="utf-8")
    assert set(re.findall(r'href="#(.+?)"', html)) <= set(re.findall(r' id="(.+?)"', html))
    assert '<img src="data:image/png' in html
