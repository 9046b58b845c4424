// Shows a subject's items as a grid, a page at a time. The keys move in it as in Excel.

import { button, h } from "../../common/dom.js";
import { asText, single, titleOf } from "../../common/fields.js";
import { number, tr } from "../../common/translation.js";
import { live, updateAll } from "../following.js";
import { open } from "../navigation.js";
import { store } from "../store.js";
import { bind, controlFor, inputPath } from "./bound.js";
import { pasteInto } from "./paste.js";
import { pill, result, waitsForValue } from "./results.js";

const PAGE = 50;
const MOST_COLUMNS = 16;
const LONGEST_HEADING = 20; // characters, beyond which a symbol takes its place
const IN_A_CELL = ["text", "number", "choice", "flag", "part", undefined];

// It is wide enough to take two lines at most.
function heading(spec) {
  const text = spec.symbol && !spec.symbol.includes("_") && spec.label.length > LONGEST_HEADING ? spec.symbol : spec.label;
  const title = [titleOf(spec), spec.help].filter(Boolean).join("\n");
  const element = h("th", { scope: "col", title }, text, h("small", {}, spec.unit));
  element.style.minWidth = `${text.length / 2 + 3}ch`;
  return element;
}

export function itemGrid({ subject, step, specs, newId }) {
  const list = [subject.section, "items"];
  const commonOf = (spec) => store.get(inputPath([subject.section, "common"], spec));
  const inputs = specs.filter((spec) => IN_A_CELL.includes(spec.type) && !["id", "part"].includes(spec.name));
  const shown = new Set(); // a column stays once it is there, so that none goes from under the cursor
  let page = 0;

  function columns() {
    const rows = store.entries(list).slice(0, 500);
    for (const spec of inputs) {
      const isUsed = rows.some((_, index) => store.get(inputPath([...list, index], spec)) !== undefined);
      const isUsual = spec.usual !== false && commonOf(spec) === undefined;
      if ((isUsed || isUsual) && shown.size < MOST_COLUMNS) shown.add(spec.name);
    }
    const names = ["id", ...inputs.map((spec) => spec.name).filter((name) => shown.has(name))];
    return store.entries(["parts"]).length ? [...names, "part"] : names;
  }

  const specOf = (name) => specs.find((spec) => spec.name === name);

  function cell(spec, index, offers) {
    const made = spec.suggestions ? single({}) : controlFor(spec);
    if (spec.suggestions) made.element.setAttribute("list", offers[spec.name]);
    made.element.ariaLabel = tr("{column}, row {row}", { column: titleOf(spec), row: index + 1 });
    const element = h("td", { class: spec.name === "id" ? "id" : (spec.type ?? "text") }, made.element);
    return bind(element, made, spec, [...list, index], {
      atOnce: spec.name === "id",
      inherited: spec.name === "id" ? undefined : () => commonOf(spec),
      complain(message) {
        made.element.ariaInvalid = String(Boolean(message));
        made.element.title = message;
      },
    });
  }

  function row(index, names, offers) {
    const outcome = () => (waitsForValue([...list, index]) ? { results: [], word: tr("to mend"), tone: "bad" } : store.view().rows?.[index]);
    const label = tr("Open row {row}, with all its inputs and results", { row: index + 1 });
    return h("tr", {}, names.map((name) => cell(specOf(name), index, offers)),
      h("td", { class: "verdict" }, button([
        result(outcome, (found) => found && [h("b", {}, found.results.filter(Boolean).join(" · ")), pill(found.word, found.tone)], h("span")),
        h("span", { class: "unseen" }, label),
      ], () => open(step, String(index)), { class: "plain", title: label, "data-focus": `open/${index}` })));
  }

  function table({ count, names, first }) {
    if (!count) return h("p", { class: "empty" }, tr("There are no items yet. Add one, or copy rows in Excel and paste them here."));
    const lists = names.map(specOf).filter((spec) => spec.suggestions).map((spec) => [spec.name, single(spec).beside]);
    const offers = Object.fromEntries(lists.map(([name, offered]) => [name, offered.id]));
    const rows = Array.from({ length: Math.min(PAGE, count - first) }, (_, at) => row(first + at, names, offers));
    return [
      h("div", { class: "grid" }, h("table", { "aria-label": subject.title },
        h("thead", {}, h("tr", {}, names.map(specOf).map(heading),
          h("th", { scope: "col", class: "verdict" }, live(() => store.view().results ?? [], (labels) => labels.join(" · ") || tr("Result"))))),
        h("tbody", {}, rows))),
      lists.map(([, offered]) => offered),
      count > PAGE && h("p", { class: "actions" },
        button(tr("Previous"), () => turnTo(page - 1), { class: "quiet", "data-focus": "previous" }),
        tr("Rows {first} to {last} of {count}", { first: number(first + 1), last: number(first + rows.length), count: number(count) }),
        button(tr("Next"), () => turnTo(page + 1), { class: "quiet", "data-focus": "next" })),
    ];
  }

  function shape() {
    const count = store.entries(list).length;
    page = Math.max(0, Math.min(page, Math.ceil(count / PAGE) - 1));
    return { count, names: columns(), first: page * PAGE };
  }

  function turnTo(wanted) {
    page = wanted;
    updateAll();
  }

  function focusOn(index, column) {
    turnTo(Math.floor(index / PAGE));
    const target = element.querySelectorAll("tbody tr")[index % PAGE]?.children[column]?.firstChild;
    target?.focus();
    target?.select?.();
  }

  function cursor() {
    const own = element.contains(document.activeElement) && document.activeElement.closest("td");
    return own ? { row: page * PAGE + own.parentElement.sectionRowIndex, column: own.cellIndex } : null;
  }

  function move(event) {
    const [at, { target, code, shiftKey }] = [cursor(), event];
    if (!at || event.altKey || event.ctrlKey) return;
    const isEnter = event.key === "Enter" && !target.matches("button");
    // In a box that offers words, the arrows are for choosing one.
    const arrow = target.list ? 0 : { ArrowDown: 1, ArrowUp: -1 }[code];
    const down = isEnter ? (shiftKey ? -1 : 1) : arrow;
    const caret = target.selectionStart === target.selectionEnd ? target.selectionStart : -1;
    const isAtEdge = { ArrowLeft: caret === 0, ArrowRight: caret === asText(target.value).length }[code];
    const across = (isAtEdge || caret === undefined) && !shiftKey && { ArrowLeft: -1, ArrowRight: 1 }[code];
    if (!down && !across) return;
    event.preventDefault();
    const wanted = at.row + (down || 0);
    if (wanted >= 0 && wanted < store.entries(list).length) focusOn(wanted, at.column + (across || 0));
    else if (isEnter) target.dispatchEvent(new Event("change", { bubbles: true }));
  }

  // It is the page that hears of a paste, as a drop-down or a button may have the focus.
  function paste(event) {
    if (!element.isConnected) return document.removeEventListener("paste", paste);
    const at = cursor();
    if (!at && document.activeElement.matches("input, textarea")) return;
    const start = at ?? { row: store.entries(list).length, column: 0 };
    pasteInto(event, { subject, specs, columns: columns().slice(start.column).map(specOf), row: start.row, newId, notes });
  }

  const notes = h("p", { class: "small", role: "status" });
  const element = live(shape, table, h("div", { onkeydown: move }));
  document.addEventListener("paste", paste);
  return { element: [element, notes], focusOn };
}
