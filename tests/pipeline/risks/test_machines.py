"""The starting points for common kinds of machine."""

import re

import pytest

import techfile
from techfile.domain.yaml_file import parse_yaml
from techfile.pipeline.risks.machines import find_kind, machine_kinds, recognised_kind, starting_project
from techfile.rules.suggestions.phrases import words_of

KINDS = machine_kinds()


def test_each_kind_is_found_by_its_id_and_by_each_of_its_names():
    for kind in KINDS.values():
        names = [" ".join(word[0].strip("*") for word in words_of(name)) for name in kind.names]
        assert {find_kind(name).id for name in (kind.id, *names)} == {kind.id}


def test_each_kind_names_its_standards_or_says_that_none_is_listed():
    for kind in KINDS.values():
        assert kind.standards or "No type C standard is listed" in kind.standard_note


def test_no_starting_point_states_a_figure_or_a_legal_category():
    for kind in KINDS.values():
        data = parse_yaml(starting_project(kind), kind.id).data
        assert set(data["product"]) <= {"machinery", "machine_kind", "special_uses", "features"}
        assert all(set(part) == {"id", "name", "features"} for part in data["parts"])
        assert not any(data["limits"].values())


@pytest.mark.parametrize("kind", list({kind.field: kind for kind in KINDS.values()}.values()), ids=lambda kind: kind.id)
def test_a_starting_point_of_each_field_assesses_at_once(kind, write):
    found = techfile.assess(write("new.yaml", starting_project(kind)))
    assert not found.failed
    assert found.register.machine_kind.id == kind.id
    assert found.register.counted() and found.register.open_questions


@pytest.mark.parametrize("name", ["A: b # c", "null", "- [x] *y", '"Ö"\n\x00\ud800z', "1.50"])
def test_a_users_words_stay_text(name):
    data = parse_yaml(starting_project(None, name=name, description=name), "new").data
    assert data["name"] == data["description"] == " ".join(re.sub(r"[\x00\ud800]", " ", name).split())


def test_a_few_sentences_start_a_project(write):
    name, text = "KS-7", "A petrol log splitter for private gardens."
    found = techfile.assess(
        write("new.yaml", starting_project(recognised_kind(name, text), name=name, description=text))
    )
    features = {question.feature for question in found.register.open_questions}
    assert {"combustion_engine", "outdoors"} <= features
    assert "electric_drive" not in features


def test_the_command(run, tmp_path):
    assert "EN 12622" in run("new", "project", "--machine", "list").out
    assert run("new", "project", "--machine", "Brake press", "-o", tmp_path).status == 0
    assert "decisions: press-brake.decisions.yaml" in (tmp_path / "press-brake.yaml").read_text("utf-8")
    assert "Did you mean 'excavator'?" in run("new", "project", "--machine", "exavator").err
    assert "Use it with 'new project'" in run("new", "schema", "--machine", "lathe").err
