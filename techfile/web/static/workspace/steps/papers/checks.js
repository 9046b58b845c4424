// Makes the step for the checks that techfile did not make, and that a named person may close.

import { button, h } from "../../../common/dom.js";
import { tr, trCount } from "../../../common/translation.js";
import { answerAll, answerForm, byWhom, parted, standingOf } from "../../deciding/answers.js";
import { byProperty, openOrClosed, openWhenLed } from "../../deciding/filters.js";
import { worklist } from "../../deciding/worklist.js";
import { live } from "../../following.js";
import { goTo } from "../../navigation.js";
import { store } from "../../store.js";

export const GROUNDS = { name: "reference", label: tr("Reference or reason") };
export const closingActions = () => [
  [tr("Verified elsewhere…"), answerAll("checks", "verified_elsewhere", { ...GROUNDS, help: tr("The report or certificate that shows it.") },
    (count) => trCount("Close {count} as verified elsewhere", "Close {count} as verified elsewhere", count))],
  [tr("Not applicable…"), answerAll("checks", "not_applicable", GROUNDS,
    (count) => trCount("Close {count} as not applicable", "Close {count} as not applicable", count))],
];

function details(now) {
  const { text, source, place, owner } = now();
  return [
    h("p", {}, text, " ", place && button(place.label || tr("Go to the inputs of {owner}", { owner }), () => goTo(place.step, place.path), { class: "plain link" }),
      h("small", {}, source)),
    answerForm("checks", now, [GROUNDS]),
  ];
}

export const checksStep = {
  id: "checks",
  title: tr("Checks to close"),
  lead: tr("What techfile could not check. Give its inputs, or close it on your own word. That never counts as passed."),
  view: () => ["checks"],
  chosenFor: openWhenLed("checks"),
  isStarted: () => Boolean(store.state.decided?.checks),
  make: () => [
    worklist({
      name: "checks",
      section: "checks",
      entries: () => store.view().entries,
      filters: [openOrClosed(), byProperty("owner", tr("Item or calculation"), tr("All items and calculations"))],
      note: (check) => parted(check.owner, byWhom(check)),
      tail: standingOf,
      details,
      actions: closingActions(),
      empty: tr("No check is left to a person."),
    }),
    live(() => store.view().left_out, (count) => count > 0 &&
      trCount("{count} more is listed once these are closed.", "{count} more are listed once these are closed.", count), h("p", { class: "small" })),
  ],
};
