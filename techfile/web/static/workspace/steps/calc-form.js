// Makes the form of one calculation from its method: inputs with their references and tables, claims and sweeps.

import { ask } from "../../common/api.js";
import { limitsOf } from "../../common/blocks.js";
import { button, card, fill, h } from "../../common/dom.js";
import { asText, boxes, control, series, single } from "../../common/fields.js";
import { inGroups } from "../../common/form.js";
import { tr } from "../../common/translation.js";
import { bound } from "../controls/bound.js";
import { uploadButton } from "../controls/choices.js";
import { pick } from "../controls/dialog.js";
import { childOf, childrenBut, editor, editors, fold, waitingNote } from "../controls/editor.js";
import { follows, live } from "../following.js";
import { isMapping, keyOf } from "../paths.js";
import { store } from "../store.js";

let loading = Promise.resolve();
export const formsLoaded = () => loading;
const isReference = (value) => typeof value === "string" && value.startsWith("=");
const link = (text, act, attributes) => button(text, act, { class: "plain link", ...attributes });

// A reference that is picked after an operator is added to the expression. Otherwise it takes the value's place.
async function pickReference(method, spec, path) {
  const query = { name: spec.name, calc: asText(store.get([...path, "id"])) };
  const found = await ask(store.address(`references/${encodeURIComponent(method)}`, query));
  if (found.errors) return store.complain(found.errors[0].message);
  const options = found.map(({ reference, owner, label, value }) => ({ value: reference, label, note: value, kind: owner }));
  pick(tr("{input}: take it from another result", { input: spec.label }), options, ({ value }) => {
    const place = [...path, "inputs", spec.name];
    const old = store.get(place);
    store.turn++;
    store.edit([{ path: place, value: isReference(old) && /[-+*/(,]\s*$/.test(old) ? old + value.slice(1) : value }]);
  });
}

function input(method, spec, path) {
  const inputs = [...path, "inputs"];
  const value = () => store.get([...inputs, spec.name]);
  const refer = () => link("=", () => pickReference(method, spec, path),
    { class: "refer", "aria-label": tr("{input}: take it from another result", { input: spec.label }), title: tr("Take it from another result") });
  if (spec.type === "table") return tableInput(spec, inputs, value, () => pickReference(method, spec, path));
  const made = control(spec);
  const follow = h("p", { class: "hint value" });
  const element = bound({ ...spec, isKey: true }, inputs, { control: { ...made, beside: [made.beside, !made.group && refer(), follow] } });
  element.classList.add("referable");
  return follows(element, () => {
    const now = isReference(value()) && store.view().chosen?.values[spec.name];
    follow.textContent = now ? tr("That is {value}.", { value: now }) : "";
  });
}

// A table is typed or pasted, or read from a file, or is another calculation's.
function tableInput(spec, inputs, value, refer) {
  const path = [...inputs, spec.name];
  const set = (written) => store.edit([written ? { path, value: written } : { path, remove: true }]);
  const form = () => (isReference(value()) ? "reference" : isMapping(value()) ? "options" : typeof value() === "string" ? "file" : "rows");
  const columns = spec.columns.map(({ name, label }) => ({ name, label }));
  const pairs = (name, label) => ({ name, label, type: "pairs", entry: {}, offers: columns });
  const fromFile = { ...spec, type: "group", fields: [
    { name: "file", label: tr("File"), type: "file" }, { name: "sheet", label: tr("Sheet") },
    { name: "column", label: tr("Heading of the column of {label}", columns[0]) }, { name: "unit", label: tr("Unit of {label}", columns[0]) },
    ...(columns.length > 1 ? [pairs("columns", tr("The other columns' headings")), pairs("units", tr("The other columns' units"))] : []),
  ] };
  const shown = { rows: spec, options: fromFile, file: { ...spec, type: "file", isKey: true }, reference: { ...spec, type: "text", isKey: true } };
  return live(form, (kind) => [
    editor(shown[kind], inputs),
    h("p", { class: "actions" },
      kind === "rows" ? uploadButton(tr("Read it from a file…"), (file) => set({ file }), { class: "plain link" }) : link(tr("Type it here instead"), () => set()),
      kind === "file" && link(tr("Choose its sheet and columns"), () => set({ file: value() })),
      link(tr("Take it from another result"), refer)),
  ], h("div", { class: "whole" }));
}

// Several values with ; between them are a list. One text is a range, or else a list of one.
function sweepControl(type) {
  const range = single({});
  const list = series(range.element, "", { type });
  const write = (value) => (Array.isArray(value) ? list : range).write(value);
  return { ...range, read: () => (/ to /.test(range.element.value) ? range : list).read(), write };
}

function claimsAndSweep(method, results, path) {
  const isUsed = (key) => isMapping(store.get([...path, key])) && Object.keys(store.get([...path, key])).length > 0;
  const part = (key, title, ...children) => Object.assign(fold(key, title, children), { open: isUsed(key) });
  const pairs = (name, label, help, offers) => ({ name, label, help, offers, type: "pairs", entry: {} });
  const swept = method.fields.filter((spec) => !["table", "list"].includes(spec.type))
    .map(({ name, label, unit, type }) => ({ name, label, unit, makeControl: () => sweepControl(type) }));
  const claimed = results.map(({ value, label }) => ({ name: value, label, type: "number" }));
  return [
    part("claimed", tr("Compare with results from elsewhere"), editor(
      pairs("claimed", tr("Claimed results"), tr("Each is held against the one that is worked out here."), claimed), path)),
    part("sweep", tr("Try several values of an input"),
      editor(pairs("sweep", tr("Sweep"), tr("One or two inputs. Write 20 mm; 25 mm; 30 mm, or 20 to 40 mm step 5."), swept), path),
      fold("tabulate", tr("The results to tabulate"), bound({ name: "tabulate", label: tr("By default, the main results") }, path, { control: boxes(results) }))),
  ];
}

export function calcForm(id, path) {
  const element = h("div");
  const others = childrenBut(childOf(store.form, "calcs").entry, "inputs", "claimed", "sweep", "tabulate");
  const about = editors(others, path, (spec) => ({ atOnce: ["id", "method"].includes(spec.name) }));

  function show([method, results]) {
    if (method.errors || results.errors) return fill(element, card("", h("p", { class: "error" }, (method.errors ?? results.errors)[0].message), about));
    const isStated = (spec) => store.get([...path, "inputs", spec.name]) !== undefined;
    const groups = inGroups(method.fields.map((spec) => ({ ...spec, usual: spec.usual || isStated(spec) })));
    const inputs = groups.map(([title, specs]) => {
      const inside = h("div", { class: "fields" }, specs.map((spec) => input(id, spec, path)));
      return title ? fold(title, title, inside) : inside;
    });
    const limits = limitsOf(method);
    fill(element, card("", h("p", { class: "small about" }, method.about), waitingNote(path),
      h("div", { "data-path": keyOf([...path, "inputs"]) }, inputs), claimsAndSweep(method, results, path),
      fold("about", tr("Its title, ID and part"), about), limits && fold("limits", tr("Limits of the method"), h("p", { class: "small" }, limits))));
  }

  const name = encodeURIComponent(id || "-");
  loading = Promise.all([ask(`/api/methods/${name}`), ask(`/api/workspace/results/${name}`)]).then(show);
  return element;
}
