// Keeps a message until the server has stored it, and says so when sending fails.
"use strict";

(() => {
  // Signing out clears every key that begins so.
  const keyOf = (form) => `freebody-drafts-message-${form.dataset.message}`;
  const formOf = (element) => element.closest("form[data-message]");

  function keep(form, text) {
    try {
      if (text) localStorage.setItem(keyOf(form), text);
      else localStorage.removeItem(keyOf(form));
    } catch {
      // The text is still in its box.
    }
  }

  function restore(form) {
    try {
      form.elements.text.value ||= localStorage.getItem(keyOf(form)) ?? "";
    } catch {
      // Then nothing was kept.
    }
    if (form.elements.text.value) form.closest("details")?.setAttribute("open", "");
  }

  const restoreAll = () => document.querySelectorAll("form[data-message]").forEach(restore);
  restoreAll();
  document.addEventListener("htmx:afterSettle", restoreAll);

  document.addEventListener("input", ({ target }) => {
    const form = formOf(target);
    if (form) keep(form, form.elements.text.value);
  });

  // A form that leaves the page gets its text back from the server if it is refused.
  document.addEventListener("submit", (event) => {
    if (formOf(event.target) && !event.defaultPrevented) keep(event.target, "");
  });

  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const form = formOf(detail.requestConfig.elt);
    if (!form || !detail.shouldSwap) return;
    // The sign-in page and a captive portal also answer 200.
    if (!detail.serverResponse.includes("data-sent")) {
      detail.shouldSwap = false;
      detail.isError = true;
    } else if (form.elements.text.value === detail.requestConfig.formData.get("text")) {
      keep(form, ""); // text typed while the request was under way stays a draft
    }
  });

  function failed({ target, detail: { xhr } }) {
    const where = formOf(target)?.querySelector("[role=alert]");
    if (!where) return;
    const ours = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    const textContent = ours ? xhr.responseText : where.dataset[xhr.status ? "fault" : "offline"];
    where.replaceChildren(Object.assign(document.createElement("p"), { className: "notice error", textContent }));
  }
  for (const name of ["responseError", "sendError", "timeout"]) document.addEventListener(`htmx:${name}`, failed);
})();
