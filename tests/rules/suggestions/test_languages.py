"""German and Finnish texts suggest what English ones do, and no language misfires in another."""

from dataclasses import replace
from pathlib import Path

import pytest

import techfile
from techfile.domain.yaml_file import read_yaml
from techfile.pipeline.risks.machines import find_kind
from techfile.rules.suggestions.knowledge import load_knowledge, shipped_packs

DESCRIPTIONS = read_yaml(Path(__file__).with_name("descriptions.yaml")).data


def read(text, *others, knowledge=None):
    """The features that a text names, and those that it denies."""
    mentions = (knowledge or load_knowledge()).reader([text, *others]).mentions(text)
    return tuple({each.feature for each in mentions if each.denied == denied} for denied in (False, True))


@pytest.mark.parametrize("case", DESCRIPTIONS, ids=lambda case: case["kind"])
def test_a_description_suggests_its_features_and_no_others(case):
    name, description = case["name"], case["description"]
    named, denied = read(description, name)
    named |= read(name, description)[0]
    assert set(case["named"]) <= named <= {*case["named"], *case["fair"]}
    assert denied == set(case["denied"])
    assert load_knowledge().named_kind(name, description).kind == case["kind"]


@pytest.mark.parametrize(
    ("text", "named", "denied"),
    [
        ("Hydraulikzylinder", "hydraulic closing_movement", ""),
        ("zwei Hydraulik-Zylinder", "hydraulic closing_movement", ""),
        ("mit einem Laserscanner", "presence_sensing", ""),
        ("mit Förderbändern und Schlaeuchen", "conveyor_belt hoses", ""),
        ("mit Schla\u0308u\u00adchen", "hoses", ""),
        ("Einspeisung mit 6,6 kV", "electrical_cabinet", ""),
        ("Sie treibt ein Gewinde über die Schwelle, und der Faktor kann steigen", "", ""),
        ("kein Laser, keine Hydraulik und ohne Druckluft", "", "laser hydraulic pneumatic"),
        ("weder Laser noch Hydraulik", "", "laser hydraulic"),
        ("ein staubfreier, unbeheizter und akkuloser Prozess", "", "dust hot_surface battery"),
        ("Es kommt zur Staubfreisetzung", "dust", ""),
        ("kein Schutz am Laser", "laser", ""),
        ("nicht nur hydraulisch", "hydraulic", ""),
        ("ein fahrerloses Fahrzeug mit Akku", "driverless battery", ""),
        ("hihnakuljettimella", "conveyor_belt", ""),
        ("Kone on katolla, ja katon alla on pumppuja", "raised_workplace pump", ""),
        ("Syöttö on 6,6 kV", "electrical_cabinet", ""),
        ("Venttiilin laskelmat ja vertailu eri toimenpiteillä", "", ""),
        ("Koneessa ei ole laseria eikä hydrauliikkaa", "", "laser hydraulic"),
        ("Hydrauliikkaa ei ole.", "", "hydraulic"),
        ("Kuljettimessa ei ole laseria", "conveyor_belt", "laser"),
        ("Terää ei ole suojattu", "moving_blade", ""),
        ("Kytkin ei pysäytä laseria", "laser", ""),
        ("Koneessa ei ole suojusta terän päällä", "moving_blade", "fixed_guard"),
        ("akuton laite pölyttömässä tilassa", "", "battery dust"),
    ],
)
def test_compounds_inflection_and_negation(text, named, denied):
    assert read(text) == (set(named.split()), set(denied.split()))


@pytest.mark.parametrize(
    "text",
    [
        "The fast die sits on a tank of gas, and a gift for me is in the kind of tor that hangs there",
        "Master display",
        "Elevator",
        "Vibration spanner",
        "Müller gift wrapper",
        "Die Last hat fast die Form, die der Rat mag, und die Mine ist im Stift",
        "Me teemme sen, ja se on jo valmis, kun tie on auki ja sade on ohi, mutta ei pedal",
    ],
)
def test_words_of_one_language_do_not_misfire_in_another(text):
    assert read(text) == (set(), set())


def test_a_name_is_read_in_the_language_of_the_project():
    assert read("Riemen", "Sie wird mit einem Hebel bedient.") == ({"belt_drive"}, set())
    assert read("Light curtain", "Sie wird mit einem Hebel bedient.") == ({"light_curtain"}, set())
    assert load_knowledge().named_kind("Bagger", "Er wird auf der Baustelle eingesetzt.").kind == "excavator"
    assert load_knowledge().named_kind("Bagger", "It fills the bags.").kind == "form-fill-seal"


def test_an_english_project_loads_no_other_language():
    shipped = load_knowledge()
    english = replace(shipped, languages=dict.fromkeys(shipped.languages) | {"en": shipped.languages["en"]})
    assert read("Laser", "It marks the parts.", knowledge=english) == ({"laser"}, set())
    assert english.named_kind("Press brake").kind == "press-brake"


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Hydraulische Abkantpresse", "press-brake"),
        ("Späneförderer für eine Drehmaschine", "belt-conveyor"),
        ("Füll- und Verschließmaschine", "bottle-filler"),
        ("Kranhaken", None),
        ("Schutzhaube einer Drehmaschine", None),
        ("Kammerfilterpresse", None),
        ("Sorvi", "lathe"),
        ("Sorvin lastukuljetin", "belt-conveyor"),
        ("Nosturin koukku", None),
        ("Lämpöpumppu", None),
        ("Stapler", None),
    ],
)
def test_the_kind_is_the_last_part_of_a_compound(text, kind):
    named = load_knowledge().named_kind(text)
    assert (named and named.kind) == kind
    assert not kind or find_kind(text).id == kind


@pytest.mark.parametrize("code", ["de", "fi"])
def test_every_kind_has_names(code):
    named = {kind for pack in shipped_packs() if pack.language == code for kind in pack.machine_names}
    assert named == set(load_knowledge().kinds)


def test_a_users_words_without_a_language_are_found_in_any_text(tmp_path):
    (tmp_path / "ours.yaml").write_text("format: 1\ntopic: machines\ntitle: Ours\nsynonyms: {laser: [Strahlquelle]}\n")
    assert read("Sie ist mit einer Strahlquelle versehen", knowledge=load_knowledge([tmp_path]))[0] == {"laser"}


@pytest.mark.parametrize(
    ("description", "words"),
    [
        ("Der Laser hat einen Druckluftbehälter, aber keinen Dampfkessel.", "Druckluftbehälter"),
        ("Laser saa ilmansa paineilmasäiliöstä.", "paineilmasäiliöstä"),
    ],
)
def test_a_project_gets_rows_and_is_reminded_of_its_pressure_equipment(tmp_path, description, words):
    path = tmp_path / "rig.yaml"
    path.write_text(f"format: 1\nname: R-1\ndescription: {description}\nproduct: {{machinery: machinery}}\n", "utf-8")
    assessment = techfile.assess(path)
    assert [each.words for each in assessment.unlisted] == [(words,)]
    assert "general/laser" in [question.id for question in assessment.register.questions]
