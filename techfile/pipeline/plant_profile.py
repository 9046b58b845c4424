"""Reads a list with a plant's profile: uses its answers, and adds what is still to be asked."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from techfile.domain.errors import TechfileError
from techfile.domain.facts.truth import Mask
from techfile.domain.files.locks import lock_on
from techfile.domain.files.versions import ABSENT, FileChangedError, version_of
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import Entry, Profile, text_key
from techfile.domain.model.lists.profile_sheets import FLUIDS, ROWS, SHEETS
from techfile.domain.translation import tr, tr_count
from techfile.inputs.fluids import OwnFluid
from techfile.inputs.grids.grid import Table
from techfile.inputs.lists import ListOptions
from techfile.inputs.profile.legend import names_of_codes
from techfile.inputs.profile.reading import Reading
from techfile.inputs.profile.sources import Source, open_source
from techfile.inputs.profile.workbook import open_profile
from techfile.pipeline.hooks import hook_of
from techfile.pipeline.item_list import assess_items, evaluate_subject, with_profile_fluids
from techfile.reports.files.outputs import Backup, Output, write_outputs
from techfile.rules.ruleset import RuleSet

_MOST_NAMED = 40


@frozen
class ProfiledList:
    """A list as a profile's answers let it be read, and what is still to be asked."""

    profile: Profile  # with the new questions
    listing: Listing | None  # None where the list cannot be read before a column or a unit is chosen
    fluids: list[OwnFluid]
    questions: list[Entry]  # those that are about this list, answered or not
    choices: dict[str, list[str]]
    settled: int
    kept: list[int]  # the list's rows that no answer leaves out
    refusal: TechfileError | None  # why there is no listing
    of_the_file: Sequence[str] = ()  # what became of the profile's file
    is_behind: bool = False  # the file lacks the new questions

    def rules(self, rules: RuleSet) -> RuleSet:
        return with_profile_fluids(rules, self.fluids)

    def readable(self) -> Listing:
        if self.listing is None:
            raise TechfileError("\n".join([self.progress(), *self.of_the_file, self._next_step()]))
        return self.listing

    def assess(self, rules: RuleSet, topic: str) -> Assessment:
        return assess_items(self.readable(), self.rules(rules), topic)

    def workbook(self) -> bytes:
        from techfile.reports.workbook.profile import profile_workbook

        content = self.profile.content
        return profile_workbook(self.profile, self.choices) if content is None or self.profile.has_news else content

    def progress(self) -> str:
        rows = len(self.kept)
        if self.listing is None:
            return tr(
                "None of the {rows:,} rows is settled: the list's columns and units must be chosen first.", rows=rows
            )
        percent = 100 * self.settled // rows
        return tr(
            "{settled:,} of {rows:,} rows are settled ({percent} %).", settled=self.settled, rows=rows, percent=percent
        )

    def closing(self) -> list[str]:
        """What to say after the result."""
        return [*self.of_the_file, self.progress(), self._next_step()]

    def _next_step(self) -> str:
        name, waiting = self.profile.name, Counter(entry.sheet.name for entry in self.questions if entry.is_open)
        if self.is_behind:
            return tr("Next: close {file} and run this again, so that the new questions can be added.", file=name)
        if waiting:
            counts = [tr("{count} on {sheet}", count=waiting[sheet], sheet=sheet) for sheet in SHEETS if waiting[sheet]]
            return tr(
                "Next: open {file}, answer what is open ({counts}), save it, and run this again.",
                file=name,
                counts=", ".join(counts),
            )
        if self.settled < len(self.kept):
            return tr(
                "{file} has no open question. The result says what each other row lacks: add that to the list.",
                file=name,
            )
        return tr("{file} has no open question.", file=name)


