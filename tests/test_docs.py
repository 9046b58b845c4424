"""The docs are true: their examples run, their links lead somewhere, and the generated pages are up to date.

In a page, a block with `title="NAME"` is written to that file, or with `add` appended to it. In a `console` block,
each line after `$` is run, and the lines under it must be in its output, apart from their spacing.
"""

import re
import runpy
import shlex
from pathlib import Path

import openpyxl
import pytest

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])
BLOCK = re.compile(r"^```(\w*)(?: title=\"(.+?)\"( add)?)?\n(.*?)^```$|^<!-- The test of this page", re.M | re.S)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def one_line(text):
    return " ".join(text.replace("\\", "/").split())


def close_the_register(path, page):
    """Makes the edits that the page asks for. Its only table is the row to add."""
    book = openpyxl.load_workbook(path)
    register, coverage = book["Risk register"], book["Coverage"]
    column = {cell.value: cell.column for cell in register[1]}
    for row in range(2, register.max_row + 1):
        register.cell(row, column["Status"], "implemented")
        register.cell(row, column["Accepted by"], "Design office")
    own = dict(re.findall(r"(?m)^\| (.+) \| (.+) \|$", page.read_text(encoding="utf-8"))[1:])
    assert own.keys() <= column.keys()
    register.append([own.get(heading) for heading in column])
    for _, origin, status, _, reason in coverage.iter_rows(min_row=2):
        if status.value == "not yet considered" and origin.value != own["Origin"]:
            reason.value = "Not present."
    questions = book["Questions"]
    answer = [cell.value for cell in questions[1]].index("Answer") + 1
    for row in range(2, questions.max_row + 1):
        questions.cell(row, answer, "yes")
    requirements = book["Requirements"]
    column = {cell.value: cell.column for cell in requirements[1]}
    for row in range(2, requirements.max_row + 1):
        for heading, text in {"Status": "met", "Reason": "See the drawings.", "Decided by": "Design office"}.items():
            requirements.cell(row, column[heading], text)
    book.save(path)


@pytest.mark.parametrize("page", [p for p in PAGES if "```console" in p.read_text(encoding="utf-8")], ids=name_of)
def test_the_examples_of_a_page_run_as_it_says(page, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for language, name, add, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if name:
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            with Path(name).open("a" if add else "w", encoding="utf-8") as file:
                file.write(text)
        elif language == "console":
            for command, *expected in (each.splitlines() for each in re.split(r"(?m)^\$ ", text)[1:]):
                result = run(*shlex.split(command)[1:])
                assert result.status in ((0, 1) if expected else (0,)), f"{command}\n{result.out}{result.err}"
                for line in expected:
                    assert one_line(line) in one_line(result.out + result.err), f"{command}\n{result.out}{result.err}"
        elif not text:
            close_the_register(next(tmp_path.glob("out/*.html")).with_suffix(".xlsx"), page)


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)$", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_links_of_a_page_lead_somewhere(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", BLOCK.sub("", page.read_text(encoding="utf-8"))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []


@pytest.mark.parametrize("page", ["CONTRIBUTING.md", "docs/architecture.md", "docs/web.md"])
def test_the_modules_that_a_page_names_exist(page):
    modules = [path.as_posix() for folder in ("techfile", "tests") for path in (ROOT / folder).rglob("*.py")]
    named = re.findall(r"[\w/]+\.py\b", (ROOT / page).read_text(encoding="utf-8"))
    assert named
    assert [name for name in named if not any(module.endswith(f"/{name}") for module in modules)] == []


def test_the_generated_pages_are_up_to_date():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    folder = ROOT / "docs" / "generated"
    assert [name for name, text in pages.items() if (folder / name).read_text(encoding="utf-8") != text] == [], (
        "make generated"
    )
