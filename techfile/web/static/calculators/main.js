// Makes the navigation and shows the views. Each is built when it is first shown, and keeps what was typed in it.

import { startView } from "../start/start.js";
import { ask, hasToken, need } from "../common/api.js";
import { calculator } from "./calculator.js";
import { fill, h, say } from "../common/dom.js";
import { languageChooser, modelLabelled, settleLanguage } from "../common/language.js";
import { shownDate } from "../common/notation.js";
import { listsView } from "./lists.js";
import { methodsView } from "./methods.js";
import { language, tr } from "../common/translation.js";

await settleLanguage();
const [aboutReply, subjectsReply] = [ask("/api/about"), await ask("/api/subjects")];
const subjects = subjectsReply.errors ? [] : subjectsReply;

const GENERAL_VIEWS = [
  {
    name: "calc",
    link: tr("Calculations"),
    heading: tr("Calculate"),
    lead: tr("Each step is shown with its formula, its numbers and its source. A unit may follow any number."),
    make: methodsView,
  },
  {
    name: "list",
    link: tr("List"),
    heading: tr("Assess a list"),
    lead: tr("A line list, an equipment list or any other, with one item a row."),
    make: async () => listsView(await need("/api/subjects")),
  },
];
const PROJECTS = {
  name: "project",
  link: tr("Projects"),
  heading: tr("Projects"),
  lead: tr("A project is one product, from its limits and parts to its risk register and its technical file."),
  make: startView,
};

function subjectView({ id, tab, heading, lead }) {
  return {
    name: [PROJECTS, ...GENERAL_VIEWS].some((view) => view.name === id) ? `check/${id}` : id,
    link: tab,
    heading,
    lead: lead || tr("A unit may follow any number. What you leave empty is unknown."),
    make: async () => calculator(await need(`/api/inputs/${id}`), `/api/check/${id}`),
  };
}

// Adds the elements that show a view: its link, and its section with a place for what `make` gives.
function withElements(view) {
  const anchor = h("a", { href: `#${view.name}` }, view.link);
  const title = h("h1", { tabindex: -1 }, view.heading);
  const place = h("div", { class: "view" });
  const section = h("section", { "data-view": view.name, hidden: true }, title, h("p", { class: "lead" }, view.lead), place);
  return { ...view, anchor, title, place, section, built: false };
}

const views = [PROJECTS, ...subjects.map(subjectView), ...GENERAL_VIEWS].map(withElements);
const alertOf = (message) => h("p", { class: "error", role: "alert" }, message);

async function build(view) {
  view.built = true;
  fill(view.place, h("p", { class: "empty" }, tr("Loading…")));
  try {
    fill(view.place, await view.make());
  } catch (error) {
    view.built = false;
    fill(view.place, alertOf(error.message));
  }
}

function show() {
  const shown = views.find((view) => view.anchor.hash === location.hash) ?? views[hasToken() ? 0 : 1];
  for (const view of views) {
    view.anchor.ariaCurrent = view === shown ? "page" : null;
    view.section.hidden = view !== shown;
  }
  document.title = [shown.heading, "techfile"].join(" · ");
  if (!shown.built) build(shown);
  return shown.title;
}

const [nav, main, footer] = ["nav", "main", "footer"].map((tag) => document.querySelector(tag));
const rulesInUse = h("span");
nav.ariaLabel = tr("Views");
fill(nav, views.map((view) => view.anchor));
nav.after(languageChooser());
fill(main, subjectsReply.errors && alertOf(subjectsReply.errors[0].message), views.map((view) => view.section));
fill(footer, rulesInUse, " ", tr("Nothing leaves this computer. techfile certifies nothing."), " ", language !== "en" && [modelLabelled(), " "],
  h("a", { href: "/docs" }, tr("JSON routes")));

addEventListener("hashchange", () => show().focus({ preventScroll: true }));
show();

const { date: day = "", own_packs: ownPacks } = await aboutReply;
const date = shownDate(day);
if (date) say(rulesInUse, ownPacks ? tr("Rules of {date}, with your packs.", { date }) : tr("Rules of {date}.", { date }));
