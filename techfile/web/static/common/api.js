// Calls the server. Only `need` throws: otherwise a failure is a reply with `errors`, as a refusal is.

import { h } from "./dom.js";
import { language, tr } from "./translation.js";

const PAUSE = 120; // ms without typing, after which the server is asked
export const failure = (message) => ({ errors: [{ field: "", message }] });

// The printed address has the token. It is kept for this address and port alone, which a cookie would not be.
const address = new URL(location);
if (address.searchParams.has("token")) {
  localStorage.setItem("token", address.searchParams.get("token"));
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}
export const hasToken = () => localStorage.getItem("token") !== null;

async function call(path, body, read, keepalive = false) {
  const isFile = body instanceof ArrayBuffer;
  const headers = { authorization: ["Bearer", localStorage.getItem("token")].join(" "), "techfile-language": language }; // not translated: HTTP
  if (body) headers["content-type"] = isFile ? "application/octet-stream" : "application/json";
  const options = body && { method: "POST", body: isFile ? body : JSON.stringify(body), keepalive };
  try {
    const response = await fetch(path, { headers, ...options });
    if (response.status === 204) return {};
    if (response.status >= 500) return failure(tr("techfile failed on this input. The window that runs it says how."));
    return response.ok ? await read(response) : { ...(await response.json()), httpStatus: response.status };
  } catch {
    return { ...failure(tr("techfile does not answer. Start it again with: techfile serve")), httpStatus: 0 };
  }
}

export const ask = (path, body) => call(path, body, (response) => response.json());

// Goes through even though the tab is closing.
export const askAndLeave = (path, body) => call(path, body, () => ({}), true);

// For what a view cannot be built without.
export async function need(path) {
  const reply = await ask(path);
  if (reply.errors) throw new Error(reply.errors[0].message);
  return reply;
}

function save(blob, name) {
  const link = h("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const download = (path, body, name) =>
  call(path, body, async (response) => {
    save(await response.blob(), name);
    return { errors: [] };
  });

// Gives a function to call on every change. A reply is shown only if nothing has changed since it was asked for.
export function latest(request, show, busy) {
  let changes = 0;
  let timer;
  return () => {
    const mine = ++changes;
    clearTimeout(timer);
    busy.setAttribute("aria-busy", "true");
    timer = setTimeout(async () => {
      const reply = await request();
      if (mine !== changes) return;
      busy.removeAttribute("aria-busy");
      show(reply);
    }, PAUSE);
  };
}
