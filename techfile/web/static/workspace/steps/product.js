// Makes the steps that say what the product is, and what its limits are.

import { card, h } from "../../common/dom.js";
import { shownDate } from "../../common/notation.js";
import { tr } from "../../common/translation.js";
import { childOf, childrenBut, editor, editors, fold, grouped } from "../controls/editor.js";
import { blocksCard } from "../controls/results.js";
import { decidedField, recorded } from "../deciding/decided.js";
import { live } from "../following.js";
import { keyOf } from "../paths.js";
import { store } from "../store.js";

const FIRST = ["name", "manufacturer", "revision", "language", "description"];
const IN_OTHER_STEPS = ["product", "limits", "parts", "calcs", "risk", "documents"];

// The keys under `product` that a step shows.
export const productFields = (step) => childOf(store.form, "product").fields.filter((spec) => spec.step === step);

// Lists take a whole line, so they come last.
const lawFields = () => productFields("product").toSorted((one, other) => (one.type === "list") - (other.type === "list"));

function rulesInUse() {
  const words = () => {
    const [date, isFixed] = [shownDate(store.state.date), store.state.date_is_fixed];
    return isFixed ? tr("The rules of {date} apply, as techfile was started with --date.", { date }) : tr("The rules of {date} apply.", { date });
  };
  return live(() => store.state.date && words(), (text) => text, h("p", { class: "small" }));
}

export const productStep = {
  id: "product",
  title: tr("Product"),
  lead: tr("What it is, and which law it comes under. Everything is saved as you type."),
  view: () => ["product"],
  make() {
    const sections = store.form.subjects.map((subject) => subject.section);
    const others = childrenBut(store.form, ...FIRST, "placed_on_market", ...IN_OTHER_STEPS, ...sections);
    const law = grouped(lawFields(), ["product"], undefined, tr("More questions"));
    law[0].prepend(editor(childOf(store.form, "placed_on_market"), []));
    return [
      card("", editors(FIRST.map((name) => childOf(store.form, name)), []),
        fold("more", tr("More about the project"), editors(others, [], () => ({ atOnce: true })))),
      card(tr("Under the law"), rulesInUse(), law),
      blocksCard(tr("What machinery law asks of it"), () => store.view().blocks),
    ];
  },
};

// A limit that was typed in the workbook is a decision, which holds in the place of the project file's text.
function limit(spec) {
  const at = ["limits", spec.name, "text"];
  let isDecided = false; // it stays so during a visit, so that the field is not made anew while it is emptied
  return live(() => (isDecided ||= recorded(...at) !== undefined), () => (isDecided
    ? h("div", { class: "fields", "data-path": keyOf(at.slice(0, 2)) },
      decidedField(spec, at, { value: () => recorded(...at) ?? store.get(at.slice(0, 2)) }))
    : editors([spec], ["limits"], () => ({ keepEmpty: true }))));
}

export const limitsStep = {
  id: "limits",
  title: tr("Limits"),
  lead: tr("The limits of the machine, by ISO 12100, 5.3. The register stays a draft until each is stated."),
  make: () => card("", childOf(store.form, "limits").fields.map(limit)),
};
