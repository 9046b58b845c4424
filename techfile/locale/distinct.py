"""Lists the texts whose translations must differ from each other: the names of sheets, and a choice's values."""

import ast
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from techfile.domain.language.choices import own_context
from techfile.reports import workbook
from techfile.reports.workbook import sheet_names
from techfile.rules.loading.pack_files import all_shipped_paths, shipped_file

_ADDS_A_SHEET = ("sheet", "table", "free_name")  # the methods of `Book`


class Distinct(NamedTuple):
    name: str
    members: list[str]
    are_sheets: bool = False
    own_context: str = ""  # of a choice, in which some of its values may have translations of their own


# not translated: the names are for those who keep the catalogues
def shipped_sets() -> list[Distinct]:
    packs = [shipped_file(path).data for path in all_shipped_paths()]
    sheets = [*_sheets_in_the_code(), *(name for pack in packs for name in _sheets_of(pack))]
    choices = {
        tuple(fact["values"]): name
        for pack in packs
        for name, fact in (pack.get("inputs", {}) | pack.get("facts", {})).items()
        if "values" in fact
    }
    features = [
        word.replace("_", " ") for pack in packs for kind in pack.get("vocabulary", {}).values() for word in kind
    ]
    return [
        Distinct("names of sheets", sheets, are_sheets=True),
        Distinct("features", features),
        *(
            Distinct(f"values of {name}", [each.replace("_", " ") for each in values], own_context=own_context(values))
            for values, name in choices.items()
        ),
    ]


def _sheets_of(pack: dict[str, Any]) -> Iterator[str]:
    if name := pack.get("subject", {}).get("sheet"):
        yield name
    yield from (table["title"] for table in pack.get("tables", ()))
    yield from (text for key, text in pack.get("wording", {}).items() if key.startswith("sheet."))


def _sheets_in_the_code() -> Iterator[str]:
    """The constants of `sheet_names`, and each name in a call such as `book.table(tr("Name"), ...)`."""
    yield from (text for name, text in vars(sheet_names).items() if name.isupper() and isinstance(text, str))
    for path in sorted(Path(workbook.__file__).parent.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Attribute(attr=method), [ast.Call(ast.Name("tr"), [ast.Constant(str(name))]), *_]):
                    if method in _ADDS_A_SHEET:
                        yield name
