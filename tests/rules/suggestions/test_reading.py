"""What the shipped English packs find in a text."""

import pytest

from techfile.rules.loading.loader import shipped_rules
from techfile.rules.suggestions.faults import faults
from techfile.rules.suggestions.knowledge import load_knowledge, shipped_packs
from techfile.rules.suggestions.reading import Language
from techfile.rules.suggestions.schema import Grammar


def found(text, denied=False):
    return {mention.feature for mention in load_knowledge().mentions(text) if mention.denied == denied}


@pytest.mark.parametrize(
    ("text", "features"),
    [
        ("A LASER", {"laser"}),
        ("two batteries", {"battery"}),
        ("three knives", {"moving_blade"}),
        ("a bandsaw, a band-saw and a band saw", {"moving_blade"}),
        ("hydraulically raised", {"hydraulic"}),
        ("Boxes are loaded onto it by hand", {"manual_feeding", "manual_lifting"}),
        ("It is loaded. Nothing is done by hand", set()),
        ("a 6.6 kV supply", {"electrical_cabinet"}),
        ("a laser scanner", {"presence_sensing"}),
        ("Press the green button", set()),
        ("a welded frame with a gate valve", set()),
        ("It stands on a floor by the vehicle entrance", set()),
        ("A stand-alone unit with an oil sump, a cable gland and a threaded rod", set()),
        ("It stands on a concrete floor and takes stacks of paper", set()),
        ("The operator presses a pedal", {"foot_pedal"}),
        ("A line at 10 bar feeds it, and 6 bar moves the piston", set()),
        ("a bar feed", {"rotating_workpiece"}),
        ("a drill chuck", {"rotating_tool"}),
        ("abrasive blasting", {"high_pressure_jet"}),
        ("It pulls wire through underground ducts", {"digging"}),
        ("", set()),
    ],
)
def test_words_in_their_forms_and_false_friends(text, features):
    assert found(text) == features


@pytest.mark.parametrize(
    ("text", "denied", "named"),
    [
        ("It has no laser.", {"laser"}, set()),
        ("without hydraulics", {"hydraulic"}, set()),
        ("No laser, hydraulics or pneumatics", {"laser", "hydraulic", "pneumatic"}, set()),
        ("no laser, only a knife", {"laser"}, {"moving_blade"}),
        ("no laser, hydraulic drive", {"laser"}, {"hydraulic"}),
        ("no hydraulics but a laser", {"hydraulic"}, {"laser"}),
        ("No operator. Laser inside.", set(), {"laser"}),
        ("no cover on the laser", set(), {"laser"}),
        ("It does not stop the laser", set(), {"laser"}),
        ("not for use outdoors", {"outdoors"}, set()),
        ("a dust-free process", {"dust"}, set()),
        ("Hydraulics: none", {"hydraulic"}, set()),
        ("closed to the public", {"public_access"}, set()),
        ("people with no training or laser", set(), {"untrained_users", "laser"}),
    ],
)
def test_negations(text, denied, named):
    assert (found(text, denied=True), found(text)) == (denied, named)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Press brake PB-100", "press-brake"),
        ("Troughed belt conveyor", "bulk-conveyor"),
        ("CNC lathe chip conveyor", "belt-conveyor"),
        ("Conveyor for a hydraulic press", "belt-conveyor"),
        ("A small log splitter with a hydraulic pump.", "log-splitter"),
        ("Crane hook", None),
        ("A crane lifts the hook", "overhead-crane"),
        ("Gate valve", None),
        ("Test rig for pumps", None),
        ("Wine press", None),
        ("Hand-held circular saw", None),
        ("Vacuum pump", "vacuum-pump"),
        ("Crawler crane", "mobile-crane"),
    ],
)
def test_the_kind_is_what_the_text_is_about(text, kind):
    named = load_knowledge().named_kind(text)
    assert (named and named.kind) == kind


def test_another_language_needs_only_a_pack():
    grammar = Grammar(endings={"n": None}, negations=["ohne|keine"])
    german = Language([grammar], {"press_tool": ["*presse"], "hydraulic": ["hydrauli*"]}, {})
    read = german.mentions("Zwei Exzenterpressen ohne Hydraulikaggregat")
    assert [(each.feature, each.denied) for each in read] == [("press_tool", False), ("hydraulic", True)]


def test_every_feature_has_synonyms_and_a_question():
    words = {word for group in shipped_rules().declared.vocabulary.values() for word in group}
    for code in load_knowledge().languages:
        assert words == {word for pack in shipped_packs() if pack.language == code for word in pack.synonyms}
    assert not [word for word in words if not (load_knowledge().hints(word).question or "").endswith("?")]


def test_the_shipped_packs_name_only_what_there_is():
    declared, kinds = shipped_rules().declared, load_knowledge().kinds
    sizes = load_knowledge().size_classes
    assert not [fault for pack in shipped_packs() for fault in faults(pack, declared, kinds, sizes)]
    assert len(kinds) == sum(len(pack.machines) for pack in shipped_packs())


def test_a_machine_of_another_kind_is_not_named_by_its_description_instead():
    assert load_knowledge().named_kind("Filter press", "A pump fills the chambers.") is None
