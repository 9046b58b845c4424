// Asks the one question that settles most. An input that nobody knows is left empty in the file, and is not asked again.

import { button, h } from "../common/dom.js";
import { control, field } from "../common/fields.js";
import { tr, trCount } from "../common/translation.js";
import { featureEdits } from "./controls/features.js";
import { live } from "./following.js";
import { pathOfInput } from "./paths.js";
import { store } from "./store.js";

// A second press must not answer a question that has not been read.
const once = (act) => (event) => {
  event.preventDefault();
  if (!store.isSaving()) act();
};
const choice = (text, act, name, quiet) => button(text, once(act), { class: quiet && "quiet", "data-focus": name });

function ofFeature({ id, text, feature, path }) {
  const answer = (has) => () => store.editWhole(featureEdits(path, feature, has));
  return [h("p", { class: "asked" }, text), h("p", { class: "actions" },
    choice(tr("Yes"), answer(true), "answer"), choice(tr("No"), answer(false), "no"),
    choice(tr("Don't know"), () => store.pass(id), "unknown", true))];
}

function ofInput({ field: spec, path }) {
  const give = (value) => store.edit([{ path: pathOfInput(store.data, path.slice(0, -1), spec), value }]);
  const unknown = choice(tr("Don't know"), () => give(null), "unknown", true);
  if (spec.type === "flag") {
    return [h("p", { class: "asked" }, spec.label), h("p", { class: "hint" }, spec.help), h("p", { class: "actions" },
      choice(tr("Yes"), () => give("yes"), "answer"), choice(tr("No"), () => give("no"), "no"), unknown)];
  }
  const made = field({ ...spec, default: "" }, control(spec));
  made.element.dataset.focus = "answer";
  const submit = once(() => (made.read() ? give(made.read()) : made.target().focus()));
  return h("form", { onsubmit: submit }, made.element,
    h("p", { class: "actions" }, h("button", { type: "submit", "data-focus": "answer" }, tr("Save the answer")), unknown));
}

export function questionBox() {
  const asked = () => store.state.question;
  const left = () => trCount("{count} question", "{count} questions", asked()?.left ?? 0);
  // Only another question makes the box anew, so that a half-typed answer stays.
  return live(() => asked() && [asked().id, asked().owner], (isAsked) => isAsked && [
    h("h2", {}, tr("Answer next"), live(left, (text) => text, h("span", { class: "left" }))),
    h("p", { class: "owner" }, asked().owner),
    asked().feature ? ofFeature(asked()) : ofInput(asked()),
    live(() => asked()?.why, (why) => why, h("p", { class: "hint why" })),
  ], h("section", { class: "ask", "aria-live": "polite" }));
}
