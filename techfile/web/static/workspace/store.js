// Holds the project as the server last gave it, and sends each change in its turn.
//
// What the page shows is that state with the drafts and the unsent edits laid over it, so a reply that arrives while the
// user types takes nothing back. Only one request is under way at a time, so replies cannot overtake each other.

import { ask, askAndLeave, need } from "../common/api.js";
import { tr } from "../common/translation.js";
import { applied, isMapping, isSame, valueAt } from "./paths.js";
import { basisOf, editsOf, isDone, isOnSameEntries, keep, stillFits, takeKept } from "./unsent.js";

const PAUSE = 150; // ms without typing, after which an edit is sent
const BETWEEN_LOOKS = 2000; // ms, for changes from outside
const MOST_PASSED = 200;
const project = new URLSearchParams(location.search).get("project") ?? "";
const listeners = [];
const queue = [];
let looking = { view: "", about: [], passed: [] };
let answeredFor = null; // the `looking` of the state
let wantsLook = false;
let isWorking = false;
let isQueueKept = true;
let typedAt = 0;

export const store = {
  project,
  form: null, // see web/views/project_form.py
  state: null, // see web/views/state.py
  data: {},
  turn: 0, // grows when the data changes other than by an edit here, as by undo
  away: "", // why the server cannot be reached
  refused: [], // changes that were not made, each with a `message` and perhaps the `change` to try again

  get: (path) => valueAt(store.data, path),
  saved: (path) => valueAt(store.state.data, path),
  entries: (path) => (Array.isArray(store.get(path)) ? store.get(path).map((each) => (isMapping(each) ? each : {})) : []),
  unsentDecision: (section, key, name) =>
    queue.findLast(({ body }) => body.section === section && body.keys.includes(key) && name in body.fields)?.body.fields[name],
  isPassed: (question) => looking.passed.includes(question),
  isSaving: () => queue.length > 0,
  // The server gives only the first of very many open points.
  hasAllPoints: () => store.state.points?.length === store.state.point_count,
  // The results of the step that is shown. Until they have come, it is empty.
  view: () => (isSame(answeredFor?.about, looking.about) && answeredFor.view === looking.view && store.state.view) || {},
  address: (route, query = {}) => `/api/workspace/${route}?${new URLSearchParams({ project, ...query })}`,
  onChange: (listener) => listeners.push(listener),

  // One run of typing in one field. The changes that carry its name are undone together.
  newTyping: () => ({ name: crypto.randomUUID(), turn: store.turn }),

  // Each of these gives a promise of whether the change was made. An edit is { path, value } or { path, remove: true }.
  edit: (edits, typing = "") => store.change("edits", { edits }, typing),
  editWhole: (edits) => store.change("edits", { edits, whole: true }),
  undo: () => store.change("undo"),
  redo: () => store.change("redo"),
  change(route, body = {}, typing = "") {
    return new Promise((settle) => {
      const last = queue.at(-1);
      if (typing && last?.typing === typing && !last.isSent) queue.pop().settle?.(true);
      if (typing) typedAt = Date.now();
      queue.push({ route, body, typing, settle });
      announce();
      work();
    });
  },

  look(wanted = {}) {
    looking = { ...looking, ...wanted };
    wantsLook = true;
    work();
  },
  // A feature that nobody knows of stays an open question in the register. Only this browser stops asking it first.
  pass(question) {
    store.look({ passed: [...looking.passed, question].slice(-MOST_PASSED) });
    localStorage.setItem(`passed:${store.state.file}`, JSON.stringify(looking.passed));
    announce();
  },
  settled: async () => {
    while (isWorking) await pause(20);
  },
  complain(message, change) {
    store.refused = [...store.refused.filter((each) => each.change), { message, change }];
    announce();
  },
  forget(refusal) {
    store.refused = store.refused.filter((each) => each !== refusal);
    announce();
  },

  async open() {
    [store.form, store.state] = await Promise.all([need("/api/workspace/form"), need(addressFor("state"))]);
    looking.passed = JSON.parse(localStorage.getItem(`passed:${store.state.file}`) ?? "[]");
    rejoin(takeKept(store.state.file));
    announce();
    setInterval(() => document.hidden || store.look(), BETWEEN_LOOKS);
    addEventListener("focus", () => store.look());
    addEventListener("pagehide", sendOnLeaving);
    addEventListener("beforeunload", (event) => wouldLoseWork() && event.preventDefault());
  },
};

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const bodyOf = ({ body, typing }) => ({ ...body, typing, version: store.state.version });

