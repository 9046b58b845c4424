// Lists the origins of hazards, each of which needs a row or a reason for having none.

import { button, h } from "../../../common/dom.js";
import { tr, trCount } from "../../../common/translation.js";
import { parted, standingOf } from "../../deciding/answers.js";
import { askFor, neededText } from "../../deciding/asking.js";
import { decide, decidedBox } from "../../deciding/decided.js";
import { byProperty, openOrClosed } from "../../deciding/filters.js";
import { worklist } from "../../deciding/worklist.js";
import { follows } from "../../following.js";
import { store } from "../../store.js";
import { addRow } from "./judging.js";
import { openRow, rowLink } from "./rows.js";

function ruleOut(selected) {
  const origins = selected.filter((each) => each.state === "open");
  if (!origins.length) return store.complain(tr("Each of these has a row or a reason already."));
  const reason = neededText(tr("Reason for ruling it out"), tr("An origin is ruled out only with a reason."));
  const left = selected.length - origins.length;
  askFor({
    title: trCount("Rule out {count} origin", "Rule out {count} origins", origins.length),
    notes: [left > 0 && trCount("{count} has a row or a reason, and is left as it is.", "{count} have a row or a reason, and are left as they are.", left)],
    fields: [reason],
    confirm: tr("Rule out"),
    act: () => decide("origins", origins.map((each) => each.key), { reason: reason.read() }),
  });
}

function reasonBox(now) {
  const label = tr("Reason for ruling out: {origin}", { origin: now().title });
  const box = decidedBox(label, tr("Why it does not apply"), ["origins", now().key, "reason"], { value: () => now().reason });
  return follows(box, () => (box.hidden = now().state === "addressed" && !now().reason && !box.contains(document.activeElement)));
}

function details(now) {
  const add = () => addRow(store.view().choices, now().key, openRow);
  return h("p", { class: "actions" }, now().rows.map((id) => rowLink(id, id)), button(tr("Add a row for it…"), add, { class: "quiet" }));
}

export const originList = () => [
  h("p", { class: "lead" }, tr("So that you think of what no rule raised: say why each origin does not apply, or open it and add a row.")),
  worklist({
    name: "origins",
    section: "origins",
    entries: () => store.view().origins,
    filters: [openOrClosed(), byProperty("group", tr("Group"), tr("All groups"))],
    note: ({ group, rows }) => parted(group, rows.length > 0 && trCount("{count} row", "{count} rows", rows.length)),
    tail: standingOf,
    inline: reasonBox,
    details,
    actions: [[tr("Rule out…"), ruleOut]],
    empty: "",
  }),
];
