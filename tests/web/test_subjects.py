"""The routes for any subject, a user's own too."""

from pathlib import Path

import pytest

from techfile.web.packs import Packs

ATEX = Path(__file__).parents[2] / "examples/rules/atex"


@pytest.fixture(scope="module")
def own(client_of):
    return client_of(Packs("2026-12-21", [ATEX]))


def test_the_subjects_are_listed_with_their_commands(own):
    commands = {subject["id"]: subject["command"] for subject in own.get("/api/subjects").json()}
    assert commands == {"ped": "techfile ped", "lift": "techfile lift", "atex": "techfile check atex"}


def test_one_item_is_checked_as_on_the_command_line(own, run):
    assert own.get("/api/inputs/atex").json()[0]["name"] == "zone"
    result = run("check", "atex", "--zone=1", "--rules", ATEX, "--date=2026-12-21", "--format=json")
    assert own.post("/api/check/atex", json={"inputs": {"zone": 1}}).json()["result"] == result.items[0]


@pytest.mark.parametrize(("topic", "inputs"), [("ped", {"kind": "vessel", "ps": 11}), ("lift", {"rated_load": 630})])
def test_the_short_routes_give_the_same(client, topic, inputs):
    general = client.post(f"/api/check/{topic}", json={"inputs": inputs})
    assert general.status_code == 200
    assert client.post(f"/api/{topic}", json={"inputs": inputs}).json() == general.json()


def test_a_list_of_an_own_subject(own):
    table = own.post("/api/lists/atex", content="id,zone\nF-1,1\nF-2,9\n").json()["table"]
    assert [row[0] for row in table["rows"]] == ["F-1", "F-2"]
    assert table["rows"][1][1] == "invalid"
    assert table["tones"][1][table["verdicts"][1]] == "bad"
    assert own.post("/api/lists/atex/workbook", content="id,zone\nF-1,1\n").status_code == 200


def test_an_unknown_subject_is_refused(client, errors):
    assert "Did you mean 'lift'?" in errors(client.post("/api/check/lifts", json={"inputs": {}}))["topic"]
    assert errors(client.get("/api/inputs/atex")).keys() == {"topic"}
    assert errors(client.post("/api/lists/machinery", content="id\n1\n")).keys() == {"topic"}
