// Passes the page's sentences through the catalogue that the server has put into the page.
//
// Write each message whole, as a literal in double quotes, with a name for each value: the server and Babel find
// them so. techfile/web/catalogue.py says what the catalogue holds.

const catalogue = JSON.parse(document.getElementById("catalogue")?.textContent ?? "{}");
const { messages = {}, plurals = {} } = catalogue;
// `isAskedFor` says that the address or --lang named the language. Each of `languages` has a `value` and a `label`.
export const { language = "en", languages = [], isAskedFor, notation = { decimal: ".", group: ",", date: "" } } = catalogue;

export const number = (value) => value.toLocaleString("en").replace(/[.,]/g, (mark) => (mark === "." ? notation.decimal : notation.group));

const filled = (message, places) => message.replace(/\{(\w+)\}/g, (_, name) => places[name]);

export const tr = (message, places = {}) => filled(messages[message] ?? message, places);

// The form of a message that suits `count`, which is also its place {count}.
export function trCount(one, several, count, places = {}) {
  const english = count === 1 ? one : several;
  const translated = plurals[one]?.[count < 200 ? count : 100 + (count % 100)];
  return filled(translated ?? english, { ...places, count: number(count) });
}
