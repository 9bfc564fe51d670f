// Talking to the server. Every address carries the key and the language.

class Refusal extends Error {}

function serverAddress(path, parameters = {}) {
  return `api/${path}?${new URLSearchParams({ ...parameters, key: query.get("key"), lang })}`;
}

async function answerTo(url, request) {
  const response = await fetch(url, request).catch(() => null);
  if (!response || response.status === 403) throw new Refusal(say("gone"));
  if (response.status === 400) throw new Refusal((await response.json()).error);
  if (!response.ok) throw new Refusal(say("failed", { status: response.status }));
  return response.json();
}

function get(path, parameters) {
  return answerTo(serverAddress(path, parameters));
}

function post(path, body = {}) {
  const headers = { "Content-Type": "application/json" };
  return answerTo(serverAddress(path), { method: "POST", headers, body: JSON.stringify(body) });
}

// Gives a function that starts work once all that it was given before has ended, so that a slow answer never
// replaces a newer one.
function queue() {
  let last = Promise.resolve();
  return (work) => {
    const done = last.then(work);
    last = done.catch(() => {});
    return done;
  };
}

function showAlert(message) {
  replace(
    document.querySelector("dialog [role=alert]") ?? byId("alert"),
    message && html("p", { class: "callout error" }, message),
  );
}

// Whatever the user started and the server refused ends up here, so no handler needs a catch of its own.
addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  showAlert(event.reason.message);
});

const LISTING_MS = 2000;

// Draws `element` from `shown`, and again whenever `ask` gives something else, for as long as it is on the page.
function keptCurrent(element, shown, ask, content) {
  async function look() {
    if (!element.isConnected) return;
    const now = document.hidden ? shown : await ask().catch(() => shown);
    if (JSON.stringify(now) !== JSON.stringify(shown)) redraw(element, content((shown = now)));
    setTimeout(look, LISTING_MS);
  }
  setTimeout(look, LISTING_MS);
  return replace(element, content(shown));
}
