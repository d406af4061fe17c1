// Reads and searches the reference in its panel, so that the template stays in view.

import { byId, element, request, say, wordsFor } from "./page.js";

const [panel, shown, query] = [byId("reference"), byId("looked-up"), byId("query")];
const root = byId("search").action;
let turn = 0;
let timer;

async function open(address, takesFocus) {
  const mine = ++turn;
  try {
    const { text } = await request(address);
    if (mine !== turn) return;
    shown.innerHTML = text;
  } catch (error) {
    if (mine === turn) say(shown, element("p", { className: "notice error" }, wordsFor(error)));
  }
  const place = byId(decodeURIComponent(new URL(address).hash.slice(1)));
  panel.scrollTop = 0;
  place?.classList.add("sought");
  if (place) panel.scrollTop = place.getBoundingClientRect().top - shown.getBoundingClientRect().top;
  if (takesFocus) Object.assign(place ?? shown, { tabIndex: -1 }).focus({ preventScroll: true });
}

function search() {
  clearTimeout(timer);
  open(`${root}?${new URLSearchParams({ q: query.value })}`, false);
}

query.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(search, 250);
});

document.addEventListener("submit", (event) => {
  if (event.target.id !== "search") return;
  event.preventDefault();
  search();
});

panel.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (!link?.href.startsWith(root) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  clearTimeout(timer);
  open(link.href, true);
});
