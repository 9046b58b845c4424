// Makes the steps for who prepared, checked and approved the file, and for conflicts between its editors.

import { button, card, h } from "../../../common/dom.js";
import { field } from "../../../common/fields.js";
import { shownDate } from "../../../common/notation.js";
import { tr, trCount } from "../../../common/translation.js";
import { pill } from "../../controls/results.js";
import { parted } from "../../deciding/answers.js";
import { conflictCard } from "../../deciding/conflict.js";
import { decide, isFilled } from "../../deciding/decided.js";
import { live } from "../../following.js";
import { keyOf } from "../../paths.js";
import { store } from "../../store.js";

function today() {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, "0")).join("-");
}

function signingForm({ role, label, by }) {
  const [name, date] = [field({ name: "by", label }), field({ name: "date", label: tr("Date"), type: "date" })];
  name.write(by);
  date.write(today());
  function sign(event) {
    event.preventDefault();
    if (isFilled(name, tr("Give the name.")) && isFilled(date, tr("Give the date."))) decide("sign_off", [role], { by: name.read(), date: date.read() }, true);
  }
  return h("form", { class: "adding", onsubmit: sign }, name.element, date.element, h("button", { type: "submit" }, by ? tr("Sign again") : tr("Sign")));
}

function signature(signed) {
  const { role, label, by, date, review } = signed;
  const remove = button(tr("Remove the name"), () => decide("sign_off", [role], { by: null, date: null }), { class: "plain link" });
  return [
    by && h("p", { class: "actions" }, h("b", {}, label), parted(by, shownDate(date)), review ? pill(tr("no longer stands"), "bad") : pill(tr("signed"), "good"), remove),
    review && h("p", { class: "small" }, review),
    (!by || review) && signingForm(signed),
  ];
}

function toTheName(event) {
  event.preventDefault();
  event.target.querySelector("input")?.focus();
}

function signatures(roles) {
  const own = (role) => store.view().roles?.find((each) => each.role === role);
  return roles && card("", roles.map((role) => live(() => own(role), (signed) => signed && signature(signed),
    h("div", { class: "signature", "data-path": keyOf(["sign_off", role]), onlead: toTheName }))));
}

export const signOffStep = {
  id: "sign-off",
  title: tr("Sign-off"),
  lead: tr("A name stands for the design and the decisions as they are now, so sign last. techfile does not know who typed it."),
  view: () => ["sign-off"],
  isStarted: () => Boolean(store.state.decided?.sign_off?.approved),
  make: () => [
    live(() => store.view().other_points, (count) => count > 0 && h("p", { class: "warning" },
      trCount("{count} point is still open, so the outputs stay drafts.", "{count} points are still open, so the outputs stay drafts.", count))),
    live(() => store.view().roles?.map((each) => each.role), signatures),
  ],
};

export const conflictsStep = {
  id: "conflicts",
  title: tr("Conflicts"),
  lead: tr("The page, the workbook or the project file gave one thing different values. Choose which is to hold."),
  view: () => ["conflicts"],
  isHidden: () => store.hasAllPoints() && !store.state.points?.some((point) => point.step === "conflicts"),
  make: () => live(() => store.view().conflicts, (found) => found && (found.length ? found.map(conflictCard) : h("p", { class: "good" }, tr("No conflict is left.")))),
};
