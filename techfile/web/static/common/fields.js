// Makes one field of a form, from the server's description of it.

import { copiedCells } from "./clipboard.js";
import { button, fill, h, newId, option, say } from "./dom.js";
import { hasIsoDates, notationOf, shownDate } from "./notation.js";
import { tr } from "./translation.js";

const MOST_BOXES = 10; // a longer list of codes is quicker typed
const textBox = (attributes) => h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
export const titleOf = (spec) => [spec.label, spec.symbol, spec.unit && `(${spec.unit})`].filter(Boolean).join(" ");

// A file that a person wrote may hold anything in any place.
export function asText(value) {
  if (Array.isArray(value)) return value.map(asText).join("; ");
  return value !== null && typeof value === "object" ? JSON.stringify(value) : (value ?? "");
}

export const asWords = (value) => (Array.isArray(value) ? value.map(asText) : asText(value).split(/\s*[,;]\s*/).filter(Boolean));
export const shownValue = (spec, value) => notationOf(spec).shown(String(asText(value)));

// A control has an `element`, and can `read` its value, which is null if it is empty, and `write` one.
// A value that is still as it was written is read back letter for letter, however the language shows it.
export function typed(element, spec = {}) {
  let written = "";
  function read() {
    const text = element.value.trim();
    return (text === shownValue(spec, written) ? written : notationOf(spec).stored(text)) || null;
  }
  function write(value) {
    written = String(asText(value));
    const text = shownValue(spec, written);
    if (element.options && ![...element.options].some((each) => each.value === text)) element.add(option(text, text));
    if (element.value.trim() !== text) element.value = text;
  }
  return { element, read, write };
}

export function single(spec) {
  if (spec.type === "choice" || spec.type === "flag") {
    return typed(h("select", {}, option("", "–"), spec.choices.map((each) => option(each.value, each.label))));
  }
  if (spec.type === "paragraph") return typed(h("textarea", { rows: 2 }));
  if (spec.type === "date") return typed(textBox({ placeholder: hasIsoDates ? tr("YYYY-MM-DD") : tr("such as {date}", { date: shownDate("2030-12-31") }) }), spec);
  if (!spec.suggestions?.length) return typed(textBox(), spec);
  const list = h("datalist", { id: newId() }, spec.suggestions.map((each) => option(each.value ?? each, each.label ?? "")));
  return { ...typed(textBox({ list: list.id })), beside: list };
}

export function boxes(choices) {
  const element = h("div", { class: "boxes" });
  const inputs = [];

  function add({ value, label }) {
    inputs.push(h("input", { type: "checkbox", value }));
    element.append(h("label", {}, inputs.at(-1), label));
  }

  function read() {
    const ticked = inputs.filter((box) => box.checked).map((box) => box.value);
    return ticked.length ? ticked : null;
  }

  function write(value) {
    const words = asWords(value);
    for (const word of words) if (!inputs.some((box) => box.value === word)) add({ value: word, label: word });
    for (const box of inputs) box.checked = words.includes(box.value);
  }

  choices.forEach(add);
  return { element, read, write, group: true };
}

// A table of one column. A comma may be a decimal mark, so it parts nothing.
export function series(element, hint, column = {}) {
  const members = () => element.value.trim().split(/\s*[;\t\n]\s*/).filter(Boolean);
  const read = () => (element.value.trim() ? members().map(notationOf(column).stored) : null);
  const cell = (member) => shownValue(column, member !== null && typeof member === "object" ? Object.values(member) : member);
  const write = (value) => (element.value = [value ?? []].flat().map(cell).join(element.rows ? "\n" : "; "));
  return { element, read, write, hint };
}

function cellTitle(column) {
  const title = titleOf(column);
  return column.type === "table" ? tr("{title}, with ; between", { title }) : title;
}

