// Makes the step in which users give their own texts in another language. What is chosen is that language.

import { h } from "../../common/dom.js";
import { control, field, typed } from "../../common/fields.js";
import { languageSelect, nameOf } from "../../common/language.js";
import { language, languages, tr } from "../../common/translation.js";
import { parted, standingOf } from "../deciding/answers.js";
import { bindDecided, decidedField } from "../deciding/decided.js";
import { openOrClosed, openWhenLed } from "../deciding/filters.js";
import { worklist } from "../deciding/worklist.js";
import { follows, live } from "../following.js";
import { open } from "../navigation.js";
import { store } from "../store.js";

const SECTION = "translations";
export const projectLanguage = () =>
  languages.find(({ value }) => value.toLowerCase() === String(store.get(["language"])).toLowerCase())?.value ?? "en";
// Whoever works in the project's own language has come here for another.
const usualTarget = () => [language, ...languages.map(({ value }) => value)].find((code) => code !== projectLanguage()) ?? language;

const translationBox = (target) => (now) => {
  const made = control({ type: "paragraph" });
  Object.assign(made.element, { rows: 1, lang: target.replace("_", "-"), ariaLabel: tr("{place}, in {language}", { place: now().where, language: nameOf(target) }) });
  const box = bindDecided(h("div", {}, made.element), made, [SECTION, now().key, target], { value: () => now().translation });
  return [
    follows(box, () => (box.hidden = now().language === target)),
    live(() => now().outdated, (text) => text, h("p", { class: "hint" })),
  ];
};

const details = (now) => h("div", { class: "fields" }, decidedField(
  { label: tr("Written in"), help: tr("The language that the text is written in. Correct it if it is another."), type: "choice", choices: languages },
  [SECTION, now().key, "language"], { value: () => now().language }));

const keep = (target) => (selected) => {
  const keys = selected.filter((text) => !text.translation && text.language !== target).map((text) => text.key);
  if (keys.length) store.change("keep-texts", { keys, language: target });
  else store.complain(tr("Each of these is given in this language already."));
};

export const translationsStep = {
  id: SECTION,
  title: tr("Translations"),
  lead: tr("To deliver in another language, give your own texts in it. techfile translates only its own, and a translation reopens no decision."),
  view: (target = usualTarget()) => [SECTION, target],
  keepsHeading: () => true,
  chosenFor(path, point) {
    openWhenLed(SECTION)(path, point);
    return point && language;
  },
  // What is lacking is known for the page's language, so a tick can speak of no other.
  isStarted: () => language !== projectLanguage() && store.state.translated,
  make(target = usualTarget()) {
    const select = languageSelect(target, { onchange: () => open(SECTION, select.value) });
    return [
      h("div", { class: "fields" }, field({ name: "target", label: tr("Your texts in") }, typed(select)).element),
      worklist({
        name: SECTION,
        section: SECTION,
        entries: () => store.view().entries,
        filters: [openOrClosed()],
        note: (text) => parted(text.where, text.is_for_readers && tr("in the instructions or the declaration")),
        tail: standingOf,
        inline: translationBox(target),
        details,
        actions: [[tr("Keep the same wording"), keep(target)]],
        empty: tr("You have written no text yet."),
      }),
    ];
  },
};
