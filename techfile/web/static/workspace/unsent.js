// Keeps the edits that the server has not confirmed in the browser, so that a closed tab or a stopped server loses none.

import { entriesOn, isSame, valueAt } from "./paths.js";

const TAB = crypto.randomUUID();
const prefixOf = (file) => `unsent:${file}:`;

// What is typed into a decision counts as an edit too, to the record as the state has it. An acceptance does not: it is
// given for the facts on the screen, and so is never sent again later.
export function editsOf({ route, body, typing }) {
  if (route !== "decide" || !typing) return body.edits;
  return Object.entries(body.fields).map(([name, value]) => ({ path: [body.section, body.keys[0], name], value }));
}
const editedIn = (change, state) => (change.body.edits ? state.data : state.decided);

// What each edit was made on. It is made again only where that is still so.
export function basisOf(change, state) {
  const data = editedIn(change, state);
  return editsOf(change)?.map(({ path }) => ({ entries: entriesOn(data, path), value: valueAt(data, path) }));
}

export const isOnSameEntries = (change, basis, state) =>
  basisOf(change, state).every(({ entries }, at) => isSame(entries, basis[at].entries));

export const stillFits = (change, basis, state) => isSame(basisOf(change, state), basis);

export const isDone = (change, state) =>
  editsOf(change).every(({ path, value, remove }) => isSame(valueAt(editedIn(change, state), path), remove ? null : value));

// Gives whether all of them are kept.
export function keep(file, changes, state) {
  const kept = changes.filter(editsOf).map((change) => [change, basisOf(change, state)]);
  try {
    if (kept.length) localStorage.setItem(prefixOf(file) + TAB, JSON.stringify(kept));
    else localStorage.removeItem(prefixOf(file) + TAB);
  } catch {
    return !changes.length; // the browser's store is full
  }
  return kept.length === changes.length;
}

// Each with its basis. They are this tab's from now on.
export function takeKept(file) {
  return Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(file))).flatMap((key) => {
    const kept = JSON.parse(localStorage.getItem(key));
    localStorage.removeItem(key);
    return kept;
  });
}
