"""Points out the other Union acts that apply or may, and words what a declaration must then say of them."""

import re
from collections.abc import Collection, Sequence
from datetime import date

from techfile.domain.language.citations import cited
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.model.paperwork.papers import ActStatus, OtherAct
from techfile.domain.translation import tr
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation

ACTS = "acts"
_NUMBER = re.compile(r"\d{4}/\d+")


def other_acts(evaluation: Evaluation, declared: str, ruled_out: Collection[str]) -> list[OtherAct]:
    """`declared` is the project's own list of acts. Once there is one, it answers for those that only may apply."""
    by_id: dict[str, list[Record]] = {}
    for record in records(evaluation, collectors(evaluation.rules, ACTS, ["act.id", "act.subject"])):
        by_id.setdefault(record.text("act.id"), []).append(record)
    numbers = set(_NUMBER.findall(re.sub(r"\s*/\s*", "/", declared)))
    found = []
    for name, own in by_id.items():
        record = max(own, key=_is_sure)
        remark = record.because(record.raised(range(evaluation.scope.size)))
        status: ActStatus = "applies" if _is_sure(record) else "may_apply"
        is_declared = not numbers.isdisjoint(_NUMBER.findall(record.source.document))
        if name in ruled_out and not is_declared:
            status = "ruled_out"
        elif evaluation.rules.day < (start := _start(record)):
            status, remark = (
                "not_yet",
                f"{tr('It is for products that are placed on the market from {day}.', day=start)} {remark}",
            )
        is_open = (status == "applies" and not is_declared) or (status == "may_apply" and not declared)
        found.append(
            OtherAct(name, record.source.document, record.text("act.subject"), status, remark, record.source, is_open)
        )
    return found


def declared_acts(declared: str, acts: Sequence[OtherAct]) -> str:
    """The other acts of a declaration. None is filled in, as conformity with it was not assessed."""
    lines = [declared] if declared else []
    for act in (act for act in acts if act.is_open):
        if act.status == "applies":
            text = tr(
                "{act}, {subject}: it applies, and was not assessed. Name it once it is met.",
                act=cited(act.act),
                subject=act.subject,
            )
        else:
            text = tr("{act}, {subject}: it may apply, and was not assessed", act=cited(act.act), subject=act.subject)
        lines.append(blank(text))
    return "\n".join(lines)


def _is_sure(record: Record) -> bool:
    return bool(record.fields.get("act.sure") and record.truth.true.any())


def _start(record: Record) -> date:
    try:
        return date.fromisoformat(record.text("act.applies_from") or date.min.isoformat())
    except ValueError:
        raise record.rule.context.error(tr("'act.applies_from' is a day. Write it like 2027-12-11.")) from None
