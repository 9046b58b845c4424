"""Lets a named person close another Union act, which techfile only points out, as they close a check."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from techfile.domain.facts.declaration import Value
from techfile.domain.language.citations import cited
from techfile.domain.model.decisions.record import NOT_APPLICABLE, Record, short_digest
from techfile.domain.model.decisions.state import act_key
from techfile.domain.model.paperwork.papers import OtherAct
from techfile.domain.translation import tr
from techfile.pipeline.decisions.checks import closing_of, plain_value


def decided_acts(acts: Sequence[OtherAct], facts: Mapping[str, Value], record: Record) -> list[OtherAct]:
    """`facts` are the product's features and quantities, for which an act is closed."""
    digest = short_digest({name: plain_value(value) for name, value in facts.items()})
    return [_decided(replace(act, given_for={"inputs": digest}), record) if act.is_open else act for act in acts]


def _decided(act: OtherAct, record: Record) -> OtherAct:
    changed = tr("The product's features or quantities have changed since this was closed.")
    decision = closing_of(record, act_key(act.id), act.given_for, changed)
    if decision is None:
        return act
    if not decision.holds:
        return replace(act, decision=decision, reopened=changed if decision.review else "")
    status = "ruled_out" if decision.status == NOT_APPLICABLE else act.status
    remark = f"{act.remark} ({decision.statement})"
    return replace(act, decision=decision, status=status, remark=remark, is_open=False)


def verified_acts(acts: Sequence[OtherAct]) -> list[str]:
    """Those that a person says are met, and that the declaration must therefore name."""
    return [cited(act.act) for act in acts if act.decision and act.decision.holds and act.status != "ruled_out"]
