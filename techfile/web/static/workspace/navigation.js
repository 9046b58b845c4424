// Shows one step at a time, lists the steps at the side, and leads to a field. The address is #STEP or #STEP/CHOSEN.

import { fill, h, unfold } from "../common/dom.js";
import { modelLabelled } from "../common/language.js";
import { language, number, tr, trCount } from "../common/translation.js";
import { controlOf, follows, live } from "./following.js";
import { isWithin, keyOf } from "./paths.js";
import { store } from "./store.js";

const place = h("div", { class: "step-page" });
const list = h("ol");
let steps = [];
let current = {};

const hashOf = (id, chosen) => `#${[id, chosen].filter((part) => part !== undefined).map(encodeURIComponent).join("/")}`;
const stepOf = (id) => steps.find((step) => step.id === id) ?? steps[0];

function show() {
  const [id, chosen] = location.hash.slice(1).split("/").map(decodeURIComponent);
  const step = stepOf(id);
  const heading = h("h1", { tabindex: -1 }, step.title);
  const next = steps.slice(steps.indexOf(step) + 1).find((each) => !each.isHidden?.());
  const [view = "", ...about] = step.view?.(chosen) ?? [];
  current = { step, chosen, heading };
  store.look({ view, about });
  const isWhole = chosen === undefined || step.keepsHeading?.(chosen);
  fill(place, isWhole && [heading, step.lead && h("p", { class: "lead" }, step.lead)], step.make(chosen, heading),
    isWhole && next && h("p", { class: "onward" }, h("a", { href: hashOf(next.id) }, tr("Next: {step}", { step: next.title }))));
  for (const link of list.querySelectorAll("a")) link.ariaCurrent = link.hash === hashOf(step.id) ? "step" : null;
  place.parentElement.scrollTop = 0;
}

export function open(id, chosen) {
  if (location.hash !== hashOf(id, chosen)) history.pushState(null, "", hashOf(id, chosen));
  show();
  current.heading.focus({ preventScroll: true });
}

// Opens the step, and puts the cursor in the field of the path, or in the nearest thing around it.
export async function goTo(id, path, point) {
  const step = stepOf(id);
  const chosen = step.chosenFor?.(path ?? [], point);
  open(step.id, chosen === undefined ? undefined : String(chosen));
  const shown = current;
  const fieldOf = (keys) => [...place.querySelectorAll("[data-path]")].find((each) => each.dataset.path === keyOf(keys));
  if (!path) return;
  // Some fields wait for the step's results, or for a method's form.
  if (!fieldOf(path)) await Promise.all([store.settled(), step.ready?.()]);
  if (current !== shown) return;
  const ungrouped = [...path.slice(0, -2), path.at(-1)];
  const around = path.map((_, at) => path.slice(0, path.length - at));
  const found = [path, ungrouped, ...around].map(fieldOf).find(Boolean);
  if (!found) return;
  for (let each = found; each !== place; each = each.parentElement) each.hidden = false;
  unfold(found);
  // A line of a list knows best which of its fields is meant.
  if (!found.dispatchEvent(new Event("lead", { cancelable: true }))) return;
  found.scrollIntoView({ block: "center" });
  controlOf(found)?.focus({ preventScroll: true });
}

function standing(step) {
  const { points = [], drafts, faults, assessed } = store.state;
  const own = (entries) => entries.filter((each) => [each.step, each.decided_in].includes(step.id));
  const count = own([...points, ...drafts, ...faults]).length;
  if (count) return [own([...drafts, ...faults]).length || own(points).some((point) => point.failure) ? "failing" : "open", count];
  return [assessed && store.hasAllPoints() && (step.isStarted?.() ?? true) ? "done" : "unused", 0];
}

function mark([kind, count]) {
  const words = count ? trCount("{count} open point", "{count} open points", count) : kind === "done" ? tr("nothing open") : "";
  return [h("span", { class: `state ${kind}`, "aria-hidden": "true", title: words }, count ? number(count) : ""),
    h("span", { class: "unseen" }, words)];
}

function listed(step) {
  const entry = h("li", {}, h("a", { href: hashOf(step.id) }, h("span", {}, step.title), live(() => standing(step), mark, h("span"))));
  return follows(entry, () => (entry.hidden = Boolean(step.isHidden?.())));
}

export function startNavigation(allSteps, nav, main) {
  steps = allSteps;
  fill(list, steps.map(listed));
  nav.ariaLabel = tr("Steps");
  fill(nav, list, h("div", { class: "aside-link" }, h("a", { href: "/#project" }, tr("All projects and calculators")),
    language !== "en" && h("small", { title: modelLabelled() }, tr("This translation is model-labelled."))));
  main.append(place);
  addEventListener("hashchange", () => {
    show();
    current.heading.focus({ preventScroll: true });
  });
  show();
}

// For a step that shows one entry of a list in full: the entry that a path is in.
export const entryIn = (list) => (path) => (isWithin(path, list) ? path[list.length] : undefined);
