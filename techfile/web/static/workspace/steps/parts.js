// Makes the step for the product's parts, whose features and quantities raise its hazards.

import { button, card, h } from "../../common/dom.js";
import { asText, field } from "../../common/fields.js";
import { tr, trCount } from "../../common/translation.js";
import { childOf, editors, fold, grouped } from "../controls/editor.js";
import { featureEdits, meaningOf } from "../controls/features.js";
import { entryHead, pill, result, whileItExists } from "../controls/results.js";
import { live } from "../following.js";
import { entryIn, goTo } from "../navigation.js";
import { freeName, isMapping, keyOf } from "../paths.js";
import { store } from "../store.js";
import { productFields } from "./product.js";
import { rowLink } from "./risks/rows.js";

const WHOLE = "general"; // the id of the product as a whole

function addPart() {
  const name = field({ name: "part", label: tr("Name of a new part") });
  async function add(event) {
    event.preventDefault();
    if (!name.read()) return name.target().focus();
    const parts = store.entries(["parts"]);
    // From its name and not its place, as the register's rows carry it.
    const stem = name.read().toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-").slice(0, 30).replace(/-$/, "") ?? "part";
    const id = freeName(stem, [WHOLE, ...parts.map((part) => part.id)]);
    store.editWhole([{ path: ["parts", parts.length], value: { id, name: name.read() } }]);
    goTo("parts", ["parts", parts.length, "features"]);
  }
  return h("form", { class: "adding", onsubmit: add }, name.element, h("button", { type: "submit" }, tr("Add the part")));
}

function overview() {
  const entry = (chosen, name, part) => {
    const features = [part?.features ?? []].flat().map(meaningOf);
    return h("li", {}, h("a", { href: `#parts/${chosen}` },
      h("span", {}, h("b", {}, name), h("small", {}, features.join("; ") || tr("Nothing is said of it yet."))),
      pill(features.length > 0 && trCount("{count} feature", "{count} features", features.length), "fair")));
  };
  const list = live(() => [store.entries(["parts"]), store.get(["product"])], ([parts, product]) => [
    parts.map((part, index) => entry(index, asText(part.name ?? part.id), part)),
    entry(WHOLE, tr("The product as a whole"), product),
  ], h("ul", { class: "overview" }));
  return card("", list, addPart());
}

// What belonged to a part that goes then belongs to none.
function mentions(id, data = store.data, path = []) {
  if (!Array.isArray(data) && !isMapping(data)) return [];
  return Object.entries(data).flatMap(([key, value]) => (key === "part" && value === id
    ? [{ path: [...path, key], remove: true }]
    : mentions(id, value, [...path, Array.isArray(data) ? Number(key) : key])));
}

// Its rows go with it, and so does what the project file says of them.
const rowChanges = (id) => Object.keys(store.get(["risk", "changes"]) ?? {}).filter((row) => row.startsWith(`${id}/`))
  .map((row) => ({ path: ["risk", "changes", row], remove: true }));

function hazards(found) {
  const row = ({ id, situation, level, tone, unconfirmed }) =>
    h("tr", {}, h("td", {}, rowLink(id, situation)), h("td", {}, pill(level, tone), unconfirmed && h("small", {}, tr("to confirm"))));
  return found?.length > 0 && card(trCount("{count} hazard follows from this", "{count} hazards follow from this", found.length),
    h("table", { class: "hazards" }, h("tbody", {}, found.map(row))));
}

function questions(found, path) {
  const answer = (feature, has) => () => store.editWhole(featureEdits(path, feature, has));
  const choice = (text, feature, has, at) =>
    button(text, answer(feature, has), { class: "quiet", "data-focus": `${has}/${at}` });
  const row = ({ feature, text, reason }, at) => h("tr", {}, h("th", { scope: "row" }, text, h("small", {}, reason)),
    h("td", {}, choice(tr("Yes"), feature, true, at), " ", choice(tr("No"), feature, false, at)));
  return found?.length > 0 && card(tr("It may also have"),
    h("table", { class: "likely", "data-path": keyOf([...path, "questions"]) }, h("tbody", {}, found.map(row))));
}

const answered = (found) => found?.length > 0 && card(tr("Answered under Risks"),
  found.map(([text, answer]) => h("p", {}, text, " ", h("b", {}, answer))), h("a", { href: "#risks/questions" }, tr("Change an answer")));

function details(chosen, heading) {
  const path = chosen === WHOLE ? ["product"] : ["parts", Number(chosen)];
  const specs = chosen === WHOLE ? productFields("parts") : childOf(store.form, "parts").entry.fields;
  const named = (...names) => specs.filter((spec) => names.includes(spec.name));
  const isStated = (spec) => store.get([...path, spec.name]) !== undefined;
  const quantities = specs.filter((spec) => !["id", "name", "features", "without"].includes(spec.name));
  const remove = () => [...mentions(store.get([...path, "id"])), ...rowChanges(store.get([...path, "id"])), { path, remove: true }];
  const id = named("id").map((spec) => ({ ...spec, help: tr("If you change it, the part's rows lose their ratings and acceptances. Changing its name keeps them.") }));
  const make = () => [
    entryHead({ step: "parts", back: tr("Parts"), heading, path, remove, title: chosen === WHOLE && tr("The product as a whole") }),
    card("", editors(named("name", "features"), path),
      grouped(quantities.map((spec) => ({ ...spec, usual: isStated(spec) })), path, undefined, tr("Sizes and quantities")),
      fold("without", tr("What has been ruled out"), editors(named("without"), path)),
      id.length > 0 && fold("id", tr("Its ID"), editors(id, path, () => ({ atOnce: true })))),
    result(() => store.view().questions, (found) => questions(found, path)),
    result(() => store.view().answered, answered),
    result(() => store.view().hazards, hazards),
  ];
  return chosen === WHOLE ? make() : whileItExists(path, "parts", make);
}

export const partsStep = {
  id: "parts",
  title: tr("Parts"),
  lead: tr("Name each part or zone, and say what it has and does. Its hazards follow from that."),
  view: (chosen) => (chosen === undefined ? [] : ["parts", chosen]),
  chosenFor: (path) => (path[0] === "product" ? WHOLE : entryIn(["parts"])(path)),
  isStarted: () => store.entries(["parts"]).length > 0,
  make: (chosen, heading) => (chosen === undefined ? overview() : details(chosen, heading)),
};
