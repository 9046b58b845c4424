// Makes the step with the outputs, and the workbook that is used in turn with the page.

import { ask, download, failure } from "../../common/api.js";
import { button, card, fill, h, say } from "../../common/dom.js";
import { field, typed } from "../../common/fields.js";
import { languageSelect, modelLabelled } from "../../common/language.js";
import { language, tr, trCount } from "../../common/translation.js";
import { fold } from "../controls/editor.js";
import { blocksCard } from "../controls/results.js";
import { live } from "../following.js";
import { store } from "../store.js";
import { projectLanguage } from "./translations.js";

// An output is made from the saved files, so it waits for the last edit.
const whenSaved = (act) => async ({ currentTarget: pressed }) => {
  if (pressed.hasAttribute("aria-busy")) return;
  pressed.setAttribute("aria-busy", "true");
  await store.settled();
  const { errors } = store.isSaving() ? failure(store.away) : await act();
  if (errors?.length) store.complain(errors[0].message);
  pressed.removeAttribute("aria-busy");
};

function workbookCard({ workbook, workbook_exists: exists }) {
  const said = h("span", { role: "status", class: "small" });
  const notes = h("div", { role: "status" });
  const write = whenSaved(async () => {
    const reply = await ask(store.address("workbook"), {});
    say(said, reply.errors ? "" : tr("Written. Open it from the folder."));
    fill(notes, reply.messages?.map((text) => h("p", { class: "small" }, text)));
    return reply;
  });
  return card(tr("Work in Excel"),
    h("p", {}, tr("What you save in this workbook shows here within seconds. Write it again to see the page's changes in Excel.")),
    h("p", {}, h("code", { class: "path" }, workbook)),
    h("p", { class: "actions" }, button(exists ? tr("Bring the workbook up to date") : tr("Write the workbook"), write), said), notes);
}

// How many of the user's texts a download in this language would show in another.
async function lackingNote(code) {
  const { view } = await ask(store.address("state", { view: "translations", about: code }));
  const count = view?.entries.filter((text) => text.state === "open").length;
  return count > 0 && h("p", { class: "warning" },
    trCount("{count} of your texts is not given in this language, and is shown as it is.",
      "{count} of your texts are not given in this language, and are shown as they are.", count),
    " ", h("a", { href: `#translations/${code}` }, tr("Translations")));
}

function downloadsCard({ downloads }) {
  const [list, notes] = [h("ul", { class: "downloads" }), h("div", { role: "status" })];
  const select = languageSelect(sessionStorage.getItem(`deliver:${store.project}:${language}`) ?? language, { onchange: show });

  function entry({ id, title, file }) {
    const name = select.value === projectLanguage() ? file : file.replace(/(?=\.\w+$)/, `-${select.value}`);
    const save = () => download(store.address(`outputs/${id}`, { language: select.value }), undefined, name);
    return h("li", {}, button([h("b", {}, title), h("small", {}, name)], whenSaved(save), { class: "quiet" }));
  }

  async function show() {
    const code = select.value;
    sessionStorage.setItem(`deliver:${store.project}:${language}`, code);
    fill(list, downloads.map(entry));
    fill(notes, code !== "en" && h("p", { class: "small" }, modelLabelled()));
    const lacking = (code !== projectLanguage() || store.state.decided?.translations) && (await lackingNote(code));
    if (lacking && code === select.value) fill(notes, notes.querySelector(".small"), lacking);
  }

  show();
  const chooser = field({ name: "deliver", label: tr("Language of the downloads") }, typed(select));
  return card(tr("Download"), h("div", { class: "fields" }, chooser.element), list, notes);
}

export const downloadsStep = {
  id: "outputs",
  title: tr("Outputs"),
  lead: tr("Each is made afresh from the saved files, and is marked as a draft while any point is open."),
  view: () => ["summary"],
  isStarted: () => store.state.point_count === 0 && !store.state.drafts.length,
  make() {
    const place = h("div");
    ask(store.address("outputs")).then((reply) => reply.errors || fill(place, downloadsCard(reply), workbookCard(reply)));
    const notes = (messages) => messages?.length > 0 && card("", fold("notes", tr("Notes on how the project was read"), messages.map((text) => h("p", { class: "small" }, text))));
    return [place, blocksCard(tr("In brief"), () => store.view().blocks), live(() => store.state.messages, notes)];
  },
};
