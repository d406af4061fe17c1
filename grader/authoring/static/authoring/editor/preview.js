// The live preview, and the answers that are tried in it.

import { Asker } from "./asking.js";
import { byId, element, enliven, say, word } from "./page.js";
import { box, flag } from "./source.js";

const TYPING_PAUSE = 500;

const [variant, seed] = [byId("variant"), byId("seed")];
const asker = new Asker(byId("preview-state"), "updating", () => refresh(true));
const marker = new Asker(element("div"), "updating");
const boxes = () => [...variant.querySelectorAll("input")];
const isText = (input) => input.type === "text";

let shown = null; // the source and seed of the last good preview
let shownHtml = "";
let timer = null;
let slow = null;
let current = Promise.resolve(null);

function fields({ source, seed }) {
  const answers = boxes().filter((input) => isText(input) || input.checked);
  return [["source", source], ["seed", seed], ...answers.map((input) => [input.name, input.value])];
}

// Keeps what is typed, open and focused, which the author may have changed since the request left.
function show(html) {
  if (html === shownHtml) return;
  const [before, focused] = [boxes(), variant.contains(document.activeElement) && document.activeElement];
  const opened = [...variant.querySelectorAll("details[open]")];
  variant.innerHTML = shownHtml = html;
  for (const old of before) {
    const input = byId(old.id);
    if (input?.name !== old.name || input.type !== old.type) continue;
    if (isText(input)) input.value = old.value;
    else input.checked = old.checked && input.value === old.value;
  }
  opened.forEach((details) => byId(details.id)?.setAttribute("open", ""));
  enliven(variant);
  const again = focused && byId(focused.id);
  if (again) again.focus({ preventScroll: true });
  if (again && isText(again) && isText(focused)) again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

function showFault({ message, line }) {
  const link = line ? [element("a", { href: "#source" }, word("line", line)), " "] : [];
  if (line) link[0].dataset.line = line;
  say(byId("fault"), ...(message ? [element("p", { className: "notice error" }, ...link, message)] : []));
  flag("error", line ? [line] : []);
}

async function draw(retry) {
  if (!/^\d{1,9}$/.test(seed.value)) {
    asker.cancel();
    return asker.tell(word("seed"), "warned");
  }
  const wanted = { source: box.value, seed: seed.value };
  clearTimeout(slow);
  slow = setTimeout(() => variant.classList.add("stale"), 1500);
  const outcome = await asker.ask(fields(wanted), retry);
  if (!outcome) return null;
  clearTimeout(slow);
  variant.classList.toggle("stale", outcome.state !== "ready");
  if (outcome.state === "failed") return outcome;
  showFault(outcome);
  if (outcome.state === "ready") {
    shown = wanted;
    marker.cancel();
    show(outcome.html);
    asker.tell("");
  } else {
    asker.tell(word(shown ? "stale" : "blank"), "warned");
  }
  return outcome;
}

export function refresh(retry = false) {
  clearTimeout(timer);
  timer = null;
  return (current = draw(retry));
}

// The outcome for the text as it stands.
export const settled = () => (timer ? refresh() : current);

function soon() {
  asker.cancel();
  clearTimeout(timer);
  timer = setTimeout(refresh, TYPING_PAUSE);
}

// Against the problem that is on show, even if the text has gone wrong since.
export async function mark() {
  if (!shown) return refresh();
  const outcome = await marker.ask(fields(shown));
  if (outcome?.state === "ready") {
    show(outcome.html);
    const marks = [...variant.querySelectorAll(".part:has(.mark)")];
    const said = marks.map((part) => `${part.querySelector(".letter").textContent} ${part.querySelector(".mark").innerText}`);
    byId("marks-said").textContent = said.join(" ");
  } else if (outcome) refresh();
}

function clearAnswers() {
  boxes().forEach((input) => (isText(input) ? (input.value = "") : (input.checked = false)));
}

export function useSeed(number) {
  seed.value = number;
  clearAnswers();
  refresh();
}

export function shuffle() {
  useSeed((Number(seed.value) + 1 + Math.floor(Math.random() * 9998)) % 10_000);
}

box.addEventListener("input", soon);
seed.addEventListener("input", () => {
  clearAnswers();
  soon();
});
variant.addEventListener("input", ({ target }) => {
  // The mark was for other text.
  target.closest(".part").querySelector(".mark")?.remove();
  shownHtml = "";
});
variant.addEventListener("click", ({ target }) => {
  const text = target.dataset.try;
  if (text === undefined) return;
  for (const input of target.closest(".part").querySelectorAll("input")) {
    if (isText(input)) input.value = text;
    else input.checked = text.split("\n").includes(input.value);
  }
  mark();
});

variant.after(element("p", { id: "marks-said", className: "unseen", role: "status" }));
if (variant.childElementCount) shown = { source: box.defaultValue, seed: seed.defaultValue };
asker.tell(shown ? "" : word("updating"));
