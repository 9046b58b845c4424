"""The particulars are from PED Annex IV, Annex V of 2023/1230, Annex II of 2006/42/EC and Annex II B of 2014/33/EU."""

import re

import pytest

AIR = "{kind: vessel, fluid: air, ps: 10 bar, ts_max: 50 C}"
# Annex II, Table 2 at 10 bar: the categories end at 50, 200, 1000 and 3000 bar·L.
SIZES = {"tiny": 5, "small": 20, "mid": 100, "big": 300}
SEP, ONE, TWO, THREE = (f"{{id: {n}, volume: {v} L}}" for n, v in SIZES.items())
LIFT = "lifts:\n  items:\n    - {id: L-1, type: passenger, drive: traction, rated_load: 630, car_area: 1.5, %s}\n"
PARTICULARS = (
    "address: 1 Mill Lane, model: M-7, serial_number: '0042', year: 2026, standards: EN 13445, place: Oulu, "
    "signatory: the director, other_legislation: none, notified_body: Body 9999, certificate: C-1"
)


@pytest.fixture
def project(write):
    def call(*items, product="", more=""):
        equipment = f"pressure_equipment:\n  common: {AIR}\n  items: [{', '.join(items)}]\n" if items else ""
        head = "format: 1\nname: Skid\ndescription: It stores air.\nmanufacturer: The works\n"
        return write("skid.yaml", f"{head}product: {{{product}}}\n{equipment}{more}")

    return call


@pytest.fixture
def drafts(run, project):
    def call(*items, date="2026-06-01", **keys):
        result = run("assess", project(*items, **keys), "--format", "json", "--date", date)
        assert result.status in (0, 1), result.err
        return result, {each["id"].removeprefix("declarations."): each for each in result.json["declarations"]}

    return call


def lines(declaration):
    return {line["label"]: line["text"] for line in declaration["lines"]}


def text(declaration):
    return "\n".join(lines(declaration).values())


def kinds(declaration):
    return {each["kind"] for each in declaration["reservations"]}


def test_each_marked_item_is_named_with_its_category_and_modules_and_no_other_is(drafts):
    result, found = drafts(
        TWO, SEP, ONE, "{id: open, volume: 900, ps: 0.5}", "{id: van, volume: 90, exclusion: vehicle}"
    )
    assert lines(found["ped"])["4. Equipment"].splitlines() == [
        "small: vessel, category I.",
        "mid: vessel, category II.",
    ]
    assert lines(found["ped"])["4. Procedure to be stated"].splitlines() == [
        "small: [module followed], one of A",
        "mid: [module followed], one of A2, D1, E1",
    ]
    assert not re.search(r"tiny|van\b|open[,:]|SEP", str(found["ped"]["lines"]))
    assert result.json["not_declared"] == []


def test_none_is_drafted_without_the_marking_and_the_report_says_why(drafts, run, project, tmp_path):
    result, found = drafts(SEP, "{id: open, volume: 900, ps: 0.5}", product="ped_module: A")
    assert found == {}
    assert "sound engineering practice" in result.json["not_declared"][0]
    run("assess", project(SEP), "-o", tmp_path)
    page = (tmp_path / "skid.html").read_text(encoding="utf-8")
    assert "No declaration is drafted under Directive 2014/68/EU" in page
    assert "sole responsibility" not in page


def test_with_every_particular_only_the_date_and_the_signature_are_blank(drafts):
    _, found = drafts(
        TWO,
        product=f"{PARTICULARS}, ped_module: D1, machinery: machinery, listed_category: not_listed, "
        "file_compiler: the drawing office",
    )
    assert found.keys() == {"ped", "machinery-directive"}
    for declaration in found.values():
        assert re.findall(r"\[(.*?)\]", text(declaration)) == ["date", "signature"]
        assert "Skid, type M-7, batch or serial number 0042, year 2026" in text(declaration)
    assert "Body 9999" in text(found["ped"])
    assert "Body 9999" not in text(found["machinery-directive"])


def test_blanks_are_marked_in_the_page_and_users_text_stays_text(run, project, tmp_path):
    run("assess", project(ONE, product="model: '<b>{ps}</b>', place: ''"), "-o", tmp_path)
    page = (tmp_path / "skid.html").read_text(encoding="utf-8")
    assert "type &lt;b&gt;{ps}&lt;/b&gt;" in page
    assert "<mark>[place]</mark>, <mark>[date]</mark>" in page


