// The library and the pages of a bank. Without this script, thumbnails appear at the next visit.
"use strict";

let thumbnailTimer;

// One request asks for all that are still being drawn, less and less often while none arrives.
function awaitThumbnails(delay = 300) {
  clearTimeout(thumbnailTimer);
  thumbnailTimer = setTimeout(async () => {
    const awaited = () => [...document.querySelectorAll("[data-awaits]")];
    const before = awaited().map((box) => ["version", box.dataset.awaits]);
    if (!before.length) return;
    try {
      const reply = await fetch(`${document.getElementById("results").dataset.thumbnails}?${new URLSearchParams(before)}`);
      const thumbnails = await reply.json();
      for (const box of awaited()) box.outerHTML = thumbnails[box.dataset.awaits] ?? box.outerHTML;
    } catch {
      // Offline, or signed out: the next try is simply later.
    }
    awaitThumbnails(awaited().length < before.length ? 300 : Math.min(delay * 1.5, 10000));
  }, delay);
}
awaitThumbnails();

// A search brings new counts for the topics. They must not undo a choice that was made while it was on its way.
let topic;
document.addEventListener("htmx:oobBeforeSwap", ({ detail: { target } }) => (topic = target.value));
document.addEventListener("htmx:oobAfterSwap", ({ detail: { target } }) => {
  if (target.id === "topic") target.value = topic;
});

document.addEventListener("htmx:afterSwap", ({ detail }) => {
  if (detail.requestConfig?.elt.id !== "finder") return;
  // Reloading, or coming back from a preview, then shows the same search.
  history.replaceState(null, "", detail.xhr.responseURL);
  awaitThumbnails();
});

// A form that is sent after its sign-in has ended gets the sign-in page, which must not land inside this one.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { verb, path } = detail.requestConfig;
  if (verb === "post" && new URL(detail.xhr.responseURL).pathname !== new URL(path, location).pathname) {
    detail.shouldSwap = false;
    location.reload();
  }
});

document.addEventListener("htmx:beforeRequest", ({ detail }) => detail.elt.querySelector(".failure")?.remove());
for (const name of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(name, ({ detail: { elt, xhr } }) => {
    if (!elt.dataset.failed) return;
    const isSentence = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    const textContent = isSentence ? xhr.responseText : elt.dataset.failed;
    elt.append(Object.assign(document.createElement("p"), { className: "errorlist failure", role: "alert", textContent }));
  });
}

// A server that refuses an upload by its size may hang up before the browser can read why.
document.querySelector("[data-most-bytes]")?.addEventListener("change", ({ target }) => {
  const bytes = [...target.files].reduce((sum, file) => sum + file.size, 0);
  const isTooMuch = bytes > target.dataset.mostBytes || target.files.length > target.dataset.mostFiles;
  target.setCustomValidity(isTooMuch ? target.dataset.tooMuch : "");
  target.reportValidity();
  document.getElementById("report").replaceChildren();
});
