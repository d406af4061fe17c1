// Conveniences for the pages of courses and their people. Each page also works without them.
"use strict";

// A link keeps its secret after the #, which no server sees. Send it in a form, and take it out of the history.
function sendSecret() {
  const field = document.querySelector("[data-from-hash]");
  if (field && location.hash.length > 8) {
    field.value = location.hash.slice(1);
    history.replaceState(null, "", location.pathname);
    field.form.submit();
  }
}
sendSecret();
addEventListener("hashchange", sendSecret);

for (const select of document.querySelectorAll("[data-own-zone]")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
}

for (const button of document.querySelectorAll("[data-copy]")) {
  const field = button.previousElementSibling;
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    field.select();
    // The clipboard's own interface exists only over HTTPS and on loopback.
    const copied = await (navigator.clipboard?.writeText(field.value) ?? Promise.reject()).then(
      () => true,
      () => document.execCommand("copy"),
    );
    if (copied) button.textContent = button.dataset.copy;
    setTimeout(() => (button.textContent = label), 2000);
  });
}

// A new password is typed once, so there must be a way to check it.
for (const button of document.querySelectorAll("[data-reveal]")) {
  const field = button.form.elements.password;
  button.parentElement.hidden = false;
  field.spellcheck = false;
  button.addEventListener("click", () => {
    field.type = field.type === "password" ? "text" : "password";
    [button.textContent, button.dataset.reveal] = [button.dataset.reveal, button.textContent];
  });
}

for (const box of document.querySelectorAll("[data-tick-all]")) {
  box.hidden = false;
  box.addEventListener("change", () => {
    box.form.querySelectorAll("[name=student]").forEach((one) => (one.checked = box.checked));
  });
}

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}
