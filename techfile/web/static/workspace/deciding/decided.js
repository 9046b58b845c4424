// Ties a control to one field in the record of decisions, and remembers who is deciding.

import { h } from "../../common/dom.js";
import { control, field } from "../../common/fields.js";
import { tr } from "../../common/translation.js";
import { follows, updateAll } from "../following.js";
import { keyOf, valueAt } from "../paths.js";
import { store } from "../store.js";

export const decide = (section, keys, fields, confirm = false) => store.change("decide", { section, keys, fields, confirm });
export const recorded = (section, key, name) => valueAt(store.state.decided, [section, key, ...(name ? [name] : [])]);
export const myName = () => localStorage.getItem("name") ?? "";
export const rememberName = (name) => localStorage.setItem("name", name);

// The name that goes with an acceptance or an answer. This browser keeps it for all projects.
export function nameField(label = tr("Your name")) {
  const made = control({ type: "text" });
  const own = field({ name: "by", label }, made);
  made.write(myName());
  made.element.addEventListener("input", () => {
    rememberName(made.read() ?? "");
    own.complain("");
    updateAll();
  });
  follows(own.element, () => made.write(myName()));
  return own;
}

// Whether a field is filled. If not, it says so and takes the focus.
export function isFilled(own, message) {
  own.complain(own.read() ? "" : message);
  if (!own.read()) own.target().focus();
  return Boolean(own.read());
}

// `at` is the section, the entry's key and the field. Options:
//   value()      what holds now, where that need not be the record's own
//   along(text)  other fields that are set with it
export function bindDecided(element, made, at, { value = () => recorded(...at), along = () => ({}) } = {}) {
  const [section, key, name] = at;
  let typing = null; // one run of typing, from the first key until the field is left

  function save() {
    if (typing?.turn !== store.turn) typing = store.newTyping();
    const text = made.read() ?? "";
    store.change("decide", { section, keys: [key], fields: { [name]: text, ...along(text) } }, typing.name);
  }

  function show() {
    if (typing?.turn === store.turn) return;
    const unsent = store.unsentDecision(section, key, name);
    made.write(unsent ?? value() ?? null);
  }

  element.addEventListener("input", save);
  element.addEventListener("focusout", () => (typing = null));
  Object.assign(element.dataset, { path: keyOf(at), bound: "" });
  return follows(element, show);
}

export function decidedField(spec, at, options) {
  const made = control(spec);
  return bindDecided(field({ ...spec, name: at[2], type: undefined }, made).element, made, at, options);
}

// A text box in a line of a list, which has no room for a label.
export function decidedBox(label, placeholder, at, options) {
  const made = control({ type: "text" });
  Object.assign(made.element, { ariaLabel: label, placeholder });
  return bindDecided(h("div", {}, made.element), made, at, options);
}
