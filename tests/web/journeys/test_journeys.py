"""Three whole projects in Chromium. Nobody types or reads YAML, and the command line must agree with the page."""

import json
import re

import openpyxl
from playwright.sync_api import expect

import techfile

DATE = "2026-12-21"
LIMITS = (
    "Storing compressed air at up to 10 bar.",
    "Filling it with oxygen.",
    "Workshop staff.",
    "Bolted to the floor, indoors.",
    "20 years, with an inspection every five.",
    "From 5 to 40 C.",
)


def row_of(assessment, name):
    return next(risk for risk in assessment.risks if risk.id == name)


def test_an_air_receiver_skid_from_nothing_to_no_open_point(user, page, served_folder):
    description = "A vertical air receiver with a safety valve, on a steel skid in a workshop."
    user.starts("Air receiver skid", description, "Pressure equipment")
    user.gives({"Kind": "vessel", "Fluid": "air", "Maximum allowable pressure PS (bar)": "11"})
    user.gives({"Maximum allowable temperature TS (°C)": "60"})
    user.follows("P-1: incomplete")
    user.types("250 L")
    # Annex II, Table 2: 2,750 bar·L is between 1,000 and 3,000.
    expect(page.locator(".headline dd").first).to_have_text("III")

    ask = page.locator(".ask")
    ask.get_by_label("Module followed").select_option("H")
    user.presses("Answer", ask)

    user.opens("Calculations")
    user.presses("Add a calculation")
    page.get_by_role("combobox", name="Search").press_sequentially("force pressure\n")
    user.main.locator('[name="diameter"]').fill("100 mm")
    user.main.locator('[name="pressure"]').fill("=[P-1].ps")
    # 1.1 N/mm² on a circle of 100 mm.
    expect(page.locator(".headline")).to_contain_text("8639")

    user.follows("Limits not stated")
    for text in LIMITS:
        user.keys.insert_text(text)
        user.keys.press("Tab")

    user.follows("questions to answer")
    user.hits("Enter")
    lifted = user.lines.filter(has_text="lifted or moved")
    user.presses("Don't know", lifted)
    expect(lifted.get_by_role("button", name="Don't know")).to_have_attribute("aria-pressed", "true")
    user.presses("Yes", lifted)
    user.follows("questions to answer")
    user.field("Select all that are shown").press("Space")
    user.presses("No to these")
    user.follows("to confirm")
    user.types("180 kg")

    user.follows("Origins not yet considered")
    user.field("Search").fill("slippery")
    user.presses("slippery")
    user.presses("Add a row for it")
    user.keys.insert_text("Condensate from the drain wets the floor.")
    user.hits("Enter")
    expect(page.locator("h1")).to_have_text("Condensate from the drain wets the floor.")
    user.gives({"Measure 1: safe design": "Pipe the drain to a gully.", "Your name": "Design lead"})
    user.hits("Control+Shift+Enter")
    expect(user.main).to_contain_text("Rate it before and after the measures.")
    initial, residual = (user.main.get_by_role("group", name=name) for name in ("Initial risk", "Residual risk"))
    initial.get_by_label("minor, likely").press("Space")
    user.hits("ArrowUp")
    # ISO/TR 14121-2, Table 1: moderate and likely.
    expect(initial.locator("legend")).to_contain_text("medium")
    residual.get_by_label("moderate, remote").press("Space")
    expect(page.locator(".row-state")).to_contain_text("closed")

    user.follows("Open rows")
    user.hits("Enter", "Control+Shift+Enter")
    expect(page.locator(".row-head")).to_contain_text("Row 2 of")
    user.hits("Alt+p")
    expect(page.locator(".row-state")).to_contain_text("implemented, by Design lead")
    user.hits("Escape")
    user.decides_all("Implemented")
    user.follows("Origins not yet considered")
    user.decides_all("Rule out", {"Reason": "A static vessel with no drive."})

    user.follows("requirements not answered")
    user.gives({"Status": "not applicable", "Reason": "It is not fired."})
    expect(user.lines.first).to_contain_text("by Design lead")
    user.follows("requirements not answered")
    user.decides_all("Met", {"Evidence": "Design report D-104"})

    user.opens("Standards and acts")
    user.presses(re.compile("Apply EN 13445-3"))
    user.follows("documents to provide")
    user.types("D-100")
    with page.expect_file_chooser() as chooser:
        user.presses("Attach a file to Design calculations")
    chooser.value.set_files({"name": "wall.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.4"})
    expect(user.main).to_contain_text("documents/wall.pdf")
    user.follows("documents to provide")
    user.decides_all("Present", {"Reference": "Binder 7"})
    expect(user.points).to_contain_text("No open point")

    user.opens("Sign-off")
    user.field("Approved by").fill("Technical manager")
    user.hits("Enter")
    result = json.loads(user.downloads("Results as JSON").read_text("utf-8"))
    assessment = techfile.assess(served_folder / "air-receiver-skid.yaml", date=DATE)
    assert (result["open_points"], assessment.open_points) == ([], [])
    assert [(each.by, each.review) for each in assessment.decisions.sign_offs] == [("Technical manager", "")]
    own = row_of(assessment, "own-1")
    assert (own.initial.level, own.level, own.design) == ("medium", "negligible", "Pipe the drain to a gully.")
    assert tuple(assessment.register.limits.values()) == LIMITS
    assert [d.decision.status for d in assessment.register.duties].count("not_applicable") == 1
    assert {"D-100", "documents/wall.pdf", "Binder 7"} == {d.reference for d in assessment.documents}


