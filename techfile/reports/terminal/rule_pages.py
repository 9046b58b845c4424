"""Prints rules, and what the checker found, on a terminal."""

from collections.abc import Iterator, Sequence

from techfile.domain.facts.declaration import Source
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import listed, some_of
from techfile.domain.translation import tr, tr_count, translatable
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.rule_text import RuleText
from techfile.reports.wording.tones import Toned
from techfile.rules.checker.faults import Checked

_MOST_COLUMNS = 7  # a terminal would break the words of more
# The checker's keys for its findings, each of which is also its label.
_KINDS = (
    translatable("example"),
    translatable("no example"),
    translatable("gap"),
    translatable("unused gap"),
    translatable("overlap"),
    translatable("conflict"),
    translatable("dead row"),
    translatable("hazard"),
    translatable("feature"),
)


def print_list(rules: Sequence[RuleText]) -> None:
    screen = Screen()
    # With more columns, a terminal would break the ids.
    screen.table([tr("ID"), tr("Rule and source")], ((rule.id, _in_brief(rule)) for rule in rules))
    screen.heading(
        tr_count(
            "{count:,} rule. 'techfile rules show ID' prints one.",
            "{count:,} rules. 'techfile rules show ID' prints one.",
            len(rules),
        )
    )


def _in_brief(rule: RuleText) -> str:
    source = f"{rule.source.shown_title}, {rule.source.shown_clause} [{keyword_label(rule.mark)}]"
    return f"{rule.title}. " + ", ".join(filter(None, [source, rule.dates, rule.replacement_note]))


def print_rule(rule: RuleText, place: str) -> None:
    screen = Screen()
    screen.line(f"{rule.id}: {rule.title}", "bold")
    about = [
        (tr("Form"), tr("{form}, of the topic {topic}", form=rule.form_label, topic=rule.topic)),
        (tr("When"), rule.when or tr("always")),
        (tr("In force"), rule.dates or tr("always")),
        (tr("Source"), str(rule.source)),
        (tr("Note"), rule.source.note),
        (tr("File"), place),
        (tr("Your own"), tr("It replaces a shipped rule.") if rule.replaces_shipped else ""),
    ]
    screen.table(["", ""], [(label, text) for label, text in (*about, *rule.details) if text])
    screen.line("")
    headings, rows = rule.headings, [line.cells for line in rule.lines]
    if any(line.source != rule.source for line in rule.lines):
        headings = [*headings, tr("Source")]
        rows = [[*line.cells, _cited(line.source, rule)] for line in rule.lines]
    if len(headings) <= _MOST_COLUMNS:
        screen.table([tr("Row"), *headings], ([str(number), *row] for number, row in enumerate(rows, 1)))
    else:
        screen.table([tr("Row"), tr("Column"), tr("Cell")], _cell_by_cell(headings, rows))


def _cell_by_cell(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[tuple[str, str, str]]:
    """A line for each cell that says something. Only the first of a row has its number."""
    for number, row in enumerate(rows, 1):
        filled = [(heading, cell) for heading, cell in zip(headings, row, strict=True) if cell not in ("", "-")]
        for index, (heading, cell) in enumerate(filled):
            yield "" if index else str(number), heading, cell


def _cited(source: Source, rule: RuleText) -> str:
    """A row's source, without the document where that is the rule's own."""
    return (
        f"{source.shown_clause} [{keyword_label(source.checked)}]"
        if source.shown_title == rule.source.shown_title
        else str(source)
    )


def print_checked(checked: Checked) -> None:
    screen = Screen()
    for fault in checked.faults:
        kind = tr(fault.kind) if fault.kind in _KINDS else fault.kind
        screen.line(Toned(f"{kind}: {fault.rule}" if fault.rule else kind, "bad"))
        screen.line(fault.place, "dim", indent=2)
        screen.line(fault.message, indent=2)
        if fault.given_in_words and fault.day:
            screen.line(tr("Input on {day}: {values}", day=fault.day, values=fault.given_in_words), indent=2)
        elif fault.given_in_words:
            screen.line(tr("Input: {values}", values=fault.given_in_words), indent=2)
    if checked.unproved:
        rules = some_of(checked.unproved)
        screen.line(tr("No gap or overlap was found in these, but not every case was tried: {rules}.", rules=rules))
    screen.line(_outcome(checked), "bold")


def _outcome(checked: Checked) -> str:
    counts = [
        tr_count("{count:,} rule", "{count:,} rules", checked.rules),
        tr_count("{count:,} table", "{count:,} tables", checked.tables),
        tr_count("{count:,} example", "{count:,} examples", checked.examples),
    ]
    if not checked.faults:
        return tr("Checked {things}: no findings.", things=listed(counts))
    return tr_count(
        "Checked {things}: {count:,} finding.",
        "Checked {things}: {count:,} findings.",
        len(checked.faults),
        things=listed(counts),
    )
