"""In another language, words for people change and keys do not."""

import pytest

from techfile.domain.errors import nearest
from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import listed, some_of
from techfile.domain.model.conclusions import CheckCounts, Conclusion, tally
from techfile.domain.model.lists.profile import find_fields
from techfile.domain.model.lists.profile_sheets import ROWS
from techfile.domain.translation import Catalogue, using_catalogue


class Marked(Catalogue):
    def gettext(self, message):
        return f"«{message}»"

    def ngettext(self, one, several, count):
        return self.gettext(one if count == 1 else several)


@pytest.fixture(autouse=True)
def marked():
    with using_catalogue(Marked()):
        yield


def test_lists_and_hints_are_whole_messages():
    assert listed("abc", "or") == "«a, b or c»"
    assert some_of(["a", "b", "{c}"], 1) == "«a and 2 more»"
    assert nearest("vesel", ["vessel"]) == "«Did you mean 'vessel'?»"


def test_yes_and_none_are_translated_and_a_choice_is_not():
    flag, choice = Fact(label="fired", type="flag"), Fact(label="answer", type="choice", values=("yes", "no"))
    assert [flag.words(True), flag.words(None), choice.words("yes")] == ["«yes»", "«none»", "yes"]
    assert [flag.english(True), flag.english(None)] == ["yes", "none"]


def test_a_verdict_keeps_its_key():
    conclusion = Conclusion("pass", CheckCounts(passed=1, not_assessed=2), "checked")
    assert conclusion.text == "«partly checked»: «1 check passed, 2 not assessed»"
    assert tally([conclusion]) == {"partly checked": 1}


def test_a_profile_keeps_the_words_by_which_it_is_read_back():
    assert ROWS.instruction == "«These rows may stand for nothing that exists. Pick 'leave out' or 'keep'.»"
    assert find_fields(ROWS, [["Column", "These rows"]], []) == (0, {"heading": 0, "means": 1})
