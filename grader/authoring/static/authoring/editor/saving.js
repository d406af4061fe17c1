// Saves and uploads without leaving the page, so the cursor, the scroll and undo all stay.

import { abandon, isEdited, showStanding, wasSaved } from "./drafts.js";
import { Trouble, byId, element, enliven, form, pause, request, say, word, wordsFor } from "./page.js";
import { refresh, settled } from "./preview.js";
import { become, box, goTo, type } from "./source.js";
import { localTimes } from "./times.js";

const notice = (kind, ...said) => element("p", { className: `notice ${kind}` }, ...said);
let queue = Promise.resolve();

// One at a time, since each save must know the version that the last one made.
function inTurn(work) {
  queue = queue.then(work, work);
}

// Sends the form as this button would, and gives the page that comes back.
async function send(button, withImage) {
  const body = new FormData(form);
  body.set(button.name, button.value);
  if (!withImage) body.delete("image");
  const { reply, text } = await request(form.getAttribute("action"), body, withImage ? 180 : 30);
  const page = new DOMParser().parseFromString(text, "text/html");
  // A captive portal also answers 200. Only our own page proves anything.
  if (!page.getElementById("editor")) throw new Trouble(word("fault"));
  return { reply, page, source: page.getElementById("source").value };
}

function renew(page, ids) {
  for (const id of ids) {
    byId(id).replaceChildren(...page.getElementById(id).childNodes);
    enliven(byId(id));
  }
  localTimes();
}

// For a request whose reply changes the text, which would undo anything typed meanwhile.
async function frozen(work) {
  box.readOnly = true;
  try {
    return await work();
  } finally {
    box.readOnly = false;
  }
}

async function store(button) {
  const [text, isJoining] = [box.value, button.name === "join"];
  const { reply, page, source } = await (isJoining ? frozen(() => send(button)) : send(button));
  const wasInResult = byId("result").contains(document.activeElement);
  renew(page, ["head", "other-forms", "result"]);
  if (!reply.ok) {
    byId("result").focus();
    return false;
  }
  const next = page.getElementById("editor");
  if (isJoining) become(source);
  // If someone else has saved in the moment since, the page is of their version, and the address names ours.
  wasSaved(isJoining ? source : text, new URL(reply.url).searchParams.get("saved"), next.dataset.drafts);
  form.setAttribute("action", next.getAttribute("action"));
  history.replaceState(null, "", next.getAttribute("action"));
  document.title = page.title;
  if (wasInResult) box.focus({ preventScroll: true });
  return true;
}

// Some errors show only when the worker draws values, so a save waits a little to hear of them.
async function afterSaving(isForAssignment) {
  const drawn = await Promise.race([settled(), pause(5000)]);
  const line = byId("result").querySelector("[data-faulty]")?.dataset.faulty ?? (drawn?.state === "faulty" && drawn.line);
  if (isEdited()) return;
  if (line) {
    if (isForAssignment) say(byId("result"), notice("warning", word("not-added")));
    else if (!byId("result").querySelector("[data-faulty]")) say(byId("result"), notice("warning", word("faulty", line)));
    goTo(Number(line));
  } else if (isForAssignment) byId("use").requestSubmit();
}

export function save(button) {
  inTurn(async () => {
    say(byId("trouble"));
    say(byId("standing"), word("saving"));
    try {
      if (await store(button)) afterSaving(button.value === "use");
    } catch (error) {
      say(byId("trouble"), notice("error", word("not-saved"), " ", wordsFor(error)));
      byId("trouble").scrollIntoView({ block: "nearest" });
    }
    showStanding();
  });
}

export function changeImages(button) {
  const most = Number(form.dataset.imageBytes);
  button.disabled = true;
  inTurn(async () => {
    try {
      const isUpload = button.value === "upload";
      if (isUpload && byId("image").files[0]?.size > most) throw new Trouble(word("heavy", most / 1e6));
      const { reply, page, source } = await frozen(() => send(button, isUpload));
      if (reply.ok) {
        renew(page, ["bank-images", ...(form.elements.based_on.value === "0" ? [] : ["head"])]);
        become(source);
        refresh();
      } else renew(page, ["image-result"]);
    } catch (error) {
      say(byId("image-result"), notice("error", wordsFor(error)));
    }
    button.disabled = false;
    byId("image-result").focus();
  });
}

form.addEventListener("click", (event) => {
  const { insert, discard } = event.target.closest("a, button")?.dataset ?? {};
  if (insert) {
    type(`![](${insert})`);
    // Between the square brackets, for its description.
    const at = box.selectionEnd - insert.length - 3;
    box.setSelectionRange(at, at);
  } else if (discard) {
    if (confirm(discard)) abandon();
    else event.preventDefault();
  }
});
