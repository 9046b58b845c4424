// Shows a step's results, and the head of a page about one item, part or calculation.

import { rendered, tile } from "../../common/blocks.js";
import { button, card, h, say } from "../../common/dom.js";
import { asText } from "../../common/fields.js";
import { tr } from "../../common/translation.js";
import { follows, live } from "../following.js";
import { open } from "../navigation.js";
import { isWithin } from "../paths.js";
import { store } from "../store.js";

export const pill = (text, tone = "") => text && h("span", { class: `pill ${tone}` }, text);
export const result = (value, render, element = h("div")) => {
  element.classList.add("outcome");
  return live(value, render, element);
};
export const blocksCard = (title, blocks) => result(blocks, (found) => found?.length > 0 && card(title, rendered(found)));

// While an entry has a value that cannot be read, its earlier result would pass for that of what is on the screen.
export function waitsForValue(path) {
  const common = [path[0], "common"];
  return store.state.drafts.some((draft) => isWithin(draft.path, path) || isWithin(draft.path, common));
}

// The main results stay in sight while the form below them is scrolled.
export function headline(path) {
  const now = () => (waitsForValue(path) ? { verdict: tr("There is no result until the error is mended."), tone: "bad" } : store.view().chosen);
  return result(() => [now()?.verdict, now()?.tone, now()?.headline ?? []],
    ([verdict, tone, tiles]) => [pill(verdict, tone), h("dl", {}, tiles.slice(0, 5).map(tile))], h("div", { class: "headline" }));
}

export const chosenBlocks = (title, path) => blocksCard(title, () => !waitsForValue(path) && store.view().chosen?.blocks);

// `remove` gives the edits that take the entry away.
export function entryHead({ step, back, heading, path, title, remove = () => [{ path, remove: true }] }) {
  const removeIt = async () => (await store.editWhole(remove())) && open(step);
  const entry = () => store.get(path);
  follows(heading, () => say(heading, title || asText(entry()?.title ?? entry()?.name ?? entry()?.id)));
  return h("div", { class: "entry-head" }, h("a", { class: "back", href: `#${step}` }, back), heading,
    path.length > 1 && button(tr("Remove"), removeIt, { class: "quiet" }));
}

// After an undo, or a change from outside, the entry that a page is about may be gone.
export const whileItExists = (path, step, make) =>
  live(() => store.get(path) !== undefined, (exists) => (exists ? make() : gone(step)));

const gone = (step) => h("p", { class: "empty" }, tr("This entry is no longer in the project."), " ",
  h("a", { href: `#${step}` }, tr("Back to the list")));
