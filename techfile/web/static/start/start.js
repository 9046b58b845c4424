// Shows the start page: the folder's projects, a new one, and the examples.

import { ask, latest, need } from "../common/api.js";
import { button, card, h, option, reveal, say } from "../common/dom.js";
import { field, typed } from "../common/fields.js";
import { complaints } from "../common/form.js";
import { carried } from "../common/language.js";
import { shownDate } from "../common/notation.js";
import { tr } from "../common/translation.js";

const addressOf = (file) => `/workspace?${new URLSearchParams({ project: file })}`;
const SUBJECT = "subject:"; // starts the value of a choice that is no kind of machine
let isMaking = false;
addEventListener("pageshow", (event) => event.persisted && location.reload());

// A second press while the first is under way would make a second project.
async function make(asked, complain) {
  if (isMaking) return;
  isMaking = true;
  const reply = await ask("/api/workspace/projects", asked);
  isMaking = !reply.errors;
  if (reply.errors) complain(reply.errors);
  else location.assign(addressOf(reply.file) + (asked.subject ? `#items.${asked.subject}/0` : ""));
}

function projectList({ folder, projects }) {
  const entries = projects.map(({ file, name, saved }) => h("li", {},
    h("a", { href: addressOf(file) }, h("b", {}, name || file),
      h("small", {}, name ? tr("{file}, saved {time}", { file, time: saved.replace(/^\S+/, shownDate) }) : tr("It cannot be read. Open it to see why.")))));
  return card(tr("In this folder"), h("p", { class: "small folder" }, folder),
    entries.length ? h("ul", { class: "entries" }, entries) : h("p", { class: "empty" }, tr("There is no project here yet.")));
}

function newProject({ kinds, subjects }) {
  const fields = [...new Set(kinds.map((kind) => kind.field))].map((label) =>
    h("optgroup", { label }, kinds.filter((kind) => kind.field === label).map((kind) => option(kind.id, kind.title))));
  const select = h("select", {}, option("", tr("Tell it from my words")), option("other", tr("A machine that is none of these")),
    h("optgroup", { label: tr("Not a machine") }, subjects.map(({ id, title }) => option(SUBJECT + id, title))), fields);
  const name = field({ name: "name", label: tr("Name of the product") });
  const description = field(
    { name: "description", label: tr("What it is and what it does"), help: tr("A few sentences. Likely hazards are raised from them.") },
    typed(h("textarea", { rows: 3 })));
  const kind = field({ name: "kind", label: tr("Kind of machine or equipment") }, typed(select));
  const recognised = h("p", { class: "hint", role: "status" });
  const problems = complaints();
  const chosen = () => (select.value.startsWith(SUBJECT) ? { subject: select.value.slice(SUBJECT.length) } : { kind: select.value });
  const asked = () => ({ name: name.read() ?? "", description: description.read() ?? "", ...chosen() });

  const own = [name, description, kind];
  carried("project", () => own.map((each) => each.read()))?.forEach((value, at) => own[at].write(value));

  function showKind(reply) {
    if (select.value) say(recognised, "");
    else if (reply.title) say(recognised, tr("It reads as: {kind}. You start with its usual parts.", { kind: reply.title }));
    else say(recognised, tr("No kind is recognised, so it starts as a machine with no parts. For a lift or pressure equipment, choose that."));
  }

  function submit(event) {
    event.preventDefault();
    make(asked(), (errors) => {
      const first = problems.show(errors, [["name", name], ["description", description]]);
      if (first) reveal(first.target());
    });
  }

  const oninput = latest(() => ask("/api/workspace/recognise", asked()), showKind, recognised);
  return card(tr("New project"), h("form", { class: "stacked", onsubmit: submit, oninput },
    name.element, description.element, h("div", {}, kind.element, recognised), problems.element,
    h("div", {}, h("button", { type: "submit" }, tr("Start the project")))));
}

function exampleList({ examples }) {
  const problems = complaints();
  const copy = (example) => () => make({ example }, (errors) => problems.show(errors, []));
  return card(tr("Or start from a copy of an example"), problems.element,
    h("ul", { class: "examples" }, examples.map(({ id, name, description }) =>
      h("li", {}, button([h("b", {}, name), h("small", {}, description)], copy(id), { class: "quiet" })))));
}

export async function startView() {
  const start = await need("/api/workspace/projects");
  return [h("div", { class: "halves" }, newProject(start), projectList(start)), exampleList(start)];
}