def profile_list(source: Source, profile: Profile, rules: RuleSet, topic: str, options: ListOptions) -> ProfiledList:
    """Reads the list by the profile's answers, and adds to the profile the questions that are left.

    Where a column is still to be chosen, the list is tried with each candidate, so that one round asks everything.
    """
    inputs = rules.declared.inputs_of(topic)
    codes = hook_of(rules.declared.subject(topic)).fluid_codes(profile, rules, topic)
    reading = Reading(source.table, inputs, options, profile)

    def tried(listing: Listing) -> tuple[Listing, list[OwnFluid], ItemTable]:
        explained, fluids = codes.explained(listing) if codes else (listing, [])
        return explained, fluids, evaluate_subject(explained, with_profile_fluids(rules, fluids), topic).table

    listing, fluids, table = tried(reading.listing) if reading.listing is not None else (None, [], None)
    settled = _settled(table) if table is not None else np.zeros(len(reading.cells.kept), bool)
    questions = [] if reading.trials else reading.column_questions(None, ())
    for trial in reading.trials:
        is_likely = trial is reading.trials[0]
        evaluated = table if table is not None and trial is reading.listing else tried(trial)[2]
        if is_likely:
            questions += [*reading.column_questions(trial, evaluated.missing), *reading.row_questions(trial)]
        # A word such as RESERVED is asked about once, as a sign of its rows.
        signs = {entry.identity[1:] for entry in questions if entry.sheet is ROWS and entry.is_open}
        questions += [entry for entry in reading.cell_questions(trial, is_likely) if entry.identity[1:] not in signs]
        if codes and trial.original and codes.input in trial.original.taken:
            fact = inputs[codes.input]
            names = names_of_codes(trial.original, codes.input, fact, source.other_sheets, codes.is_listed)
            heading = text_key(reading.columns.labels[trial.original.taken[codes.input]])
            asked = codes.questions(trial, evaluated, settled & _settled(evaluated), names, is_likely)
            questions += [entry for entry in asked if (heading, *entry.identity[1:]) not in signs]
    questions = profile.ask([*questions, *reading.cells.applied])
    if listing is not None:
        used = reading.used() | ({FLUIDS.name: [fluid.name for fluid in fluids]} if fluids else {})
        listing = _crediting(listing, profile, used)
    choices = codes.choices() if codes else {}
    return ProfiledList(
        profile, listing, fluids, questions, choices, int(settled.sum()), reading.cells.kept, reading.refusal
    )


def _crediting(listing: Listing, profile: Profile, used: dict[str, list[str]]) -> Listing:
    """The listing with a message for each sheet of the profile whose answers were `used`."""
    messages = list(listing.messages)
    for sheet in SHEETS:
        if sheet in used:
            answers = some_of(used[sheet], _MOST_NAMED)
            messages.append(
                tr("Answers from {file}, sheet '{sheet}': {answers}.", file=profile.name, sheet=sheet, answers=answers)
            )
    return replace(listing, messages=messages, answers={profile.name: used})


def profile_file(items: Path | Table, path: Path, rules: RuleSet, topic: str, options: ListOptions) -> ProfiledList:
    """Like `profile_list`, with the profile in a file, which is written if anything is new."""
    profile, inputs = open_profile(path, topic), rules.declared.inputs_of(topic)
    source = open_source(items, inputs, options) if isinstance(items, Path) else Source(items)
    profiled = profile_list(source, profile, rules, topic, options)
    return _saved(profiled, path) if profile.has_news else profiled


def _settled(table: ItemTable) -> Mask:
    return ~np.isin(table.statuses, ("incomplete", "invalid"))


def _saved(profiled: ProfiledList, path: Path) -> ProfiledList:
    from techfile.reports.workbook.profile import loses_parts

    profile = profiled.profile
    if profile.content is None:
        write_outputs([Output(path, profiled.workbook(), Backup.NEVER, read_as=ABSENT)])
        return replace(profiled, of_the_file=[tr("Wrote {file}", file=path)])
    try:
        if lock := lock_on(path):
            raise TechfileError(lock)
        keep = Backup.ALWAYS if loses_parts(profile.content) else Backup.NEVER
        [(_, backup)] = write_outputs([Output(path, profiled.workbook(), keep, read_as=version_of(profile.content))])
    except TechfileError as error:
        problem = tr(
            "The saved answers in {file} were used, but new questions could not be added. {reason}",
            file=path,
            reason=tr("It was saved again during this run.") if isinstance(error, FileChangedError) else error.message,
        )
        return replace(profiled, of_the_file=[problem], is_behind=True)
    added = sum(entry.row is None or entry.changed for entry in profile.entries)
    said = [tr_count("Added {count:,} row to {file}", "Added {count:,} rows to {file}", added, file=path)]
    if backup:
        said.append(
            tr("Drawings, threaded comments and special formats may not all have come along. See {file}", file=backup)
        )
    return replace(profiled, of_the_file=said)
