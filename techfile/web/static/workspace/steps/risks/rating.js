// Rates a row: on the matrix where the method has two factors, and otherwise factor by factor.

import { h, newId } from "../../../common/dom.js";
import { pill, result } from "../../controls/results.js";
import { decidedField } from "../../deciding/decided.js";
import { follows } from "../../following.js";
import { store } from "../../store.js";

// The first factor runs down and the second across, each with its worst value at the top right.
function matrix(id, { factors: [down, across], matrix: levels }, values) {
  const group = newId();
  const radios = down.choices.map(() => []);
  let typing;

  function choose(row, column) {
    const radio = radios[row]?.[column];
    if (!radio) return;
    radio.checked = true;
    radio.focus();
    if (typing?.turn !== store.turn) typing = store.newTyping();
    store.change("decide", { section: "rows", keys: [id], fields: { [down.key]: down.choices[row].value, [across.key]: across.choices[column].value } }, typing.name);
  }

  function cell(row, column) {
    const [level, tone] = levels[row * across.choices.length + column];
    const onkeydown = (event) => {
      const step = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      choose(row + step[0], column + step[1]);
    };
    const label = `${down.choices[row].label}, ${across.choices[column].label}: ${level}`;
    radios[row][column] = h("input", { type: "radio", name: group, "aria-label": label, onchange: () => choose(row, column), onkeydown });
    return h("td", { class: tone }, h("label", { title: label }, radios[row][column], h("span", {}, level)));
  }

  const table = h("table", { class: "matrix", "data-bound": true, onfocusout: ({ relatedTarget }) => table.contains(relatedTarget) || (typing = null) },
    h("thead", {}, h("tr", {}, h("td"), across.choices.map(({ label }) => h("th", { scope: "col" }, label)))),
    h("tbody", {}, down.choices.map(({ label }, row) => h("tr", {}, h("th", { scope: "row" }, label), across.choices.map((_, column) => cell(row, column)))).reverse()));
  return follows(table, () => {
    const [row, column] = [down, across].map(({ key, choices }, at) =>
      choices.findIndex(({ value }) => value === (store.unsentDecision("rows", id, key) ?? values()[at])));
    radios.forEach((own, at) => own.forEach((radio, place) => (radio.checked = at === row && place === column)));
  });
}

const factorFields = (id, { factors }, values) => h("div", { class: "factors" }, factors.map(({ key, label, choices }, at) =>
  decidedField({ label, type: "choice", choices }, ["rows", id, key], { value: () => values()[at] })));

export function rating(id, scale, now) {
  const values = () => now().values;
  const level = result(() => [now().level, now().score], ([words, score]) => [pill(...words), score && h("small", {}, score)], h("span"));
  return h("fieldset", { class: "rating" }, h("legend", {}, scale.heading, level),
    scale.matrix.length ? matrix(id, scale, values) : factorFields(id, scale, values));
}

export const factorHelp = ({ factors }) => factors.filter(({ help }) => help).map(({ label, help }) =>
  h("p", { class: "hint" }, h("b", {}, `${label}. `), help));
