// Lets the user choose a method, and shows its calculator.

import { ask, latest, need } from "../common/api.js";
import { limitsOf } from "../common/blocks.js";
import { calculator } from "./calculator.js";
import { card, fill, h, option } from "../common/dom.js";
import { field } from "../common/fields.js";
import { carried } from "../common/language.js";
import { tr } from "../common/translation.js";

export async function methodsView() {
  const methods = await need("/api/methods");
  const groups = [...new Set(methods.map((method) => method.subject))].map((label) =>
    h("optgroup", { label }, methods.filter((m) => m.subject === label).map((m) => option(m.id, m.title))));
  const select = h("select", {}, option("", tr("Choose one")), groups);
  const choice = field({ name: "method", label: tr("Method") }, { element: select });
  const about = h("div", { "aria-live": "polite" });
  const place = h("div");
  const made = new Map(); // so that a look at another method loses nothing that was typed
  const path = (id) => `/api/methods/${encodeURIComponent(id)}`;

  function show(method) {
    if (!method || method.errors) {
      fill(about, method && h("p", { class: "error" }, method.errors[0].message));
      return fill(place);
    }
    if (!made.has(method.id)) made.set(method.id, calculator(method.fields, path(method.id)));
    const limits = limitsOf(method);
    fill(about, h("p", {}, method.about), limits && h("p", { class: "small" }, tr("Limits: {limits}", { limits })));
    fill(place, made.get(method.id));
  }

  select.addEventListener("change", latest(() => select.value && ask(path(select.value)), show, place));
  select.value = carried("method", () => select.value) ?? "";
  if (select.value) select.dispatchEvent(new Event("change"));
  return [card("", h("div", { class: "chooser" }, choice.element), about), place];
}
