// Ties a control to one place in the project file: it shows what is there, and saves what is typed.

import { button, option, say } from "../../common/dom.js";
import { asText, control, field, series, shownValue } from "../../common/fields.js";
import { tr } from "../../common/translation.js";
import { follows } from "../following.js";
import { isSame, isWithin, keyOf, pathOfInput } from "../paths.js";
import { store } from "../store.js";
import { fileControl, partControl } from "./choices.js";

const UNKNOWN = "?"; // typed for an item whose value is not known, though the others have one in common

export const draftAt = (path) => store.state.drafts.find((draft) => isSame(draft.path, path));
const messageAt = (path) =>
  (draftAt(path) ?? store.state.faults.find((fault) => fault.path && isWithin(fault.path, path)))?.message ?? "";
export const editTo = (path, value) => (value === undefined ? { path, remove: true } : { path, value });
export const inputPath = (entry, spec) => pathOfInput(store.data, entry, spec);

export function controlFor(spec) {
  if (spec.makeControl) return spec.makeControl();
  if (spec.type === "part") return partControl();
  if (spec.type === "file") return fileControl(spec);
  const made = control(spec);
  return spec.split && !made.group ? series(made.element, tr("With ; between them.")) : made;
}

// `element` holds the control `made`, whose value is the key `spec.name` of the mapping at `entry`. Options:
//   inherited()  what holds where the key is absent
//   atOnce       saves only on leaving, and all or none, as for an id that others name
//   keepEmpty    an empty value is a key that is left empty, and not one that is absent
export function bind(element, made, spec, entry, { inherited, atOnce, keepEmpty, complain }) {
  const pathNow = () => (spec.type === "table" || spec.isKey ? [...entry, spec.name] : inputPath(entry, spec));
  const isText = made.element.matches("input, textarea") || spec.type === "table" || spec.type === "file";
  let typing = null; // one run of typing, from the first key until the field is left

  function save(isLeaving) {
    const path = pathNow();
    if (typing?.turn !== store.turn) typing = { ...store.newTyping(), before: store.saved(path) };
    const value = made.read();
    // A key that is emptied on the way to a new value keeps its place and its comment.
    const keepsKey = keepEmpty || (isText && !isLeaving && !inherited?.() && typing.before !== undefined);
    const edit = editTo(path, value === UNKNOWN && inherited ? null : (value ?? (keepsKey ? null : undefined)));
    const { path: _, ...otherwise } = editTo(path, typing.before);
    store.edit([{ ...edit, otherwise }], typing.name);
  }

  function show() {
    const path = pathNow();
    const [value, common] = [store.get(path), inherited?.()];
    const shown = value === null && common ? UNKNOWN : value;
    const isBeingTyped = atOnce ? element.contains(document.activeElement) && typing : typing?.turn === store.turn;
    made.update?.();
    if (inherited) showInherited(made.element, spec, common);
    if (!isBeingTyped && !isSame(made.read(), shown)) made.write(shown ?? null);
    complain(messageAt(path), path);
  }

  function leave(event) {
    if (element.contains(event.relatedTarget)) return;
    // The field may be going because the page is being made anew, which must end first.
    if (typing?.turn === store.turn && isText && !atOnce && made.read() === null) queueMicrotask(() => save(true));
    queueMicrotask(() => (typing = null));
  }

  element.addEventListener("input", () => (atOnce ? (typing = {}) : save(false)));
  element.addEventListener("change", () => {
    if (!atOnce) return;
    typing = null;
    if (!isSame(made.read(), store.get(pathNow()))) store.editWhole([editTo(pathNow(), made.read() ?? undefined)]);
  });
  element.addEventListener("focusout", leave);
  Object.assign(element.dataset, { path: keyOf([...entry, spec.name]), bound: "" });
  return follows(element, show);
}

function showInherited(element, spec, common) {
  if (!element.options) return element.setAttribute("placeholder", shownValue(spec, common));
  say(element.options[0], [...element.options].find((each) => each.value === common)?.text ?? (asText(common) || "–"));
  if (common && ![...element.options].some((each) => each.value === UNKNOWN)) element.add(option(UNKNOWN, tr("not known")));
}

// A field with its label, its hint and its error.
export function bound(spec, entry, options = {}) {
  const made = options.control ?? controlFor(spec);
  const { element, complain } = field(spec, made);
  let place;
  const discard = button("", () => {
    made.element.focus();
    store.turn++;
    store.editWhole([editTo(place, store.saved(place))]);
  }, { class: "plain discard" });
  element.lastChild.append(discard);
  return bind(element, made, spec, entry, {
    ...options,
    complain(message, path) {
      const saved = shownValue(spec, store.saved((place = path)));
      complain(message);
      discard.hidden = !draftAt(path);
      discard.textContent = saved && !made.group ? tr("Go back to {value}", { value: saved.slice(0, 30) }) : tr("Discard this");
    },
  });
}