def test_a_module_of_a_higher_category_is_declared_with_its_notified_body(drafts):
    assert "7. Notified body" not in lines(drafts(ONE, product="ped_module: A")[1]["ped"])
    result, found = drafts(ONE, product="ped_module: H, notified_body: One, certificate: C-1, ped_notified_body: Other")
    assert result.status == 0
    assert lines(found["ped"])["4. Procedure followed"] == "small: module H"
    assert lines(found["ped"])["7. Notified body"] == "Other\nCertificate: [kind and number of the certificate]"


def test_a_module_that_is_not_allowed_is_a_failure_and_is_not_declared(drafts, run, project, tmp_path):
    result, found = drafts(ONE, THREE, product="ped_module: A2, machinery: partly_completed")
    assert result.status == 1
    assert "big: ped_module A2 is not allowed" in result.err
    assert lines(found["ped"])["4. Procedure followed"] == "small: module A2"
    assert lines(found["ped"])["4. Procedure to be stated"].startswith("big: [module followed], one of B(design)+D")
    assert "objection" in kinds(found["ped"])
    assert "failures" in kinds(found["incorporation-directive"])
    run("assess", project(THREE, product="ped_module: A2"), "-o", tmp_path)
    page = (tmp_path / "skid.html").read_text(encoding="utf-8")
    assert "Do not sign. big: ped_module A2 is not allowed" in page
    assert "Nothing that was checked fails" not in page


def test_failures_and_incomplete_results_are_stated(drafts):
    assert not kinds(drafts(ONE)[1]["ped"]) & {"failures", "incomplete"}
    _, found = drafts("{id: wrong, volume: 100, declared_category: I}", "{id: vague}")
    told = {each["kind"]: each["text"] for each in found["ped"]["reservations"]}
    assert "(wrong)" in told["failures"]
    assert "(vague)" in told["incomplete"]


def test_an_item_that_may_be_sep_is_never_declared_as_if_it_were_not(drafts):
    result, found = drafts("{id: vague}", SEP, product="ped_module: A")
    assert found["ped"]["missing"] == ["volume"]
    assert lines(found["ped"])["4. Equipment"].startswith("[only if it applies, which depends on 'volume'] vague: ")
    assert all(line.startswith("[only if") for line in text(found["ped"]).splitlines() if "vague" in line)
    assert (result.status, result.json["not_declared"]) == (0, [])


def test_chambers_are_one_item_and_an_assembly_has_its_line(drafts):
    _, found = drafts("{id: X, chamber: a, volume: 2, assembly: S}", "{id: X, chamber: b, volume: 100, assembly: S}")
    assert lines(found["ped"])["4. Equipment"].startswith("X: vessel, category II.")
    assert lines(found["ped"])["4. Assemblies"].startswith("S: integration in category II.")


@pytest.mark.parametrize(
    ("kind", "date", "expected", "words"),
    [
        (
            "machinery",
            "2027-01-19",
            "machinery-directive",
            "fulfils all the relevant provisions of Directive 2006/42/EC",
        ),
        ("machinery", "2027-01-20", "machinery-regulation", "internal production control (module A)"),
        ("partly_completed", "2027-01-19", "incorporation-directive", "Annex VII, part B"),
        ("partly_completed", "2027-01-20", "incorporation-regulation", "shall not be put into service"),
    ],
)
def test_machinery_goes_by_its_kind_and_the_date(drafts, kind, date, expected, words):
    _, found = drafts(product=f"machinery: {kind}, listed_category: not_listed", date=date)
    assert list(found) == [expected]
    assert words in text(found[expected])


def test_a_procedure_that_is_not_allowed_is_not_declared(drafts):
    product = "machinery: machinery, listed_category: vehicle_lift, procedure: "
    declaration = drafts(product=product + "internal_control", date="2027-06-01")[1]["machinery-regulation"]
    assert "failures" in kinds(declaration)
    assert "module A" not in text(declaration)
    assert "module G" in text(
        drafts(product=product + "unit_verification", date="2027-06-01")[1]["machinery-regulation"]
    )


def test_a_product_of_unstated_kind_gets_a_question_and_no_draft(drafts):
    result, found = drafts(product="features: [fan]")
    assert found == {}
    assert "give machinery" in result.json["not_declared"][0]


def test_a_lift_has_the_lines_of_its_route_and_a_slow_one_has_none(drafts):
    _, found = drafts(more=LIFT % "speed: 1, route: unit_verification", product="notified_body: Body 9999, year: 2026")
    assert list(found) == ["lift"]
    assert lines(found["lift"])["(i) Unit verification"] == "L-1: carried out under Annex VIII by Body 9999"
    assert lines(found["lift"])["(d) Year of installation"] == "2026"
    assert "Annex IV" not in text(found["lift"])
    result, found = drafts(more=LIFT % "speed: 0.15")
    assert "lift" not in found
    assert any("2014/33/EU" in note for note in result.json["not_declared"])
