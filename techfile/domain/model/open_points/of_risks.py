"""Finds the open points of the risk register."""

from collections.abc import Iterator

from techfile.domain.language.phrases import listed
from techfile.domain.model.decisions import record
from techfile.domain.model.decisions.state import CALCS
from techfile.domain.model.open_points.point import Kind, OpenPoint, Target
from techfile.domain.model.register.proofs import FAILED, UNSETTLED
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, tr_count


def of_register(register: Register) -> Iterator[OpenPoint]:
    words = register.words
    found: list[tuple[Kind, str, str, list[str]]] = [
        ("risks", "sheet.register", "rows", [risk.id for risk in register.actions]),
        ("origins", "sheet.coverage", "origins", [f"{c.group}/{c.origin}" for c in register.open_origins]),
        ("limits", "summary.limits", "limits", register.open_limits),
        ("requirements", "sheet.requirements", "requirements", [duty.id for duty in register.unanswered_duties]),
    ]
    for kind, subject, key, ids in found:
        if ids:
            text = f"{words[f'open.{key}'].format(count=len(ids))} {words[f'to_do.{key}']}"
            in_the_project = (key, tuple(ids)) if key == record.LIMITS else ("", ())
            yield OpenPoint(kind, words[subject], text, tuple(ids), target=Target(*in_the_project, (), key, tuple(ids)))
    # A row that only may apply is open above. This says which inputs would settle it.
    if doubtful := [risk for risk in register.live if risk.missing]:
        needed = dict.fromkeys(name for risk in doubtful for name in risk.missing)
        text = tr("Give {inputs}.", inputs=listed(needed))
        subject = tr_count("{count:,} hazard to confirm", "{count:,} hazards to confirm", len(doubtful))
        rows = tuple(risk.id for risk in doubtful)
        parts = tuple(dict.fromkeys(name.rpartition("/")[0] for name in rows))
        yield OpenPoint("risks", subject, text, rows, target=Target("parts", parts, tuple(needed), record.ROWS, rows))
    if questions := register.open_questions:
        subject = tr_count("{count:,} question to answer", "{count:,} questions to answer", len(questions))
        asked, parts = tuple(each.id for each in questions), tuple(dict.fromkeys(each.part for each in questions))
        target = Target("parts", parts, ("features", "without"), record.ANSWERS, asked)
        yield OpenPoint("risks", subject, words["to_do.questions"], asked, target=target)


def of_proofs(register: Register) -> Iterator[OpenPoint]:
    for risk in register.with_proof(*FAILED, *UNSETTLED):
        name = register.calculation_id(risk.calculation)
        is_the_calculation = risk.proof in (*FAILED, "incomplete")
        target = (
            Target(CALCS, (name,)) if is_the_calculation else Target(decisions=record.ROWS, decision_keys=(risk.id,))
        )
        kind: Kind = "failure" if risk.proof in FAILED else "incomplete"
        yield OpenPoint(kind, risk.id, register.on_proof(risk), (risk.id,), target=target)
