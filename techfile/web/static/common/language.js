// Chooses the page's language, and remembers it. The address holds it, so each tab has its own.

import { h, newId, option } from "./dom.js";
import { isAskedFor, language, languages, tr } from "./translation.js";

const KEY = "language";
const keyOf = (project) => `${KEY}:${project}`;
const isKnown = (code) => languages.some(({ value }) => value === code);
const readers = new Map();
const carriedOver = JSON.parse(sessionStorage.getItem("carried") ?? "{}");
sessionStorage.removeItem("carried");

export const nameOf = (code) => languages.find(({ value }) => value === code)?.label ?? code;
export const modelLabelled = () =>
  tr("techfile's translations are model-labelled: a language model made them, and no human translator has checked them.");

// Another language loads the page anew. This gives what `read` gave before that, so that nothing typed is lost.
export function carried(name, read) {
  readers.set(name, read);
  return carriedOver[name];
}

function goOnIn(code) {
  const address = new URL(location);
  address.searchParams.set("lang", code);
  location.replace(address);
}

// Ends only if the page is in the right language already. `ownLanguage` asks for the project's key, which --lang wins over.
export async function settleLanguage(project, ownLanguage) {
  const general = [sessionStorage.getItem(KEY), isAskedFor && language, localStorage.getItem(KEY), language].find(isKnown);
  sessionStorage.setItem(KEY, general); // so that a later choice in another tab is not taken for this one's
  if (new URLSearchParams(location.search).has("lang")) return;
  const chosen = project && (sessionStorage.getItem(keyOf(project)) ?? (!isAskedFor && localStorage.getItem(keyOf(project))));
  const wanted = [chosen || (project && !isAskedFor && (await ownLanguage())), general].find(isKnown);
  if (wanted === language) return;
  goOnIn(wanted);
  await new Promise(() => {});
}

export const languageSelect = (chosen, attributes) => Object.assign(
  h("select", { class: "language", ...attributes }, languages.map(({ value, label }) => Object.assign(option(value, label), { lang: value.replace("_", "-") }))),
  { value: chosen });

// `whenSaved` gives a promise of the moment when the page may be left.
export function languageChooser(project, whenSaved = () => {}) {
  async function onchange({ target }) {
    for (const storage of [sessionStorage, localStorage]) {
      for (const key of [KEY, ...(project ? [keyOf(project)] : [])]) storage.setItem(key, target.value);
    }
    await whenSaved();
    const typed = Object.fromEntries([...readers].map(([name, read]) => [name, read()]));
    sessionStorage.setItem("carried", JSON.stringify({ ...carriedOver, ...typed }));
    goOnIn(target.value);
  }
  const select = languageSelect(language, { id: newId(), autocomplete: "off", onchange });
  return h("span", { hidden: languages.length < 2 }, h("label", { for: select.id, class: "unseen" }, tr("Language")), select);
}
