// Gives each of the editor's buttons its work. All of them also work with no script, by loading a page.

import "./drafts.js";
import "./reference.js";
import { check } from "./check.js";
import { byId, enliven, form } from "./page.js";
import { mark, refresh, shuffle, useSeed } from "./preview.js";
import { changeImages, save } from "./saving.js";
import { goTo } from "./source.js";
import { showPanel } from "./tabs.js";

form.addEventListener("submit", (event) => {
  event.preventDefault();
  event.stopPropagation();
  const button = event.submitter;
  const action = button.name === "action" ? button.value : button.name;
  if (button.dataset.confirm && !confirm(button.dataset.confirm)) return;
  if (action === "shuffle") shuffle();
  else if (action === "check") check(true);
  else if (action === "upload" || action === "remove") changeImages(button);
  else if (action !== "preview") save(button);
  // What is left is Enter in a box, or the button that marks.
  else if (document.activeElement.id === "description") changeImages(byId("upload"));
  else if (document.activeElement.id === "seed") refresh();
  else mark();
});

form.addEventListener("click", (event) => {
  const { line, seed } = event.target.closest("a, button")?.dataset ?? {};
  if (line) {
    event.preventDefault();
    goTo(Number(line));
  } else if (seed) {
    showPanel("preview");
    useSeed(seed);
    byId("seed").focus();
  }
});

// The bank is part of where a new problem is saved, so choosing another takes effect at once.
document.addEventListener("change", ({ target }) => {
  if (target.id === "bank") target.form.requestSubmit();
});

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.key?.toLowerCase() !== "s") return;
  event.preventDefault();
  if (byId("save") && !event.repeat) save(byId("save"));
});

enliven(form);
refresh();
