"""Works out what only the technical file needs: its pictures and files, the signal words, and the materials."""

from collections.abc import Iterator, Mapping, Sequence

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import ROWS
from techfile.domain.model.paperwork.dossier import DossierInputs, MaterialUse
from techfile.domain.model.project import Project
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.risks import Risk
from techfile.inputs.dossier import read_presentation
from techfile.inputs.project.file import ShapedProject
from techfile.rules.engine.run import evaluate
from techfile.rules.loading.rating_methods import RatingMethod
from techfile.rules.results.documents import document_ids
from techfile.rules.ruleset import RuleSet

_SEVERITY, _PROBABILITY = "hazard.severity", "hazard.probability"
_SIGNAL = "instructions.signal"
# The methods' own names for the inputs that name a material, and the words in the names of its properties.
_DESIGNATIONS = ("material", "screw_class")
_PROPERTIES = ("strength", "elongation", "impact_energy", "impact_temperature", "material_thickness")


def dossier_inputs(
    shaped: ShapedProject, project: Project, rules: RuleSet, rater: RatingMethod, assessment: Assessment
) -> DossierInputs:
    register, facts = assessment.register, rules.declared.facts
    assert register is not None
    part_names = {part.id: part.name for part in project.parts}
    rows = [risk.id for risk in (*register.rows, *register.retired)]
    phases = facts["hazard.phases"]
    return DossierInputs(
        presentation=read_presentation(shaped, part_names, rows, document_ids(rules)),
        part_names=part_names,
        phases=[phases.english((str(phase),)) for phase in phases.values],
        signals=[str(key) for key in reversed(facts[rules.declared.shipped(_SIGNAL)].values)],
        signal_of=_signals(register.live, rules, rater),
        reworded=frozenset(risk.id for risk in register.live if _is_reworded(risk, project, assessment)),
        materials=[use for calc in assessment.calcs for use in _materials(calc, part_names)],
        labels={name: fact.label for name, fact in facts.items()},
    )


def _signals(risks: Sequence[Risk], rules: RuleSet, rater: RatingMethod) -> dict[str, str]:
    """The pack's signal word for each row, from its rating as people left it."""
    if not risks:
        return {}
    facts, signal = rules.declared.facts, rules.declared.shipped(_SIGNAL)
    estimates = {name: _estimates(risks, name, rules, rater) for name in (_SEVERITY, _PROBABILITY)}
    given = {name: Column.given(name, facts[name], values) for name, values in estimates.items()}
    found = evaluate(rules, given, len(risks), [signal]).scope[signal]
    return {risk.id: str(found.value(row)) for row, risk in enumerate(risks) if found.present[row]}


def _estimates(risks: Sequence[Risk], name: str, rules: RuleSet, rater: RatingMethod) -> list[Value | None]:
    """Reads the method's proposals backwards, and so serves a company's own method too.

    Where a factor's value lies between the proposals for two estimates, or is that for both, the worse one counts.
    """
    steps = rules.declared.facts[name].values
    mildest: dict[str, Value | None] = {key: rules.declared.facts[key].values[0] for key in (_SEVERITY, _PROBABILITY)}
    proposals = [before for before, _ in rater.propose([mildest | {name: step} for step in steps])]
    factor = next((key for key in rater.scale.factors if len({each.get(key) for each in proposals}) > 1), None)
    if factor is None:
        return [None] * len(risks)
    words = [folded(word) for word in rater.scale.words(factor)]
    proposed = (folded(each.get(factor, "")) for each in proposals)
    worst_at = {words.index(word): step for word, step in zip(proposed, steps, strict=True) if word in words}
    by_word: Mapping[str, Value] = {
        word: worst_at[min((place for place in worst_at if place >= rank), default=max(worst_at))]
        for rank, word in enumerate(words)
    }
    return [by_word.get(folded(risk.initial.factors.get(factor, ""))) for risk in risks]


def _is_reworded(risk: Risk, project: Project, assessment: Assessment) -> bool:
    changed = set(project.risk.changes[risk.id].texts) if risk.id in project.risk.changes else set()
    if assessment.decisions:
        changed |= set(assessment.decisions.record.entry(ROWS, risk.id).fields)
    for key in risk.generated.keys() & {"information", "warning"}:
        if risk.generated[key] != digest(risk.originals.get(key, getattr(risk, key))):
            changed.add(key)
    return "information" in changed and "warning" not in changed


def _materials(calc: Calculation, part_names: Mapping[str, str]) -> Iterator[MaterialUse]:
    if calc.vessel and "allowable_stress" not in calc.method.results:
        return  # the calculations of a vessel's components only repeat the values of that one
    facts = calc.method.facts
    known = {name: value for name, value in (calc.inputs | dict(calc.facts)).items() if value not in (None, "")}
    designations = [(name, facts[name].words(known[name])) for name in _DESIGNATIONS if name in known]
    values = [
        (capitalised(fact.label), fact.words(known[name]))
        for name, fact in calc.method.inputs.items()
        if name in known and fact.unit and any(word in name for word in _PROPERTIES)
    ]
    if designations or values:
        named = (text if facts[name].type == "text" else f"{facts[name].label} {text}" for name, text in designations)
        doubt = "" if calc.status == "pass" else calc.verdict
        yield MaterialUse(calc.id, calc.title, part_names.get(calc.part, ""), "; ".join(named), values, doubt)
