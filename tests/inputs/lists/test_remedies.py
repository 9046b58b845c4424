import pytest

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact, Spelling
from techfile.domain.front_end import wording_for_the_page
from techfile.inputs.lists import ListOptions, read_list

SPELLING = Spelling(headings=("Design pressure",), needs_unit=True, highest_of_range=True)
FACTS = {"ps": Fact(label="pressure", type="number", unit="bar", written=SPELLING)}


def said(path):
    try:
        return " ".join(read_list(path, FACTS, ListOptions()).messages)
    except TechfileError as error:
        return str(error)


@pytest.mark.parametrize(
    ("text", "flag", "control"),
    [
        ("a,b\n1,2", '--column ps="its heading"', "say under Columns what each one holds."),
        ("ps (bar),ps (kPa)\n1,200", "--column ps=A.", "Choose one under Columns."),
        ("ps (bar),,id\n1,2,A", "--column ps=B.", "Choose one under Columns."),
        ("id,Design pressure\nA,2", "--unit ps=kPa.", "give it under Columns."),
    ],
)
def test_a_remedy_names_a_flag_on_the_command_line_and_a_control_on_the_page(write, text, flag, control):
    path = write("a.csv", text)
    assert flag in said(path)
    with wording_for_the_page():
        on_the_page = said(path)
    assert control in on_the_page
    assert "--column" not in on_the_page and "--unit" not in on_the_page
