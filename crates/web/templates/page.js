// Conveniences only: every page works without this.
"use strict";

for (const button of document.querySelectorAll("button.reveal")) {
  const field = button.previousElementSibling;
  if (!(button instanceof HTMLElement && field instanceof HTMLInputElement)) continue;
  button.hidden = false;
  button.addEventListener("click", () => {
    const show = field.type === "password";
    field.type = show ? "text" : "password";
    button.textContent = show ? "Hide" : "Show";
    button.setAttribute("aria-label", show ? "Hide password" : "Show password");
  });
  // Otherwise the browser would remember it like any other text.
  field.form?.addEventListener("submit", () => {
    field.type = "password";
  });
}

const automatic = document.querySelector("form[data-automatic]");
if (automatic instanceof HTMLFormElement) automatic.submit();
