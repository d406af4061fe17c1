// What the editor's scripts share: its form, its words and its requests.

export const byId = (id) => document.getElementById(id);
export const form = byId("editor");
export const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A translated phrase from the page, with a number put in.
export function word(name, number) {
  const phrase = byId("words").content.querySelector(`[data-word="${name}"]`).cloneNode(true);
  if (number !== undefined) phrase.textContent = phrase.textContent.replace("{n}", number);
  return phrase;
}

// Leaves alone what already says so, or a screen reader would say it again.
export function say(where, ...nodes) {
  const next = element("div", {}, ...nodes);
  if (next.innerHTML !== where.innerHTML) where.replaceChildren(...next.childNodes);
}

// For HTML that has just arrived, which is written to work without script.
export function enliven(root) {
  root.querySelectorAll("[data-with-script]").forEach((one) => (one.hidden = false));
  root.querySelectorAll("[data-without-script]").forEach((one) => (one.hidden = true));
  focusScrollers();
}

export class Trouble extends Error {
  constructor(said) {
    super();
    this.said = said;
  }
}

// The reply and its text. Throws a Trouble, with words for the author, if it is not a reply that the caller can read.
export async function request(address, body, seconds = 30) {
  renewCsrfTokens();
  body?.set("csrfmiddlewaretoken", form.elements.csrfmiddlewaretoken.value);
  // With this header, the site's refusals come as a sentence and not as a page.
  const options = { method: body ? "POST" : "GET", body, headers: { "HX-Request": "true" } };
  let reply, text;
  try {
    reply = await fetch(address, { ...options, signal: AbortSignal.timeout(1000 * seconds) });
    text = await reply.text();
  } catch {
    throw new Trouble(word("offline"));
  }
  const signedOut = word("signed-out");
  if (reply.status >= 500) throw new Trouble(word("fault"));
  if (new URL(reply.url).pathname === signedOut.querySelector("a").getAttribute("href")) throw new Trouble(signedOut);
  if (reply.headers.get("Content-Type")?.startsWith("text/plain")) throw new Trouble(text);
  return { reply, text };
}

export const wordsFor = (error) => (error instanceof Trouble ? error.said : word("fault"));
