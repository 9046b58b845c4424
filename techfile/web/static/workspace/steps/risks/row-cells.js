// Makes the fields of one row of the register, in the order of the work.

import { button, card, h } from "../../../common/dom.js";
import { tr } from "../../../common/translation.js";
import { fold } from "../../controls/editor.js";
import { result } from "../../controls/results.js";
import { decide, decidedField, recorded } from "../../deciding/decided.js";
import { live } from "../../following.js";
import { goTo } from "../../navigation.js";
import { factorHelp, rating } from "./rating.js";

function proof(found) {
  const { text, tone, place } = found ?? {};
  const go = () => (place ? goTo(place.step, place.path) : goTo("calcs"));
  return found && h("p", { class: tone }, text, " ", button(place ? tr("Open the calculation") : tr("Go to the calculations"), go, { class: "plain link" }));
}

const asImported = (found) => found && card("", fold("imported", tr("As it stands in {file}", { file: found.file }),
  h("table", { class: "facts" }, h("tbody", {}, found.cells.map(([heading, text]) => h("tr", {}, h("th", { scope: "row" }, heading), h("td", {}, text)))))));

export function rowCells(id, view) {
  const row = () => view().row;

  function cell(name, spec = {}) {
    const element = decidedField({ label: view().headings[name], ...spec }, ["rows", id, name], { value: () => row().cells[name] });
    const takeBack = () => {
      element.querySelector("input, textarea, select").focus();
      decide("rows", [id], { [name]: null });
    };
    const isChanged = () => spec.type === "paragraph" && !["reason", "comment"].includes(name) && row().is_generated && recorded("rows", id, name) !== undefined;
    element.lastChild.append(live(() => [isChanged(), recorded("rows", id, `note:${name}`), row().readings[name]], ([changed, note, reading]) => [
      reading && h("p", { class: "hint" }, tr("In this language: {text}", { text: reading })),
      note && h("p", { class: "hint" }, tr("Note: {text}", { text: note })),
      changed && button(tr("Go back to the proposal"), takeBack, { class: "plain link" })]));
    return element;
  }

  const cells = (names, spec) => names.map((name) => cell(name, spec));
  const paragraphs = (...names) => cells(names, { type: "paragraph" });
  const fields = (...children) => h("div", { class: "fields" }, children);
  const rated = (stage) => rating(id, view().scales[stage], () => row().ratings[stage]);
  const offered = (name) => ({ suggestions: [...new Map(view().origins.map((each) => [each[name].value, each[name]])).values()] });
  const safety = fold("safety", tr("Safety function and its PLr"), fields(paragraphs("safety_function")), rated("plr"), factorHelp(view().scales.plr),
    h("div", { class: "proof" }, cell("calculation", { label: tr("Calculation that proves it"), type: "choice", choices: view().calculations }), result(() => row().proof, proof)));
  safety.open = Boolean(row().cells.safety_function || row().proof);

  return [
    card("", h("div", { class: "ratings" }, rated("initial"), rated("residual")),
      fields(paragraphs("design", "safeguard", "information")),
      safety,
      fold("factors", tr("What the factors mean"), factorHelp(view().scales.initial))),
    card(tr("The hazard"), fields(paragraphs("situation", "consequence", "warning"), cell("part"), cell("group", offered("group")), cell("origin", offered("origin")),
      cells(["phases", "exposed", "standards"]), paragraphs("requirement"))),
    card(tr("Follow-up"), fields(cell("owner"), cell("due", { type: "date" }), cells(view().own_columns), paragraphs("reason", "comment"))),
    live(() => row().imported, asImported),
  ];
}