function addressFor(route, more = []) {
  const lists = ["about", "passed"].flatMap((key) => looking[key].map((word) => [key, word]));
  return `${store.address(route, { view: looking.view })}&${new URLSearchParams([...lists, ...more])}`;
}

function announce() {
  const edits = [...store.state.drafts, ...queue.flatMap((change) => change.body.edits ?? [])];
  store.data = edits.reduce(applied, store.state.data);
  isQueueKept = keep(store.state.file, queue, store.state);
  for (const listener of listeners) listener();
}

async function work() {
  if (isWorking) return;
  isWorking = true;
  try {
    do {
      if (queue.length && !store.away) await sendNext();
      else await lookAgain();
    } while (!store.away && (queue.length || wantsLook));
  } finally {
    isWorking = false;
  }
}

// Whether the server was reached, by one that it lets in.
function wasReached(reply) {
  const before = store.away;
  store.away = [0, 401].includes(reply.httpStatus) ? reply.errors[0].message : "";
  if (store.away !== before) announce();
  return !store.away;
}

async function lookAgain() {
  wantsLook = false;
  const asked = looking;
  const reply = await ask(addressFor("state", isSame(asked, answeredFor) ? [["known", store.state.revision]] : []));
  if (!wasReached(reply) || isSame(reply, {})) return;
  if (reply.errors) return store.complain(reply.errors[0].message);
  const old = store.state;
  [store.state, answeredFor] = [reply, asked];
  if (reply.version !== old.version) {
    store.turn++;
    rejoin(queue.splice(0).map((change) => [change, basisOf(change, old)]));
  }
  announce();
}

// After a change from elsewhere, an edit goes on only if what it was made on is still there.
function rejoin(changes) {
  const { state } = store;
  for (const [change, basis] of changes) {
    if (basis && stillFits(change, basis, state)) {
      queue.push({ ...change, isSent: false });
      continue;
    }
    const done = Boolean(basis) && isDone(change, state);
    const again = basis && !change.body.whole && isOnSameEntries(change, basis, state) ? change : undefined;
    const message = tr("The project was changed elsewhere, and is shown as it is now. Your last change was not saved.");
    if (!done) store.refused.push({ message, change: again, lost: change });
    change.settle?.(done);
  }
}

async function sendNext() {
  while (queue.length === 1 && queue[0].typing && Date.now() < typedAt + PAUSE) await pause(typedAt + PAUSE - Date.now());
  const [change, asked] = [queue[0], looking];
  change.isSent = true;
  const reply = await ask(addressFor(change.route), bodyOf(change));
  if (!wasReached(reply)) return;
  if (reply.httpStatus === 409) {
    await lookAgain();
    if (queue[0] !== change || store.away) return;
  }
  queue.shift();
  if (reply.errors) {
    store.complain(reply.errors.map((error) => error.message).join("\n"), change.typing ? change : undefined);
  } else {
    [store.state, answeredFor] = [reply, asked];
    store.refused = store.refused.filter((each) => each.change && each.change.typing !== change.typing);
    if (!editsOf(change)) store.turn++;
    announce();
  }
  change.settle?.(!reply.errors);
}

// The first change in the queue still reaches a server that is there.
function wouldLoseWork() {
  return store.refused.some((each) => each.change) || (!isQueueKept && (store.away || queue.length > 1));
}

// If it does not arrive, the next tab sends it.
function sendOnLeaving() {
  if (queue.length && !queue[0].isSent) askAndLeave(addressFor(queue[0].route), bodyOf(queue[0]));
}
