import io
import tempfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

# Air is a gas of group 2. By Annex II, Table 2, 100 L is in I at 2 bar, in II at 10 bar and in III at 30 bar.
LIST = "Tag,Kind,Fluid,Design pressure (bar),Volume (L),Other\nV-1,vessel,air,10,100,30\nV-2,vessel,air,2,100,10\n"


@pytest.fixture
def upload(client):
    def call(content, ending="", **query):
        return client.post(f"/api/lists/ped{ending}", content=content, params=query)

    return call


def categories(reply):
    assert reply.status_code == 200, reply.text
    table = reply.json()["table"]
    return [row[table["headings"].index("Category")] for row in table["rows"]]


def taken(reply):
    return [column["taken_for"] for column in reply.json()["columns"]]


def test_it_says_which_column_was_taken_for_what(upload):
    reply = upload(LIST)
    assert taken(reply) == ["id", "kind", "fluid", "ps", "volume", ""]
    assert reply.json()["columns"][3]["samples"] == ["10", "2"]
    assert categories(reply) == ["II", "I"]


def test_a_column_can_be_changed_or_left_out(upload):
    reply = upload(LIST, column="ps=F", unit="ps=bar")
    assert (taken(reply)[3:], categories(reply)) == (["", "volume", "ps"], ["III", "II"])
    assert upload(LIST, column="volume=").json()["missing"] == ["volume"]


def test_a_letter_is_not_mistaken_for_a_heading(upload):
    reply = upload("Kind,Fluid,Volume (L),E,X\nvessel,air,100,2,30\n", column="ps=E", unit="ps=bar")
    assert categories(reply) == ["III"]


def test_two_columns_for_one_input_are_refused_until_one_is_chosen(upload, errors):
    twice = LIST.replace("Other", "Design pressure (bar)")
    reply = upload(twice)
    assert errors(reply)[""].endswith("Choose one under Columns.")
    assert taken(reply) == ["id", "kind", "fluid", "", "volume", ""]
    assert categories(upload(twice, column="ps=F")) == ["III", "II"]


def test_a_missing_unit_is_asked_for_beside_its_column(upload, errors):
    bare = LIST.replace(" (bar)", "")
    assert "--" not in errors(upload(bare))["unit.ps"]
    assert errors(upload(bare, unit="ps=kg", fill="kind=boat")).keys() == {"unit.ps", "fill.kind"}
    assert categories(upload(bare, unit="ps=MPa")) == ["IV", "III"]


def test_a_list_with_no_known_heading_can_be_put_right(upload, errors):
    content = "Elenco\t\t\nSigla\tPressione\tCapienza\nV-1\t10,5\t100\n"
    reply = upload(content)
    assert "No row of headings" in errors(reply)[""]
    assert [column["heading"] for column in reply.json()["columns"]] == ["Sigla", "Pressione", "Capienza"]
    options = {"column": ["ps=B", "volume=C"], "unit": ["ps=bar", "volume=L"], "fill": ["kind=vessel", "fluid=air"]}
    assert categories(upload(content, **options)) == ["III"]


def test_a_sheet_can_be_chosen(upload, errors):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name, ps in (("Old", 2), ("New", 30)):
        sheet = book.create_sheet(name)
        sheet.append(["id", "kind", "fluid", "ps", "volume"])
        sheet.append(["V-1", "vessel", "air", ps, 100])
    book.save(stream)
    first = upload(stream.getvalue())
    assert (first.json()["sheets"], first.json()["sheet"], categories(first)) == (["Sheet", "Old", "New"], "Old", ["I"])
    assert categories(upload(stream.getvalue(), sheet="New")) == ["III"]
    assert errors(upload(stream.getvalue(), sheet="Sheet"))


def test_the_workbook_is_made_without_the_disk_and_keeps_text_as_text(upload, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", "/no/such/folder")
    reply = upload(LIST.replace("V-1", "=1+1").replace("V-2", "<r>x</r>"), "/workbook", column="ps=F", unit="ps=bar")
    sheet = openpyxl.load_workbook(io.BytesIO(reply.content))["Classification"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [("=1+1", "s"), ("<r>x</r>", "s")]
    assert "III" in [cell.value for cell in sheet[2]]


def test_the_name_is_only_a_label(upload, errors, write):
    path = write("there.csv", LIST)
    assert errors(upload(b"", name=str(path))) == {"": "there.csv: The file is empty. Choose another."}
    for name in (str(path), "../../x", "\0", "", "."):
        assert categories(upload(LIST.replace(",10,100", ",30,100"), name=name)) == ["III", "I"]


def test_too_many_rows_are_refused_and_not_cut_off(upload, errors, monkeypatch):
    monkeypatch.setattr("techfile.web.lists.request.MOST_ROWS", 1)
    assert "techfile ped LIST" in errors(upload(LIST))[""]


_PIECES = st.sampled_from(
    [b"ps", b"id", b"volume", b",", b";", b"\n", b"\r", b'"', b"5", b"PK\x03\x04", b"\xff", b"\0"]
)
_PAIRS = st.lists(st.sampled_from(["ps=A", "id=A", "ps=ZZ", "volume=B", "x=A", "id=", "ps", "=", "ps=bar"]), max_size=2)


@given(
    st.sampled_from([b"", LIST.encode()]), st.lists(_PIECES).map(b"".join), st.sampled_from(["column", "unit"]), _PAIRS
)
def test_no_upload_breaks_the_route(client, start, content, option, pairs):
    assert client.post("/api/lists/ped", content=start + content, params={option: pairs}).status_code in (200, 422)
