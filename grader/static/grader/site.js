// What every page does. Each page also works with no script at all.
"use strict";

// Signing in from another tab renews the CSRF cookie, which would otherwise strand the forms of this one.
function renewCsrfTokens() {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  if (token) document.querySelectorAll("[name=csrfmiddlewaretoken]").forEach((field) => (field.value = token));
}
document.addEventListener("htmx:confirm", renewCsrfTokens);

document.addEventListener("submit", (event) => {
  const form = event.target;
  const question = event.submitter?.dataset.confirm;
  renewCsrfTokens();
  if (form.dataset.sent || (question && !confirm(question))) {
    event.preventDefault();
  } else if ("once" in form.dataset) {
    form.dataset.sent = "yes";
    setTimeout(() => delete form.dataset.sent, 3000);
  } else if ("signOut" in form.dataset) {
    // The next person at a shared computer must not find this one's drafts.
    Object.keys(localStorage)
      .filter((key) => key.startsWith("freebody-drafts-"))
      .forEach((key) => localStorage.removeItem(key));
  }
});

// A poll that is redirected to the sign-in page has outlived its sign-in.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.requestConfig.verb === "get" && new URL(detail.xhr.responseURL).pathname !== location.pathname) {
    detail.shouldSwap = false;
    location.reload();
  }
});

// Only the browser knows which lines of mathematics are too wide. Those that scroll must be reachable by keyboard.
function focusScrollers() {
  for (const element of document.querySelectorAll("main :is(div, p, td, math):not([tabindex])")) {
    const overflows = element.scrollWidth > element.clientWidth && getComputedStyle(element).overflowX === "auto";
    if (overflows) element.tabIndex = 0;
  }
}
for (const name of ["load", "resize", "htmx:afterSettle"]) addEventListener(name, focusScrollers);
document.fonts.addEventListener("loadingdone", focusScrollers);
