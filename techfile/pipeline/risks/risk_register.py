"""Rates the hazards that were raised and the project's own, and makes the risk register of them."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.project import Project, StatedRisk
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.pipeline.risks.safety_functions import calculation_results
from techfile.rules.loading.rating_methods import RatingMethod
from techfile.rules.register import completeness
from techfile.rules.register.checklists import Checklists
from techfile.rules.register.hazards import RaisedHazard, hazard_rules, origins, short_id
from techfile.rules.register.merge import with_digests
from techfile.rules.ruleset import RuleSet


def make_register(
    project: Project,
    found: Sequence[RaisedHazard],
    raters: tuple[RatingMethod, RatingMethod],
    checklists: Checklists,
    edited: Callable[[Register], tuple[Register, list[str]]],
    calcs: Sequence[Calculation] = (),
) -> tuple[Register, list[str]]:
    """The register and messages on it. `raters` are the project's method and the PLr's. `edited` adds the decisions."""
    rules, plan = checklists.law.rules, project.risk
    words = rules.declared.wording
    limits = {key: plan.limits.get(key, "") for key in limit_names(rules)}
    proofs = calculation_results(project, calcs, raters[1].scale.levels)
    register = Register(project.id, raters[0].scale, raters[1].scale, words, limits=limits, calculations=proofs)
    messages = _unused_changes(project, found, rules)
    names = {part.id: part.name for part in project.parts}
    entries: list[tuple[RaisedHazard, StatedRisk | None]] = [(each, plan.changes.get(each.risk.id)) for each in found]
    for own in plan.own:
        if any(own.id == each.risk.id for each in found):
            raise TechfileError(
                tr("The rules raise a row with the ID {id} too. Choose another id.", id=quoted(own.id)), own.place
            )
        risk = Risk(own.id, names[own.part], because=words["because.own"], made_in="project")
        entries.append((RaisedHazard(risk, {}), own))
    rows = [with_digests(register, risk) for risk in _rated(register, entries, raters)]
    rows.sort(key=lambda risk: -register.scale.rank(risk.initial.level))
    rows.sort(key=lambda risk: (register.has_status(risk, "dismissed"), bool(risk.question)))
    register, told = edited(replace(register, rows=rows))
    messages += told
    covers, conflicts = completeness.coverage(register, origins(rules), plan.ruled_out)
    duties = checklists.duties(register)
    return replace(register, coverage=covers, duties=duties), [*messages, *conflicts]


def limit_names(rules: RuleSet) -> list[str]:
    return [key.removeprefix("limit.") for key in rules.declared.wording if key.startswith("limit.")]


def _rated(
    register: Register,
    entries: Sequence[tuple[RaisedHazard, StatedRisk | None]],
    raters: tuple[RatingMethod, RatingMethod],
) -> list[Risk]:
    """Each hazard with the factors that the methods propose, and with what the project states in their place."""
    estimates = [{**each.estimates, **(stated.estimates if stated else {})} for each, stated in entries]
    proposals = zip(*(rater.propose(estimates) for rater in raters), strict=True) if entries else ()
    rows = []
    for (each, stated), ((initial, residual), (plr, _)) in zip(entries, proposals, strict=True):
        cells = {"status": "proposed", **(stated.texts if stated else {})}
        cells["status"] = register.words[f"status.{cells['status']}"]
        has_safety_function = cells.get("safety_function", each.risk.safety_function)
        for stage, factors in (
            ("initial", initial),
            ("residual", residual),
            ("plr", plr if has_safety_function else {}),
        ):
            chosen = factors | dict(stated.factors.get(stage, {}) if stated else {})
            cells |= {key: chosen.get(name, "") for name, key in register.factor_keys(stage).items()}
        english = {key: text for key, text in each.risk.english.items() if key not in cells}
        rows.append(register.edited(replace(each.risk, english=english), cells))
    return rows


def _unused_changes(project: Project, found: Sequence[RaisedHazard], rules: RuleSet) -> list[str]:
    """An ID that no design could raise is a slip. One that this design does not raise just waits."""
    ids, messages = {each.risk.id for each in found}, []
    known = {short_id(rule) for rule in hazard_rules(rules)}
    known |= {f"{short_id(rule)}-{calc.id}" for rule in hazard_rules(rules, failures=True) for calc in project.calcs}
    for name, change in project.risk.changes.items():
        part, _, hazard = name.rpartition("/")
        if name not in ids and not (hazard in known and part in [each.id for each in project.parts]):
            hint = nearest(name, ids, otherwise=tr("'techfile risk' prints the IDs."))
            raise TechfileError(tr("{id} is not the ID of a row. {hint}", id=quoted(name), hint=hint), change.place)
        if name not in ids:
            messages.append(f"{change.place}: {rules.declared.wording['change.unused'].format(id=name)}")
    return messages
