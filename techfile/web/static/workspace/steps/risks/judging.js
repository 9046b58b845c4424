// Accepts, dismisses and adds rows of the register, and asks for what each of those needs.

import { h, option } from "../../../common/dom.js";
import { field, typed } from "../../../common/fields.js";
import { tr, trCount } from "../../../common/translation.js";
import { askFor, neededName, neededText } from "../../deciding/asking.js";
import { store } from "../../store.js";

const TITLES = {
  accepted: (count) => trCount("Accept {count} row", "Accept {count} rows", count),
  implemented: (count) => trCount("Accept {count} row as implemented", "Accept {count} rows as implemented", count),
  dismissed: (count) => trCount("Dismiss {count} row", "Dismiss {count} rows", count),
};

export const judge = (rows, status, by, reason = "") => store.change("judge", { rows, status, by, reason });

export function askToJudge(keys, status, notes = [], then = () => {}) {
  const name = neededName();
  const reason = status === "dismissed" && neededText(tr("Why the hazard is not there"), tr("A row is dismissed only with a reason."));
  askFor({
    title: TITLES[status](keys.length),
    notes,
    fields: [reason, name].filter(Boolean),
    confirm: status === "dismissed" ? tr("Dismiss") : tr("Accept"),
    act: async () => (await judge(keys, status, name.read(), reason ? reason.read() : "")) && then(),
  });
}

// To accept all must not undo a dismissal, nor put another name to what is closed.
export const judgeAll = (status) => (selected) => {
  const left = selected.filter((row) => row.state === "retired" || (status !== "dismissed" && ["closed", "reason"].includes(row.state)));
  const rows = selected.filter((row) => !left.includes(row));
  if (!rows.length) return store.complain(tr("These rows are closed, dismissed or retired already. Open one to change it."));
  const reopened = rows.filter((row) => row.state === "review").length;
  const accepted = (test) => (status === "dismissed" ? 0 : rows.filter(test).length);
  const unconfirmed = accepted((row) => row.unconfirmed);
  const unfinished = accepted((row) => ["rate", "fails", "prove"].includes(row.state));
  const highest = accepted((row) => row.residual[1] === "bad");
  askToJudge(rows.map((row) => row.key), status, [
    reopened > 0 && trCount("{count} row is open again after a change. You say that you have looked at that.",
      "{count} rows are open again after a change. You say that you have looked at that.", reopened),
    highest > 0 && trCount("{count} row is at the highest level even after its measures.", "{count} rows are at the highest level even after their measures.", highest),
    unfinished > 0 && trCount("{count} row stays open until it is rated or proved.", "{count} rows stay open until they are rated or proved.", unfinished),
    unconfirmed > 0 && trCount("{count} row stays open until its hazard is confirmed.", "{count} rows stay open until their hazards are confirmed.", unconfirmed),
    left.length > 0 && trCount("{count} closed, dismissed or retired row is left as it is.", "{count} closed, dismissed or retired rows are left as they are.", left.length),
  ]);
};

// Each of `origins` has a `group` and an `origin`, as choices. `preset` is the key of one, and `then` is given the new row's ID.
export function addRow(origins, preset, then) {
  const keyOf = (each) => `${each.group.value}/${each.origin.value}`;
  const groups = [...Map.groupBy(origins, ({ group }) => group.label)].map(([label, own]) =>
    h("optgroup", { label }, own.map((each) => option(keyOf(each), each.origin.label))));
  const origin = field({ name: "origin", label: tr("Origin") }, typed(h("select", {}, option("", "–"), groups)));
  const situation = neededText(tr("Hazardous situation"), tr("Say what could happen."), tr("Who is exposed to what, and when."));
  origin.target().value = preset;

  async function act() {
    const chosen = origins.find((each) => keyOf(each) === origin.read());
    const [group, name] = [chosen?.group.value ?? "", chosen?.origin.value ?? ""];
    const before = store.state.decided?.rows ?? {};
    if (!(await store.change("add-row", { cells: { situation: situation.read(), group, origin: name } }))) return;
    then(Object.entries(store.state.decided.rows).find(([id, fields]) => fields.own && !Object.hasOwn(before, id))[0], []);
  }

  askFor({ title: tr("Add a row of your own"), fields: [situation, origin], confirm: tr("Add the row"), act });
}
