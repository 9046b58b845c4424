"""The routes that change the record of decisions, and what the page is given of it."""

import openpyxl
import pytest

import techfile
from techfile.pipeline.decisions.store import read_record

BURST = "tank/burst"


def record_of(skid):
    return read_record(skid.path / "skid.decisions.yaml").record


def row_of(skid, name=BURST):
    return skid.state(view="risks", about=["row", name])["view"]["row"]


def decide(skid, section, key, typing="", **fields):
    return skid.change("decide", section=section, keys=[key], fields=fields, typing=typing)


def test_a_run_of_typing_is_one_step_to_undo_and_leaves_no_half_words_behind(skid):
    before = skid.text
    decide(skid, "rows", BURST, owner="Workshop")
    for text in ("P", "Pur", "Purchasing"):
        decide(skid, "rows", BURST, typing="one run", owner=text)
    assert len(record_of(skid).replaced("rows", BURST, "owner")) == 1
    assert skid.change("undo").json()["decided"]["rows"] == {BURST: {"owner": "Workshop"}}
    skid.change("undo")
    assert (skid.text, (skid.path / "skid.decisions.yaml").exists()) == (before, False)


@pytest.mark.parametrize(
    ("route", "body", "said"),
    [
        ("judge", {"rows": [BURST], "status": "implemented", "by": " "}, "named person"),
        ("judge", {"rows": [BURST], "status": "dismissed", "by": "Lead"}, "only with a reason"),
        ("judge", {"rows": [BURST, "tank/none"], "status": "accepted", "by": "Lead"}, "not known here"),
        ("decide", {"section": "rows", "keys": [BURST], "fields": {"initial.matrix.severity": "x"}}, "not a value"),
        ("decide", {"section": "rows", "keys": [BURST], "fields": {"comment": "x" * 40_000}}, "32,000"),
        ("decide", {"section": "replaced", "keys": [BURST]}, "section"),
        ("remove-row", {"name": BURST}, "Dismiss it"),
        ("add-column", {"name": " "}, "needs a heading"),
        ("remove-column", {"name": "status"}, "not known here"),
        ("resolve", {"name": "gone", "take_other": True}, "settled already"),
    ],
)
def test_a_decision_that_cannot_stand_is_refused_whole(skid, route, body, said):
    before = skid.text
    reply = skid.change(route, **body)
    assert (reply.status_code, said in reply.text) == (422, True), reply.text
    assert (skid.text, [path.name for path in skid.path.iterdir()]) == (before, ["skid.yaml"])


def test_an_acceptance_needs_the_token_and_the_design_that_was_on_the_screen(skid):
    body = {"rows": [BURST], "status": "implemented", "by": "Lead", "version": skid.state()["version"]}
    address = "/api/workspace/judge?project=skid.yaml"
    assert skid.client.post(address, json=body, headers={"authorization": "Bearer other"}).status_code == 401
    skid.file.write_text(skid.text.replace("11 bar", "40 bar"), "utf-8")
    assert skid.post("judge", body).status_code == 409
    assert row_of(skid)["state"] == "proposal"


def test_an_own_row_and_column_that_are_removed_do_not_come_back_from_the_workbook(skid):
    skid.change("add-column", name="Cost")
    skid.change("add-row", cells={"situation": "A hose whips.", "own:Cost:0": "12"})
    decide(skid, "rows", BURST, **{"own:Cost:0": "40"})
    skid.post("workbook")
    assert row_of(skid, "own-1")["cells"]["own:Cost:0"] == "12"
    skid.change("remove-row", name="own-1")
    skid.change("remove-column", name="own:Cost:0")
    again = skid.restarted()
    again.post("workbook")
    sheet = openpyxl.load_workbook(skid.path / "out/skid.xlsx")["Risk register"]
    assert not {"Cost", "A hose whips."} & {value for row in sheet.values for value in row}
    assert (row_of(again, "own-1"), again.state()["decided"].get("rows", {})) == (None, {})


def test_unconfirmed_rows_are_counted_apart_and_an_answer_moves_them(skid):
    def counts():
        view = skid.state(view="risks")["view"]
        return [sum(count for count, *_ in view[name]) for name in ("confirmed", "unconfirmed")]

    skid.edit(("description", "It has a hydraulic cylinder."))
    rows, before = techfile.assess(skid.file).risks, counts()
    assert before == [sum(not row.unconfirmed for row in rows), sum(row.unconfirmed for row in rows)]
    asked = skid.state(view="risks", about="questions")["view"]["questions"]
    key = next(question["key"] for question in asked if question["key"].endswith("/hydraulic"))
    decide(skid, "answers", key, answer="yes")
    assert counts()[0] > before[0]
    decide(skid, "answers", key, answer=None)
    assert counts() == before


