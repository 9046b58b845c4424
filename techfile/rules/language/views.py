"""Lays out a pack's small tables from one item's facts, such as a comparison or a sheet to sign."""

from functools import partial

from techfile.domain.facts.scope import Scope
from techfile.domain.model.item_results import View
from techfile.domain.translation import tr
from techfile.rules.language.context import Context
from techfile.rules.language.schema import ViewSpec
from techfile.rules.language.templates import Template


class ViewLayout:
    def __init__(self, spec: ViewSpec, context: Context) -> None:
        self.topic, self._spec = context.pack.topic, spec
        self._gate = context.at("when").condition(spec.when)
        self._rows = []
        for index, written in enumerate(spec.rows):
            here = context.at("rows", index)
            texts = [cell for cell in written if isinstance(cell, str)]
            if len(texts) != len(spec.columns):
                raise here.error(
                    tr("The row has {texts} texts for {columns} columns.", texts=len(texts), columns=len(spec.columns))
                )
            when = next((cell for cell in written if isinstance(cell, dict)), {})
            self._rows.append((here.condition(when), [here.template(text, ()) for text in texts]))

    @property
    def reads(self) -> list[str]:
        names = list(self._gate.reads)
        for when, cells in self._rows:
            names += when.reads
            names += [name for cell in cells for name in cell.reads]
        return names

    def view(self, scope: Scope) -> View:
        spec = self._spec
        return View(spec.title, spec.columns, spec.signed_by, self._gate.test(scope).true, partial(self._cells, scope))

    def _cells(self, scope: Scope, row: int) -> list[list[str]]:
        """A cell whose first fact does not apply is left empty, and a row whose first such cell is, is left out."""

        def applies(cell: Template) -> bool:
            fixed = cell.parts[0][1:2]
            return all(scope[name].unknown[row] or scope[name].value(row) is not None for name in fixed)

        shown = []
        for when, cells in self._rows:
            with_facts = [cell for cell in cells if cell.reads]
            if when.test(scope).possible[row] and (not with_facts or applies(with_facts[0])):
                shown.append([cell.fill(scope, row) if applies(cell) else "" for cell in cells])
        return shown
