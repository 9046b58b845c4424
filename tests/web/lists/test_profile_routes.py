"""The list's routes with a plant's profile."""

import io
import json

import openpyxl

LIST = b"Tag,Fluid,DN,Design Pressure,ts_max\nA,NG,100,1600,50\nB,NG,100,low,50\n"


def post(client, ending="", profile=b"", answers=b""):
    query = {"fill": "kind=piping", "profile": "plant.xlsx", "profile_size": len(profile), "answers_size": len(answers)}
    return client.post(
        f"/api/lists/ped{ending}", params=query | {"name": "lines.csv"}, content=LIST + profile + answers
    )


def cells(content):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))}


def test_the_page_gives_the_same_file_as_the_command(client, run, tmp_path):
    (tmp_path / "lines.csv").write_bytes(LIST)
    run("ped", tmp_path / "lines.csv", "--kind", "piping", "--profile", tmp_path / "plant.xlsx")
    written = (tmp_path / "plant.xlsx").read_bytes()
    assert cells(post(client, "/profile").content) == cells(written)
    assert post(client, "/profile", written).content == written


def test_answers_go_into_a_profile_that_was_sent(client):
    profile = post(client, "/profile").content
    questions = post(client, profile=profile).json()["questions"]
    assert [question["sheet"] for question in questions] == ["Columns", "Fluids", "Cells"]
    for question, answer in zip(questions, [{"unit": "kPa"}, {"same_as": "nitrogen"}, {"means": "900"}], strict=True):
        question["cells"] |= answer
    answered = post(client, "/profile", profile, json.dumps(questions).encode()).content
    assert len(cells(answered)["Fluids"]) == len(cells(profile)["Fluids"])
    assert post(client, profile=answered).json()["progress"] == "2 of 2 rows are settled (100 %)."


def test_what_is_no_profile_or_no_answers_is_refused(client, errors):
    assert "not a profile" in errors(post(client, profile=b"text"))[""]
    assert "answers cannot be read" in errors(post(client, answers=b"{"))[""]
    assert "names no sheet" in errors(post(client, answers=b'[{"sheet": "x", "cells": {}}]'))[""]
    odd = b'[{"sheet": "Fluids", "cells": {"code": "NG", "highest": "hot"}}]'
    assert post(client, answers=odd).json()["questions"]
    assert "shorter" in errors(client.post("/api/lists/ped?profile_size=999", content=LIST))[""]
