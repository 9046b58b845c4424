// Puts fields together into a form, and the server's errors beside them.

import { button, fold, h, reveal, say, unfold } from "./dom.js";
import { field, isNeeded } from "./fields.js";
import { tr, trCount } from "./translation.js";

export const grid = (fields) => h("div", { class: "fields" }, fields.map((each) => each.element));

// The usual inputs first, and the rest folded away by group. Each is a title, or "" for the first, and its specs.
export function inGroups(specs, more = tr("More inputs")) {
  const groups = new Map([["", []]]);
  for (const spec of specs) {
    const title = spec.usual === false ? spec.group_title || more : "";
    groups.set(title, [...(groups.get(title) ?? []), spec]);
  }
  return [...groups].filter(([, own]) => own.length);
}

// A fold says how many answers it hides. An empty input that the other answers rule out is not shown.
export function form(specs, more) {
  const groups = inGroups(specs, more).map(([title, own]) => {
    const fields = own.map((spec) => field(spec));
    const count = () => fields.filter((each) => each.read()).length;
    return { fields, element: title ? counting(title, grid(fields), count) : grid(fields) };
  });
  const fields = groups.flatMap((group) => group.fields);
  const read = () => Object.fromEntries(fields.map((each) => [each.spec.name, each.read()]).filter(([, value]) => value));
  const named = (prefix = "") => fields.map((each) => [prefix + each.spec.name, each]);

  function hideUnneeded({ target }) {
    const given = read();
    for (const { spec, element } of fields) {
      element.hidden = !given[spec.name] && !element.contains(target) && !isNeeded(spec, (name) => given[name]);
    }
    for (const group of groups) group.element.hidden = group.fields.every((each) => each.element.hidden);
  }

  function write(values) {
    for (const each of fields.filter(({ spec }) => spec.name in values)) {
      each.write(values[each.spec.name]);
      each.target().dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  return { element: h("div", { oninput: hideUnneeded }, groups.map((group) => group.element)), read, write, named };
}

export function counting(title, inside, count) {
  const badge = h("span", { class: "count" });
  const element = fold([title, " ", badge], inside);
  element.addEventListener("input", () => say(badge, count() ? trCount("{count} given", "{count} given", count()) : ""));
  return element;
}

// A button for each input that the result waits for, which leads to its field.
export function needed(words, names, named) {
  const fields = named.filter(([name]) => names.includes(name));
  const links = fields.map(([, each]) => button(each.spec.label, () => reveal(each.target()), { class: "quiet" }));
  return links.length > 0 && h("p", { class: "needed" }, words, links);
}

// Shows errors beside their fields, and any others in itself. A screen reader is told of them all.
export function complaints() {
  const general = h("p", { class: "error general" });
  const spoken = h("p", { class: "unseen" });

  function show(errors, named) {
    const fields = new Map(named);
    const placed = errors.filter((error) => fields.has(error.field));
    for (const [name, each] of fields) {
      const own = placed.filter((error) => error.field === name);
      each.complain(own.map((error) => error.message).join(" "));
      if (own.length) unfold(each.element);
    }
    say(general, errors.filter((error) => !fields.has(error.field)).map((error) => error.message).join("\n"));
    say(spoken, placed.map((error) => `${fields.get(error.field).spec.label}: ${error.message}`).join(" "));
    return placed.length ? fields.get(placed[0].field) : null;
  }

  return { element: h("div", { role: "alert" }, general, spoken), show };
}