function table(spec) {
  const rows = [];
  const list = h("div", { onpaste: paste });
  const changed = () => list.dispatchEvent(new Event("input", { bubbles: true }));
  const number = () =>
    rows.forEach((row, index) => {
      row.element.setAttribute("aria-label", tr("Row {number}", { number: index + 1 }));
      row.remove.setAttribute("aria-label", tr("Remove row {number}", { number: index + 1 }));
    });

  function add() {
    const cells = spec.columns.map((column) => (column.type === "table" ? series(textBox(), "", column.columns?.[0]) : single(column)));
    const labels = spec.columns.map((column, at) => h("label", {}, cellTitle(column), cells[at].element, cells[at].beside));
    const remove = button("×", () => {
      more.focus();
      rows.splice(rows.indexOf(row), 1);
      row.element.remove();
      number();
      changed();
    }, { class: "quiet" });
    const row = { cells, remove, element: h("div", { class: "row", role: "group" }, labels, remove) };
    rows.push(row);
    list.append(row.element);
    number();
    return row;
  }

  // Only the empty rows at the end are left out, so that an error's row number is the one on the screen.
  function read() {
    const values = rows.map((row) => row.cells.map((cell) => cell.read()));
    while (values.length && values.at(-1).every((cell) => cell === null)) values.pop();
    return values.length ? values : null;
  }

  function write(value) {
    const written = Array.isArray(value) && value.length ? value : [[]];
    for (const row of rows.splice(written.length)) row.element.remove();
    written.forEach((cells, index) => (rows[index] ?? add()).cells.forEach((cell, at) =>
      cell.write(Array.isArray(cells) ? cells[at] : cells?.[spec.columns[at].name])));
  }

  function paste(event) {
    const block = copiedCells(event.clipboardData.getData("text/plain"));
    const top = rows.findIndex((row) => row.element.contains(event.target));
    const left = rows[top]?.cells.findIndex((cell) => cell.element === event.target);
    if (block.flat().length < 2 || !(left >= 0)) return;
    event.preventDefault();
    block.forEach((texts, down) => {
      const { cells } = rows[top + down] ?? add();
      texts.slice(0, cells.length - left).forEach((text, across) => {
        const cell = cells[left + across];
        if (cell.element.options) cell.write(text);
        else cell.element.value = text; // as if it were typed, for it is in the user's notation
      });
    });
    changed();
  }

  const more = button(tr("Add a row"), () => add().cells[0].element.focus(), { class: "quiet" });
  add();
  const hint = spec.columns.filter((column) => column.help).map((column) => `${column.label}: ${column.help}`);
  return { element: h("div", { class: "rows" }, list, more), read, write, group: true, hint: hint.join(" ") };
}

export function control(spec) {
  if (spec.type === "table" && spec.columns.length === 1) {
    const hint = tr("{title}, one a line. A column can be pasted.", { title: titleOf(spec.columns[0]) });
    return series(h("textarea", { rows: 5 }), hint, spec.columns[0]);
  }
  if (spec.type === "table") return table(spec);
  return spec.type === "list" && spec.choices?.length <= MOST_BOXES && spec.choices.length
    ? boxes(spec.choices)
    : single(spec);
}

// Whether an input may be needed, given the other answers. No answer rules nothing out.
export const isNeeded = (spec, answerTo) => Object.entries(spec.only_for ?? {}).every(([name, words]) => {
  const answer = answerTo(name);
  return !answer || [answer].flat().some((word) => words.includes(word));
});

export function field(spec, made = control(spec)) {
  const error = h("p", { class: "error", id: newId() });
  const ifEmpty = spec.default && tr("If left empty: {value}.", { value: spec.default });
  const hints = [spec.help, made.hint, ifEmpty].filter(Boolean);
  // Findings call an input by its name, which its label does not always show.
  const key = spec.type && spec.name.includes("_") && h("code", {}, spec.name);
  const hint = h("p", { class: "hint", id: newId() }, hints.length > 0 && `${hints.join(" ")} `, key);
  const wide = made.group || made.element.tagName === "TEXTAREA";
  const element = h(made.group ? "fieldset" : "div", { class: wide ? "field whole" : "field" });
  const described = made.group ? element : made.element;
  Object.assign(described, { id: newId(), name: spec.name });
  described.setAttribute("aria-describedby", `${error.id} ${hint.id}`);
  const words = titleOf(spec).split(/_(\S+)/).map((text, at) => (at % 2 ? h("sub", {}, text) : text));
  const title = made.group ? h("legend", {}, words) : h("label", { for: described.id }, words);
  fill(element, title, made.element, h("div", {}, made.beside, error, hint));
  return {
    spec,
    element,
    read: made.read,
    write: made.write,
    target: () => element.querySelector("input, select, textarea, button"),
    complain(message) {
      say(error, message);
      described.setAttribute("aria-invalid", String(Boolean(message)));
    },
  };
}
