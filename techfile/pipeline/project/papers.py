"""Works out a project's papers: documents, declarations, standards, other acts and checklists."""

from collections.abc import Mapping, Sequence
from typing import cast

from techfile.domain.facts.declaration import Value
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import Record
from techfile.domain.model.paperwork.papers import ContentItem, Papers
from techfile.domain.model.project import Project
from techfile.domain.model.register.register import Register
from techfile.pipeline.decisions.acts import decided_acts, verified_acts
from techfile.pipeline.item_facts import MACHINERY, PART
from techfile.pipeline.item_list import evaluate_papers
from techfile.pipeline.risks.part_hazards import law_inputs
from techfile.rules.forms.table import Collect
from techfile.rules.register.checklists import REQUIREMENTS, Checklists
from techfile.rules.results.contents import content_rules, contents
from techfile.rules.results.declarations import DECLARATIONS, declarations
from techfile.rules.results.documents import DOCUMENTS, required_documents
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.results.other_acts import ACTS, declared_acts, other_acts
from techfile.rules.results.standards import named, proposals
from techfile.rules.ruleset import RuleSet

_LISTS = (DOCUMENTS, DECLARATIONS, REQUIREMENTS, ACTS, named.STANDARD_LISTS, proposals.STANDARDS)


class Paperwork:
    """What follows from the items and the product. The rest waits for the register, and `papers` gives it."""

    def __init__(
        self, project: Project, rules: RuleSet, evaluated: Mapping[str, EvaluatedItems], record: Record, shown: Project
    ) -> None:
        """`shown` is the project with the user's translations, which are only ever printed."""
        self._project, self._rules, self._evaluated = project, rules, evaluated
        of_parts = rules.declared.inputs_of(PART)
        about = {f"about.{key}": text for key, text in shown.about.model_dump(exclude_none=True).items()}
        pooled = {name: value for name, value in law_inputs(project, rules).items() if name in of_parts}
        self._facts: dict[str, Value] = pooled | shown.given | about
        tables = [rule for rule in rules.rules if isinstance(rule, Collect) and _is_for_papers(rule)]
        self.evaluation, self._ids = evaluate_papers(rules, evaluated, self._facts, tables)
        self.documents = required_documents(self.evaluation, self._ids, project.documents)

        standards, legislation = self._stated("standards"), self._stated("other_legislation")
        ruled_out = cast("tuple[str, ...]", project.given.get(rules.declared.shipped("acts_ruled_out"), ()))
        self._lists = named.lists_in_use(self.evaluation)
        self._checked = named.check_named(standards, self._lists, rules.day)
        self._acts = decided_acts(other_acts(self.evaluation, legislation, ruled_out), pooled, record)
        legislation = str(shown.given.get(rules.declared.shipped("other_legislation"), ""))
        legislation = "\n".join(filter(None, [legislation, *verified_acts(self._acts)]))
        specifications = str(shown.given.get(rules.declared.shipped("other_specifications"), ""))
        texts = {
            "standards": named.declared_text(standards, specifications, self._checked, self._lists),
            "other_legislation": declared_acts(legislation, self._acts),
        }
        filled = {rules.declared.shipped(name): text for name, text in texts.items() if text}
        self.drafts = declarations(self.evaluation, self._ids, filled)

    def checklists(self, calcs: Sequence[Calculation]) -> Checklists:
        tables = [each.table for each in self._evaluated.values()]
        law = self._evaluated[MACHINERY].evaluation
        return Checklists(law, self.evaluation, self._ids, tables, calcs, self.documents)

    def papers(self, register: Register, calcs: Sequence[Calculation]) -> Papers:
        proposed = [
            *proposals.from_kind(register.machine_kind),
            *proposals.from_facts(self.evaluation),
            *proposals.from_hazards(register.not_guessed),
            *proposals.from_calculations(calcs),
        ]
        return Papers(
            to_sign=self.drafts.to_sign,
            standards=proposals.standards(self._checked, proposed if self._lists else [], self._lists, self._rules),
            list_notes=list(named.list_notes(self._lists)),
            list_brief=named.list_brief(self._lists),
            other_acts=self._acts,
            contents=lambda: self._contents(register.limits),
            procedure_doubt=named.procedure_doubt(self._checked, self._lists),
        )

    def _contents(self, limits: Mapping[str, str]) -> list[ContentItem]:
        declared = self._rules.declared
        stated = {declared.shipped(f"about.limit_{key}"): text for key, text in limits.items() if text}
        facts = self._facts | {name: text for name, text in stated.items() if name in declared.facts}
        return list(contents(*evaluate_papers(self._rules, self._evaluated, facts, content_rules(self._rules))))

    def _stated(self, name: str) -> str:
        return str(self._project.given.get(self._rules.declared.shipped(name), ""))


def _is_for_papers(rule: Collect) -> bool:
    """The requirements of machinery law are worked out with the rest of that law."""
    return rule.into in _LISTS and (rule.into, rule.topic) != (REQUIREMENTS, MACHINERY)
