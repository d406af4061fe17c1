// Keeps unsaved text in the browser, with the version that it began as, and warns before it is left.

import { byId, form, say, word } from "./page.js";
import { become, box, load } from "./source.js";

const key = () => `freebody-drafts-${form.dataset.drafts}`;
const basedOn = form.elements.based_on;

// What the server holds; null where it has sent back text that it has not saved.
let saved = { text: "edited" in form.dataset ? null : box.defaultValue, number: basedOn.value, isNews: false };
let written = null;
const canEdit = !box.readOnly;

export const isEdited = () => canEdit && box.value !== saved.text;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(key()));
  } catch {
    return null;
  }
}

function forget() {
  // Another tab's draft is not this one's to erase.
  if (stored()?.text === written) localStorage.removeItem(key());
}

function keep() {
  try {
    if (isEdited()) localStorage.setItem(key(), JSON.stringify({ text: box.value, basedOn: basedOn.value }));
    else forget();
    written = box.value;
  } catch {
    // The text is still in its box, and leaving still warns.
  }
}

export function showStanding() {
  say(byId("standing"), isEdited() ? word("edited") : saved.isNews ? word("saved", saved.number) : "");
}

// Whatever was typed while the save was under way stays a draft.
export function wasSaved(text, number, drafts) {
  forget();
  form.dataset.drafts = drafts;
  basedOn.value = number;
  saved = { text, number, isNews: true };
  byId("recovered").hidden = true;
  keep();
}

export function abandon() {
  saved.text = box.value;
  keep();
}

box.addEventListener("input", () => {
  keep();
  showStanding();
});

addEventListener("beforeunload", (event) => {
  if (!isEdited()) return;
  // Of two tabs, the one that is reloaded gets its own text back. After signing out, nothing is written again.
  if (stored()) keep();
  event.preventDefault();
});

byId("discard").addEventListener("click", () => {
  basedOn.value = saved.number;
  become(saved.text);
  byId("recovered").hidden = true;
});

const draft = stored();
if (box.value !== box.defaultValue) {
  keep(); // typed before this script arrived
} else if (typeof draft?.text === "string" && canEdit && saved.text !== null) {
  written = draft.text;
  if (draft.text === saved.text) forget();
  else {
    load(draft.text);
    basedOn.value = draft.basedOn;
    byId("recovered").hidden = false;
  }
}
if (isEdited()) showStanding();
