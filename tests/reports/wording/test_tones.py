"""Colour comes from what was found, in any language, and never from the words of a text."""

import re

import pytest

from techfile.domain.translation import Catalogue, using_catalogue
from tests.workbooks import Sheets

PACK = """
    format: 1
    topic: ped
    title: Site rules
    inputs:
      circuit: {label: circuit, values: [primary, secondary], show: if_known, shown_in: terminal}
      remark: {label: remark, type: text, show: if_known, shown_in: terminal}
    """
LIST = "id,kind,fluid,ps,volume,ts_max\nA,vessel,air,10,50,20\nB,vessel,air,,5,20\n"
BLUE, YELLOW = "FFE2EEF8", "FFFFEFB8"


class Renamed(Catalogue):
    def gettext(self, message):
        words = {"classified": "eingestuft", "incomplete": "offen", "Contents": "Inhalt"}
        return (words | {"Page {page} of {pages}": '{pages} "Seiten": {page}'}).get(message, message)


def fills(path, sheet):
    cells = (cell for row in Sheets(path)[sheet].iter_rows(min_row=2) for cell in row)
    return {cell.value: cell.fill.fgColor.rgb for cell in cells if cell.fill.fill_type}


def test_a_user_s_word_that_is_also_a_verdict_has_no_colour(run, write, tmp_path, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    item = ["--kind=vessel", "--fluid=air", "--ps=10", "--volume=50", "--ts-max=20", "--circuit=primary"]
    command = ["ped", *item, "--remark=pass: by eye", "--rules", write("own/site.yaml", PACK).parent]
    out = run(*command).out
    assert "primary" in out and "pass: by eye" in out
    coloured = {text.strip() for text in re.findall(r"\x1b\[(?:1;)?3[0-9]m([^\x1b]*)", out)}
    assert "classified" in coloured
    assert coloured.isdisjoint({"primary", "pass: by eye"})
    run(*command, "-o", tmp_path / "one.xlsx")
    assert fills(tmp_path / "one.xlsx", "Classification") == {"classified": BLUE}


@pytest.fixture
def translated(run, write, tmp_path):
    def call(name):
        with using_catalogue(Renamed()):
            run("ped", write("list.csv", LIST), "-o", tmp_path / name)
        return tmp_path / name

    return call


def test_a_translated_verdict_keeps_its_fill(translated):
    found = fills(translated("list.xlsx"), "Classification")
    assert (found["eingestuft"], found["offen"]) == (BLUE, YELLOW)


def test_a_translated_report_keeps_its_colours_and_has_no_words_of_its_template(translated):
    html = translated("list.html").read_text(encoding="utf-8")
    assert '<td class="fair">eingestuft</td>' in html
    assert '<td class="warning">offen</td>' in html
    assert "<h2>Inhalt</h2>" in html and "Contents" not in html
    assert r'content: counter(pages) " \22 Seiten\22 \3a  " counter(page);' in html
