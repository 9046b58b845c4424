"""Turns the register's rows into warnings by life phase, and traces each row to its place."""

from collections.abc import Iterator

from techfile.domain.language.choices import choice_label
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, Cell, facts, heading, noted, paragraph, table
from techfile.reports.document.sections.paper_blocks import to_fill, warning
from techfile.reports.dossier.drafts.wording import sentence
from techfile.reports.dossier.material import Material


class Warnings:
    """A row with several phases stands whole in each, as a reader opens only the one for the work at hand."""

    def __init__(self, material: Material) -> None:
        self._material, self._words = material, material.register.words
        self._risks = [risk for risk in material.register.live if (risk.information + risk.warning).strip()]
        known = {folded(phase): phase for phase in material.inputs.phases}
        self._by_phase: dict[str, list[Risk]] = {"": []} | {phase: [] for phase in known.values()}
        for risk in sorted(self._risks, key=self._rank):
            phases = (known.setdefault(folded(phase.replace("_", " ")), phase) for phase in risk.phases)
            for phase in dict.fromkeys(phases) or [""]:
                self._by_phase.setdefault(phase, []).append(risk)
        self._alike = {phase: self._grouped(risks) for phase, risks in self._by_phase.items()}
        places = [(phase, risks) for phase, groups in self._alike.items() for risks in groups]
        self._anchors = {
            (phase, risk.id): f"warning{number}" for number, (phase, risks) in enumerate(places, 1) for risk in risks
        }

    def blocks(self) -> Iterator[Block]:
        if not self._risks:
            return
        yield heading(tr("Signal words"), 2)
        signals = self._material.inputs.signals
        yield from facts((self._words[f"signal.{key}"], self._words[f"signal.{key}_means"]) for key in signals)
        for phase, groups in self._alike.items():
            if groups:
                yield heading(_title(phase), 2)
            for risks in groups:
                place = {"anchor": self._anchors[phase, risks[0].id], "row": ", ".join(risk.id for risk in risks)}
                yield self._warning(risks[0], "; ".join(map(_named, risks))) | place
                for risk in risks:
                    yield from self._material.pictures_of_hazard(risk.id)

    def trace(self) -> Iterator[Block]:
        register = self._material.register
        if self._risks:
            yield heading(tr("Where each row of the risk analysis stands"), 2)
            text = tr("A row may ask for more than its warning says. Check that the chapters give the rest.")
            yield paragraph(f"{text} {self._words['signal.rule']}", "small")
            headings = [tr("Row"), self._words["column.statement"], tr("Signal word"), tr("Place")]
            yield from table(headings, map(self._traced, self._risks), [2.7, 5.3, 1.6, 2.8])
        warned = {risk.id for risk in self._risks}
        if silent := [risk for risk in register.residual_risks if risk.id not in warned]:
            yield heading(tr("Residual risks without a warning"), 2)
            rows = ([risk.id, risk.situation, to_fill(tr("a warning, or why none is needed"))] for risk in silent)
            yield from table([tr("Row"), self._words["column.situation"], tr("Place")], rows, [2.7, 6.9, 2.8])

    def _grouped(self, risks: list[Risk]) -> list[list[Risk]]:
        """Rows whose warnings read the same share one, as a reader who meets a repeat starts to skip."""
        groups: dict[str, list[Risk]] = {}
        for risk in risks:
            groups.setdefault(repr(self._warning(risk)), []).append(risk)
        return list(groups.values())

    def _rank(self, risk: Risk) -> int:
        """What is not rated may be anything, and so comes first."""
        inputs = self._material.inputs
        return inputs.signals.index(inputs.signal_of[risk.id]) if risk.id in inputs.signal_of else -1

    def _word(self, risk: Risk) -> Cell:
        signal = self._material.inputs.signal_of.get(risk.id)
        return self._words[f"signal.{signal}"] if signal else to_fill(tr("signal word: the row is not rated"))

    def _warning(self, risk: Risk, note: str = "") -> Block:
        inputs = self._material.inputs
        avoidance = [risk.warning.strip()]
        if risk.information.strip() and (not risk.warning.strip() or risk.id in inputs.reworded):
            avoidance.append(f"{risk.information.strip()} {blank(tr('reword this for the reader'))}")
        if risk.unconfirmed:
            avoidance.append(blank(tr("not yet confirmed: check that the product has this hazard")))
        harm = risk.consequence.strip().removesuffix(".") or blank(tr("the harm"))
        return warning(
            signal=inputs.signal_of.get(risk.id, ""),
            word=self._word(risk),
            hazard=sentence(risk.situation),
            consequence=tr("Possible harm: {harm}.", harm=harm),
            avoidance="\n".join(filter(None, avoidance)),
            note=note,
        )

    def _traced(self, risk: Risk) -> list[Cell]:
        places = ((self._anchors.get((phase, risk.id)), _title(phase)) for phase in self._by_phase)
        standing = "" if risk.standing == "closed" else self._words[f"standing.{risk.standing}"]
        links = [[anchor, title] for anchor, title in places if anchor]
        return [noted(risk.id, standing), risk.information, self._word(risk), {"text": "", "links": links}]


def _named(risk: Risk) -> str:
    return f"{risk.part} ({risk.id})" if risk.part else risk.id


def _title(phase: str) -> str:
    return tr("Warnings: {phase}", phase=capitalised(choice_label(phase))) if phase else tr("Warnings for all phases")
