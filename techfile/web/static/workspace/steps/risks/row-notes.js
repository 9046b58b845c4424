// Says why a row is there, why it is open, and what would settle that.

import { button, h } from "../../../common/dom.js";
import { tr } from "../../../common/translation.js";
import { conflictCard } from "../../deciding/conflict.js";
import { decide } from "../../deciding/decided.js";
import { live } from "../../following.js";
import { goTo } from "../../navigation.js";
import { answerButtons } from "./questions.js";

const MOST_ITEMS = 10;

function review(id, text) {
  const confirm = () => decide("rows", [id], {}, true);
  return h("div", { class: "reopened" }, h("p", {}, h("b", {}, tr("To review:")), " ", text), button(tr("It still holds"), confirm, { class: "quiet" }));
}

const question = (asked) => h("div", { class: "unsure" },
  h("p", {}, h("b", {}, asked.title), h("small", {}, asked.reason)), answerButtons(() => asked));

const inputs = (places) => h("div", { class: "unsure" }, h("p", {}, h("b", {}, tr("To confirm the hazard, give:"))),
  h("div", { class: "chips" }, places.map(({ label, step, path }) => button(label, () => goTo(step, path), { class: "chip" }))));

export function whyOpen(id, row) {
  const now = () => {
    const { cells, readings, conflicts, questions, inputs: places, next, state, items } = row();
    return { old: cells.old_rating, harm: readings.consequence ?? cells.consequence, because: cells.because, source: cells.source, note: cells.review, conflicts, questions, places, next, state, items };
  };
  return live(now, ({ old, harm, because, source, note, conflicts, questions, places, next, state, items }) => [
    harm && h("p", { class: "harm" }, h("b", {}, tr("Harm:")), " ", harm),
    old && h("p", { class: "harm" }, h("b", {}, tr("Old rating:")), " ", old),
    because && h("p", { class: "because" }, h("b", {}, tr("Why it is here:")), " ", because,
      h("small", {}, [items.slice(0, MOST_ITEMS).join(", "), source].filter(Boolean).join(" · "))),
    state === "retired" && h("p", { class: "fair next" }, tr("The design no longer raises this row. Your decisions are kept in case it does again.")),
    conflicts.length ? conflicts.map(conflictCard) : note && review(id, note),
    questions.map(question),
    places.length > 0 && inputs(places),
    next && state !== "proposal" && h("p", { class: "fair next" }, next),
  ], h("div", { class: "row-notes" }));
}
