"""One project in two languages at once, and the user's own texts in both."""

import io

import openpyxl
import pytest

import techfile
from tests.web.workspace.conftest import Workspace

NAME = "Skid"


@pytest.fixture
def german(skid):
    """A second tab on the same open project."""
    tab = Workspace(skid.path, skid.packs)
    tab.app._app.state.folder = skid.folder
    tab.client.headers["techfile-language"] = "de"
    return tab


def files_of(tab):
    return {path: path.read_bytes() for path in tab.path.rglob("*") if path.is_file()}


def texts_of(tab, language="de"):
    return {each["title"]: each for each in tab.state(view="translations", about=language)["view"]["entries"]}


def test_a_route_is_english_unless_a_language_is_asked_for(client, errors):
    def label(**headers):
        return next(f["label"] for f in client.get("/api/inputs/ped", headers=headers).json() if f["name"] == "volume")

    assert [label(**{"techfile-language": "de"}), label(**{"accept-language": "de"})] == ["Volumen", "Volume"]
    assert "en, de, fi" in errors(client.get("/api/subjects", headers={"techfile-language": "xx"}))[""]
    for address, tag in [("/?lang=fi", "fi"), ("/workspace?lang=DE", "de"), ("/?lang=xx", "en"), ("/", "en")]:
        assert f'<html lang="{tag}">' in client.get(address).text


def test_each_tab_keeps_its_language_and_sees_the_others_changes(skid, german):
    row = skid.state(view="risks")["view"]["rows"][0]["key"]
    skid.change("judge", rows=[row], status="implemented", by="Design lead")
    skid.edit(("pressure_equipment/items/1/ps", "1,500"))
    skid.post("workbook")
    english, before = skid.state(view="risks"), files_of(skid)
    other = german.state(view="risks")
    assert [(r["key"], r["state"]) for r in other["view"]["rows"]] == [
        (r["key"], r["state"]) for r in english["view"]["rows"]
    ]
    assert ("can mean" in english["drafts"][0]["message"], "kann" in other["drafts"][0]["message"]) == (True, True)
    assert (skid.state(view="risks"), files_of(skid)) == (english, before)

    # Annex II, Table 2: 4,5 bar and 50 L give 225 bar·L, which is above the 200 of category I.
    edited = german.edit(("pressure_equipment/items/1/ps", "4,5 bar"), ("pressure_equipment/items/1/volume", "50 L"))
    assert any("Kategorie" in effect["text"] for effect in edited["effects"])
    assert "V-2: the PED category rose from SEP to II." in [effect["text"] for effect in skid.state()["effects"]]


def test_a_download_has_the_language_that_is_asked_for_it(skid, german):
    skid.edit(("language", "de"))
    assert skid.get("language").json() == {"language": "de"}
    assert '<html lang="en"' in skid.get("outputs/report").text
    assert '<html lang="en"' in german.get("outputs/report", language="en").text
    book = openpyxl.load_workbook(io.BytesIO(skid.get("outputs/register", language="de").content))
    assert "Risikoregister" in book.sheetnames
    assert skid.get("outputs/report", language="xx").status_code == 422


def test_own_texts_are_listed_translated_and_outdated_while_one_works_in_english(skid, german):
    before = files_of(skid)
    texts = texts_of(skid)
    assert ({title: each["state"] for title, each in texts.items()}, files_of(skid)) == (
        {NAME: "open", "Tank": "open"},
        before,
    )
    (message,) = (text for text in german.state()["messages"] if "Übersetzungen" in text)
    assert "Arbeitsmappe" not in message

    skid.change("decide", section="translations", keys=[texts[NAME]["key"]], fields={"de": "Gestell"})
    skid.change("keep-texts", keys=[texts["Tank"]["key"]], language="de")
    assert message not in german.state()["messages"]
    assert not techfile.assess(skid.file, language="de").untranslated
    assert techfile.assess(skid.file, language="de").about.name == "Gestell"
    assert (german.state()["data"]["name"], texts_of(skid, "fi")[NAME]["state"]) == (NAME, "open")

    skid.edit(("name", "Air skid"))
    changed = texts_of(skid)["Air skid"]
    assert (changed["standing"][0], changed["translation"], "'Gestell'" in changed["outdated"]) == (
        "outdated",
        "",
        True,
    )


def test_a_name_in_two_languages_is_listed_by_its_original_and_outlives_being_emptied(skid):
    skid.file.write_text(written := skid.text.replace("name: Skid", "name: {en: Skid, de: Gestell}"), "utf-8")
    assert [each["name"] for each in skid.get("projects").json()["projects"]] == [NAME]
    emptied = {"path": ["name"], "value": None, "otherwise": {"value": NAME}}
    assert skid.change("edits", edits=[emptied]).json()["drafts"]
    assert skid.text == written


def test_a_parts_new_id_keeps_the_translations_of_its_rows(skid):
    change = "risk:\n  changes:\n    tank/burst: {design: {en: Thick wall., de: Dicke Wand.}}\n"
    skid.file.write_text(skid.text + change, "utf-8")
    changes = skid.edit(("parts/0/id", "drum"), whole=True)["data"]["risk"]["changes"]
    assert (list(changes), "de: Dicke Wand." in skid.text) == (["drum/burst"], True)


def test_a_new_project_notes_the_language_that_it_is_written_in(skid, german):
    made = [tab.post("projects", {"name": name}).json()["file"] for tab, name in [(german, "Säge"), (skid, "Saw")]]
    assert ["language: de" in (skid.path / file).read_text("utf-8") for file in made] == [True, False]


def test_equipment_that_is_named_but_not_listed_leads_to_its_items_or_to_closing_it(skid):
    skid.edit("calcs", "pressure_equipment", whole=True)
    points = skid.edit(("description", "Mit einem Druckluftbehälter."))["points"]
    point = next(point for point in points if "nothing is listed" in point["heading"])
    assert [(each["step"], each["label"]) for each in point["fields"]] == [
        ("items.ped", "Add an item"),
        ("checks", "Close it on your word"),
    ]
