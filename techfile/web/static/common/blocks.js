// Turns the report's blocks into elements. They are made in techfile/reports/document.

import { h } from "./dom.js";

const MATH = "http://www.w3.org/1998/Math/MathML";
const LEAVES = { name: "mi", number: "mn", sign: "mo", text: "mtext" };

export const badge = ({ verdict, tone }) => h("span", { class: `badge ${tone}` }, verdict);
export const tile = ([label, words]) => h("div", {}, h("dt", {}, label), h("dd", {}, words));
export const limitsOf = (method) => method.validity.map((text) => text.replace(/\.?$/, ".")).join(" ");

function m(tag, ...children) {
  const element = document.createElementNS(MATH, tag);
  element.append(...children);
  return element;
}

function box([kind, ...parts]) {
  if (kind === "sup" && parts[0][0] === "sub") return m("msubsup", ...[...parts[0].slice(1), parts[1]].map(box));
  if (kind === "fence") return m("mrow", m("mo", parts[0][0]), box(parts[1]), m("mo", parts[0][1]));
  return typeof parts[0] === "string" ? m(LEAVES[kind], parts[0]) : m(`m${kind}`, ...parts.map(box));
}

function bar(cell) {
  const filled = h("i");
  filled.style.width = `${cell.bar * 100}%`;
  return h("span", { class: cell.over ? "bar over" : "bar" }, filled);
}

function cell(content, label) {
  if (typeof content === "string") return h("td", { "data-label": label }, content);
  const { lead, math, text, note, tone, pieces = [] } = content;
  const withBlanks = pieces.map((piece, at) => (at % 2 ? h("mark", {}, `[${piece}]`) : piece));
  return h("td", { class: tone, "data-label": label },
    lead && h("b", {}, lead), "bar" in content && bar(content), math && m("math", box(math)), withBlanks, text,
    note && h("small", {}, note));
}

export const head = (headings) =>
  headings.length > 0 && h("thead", {}, h("tr", {}, headings.map((text) => h("th", { scope: "col" }, text))));

// What is too wide scrolls by itself, and so has to be within the keyboard's reach.
export const wide = (label, inside) => h("div", { class: "wide", role: "group", "aria-label": label, tabindex: 0 }, inside);

const labelled = (rows) =>
  h("tbody", {}, rows.map(([label, ...rest]) => h("tr", {}, h("th", { scope: "row" }, label), rest.map((c) => cell(c)))));

function table({ headings, rows, widths = [], under = [] }) {
  const columns = widths.map((width) => {
    const column = h("col");
    column.style.width = `${width}%`;
    return column;
  });
  const body = h("tbody", {}, rows.map((row, index) => [
    h("tr", {}, row.map((each, at) => cell(each, headings[at]))),
    under[index] && h("tr", { class: "under" }, h("td", { colspan: row.length }, under[index])),
  ]));
  const made = h("table", { class: widths.length && "shared" }, h("colgroup", {}, columns), head(headings), body);
  return widths.length || !headings.length ? made : wide(headings.join(", "), made);
}

function step({ text, note, under, symbol, lines }) {
  const sides = lines.map((line, index) => {
    const left = [...(symbol && !index ? [box(symbol)] : []), ...(symbol || index ? [m("mo", "=")] : [])];
    const math = m("math", ...left, box(line));
    math.setAttribute("displaystyle", "true");
    return [math, " "];
  });
  return h("div", { class: "step" }, h("div", {}, text, h("small", {}, note || under)), h("div", { class: "working" }, sides));
}

// The server draws the picture and escapes its words. The page's policy would run no script in it anyway.
const picture = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

const KINDS = {
  heading: (b) => h("h3", {}, b.text),
  paragraph: (b) => h("p", { class: b.look }, b.text),
  answer: (b) => h("div", { class: `answer is-${b.look}` }, h("h3", {}, b.text),
    b.rows[0][0] ? KINDS.facts(b) : h("p", {}, b.rows[0][1])),
  facts: (b) => h("table", { class: "facts" }, labelled(b.rows)),
  table,
  heat: (b) => wide(b.title, h("table", { class: "heat" }, h("caption", {}, b.title), head(b.headings), labelled(b.rows))),
  steps: (b) => b.steps.map(step),
  figure: (b) => h("figure", {}, wide(b.title, picture(b.svg)), h("figcaption", {}, h("b", {}, `${b.title}. `), b.text)),
  fold: (b) => h("details", { "data-key": b.key }, h("summary", {}, b.text), rendered(b.blocks)),
};

export const rendered = (blocks) => blocks.map((block) => KINDS[block.kind]?.(block));
