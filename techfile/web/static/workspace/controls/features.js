// Lets the user say in plain words what a part has and does, and what it does not.

import { button, h } from "../../common/dom.js";
import { asWords } from "../../common/fields.js";
import { searchList } from "../../common/search-list.js";
import { tr } from "../../common/translation.js";
import { live } from "../following.js";
import { keyOf } from "../paths.js";
import { store } from "../store.js";

const [HAS, HAS_NOT] = ["features", "without"];

const wordsAt = (path) => asWords(store.get(path));
export const meaningOf = (word) => store.form.features.find((each) => each.value === word)?.label ?? word;
const leavingOut = (path, word) => ({ path, value: wordsAt(path).filter((each) => each !== word) });

// A part cannot both have a feature and lack it.
export function featureEdits(entry, word, has) {
  const [into, from] = (has ? [HAS, HAS_NOT] : [HAS_NOT, HAS]).map((key) => [...entry, key]);
  return [...(wordsAt(from).includes(word) ? [leavingOut(from, word)] : []), { path: into, value: [...wordsAt(into), word] }];
}

export function featureList(spec, entry) {
  const path = [...entry, spec.name];
  const isPaired = [HAS, HAS_NOT].includes(spec.name);
  const search = searchList({
    label: { [HAS]: tr("Add what it has or does"), [HAS_NOT]: tr("Add what is not true of it") }[spec.name] ?? spec.label,
    placeholder: tr("Search in your own words: belt, hot, lifts a load…"),
    options: () => store.form.features.filter((each) => !wordsAt(path).includes(each.value)),
    onpick: ({ value }) =>
      store.editWhole(isPaired ? featureEdits(entry, value, spec.name === HAS) : [{ path, value: [...wordsAt(path), value] }]),
  });
  const remove = (word) => () => {
    search.querySelector("input").focus();
    store.editWhole([leavingOut(path, word)]);
  };
  const chip = (word) => h("li", {}, meaningOf(word),
    button("×", remove(word), { class: "plain remove", "aria-label": tr("Remove: {feature}", { feature: meaningOf(word) }) }));
  return h("div", { class: "field whole", "data-path": keyOf(path) }, search,
    live(() => wordsAt(path), (words) => words.map(chip), h("ul", { class: `features ${spec.name}` })));
}
