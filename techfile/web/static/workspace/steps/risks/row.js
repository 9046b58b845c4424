// Shows one row of the register to be read, edited and judged, and leads on to the next.

import { button, h, say } from "../../../common/dom.js";
import { tr } from "../../../common/translation.js";
import { result } from "../../controls/results.js";
import { parted, standingOf } from "../../deciding/answers.js";
import { decide, isFilled, nameField } from "../../deciding/decided.js";
import { follows, live } from "../../following.js";
import { goTo, open } from "../../navigation.js";
import { store } from "../../store.js";
import { askToJudge, judge } from "./judging.js";
import { rowCells } from "./row-cells.js";
import { whyOpen } from "./row-notes.js";
import { openRow, walk } from "./rows.js";

const STEP_OF_KEY = { KeyN: 1, KeyP: -1 }; // with Alt
const keyed = (text, act, keys, attributes) => button(text, act, { title: keys, "aria-keyshortcuts": keys, ...attributes });

export function rowPage(id, heading) {
  let view; // the last one that had the row
  let isJudging = false;
  const name = nameField();
  const row = () => view.row;
  const order = () => (walk().includes(id) ? walk().filter((each) => each === id || view.order.includes(each)) : view.order);
  const toList = () => goTo("risks", ["rows", id]);

  function step(by) {
    const next = order()[order().indexOf(id) + by];
    if (next) openRow(next);
    else toList();
  }

  // A row that still needs something other than its measures stays in sight.
  const onward = () => page.isConnected && ["closed", "implement"].includes(row().state) && step(1);

  async function accept(status) {
    if (isJudging || row().state === "retired" || !isFilled(name, tr("Give your name."))) return;
    isJudging = true;
    if (await judge([id], status, name.read())) onward();
    isJudging = false;
  }

  function onkeydown(event) {
    const isAlt = event.altKey && !event.ctrlKey;
    if (!view || event.repeat) return;
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) accept(event.shiftKey ? "implemented" : "accepted");
    else if (isAlt && event.code in STEP_OF_KEY) step(STEP_OF_KEY[event.code]);
    else if (event.key === "Escape" && !event.target.matches("select, [list]")) toList();
    else return;
    event.preventDefault();
  }

  const position = () => (order().includes(id) ? tr("Row {number} of {count}", { number: order().indexOf(id) + 1, count: order().length }) : "");
  const remove = async () => (await store.change("remove-row", { name: id })) && open("risks");
  const reopen = () => decide("rows", [id], { status: "proposed", accepted_by: "" });
  const judged = () => row().is_judged && row().cells.accepted_by && tr("{status}, by {name}", { status: row().status, name: row().cells.accepted_by });

  const make = () => [
    h("p", { class: "row-state" }, result(() => row().standing, () => standingOf(row()), h("span")),
      live(() => parted(row().readings.part ?? row().cells.part, id, judged()), (text) => text, h("span", { class: "small" }))),
    whyOpen(id, row),
    rowCells(id, () => view),
    h("p", { class: "small" },
      tr("Ctrl+Enter accepts the row, and Ctrl+Shift+Enter accepts it as implemented. Alt+N goes to the next row, Alt+P to the previous one, and Esc to the list.")),
    h("div", { class: "verdict-bar" }, row().state !== "retired" && [name.element,
      keyed(tr("Accept"), () => accept("accepted"), "Control+Enter"),
      keyed(tr("Accept as implemented"), () => accept("implemented"), "Control+Shift+Enter"),
      button(tr("Dismiss…"), () => askToJudge([id], "dismissed", [], onward), { class: "quiet" }),
      live(() => row().is_judged, (isJudged) => isJudged && button(tr("Reopen"), reopen, { class: "quiet" }), h("span"))],
    !row().is_generated && button(tr("Remove"), remove, { class: "quiet" })),
  ];

  // The fields are made again only when there are others: by another method, with another column, or for a retired row.
  function shape() {
    const now = store.view();
    if (now.row) view = now;
    return now.row === null ? "gone" : view && [view.scales, view.own_columns, view.calculations, view.row.state === "retired"];
  }

  const page = h("div", { class: "row-page", onkeydown });
  follows(page, () => shape() && view && say(heading, row().title));
  page.append(
    h("div", { class: "row-head" }, button(tr("Register"), toList, { class: "plain link back" }),
      live(() => view && position(), (text) => text, h("span", { class: "small" })),
      keyed(tr("Previous"), () => view && step(-1), "Alt+P", { class: "quiet" }), keyed(tr("Next"), () => view && step(1), "Alt+N", { class: "quiet" })),
    heading,
    live(shape, (found) => (found === "gone" ? h("p", { class: "empty" }, tr("This row is no longer in the register.")) : found && make())));
  return page;
}
