"""Finds which origins of hazards a register has covered."""

from collections.abc import Mapping, Sequence

from techfile.domain.language.phrases import same_text
from techfile.domain.model.decisions.placeholders import says_something
from techfile.domain.model.register.coverage import CoverStatus, OriginCoverage
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.rules.register.hazards import split_origins


def coverage(
    register: Register, origins: Mapping[str, Sequence[str]], ruled_out: Mapping[str, str]
) -> tuple[list[OriginCoverage], list[str]]:
    """Tells for each origin whether a row addresses it, a reason rules it out, or it is still open.

    Also gives a message for each reason that both the project file and the workbook changed.
    """
    by_origin: dict[tuple[str, str], list[Risk]] = {}
    for risk in register.rows:
        for origin in split_origins(risk.origin):
            by_origin.setdefault((folded(risk.group), folded(origin)), []).append(risk)
    covers, messages = [], []
    for group, origin in ((group, origin) for group, names in origins.items() for origin in names):
        key, rows = f"{group}/{origin}", by_origin.get((folded(group), folded(origin)), [])
        stated = ruled_out.get(key, "")
        reason = register.reasons.get(key, stated)
        typed, was = register.saved.reasons.get(key, ("", "")) if register.saved else ("", "")
        if same_text(typed) != same_text(was):
            reason = typed
            if same_text(stated) not in (same_text(was), same_text(typed)):
                messages.append(register.words["merged.reason"].format(origin=key))
        # A guess does not overrule the reason that somebody gave.
        rows = [risk for risk in rows if not (risk.question.strip() and says_something(reason))]
        live = [risk.id for risk in rows if not register.has_status(risk, "dismissed")]
        dismissed = rows and all(risk.has_reason for risk in rows)
        status: CoverStatus = "open"
        if live:
            status = "addressed"
        elif says_something(reason) or dismissed:
            status = "ruled_out"
        covers.append(OriginCoverage(group, origin, status, live or [risk.id for risk in rows], reason, stated))
    return covers, messages
