// Makes a form whose result follows it as the user types.

import { ask, latest } from "../common/api.js";
import { badge, rendered, tile } from "../common/blocks.js";
import { card, fill, h, say } from "../common/dom.js";
import { complaints, form, needed } from "../common/form.js";
import { carried } from "../common/language.js";
import { tr } from "../common/translation.js";

const WAITING = tr("The result appears here as you type.");

// On a narrow screen the chart scrolls, and is to show the point.
function centreMark(result) {
  const mark = result.querySelector("figure .mark");
  const frame = mark?.closest(".wide");
  if (frame) frame.scrollLeft = mark.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2;
}

export function calculator(specs, path) {
  const inputs = form(specs);
  const problems = complaints();
  const result = h("div", {}, h("p", { class: "empty" }, WAITING));
  const brief = h("p", { class: "brief", role: "status" });
  const opened = new Set();

  // The folds that the user has opened stay open from one result to the next.
  function keepFolds() {
    for (const fold of result.querySelectorAll("details")) {
      const { key } = fold.dataset;
      fold.open = opened.has(key);
      fold.addEventListener("toggle", () => (fold.open ? opened.add(key) : opened.delete(key)));
    }
  }

  function show(reply) {
    const errors = reply?.errors ?? [];
    problems.show(errors, inputs.named());
    if (!reply || errors.length) {
      // An earlier result would pass for that of the inputs on the screen.
      fill(result, h("p", { class: "empty" }, reply ? tr("There is no result until the error is mended.") : WAITING));
      return say(brief, "");
    }
    const waiting = needed(tr("To settle it, give:"), reply.missing, inputs.named());
    fill(result, badge(reply), h("dl", { class: "tiles" }, reply.headline.map(tile)), waiting, rendered(reply.blocks));
    keepFolds();
    centreMark(result);
    const status = tr("Status: {verdict}", { verdict: reply.verdict });
    say(brief, [...reply.headline.slice(0, 1).map((line) => line.join(": ")), status].join(". "));
  }

  function request() {
    const given = inputs.read();
    return Object.keys(given).length ? ask(path, { inputs: given }) : null;
  }

  inputs.element.addEventListener("input", latest(request, show, result));
  inputs.write(carried(path, inputs.read) ?? {});
  const shown = card(tr("Result"), problems.element, result);
  shown.classList.add("result");
  return h("div", { class: "split" }, h("div", { class: "asking" }, card(tr("Inputs"), inputs.element), brief), shown);
}
