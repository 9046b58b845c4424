// Fills the side of the workspace: what to answer next, what the last change did, and all open points.

import { button, h } from "../common/dom.js";
import { number, tr } from "../common/translation.js";
import { live } from "./following.js";
import { goTo } from "./navigation.js";
import { questionBox } from "./question.js";
import { store } from "./store.js";

const MOST_EFFECTS = 4;

function effects(found) {
  const entry = ({ text, tone, step }) =>
    h("li", { class: `effect is-${tone}` }, step ? button(h("span", {}, text), () => goTo(step), { class: "plain", title: text }) : text);
  const rest = found.slice(MOST_EFFECTS);
  return found.length > 0 && [
    h("h2", {}, tr("What the last change did")),
    h("ul", {}, found.slice(0, MOST_EFFECTS).map(entry)),
    rest.length > 0 && h("details", {}, h("summary", {}, tr("More")), h("ul", {}, rest.map(entry))),
  ];
}

function pointEntry(point, at) {
  const { heading, text, failure, step, path, fields = [] } = point;
  const links = fields.length > 1 && fields.map((each) =>
    button(each.label, () => goTo(each.step, each.path, point), { class: "chip", title: each.label, "data-focus": `${at}/${each.path}` }));
  return h("li", { class: failure ? "point failing" : "point" },
    button([h("b", {}, heading), h("span", {}, text)], () => goTo(step, path, point), { class: "plain", title: text, "data-focus": `point/${at}` }),
    links && h("div", { class: "chips" }, links));
}

function openPoints({ drafts, points, count, assessed, verdict: [verdict, tone] }) {
  const unsaved = drafts.map(({ place, message, step, path }) =>
    ({ heading: tr("Not in the project yet: {place}", { place }), text: message, failure: true, step, path }));
  const all = [...unsaved, ...points];
  const nothing = assessed
    ? h("p", { class: tone }, verdict)
    : h("p", { class: "small" }, tr("They are listed once the project's errors are mended."));
  return [
    h("h2", {}, tr("Open points"), assessed && h("span", { class: "total" }, number(count + unsaved.length))),
    all.length ? h("ol", {}, all.map(pointEntry)) : nothing,
    count > points.length && h("p", { class: "small" }, tr("The report lists the rest.")),
  ];
}

export function side() {
  const listed = () => {
    const { drafts, points = [], point_count: count = 0, assessed, verdict = [] } = store.state;
    return { drafts, points, count, assessed, verdict };
  };
  return [
    questionBox(),
    live(listed, openPoints, h("section", { class: "points" })),
    live(() => store.state.effects, effects, h("section", { class: "effects", role: "status" })),
  ];
}
