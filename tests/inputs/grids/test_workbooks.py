import zipfile


def test_merged_cells_in_an_ods_file(read, tmp_path):
    def cell(text, span=""):
        return f'<table:table-cell office:value-type="string" {span}><text:p>{text}</text:p></table:table-cell>'

    rows = [
        cell("fluid") + cell("volume"),
        cell("air", 'table:number-rows-spanned="2"') + cell(50),
        "<table:covered-table-cell/>" + cell(20),
    ]
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="L">{body}'
            "</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    assert read(tmp_path / "a.ods", "--kind=vessel", "--ps=10").facts("ped.category") == ["II", "I"]


def test_an_error_or_an_uncalculated_formula_is_not_an_empty_cell(read, book):
    result = read(book({"L": [["id", "ps"], ["A", "#N/A"], ["B", "#REF!"], ["C", "=1+1"], ["D", None]]}), "--ps=0.4")
    assert [item["status"] for item in result.items] == ["incomplete", "invalid", "invalid", "pass"]
