"""Words the standards and the other acts for every report."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from techfile.domain.language.phrases import some_of
from techfile.domain.model.paperwork.papers import OtherAct, Papers, Standard
from techfile.domain.model.register.pointers import Pointer
from techfile.domain.translation import tr, tr_count, translatable
from techfile.reports.wording.tones import Toned

NOT_ASSESSED = translatable(
    "techfile points these acts out from the facts. It does not assess them, and others may apply too."
)
PROPOSALS = translatable(
    "Proposals are model-labelled, from the standards' titles. Read each scope, and name those that you apply under "
    "'standards' in the project file."
)
_MOST_POINTERS = 12


def standard_status(standard: Standard) -> Toned:
    if standard.status == "withdrawn":
        return Toned(standard.status_words, "bad")
    return Toned(standard.status_words, None if standard.status == "listed" else "fair")


def act_status(act: OtherAct) -> Toned:
    return Toned(act.status_words, "fair" if act.is_open else None)


def pointer_lines(pointers: Sequence[Pointer], words: Callable[[Pointer], str] = lambda each: each.text) -> str:
    """What to look at for a requirement, a line each. What fails comes first, so that it is never left out."""
    ordered = sorted(pointers, key=lambda pointer: pointer.state not in ("fail", "invalid"))
    lines = [words(pointer) for pointer in ordered[:_MOST_POINTERS]]
    if more := len(pointers) - len(lines):
        lines.append(tr_count("and {count:,} more", "and {count:,} more", more))
    return "\n".join(lines)


def paper_summary(papers: Papers) -> Iterator[tuple[str, str]]:
    """A line on the standards and one on the other acts, where there is anything to say."""
    if papers.standards:
        named = Counter(each.status_words for each in papers.standards if each.named)
        proposed = len(papers.standards) - named.total()
        if named:
            counts = ", ".join(f"{count} {status}" for status, count in named.items())
            text = tr("Named: {counts}. Proposed: {proposed}.", counts=counts, proposed=proposed)
        else:
            text = tr("None is named. Proposed: {proposed}.", proposed=proposed)
        if to_settle := dict.fromkeys(each.reference for each in papers.standards if each.is_open):
            text = " ".join([text, tr("To settle: {standards}.", standards=some_of(list(to_settle), 3))])
        yield tr("Standards"), f"{text} {papers.list_brief}".strip()
    by_status: dict[str, list[str]] = {}
    for act in papers.other_acts:
        by_status.setdefault(act.status_words, []).append(act.subject)
    if by_status:
        acts = "; ".join(f"{status}: {some_of(subjects, 5)}" for status, subjects in by_status.items())
        yield tr("Other acts"), tr("Not assessed. {acts}.", acts=acts[:1].upper() + acts[1:])
