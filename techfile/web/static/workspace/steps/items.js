// Makes the step for one subject's items: the grid, one item's whole form, what they have in common, and their lists.

import { button, card, h } from "../../common/dom.js";
import { tr } from "../../common/translation.js";
import { inputPath } from "../controls/bound.js";
import { componentsEditor } from "../controls/components.js";
import { childOf, childrenBut, editors, fold, grouped } from "../controls/editor.js";
import { itemGrid } from "../controls/item-grid.js";
import { chosenBlocks, entryHead, headline, whileItExists } from "../controls/results.js";
import { entryIn } from "../navigation.js";
import { freeName, isMapping, keyOf } from "../paths.js";
import { store } from "../store.js";
import { includedLists } from "./lists.js";

// Calculations and items share their ids, as a reference may name either.
export const idsInUse = () =>
  [["calcs"], ...store.form.subjects.map(({ section }) => [section, "items"])].flatMap(store.entries).map((entry) => entry.id);

export function itemsStep(subject) {
  const id = `items.${subject.id}`;
  const section = childOf(store.form, subject.section);
  const [list, common] = ["items", "common"].map((key) => [subject.section, key]);
  const isPlain = (spec) => !spec.of_design;
  const specs = childOf(section, "items").entry.fields.filter(isPlain);
  const designSpecs = childOf(section, "items").entry.fields.filter((spec) => spec.of_design);

  // It goes on from the last id, as V-2 does from V-1.
  function newId(alsoTaken = []) {
    const stem = String(store.entries(list).at(-1)?.id ?? subject.title[0]).replace(/-\d+$/, "");
    return freeName(stem, [...idsInUse(), ...alsoTaken], `${stem}-1`);
  }

  function overview() {
    const grid = itemGrid({ subject, step: id, specs, newId });
    const add = () => {
      const row = store.entries(list).length;
      store.editWhole([{ path: [...list, row], value: { id: newId() } }]);
      grid.focusOn(row, 0);
    };
    const inCommon = fold("common", tr("Values that all items have, unless they say otherwise"),
      grouped(childOf(section, "common").fields.map((spec) => (isPlain(spec) ? spec : { ...spec, usual: false })), common));
    inCommon.open = isMapping(store.get(common)) && Object.keys(store.get(common)).length > 0;
    const others = childrenBut(section, "items", "common", "lists");
    return [
      card("", grid.element, h("p", { class: "actions", "data-path": keyOf(list) }, button(tr("Add an item"), add),
        h("span", { class: "small" }, tr("Or paste rows from Excel with Ctrl+V, best with their headings."))), inCommon),
      card(tr("Lists from a file"), includedLists(subject, childOf(section, "lists"), specs),
        others.length > 0 && fold("others", tr("More"), editors(others, [subject.section]))),
    ];
  }

  function details(row, heading) {
    const path = [...list, row];
    const options = (spec) => (spec.name === "id" ? { atOnce: true } : { inherited: () => store.get(inputPath(common, spec)) });
    return whileItExists(path, id, () => [
      entryHead({ step: id, back: subject.title, heading, path }),
      headline(path),
      card("", grouped(specs, path, options)),
      designSpecs.length > 0 && design(path, options),
      chosenBlocks(tr("Result"), path),
    ]);
  }

  function design(path, options) {
    const components = designSpecs.find((spec) => spec.type === "components");
    const element = fold("design", tr("Calculate it as a vessel, from its components"),
      grouped(designSpecs.filter((spec) => spec !== components), path, options, tr("Strengths of a steel that is not listed")),
      components && componentsEditor(components, path));
    element.open = designSpecs.some((spec) => store.get([...path, spec.name]) !== undefined);
    return card("", element);
  }

  return {
    id,
    title: subject.title,
    lead: tr("One row for each item. A unit may follow any number, and what you leave empty is unknown."),
    view: (chosen) => ["items", subject.id, ...(chosen === undefined ? [] : [chosen])],
    chosenFor: entryIn(list),
    isStarted: () => store.entries(list).length + store.entries([subject.section, "lists"]).length > 0,
    make: (chosen, heading) => (chosen === undefined ? overview() : details(Number(chosen), heading)),
  };
}
