"""Turns a saved result into entries with fields, which is the form in which two results are compared."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from techfile.domain.facts.parsing import name_key
from techfile.domain.frozen import frozen
from techfile.domain.model.changes import STATUS, Entry, Field, Kind, Section, status_words, value_words
from techfile.domain.model.decisions.record import CHECKS, SIGN_OFF, Record
from techfile.domain.model.findings import CLAIM_RULE
from techfile.domain.model.project import WHOLE
from techfile.domain.model.register.risks import LISTS, STAGES, TEXTS
from techfile.domain.translation import tr, translatable
from techfile.inputs.saved_result.decisions import decision_entries
from techfile.inputs.saved_result.reader import (
    SavedCalc,
    SavedClaim,
    SavedDeclaration,
    SavedDocument,
    SavedItem,
    SavedResult,
    SavedRisk,
)
from techfile.inputs.saved_result.standards import standard_entries

INPUTS = translatable("the items' inputs")
PARTS = translatable("the parts' inputs")
DECLARATIONS = translatable("declarations")
STANDARDS = translatable("standards and other acts")
PACKS = translatable("the packs' fingerprint")
_ROW_NUMBER = re.compile(r"row \d+")  # the id of a row that had none
# The others quote the items and their numbers, and so change with every input.
_RISK_TEXTS = [key for key in (*TEXTS, *LISTS) if key not in ("because", "source", "standards", "warning")]
_STAGE_LABELS = {
    "initial": translatable("initial risk"),
    "residual": translatable("residual risk"),
    "plr": translatable("PLr"),
}
_TEXT_LABELS = {
    "method": translatable("method"),
    "sweep": translatable("sweep"),
    "title": translatable("title"),
    "reference": translatable("reference"),
    "reservations": translatable("reservations"),
    "part": translatable("part"),
    "group": translatable("group"),
    "origin": translatable("origin"),
    "situation": translatable("situation"),
    "consequence": translatable("consequence"),
    "design": translatable("design"),
    "safeguard": translatable("safeguard"),
    "information": translatable("information"),
    "safety_function": translatable("safety function"),
    "calculation": translatable("calculation"),
    "requirement": translatable("requirement"),
    "status": translatable("status"),
    "accepted_by": translatable("accepted by"),
    "owner": translatable("owner"),
    "due": translatable("due"),
    "comment": translatable("comment"),
    "reason": translatable("reason"),
    "review": translatable("review"),
    "phases": translatable("phases"),
    "exposed": translatable("exposed"),
    "missing": translatable("missing"),
}


def lacking(result: SavedResult) -> list[str]:
    """What a result of an earlier release does not hold, in words. `entries` takes them as `left_out`."""
    held = {
        INPUTS: all(item.inputs is not None for item in result.items),
        PARTS: result.part_inputs is not None or not result.project,
        DECLARATIONS: result.declarations is not None or not result.project,
        STANDARDS: result.standards is not None or not result.project,
        PACKS: result.fingerprint is not None,
    }
    return [tr(name) for name, there in held.items() if not there]


@frozen
class _Labels:
    labels: Mapping[str, str]
    units: Mapping[str, str]
    titles: Mapping[str, str]  # of rules
    categories: Collection[str] = ()

    def fields(self, section: Section, values: Mapping[str, Any], as_names: bool = False) -> list[Field]:
        return [
            Field(
                "category" if name in self.categories else section,
                name,
                self.labels.get(name, name),
                value,
                self.units.get(name, ""),
                compared=_compared(value, as_names) if section == "input" else None,
            )
            for name, value in values.items()
            if value is not None
        ]


def _compared(value: Any, as_name: bool) -> Any:
    """Words count in any order, and the name of a fluid or a thread in any case, as they do for the rules."""
    if isinstance(value, list) and all(isinstance(member, str) for member in value):
        return sorted(value)
    return name_key(value) if as_name and isinstance(value, str) else None


def entries(result: SavedResult, other: SavedResult, left_out: Collection[str]) -> list[Entry]:
    """The `other` result lends its words where this one has none."""
    titles = {rule.id: rule.title for rule in (*other.rules, *result.rules)}
    labels = other.labels | result.labels
    names = _Labels(labels, result.units, titles, {*result.categories, *other.categories})
    parts = {} if tr(PARTS) in left_out else result.part_inputs or {}
    basis = [Field("basis", "date", tr("date"), result.date)]
    if result.fingerprint and tr(PACKS) not in left_out:
        basis.append(Field("basis", "packs", tr("fingerprint of the packs"), result.fingerprint.packs))
    return [
        *(_item(item, names, tr(INPUTS) not in left_out) for item in result.items),
        *map(_calc, result.calcs),
        *(_entry("part", (n,), n, names.fields("input", own)) for n, own in parts.items() if n != WHOLE),
        Entry("product", (), tr("product"), [*_product(result, names), *names.fields("input", parts.get(WHOLE, {}))]),
        *map(_document, result.documents),
        *map(_declaration, () if tr(DECLARATIONS) in left_out else result.declarations or ()),
        *(() if tr(STANDARDS) in left_out else standard_entries(result)),
        *map(_risk, result.risks),
        *_decisions(result, other),
        Entry("rules", (), tr("rules"), basis),
    ]


def _decisions(result: SavedResult, other: SavedResult) -> Iterator[Entry]:
    if saved := result.decisions:
        holds = {(CHECKS, check.key): check.decision.holds for check in saved.checks}
        holds |= {(SIGN_OFF, signed.role): signed.holds for signed in saved.sign_off}
        rows = {risk.id for risk in (*result.risks, *other.risks)}
        yield from decision_entries(Record.from_data(saved.record), holds, rows, documents_shown=True)


def _texts(section: Section, **texts: Any) -> list[Field]:
    return [Field(section, name, _label(name), text) for name, text in texts.items() if text]


def _label(name: str) -> str:
    return tr(_TEXT_LABELS[name]) if name in _TEXT_LABELS else name.replace("_", " ")


def _entry(kind: Kind, key: tuple[str, ...], name: str, fields: list[Field]) -> Entry:
    def words(*chosen: Field) -> str:
        values = ((each, status_words(each.value) if each.name == STATUS else each.value) for each in chosen)
        return ", ".join(f"{each.label} {value_words(value, each.unit)}" for each, value in values)

    main = (each for each in fields if each.section == "category" or (each.section, each.name) == ("verdict", STATUS))
    return Entry(kind, key, name, fields, lambda: (words(*main), words(*(f for f in fields if f.section == "input"))))


def _result_fields(item: SavedItem, names: _Labels, inputs: Collection[str]) -> Iterator[Field]:
    yield Field("verdict", STATUS, tr("status"), item.status)
    yield from names.fields("result", {name: value for name, value in item.facts.items() if name not in inputs})
    by_rule: dict[str, list[Any]] = {}
    for finding in item.findings:
        by_rule.setdefault(finding.rule, []).append(finding)
    for rule, found in by_rule.items():
        # A category's own finding only says how it was reached.
        if rule in names.categories and found[0].verdict != "fail":
            continue
        title, verdict = names.titles.get(rule, rule), ", ".join(sorted({each.verdict for each in found}))
        detail = " ".join(each.message for each in found if each.verdict != "pass")
        yield Field("note" if verdict == "note" else "verdict", f"rule:{rule}", title, verdict, detail=detail)
        if found[0].utilisation is not None:
            yield Field("result", f"utilisation:{rule}", tr("utilisation ({check})", check=title), found[0].utilisation)


def _item(item: SavedItem, names: _Labels, with_inputs: bool) -> Entry:
    inputs = (item.inputs or {}) if with_inputs else {}
    chamber = str(item.facts.get("chamber") or "")
    key = ("" if _ROW_NUMBER.fullmatch(item.id) else item.id, name_key(chamber))
    fields = [*names.fields("input", inputs, as_names=True), *_result_fields(item, names, inputs)]
    return _entry("item", key, f"{item.id} ({chamber})" if chamber else item.id, fields)


def _calc(calc: SavedCalc) -> Entry:
    names = _Labels(
        calc.labels, calc.units, {rule: text for rule, text in calc.checks.items() if isinstance(text, str)}
    )
    checks = [finding for finding in calc.findings if finding.rule != CLAIM_RULE]
    # A long table is compared by its digest.
    given = {name: calc.digests.get(name, value) for name, value in (calc.inputs or {}).items()}
    facts = {name: calc.digests.get(name, value) for name, value in calc.facts.items()}
    fields = [
        *(each._replace(name=f"calc:{each.name}") for each in _texts("input", method=calc.method, part=calc.part)),
        *names.fields("input", given, as_names=True),
        *_result_fields(calc.model_copy(update={"facts": facts, "findings": checks}), names, given),
        *(each for claim in calc.claims for each in _claim(claim, names)),
        *_texts("result", sweep=calc.sweep, title=calc.title),
    ]
    return _entry("calculation", (calc.id,), calc.id, fields)


def _claim(claim: SavedClaim, names: _Labels) -> Iterator[Field]:
    label = names.labels.get(claim.fact, claim.fact)
    if claim.agrees is None:
        verdict = tr("not compared")
    elif claim.agrees:
        verdict = tr("agrees")
    else:
        verdict = tr("differs, on the unsafe side") if claim.unsafe else tr("differs")
    yield Field("claim", claim.fact, label, verdict)
    unit = names.units.get(claim.fact, "")
    yield Field("input", f"claimed:{claim.fact}", tr("claimed {label}", label=label), claim.claimed, unit)


def _product(result: SavedResult, names: _Labels) -> Iterator[Field]:
    for name, text in (result.project or {}).items():
        if text:
            yield Field("input", f"about:{name}", name, text, compared=text.split())
    if law := result.machinery:
        # Its inputs are the product's, or follow from those of the parts.
        for each in _result_fields(law, names, [name for name in law.facts if "." not in name]):
            yield each._replace(label=tr("status under machinery law")) if each.name == STATUS else each
    if register := result.register_:
        yield Field("input", "risk:rating", tr("rating method"), register.rating.id)
        for name, text in register.limits.items():
            if text:
                yield Field("input", f"limit:{name}", tr("limits ({name})", name=name), text, compared=text.split())
        for origin in register.origins:
            if origin.status == "ruled_out":
                label = tr("ruled out ({origin})", origin=origin.origin)
                yield Field("risk", f"origin:{origin.group}/{origin.origin}", label, origin.reason)


def _document(document: SavedDocument) -> Entry:
    fields = _texts("document", status=document.status, reference=document.reference)
    return Entry("document", (document.id,), document.title, fields, lambda: (document.status, ""))


def _declaration(declaration: SavedDeclaration) -> Entry:
    reservations = sorted({each.kind for each in declaration.reservations})
    lines = [Field("declaration", line.label, line.label, line.text) for line in declaration.lines]
    fields = [*_texts("declaration", reservations=reservations), *lines]
    return Entry("declaration", (declaration.id,), declaration.title, fields, lambda: (tr("drafted"), ""))


def _risk(risk: SavedRisk) -> Entry:
    texts = {"situation": risk.situation, **(risk.model_extra or {})}
    fields = []
    for stage in STAGES:
        rating, label = getattr(risk, stage), tr(_STAGE_LABELS[stage])
        if rating.level:
            fields.append(Field("risk", stage, label, rating.level))
        fields += [Field("risk", f"{stage}.{n}", f"{n} ({label})", text) for n, text in rating.factors.items() if text]
    written = _texts("risk", **{key: texts.get(key) for key in _RISK_TEXTS})
    fields += [each._replace(compared=_compared(each.value, False)) for each in written]
    return Entry("risk", (risk.id,), risk.id, fields, lambda: (risk.level or tr("not rated"), risk.situation))
