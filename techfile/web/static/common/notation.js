// Shows stored numbers and dates as the language writes them, and turns what is typed back into the stored form.

import { notation } from "./translation.js";

const DECIMAL = /^([+\-−]?\d*)([.,])(\d+)(?![\d.,])/; // at the start of a quantity
const EITHER_WAY = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/; // as in domain/units/quantities.py
const ISO_DAY = /^(\d{4})-(\d{2})-(\d{2})$/;
const PLACE = /\{(\w+)(?::0(\d))?\}/g;
const AS_IT_IS = { shown: (text) => text, stored: (text) => text };

// The server takes 1.500 for one and a half, and refuses 1,500 as it can be read two ways. So a stored 1.500 is shown
// as 1,5000. And a typed 1.500, by which a German would mean 1500, is sent with a comma in order to be refused.
const WITH_A_COMMA = {
  shown: (text) => text.replace(DECIMAL, (all, whole, mark, decimals) =>
    (mark === "," ? all : `${whole},${decimals}${EITHER_WAY.test(all) ? "0" : ""}`)),
  stored: (text) => text.replace(DECIMAL, (all, whole, _, decimals) => `${whole}${EITHER_WAY.test(all) ? "," : "."}${decimals}`),
};

export function shownDate(text) {
  const [, year, month, day] = ISO_DAY.exec(text) ?? [];
  if (!year || !notation.date) return text;
  return notation.date.replace(PLACE, (_, name, width) => String(Number({ year, month, day }[name])).padStart(width ?? 0, "0"));
}

// What is no whole date in the language's own order stays as it was typed.
function storedDate(text) {
  const names = [...notation.date.matchAll(PLACE)].map(([, name]) => name);
  const parts = /^(\d+)[./-] ?(\d+)[./-] ?(\d+)$/.exec(text)?.slice(1) ?? [];
  const { year = "", month = "", day = "" } = Object.fromEntries(names.map((name, at) => [name, parts[at]]));
  const written = [year, month.padStart(2, "0"), day.padStart(2, "0")].join("-");
  return ISO_DAY.test(written) ? written : text;
}

export const hasIsoDates = shownDate("2001-02-03") === "2001-02-03";

export function notationOf({ type }) {
  if (type === "number" && notation.decimal === ",") return WITH_A_COMMA;
  return type === "date" && !hasIsoDates ? { shown: shownDate, stored: storedDate } : AS_IT_IS;
}
