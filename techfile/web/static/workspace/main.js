// Opens the project, and puts the workspace together: its bar, its steps and its side.

import { ask } from "../common/api.js";
import { button, fill, h, say } from "../common/dom.js";
import { asText } from "../common/fields.js";
import { languageChooser, settleLanguage } from "../common/language.js";
import { tr, trCount } from "../common/translation.js";
import { follows } from "./following.js";
import { startNavigation } from "./navigation.js";
import { notices } from "./notices.js";
import { side } from "./side.js";
import { allSteps } from "./steps/index.js";
import { store } from "./store.js";

const [header, nav, main, aside] = ["header", "nav", "main", "aside"].map((tag) => document.querySelector(tag));

function savingWords() {
  const { drafts } = store.state;
  if (store.refused.some((each) => each.change) || (store.away && store.isSaving())) return tr("Not saved");
  if (store.isSaving()) return tr("Saving…");
  return drafts.length ? trCount("Saved, but for {count} value", "Saved, but for {count} values", drafts.length) : tr("Saved");
}

function historyButton(text, keys, act, isPossible) {
  const element = button(text, () => isPossible() && act(), { title: keys, "aria-keyshortcuts": keys });
  return follows(element, () => (element.ariaDisabled = String(!isPossible())));
}

function bar() {
  const [name, saving] = [h("b"), h("span", { class: "saving" })];
  return [
    follows(h("span", { class: "title" }, name, h("small", {}, store.project)), () => {
      say(name, asText(store.get(["name"])));
      document.title = [name.textContent || store.project, "techfile"].join(" · ");
    }),
    follows(saving, () => {
      say(saving, savingWords());
      // So that a result which is about to change is not taken for that of what is on the screen.
      document.body.classList.toggle("is-saving", store.isSaving());
    }),
    historyButton(tr("Undo"), "Control+Z", store.undo, () => store.state.can_undo || store.isSaving()),
    historyButton(tr("Redo"), "Control+Y", store.redo, () => store.state.can_redo),
    languageChooser(store.project, store.settled),
  ];
}

function onKey(event) {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
  // A box that is not part of the project, such as a search, keeps the browser's own undo.
  const isOwnBox = event.target.matches("input, textarea") && !event.target.closest("[data-bound]");
  if (event.key === "F6" && !document.querySelector("dialog[open]")) {
    const regions = [nav, main, aside];
    const next = regions.at((regions.findIndex((each) => each.contains(event.target)) + (event.shiftKey ? -1 : 1)) % 3);
    [...next.querySelectorAll("[aria-current], h1, input, select, button")].find((each) => each.checkVisibility())?.focus();
  } else if (key === "z" && !isOwnBox) (event.shiftKey ? store.redo : store.undo)();
  else if (key === "y" && !isOwnBox) store.redo();
  else if (key !== "s") return;
  event.preventDefault();
}

await settleLanguage(store.project, async () => (await ask(store.address("language"))).language);
fill(main, h("p", { class: "empty" }, tr("Opening the project…")));
try {
  await store.open();
} catch (error) {
  fill(main, h("div", { class: "notice bad", role: "alert" }, h("p", {}, error.message),
    h("p", {}, h("a", { href: "/#project" }, tr("All projects and calculators")))));
}
if (store.state) {
  header.prepend(button(tr("Skip to the step"), () => main.querySelector("h1").focus(), { class: "skip" }));
  header.append(...bar());
  fill(main, notices());
  startNavigation(allSteps(), nav, main);
  follows(main, () => main.classList.toggle("is-unreadable", !store.state.editable));
  aside.ariaLabel = tr("What is open");
  fill(aside, side());
  addEventListener("keydown", onKey);
}