def test_a_goods_lift(user, page, served_folder):
    user.starts("Goods lift", "A traction lift between three floors, loaded by hand.", "Lifts")
    car = {"Rated load Q (kg)": "2 t", "Car width (mm)": "1800", "Car depth (mm)": "2700"}
    user.gives({"Type": "goods passenger", "Drive": "traction", "Loading": "manual", **car})
    # EN 81-20: Table 6 allows 4.2 m² for 2000 kg, and the sill takes 0.6 × 9.81 × 2000 N.
    expect(user.points).to_contain_text("4.86 m² is above what 2000 kg allows, which is 4.2 m²")
    expect(page.locator(".headline")).to_contain_text("11772 N")

    # A person may close what was not checked, and never what failed.
    user.follows("Close it on your word")
    user.decides_all("Verified elsewhere", {"Reference": "Supplier's calculation 12", "Your name": "Lift engineer"})
    expect(user.points).not_to_contain_text("not assessed")
    user.follows("L-1: fail")
    user.gives({"Car width (mm)": "1500"})
    expect(user.points).not_to_contain_text("L-1: fail")
    expect(user.effects).to_contain_text("To be looked at again")

    user.follows("Close it on your word")
    expect(user.main).to_contain_text("The inputs of L-1 have changed since this was closed.")
    user.hits("Enter")
    expect(user.lines.first).to_contain_text("verified elsewhere")
    user.hits("Control+z")
    expect(user.lines.first).to_contain_text("open: to review")
    user.decides_all("Verified elsewhere", {"Reference": "Supplier's calculation 12, revision B"})

    user.follows("other Union act")
    user.gives({"Status": "verified elsewhere", "Reference or reason": "EMC report 3"})
    user.opens("Declaration")
    expect(user.main).to_contain_text("2014/30/EU")

    user.opens("Risks")
    user.opens_tab("Method and columns")
    user.main.get_by_role("combobox").first.select_option("hrn")
    user.opens_tab("Register")
    user.presses("lifts/lift-point-load")
    factors = user.main.get_by_role("group", name="Initial risk").get_by_role("combobox")
    for factor in factors.all():
        factor.select_option(index=1)
    user.presses("Dismiss")
    user.hits("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("only with a reason")
    user.keys.insert_text("Only parcels are carried.")
    user.hits("Enter")

    assert "Lift engineer" in user.downloads(re.compile(r"^Report goods")).read_text("utf-8")
    assessment = techfile.assess(served_folder / "goods-lift.yaml", date=DATE)
    row, scale = row_of(assessment, "lifts/lift-point-load"), assessment.register.scale
    assert (row.standing, row.status, row.accepted_by) == ("closed", "dismissed", "Lift engineer")
    assert list(row.initial.factors.values()) == [scale.words(name)[0] for name in scale.factors]
    assert not {"failure", "not_assessed", "other_acts"} & {point.kind for point in assessment.open_points}
    goes_on_in_german(user, page, served_folder / "goods-lift.yaml")


def goes_on_in_german(user, page, project):
    user.opens("Lifts")
    user.field("Car width (mm), row 1").fill("1.500 m")
    user.waits()
    saved = {path: path.read_bytes() for path in project.parent.glob("goods-lift.*")}
    with page.expect_navigation():
        page.get_by_label("Language", exact=True).select_option(label="Deutsch")
    width = page.locator("[data-path$='/0/car_width'] input")
    expect(width).to_have_value("1,5000 m")
    assert {path: path.read_bytes() for path in saved} == saved
    width.fill("1.450")  # which a German would read as 1450
    expect(width).to_have_attribute("aria-invalid", "true")
    width.fill("1,45 m")
    user.waits()
    assert "1.45 m" in project.read_text("utf-8")

    page.get_by_role("link", name="Übersetzungen").press("Enter")
    user.main.locator(".line:has(b:text-is('Goods lift')) textarea").first.focus()
    user.types("Lastenaufzug")
    assert techfile.assess(project, date=DATE, language="de").about.name == "Lastenaufzug"
    page.goto("/")
    expect(page.locator("h1").first).to_have_text("Projekte")


def cells_of(book, name):
    """One row of the register's sheet, by its headings."""
    headings, *rows = book["Risk register"].iter_rows()
    row = next(row for row in rows if row[0].value == name)
    return {heading.value: cell for heading, cell in zip(headings, row, strict=True)}


def test_the_drill_in_turn_on_the_page_and_in_its_workbook_with_a_restart_between(user, page, server, served_folder):
    def writes_the_workbook():
        user.opens("Outputs")
        user.presses(re.compile("workbook$|workbook up to date"))
        expect(user.main).to_contain_text("Written.")
        return openpyxl.load_workbook(workbook)

    def opens_row(name):
        user.opens("Risks")
        user.field("Search").fill(name)
        user.presses(name)

    workbook, seal, shaft = served_folder / "out/hot-tapping-drill.xlsx", "body/seal-leak", "body/shaft-thrust"
    user.presses(re.compile("^Hot-tapping drill"))
    for point in user.points.locator(".point > button").all():
        user.follows(point)
    user.opens("Risks")
    user.opens_tab("Method and columns")
    user.field("Heading of a new column").fill("Cost")
    user.hits("Enter")
    opens_row(seal)
    user.gives({"Measure 1: safe design": "=Two seals in a row.", "Cost": "120", "Your name": "Design lead"})
    user.hits("Control+Shift+Enter")

    book = writes_the_workbook()
    cells = cells_of(book, seal)
    assert [cells[name].value for name in ("Status", "Accepted by", "Cost")] == ["implemented", "Design lead", 120]
    assert (cells["Measure 1: safe design"].value, cells["Measure 1: safe design"].data_type) == (
        "=Two seals in a row.",
        "s",
    )

    # While the workbook is open in Excel, the page goes on. Its last keys are typed as the server stops.
    opens_row(shaft)
    user.gives({"Owner": "Workshop"})
    assert server.stop()[1] == ""
    user.gives({"Comment": "Typed while it was stopped."})
    expect(page.locator(".saving")).to_have_text("Not saved")
    for heading, value in {"Owner": "Purchasing", "Status": "accepted", "Accepted by": "Safety engineer"}.items():
        cells_of(book, shaft)[heading].value = value
    book.save(workbook)
    address = page.url
    page.goto("about:blank")
    server.start(server.port)
    page.goto(server.printed)
    page.goto(address)
    expect(page.locator(".row-state")).to_contain_text("accepted, by Safety engineer")
    expect(user.field("Comment")).to_have_value("Typed while it was stopped.")

    user.follows("Conflict over Owner")
    expect(page.locator(".sides p")).to_have_text(["Workshop", "Purchasing"])
    user.presses("Take this one")
    expect(user.points).not_to_contain_text("Conflict")

    user.opens("Pressure equipment")
    user.field("Maximum allowable pressure PS (bar), row 1").fill("50 bar")
    expect(user.effects).to_contain_text("2 accepted rows are open again")
    opens_row(seal)
    expect(page.locator(".reopened")).to_contain_text(re.compile(r"Before: .*40.* Now: .*50"))
    user.presses("It still holds")
    expect(page.locator(".row-state")).to_contain_text("closed")

    book = writes_the_workbook()
    cells = cells_of(book, shaft)
    assert (cells["Owner"].value, cells["Comment"].value) == ("Purchasing", "Typed while it was stopped.")
    assert ("The facts changed" in cells["Review"].value, cells_of(book, seal)["Review"].value) == (True, None)
    assessment = techfile.assess(served_folder / "hot-tapping-drill.yaml", date=DATE)
    assert [row_of(assessment, name).standing for name in (seal, shaft)] == ["closed", "review"]
