import pytest

from techfile import TechfileError
from techfile.domain.yaml_file import parse_yaml
from techfile.domain.yaml_validation import validated
from techfile.inputs.project.shape import ProjectFile, project_model
from techfile.rules.loading.loader import build_rules
from techfile.rules.loading.names.fixed_names import Fixed
from techfile.rules.loading.subjects import joined_subjects, list_subjects, own_subjects, read_subjects

INPUTS = "inputs: {outdoors: {label: outdoors, type: flag}, span: {label: span, unit: m}}"


def pack(subject, topic="cranes", name="own.yaml", more=INPUTS):
    return parse_yaml(f"format: 1\ntopic: {topic}\ntitle: Cranes\nsubject: {subject}\n{more}", name)


def test_a_title_is_enough(write):
    folder = write("own/cranes.yaml", "format: 1\ntopic: cranes\ntitle: T\nsubject: {title: Cranes}").parent
    found = list_subjects([folder])
    assert list(found) == ["ped", "lift", "cranes"]
    cranes = found["cranes"]
    assert (cranes.section, cranes.sheet, cranes.template) == ("cranes", "Cranes", "cranes-list")


@pytest.mark.parametrize(
    ("topic", "subject", "message"),
    [
        ("cranes", "{tab: Cranes}", "line 4: A subject needs a title"),
        ("cranes", "", "line 4: A subject needs a title"),
        ("cranes", "{title: Cranes, secton: a}", "line 4: 'secton' is not a known key here. Did you mean 'section'"),
        ("cranes", "{title: Cranes, id: a}", "Remove 'id'"),
        ("cranes", "{title: Cranes, sheet: a/b}", "line 4: 'sheet' cannot be 'a/b'"),
        ("cranes", "{title: Cranes, section: parts}", "already has the key 'parts'"),
        ("cranes", "{title: Cranes, section: lifts}", "already has the key 'lifts'"),
        ("calcs", "{title: Cranes}", "already has the key 'calcs'"),
        ("cranes", "{title: Cranes, hook: pressure}", "Only a shipped subject can have 'hook'"),
        ("ped", "{title: Cranes}", "line 2: The topic 'ped' is techfile's own"),
        ("risks", "{title: Cranes}", "line 2: The topic 'risks' is techfile's own"),
        ("my cranes", "{title: Cranes}", "line 2: A subject's topic is its id"),
        ("cranes", "{title: Cranes, headline: [spam]}", "'spam' is not a fact that can be used here. Did you mean"),
        ("cranes", "{title: Cranes, reminders: [{fact: span, label: A, text: B}]}", "Use one of: outdoors"),
    ],
)
def test_a_mistake_gets_its_line_and_remedy(topic, subject, message):
    with pytest.raises(TechfileError, match=message):
        build_rules([], [pack(subject, topic)])


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (pack("{title: B}"), "Another pack declares the subject 'cranes' too"),
        (pack("{title: B, section: cranes}", "hoists"), "already has the key 'cranes'"),
    ],
)
def test_two_subjects_share_neither_id_nor_section(second, message):
    with pytest.raises(TechfileError, match=message):
        own_subjects([pack("{title: A}"), second])


def test_a_subject_that_is_shipped_later_gives_up_its_section():
    later = read_subjects([pack("{title: Hoists, section: cranes}", "hoists")])
    joined = joined_subjects(later, own_subjects([pack("{title: Cranes}")]))
    assert {name: each.section for name, each in joined.items()} == {"hoists": "techfile.cranes", "cranes": "cranes"}


def test_a_project_key_that_is_added_later_gives_way_too():
    """`risk` plays the later key, so the subject is read as one that is not held to the keys of today."""
    subject = read_subjects([pack("{title: Cranes, section: risk}")])["cranes"]
    file = parse_yaml("{format: 1, name: A, risk: {items: [{id: C-1}]}, techfile.risk: {rating: hrn}}", "project.yaml")
    written = validated(project_model([subject]), file)
    assert isinstance(written, ProjectFile)
    assert (written.section(subject).items, written.risk.rating) == ([{"id": "C-1"}], "hrn")


def test_the_facts_that_a_subject_names_are_renamed_with_them():
    shipped = parse_yaml(f"format: 1\ntopic: part\ntitle: Parts\n{INPUTS}", "shipped.yaml")
    own = pack("{title: Cranes, headline: [span], reminders: [{fact: outdoors, label: Wind, text: Anchor it.}]}")
    subject = build_rules([shipped], [own], fixed=Fixed(frozenset({"span", "outdoors"}))).declared.subjects["cranes"]
    assert (subject.headline, subject.reminders[0].fact) == (("own.span",), "own.outdoors")
