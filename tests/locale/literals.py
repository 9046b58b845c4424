"""Finds the sentences in Python source that bypass the catalogue, and the calls whose places do not fit.

Run `python -m tests.locale.literals FOLDER` to list them. A text that no user reads, such as a key of a stored format,
is exempted by the comment `# not translated: REASON` at the end of one of its lines, or on the line before its
statement.
"""

import ast
import re
import sys
from pathlib import Path
from string import Formatter

MESSAGES = {"tr": 1, "tr_count": 2, "translatable": 1, "tr_in": 2}  # how many of the first arguments are messages
WORDS = re.compile(r"[A-Za-z]{2,}[,:;.]? [A-Za-z]{2,}|^\W*[A-Z][a-z]{2,}\W*$|(^|\}) [a-z]{2,}\b|\b[a-z]{2,} (\{|$)")
EXEMPTION = "# not translated: "


def faults(path):
    text = path.read_text(encoding="utf-8")
    lines = text.splitlines()
    return [f"{path}:{line}: {fault}" for line, fault in _visit(ast.parse(text), lines)]


def _visit(node, lines):
    if isinstance(node, ast.stmt) and lines[node.lineno - 2].lstrip().startswith(EXEMPTION):
        return
    children = [child for name, value in ast.iter_fields(node) for child in _nodes(name, value)]
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return  # a docstring
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
        return
    if isinstance(node, ast.Call):
        called = ast.unparse(node.func)
        if called in MESSAGES:
            yield from ((node.lineno, fault) for fault in _call_faults(node, called))
            children = [child for child in children if not (child in node.args[: MESSAGES[called]] and _is_text(child))]
        elif called.startswith("re.") or called in ("TypeVar", "cast"):
            children = [child for child in children if child not in node.args[:1]]
    if isinstance(node, ast.JoinedStr) or _is_text(node):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        literal = "".join(part.value if _is_text(part) else "{}" for part in parts)
        if WORDS.search(literal) and not any(EXEMPTION in line for line in lines[node.lineno - 1 : node.end_lineno]):
            yield node.lineno, f"not in the catalogue: {literal[:70]!r}"
        children = [part.value for part in parts if isinstance(part, ast.FormattedValue)]
    for child in children:
        yield from _visit(child, lines)


def _nodes(field, value):
    if field not in ("annotation", "returns") or "Annotated" in (ast.unparse(value) if value else ""):
        yield from (each for each in (value if isinstance(value, list) else [value]) if isinstance(each, ast.AST))


def _is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _call_faults(call, called):
    messages = call.args[: MESSAGES[called]]
    if any(isinstance(message, ast.JoinedStr | ast.BinOp) for message in messages):
        yield "the message is put together before it is looked up"
    if not all(map(_is_text, messages)):
        return
    places = {name for each in messages for _, name, _, _ in Formatter().parse(each.value) if name is not None}
    given = {keyword.arg for keyword in call.keywords}
    if not all(name.isidentifier() for name in places):
        yield f"a place has no plain name: {sorted(places)}"
    elif called != "translatable" and None not in given and places - {"count"} != given - {"count"}:
        yield f"the places are {sorted(places)}, and the values {sorted(given)}"
    elif called == "tr" and None not in given and ("count" in places) != ("count" in given):
        yield "the place 'count' and its value do not both stand there"


if __name__ == "__main__":
    paths = [path for name in map(Path, sys.argv[1:]) for path in (name.rglob("*.py") if name.is_dir() else [name])]
    print(*(fault for path in sorted(paths) for fault in faults(path)), sep="\n")
