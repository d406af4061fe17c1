// Keeps what a student has typed until the server has stored it, and says so when a request fails.
"use strict";

(() => {
  const form = document.getElementById("answers");
  const storageKey = `freebody-drafts-${form.dataset.drafts}`;
  const parts = () => form.querySelectorAll(".part");
  const boxesOf = (part) => [...part.querySelectorAll("input[name]:enabled")];
  const isText = (box) => box.type === "text";

  // Unsubmitted text by field. The copy in memory serves where the browser refuses storage.
  const drafts = stored();
  let sent = {};

  function stored() {
    try {
      return JSON.parse(localStorage.getItem(storageKey)) ?? {};
    } catch {
      return {};
    }
  }

  function keep(field, text) {
    // One field at a time, so that two tabs do not erase each other's drafts.
    const all = { ...stored(), [field]: text };
    drafts[field] = text;
    try {
      const json = JSON.stringify(all);
      if (json === "{}") localStorage.removeItem(storageKey);
      else localStorage.setItem(storageKey, json);
    } catch {
      // The text is still in its box.
    }
  }

  function textOf(part) {
    return boxesOf(part)
      .filter((box) => isText(box) || box.checked)
      .map((box) => box.value)
      .join("\n");
  }

  function flag(part) {
    const text = textOf(part);
    const clear = part.querySelector("[data-clear]");
    part.classList.toggle("edited", text.trim() !== "" && text !== part.dataset.submitted);
    if (clear) clear.hidden = text === "";
  }

  function edited(part) {
    keep(part.dataset.field, textOf(part));
    flag(part);
  }

  function restore() {
    for (const part of parts()) {
      const draft = drafts[part.dataset.field];
      for (const box of draft === undefined ? [] : boxesOf(part)) {
        if (isText(box)) box.value = draft;
        else box.checked = draft.split("\n").includes(box.value);
      }
      flag(part);
      if (textOf(part) !== part.dataset.submitted) {
        boxesOf(part).filter(isText).forEach((box) => htmx.trigger(box, "restored"));
      }
    }
  }

  function say(where, className, text) {
    where.replaceChildren(Object.assign(document.createElement("div"), { className, textContent: text }));
  }

  form.addEventListener("input", (event) => edited(event.target.closest(".part")));

  form.addEventListener("click", (event) => {
    if (!event.target.matches("[data-clear]")) return;
    const part = event.target.closest(".part");
    boxesOf(part).forEach((box) => (box.checked = false));
    boxesOf(part)[0].focus();
    edited(part);
  });

  form.addEventListener("htmx:beforeRequest", ({ target }) => {
    if (target !== form) return;
    sent = { ...drafts };
    document.getElementById("outcome").replaceChildren();
  });

  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (detail.requestConfig.elt !== form || !detail.shouldSwap) return;
    // A captive portal also answers 200. Only our own page proves that the answers are stored.
    if (!detail.serverResponse.includes(`data-drafts="${form.dataset.drafts}"`)) {
      detail.shouldSwap = false;
      detail.isError = true;
      return;
    }
    // Text typed while the request was under way stays a draft.
    for (const [field, text] of Object.entries(sent)) if (drafts[field] === text) keep(field, undefined);
  });

  form.addEventListener("htmx:afterSettle", ({ target }) => {
    if (target.id === "parts") restore();
    if (target.matches(".hints")) target.querySelector("[data-new]")?.focus();
  });

  function failed({ detail }) {
    const { xhr, target } = detail;
    const ours = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    if (target.matches(".reading")) {
      // An old reading must never stand under new text.
      say(target, "unreadable", ours ? xhr.responseText : "");
    } else {
      const outcome = document.getElementById("outcome");
      say(outcome, "notice error", ours ? xhr.responseText : form.dataset[xhr.status ? "fault" : "offline"]);
      outcome.scrollIntoView({ block: "nearest" });
    }
  }
  for (const name of ["responseError", "sendError", "timeout"]) form.addEventListener(`htmx:${name}`, failed);

  // After htmx has set the boxes up, and for text typed before this script arrived.
  document.addEventListener("DOMContentLoaded", () => {
    for (const part of parts()) {
      const touched = (box) => (isText(box) ? box.value !== box.defaultValue : box.checked !== box.defaultChecked);
      if (boxesOf(part).some(touched)) edited(part);
    }
    setTimeout(restore);
  });
})();
