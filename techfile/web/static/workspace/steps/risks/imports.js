// Imports an existing assessment, maps its scale, and shows which of the generated rows it seems to cover.

import { ask } from "../../../common/api.js";
import { button, card, fill, h, option } from "../../../common/dom.js";
import { dropArea } from "../../../common/drop-area.js";
import { typed } from "../../../common/fields.js";
import { number, tr, trCount } from "../../../common/translation.js";
import { contentOf } from "../../controls/choices.js";
import { standingOf } from "../../deciding/answers.js";
import { askFor, neededName } from "../../deciding/asking.js";
import { bindDecided } from "../../deciding/decided.js";
import { openOrClosed, setFilters } from "../../deciding/filters.js";
import { worklist } from "../../deciding/worklist.js";
import { live } from "../../following.js";
import { open } from "../../navigation.js";
import { store } from "../../store.js";
import { rowLink } from "./rows.js";

function filesCard() {
  const said = h("div", { role: "status" });

  async function take(file) {
    const content = await contentOf(file);
    if (!content) return;
    await store.settled();
    const reply = await ask(store.address("uploads/assessment", { name: file.name, version: store.state.version }), content);
    fill(said, reply.errors?.map(({ message }) => h("p", { class: "general" }, message)), reply.messages?.map((text) => h("p", { class: "small" }, text)));
    store.look();
  }

  const forget = (name) => () => askFor({
    title: tr("Take {file} out again", { file: name }),
    notes: [tr("Its rows go, with the decisions on them and the mapping of its scale.")],
    confirm: tr("Take it out"),
    act: async () => (await store.change("forget-import", { name })) && fill(said),
  });
  const chip = ([name, count]) => h("li", {}, trCount("{file}: {count} row", "{file}: {count} rows", count, { file: name }),
    button("×", forget(name), { class: "plain remove", "aria-label": tr("Take {file} out again", { file: name }) }));
  return card("", live(() => store.view().files ?? [], (files) => files.map(chip), h("ul", { class: "features" })),
    dropArea(take, tr("Drop your risk assessment here, or choose its file")), said);
}

function scaleCard([values = [], factors = [], hasSeveralFiles]) {
  function cell(value, { key, label, choices }) {
    const name = tr("{factor} for {heading} {value}", { factor: label, heading: value.heading, value: value.value });
    const made = typed(h("select", { "aria-label": name }, option("", "–"), choices.map((each) => option(each.value, each.label))));
    return bindDecided(h("td", { class: value.usual.includes(key) && "usual" }, made.element), made, ["scale_mapping", value.key, key]);
  }
  const line = (value) => h("tr", {}, h("td", {}, value.heading, hasSeveralFiles && h("small", {}, value.file)), h("th", { scope: "row" }, value.value),
    h("td", {}, number(value.rows)), factors.map((factor) => cell(value, factor)));
  const headings = [tr("Your column"), tr("Value"), tr("Rows"), ...factors.map(({ label }) => label)];
  return values.length > 0 && card(tr("What your scale means"),
    h("p", { class: "small" }, tr("None is mapped for you, as one firm's 1 is another's worst. The cream cells are the usual ones to fill.")),
    h("table", { class: "old-scale" }, h("thead", {}, h("tr", {}, headings.map((text) => h("th", { scope: "col" }, text)))), h("tbody", {}, values.map(line))),
    live(() => store.view().unrated, (count) => h("p", { class: count ? "warning" : "good" },
      count ? trCount("{count} imported row is still to be rated.", "{count} imported rows are still to be rated.", count) : tr("Every imported row is rated."))));
}

function dismissCovered(selected) {
  const [rows, name] = [selected.filter((each) => each.state === "open").map((each) => each.key), neededName()];
  if (!rows.length) return store.complain(tr("These rows are closed already."));
  askFor({
    title: trCount("Dismiss {count} row as covered by yours", "Dismiss {count} rows as covered by yours", rows.length),
    notes: [tr("Only words were compared. You say that your rows cover these hazards, and have measures for them.")],
    fields: [name],
    confirm: tr("Dismiss"),
    act: () => store.change("dismiss-covered", { rows, by: name.read() }),
  });
}

function comparison() {
  const showLacking = () => {
    setFilters("rows", { state: "lacking" });
    open("risks");
  };
  return [
    h("h2", {}, tr("Hazards that your assessment seems to cover")),
    live(() => store.view().lacking, (count) => count > 0 && button(trCount("Show the {count} hazard that it seems to lack",
      "Show the {count} hazards that it seems to lack", count), showLacking, { class: "quiet" }), h("p")),
    worklist({
      name: "covered",
      section: "covered",
      entries: () => store.view().covered,
      filters: [openOrClosed()],
      note: ({ by }) => tr("Yours: {rows}", { rows: by.map(([, situation]) => situation).join("; ") }),
      tail: standingOf,
      details: (now) => [now().by.map(([id, situation, reason]) => h("p", {}, rowLink(id, situation || id), h("small", {}, reason))),
        rowLink(now().key, tr("Open the generated row"))],
      actions: [[tr("Dismiss as covered…"), dismissCovered]],
      empty: tr("None of your rows was matched with a generated one."),
    }),
  ];
}

export const imports = () => [
  h("p", { class: "lead" }, tr("Take over an existing assessment. Its rows join the register, and your file is left as it is.")),
  filesCard(),
  live(() => [store.view().values, store.view().factors, store.view().files?.length > 1], scaleCard),
  live(() => Boolean(store.view().covered), (isImported) => isImported && comparison()),
];
