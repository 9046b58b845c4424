// Asks in a dialog for what a decision needs, such as a reason and a name.

import { button, h, say } from "../../common/dom.js";
import { field } from "../../common/fields.js";
import { tr } from "../../common/translation.js";
import { dialog } from "../controls/dialog.js";
import { store } from "../store.js";
import { isFilled, nameField } from "./decided.js";

// A field that must be filled, with what is said if it is not.
const needed = (own, message) => ({ ...own, message });
export const neededText = (label, message, help) => needed(field({ name: "text", label, help }), message);
export const neededName = () => needed(nameField(), tr("Give your name."));

// `act` is called once every needed field is filled. `notes` say what the decision will not do.
export function askFor({ title, notes = [], fields = [], confirm, act }) {
  const changed = h("p", { class: "bad", role: "alert" });
  let seen = store.turn;

  function submit(event) {
    event.preventDefault();
    // A decision is given for the facts that were on the screen.
    if (seen !== store.turn) {
      seen = store.turn;
      return say(changed, tr("The project has changed since this was opened. Cancel and look again, or confirm once more."));
    }
    if (!fields.every((own) => !own.message || isFilled(own, own.message))) return;
    element.close();
    act();
  }

  const element = dialog(title, h("form", { class: "asking-for", onsubmit: submit },
    notes.filter(Boolean).map((text) => h("p", { class: "warning" }, text)), fields.map((own) => own.element), changed,
    h("p", { class: "actions" }, h("button", { type: "submit" }, confirm), button(tr("Cancel"), () => element.close(), { class: "quiet" }))));
  (fields.find((own) => !own.read())?.target() ?? element.querySelector("[type=submit]")).focus();
}
