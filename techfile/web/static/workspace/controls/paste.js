// Puts cells from Excel into a subject's items: by their headings if they have them, and otherwise from the cursor on.

import { ask } from "../../common/api.js";
import { copiedCells } from "../../common/clipboard.js";
import { say } from "../../common/dom.js";
import { notationOf } from "../../common/notation.js";
import { tr, trCount } from "../../common/translation.js";
import { store } from "../store.js";
import { editTo, inputPath } from "./bound.js";

const MOST_ROWS = 2000; // as in web/views/pasted.py

// The file keeps a choice's value, and a part's id.
function storedAs(spec, text) {
  const parts = store.entries(["parts"]).map((part) => ({ value: part.id, label: String(part.name ?? part.id) }));
  const offered = spec.type === "part" ? parts : (spec.choices ?? []);
  return offered.find((each) => each.label.toLowerCase() === text.toLowerCase())?.value ?? (notationOf(spec).stored(text) || undefined);
}

// Each is the row of the grid, or none for a new one, and the values by name.
const fromCursor = (cells, { columns, row }, count) => cells.map((texts, down) => [
  row + down < count ? row + down : undefined,
  Object.fromEntries(texts.slice(0, columns.length).map((text, at) => [columns[at].name, storedAs(columns[at], text)])),
]);

// An item that is already there is brought up to date. Chambers, which share an id, are paired in their order.
function byId(items, present) {
  const ids = present.map((item) => item.id);
  return items.map((item) => {
    const row = item.id ? ids.indexOf(item.id) : -1;
    if (row >= 0) ids[row] = null;
    return [row >= 0 ? row : undefined, item];
  });
}

export async function pasteInto(event, target) {
  const { subject, specs, newId, notes } = target;
  const text = event.clipboardData.getData("text/plain");
  const cells = copiedCells(text).filter((texts, _, all) => all[0].length === 1 || texts.some(Boolean));
  if (cells.flat().length < 2) return;
  event.preventDefault();
  if (cells.length > MOST_ROWS + 1) {
    return store.complain(tr("A paste may have {most} rows at most. Save them in a file, and include it.", { most: MOST_ROWS }));
  }
  const list = [subject.section, "items"];
  const read = cells.length > 1 && cells[0].length > 1 ? await ask(`/api/workspace/pasted/${subject.id}`, { text }) : {};
  if (read.errors) return store.complain(read.errors[0].message);
  const present = store.entries(list);
  if (!read.items && cells.some((texts) => texts.slice(target.columns.length).some(Boolean))) {
    return store.complain(tr("Nothing was pasted, as there are more columns than the grid has from here. Copy their headings too."));
  }
  const rows = read.items ? byId(read.items, present) : fromCursor(cells, target, present.length);
  const taken = rows.map(([, values]) => values.id);
  let added = 0;
  const edits = rows.flatMap(([row, values]) => {
    if (row === undefined) {
      taken.push(values.id ?? newId(taken));
      return [{ path: [...list, present.length + added++], value: Object.assign({ id: "" }, values, { id: taken.at(-1) }) }];
    }
    return Object.entries(values).map(([name, value]) => editTo(inputPath([...list, row], specs.find((spec) => spec.name === name)), value));
  });
  store.turn++; // which ends any typing in the cell
  if (await store.edit(edits)) {
    say(notes, [trCount("{count} row was pasted.", "{count} rows were pasted.", rows.length), ...(read.notes ?? [])].join(" "));
  }
}
