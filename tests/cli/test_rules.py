"""techfile rules."""

import csv
import io
import re
from pathlib import Path

import pytest

from techfile.domain.files.workbook_package import Package
from techfile.reports.wording.rule_text import rule_text
from techfile.rules.library import Library
from techfile.rules.loading.loader import shipped_rules
from tests.workbooks import Sheets, stored_values

EXAMPLES = Path(__file__).parents[2] / "examples" / "rules"
HEAD = "format: 1\ntitle: Ours\nsource: {document: Site standard, clause: '3', checked: unverified}\n"
HAZARD = """
  - id: hazard.%s
    title: A hazard
    when: %s
    hit: collect
    into: risks
    then: {hazard.group: mechanical, hazard.origin: other, hazard.situation: S, hazard.consequence: C,
           hazard.severity: minor, hazard.probability: remote}
    examples: [{given: {features: []}, expect: {collects: []}}]
"""


def test_the_shipped_packs_and_the_example_packs_are_clean(run):
    result = run("rules", "check", "--rules", EXAMPLES, "--format", "json")
    assert (result.status, result.json["findings"]) == (0, [])
    assert result.json["examples"] > result.json["rules"] > result.json["tables"] > 300
    assert [name for name in result.json["unproved"] if name.startswith("ped.table-")] == []


def test_hazards_and_features_that_never_meet(run, write):
    pack = write(
        "own/site.yaml",
        HEAD
        + "topic: risks\nvocabulary: {site: {idle: does nothing, lost: is lost, used: is used}}\nrules:"
        + HAZARD % ("site-lost", "{features: lost, voltage: '< 0'}")
        + HAZARD % ("site-used", "{features: used}"),
    )
    result = run("rules", "check", "site", "--rules", pack.parent, "--format", "json")
    found = [
        (finding["kind"], finding["rule"] or finding["message"].split("'")[1]) for finding in result.json["findings"]
    ]
    assert (result.status, found) == (1, [("hazard", "hazard.site-lost"), ("feature", "idle"), ("feature", "lost")])


def test_an_own_method_is_checked_and_a_gap_is_printed_with_its_input(run, write):
    text = """
topic: calc
inputs: {d: {label: d, unit: mm, above: 0}}
facts: {k: {label: k, type: number}, twice: {label: twice, unit: mm, formula: 2 * d}}
rules: [{id: k, title: K, columns: [d, "-> k"], rows: [["< 5", 1], ["> 5", 2]]}]
examples: [{given: {d: 1}, expect: {k: 1}}]
"""
    folder = write("own/shim.yaml", HEAD + text).parent
    result = run("rules", "check", "shim", "--rules", folder)
    assert result.status == 1
    for words in ("gap: shim.k", "Input: d = 5 mm", "no example: shim.formula.twice", "2 findings"):
        assert words in result.out
    rows = list(csv.DictReader(io.StringIO(run("rules", "check", "shim", "--rules", folder, "--format", "csv").out)))
    assert [(row["kind"], row["given"]) for row in rows] == [("no example", ""), ("gap", "d = 5 mm")]


def test_a_pack_that_does_not_load_gives_2(run, write):
    result = run("rules", "check", "--rules", write("own/x.yaml", HEAD + "topic: ped\nrules: [{id: r}]").parent)
    assert (result.status, "x.yaml, line 5" in result.err) == (2, True)


def test_list_has_all_kinds_of_pack_and_each_id_once(run):
    ids = [rule["id"] for rule in run("rules", "list", "--format", "json").json["rules"]]
    assert len(ids) == len(set(ids))
    assert {"ped.table-2", "ballast.formula.mass", "rating.matrix.matrix"} < set(ids)
    assert [name for name in ids if name.endswith("key-for-shaft")] == ["lookups.keys.key-for-shaft"]


@pytest.mark.parametrize(("day", "law"), [("2027-01-19", "directive"), ("2027-01-20", "regulation")])
def test_list_by_words_and_date(run, day, law):
    rows = csv.DictReader(
        io.StringIO(run("rules", "list", "MACHINERY.procedures-", "--date", day, "--format", "csv").out)
    )
    assert [row["id"] for row in rows] == [f"machinery.procedures-{law}"]


def test_show_prints_the_table_and_its_source(run):
    out = " ".join(run("rules", "show", "ped.table-1").out.split())
    for words in ("ped.volume_table: 1", "from 2016-07-19", "Annex II, Table 1 [secondary]", "5 > 1 - (25..50] I"):
        assert words in out
    assert run("rules", "show", "ped.table-1", "--format", "json").json["rows"][4]["cells"] == [
        "> 1",
        "-",
        "(25..50]",
        "I",
    ]
    assert len(run("rules", "show", "ped.table-1", "--format", "csv").out.splitlines()) == 9


def test_every_rule_of_every_form_has_a_full_table():
    for text in map(rule_text, Library(shipped_rules()).entries):
        assert {len(line.cells) for line in text.lines} == {len(text.headings)}, text.id


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "ped.tabel-2"], "Did you mean 'ped.table-2'?"),
        (["show", "key-for-shaft"], "Did you mean 'lookups.keys.key-for-shaft'?"),
        (["show", "ped.table-2", "--date", "2010-01-01"], "not in force on 2010-01-01"),
        (["list", "zzzz"], "No rule has 'zzzz'"),
        (["list", "--date", "soon"], "not a date"),
        (["export", "-o", "rules.csv"], "End the name with .xlsx"),
    ],
)
def test_a_slip_gets_its_remedy(run, arguments, words):
    result = run("rules", *arguments)
    assert (result.status, words in result.err) == (2, True)


def test_the_workbook_has_every_line_as_text_and_an_index_that_leads_to_it(run, tmp_path):
    assert run("rules", "export", "-o", tmp_path / "rules.xlsx").status == 0
    book, package = Sheets(tmp_path / "rules.xlsx"), Package((tmp_path / "rules.xlsx").read_bytes())
    sheets = {name: stored_values(tmp_path / "rules.xlsx", name) for name in book.sheetnames}
    entries = Library(shipped_rules()).entries
    links = {row[2].value.split('"')[3]: row[2].value.split('"')[1] for row in list(book["Index"].rows)[1:]}
    assert links.keys() == {entry.id for entry in entries}
    for name, link in links.items():
        sheet, row = link.removeprefix("#'").split("'!A")
        assert sheets[sheet][int(row)][4].startswith(f"{name}, ")
    of_rules = book.sheetnames[2:-1]
    lines = [row for name in of_rules for row in sheets[name] if isinstance(row[1], float)]
    assert len(lines) >= sum(len(rule_text(entry).lines) for entry in entries)
    assert {row[0] for row in lines} == {""}
    assert [name for name in of_rules if re.search(b"<f[ />]", package.content(package.sheets()[name].target))] == []
    assert {"= ps * volume", "> 1", "-", "(50..200]", "=ped.whole"} < {cell for row in lines for cell in row}