def test_a_signature_that_an_edit_overtakes_is_named_and_its_point_leads_to_it(skid):
    skid.change("decide", section="sign_off", keys=["checked"], fields={"by": "Lead"}, confirm=True)
    state = skid.edit(("pressure_equipment/items/0/ps", "12 bar"))
    assert "To be looked at again: Checked by Lead." in [effect["text"] for effect in state["effects"]]
    assert (state["points"][-1]["step"], state["points"][-1]["path"]) == ("sign-off", ["sign_off", "checked"])
    again = skid.change("decide", section="sign_off", keys=["checked"], fields={"by": "Lead"}, confirm=True).json()
    assert "sign_off" not in [point["kind"] for point in again["points"]]


def test_a_requirement_names_what_to_look_at_and_waits_for_its_rows(skid):
    def strength():
        entries = skid.state(view="requirements")["view"]["entries"]
        return next(entry for entry in entries if BURST in [row[0] for row in entry["rows"]])

    decide(skid, "requirements", strength()["key"], status="met", evidence="D-104", by="Lead")
    assert (strength()["state"], strength()["waits"]) == ("open", True)
    skid.change("judge", rows=[row[0] for row in strength()["rows"]], status="implemented", by="Lead")
    assert (strength()["state"], strength()["standing"][0]) == ("closed", "met")


def test_a_project_that_starts_from_a_subject_has_one_item_and_is_not_called_machinery(skid):
    made = skid.post("projects", {"name": "Hoist", "subject": "lift"}).json()["file"]
    data = skid.state(project=made)["data"]
    assert (data["lifts"], "machinery" in data["product"]) == ({"items": [{"id": "L-1"}]}, False)
    assert "not a subject" in skid.post("projects", {"name": "Hoist", "subject": "boat"}).text


def test_an_import_is_mapped_compared_and_undone(skid):
    def view():
        return skid.state(view="risks", about="import")["view"]

    old = b"No,Hazard,S,P,Measures\n1,The pressure vessel bursts,3,2,Design to the code\n"
    assert skid.post("uploads/assessment", content=old, name="old.csv", version="stale").status_code == 409
    asked = {"name": "old.csv", "version": skid.state()["version"]}
    assert skid.post("uploads/assessment", content=b"a,b\n1,2\n", **asked).status_code == 422
    assert "Imported 1 row from old.csv." in skid.post("uploads/assessment", content=old, **asked).json()["messages"]
    assert row_of(skid, "imported-1")["state"] == "rate"
    for value, word in zip(view()["values"], ("serious", "likely"), strict=True):
        assert decide(skid, "scale_mapping", value["key"], **{value["usual"][0]: "huge"}).status_code == 422
        decide(skid, "scale_mapping", value["key"], **{value["usual"][0]: word})
    # ISO/TR 14121-2, Table 1: serious and likely.
    assert row_of(skid, "imported-1")["ratings"]["initial"]["level"][0] == "high"
    assert skid.change("dismiss-covered", rows=["imported-1"], by="Lead").status_code == 422
    skid.change("dismiss-covered", rows=[BURST], by="Lead")
    assert (row_of(skid)["state"], row_of(skid)["cells"]["reason"]) == ("closed", "Covered by imported-1.")
    (column,) = skid.state(view="risks", about="settings")["view"]["columns"]
    assert "imported file" in skid.change("remove-column", name=column[0]).text
    skid.change("forget-import", name="old.csv")
    assert view()["files"] == []
    skid.change("undo")
    assert view()["files"] == [["old.csv", 1]]


def test_a_row_whose_calculation_gives_no_pl_leads_to_that_cell(skid):
    factors = {each["key"]: each["choices"][0]["value"] for each in _plr_factors(skid)}
    state = decide(skid, "rows", BURST, safety_function="The supply shuts.", calculation="lid", **factors).json()
    point = next(point for point in state["points"] if point["heading"].startswith(BURST))
    assert (point["step"], point["path"]) == ("risks", ["rows", BURST, "calculation"])
    assert row_of(skid)["proof"]["place"]["path"] == ["calcs", 0]


def _plr_factors(skid):
    return skid.state(view="risks", about=["row", BURST])["view"]["scales"]["plr"]["factors"]
