"""Writes the text of a project file for a kind of machine. It states no number: those are the user's to give."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.engine.declared import Declared
from techfile.rules.suggestions.schema import MachineKind, UsualPart

MACHINE_KIND = "machine_kind"
_PLAIN = re.compile(r"[^\W\d_][\w ,.'()/-]*[\w.)]")
_NO_VALUE = ("null", "Null", "NULL")  # not translated: how YAML spells no value


def project_text(kind: MachineKind | None, declared: Declared, name: str, description: str) -> str:
    """Without a kind, the project has no parts, and its rows all come from its name and description."""
    lines = [
        _comment(tr("A starting point. Take out what your machine lacks, and add what else it has.")),
        _comment(tr("Then run 'techfile assess' on this file, with '-o out', and answer the workbook's questions.")),
        *_standards(kind),
        "format: 1",
        f"name: {_scalar(name or (kind.title if kind else tr('My machine')))}",
    ]
    if description:
        lines.append(f"description: {_scalar(description)}")
    else:
        lines.append(f"description:  {_comment(tr('What it is and does. Its words are read for likely hazards.'))}")
    lines += ["# manufacturer:", "", "product:", *_product(kind, declared), ""]
    lines += [_comment(tr("The register is a draft until each limit of the machine is stated.")), "limits:"]
    for key, label in declared.wording.items():
        if key.startswith("limit."):
            lines.append(f"  {key.removeprefix('limit.')}:  {_comment(label)}")
    if kind:
        lines += ["", _comment(tr("Take the # off each figure that you know, and give it with its unit.")), "parts:"]
        lines += [line for part in kind.parts for line in _part(part, declared)]
    return "\n".join(lines) + "\n"


def _standards(kind: MachineKind | None) -> Iterator[str]:
    if kind and kind.standards:
        yield _comment(tr("Type C standards to look at: {standards}.", standards=listed(kind.standards)))
    if kind and kind.standard_note:
        yield _comment(kind.standard_note)


def _product(kind: MachineKind | None, declared: Declared) -> Iterator[str]:
    yield "  machinery: machinery"  # not translated: a key and its value
    if kind:
        yield f"  {declared.shipped(MACHINE_KIND)}: {kind.id}"
    if kind and kind.category:
        advice = tr("Such a machine may be in this category. Check that yours is, or write not_listed.")
    else:
        advice = tr("Check it against the categories that machinery law lists, and then take the # off.")
    yield f"  # listed_category: {(kind.category if kind else '') or 'not_listed'}  {_comment(advice)}"
    if kind and kind.special_uses:
        yield f"  special_uses: {_list(kind.special_uses)}"
    yield f"  features: {_list(kind.features if kind else ())}"
    yield from _to_give(["mass", "noise_level"], declared.facts, "  ")


def _part(part: UsualPart, declared: Declared) -> Iterator[str]:
    yield f"  - id: {part.id}"
    yield f"    name: {_scalar(part.name)}"
    yield f"    features: {_list(part.features)}"
    yield from _to_give(part.give, declared.facts, "    ")


def _to_give(names: Sequence[str], facts: Mapping[str, Fact], indent: str) -> Iterator[str]:
    return (f"{indent}# {name}:  {_comment(facts[name].prompt)}" for name in names)


def _comment(text: str) -> str:
    return f"# {' '.join(text.split())}"


def _list(words: Sequence[str]) -> str:
    return f"[{', '.join(words)}]"


def _scalar(text: str) -> str:
    """A user's text stays text, whatever YAML would make of it."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    line = " ".join(printable.split())
    return line if _PLAIN.fullmatch(line) and line not in _NO_VALUE else json.dumps(line, ensure_ascii=False)
