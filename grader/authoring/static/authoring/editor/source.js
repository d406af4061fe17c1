// The template's box is a real textarea, so undo, input methods and screen readers are the browser's own.
// Its text is transparent, over a layer that holds the same text in colour, with line numbers.

import { highlighted } from "./highlight.js";
import { byId, element } from "./page.js";

const INDENT = "  ";
// Past these the box is left plain, so that a stray paste cannot freeze the page.
const MOST_CHARACTERS = 100_000;
const MOST_LINES = 5000;

export const box = byId("source");
const sheet = box.parentElement;
const layer = element("div", { className: "code-layer", ariaHidden: "true" });
let painted = [];
const flagged = { error: [], warning: [] };

function paint() {
  const lines = box.value.split("\n");
  const fits = box.value.length <= MOST_CHARACTERS && lines.length <= MOST_LINES;
  const next = fits ? highlighted(lines) : [];
  sheet.classList.toggle("painted", fits);
  // Only the stretch that changed is made again.
  const most = Math.min(painted.length, next.length);
  let head = 0;
  let tail = 0;
  while (head < most && painted[head] === next[head]) head++;
  while (head + tail < most && painted.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const rows = [...layer.children];
  const made = document.createDocumentFragment();
  for (const html of next.slice(head, next.length - tail)) made.append(element("div", { innerHTML: html }));
  rows.slice(head, rows.length - tail).forEach((row) => row.remove());
  layer.insertBefore(made, rows[rows.length - tail] ?? null);
  painted = next;
  // The sheet scrolls, and the box never does, or the two would part.
  if (fits) box.scrollTop = 0;
}

// Marks lines as having an "error" or a "warning". A mark moves with its line until the next call.
export function flag(kind, lines) {
  flagged[kind].forEach((row) => row.classList.remove(`has-${kind}`));
  flagged[kind] = lines.map((line) => layer.children[Math.min(line, painted.length) - 1]).filter(Boolean);
  flagged[kind].forEach((row) => row.classList.add(`has-${kind}`));
  if (kind === "error") box.ariaInvalid = lines.length ? "true" : null;
}

export function goTo(line) {
  const lines = box.value.split("\n").slice(0, line);
  const last = lines.pop();
  const at = lines.reduce((sum, one) => sum + one.length + 1, 0) + last.length - last.trimStart().length;
  box.focus({ preventScroll: true });
  box.setSelectionRange(at, at);
  const [row, scroller] = [layer.children[lines.length], sheet.parentElement];
  if (row) scroller.scrollTop = row.offsetTop - scroller.clientHeight / 3;
  (row ?? box).scrollIntoView({ block: "nearest" });
}

// As if typed, so that it can be undone.
export function type(text, start = box.selectionStart, end = box.selectionEnd) {
  box.focus({ preventScroll: true });
  box.setSelectionRange(start, end);
  if (start === end && !text) return;
  if (!document.execCommand(text ? "insertText" : "delete", false, text)) {
    box.setRangeText(text, start, end, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// Changes no more than it must, which keeps the rest of the text where the author left it.
export function become(text) {
  if (text === box.value) return;
  const [was, now] = [[...box.value], [...text]];
  let head = 0;
  let tail = 0;
  const most = Math.min(was.length, now.length);
  while (head < most && was[head] === now[head]) head++;
  while (head + tail < most && was.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const offset = (count) => was.slice(0, count).join("").length;
  type(now.slice(head, now.length - tail).join(""), offset(head), offset(was.length - tail));
}

export function load(text) {
  box.value = text;
  paint();
}

const lineStart = (at) => (at ? box.value.lastIndexOf("\n", at - 1) + 1 : 0);

function indent(outward) {
  const { selectionStart: start, selectionEnd: end, value } = box;
  if (start === end && !outward) return type(INDENT);
  const from = lineStart(start);
  const to = `${value}\n`.indexOf("\n", end > start && value[end - 1] === "\n" ? end - 1 : end);
  const was = value.slice(from, to);
  const now = outward ? was.replace(/^ {1,2}/gm, "") : was.replace(/^(?=.)/gm, INDENT);
  if (now === was) return;
  type(now, from, to);
  const caret = Math.max(from, start + now.length - was.length);
  box.setSelectionRange(...(start === end ? [caret, caret] : [from, from + now.length]));
}

function newLine() {
  const before = box.value.slice(lineStart(box.selectionStart), box.selectionStart);
  const opens = /^ *[\p{L}\w-]+:(?: +[|>][-+]?)? *$/u.test(before);
  type(`\n${before.match(/^ */)[0]}${opens ? INDENT : ""}`);
}

// Tab indents only for someone who has begun to work in the box. It carries anyone else on through the page.
let holdsTab = false;
box.addEventListener("pointerup", () => (holdsTab = true));
box.addEventListener("blur", () => (holdsTab = false));
box.addEventListener("keydown", (event) => {
  if (box.readOnly || event.isComposing || event.keyCode === 229) return;
  if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Shift") return;
  if (event.key !== "Tab") holdsTab = event.key !== "Escape";
  if (event.key === "Enter" || (event.key === "Tab" && holdsTab)) {
    event.preventDefault();
    if (event.key === "Enter") newLine();
    else indent(event.shiftKey);
  }
});

// An input method draws its own marks on the box's text.
box.addEventListener("compositionstart", () => sheet.classList.add("composing"));
box.addEventListener("compositionend", () => sheet.classList.remove("composing"));
box.addEventListener("input", paint);
sheet.prepend(layer);
paint();
